# A nodal solver with thin cuts, against the same with thick ones.

TESTS += test-thin-cuts

test-thin-cuts: $(BUILD)/examples/thin_cuts $(LIBRARY)
	$<
