"""Runs the binary that $COTREE_CLI names, on meshes that Gmsh writes."""

import json
import os
import subprocess
from pathlib import Path

import geometries
import gmsh
import pytest
import scipy.io


class Cotree:
    """The command, run in a scratch folder."""

    def __init__(self, folder):
        self.folder = folder

    def run(self, *arguments):
        command = [os.environ["COTREE_CLI"], *map(str, arguments)]
        return subprocess.run(command, cwd=self.folder, capture_output=True, text=True, timeout=120)

    def start(self, *arguments):
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        return subprocess.Popen([os.environ["COTREE_CLI"], *arguments], encoding="utf-8", **pipes)

    def __call__(self, *arguments):
        result = self.run(*arguments, "--json")
        assert result.returncode == 0, result.stderr
        return json.loads(result.stdout)

    def refusal(self, *arguments):
        result = self.run(*arguments, "--progress", "never")
        assert (result.returncode, result.stdout) == (1, ""), result.stderr
        return result.stderr

    def read(self, name):
        matrix = scipy.io.mmread(self.folder / name)
        return matrix.tocsr() if scipy.sparse.issparse(matrix) else matrix

    def complex(self, mesh):
        """G, C and D, and the nodes' coordinates."""
        self("info", mesh, "--write-complex", "complex")
        return [self.read(f"complex/{name}.mtx") for name in ("G", "C", "D", "coordinates")]


@pytest.fixture
def cotree(tmp_path):
    return Cotree(tmp_path)


@pytest.fixture
def samples():
    return Path(__file__).parent / "samples"


@pytest.fixture(scope="session")
def meshes(tmp_path_factory):
    """A file for each geometry, by its name."""
    folder = tmp_path_factory.mktemp("meshes")
    for name, build in geometries.ALL.items():
        with geometries.meshed(build):
            gmsh.write(str(folder / f"{name}.msh"))
    return {name: folder / f"{name}.msh" for name in geometries.ALL}
