! A box whose walls x = 0 and x = 3 are periodic or antiperiodic, by pairs of nodes and by pairs of edges.
program periodic
  use support
  implicit none
  type(box) :: grid
  type(cotree_region) :: wall
  integer, allocatable :: nodes(:), edges(:), images(:)
  integer :: sign

  call make_box([3, 2, 2], grid)
  wall = block_of(grid, COTREE_FACE, [0, 0, 0], [0, 2, 2])
  call entities_of(wall, COTREE_NODE, nodes)
  call entities_of(wall, COTREE_EDGE, edges)
  call find_images()
  do sign = -1, 1, 2
    call check_pairing(nodes, nodes + 3, COTREE_NODE)
    call check_pairing(edges, images, COTREE_EDGE)
  end do
  call cotree_free(wall)
  call cotree_free(grid%mesh)

contains

  ! An edge runs from its lower node to its higher, and so does its image.
  subroutine find_images()
    type(cotree_list) :: ends, found, signs
    integer :: k
    call ok(cotree_list_new([(grid%g%idx(2 * edges(k) - 1:2 * edges(k)) + 3, k = 1, size(edges))], ends))
    call ok(cotree_complex_find(grid%mesh, COTREE_EDGE, 2, ends, found, signs))
    call take_items(found, images)
    call cotree_free(signs)
    call cotree_free(ends)
  end subroutine

  subroutine check_pairing(originals, twins, dimension)
    integer, intent(in) :: originals(:), twins(:), dimension
    type(cotree_list) :: first, second
    type(cotree_options) :: options
    type(cotree_cuts) :: cuts
    type(cotree_source) :: source
    real(dp) :: known(grid%n_edges), field(grid%n_edges)
    integer :: n_cuts
    call ok(cotree_list_new(originals, first))
    call ok(cotree_list_new(twins, second))
    call ok(cotree_options_new(options))
    if (dimension == COTREE_NODE) call ok(cotree_options_add_periodic_nodes(options, first, second, sign))
    if (dimension == COTREE_EDGE) call ok(cotree_options_add_periodic_edges(options, first, second, sign))

    call ok(cotree_cuts_new(grid%mesh, cuts, options))
    call ok(cotree_cuts_statistic(cuts, COTREE_CUTS_COUNT, n_cuts))
    call check(n_cuts == merge(1, 0, sign > 0), 'a period has a cut, and an antiperiod none')

    known = noise(grid%n_edges, 1)
    known(images) = sign * known(edges)
    call ok(cotree_source_new(grid%mesh, source, options))
    call ok(cotree_source_solve(source, times(grid%c, known), field))
    call check(near(times(grid%c, field), times(grid%c, known)), 'C h = i')
    call check(near(field(images), sign * field(edges)), 'h repeats')
    call cotree_free(source)
    call cotree_free(cuts)
    call cotree_free(options)
    call cotree_free(second)
    call cotree_free(first)
  end subroutine

end program
