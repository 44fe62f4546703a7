"""A conformkit driver for the ledger and hledger commands: journal_driver.py ledger|hledger [print]

With `print`, it tests that command as a converter to either journal format.
"""

import json
import os
import re
import subprocess
import sys
from collections import defaultdict
from decimal import Decimal, getcontext

TOOL = sys.argv[1]
PRINTS = sys.argv[2:] == ["print"]
# Python rounds to 28 digits by default, and the tools do not.
getcontext().prec = 1000
# Neither tool says in which phase it failed, so that is told from its message.
VALIDATION = re.compile(
    r"not balance|is unbalanced|balance assertion|assertion failed|null amount|more than one .*posting", re.I
)
# Both exit with an ordinary code after a fault of their own, so that too is told from the message.
DIAGNOSIS = re.compile(r"^(While parsing file |hledger: )", re.M)
CRASH = re.compile(
    r"^Error: (Assertion failed in |std::|boost::|basic_string)|^CallStack \(from"
    r"|^hledger: (Prelude\.|internal error|(stack|heap) overflow|Heap exhausted|out of memory|divide by zero"
    r"|Ratio has zero|Unknown flag|\S+\.hs:)",
    re.I | re.M,
)


def run(*args):
    environment = {**os.environ, "LC_ALL": "C.UTF-8"}
    return subprocess.run([TOOL, *args], capture_output=True, encoding="utf-8", errors="replace", env=environment)


def ledger_postings(output):
    for line in output.splitlines():
        account, commodity, quantity = line.rsplit("\t", 2)
        yield account, commodity.strip('"'), Decimal(quantity).scaleb(-LEDGER_PLACES).normalize()


def hledger_postings(output):
    for transaction in json.loads(output, parse_float=Decimal):
        for posting in transaction["tpostings"]:
            for amount in posting["pamount"]:
                quantity = amount["aquantity"]
                number = Decimal(quantity["decimalMantissa"]).scaleb(-quantity["decimalPlaces"])
                yield posting["paccount"], amount["acommodity"], number


# Ledger holds exact fractions but prints few of their digits, so it is asked for a multiple.
LEDGER_PLACES = 40
LEDGER_FORMAT = f"%(account)\t%(commodity(scrub(amount)))\t%(quantity(scrub(amount)) * {10**LEDGER_PLACES})\n"
ARGUMENTS, POSTINGS = {
    "ledger": (["--args-only", "register", "--empty", "--no-rounding", "--format", LEDGER_FORMAT], ledger_postings),
    "hledger": (["print", "--output-format", "json"], hledger_postings),
}[TOOL]


def failure(done):
    """The reply for a command that failed, or None."""
    if done.returncode < 0:
        return {"crash": f"{TOOL} was killed by signal {-done.returncode}"}
    # Ledger's exit code is its number of errors, which comes round to 0 at 256.
    if done.returncode == 0 and not re.search(r"^Error: ", done.stderr, re.M):
        return None
    if CRASH.search(done.stderr) or not DIAGNOSIS.search(done.stderr):
        return {"crash": f"{TOOL} exited with {done.returncode}: {done.stderr.strip()}"}
    return {"error": done.stderr.strip()}


def load(file):
    done = run("--file", file, *ARGUMENTS)
    if failed := failure(done):
        if "crash" in failed:
            return failed
        phase = "validate" if VALIDATION.search(failed["error"]) else "parse"
        return {"output": {"errors": [{"phase": phase, "message": failed["error"]}]}}
    sums = defaultdict(lambda: defaultdict(Decimal))
    for account, commodity, number in POSTINGS(done.stdout):
        sums[account][commodity] += number
    balances = {account: {unit: f"{number:f}" for unit, number in own.items()} for account, own in sums.items()}
    return {"output": {"errors": [], "accounts": sorted(sums), "balances": balances}}


def convert(file):
    done = run("--file", file, *(["--args-only"] if TOOL == "ledger" else []), "print")
    return failure(done) or {"output": {"text": done.stdout, "warnings": done.stderr.splitlines()}}


def describe():
    version = re.search(r"\d[\d.]*", run("--version").stdout)[0]
    if PRINTS:
        conversions = [f"{TOOL}-to-ledger", f"{TOOL}-to-hledger"]
        return {"name": f"{TOOL} print", "version": version, "formats": [], "conversions": conversions}
    return {"name": TOOL, "version": version, "formats": [TOOL]}


def answer(op, value):
    if op == "describe":
        return {"output": describe()}
    if PRINTS:
        return convert(value["file"]) if op == "convert" else {"unsupported": op}
    return load(value["file"]) if op == "load" else {"unsupported": op}


for line in sys.stdin.buffer:
    request = json.loads(line)
    print(json.dumps({"id": request["id"], **answer(request["op"], request["input"])}), flush=True)
