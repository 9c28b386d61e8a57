! Gauges and reductions, on a box of 3 x 3 x 1 without its middle cube. K = C^T C on the faces that are left.
module products
  use, intrinsic :: iso_c_binding
  implicit none
  complex(c_double_complex), parameter :: lossy = (1.0_c_double, 0.5_c_double)
  real(c_double), allocatable :: stiffness(:, :)
contains
  ! Counts its calls in the context.
  function real_product(context, n, x, y) bind(C) result(status)
    type(c_ptr), value :: context
    integer(c_int64_t), value :: n
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(inout) :: y(*)
    integer(c_int32_t) :: status
    integer(c_int32_t), pointer :: calls
    call c_f_pointer(context, calls)
    calls = calls + 1_c_int32_t
    y(:n) = matmul(stiffness, x(:n))
    status = 0
  end function

  ! Fails if it has a context.
  function complex_product(context, n, x, y) bind(C) result(status)
    type(c_ptr), value :: context
    integer(c_int64_t), value :: n
    complex(c_double_complex), intent(in) :: x(*)
    complex(c_double_complex), intent(inout) :: y(*)
    integer(c_int32_t) :: status
    y(:n) = lossy * matmul(stiffness, x(:n))
    status = merge(1_c_int32_t, 0_c_int32_t, c_associated(context))
  end function
end module

program gauges
  use support
  use products
  implicit none
  type(box) :: grid
  type(cotree_gauge) :: gauge
  integer, allocatable :: rows(:), columns(:), cotree_edges(:)
  real(dp), allocatable :: curl(:, :), values(:), potential(:), rhs(:)
  integer :: n

  call set_up()
  call operators()
  call each_variant()
  call complex_triangle()
  call matrix_free()
  call cotree_free(gauge)
  call cotree_free(grid%mesh)

contains

  subroutine set_up()
    type(cotree_region) :: hole, rest
    type(cotree_options) :: options
    type(cotree_list) :: list
    integer, allocatable :: faces(:)
    logical, allocatable :: stored(:, :)
    integer :: k, extra
    call make_box([3, 3, 1], grid)
    hole = block_of(grid, COTREE_CELL, [1, 1, 0], [2, 2, 1])
    call ok(cotree_region_complement(hole, rest))
    call entities_of(rest, COTREE_FACE, faces)
    curl = dense(grid%c)
    curl = curl(faces, :)
    stiffness = matmul(transpose(curl), curl)
    stored = abs(stiffness) > 0
    rows = pack(spread([(k, k = 1, grid%n_edges)], 2, grid%n_edges), stored)
    columns = pack(spread([(k, k = 1, grid%n_edges)], 1, grid%n_edges), stored)
    values = pack(stiffness, stored)
    potential = noise(grid%n_edges, 1)
    rhs = matmul(stiffness, potential)

    options = around(hole)
    call ok(cotree_gauge_new(grid%mesh, gauge, options))
    call ok(cotree_gauge_statistic(gauge, COTREE_GAUGE_EXTRA_SIZE, extra))
    call check(extra == 1, 'one extra edge for the hole')
    call ok(cotree_gauge_cotree(gauge, list))
    call take_items(list, cotree_edges)
    n = size(cotree_edges)
    call cotree_free(options)
    call cotree_free(rest)
    call cotree_free(hole)
  end subroutine

  logical function has_the_flux(found)
    real(dp), intent(in) :: found(:)
    has_the_flux = near(matmul(curl, found), matmul(curl, potential))
  end function

  subroutine operators()
    type(cotree_matrix) :: matrix
    type(csr) :: l
    real(dp) :: y(n), gauged(grid%n_edges), repaired(grid%n_edges)
    call ok(cotree_gauge_matrix(gauge, COTREE_GAUGE_L, matrix))
    call take(matrix, l)
    call ok(cotree_gauge_apply(gauge, COTREE_GAUGE_L, 0, potential, y))
    call check(near(y, times(l, potential)), 'L without its matrix')
    call check(near(matmul(curl(:, cotree_edges), y), matmul(curl, potential)), 'C = C_c L')
    call fails(cotree_gauge_apply(gauge, COTREE_GAUGE_L, 1, y, gauged(2:)), COTREE_ERROR_SIZE, 'y')
    call ok(cotree_gauge_to_tree(gauge, potential, gauged))
    call check(has_the_flux(gauged) .and. near(gauged(cotree_edges), y), 'the tree gauge')
    call ok(cotree_gauge_check_rhs(gauge, rhs))
    call check(cotree_gauge_check_rhs(gauge, potential) == COTREE_ERROR_INCOMPATIBLE, 'noise has divergence')
    call ok(cotree_gauge_repair_rhs(gauge, potential, repaired))
    call ok(cotree_gauge_check_rhs(gauge, repaired))
  end subroutine

  subroutine each_variant()
    integer, parameter :: variants(4) = [COTREE_VARIANT_A, COTREE_VARIANT_B, COTREE_VARIANT_D, COTREE_VARIANT_E]
    type(cotree_matrix) :: matrix, assembled
    type(cotree_reduction) :: reduction
    type(csr) :: reduced
    real(dp) :: reduced_rhs(n), found(grid%n_edges), condition
    real(dp), allocatable :: doubled(:)
    integer :: k, iterations
    call ok(cotree_matrix_from_coo(1, grid%n_edges, grid%n_edges, COTREE_STORAGE_FULL, size(values), &
                                   rows, columns, values, matrix))
    do k = 1, size(variants)
      call ok(cotree_reduction_new(gauge, variants(k), COTREE_EDGE, matrix, reduction))
      call ok(cotree_reduction_assemble(reduction, COTREE_STORAGE_FULL, assembled))
      call take(assembled, reduced)
      call ok(cotree_reduction_restrict(reduction, rhs, reduced_rhs))
      call ok(cotree_reduction_expand(reduction, real_solution(dense(reduced), reduced_rhs), found))
      call check(has_the_flux(found), 'each variant gives the flux')
      if (variants(k) == COTREE_VARIANT_A) then
        call ok(cotree_reduction_condition(reduction, 1000, condition, iterations))
        call check(condition > 1 .and. iterations > 0 .and. iterations < 1000, 'an estimate of the condition')
        allocate(doubled(size(reduced%val)))
        call fails(cotree_reduction_refresh(reduction, values(2:), doubled), COTREE_ERROR_SIZE, 'values')
        call ok(cotree_reduction_refresh(reduction, 2 * values, doubled))
        call check(near(doubled, 2 * reduced%val), 'new values')
        call ok(cotree_reduction_refresh(reduction, values))
      end if
      call cotree_free(reduction)
    end do
    call cotree_free(matrix)
  end subroutine

  ! One triangle in, with 64-bit indices, and the other out.
  subroutine complex_triangle()
    type(cotree_matrix) :: matrix, assembled
    type(cotree_reduction) :: reduction
    integer(i8), allocatable :: row(:), col(:)
    complex(dp), allocatable :: val(:), reduced(:, :)
    complex(dp) :: reduced_rhs(n), found(grid%n_edges)
    integer :: k
    call ok(cotree_matrix_from_coo(1, grid%n_edges, grid%n_edges, COTREE_STORAGE_LOWER, count(rows >= columns), &
                                   int(pack(rows, rows >= columns), i8), int(pack(columns, rows >= columns), i8), &
                                   lossy * pack(values, rows >= columns), matrix))
    call ok(cotree_reduction_new(gauge, COTREE_VARIANT_A, COTREE_EDGE, matrix, reduction))
    call ok(cotree_reduction_assemble(reduction, COTREE_STORAGE_UPPER, assembled))
    call ok(cotree_matrix_to_coo(assembled, row, col, val))
    call check(all(row <= col), 'the upper triangle')
    allocate(reduced(n, n))
    reduced = 0
    do k = 1, size(val)
      reduced(row(k), col(k)) = val(k)
      reduced(col(k), row(k)) = val(k)
    end do
    call ok(cotree_reduction_restrict(reduction, lossy * rhs, reduced_rhs))
    call ok(cotree_reduction_expand(reduction, solution(reduced, reduced_rhs), found))
    call check(has_the_flux(real(found)) .and. vanishes(aimag(found)), 'a complex system')
    call cotree_free(assembled)
    call cotree_free(reduction)
    call cotree_free(matrix)
  end subroutine

  subroutine matrix_free()
    type(cotree_reduction) :: reduction
    integer(i4), target, volatile :: calls
    real(dp) :: x(n), y(n), wanted(n)
    complex(dp) :: phasor(n)
    integer :: status
    x = noise(n, 2)
    wanted = matmul(stiffness(cotree_edges, cotree_edges), x)
    calls = 0
    call ok(cotree_reduction_from_callback(gauge, COTREE_VARIANT_A, COTREE_EDGE, real_product, reduction, c_loc(calls)))
    call ok(cotree_reduction_apply(reduction, COTREE_REDUCTION_OPERATOR, 0, x, y))
    call check(near(y, wanted) .and. calls > 0, 'M_c by a real callback')
    call cotree_free(reduction)

    call ok(cotree_reduction_from_callback_complex(gauge, COTREE_VARIANT_A, COTREE_EDGE, complex_product, reduction))
    call ok(cotree_reduction_apply(reduction, COTREE_REDUCTION_OPERATOR, 0, x / lossy, phasor))
    call check(near(real(phasor), wanted) .and. vanishes(aimag(phasor)), 'M_c by a complex callback')
    call cotree_free(reduction)

    status = cotree_reduction_from_callback_complex(gauge, COTREE_VARIANT_A, COTREE_EDGE, complex_product, reduction, &
                                                    c_loc(calls))
    if (status == COTREE_OK) status = cotree_reduction_apply(reduction, COTREE_REDUCTION_OPERATOR, 0, x / lossy, phasor)
    call check(status == COTREE_ERROR_CALLBACK, 'a callback can fail')
    call cotree_free(reduction)
  end subroutine

end program
