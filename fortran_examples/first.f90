! A ring of three squares: the nodes of each edge, and the edges of each face.
program first
  use cotree
  implicit none
  integer, parameter :: edges(2, 9) = reshape([1,2, 2,3, 3,1, 4,5, 5,6, 6,4, 1,4, 2,5, 3,6], [2, 9])
  integer, parameter :: faces(4, 3) = reshape([7,4,8,1, 8,5,9,2, 9,6,7,3], [4, 3]), signs(4) = [1, 1, -1, -1]
  integer :: wall(9) = [0, 0, 0, 1, 1, 1, 0, 0, 0], ia(10), ja(81), cut_ptr(2), cut_idx(9), n_cuts, n_entries, i
  double precision :: h(9), cut_val(9), c(3, 9) = 0, a(81), load(9) = 0
  type(cotree_complex) :: mesh

  ! Your solver's assembly: here K = C^T C, with every entry stored.
  do i = 1, 3
    c(i, faces(:, i)) = signs
  end do
  ia = [(9 * i + 1, i = 0, 9)]
  ja = [(mod(i, 9) + 1, i = 0, 80)]
  a = [(matmul(c(:, i), c), i = 1, 9)]

  call cotree_check(cotree_complex_from_tables(1, 6, 9, edges, 3, 4, faces, mesh))
  call cotree_check(cotree_find_source_field(mesh, [1d0, 2d0, 3d0], h))
  call cotree_check(cotree_find_cuts(mesh, cut_ptr, cut_idx, cut_val, n_cuts, n_entries))
  call cotree_check(cotree_fix_system(mesh, COTREE_STORAGE_FULL, ia, ja, a, load, wall, wall_values=1d0 * wall))
  print '("C h = ", i0, " on the last face")', nint(sum(c(3, :) * h))
  print '(i0, " cut, on ", i0, " edges")', n_cuts, n_entries
  print '("a = ", i0, " on the wall")', nint(load(4) / a(9 * 3 + 4)) ! any solver now takes a and load
  call cotree_free(mesh)
end program
