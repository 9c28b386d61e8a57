// cotree.hpp: ownership, exceptions, and the views that stand for arrays.
//
// The ring has six triangles, with nodes 0 to 2 inside and 3 to 5 outside.
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <cstring>

#include "cotree.hpp"

using Phasor = std::complex<double>;

static void check_at(bool holds, const char *text, int line)
{
    if (holds) return;
    std::fprintf(stderr, "%s:%d: failed: %s\n", __FILE__, line, text);
    std::exit(1);
}
#define CHECK(...) check_at(bool(__VA_ARGS__), #__VA_ARGS__, __LINE__)

template <class Call> static bool throws(cotree_status status, const char *words, Call call)
{
    try {
        call();
    } catch (const cotree::Error &error) {
        return error.status == status && std::strstr(error.what(), words);
    }
    return false;
}

template <class Value> static std::vector<Value> times(const cotree::Csr<> &matrix, const Value *vector)
{
    std::vector<Value> product(matrix.rows);
    for (int64_t row = 0; row < matrix.rows; row++)
        for (int32_t k = matrix.ptr[row]; k < matrix.ptr[row + 1]; k++) product[row] += matrix.val[k] * vector[matrix.idx[k]];
    return product;
}

static cotree::Complex make_ring()
{
    const std::vector<int32_t> kinds(6, 2);
    const int32_t nodes[] = {0, 3, 4, 0, 4, 1, 1, 4, 5, 1, 5, 2, 2, 5, 3, 2, 3, 0};
    return cotree::Complex::from_elements(0, 6, 6, kinds, nodes);
}

static void handles_move_and_are_never_copied()
{
    static_assert(!std::is_copy_constructible<cotree::Cuts>::value && !std::is_copy_assignable<cotree::Cuts>::value, "");
    static_assert(std::is_nothrow_move_constructible<cotree::Cuts>::value, "");
    static_assert(std::is_nothrow_move_assignable<cotree::Cuts>::value, "");
    static_assert(sizeof(cotree::Cuts) == sizeof(cotree_cuts *), "");

    cotree::Cuts first(make_ring()), second;
    CHECK(first && !second);
    second = std::move(first);
    CHECK(!first && second.statistic(COTREE_CUTS_COUNT) == 1);
    CHECK(throws(COTREE_ERROR_NULL_POINTER, "cuts is null", [&] { first.matrix(); }));

    cotree_cuts *raw = second.release();
    CHECK(!second);
    cotree::check(cotree_cuts_minimize(raw));
    first.reset(raw);
    CHECK(first.get() == raw && first.measure(0, COTREE_CUT_NORM) == 3);
}

static void results_are_returned()
{
    const cotree::Complex ring = make_ring();
    const cotree::Region whole = cotree::Region::whole(ring), rim = whole.boundary();
    CHECK(rim.component_count() == 2);
    CHECK(rim.component(1).entities(COTREE_NODE).to_vector<int64_t>() == std::vector<int64_t>{3, 4, 5});
    CHECK(rim.union_(cotree::Region(ring, COTREE_FACE, {0, 1})).count(COTREE_EDGE) == 9);
    CHECK(ring.matrix(COTREE_COMPLEX_G).shape() == std::make_tuple(12, 6, 24));

    cotree::List edges, signs;
    std::tie(edges, signs) = ring.find(COTREE_EDGE, 2, cotree::List({4, 1, 1, 4}));
    CHECK(edges.to_vector()[0] == edges.to_vector()[1] && signs.to_vector() == std::vector<int32_t>{-1, 1});

    cotree::Options options;
    options.set_prescribed(rim.component(0));
    CHECK(cotree::Homology(ring, options).betti(1) == 0);
    options.set_prescribed();
    CHECK(cotree::Homology(ring, options).betti(1) == 1);
    CHECK(cotree::version() == COTREE_HEADER_VERSION && !std::strcmp(cotree::status_name(0), "COTREE_OK"));
}

static void vectors_are_columns()
{
    const cotree::Complex ring = make_ring();
    const cotree::Csr<> curl = ring.matrix(COTREE_COMPLEX_C).to_csr();
    const cotree::Source source(ring);

    const std::vector<Phasor> current = {{1, 2}, {3, 4}, {5, 6}, {7, 8}, {9, 10}, {11, 12}};
    std::vector<Phasor> field(12);
    source.solve(current, field);
    CHECK(times(curl, field.data()) == current);

    const std::array<double, 14> currents = {{1, 2, 3, 4, 5, 6, 0, 6, 5, 4, 3, 2, 1, 0}};
    std::vector<double> fields(26, -1);
    source.solve({currents.data(), 7, 2}, {fields.data(), 13, 2});
    CHECK(times(curl, &fields[13]) == std::vector<double>{6, 5, 4, 3, 2, 1} && fields[12] == -1);

    const std::vector<double> before = fields;
    CHECK(throws(COTREE_ERROR_SIZE, "field has 1 columns, but needs 2", [&] { source.solve({currents.data(), 7, 2}, fields); }));
    CHECK(throws(COTREE_ERROR_SIZE, "current", [&] { source.solve(std::vector<double>(5), fields); }));
    CHECK(fields == before);

    static_assert(!std::is_convertible<const std::vector<double> &, cotree::Block<double>>::value, "");
    static_assert(!std::is_convertible<std::vector<float> &, cotree::Block<const double>>::value, "");
}

static void short_arrays_are_refused()
{
    using cotree::Complex;
    const std::vector<int64_t> none, ptr = {0, 2}, idx = {0, 1}, val = {-1, 1}, half = {-1};
    CHECK(Complex::from_csr(0, 2, 1, 0, 0, ptr, idx, val, none, none, none).count(COTREE_EDGE) == 1);
    CHECK(throws(COTREE_ERROR_SIZE, "g_val has 1", [&] { Complex::from_csr(0, 2, 1, 0, 0, ptr, idx, half, none, none, none); }));
    CHECK(throws(COTREE_ERROR_SIZE, "c_ptr has 0", [&] { Complex::from_csr(0, 2, 1, 1, 0, ptr, idx, val, none, none, none); }));
    CHECK(throws(COTREE_ERROR_SIZE, "nodes has 3", [] { Complex::from_elements(0, 4, 1, {4}, {0, 1, 2}); }));

    cotree::Csr<> copy;
    copy.ptr.resize(13);
    CHECK(throws(COTREE_ERROR_SIZE, "idx has 0", [&] { make_ring().matrix(COTREE_COMPLEX_G).copy_csr(copy.ptr, copy.idx, copy.val); }));
}

// The ring's K = C^T C, times i, as a callback: M_c is i C_c^T C_c.
static void a_lambda_is_a_callback()
{
    const cotree::Complex ring = make_ring();
    cotree::Csr<> curl = ring.matrix(COTREE_COMPLEX_C).to_csr();
    const cotree_product product = [](void *context, int64_t n, const double *x, double *y) -> int32_t {
        const cotree::Csr<> &c = *static_cast<const cotree::Csr<> *>(context);
        const std::vector<Phasor> flux = times(c, reinterpret_cast<const Phasor *>(x));
        Phasor *sums = reinterpret_cast<Phasor *>(y);
        std::fill_n(sums, n, 0.0);
        for (int32_t k = 0; k < c.ptr.back(); k++) sums[c.idx[k]] += Phasor(0, c.val[k]) * flux[k / 3];
        return 0;
    };
    const cotree::Gauge gauge(ring);
    const auto reduction =
        cotree::Reduction::from_callback_complex(gauge, COTREE_VARIANT_A, COTREE_EDGE, product, &curl);

    const std::vector<Phasor> x = {1, 2, 3, 4, 5, 6};
    std::vector<Phasor> y(6), potential(12);
    reduction.apply(COTREE_REDUCTION_OPERATOR, 0, x, y);
    reduction.expand(x, potential);
    Phasor difference = 0;
    for (int k = 0; k < 6; k++) difference += x[k] * y[k];
    for (Phasor flux : times(curl, potential.data())) difference -= Phasor(0, 1) * flux * flux;
    CHECK(std::abs(difference) < 1e-9 && y != std::vector<Phasor>(6));
}

static void matrices_go_in_and_come_out()
{
    const auto pair = [](const std::vector<Phasor> &values) {
        return cotree::Matrix::from_coo(0, 2, 2, COTREE_STORAGE_FULL, 2, {1, 0}, {0, 1}, values);
    };
    CHECK(pair({{1, 2}, {3, 4}}).to_csr<Phasor, int64_t>().val == std::vector<Phasor>{{3, 4}, {1, 2}});
    CHECK(throws(COTREE_ERROR_SIZE, "val has 1", [&] { pair(std::vector<Phasor>(1)); }));
    CHECK(throws(COTREE_ERROR_SIZE, "idx has 1", [] {
        cotree::Matrix::from_csr(0, 1, 2, COTREE_STORAGE_FULL, {0, 2}, {1}, {1.0, 2.0});
    }));
}

static void an_error_names_its_entity()
{
    try {
        cotree::Complex::from_elements(1, 4, 2, {2, 2}, {1, 2, 3, 2, 4, 4});
        CHECK(false);
    } catch (const cotree::Error &error) {
        CHECK(error.status == COTREE_ERROR_DEGENERATE_ELEMENT && error.entity_kind == COTREE_ELEMENT && error.entity == 2);
        CHECK(std::strstr(error.what(), "element 2"));
    }
}

static void real_matrices_make_a_complex()
{
    const cotree::Complex ring = make_ring();
    const cotree::Complex same = cotree::Complex::from_matrices(ring.matrix(COTREE_COMPLEX_G), ring.matrix(COTREE_COMPLEX_C));
    CHECK(same.statistic(COTREE_COMPLEX_IS_MESH) == 1);
    cotree::Options options;
    options.set_system(14);
    CHECK(cotree::Gauge(same, options).statistic(COTREE_GAUGE_COTREE_SIZE) == 6 + 2);
}

static void the_front_door_takes_typed_constants()
{
    using cotree::constants::Storage;
    const auto triangle = cotree::CellComplex::from_tables(0, 3, 3, {0, 1, 1, 2, 2, 0}, 1, 3, {0, 1, 2});
    const std::vector<int32_t> ptr{0, 3, 5, 6}, idx{0, 1, 2, 1, 2, 2};
    std::vector<double> val(6, 1), load(3, 7);
    CHECK(triangle.count(cotree::constants::Dimension::edge) == 3);
    CHECK(throws(COTREE_ERROR_SIZE, "ptr has 4", [&] { cotree::fix_system(triangle, Storage::upper + Storage::blocked, ptr, idx, val, load); }));
    cotree::fix_system(triangle, Storage::upper, ptr, idx, val, load, {1, 1, 0}, {2.0, 1.0, 0.0});
    CHECK(load[0] / val[0] == 2 && load[2] / val[5] == 4);
}

int main()
{
    the_front_door_takes_typed_constants();
    real_matrices_make_a_complex();
    handles_move_and_are_never_copied();
    results_are_returned();
    vectors_are_columns();
    short_arrays_are_refused();
    a_lambda_is_a_callback();
    matrices_go_in_and_come_out();
    an_error_names_its_entity();
}
