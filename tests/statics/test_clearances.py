from dataclasses import replace

import numpy as np
import pytest

from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.planes import Planes
from freecad_shipstab.rules.catalogue import check
from freecad_shipstab.statics.clearances import clearances, deck_immersion_angles, flooding_angles, freeboard
from freecad_shipstab.statics.curves.immersion import immersion_curves
from freecad_shipstab.statics.load_lines import LoadLines, load_line_marks, overload_warnings
from freecad_shipstab.statics.loaded_ship import LoadedShip
from freecad_shipstab.statics.loading import Loading
from freecad_shipstab.statics.openings import DeckEdge, Opening
from freecad_shipstab.statics.outfit import Outfit
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.statics.survey.draft_marks import DraftMark, readings
from tests.ships import barge, catamaran_mesh, lopsided_mesh, ship_of, wall_sided_area

LADEN = Loading(10250, 50, 0, 7)


def fitted(*items, ship=None) -> Ship:
    return replace(ship or barge(), outfit=Outfit(items))


def degrees(tangent):
    return pytest.approx(np.degrees(np.arctan(tangent)), abs=1e-4)


def test_each_side_has_its_own_flooding_angle_and_opening():
    vent, door = Opening("Vent", (20, -8, 8)), Opening("Door", (70, 5, 12))
    loaded = LoadedShip(fitted(vent, door, Opening("Pipe", (50, 10, 6), "weathertight")), LADEN)
    found = flooding_angles(loaded)
    # At half depth every waterline of a box passes through its middle.
    assert (found["starboard"].name, found["starboard"].heel) == ("Vent", degrees(3 / 8))
    assert (found["port"].name, found["port"].heel) == ("Door", degrees(7 / 5))
    assert [each.heel for each in deck_immersion_angles(loaded).values()] == [degrees(0.5)] * 2
    assert flooding_angles(loaded, start=25)["starboard"].is_under
    assert flooding_angles(LoadedShip(barge(), LADEN)) == {"starboard": None, "port": None}


def test_with_free_trim_the_opening_is_just_awash_at_its_angle_and_dry_before():
    ship = ship_of(lopsided_mesh(3))
    body, top = ship.body, ship.hull.mesh.vertices[ship.hull.mesh.vertices[:, 2].argmax()]
    loaded = LoadedShip(
        fitted(Opening("Top", tuple(top)), ship=ship), Loading(0.6 * body.volume, *body.centroid)
    )
    for sign, found in zip((1, -1), flooding_angles(loaded).values(), strict=True):
        water = loaded.afloat(np.radians(sign * np.linspace(0, found.heel, 30))).planes
        heights = water.normal @ top - water.offset
        assert heights[:-1].min() > 0 and heights[-1] == pytest.approx(0, abs=1e-5)


def test_angles_against_displacement():
    result = immersion_curves(fitted(Opening("Vent", (50, -10, 7))), [8200, 12300, 16400])
    assert [row.flooding["starboard"].heel for row in result.rows] == [degrees(0.3), degrees(0.1), 0]
    assert result.rows[1].deck["port"].heel == degrees(0.4)
    assert any("Vent is under water" in text for text in result.warnings)


def test_freeboard_clearances_and_readings_in_heeled_and_trimmed_water():
    ship = fitted(Opening("Vent", (0, 0, 12)), DraftMark("Aft", 5, -0.02))
    water = Planes.through([50, 0, 5], np.arctan(0.1), np.arctan(0.02 / np.hypot(1, 0.1)))
    plumb = 1 / np.sqrt(1 + 0.1**2 + 0.02**2)
    least = freeboard(ship, water)
    assert least.point == (0, -10, 10) and least.height == pytest.approx(3 * plumb)
    assert clearances(ship, water)[0].height == pytest.approx(6 * plumb)
    (reading,) = readings(ship, water)
    assert (reading.port, reading.starboard) == pytest.approx((4.92, 6.92))
    typed = fitted(DeckEdge((np.array([[50, -10, 8.0]]),)))
    assert freeboard(typed, water).height == pytest.approx(2 * plumb)


def test_a_catamaran_is_read_on_her_outer_sides():
    ship = fitted(DraftMark("Middle", 10), ship=ship_of(catamaran_mesh()))
    (reading,) = readings(ship, Planes.through([0, 0, 1], np.arctan(0.01)))
    assert reading.starboard - reading.port == pytest.approx(0.01 * np.ptp(ship.hull.mesh.bounds[:, 1]))


def test_the_criteria_end_at_the_lesser_of_opening_and_typed_angle():
    ship = fitted(Opening("Vent", (50, -10, 9)))
    gm, bm = 2.5 + 20 / 3 - 7, 20 / 3
    for typed, end in ((None, np.degrees(np.arctan(0.4))), (15.0, 15.0)):
        result = check(ship, LADEN, flooding_angle=typed)
        assert result.rows[0].attained == pytest.approx(wall_sided_area(end, gm, bm), rel=1e-4)
        assert (result.sides["starboard"].opening is None) == bool(typed) and not result.passed
        assert not any("No downflooding angle" in text for text in result.warnings)


def test_openings_under_water_and_overload_are_said():
    ship = fitted(
        Opening("Valve", (50, 10, 4)), Opening("Pipe", (50, -10, 5.5), "weathertight"), LoadLines(4.9)
    )
    result = check(ship, replace(LADEN, tcg=-0.15))
    said = " ".join(result.warnings)
    assert "Valve is immersed with the ship upright" in said and "stay intact: Valve; Pipe" in said
    assert "overloaded by 205.0 t" in said and not result.passed


def test_the_load_lines_of_a_box():
    marks = load_line_marks(fitted(LoadLines(summer_freeboard=5.2)))
    drafts = {line.letters: line.draft for line in marks.lines}
    assert drafts == pytest.approx({"TF": 5.02, "F": 4.92, "T": 4.9, "S": 4.8, "W": 4.7, "WNA": 4.65})
    assert marks.line("F").displacement == pytest.approx(marks.line("S").displacement) == 9840
    deep = ship_of(barge().hull.mesh.translated([0, 0, -2.4]))
    assert load_line_marks(fitted(LoadLines(2.4), ship=deep)).line("W").draft == pytest.approx(2.3)
    longer = load_line_marks(fitted(LoadLines(4.8), ship=barge(length=101)))
    assert longer.line("WNA").draft == longer.line("W").draft


@pytest.mark.parametrize("density", [1.0, 1.01, 1.025])
def test_what_she_may_carry_does_not_depend_on_the_water(density):
    ship = replace(fitted(LoadLines(4.8, zone="summer")), density=density)
    assert not overload_warnings(ship, 9840) and overload_warnings(ship, 9845)
    assert overload_warnings(replace(ship, outfit=Outfit((LoadLines(4.8, zone="winter"),))), 9700)


@pytest.mark.parametrize("given", [{}, {"summer_draft": 5, "summer_freeboard": 5}, {"summer_draft": 9.99}])
def test_bad_load_lines_are_refused(given):
    with pytest.raises(InputError, match="draft"):
        load_line_marks(fitted(LoadLines(**given)))


def test_each_of_several_openings_has_its_own_height():
    ship = fitted(*(Opening(f"At {z}", (50, 0, z)) for z in (9, 6, 8, 7)))
    found = clearances(ship, Planes.through([0.0, 0.0, 5.0]))
    assert [(each.name, each.height) for each in found] == [(f"At {z}", z - 5) for z in (6, 7, 8, 9)]
