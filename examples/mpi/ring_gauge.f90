! Gauges a ring of twelve hexahedra, of which each rank holds a sector, and numbers the unknowns of all ranks.
program ring_gauge
  use, intrinsic :: iso_fortran_env, only: int64
  use mpi_f08
  use cotree
  use cotree_mpi
  implicit none
  type(cotree_complex) :: part, mesh
  type(cotree_gauge) :: gauge
  type(cotree_list) :: number_list, sign_list
  integer, allocatable :: kinds(:), corners(:), numbers(:)
  integer(int64), allocatable :: global_nodes(:)
  integer(int64) :: n_unknowns, n_owned
  integer :: rank, n_ranks, first, n_cells, n_nodes, highest, k

  call MPI_Init()
  call MPI_Comm_rank(MPI_COMM_WORLD, rank)
  call MPI_Comm_size(MPI_COMM_WORLD, n_ranks)

  ! Each section through the ring has four nodes. A rank that holds it all meets its first section again.
  first = 12 * rank / n_ranks
  n_cells = 12 * (rank + 1) / n_ranks - first
  n_nodes = min(48, 4 * (n_cells + 1))
  allocate (kinds(n_cells), corners(8 * n_cells), global_nodes(n_nodes))
  kinds(:) = 5 ! Gmsh's number for a hexahedron
  corners(:) = [(1 + mod(4 * (k / 8) + mod(k, 8), n_nodes), k = 0, 8 * n_cells - 1)]
  global_nodes(:) = [(1 + mod(4 * first + k, 48), k = 0, n_nodes - 1)]

  call cotree_check(cotree_complex_from_elements(1, n_nodes, n_cells, kinds, corners, part))
  call cotree_check(cotree_complex_distribute(part, global_nodes, MPI_COMM_WORLD, mesh))
  call cotree_check(cotree_gauge_new(mesh, gauge))

  ! Row k of this rank's reduced matrix adds to row numbers(k) of the whole, times its sign.
  call cotree_check(cotree_gauge_global_unknowns(gauge, number_list, sign_list))
  call cotree_check(cotree_list_to_array(number_list, numbers))
  call cotree_check(cotree_gauge_statistic(gauge, COTREE_GAUGE_GLOBAL_SIZE, n_unknowns))
  call cotree_check(cotree_gauge_statistic(gauge, COTREE_GAUGE_OWNED_SIZE, n_owned))
  print '("rank ", i0, " has ", i0, " of the ", i0, " unknowns, and owns ", i0)', &
    rank, size(numbers), n_unknowns, n_owned

  ! Of 96 edges, the tree takes 47 and the hole one more.
  call MPI_Allreduce(maxval(numbers), highest, 1, MPI_INTEGER, MPI_MAX, MPI_COMM_WORLD)
  if (n_unknowns /= 48 .or. highest /= 48) error stop 'the count of unknowns is wrong'

  call cotree_free(number_list)
  call cotree_free(sign_list)
  call cotree_free(gauge)
  call cotree_free(mesh)
  call cotree_free(part)
  call MPI_Finalize()
end program
