# The command line's tests: Gmsh writes the input, and SciPy, meshio and VTK read the output.

LONG_TESTS += test-cli

test-cli: $(CLI) | pip/pytest pip/gmsh pip/numpy pip/scipy pip/meshio pip/vtk pip/h5py pip/netCDF4
	$(PYTHON) -B -m pytest -q -p no:cacheprovider tests/cli $(ARGS)

# The picture of docs/cuts.md, which is committed.
.PHONY: picture
picture: $(CLI) | pip/gmsh pip/numpy pip/meshio pip/matplotlib
	$(PYTHON) tools/meshes/draw_cuts.py $(CLI) docs/images/cuts.png
