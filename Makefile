# make              the library, in target/release      make install      see docs/building.md
# make cli          the command line                    make dist         a Linux tarball
# make test         every job from C, Fortran, Python   make dist-source  the source, with its crates
# make test-long    the lints, and all other tests      make dist-windows a Windows zip
# make test-all     both                                make docs         a reference to browse
# make demo         the main job on a real mesh         make generate     the header and the bindings
# make validate     comparisons with published results  make format       rustfmt and ruff, in place
# make bench        timings beside Gmsh                 make clean
#
# make run/c_tests/NAME [ARGS=...]    builds and runs one C or C++ program, from any folder
# PROFILE=dev                         builds sooner, with overflow checks; the default for test and demo
# JOBS=N                              how many tests run at once; the default is one for each processor
# COTREE_INSTALL=no                   names the Debian packages that are missing, and installs none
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

PROFILE ?= $(if $(filter test demo,$(MAKECMDGOALS)),dev,release)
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

# Makes some targets side by side, once it has said what they will install. Cargo takes every processor meanwhile.
define side_by_side
@$(MAKE) --dry-run PROFILE=$(PROFILE) $(1) | sed -n 's|^tools/setup apt ||p' | xargs -r tools/setup announce
@$(MAKE) --no-print-directory --jobs=$(JOBS) --output-sync=line PROFILE=$(PROFILE) library $(1)
endef

# OpenBLAS's threads spin, which makes tests that run side by side ten times slower.
test test-long: export OPENBLAS_NUM_THREADS ?= 1

test:
	+$(call side_by_side,$(TESTS))
test-long:
	+$(call side_by_side,$(LINTS) $(LONG_TESTS))
test-all:
	@$(MAKE) --no-print-directory test
	@$(MAKE) --no-print-directory test-long
lint: $(LINTS)
generate: generate-header $(GENERATORS)
$(GENERATORS): generate-header
bench: $(BENCHES)
validate: $(VALIDATIONS)
demo:
	+$(call side_by_side,$(DEMOS))

clean:
	$(CARGO) clean
