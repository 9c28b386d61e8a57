# Other hosts: a Rust program, and aarch64 Linux under qemu-user.

LONG_TESTS += test-rust-host

# It builds with the library's locked versions, in a folder of its own, since the library differs as a dependency.
test-rust-host:
	cp Cargo.lock tests/host_rust/Cargo.lock
	$(CARGO) run --manifest-path tests/host_rust/Cargo.toml --target-dir $(CARGO_TARGET_DIR)/host_rust

AARCH64_TARGET := aarch64-unknown-linux-gnu
AARCH64_OUTPUT := $(CARGO_TARGET_DIR)/aarch64/$(AARCH64_TARGET)/$(PROFILE_DIR)

ifneq ($(wildcard $(shell rustc --print target-libdir --target $(AARCH64_TARGET) 2>/dev/null)/libstd-*),)
AARCH64_CARGO := $(CARGO) build
AARCH64_TOOLCHAIN :=
else
# Without rustup's target, Debian's Rust builds the standard library from its source.
AARCH64_CARGO := RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 /usr/bin/cargo build -Zbuild-std
AARCH64_TOOLCHAIN := apt/rustc-web apt/cargo-web apt/rust-web-src
endif

# The other host_ tests measure or limit the process, which here is the emulator.
AARCH64_TESTS ?= $(filter-out host_%,$(notdir $(C_TEST_PROGRAMS))) \
	$(addprefix host_,progress stack subnormals thread_local thread_local_large threads)
AARCH64_PROGRAMS := $(addprefix $(AARCH64_OUTPUT)/make/c_tests/,$(AARCH64_TESTS))

.PHONY: test-aarch64

# The second make has this build in place of its own library, which -o keeps it from remaking.
test-aarch64: | $(AARCH64_TOOLCHAIN) apt/g++-aarch64-linux-gnu apt/qemu-user
	CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER=aarch64-linux-gnu-gcc $(AARCH64_CARGO) --locked --profile $(PROFILE) \
		--lib --target $(AARCH64_TARGET) --target-dir $(CARGO_TARGET_DIR)/aarch64
	@$(MAKE) $(SIDE_BY_SIDE) LIBRARY_DIR=$(AARCH64_OUTPUT) -o $(AARCH64_OUTPUT)/libcotree.so \
		CC=aarch64-linux-gnu-gcc CXX=aarch64-linux-gnu-g++ $(AARCH64_PROGRAMS)
	@RUNNER="qemu-aarch64 -L /usr/aarch64-linux-gnu" tools/run-tests $(AARCH64_PROGRAMS)
