# Formatting, lints and type checks.

PYTHON_FILES := $(shell find . -name '*.py' -not -path './target/*' -not -path './.*' \
	-not -path './$(VENV)/*' | sort)
PYTHON_TESTS := $(foreach file,$(PYTHON_FILES),$(if $(findstring tests/,$(file))$(filter test_%,$(notdir $(file))),$(file)))
RUFF := $(VENV)/bin/ruff --config tools/pyproject.toml

LINTS += lint-imports lint-rust lint-c lint-python

# Here and not in build.rs, where a new compiler's warning would stop a user's build.
lint-c:
	$(CC) -std=c11 $(WARNINGS) -O2 -c src/ffi/boundary/float_environment.c -o /dev/null

lint-imports: | apt/python3
	python3 -B tools/import_rings.py src python/cotree

lint-rust:
	$(CARGO) fmt --check
	$(CARGO) clippy --all-targets --all-features -- -D warnings

lint-python: | pip/ruff pip/mypy pip/numpy pip/matplotlib
	$(RUFF) check --no-cache $(PYTHON_FILES)
	$(RUFF) format --no-cache --check $(PYTHON_FILES)
	$(VENV)/bin/mypy --config-file tools/pyproject.toml $(filter-out $(PYTHON_TESTS),$(PYTHON_FILES))

.PHONY: format
format: | pip/ruff
	$(CARGO) fmt
	$(RUFF) check --no-cache --select I --fix $(PYTHON_FILES)
	$(RUFF) format --no-cache $(PYTHON_FILES)

# Clippy knows when a function became stable, but not when a type got a trait.
OLDEST_RUST := $(shell sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
LONG_TESTS += test-oldest-rust

test-oldest-rust:
	@if rustup run $(OLDEST_RUST) rustc --version || rustup toolchain install $(OLDEST_RUST) --profile minimal --no-self-update; \
	then rustup run $(OLDEST_RUST) cargo check --locked --features cli --target-dir $(CARGO_TARGET_DIR)/oldest; \
	else echo "SKIPPED: rustup cannot install Rust $(OLDEST_RUST) here, so only clippy holds the code to it"; fi
