"""The gauge of MFEM's order-2 matrices, beside a product with G and one with C. See docs/performance.md.

high_order.py FOLDER    keeps the matrices there
"""

import json
import re
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
from scipy.sparse import load_npz, save_npz

import cotree

# Cubes along each side, for about one and ten million unknowns.
SIDES = 30, 65


def assemble(folder: Path, side: int) -> None:
    import mfem.ser as mfem
    from mfem_spaces import Spaces

    spaces = Spaces(mfem.Mesh.MakeCartesian3D(side, side, side, mfem.Element.TETRAHEDRON), 2)
    for lower, name in enumerate("GC"):
        save_npz(folder / f"{name}{side}.npz", spaces.derivative(lower), compressed=False)
    np.save(folder / f"walls{side}.npy", spaces.on_boundary([1, 6]))


def memory(field: str) -> int:
    return 1024 * int(re.findall(rf"{field}:\s*(\d+)", Path("/proc/self/status").read_text())[0])


def measure(folder: Path, side: int) -> None:
    gradient, curl = (load_npz(folder / f"{name}{side}.npz") for name in "GC")
    walls, (x, y) = np.load(folder / f"walls{side}.npy"), (np.ones(matrix.shape[1]) for matrix in (gradient, curl))
    before, runs = memory("VmRSS"), []
    for _ in range(3):
        clock = [time.perf_counter()]
        _ = gradient @ x, curl @ y
        clock.append(time.perf_counter())
        mesh = cotree.Complex(gradient, curl)
        clock.append(time.perf_counter())
        gauge = cotree.Gauge(mesh, prescribed=walls)
        runs.append(np.diff([*clock, time.perf_counter()]))
        assert len(gauge.extra_edges) == 1
        del mesh, gauge  # or the next run's peak memory would count them
    least = dict(zip(("products", "complex", "gauge"), np.min(runs, axis=0), strict=True))
    print(json.dumps({"unknowns": len(y), **least, "bytes": memory("VmHWM") - before}))


def main() -> None:
    folder = Path(sys.argv[1])
    if len(sys.argv) > 2:
        return {"assemble": assemble, "measure": measure}[sys.argv[2]](folder, int(sys.argv[3]))
    folder.mkdir(parents=True, exist_ok=True)
    rows = []
    for side in SIDES:
        if not (folder / f"walls{side}.npy").exists():
            subprocess.check_call([sys.executable, *sys.argv, "assemble", str(side)])
        row = json.loads(subprocess.check_output([sys.executable, *sys.argv, "measure", str(side)]))
        ratios = ", ".join(f"{job} {row[job] / row['products']:.1f}" for job in ("complex", "gauge"))
        print(f"{row['unknowns']} unknowns: gauge {row['gauge']:.2f} s, {row['bytes'] >> 20} MB; in products: {ratios}")
        rows.append(row)
    print("larger over smaller:", ", ".join(f"{key} {rows[1][key] / rows[0][key]:.1f}" for key in rows[0]))


if __name__ == "__main__":
    main()
