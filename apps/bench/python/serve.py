"""Runs the benchmark's Python entrants. Each line of input is a JSON request, and gets one line in answer."""

import base64
import json
import os
import sys
import timeit
import traceback

try:
    import numpy as np
    import scipy.linalg
    import scipy.sparse.linalg
except ImportError:
    sys.exit(1)

entrants = {}


def decode(value):
    """Turns the JSON forms of typed arrays, matrices and tensors into numpy arrays."""
    if "base64" in value:
        dtype = value["kind"].removesuffix("Array").lower()
        return np.frombuffer(base64.b64decode(value["base64"]), dtype).copy()
    if {"rows", "cols", "data"} == value.keys():
        return np.reshape(as_array(value["data"]), (value["rows"], value["cols"]), order="F")
    if {"shape", "data"} <= value.keys():
        return np.reshape(as_array(value["data"]), value["shape"])
    return value


def as_array(value):
    is_numbers = isinstance(value, list) and all(type(item) in (int, float) for item in value)
    return np.array(value, float) if is_numbers else value


def encode(value):
    if np.ndim(value) == 0:
        return value.item()
    if np.iscomplexobj(value):
        return {"re": value.real, "im": value.imag}
    dtype = "float32" if value.dtype == np.float32 else "float64"
    data = base64.b64encode(np.ascontiguousarray(value, dtype)).decode()
    return {"shape": value.shape, "data": {"kind": f"{dtype.title()}Array", "base64": data}}


def join_caller():
    """Moves to the core that the caller last ran on, since two cores of a shared host can differ in speed by a third."""
    if sys.platform == "linux" and os.environ.get("OMP_NUM_THREADS") == "1":
        with open(f"/proc/{os.getppid()}/stat") as stat:
            after_name = stat.read().rpartition(")")[2].split()
        os.sched_setaffinity(0, {int(after_name[36])})


def answer(request):
    if request["action"] == "define":
        scope = {"np": np, "scipy": scipy, **{name: as_array(v) for name, v in request["inputs"].items()}}
        exec(request["setup"], scope)
        entrants[request["id"]] = (scope, request["expression"], request["read"])
        return None
    scope, expression, read = entrants[request["id"]]
    if request["action"] == "time":
        join_caller()
        return 1000 * timeit.timeit(expression, number=request["times"], globals=scope)
    return eval(read, {**scope, "result": eval(expression, scope)})


print("ready", flush=True)
for line in sys.stdin:
    try:
        reply = json.dumps({"value": answer(json.loads(line, object_hook=decode))}, default=encode, allow_nan=False)
    except Exception:
        reply = json.dumps({"error": traceback.format_exc()})
    print(reply, flush=True)
