"""Each function gives what its command gives, as objects of Python."""

import json
import pickle
import subprocess
import sys
from decimal import Decimal
from fractions import Fraction
from itertools import islice

import pqtri
import pytest
from pqtri import ClosedForm, Range, Relation


def program(*words):
    return subprocess.run([sys.executable, "-m", "pqtri", *words], capture_output=True, text=True, check=False).stdout


@pytest.mark.parametrize(
    ("answer", "words"),
    [
        (lambda: pqtri.check("1:2", "a^2=b(b+c)"), ["check", "1:2", "a^2=b(b+c)"]),
        (lambda: pqtri.check("C=90", "a2+b2-c2", singular=True), ["check", "C=90", "a2+b2-c2", "--singular"]),
        (lambda: pqtri.angles("a cos A = b cos B"), ["angles", "a cos A = b cos B"]),
        (
            lambda: pqtri.solve("a=5", "A=30", b=8, all=True, digits=5),
            ["solve", "A=30", "a=5", "b=8", "--all", "--digits=5"],
        ),
        (lambda: pqtri.solve("C=60", c=1, find="area"), ["solve", "C=60", "c=1", "--find=area"]),
        (lambda: pqtri.triangle(64, 66, 13, digits=7), ["triangle", "64", "66", "13", "--digits=7"]),
        (lambda: pqtri.curve(2, 3), ["curve", "2:3"]),
    ],
)
def test_an_answer_is_what_its_command_prints_and_survives_a_pickle(answer, words):
    first = answer()
    assert f"{first}\n" == program(*words)
    assert first.to_dict() == json.loads(program(*words, "--json"))
    assert {first, answer(), pickle.loads(pickle.dumps(first))} == {first}
    assert str(first) in repr(first)
    assert first != pqtri.curve(3, 4)


def test_documents_are_what_their_commands_print(tmp_path):
    for document, words in [
        (pqtri.plot(3, 4, view="projective"), ["plot", "3:4", "--view=projective"]),
        (pqtri.prove("5:8", engine="recursion"), ["prove", "5:8"]),
    ]:
        document.save(tmp_path / "file")
        assert (tmp_path / "file").read_text() == str(document) == program(*words)
        assert {pickle.loads(pickle.dumps(document))} == {document}
        assert str(document.relation) in repr(document)
    assert "<svg" in pqtri.plot("C=60")._repr_svg_()


def test_verdicts():
    assert pqtri.check("A=2B", "a^2=b(b+c)").verdict == "exact"
    assert pqtri.check("A=2B", "a^3=ab(b+c)").factor == "a"
    false = pqtri.check((1, 2), "a^2=b(b+c) \\qquad (2)")
    assert not false
    assert (false.counterexample, false.holds_for, false.true_of) == ((4, 6, 5), Relation(2, 1), (Relation("A=2B"),))
    assert false.notes == ('dropped the label "(2)"',)
    sines = pqtri.check("C=135", "a^2+b^2=c^2")
    assert sines.counterexample_degrees == (Fraction(45, 2), Fraction(45, 2), 135)
    assert float(sines.counterexample[2]) == pytest.approx(0.5**0.5)
    chain = pqtri.check("A=2B", "a^2 = b(b+c) = c")
    assert [bool(link) for link in chain.links] == [True, False]
    assert [str(link).split(":")[0] for link in pickle.loads(pickle.dumps(chain)).links] == ["exact", "false"]
    assert not chain.is_homogeneous


def test_explanations():
    answer = pqtri.angles("a^2+bc=c^2")
    assert (answer.relations, answer.complete, bool(answer)) == ([Relation("3A+2B=180")], True, True)
    assert [(one.coefficients, one.degrees) for one in answer] == [((1, 0, -2), -180)]
    assert pqtri.angles("area = r s").is_identity
    none = pqtri.angles("R = 2r")
    assert (bool(none), none.equilateral) == (False, True)


def test_a_value_is_a_fraction_only_if_it_is_rational():
    [only] = pqtri.solve("C=90", a=1, b=2, find=["area", "A", "1/cos(C)"], digits=1)
    assert [type(side) for side in only] == [Fraction, Fraction, Decimal]
    assert only.c == 2
    assert only.found == {"area": Fraction(1), "A": Decimal("3e1"), "1/cos(C)": None}
    assert only.closed == {"c": ClosedForm("sqrt(5)")}
    assert only["area"] == only["a"] == 1
    assert only.closed["c"].to_decimal(30) == Decimal("2.23606797749978969640917366873")
    assert pqtri.solve("C=90", a=1, c=only.closed["c"])[0].b == 2
    assert pickle.loads(pickle.dumps(only)).sides == only.sides


def test_several_solutions_and_none():
    two = pqtri.solve(A=60, a=7, b=8)
    assert [solution.c for solution in two] == [3, 5]
    assert (str(two[-1]), two[:1]) == ("a = 7\nb = 8\nc = 5", [two[0]])
    assert pqtri.solve("A=2C", "a+c=2b").is_scale_free
    none = pqtri.solve((1, 3), a=1, b=5)
    assert (bool(none), none.is_infinite) == (False, False)
    with pytest.raises(IndexError, match="strictly between 1 and 3"):
        none[0]


def test_ranges():
    many = pqtri.solve("C=90", "6c-5a-5b=1", digits=2)
    assert many.is_infinite
    assert many.ranges["A"] == [Range("A", 0, 13, False, False), Range("A", 77, 90, False, False)]
    assert [type(end) for end in (many.ranges["A"][0].low, many.ranges["A"][0].high)] == [Fraction, Decimal]
    assert many.ranges["C"] == [Range("C", 90, 90, True, True)]
    assert many.ranges["c"][0].high == Decimal("Infinity")
    assert pqtri.solve(C=60, c=1, find="area").ranges["area"] == [
        Range("area", 0, ClosedForm("sqrt(3)/4"), False, True)
    ]


def test_triangles():
    found = pqtri.triangle(4, 6, 5, digits=6)
    assert (found.kind, found.degrees[0], found.area) == ("ordinary", Decimal("41.4096"), Decimal("9.92157"))
    assert found.ratios == found.relations == [Relation(1, 2)]
    assert found == pqtri.triangle((4, 6, 5), digits=6) == pqtri.triangle(c=5, a=4, b=6, digits=6)
    assert complex(pqtri.triangle(1 + 2j, -3, Fraction(1, 2), digits=6).area) == 1.02809 + 2.97882j
    assert pqtri.triangle(64, 66, 13).curves_only == [Relation(1, 6)]
    assert pqtri.triangle(1.414, 1.001, 0.999).close_to[0] == Relation("A=90")
    assert not pqtri.triangle(0, 1, 2)


def test_triples_are_an_endless_iterator_of_tuples():
    right = pqtri.triples("C=90")
    assert next(right) == (3, 4, 5)
    copy = pickle.loads(pickle.dumps(right))
    rows = [",".join(map(str, sides)) for sides in islice(right, 20_000)]
    printed = program("triples", "C=90", "--count=20001", "--format=csv").splitlines()[2:]
    assert rows == [row.rsplit(",", 2)[0] for row in printed]
    assert next(copy) == (4, 3, 5)
    assert pqtri.triples("1:2", count=3).to_string("csv") + "\n" == program(
        "triples", "1:2", "--count=3", "--format=csv"
    )


def test_triples_say_how_far_they_are_complete():
    whole = pqtri.triples("C=120", "a<b", c=91)
    assert (list(whole), whole.is_complete) == ([(11, 85, 91), (19, 80, 91)], True)
    part = pqtri.triples("C=90", r=1, max_perimeter=100)
    assert (list(part), part.is_complete, part.complete_up_to) == ([(3, 4, 5), (4, 3, 5)], False, 100)
    with pytest.warns(pqtri.IncompleteWarning, match="complete up to perimeter"):
        assert len(list(pqtri.triples("C=90", a=20, multiples=True))) == 4
    none = pqtri.triples("C=45")
    assert (list(none), "Niven" in none.reason) == ([], True)


def test_a_report(tmp_path):
    report = pqtri.verify(max_sum=4, seed=2**64 - 1, only=["engines", "errata"], shard=(1, 1))
    assert (report.ok, bool(report), report.seed, report.ratios, report.failures) == (True, True, 2**64 - 1, 5, [])
    assert (list(report.checks), len(report.errata)) == (["engines", "errata"], 12)
    assert pickle.loads(pickle.dumps(report))._repr_html_() == report._repr_html_()
    assert "ok: 2 of 2 checks passed" in repr(report)
    report.save(tmp_path / "report.html")
    assert (tmp_path / "report.html").read_text() == report.to_html()


@pytest.mark.parametrize(
    ("ratios", "named"),
    [
        ((2, 3), ["A:B = 2:3"]),
        ([(2, 3), "A=2C"], ["A:B = 2:3", "A:C = 2:1"]),
        ([Fraction(2, 3), Fraction(1, 2)], ["A:B = 2:3", "A:B = 1:2"]),
    ],
)
def test_two_whole_numbers_are_one_ratio_to_verify(ratios, named):
    assert pqtri.verify(ratios=ratios, only="degree").to_dict()["named"] == named


def test_letters_stand_for_what_they_are_given():
    letters = {"x": "b/a", "y": "c/a"}
    assert pqtri.check("1:2", "y = x^2 - 1", let=letters)
    assert not pqtri.check("1:2", "y = x^2 + 1", let=letters)
    with pytest.raises(TypeError, match="mapping"):
        pqtri.check("1:2", "y = x^2 - 1", let="x=b/a")


def test_a_statement_shows_what_was_compared():
    shown = pqtri.verify(ratios=(1, 3), only="theorem-5", show=True).to_dict()["shown"]
    assert {thing["name"]: thing["value"] for thing in shown}["f_{1,2}"] == "b^2 - a^2 - a*c"
