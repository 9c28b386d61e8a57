! A solver's own G, C and D, 1-based, give a source field. The mesh is one tetrahedron:
!
!   edges  1: 1-2   2: 1-3   3: 1-4   4: 2-3   5: 2-4   6: 3-4
!   faces  1: 1-2-3   2: 1-2-4   3: 1-3-4   4: 2-3-4
program source_field
  use, intrinsic :: iso_fortran_env, only: real64
  use cotree
  implicit none
  integer, parameter :: n_nodes = 4, n_edges = 6, n_faces = 4, n_cells = 1
  integer, parameter :: g_ptr(7) = [1, 3, 5, 7, 9, 11, 13]
  integer, parameter :: g_idx(12) = [1,2, 1,3, 1,4, 2,3, 2,4, 3,4], g_val(12) = [-1,1, -1,1, -1,1, -1,1, -1,1, -1,1]
  integer, parameter :: c_ptr(5) = [1, 4, 7, 10, 13]
  integer, parameter :: c_idx(12) = [1,4,2, 1,5,3, 2,6,3, 4,6,5], c_val(12) = [1,1,-1, 1,1,-1, 1,1,-1, 1,1,-1]
  integer, parameter :: d_ptr(2) = [1, 5], d_idx(4) = [1, 2, 3, 4], d_val(4) = [-1, 1, -1, 1]
  type(cotree_complex) :: mesh
  type(cotree_source) :: source
  complex(real64) :: current(n_faces), field(n_edges), curl(n_faces)
  integer :: face, status

  ! Analyse once.
  call cotree_check(cotree_complex_from_csr(1, n_nodes, n_edges, n_faces, n_cells, g_ptr, g_idx, g_val, &
                                            c_ptr, c_idx, c_val, mesh, d_ptr, d_idx, d_val))
  call cotree_check(cotree_source_new(mesh, source))
  call cotree_free(mesh)

  ! Solve as often as needed. This current enters by face 1 and leaves by face 4.
  current = [1, 0, 0, 1] * (3.0_real64, 4.0_real64)
  call cotree_check(cotree_source_solve(source, current, field))
  do face = 1, n_faces
    curl(face) = sum(c_val(c_ptr(face):c_ptr(face + 1) - 1) * field(c_idx(c_ptr(face):c_ptr(face + 1) - 1)))
  end do
  print '("largest entry of C h - i: ", es8.1)', maxval(abs(curl - current))
  if (maxval(abs(curl - current)) > 1e-12_real64) stop 1

  ! A current that enters and does not leave has no field. The status and the message say so.
  current(4) = 0
  status = cotree_source_solve(source, current, field)
  print '(a, ": ", a)', cotree_status_name(status), cotree_last_error()
  if (status /= COTREE_ERROR_DIVERGENCE) stop 1

  call cotree_free(source)
end program
