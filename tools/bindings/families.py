"""The families of constants, and the arguments that take each. C++ gives each a type of its own."""

import re
from dataclasses import dataclass
from os.path import commonprefix

from c_header import Call, Header, Parameter


@dataclass(frozen=True)
class Family:
    name: str
    calls: str
    argument: str
    first: str
    last: str

    def members(self, header: Header) -> dict[str, str]:
        """Each constant by its name without the words that all have."""
        names = [constant.name for constant in header.constants]
        own = names[names.index("COTREE_" + self.first) : names.index("COTREE_" + self.last) + 1]
        prefix = commonprefix(own).rpartition("_")[0] + "_"
        return {name.removeprefix(prefix).lower(): name for name in own}


FAMILIES = (
    Family("Dimension", r".*", "dimension", "NODE", "CELL"),
    Family("Storage", r".*", "storage", "STORAGE_FULL", "STORAGE_BLOCKED"),
    Family("MatrixStatistic", r"matrix_statistic", "which", "MATRIX_INDEX_BASE", "MATRIX_STORAGE"),
    Family("ComplexMatrix", r"complex_matrix", "which", "COMPLEX_G", "COMPLEX_D"),
    Family("ComplexStatistic", r"complex_statistic", "which", "COMPLEX_IS_MESH", "COMPLEX_DIGITS"),
    Family("Strategy", r".*", "strategy", "TREE_AUTOMATIC", "TREE_REPRODUCIBLE"),
    Family("Fault", r"complex_faults", "which", "FAULT_DOUBLED_NODES", "FAULT_AXIS_NODES"),
    Family("Method", r".*", "method", "METHOD_CASCADE", "METHOD_ESTT_AS_GIVEN"),
    Family("SourceStatistic", r"source_statistic", "which", "SOURCE_METHOD", "SOURCE_REGAUGED"),
    Family("CutsStatistic", r"cuts_statistic", "which", "CUTS_COUNT", "CUTS_REMAINDER_ROWS"),
    Family("Measure", r"cuts_measure", "which", "CUT_NORM", "CUT_EDGES"),
    Family("Thin", r"cuts_thin", "which", "THIN_OFFSETS", "THIN_COPIES"),
    Family("Route", r"options_set_route", "route", "ROUTE_EXACT", "ROUTE_CONSTRAINED_TREE"),
    Family("Generators", r"homology_generators", "which", "HOMOLOGY_CYCLES", "HOMOLOGY_LOOPS"),
    Family("Role", r".*", "role", "CONDUCTOR_DRIVEN", "CONDUCTOR_PASSIVE"),
    Family("PortsStatistic", r"ports_statistic", "which", "PORTS_COUNT", "PORTS_REVERSED_CELLS"),
    Family("LoopsStatistic", r"loops_statistic", "which", "LOOPS_COUNT", "LOOPS_SYMBOLS"),
    Family("GaugeMatrix", r"gauge_(matrix|fill|apply.*)", "which", "GAUGE_L", "GAUGE_GRADIENT"),
    Family("GaugeStatistic", r"gauge_statistic", "which", "GAUGE_COTREE_SIZE", "GAUGE_OWNED_SIZE"),
    Family("Variant", r".*", "variant", "VARIANT_A", "VARIANT_E"),
    Family("ReductionMatrix", r"reduction_(basis|apply.*)", "which", "REDUCTION_OPERATOR", "REDUCTION_W"),
    Family("ReductionStatistic", r"reduction_statistic", "which", "REDUCTION_SIZE", "REDUCTION_FILL"),
    Family("Space", r".*", "space", "SPACE_GRADIENT", "SPACE_FACE"),
    Family("Gauging", r".*", "gauging", "FLUX_GAUGED", "FLUX_UNGAUGED"),
    Family("FluxStatistic", r"flux_statistic", "which", "FLUX_LOOPS", "FLUX_GLOBAL_LOOPS"),
    Family("FluxMatrix", r"flux_matrix", "which", "FLUX_STIFFNESS", "FLUX_SECTIONS"),
    Family("FluxData", r"flux_set", "which", "FLUX_PERMEABILITY", "FLUX_MAGNETOMOTIVE_FORCE"),
    Family("Drive", r".*", "drive", "DRIVE_VOLTAGE", "DRIVE_CURRENT"),
    Family("CircuitStatistic", r"circuit_statistic", "which", "CIRCUIT_PORTS", "CIRCUIT_BORDER_ROWS"),
    Family("CircuitMatrix", r"circuit_matrix", "which", "CIRCUIT_EDGE_COUPLING", "CIRCUIT_CONDUCTANCE"),
)


def family_of(call: Call, p: Parameter) -> str:
    """Empty for an argument that takes no constant."""
    name = call.name.removeprefix("cotree_")
    found = (own.name for own in FAMILIES if own.argument == p.name and re.fullmatch(own.calls, name))
    return next(found, "")
