! The cut of a ring of six triangles, with nodes 1 to 3 inside and 4 to 6 outside.
program first
  use, intrinsic :: iso_fortran_env, only: real64
  use cotree
  implicit none
  integer, parameter :: kinds(6) = 2 ! Gmsh's number for a triangle
  integer, parameter :: nodes(3, 6) = reshape([1,4,5, 1,5,2, 2,5,6, 2,6,3, 3,6,4, 3,4,1], [3, 6])
  type(cotree_complex) :: mesh
  type(cotree_cuts) :: cuts
  type(cotree_matrix) :: matrix
  integer, allocatable :: ptr(:), edges(:)
  real(real64), allocatable :: coefficients(:)
  integer :: k

  call cotree_check(cotree_complex_from_elements(1, 6, 6, kinds, nodes, mesh))
  call cotree_check(cotree_cuts_new(mesh, cuts))
  call cotree_check(cotree_cuts_matrix(cuts, matrix))
  call cotree_check(cotree_matrix_to_csr(matrix, ptr, edges, coefficients))
  print '(sp, i0, ss, " on edge ", i0)', (nint(coefficients(k)), edges(k), k = ptr(1), ptr(2) - 1)

  call cotree_free(matrix)
  call cotree_free(cuts)
  call cotree_free(mesh)
end program
