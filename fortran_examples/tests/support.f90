! Assertions, sparse products and meshes of boxes, on 1-based arrays of default integers.
module support
  use, intrinsic :: iso_c_binding, only: dp => c_double, i4 => c_int32_t, i8 => c_int64_t
  use cotree
  implicit none

  type csr
    integer :: rows = 0, columns = 0
    integer, allocatable :: ptr(:), idx(:)
    real(dp), allocatable :: val(:)
  end type

  ! Unit cubes, each cut into six tetrahedra. Node (i, j, k) is at that point, from (0, 0, 0).
  type box
    integer :: cubes(3) = 0, n_nodes = 0, n_edges = 0, n_faces = 0, n_cells = 0
    integer, allocatable :: cells(:, :)
    real(dp), allocatable :: xyz(:, :)
    type(cotree_complex) :: mesh
    type(csr) :: g, c, d
  end type

contains

  subroutine check(holds, what)
    logical, intent(in) :: holds
    character(len=*), intent(in) :: what
    if (holds) return
    print '("failed: ", a, /, "  last error: ", a)', what, cotree_last_error()
    stop 1
  end subroutine

  subroutine ok(status)
    integer, intent(in) :: status
    call cotree_check(status)
  end subroutine

  subroutine fails(status, wanted, words)
    integer, intent(in) :: status, wanted
    character(len=*), intent(in) :: words
    call check(status == wanted, cotree_status_name(wanted) // ', not ' // cotree_status_name(status))
    call check(index(cotree_last_error(), words) > 0, 'the message has: ' // words)
  end subroutine

  logical function near(found, wanted)
    real(dp), intent(in) :: found(:), wanted(:)
    near = size(found) == size(wanted)
    if (near) near = all(abs(found - wanted) <= 1e-9_dp * max(1.0_dp, maxval(abs(wanted))))
  end function

  logical function vanishes(found)
    real(dp), intent(in) :: found(:)
    vanishes = all(abs(found) <= 1e-9_dp)
  end function

  ! Values with no pattern, the same on each run.
  function noise(length, seed)
    integer, intent(in) :: length, seed
    real(dp) :: noise(length)
    integer :: k
    noise = [(sin(real(k, dp)**2 + seed), k = 1, length)]
  end function

  ! Copies a matrix, and frees it.
  subroutine take(matrix, copy)
    type(cotree_matrix), intent(inout) :: matrix
    type(csr), intent(out) :: copy
    call ok(cotree_matrix_shape(matrix, copy%rows, copy%columns))
    call ok(cotree_matrix_to_csr(matrix, copy%ptr, copy%idx, copy%val))
    call cotree_free(matrix)
  end subroutine

  function dense(matrix)
    type(csr), intent(in) :: matrix
    real(dp) :: dense(matrix%rows, matrix%columns)
    integer :: row, k
    dense = 0
    do row = 1, matrix%rows
      do k = matrix%ptr(row), matrix%ptr(row + 1) - 1
        dense(row, matrix%idx(k)) = dense(row, matrix%idx(k)) + matrix%val(k)
      end do
    end do
  end function

  function times(matrix, vector)
    type(csr), intent(in) :: matrix
    real(dp), intent(in) :: vector(:)
    real(dp) :: times(matrix%rows)
    integer :: row, first, last
    do row = 1, matrix%rows
      first = matrix%ptr(row)
      last = matrix%ptr(row + 1) - 1
      times(row) = sum(matrix%val(first:last) * vector(matrix%idx(first:last)))
    end do
  end function

  function transpose_times(matrix, vector)
    type(csr), intent(in) :: matrix
    real(dp), intent(in) :: vector(:)
    real(dp) :: transpose_times(matrix%columns)
    integer :: row, k
    transpose_times = 0
    do row = 1, matrix%rows
      do k = matrix%ptr(row), matrix%ptr(row + 1) - 1
        transpose_times(matrix%idx(k)) = transpose_times(matrix%idx(k)) + matrix%val(k) * vector(row)
      end do
    end do
  end function

  function row_of(matrix, row)
    type(csr), intent(in) :: matrix
    integer, intent(in) :: row
    real(dp) :: row_of(matrix%columns)
    integer :: k
    row_of = transpose_times(matrix, [(merge(1.0_dp, 0.0_dp, k == row), k = 1, matrix%rows)])
  end function

  ! Gaussian elimination with row pivoting, which fails the test if the matrix is singular.
  function solution(matrix, rhs) result(x)
    complex(dp), intent(in) :: matrix(:, :), rhs(:)
    complex(dp) :: x(size(rhs))
    complex(dp), allocatable :: rows(:, :), pivot(:)
    integer :: n, k, row
    n = size(rhs)
    allocate(rows(n + 1, n), pivot(n + 1))
    rows(:n, :) = transpose(matrix)
    rows(n + 1, :) = rhs
    do k = 1, n
      row = k - 1 + maxloc(abs(rows(k, k:)), 1)
      call check(abs(rows(k, row)) > 1e-9_dp, 'the matrix is regular')
      pivot(:) = rows(:, row) / rows(k, row)
      rows(:, row) = rows(:, k)
      do row = 1, n
        rows(:, row) = rows(:, row) - rows(k, row) * pivot
      end do
      rows(:, k) = pivot
    end do
    x = rows(n + 1, :)
  end function

  function real_solution(matrix, rhs) result(x)
    real(dp), intent(in) :: matrix(:, :), rhs(:)
    real(dp) :: x(size(rhs))
    x = real(solution(cmplx(matrix, kind=dp), cmplx(rhs, kind=dp)))
  end function

  integer function node_at(grid, point)
    type(box), intent(in) :: grid
    integer, intent(in) :: point(3)
    node_at = 1 + point(1) + (grid%cubes(1) + 1) * (point(2) + (grid%cubes(2) + 1) * point(3))
  end function

  subroutine make_box(cubes, grid)
    integer, intent(in) :: cubes(3)
    type(box), intent(out) :: grid
    integer, parameter :: paths(3, 6) = reshape([1,2,3, 1,3,2, 2,1,3, 2,3,1, 3,1,2, 3,2,1], [3, 6])
    type(cotree_matrix) :: matrix
    integer :: i, j, k, path, step, point(3)
    grid%cubes = cubes
    grid%n_nodes = product(cubes + 1)
    allocate(grid%cells(4, 6 * product(cubes)), grid%xyz(3, grid%n_nodes))
    do k = 0, cubes(3)
      do j = 0, cubes(2)
        do i = 0, cubes(1)
          grid%xyz(:, node_at(grid, [i, j, k])) = [i, j, k]
          if (any([i, j, k] == cubes)) cycle
          do path = 1, 6
            grid%n_cells = grid%n_cells + 1
            point = [i, j, k]
            grid%cells(1, grid%n_cells) = node_at(grid, point)
            do step = 1, 3
              point(paths(step, path)) = point(paths(step, path)) + 1
              grid%cells(step + 1, grid%n_cells) = node_at(grid, point)
            end do
          end do
        end do
      end do
    end do
    call ok(cotree_complex_from_elements(1, grid%n_nodes, grid%n_cells, spread(4, 1, grid%n_cells), grid%cells, grid%mesh))
    call ok(cotree_complex_count(grid%mesh, COTREE_EDGE, grid%n_edges))
    call ok(cotree_complex_count(grid%mesh, COTREE_FACE, grid%n_faces))
    call ok(cotree_complex_matrix(grid%mesh, COTREE_COMPLEX_G, matrix))
    call take(matrix, grid%g)
    call ok(cotree_complex_matrix(grid%mesh, COTREE_COMPLEX_C, matrix))
    call take(matrix, grid%c)
    call ok(cotree_complex_matrix(grid%mesh, COTREE_COMPLEX_D, matrix))
    call take(matrix, grid%d)
  end subroutine

  ! The entities of a dimension that lie between two corners.
  function block_of(grid, dimension, low, high) result(region)
    type(box), intent(in) :: grid
    integer, intent(in) :: dimension, low(3), high(3)
    type(cotree_region) :: region
    type(cotree_list) :: start_list, node_list
    integer, allocatable :: starts(:), nodes(:)
    logical :: inside(grid%n_nodes)
    integer :: k
    inside = [(all(nint(grid%xyz(:, k)) >= low .and. nint(grid%xyz(:, k)) <= high), k = 1, grid%n_nodes)]
    call ok(cotree_complex_entity_nodes(grid%mesh, dimension, start_list, node_list))
    call ok(cotree_list_to_array(start_list, starts))
    call ok(cotree_list_to_array(node_list, nodes))
    call ok(cotree_region_new(grid%mesh, dimension, pack([(k, k = 1, size(starts) - 1)], &
                              [(all(inside(nodes(starts(k):starts(k + 1) - 1))), k = 1, size(starts) - 1)]), region))
    call cotree_free(start_list)
    call cotree_free(node_list)
  end function

  ! +1 or -1 on each edge of the path that joins some points by lines along the axes.
  function path_through(grid, points) result(path)
    type(box), intent(in) :: grid
    integer, intent(in) :: points(:)
    real(dp) :: path(grid%n_edges)
    type(cotree_list) :: ends, edges, signs
    integer :: k, here(3), next(3), edge(1), direction(1)
    path = 0
    here = points(:3)
    do k = 4, size(points), 3
      do while (any(here /= points(k:k + 2)))
        next = here + max(-1, min(1, points(k:k + 2) - here))
        call ok(cotree_list_new([node_at(grid, here), node_at(grid, next)], ends))
        call ok(cotree_complex_find(grid%mesh, COTREE_EDGE, 2, ends, edges, signs))
        call ok(cotree_list_copy(edges, edge))
        call ok(cotree_list_copy(signs, direction))
        path(edge) = path(edge) + direction
        call cotree_free(ends)
        call cotree_free(edges)
        call cotree_free(signs)
        here = next
      end do
    end do
  end function

  ! In a box of 5 x 5 x 3, a square ring of section 1 x 1 that touches no wall.
  function ring_in(grid) result(ring)
    type(box), intent(in) :: grid
    type(cotree_region) :: ring, plate, hole
    plate = block_of(grid, COTREE_CELL, [1, 1, 1], [4, 4, 2])
    hole = block_of(grid, COTREE_CELL, [2, 2, 1], [3, 3, 2])
    call ok(cotree_region_difference(plate, hole, ring))
    call cotree_free(plate)
    call cotree_free(hole)
  end function

  ! Copies a list, and frees it.
  subroutine take_items(list, items)
    type(cotree_list), intent(inout) :: list
    integer, allocatable, intent(out) :: items(:)
    call ok(cotree_list_to_array(list, items))
    call cotree_free(list)
  end subroutine

  subroutine entities_of(region, dimension, entities)
    type(cotree_region), intent(in) :: region
    integer, intent(in) :: dimension
    integer, allocatable, intent(out) :: entities(:)
    type(cotree_list) :: list
    call ok(cotree_region_entities(region, dimension, list))
    call take_items(list, entities)
  end subroutine

  ! Options whose domain is all but a region.
  function around(region) result(options)
    type(cotree_region), intent(in) :: region
    type(cotree_options) :: options
    type(cotree_region) :: rest
    call ok(cotree_region_complement(region, rest))
    call ok(cotree_options_new(options))
    call ok(cotree_options_set_domain(options, rest))
    call cotree_free(rest)
  end function

end module
