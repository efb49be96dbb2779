"""What a scenario puts in the 3D view besides the ship and the sea. Metres in the ship frame."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from freecad_shipstab.dynamics import events
from freecad_shipstab.dynamics.scenario import Bottom, Scenario
from freecad_shipstab.geometry.mesh import Floats, Mesh, box
from freecad_shipstab.geometry.planes import Planes
from freecad_shipstab.statics.ship import Ship

RULES_IN_HER_LENGTH = 8
TURN = np.linspace(0, 2 * np.pi, 24, endpoint=False)


@dataclass(frozen=True, eq=False)
class Props:
    """`rules` edge the ground and pass by as she moves. `gear` is ropes, supports and propellers."""

    ground: Mesh | None = None
    rules: list[Floats] = field(default_factory=list)
    gear: list[Floats] = field(default_factory=list)
    weights: list[Mesh] = field(default_factory=list)


def props_at(
    ship: Ship, scenario: Scenario, time: float, water: Planes, centre: Floats, loads: Floats
) -> Props:
    """`loads` are the places of the hanging loads."""
    gear = [_ring(each.point, each.diameter / 2, 1) for each in scenario.propellers]
    places = [place for each in scenario.events if (place := _place(each, time)) is not None]
    hanging = [each for each in scenario.events if isinstance(each, events.HangingLoad)]
    for event, place in zip(hanging, loads, strict=True):
        if event.time <= time and (event.release is None or time < event.release):
            gear.append(np.array([event.point, place]))
            places.append(place)
    half = ship.particulars.beam / 16
    weights = [box(place - half, place + half) for place in places]
    if scenario.bottom is None:
        return Props(gear=gear, weights=weights)
    for support in scenario.bottom.supports:
        # One that stands clear of the hull is drawn as a wheel.
        radius = max(ship.hull.mesh.bounds[0, 2] - support.point[2], half / 2)
        gear.append(_ring(np.add(support.point, [0, 0, radius]), radius, 0))
    return Props(
        *_ground(ship, scenario.bottom, float(scenario.distance(time)), water, centre), gear, weights
    )


def _place(event: events.Event, time: float) -> Floats | None:
    """Of a weight that is on board at this time."""
    if isinstance(event, events.WeightSliding):
        turn = 2 * np.pi * np.clip((time - event.time) / event.ramp, 0, 1)
        share = (turn - np.sin(turn)) / (2 * np.pi)
        return np.asarray(event.point + share * np.subtract(event.end, event.point))
    if isinstance(event, events.WeightTakenOn) and time >= event.time:
        return np.array(event.point)
    if isinstance(event, events.WeightDropped) and time < event.time + event.ramp:
        return np.array(event.point)
    return None


def _ring(middle: Floats | tuple[float, ...], radius: float, axis: int) -> Floats:
    """In the plane of this axis and z."""
    return middle + radius * (np.outer(np.cos(TURN), np.eye(3)[axis]) + np.outer(np.sin(TURN), [0, 0, 1]))


def _ground(
    ship: Ship, bottom: Bottom, run: float, water: Planes, centre: Floats
) -> tuple[Mesh, list[Floats]]:
    length, breadth, _ = np.ptp(ship.hull.mesh.bounds, axis=0)
    first, last, spacing = run - 0.8 * length, run + 0.8 * length, length / RULES_IN_HER_LENGTH
    marks = spacing * np.arange(np.ceil(first / spacing), last / spacing)
    ahead = np.unique([first, *marks, *np.clip(bottom.span, first, last), last])[:, None]
    to_port = np.array([[-1.0, 1.0]]) * breadth
    height = bottom.height(ahead, to_port) - (water.normal[0] @ centre - water.offset[0])
    points = np.stack(np.broadcast_arrays(ahead - run, to_port, height), axis=-1) @ water.axes[0] + centre
    corners = 2 * np.arange(len(points) - 1, dtype=np.int64)[:, None]
    return Mesh(
        points.reshape(-1, 3), (corners + np.array([0, 2, 3, 0, 3, 1], dtype=np.int64)).reshape(-1, 3)
    ), [
        *points,
        np.vstack([points[:, 0], points[::-1, 1]]),
    ]
