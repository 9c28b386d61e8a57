# The library, its header, the Rust tests, and programs in C and C++.

.PHONY: library cli generate-header
library: $(LIBRARY)
cli: $(CLI)

# Cargo would compile the library anew for each set of features. The linker drops the command line's code from it.
CARGO_FLAGS := --profile $(PROFILE) --features cli

$(LIBRARY): $(RUST_SOURCES)
	$(CARGO) build $(CARGO_FLAGS)
	@touch $@ $(CLI)

$(CLI): $(LIBRARY) ;

apt/%:
	@tools/setup apt $*

pip/%:
	@tools/setup pip "$(VENV)" $*

crate/%:
	@CARGO="$(CARGO)" tools/setup crate "$(VENV)" $*

# Gmsh's wheel links these even when it opens no window.
pip/gmsh: | apt/libglu1-mesa apt/libgl1 apt/libxcursor1 apt/libxft2 apt/libxinerama1 apt/libgomp1

CBINDGEN := $(VENV)/bin/cbindgen --quiet --config cbindgen.toml src/lib.rs | \
	python3 -B tools/bindings/header_sections.py src/ffi/mod.rs

generate-header: | crate/cbindgen@0.29.4 apt/python3
	header=$$($(CBINDGEN)) && printf '%s\n' "$$header" >include/cotree.h

WARNINGS := -Wall -Wextra -Wpedantic -Werror
CFLAGS ?= -O1 -g
CXXFLAGS ?= -O1 -g
PROGRAM_FLAGS = $(WARNINGS) -Iinclude -MMD -MP $(CPPFLAGS)
PROGRAM_LIBRARIES = $(LDFLAGS) $(LINK_COTREE) $(LDLIBS) -lm -pthread -ldl

.PRECIOUS: $(BUILD)/%

$(BUILD)/%: %.c | $(LIBRARY)
	@mkdir -p $(@D)
	$(CC) -std=c11 $(PROGRAM_FLAGS) $(CFLAGS) $< -o $@ $(PROGRAM_LIBRARIES)

$(BUILD)/%: %.cpp | $(LIBRARY)
	@mkdir -p $(@D)
	$(CXX) -std=c++17 $(PROGRAM_FLAGS) $(CXXFLAGS) $< -o $@ $(PROGRAM_LIBRARIES)

include $(shell find $(BUILD) -name '*.d' 2>/dev/null)

run/%: $(BUILD)/% $(LIBRARY)
	$< $(ARGS)

C_TEST_SOURCES := $(sort $(wildcard c_tests/*.c c_tests/*.cpp))
C_TEST_PROGRAMS := $(addprefix $(BUILD)/,$(basename $(C_TEST_SOURCES)))

TESTS += test-c test-header
LONG_TESTS += test-c-long test-rust test-units test-header-is-fresh

test-header-is-fresh: | crate/cbindgen@0.29.4 apt/python3
	@$(CBINDGEN) | diff -u include/cotree.h - || { echo "include/cotree.h is stale: run make generate"; exit 1; }

test-header:
	$(CC) -std=c89 $(WARNINGS) -fsyntax-only -x c include/cotree.h
	$(CC) -std=c11 $(WARNINGS) -fsyntax-only -x c include/cotree.h
	$(CXX) -std=c++98 $(WARNINGS) -fsyntax-only -x c++ include/cotree.h
	$(CXX) -std=c++17 $(WARNINGS) -fsyntax-only -x c++ include/cotree.h

# On the build of `make test`, for its overflow checks.
test-rust: | $(LIBRARY)
	$(CARGO) test --features cli --test '*'

# For builds that are tested for something other than their code, which compile in a quarter of the time.
UNOPTIMIZED := CARGO_PROFILE_DEV_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_OPT_LEVEL=0

test-units:
	$(UNOPTIMIZED) $(CARGO) test --features cli --lib --target-dir $(CARGO_TARGET_DIR)/units

LONG_C_TESTS := $(filter $(addprefix $(BUILD)/c_tests/,host_% conductor_cases),$(C_TEST_PROGRAMS))

test-c: $(filter-out $(LONG_C_TESTS),$(C_TEST_PROGRAMS))
test-c-long: $(LONG_C_TESTS)
test-c test-c-long: $(LIBRARY)
	@tools/run-tests $(filter $(C_TEST_PROGRAMS),$^)
