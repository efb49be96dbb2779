"""A fingerprint of all that goes into a result, by which a kept one is known to be current."""

from __future__ import annotations

import ast
import hashlib
from collections.abc import Iterator, Mapping, Set
from dataclasses import fields, is_dataclass
from enum import Enum
from functools import cached_property
from numbers import Real
from typing import Any

import numpy as np

from freecad_shipstab.hull.hull import Hull
from freecad_shipstab.statics.hull_top import is_top_undecided, undecided_wells
from freecad_shipstab.statics.loading import Loading
from freecad_shipstab.statics.ship import Ship

# Numbers lose their last digits on the way through millimetres and a saved file.
DECIMALS = 9


def digest_of(*things: object) -> str:
    """Of numbers, texts, arrays, collections and records. What they only cache does not count."""
    return _digest(things, {}).hex()


def _digest(thing: object, known: dict[int, tuple[object, bytes]]) -> bytes:
    """`known` holds each thing with its digest, so that its id is not given to another."""
    if id(thing) not in known:
        known[id(thing)] = thing, b""  # for a part that refers back to its whole
        known[id(thing)] = thing, hashlib.sha256(b"\0".join(_parts(thing, known))).digest()
    return known[id(thing)][1]


def _parts(thing: Any, known: dict[int, tuple[object, bytes]]) -> Iterator[bytes]:
    if isinstance(thing, Real | np.bool_):
        yield repr(round(float(thing), DECIMALS) + 0.0).encode()
    elif thing is None or isinstance(thing, str | bytes | Enum):
        yield ascii(thing.value if isinstance(thing, Enum) else thing).encode()
    elif isinstance(thing, np.ndarray) and thing.dtype.kind in "biuf":
        yield from (repr(thing.shape).encode(), (thing.astype(float).round(DECIMALS) + 0.0).tobytes())
    elif isinstance(thing, Mapping | Set):
        members = thing.items() if isinstance(thing, Mapping) else thing
        yield from (b"{", *sorted(_digest(each, known) for each in members))
    elif isinstance(thing, list | tuple | np.ndarray):
        yield from (b"[", *(_digest(each, known) for each in thing))
    elif isinstance(thing, ast.AST):
        yield ast.unparse(thing).encode()  # a dump differs between versions of Python
    else:
        yield from (type(thing).__qualname__.encode(), _digest(_state(thing), known))


def _state(thing: Any) -> dict[str, object]:
    if is_dataclass(thing):
        state = {each.name: getattr(thing, each.name) for each in fields(thing) if each.init}
        if isinstance(thing, Loading):
            del state["doubts"]  # in the language of the moment
        if isinstance(thing, Ship) and not is_top_undecided(thing):
            del state["hull_top"]  # a gunwale among the openings tells it
        if isinstance(thing, Ship) and (wells := undecided_wells(thing)):
            state["undecided_wells"] = wells
        if isinstance(thing, Hull):
            del state["is_lofted"]  # it acts through `hull_top`
            del state["km_error"]  # it changes no figure, and format 1 has none
            del state["wells"], state["drawn"]  # the mesh and the rims among the openings tell them
        # A hull's remarks are in the language in which it was last computed, and change no figure.
        return state | {"repairs": (), "warnings": ()} if isinstance(thing, Hull) else state
    if callable(thing) and hasattr(thing, "__qualname__"):
        raise TypeError(f"A slow result cannot tell whether the function {thing.__qualname__} has changed.")
    names = (
        name for name in vars(thing) if not isinstance(getattr(type(thing), name, None), cached_property)
    )
    return {name: getattr(thing, name) for name in names}
