"""Checks the certificates that `active-flux verify --certificates DIR` writes. See README.md."""

import argparse
import json
import sys
import time
from pathlib import Path
from typing import Any

try:
    import flint  # noqa: F401
except ImportError:
    sys.exit("error: python-flint is missing\n  help: pip install python-flint")

import claims_construction  # noqa: F401
import claims_gas  # noqa: F401
import claims_moments  # noqa: F401
import claims_retired  # noqa: F401
import claims_stability  # noqa: F401
import claims_stationary  # noqa: F401
from algebra import Failure, require
from certificate import CLAIMS, RETIRED, Certificate, Claim

KEYS = {"format_version", "claim", "status", "statement", "schemes", "data"}
NEVER_CHECKED = """
Never checked here:
  the claims that `verify` calls computed, which have no certificate;
  the steps from the checked premises to the statements, which docs/proofs.md gives in prose;
  that the solver's code takes these steps, which the project's tests cover, and for a gas `verify`."""


def without_repeats(members: list[tuple[str, Any]]) -> dict[str, Any]:
    require(len(dict(members)) == len(members), "no key appears twice")
    return dict(members)


def check(path: Path) -> Claim:
    """The claim that the file certifies, or else a Failure. Any other exception is no verdict."""
    require(path.stem in CLAIMS, "the file is named after a claim")
    claim = CLAIMS[path.stem]
    try:
        document = json.loads(path.read_bytes(), object_pairs_hook=without_repeats)
    except (ValueError, RecursionError) as error:
        raise Failure(f"the file is JSON ({error})") from error
    require(isinstance(document, dict), "the file is a JSON object")
    require(repr(document.get("format_version")) == "1", "the format has the version 1")
    require(set(document) == KEYS, f"the keys are {', '.join(sorted(KEYS))}")
    if path.stem in RETIRED and document["statement"] == RETIRED[path.stem].statement:
        claim = RETIRED[path.stem]
    require([document["claim"], document["status"]] == [path.stem, claim.status], "the id and the status are right")
    require(document["statement"] == claim.statement, f"the statement is the one checked here: {claim.statement}")
    require(isinstance(document["schemes"], dict) and isinstance(document["data"], dict), "schemes and data have keys")
    require(all(isinstance(items, list) for items in document["data"].values()), "the data are lists")
    certificate = Certificate(document["schemes"], document["data"])
    claim.argument(certificate)
    require(not certificate.fingerprints and not any(certificate.data.values()), "every number is used")
    return claim


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, metavar="DIR")
    parser.add_argument("--quick", action="store_true", help="leave out the two claims that take the longest")
    options = parser.parse_args()
    paths = sorted(options.folder.glob("*.json"))
    slow = [path.stem for path in paths if path.stem in CLAIMS and CLAIMS[path.stem].is_slow]
    skipped = slow if options.quick else []
    held, failed = 0, 0
    for path in (path for path in paths if path.stem not in skipped):
        if path.stem in slow:
            print(f"note: {path.stem} is slow (see check/README.md), and --quick leaves it out", file=sys.stderr)
        start = time.monotonic()
        try:
            remark = "" if check(path) is CLAIMS[path.stem] else "  for the scheme of an earlier release, not today's"
            held += 1
            print(f"holds   {path.stem:26} {time.monotonic() - start:6.1f} s{remark}", flush=True)
        except Failure as failure:
            failed += 1
            print(f"FAILS   {path.stem:26} this does not hold: {failure}", flush=True)
        except Exception as error:  # One crash must not keep the others from being checked.
            failed += 1
            print(f"CRASH   {path.stem:26} the checker gave no verdict: {error!r}", flush=True)
    print(f"\n{held} hold, and {failed} fail.")
    missing = sorted(set(CLAIMS) - {path.stem for path in paths})
    for reason, names in ("for want of a certificate", missing), ("because of --quick", skipped):
        if names:
            print(f"Not checked, {reason}: {', '.join(names)}.")
    print(NEVER_CHECKED)
    if not held + failed:
        print(f"\nerror: {options.folder} has no certificate to check", file=sys.stderr)
        print("  help: write them with `active-flux verify --certificates DIR`", file=sys.stderr)
    return int(failed > 0 or held == 0)


if __name__ == "__main__":
    sys.exit(main())
