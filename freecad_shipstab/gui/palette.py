"""The colours of the 3D view, as red, green and blue from 0 to 1."""

import FreeCAD

# The share of its colour that a face shows unlit. A headlight alone leaves a deck black, but FreeCAD 1.1 has
# more lights, under which that share would turn it white.
GLOWS = (0.4, 0.0)
GLOW = GLOWS[tuple(map(int, FreeCAD.Version()[:2])) >= (1, 1)]
HULL = (0.66, 0.68, 0.71)
ADDED_DECK = (0.72, 0.62, 0.38)
ADDED_TRANSOM = (0.20, 0.60, 0.35)
DRY_WELL, OPEN_WELL, RIM = (0.95, 0.60, 0.20), (0.25, 0.55, 0.85), (0.90, 0.10, 0.55)
PATCH = (0.90, 0.05, 0.10)
SEA = (0.17, 0.55, 0.88)
WATERLINE = (0.02, 0.25, 0.65)
COMPARTMENT = (0.95, 0.75, 0.25)
FLOODED = (0.78, 0.05, 0.42)  # far from the orange of bulkheads and the blue of the sea
LEVER = (0.80, 0.10, 0.10)
INK = (0.10, 0.10, 0.10)
DECK_EDGE = (0.95, 0.45, 0.05)
POINTS = {
    "B": (0.05, 0.35, 0.85),
    "G": (0.85, 0.10, 0.10),
    "M": (0.0, 0.55, 0.30),
    "R": (0.55, 0.30, 0.05),
    "D": DECK_EDGE,
}
SLICES = {"stations": (0.12, 0.12, 0.12), "waterlines": (0.05, 0.35, 0.70), "buttocks": (0.0, 0.45, 0.25)}
