# The headers beside those that solvers include, and a whole solver on PETSc.

PETSC_FLAGS = $$(pkg-config --cflags PETSc | sed 's/-I/-isystem /g')

LONG_TESTS += test-header-company test-petsc

test-header-company: | apt/petsc-dev apt/pkg-config apt/libopenmpi-dev apt/libsuitesparse-dev apt/libx11-dev \
		apt/libncurses-dev apt/g++-mingw-w64-x86-64-win32
	tools/bindings/test-company

$(BUILD)/examples/petsc_solver: examples/petsc_solver.c | $(LIBRARY) apt/petsc-dev apt/pkg-config apt/openmpi-bin
	@mkdir -p $(@D)
	mpicc.openmpi -std=c11 $(PROGRAM_FLAGS) $(PETSC_FLAGS) $(CFLAGS) $< -o $@ $(PROGRAM_LIBRARIES) $$(pkg-config --libs PETSc)

test-petsc: $(BUILD)/examples/petsc_solver $(LIBRARY)
	tools/run-ranks openmpi 1 $<
