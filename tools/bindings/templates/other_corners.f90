! The corners of the first element of a known kind that does not have `rows` of them, or else `rows`.
integer(wide) function $name(kinds, rows) result(need)
  integer($kind), intent(in) :: kinds(:)
  integer(wide), intent(in) :: rows
  integer(wide) :: k
  do k = 1, size(kinds, kind=wide)
    need = corners(int(kinds(k), wide))
    if (need /= rows .and. need /= 0) return
  end do
  need = rows
end function
