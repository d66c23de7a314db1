"""A shaft on two bearings, solved as a beam in the planes xy and xz. In N, mm and N·m."""

import math
from dataclasses import dataclass
from functools import cached_property

from calculators.solvers.bending import MOMENT, Beam, Load, Solution, Support, solve


@dataclass(frozen=True)
class Element:
    """What a gear, a pulley or a force puts on the shaft."""

    number: int
    kind: str
    position: float
    force_y: float
    force_z: float
    torque: float


@dataclass(frozen=True)
class Station:
    position: float
    moment_y: float  # from the forces along y
    moment_z: float
    torque: float  # the larger of its two sides

    @property
    def moment(self) -> float:
        return math.hypot(self.moment_y, self.moment_z)


class Layout:
    def __init__(self, bearings: tuple[float, float], elements: list[Element]) -> None:
        self.bearings, self.elements = bearings, elements
        self.places = sorted({*bearings, *(element.position for element in elements)})
        self.planes = (
            self._solved([element.force_y for element in elements]),
            self._solved([element.force_z for element in elements]),
        )

    def _solved(self, forces: list[float]) -> Solution:
        """With E·I = 1. The solver counts loads downward, which is against y or z."""
        start = self.places[0]
        supports = tuple(Support(x - start) for x in self.bearings)
        loads = [Load(e.position - start, -F) for e, F in zip(self.elements, forces, strict=True)]
        return solve(Beam(self.places[-1] - start, supports, tuple(loads)), 1)

    def components(self, x: float, order: int) -> tuple[float, float]:
        along_y, along_z = (plane.at(x - self.places[0], order) for plane in self.planes)
        return along_y, along_z

    @cached_property
    def torques(self) -> list[float]:
        """Between each place and the next."""
        return [
            round(sum(each.torque for each in self.elements if each.position <= x), 9)
            for x in self.places[:-1]
        ]

    @cached_property
    def stations(self) -> list[Station]:
        """Between two of them the resultant moment is convex, so the worst section is at one."""
        sides = [0.0, *map(abs, self.torques), 0.0]
        found = []
        for index, x in enumerate(self.places):
            M_y, M_z = self.components(x, MOMENT)
            found.append(Station(x, M_y / 1000, M_z / 1000, max(sides[index : index + 2])))
        return found
