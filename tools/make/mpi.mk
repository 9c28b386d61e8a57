# Partitioned meshes, under both of Debian's MPIs. See docs/mpi.md.

MPIS := mpich openmpi
MPI_PACKAGES_mpich := apt/mpich apt/libmpich-dev
MPI_PACKAGES_openmpi := apt/openmpi-bin apt/libopenmpi-dev
MPI_PROGRAMS := examples/mpi/ring examples/mpi/ring_gauge tests/mpi/jobs tests/mpi/wrapper tests/mpi/interfaces \
	integer-8/integer_8
# Open MPI's header would bring in its old C++ classes, and mpif.h declares every constant. Neither is free of warnings.
MPI_CXXFLAGS := -DOMPI_SKIP_MPICXX
MPI_FFLAGS := $(FORTRAN_WARNINGS) $(FFLAGS) -Wno-unused-parameter

define mpi_suite
$(BUILD)/$1/%: %.c include/cotree_mpi.h | $(LIBRARY) $(MPI_PACKAGES_$1)
	@mkdir -p $$(@D)
	mpicc.$1 -std=c11 $$(PROGRAM_FLAGS) $$(CFLAGS) $$< -o $$@ $$(PROGRAM_LIBRARIES)

$(BUILD)/$1/%: %.cpp include/cotree_mpi.h | $(LIBRARY) $(MPI_PACKAGES_$1)
	@mkdir -p $$(@D)
	mpicxx.$1 -std=c++11 $(MPI_CXXFLAGS) $$(PROGRAM_FLAGS) $$(CXXFLAGS) $$< -o $$@ $$(PROGRAM_LIBRARIES)

$(BUILD)/$1/cotree_mpi.o: include/cotree_mpi.f90 $(FORTRAN_MODULE) | $(MPI_PACKAGES_$1)
	@mkdir -p $$(@D)
	mpif90.$1 $(MPI_FFLAGS) -I$(dir $(FORTRAN_MODULE)) -J$$(@D) -c $$< -o $$@

$(BUILD)/$1/%: %.f90 $(BUILD)/$1/cotree_mpi.o $(FORTRAN_MODULE) | $(LIBRARY)
	@mkdir -p $$(@D)
	mpif90.$1 $(MPI_FFLAGS) -I$(dir $(FORTRAN_MODULE)) -I$(BUILD)/$1 $$^ -o $$@ $$(LINK_COTREE)

$(BUILD)/$1/integer-8/integer_8: include/cotree.f90 include/cotree_mpi.f90 tests/mpi/integer_8.f90 | $(LIBRARY) $(MPI_PACKAGES_$1)
	@mkdir -p $$(@D)
	mpif90.$1 $(FORTRAN_WARNINGS) -fdefault-integer-8 -J$$(@D) $$^ -o $$@ $$(LINK_COTREE)

# MPICH's ranks spin while they wait, so it gets few of them.
test-$1: $(addprefix $(BUILD)/$1/,$(MPI_PROGRAMS)) $(LIBRARY)
	@for count in $2; do RUNNER="tools/run-ranks $1 $$$$count" tools/run-tests $$(filter $(BUILD)/$1/%,$$^) || exit 1; done
	$3
endef

$(eval $(call mpi_suite,mpich,1 2,))
$(eval $(call mpi_suite,openmpi,1 3 8,tools/run-ranks openmpi 3 $(BUILD)/openmpi/tests/mpi/jobs 17))

LONG_TESTS += $(addprefix test-,$(MPIS)) test-mpi4py test-by-rows test-dolfinx

# Debian builds these for its own Python and for Open MPI.
DEBIAN_PYTHON := /usr/bin/python3 -B

test-mpi4py: $(LIBRARY) | $(MPI_PACKAGES_openmpi) apt/python3-mpi4py apt/python3-scipy
	for count in 1 4; do tools/run-ranks openmpi $$count $(DEBIAN_PYTHON) -m mpi4py tests/mpi/package.py || exit 1; done
	for count in 2 5; do tools/run-ranks openmpi $$count $(DEBIAN_PYTHON) -m mpi4py tests/mpi/every_call.py || exit 1; done
	tools/run-ranks openmpi 3 $(DEBIAN_PYTHON) -m mpi4py tests/mpi/many_holes.py

# Each count of ranks has seeds of its own.
test-by-rows: $(LIBRARY) | $(MPI_PACKAGES_openmpi) pip/mpi4py pip/mfem pip/numpy pip/scipy
	for count in 1 2 3 4 5; do \
		tools/run-ranks openmpi $$count $(PYTHON) -B -m mpi4py tests/mpi/by_rows.py 2 $$((4 * count - 4)) || exit 1; done

ON_EXAMPLES := test-by-rows test-dolfinx test-dolfinx-conda test-iterative validate-team7-order-2
$(ON_EXAMPLES): export PYTHONPATH := $(PYTHONPATH):$(abspath examples)
$(ON_EXAMPLES): export XDG_CACHE_HOME := $(abspath $(BUILD))/cache

test-dolfinx: $(LIBRARY) | $(MPI_PACKAGES_openmpi) apt/python3-dolfinx apt/python3-scipy
	for count in 1 2 4; do tools/run-ranks openmpi $$count \
		$(DEBIAN_PYTHON) -m mpi4py examples/mpi/dolfinx_gauge.py || exit 1; done
	tools/run-ranks openmpi 1 $(DEBIAN_PYTHON) examples/dolfinx_matrices.py

# These need an active environment of conda-forge's fenics-dolfinx, slepc4py, mpich, scipy and c-compiler.
.PHONY: test-dolfinx-conda test-iterative validate-team7-order-2
CONDA_RANKS := UCX_TLS=self,sm FI_PROVIDER=shm OMP_NUM_THREADS=1 timeout 900 mpiexec -hosts localhost -n

test-dolfinx-conda: $(LIBRARY)
	for count in 1 2 4; do for name in gauge rows; do \
		$(CONDA_RANKS) $$count python -B -m mpi4py examples/mpi/dolfinx_$$name.py || exit 1; done; done
	$(CONDA_RANKS) 1 python -B examples/dolfinx_matrices.py

test-iterative: $(LIBRARY)
	mkdir -p $(BUILD)
	mpicc -std=c11 -O2 -Wall -Wextra -Werror -Iinclude -isystem "$$CONDA_PREFIX/include" examples/iterative/eddy_currents.c \
		-o $(BUILD)/hypre_eddy_currents $(abspath $(LIBRARY)) -Wl,-rpath,$(abspath $(dir $(LIBRARY))),--allow-shlib-undefined -lHYPRE -lm
	for count in 1 2; do \
		for side in 8 16; do $(CONDA_RANKS) $$count $(BUILD)/hypre_eddy_currents $$side || exit 1; done; \
		for name in magnetostatics eddy_currents h_phi cavity full_wave; do \
			$(CONDA_RANKS) $$count python -B -m mpi4py examples/iterative/$$name.py || exit 1; done; done

validate-team7-order-2: $(LIBRARY) | pip/gmsh
	mkdir -p $(BUILD)
	for size in 24 16 11; do $(PYTHON) -B tools/meshes/team7.py --size $$size $(BUILD)/team7.msh && \
		$(CONDA_RANKS) 2 python -B -m mpi4py examples/iterative/team7_order_2.py $(BUILD)/team7.msh || exit 1; done

BENCHES += bench-ranks

$(BUILD)/benches/partition: LDLIBS += -lmetis
$(BUILD)/benches/partition: | apt/libmetis-dev
$(BUILD)/benches/partition $(BUILD)/openmpi/benches/ranks: CFLAGS += -O2

$(eval $(call bench_mesh,plate_315k,plate.py,--size 0.0755))

$(BENCH_MESHES)/plate_20m.tets: $(BENCH_MESHES)/plate_315k.tets tools/meshes/derive.py | pip/numpy
	$(PYTHON) tools/meshes/derive.py $< $@ refine refine

bench-ranks: $(BUILD)/benches/partition $(BUILD)/openmpi/benches/ranks $(LIBRARY) \
		$(BENCH_MESHES)/plate_100_holes.tets $(BENCH_MESHES)/plate_20m.tets | pip/numpy pip/scipy
	$(PYTHON) -B benches/ranks.py $(BUILD) $(BENCH_MESHES)/plate_100_holes.tets --condition 8
	$(PYTHON) -B benches/ranks.py $(BUILD) $(BENCH_MESHES)/plate_20m.tets --repeats 1
