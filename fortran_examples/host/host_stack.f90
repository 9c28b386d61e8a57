! Whole arrays and strided sections, in and out, each several times the size of the stack.
program host_stack
  use, intrinsic :: iso_c_binding, only: dp => c_double, i4 => c_int32_t, i8 => c_int64_t
  use cotree
  implicit none
  ! A strip of tetrahedra, each on four consecutive nodes.
  integer, parameter :: n = 300000, n_nodes = n + 3, n_edges = 3 * n + 3
  integer(i4), allocatable :: kinds(:), flat(:), table(:, :), padded(:, :), spread_out(:), row(:), col(:), both(:, :)
  integer(i8), allocatable :: long_kinds(:), long_table(:, :), long_row(:), long_col(:)
  real(dp), allocatable :: val(:), vals(:, :)
  type(cotree_complex) :: mesh
  type(cotree_matrix) :: g
  integer :: k, corner

  allocate(kinds(n), flat(4 * n), table(4, n), padded(5, n), spread_out(8 * n), long_kinds(n), long_table(4, n))
  kinds = 4
  long_kinds = 4
  padded = 4
  spread_out = 0
  do k = 1, n
    do corner = 1, 4
      table(corner, k) = k + corner - 1
      long_table(corner, k) = table(corner, k)
      padded(corner, k) = table(corner, k)
      flat(4 * (k - 1) + corner) = table(corner, k)
      spread_out(8 * (k - 1) + 2 * corner) = table(corner, k)
    end do
  end do

  call is_strip(cotree_complex_from_elements(1, n_nodes, n, kinds, flat, mesh))
  call is_strip(cotree_complex_from_elements(1, n_nodes, n, kinds, table, mesh))
  call is_strip(cotree_complex_from_elements(1, n_nodes, n, long_kinds, long_table, mesh))
  call is_strip(cotree_complex_from_elements(1, n_nodes, n, padded(5, :), spread_out(2::2), mesh))
  call is_strip(cotree_complex_from_elements(1, n_nodes, n, padded(5, :), padded(:4, :), mesh))
  call is_strip(cotree_complex_from_elements(1, n_nodes, n, kinds, table(:, n:1:-1), mesh))
  kinds(n) = 2
  call check(cotree_complex_from_elements(1, n_nodes, n, kinds, table, mesh) == COTREE_ERROR_SIZE, 'a triangle')
  kinds(n) = 4

  call cotree_check(cotree_complex_from_elements(1, n_nodes, n, kinds, table, mesh))
  call cotree_check(cotree_complex_matrix(mesh, COTREE_COMPLEX_G, g))
  call cotree_check(cotree_matrix_to_coo(g, long_row, long_col, val))
  call cotree_check(cotree_matrix_to_csr(g, row, col, val))
  allocate(both(2, 2 * n_edges), vals(2, 2 * n_edges))
  both = 0
  vals = 7
  call cotree_check(cotree_matrix_copy_coo(g, both(1, :), both(2, :), vals(1, :)))
  do k = 1, 2 * n_edges
    call check(both(1, k) == long_row(k) .and. both(2, k) == col(k), 'strided indices')
    call check(nint(vals(1, k)) == nint(val(k)) .and. nint(vals(2, k)) == 7, 'strided values')
  end do
  call cotree_free(g)
  call cotree_free(mesh)

contains

  subroutine check(holds, what)
    logical, intent(in) :: holds
    character(len=*), intent(in) :: what
    if (holds) return
    print '("failed: ", a)', what
    stop 1
  end subroutine

  subroutine is_strip(status)
    integer, intent(in) :: status
    integer :: edges
    call cotree_check(status)
    call cotree_check(cotree_complex_count(mesh, COTREE_EDGE, edges))
    call check(edges == n_edges, 'the edges of the strip')
    call cotree_free(mesh)
  end subroutine

end program
