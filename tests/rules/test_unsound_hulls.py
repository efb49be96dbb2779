"""A hull whose volume is known to be counted wrongly gets no PASS and no unqualified limit."""

import pytest

from freecad_shipstab import ship_from_triangles
from freecad_shipstab.damage.case import DamageCase
from freecad_shipstab.damage.index.attained import subdivision_index
from freecad_shipstab.damage.index.drafts import Drafts
from freecad_shipstab.damage.judging import judge
from freecad_shipstab.geometry.mesh import Mesh, box, joined
from freecad_shipstab.geometry.repair import fusing
from freecad_shipstab.messages import Status, blockers, message_from, message_record
from freecad_shipstab.rules.catalogue import check
from freecad_shipstab.rules.limiting.limits import limiting_kg
from freecad_shipstab.statics.fitting_out import fit_out
from freecad_shipstab.statics.loading import Loading
from freecad_shipstab.statics.spaces.compartment import Compartment

LOAD = Loading(6000 * 1.025, 50, 0, 4)
DRAFTS = Drafts({"ds": 3.6, "dp": 3.0, "dl": 3.0}, {}, (), 3.6, 3.4, 0.0)


def barge_with(part):
    mesh = joined([box([0, -10, 0], [100, 10, 10]), part])
    spaces = [Compartment(x=(x, x + 20), name=str(x)) for x in range(0, 100, 20)]
    return fit_out(ship_from_triangles(mesh.vertices, mesh.faces, units="m"), spaces)


@pytest.fixture
def unfused(monkeypatch):
    """With a house of 100 m² that is sunk into the deck by some depth."""
    monkeypatch.setattr(fusing, "MOST_SHELLS", 1)
    return lambda depth: barge_with(box([45, -5, 10 - depth], [55, 5, 12]))


def reasons(result):
    return {each.code for each in blockers(result.warnings)}


def test_an_overlap_blocks_every_verdict(unfused):
    ship = unfused(4)
    for result in (
        check(ship, LOAD),
        judge(ship, LOAD, DamageCase.of(["40"]), "damage-marpol", stages=[0.5]),
    ):
        assert result.status is Status.NOT_JUDGED and reasons(result) == {"mesh.overlap"}
    index = subdivision_index(ship, DRAFTS)
    assert index.status is not Status.PASS and "mesh.overlap" in reasons(index)
    assert "counted twice" in limiting_kg(ship, [6000 * 1.025]).rows[0].blocked
    (message,) = blockers(ship.hull.warnings)
    assert blockers([message_from(message_record(message))]) == (message,)


def test_a_negligible_overlap_is_only_a_warning(unfused):
    result = check(unfused(0.1), LOAD)
    assert result.status is Status.PASS and any("counted twice" in each for each in result.warnings)


def test_a_moonpool_that_is_counted_as_buoyant_blocks_the_verdict():
    pool = box([45, -3, 0], [55, 3, 10])
    result = check(barge_with(Mesh(pool.vertices, pool.faces[:, ::-1])), LOAD)
    assert result.status is Status.NOT_JUDGED and reasons(result) == {"mesh.hollow"}
