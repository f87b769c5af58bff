"""The installed wheel: its stubs, its docstrings and its licences, and the examples of the manual."""

import doctest
import inspect
import subprocess
import sys
import tarfile
from importlib import metadata
from pathlib import Path

import nbclient
import nbformat
import pqtri
import pytest

ROOT = Path(__file__).parents[3]
INSTALLED = Path(pqtri.__file__).parent
PUBLIC = [getattr(pqtri, name) for name in pqtri.__all__]


def test_it_is_one_installed_abi3_wheel_that_needs_nothing():
    assert "site-packages" in INSTALLED.parts
    assert ("-abi3-manylinux" if sys.platform == "linux" else "-abi3-") in metadata.distribution("pqtri").read_text(
        "WHEEL"
    )
    assert not metadata.requires("pqtri")
    assert (INSTALLED / "py.typed").exists()


def test_the_source_package_is_a_workspace_with_its_backend(tmp_path):
    maturin = Path(sys.executable).with_name("maturin")
    subprocess.run([maturin, "sdist", "--out", tmp_path], cwd=ROOT, check=True)
    subprocess.run(["tar", "-xzf", *tmp_path.iterdir(), "--strip-components=1"], cwd=tmp_path, check=True)
    subprocess.run(["cargo", "tree", "--offline", "--package", "pqtri-python"], cwd=tmp_path, check=True)
    for name in ("python/backend/tagged_maturin.py", "prove/proofs/_CoqProject", "verify/fixtures/flags.toml"):
        assert (tmp_path / "crates" / name).read_bytes() == (ROOT / "crates" / name).read_bytes()


def test_the_stubs_fit_the_module(tmp_path):
    run = subprocess.run(
        [sys.executable, "-m", "mypy.stubtest", "pqtri._native"],
        capture_output=True,
        text=True,
        cwd=tmp_path,
        check=False,
    )
    assert run.returncode == 0, run.stdout


def test_each_command_has_its_function_with_its_options():
    def help_of(*words):
        return subprocess.check_output([sys.executable, "-m", "pqtri", *words, "--help"], text=True)

    commands = {line.split()[0] for line in help_of().split("Commands:\n")[1].split("\n\n")[0].splitlines()}
    # These are methods of an answer, or come with the type of an argument.
    elsewhere = {"help", "json", "format", "output", "html", "file"}
    for command in commands - {"help", "completions", "cross-check"}:
        flags = {word[2:].replace("-", "_") for word in help_of(command).split() if word.startswith("--")}
        options = {name.replace("ratios", "ratio") for name in inspect.signature(getattr(pqtri, command)).parameters}
        assert flags - elsewhere <= options, command


@pytest.mark.parametrize("item", [pqtri, *PUBLIC], ids=lambda item: item.__name__)
def test_everything_public_has_a_docstring_whose_examples_run(item):
    members = [
        member
        for name, member in vars(item).items()
        if name[0] != "_" and isinstance(member, property | type(pqtri.solve))
    ]
    assert all(documented.__doc__ for documented in [item, *members])
    examples = doctest.DocTestParser().get_doctest(item.__doc__, dict(vars(pqtri)), item.__name__, None, 0)
    assert doctest.DocTestRunner().run(examples).failed == 0


@pytest.mark.parametrize("page", ["docs/python.md", "README.md"])
def test_the_examples_of_the_manual_run(page):
    text = (ROOT / page).read_text().replace("```", "\n")
    result = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(text, {}, page, None, 0))
    assert (result.failed, result.attempted > 1) == (0, True)


def test_the_notebook_runs_and_shows_formulas_a_picture_and_a_page():
    notebook = nbformat.read(ROOT / "docs/tour.ipynb", as_version=4)
    nbclient.execute(notebook)
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", ())]
    assert {"text/latex", "image/svg+xml", "text/html"} <= {
        kind for output in outputs for kind in output.get("data", ())
    }
    assert "stream" not in {output["output_type"] for output in outputs}
    texts = "\n".join(output["data"]["text/plain"] for output in outputs if "data" in output)
    assert all(words in texts for words in ("<Report ok: ", "320*sqrt(11)", "(28, 16, 33)", "b**4 + b**3*c"))


def test_it_carries_the_licences_and_the_source_that_the_lgpl_asks_for():
    files = {file.name: file for file in metadata.files("pqtri")}
    assert {"LICENSE-MIT", "LICENSE-APACHE", "GPL-3.0.txt", "LGPL-3.0.txt", "NOTICE.txt"} <= set(files)
    linked = (INSTALLED / "THIRD-PARTY.txt").read_text().split("\n====")[0].splitlines()[2:]
    lesser = {line.split()[0].partition("-base")[0].partition("-nz")[0] for line in linked if "GPL" in line}
    assert lesser == {"gmp-mpfr-sys", "malachite", "rug"}
    assert all(name in files["NOTICE.txt"].read_text() for name in lesser)
    with tarfile.open(INSTALLED / "source.tar") as source:
        for name in (
            "Cargo.lock",
            "pyproject.toml",
            "crates/python/src/lib.rs",
            "crates/formula/src/lib.rs",
            "fixtures/spellings.toml",
        ):
            assert source.extractfile(f"pqtri/{name}").read() == (ROOT / name).read_bytes()
