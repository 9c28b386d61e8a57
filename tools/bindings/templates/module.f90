! cotree: source fields, thick cuts and tree-cotree gauges. MIT OR Apache-2.0.
! Generated from cotree.h by tools/bindings; `make generate` rewrites it.
!
! Fortran 2003. Compile this file with the flags of your program, and link with -lcotree.
! Each call has its C name and arguments, and is a function that returns the status, except that:
!
! - Arrays are assumed-shape, so n_x, ld_x and n_rhs are left out. A block has rank 1 or 2.
! - Vectors may come as (3, n), and the nodes of elements of one kind as (corners, n).
! - Row pointers may have 64 bits beside columns of 32.
! - With assumed_size=.true., arrays whose lengths C takes on trust may be declared as IW(*), and go unchecked.
! - What may be null in C is optional, and comes last.
! - The _i64 and _complex twins go by the name of the first call.
! - An int32_t value is a default integer. An int64_t value or result has 32 or 64 bits.
! - cotree_free is a subroutine for any handle, and leaves it null.
module cotree
  use, intrinsic :: iso_c_binding, c_pointer => c_ptr ! which is also the name of an argument
  use, intrinsic :: iso_fortran_env, only: error_unit
  implicit none
  private

  public :: cotree_version, cotree_status_name, cotree_last_error, cotree_last_error_entity
  public :: cotree_check, cotree_string

  integer, parameter :: wide = c_int64_t

$types

$topics

  ! ===== The C interface, which the generics above call =====

  abstract interface
$callbacks
  end interface

  interface
    function c_version() bind(C, name='cotree_version') result(version)
      import
      integer(c_int32_t) :: version
    end function
    pure function c_status_name(status) bind(C, name='cotree_status_name') result(name)
      import
      integer(c_int32_t), value, intent(in) :: status
      type(c_pointer) :: name
    end function
    function c_last_error(buffer, length) bind(C, name='cotree_last_error') result(whole)
      import
      character(kind=c_char), intent(out) :: buffer(*)
      integer(c_int64_t), value :: length
      integer(c_int64_t) :: whole
    end function
    function c_last_error_entity(number) bind(C, name='cotree_last_error_entity') result(entity)
      import
      integer(c_int64_t), intent(inout) :: number
      integer(c_int32_t) :: entity
    end function
    pure function c_message_length() bind(C, name='cotree_fortran_message_length') result(length)
      import
      integer(c_int64_t) :: length
    end function
    function c_refuse(cause, message, length, first, second) bind(C, name='cotree_fortran_refuse') result(status)
      import
      integer(c_int32_t), value :: cause
      character(kind=c_char), intent(in) :: message(*)
      integer(c_int64_t), value :: length, first, second
      integer(c_int32_t) :: status
    end function
    function c_share_refusal(handle, cause, message, length) bind(C, name='cotree_wrapper_share_refusal') result(status)
      import
      type(c_pointer), value :: handle
      integer(c_int32_t), value :: cause
      character(kind=c_char), intent(in) :: message(*)
      integer(c_int64_t), value :: length
      integer(c_int32_t) :: status
    end function
    subroutine c_note_handle(variable, is_unmade) bind(C, name='cotree_fortran_note_handle')
      import
      type(c_pointer), intent(in) :: variable
      integer(c_int32_t), value :: is_unmade
    end subroutine
    function c_optional_handle(variable) bind(C, name='cotree_fortran_optional_handle') result(handle)
      import
      type(c_pointer), intent(in) :: variable
      type(c_pointer) :: handle
    end function
    pure function c_strlen(text) bind(C, name='strlen') result(length)
      import
      type(c_pointer), value, intent(in) :: text
      integer(c_size_t) :: length
    end function
$interfaces
  end interface

  ! The kind of entity that this thread's last failed call blames, or COTREE_NO_ENTITY; and its number.
  interface cotree_last_error_entity
    module procedure last_error_entity_32, last_error_entity_64
  end interface

contains

  ! The version of the loaded library, in the form of COTREE_HEADER_VERSION.
  integer function cotree_version()
    cotree_version = c_version()
  end function

  ! The name of a status's constant.
  function cotree_status_name(status) result(name)
    integer, intent(in) :: status
    character(len=c_strlen(c_status_name(int(status, c_int32_t)))) :: name
    character(kind=c_char), pointer :: letters(:)
    call c_f_pointer(c_status_name(int(status, c_int32_t)), letters, [len(name)])
    name = transfer(letters, name)
  end function

  ! The message of this thread's last failed call. gfortran would share a deferred length between threads.
  function cotree_last_error() result(message)
    character(len=c_message_length()) :: message
    character(kind=c_char, len=len(message) + 1) :: buffer
    message = ''
    if (c_last_error(buffer, len(buffer, kind=wide)) > 0) message = buffer(:len(message))
  end function

  integer function last_error_entity_64(number)
    integer(c_int64_t), intent(inout) :: number
    last_error_entity_64 = c_last_error_entity(number)
  end function

  ! A number that does not fit comes back as the nearest that does.
  integer function last_error_entity_32(number)
    integer(c_int32_t), intent(inout), optional :: number
    integer(wide) :: found
    found = 0
    last_error_entity_32 = c_last_error_entity(found)
    if (last_error_entity_32 == COTREE_NO_ENTITY .or. .not. present(number)) return
    number = nearest_narrow(found)
  end function

  ! The text of a C string, such as a callback is given.
  function cotree_string(letters) result(text)
    character(kind=c_char), intent(in) :: letters(*)
    character(len=:), allocatable :: text
    integer :: length
    length = 0
    do while (letters(length + 1) /= c_null_char)
      length = length + 1
    end do
    allocate(character(len=length) :: text)
    if (length > 0) text = transfer(letters(:length), text)
  end function

  ! For programs that would stop on any failure: prints its message, and stops. Nothing else here does either.
  subroutine cotree_check(status)
    integer, intent(in) :: status
    if (status == COTREE_OK) return
    write (error_unit, '(a, ": ", a)') cotree_status_name(status), cotree_last_error()
    stop 1
  end subroutine

  ! Makes a failure found here the thread's last error. The message takes the numbers in place of each '#'.
  integer function refusal(cause, message, first, second)
    integer, intent(in) :: cause
    character(len=*), intent(in) :: message
    integer(wide), intent(in) :: first, second
    refusal = c_refuse(int(cause, c_int32_t), message, len(message, kind=wide), first, second)
  end function

  logical function overflows(number, name, status)
    integer(wide), intent(in) :: number
    character(len=*), intent(in) :: name
    integer, intent(out) :: status
    status = COTREE_OK
    overflows = number > huge(0_c_int32_t) .or. number < -1_wide - huge(0_c_int32_t)
    if (overflows) status = refusal(COTREE_ERROR_OVERFLOW, name // ' is #, which needs 64 bits', number, 0_wide)
  end function

  ! In place of a collective call, in which the other ranks would wait.
  subroutine share_refusal(handle, status)
    type(c_pointer), intent(in) :: handle
    integer, intent(inout) :: status
    status = c_share_refusal(handle, int(status, c_int32_t), cotree_last_error(), c_message_length())
  end subroutine

  logical function too_short(length, needed, name, status)
    integer(wide), intent(in) :: length, needed
    character(len=*), intent(in) :: name
    integer, intent(out) :: status
    status = COTREE_OK
    too_short = length < needed
    if (too_short) status = refusal(COTREE_ERROR_SIZE, name // ' has # entries, but needs #', length, needed)
  end function

  ! The first block of a call sets n_rhs, which is negative until then.
  logical function columns_differ(columns, n_rhs, name, status)
    integer(wide), intent(in) :: columns
    integer(wide), intent(inout) :: n_rhs
    character(len=*), intent(in) :: name
    integer, intent(out) :: status
    status = COTREE_OK
    if (n_rhs < 0) n_rhs = columns
    columns_differ = columns /= n_rhs
    if (columns_differ) status = refusal(COTREE_ERROR_SIZE, name // ' has # columns, but needs #', columns, n_rhs)
  end function

  logical function rows_differ(rows, needed, name, status)
    integer(wide), intent(in) :: rows, needed
    character(len=*), intent(in) :: name
    integer, intent(out) :: status
    status = COTREE_OK
    rows_differ = rows /= needed
    if (rows_differ) status = refusal(COTREE_ERROR_SIZE, name // ' has # rows, but needs #', rows, needed)
  end function

  ! Turns the stat of an allocation into a status.
  logical function out_of_memory(status)
    integer, intent(inout) :: status
    out_of_memory = status /= 0
    if (out_of_memory) status = refusal(COTREE_ERROR_OUT_OF_MEMORY, 'out of memory', 0_wide, 0_wide)
  end function

  ! None for an unknown kind of element, which the library refuses before it reads a node.
  pure integer(wide) function corners(element)
    integer(wide), intent(in) :: element
    integer(wide), parameter :: counts(2:7) = [3, 4, 4, 8, 6, 5]
    corners = 0
    if (element >= 2 .and. element <= 7) corners = counts(element)
  end function

  ! The rows of each unknown.
  pure integer(wide) function n_parts(storage)
    integer, intent(in) :: storage
    n_parts = merge(2, 1, storage >= COTREE_STORAGE_INTERLEAVED)
  end function

  ! These need no room for a bad handle, which the library refuses.
  integer(wide) function system_size(gauge)
    type(cotree_gauge), intent(in) :: gauge
    integer(wide) :: rows
    system_size = 0
    if (cotree_gauge_statistic(gauge, COTREE_GAUGE_SYSTEM_SIZE, rows) == COTREE_OK) system_size = rows
  end function

  integer(wide) function entity_count(complex, dimension)
    type(cotree_complex), intent(in) :: complex
    integer, intent(in) :: dimension
    integer(wide) :: found
    found = 0
    entity_count = 0
    if (cotree_complex_count(complex, dimension, found) == COTREE_OK) entity_count = found
  end function

  integer(wide) function row_count(matrix)
    type(cotree_matrix), intent(in) :: matrix
    integer(wide) :: rows
    row_count = -1
    if (cotree_matrix_shape(matrix, rows) == COTREE_OK) row_count = rows
  end function

  integer(wide) function entry_count(matrix)
    type(cotree_matrix), intent(in) :: matrix
    integer(wide) :: rows, entries
    entry_count = 0
    if (cotree_matrix_shape(matrix, rows, entries=entries) == COTREE_OK) entry_count = entries
  end function

$procedures

end module cotree
