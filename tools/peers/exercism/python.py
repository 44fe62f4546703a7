"""A driver for the example solutions of exercism/python: python3 python.py PATH_TO_CHECKOUT"""

import json
import math
import sys
from pathlib import Path
from typing import Any

sys.dont_write_bytecode = True

from python_track import callbacks, classes, conversions, numbers, renames, sequences, trees
from python_track.examples import Adapter, Unsupported, is_refusal, load_example, snake_case

ADAPTERS: dict[str, dict[str, Adapter | str]] = {
    slug: properties
    for module in (renames, conversions, classes, numbers, trees, sequences, callbacks)
    for slug, properties in module.ADAPTERS.items()
}


def call_example(practice: Path, op: str, given: dict[str, Any]) -> Any:
    """Without an adapter, a property is the function of that name, and takes the input's values in order."""
    slug, _, name = op.partition("/")
    example = load_example(practice, slug)
    adapter = ADAPTERS.get(slug, {}).get(name, snake_case(name))
    if isinstance(adapter, str):
        return getattr(example, adapter)(*given.values())
    return adapter(example, given)


def as_json(value: Any) -> Any:
    """Tuples, sets and iterators become lists. NaN and the infinities become text."""
    if isinstance(value, float) and not math.isfinite(value):
        return str(value)
    if value is None or isinstance(value, (str, int, float)):
        return value
    if isinstance(value, dict):
        return {str(key): as_json(item) for key, item in value.items()}
    return [as_json(item) for item in value]


def answer(practice: Path, request: dict[str, Any]) -> dict[str, Any]:
    if request["op"] == "describe":
        return {"output": {"name": "exercism/python"}}
    try:
        return {"output": as_json(call_example(practice, request["op"], request["input"]))}
    except Unsupported as error:
        return {"unsupported": str(error)}
    except Exception as error:
        return {"error" if is_refusal(error) else "crash": f"{type(error).__name__}: {error}"}


def main() -> None:
    practice = Path(sys.argv[-1], "exercises", "practice").resolve()
    if len(sys.argv) != 2 or not practice.is_dir():
        usage = "Usage: python3 python.py PATH_TO_CHECKOUT (of exercism/python; it holds exercises/practice)"
        print(usage, file=sys.stderr)
        sys.exit(2)
    replies, sys.stdout = sys.stdout, sys.stderr
    for line in sys.stdin.buffer:
        if line.strip():
            request = json.loads(line)
            print(json.dumps({"id": request["id"], **answer(practice, request)}), file=replies, flush=True)


main()
