"""Small operations on arrays of vectors, whose coordinates run along the last axis, and of counts."""

from __future__ import annotations

import numpy as np

from freecad_shipstab.geometry.mesh import Floats, Integers


def dots(first: Floats, second: Floats) -> Floats:
    return np.einsum("...i,...i->...", first, second)


def cross_2d(first: Floats, second: Floats) -> Floats:
    """Cross products in a plane: positive where the second vector points to the left of the first."""
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]


def lengths(vectors: Floats) -> Floats:
    return np.sqrt(dots(vectors, vectors))


def units(vectors: Floats) -> Floats:
    """Vectors of length one; a zero vector stays zero."""
    return vectors / np.maximum(lengths(vectors), 1e-150)[..., None]


def sums(labels: Integers, vectors: Floats) -> Floats:
    """The sum of the vectors that bear each label."""
    return np.column_stack([np.bincount(labels, column) for column in vectors.T])


def ranges(starts: Integers, counts: Integers) -> tuple[Integers, Integers]:
    """The members of many ranges in a row, after the number of the range that each belongs to."""
    owner = np.repeat(np.arange(len(counts), dtype=np.int64), counts)
    return owner, np.arange(len(owner), dtype=np.int64) + (
        starts - np.cumsum(counts, dtype=np.int64) + counts
    )[owner]


def meeting_spans(lows: Floats, highs: Floats) -> Integers:
    """The pairs of spans that overlap or touch, (k, 2): the lower number first, and in rising order."""
    order = np.argsort(lows, kind="stable")
    after = np.arange(1, len(order) + 1, dtype=np.int64)
    one, other = ranges(after, np.searchsorted(lows[order], highs[order], "right") - after)
    pairs = np.sort(np.column_stack([order[one], order[other]]), axis=1)
    return pairs[np.lexsort(pairs.T[::-1])]


def divided(breaks: Floats, counts: Integers | int) -> Floats:
    """The breaks, with the span from each to the next cut into its count of equal steps."""
    ends = np.append(0, np.cumsum(np.broadcast_to(counts, len(breaks) - 1), dtype=np.int64))
    return np.interp(np.arange(ends[-1] + 1, dtype=np.int64), ends, breaks)
