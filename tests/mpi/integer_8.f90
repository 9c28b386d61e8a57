! A program whose default integers have 8 bytes, on an MPI whose own have 4. Each rank has one triangle of a fan.
program integer_8
  use, intrinsic :: iso_c_binding, only: c_int32_t
  use mpi_f08
  use cotree
  use cotree_mpi
  implicit none
  integer(c_int32_t) :: rank, n_ranks
  type(cotree_complex) :: part, mesh
  type(cotree_gauge) :: gauge
  integer :: n_unknowns, communicator

  call MPI_Init()
  call MPI_Comm_rank(MPI_COMM_WORLD, rank)
  call MPI_Comm_size(MPI_COMM_WORLD, n_ranks)
  communicator = MPI_COMM_WORLD%MPI_VAL
  call cotree_check(cotree_complex_from_elements(1, 3, 1, [2], [1, 2, 3], part))
  call cotree_check(cotree_complex_distribute(part, [1, rank + 2, rank + 3], communicator, mesh))
  call cotree_check(cotree_gauge_new(mesh, gauge))
  call cotree_check(cotree_gauge_statistic(gauge, COTREE_GAUGE_GLOBAL_SIZE, n_unknowns))
  call cotree_free(gauge)
  call cotree_free(mesh)
  call cotree_free(part)
  call MPI_Finalize()
  if (n_unknowns /= n_ranks) stop 1
end program
