# Programs that use the library as its users do.

TESTS += test-first
LONG_TESTS += test-eigen test-ngsolve

FIRST_PROGRAMS := $(BUILD)/examples/first $(BUILD)/fortran_examples/first

test-first: $(FIRST_PROGRAMS) $(LIBRARY) | apt/python3
	python3 -B tools/bindings/readme_programs.py
	for program in $(FIRST_PROGRAMS); do test "$$($$program | grep -c '^[+-]1 on edge')" = 3 || exit 1; done

EIGEN_INCLUDE ?= /usr/include/eigen3

$(BUILD)/examples/eigen_gauge: CPPFLAGS += -isystem $(EIGEN_INCLUDE)
$(BUILD)/examples/eigen_gauge: | apt/libeigen3-dev

test-eigen: run/examples/eigen_gauge

test-ngsolve: $(LIBRARY) | pip/ngsolve pip/numpy pip/scipy
	$(PYTHON) -B examples/ngsolve_gauge.py
