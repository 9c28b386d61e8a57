! The arguments, tables and tolerances of the validation programs.
module checks
  use legacy_solver, only: dp
  implicit none
  private
  public :: argument, slack, write_table, expect, stop_if_missed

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

  ! The argument that multiplies the tolerances which depend on the mesh; 1 if there is none.
  real(dp) function slack(position)
    integer, intent(in) :: position
    character(len=32) :: text
    slack = 1
    call get_command_argument(position, text)
    if (text /= '') read (text, *) slack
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

  subroutine expect(what, value, limit)
    character(len=*), intent(in) :: what
    real(dp), intent(in) :: value, limit
    print '(a, 1x, a, ":", es9.2, ", at most", es9.2)', merge('ok    ', 'MISSED', value <= limit), what, value, limit
    has_missed = has_missed .or. .not. value <= limit
  end subroutine

  subroutine stop_if_missed()
    if (has_missed) stop 1
  end subroutine
end module
