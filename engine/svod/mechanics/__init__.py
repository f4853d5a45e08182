"""Plane sections under an axial force and bending about one or both axes. No norm stands here.

Tension is positive. Depth runs down from the top face, and a positive moment stretches the bottom.
x runs to the right, and a positive `moment_y` stretches the right side.
Any number may be a float or an array over rows.
"""

from svod.mechanics.diagrams import Branch, Diagram
from svod.mechanics.section import Limits, Section
from svod.mechanics.shapes import Shape, inset, layers, polygon, ring
from svod.mechanics.solutions import axial_capacities, capacity, envelope, moment_curvature, state_under
from svod.mechanics.state import State

__all__ = [
    "Branch",
    "Diagram",
    "Limits",
    "Section",
    "Shape",
    "State",
    "axial_capacities",
    "capacity",
    "envelope",
    "inset",
    "layers",
    "moment_curvature",
    "polygon",
    "ring",
    "state_under",
]
