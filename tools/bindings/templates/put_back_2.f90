subroutine $name(array, copy)
  $element, intent(inout) :: array(:, :)
  $element, allocatable, intent(in) :: copy(:)
  integer(wide) :: row, column
  if (.not. allocated(copy)) return
  do column = 1, size(array, 2, kind=wide)
    do row = 1, size(array, 1, kind=wide)
      array(row, column) = copy(row + size(array, 1, kind=wide) * (column - 1))
    end do
  end do
end subroutine
