! cotree: the constants, for the Fortran 77 entry points.
! MIT OR Apache-2.0. Generated from cotree.h by tools/bindings;
! `make generate` rewrites it. Valid in fixed form and in free form.
!
! A null handle. As options, it stands for the defaults.
      INTEGER*8 COTREE_NULL
      PARAMETER (COTREE_NULL=0)
$constants
