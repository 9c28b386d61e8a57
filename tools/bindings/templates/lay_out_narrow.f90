! The address of a copy in 32 bits. A number that does not fit becomes the nearest that does, which no call takes for
! a row pointer.
logical function cannot_narrow(array, copy, address, status) result(fails)
  integer(c_int64_t), intent(in) :: array(:)
  integer(c_int32_t), allocatable, intent(inout), target :: copy(:)
  type(c_pointer), intent(out) :: address
  integer, intent(out) :: status
  integer(wide) :: k
  allocate(copy(max(1_wide, size(array, kind=wide))), stat=status)
  fails = out_of_memory(status)
  if (fails) return
  do k = 1, size(array, kind=wide)
    copy(k) = nearest_narrow(array(k))
  end do
  address = c_loc(copy)
end function

subroutine put_back_wide(array, copy)
  integer(c_int64_t), intent(inout) :: array(:)
  integer(c_int32_t), intent(in) :: copy(:)
  integer(wide) :: k
  do k = 1, size(array, kind=wide)
    if (copy(k) /= nearest_narrow(array(k))) array(k) = copy(k)
  end do
end subroutine

pure integer(c_int32_t) function nearest_narrow(number)
  integer(wide), intent(in) :: number
  integer(wide), parameter :: most = huge(0_c_int32_t)
  nearest_narrow = int(max(-most, min(most, number)), c_int32_t)
end function
