#!/usr/bin/env python3
"""The driver for graphql-core 3.2, as installed for the Python that runs it."""

import gc
import sys

INSTALL = "python3 -m pip install 'graphql-core>=3.2,<3.3'"


def require_graphql_core() -> None:
    try:
        import graphql
    except ImportError:
        sys.exit(f"graphql-core is not installed for {sys.executable}. Run: {INSTALL}")
    if tuple(getattr(graphql, "version_info", ()))[:2] < (3, 2):
        version = getattr(graphql, "__version__", "of unknown version")
        sys.exit(f"graphql-core {version} is too old; this driver needs 3.2. Run: {INSTALL}")


def main() -> None:
    sys.dont_write_bytecode = True
    require_graphql_core()
    from operations import respond

    # At its default pace, the collector walks the kept schemas again and again.
    gc.freeze()
    gc.set_threshold(100_000, 50, 100)
    answers, sys.stdout = sys.stdout, sys.stderr
    for line in sys.stdin.buffer:
        if line.strip():
            print(respond(line), file=answers, flush=True)


if __name__ == "__main__":
    main()
