"""Points and stations that lie where the rest of the table does not lead."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence

import numpy as np

from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.geometry.polylines import distances
from freecad_shipstab.hull.offsets import Offsets
from freecad_shipstab.translation import tr

FAR = 0.06  # of the size of a section
LONE = 4.0  # times as far off as any other point, or as long as any other space
_SAMPLE = 40


def wrong_heights(sections: Sequence[Floats]) -> Iterator[tuple[int, int, float]]:
    """Where most stations share their heights: the station and point that differ in one, and its due."""
    heights = [tuple(np.sort(points[:, 1])) for points in sections]
    usual, count = Counter(heights).most_common(1)[0]
    if count < max(3, 0.6 * len(sections)) or len(set(usual)) < 4:
        return
    for number, (own, points) in enumerate(zip(heights, sections, strict=True)):
        extra, missing = list(Counter(own) - Counter(usual)), list(Counter(usual) - Counter(own))
        if len(own) != len(usual) or len(extra) != 1 or len(missing) != 1:
            continue
        typed, due = extra[0], missing[0]
        # A keel may rise, and a sheer may sweep.
        if (due == usual[0] and typed < usual[1]) or (due == usual[-1] and typed > usual[-2]):
            continue
        rest = points[points[:, 1] != typed]
        rest = rest[np.argsort(rest[:, 1], kind="stable")]
        rows = np.flatnonzero(points[:, 1] == typed)
        at_typed, at_due = (np.abs(points[rows, 0] - np.interp(z, *rest.T[::-1])) for z in (typed, due))
        best = int(at_due.argmin() if np.ptp(at_typed) == 0 else at_typed.argmax())
        # A point that was taken at another height on purpose fits the section there.
        if len(rows) > 1 or not usual[0] <= typed <= usual[-1] or at_due[best] < at_typed[best] / 2:
            yield number, int(rows[best]), float(due)


def stray_points(sections: Sequence[Floats], size: float) -> Iterator[tuple[int, int]]:
    """The station and point that alone lie far off their own section and those beside it."""
    for number, points in enumerate(sections):
        near = [sections[other] for other in (number - 1, number + 1) if 0 <= other < len(sections)]
        near = [other for other in near if len(other) > 1]
        if len(points) < 7 or not near:
            continue
        steps = np.linalg.norm(np.diff(points, axis=0), axis=1)
        chords = np.linalg.norm(points[2:] - points[:-2], axis=1)
        detours = np.concatenate([steps[:1], steps[:-1] + steps[1:] - chords, steps[-1:]])
        rows = np.union1d(
            np.argsort(detours)[-4:], np.arange(0, len(points), len(points) // _SAMPLE + 1, dtype=np.int64)
        )
        off = np.min([distances(points[rows], [other]) for other in near], axis=0)
        second, first = np.sort(off)[-2:]
        point = int(rows[off.argmax()])
        # A stem, a forecastle or a skeg ends a section far from its neighbours' ends, but not that far.
        least = (8 if point in (0, len(points) - 1) else 1) * FAR * size
        own = distances(points[[point]], [np.delete(points, point, axis=0)])[0]
        if min(first, own) > least and first > LONE * second:
            yield number, point


def stray_stations(offsets: Offsets) -> list[str]:
    """An end station far beyond the others, unless a parallel body leads to it."""
    warnings = []
    sections = [section for section in offsets.sections if section.pieces]
    for ordered in (sections, sections[::-1]) if len(sections) > 5 else ():
        gaps = np.abs(np.diff([section.x for section in ordered]))
        end, inner = (np.vstack([piece.points for piece in one.pieces]) for one in ordered[:2])
        is_parallel = np.allclose(np.ptp(end, axis=0), np.ptp(inner, axis=0), rtol=0.02)
        if gaps[0] > LONE * gaps[1:-1].max() and gaps[0] > 0.25 * gaps[1:].sum() and not is_parallel:
            message = tr(
                "The station at x = {x:g}{place} is out of line: it lies {gap:g} from the next, and the "
                "others are about {usual:g} apart. It was used as it stands. Check its position, or add "
                "stations between."
            )
            place = "".join(f" ({place})" for place in ordered[0].pieces[0].places[:1] if place)
            warnings.append(message.format(x=ordered[0].x, place=place, gap=gaps[0], usual=np.median(gaps)))
    return warnings
