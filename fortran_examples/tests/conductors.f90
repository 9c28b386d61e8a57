! Ports and their cuts: a ring whose current runs anticlockwise from above, and a post from the floor to the ceiling.
program conductors
  use support
  implicit none
  type(box) :: grid

  call make_box([5, 5, 3], grid)
  call ring_with_a_loop()
  call post_with_terminals()
  call cotree_free(grid%mesh)

contains

  ! Half of the box's cells are negative. The first is not.
  function one_conductor(region) result(description)
    type(cotree_region), intent(in) :: region
    type(cotree_conductors) :: description
    call ok(cotree_conductors_new(grid%mesh, description))
    call ok(cotree_conductors_add(description, region, COTREE_CONDUCTOR_DRIVEN))
    call ok(cotree_conductors_orient(description, 1, 1))
  end function

  ! Checks that the one port's cuts sum to 1 along its current and around it, and frees the description.
  subroutine check_port(description, along, around_it)
    type(cotree_conductors), intent(inout) :: description
    real(dp), intent(in) :: along(:), around_it(:)
    type(cotree_ports) :: ports
    type(cotree_cuts) :: cuts
    type(cotree_list) :: list
    integer, allocatable :: owners(:)
    call ok(cotree_ports_new(description, ports))
    call cotree_free(description)
    call ok(cotree_ports_owners(ports, list))
    call take_items(list, owners)
    call check(size(owners) == 1 .and. all(owners == 1), 'one port, of conductor 1')
    call ok(cotree_ports_conductor_cuts(ports, 1, cuts))
    call check(near(sums(cuts, along), [1.0_dp]), 'the inner cut crosses the current')
    call cotree_free(cuts)
    call ok(cotree_ports_air_cuts(ports, cuts))
    call cotree_free(ports)
    call check(near(sums(cuts, around_it), [1.0_dp]), 'the cut in the air follows the right hand')
    call turn_over(cuts, around_it)
    call cotree_free(cuts)
  end subroutine

  function sums(cuts, path)
    type(cotree_cuts), intent(in) :: cuts
    real(dp), intent(in) :: path(:)
    real(dp) :: sums(1)
    type(cotree_matrix) :: matrix
    type(csr) :: rows
    call ok(cotree_cuts_matrix(cuts, matrix))
    call take(matrix, rows)
    call check(rows%rows == 1, 'one cut')
    sums = times(rows, path)
  end function

  subroutine turn_over(cuts, path)
    type(cotree_cuts), intent(in) :: cuts
    real(dp), intent(in) :: path(:)
    type(cotree_matrix) :: change
    call ok(cotree_matrix_from_csr(1, 1, 1, COTREE_STORAGE_FULL, [1, 2], [1], [-1.0_dp], change))
    call ok(cotree_cuts_transform(cuts, change))
    call check(near(sums(cuts, path), [-1.0_dp]), 'a change of basis')
    call cotree_free(change)
  end subroutine

  subroutine ring_with_a_loop()
    type(cotree_region) :: ring
    type(cotree_conductors) :: description
    type(cotree_list) :: edges, directions
    real(dp) :: loop(grid%n_edges)
    integer :: k
    ring = ring_in(grid)
    description = one_conductor(ring)
    loop = path_through(grid, [1,1,1, 4,1,1, 4,4,1, 1,4,1, 1,1,1])
    call ok(cotree_list_new(pack([(k, k = 1, grid%n_edges)], nint(loop) /= 0), edges))
    call ok(cotree_list_new(pack(nint(loop), nint(loop) /= 0), directions))
    call ok(cotree_conductors_add_loop(description, 1, edges, directions))
    call check_port(description, loop, path_through(grid, [2,2,0, 2,2,3, 2,0,3, 2,0,0, 2,2,0]))
    call cotree_free(edges)
    call cotree_free(directions)
    call cotree_free(ring)
  end subroutine

  subroutine post_with_terminals()
    type(cotree_region) :: post, terminal
    type(cotree_conductors) :: description
    integer :: height
    post = block_of(grid, COTREE_CELL, [2, 2, 0], [3, 3, 3])
    description = one_conductor(post)
    do height = 0, 3, 3
      terminal = block_of(grid, COTREE_FACE, [2, 2, height], [3, 3, height])
      call ok(cotree_conductors_add_terminal(description, 1, terminal))
      call cotree_free(terminal)
    end do
    call check_port(description, path_through(grid, [2,2,0, 2,2,3]), &
                    path_through(grid, [1,1,1, 4,1,1, 4,4,1, 1,4,1, 1,1,1]))
    call cotree_free(post)
  end subroutine

end program
