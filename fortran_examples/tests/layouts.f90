! The arrays that older programs hold: of assumed size, of rank 2, and row pointers that are wider than the columns.
program layouts
  use, intrinsic :: iso_c_binding, only: c_double, c_int32_t, c_int64_t
  use cotree
  implicit none
  integer(c_int32_t), parameter :: iedge(2, 3) = reshape(int([1,2, 2,3, 3,1], c_int32_t), [2, 3])
  integer(c_int32_t), parameter :: signs(6) = int([-1,1, -1,1, -1,1], c_int32_t), ones(3) = 1
  integer(c_int32_t), parameter :: g_ptr(4) = int([1, 3, 5, 7], c_int32_t), c_ptr(2) = int([1, 4], c_int32_t)
  integer(c_int32_t), parameter :: sides(3) = int([1, 2, 3], c_int32_t)
  type(cotree_complex) :: mesh
  type(cotree_region) :: wall
  type(cotree_options) :: options
  type(cotree_gauge) :: gauge
  integer(c_int64_t) :: ia(5)
  integer(c_int32_t) :: ja(9)
  real(c_double) :: a(9), b(3), h(3), potential(3)
  integer :: n, status

  call cotree_check(cotree_complex_from_csr(1, 3, 3, 1, 0, g_ptr, iedge, signs, c_ptr, sides, ones, mesh))
  call cotree_free(mesh)
  call from_work_array([g_ptr, reshape(iedge, [6]), signs, c_ptr, sides, ones])

  call cotree_check(cotree_find_source_field(mesh, [6.0_c_double], h, wall=int([1, 0, 1], c_int64_t), &
    wall_values=[1.0_c_double, 0.0_c_double, 2.0_c_double]))
  call expect(all(nint(h) == [1, 3, 2]))

  ia = [1_c_int64_t, 4_c_int64_t, 7_c_int64_t, 10_c_int64_t, huge(ia)]
  ja = [sides, sides, sides]
  a = 1
  b = 5
  call expect(cotree_fix_system(mesh, COTREE_STORAGE_FULL, ia, ja, a, b(:2)) == COTREE_ERROR_SIZE)
  call expect(cotree_fix_system(mesh, COTREE_STORAGE_BLOCKED, ia, ja, a, b) == COTREE_ERROR_SIZE)
  call cotree_check(cotree_gauge_new(mesh, gauge))
  call cotree_check(cotree_gauge_reduce_system(gauge, COTREE_STORAGE_FULL, ia, ja, a, b, potential, n))
  call cotree_check(cotree_gauge_expand(gauge, COTREE_STORAGE_FULL, b(:1) / a(1), potential))
  call expect(n == 1 .and. ia(2) == 2 .and. ia(5) == huge(ia) .and. nint(sum(potential)) == 5)

  ! A wall that was never made is not taken for none.
  call cotree_check(cotree_options_new(options))
  call cotree_check(cotree_options_set_prescribed(options, wall))
  status = cotree_region_new(mesh, COTREE_EDGE, [99], wall)
  status = cotree_options_set_prescribed(options, wall)
  call cotree_free(gauge)
  call expect(cotree_gauge_new(mesh, gauge, options) == COTREE_ERROR_INVALID_ARGUMENT)
  call cotree_free(options)
  call cotree_free(mesh)

contains

  subroutine from_work_array(iw)
    integer(c_int32_t), intent(in) :: iw(*)
    call cotree_check(cotree_complex_from_csr(1, 3, 3, 1, 0, iw, iw(5:10), iw(11:16), iw(17:18), iw(19:21), iw(22:24), &
      mesh, assumed_size=.true.))
  end subroutine

  subroutine expect(holds)
    logical, intent(in) :: holds
    if (.not. holds) stop 1
  end subroutine

end program
