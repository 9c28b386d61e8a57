logical function $name(array, copy, address, status) result(fails)
  $element, intent(in), target :: array(:)
  $element, allocatable, intent(inout), target :: copy(:)
  type(c_pointer), intent(out) :: address
  integer, intent(out) :: status
  $element, pointer :: flat(:)
  integer(wide) :: length(1), k
  status = COTREE_OK
  fails = .false.
  length = size(array, kind=wide)
  if (length(1) > 0) then
    address = c_loc(array(1))
    if (length(1) == 1) return
    call c_f_pointer(address, flat, length)
    if (c_associated(c_loc(flat(2)), c_loc(array(2)))) return
  end if
  allocate(copy(max(1_wide, length(1))), stat=status)
  fails = out_of_memory(status)
  if (fails) return
  do k = 1, length(1)
    copy(k) = array(k)
  end do
  address = c_loc(copy)
end function
