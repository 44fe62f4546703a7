"""Exercises whose example is a class that is constructed and asked once."""

import json
import operator
from collections.abc import Callable
from typing import Any

from .conversions import name_of
from .examples import Adapter, Adapters, Example, Input, Unsupported, or_null

ABILITIES = ["strength", "dexterity", "constitution", "intelligence", "wisdom", "charisma", "hitpoints"]
PLANETS = ["Mercury", "Venus", "Earth", "Mars", "Jupiter", "Saturn", "Uranus", "Neptune"]


def method(kind: str, name: str) -> Adapter:
    """Constructs the class from the first value of the input, and calls the method with the others."""

    def call(example: Example, given: Input) -> Any:
        first, *others = given.values()
        return getattr(getattr(example, kind)(first), name)(*others)

    return call


def clock(example: Example, given: Input) -> Any:
    return example.Clock(given["hour"], given["minute"])


def on_sets(combine: Callable[[Any, Any], Any]) -> Adapter:
    return lambda example, given: combine(example.CustomSet(given["set1"]), example.CustomSet(given["set2"]))


def add_to_set(example: Example, given: Input) -> Any:
    elements = example.CustomSet(given["set"])
    elements.add(given["element"])
    return members(elements)


def members(elements: Any) -> list[Any]:
    """The track's tests see a set only through `in` and `==`, so what it stores twice does not show."""
    return list(dict.fromkeys(elements))


def character(example: Example, given: Input) -> Any:
    hero = example.Character()
    return {name: getattr(hero, name) for name in ABILITIES}


def territory(example: Example, given: Input) -> Any:
    owner, points = example.Board(given["board"]).territory(given["x"], given["y"])
    return {"owner": name_of(example, owner, ["BLACK", "WHITE", "NONE"]), "territory": points}


def territories(example: Example, given: Input) -> Any:
    found = example.Board(given["board"]).territories()
    return {f"territory{owner}": found[getattr(example, owner.upper())] for owner in ["Black", "White", "None"]}


def queen(example: Example, given: Input) -> Any:
    return example.Queen(given["position"]["row"], given["position"]["column"])


def place_queen(example: Example, given: Input) -> int:
    queen(example, given["queen"])
    return 0


def request(verb: str) -> Adapter:
    def send(example: Example, given: Input) -> Any:
        payload = [json.dumps(given["payload"])] if "payload" in given else []
        return json.loads(getattr(example.RestAPI(given["database"]), verb)(given["url"], *payload))

    return send


def age(example: Example, given: Input) -> Any:
    if given["planet"] not in PLANETS:
        raise Unsupported("the track has a method for each planet, and no way to name another")
    return getattr(example.SpaceAge(given["seconds"]), f"on_{given['planet'].lower()}")()


def search(example: Example, given: Input) -> Any:
    def place(ends: Any) -> Any:
        if ends is None:
            return None
        start, end = ({"column": point.x + 1, "row": point.y + 1} for point in ends)
        return {"start": start, "end": end}

    puzzle = example.WordSearch(given["grid"])
    return {word: place(puzzle.search(word)) for word in given["wordsToSearchFor"]}


ADAPTERS: Adapters = {
    "allergies": {
        "allergicTo": lambda example, given: example.Allergies(given["score"]).allergic_to(given["item"]),
        "list": lambda example, given: example.Allergies(given["score"]).lst,
    },
    "clock": {
        "create": lambda example, given: str(clock(example, given)),
        "add": lambda example, given: str(clock(example, given) + given["value"]),
        "subtract": lambda example, given: str(clock(example, given) - given["value"]),
        "equal": lambda example, given: clock(example, given["clock1"]) == clock(example, given["clock2"]),
    },
    "connect": {"winner": lambda example, given: example.ConnectGame("\n".join(given["board"])).get_winner()},
    "custom-set": {
        "empty": method("CustomSet", "isempty"),
        "contains": method("CustomSet", "__contains__"),
        "add": add_to_set,
        "subset": on_sets(lambda one, other: one.issubset(other)),
        "disjoint": on_sets(lambda one, other: one.isdisjoint(other)),
        "equal": on_sets(operator.eq),
        "intersection": on_sets(lambda one, other: members(one.intersection(other))),
        "difference": on_sets(lambda one, other: members(one - other)),
        "union": on_sets(lambda one, other: members(one + other)),
    },
    "dnd-character": {"ability": lambda example, given: example.Character().ability(), "character": character},
    "go-counting": {"territory": territory, "territories": territories},
    "kindergarten-garden": {
        "plants": lambda example, given: [plant.lower() for plant in method("Garden", "plants")(example, given)]
    },
    "luhn": {"valid": method("Luhn", "valid")},
    "matrix": {name: method("Matrix", name) for name in ["row", "column"]},
    "phone-number": {"clean": lambda example, given: example.PhoneNumber(given["phrase"]).number},
    "queen-attack": {
        "create": place_queen,
        "canAttack": lambda example, given: queen(example, given["white_queen"]).can_attack(
            queen(example, given["black_queen"])
        ),
    },
    "relative-distance": {
        "degreeOfSeparation": lambda example, given: or_null(
            lambda: method("RelativeDistance", "degree_of_separation")(example, given)
        )
    },
    "rest-api": {verb: request(verb) for verb in ["get", "post"]},
    "scale-generator": {name: method("Scale", name) for name in ["chromatic", "interval"]},
    "simple-cipher": {
        "key": lambda example, given: example.Cipher().key,
        "encode": lambda example, given: example.Cipher(given["key"]).encode(given["plaintext"]),
        "decode": lambda example, given: example.Cipher(given["key"]).decode(given["ciphertext"]),
    },
    "space-age": {"age": age},
    "word-search": {"search": search},
}
