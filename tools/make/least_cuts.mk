# Least cuts against SciPy's linear programming.

TESTS += test-least-cuts

test-least-cuts: $(LIBRARY) | pip/pytest pip/gmsh pip/numpy pip/scipy
	$(PYTHON) -B -m pytest -q -p no:cacheprovider tests/least_cuts
