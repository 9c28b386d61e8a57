# The gauges on Gmsh's meshes: against a dense pseudo-inverse, and the figures of docs/gauges.md.

GAUGE_MESH = $(BUILD)/meshes/gauge_torus_$(1).txt

$(call GAUGE_MESH,%): tools/meshes/torus.py tools/meshes/meshing.py | pip/gmsh pip/numpy
	$(PYTHON) $< --size $* $@

LONG_TESTS += test-gauge-gmsh
BENCHES += bench-gauge bench-gauge-variants bench-csr

$(BUILD)/c_tests/gauge $(BUILD)/c_tests/gauge_variants $(BUILD)/benches/gauge: CFLAGS += -O2

test-gauge-gmsh: $(BUILD)/c_tests/gauge_variants $(call GAUGE_MESH,0.9) $(LIBRARY)
	$< $(call GAUGE_MESH,0.9)

bench-gauge: $(BUILD)/benches/gauge $(BUILD)/meshes/torus_955k.tets $(LIBRARY)
	$< $(BUILD)/meshes/torus_955k.tets
	$< $(BUILD)/meshes/torus_955k.tets csr

bench-gauge-variants: $(BUILD)/benches/gauge_variants $(foreach size,0.6 0.3 0.2,$(call GAUGE_MESH,$(size))) $(LIBRARY)
	$< $(filter %.txt,$^)

bench-csr: $(BUILD)/meshes/torus_955k.tets $(LIBRARY) | pip/numpy pip/scipy
	$(PYTHON) -B benches/csr_path.py $<
