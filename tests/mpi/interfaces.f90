! A ring of six triangles that the ranks take in turn, joined through each of MPI's three interfaces.
program interfaces
  use, intrinsic :: iso_fortran_env, only: int64, real64
  use cotree
  use cotree_mpi
  implicit none
  integer, parameter :: ring(3, 6) = reshape([1,4,5, 1,5,2, 2,5,6, 2,6,3, 3,6,4, 3,4,1], [3, 6])
  integer(int64), parameter :: numbers(6) = [1, 2, 3, 4, 5, 6] * 2_int64**40
  type(cotree_complex) :: part, mesh

  call begin()
  call with_include()
  call check_ring()
  call with_module()
  call check_ring()
  call with_f08()

contains

  subroutine begin()
    use mpi_f08
    integer :: rank, n_ranks, count
    call MPI_Init()
    call MPI_Comm_rank(MPI_COMM_WORLD, rank)
    call MPI_Comm_size(MPI_COMM_WORLD, n_ranks)
    count = size(ring(:, rank + 1::n_ranks), 2)
    call cotree_check(cotree_complex_from_elements(1, 6, count, spread(2, 1, count), ring(:, rank + 1::n_ranks), part))
  end subroutine

  subroutine with_include()
    include 'mpif.h'
    call cotree_check(cotree_complex_distribute(part, numbers, MPI_COMM_WORLD, mesh))
  end subroutine

  subroutine with_module()
    use mpi
    call cotree_check(cotree_complex_distribute(part, numbers, MPI_COMM_WORLD, mesh))
  end subroutine

  subroutine with_f08()
    use mpi_f08
    integer :: rank
    if (cotree_complex_distribute(part, numbers, MPI_COMM_NULL, mesh) /= COTREE_ERROR_INVALID_ARGUMENT) error stop 1
    call cotree_check(cotree_complex_distribute(part, numbers, MPI_COMM_WORLD, mesh))
    call MPI_Comm_rank(MPI_COMM_WORLD, rank)
    call check_refusal(merge(1, 2, rank == 0))
    call check_ring()
    call join_rows(merge(3, 0, rank == 0))
    call check_ring()
    call cotree_free(part)
    call MPI_Finalize()
  end subroutine

  ! A loop of three edges, whose rows are all on one rank.
  subroutine join_rows(n_edges)
    use mpi_f08
    integer, intent(in) :: n_edges
    integer, parameter :: ptr(4) = [1, 3, 5, 7], idx(6) = [1, 2, 2, 3, 1, 3]
    real(real64), parameter :: val(6) = [-1, 1, -1, 1, -1, 1]
    type(cotree_matrix) :: g, c
    call cotree_check(cotree_matrix_from_csr(1, n_edges, 3, COTREE_STORAGE_FULL, ptr, idx, val, g))
    call cotree_check(cotree_matrix_from_csr(1, 0, 3, COTREE_STORAGE_FULL, ptr, idx, val, c))
    call cotree_check(cotree_complex_from_rows(g, c, MPI_COMM_WORLD, mesh))
    call cotree_free(g)
    call cotree_free(c)
  end subroutine

  ! The module itself finds that rank 0's field lacks a column.
  subroutine check_refusal(n_columns)
    integer, intent(in) :: n_columns
    type(cotree_source) :: source
    real(real64) :: current(6, 2), field(12, 2)
    current = 0
    call cotree_check(cotree_source_new(mesh, source))
    if (cotree_source_solve(source, current, field(:, :n_columns)) /= COTREE_ERROR_SIZE) error stop 3
    if (index(cotree_last_error(), 'rank 0: field has 1 columns') /= 1) error stop 4
    call cotree_check(cotree_source_solve(source, current, field))
    call cotree_free(source)
  end subroutine

  subroutine check_ring()
    type(cotree_cuts) :: cuts
    integer(int64) :: count
    call cotree_check(cotree_cuts_new(mesh, cuts))
    call cotree_check(cotree_cuts_statistic(cuts, COTREE_CUTS_COUNT, count))
    if (count /= 1) error stop 2
    call cotree_free(cuts)
    call cotree_free(mesh)
  end subroutine

end program
