"""A conformkit driver for packageurl-python."""

import json
import sys
from importlib.metadata import version
from traceback import extract_tb

from packageurl import PackageURL

OPERATIONS = {
    "describe": lambda _: {"name": "packageurl-python", "version": version("packageurl-python")},
    "parse": lambda text: PackageURL.from_string(text).to_dict(),
    "build": lambda parts: PackageURL(**{"type": None, "name": None, **parts}).to_string(),
    "roundtrip": lambda text: PackageURL.from_string(text).to_string(),
}


def is_rejection(error):
    """The library rejects by raising ValueError. Python raises it too, as when an unpacking fails."""
    return isinstance(error, ValueError) and extract_tb(error.__traceback__)[-1].line.startswith("raise ")


def answer(op, value):
    if op not in OPERATIONS:
        return {"unsupported": op}
    try:
        return {"output": OPERATIONS[op](value)}
    except Exception as error:
        return {"error": str(error)} if is_rejection(error) else {"crash": repr(error)}


for line in sys.stdin.buffer:
    request = json.loads(line)
    print(json.dumps({"id": request["id"], **answer(request["op"], request["input"])}), flush=True)
