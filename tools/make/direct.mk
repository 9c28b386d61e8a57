# The figures of docs/gauges.md, and a gauge on a deep tree. Only the benchmark links CHOLMOD.

BENCHES += bench-direct bench-deep-tree

DIRECT_MESHES := $(BUILD)/meshes/direct_torus.txt $(BUILD)/meshes/direct_plate.txt

$(BUILD)/meshes/direct_torus.txt: DIRECT_SIZE := 0.105
$(BUILD)/meshes/direct_plate.txt: DIRECT_SIZE := 0.11
$(DIRECT_MESHES): $(BUILD)/meshes/direct_%.txt: tools/meshes/%.py tools/meshes/meshing.py | pip/gmsh pip/numpy
	$(PYTHON) $< --size $(DIRECT_SIZE) $@

$(BUILD)/benches/direct: LDLIBS += -lcholmod
$(BUILD)/benches/direct: | apt/libsuitesparse-dev apt/libopenblas0-serial

bench-direct: $(BUILD)/benches/direct $(DIRECT_MESHES) $(LIBRARY)
	$< $(DIRECT_MESHES)

bench-deep-tree: $(BUILD)/benches/deep_tree $(BUILD)/meshes/plate_100_holes.tets $(LIBRARY)
	$< $(BUILD)/meshes/plate_100_holes.tets
