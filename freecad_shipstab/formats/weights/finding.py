"""Where the headings of weight lists stand in a sheet, and which columns each list takes."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from itertools import groupby, pairwise
from typing import NamedTuple

from freecad_shipstab.errors import InputError
from freecad_shipstab.formats.tables import numbered
from freecad_shipstab.formats.tables.cells import Cell, Cells, Grid
from freecad_shipstab.formats.tables.units import unit_of
from freecad_shipstab.formats.weights.headings import NUMERIC, is_figure, is_whole, is_wordy, meaning_of
from freecad_shipstab.formats.weights.provisos import is_removal
from freecad_shipstab.formats.weights.words import MASS_UNIT, folded, group_named, has
from freecad_shipstab.translation import tr

MOST_HEADING_ROWS = 3
_SAMPLE_ROWS = 12  # from the headings down, to tell blank columns and those of names
_MOST_PIECES = 8  # into which blank columns part the mass, the LCG and the VCG
_OVER_SEVERAL = r"плечи|координаты|центр|c\.?o?g|cent(?:re|er)s?|levers?|arms?|coordinates|position|extent"
_UNIT_ALONE = re.compile(rf"\W*(?:{MASS_UNIT})\W*")


class Heads(NamedTuple):
    """Rows `first` up to `end` and columns `left` up to `right`. `texts` are folded, one to a column."""

    first: int
    end: int
    left: int
    right: int
    texts: list[str]

    @property
    def meanings(self) -> list[str]:
        return list(map(meaning_of, self.texts))


def all_heads(rows: Grid) -> Iterator[Heads]:
    """In reading order."""
    taken: list[Heads] = []
    for first, row in enumerate(rows):
        if _names_columns(row):
            taken = [each for each in taken if first < each.end]
            for heads in _in_row(rows, first):
                if all(heads.right <= each.left or each.right <= heads.left for each in taken):
                    taken.append(heads)
                    yield heads


def no_headings(sheets: Iterable[Cells]) -> InputError:
    """Names the one column that is missing, if a row has the other two."""
    examples = {"mass": "Mass (t)", "lcg": "LCG (m)", "vcg": "VCG (m)"}
    for rows in map(numbered, sheets):
        for first, row in enumerate(rows):
            heads = _heads(rows, first, 0, len(row))
            found = [each.removeprefix("unit_") for each in heads.meanings] if heads else []
            if len(missing := [text for meaning, text in examples.items() if meaning not in found]) == 1:
                message = tr(
                    "Among the headings in row {row}, none is recognised as {name}. "
                    "Head that column “{heading}”, with its own unit."
                )
                name = missing[0].split()[0]
                return InputError(message.format(row=row[0].row + 1, name=name, heading=missing[0]))
    return InputError(
        tr(
            "No row of headings names the columns Mass, LCG and VCG (or Масса, X and Z). "
            "Put one above the weights, such as: Name, Mass (t), LCG (m), TCG (m), VCG (m)."
        )
    )


def _names_columns(row: list[Cell]) -> bool:
    """A title may mention a mass, but only headings have two cells that name columns, or stand over them."""
    texts = [cell.text for cell in row if cell.text and not is_figure(cell.text)]
    named = (text for text in map(folded, texts) if meaning_of(text) or has(_OVER_SEVERAL, text))
    return len(texts) > 1 and len(list(named)) > 1


def _in_row(rows: Grid, first: int) -> Iterator[Heads]:
    """Each list is the fewest pieces that name its mass and centre, with any neighbours of its own."""
    sample = rows[first : first + _SAMPLE_ROWS]
    pieces, cores = _pieces(sample), list[tuple[int, int, Heads]]()
    for last, (_, right) in enumerate(pieces):
        floor = max(cores[-1][1] + 1 if cores else 0, last - _MOST_PIECES)
        for start in range(last, floor - 1, -1):
            if (heads := _heads(rows, first, pieces[start][0], right)) and is_whole(heads.meanings):
                cores.append((start, last, heads))
                break
    floor = 0
    for (start, last, heads), ceiling in zip(
        cores, [*(core[0] for core in cores), len(pieces)][1:], strict=True
    ):
        while start > floor and (wider := _widened(rows, heads, *pieces[start - 1])):
            start, heads = start - 1, wider
        while last + 1 < ceiling and (wider := _widened(rows, heads, *pieces[last + 1])):
            last, heads = last + 1, wider
        floor = last + 1
        # Further down, the titles of groups may stand to its left, and a stray separator shifts cells right.
        left = heads.left if start or any(cell.text for cell in sample[0][: heads.left]) else 0
        right = heads.right + (heads.right < len(sample[0]) and not sample[0][heads.right].text)
        texts = [""] * (heads.left - left) + heads.texts + [""] * (right - heads.right)
        yield from _parted(heads._replace(left=left, right=right, texts=texts))


def _pieces(sample: Grid) -> list[tuple[int, int]]:
    """The runs of columns between blank ones, and between particulars that stand in the row of headings."""
    is_used = [any(cell.text for cell in column) for column in zip(*sample, strict=True)]
    top = [*(folded(cell.text) for cell in sample[0]), ""]
    for column in (column for column, text in enumerate(top) if is_figure(text)):
        is_used[column] = False
        if column and not meaning_of(top[column - 1]):
            is_used[column - 1] = False
        if _UNIT_ALONE.fullmatch(top[column + 1]) or unit_of(top[column + 1]):
            is_used[column + 1] = False
    runs = (list(run) for is_piece, run in groupby(range(len(is_used)), is_used.__getitem__) if is_piece)
    return [(run[0], run[-1] + 1) for run in runs]


def _heads(rows: Grid, first: int, left: int, right: int) -> Heads | None:
    lines: list[list[str]] = []
    for row in rows[first : first + MOST_HEADING_ROWS]:
        line = [folded(cell.text) for cell in row[left:right]]
        texts = list(filter(None, line))
        # A lone text in a lower row is the title of a group, unless it is a unit.
        is_unit = lines and len(texts) == 1 and _UNIT_ALONE.fullmatch(texts[0])
        is_title = (
            lines and len(texts) == 2 and (group_named(texts[0]) or is_removal(texts[0]))
        )  # with a remark
        if is_title or any(map(is_figure, texts)) or not (len(texts) > 1 or is_unit):
            break
        lines.append(line)
    if not lines or not _names_columns(rows[first][left:right]):
        return None
    return Heads(first, first + len(lines), left, right, _stacked(lines))


def _stacked(lines: list[list[str]]) -> list[str]:
    """A merged heading covers the empty cells to its right, as far as there are headings under them."""
    for upper, lower in pairwise(lines):
        for column in range(1, len(upper)):
            is_of_its_own = _UNIT_ALONE.fullmatch(lower[column - 1]) and meaning_of(lower[column])
            if not upper[column] and lower[column - 1] and lower[column] and not is_of_its_own:
                is_single = meaning_of(upper[column - 1]) in NUMERIC and meaning_of(lower[column]) in NUMERIC
                upper[column] = "" if is_single and not meaning_of(lower[column - 1]) else upper[column - 1]
    return [" ".join(filter(None, parts)) for parts in zip(*lines, strict=True)]


def _widened(rows: Grid, heads: Heads, left: int, right: int) -> Heads | None:
    """With the piece beyond a blank column, unless that is a table of its own."""
    wider = _heads(rows, heads.first, min(left, heads.left), max(right, heads.right))
    if wider is None or wider.end != heads.end:
        return None
    body, own = rows[heads.end : heads.first + _SAMPLE_ROWS], heads.meanings
    added = wider.meanings[left - wider.left : right - wider.left]
    if set(added) & set(own) & set(NUMERIC):
        return None
    if not any(is_wordy(body, column) for column in range(heads.left, heads.right)):
        return wider if left < heads.left or added[0] else None
    labels = [meaning for column, meaning in enumerate(added, left) if is_wordy(body, column)]
    is_remark = len(added) == 1 and wider.texts[left - wider.left]
    return wider if is_remark or (added[0] and set(labels) <= {"group"}) else None


def _parted(heads: Heads) -> Iterator[Heads]:
    """Lists that touch are told apart where the headings begin again."""
    meanings, start = heads.meanings, 0
    for column, meaning in enumerate(meanings):
        before = meanings[start:column]
        is_again = meaning in before and meaning != "moment" if meaning else False
        is_again = is_again or (meaning in ("name", "item") and bool({"name", "item"} & set(before)))
        if is_again and is_whole(before) and is_whole(meanings[column:]):
            yield heads._replace(
                left=heads.left + start, right=heads.left + column, texts=heads.texts[start:column]
            )
            start = column
    yield heads._replace(left=heads.left + start, texts=heads.texts[start:])
