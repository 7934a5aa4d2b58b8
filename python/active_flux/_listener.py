"""Warnings and progress."""

import inspect
import sys
import time
import warnings

QUIET_SECONDS = 2.0
LOG_SECONDS = 10.0


class Listener:
    """Shows what the native code tells it. Each `with` block is one piece of work."""

    def __init__(self, shows_progress: bool) -> None:
        self._shows_progress = shows_progress
        self._due = 0.0
        self._width = 0

    def __enter__(self) -> "Listener":
        self._due = time.monotonic() + QUIET_SECONDS
        return self

    def __exit__(self, *_: object) -> None:
        if self._width:
            print("\r" + " " * self._width, end="\r", file=sys.stderr, flush=True)
            self._width = 0

    def warn(self, text: str) -> None:
        """Blames the first line outside the package."""
        frame, level = inspect.currentframe(), 1
        while frame and frame.f_globals.get("__package__") == __package__:
            frame, level = frame.f_back, level + 1
        warnings.warn(text, stacklevel=level)

    def show(self, text: str) -> None:
        """A terminal or a notebook gets one line that changes, and a log file a new one now and then."""
        if not self._shows_progress or sys.stderr is None or time.monotonic() < self._due:
            return
        if "ipykernel" in sys.modules or sys.stderr.isatty():
            self._width = max(self._width, len(text))
            print("\r" + text.ljust(self._width), end="", file=sys.stderr, flush=True)
        else:
            print(text, file=sys.stderr, flush=True)
            self._due = time.monotonic() + LOG_SECONDS
