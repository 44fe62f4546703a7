"""A conformkit driver for the Python package sbe.

With --bench SCHEMA HEX COUNT it prints the milliseconds for COUNT decodes and for COUNT encodes of one message.
"""

import json
import math
import struct
import sys
from decimal import Decimal
from functools import lru_cache
from importlib.metadata import version
from timeit import timeit
from traceback import extract_tb

import sbe
from lxml import etree


REF = getattr(sbe, "RefType", ())  # releases before 0.4 have none


class Rejection(Exception):
    """The library refuses a value or a message."""


def refuses(error):
    """Whether an error is one of the library's checks or look-ups of its input. It has no error of its own."""
    frame = extract_tb(error.__traceback__)[-1]
    if isinstance(error, KeyError):  # a field without a value, or an unknown template
        return "obj[" in frame.line or "self.messages[" in frame.line
    if isinstance(error, StopIteration):  # an unknown name in an enum
        return frame.name == "find_value_by_name"
    if isinstance(error, AssertionError):  # an unknown choice in a set
        return "issubset" in frame.line
    return isinstance(error, struct.error)


def judged(function, *args):
    """Calls the codec. Nothing else can reject: an error in loading a schema, or in this driver, is a crash."""
    try:
        return function(*args)
    except Exception as error:
        if refuses(error):
            raise Rejection(repr(error)) from error
        raise


@lru_cache(maxsize=16)
def load(path):
    with open(path, "rb") as file:
        schema = sbe.Schema.parse(file)
    # The library drops the values of constants, so its users take a decimal's exponent from the schema.
    document = etree.parse(path)
    document.xinclude()
    constants = document.xpath("//*[@name='exponent'][@presence='constant']")
    schema.exponents = {member.getparent().get("name"): int(member.text) for member in constants}
    return schema


def message_named(schema, name):
    for message in schema.messages.values():
        if message.name == name:
            return message
    raise Rejection(f"no message {name}")


def members(schema, kind):
    """The types of a block's fields or a composite's members, by name."""
    if isinstance(kind, sbe.Composite):
        return {t.name: schema.types[t.type] if isinstance(t, REF) else t for t in kind.types}
    return {f.name: f if isinstance(f, sbe.Group) else f.type for f in kind.fields}


def to_library(schema, kind, value):
    """The kit's form of a value as the library's. A null is None."""
    if isinstance(kind, sbe.Group):
        return [to_record(schema, kind, entry) for entry in value]
    if isinstance(kind, sbe.Composite):
        types = members(schema, kind)
        if value is None:
            return dict.fromkeys(types)
        if set(types) == {"mantissa", "exponent"}:
            exponent = schema.exponents.get(kind.name, Decimal(value).as_tuple().exponent)
            mantissa = Decimal(value).scaleb(-exponent)
            return {"mantissa": int(mantissa) if mantissa == int(mantissa) else mantissa, "exponent": exponent}
        if "varData" in types:
            data = bytes.fromhex(value["hex"]) if isinstance(value, dict) else value.encode()
            return {"length": len(data), "varData": data}
        return to_record(schema, kind, value)
    primitive = getattr(kind, "primitiveType", kind)
    if isinstance(value, str) and isinstance(primitive, sbe.PrimitiveType) and primitive.value != "char":
        return float(value) if primitive.value in ("float", "double") else int(value)
    return value


def to_record(schema, kind, values):
    types = members(schema, kind)
    return {name: to_library(schema, types.get(name), value) for name, value in values.items()}


def to_kit(schema, kind, value):
    """The library's form of a value as the kit's."""
    if isinstance(value, dict):
        types = members(schema, kind)
        record = {name: to_kit(schema, types[name], item) for name, item in value.items()}
        if "mantissa" in record and kind.name in schema.exponents:
            record["exponent"] = schema.exponents[kind.name]
        return record
    if isinstance(value, list):
        return [to_kit(schema, kind, item) for item in value]
    if isinstance(kind, sbe.Enum) and value == b"\0":  # the library's form of a null character enum
        return None
    if isinstance(value, bytes):
        return value.decode("latin-1")
    if isinstance(value, float) and not math.isfinite(value):
        return None if math.isnan(value) else str(Decimal(value))
    return value


def encode(request):
    schema = load(request["schema"])
    message = message_named(schema, request["message"])
    return judged(schema.encode, message, to_record(schema, message, request["fields"])).hex()


def decode(request):
    schema = load(request["schema"])
    decoded = judged(schema.decode, bytes.fromhex(request["hex"]))
    message = message_named(schema, decoded.message_name)
    return {"message": message.name, "fields": to_kit(schema, message, decoded.value)}


OPERATIONS = {"describe": lambda _: {"name": "sbe", "version": version("sbe")}, "encode": encode, "decode": decode}


def answer(op, value):
    if op not in OPERATIONS:
        return {"unsupported": op}
    try:
        return {"output": OPERATIONS[op](value)}
    except NotImplementedError as error:
        return {"unsupported": str(error)}
    except Rejection as error:
        return {"error": str(error)}
    except Exception as error:
        return {"crash": repr(error)}


def bench(path, digits, count):
    schema, data = load(path), bytes.fromhex(digits)
    decoded = schema.decode(data)
    message = message_named(schema, decoded.message_name)
    runs = {"decode": lambda: schema.decode(data), "encode": lambda: schema.encode(message, decoded.value)}
    print(json.dumps({name: 1000 * timeit(run, number=int(count)) for name, run in runs.items()}))


if sys.argv[1:2] == ["--bench"]:
    bench(*sys.argv[2:])
else:
    for line in sys.stdin.buffer:
        request = json.loads(line)
        print(json.dumps({"id": request["id"], **answer(request["op"], request["input"])}), flush=True)
