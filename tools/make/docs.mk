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

# The manual's programs in other languages than Python, which tests/python/test_manual.py runs.
LONG_TESTS += test-manual
MANUAL := $(BUILD)/manual

# $(call block,LANGUAGE,PAGE)
block = sed -n '/^```$1$$/,/^```$$/{/^```/!p}' docs/$2.md

test-manual: $(LIBRARY) $(CLI) $(FORTRAN_MODULE) $(DEMO_MESH) | apt/openmpi-bin apt/libopenmpi-dev
	mkdir -p $(MANUAL) && cp $(DEMO_MESH:.txt=.msh) $(MANUAL)
	$(call block,fortran,fortran) >$(MANUAL)/ring.f90
	$(FC) $(FORTRAN_WARNINGS) -I$(dir $(FORTRAN_MODULE)) $(MANUAL)/ring.f90 $(FORTRAN_MODULE) -o $(MANUAL)/ring $(LINK_COTREE)
	$(MANUAL)/ring >$(MANUAL)/printed && $(call block,text,fortran) | diff - $(MANUAL)/printed
	$(call block,c,mpi) | mpicc.openmpi -std=c11 $(WARNINGS) -Iinclude -x c - -o $(MANUAL)/ranks $(LINK_COTREE)
	tools/run-ranks openmpi 3 $(MANUAL)/ranks >$(MANUAL)/printed && $(call block,text,mpi) | diff - $(MANUAL)/printed
	$(call block,console,command-line) | sed -n 's/^[$$] //p' | (cd $(MANUAL) && PATH="$(abspath $(LIBRARY_DIR)):$$PATH" sh >printed)
	$(call block,console,command-line) | sed 1d | diff - $(MANUAL)/printed
