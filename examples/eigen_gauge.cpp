// Magnetostatics by finite integration, with Eigen's sparse matrices: cotree makes the curl-curl matrix definite.
//
// The grid is a bar of cubes, closed on itself along z. On such a ring a spanning tree leaves one curl-free field,
// so the gauge removes one edge more. The bar has an iron core, and a loop of current runs round it.
#include <Eigen/Sparse>
#include <array>
#include <cstdio>
#include <vector>

#include "cotree.hpp"

// Row-major, so that the three arrays are compressed rows.
template <class Value> using Sparse = Eigen::SparseMatrix<Value, Eigen::RowMajor, int32_t>;
using Eigen::VectorXd;

// The solver's side. An entity is a corner and a set of axes along which it extends, as bits.
namespace grid {

using Point = std::array<int, 3>;
constexpr Point cubes = {8, 8, 16};
constexpr int z_face = 0b011;
const std::vector<int> axes_of[] = {{0}, {0b001, 0b010, 0b100}, {0b011, 0b101, 0b110}, {0b111}};

Point extent(int axes) { return {cubes[0] + !(axes & 1), cubes[1] + !(axes & 2), cubes[2]}; }

int count(int axes) { return extent(axes)[0] * extent(axes)[1] * extent(axes)[2]; }

int number(int dimension, int axes, Point at)
{
    int first = 0;
    for (int earlier : axes_of[dimension]) first += earlier < axes ? count(earlier) : 0;
    return first + at[0] + extent(axes)[0] * (at[1] + extent(axes)[1] * (at[2] % cubes[2]));
}

int total(int dimension) { return number(dimension, 0b1000, {0, 0, 0}); }

// G, C or D, for a dimension of 1, 2 or 3.
Sparse<int32_t> incidence(int dimension)
{
    std::vector<Eigen::Triplet<int32_t>> entries;
    for (int axes : axes_of[dimension]) {
        const Point size = extent(axes);
        for (int k = 0; k < count(axes); k++) {
            const Point at = {k % size[0], k / size[0] % size[1], k / size[0] / size[1]};
            for (int axis = 0, sign = 1; axis < 3; axis++) {
                const int side = axes & ~(1 << axis), row = number(dimension, axes, at);
                if (side == axes) continue;
                Point next = at;
                next[axis]++;
                entries.emplace_back(row, number(dimension - 1, side, next), sign);
                entries.emplace_back(row, number(dimension - 1, side, at), -sign);
                sign = -sign;
            }
        }
    }
    Sparse<int32_t> matrix(total(dimension), total(dimension - 1));
    matrix.setFromTriplets(entries.begin(), entries.end());
    return matrix;
}

// `value` on the faces across the core in one layer.
void set_section(VectorXd &on_faces, int layer, double value)
{
    for (int x = 3; x < 5; x++)
        for (int y = 3; y < 5; y++) on_faces[number(2, z_face, {x, y, layer})] = value;
}

} // namespace grid

// Views of a compressed matrix's arrays. Nothing is copied until cotree takes them.
template <class T> cotree::Span<const int32_t> ptr(const Sparse<T> &m) { return {m.outerIndexPtr(), m.rows() + 1}; }
template <class T> cotree::Span<const int32_t> idx(const Sparse<T> &m) { return {m.innerIndexPtr(), m.nonZeros()}; }
template <class T> cotree::Span<const T> val(const Sparse<T> &m) { return {m.valuePtr(), m.nonZeros()}; }

static VectorXd solve_gauged(const cotree::Gauge &gauge, const Sparse<double> &stiffness, const VectorXd &current)
{
    const cotree::Matrix matrix = cotree::Matrix::from_csr(0, stiffness.rows(), stiffness.cols(), COTREE_STORAGE_FULL,
                                                           ptr(stiffness), idx(stiffness), val(stiffness));
    cotree::Reduction reduction(gauge, COTREE_VARIANT_A, COTREE_EDGE, matrix);
    const cotree::Csr<> csr = reduction.assemble(COTREE_STORAGE_LOWER).to_csr();
    const Eigen::Map<const Sparse<double>> reduced(csr.rows, csr.columns, csr.ptr.back(), csr.ptr.data(),
                                                   csr.idx.data(), csr.val.data());

    const Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>, Eigen::Lower> factors(reduced);
    const double least_pivot = factors.info() == Eigen::Success ? factors.vectorD().minCoeff() : 0;
    std::printf("%ld edges, %ld unknowns, least pivot %.1e\n", long(stiffness.rows()), long(csr.rows), least_pivot);
    if (least_pivot < 1e-8) throw std::runtime_error("the gauged matrix is not definite");

    VectorXd rhs(csr.rows), potential(current.size());
    reduction.restrict_({current.data(), current.size()}, {rhs.data(), rhs.size()});
    const VectorXd unknowns = factors.solve(rhs);
    reduction.expand({unknowns.data(), unknowns.size()}, {potential.data(), potential.size()});
    return potential;
}

int main()
try {
    const Sparse<int32_t> g = grid::incidence(1), c = grid::incidence(2), d = grid::incidence(3);
    const Sparse<double> curl = c.cast<double>();
    VectorXd reluctivity = VectorXd::Ones(c.rows()), inside_loop = VectorXd::Zero(c.rows());
    for (int layer = 0; layer < grid::cubes[2]; layer++) grid::set_section(reluctivity, layer, 1e-2);
    grid::set_section(inside_loop, 0, 1);
    const Sparse<double> stiffness = curl.transpose() * reluctivity.asDiagonal() * curl;
    const VectorXd current = curl.transpose() * inside_loop;

    const auto mesh = cotree::Complex::from_csr(0, grid::total(0), grid::total(1), grid::total(2), grid::total(3),
                                                ptr(g), idx(g), val(g), ptr(c), idx(c), val(c), ptr(d), idx(d), val(d));
    const cotree::Gauge gauge(mesh);
    const int64_t extra = gauge.statistic(COTREE_GAUGE_EXTRA_SIZE);
    std::printf("edges removed beyond the spanning tree: %ld\n", long(extra));
    const VectorXd flux = curl * solve_gauged(gauge, stiffness, current);

    // Conjugate gradients need no gauge, and must find the same flux.
    Eigen::ConjugateGradient<Sparse<double>, Eigen::Lower | Eigen::Upper> ungauged(stiffness);
    const VectorXd reference = curl * VectorXd(ungauged.setTolerance(1e-12).solve(current));
    const double difference = (flux - reference).norm() / reference.norm();
    std::printf("the flux differs from that of ungauged conjugate gradients by %.1e\n", difference);
    return extra == 1 && difference < 1e-8 ? 0 : 1;
} catch (const std::exception &error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
