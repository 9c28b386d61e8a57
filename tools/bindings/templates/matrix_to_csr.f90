function $name(matrix, ptr, idx, val) result(status)
  type(cotree_matrix), intent(in) :: matrix
  integer($kind), allocatable, intent(inout) :: ptr(:), idx(:)
  $value, allocatable, intent(inout) :: val(:)
  integer :: status
  integer($kind), allocatable :: new_ptr(:), new_idx(:)
  $value, allocatable :: new_val(:)
  integer(wide) :: rows, entries
  status = cotree_matrix_shape(matrix, rows, entries=entries)
  if (status /= COTREE_OK) return
  allocate(new_ptr(rows + 1), new_idx(entries), new_val(entries), stat=status)
  if (out_of_memory(status)) return
  status = cotree_matrix_copy_csr(matrix, new_ptr, new_idx, new_val)
  if (status /= COTREE_OK) return
  call move_alloc(new_ptr, ptr)
  call move_alloc(new_idx, idx)
  call move_alloc(new_val, val)
end function
