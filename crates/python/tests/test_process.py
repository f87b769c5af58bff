"""The package among threads, signals, forks and other copies of GMP."""

import ctypes
import multiprocessing
import random
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from fractions import Fraction
from pathlib import Path
from types import SimpleNamespace

import pqtri
import pytest

# Each would take many minutes.
ENDLESS = [
    "pqtri.equation(1, 3000, engine='recursion', no_limit=True, progress=ready)",
    "pqtri.triangle(4, 6, 7, digits=10**7, no_limit=True, progress=ready)",
    "next(pqtri.triples('C=90', a=2, no_limit=True, progress=ready))",
    "pqtri.verify(150, no_limit=True, progress=ready)",
    "pqtri.equation(233, 377, progress=ready)(3**20000, 5**20000, 1)",
]


class Stop(Exception):
    pass


def stop(progress):
    raise Stop(progress)


@pytest.mark.parametrize("question", ENDLESS)
def test_ctrl_c_stops_long_work_and_the_package_works_on(question):
    script = f"""if True:
        import pqtri
        ready = lambda progress: print("ready", flush=True)
        try:
            {question}
        except KeyboardInterrupt:
            print(pqtri.equation(1, 2))
    """
    with subprocess.Popen(
        [sys.executable, "-c", script], stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True
    ) as child:
        try:
            assert child.stdout.readline() == "ready\n"
            child.send_signal(signal.SIGINT)
            out, err = child.communicate(timeout=30)
        finally:
            child.kill()
    assert (out.splitlines()[-1], err, child.returncode) == ("b^2 - a^2 - a*c", "", 0)


def test_other_threads_run_while_it_works():
    has_started, has_run = threading.Event(), threading.Event()
    other = threading.Thread(target=lambda: has_started.wait() and has_run.set())
    other.start()

    def tick(progress):
        if has_run.is_set():
            stop(progress)
        has_started.set()

    with pytest.raises(Stop) as raised:
        pqtri.verify(150, no_limit=True, progress=tick)
    other.join()
    assert raised.value.args[0].seconds >= 1


def test_progress_goes_to_stderr_only_where_someone_reads_it(capfd):
    def search(**options):
        signal.signal(signal.SIGALRM, lambda *_: stop(None))
        signal.setitimer(signal.ITIMER_REAL, 1.6)
        with pytest.raises(Stop):
            pqtri.verify(150, no_limit=True, **options)
        return capfd.readouterr()

    assert search() == ("", "")
    out, err = search(progress=True)
    assert (out, err[:8], err[-2:]) == ("", "\rpqtri: ", " \r")


def test_an_interrupted_list_does_not_pass_for_a_finished_one():
    triples = pqtri.triples("C=90", a=2, no_limit=True, progress=stop)
    for _ in range(2):
        with pytest.raises(Stop):
            next(triples)
    assert (triples.is_complete, triples.complete_up_to) == (False, 0)


ITERATORS = {
    "triples": lambda: pqtri.triples("C=90", count=20_000),
    "conditions": lambda: pqtri.triples("C=120", "a<b", count=60),
    "finite": lambda: pqtri.triples("C=90", perimeter=5040, multiples=True),
    "terms": lambda: pqtri.equation(89, 144).terms(),
}


@pytest.mark.parametrize("name", ITERATORS)
@pytest.mark.parametrize("seed", range(10))
def test_an_interrupt_at_any_moment_loses_nothing(name, seed):
    """Python takes a signal between two of its instructions. Here a tracer raises there, after a seeded count."""
    rng, iterator, taken, interrupts = random.Random(seed), ITERATORS[name](), [], 0
    wanted = list(ITERATORS[name]())

    def trace(frame, event, argument):
        nonlocal left
        frame.f_trace_opcodes = True
        left -= 1
        if left == 0:
            raise KeyboardInterrupt
        return trace

    for _ in range(30):
        left = rng.randrange(1, 400)
        sys.settrace(trace)
        try:
            taken.extend(iterator)
        except KeyboardInterrupt:
            interrupts += 1
        finally:
            sys.settrace(None)
        reach = getattr(iterator, "complete_up_to", None) or 0
        assert all(sum(sides) > reach for sides in wanted[len(taken) :] if reach)
        assert taken == wanted or not getattr(iterator, "is_complete", False)
    assert (taken + list(iterator), interrupts > 0) == (wanted, True)


def test_a_real_signal_loses_nothing_either():
    rng, iterator, taken = random.Random(0), pqtri.triples("C=90", count=300_000), []
    signal.signal(signal.SIGALRM, lambda *_: stop(None))
    for _ in range(40):
        with suppress(Stop):
            signal.setitimer(signal.ITIMER_REAL, rng.uniform(1e-4, 1e-2))
            taken.extend(iterator)
            time.sleep(60)
    assert taken + list(iterator) == list(pqtri.triples("C=90", count=300_000))


def test_threads_share_an_iterator():
    iterator = pqtri.triples("C=90", count=20_000)
    with ThreadPoolExecutor(4) as pool:
        parts = list(pool.map(list, [iterator] * 4))
    assert sorted(sides for part in parts for sides in part) == sorted(pqtri.triples("C=90", count=20_000))


def test_a_stream_that_can_only_write_gets_no_progress(monkeypatch):
    written = []
    monkeypatch.setattr(sys, "stderr", SimpleNamespace(write=written.append))
    signal.signal(signal.SIGALRM, lambda *_: stop(None))
    signal.setitimer(signal.ITIMER_REAL, 1.4)
    with pytest.raises(Stop):
        pqtri.verify(150, no_limit=True)
    assert not written


def test_a_fork_does_not_wait_for_a_value_of_its_parent():
    f = pqtri.equation(377, 610)
    signal.signal(signal.SIGALRM, lambda *_: stop(None))
    signal.setitimer(signal.ITIMER_REAL, 0.001)
    with pytest.raises(Stop):
        f(*(Fraction(3**2000, 2**2000),) * 3)
    child = multiprocessing.get_context("fork").Process(target=f, args=(1, 1, 1))
    child.start()
    child.join(timeout=60)
    child.kill()
    assert child.exitcode == 0


def in_a_worker(p):
    return pqtri.equation(p, 610, engine="recursion")(1, 1, 2), pqtri.solve(C=90, a=p, b=1)


def test_a_forked_pool_works_after_the_parent_has_used_threads():
    expected = [in_a_worker(p) for p in (377, 379)]
    assert pqtri.verify(max_sum=8, only="engines")
    with multiprocessing.get_context("fork").Pool(2) as pool:
        assert pool.map_async(in_a_worker, (377, 379)).get(timeout=120) == expected
        with pytest.raises(pqtri.InputError, match="positive"):
            pool.apply_async(pqtri.equation, (0, 1)).get(timeout=120)


@pytest.mark.parametrize("order", ["pqtri, flint, gmpy2", "gmpy2, flint, pqtri"])
def test_it_shares_a_process_with_other_copies_of_gmp(order):
    script = f"""if True:
        import {order}
        value = pqtri.equation(89, 144).to_flint()(3, 5, 7)
        print(gmpy2.mpz(int(value)) == pqtri.equation(89, 144, engine="resultant")(3, 5, gmpy2.mpz(7)))
    """
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "True\n"


def test_its_gmp_is_hidden():
    module = ctypes.CDLL(pqtri._native.__file__)
    assert hasattr(module, "PyInit__native")
    assert not any(hasattr(module, name) for name in ("__gmpz_init", "mpfr_init2"))


def test_the_program_comes_with_it():
    program = Path(sys.executable).with_name("pqtri")

    def run(*words):
        done = subprocess.run([program, *words], capture_output=True, text=True, check=False)
        return done.returncode, done.stdout, done.stderr[:6]

    assert run("equation", "1:2") == (0, "b^2 - a^2 - a*c\n", "")
    assert run("--version") == (0, f"pqtri {pqtri.__version__}\n", "")
    assert run("check", "1:2", "a=b")[0] == 1
    assert run("equation", "0:1") == run("equation", "--fromat") == (2, "", "error:")
    with subprocess.Popen(
        [program, "triples", "1:2", "--count=1000000000", "--format=json"], stdout=subprocess.PIPE
    ) as child:
        child.stdout.read(100)
        child.send_signal(signal.SIGINT)
        assert child.wait(timeout=30) == -signal.SIGINT
