"""How fair a ship's surfaces are, as measures and ranks. There is no pass mark."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.mesh import Floats, Mesh
from freecad_shipstab.hull.fairness.combs import Comb, combs_on
from freecad_shipstab.hull.fairness.curvature import plate_strain
from freecad_shipstab.hull.fairness.faces import Face, Sampled, facing_like, size_of
from freecad_shipstab.hull.fairness.net_dents import with_net_dents
from freecad_shipstab.hull.fairness.seams import CREASE, Seam, seams_of
from freecad_shipstab.hull.fairness.spots import MOST_SPOTS, Spot, SpotKind, unfair_spots
from freecad_shipstab.hull.form.form import HullForm
from freecad_shipstab.quantities import Kind
from freecad_shipstab.report.sheet import Chart, Column, Plot, Series, Sheet, Style, Table, Value
from freecad_shipstab.translation import tr

FAMILIES = ("stations", "waterlines", "buttocks", "diagonals")
MOST_LINES = 100
SPOTS_IN_CHART = 8
DECLARED_CREASE = 2.0  # degrees: a net's crease that stays flatter joins parts that should be tangent
STEP_FACE = 0.01  # of her size: two such creases within this are a step, and meant
STRAINS = (1e-5, 1e-4, 1e-3, 1e-2)  # the first is as good as none


@dataclass(frozen=True, eq=False)
class ShipSurfaces:
    """In metres in the ship frame. The closed `mesh` tells which side of each face is out."""

    faces: tuple[Face, ...]
    mesh: Mesh
    is_editable: bool = False
    warnings: tuple[str, ...] = ()
    forms: tuple[HullForm, ...] = ()  # her nets, where these stand in the ship frame


@dataclass(frozen=True, eq=False)
class Fairness:
    samples: tuple[Sampled, ...]
    seams: tuple[Seam, ...]
    spots: tuple[Spot, ...]
    size: float
    crease: float
    warnings: tuple[str, ...]

    @property
    def areas(self) -> Floats:
        return np.concatenate([each.areas * each.local.regular for each in self.samples])

    @property
    def gaussian(self) -> Floats:
        return np.nan_to_num(np.concatenate([each.local.gaussian for each in self.samples]))

    @property
    def mean(self) -> Floats:
        return np.nan_to_num(np.concatenate([each.local.mean for each in self.samples]))

    @property
    def usual_plate(self) -> float:
        """A width of plate in proportion to her."""
        return float(f"{self.size / 50:.1g}")

    def share_within(self, strain: float, width: float) -> float:
        """Of the area: what plates of this width can cover with no more than this strain."""
        if not width > 0:
            raise InputError(tr("The plate width must be greater than zero."))
        return float(np.average(plate_strain(self.gaussian, width) <= strain, weights=self.areas))

    def combs(self, family: str, count: float) -> list[Comb]:
        """On evenly spaced planes. Buttocks and diagonals have so many on each side."""
        if not 1 <= count <= MOST_LINES or count != int(count):
            message = tr("The number of lines must be a whole number from 1 to {most}.")
            raise InputError(message.format(most=MOST_LINES))
        points = np.vstack([each.local.points for each in self.samples])
        shares, combs = (np.arange(count, dtype=np.int64) + 0.5) / count, []
        for side in (1.0, -1.0) if family in FAMILIES[2:] else (0.0,):
            # Diagonals fall outboard at 45°, so they cross the bilge about squarely.
            normal = np.array(
                [(1, 0, 0), (0, 0, 1), (0, side, 0), (0, side, 1)][FAMILIES.index(family)], float
            )
            normal /= np.linalg.norm(normal)
            heights = points[points[:, 1] * side >= 0] @ normal
            for level in heights.min() + shares * np.ptp(heights) if len(heights) else ():
                found = combs_on(self.samples, normal, level, self.size)
                combs += [comb for comb in found if comb.points[:, 1].mean() * side >= 0]
        return combs


def fairness_of(surfaces: ShipSurfaces) -> Fairness:
    faces = facing_like(surfaces.faces, surfaces.mesh)
    size, crease = size_of(faces), DECLARED_CREASE if surfaces.is_editable else CREASE
    seams, spots = spots_of(faces, surfaces.forms, surfaces.is_editable)
    samples = [each for face in faces if (each := Sampled.of(face, size)).local.regular.any()]
    samples += _other_half(samples, surfaces.mesh)
    return Fairness(tuple(samples), tuple(seams), tuple(spots), size, crease, surfaces.warnings)


def spots_of(
    faces: Sequence[Face], forms: Sequence[HullForm], is_editable: bool
) -> tuple[list[Seam], list[Spot]]:
    """Her seams, and her unfair spots from the worst down."""
    seams = seams_of(faces, DECLARED_CREASE if is_editable else CREASE)
    if is_editable:
        breaks, reach = [seam for seam in seams if seam.is_break], STEP_FACE * size_of(faces)
        steps = [seam for seam in breaks if any(_run_together(seam, other, reach) for other in breaks)]
        seams = [replace(seam, is_crease=True) if seam in steps else seam for seam in seams]
    return seams, with_net_dents(unfair_spots(faces, MOST_SPOTS, seams), forms)


def _run_together(seam: Seam, other: Seam, reach: float) -> bool:
    """As the two creases of a step do, where they go on up her side."""
    apart = np.linalg.norm(seam.points[:, None] - other.points, axis=2).min(axis=1)
    return seam is not other and bool(np.median(apart) < reach)


def _other_half(samples: Sequence[Sampled], mesh: Mesh) -> list[Sampled]:
    """The mirror image, if only half of her was drawn."""
    starboard, port = mesh.bounds[:, 1]
    if np.ptp(np.concatenate([each.local.points[:, 1] for each in samples])) > 0.75 * (port - starboard):
        return []
    mirrored = []
    for each in samples:
        net = each.face.patch.net * [1, -1, 1] + [0, starboard + port, 0]
        face = Face(replace(each.face.patch, net=net), each.face.trims, -each.face.outward)
        mirrored.append(Sampled(face, each.parameters, each.triangles[:, ::-1], face.at(each.parameters)))
    return mirrored


def kind_name(kind: SpotKind) -> str:
    return {
        SpotKind.DENT: tr("dent"),
        SpotKind.BUMP: tr("bump"),
        SpotKind.RIPPLE: tr("ripple"),
        SpotKind.BREAK: tr("tangent break"),
        SpotKind.GAP: tr("gap"),
    }[kind]


def fairness_sheet(found: Fairness, plate_width: float) -> Sheet:
    shares = [100 * found.share_within(strain, plate_width) for strain in STRAINS]
    headline = tr("No unfair spot was found.")
    if found.spots:
        message = tr("The worst spot is a {kind} of severity {slope:.2f}°.")
        headline = message.format(kind=kind_name(found.spots[0].kind), slope=found.spots[0].slope)
    headline += " " + tr("{share:.0f} % of the area is developable.").format(share=shares[0])
    plates = Table(
        tr("Developability"),
        [
            Column(tr("Plate width"), Kind.LENGTH),
            Column(tr("Strain up to"), Kind.PERCENT),
            Column(tr("Share of the area"), Kind.PERCENT),
        ],
        [[plate_width, 100 * strain, share] for strain, share in zip(STRAINS, shares, strict=True)],
        note=tr(
            "The strain is how far a flat strip's middle must stretch or shrink against its edges to lie on "
            "the hull. The first row counts as developable."
        ),
    )
    tables = [_spot_table(found.spots), _seam_table(found), plates]
    return Sheet(headline, tables, [_chart(found)], found.warnings)


def _chart(found: Fairness) -> Chart:
    """The worst spots by their ranks, on her profile and buttocks."""
    curves = [comb.points for comb in found.combs("buttocks", 4) if comb.points[:, 1].mean() > 0]
    x, _, z = np.vstack([piece for curve in (*curves, *_rims(found)) for piece in (curve, [[np.nan] * 3])]).T
    series = [Series.of("", x, z, Style.FAMILY)]
    for rank, spot in enumerate(found.spots[:SPOTS_IN_CHART], 1):
        series.append(Series.of(str(rank), spot.point[0], spot.point[2], Style.MARK))
    return Chart(
        tr("Unfair spots"), [Plot(Column("x", Kind.X), Column("z", Kind.LENGTH), series, to_scale=True)]
    )


def _rims(found: Fairness) -> list[Floats]:
    return [each.face.at(curve).points for each in found.samples for curve in each.face.bounds]


def _place() -> list[Column]:
    return [Column("x", Kind.X), Column("y", Kind.Y), Column("z", Kind.LENGTH)]


def _spot_table(spots: Sequence[Spot]) -> Table:
    columns = [Column(tr("No."), Kind.COUNT), Column(tr("Kind"), Kind.TEXT), *_place()]
    columns += [
        Column(tr("Severity"), Kind.ANGLE),
        Column(tr("Depth or gap"), Kind.THICKNESS),
        Column(tr("Length"), Kind.LENGTH),
    ]
    rows = [
        [rank, kind_name(spot.kind), *spot.point.tolist(), spot.slope, spot.depth, spot.length]
        for rank, spot in enumerate(spots, 1)
    ]
    note = tr(
        "Severity is about the tilt against a fair surface. Depths are rough. Mirror images are left out."
    )
    return Table(tr("Unfair spots"), columns, rows, note=note)


def _seam_table(found: Fairness) -> Table:
    columns = [Column(tr("Kind"), Kind.TEXT), *_place(), Column(tr("Length"), Kind.LENGTH)]
    columns += [Column(tr("Widest gap"), Kind.THICKNESS), Column(tr("Greatest angle"), Kind.ANGLE)]
    rows: list[list[Value]] = []
    for seam in sorted(
        found.seams, key=lambda seam: (not seam.is_open, not seam.is_break, -seam.angles.max())
    ):
        kind = tr("crease") if seam.is_crease else tr("tangent break") if seam.is_break else tr("smooth")
        name = tr("{kind}, with a gap").format(kind=kind) if seam.is_open else kind
        middle = seam.points[len(seam.points) // 2].tolist()
        rows.append([name, *middle, seam.length, float(seam.gaps.max()), float(seam.angles.max())])
    note = tr("Each is placed by its middle. A seam that reaches {angle:g}° anywhere is taken to be meant.")
    return Table(tr("Seams"), columns, rows, note=note.format(angle=found.crease))
