# The reference to browse. Each language has a site of its own, since the Fortran module and the package share a name.

REFERENCE := $(CARGO_TARGET_DIR)/reference
DOXYGEN = VERSION=$(VERSION) OUTPUT=$(REFERENCE) LANGUAGE=$(1) INPUT="$(2)" IS_C=$(if $(filter C,$(1)),YES,NO) \
	IS_FORTRAN=$(if $(filter Fortran,$(1)),YES,NO) doxygen tools/Doxyfile

.PHONY: docs
docs: | apt/doxygen
	rm -rf $(REFERENCE) && mkdir -p $(REFERENCE)
	$(call DOXYGEN,C,include/cotree.h include/cotree_mpi.h)
	$(call DOXYGEN,Fortran,include/cotree.f90 include/cotree_mpi.f90)
	$(call DOXYGEN,Python,python/cotree)
	printf '<p><a href="%s">%s</a>\n' C/cotree_8h.html C Fortran/namespacecotree.html Fortran Python/annotated.html Python \
		>$(REFERENCE)/index.html
	@echo "open $(REFERENCE)/index.html"

LONG_TESTS += test-docs

# A comment from each language must have arrived.
test-docs: docs
	grep -q "Makes a complex from G, C and D as compressed rows" $(REFERENCE)/C/cotree_8h.html
	grep -q "Makes a complex from G, C and D as compressed rows" $(REFERENCE)/Fortran/interface*from__csr.html
	grep -q "The complex of a conforming mesh" $(REFERENCE)/Python/class*Complex.html
