"""An equation, and its conversions to other systems."""

import pickle
import subprocess
import sys
from fractions import Fraction

import flint
import pqtri
import pytest
import sympy

a, b, c = sympy.symbols("a b c")


def terms_in(text):
    rows = (list(map(int, line.split())) for line in text.splitlines())
    return {tuple(exponents): coefficient for coefficient, *exponents in rows}


@pytest.mark.parametrize("relation", ["1:2", "144:233", "C=37", "A:C=377:233"])
def test_terms_and_conversions_agree_with_the_printed_terms(relation):
    f = pqtri.equation(relation)
    printed = terms_in(f.to_string("terms"))
    assert list(f.terms()) == list(printed.items())
    assert f.to_flint().to_dict() == printed
    assert f.to_sympy().as_dict() == printed
    assert f(2, -3, 10**30) == f.to_flint()(2, -3, 10**30)


def test_sage_in_its_stand_in_passagemath():
    import sage.all__sagemath_modules as sage

    f = pqtri.equation(34, 55)
    converted = f.to_sage()
    assert {tuple(exponents): value for exponents, value in converted.dict().items()} == dict(f.terms())
    assert converted.parent() is sage.ZZ["a,b,c"]
    assert pqtri.solve(C=sage.Integer(90), a=sage.QQ((3, 2)), b=2)[0].c == Fraction(5, 2)


def test_sympify_gives_an_expression():
    assert sympy.sympify(pqtri.equation(1, 2)) == b**2 - a**2 - a * c


def test_values_are_exact():
    f = pqtri.equation("C=90")
    assert (f(3, 4, 5), f(0.3, 0.4, 0.5), f(Fraction(1, 2), flint.fmpq(1, 3), sympy.Integer(1))) == (
        0,
        0,
        Fraction(-23, 36),
    )
    assert f(10**5000, 1, 0) == 10**10000 + 1


def test_integers_pass_the_limit_of_4300_digits_both_ways():
    huge = 10**5000 + 7
    assert pqtri.solve(C=90, a=3 * huge, b=Fraction(4 * huge))[0].c == 5 * huge
    assert pqtri.triangle(huge, huge, huge).sides[0] == huge
    assert max(next(pqtri.triples(1000, 1001))) > 10**4300


def test_equations_compare_by_their_relation():
    f = pqtri.equation(2, 3)
    assert {f, pqtri.equation("3A=2B", engine="sylvester"), pickle.loads(pickle.dumps(f))} == {f}
    assert f != pqtri.equation(3, 2)
    assert pqtri.check(f.relation, f).verdict == "exact"


def test_a_saved_equation_is_read_back(tmp_path):
    for format in ("text", "terms", "json", "latex"):
        pqtri.equation(5, 8).save(tmp_path / "f", format)
        assert pqtri.angles(tmp_path / "f").relations[0] == pqtri.Relation(5, 8)


def test_a_huge_equation_is_shown_by_its_beginning():
    assert repr(pqtri.equation(1, 2)) == "<Equation of A:B = 1:2, degree 2: b^2 - a^2 - a*c>"
    assert pqtri.equation(1, 2)._repr_latex_() == r"$\displaystyle b^{2} - a^{2} - a c$"
    f, huge = pqtri.equation(21, 34), pqtri.equation(987, 1597)
    beginning = repr(f).partition(": ")[2].removesuffix(" + …>")
    assert len(beginning) > 40
    assert str(f).startswith(beginning)
    assert max(len(repr(huge)), len(huge._repr_latex_())) < 400
    assert r"\cdots" in huge._repr_latex_()


def test_no_other_package_is_needed():
    script = """if True:
        import sys
        sys.modules.update(dict.fromkeys(["sympy", "flint", "sage", "gmpy2", "typing_extensions"]))
        import pqtri
        print(pqtri.solve(C=90, a=0.3, b=0.4)[0].c)
        pqtri.equation(2, 3).to_flint()
    """
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=False)
    assert run.stdout == "1/2\n"
    assert "ImportError: this conversion needs python-flint" in run.stderr
