# The Python package and its wheel.

TESTS += test-python
LONG_TESTS += test-plots test-wheel

test-python: $(LIBRARY) $(CLI) | pip/numpy pip/scipy pip/pytest pip/gmsh pip/meshio pip/matplotlib
	$(PYTHON) -B -m pytest -q -p no:cacheprovider tests/python --ignore tests/python/test_plots.py

test-plots: $(LIBRARY) $(CLI) | pip/numpy pip/scipy pip/pytest pip/gmsh pip/meshio pip/matplotlib pip/vtk pip/pyvista
	$(PYTHON) -B -m pytest -q -p no:cacheprovider tests/python/test_plots.py

# VTK draws with this where there is no display.
pip/pyvista: | apt/libosmesa6

WHEEL_PLATFORM := manylinux2014_$(MACHINE)
WHEEL := $(DIST)/cotree-$(VERSION)-py3-none-$(WHEEL_PLATFORM).whl

.PHONY: wheel
wheel: dist | pip/hatchling
	COTREE_PREBUILT=$(LINUX_STAGE) COTREE_WHEEL_PLATFORM=$(WHEEL_PLATFORM) \
		$(PYTHON) -B -m hatchling build --target wheel --directory $(DIST)

test-wheel: wheel | apt/git
	@$(IN_VENV) $(UNOPTIMIZED) tools/package/test-wheel $(WHEEL) $(CARGO_TARGET_DIR)/pip
