# The speed and memory of cuts and source fields, beside Gmsh. See docs/performance.md.

BENCH_MESHES := $(BUILD)/meshes
BENCH_GEOMETRY := tools/meshes/meshing.py | pip/gmsh pip/numpy
BENCH_MESH_NAMES := torus_99k torus_955k torus_955k_shuffled torus_2m torus_20m plate_267k \
	plate_1_hole plate_100_holes plate_1024_holes

# bench_mesh,NAME,SCRIPT,ARGUMENTS
define bench_mesh
$(BENCH_MESHES)/$(1).tets: tools/meshes/$(2) $(BENCH_GEOMETRY)
	$(PYTHON) $$< $(3) $$@ $$(@:.tets=.msh)
endef

$(eval $(call bench_mesh,torus_99k,torus.py,--size 0.11))
$(eval $(call bench_mesh,torus_250k,torus.py,--size 0.0795))
$(eval $(call bench_mesh,torus_313k,torus.py,--size 0.0735))
$(eval $(call bench_mesh,torus_955k,torus.py,--size 0.05))
$(eval $(call bench_mesh,plate_267k,plate.py,--size 0.08))
$(eval $(call bench_mesh,plate_1_hole,plate.py,--size 0.05 --holes 1))
$(eval $(call bench_mesh,plate_100_holes,plate.py,--size 0.05))
$(eval $(call bench_mesh,plate_1024_holes,plate.py,--size 0.053 --holes 32))

$(BENCH_MESHES)/torus_955k_shuffled.tets: $(BENCH_MESHES)/torus_955k.tets tools/meshes/derive.py | pip/numpy
	$(PYTHON) tools/meshes/derive.py $< $@ shuffle

$(BENCH_MESHES)/torus_2m.tets: $(BENCH_MESHES)/torus_250k.tets tools/meshes/derive.py | pip/numpy
	$(PYTHON) tools/meshes/derive.py $< $@ refine

$(BENCH_MESHES)/torus_20m.tets: $(BENCH_MESHES)/torus_313k.tets tools/meshes/derive.py | pip/numpy
	$(PYTHON) tools/meshes/derive.py $< $@ refine refine

BENCHES += bench-engine

$(BUILD)/benches/cuts $(BUILD)/benches/source: CFLAGS += -O2

bench-engine: $(BUILD)/benches/cuts $(BUILD)/benches/source $(LIBRARY) \
		$(BENCH_MESH_NAMES:%=$(BENCH_MESHES)/%.tets) | pip/gmsh pip/matplotlib
	$(PYTHON) -B benches/engine.py $(BUILD) $(ARGS)
