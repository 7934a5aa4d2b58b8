"""The command `active-flux`."""

import signal
import sys

from . import _native


def main() -> int:
    """Runs the command line of this process, and gives its exit status."""
    # Python's handler would only note Ctrl-C for later.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    return _native.main(["active-flux", *sys.argv[1:]])


if __name__ == "__main__":
    sys.exit(main())
