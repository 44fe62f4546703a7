"""Exercises whose example is a type of number. The canonical data writes such a number as a pair."""

import operator
from collections.abc import Callable
from typing import Any

from .examples import Adapter, Adapters, Example, Input

ARITHMETIC = {"add": operator.add, "sub": operator.sub, "mul": operator.mul, "div": operator.truediv}


def on_numbers(kind: str, parts: tuple[str, str], compute: Callable[..., Any]) -> Adapter:
    def call(example: Example, given: Input) -> Any:
        number = getattr(example, kind)
        result = compute(*(number(*value) if isinstance(value, list) else value for value in given.values()))
        return [getattr(result, part) for part in parts] if isinstance(result, number) else result

    return call


COMPLEX: dict[str, Callable[..., Any]] = {
    **ARITHMETIC,
    "abs": abs,
    "real": operator.attrgetter("real"),
    "imaginary": operator.attrgetter("imaginary"),
    "conjugate": operator.methodcaller("conjugate"),
    "exp": operator.methodcaller("exp"),
}
RATIONAL: dict[str, Callable[..., Any]] = {
    **ARITHMETIC,
    "abs": abs,
    "exprational": operator.pow,
    "expreal": operator.pow,
    "reduce": lambda number: number,
}

ADAPTERS: Adapters = {
    "complex-numbers": {
        name: on_numbers("ComplexNumber", ("real", "imaginary"), compute) for name, compute in COMPLEX.items()
    },
    "rational-numbers": {
        name: on_numbers("Rational", ("numer", "denom"), compute) for name, compute in RATIONAL.items()
    },
}
