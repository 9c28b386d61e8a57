// The C++ form, on a ring of six triangles that the ranks take in turn.
#include <cstdlib>
#include <numeric>

#include "cotree.hpp"
#include "cotree_mpi.h"

template <class Work> static bool fails_with(const char *words, Work work)
{
    try {
        work();
    } catch (const cotree::Error &error) {
        return std::string(error.what()).find(words) != std::string::npos;
    }
    return false;
}

// A loop of three edges, whose rows are all on one rank.
static int64_t cuts_by_rows(int64_t n_edges)
{
    const std::vector<int32_t> ptr = {0, 2, 4, 6}, idx = {0, 1, 1, 2, 0, 2};
    const std::vector<double> val = {-1, 1, -1, 1, -1, 1};
    const auto rows = [&](int64_t n) { return cotree::Matrix::from_csr(0, n, 3, COTREE_STORAGE_FULL, ptr, idx, val); };
    return cotree::Cuts(cotree::from_rows(rows(n_edges), rows(0), MPI_COMM_WORLD)).statistic(COTREE_CUTS_COUNT);
}

int main(int argc, char **argv)
{
    int rank, size;
    MPI_Init(&argc, &argv);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &size);
    const int32_t ring[] = {0, 3, 4, 0, 4, 1, 1, 4, 5, 1, 5, 2, 2, 5, 3, 2, 3, 0};
    std::vector<int32_t> kinds, corners;
    for (int k = rank; k < 6; k += size) {
        kinds.push_back(2);
        corners.insert(corners.end(), ring + 3 * k, ring + 3 * k + 3);
    }
    std::vector<int64_t> numbers(6);
    std::iota(numbers.begin(), numbers.end(), 0);
    const auto part = cotree::Complex::from_elements(0, 6, int32_t(kinds.size()), kinds, corners);
    const bool has_cut = cotree::Cuts(cotree::distribute(part, numbers, MPI_COMM_WORLD)).statistic(COTREE_CUTS_COUNT) == 1;

    // The wrapper itself finds that rank 0's idx is too short.
    const bool is_short = fails_with("rank 0: idx has 0 entries", [&] {
        const cotree::Gauge gauge(cotree::distribute(part, numbers, MPI_COMM_WORLD));
        std::vector<int32_t> ptr(13), idx(rank == 0 ? 0 : 12);
        std::vector<double> val(12);
        std::iota(ptr.begin(), ptr.end(), 0);
        gauge.fix_csr(COTREE_STORAGE_FULL, ptr, idx, val);
    });

    numbers.resize(rank == 0 ? 5 : 6);
    const bool is_refused = fails_with("rank 0: ", [&] { cotree::distribute(part, numbers, MPI_COMM_WORLD); });
    const bool has_loop = cuts_by_rows(rank == 0 ? 3 : 0) == 1;
    MPI_Finalize();
    return has_cut && has_loop && is_short && is_refused ? EXIT_SUCCESS : EXIT_FAILURE;
}
