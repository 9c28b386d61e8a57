logical function $name(handle)
  type($handle), intent(in) :: handle
  $name = .not. c_associated(handle%address)
end function
