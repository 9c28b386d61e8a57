# The Windows package, cross-compiled with MinGW and tested under Wine.

WINDOWS_TARGET := x86_64-pc-windows-gnu
MINGW := x86_64-w64-mingw32
WINDOWS_OUTPUT := $(CARGO_TARGET_DIR)/windows/$(WINDOWS_TARGET)/$(PROFILE_DIR)
WINDOWS_PACKAGE := cotree-$(VERSION)-x86_64-windows
WINDOWS_STAGE := $(DIST)/$(WINDOWS_PACKAGE)
WINDOWS_DOCS := $(WINDOWS_STAGE)/share/doc/cotree
WINDOWS_CMAKE := $(WINDOWS_STAGE)/lib/cmake/cotree

ifneq ($(wildcard $(shell rustc --print target-libdir --target $(WINDOWS_TARGET) 2>/dev/null)/libstd-*),)
WINDOWS_RUSTC := rustc
WINDOWS_CARGO := $(CARGO) build
WINDOWS_TOOLCHAIN :=
else
# Without rustup's Windows target, Debian's Rust builds the standard library from its source.
WINDOWS_RUSTC := /usr/bin/rustc
WINDOWS_CARGO := RUSTC=$(WINDOWS_RUSTC) RUSTC_BOOTSTRAP=1 /usr/bin/cargo build -Zbuild-std
WINDOWS_TOOLCHAIN := apt/rustc-web apt/cargo-web apt/rust-web-src
endif

.PHONY: dist-windows test-windows

dist-windows: | $(WINDOWS_TOOLCHAIN) apt/gcc-mingw-w64-x86-64-win32 apt/zip pip/ziglang
	$(WINDOWS_CARGO) --locked --profile $(PROFILE) --features cli --lib --bins \
		--target $(WINDOWS_TARGET) --target-dir $(CARGO_TARGET_DIR)/windows
	rm -rf $(WINDOWS_STAGE) $(WINDOWS_STAGE).zip
	install -D -s --strip-program=$(MINGW)-strip -t $(WINDOWS_STAGE)/bin $(addprefix $(WINDOWS_OUTPUT)/cotree.,dll exe)
	install -D -m 644 -t $(WINDOWS_STAGE)/lib $(WINDOWS_OUTPUT)/libcotree.dll.a
	{ echo 'LIBRARY cotree.dll'; echo EXPORTS; \
		$(MINGW)-nm $(WINDOWS_OUTPUT)/libcotree.dll.a | sed -n 's/.* __imp_/    /p' | sort; } > $(WINDOWS_STAGE)/lib/cotree.def
	cd $(WINDOWS_STAGE)/lib && $(IN_VENV) python -m ziglang lib /def:cotree.def /machine:x64 /out:cotree.lib
	install -D -m 644 -t $(WINDOWS_STAGE)/include include/*
	install -D -m 644 $(TEMPLATES)/windowsConfig.cmake $(WINDOWS_CMAKE)/cotreeConfig.cmake
	sed 's/@VERSION@/$(VERSION)/' $(TEMPLATES)/cotreeConfigVersion.cmake.in > $(WINDOWS_CMAKE)/cotreeConfigVersion.cmake
	cp $(TEMPLATES)/prebuilt.cmake $(WINDOWS_STAGE)/CMakeLists.txt
	install -D -m 644 -t $(WINDOWS_DOCS) LICENSE-* README.md
	cp -r docs $(WINDOWS_DOCS)
	$(PYTHON) tools/package/notices.py $(WINDOWS_TARGET) $(WINDOWS_DOCS)/third-party --rustc $(WINDOWS_RUSTC)
	cp /usr/share/doc/mingw-w64-common/copyright $(WINDOWS_DOCS)/third-party/mingw-runtime.txt
	cp /usr/share/doc/gcc-mingw-w64-base/copyright $(WINDOWS_DOCS)/third-party/gcc-runtime.txt
	cd $(DIST) && zip -qr $(WINDOWS_PACKAGE).zip $(WINDOWS_PACKAGE)

test-windows: | apt/g++-mingw-w64-x86-64-win32 apt/gfortran-mingw-w64-x86-64-win32 apt/cmake apt/unzip apt/wine64 apt/wine
test-windows: dist-windows $(LIBRARY)
	@WINEPREFIX="$(abspath $(CARGO_TARGET_DIR))/wine" WARNINGS="$(WARNINGS)" tools/package/test-windows \
		$(WINDOWS_STAGE).zip $(LIBRARY) $(filter-out c_tests/host_%,$(C_TEST_SOURCES))
