subroutine $name(handle)
  type($handle), intent(inout) :: handle
  call $c_name(handle%address)
  handle%address = c_null_ptr
end subroutine
