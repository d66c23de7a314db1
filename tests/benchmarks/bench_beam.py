"""The beam solver against anaStruct, on a beam with three supports and six loads.

Each builds its model, solves it, and finds the reactions, the largest moment and the largest
deflection. anaStruct gets the fewest nodes that hold the supports and the loads.
"""

import math

from calculators.solvers.bending import DEFLECTION, MOMENT, Beam, Load, Spread, Support, solve
from tests.benchmarks.timing import medians
from tests.calculators.finite_elements import solved_model

LENGTH, MODULUS, INERTIA = 3000, 205_000, 3.1e6
SUPPORTS = (0, 1400, 2600)
FORCES = ((400, 800), (900, 500), (1800, 1200), (2200, 300), (3000, 400))
INTENSITY = 0.4


def ours(_turn):
    beam = Beam(
        LENGTH,
        tuple(Support(x) for x in SUPPORTS),
        tuple(Load(*force) for force in FORCES),
        (Spread(0, LENGTH, INTENSITY, INTENSITY),),
    )
    solution = solve(beam, MODULUS * INERTIA)
    return solution.reactions[1], abs(solution.peak(MOMENT).value), solution.peak(DEFLECTION)


def theirs(_turn):
    inputs = {
        "modulus": MODULUS,
        "inertia": INERTIA,
        "supports": [{"position": x, "kind": "pin"} for x in SUPPORTS],
        "point_loads": [{"position": x, "force": force} for x, force in FORCES],
        "distributed_loads": [{"start": 0, "end": LENGTH, "intensity": INTENSITY}],
    }
    nodes = sorted({*SUPPORTS, *dict(FORCES)})
    model = solved_model(inputs, nodes)
    return (
        model.reaction_forces[nodes.index(SUPPORTS[1]) + 1].Fy,
        max(model.get_element_result_range("moment")),
        max(abs(element["wtotmax"]) for element in model.get_element_results()),
    )


def main():
    for mine, other in zip(ours(0)[:2], theirs(0)[:2], strict=True):
        assert math.isclose(mine, other, rel_tol=1e-3)
    ms = medians({"ours": ours, "anaStruct": theirs}, rounds=200)
    print(f"  anaStruct {ms['anaStruct']:.2f} ms, ours {ms['ours']:.3f} ms")
    print(f"  {ms['anaStruct'] / ms['ours']:.1f} times faster (target: 10 times or more)")
