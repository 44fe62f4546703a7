"""A conformkit driver for beancount, with beanquery for queries."""

import functools
import gc
import json
import re
import sys
from collections import defaultdict

import beancount
from beancount import loader
from beancount.core import data, getters
from beancount.core.amount import Amount
from beancount.core.inventory import Inventory
from beancount.core.number import Decimal
from beancount.core.position import Cost, Position
from beancount.parser.grammar import ParserError, ParserSyntaxError
from beancount.parser.lexer import LexerError

loader.initialize(use_cache=False)
# beanquery's parser makes so many objects that it would spend half its time collecting them.
gc.set_threshold(100_000)
# One path never shows two ledgers, and queries in a row often share one.
load_file = functools.lru_cache(maxsize=1)(loader.load_file)
# Beancount catches an exception in a plugin or in its parser, and lists it among the ledger's errors.
CRASH = re.compile(r"Error applying plugin |(Attribute|Type|Key|Index|Name|UnboundLocal|Assertion|Recursion)Error\b")


def phase(error):
    # The loader has one class for the errors of includes and of plugins.
    include = isinstance(error, loader.LoadError) and error.message.startswith(("File ", "Duplicate filename"))
    return "parse" if include or isinstance(error, (ParserError, ParserSyntaxError, LexerError)) else "validate"


def cell(value):
    if value is None or isinstance(value, (bool, int, str)):
        return value
    if isinstance(value, Decimal):
        return f"{value:f}"
    if isinstance(value, Amount):
        return f"{cell(value.number)} {value.currency}"
    if isinstance(value, Position):
        units, cost = value
        if cost is None:
            return cell(units)
        label = "" if cost.label is None else f', "{cost.label}"'
        return f"{cell(units)} {{{cell(cost.number)} {cost.currency}, {cost.date}{label}}}"
    if type(value) in (Inventory, set, frozenset, list):
        return [cell(item) for item in value]
    return str(value)


def lot(position):
    units, cost = position
    return {
        "units": cell(units.number),
        "commodity": units.currency,
        "cost": {"number": cell(cost.number), "currency": cost.currency},
        "date": cell(cost.date),
        **({"label": cost.label} if cost.label else {}),
    }


def describe(_):
    return {"output": {"name": "beancount", "version": beancount.__version__, "formats": ["beancount"]}}


def load(request):
    entries, errors, _ = load_file(request["file"])
    for error in errors:
        if CRASH.match(error.message):
            return {"crash": error.message}
    balances = defaultdict(lambda: defaultdict(Decimal))
    lots = defaultdict(Inventory)
    for transaction in data.filter_txns(entries):
        for posting in transaction.postings:
            if isinstance(posting.units, Amount) and isinstance(posting.units.number, Decimal):
                balances[posting.account][posting.units.currency] += posting.units.number
                if isinstance(posting.cost, Cost):
                    lots[posting.account].add_position(posting)
    output = {
        "errors": [{"phase": phase(error), "message": error.message} for error in errors],
        "directives": len(entries),
        "accounts": sorted(getters.get_accounts(entries)),
        "balances": {name: {unit: cell(number) for unit, number in own.items()} for name, own in balances.items()},
        "lots": {name: [lot(position) for position in held] for name, held in lots.items()},
    }
    return {"output": output}


def query(request):
    import beanquery  # slow to import, and many runs have no query

    entries, errors, options = load_file(request["file"])
    connection = beanquery.connect("beancount:", entries=entries, errors=errors, options=options)
    try:
        cursor = connection.execute(request["query"])
    except (beanquery.ParseError, beanquery.CompilationError) as error:
        return {"error": str(error)}
    rows = [[cell(value) for value in row] for row in cursor.fetchall()]
    return {"output": {"columns": [column.name for column in cursor.description], "rows": rows}}


OPERATIONS = {"describe": describe, "load": load, "query": query}


def answer(op, value):
    if op not in OPERATIONS:
        return {"unsupported": op}
    try:
        return OPERATIONS[op](value)
    except Exception as error:
        return {"crash": repr(error)}


for line in sys.stdin.buffer:
    request = json.loads(line)
    print(json.dumps({"id": request["id"], **answer(request["op"], request["input"])}), flush=True)
