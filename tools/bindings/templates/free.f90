subroutine $name(handle)
  type($handle), intent(inout) :: handle
  call $c_name(handle%address)
  call c_note_handle(handle%address, 0_c_int32_t)
  handle%address = c_null_ptr
end subroutine
