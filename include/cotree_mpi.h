/* cotree on a mesh that is partitioned over MPI ranks. MIT OR Apache-2.0.
 *
 * The library links no MPI. Compile this header with your own, as C99 or C++, and link -lcotree as usual. docs/mpi.md
 * lists the collective calls. For the C++ form, include cotree.hpp first.
 */
#ifndef COTREE_MPI_H
#define COTREE_MPI_H

#include <mpi.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include "cotree.h"

#ifdef __cplusplus
extern "C" {
#endif

/* A cotree_collective whose context is from cotree_mpi_context. */
static inline int32_t cotree_mpi_collective(void *context, int32_t operation, const int64_t *sent,
    const int32_t *sent_counts, const int32_t *sent_starts, int64_t *received, const int32_t *received_counts,
    const int32_t *received_starts)
{
    int has_ended = 0;
    MPI_Comm ranks;
    MPI_Finalized(&has_ended);
    if (has_ended) return MPI_ERR_COMM;
    memcpy(&ranks, &context, sizeof ranks);
    switch (operation) {
    case COTREE_COLLECTIVE_MINIMUM:
        return MPI_Allreduce(sent, received, sent_counts[0], MPI_INT64_T, MPI_MIN, ranks);
    case COTREE_COLLECTIVE_EXCHANGE:
        return MPI_Alltoallv(sent, sent_counts, sent_starts, MPI_INT64_T, received, received_counts, received_starts,
            MPI_INT64_T, ranks);
    case COTREE_COLLECTIVE_GATHER:
        return MPI_Allgatherv(sent, sent_counts[0], MPI_INT64_T, received, received_counts, received_starts,
            MPI_INT64_T, ranks);
    default:
        return MPI_Comm_free(&ranks);
    }
}

/* A communicator is an integer or a pointer in every MPI, so its bytes fit a context. */
typedef char cotree_mpi_communicator_fits[sizeof(MPI_Comm) <= sizeof(void *) ? 1 : -1];

/* A duplicate of the communicator, on which MPI returns its errors. If there can be none, *n_ranks is 0. */
static inline void *cotree_mpi_context(MPI_Comm communicator, int *rank, int *n_ranks)
{
    int has_begun = 0, has_ended = 0, is_inter = 0;
    MPI_Comm ranks;
    void *context = NULL;
    *rank = *n_ranks = 0;
    MPI_Initialized(&has_begun);
    MPI_Finalized(&has_ended);
    if (!has_begun || has_ended || communicator == MPI_COMM_NULL) return NULL;
    if (MPI_Comm_test_inter(communicator, &is_inter) || is_inter || MPI_Comm_dup(communicator, &ranks)) return NULL;
    MPI_Comm_set_errhandler(ranks, MPI_ERRORS_RETURN);
    MPI_Comm_rank(ranks, rank);
    MPI_Comm_size(ranks, n_ranks);
    memcpy(&context, &ranks, sizeof ranks);
    return context;
}

/* Joins the ranks' parts into one distributed complex. Collective. `global_nodes` has a number for each node of
 * `part`, by which all ranks know it. The result has the part's numbering, and works on a duplicate of the
 * communicator, which lives as long as any handle that was made from it. */
static inline cotree_status cotree_complex_distribute(const cotree_complex *part, const int64_t *global_nodes,
    int64_t n_global_nodes, MPI_Comm communicator, cotree_complex **out)
{
    int rank, n_ranks;
    void *context = cotree_mpi_context(communicator, &rank, &n_ranks);
    return cotree_complex_distribute_with(part, global_nodes, n_global_nodes, rank, n_ranks, cotree_mpi_collective,
        context, out);
}

/* Makes a distributed complex from G, C and D as PETSc and hypre hold them, of any order. Collective. Each rank gives a
 * run of consecutive rows of each, in the order of the ranks, with global columns; `d` may be null. Its lists and vectors
 * are then of the edges, faces and cells of those rows, and of an even share of the nodes. For another share, see
 * cotree_complex_from_rows_with. */
static inline cotree_status cotree_complex_from_rows(const cotree_matrix *g, const cotree_matrix *c,
    const cotree_matrix *d, MPI_Comm communicator, cotree_complex **out)
{
    int rank, n_ranks;
    void *context = cotree_mpi_context(communicator, &rank, &n_ranks);
    return cotree_complex_from_rows_with(g, c, d, -1, rank, n_ranks, cotree_mpi_collective, context, out);
}

#ifdef __cplusplus
}
#endif

#ifdef COTREE_HPP
namespace cotree {

/// cotree_complex_distribute.
inline CellComplex distribute(const CellComplex &part, Span<const int64_t> global_nodes, MPI_Comm communicator)
{
    int rank, n_ranks;
    void *context = cotree_mpi_context(communicator, &rank, &n_ranks);
    return part.distribute_with(global_nodes, rank, n_ranks, cotree_mpi_collective, context);
}

/// cotree_complex_from_rows.
inline CellComplex from_rows(const Matrix &g, const Matrix &c, MPI_Comm communicator, Optional<cotree_matrix> d = {})
{
    int rank, n_ranks;
    void *context = cotree_mpi_context(communicator, &rank, &n_ranks);
    return CellComplex::from_rows_with(g, c, -1, rank, n_ranks, cotree_mpi_collective, context, d);
}

} // namespace cotree
#endif

#endif
