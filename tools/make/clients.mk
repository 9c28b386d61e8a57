# Programs that use the library as its users do.

TESTS += test-first test-python-examples
LONG_TESTS += test-eigen test-ngsolve test-mfem test-skfem

FIRST_PROGRAMS := $(BUILD)/examples/first $(BUILD)/fortran_examples/first

test-first: $(FIRST_PROGRAMS) $(LIBRARY) | apt/python3 pip/numpy pip/scipy
	python3 -B tools/bindings/readme_programs.py
	for program in $(FIRST_PROGRAMS) "$(PYTHON) -B examples/first.py"; do \
		test "$$($$program | tr '\n' /)" = "C h = 3 on the last face/1 cut, on 2 edges/a = 1 on the wall/" || exit 1; \
	done

test-python-examples: $(LIBRARY) | pip/numpy pip/scipy
	$(WITH_EXAMPLES) examples/time_stepping.py

EIGEN_INCLUDE ?= /usr/include/eigen3

$(BUILD)/examples/eigen_gauge: CPPFLAGS += -isystem $(EIGEN_INCLUDE)
$(BUILD)/examples/eigen_gauge: | apt/libeigen3-dev

test-eigen: run/examples/eigen_gauge

WITH_EXAMPLES = PYTHONPATH=python:examples $(PYTHON) -B
CLIENT_TESTS = $(WITH_EXAMPLES) -m pytest -q -p no:cacheprovider

test-ngsolve test-mfem: test-%: $(LIBRARY) $(CLI) | pip/% pip/numpy pip/scipy pip/pytest
	for example in examples/$*_gauge.py $(MORE_EXAMPLES); do $(WITH_EXAMPLES) $$example || exit 1; done
	$(CLIENT_TESTS) tests/clients/test_$**.py

test-ngsolve: MORE_EXAMPLES := examples/ngsolve_eddy_currents.py

test-skfem: $(LIBRARY) | pip/scikit-fem pip/numpy pip/scipy
	$(WITH_EXAMPLES) examples/skfem_gauge.py

BENCHES += bench-counts bench-high-order

bench-counts: $(LIBRARY) | apt/libopenmpi-dev apt/openmpi-bin pip/mpi4py pip/numpy pip/scipy
	$(PYTHON) -B benches/counts.py $(ARGS)
	RANKS_SECONDS=3600 tools/run-ranks openmpi 2 $(PYTHON) -B -m mpi4py benches/counts.py $(ARGS)

bench-high-order: $(LIBRARY) | apt/libopenmpi-dev apt/openmpi-bin pip/mpi4py pip/mfem pip/numpy pip/scipy
	$(WITH_EXAMPLES) benches/high_order.py $(BUILD)/matrices

# Elmer is in no registry, so this is outside CI. ELMER is the folder in which it was built.
.PHONY: test-elmer
test-elmer: $(LIBRARY) | apt/gfortran apt/python3
	python3 -B examples/elmer/compare.py "$(or $(ELMER),$(error give Elmer's build folder as ELMER=...))" $(BUILD)/elmer $(ELMER_CASES)
