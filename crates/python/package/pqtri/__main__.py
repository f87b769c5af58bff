"""The program `pqtri`. All its code is in the native module."""

import signal
import sys

from . import _native


def main() -> int:
    """Runs the command line of this process, and gives its exit status."""
    # Python would only note Ctrl-C, and look at it once the program has ended.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    return _native.run_program(["pqtri", *sys.argv[1:]], [sys.executable, "-m", "pqtri"])


if __name__ == "__main__":
    sys.exit(main())
