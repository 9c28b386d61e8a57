# The long runs against the oracle, the fuzzers, and the C tests under hostile conditions.

.PHONY: test-oracle bench-limits fuzz test-valgrind

CASES ?= 0..100000
TOPOLOGY_TEST := $(CARGO) test --test topology -- --nocapture

test-oracle:
	COTREE_CASES=$(CASES) $(TOPOLOGY_TEST) agree_with_the_oracle

bench-limits:
	$(CARGO) test --profile $(PROFILE) --test topology -- --nocapture --ignored where_the_limits_bite

FUZZ_SECONDS ?= 600
FUZZ_DIR := $(abspath $(CARGO_TARGET_DIR))/fuzz

fuzz: fuzz/csr fuzz/elements fuzz/files

# Needs a nightly toolchain. Findings go to $(FUZZ_DIR)/findings.
fuzz/%: | crate/cargo-fuzz@0.13.2
	@mkdir -p $(FUZZ_DIR)/corpus/$* $(FUZZ_DIR)/findings
	RUSTUP_TOOLCHAIN=nightly $(VENV)/bin/cargo-fuzz run --dev --fuzz-dir tests/fuzz --target-dir $(FUZZ_DIR) $* \
		$(FUZZ_DIR)/corpus/$* $(if $(filter files,$*),tests/cli/samples) -- -max_total_time=$(FUZZ_SECONDS) \
		-len_control=0 -timeout=60 $(if $(filter files,$*),-close_fd_mask=3,-max_len=256) -print_final_stats=1 -artifact_prefix=$(FUZZ_DIR)/findings/$*-

# The host_ tests make hostile conditions of their own.
HOST_PROGRAMS := $(filter $(BUILD)/c_tests/host_%,$(C_TEST_PROGRAMS))
PLAIN_PROGRAMS := $(patsubst %/c_tests/gauge_forms,%/hostile/gauge_forms,$(filter-out $(HOST_PROGRAMS),$(C_TEST_PROGRAMS)))
HOSTILE := $(BUILD)/hostile/libhostile.so
REACHED := $(BUILD)/hostile/reached

$(BUILD)/c_tests/host_dlopen: LDFLAGS += -Wl,--as-needed

$(BUILD)/hostile/wrappers.c: include/cotree.h $(wildcard tools/bindings/*.py)
	@mkdir -p $(@D)
	python3 -B tools/bindings/hostile_calls.py $< >$@

$(HOSTILE): $(BUILD)/hostile/wrappers.c $(wildcard c_tests/hostile/*) | $(LIBRARY)
	$(CC) -std=c11 -D_GNU_SOURCE $(WARNINGS) $(CFLAGS) -shared -fPIC -ftls-model=initial-exec -Iinclude -Ic_tests/hostile \
		$(filter %.c,$^) -o $@ -Wl,--no-as-needed $(PROGRAM_LIBRARIES)

# This test replaces malloc unless it is told not to.
$(BUILD)/hostile/gauge_forms: c_tests/gauge_forms.c | $(HOSTILE)
	$(CC) -std=c11 -DHOSTILE $(PROGRAM_FLAGS) $(CFLAGS) $< -o $@ $(PROGRAM_LIBRARIES)

LONG_TESTS += test-hostile

test-hostile: $(HOSTILE) $(PLAIN_PROGRAMS) $(BUILD)/c_tests/host_memory $(LIBRARY)
	@rm -f $(REACHED)
	@RUNNER="env HOSTILE_LOG=$(REACHED) LD_PRELOAD=$(HOSTILE)" tools/run-tests $(PLAIN_PROGRAMS)
	HOSTILE_IN_TURN=1 LD_PRELOAD=$(HOSTILE) $(BUILD)/c_tests/host_memory >$(BUILD)/hostile/in_turn
	@cat $(BUILD)/hostile/in_turn
	$(BUILD)/c_tests/host_memory | grep -qxFf $(BUILD)/hostile/in_turn
	@test -s $(REACHED) && ! grep -oP '^cotree_status \K\w+' include/cotree.h | grep -vxFf $(REACHED) | sed 's/^/no C test calls /' | grep .

hostile/%: $(HOSTILE) $(BUILD)/c_tests/% $(LIBRARY)
	LD_PRELOAD=$(HOSTILE) $(BUILD)/c_tests/$*

# Valgrind has an address space of its own, and would touch the gigabyte that host_limits only names.
# It has neither the host's malloc nor flush-to-zero.
VALGRIND_PROGRAMS := $(filter-out %/host_address_space %/host_limits %/host_heap %/host_subnormals,$(C_TEST_PROGRAMS))
VALGRIND := valgrind --quiet --error-exitcode=1 --fair-sched=yes

# A forked child loses what the parent's other thread holds, so host_fork is checked for all but leaks.
test-valgrind: $(VALGRIND_PROGRAMS) $(LIBRARY) | apt/valgrind
	@RUNNER="$(VALGRIND) --leak-check=no" tools/run-tests $(filter %/host_fork,$(VALGRIND_PROGRAMS))
	@RUNNER="$(VALGRIND) --leak-check=full" tools/run-tests $(filter-out %/host_fork,$(VALGRIND_PROGRAMS))
