"""Exercises that take functions. A function arrives as text, which is looked up and never evaluated."""

import math
import re
from collections.abc import Callable
from typing import Any

from .examples import Adapter, Adapters, Example, Input, Unsupported, look_up
from .sequences import results

FUNCTIONS: dict[str, Callable[..., Any]] = {
    "(x) => x * x": lambda x: x * x,
    "(x) => upcase(x)": str.upper,
    "(x) => reverse(x)": lambda x: x[::-1],
    "(x) -> x modulo 2 == 1": lambda x: x % 2 == 1,
    "(x) -> x + 1": lambda x: x + 1,
    "(acc, el) -> el * acc": lambda acc, el: el * acc,
    "(acc, el) -> el + acc": lambda acc, el: el + acc,
    "(acc, el) -> el / acc": lambda acc, el: el / acc,
    "fn(x) -> true": lambda x: True,
    "fn(x) -> false": lambda x: False,
    "fn(x) -> x % 2 == 0": lambda x: x % 2 == 0,
    "fn(x) -> x % 2 == 1": lambda x: x % 2 == 1,
    "fn(x) -> starts_with(x, 'z')": lambda x: x.startswith("z"),
    "fn(x) -> contains(x, 5)": lambda x: 5 in x,
}
NESTED = '(x) => accumulate(["1", "2", "3"], (y) => x + y)'
FACTOR = r"(?:inputs\[\d+\]|\d+)"


def accumulate(example: Example, given: Input) -> Any:
    nested = {NESTED: lambda x: example.accumulate(["1", "2", "3"], lambda y: x + y)}
    return example.accumulate(given["list"], look_up(FUNCTIONS | nested, given["accumulator"]))


def function_first(name: str) -> Adapter:
    def call(example: Example, given: Input) -> Any:
        initial = [given["initial"]] if "initial" in given else []
        return getattr(example, name)(look_up(FUNCTIONS, given["function"]), given["list"], *initial)

    return call


def strain(name: str) -> Adapter:
    return lambda example, given: getattr(example, name)(given["list"], look_up(FUNCTIONS, given["predicate"]))


def formula(text: str) -> Callable[[list[int]], int]:
    """A formula of react: a sum of products, or the one condition that the canonical data has."""
    if text == "if inputs[0] < 3 then 111 else 222":
        return lambda inputs: 111 if inputs[0] < 3 else 222
    if not re.fullmatch(f"{FACTOR}(?: [-+*] {FACTOR})*", text):
        raise Unsupported(f"nothing is named {text}")
    terms = [term.split(" * ") for term in text.replace(" - ", " + -1 * ").split(" + ")]

    def value(factor: str, inputs: list[int]) -> int:
        return inputs[int(factor[len("inputs[") : -1])] if factor.startswith("inputs") else int(factor)

    return lambda inputs: sum(math.prod(value(factor, inputs) for factor in term) for term in terms)


def react(example: Example, given: Input) -> Any:
    cells: dict[str, Any] = {}
    for cell in given["cells"]:
        if cell["type"] == "input":
            cells[cell["name"]] = example.InputCell(cell["initial_value"])
        else:
            inputs = [cells[name] for name in cell["inputs"]]
            cells[cell["name"]] = example.ComputeCell(inputs, formula(cell["compute_function"]))
    calls: dict[str, list[int]] = {}
    callbacks: dict[str, Callable[[int], None]] = {}

    def perform(step: Input) -> Any:
        cell = cells[step["cell"]]
        if step["type"] == "expect_cell_value":
            return cell.value
        if step["type"] == "set_value":
            calls.clear()
            cell.value = step["value"]
            # A callback that fired twice shows both values, which no case expects.
            return {name: values[0] if len(values) == 1 else values for name, values in calls.items()}
        name = step["name"]
        callback = callbacks.setdefault(name, lambda value: calls.setdefault(name, []).append(value))
        return getattr(cell, step["type"])(callback)

    return results(given["operations"], perform)


ADAPTERS: Adapters = {
    "accumulate": {"accumulate": accumulate},
    "list-ops": {name: function_first(name) for name in ["filter", "map", "foldl", "foldr"]},
    "react": {"react": react},
    "strain": {name: strain(name) for name in ["keep", "discard"]},
}
