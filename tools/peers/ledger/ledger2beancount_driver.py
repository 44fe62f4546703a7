"""A conformkit driver for the ledger2beancount command, with its default settings."""

import json
import os
import re
import subprocess
import sys
import tempfile

NOTES = re.compile(r"^; ledger2beancount conversion notes:\n;\n((?:;.*\n)*?);-{70}$", re.M)
# Perl dies in the same way for the script's own messages as for a fault in it.
DIAGNOSIS = re.compile(r"^(Can't (parse|process)|Cannot |Unknown rest|Failed to find|Cost in lot)", re.M)


def run(*args):
    command = ["ledger2beancount", *args]
    environment = {**os.environ, "LC_ALL": "C.UTF-8"}
    return subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace", env=environment)


def convert(source, file):
    # Naming a file of settings also keeps the user's own from being read.
    with tempfile.NamedTemporaryFile("w", suffix=".yaml") as settings:
        print(f"hledger: {int(source == 'hledger')}", file=settings, flush=True)
        done = run("--config", settings.name, file)
    if done.returncode != 0:
        return {"error" if DIAGNOSIS.search(done.stderr) else "crash": done.stderr.strip()}
    if re.search(r'^include "', done.stdout, re.M):
        return {"unsupported": "ledger2beancount converts one file at a time, and does not follow includes"}
    notes = NOTES.search(done.stdout)
    warnings = re.findall(r"^;   - (.*)", notes[1], re.M) if notes else []
    return {"output": {"text": done.stdout, "warnings": warnings}}


def answer(op, value):
    if op == "describe":
        version = run("--version").stdout.split()[1]
        conversions = ["ledger-to-beancount", "hledger-to-beancount"]
        return {"output": {"name": "ledger2beancount", "version": version, "formats": [], "conversions": conversions}}
    return convert(value["from"], value["file"]) if op == "convert" else {"unsupported": op}


for line in sys.stdin.buffer:
    request = json.loads(line)
    print(json.dumps({"id": request["id"], **answer(request["op"], request["input"])}), flush=True)
