"""Source fields, thick cuts and tree-cotree gauges for edge elements, with NumPy and SciPy in and out.

    mesh = cotree.Complex(G, C, D)
    h = cotree.find_source_field(mesh, current)
    cuts = cotree.find_cuts(mesh, excluded=conductor_cells)
    a = spsolve(*cotree.fix_system(mesh, curl_curl, load, wall=wall_edges))

G is edges x nodes, C faces x edges and D cells x faces. K is a job's domain, and S where its values are prescribed.
Everything is numbered from 0. The classes are for those who repeat a job, and take the keywords of `Options`.
"""

from ._library import version as _version
from .circuit import Circuit
from .complexes import Complex
from .currents import Currents
from .cuts import Cuts
from .errors import ArgumentError, Error, OutOfMemoryError
from .flux import Flux
from .front import find_cuts, find_source_field, fix_system, load_from_current
from .gauge import Gauge
from .geometry import Geometry
from .gmsh_homology import add_homology as add_gmsh_homology
from .gmsh_homology import compute_homology as compute_gmsh_homology
from .homology import Homology
from .loops import Loops
from .mesh import Mesh
from .options import Options
from .ports import Conductor, Ports
from .reduction import Reduction
from .regions import Region
from .source import Source
from .tree import Tree

__version__ = _version()
__all__ = [
    "ArgumentError",
    "Circuit",
    "Complex",
    "Conductor",
    "Currents",
    "Cuts",
    "Error",
    "Flux",
    "Gauge",
    "Geometry",
    "Homology",
    "Loops",
    "Mesh",
    "Options",
    "OutOfMemoryError",
    "Ports",
    "Reduction",
    "Region",
    "Source",
    "Tree",
    "add_gmsh_homology",
    "compute_gmsh_homology",
    "find_cuts",
    "find_source_field",
    "fix_system",
    "load_from_current",
]
