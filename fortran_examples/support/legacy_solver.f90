! What a solver already has: sparse matrices, and solvers for complex symmetric systems: MUMPS, and a Krylov method.
module legacy_solver
  use, intrinsic :: iso_fortran_env, only: real64, error_unit
  implicit none
  private
  public :: dp, sparse, times, transpose_times, linear_system, new_system, add_entry, add_matrix, add_projected, solve
  public :: iterate

  integer, parameter :: dp = real64

  ! Compressed rows.
  type sparse
    integer :: n_rows, n_columns
    integer, allocatable :: ptr(:), idx(:)
    real(dp), allocatable :: val(:)
  end type

  ! The lower triangle on the unknowns that are not fixed to zero. MUMPS sums repeated entries.
  type linear_system
    integer, allocatable :: number(:) ! of each unknown, or 0 if it is fixed
    integer :: n_entries = 0
    integer, allocatable :: rows(:), columns(:)
    complex(dp), allocatable :: values(:)
  end type

contains

  function times(matrix, x) result(y)
    type(sparse), intent(in) :: matrix
    complex(dp), intent(in) :: x(:)
    complex(dp) :: y(matrix%n_rows)
    integer :: row, k
    y = 0
    do row = 1, matrix%n_rows
      do k = matrix%ptr(row), matrix%ptr(row + 1) - 1
        y(row) = y(row) + matrix%val(k) * x(matrix%idx(k))
      end do
    end do
  end function

  function transpose_times(matrix, x) result(y)
    type(sparse), intent(in) :: matrix
    complex(dp), intent(in) :: x(:)
    complex(dp) :: y(matrix%n_columns)
    integer :: row, k
    y = 0
    do row = 1, matrix%n_rows
      do k = matrix%ptr(row), matrix%ptr(row + 1) - 1
        y(matrix%idx(k)) = y(matrix%idx(k)) + matrix%val(k) * x(row)
      end do
    end do
  end function

  subroutine new_system(is_free, system)
    logical, intent(in) :: is_free(:)
    type(linear_system), intent(out) :: system
    integer :: k
    allocate(system%number(size(is_free)), system%rows(1024), system%columns(1024), system%values(1024))
    system%number = unpack([(k, k = 1, count(is_free))], is_free, 0)
  end subroutine

  ! Passes over the upper triangle and fixed unknowns.
  subroutine add_entry(system, row, column, value)
    type(linear_system), intent(inout) :: system
    integer, intent(in) :: row, column
    complex(dp), intent(in) :: value
    if (column > row .or. system%number(row) == 0 .or. system%number(column) == 0) return
    if (system%n_entries == size(system%rows)) then
      system%rows = [system%rows, system%rows]
      system%columns = [system%columns, system%columns]
      system%values = [system%values, system%values]
    end if
    system%n_entries = system%n_entries + 1
    system%rows(system%n_entries) = system%number(row)
    system%columns(system%n_entries) = system%number(column)
    system%values(system%n_entries) = value
  end subroutine

  ! Adds a matrix to the first rows and columns.
  subroutine add_matrix(system, matrix)
    type(linear_system), intent(inout) :: system
    type(sparse), intent(in) :: matrix
    integer :: row, k
    do row = 1, matrix%n_rows
      do k = matrix%ptr(row), matrix%ptr(row + 1) - 1
        call add_entry(system, row, matrix%idx(k), cmplx(matrix%val(k), kind=dp))
      end do
    end do
  end subroutine

  ! Adds factor P^T M P.
  subroutine add_projected(system, factor, m, p)
    type(linear_system), intent(inout) :: system
    complex(dp), intent(in) :: factor
    type(sparse), intent(in) :: m, p
    integer :: row, k, i, j
    do row = 1, m%n_rows
      do k = m%ptr(row), m%ptr(row + 1) - 1
        do i = p%ptr(row), p%ptr(row + 1) - 1
          do j = p%ptr(m%idx(k)), p%ptr(m%idx(k) + 1) - 1
            call add_entry(system, p%idx(i), p%idx(j), factor * (p%val(i) * m%val(k) * p%val(j)))
          end do
        end do
      end do
    end do
  end subroutine

  ! Replaces the load x by the solution.
  subroutine solve(system, x)
    type(linear_system), intent(inout), target :: system
    complex(dp), intent(inout) :: x(:)
    include 'zmumps_struc.h'
    integer, parameter :: start = -1, finish = -2, all_phases = 6, symmetric = 2, pord = 4
    type(zmumps_struc), save :: mumps
    external :: zmumps

    mumps%comm = 0
    mumps%par = 1
    mumps%sym = symmetric
    mumps%job = start
    call zmumps(mumps)
    mumps%icntl(3:4) = 0 ! quiet
    mumps%icntl(6) = 0 ! no matching: the diagonal is good
    mumps%icntl(7) = pord
    mumps%icntl(14) = 50 ! per cent of room for delayed pivots
    mumps%n = maxval(system%number)
    mumps%nnz = system%n_entries
    mumps%irn => system%rows
    mumps%jcn => system%columns
    mumps%a => system%values
    allocate(mumps%rhs(mumps%n))
    mumps%rhs = pack(x, system%number > 0)
    mumps%job = all_phases
    call zmumps(mumps)
    if (mumps%infog(1) < 0) then
      write (error_unit, '("MUMPS: status ", i0, ", detail ", i0)') mumps%infog(1:2)
      stop 1
    end if
    x = unpack(mumps%rhs, system%number > 0, (0.0_dp, 0.0_dp))
    deallocate(mumps%rhs)
    mumps%job = finish
    call zmumps(mumps)
  end subroutine

  ! `solve` by conjugate orthogonal gradients with the diagonal. The system may be singular if the load is in its range.
  subroutine iterate(system, x, n_iterations)
    type(linear_system), intent(in) :: system
    complex(dp), intent(inout) :: x(:)
    integer, intent(out) :: n_iterations
    complex(dp), dimension(maxval(system%number)) :: diagonal, solution, residual, direction, image
    complex(dp) :: square, next, step
    real(dp) :: goal
    integer :: k

    diagonal = 0
    do k = 1, system%n_entries
      if (system%rows(k) == system%columns(k)) diagonal(system%rows(k)) = diagonal(system%rows(k)) + system%values(k)
    end do
    solution = 0
    residual = pack(x, system%number > 0)
    direction = residual / diagonal
    square = sum(residual * direction)
    goal = 1e-10_dp * norm2(abs(residual))
    do n_iterations = 1, 100000
      image = 0
      do k = 1, system%n_entries
        associate (row => system%rows(k), column => system%columns(k))
          image(row) = image(row) + system%values(k) * direction(column)
          if (row /= column) image(column) = image(column) + system%values(k) * direction(row)
        end associate
      end do
      step = square / sum(direction * image)
      solution = solution + step * direction
      residual = residual - step * image
      if (norm2(abs(residual)) <= goal) exit
      next = sum(residual**2 / diagonal)
      direction = residual / diagonal + next / square * direction
      square = next
    end do
    x = unpack(solution, system%number > 0, (0.0_dp, 0.0_dp))
  end subroutine
end module
