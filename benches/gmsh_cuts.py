"""Times Gmsh's cohomology solver on the air of a mesh, on one thread.

Prints one line of JSON. The time leaves out reading the file. The peak memory is that of
the whole process, and `loaded_bytes` is the peak before the computation began.
"""

import argparse
import json
import resource
import sys
import time
from pathlib import Path

import gmsh


def peak_bytes() -> int:
    unit = 1 if sys.platform == "darwin" else 1024
    return unit * resource.getrusage(resource.RUSAGE_SELF).ru_maxrss


def count_elements(dimension: int, group: int) -> int:
    return sum(
        len(tags)
        for entity in gmsh.model.getEntitiesForPhysicalGroup(dimension, group)
        for tags in gmsh.model.mesh.getElements(dimension, entity)[1]
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("mesh", type=Path, help='a .msh file with a physical volume "air"')
    mesh = parser.parse_args().mesh
    if not mesh.is_file():
        parser.error(f"{mesh} does not exist")

    gmsh.initialize(readConfigFiles=False)
    gmsh.option.setNumber("General.Verbosity", 2)
    gmsh.option.setNumber("General.NumThreads", 1)
    gmsh.open(str(mesh))
    volumes = {gmsh.model.getPhysicalName(3, t): t for _, t in gmsh.model.getPhysicalGroups(3)}
    if "air" not in volumes:
        parser.error(f'{mesh} has no physical volume "air"')
    loaded = peak_bytes()

    gmsh.model.mesh.addHomologyRequest("Cohomology", [volumes["air"]], [], [1])
    start, cpu_start = time.perf_counter(), time.process_time()
    cuts = gmsh.model.mesh.computeHomology()
    seconds, cpu_seconds = time.perf_counter() - start, time.process_time() - cpu_start

    result = {
        "mesh": mesh.stem,
        "gmsh": gmsh.__version__,
        "seconds": round(seconds, 3),
        "cpu_seconds": round(cpu_seconds, 3),
        "peak_bytes": peak_bytes(),
        "loaded_bytes": loaded,
        "tetrahedra": count_elements(3, volumes["air"]),
        "cuts": len(cuts),
        # Gmsh stores an edge with coefficient k as |k| line elements.
        "l1_norm": sum(count_elements(dimension, tag) for dimension, tag in cuts),
    }
    print(json.dumps(result))
    gmsh.finalize()


if __name__ == "__main__":
    main()
