! How the module passes arguments: kinds, ranks, sections, optional ones, handles, messages and callbacks.
module watcher
  use, intrinsic :: iso_c_binding
  use cotree
  implicit none
contains
  ! Counts its calls in the context, and cancels.
  function cancel(context, stage, fraction) bind(C) result(verdict)
    type(c_ptr), value :: context
    character(kind=c_char), intent(in) :: stage(*)
    real(c_double), value :: fraction
    integer(c_int32_t) :: verdict
    integer(c_int32_t), pointer :: calls
    call c_f_pointer(context, calls)
    if (len(cotree_string(stage)) > 0 .and. fraction >= 0 .and. fraction <= 1) calls = calls + 1_c_int32_t
    verdict = 1
  end function
end module

program arguments
  use, intrinsic :: iso_c_binding, only: c_loc
  use support
  use watcher
  implicit none
  type(box) :: grid

  call check(cotree_version() == COTREE_HEADER_VERSION, 'the versions agree')
  call check(cotree_status_name(COTREE_OK) // '.' == 'COTREE_OK.', 'a name has its own length')
  call check(len(cotree_last_error()) == 0, 'there is no message before a failure')
  call make_box([3, 3, 2], grid)
  call both_integer_kinds()
  call real_and_complex_blocks()
  call short_arrays()
  call handles()
  call entity_at_fault()
  call callback()
  call cotree_free(grid%mesh)

contains

  subroutine both_integer_kinds()
    type(cotree_complex) :: narrow, wide
    type(cotree_list) :: list
    integer(i4) :: count4, items4(2)
    integer(i8) :: count8
    integer(i8), allocatable :: items8(:)
    call ok(cotree_complex_from_csr(1, grid%n_nodes, grid%n_edges, grid%n_faces, 0, &
                                    int(grid%g%ptr, i4), int(grid%g%idx, i4), nint(grid%g%val, i4), &
                                    int(grid%c%ptr, i4), int(grid%c%idx, i4), nint(grid%c%val, i4), narrow))
    call ok(cotree_complex_from_csr(1, grid%n_nodes, grid%n_edges, grid%n_faces, grid%n_cells, &
                                    int(grid%g%ptr, i8), int(grid%g%idx, i8), nint(grid%g%val, i8), &
                                    int(grid%c%ptr, i8), int(grid%c%idx, i8), nint(grid%c%val, i8), wide, &
                                    int(grid%d%ptr, i8), int(grid%d%idx, i8), nint(grid%d%val, i8)))
    call ok(cotree_complex_count(narrow, COTREE_CELL, count8))
    call ok(cotree_complex_count(wide, COTREE_CELL, count4))
    call check(count8 == 0 .and. count4 == 108, 'D is passed where it is present')

    call ok(cotree_list_new([7_i8, 2_i8**40], list))
    call ok(cotree_list_to_array(list, items8))
    call check(all(items8 == [7_i8, 2_i8**40]), '64 bits come back')
    items4 = -1
    call fails(cotree_list_copy(list, items4), COTREE_ERROR_OVERFLOW, '1099511627776')
    call check(all(items4 == -1), 'a failure writes nothing')
    ! As an 8-byte default integer, this must not wrap to COTREE_NODE.
    count8 = 2_i8**32
    if (bit_size(0) > 32) call fails(cotree_complex_count(wide, int(count8), count4), COTREE_ERROR_OVERFLOW, '4294967296')
    call cotree_free(list)
    call cotree_free(narrow)
    call cotree_free(wide)
  end subroutine

  subroutine real_and_complex_blocks()
    type(cotree_source) :: source
    real(dp) :: currents(grid%n_faces + 3, 2), fields(grid%n_edges + 5, 2), rows(2, grid%n_edges)
    complex(dp) :: phasor(grid%n_edges), phasors(grid%n_edges, 2)
    integer :: k
    call ok(cotree_source_new(grid%mesh, source))
    currents = 0
    do k = 1, 2
      currents(:grid%n_faces, k) = times(grid%c, noise(grid%n_edges, k))
    end do
    fields = 9
    call ok(cotree_source_solve(source, currents, fields))
    do k = 1, 2
      call check(near(times(grid%c, fields(:, k)), currents(:grid%n_faces, k)), 'C h = i in each column')
      call check(vanishes(fields(grid%n_edges + 1:, k) - 9), 'spare rows are left alone')
    end do

    rows = 9
    call ok(cotree_source_solve(source, currents(:, 2), rows(1, :)))
    call check(near(rows(1, :), fields(:grid%n_edges, 2)) .and. vanishes(rows(2, :) - 9), 'a strided section is filled')

    call ok(cotree_source_solve(source, cmplx(currents(:, 1), currents(:, 2), dp), phasor))
    call check(near(real(phasor), fields(:grid%n_edges, 1)) .and. near(aimag(phasor), rows(1, :)), 'a complex column')
    call ok(cotree_source_solve(source, currents * (0.0_dp, 1.0_dp), phasors(:, 2:1:-1)))
    call check(near(aimag(phasors(:, 1)), rows(1, :)), 'a complex block, backwards')

    call fails(cotree_source_solve(source, currents, fields(:, :1)), COTREE_ERROR_SIZE, 'field has 1 columns, but needs 2')
    call fails(cotree_source_solve(source, currents(:5, :), fields), COTREE_ERROR_SIZE, 'current')
    call ok(cotree_source_solve(source, currents(:, :0), fields(:, :0)))
    call cotree_free(source)
  end subroutine

  ! C cannot see the ends of these arrays.
  subroutine short_arrays()
    type(cotree_complex) :: mesh
    type(cotree_matrix) :: matrix
    integer :: ptr(grid%n_edges + 1), idx(2 * grid%n_edges)
    real(dp) :: val(2 * grid%n_edges)
    call fails(cotree_complex_from_elements(1, 5, 2, [4], [1, 2, 3, 4], mesh), COTREE_ERROR_SIZE, 'kinds has 1 entries')
    call fails(cotree_complex_from_elements(1, 5, 1, [7], [1, 2, 3, 4], mesh), COTREE_ERROR_SIZE, 'but needs 5')
    call fails(cotree_complex_from_elements(1, 5, 1, [11], [1, 2, 3, 4], mesh), COTREE_ERROR_ELEMENT_KIND, 'element 1')
    call fails(cotree_complex_from_csr(1, 2, 1, 0, 0, [1], [1, 2], [-1, 1], [1], [1], [1], mesh), COTREE_ERROR_SIZE, 'g_ptr')
    call fails(cotree_complex_from_csr(1, 2, 1, 0, 0, [1, 3], [1, 2], [-1], [1], [1], [1], mesh), COTREE_ERROR_SIZE, 'g_val')
    call fails(cotree_complex_from_elements(1, grid%n_nodes, grid%n_cells, spread(4, 1, grid%n_cells), &
                                            transpose(grid%cells), mesh), COTREE_ERROR_SIZE, 'has 108 rows, but needs 4')
    call fails(cotree_matrix_from_csr(1, 2, 2, COTREE_STORAGE_FULL, [1, 2], [1], [1.0_dp], matrix), COTREE_ERROR_SIZE, 'ptr')
    call fails(cotree_matrix_from_csr(1, 1, 2, COTREE_STORAGE_FULL, [1, 3], [1, 2], [(1.0_dp, 0.0_dp)], matrix), &
               COTREE_ERROR_SIZE, 'val has 1 entries, but needs 2')
    call fails(cotree_matrix_from_coo(1, 2, 2, COTREE_STORAGE_FULL, 2, [1, 2], [1], [1.0_dp, 2.0_dp], matrix), &
               COTREE_ERROR_SIZE, 'col')
    call check(cotree_is_null(mesh), 'a failure makes no handle')
    call fails(cotree_matrix_copy_csr(matrix, ptr, idx, val), COTREE_ERROR_NULL_POINTER, 'matrix')
    call ok(cotree_complex_matrix(grid%mesh, COTREE_COMPLEX_G, matrix))
    call fails(cotree_matrix_copy_csr(matrix, ptr(2:), idx, val), COTREE_ERROR_SIZE, 'ptr')
    call fails(cotree_matrix_copy_csr(matrix, ptr, idx, val(2:)), COTREE_ERROR_SIZE, 'val')
    call fails(cotree_matrix_copy_coo(matrix, ptr, idx, val), COTREE_ERROR_SIZE, 'row')
    call ok(cotree_matrix_copy_csr(matrix, ptr, idx, val))
    call check(ptr(1) == 1 .and. all(idx == grid%g%idx), 'arrays of just the right size')
    call cotree_free(matrix)
  end subroutine

  subroutine handles()
    type(cotree_region) :: pillar
    type(cotree_options) :: options, no_options
    type(cotree_cuts) :: cuts
    integer :: count
    pillar = block_of(grid, COTREE_CELL, [1, 1, 0], [2, 2, 2])
    options = around(pillar)
    call ok(cotree_cuts_new(grid%mesh, cuts, options))
    call ok(cotree_cuts_statistic(cuts, COTREE_CUTS_COUNT, count))
    call check(count == 1 .and. .not. cotree_is_null(cuts), 'one cut around a pillar')
    call cotree_cuts_free(cuts)
    call check(cotree_is_null(cuts), 'a freed handle is null')
    call cotree_free(cuts)
    call fails(cotree_cuts_statistic(cuts, COTREE_CUTS_COUNT, count), COTREE_ERROR_NULL_POINTER, 'cuts is null')
    call check(count == 1, 'a failure leaves a result alone')

    call ok(cotree_cuts_new(grid%mesh, cuts, no_options))
    call ok(cotree_cuts_statistic(cuts, COTREE_CUTS_COUNT, count))
    call check(count == 0, 'null options are the defaults')
    call cotree_free(cuts)
    call ok(cotree_options_set_domain(options))
    call ok(cotree_cuts_new(grid%mesh, options=options, out=cuts))
    call ok(cotree_cuts_statistic(cuts, COTREE_CUTS_COUNT, count))
    call check(count == 0, 'an absent region is the whole complex')
    call cotree_free(cuts)
    call cotree_free(options)
    call cotree_free(pillar)
  end subroutine

  subroutine entity_at_fault()
    type(cotree_complex) :: mesh
    integer(i4) :: number4
    integer(i8) :: number8
    call fails(cotree_complex_from_elements(1, 4, 2, [2, 2], [1,2,3, 2,4,4], mesh), &
               COTREE_ERROR_DEGENERATE_ELEMENT, 'element 2')
    call check(cotree_last_error_entity() == COTREE_ELEMENT, 'the kind of entity')
    call check(cotree_last_error_entity(number4) == cotree_last_error_entity(number8), 'with either kind of number')
    call check(number4 == 2 .and. number8 == 2, 'its number is 1-based')
  end subroutine

  subroutine callback()
    type(box) :: large
    type(cotree_options) :: options
    type(cotree_source) :: source
    integer(i4), target, volatile :: calls
    call make_box([24, 24, 24], large)
    calls = 0
    call ok(cotree_options_new(options))
    call ok(cotree_options_set_progress(options, cancel, c_loc(calls)))
    call fails(cotree_source_new(large%mesh, source, options), COTREE_ERROR_CANCELLED, 'cancel')
    call check(calls == 1, 'the callback gets its context, stage and fraction')
    call ok(cotree_options_set_progress(options))
    call ok(cotree_source_new(large%mesh, source, options))
    call cotree_free(source)
    call cotree_free(options)
    call cotree_free(large%mesh)
  end subroutine

end program
