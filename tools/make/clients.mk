# Programs that use the library as its users do.

TESTS += test-first

test-first: $(BUILD)/examples/first $(LIBRARY)
	test "$$($< | grep -c '^[+-]1 on edge')" = 3
