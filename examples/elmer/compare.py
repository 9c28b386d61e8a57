"""Runs Elmer's own tests ungauged by iteration and with CotreeGauge by UMFPACK, and compares their energies."""

import argparse
import contextlib
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

CASES = (
    *("torus", "steady", "steady_wire", "steady_wire_conforming", "steady_piolaversion", "airgap", "bh"),
    *("transient", "harmonic"),
)
AGREEMENT = 1e-6
SECONDS = 900
BOTH = ("Use Tree Gauge = Logical False",)
UNGAUGED = (
    "Linear System Convergence Tolerance = Real 1e-9",
    "Linear System Max Iterations = Integer 3000",
    "Linear System Abort Not Converged = Logical False",
)
GAUGED = (
    'Before Linsolve = File "CotreeGauge" "CotreeGauge"',
    "Linear System Solver = String Direct",
    "Linear System Direct Method = String UMFPACK",
)
SAVING = """Solver {number}
  Equation = CotreeScalars
  Procedure = "SaveData" "SaveScalars"
  Exec Solver = After Simulation
  Filename = "scalars.dat"
End
"""


def cached(build: Path, name: str) -> Path:
    """A folder that CMake has recorded."""
    found = re.search(rf"^{name}:\w+=(.*)$", (build / "CMakeCache.txt").read_text(), re.M)
    return Path(found[1]) if found else sys.exit(f"{build} is no build folder of Elmer")


def with_settings(text: str, settings: tuple[str, ...]) -> str:
    """The input file with settings for its Whitney solver, and a solver that saves the energy in all its digits."""
    text = re.sub(r"(?im)^\s*(run\s*$|.*reference norm.*)", "", text)
    text = re.sub(r"(?im)^\s*exec solver = never(?=(?:(?!^end).)*CalcFields)", "", text, flags=re.S)
    sections = list(re.finditer(r"(?ims)^\s*solver\s+(\d+)\s*(?:!.*?)?$(.*?)^\s*end\b", text))
    whitney = next(own for own in sections if re.search(r"(?im)^\s*procedure.*WhitneyAV", own[2]))
    added = "".join(f"  {setting}\n" for setting in settings)
    saving = SAVING.format(number=len(sections) + 1)
    return text[: whitney.end(2)] + added + text[whitney.end(2) :] + "\n" + saving


def run(command: list[str], folder: Path) -> None:
    with (folder / "log").open("a") as log, contextlib.suppress(subprocess.TimeoutExpired):
        subprocess.run(
            command, cwd=folder, stdout=log, stderr=log, stdin=subprocess.DEVNULL, timeout=SECONDS, check=False
        )


def energy(test: Path, folder: Path, settings: tuple[str, ...], module: Path) -> float:
    shutil.rmtree(folder, ignore_errors=True)
    shutil.copytree(test, folder)
    shutil.copy(module, folder)
    for arguments in re.findall(
        r"(?m)^execute_process\(COMMAND \S+GRID_BIN} ([^$)]*)\)", (test / "runtest.cmake").read_text()
    ):
        run(["ElmerGrid", *arguments.split()], folder)
    name = (test / "ELMERSOLVER_STARTINFO").read_text().split()[0]
    (folder / name).write_text(with_settings((test / name).read_text(), BOTH + settings))
    run(["ElmerSolver", name], folder)
    saved = next(folder.rglob("scalars.dat"), None)
    if saved is None or GAUGED[0] in settings and "Made the gauge" not in (folder / "log").read_text():
        print(*(folder / "log").read_text().splitlines()[-3:], sep="\n")
        return float("nan")
    columns = re.findall(
        r"(?m)^\s*(\d+): res: (?:electro)?magnetic field energy", saved.with_suffix(".dat.names").read_text()
    )
    return float(saved.read_text().splitlines()[-1].split()[int(columns[0]) - 1])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="the folder in which Elmer was built, and from which it was installed")
    parser.add_argument("work", type=Path, help="a folder for the runs")
    parser.add_argument("cases", nargs="*", default=CASES, help="Elmer's tests, without mgdyn_")
    arguments = parser.parse_args()
    source, prefix = (cached(arguments.build, name) for name in ("CMAKE_HOME_DIRECTORY", "CMAKE_INSTALL_PREFIX"))
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # Its threads spin, and on a busy machine stall UMFPACK.
    os.environ["PATH"] = f"{prefix / 'bin'}{os.pathsep}{os.environ['PATH']}"
    work, here, library = arguments.work.resolve(), Path(__file__).resolve().parent, Path(os.environ["COTREE_LIBRARY"])
    work.mkdir(parents=True, exist_ok=True)
    sources = [str(here.parents[1] / "include/cotree.f90"), str(here / "CotreeGauge.F90")]
    flags = ["-Wall", "-Wno-unused-dummy-argument", "-Werror", f"-Wl,-rpath,{library.parent}", str(library)]
    subprocess.run(
        ["elmerf90", *sources, *flags, "-o", "CotreeGauge.so"], cwd=work, check=True, stdout=subprocess.DEVNULL
    )

    n_passed = 0
    for case in arguments.cases:
        test = source / "fem/tests" / f"mgdyn_{case}"
        runs = (("ungauged", UNGAUGED), ("gauged", GAUGED))
        ungauged, gauged = (energy(test, work / case / name, own, work / "CotreeGauge.so") for name, own in runs)
        difference = abs(gauged / ungauged - 1) if ungauged else float("nan")
        n_passed += difference < AGREEMENT
        print(f"mgdyn_{case:<28} ungauged {ungauged:.9e}  gauged {gauged:.9e}  apart {difference:.1e}", flush=True)
    print(f"{n_passed} passed, {len(arguments.cases) - n_passed} failed")
    sys.exit(n_passed < len(arguments.cases))


if __name__ == "__main__":
    main()
