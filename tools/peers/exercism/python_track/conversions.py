"""Exercises whose example is a function with another form of arguments or result."""

from datetime import datetime
from typing import Any

from .examples import Adapter, Adapters, Example, Input, Unsupported, or_null


def lines(text: str) -> list[str]:
    return text.removesuffix("\n").split("\n") if text else []


def name_of(example: Example, value: Any, names: list[str]) -> Any:
    """The name of the example's constant that has this value."""
    return next((name for name in names if getattr(example, name) == value), value)


def affine(name: str) -> Adapter:
    return lambda example, given: getattr(example, name)(given["phrase"], given["key"]["a"], given["key"]["b"])


def palindrome(name: str) -> Adapter:
    def find(example: Example, given: Input) -> Any:
        value, factors = getattr(example, name)(min_factor=given["min"], max_factor=given["max"])
        # The track's tests read the factors as a set of sets.
        return {"value": value, "factors": {tuple(sorted(pair)) for pair in factors}}

    return find


def format_entries(example: Example, given: Input) -> list[str]:
    entries = [
        example.create_entry(entry["date"], entry["description"], entry["amountInCents"])
        for entry in given["entries"]
    ]
    return lines(example.format_entries(given["currency"], given["locale"], entries))


def handshake(example: Example, given: Input) -> Any:
    if not 0 <= given["number"] < 32:
        raise Unsupported("the track takes five binary digits")
    return example.commands(f"{given['number']:05b}")


def sublist(example: Example, given: Input) -> Any:
    relation = example.sublist(given["listOne"], given["listTwo"])
    return str(name_of(example, relation, ["SUBLIST", "SUPERLIST", "EQUAL", "UNEQUAL"])).lower()


def measure(example: Example, given: Input) -> Any:
    moves, goal, other = example.measure(*given.values())
    return {"moves": moves, "goalBucket": goal, "otherBucket": other}


def label(example: Example, given: Input) -> Any:
    value, unit = example.label(given["colors"]).split(" ")
    return {"value": float(value) if "." in value else int(value), "unit": unit}


def saddle_points(example: Example, given: Input) -> Any:
    """The track writes the empty matrix without a row."""
    return example.saddle_points([] if given["matrix"] == [[]] else given["matrix"])


def parse_graph(example: Example, given: Input) -> Any:
    raise Unsupported("the track builds a graph from tuples, and parses no text")


ADAPTERS: Adapters = {
    "affine-cipher": {"encode": affine("encode"), "decode": affine("decode")},
    "binary": {"decimal": lambda example, given: or_null(lambda: example.parse_binary(given["binary"]))},
    "dominoes": {
        "canChain": lambda example, given: example.can_chain([tuple(stone) for stone in given["dominoes"]])
        is not None
    },
    "dot-dsl": {"parse": parse_graph},
    "etl": {
        "transform": lambda example, given: example.transform(
            {int(score): letters for score, letters in given["legacy"].items()}
        )
    },
    "forth": {
        "evaluateBoth": lambda example, given: [example.evaluate(program) for program in given.values()]
    },
    "gigasecond": {
        "add": lambda example, given: example.add(datetime.fromisoformat(given["moment"])).isoformat()
    },
    "grep": {
        "grep": lambda example, given: lines(
            example.grep(given["pattern"], " ".join(given["flags"]), given["files"])
        )
    },
    "killer-sudoku-helper": {
        "combinations": lambda example, given: example.combinations(
            given["cage"]["sum"], given["cage"]["size"], given["cage"]["exclude"]
        )
    },
    "ledger": {"formatEntries": format_entries},
    "meetup": {"meetup": lambda example, given: example.meetup(*given.values()).isoformat()},
    "palindrome-products": {"smallest": palindrome("smallest"), "largest": palindrome("largest")},
    "proverb": {"recite": lambda example, given: example.proverb(*given["strings"], qualifier=None)},
    "resistor-color-trio": {"label": label},
    "run-length-encoding": {
        "consistency": lambda example, given: example.decode(example.encode(given["string"]))
    },
    "saddle-points": {"saddlePoints": saddle_points},
    "secret-handshake": {"commands": handshake},
    "sublist": {"sublist": sublist},
    "sum-of-multiples": {
        "sum": lambda example, given: example.sum_of_multiples(given["limit"], given["factors"])
    },
    "transpose": {"transpose": lambda example, given: lines(example.transpose("\n".join(given["lines"])))},
    "trinary": {"toDecimal": lambda example, given: example.trinary(str(given["trinary"]))},
    "two-bucket": {"measure": measure},
    "two-fer": {
        "twoFer": lambda example, given: example.two_fer(*[name for name in given.values() if name is not None])
    },
    "yacht": {
        "score": lambda example, given: example.score(
            given["dice"], getattr(example, given["category"].upper().replace(" ", "_"))
        )
    },
}
