# The library, its header, the Rust tests, and programs in C and C++.

.PHONY: library cli generate-header
library: $(LIBRARY)
cli: $(CLI)

$(LIBRARY): $(RUST_SOURCES)
	$(CARGO) build --profile $(PROFILE) --lib
	@touch $@

$(CLI): $(RUST_SOURCES)
	$(CARGO) build --profile $(PROFILE) --features cli --bin cotree
	@touch $@

apt/%:
	@tools/setup apt $*

pip/%:
	@tools/setup pip "$(VENV)" $*

crate/%:
	@CARGO="$(CARGO)" tools/setup crate "$(VENV)" $*

# Gmsh's wheel links these even when it opens no window.
pip/gmsh: | apt/libglu1-mesa apt/libgl1 apt/libxcursor1 apt/libxft2 apt/libxinerama1 apt/libgomp1

CBINDGEN := $(VENV)/bin/cbindgen --quiet --config cbindgen.toml src/lib.rs

generate-header: | crate/cbindgen@0.29.4
	$(CBINDGEN) --output include/cotree.h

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

TESTS += test-header test-rust test-c

test-header: | crate/cbindgen@0.29.4
	@$(CBINDGEN) | diff -u include/cotree.h - || { echo "include/cotree.h is stale: run make generate"; exit 1; }
	$(CC) -std=c89 $(WARNINGS) -fsyntax-only -x c include/cotree.h
	$(CC) -std=c11 $(WARNINGS) -fsyntax-only -x c include/cotree.h
	$(CXX) -std=c++98 $(WARNINGS) -fsyntax-only -x c++ include/cotree.h
	$(CXX) -std=c++17 $(WARNINGS) -fsyntax-only -x c++ include/cotree.h

# Always in Cargo's test profile, for its overflow checks. The C tests cover the release build.
test-rust:
	$(CARGO) test --all-features

test-c: $(C_TEST_PROGRAMS) $(LIBRARY)
	@tools/run-tests $(C_TEST_PROGRAMS)
