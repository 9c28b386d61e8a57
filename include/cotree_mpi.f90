! cotree on a mesh that is partitioned over MPI ranks. MIT OR Apache-2.0.
!
! Compile this after cotree.f90, with your MPI's compiler. It serves programs that use mpif.h, mpi or mpi_f08.
! docs/mpi.md lists the collective calls.
module cotree_mpi
  use, intrinsic :: iso_c_binding, only: c_int32_t, c_int64_t, c_intptr_t, c_null_ptr, c_ptr
  use mpi_f08
  use cotree
  implicit none
  private

  ! status = cotree_complex_distribute(part, global_nodes, communicator, out)
  !
  ! Joins the ranks' parts into one distributed complex. Collective. `global_nodes` has a 64-bit number for each node
  ! of `part`, by which all ranks know it. The result has the part's numbering, and works on a duplicate of the
  ! communicator, which is an integer or a type(MPI_Comm).
  public :: cotree_complex_distribute
  interface cotree_complex_distribute
    module procedure distribute_on_type, distribute_on_32_bits, distribute_on_64_bits
  end interface

  ! status = cotree_complex_from_rows(g, c, communicator, out, d)
  !
  ! Makes a distributed complex from G, C and D as PETSc and hypre hold them, of any order. Collective. Each rank gives
  ! a run of consecutive rows of each, in the order of the ranks, with global columns. `d` may be left out.
  public :: cotree_complex_from_rows
  interface cotree_complex_from_rows
    module procedure rows_on_type, rows_on_32_bits, rows_on_64_bits
  end interface

  ! MPI's own kinds, which are not the default ones under a flag such as -fdefault-integer-8.
  integer, parameter :: mpi_whole = kind(MPI_ERR_COMM), mpi_flag = kind(MPI_SUBARRAYS_SUPPORTED)

contains

  function distribute_on_32_bits(part, global_nodes, communicator, out) result(status)
    type(cotree_complex), intent(in) :: part
    integer(c_int64_t), intent(in) :: global_nodes(:)
    integer(c_int32_t), intent(in) :: communicator
    type(cotree_complex), intent(inout) :: out
    integer :: status
    status = distribute_on_type(part, global_nodes, MPI_Comm(int(communicator, mpi_whole)), out)
  end function

  function distribute_on_64_bits(part, global_nodes, communicator, out) result(status)
    type(cotree_complex), intent(in) :: part
    integer(c_int64_t), intent(in) :: global_nodes(:)
    integer(c_int64_t), intent(in) :: communicator
    type(cotree_complex), intent(inout) :: out
    integer :: status
    status = distribute_on_type(part, global_nodes, MPI_Comm(int(communicator, mpi_whole)), out)
  end function

  function distribute_on_type(part, global_nodes, communicator, out) result(status)
    type(cotree_complex), intent(in) :: part
    integer(c_int64_t), intent(in) :: global_nodes(:)
    type(MPI_Comm), intent(in) :: communicator
    type(cotree_complex), intent(inout) :: out
    integer :: status
    integer :: rank, n_ranks
    type(c_ptr) :: context
    call duplicate(communicator, rank, n_ranks, context)
    status = cotree_complex_distribute_with(part, global_nodes, rank, n_ranks, collective, context, out)
  end function

  function rows_on_32_bits(g, c, communicator, out, d) result(status)
    type(cotree_matrix), intent(in) :: g, c
    type(cotree_matrix), intent(in), optional :: d
    integer(c_int32_t), intent(in) :: communicator
    type(cotree_complex), intent(inout) :: out
    integer :: status
    status = rows_on_type(g, c, MPI_Comm(int(communicator, mpi_whole)), out, d)
  end function

  function rows_on_64_bits(g, c, communicator, out, d) result(status)
    type(cotree_matrix), intent(in) :: g, c
    type(cotree_matrix), intent(in), optional :: d
    integer(c_int64_t), intent(in) :: communicator
    type(cotree_complex), intent(inout) :: out
    integer :: status
    status = rows_on_type(g, c, MPI_Comm(int(communicator, mpi_whole)), out, d)
  end function

  function rows_on_type(g, c, communicator, out, d) result(status)
    type(cotree_matrix), intent(in) :: g, c
    type(cotree_matrix), intent(in), optional :: d
    type(MPI_Comm), intent(in) :: communicator
    type(cotree_complex), intent(inout) :: out
    integer :: status
    integer :: rank, n_ranks
    type(c_ptr) :: context
    call duplicate(communicator, rank, n_ranks, context)
    status = cotree_complex_from_rows_with(g, c, -1, rank, n_ranks, collective, context, out, d)
  end function

  ! If there can be no duplicate, n_ranks is 0.
  subroutine duplicate(communicator, rank, n_ranks, context)
    type(MPI_Comm), intent(in) :: communicator
    integer, intent(out) :: rank, n_ranks
    type(c_ptr), intent(out) :: context
    integer(mpi_whole) :: own, count
    type(MPI_Comm) :: ranks
    own = 0
    count = 0
    ranks = MPI_COMM_NULL
    if (is_usable(communicator)) then
      call MPI_Comm_dup(communicator, ranks)
      call MPI_Comm_set_errhandler(ranks, MPI_ERRORS_RETURN)
      call MPI_Comm_rank(ranks, own)
      call MPI_Comm_size(ranks, count)
    end if
    rank = int(own)
    n_ranks = int(count)
    context = transfer(int(ranks%MPI_VAL, c_intptr_t), c_null_ptr)
  end subroutine

  logical function is_usable(communicator)
    type(MPI_Comm), intent(in) :: communicator
    logical(mpi_flag) :: has_begun, has_ended, is_inter
    call MPI_Initialized(has_begun)
    call MPI_Finalized(has_ended)
    is_usable = has_begun .and. .not. has_ended .and. communicator%MPI_VAL /= MPI_COMM_NULL%MPI_VAL
    if (is_usable) then
      call MPI_Comm_test_inter(communicator, is_inter)
      is_usable = .not. is_inter
    end if
  end function

  function collective(context, operation, sent, sent_counts, sent_starts, received, received_counts, &
      received_starts) bind(C, name='') result(status)
    type(c_ptr), value :: context
    integer(c_int32_t), value :: operation
    integer(c_int64_t), intent(in) :: sent(*)
    integer(c_int32_t), intent(in) :: sent_counts(*), sent_starts(*)
    integer(c_int64_t), intent(inout) :: received(*)
    integer(c_int32_t), intent(in) :: received_counts(*), received_starts(*)
    integer(c_int32_t) :: status
    type(MPI_Comm) :: ranks
    logical(mpi_flag) :: has_ended
    status = MPI_ERR_COMM
    call MPI_Finalized(has_ended)
    if (has_ended) return
    ranks%MPI_VAL = int(transfer(context, 0_c_intptr_t), mpi_whole)
    ! An array of length 1 gives its address to MPI, also where that takes descriptors.
    select case (operation)
    case (COTREE_COLLECTIVE_MINIMUM)
      call MPI_Allreduce(sent(1:1), received(1:1), sent_counts(1), MPI_INTEGER8, MPI_MIN, ranks, status)
    case (COTREE_COLLECTIVE_EXCHANGE)
      call MPI_Alltoallv(sent(1:1), sent_counts, sent_starts, MPI_INTEGER8, received(1:1), received_counts, &
        received_starts, MPI_INTEGER8, ranks, status)
    case (COTREE_COLLECTIVE_GATHER)
      call MPI_Allgatherv(sent(1:1), sent_counts(1), MPI_INTEGER8, received(1:1), received_counts, received_starts, &
        MPI_INTEGER8, ranks, status)
    case default
      call MPI_Comm_free(ranks, status)
    end select
  end function

end module
