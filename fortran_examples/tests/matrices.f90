! A complex from real matrices, and a gauge for a system with two more unknowns in front of its edges.
program matrices
  use support
  implicit none
  type(box) :: grid
  type(cotree_matrix) :: g, c
  type(cotree_complex) :: mesh
  type(cotree_source) :: source
  type(cotree_options) :: options
  type(cotree_list) :: edges
  type(cotree_gauge) :: gauge
  real(dp), allocatable :: current(:), field(:)
  integer :: k, figure

  call make_box([2, 2, 2], grid)
  grid%c%val = 0.37_dp * grid%c%val
  call ok(cotree_matrix_from_csr(1, grid%n_edges, grid%n_nodes, COTREE_STORAGE_FULL, grid%g%ptr, grid%g%idx, grid%g%val, g))
  call ok(cotree_matrix_from_csr(1, grid%n_faces, grid%n_edges, COTREE_STORAGE_FULL, grid%c%ptr, grid%c%idx, grid%c%val, c))
  call ok(cotree_complex_from_matrices(g, c, mesh))
  call ok(cotree_complex_statistic(mesh, COTREE_COMPLEX_IS_SCALED, figure))
  call check(figure == 1, 'a mesh with a scale')

  field = noise(grid%n_edges, 1)
  current = times(grid%c, field)
  call ok(cotree_source_new(mesh, source))
  call ok(cotree_source_solve(source, current, field))
  call check(near(times(grid%c, field), current), 'C h = i in the scale of C')

  call ok(cotree_list_new([(k + 2, k = 1, grid%n_edges)], edges))
  call ok(cotree_options_new(options))
  call ok(cotree_options_set_system(options, grid%n_edges + 2, edges))
  call ok(cotree_gauge_new(mesh, gauge, options))
  call ok(cotree_gauge_statistic(gauge, COTREE_GAUGE_COTREE_SIZE, figure))
  call check(figure == grid%n_edges - (grid%n_nodes - 1) + 2, 'the further unknowns stay')

  call cotree_free(gauge)
  call cotree_free(options)
  call cotree_free(edges)
  call cotree_free(source)
  call cotree_free(mesh)
  call cotree_free(g)
  call cotree_free(c)
  call cotree_free(grid%mesh)
end program
