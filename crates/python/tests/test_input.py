"""Python's numbers and SymPy's expressions as input, and the errors for bad input."""

import errno
import math
import pickle
import random
from decimal import Decimal
from fractions import Fraction

import gmpy2
import numpy
import pqtri
import pytest
import sympy
from sympy import Eq, Rational, cos, pi, sin, sqrt

a, b, c, A, B, C, R, area = sympy.symbols("a b c A B C R area")


@pytest.mark.parametrize(
    "tenth", [0.1, Decimal("0.1"), Fraction(1, 10), gmpy2.mpq(1, 10), Rational(1, 10), sympy.Float(0.1), "0.1"]
)
def test_a_float_is_the_decimal_that_it_prints_as(tenth):
    assert pqtri.solve("1:1:1", a=tenth)[0].b == Fraction(1, 10)


def test_floats_with_an_exponent():
    for value in (1e-7, 1e22, 1.5e-300, 2e300, sympy.Float(100), sympy.Float("1e-30")):
        assert pqtri.solve("1:1:1", a=value)[0].b == Fraction(str(value))


def test_sympy_serves_as_the_text():
    assert pqtri.check(Eq(A, 2 * B), Eq(a**2, b * (b + c))).verdict == "exact"
    assert pqtri.check(Eq(A / B, 2), sympy.Poly(a**2 - b**2 - b * c)).verdict == "exact"
    assert pqtri.check(Eq(C, pi / 4), c**2 - a**2 - b**2 + sqrt(2) * a * b).verdict == "true"
    assert pqtri.angles(Eq(sin(A - B) / 2, 0)).relations == [pqtri.Relation(1, 1)]
    assert pqtri.angles(cos(C + pi / 7)).relations == [pqtri.Relation("C = 450/7")]
    [only] = pqtri.solve(Eq(A, 60), (b > c) & sympy.Ne(b, 1), area=10 * sqrt(3), perimeter=20, find=cos(B))
    assert (only.sides, only["cos(B)"]) == ((7, 8, 5), Fraction(1, 7))
    assert [sympy.sympify(side) for side in pqtri.triangle(1 + sympy.I / 2, sqrt(2), 1).sides] == [
        1 + sympy.I / 2,
        sqrt(2),
        1,
    ]


# Each condition is a name or None, and the two sides of an equation. Then come the sides of each solution.
PROBLEMS = [
    ([("C", C, 90), ("a", a, 3), ("b", b, 4)], [(3, 4, 5)]),
    ([("C", C, 90), ("c", c, 10), (None, 4 * a, 3 * b)], [(6, 8, 10)]),
    ([(None, A, 2 * B), (None, a, b + 2), (None, c, b + 1)], [(6, 4, 5)]),
    ([(None, a * cos(A), b * cos(B)), ("a", a, 3), ("c", c, 5)], [(3, 3, 5), (3, 4, 5)]),
    ([(None, a, b), ("c", c, 6), ("area", area, 12)], [(5, 5, 6)]),
]


@pytest.mark.parametrize("seed", range(200))
def test_every_way_to_give_a_problem_has_one_answer_or_raises(seed):
    rng = random.Random(seed)
    conditions, wanted = rng.choice(PROBLEMS)
    arguments, keywords, is_whole = [], {}, True
    for name, left, right in rng.sample(conditions, len(conditions)):
        whole = [f"{left} = {right}", f"{right}={left}", Eq(left, right), left - right]
        # No piece of a condition may be joined to its neighbour.
        broken = [
            f"{left - right}",
            [f"{left}", f"={right}"],
            [f"{left} = {right} +", "1"],
            [f"{left} = {right}", "- 1"],
        ]
        if name and rng.random() < 0.3:
            keywords[name] = rng.choice([int, str, float, Fraction, Rational, numpy.int64])(right)
        elif rng.random() < 0.1:
            arguments.append(rng.choice(broken))
            is_whole = False
        else:
            arguments.append(rng.choice(whole))
    for _ in range(rng.randrange(3)):
        start, end = sorted(rng.choices(range(len(arguments) + 1), k=2))
        arguments[start:end] = [rng.choice([list, tuple])(arguments[start:end])]
    if is_whole:
        assert [solution.sides for solution in pqtri.solve(*arguments, **keywords)] == wanted
    else:
        with pytest.raises(pqtri.InputError):
            pqtri.solve(*arguments, **keywords)


def test_an_expression_stands_for_its_being_zero():
    assert str(pqtri.solve("C=90", Eq(c, 10), a - b)[0].closed["a"]) == "5*sqrt(2)"


def test_an_array_is_taken_as_a_sequence_is():
    for sides in (numpy.array([4, 6, 5]), numpy.array([4.0, 6.0, 5.0]), range(4, 7), [numpy.int32(4), 6, 5]):
        assert pqtri.triangle(sides).ratios == pqtri.triangle(*map(int, sides)).ratios != []
    assert pqtri.equation(numpy.array([1, 2]))(*numpy.array([4, 6, 5])) == 0
    assert pqtri.solve(numpy.array([1, 2]), numpy.array(["a=4", "b=6"]))[0].c == 5


def test_what_comes_out_goes_in():
    closed = pqtri.solve(C=90, a=Fraction(1, 3), b=1)[0].closed["c"]
    assert (float(closed), closed.to_decimal(6)) == (pytest.approx(math.sqrt(10) / 3), Decimal("1.05409"))
    assert pqtri.triangle(Fraction(1, 3), 1, closed).relations == [pqtri.Relation("C=90")]
    counterexample = pqtri.check("C=45", "a=b").counterexample
    assert pqtri.Relation("C=45") in pqtri.triangle(counterexample).relations
    assert [float(side) for side in counterexample] == pytest.approx([float(sympy.sympify(x)) for x in counterexample])


def test_long_numbers_cross_whole():
    long = Fraction(3**9000, 2**9000)
    assert pqtri.solve("1:1:1", a=long)[0].b == long
    assert pqtri.equation(1, 2)(long, 1, Fraction(1, 6)) == 1 - long**2 - long / 6


def random_expression(rng, depth):
    if depth == 0:
        return rng.choice(
            [a, b, c, R, area, sin(A), cos(2 * B), sqrt(2), Rational(rng.randint(-9, 9) or 1, rng.randint(1, 3))]
        )
    x, y = random_expression(rng, depth - 1), random_expression(rng, depth - 1)
    return rng.choice([x + y, x - y, x * y, x / (y**2 + 1), -x, x**2])


@pytest.mark.parametrize("seed", range(60))
def test_a_sympy_expression_keeps_its_value(seed):
    expression = random_expression(random.Random(seed), 3) + a
    at_345 = {a: 3, b: 4, c: 5, R: Rational(5, 2), area: 6, sin(A): Rational(3, 5), cos(2 * B): Rational(-7, 25)}
    [value] = pqtri.solve(C=90, a=3, b=4, find=expression)[0].found.values()
    assert float(value) == pytest.approx(float(expression.subs(at_345)), rel=1e-12)


@pytest.mark.parametrize(
    ("question", "cause"),
    [
        (lambda: pqtri.equation("0:3"), "positive"),
        (lambda: pqtri.equation(), "give a relation"),
        (lambda: pqtri.equation(None), "NoneType"),
        (lambda: pqtri.equation(True, 2), "bool"),
        (lambda: pqtri.equation("1:2:4"), "one shape"),
        (lambda: pqtri.equation("2:3", engine="fast"), "one of auto, "),
        (lambda: pqtri.equation("2:3", progress="yes"), "progress"),
        (lambda: pqtri.equation("2:3").to_string("tex"), "no format"),
        (lambda: pqtri.equation("2:3")(1, 2, "c"), "str is not read"),
        (lambda: pqtri.equation("A=\udcff"), "Unicode"),
        (lambda: pqtri.equation("2:3").save(3), "path"),
        (lambda: pqtri.Relation("1:2:4"), "one shape"),
        (lambda: pqtri.plot("2:3", view=3), "view"),
        (lambda: pqtri.solve(), "no condition relates"),
        (lambda: pqtri.solve("C=90", a=float("nan")), "no finite number"),
        (lambda: pqtri.solve("C=90", a=Decimal("1e999999999")), "digits"),
        (lambda: pqtri.equation("2:3")(1, 2, Decimal("1e999999999")), "exponent"),
        (lambda: pqtri.solve("C=90", x=1), "free letters"),
        (lambda: pqtri.triangle(3, 4, 5, digits=0), "digits"),
        (lambda: pqtri.triangle(3, 4, 5, digits=10**8), "digits"),
        (lambda: pqtri.solve(A=math.pi / 3, b=1, c=1), "in degrees, and a rounded decimal or a float is not exact"),
        (lambda: pqtri.solve(C=90, a="3, b=4"), "one value"),
        (lambda: pqtri.solve("C=90", "a=3 cm", b="4 m"), "are mixed"),
        (lambda: pqtri.equation("A", "B=1", 2), "as numbers"),
        (lambda: pqtri.triangle(3, 4, 5, "+1"), "three sides"),
        (lambda: pqtri.triangle("3 4", 5), "three sides"),
        (lambda: pqtri.triangle(3, 4), "three sides"),
        (lambda: pqtri.triples("C=90", count=-1), "count"),
        (lambda: pqtri.triples("C=90", max_perimeter=2.5), "whole number"),
        (lambda: pqtri.angles(sin(A + 30)), "radians"),
        (lambda: pqtri.angles(sympy.Symbol("ab") - c), "'ab' is no quantity"),
        (lambda: pqtri.angles(sympy.exp(a)), "exp is not read"),
        (lambda: pqtri.angles(a**b), "exponent"),
        (lambda: pqtri.angles(Eq(a, a)), "already reduced"),
        (lambda: pqtri.verify(only="nothing"), "no check"),
        (lambda: pqtri.verify(seed=-1), "seed"),
        (lambda: pqtri.verify(sample=5, shard="1/2"), "seed"),
    ],
)
def test_bad_input_names_its_cause_and_prints_nothing(question, cause, capfd):
    with pytest.raises(pqtri.InputError, match=cause):
        question()
    assert capfd.readouterr() == ("", "")


def test_an_error_has_its_place_and_its_remedy():
    with pytest.raises(pqtri.InputError) as raised:
        pqtri.angles("b2 = a2 + ac")
    copy = pickle.loads(pickle.dumps(raised.value))
    assert (copy.place, copy.remedy, str(copy)) == ((1, 2), "singular=True", str(raised.value))


def test_a_limit_error_tells_its_cause():
    for error, conditions, find in [
        (pqtri.TooLargeError, "C=90, a=1, b=2", "1/c^5001"),
        (pqtri.UnsupportedError, "C=90, a^2+b=1", "c"),
        (pqtri.UndecidedError, "C=90, c=1, a^3!=1/3, b^3!=1/3", "area"),
    ]:
        with pytest.raises(pqtri.LimitError) as raised:
            pqtri.solve(conditions, find=find)
        assert type(pickle.loads(pickle.dumps(raised.value))) is error


def test_a_limit_can_be_lifted():
    with pytest.raises(pqtri.LimitError, match="past the limit") as raised:
        pqtri.plot(1, 3000)
    assert raised.value.remedy == "no_limit=True"
    assert len(pqtri.plot(1, 3000, no_limit=True).text) > 10**6


def test_a_file_that_cannot_be_used_is_an_os_error(tmp_path):
    missing = tmp_path / "missing" / "f"
    for use in (pqtri.angles, pqtri.equation(2, 3).save):
        with pytest.raises(FileNotFoundError) as raised:
            use(missing)
        assert (raised.value.errno, raised.value.filename) == (errno.ENOENT, str(missing))
