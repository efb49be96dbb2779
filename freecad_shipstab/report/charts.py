"""Charts drawn with Matplotlib, for the window and the report alike."""

from __future__ import annotations

import io
import textwrap
import unicodedata
from typing import Any

import numpy as np
from matplotlib import rc_context
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from matplotlib.ticker import MaxNLocator, ScalarFormatter

from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.quantities import Kind
from freecad_shipstab.report.chart_spots import clear_places
from freecad_shipstab.report.chart_text import quietly, shortened
from freecad_shipstab.report.convention import Convention
from freecad_shipstab.report.mark_labels import place_labels
from freecad_shipstab.report.sheet import Chart, Plot, Series, Style
from freecad_shipstab.translation import numeral

# Told apart by colour-blind readers too; the dashes do it in print.
COLOURS = ("#1f5fa8", "#d9730d", "#00876c", "#8e4a9e", "#555555")
BAND_COLOURS = ("#d9730d", "#00876c", "#8e4a9e", "#c9a400", "#555555")
NUMBERED_COLOURS = (*COLOURS, "#a08000", "#2a9dc4", "#c4508c")
LIMIT_COLOURS = ("#c0392b", "#222222", "#1f5fa8", "#8e4a9e")
DASHES = ("-", "--", "-.", ":", "-")
INK = "#222222"
FONT_SIZE = 9
PAGE_WIDTH = 9.4
MARK_OFFSET = (5, 4)
MOST_HEELS = 13
LEGEND_WIDTH = 26  # in characters, beside a plot
LONGEST_TEXT, LONGEST_NAME = 100, 48  # in characters: across the whole chart, and at a point


def draw(chart: Chart, convention: Convention, figure: Figure) -> None:
    figure.clear()
    figure.set_layout_engine("constrained")
    shared = all(plot.y == chart.plots[0].y and not plot.to_scale for plot in chart.plots)
    widths = {"width_ratios": [plot.width for plot in chart.plots]}
    row = figure.subplots(1, len(chart.plots), sharey=shared, squeeze=False, gridspec_kw=widths)[0]
    for axes, plot in zip(row, chart.plots, strict=True):
        _draw_plot(axes, plot, convention, len(row))
        if axes is row[0] or not shared:
            axes.set_ylabel(_plain(convention.titled(plot.y.label, plot.y.kind)), fontsize=FONT_SIZE)


def chart_as_svg(chart: Chart, convention: Convention) -> str:
    figure = Figure(figsize=(PAGE_WIDTH, 2.9 if chart.plots[0].to_scale else 4.2))
    stream = io.StringIO()
    with rc_context({"svg.fonttype": "none", "svg.hashsalt": "shipstab"}), quietly():
        draw(chart, convention, figure)
        figure.savefig(stream, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
    text = stream.getvalue()
    return text[text.index("<svg") :]


class _Numerals(ScalarFormatter):
    def __call__(self, x: float, pos: int | None = None) -> str:
        return numeral(super().__call__(x, pos))


class _Heels(MaxNLocator):
    """No more ticks than the plot is wide enough for."""

    def __call__(self) -> Any:
        axis: Any = self.axis
        count = min(max(axis.get_tick_space(), 3), MOST_HEELS)
        self.set_params(nbins=count, steps=[1, 3, 5, 10] if count > 6 else [1, 2, 3, 5, 10])
        return super().__call__()


def _plain(text: str) -> str:
    """Dollar signs would start a formula."""
    return text.replace("$", r"\$")


def _wrapped(label: str) -> str:
    """Chinese and Japanese letters are twice as wide."""
    is_wide = any(unicodedata.east_asian_width(each) == "W" for each in label)
    return textwrap.fill(shortened(label, LONGEST_TEXT), LEGEND_WIDTH // (1 + is_wide))


def _draw_plot(axes: Any, plot: Plot, convention: Convention, count: int) -> None:
    legend, spots, longest = {}, [], max(LONGEST_TEXT // count, LONGEST_NAME)
    for index, series in enumerate(plot.series):
        x = convention.shown(plot.x.kind, np.array(series.x, dtype=float))
        y = convention.shown(plot.y.kind, np.array(series.y, dtype=float))
        turn = sum(other.style is series.style for other in plot.series[:index])
        artist = _draw_series(axes, series, x, y, turn)
        if artist is not None and series.label:
            legend[series.label] = artist
        if series.style is Style.SPOT:
            spots.append((shortened(series.label.replace("\n", " "), LONGEST_NAME), x[0], y[0]))
    for spot, options in zip(spots, clear_places(axes, spots), strict=True):
        _annotate(
            axes, *spot, INK, bbox={"facecolor": "white", "linewidth": 0, "pad": 0.6, "alpha": 0.7}, **options
        )

    axes.set_title(_plain(shortened(plot.title, longest)), fontsize=FONT_SIZE)
    axes.set_xlabel(_plain(convention.titled(plot.x.label, plot.x.kind)), fontsize=FONT_SIZE)
    axes.tick_params(labelsize=FONT_SIZE - 1)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(_Numerals())
    axes.ticklabel_format(useOffset=False, scilimits=(-5, 6))
    axes.grid(color="#dddddd", linewidth=0.6)
    axes.set_axisbelow(True)
    if count > 2:
        axes.xaxis.set_major_locator(MaxNLocator(2, steps=[1, 2, 2.5, 5, 10]))
    if plot.x.kind is Kind.ANGLE:
        axes.xaxis.set_major_locator(_Heels())
        axes.margins(x=0, y=0.12)
        axes.axhline(0, color=INK, linewidth=0.8)
    if any(series.style is Style.FAMILY for series in plot.series):
        axes.margins(x=0.07)
    if plot.to_scale:
        # A profile beside a section would have its axis stretched far under her keel.
        is_low = count > 1 and plot.x.kind is Kind.X
        axes.set_aspect("equal", adjustable="box" if is_low else "datalim")
        if is_low:
            axes.set_ymargin(0.5)
    # Sections are seen from astern, with starboard on the right.
    if plot.x.kind is Kind.Y and convention.step(Kind.Y) > 0:
        axes.invert_xaxis()
    _keep_from_magnifying_noise(axes)
    # Within the plot a legend would hide some of the shading, which Matplotlib does not avoid.
    is_beside = count == 1 and plot.x.kind is Kind.ANGLE and len(legend) > 3
    is_beside = is_beside and any(series.style in (Style.AREA, Style.BAND) for series in plot.series)
    is_beside |= count == 1 and any(series.style is Style.LIMIT for series in plot.series)
    labels = [_wrapped(each) if is_beside else shortened(each, longest) for each in legend if len(legend) > 1]
    marks = [text for text in axes.texts if text.xyann == MARK_OFFSET and plot.x.kind is Kind.ANGLE]
    corner = place_labels(axes, marks, [] if is_beside else labels)
    if labels:
        beside = {"loc": "upper left", "bbox_to_anchor": (1, 1), "frameon": False}
        place = beside if is_beside else {"loc": corner}
        shown = axes.legend(
            legend.values(), [" "] * len(legend), fontsize=FONT_SIZE - 1, framealpha=0.85, **place
        )
        # Set afterwards, since a legend drops labels that start with an underscore.
        for text, label in zip(shown.get_texts(), labels, strict=True):
            text.set_text(_plain(label))


def _draw_series(axes: Any, series: Series, x: Floats, y: Floats, turn: int) -> Any:
    """The artist that stands for the series in a legend, if it belongs there."""
    colour = COLOURS[turn % len(COLOURS)]
    lone = "o" if np.isfinite(x + y).sum() == 1 else ""
    match series.style:
        case Style.CURVE:
            return axes.plot(
                x, y, color=colour, linestyle=DASHES[turn % len(DASHES)], linewidth=1.6, marker=lone
            )[0]
        case Style.NUMBERED:
            tint = NUMBERED_COLOURS[turn % len(NUMBERED_COLOURS)]
            _label_family_member(axes, series.label.partition(" ")[0], x, y, tint, turn)
            return axes.plot(x, y, color=tint, linewidth=0.8, marker=lone, markersize=3)[0]
        case Style.LIMIT:
            look = {
                "color": LIMIT_COLOURS[turn % len(LIMIT_COLOURS)],
                "linestyle": DASHES[turn % len(DASHES)],
            }
            return axes.plot(x, y, linewidth=2.2, marker=lone, zorder=4, **look)[0]
        case Style.SPOT:
            axes.plot(x, y, "D", color=INK, markerfacecolor="white", markersize=5, zorder=7)
        case Style.GUIDE:
            return axes.plot(x, y, color="#666666", linestyle=DASHES[1 + turn % 3], linewidth=0.9)[0]
        case Style.AREA:
            return axes.fill_between(x, y, color=colour, alpha=0.22, linewidth=0)
        case Style.BAND:
            # Not in the colour of the first curve, which bounds it.
            tint = BAND_COLOURS[turn % len(BAND_COLOURS)]
            return axes.fill(x, y, color=tint, alpha=0.25, linewidth=0)[0]
        case Style.SAFE:
            return axes.fill(x, y, color=COLOURS[2], alpha=0.16, linewidth=0)[0]
        case Style.NOTE:
            _annotate(axes, series.label, x[0], y[0], INK, xytext=(0, 0), ha="center", va="center")
        case Style.DOTS:
            axes.plot(x, y, "o", color=colour, markersize=3)
        case Style.FAMILY:
            axes.plot(x, y, color=colour, linewidth=1.3, marker=lone)
            _label_family_member(axes, series.label, x, y, colour, turn)
        case Style.MARK:
            axes.plot(x, y, "o", color="#c0392b", markersize=4.5, zorder=5, clip_on=False)
            _annotate(axes, shortened(series.label, LONGEST_NAME), x[0], y[0], INK, xytext=MARK_OFFSET)
        case Style.WATER:
            axes.plot(x, y, color=COLOURS[0], linewidth=1.4, zorder=3)
        case Style.HULL:
            axes.plot(x, y, color=INK, linewidth=0.9)
        case Style.FLOODED:
            rings = np.split(np.column_stack([x, y]), np.flatnonzero(np.isnan(x)))
            outline = Path.make_compound_path(*(Path(ring[np.isfinite(ring[:, 0])]) for ring in rings))
            axes.add_patch(PathPatch(outline, facecolor="#d9730d55", edgecolor="#d9730d", linewidth=0.8))
    return None


def _label_family_member(axes: Any, label: str, x: Floats, y: Floats, colour: Any, turn: int) -> None:
    """On the curve itself, at places that differ from one to the next, since the curves run close."""
    known = np.isfinite(x + y)
    if label and known.any():
        place = x[known].min() + np.ptp(x[known]) * (0.04 + 0.92 * (turn * 0.382 % 1))
        order = x[known].argsort()
        height = float(np.interp(place, x[known][order], y[known][order]))
        backing = {"facecolor": "white", "edgecolor": "none", "pad": 0.6}
        _annotate(axes, label, place, height, colour, xytext=(0, 0), ha="center", va="center", bbox=backing)


def _annotate(axes: Any, label: str, x: float, y: float, colour: Any, **options: Any) -> None:
    note = axes.annotate(
        _plain(shortened(label, LONGEST_TEXT)),
        (x, y),
        textcoords="offset points",
        fontsize=FONT_SIZE - 1,
        color=colour,
        zorder=6,
        **options,
    )
    note.set_in_layout(False)


def _keep_from_magnifying_noise(axes: Any) -> None:
    """A constant, such as a box's LCB, would otherwise fill the plot with its rounding errors."""
    low, high = axes.dataLim.intervalx
    if np.isfinite(low + high) and high - low < 1e-4 * max(abs(low), abs(high), 1e-3):
        half = max(0.1 * abs(high), 0.1)
        axes.set_xlim(low - half, high + half)
