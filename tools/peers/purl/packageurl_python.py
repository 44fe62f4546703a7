"""A conformkit driver for packageurl-python."""

import json
import sys
from importlib.metadata import version

from packageurl import PackageURL

OPERATIONS = {
    "describe": lambda _: {"name": "packageurl-python", "version": version("packageurl-python")},
    "parse": lambda text: PackageURL.from_string(text).to_dict(),
    "build": lambda parts: PackageURL(**{"type": None, "name": None, **parts}).to_string(),
    "roundtrip": lambda text: PackageURL.from_string(text).to_string(),
}


def answer(op, value):
    if op not in OPERATIONS:
        return {"unsupported": op}
    try:
        return {"output": OPERATIONS[op](value)}
    except ValueError as error:  # how the library rejects an input
        return {"error": str(error)}
    except Exception as error:
        return {"crash": repr(error)}


for line in sys.stdin.buffer:
    request = json.loads(line)
    print(json.dumps({"id": request["id"], **answer(request["op"], request["input"])}), flush=True)
