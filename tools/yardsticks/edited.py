"""Runs a Python script with edits to the modules that it imports. Usage: edited.py EDITS.json SCRIPT [ARG]..."""

import json
import os
import runpy
import sys
from importlib.machinery import SourceFileLoader

with open(sys.argv[1], encoding="utf-8") as file:
    EDITS = json.load(file)

original_get_code = SourceFileLoader.get_code


def get_code(loader, name):
    edits = [edit for edit in EDITS if loader.path.endswith("/site-packages/" + edit["file"])]
    if not edits:
        return original_get_code(loader, name)
    text = loader.get_source(name)
    for edit in edits:
        places = text.count(edit["from"])
        if places != 1:
            sys.exit(f"{edit['file']} has {places} places with: {edit['from']}")
        text = text.replace(edit["from"], edit["to"])
    return compile(text, loader.path, "exec")


SourceFileLoader.get_code = get_code
sys.argv = sys.argv[2:]
sys.path[0] = os.path.dirname(sys.argv[0])
runpy.run_path(sys.argv[0], run_name="__main__")
