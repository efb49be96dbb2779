"""The part of a ship's rules that can be judged while her hull is dragged."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from freecad_shipstab.rules.catalogue import USUAL, built_in, rule_sets
from freecad_shipstab.rules.facts.general import FACTS
from freecad_shipstab.rules.inputs import inputs_for
from freecad_shipstab.rules.rule_set import Criterion, RuleSet
from freecad_shipstab.statics.load_lines import LoadLines
from freecad_shipstab.statics.openings import Closure, Gunwale, Opening
from freecad_shipstab.statics.outfit import Outfit
from freecad_shipstab.statics.passages import Passage
from freecad_shipstab.statics.ship import HullTop, Ship

# What the bare hull and a load tell at once. Windage and the deck edge need her outfit, and take too long.
QUICK_FACTS = {
    *("g", "density", "lpp", "beam", "depth", "design_draft", "aft_perpendicular"),
    *("keel_height", "rake_of_keel"),
    *("displacement", "lcg", "kg", "solid_kg", "gm", "solid_gm", "flooding_angle", "opening_angle"),
    *("draft", "volume", "lwl", "bwl", "cb", "cw", "cm"),
    *("passenger_mass", "is_manned", "deck_cargo_mass", "has_ice", "register_ice"),
    *("load_line_length", "has_deck_cargo", "timber_declared"),
    *("carries_passengers_or_tows", "cargo_under_deck"),
}


@dataclass(frozen=True, eq=False)
class LiveRules:
    """`sets` hold only their quick criteria. Those that have others, or add weights, are `left`.

    `outfit` is what a verdict needs of the ship's own: its openings, passages and load lines.
    """

    sets: tuple[RuleSet, ...] = field(default_factory=lambda: (built_in(USUAL),))
    inputs: Mapping[str, float | str] = field(default_factory=dict)
    left: tuple[str, ...] = ()
    outfit: Outfit = field(default_factory=Outfit)
    hull_top: HullTop = HullTop.AUTOMATIC

    @property
    def has_downflooding_points(self) -> bool:
        return self.hull_top is HullTop.OPEN or any(
            each.kind is Closure.UNPROTECTED for each in self.outfit.all(Opening)
        )

    @classmethod
    def of(cls, ship: Ship) -> LiveRules:
        """If nothing of hers is quick, the usual criteria stand in."""
        hers = rule_sets(ship)
        quick = [
            replace(rules, criteria=tuple(each for each in rules.criteria if _is_quick(each, rules)))
            for rules in hers
        ]
        left = tuple(
            whole.key
            for whole, part in zip(hers, quick, strict=True)
            if whole.weights or len(part.criteria) < len(whole.criteria)
        )
        sets = tuple(rules for rules in quick if rules.criteria)
        # A gunwale follows the sheer as that is dragged.
        openings = (each for each in ship.outfit.all(Opening) if not isinstance(each, Gunwale))
        outfit = Outfit((*openings, *ship.outfit.all(LoadLines), *ship.outfit.all(Passage)))
        usual = cls(left=left, outfit=outfit, hull_top=ship.hull_top)
        return replace(usual, sets=sets, inputs=inputs_for(ship, hers, {})) if sets else usual


def _is_quick(criterion: Criterion, rules: RuleSet) -> bool:
    names = rules.reached(filter(None, (criterion.attained, criterion.required, criterion.when)))
    return names & FACTS.keys() <= QUICK_FACTS
