# The formulations on real devices, solved by MUMPS. Only these examples link it.
#
# make validate-NAME    one of ieej, team7, ring, planar and knot, at full size, into target/validation
# make test-NAME        the same on coarse meshes, with their own bounds

VALIDATION := target/validation
COARSE := $(BUILD)/validation
INDUCTORS := ring planar knot
DEVICES := ieej team7 $(INDUCTORS)

VALIDATIONS += $(addprefix validate-,$(DEVICES))
LONG_TESTS += $(addprefix test-,$(DEVICES))

# MUMPS takes whichever BLAS Debian's alternatives select, and is several times slower on the reference one.
MUMPS := apt/libmumps-seq-dev apt/libopenblas0-serial

# A mesh is named DEVICE-SIZE.txt.
device_mesh = $(VALIDATION)/meshes/$1-$2.txt
DEVICE_SCRIPTS := $(addprefix tools/meshes/,$(addsuffix .py,meshing grading racetrack trefoil ieej team7 inductor))

$(VALIDATION)/meshes/%.txt: DEVICE = $(firstword $(subst -, ,$*))
$(VALIDATION)/meshes/%.txt: $(DEVICE_SCRIPTS) | pip/gmsh pip/numpy
	$(PYTHON) -B tools/meshes/$(if $(filter $(DEVICE),$(INDUCTORS)),inductor.py --shape $(DEVICE),$(DEVICE).py) \
		--size $(lastword $(subst -, ,$*)) $@

IEEJ := $(BUILD)/examples/ieej
$(IEEJ): private LDLIBS += -ldmumps_seq
$(IEEJ): | $(MUMPS)

# In the order in which they use each other.
EDDY_SUPPORT := $(patsubst %,fortran_examples/support/%.f90,legacy_solver eddy_model eddy_currents team7_measurements checks)
EDDY_PROGRAMS := $(BUILD)/fortran_examples/team7 $(BUILD)/fortran_examples/impedance
FORTRAN_NEEDS_INPUT += fortran_examples/team7.f90 fortran_examples/impedance.f90

$(EDDY_PROGRAMS): $(BUILD)/%: %.f90 $(EDDY_SUPPORT) $(FORTRAN_MODULE) | $(LIBRARY) $(MUMPS)
	@mkdir -p $@.modules
	$(FC) $(FORTRAN_WARNINGS) $(FFLAGS) -I/usr/include -I$(dir $(FORTRAN_MODULE)) -J$@.modules $(EDDY_SUPPORT) $< \
		$(FORTRAN_MODULE) -o $@ $(LDFLAGS) $(LINK_COTREE) -lzmumps_seq

# $(call device_runs,TARGET,folder,bounds: coarse or full,element sizes: of ieej,of team7,of ring,of planar,of knot)
define device_runs
$1-ieej: $(IEEJ) $(LIBRARY) $(call device_mesh,ieej,$4)
	@mkdir -p $2
	$$< $$(filter %.txt,$$^) $2/ieej.tsv tests/validation/$3/ieej.txt

$1-team7: $(BUILD)/fortran_examples/team7 $(LIBRARY) $(call device_mesh,team7,$5)
	@mkdir -p $2
	$$< $$(filter %.txt,$$^) $2 tests/validation/$3/team7.txt

$1-ring: MESHES := $(foreach size,$6,$(call device_mesh,ring,$(size)))
$1-ring: $(foreach size,$6,$(call device_mesh,ring,$(size)))
$1-planar: MESHES := $(foreach size,$7,$(call device_mesh,planar,$(size)))
$1-planar: $(foreach size,$7,$(call device_mesh,planar,$(size)))
$1-knot: MESHES := $(foreach size,$8,$(call device_mesh,knot,$(size)))
$1-knot: $(foreach size,$8,$(call device_mesh,knot,$(size)))
$(addprefix $1-,$(INDUCTORS)): $1-%: $(BUILD)/fortran_examples/impedance $(LIBRARY)
	@mkdir -p $2
	$$< $$* $2/$$*.tsv tests/validation/$3/$$*.txt $$(MESHES)
endef

$(eval $(call device_runs,validate,$(VALIDATION),full,6.5,6.5,0.4 0.28 0.2 0.15,0.4 0.28 0.2 0.13,0.27 0.2 0.14 0.1))
$(eval $(call device_runs,test,$(COARSE),coarse,16,14,0.6 0.4,0.6 0.4,0.27 0.2))

.PHONY: validation-pictures
validation-pictures: $(addprefix validate-,team7 $(INDUCTORS)) | pip/numpy pip/matplotlib
	$(PYTHON) -B tools/plot_validation.py $(VALIDATION) docs/images
