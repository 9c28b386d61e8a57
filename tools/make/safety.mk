# The long runs against the oracle, the fuzzers, and the C tests under hostile conditions.

.PHONY: test-oracle bench-limits fuzz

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
		-timeout=60 -close_fd_mask=$(if $(filter files,$*),3,0) -print_final_stats=1 -artifact_prefix=$(FUZZ_DIR)/findings/$*-
