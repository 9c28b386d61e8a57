! The arguments, tables and tolerances of the validation programs.
module checks
  use legacy_solver, only: dp
  implicit none
  private
  public :: argument, bound, write_table, expect, stop_if_missed

  logical :: has_missed = .false.

contains

  function argument(position) result(text)
    integer, intent(in) :: position
    character(len=:), allocatable :: text
    integer :: length
    call get_command_argument(position, length=length)
    allocate(character(len=length) :: text)
    call get_command_argument(position, text)
  end function

  ! The bound on a figure that depends on the mesh, from the file in the third argument; -1 if it has none.
  ! Each line there is a number, a space and the figure's name.
  real(dp) function bound(what)
    character(len=*), intent(in) :: what
    character(len=200) :: line
    integer :: unit, status
    bound = -1
    open (newunit=unit, file=argument(3), status='old', action='read')
    do
      read (unit, '(a)', iostat=status) line
      if (status /= 0) exit
      if (line(index(line, ' ') + 1:) == what) read (line, *) bound
    end do
    close (unit)
  end function

  ! Each label and then its row, separated by tabs.
  subroutine write_table(path, labels, table)
    character(len=*), intent(in) :: path
    integer, intent(in) :: labels(:)
    real(dp), intent(in) :: table(:, :)
    character(len=24) :: texts(size(table, 2))
    integer :: unit, row, k
    open (newunit=unit, file=path, status='replace', action='write')
    do row = 1, size(labels)
      write (texts, '(f24.5)') table(row, :)
      write (unit, '(i0, *(a))') labels(row), (achar(9), trim(adjustl(texts(k))), k = 1, size(texts))
    end do
    close (unit)
  end subroutine

  ! Without `most`, the limit is `bound(what)`.
  subroutine expect(what, value, most)
    character(len=*), intent(in) :: what
    real(dp), intent(in) :: value
    real(dp), intent(in), optional :: most
    real(dp) :: limit
    if (present(most)) then
      limit = most
    else
      limit = bound(what)
    end if
    print '(a, 1x, a, ":", es9.2, ", at most", es9.2)', merge('ok    ', 'MISSED', value <= limit), what, value, limit
    has_missed = has_missed .or. .not. value <= limit
  end subroutine

  subroutine stop_if_missed()
    if (has_missed) stop 1
  end subroutine
end module
