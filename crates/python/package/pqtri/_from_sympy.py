"""A SymPy expression as text with just one reading.

SymPy's own text would not do. Its `sin(A + 30)` is in radians, its symbol `ab` is no product, and its
`sin(A - B)/2` is one of the spellings that the reader refuses.
"""

import re
from typing import Any

from ._input import text_of
from ._optional import optional
from .errors import InputError

_QUANTITY = re.compile(r"[abcABCsrRSK]|alpha|beta|gamma|[αβγΔ]|area|perimeter|[rh]_[abc123]|AB|BA|BC|CB|CA|AC")
_FUNCTIONS = ("sin", "cos", "tan", "cot", "sec", "csc")


def text_of_sympy(value: object) -> str:
    """An expression, a polynomial, a comparison, or several joined by `&`."""
    sympy = optional("sympy", "SymPy")
    try:
        return _statement(sympy.sympify(value, strict=True))
    except sympy.SympifyError as error:
        raise InputError(f"{type(value).__name__} does not convert to SymPy") from error
    except RecursionError as error:
        raise InputError("the expression is nested too deeply") from error


def _statement(node: Any) -> str:
    if type(node).__name__ == "And":
        return ", ".join(map(_statement, node.args))
    if getattr(node, "is_Relational", False):
        return f"{_expression(node.lhs)} {node.rel_op.replace('==', '=')} {_expression(node.rhs)}"
    return _expression(node.as_expr() if getattr(node, "is_Poly", False) else node)


def _expression(node: Any) -> str:
    kind = type(node).__name__
    if kind in ("BooleanTrue", "BooleanFalse"):
        raise InputError(f"SymPy has already reduced this comparison to {node}")
    if getattr(node, "is_Symbol", False):
        if not _QUANTITY.fullmatch(node.name):
            raise InputError(
                f"the symbol {node.name!r} is no quantity of a triangle, and free letters are not our subject"
            )
        return str(node.name)
    if getattr(node, "is_Rational", False):
        return text_of(node)
    if kind == "Float":
        # SymPy pads the decimal with zeros.
        digits, _, exponent = str(node).partition("e")
        return digits.rstrip("0").rstrip(".") + (f"e{exponent}" if exponent else "")
    if kind in ("Pi", "ImaginaryUnit"):
        return "pi" if kind == "Pi" else "i"
    if kind == "Add":
        return " + ".join(map(_factor_or_product, node.args))
    if kind in ("Mul", "Pow"):
        return _product(node.args if kind == "Mul" else [node])
    if kind in _FUNCTIONS:
        return _function(kind, node.args[0])
    raise InputError(f"SymPy's {kind} is not read")


def _factor_or_product(node: Any) -> str:
    text = _expression(node)
    return f"({text})" if text.startswith("-") or node.is_Add else text


def _factor(node: Any) -> str:
    text = _expression(node)
    return text if node.is_Atom and not text.startswith("-") else f"({text})"


def _product(factors: Any) -> str:
    above: list[str] = []
    below: list[str] = []
    for factor in factors:
        if factor.is_Pow and not factor.exp.is_Rational:
            raise InputError("an exponent must be a number")
        base, exponent = factor.args if factor.is_Pow else (factor, 1)
        size = abs(exponent)
        power = _factor(base) if size == 1 else f"{_factor(base)}^({size})"
        (above if exponent > 0 else below).append(power)
    return "*".join(above or ["1"]) + "".join(f"/({power})" for power in below)


def _function(name: str, angle: Any) -> str:
    constant, _ = angle.expand().as_independent(*angle.free_symbols, as_Add=True)
    if not (constant / optional("sympy", "SymPy").pi).is_Rational:
        raise InputError(f"SymPy's {name} takes radians, and those are read only as rational multiples of pi")
    return f"{name}({_expression(angle)})"
