# make              the library, in target/release      make install      see docs/building.md
# make cli          the command line                    make dist         a Linux tarball
# make test         lints, and tests of every job       make dist-windows a Windows zip
# make test-all     those, and the long tests           make test-long    the long tests alone
# make demo         the main job on a real mesh         make generate     the header and the bindings
# make validate     comparisons with published results  make format       rustfmt and ruff, in place
# make bench        timings beside Gmsh                 make clean
#
# make run/c_tests/NAME [ARGS=...]    builds and runs one C or C++ program, from any folder
# PROFILE=dev                         builds the library quickly; the default is release
# JOBS=N                              how many tests run at once; the default is one for each processor
# VENV=DIR                            where Python and cbindgen live; created or topped up on demand
#
# Each tools/make/*.mk adds the rules of one topic. A fragment can:
# - hook a phony target in: append it to TESTS, LONG_TESTS, LINTS, GENERATORS, BENCHES, VALIDATIONS or DEMOS.
#   Generators run after the header has been written.
# - require packages, as order-only prerequisites: `mesh.msh: mesh.py | pip/gmsh apt/gfortran`.
#   They are installed only when missing; tools/requirements.txt pins those from PyPI.
# - depend on $(LIBRARY), $(CLI) or $(BUILD)/DIR/NAME, the program made from DIR/NAME.c or .cpp.
#   `$(BUILD)/DIR/NAME: LDLIBS += ...` adds flags, as do CPPFLAGS, CFLAGS and CXXFLAGS.
# - use $(PYTHON), $(LINK_COTREE) in link rules of its own, and $(BUILD) for what it writes.

PROFILE ?= release
VENV ?= target/venv
CARGO ?= cargo
JOBS ?= $(shell nproc)
CARGO_TARGET_DIR ?= target

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml | head -n 1)
PROFILE_DIR := $(if $(filter dev,$(PROFILE)),debug,$(PROFILE))
LIBRARY_DIR := $(CARGO_TARGET_DIR)/$(PROFILE_DIR)
LIBRARY := $(LIBRARY_DIR)/libcotree.so
CLI := $(LIBRARY_DIR)/cotree
BUILD := $(LIBRARY_DIR)/make
PYTHON := $(VENV)/bin/python
RUST_SOURCES := Cargo.toml Cargo.lock build.rs python/cotree/_meshio.py $(shell find src -type f)
LINK_COTREE := -L$(LIBRARY_DIR) -Wl,-rpath,"$(abspath $(LIBRARY_DIR))" -lcotree

# For programs that load the library at run time.
export COTREE_LIBRARY := $(abspath $(LIBRARY))
export COTREE_CLI := $(abspath $(CLI))
export PYTHONPATH := $(abspath python)

TESTS :=
LONG_TESTS :=
LINTS :=
GENERATORS :=
BENCHES :=
VALIDATIONS :=
DEMOS :=

MAKEFLAGS += --no-builtin-rules
.DEFAULT_GOAL := library
.DELETE_ON_ERROR:

include $(sort $(wildcard tools/make/*.mk))

.PHONY: test test-long test-all lint generate bench validate demo clean
.PHONY: $(TESTS) $(LONG_TESTS) $(LINTS) $(GENERATORS) $(BENCHES) $(VALIDATIONS) $(DEMOS)

SIDE_BY_SIDE = --no-print-directory --jobs=$(JOBS) --output-sync=target

# Cargo gets every processor for the library, which all else waits for.
# OpenBLAS's threads spin, which makes tests that run side by side ten times slower.
test test-long: export OPENBLAS_NUM_THREADS ?= 1

test: $(LIBRARY)
	@$(MAKE) $(SIDE_BY_SIDE) lint $(TESTS)
test-long: $(LIBRARY)
	@$(MAKE) $(SIDE_BY_SIDE) $(LONG_TESTS)
test-all: test
	@$(MAKE) --no-print-directory test-long
lint: $(LINTS)
generate: generate-header $(GENERATORS)
$(GENERATORS): generate-header
bench: $(BENCHES)
validate: $(VALIDATIONS)
demo: $(DEMOS)

clean:
	$(CARGO) clean
