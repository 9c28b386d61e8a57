# The generated bindings, and programs in Fortran.
#
# make run/fortran_examples/NAME [ARGS=...]    builds and runs one program, from any folder
#
# `make test` runs each fortran_examples/*.f90 without arguments, unless a fragment lists it in
# FORTRAN_NEEDS_INPUT. A program's own modules go in its file, or in files that it includes; as for C,
# `$(BUILD)/DIR/NAME: FFLAGS += ...` and `LDLIBS += ...` add flags.

ifeq ($(origin FC),default)
FC := gfortran
endif
FFLAGS ?= -O1 -g
FORTRAN_WARNINGS := -Wall -Wextra -Werror

GENERATE_BINDINGS := python3 -B tools/bindings/generate_bindings.py include

GENERATORS += generate-bindings
generate-bindings: | apt/python3
	$(GENERATE_BINDINGS)
	python3 -B tools/bindings/python_signatures.py include/cotree.h >python/cotree/_header.py

FORTRAN_MODULE := $(BUILD)/fortran/cotree.o

$(FORTRAN_MODULE): include/cotree.f90 | apt/gfortran
	@mkdir -p $(@D)
	$(FC) -std=f2003 $(FORTRAN_WARNINGS) -g -J$(@D) -c $< -o $@

$(BUILD)/%: %.f90 $(FORTRAN_MODULE) | $(LIBRARY)
	@mkdir -p $@.modules
	$(FC) $(FORTRAN_WARNINGS) $(FFLAGS) -I$(dir $(FORTRAN_MODULE)) -J$@.modules $< $(FORTRAN_MODULE) -o $@ \
		$(LDFLAGS) $(LINK_COTREE) $(LDLIBS)

TESTS += test-bindings test-fortran-examples

test-bindings: $(FORTRAN_MODULE) $(LIBRARY) | apt/python3
	$(GENERATE_BINDINGS) --check
	CC="$(CC)" CXX="$(CXX)" FC="$(FC)" tools/bindings/test-coverage $(FORTRAN_MODULE) $(LIBRARY)

FORTRAN_EXAMPLES = $(addprefix $(BUILD)/,$(basename $(filter-out $(FORTRAN_NEEDS_INPUT),$(wildcard fortran_examples/*.f90))))

# Built by a second make, since a later fragment may add to FORTRAN_NEEDS_INPUT.
test-fortran-examples: $(FORTRAN_MODULE) $(LIBRARY)
	@$(MAKE) --no-print-directory $(FORTRAN_EXAMPLES)
	@tools/run-tests $(FORTRAN_EXAMPLES)

# The programs in fortran_examples/tests, under each compiler and set of flags: make test-fortran-NAME.
FORTRAN_TESTS := $(filter-out support,$(basename $(notdir $(wildcard fortran_examples/tests/*.f90))))
FORTRAN77_TESTS := $(basename $(notdir $(wildcard fortran_examples/tests/*.f)))
FLANG ?= flang-new-19
GFORTRAN := gfortran $(FORTRAN_WARNINGS) -g
CHECKS := -fcheck=bounds,do,mem,pointer
TRAPS := -ffpe-trap=invalid,zero,overflow
# gfortran 12 raises false warnings about the temporaries of a MATMUL that it inlines.
OPTIMIZED := -O2 -fno-frontend-optimize
FORTRAN77_FLAGS_gfortran := -Wno-unused-parameter
# flang warns when two calls of a subroutine pass arrays of different lengths, which Fortran 77 allows.
FORTRAN77_FLAGS_flang-19 := -w

# $(call fortran_suite,NAME,package,compiler,flags for free form,prefix of the Fortran 77 calls)
define fortran_suite
FORTRAN_SUITE_$1 := $(addprefix $(BUILD)/fortran-$1/,$(FORTRAN_TESTS) $(FORTRAN77_TESTS))

test-fortran-$1: $$(FORTRAN_SUITE_$1) $(LIBRARY)
	@tools/run-tests $$(FORTRAN_SUITE_$1)

$(BUILD)/fortran-$1/cotree.o: include/cotree.f90 | apt/$2
	@mkdir -p $$(@D)
	$3 $4 -J$$(@D) -c $$< -o $$@

$(BUILD)/fortran-$1/support.o: fortran_examples/tests/support.f90 $(BUILD)/fortran-$1/cotree.o
	$3 $4 -J$$(@D) -c $$< -o $$@

$(BUILD)/fortran-$1/%: fortran_examples/tests/%.f90 $(BUILD)/fortran-$1/support.o | $(LIBRARY)
	$3 $4 -J$$(@D) $$^ $$(@D)/cotree.o -o $$@ $$(LINK_COTREE)

$(BUILD)/fortran-$1/check.inc: fortran_examples/tests/check.inc
	@mkdir -p $$(@D)
	sed 's/COTREE_F_/$5/' $$< >$$@

$(BUILD)/fortran-$1/%: fortran_examples/tests/%.f $(BUILD)/fortran-$1/check.inc include/cotree.inc | $(LIBRARY) apt/$2
	sed 's/COTREE_F_/$5/' $$< >$$@.f
	$3 $(FORTRAN77_FLAGS_$2) -Iinclude $$@.f -o $$@ $$(LINK_COTREE)
endef

LONG_TESTS += test-fortran-stack
STACK_TEST := $(BUILD)/fortran-stack/host_stack

# These flags put every temporary array on the stack, as Intel's compiler does by default.
$(STACK_TEST): include/cotree.f90 fortran_examples/host/host_stack.f90 | $(LIBRARY) apt/gfortran
	@mkdir -p $(@D)
	$(GFORTRAN) -std=f2003 -Ofast -fstack-arrays -J$(@D) $^ -o $@ $(LINK_COTREE)

test-fortran-stack: $(STACK_TEST) $(LIBRARY)
	ulimit -s 256 && $<

TESTS += test-fortran-checked
LONG_TESTS += test-fortran-integer-8 test-fortran-traps test-fortran-flang

$(eval $(call fortran_suite,checked,gfortran,$(GFORTRAN) $(CHECKS),-std=f2003,COTREE_F_))
$(eval $(call fortran_suite,integer-8,gfortran,$(GFORTRAN) -fdefault-integer-8,-std=f2003,COTREE_F8_))
$(eval $(call fortran_suite,traps,gfortran,$(GFORTRAN) $(OPTIMIZED) $(TRAPS),-std=f2003,COTREE_F_))
$(eval $(call fortran_suite,flang,flang-19,$(FLANG) -Werror,,COTREE_F_))
