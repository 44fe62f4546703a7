"""Answers for a Python peer, with one fault at a time. Usage: server.py DRIVER FILE...

It first prints the faults of the files, which are named from site-packages. Nothing changes on disk. Then it answers:
  {"op", "input"}          as the driver does
  {"record": request}      keeps the request and its answer, and gives its number and the lines that ran
  {"fault": index}         makes a fault; null takes it out again
  {"firstChanged": [n...]} gives the first of these recorded requests whose answer the fault changes
"""

import gc
import importlib
import io
import json
import os
import resource
import runpy
import signal
import sys
import sysconfig
import types
import warnings

from faults import faults_in

SECONDS_PER_REQUEST = 10
MEMORY = 2 << 30
WORDING = ("message", "error", "crash")

driver, *files = sys.argv[1:]
names = {os.path.join(sysconfig.get_path("purelib"), file): file for file in files}
faults = [fault for path in names for fault in faults_in(path)]

requests, sys.stdin = sys.stdin, io.TextIOWrapper(io.BytesIO())
answer = runpy.run_path(driver)["answer"]
for file in files:
    importlib.import_module(file.removesuffix(".py").removesuffix("/__init__").replace("/", "."))
functions = [item for item in gc.get_objects() if type(item) is types.FunctionType and item.__code__.co_filename in names]
recorded = []


def send(message):
    print(json.dumps(message), flush=True)


def time_out(*_):
    raise TimeoutError()


def reply_to(request):
    signal.alarm(SECONDS_PER_REQUEST)
    reply = answer(request["op"], request["input"])
    signal.alarm(0)
    try:
        json.dumps(reply)
    except TypeError as error:
        return {"crash": repr(error)}
    return reply


def meaning_of(value):
    """A reply without the wording of its errors."""
    if isinstance(value, dict):
        return {key: key in WORDING or meaning_of(item) for key, item in value.items()}
    return [meaning_of(item) for item in value] if isinstance(value, list) else value


def record(request):
    lines = set()

    def on_line(frame, _event, _argument):
        lines.add((frame.f_code.co_filename, frame.f_lineno))
        return on_line

    sys.settrace(lambda frame, *_: on_line if frame.f_code.co_filename in names else None)
    reply = reply_to(request)
    sys.settrace(None)
    recorded.append((request, meaning_of(reply)))
    return {"number": len(recorded) - 1, "lines": [f"{names[path]}:{line}" for path, line in lines]}


def is_changed(number):
    request, meaning = recorded[number]
    return meaning_of(reply_to(request)) != meaning


def codes_in(code):
    for constant in code.co_consts:
        if isinstance(constant, types.CodeType):
            yield constant
            yield from codes_in(constant)


def place_of(code):
    return code.co_filename, code.co_qualname, code.co_firstlineno


def make(fault):
    codes = {place_of(code): code for code in codes_in(fault.compiled()) if code.co_name == fault.function.name}
    loaded = [function for function in functions if place_of(function.__code__) in codes]
    if not loaded:
        raise LookupError(f"{fault.function.name} of {fault.path} is not loaded")
    for function in loaded:
        function.__code__ = codes[place_of(function.__code__)]


def serve_with(fault):
    gc.freeze()
    make(fault)
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
    send({})
    while "fault" not in (request := json.loads(requests.readline())):
        if "op" in request:
            send(reply_to(request))
        else:
            send(next(filter(is_changed, request["firstChanged"]), None))


def described(fault):
    place = {"file": names[fault.path], "function": fault.function.name, "line": fault.node.lineno}
    return {**place, "column": fault.node.col_offset, "change": fault.change(), "lines": fault.lines()}


signal.signal(signal.SIGALRM, time_out)
warnings.simplefilter("ignore")
send([described(fault) for fault in faults])
while line := requests.readline():
    request = json.loads(line)
    if "op" in request:
        send(reply_to(request))
    elif "record" in request:
        send(record(request["record"]))
    elif os.fork() == 0:
        serve_with(faults[request["fault"]])
        os._exit(0)
    elif os.wait()[1] == 0:
        send({})
    else:
        sys.exit(f"the process with this fault died: {described(faults[request['fault']])}")
