integer(wide) function $name(kinds) result(total)
  integer($kind), intent(in) :: kinds(:)
  integer(wide) :: k
  total = 0
  do k = 1, size(kinds, kind=wide)
    total = total + corners(int(kinds(k), wide))
  end do
end function
