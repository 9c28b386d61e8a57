subroutine $name(array, copy)
  $element, intent(inout) :: array(:)
  $element, allocatable, intent(in) :: copy(:)
  integer(wide) :: k
  if (.not. allocated(copy)) return
  do k = 1, size(array, kind=wide)
    array(k) = copy(k)
  end do
end subroutine
