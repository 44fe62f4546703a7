"""A conformkit driver for beancount2ledger, with its default settings."""

import json
import sys

import beancount2ledger
from beancount import loader

loader.initialize(use_cache=False)
DESCRIPTION = {
    "name": "beancount2ledger",
    "version": beancount2ledger.__version__,
    "formats": [],
    "conversions": ["beancount-to-ledger", "beancount-to-hledger"],
}


def answer(op, value):
    if op == "describe":
        return {"output": DESCRIPTION}
    if op != "convert":
        return {"unsupported": op}
    # It has no error class and no warnings, and converts whatever Beancount could read.
    try:
        return {"output": {"text": beancount2ledger.convert_file(value["file"], value["to"]), "warnings": []}}
    except Exception as error:
        return {"crash": repr(error)}


for line in sys.stdin.buffer:
    request = json.loads(line)
    print(json.dumps({"id": request["id"], **answer(request["op"], request["input"])}), flush=True)
