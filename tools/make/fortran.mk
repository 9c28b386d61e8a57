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

FORTRAN_MODULE := $(BUILD)/fortran/cotree.o

$(FORTRAN_MODULE): include/cotree.f90 | apt/gfortran
	@mkdir -p $(@D)
	$(FC) -std=f2003 $(FORTRAN_WARNINGS) -g -J$(@D) -c $< -o $@

$(BUILD)/%: %.f90 $(FORTRAN_MODULE) | $(LIBRARY)
	@mkdir -p $@.modules
	$(FC) $(FORTRAN_WARNINGS) $(FFLAGS) -I$(dir $(FORTRAN_MODULE)) -J$@.modules $< $(FORTRAN_MODULE) -o $@ \
		$(LDFLAGS) $(LINK_COTREE) $(LDLIBS)

TESTS += test-bindings test-fortran-examples

test-bindings: | apt/python3
	$(GENERATE_BINDINGS) --check

test-fortran-examples: $(LIBRARY)
	@$(MAKE) --no-print-directory $(FORTRAN_EXAMPLES)
	@tools/run-tests $(FORTRAN_EXAMPLES)

FORTRAN_EXAMPLES = $(addprefix $(BUILD)/,$(basename $(filter-out $(FORTRAN_NEEDS_INPUT),$(wildcard fortran_examples/*.f90))))
