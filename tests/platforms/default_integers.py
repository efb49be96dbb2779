"""Finding arrays of NumPy's default integer, which has 32 bits in FreeCAD's bundles for Windows.

`default_typed` reads the source. `narrow_integers` imitates Windows, and so also finds the arrays whose
type shows only when they are made.
"""

import ast
import sys
from contextlib import ExitStack, contextmanager
from linecache import getline
from unittest.mock import patch

import numpy as np

# The arguments that decide the type of the result.
DECIDED_BY = {
    **dict.fromkeys(("array", "asarray", "repeat", "tile", "atleast_1d"), slice(0, 1)),
    "full": slice(1, 2),
    "where": slice(1, 3),
}
# The place of `dtype` among the arguments.
TYPE_AT = {"array": 1, "asarray": 1, "indices": 1, "full": 2, "cumsum": 2, "arange": 3}
ALWAYS_DEFAULT = {"int_", "uint", "long", "mgrid", "ogrid", "triu_indices", "tril_indices", "diag_indices"}


def default_typed(source):
    """The expressions that do, or may, make an array of the default integer."""
    nodes = list(ast.walk(ast.parse(source)))
    converted = {node.value for node in nodes if isinstance(node, ast.Attribute) and node.attr == "astype"}
    return [node for node in nodes if _is_default_typed(node) and node not in converted]


def _is_default_typed(node):
    if isinstance(node, ast.Attribute):
        return _numpy_name(node) in ALWAYS_DEFAULT
    if isinstance(node, ast.Subscript) and _numpy_name(node.value) in ("r_", "c_"):
        return _is_integer(node.slice)
    if not (isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute)):
        return False
    name = _numpy_name(node.func)
    types = [each.value for each in node.keywords if each.arg == "dtype"]
    positional = node.args if name or node.func.attr in ("astype", "view") else []
    if any(ast.unparse(each) in ("int", "'int'", "'l'") for each in (*types, *positional)):
        return True
    if types or len(node.args) > TYPE_AT.get(name, len(node.args)):
        return False
    if name == "arange":
        return not any(map(_is_float, node.args))
    if name == "indices" or node.func.attr == "cumsum":  # a running count of flags has the default type
        return True
    deciding = node.args[DECIDED_BY.get(name, slice(0))]
    return bool(deciding) and all(map(_is_integer, deciding))


def _numpy_name(node):
    is_numpy = isinstance(node, ast.Attribute) and getattr(node.value, "id", "") == "np"
    return node.attr if is_numpy else ""


def _is_float(node):
    match node:
        case ast.Constant(value):
            return isinstance(value, float)
        case ast.UnaryOp(_, operand):
            return _is_float(operand)
        case ast.BinOp(left, operator, right):
            return isinstance(operator, ast.Div) or _is_float(left) or _is_float(right)
    return False


def _is_integer(node):
    """Whether it is plainly one of Python's integers, or a list of them."""
    match node:
        case ast.Constant(value):
            return type(value) is int
        case ast.UnaryOp(ast.USub(), inner) | ast.Starred(inner) | ast.ListComp(inner):
            return _is_integer(inner)
        case ast.BinOp(left, operator, right):
            return not isinstance(operator, ast.Div) and _is_integer(left) and _is_integer(right)
        case ast.List(items) | ast.Tuple(items):
            return bool(items) and all(map(_is_integer, items))
        case ast.Slice(lower, upper, step):
            return not any(map(_is_float, (lower, upper, step)))
        case ast.Call(ast.Name(function)):
            return function in ("len", "int", "range")
    return False


@contextmanager
def narrow_integers():
    """ShipStab gets 32 bits wherever it leaves the type to NumPy. Yields the places where it did so."""
    places = set()

    def narrowed(name):
        make = getattr(np, name)

        def call(*arguments, **options):
            made, caller = make(*arguments, **options), sys._getframe(1)
            module = caller.f_globals.get("__name__", "")
            if not module.startswith("freecad_shipstab") or getattr(made, "dtype", None) != np.int64:
                return made
            # Compiled code, such as SciPy's, has no frame of its own.
            line = getline(caller.f_code.co_filename, caller.f_lineno)
            if f"np.{name}(" in line and _leaves_the_type(name, arguments, options):
                if ".astype(np.int64)" not in line:
                    places.add((module, caller.f_lineno))
                return made.astype(np.int32)
            return made

        return call

    with ExitStack() as stack:
        for name in {*DECIDED_BY, *TYPE_AT}:
            stack.enter_context(patch.object(np, name, narrowed(name)))
        yield places


def _leaves_the_type(name, arguments, options):
    given = [options["dtype"]] if "dtype" in options else arguments[TYPE_AT.get(name, len(arguments)) :][:1]
    if given and given[0] is not None:
        return given[0] is int
    return name in ("arange", "indices") or not _holds_64_bits(arguments[DECIDED_BY.get(name, slice(1))])


def _holds_64_bits(value):
    if isinstance(value, list | tuple):
        return any(map(_holds_64_bits, value))
    return getattr(value, "dtype", None) == np.int64
