logical function $name(array, copy, address, status) result(fails)
  $element, intent(in), target :: array(:, :)
  $element, allocatable, intent(inout), target :: copy(:)
  type(c_pointer), intent(out) :: address
  integer, intent(out) :: status
  $element, pointer :: flat(:)
  integer(wide) :: length(1), rows, row, column
  logical :: is_flat
  status = COTREE_OK
  fails = .false.
  length = size(array, kind=wide)
  rows = size(array, 1, kind=wide)
  if (length(1) > 0) then
    address = c_loc(array(1, 1))
    call c_f_pointer(address, flat, length)
    is_flat = .true.
    if (rows > 1) is_flat = c_associated(c_loc(flat(2)), c_loc(array(2, 1)))
    if (is_flat .and. length(1) > rows) is_flat = c_associated(c_loc(flat(rows + 1)), c_loc(array(1, 2)))
    if (is_flat) return
  end if
  allocate(copy(max(1_wide, length(1))), stat=status)
  fails = out_of_memory(status)
  if (fails) return
  do column = 1, size(array, 2, kind=wide)
    do row = 1, rows
      copy(row + rows * (column - 1)) = array(row, column)
    end do
  end do
  address = c_loc(copy)
end function
