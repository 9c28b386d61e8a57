# Installation, the Linux tarball and the ABI baseline.

PREFIX ?= /usr/local
LIBDIR ?= lib
# Not every shell expands the tilde in `make PREFIX=~/x`.
DESTINATION = $(DESTDIR)$(patsubst ~/%,$(HOME)/%,$(PREFIX))
ARCHIVE := $(LIBRARY_DIR)/libcotree.a

.PHONY: install install-cli dist dist-source conda abi-baseline

install: $(LIBRARY)
	tools/package/install-linux $(ARCHIVE) "$(DESTINATION)" "$(LIBDIR)"

install-cli: $(CLI)
	install -D -m 755 -t "$(DESTINATION)/bin" $(CLI)

DIST := $(CARGO_TARGET_DIR)/dist
TEMPLATES := tools/package/templates
MACHINE := $(shell uname -m)
LINUX_TARGET := $(MACHINE)-unknown-linux-gnu
LINUX_PACKAGE := cotree-$(VERSION)-$(MACHINE)-linux
LINUX_STAGE := $(DIST)/$(LINUX_PACKAGE)
LINUX_DOCS := $(LINUX_STAGE)/share/doc/cotree
IN_VENV := PATH="$(abspath $(VENV))/bin:$$PATH"

# Zig's linker can aim at an earlier glibc than this machine's.
OLD_GLIBC := 2.17
OLD_CC := python -m ziglang cc -target $(MACHINE)-linux-gnu.$(OLD_GLIBC)
OLD_OUTPUT := $(CARGO_TARGET_DIR)/zig/$(LINUX_TARGET)/$(PROFILE_DIR)

# One build serves the library and the command line: install-linux keeps only what the C interface reaches.
dist: | pip/ziglang pip/cargo-zigbuild
	$(IN_VENV) $(CARGO) zigbuild --locked --profile $(PROFILE) --features cli --lib --bins \
		--target $(LINUX_TARGET).$(OLD_GLIBC) --target-dir $(CARGO_TARGET_DIR)/zig
	rm -rf $(LINUX_STAGE)
	$(IN_VENV) CC="$(OLD_CC)" LDFLAGS="-O2 -s" LDLIBS=-lunwind \
		tools/package/install-linux $(OLD_OUTPUT)/libcotree.a $(LINUX_STAGE)
	install -D -s -t $(LINUX_STAGE)/bin $(OLD_OUTPUT)/cotree
	cp $(TEMPLATES)/prebuilt.cmake $(LINUX_STAGE)/CMakeLists.txt
	cp -r README.md docs $(LINUX_DOCS)
	$(PYTHON) tools/package/notices.py $(LINUX_TARGET) $(LINUX_DOCS)/third-party
	cp $(VENV)/lib/python*/site-packages/ziglang/lib/libunwind/LICENSE.TXT $(LINUX_DOCS)/third-party/libunwind.txt
	cp $(VENV)/lib/python*/site-packages/ziglang/LICENSE $(LINUX_DOCS)/third-party/zig-runtime.txt
	tar -czf $(LINUX_STAGE).tar.gz -C $(DIST) --sort=name --owner=0 --group=0 --numeric-owner $(LINUX_PACKAGE)

SOURCE_PACKAGE := cotree-$(VERSION)-source
SOURCE_STAGE := $(DIST)/$(SOURCE_PACKAGE)

# An empty repository lists the files that are not ignored, whether or not this is a checkout.
dist-source: | apt/git
	rm -rf $(SOURCE_STAGE) && mkdir -p $(SOURCE_STAGE)/.cargo && git init --quiet --bare $(DIST)/empty.git
	git --git-dir $(DIST)/empty.git --work-tree . ls-files -z --others --exclude-standard | tar -c --null -T - | tar -x -C $(SOURCE_STAGE)
	cd $(SOURCE_STAGE) && $(CARGO) vendor --locked --quiet
	cp $(TEMPLATES)/vendored.toml $(SOURCE_STAGE)/.cargo/config.toml
	tar -czf $(SOURCE_STAGE).tar.gz -C $(DIST) --sort=name --owner=0 --group=0 --numeric-owner $(SOURCE_PACKAGE)

# These need rattler-build, which also tests the packages, each in an environment of its own.
conda: dist-source
	COTREE_VERSION=$(VERSION) COTREE_SOURCE=$(abspath $(SOURCE_STAGE)).tar.gz rattler-build build \
		--recipe tools/package/conda/recipe.yaml --channel conda-forge --output-dir $(DIST)/conda

LONG_TESTS += test-package test-source

# With an empty Cargo home, no crate can come from elsewhere.
test-source: dist-source
	work=$$(mktemp -d) && trap 'rm -rf "$$work"' EXIT && tar -xf $(SOURCE_STAGE).tar.gz -C "$$work" && \
	env -u MAKEFLAGS -u CARGO_TARGET_DIR $(UNOPTIMIZED) CARGO_HOME="$$work/home" CARGO_NET_OFFLINE=true \
		make -s -C "$$work/$(SOURCE_PACKAGE)" install PREFIX="$$work/prefix" && \
	$(CC) examples/first.c -I"$$work/prefix/include" "$$work/prefix/lib/libcotree.a" -lm -lpthread -ldl -o "$$work/first" && \
	"$$work/first"

test-package: dist $(LIBRARY) $(CLI) | apt/cmake apt/pkg-config apt/gfortran apt/git
	@$(IN_VENV) $(UNOPTIMIZED) OLD_CC="$(OLD_CC)" OLD_GLIBC=$(OLD_GLIBC) tools/package/test-linux $(LIBRARY_DIR) $(LINUX_STAGE).tar.gz

ABI_BASELINE := tools/package/abi-baseline.txt

TESTS += test-abi

test-abi: $(LIBRARY)
	tools/package/abi check include/cotree.h $(LIBRARY) $(ABI_BASELINE)
	@tools/package/test-abi $(LIBRARY)

abi-baseline: $(LIBRARY)
	tools/package/abi describe include/cotree.h $(LIBRARY) > $(ABI_BASELINE)
