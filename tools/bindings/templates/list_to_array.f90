function $name(list, items) result(status)
  type(cotree_list), intent(in) :: list
  integer($kind), allocatable, intent(inout) :: items(:)
  integer :: status
  integer($kind), allocatable :: new_items(:)
  integer(wide) :: length
  status = cotree_list_length(list, length)
  if (status /= COTREE_OK) return
  allocate(new_items(length), stat=status)
  if (out_of_memory(status)) return
  status = cotree_list_copy(list, new_items)
  if (status == COTREE_OK) call move_alloc(new_items, items)
end function
