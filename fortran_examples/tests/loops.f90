! Loop fields and constrained trees, in the air round a square ring.
program loop_fields
  use support
  implicit none
  type(box) :: grid
  type(cotree_region) :: ring
  type(cotree_options) :: air
  integer, allocatable :: air_faces(:)

  call make_box([5, 5, 3], grid)
  ring = ring_in(grid)
  air = around(ring)
  call find_air_faces()
  call fields()
  call tree_on_a_curve()
  call cotree_free(air)
  call cotree_free(ring)
  call cotree_free(grid%mesh)

contains

  subroutine find_air_faces()
    type(cotree_region) :: rest
    call ok(cotree_region_complement(ring, rest))
    call entities_of(rest, COTREE_FACE, air_faces)
    call cotree_free(rest)
  end subroutine

  logical function has_no_curl(field)
    real(dp), intent(in) :: field(:)
    real(dp) :: curl(grid%n_faces)
    curl = times(grid%c, field)
    has_no_curl = vanishes(curl(air_faces))
  end function

  subroutine fields()
    type(cotree_sections) :: sections
    type(cotree_loops) :: loops
    type(cotree_list) :: edges, directions
    type(cotree_matrix) :: matrix
    type(csr) :: rows
    real(dp) :: curve(grid%n_edges), farther(grid%n_edges), block(grid%n_edges, 2)
    complex(dp) :: phasor(grid%n_edges)
    integer :: k
    curve = path_through(grid, [2,2,1, 2,2,2, 2,1,2, 2,1,1, 2,2,1])
    farther = path_through(grid, [3,3,0, 3,3,3, 5,3,3, 5,3,0, 3,3,0])
    call ok(cotree_list_new(pack([(k, k = 1, grid%n_edges)], nint(curve) /= 0), edges))
    call ok(cotree_list_new(pack(nint(curve), nint(curve) /= 0), directions))
    call ok(cotree_sections_new(grid%mesh, sections))
    call check(cotree_loops_new(sections, loops, options=air) == COTREE_ERROR_TOO_FEW, 'the ring needs a section')
    call ok(cotree_sections_add_curve(sections, edges, directions))
    call ok(cotree_loops_new(sections, loops, options=air))

    call ok(cotree_loops_matrix(loops, matrix))
    call take(matrix, rows)
    call check(near(times(rows, farther), [1.0_dp]) .and. has_no_curl(row_of(rows, 1)), 'the loop field')
    call fails(cotree_loops_solve(loops, reshape([2.0_dp], [1, 1]), block), COTREE_ERROR_SIZE, 'columns')
    call ok(cotree_loops_solve(loops, reshape([2.0_dp, -3.0_dp], [1, 2]), block))
    call check(near(matmul(farther, block), [2.0_dp, -3.0_dp]) .and. has_no_curl(block(:, 2)), 'two circulations')
    call ok(cotree_loops_solve(loops, [(2.0_dp, -3.0_dp)], phasor, values=spread((0.0_dp, 0.0_dp), 1, grid%n_edges)))
    call check(near(real(phasor), block(:, 1)) .and. near(aimag(phasor), block(:, 2)), 'a complex one')
    call cotree_free(loops)
    call cotree_free(sections)
    call cotree_free(directions)
    call cotree_free(edges)
  end subroutine

  ! A tree that spans an open curve holds all of it.
  subroutine tree_on_a_curve()
    type(cotree_tree) :: tree
    type(cotree_region) :: curve
    type(cotree_list) :: list
    integer, allocatable :: edges(:)
    logical :: on_curve(grid%n_edges)
    integer :: k
    on_curve = nint(path_through(grid, [0,0,0, 5,0,0, 5,5,0, 0,5,0, 0,1,0])) /= 0
    call ok(cotree_region_new(grid%mesh, COTREE_EDGE, pack([(k, k = 1, grid%n_edges)], on_curve), curve))
    call ok(cotree_tree_new(grid%mesh, tree, air))
    call ok(cotree_tree_add_region(tree, curve))
    call ok(cotree_tree_edges(tree, list))
    call take_items(list, edges)
    call check(size(edges) == grid%n_nodes - 1 .and. count(on_curve(edges)) == 19, 'the tree holds the curve')
    call cotree_free(tree)
    call cotree_free(curve)
  end subroutine

end program
