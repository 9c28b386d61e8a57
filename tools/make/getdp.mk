# GetDP on Gmsh's cuts and on ours. See docs/command-line.md.

LONG_TESTS += test-getdp
BENCHES += bench-getdp

test-getdp bench-getdp: $(CLI) | apt/getdp pip/gmsh
	$(PYTHON) -B examples/getdp/compare_cuts.py $(if $(filter bench-%,$@),0.005)
