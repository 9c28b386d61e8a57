function $name(matrix, row, col, val) result(status)
  type(cotree_matrix), intent(in) :: matrix
  integer($kind), allocatable, intent(inout) :: row(:), col(:)
  $value, allocatable, intent(inout) :: val(:)
  integer :: status
  integer($kind), allocatable :: new_row(:), new_col(:)
  $value, allocatable :: new_val(:)
  integer(wide) :: rows, entries
  status = cotree_matrix_shape(matrix, rows, entries=entries)
  if (status /= COTREE_OK) return
  allocate(new_row(entries), new_col(entries), new_val(entries), stat=status)
  if (out_of_memory(status)) return
  status = cotree_matrix_copy_coo(matrix, new_row, new_col, new_val)
  if (status /= COTREE_OK) return
  call move_alloc(new_row, row)
  call move_alloc(new_col, col)
  call move_alloc(new_val, val)
end function
