"""Loads the track's example solutions, and tells their refusals from their crashes."""

import dis
import importlib.util
import re
import sys
from collections.abc import Callable, Mapping
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

Input = dict[str, Any]
Adapter = Callable[["Example", Input], Any]
Adapters = dict[str, dict[str, Adapter | str]]
"""By slug, then by property: an adapter, or the name of the function to call."""

T = TypeVar("T")


class Unsupported(Exception):
    """The track has nothing that answers the request."""


class Unloadable(Exception):
    """An example failed while it was imported, which is never a refusal."""


def look_up(table: Mapping[str, T], name: str) -> T:
    if name not in table:
        raise Unsupported(f"nothing is named {name}")
    return table[name]


class Example:
    """The names that an example defines. A missing one is unsupported."""

    def __init__(self, names: Mapping[str, Any]) -> None:
        self._names = names

    def __getattr__(self, name: str) -> Any:
        return look_up(self._names, name)


@cache
def load_example(practice: Path, slug: str) -> Example:
    file = practice / slug / ".meta" / "example.py"
    spec = importlib.util.spec_from_file_location(f"example_{slug.replace('-', '_')}", file)
    if not file.is_file() or spec is None or spec.loader is None:
        raise Unsupported(f"the track has no {slug}")
    module = importlib.util.module_from_spec(spec)
    # Data classes look their module up by name.
    sys.modules[spec.name] = module
    try:
        spec.loader.exec_module(module)
    except Exception as error:
        raise Unloadable(f"{slug}: {error!r}") from error
    return Example(vars(module))


def is_refusal(error: BaseException) -> bool:
    """Whether a `raise` statement of an example threw the error. Its class does not tell: `int("x")` is a ValueError."""
    trace = error.__traceback__
    while trace and trace.tb_next:
        trace = trace.tb_next
    if trace is None or isinstance(error, AssertionError):
        return False
    code = trace.tb_frame.f_code
    in_example = Path(code.co_filename).parts[-2:] == (".meta", "example.py")
    return in_example and dis.opname[code.co_code[trace.tb_lasti]] == "RAISE_VARARGS"


def or_null(call: Callable[[], T]) -> T | None:
    """For exercises where the track refuses an input and the canonical data expects null."""
    try:
        return call()
    except Exception as error:
        if is_refusal(error):
            return None
        raise


def snake_case(name: str) -> str:
    return re.sub("[A-Z]", lambda capital: f"_{capital[0].lower()}", name)
