# The main job on a real mesh: examples/demo.c.

DEMO_MESH := $(BUILD)/demo/coil_over_plate.txt

DEMOS += demo-c

demo-c: $(BUILD)/examples/demo $(DEMO_MESH) $(LIBRARY)
	$< $(DEMO_MESH)

# The .msh beside it is for trying the command line.
$(DEMO_MESH): tools/meshes/coil_over_plate.py tools/meshes/meshing.py | pip/gmsh pip/numpy
	$(PYTHON) $< $(@:.txt=.msh) $@
