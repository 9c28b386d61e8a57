# `make conda` builds this from the source archive, whose crates it takes.
context:
  version: ${{ env.get("COTREE_VERSION") }}

package:
  name: cotree
  version: ${{ version }}

source:
  - path: ${{ env.get("COTREE_SOURCE") }}

build:
  number: 0
  skip: not linux
  script:
    - $PYTHON tools/package/notices.py $CARGO_BUILD_TARGET third-party
    - cargo build --release --locked --offline --features cli
    - built=target/$CARGO_BUILD_TARGET/release
    - tools/package/install-linux $built/libcotree.a $PREFIX
    - install -D -s -t $PREFIX/bin $built/cotree
    # The Python package looks for both beside its modules.
    - cp -r python/cotree $SP_DIR
    - ln -sr $PREFIX/lib/libcotree.so $PREFIX/bin/cotree $SP_DIR/cotree

requirements:
  build:
    - ${{ compiler("c") }}
    - ${{ stdlib("c") }}
    - ${{ compiler("rust") }}
  host:
    - python
  run:
    - python
    - numpy >=1.21
    - scipy >=1.8
  run_exports:
    - cotree >=${{ version }}

tests:
  - requirements:
      run:
        - c-compiler
        - fortran-compiler
    files:
      source:
        - examples/first.c
        - examples/first.py
        - fortran_examples/first.f90
    script:
      - test ! -e $PREFIX/bin/cargo
      - link="-L$PREFIX/lib -Wl,-rpath,$PREFIX/lib -lcotree"
      - cc -I$PREFIX/include examples/first.c $link -o first_c
      - gfortran $PREFIX/include/cotree.f90 fortran_examples/first.f90 $link -o first_fortran
      - for program in ./first_c ./first_fortran "python examples/first.py"; do $program | grep "1 cut, on 2 edges"; done
      - cotree --help

about:
  summary: Source fields, thick cuts and tree-cotree gauges for electromagnetic solvers
  license: MIT OR Apache-2.0
  license_file:
    - LICENSE-APACHE
    - LICENSE-MIT
    - third-party/
