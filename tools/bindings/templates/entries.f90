! cotree: the interfaces of the Fortran 77 entry points. MIT OR Apache-2.0.
! Generated from cotree.h by tools/bindings; `make generate` rewrites it.
!
! With USE COTREE_F77 the compiler checks each call: the number of its arguments, that a handle has 8 bytes, and that
! the integers are those of COTREE_F_ or of COTREE_F8_. Arrays of any rank or size pass as before.
module cotree_f77
  implicit none
  interface
$interfaces
  end interface
end module cotree_f77
