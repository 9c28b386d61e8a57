"""Solves ring.pro with GetDP, once on Gmsh's cut and once on cotree's, and compares the impedances.

compare_cuts.py [SIZE]    the size of the elements in metres; COTREE_CLI names the command
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import gmsh


def make_mesh(size: float) -> None:
    occ = gmsh.model.occ
    box, torus = occ.addBox(-0.1, -0.1, -0.05, 0.2, 0.2, 0.1), occ.addTorus(0, 0, 0, 0.05, 0.0175)
    everything, ring = occ.fragment([(3, box)], [(3, torus)])[1]
    occ.synchronize()
    gmsh.model.addPhysicalGroup(3, [tag for _, tag in set(everything) - set(ring)], 1, "air")
    gmsh.model.addPhysicalGroup(3, [ring[0][1]], 2, "ring")
    gmsh.model.addPhysicalGroup(0, [gmsh.model.getEntitiesInBoundingBox(0.09, 0.09, 0, 1, 1, 1, 0)[0][1]], 3, "anchor")
    gmsh.option.setNumber("Mesh.MeshSizeMax", size)
    gmsh.model.mesh.generate(3)
    gmsh.write("ring.msh")


def cut_by_gmsh() -> None:
    gmsh.clear()
    gmsh.open("ring.msh")
    gmsh.model.mesh.addHomologyRequest("Cohomology", [1], [], [1])
    gmsh.model.mesh.computeHomology()
    gmsh.write("cut.msh")


def cut_by_cotree() -> None:
    command = [os.environ.get("COTREE_CLI", "cotree"), "cuts", "ring.msh", "-d", "air", "-o", "cut.msh"]
    subprocess.run(command, check=True, capture_output=True)


def solve() -> tuple[complex, int]:
    """The impedance, and the entries of the system's matrix."""
    command = ["getdp", "ring.pro", "-msh", "cut.msh", "-solve", "Harmonic", "-pos", "Impedance"]
    # With a real PETSc the air's rows have zeros on the diagonal, and MUMPS needs room to pivot.
    command += ["-mat_mumps_icntl_14", "1000", "-mat_view", "::ascii_info"]
    # One process, which needs no daemon and no network.
    alone = {"OMPI_MCA_ess_singleton_isolated": "1", "OMPI_MCA_btl": "self", "OMPI_MCA_oob": "^tcp"}
    log = subprocess.run(command, capture_output=True, text=True, timeout=3000, env=os.environ | alone)
    if log.returncode:
        sys.exit(log.stdout + log.stderr)
    parts = map(float, Path("impedance.txt").read_text().split()[-2:])
    return complex(*parts), max(map(int, re.findall(r"total: nonzeros=(\d+)", log.stdout)))


def main() -> None:
    problem, impedances = Path(__file__).resolve().with_name("ring.pro"), []
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        shutil.copy(problem, folder)
        gmsh.initialize(readConfigFiles=False)
        gmsh.option.setNumber("General.Verbosity", 1)
        gmsh.option.setNumber("Mesh.MshFileVersion", 2.2)
        make_mesh(float(sys.argv[1]) if len(sys.argv) > 1 else 0.012)
        print(len(gmsh.model.mesh.getElementsByType(4)[0]), "tetrahedra")
        for name, cut in [("Gmsh", cut_by_gmsh), ("cotree", cut_by_cotree)]:
            start = time.perf_counter()
            cut()
            middle = time.perf_counter()
            impedance, entries = solve()
            times = f"{middle - start:.2f} s to cut, {time.perf_counter() - start:.2f} s in all"
            print(f"{name}: {impedance:.10e} ohm, {entries} entries, {times}")
            impedances.append(impedance)
    difference = abs(impedances[1] / impedances[0] - 1)
    print(f"relative difference {difference:.1e}")
    sys.exit(0 if difference < 1e-8 and impedances[1].real > 0 and impedances[1].imag > 0 else 1)


if __name__ == "__main__":
    main()
