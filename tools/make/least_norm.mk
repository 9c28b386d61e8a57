# Source fields of least norm on an iron-cored coil: the figures of docs/source-fields.md.

BENCHES += bench-least-norm

$(BUILD)/c_tests/gauge_least_norm: CFLAGS += -O2

$(BUILD)/meshes/least_norm_ieej.msh: $(addprefix tools/meshes/,ieej.py meshing.py grading.py racetrack.py) | pip/gmsh pip/numpy
	$(PYTHON) $< $@

bench-least-norm: $(BUILD)/meshes/least_norm_ieej.msh $(LIBRARY) | pip/gmsh pip/numpy pip/scipy
	$(PYTHON) -B benches/least_norm.py $<
