"""A Spack recipe. It has not been run."""

import os
from typing import Any

from spack.package import depends_on, license, make, version
from spack_repo.builtin.build_systems.makefile import MakefilePackage


class Cotree(MakefilePackage):  # type: ignore[misc]
    """Source fields, thick cuts and tree-cotree gauges for electromagnetic solvers."""

    # The archive of `make dist-source`, in the folder from which Spack is run.
    url = f"file://{os.getcwd()}/cotree-0.1.0-source.tar.gz"

    license("MIT OR Apache-2.0")
    version("0.1.0")  # `spack checksum cotree` gives the sha256.

    depends_on("c", type="build")
    depends_on("rust@1.88:", type="build")
    depends_on("binutils@2.29: +ld", type="build")

    def install(self, spec: Any, prefix: Any) -> None:
        make("install", "install-cli", f"PREFIX={prefix}")
