# Each conductor's cuts on Gmsh meshes: their test, and their time and memory.

CONDUCTOR_MESHES := $(BUILD)/conductor-meshes

# SCRIPT-OPTION-VALUE[-OPTION-VALUE].txt is what tools/meshes/SCRIPT.py makes with those options.
mesh_script = $(firstword $(subst -, ,$1))
mesh_options = $(shell echo $1 | sed -E 's/^[^-]*//; s/-([a-z]+)-/ --\1 /g')

.PRECIOUS: $(CONDUCTOR_MESHES)/%.txt
$(CONDUCTOR_MESHES)/%.txt: $(addprefix tools/meshes/,meshing.py coil_over_plate.py plate.py winding.py) | pip/gmsh pip/numpy
	$(PYTHON) -B tools/meshes/$(call mesh_script,$*).py $(call mesh_options,$*) $@ $(@:.txt=.msh)

CONDUCTOR_TEST_MESHES := coil_over_plate-size-0.2 coil_over_plate-size-0.3 plate-holes-3-size-0.4 \
	plate-holes-5-size-0.25 winding-turns-3 winding-turns-20

LONG_TESTS += test-conductors

test-conductors: $(BUILD)/tests/conductors/gmsh_meshes $(LIBRARY) $(CONDUCTOR_TEST_MESHES:%=$(CONDUCTOR_MESHES)/%.txt)
	$< $(foreach mesh,$(CONDUCTOR_TEST_MESHES),$(call mesh_script,$(mesh)) $(CONDUCTOR_MESHES)/$(mesh).txt)

CONDUCTOR_BENCH_MESHES := $(patsubst %,$(CONDUCTOR_MESHES)/%.txt,winding-turns-20 winding-turns-100 \
	winding-turns-200 plate-size-0.08)

BENCHES += bench-winding

$(BUILD)/benches/winding: CFLAGS += -O2

bench-winding: $(BUILD)/benches/winding $(LIBRARY) $(CONDUCTOR_BENCH_MESHES) | pip/gmsh
	for mesh in $(CONDUCTOR_BENCH_MESHES); do $< $$mesh || exit; done
	$(PYTHON) benches/gmsh_cuts.py $(CONDUCTOR_MESHES)/winding-turns-20.msh
