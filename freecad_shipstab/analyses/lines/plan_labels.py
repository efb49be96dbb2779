"""The lettering of one view: its caption and the lines of its grid."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from freecad_shipstab.analyses.lines.model import LineKind
from freecad_shipstab.analyses.lines.plan_layout import Placed
from freecad_shipstab.analyses.lines.plan_pens import BLUE
from freecad_shipstab.analyses.lines.plan_views import MIDSHIPS, MOST_NAMED, Rule
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.report.drawing import BLACK, Label
from freecad_shipstab.report.pages.lettering import LEGIBLE, text_width
from freecad_shipstab.report.pages.placing import Placer

SMALLER = (1.0, 0.8, 0.65)  # in turn, where there is no room


def label_grid(placed: Placed, placer: Placer, letter: float, caption: str) -> list[str]:
    """Returns the labels that found no room."""
    box, view, lost = placed.box, placed.view, []
    is_body = any(view.heads)
    x, across = ((box.left + box.right) / 2, "centre") if is_body else (box.left, "left")
    placer.add(
        Label(caption, x, box.top + (2.9 if is_body else 1.5) * letter, 1.3 * letter, across, bold=True)
    )
    for head, x, across in zip(view.heads, (box.left, box.right), ("left", "right"), strict=True):
        if head:
            placer.place(sizes(Label(head, x, box.top + 0.9 * letter, max(0.9 * letter, LEGIBLE), across)))

    heights = placed.on_paper([(0, rule.position) for rule in view.levels])[:, 1]
    size = _height_for(np.diff(heights) / 1.5, letter)
    spread = _spread(heights, 1.2 * size + 0.2 * letter)
    ranked = _by_rank(view.levels, spread if np.abs(spread - heights).max() < 0.8 * size else heights)
    missing = [rule for rule, _ in ranked]
    for x, across in ((box.left - letter, "right"), (box.right + letter, "left")):
        # Where they crowd, the right side takes first those that the left had no room for.
        for rule, y in sorted(ranked, key=lambda pair: not (_is_main(pair[0]) or pair[0] in missing)):
            label = Label(rule.datum or rule.label, x, y, size, across, "middle", colour=colour_of(rule.kind))
            if placer.place(sizes(label)) and rule in missing:
                missing.remove(rule)
    lost += [rule.datum or rule.label for rule in missing]

    places, top = placed.on_paper([(rule.position, 0) for rule in view.uprights])[:, 0], box.bottom - letter
    widths = np.array([text_width(rule.label or rule.datum, 1.0) + 0.9 for rule in view.uprights])
    size = _height_for(2 * np.diff(places) / (widths[1:] + widths[:-1]), letter, 0.0)
    turned = size < (0.9 if is_body else 0.62) * letter
    size = _height_for(np.diff(places) / 1.45, 0.8 * letter) if turned else size
    size = max(size, LEGIBLE)
    for rule, x in _by_rank(view.uprights, places):
        label = Label(rule.label or rule.datum, x, top, size, "centre", "top")
        if rule.datum and not is_body:
            height = 1.8 * letter if rule.datum == MIDSHIPS else letter
            placer.place([Label(rule.datum, x, top - 3.6 * letter, height, "centre", "middle")])
        if rule.label or is_body:
            label = replace(label, across="right", up="middle", angle=90.0) if turned else label
            lower = [] if turned else [replace(label, y=top - 1.4 * size)]
            lost += [] if placer.place([*sizes(label), *lower]) else [label.text]
    return lost


def _height_for(room: Floats, wanted: float, least: float = LEGIBLE) -> float:
    """One height for a row of labels, which most of them have room for."""
    return float(np.clip(np.quantile(room, 0.25) if len(room) else wanted, min(least, wanted), wanted))


def _spread(places: Floats, pitch: float) -> Floats:
    """Rising places, with those that crowd pushed apart evenly."""
    steps = pitch * np.arange(len(places), dtype=np.int64)
    slack = places - steps
    return steps + (np.maximum.accumulate(slack) + np.minimum.accumulate(slack[::-1])[::-1]) / 2


def _by_rank(rules: Sequence[Rule], places: Floats) -> list[tuple[Rule, float]]:
    """Datums first, and fractions last."""

    def rank(pair: tuple[Rule, float]) -> tuple[bool, bool, bool]:
        rule = pair[0]
        is_fifth = len(rules) > MOST_NAMED and rule.label.endswith(("0", "5"))
        return not _is_main(rule), not rule.label.isascii(), not is_fifth

    return sorted(zip(rules, places.tolist(), strict=True), key=rank)


def _is_main(rule: Rule) -> bool:
    return bool(rule.datum) or rule.kind is LineKind.DESIGN_WATERLINE


def sizes(label: Label) -> Iterator[Label]:
    heights = (max(share * label.height, LEGIBLE) for share in SMALLER)
    return (replace(label, height=height) for height in dict.fromkeys(heights))


def colour_of(kind: LineKind | None) -> str:
    return BLUE if kind is LineKind.DESIGN_WATERLINE else BLACK
