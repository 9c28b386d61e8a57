# Other people's meshes, which are not part of this repository: make test-corpus CORPUS=DIR

.PHONY: test-corpus
test-corpus: $(LIBRARY) $(CLI) | pip/pytest pip/gmsh pip/numpy pip/scipy
	@test -f "$(CORPUS)/expected.tsv" || { echo "set CORPUS to a folder with expected.tsv and its meshes"; exit 1; }
	COTREE_CORPUS="$(CORPUS)" COTREE_CLI=$(abspath $(CLI)) $(PYTHON) -B -m pytest -q -p no:cacheprovider tests/corpus $(ARGS)
