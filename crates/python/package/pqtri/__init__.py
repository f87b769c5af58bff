"""Pythagorean theorems for triangles whose angles are related.

Each command of the program `pqtri` is one function here. The angles A, B, C face the sides a, b, c.

>>> import pqtri
>>> print(pqtri.equation("B = 2A"))
b^2 - a^2 - a*c
>>> next(pqtri.triples("C = 90"))
(3, 4, 5)

Input is text, Python numbers or SymPy expressions. A float is read as the decimal that it prints as.

Two options are common to all the functions. `no_limit=True` lifts the limits on size and on time.
`progress` says how work of more than a second is shown. By default that is one line, in a terminal
or a notebook. `True` shows it on any stderr and `False` nowhere, and a function is called with each `Progress`.
"""

from . import _native
from ._answer import Answer
from ._check import Explanation, Verdict, angles, check
from ._curve import Curve, Plot, Proof, curve, plot, prove
from ._equation import Equation, equation
from ._numbers import ClosedForm, ComplexDecimal
from ._relation import Relation
from ._request import Progress
from ._solve import Range, Solution, Solutions, solve
from ._triangle import Triangle, triangle
from ._triples import Triples, triples
from ._verify import Report, verify
from .errors import (
    Error,
    IncompleteWarning,
    InputError,
    InternalError,
    LimitError,
    TooLargeError,
    UndecidedError,
    UnsupportedError,
)

__version__: str = _native.VERSION

__all__ = [
    "Answer",
    "ClosedForm",
    "ComplexDecimal",
    "Curve",
    "Equation",
    "Error",
    "Explanation",
    "IncompleteWarning",
    "InputError",
    "InternalError",
    "LimitError",
    "Plot",
    "Progress",
    "Proof",
    "Range",
    "Relation",
    "Report",
    "Solution",
    "Solutions",
    "TooLargeError",
    "Triangle",
    "Triples",
    "UndecidedError",
    "UnsupportedError",
    "Verdict",
    "angles",
    "check",
    "curve",
    "equation",
    "plot",
    "prove",
    "solve",
    "triangle",
    "triples",
    "verify",
]

# Pickles name each class by its module, and the private modules may change.
for _name in __all__:
    globals()[_name].__module__ = __name__
