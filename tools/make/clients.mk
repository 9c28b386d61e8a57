# Programs that use the library as its users do.

TESTS += test-first
LONG_TESTS += test-eigen test-ngsolve test-mfem

FIRST_PROGRAMS := $(BUILD)/examples/first $(BUILD)/fortran_examples/first

test-first: $(FIRST_PROGRAMS) $(LIBRARY) | apt/python3
	python3 -B tools/bindings/readme_programs.py
	for program in $(FIRST_PROGRAMS); do test "$$($$program | grep -c '^[+-]1 on edge')" = 3 || exit 1; done

EIGEN_INCLUDE ?= /usr/include/eigen3

$(BUILD)/examples/eigen_gauge: CPPFLAGS += -isystem $(EIGEN_INCLUDE)
$(BUILD)/examples/eigen_gauge: | apt/libeigen3-dev

test-eigen: run/examples/eigen_gauge

CLIENT_TESTS = PYTHONPATH=examples $(PYTHON) -B -m pytest -q -p no:cacheprovider

test-ngsolve test-mfem: test-%: $(LIBRARY) | pip/% pip/numpy pip/scipy pip/pytest
	$(PYTHON) -B examples/$*_gauge.py
	$(CLIENT_TESTS) tests/clients/test_$*.py

BENCHES += bench-high-order

bench-high-order: $(LIBRARY) | pip/mfem pip/numpy pip/scipy
	PYTHONPATH=examples $(PYTHON) -B benches/high_order.py $(BUILD)/matrices
