// cotree: source fields, thick cuts and tree-cotree gauges. MIT OR Apache-2.0.
// Generated from cotree.h by tools/bindings; `make generate` rewrites it.
//
// C++11. cotree_<object>_<verb> is Object::verb, and cotree_<object>_new is the constructor. The constants are C's.
//
// - A failure throws cotree::Error, and leaves all outputs unchanged. Numbers and handles are returned.
// - Handles free themselves. They can be moved, and not copied.
// - An array and its n_x are one Span; a block, its ld_x and n_rhs are one Block. A std::vector converts to either.
// - What may be null in C has a default, and comes last.
// - The _i64 and _complex twins overload the first call.
// - A callback is a C function: it must not throw.

#ifndef COTREE_HPP
#define COTREE_HPP

#include <array>
#include <complex>
#include <cstddef>
#include <initializer_list>
#include <stdexcept>
#include <string>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

#include "cotree.h"

namespace cotree {

/// A failed call: what() is its message.
class Error : public std::runtime_error {
public:
    Error(cotree_status cause, const std::string &message, int32_t kind = COTREE_NO_ENTITY, int64_t number = 0)
        : std::runtime_error(message), status(cause), entity_kind(kind), entity(number)
    {
    }

    cotree_status status;
    /// From COTREE_NODE to COTREE_ITEM, or COTREE_NO_ENTITY.
    int32_t entity_kind;
    int64_t entity;
};

/// Throws this thread's last error unless the status of a C call is COTREE_OK.
inline void check(cotree_status status)
{
    if (status == COTREE_OK) return;
    int64_t number = 0;
    const int32_t kind = cotree_last_error_entity(&number);
    std::vector<char> message(static_cast<std::size_t>(cotree_last_error(nullptr, 0)) + 1);
    cotree_last_error(message.data(), static_cast<int64_t>(message.size()));
    throw Error(status, message.data(), kind, number);
}

/// The version of the loaded library, in the form of COTREE_HEADER_VERSION.
inline int32_t version() noexcept { return cotree_version(); }

/// The name of a status's constant.
inline const char *status_name(cotree_status status) noexcept { return cotree_status_name(status); }

namespace detail {

struct Empty {};

/// Admits a conversion from an array of From only if it views that array as one of To.
template <class From, class To>
using IfViews = typename std::enable_if<std::is_convertible<From (*)[1], To (*)[1]>::value, int>::type;

inline void destroy(cotree_list *handle) noexcept { cotree_list_free(handle); }
inline void destroy(cotree_matrix *handle) noexcept { cotree_matrix_free(handle); }
inline void destroy(cotree_complex *handle) noexcept { cotree_complex_free(handle); }
inline void destroy(cotree_region *handle) noexcept { cotree_region_free(handle); }
inline void destroy(cotree_options *handle) noexcept { cotree_options_free(handle); }
inline void destroy(cotree_source *handle) noexcept { cotree_source_free(handle); }
inline void destroy(cotree_cuts *handle) noexcept { cotree_cuts_free(handle); }
inline void destroy(cotree_homology *handle) noexcept { cotree_homology_free(handle); }

} // namespace detail

/// A view of the caller's array, for the length of one call. Any contiguous storage can be given as {data, size}.
template <class T> struct Span {
    Span() noexcept {}
    template <class U, detail::IfViews<U, T> = 0>
    Span(U *start, int64_t length) noexcept : data(start), size(length) {}
    template <class U, std::size_t N, detail::IfViews<U, T> = 0>
    Span(U (&items)[N]) noexcept : data(items), size(N) {}
    template <class U, std::size_t N, detail::IfViews<U, T> = 0>
    Span(std::array<U, N> &items) noexcept : data(items.data()), size(N) {}
    template <class U, std::size_t N, detail::IfViews<const U, T> = 0>
    Span(const std::array<U, N> &items) noexcept : data(items.data()), size(N) {}
    template <class U, class A, detail::IfViews<U, T> = 0>
    Span(std::vector<U, A> &items) noexcept : data(items.data()), size(int64_t(items.size())) {}
    template <class U, class A, detail::IfViews<const U, T> = 0>
    Span(const std::vector<U, A> &items) noexcept : data(items.data()), size(int64_t(items.size())) {}
    template <class U, detail::IfViews<const U, T> = 0>
    Span(std::initializer_list<U> items) noexcept : Span(items.begin(), int64_t(items.size())) {}

    T *data = nullptr;
    int64_t size = 0;
};

/// A view of the caller's columns, which lie ld apart: {data, ld, columns}, or what makes a Span, as one column.
template <class T> struct Block {
    Block() noexcept {}
    template <class U, detail::IfViews<U, T> = 0>
    Block(U *start, int64_t rows, int64_t count = 1) noexcept : data(start), ld(rows), columns(count) {}
    template <class Items, typename std::enable_if<std::is_convertible<Items, Span<T>>::value, int>::type = 0>
    Block(Items &&items) noexcept : Block(Span<T>(items).data, Span<T>(items).size) {}

    T *data = nullptr;
    int64_t ld = 0;
    int64_t columns = 0;
};

template <class Value = double, class Index = int32_t> struct Csr {
    int64_t rows = 0, columns = 0;
    std::vector<Index> ptr, idx;
    std::vector<Value> val;
};

/// Owns a C handle, or none.
template <class Raw> class Handle {
public:
    Handle(Handle &&other) noexcept : raw_(other.release()) {}
    Handle &operator=(Handle &&other) noexcept
    {
        reset(other.release());
        return *this;
    }

    explicit operator bool() const noexcept { return raw_ != nullptr; }

    /// The C handle, which stays owned.
    Raw *get() noexcept { return raw_; }
    const Raw *get() const noexcept { return raw_; }

    /// Hands the C handle to the caller, who frees it.
    Raw *release() noexcept
    {
        Raw *released = raw_;
        raw_ = nullptr;
        return released;
    }

    /// Frees the C handle, and owns another.
    void reset(Raw *other = nullptr) noexcept
    {
        detail::destroy(raw_);
        raw_ = other;
    }

protected:
    Handle() noexcept {}
    ~Handle() { reset(); }

private:
    Raw *raw_ = nullptr;
};

/// A borrowed handle, or none.
template <class Raw> class Optional {
public:
    Optional(std::nullptr_t = nullptr) noexcept {}
    Optional(const Handle<Raw> &handle) noexcept : raw_(handle.get()) {}
    const Raw *get() const noexcept { return raw_; }

private:
    const Raw *raw_ = nullptr;
};

namespace detail {

/// The place for a new handle, which goes to its owner at the end of the statement. Without an owner it is null.
template <class Raw> class Out {
public:
    explicit Out(Handle<Raw> *owner) noexcept : owner_(owner) {}
    Out(const Out &) = delete;
    ~Out()
    {
        if (made_) owner_->reset(made_);
    }
    operator Raw **() noexcept { return owner_ ? &made_ : nullptr; }

private:
    Handle<Raw> *owner_;
    Raw *made_ = nullptr;
};

inline double *raw(double *values) noexcept { return values; }
inline const double *raw(const double *values) noexcept { return values; }
inline double *raw(std::complex<double> *values) noexcept { return reinterpret_cast<double *>(values); }
inline const double *raw(const std::complex<double> *values) noexcept
{
    return reinterpret_cast<const double *>(values);
}

template <class Raw> std::vector<const Raw *> raw(const std::vector<Optional<Raw>> &handles)
{
    std::vector<const Raw *> pointers;
    for (const Optional<Raw> &handle : handles) pointers.push_back(handle.get());
    return pointers;
}

inline void refuse(const char *name, int64_t has, const char *what, int64_t needs)
{
    const std::string found = std::string(name) + " has " + std::to_string(has) + " " + what;
    throw Error(COTREE_ERROR_SIZE, found + ", but needs " + std::to_string(needs));
}

inline void enough(int64_t size, int64_t needed, const char *name)
{
    if (size < needed) refuse(name, size, "entries", needed);
}

/// The first block of a call sets n_rhs, which is negative until then.
inline void same_columns(int64_t columns, int64_t &n_rhs, const char *name)
{
    if (n_rhs < 0) n_rhs = columns;
    if (columns != n_rhs) refuse(name, columns, "columns", n_rhs);
}

/// An unknown kind of element has none: the library refuses it before it reads a node.
template <class Index> int64_t corners(const Index *kinds, int64_t n_elements) noexcept
{
    const int counts[] = {3, 4, 4, 8, 6, 5};
    int64_t total = 0;
    for (int64_t k = 0; k < n_elements; k++) total += kinds[k] >= 2 && kinds[k] <= 7 ? counts[kinds[k] - 2] : 0;
    return total;
}

} // namespace detail

class Complex;
class Cuts;
class Homology;
class List;
class Matrix;
class Options;
class Region;
class Source;

/// A mesh's topology: G, C and D.
class Complex : public Handle<cotree_complex> {
public:
    Complex() noexcept {}
    explicit Complex(detail::Empty) noexcept {}
    /// Makes a complex from G, C and D as compressed rows, and checks that C G = 0 and D C = 0. `index_base`, 0 or 1,
    /// applies to row pointers and columns alike. Columns may be unsorted, repeated (they are summed) or hold zeros. G
    /// may have either sign convention. Rows and columns may have been deleted for Dirichlet values, or identified for
    /// periodic or antiperiodic ones. A matrix of no rows needs no arrays, and D may be left out, with all three of its
    /// arrays: `d_ptr` may be null, `d_idx` may be null and `d_val` may be null.
    static Complex from_csr(int32_t index_base, int32_t n_nodes, int32_t n_edges, int32_t n_faces, int32_t n_cells,
            Span<const int32_t> g_ptr, Span<const int32_t> g_idx, Span<const int32_t> g_val, Span<const int32_t> c_ptr,
            Span<const int32_t> c_idx, Span<const int32_t> c_val, Span<const int32_t> d_ptr = {},
            Span<const int32_t> d_idx = {}, Span<const int32_t> d_val = {});
    static Complex from_csr(int32_t index_base, int64_t n_nodes, int64_t n_edges, int64_t n_faces, int64_t n_cells,
            Span<const int64_t> g_ptr, Span<const int64_t> g_idx, Span<const int64_t> g_val, Span<const int64_t> c_ptr,
            Span<const int64_t> c_idx, Span<const int64_t> c_val, Span<const int64_t> d_ptr = {},
            Span<const int64_t> d_idx = {}, Span<const int64_t> d_val = {});
    /// Makes a complex from elements. `kinds` holds Gmsh's numbers (2 triangle, 3 quadrangle, 4 tetrahedron, 5
    /// hexahedron, 6 prism, 7 pyramid), and `nodes` each element's corners in Gmsh's order, end to end. Nodes keep
    /// their numbers. The k-th volume element is cell k, and D is +1 on the faces that point out of it if its volume is
    /// positive. The k-th surface element is face k, in its own direction. Any other face runs from its lowest node to
    /// the lower of that node's neighbours, and an edge from its lower node to its higher. The numbers of those faces
    /// and edges are the library's: read them back, as they may differ between releases.
    static Complex from_elements(int32_t index_base, int32_t n_nodes, int32_t n_elements, Span<const int32_t> kinds,
            Span<const int32_t> nodes);
    static Complex from_elements(int32_t index_base, int64_t n_nodes, int64_t n_elements, Span<const int64_t> kinds,
            Span<const int64_t> nodes);
    /// cotree_complex_from_elements with the threads and progress callback of `options`. `options` may be null.
    static Complex from_elements_with_options(int32_t index_base, int32_t n_nodes, int32_t n_elements,
            Span<const int32_t> kinds, Span<const int32_t> nodes, Optional<cotree_options> options = {});
    static Complex from_elements_with_options(int32_t index_base, int64_t n_nodes, int64_t n_elements,
            Span<const int64_t> kinds, Span<const int64_t> nodes, Optional<cotree_options> options = {});
    /// The number of entities of a dimension, from COTREE_NODE to COTREE_CELL.
    int64_t count(int32_t dimension) const;
    /// COTREE_COMPLEX_G, COTREE_COMPLEX_C or COTREE_COMPLEX_D.
    Matrix matrix(int32_t which) const;
    /// The nodes of every entity of a dimension, end to end; `starts` delimits them as row pointers do. An edge has its
    /// tail (-1 in G) and then its head. A face has its nodes in its own direction, from the lowest. A cell has them
    /// ascending, and so has an entity that deletion or identification has left without its shape.
    std::tuple<List, List> entity_nodes(int32_t dimension) const;
    /// Finds entities of a dimension by their nodes, of which `nodes` holds `nodes_each` for each. A sign is -1 where
    /// the nodes run against the edge or face found, and otherwise +1.
    std::tuple<List, List> find(int32_t dimension, int32_t nodes_each, const List &nodes) const;
};

/// Thick cuts: integer fields on edges, without curl and zero on S, of which no combination is a gradient.
class Cuts : public Handle<cotree_cuts> {
public:
    Cuts() noexcept {}
    explicit Cuts(detail::Empty) noexcept {}
    /// Finds a basis of H^1(K, S) over the integers, in exact arithmetic, and makes it small. `options` may be null.
    explicit Cuts(const Complex &complex, Optional<cotree_options> options = {});
    /// Replaces each cut c by a c + G p, for integer p, of the least L1 norm. Classes, order and dual cycles stay.
    /// Antiperiodicity can make that problem hard: a cut that cannot be proved least is COTREE_ERROR_UNSUPPORTED.
    void minimize();
    /// cotree_cuts_minimize with a weight, not negative, for each edge. Weights are rounded to 2^-59 of their sum.
    void minimize_weighted(Span<const double> weights);
    /// The cuts as a matrix, cuts x edges.
    Matrix matrix() const;
    /// The dual cycles, cuts x edges: cut k sums to 1 along cycle k and to 0 along the others. A cycle is closed, or
    /// ends on S or on periodic twins.
    Matrix cycles() const;
    /// One of the COTREE_CUTS_ figures.
    int64_t statistic(int32_t which) const;
    /// One of the COTREE_CUT_ figures of one cut, as its row of cotree_cuts_matrix has it.
    int64_t measure(int64_t cut, int32_t which) const;
};

/// The homology groups of (K, S) over the integers.
class Homology : public Handle<cotree_homology> {
public:
    Homology() noexcept {}
    explicit Homology(detail::Empty) noexcept {}
    /// Computes the homology of (K, S). Without D, the complex counts as having no cells. `options` may be null.
    explicit Homology(const Complex &complex, Optional<cotree_options> options = {});
    /// The Betti number of a dimension, from 0 to 3. A node that no edge of the complex uses does not count.
    int64_t betti(int32_t dimension) const;
    /// The torsion coefficients of the homology group of a dimension, each dividing the next: for dimension 1 of a
    /// Klein bottle, just 2. They are also those of the cohomology group of the next dimension.
    List torsion(int32_t dimension) const;
};

/// A list of integers, mostly the numbers of entities.
class List : public Handle<cotree_list> {
public:
    List() noexcept {}
    explicit List(detail::Empty) noexcept {}
    /// Makes a list.
    explicit List(Span<const int32_t> items);
    explicit List(Span<const int64_t> items);
    /// The number of items.
    int64_t length() const;
    /// Copies the list to the start of `items`.
    void copy(Span<int32_t> items) const;
    void copy(Span<int64_t> items) const;
    /// The items, as int32_t or int64_t.
    template <class Index = int32_t> std::vector<Index> to_vector() const
    {
        std::vector<Index> items(static_cast<std::size_t>(length()));
        copy(items);
        return items;
    }
};

/// A sparse matrix with an index base.
class Matrix : public Handle<cotree_matrix> {
public:
    Matrix() noexcept {}
    explicit Matrix(detail::Empty) noexcept {}
    /// The numbers of rows, columns and stored entries. `rows` may be null. `columns` may be null. `entries` may be
    /// null.
    std::tuple<int64_t, int64_t, int64_t> shape() const;
    /// Copies a real matrix as compressed rows with ascending columns. `ptr` takes one number more than there are rows;
    /// `idx` and `val` take one for each entry.
    void copy_csr(Span<int32_t> ptr, Span<int32_t> idx, Span<double> val) const;
    void copy_csr(Span<int64_t> ptr, Span<int64_t> idx, Span<double> val) const;
    /// The matrix as compressed rows, in its own index base.
    template <class Value = double, class Index = int32_t> Csr<Value, Index> to_csr() const
    {
        Csr<Value, Index> csr;
        int64_t entries = 0;
        std::tie(csr.rows, csr.columns, entries) = shape();
        csr.ptr.resize(static_cast<std::size_t>(csr.rows) + 1);
        csr.idx.resize(static_cast<std::size_t>(entries));
        csr.val.resize(static_cast<std::size_t>(entries));
        copy_csr(csr.ptr, csr.idx, csr.val);
        return csr;
    }
};

/// Settings for the calls that make a handle, which copy them. Null stands for the defaults: K is the whole complex, S
/// is empty, and one thread works.
class Options : public Handle<cotree_options> {
public:
    explicit Options(detail::Empty) noexcept {}
    /// Makes options that hold the defaults.
    Options();
    /// Sets K. Inputs outside it are not read, and results there are zero. `region` may be null, for the whole complex.
    void set_domain(Optional<cotree_region> region = {});
    /// Sets S, of which the part in K counts. Fields and cuts are zero on its edges, unless a call takes values for
    /// them. `region` may be null, for none.
    void set_prescribed(Optional<cotree_region> region = {});
    /// Adds one periodic direction: each node of `second` is the image of that of `first`, and fields on the images are
    /// `sign` (+1 or -1) times those on the originals. Pair a node on the axis of a rotation with itself.
    void add_periodic_nodes(const List &first, const List &second, int32_t sign);
    /// cotree_options_add_periodic_nodes for pairs of edges. `directions` holds -1 where the image of the first edge
    /// runs against the second, and otherwise +1. `directions` may be null, for all +1.
    void add_periodic_edges(const List &first, const List &second, int32_t sign, Optional<cotree_list> directions = {});
    /// Chooses the tree by one of the COTREE_TREE_ constants.
    void set_tree(int32_t strategy);
    /// Gives the tree by its edges, in place of a strategy. It must span K without a loop, all of S counting as one
    /// node. Edges in S or outside K are passed over.
    void set_tree_edges(const List &edges);
    /// Sets the seed of the random tree. The default is 0.
    void set_seed(int64_t seed);
    /// Sets the largest residual that passes, relative to the largest value in the data. The default is 1e-10; about
    /// 1e-4 suits data computed in single precision.
    void set_tolerance(double tolerance);
    /// Sets the most integer terms that exact elimination may store; it may take 8 times as many operations. The
    /// default is 50,000,000.
    void set_remainder_limit(int64_t terms);
    /// Lets a call use up to this many threads, which it joins before it returns. Results do not depend on the number.
    void set_threads(int32_t threads);
    /// Sets the progress callback. Handles made with these options keep it for their own long work, so `context` must
    /// outlive them. `callback` may be null, for none. `context` may be null.
    void set_progress(cotree_progress callback = {}, void *context = {});
    /// Chooses the method for source fields by one of the COTREE_METHOD_ constants.
    void set_method(int32_t method);
    /// Sets whether new cuts are made small (1, the default) or left as elimination gives them (0), which is quicker.
    void set_small_cuts(int32_t small);
};

/// A subcomplex: entities of a complex, together with all that bound them.
class Region : public Handle<cotree_region> {
public:
    Region() noexcept {}
    explicit Region(detail::Empty) noexcept {}
    /// The closure of some entities of one dimension, from COTREE_NODE to COTREE_CELL. Repeats are harmless.
    explicit Region(const Complex &complex, int32_t dimension, Span<const int32_t> entities);
    explicit Region(const Complex &complex, int32_t dimension, Span<const int64_t> entities);
    /// The whole complex as a region.
    static Region whole(const Complex &complex);
    /// The closure of the faces that bound just one of the region's cells; for a surface, of such edges; for a curve,
    /// its ends. A volume given without D has no known boundary: COTREE_ERROR_UNSUPPORTED.
    Region boundary() const;
    /// The closure of all that is not in the region. The two share their interface.
    Region complement() const;
    /// What is in both regions.
    Region intersection(const Region &second) const;
    /// What is in either region.
    Region union_(const Region &second) const;
    /// The closure of what is in the first region and not in the second.
    Region difference(const Region &second) const;
    /// The number of the region's connected pieces. A node that no edge of the complex uses is no piece.
    int64_t component_count() const;
    /// One connected piece. Pieces are numbered from the index base, in the order of their lowest nodes.
    Region component(int64_t component) const;
    /// The number of the region's entities of a dimension.
    int64_t count(int32_t dimension) const;
    /// The region's entities of a dimension, ascending.
    List entities(int32_t dimension) const;
};

/// The analysis of C h = i, ready for any number of currents.
class Source : public Handle<cotree_source> {
public:
    Source() noexcept {}
    explicit Source(detail::Empty) noexcept {}
    /// Analyses C h = i on (K, S), on any topology. `options` may be null.
    explicit Source(const Complex &complex, Optional<cotree_options> options = {});
    /// For each column i of `current`, with a value for each face, writes a column h of `field`, with a value for each
    /// edge, such that C h = i on K. It is zero on the tree, on S and outside K. Every face is checked, and a current
    /// that has no field is refused with its cause.
    void solve(Block<const double> current, Block<double> field) const;
    void solve(Block<const std::complex<double>> current, Block<std::complex<double>> field) const;
    /// cotree_source_solve for fields that equal `values` on S. A column of `values` has a place for each edge, of
    /// which only those in S are read.
    void solve_prescribed(Block<const double> current, Block<const double> values, Block<double> field) const;
    void solve_prescribed(Block<const std::complex<double>> current, Block<const std::complex<double>> values,
            Block<std::complex<double>> field) const;
    /// The edges of the tree, ascending. Of periodic twins, the lowest stands for all.
    List tree() const;
    /// One of the COTREE_SOURCE_ figures.
    int64_t statistic(int32_t which) const;
};

inline List::List(Span<const int32_t> items)
{
    check(cotree_list_new(items.data, items.size, detail::Out<cotree_list>(this)));
}

inline List::List(Span<const int64_t> items)
{
    check(cotree_list_new_i64(items.data, items.size, detail::Out<cotree_list>(this)));
}

inline int64_t List::length() const
{
    int64_t length = 0;
    check(cotree_list_length(get(), &length));
    return length;
}

inline void List::copy(Span<int32_t> items) const
{
    check(cotree_list_copy(get(), items.data, items.size));
}

inline void List::copy(Span<int64_t> items) const
{
    check(cotree_list_copy_i64(get(), items.data, items.size));
}

inline std::tuple<int64_t, int64_t, int64_t> Matrix::shape() const
{
    int64_t rows = 0;
    int64_t columns = 0;
    int64_t entries = 0;
    check(cotree_matrix_shape(get(), &rows, &columns, &entries));
    return std::make_tuple(rows, columns, entries);
}

inline void Matrix::copy_csr(Span<int32_t> ptr, Span<int32_t> idx, Span<double> val) const
{
    detail::enough(ptr.size, std::get<0>(shape()) + 1, "ptr");
    detail::enough(idx.size, std::get<2>(shape()), "idx");
    detail::enough(val.size, std::get<2>(shape()), "val");
    check(cotree_matrix_copy_csr(get(), ptr.data, idx.data, detail::raw(val.data)));
}

inline void Matrix::copy_csr(Span<int64_t> ptr, Span<int64_t> idx, Span<double> val) const
{
    detail::enough(ptr.size, std::get<0>(shape()) + 1, "ptr");
    detail::enough(idx.size, std::get<2>(shape()), "idx");
    detail::enough(val.size, std::get<2>(shape()), "val");
    check(cotree_matrix_copy_csr_i64(get(), ptr.data, idx.data, detail::raw(val.data)));
}

inline Complex Complex::from_csr(int32_t index_base, int32_t n_nodes, int32_t n_edges, int32_t n_faces, int32_t n_cells,
        Span<const int32_t> g_ptr, Span<const int32_t> g_idx, Span<const int32_t> g_val, Span<const int32_t> c_ptr,
        Span<const int32_t> c_idx, Span<const int32_t> c_val, Span<const int32_t> d_ptr, Span<const int32_t> d_idx,
        Span<const int32_t> d_val)
{
    if (n_edges > 0) detail::enough(g_ptr.size, int64_t(n_edges) + 1, "g_ptr");
    if (n_edges > 0) detail::enough(g_idx.size, int64_t(g_ptr.data[n_edges]) - g_ptr.data[0], "g_idx");
    if (n_edges > 0) detail::enough(g_val.size, int64_t(g_ptr.data[n_edges]) - g_ptr.data[0], "g_val");
    if (n_faces > 0) detail::enough(c_ptr.size, int64_t(n_faces) + 1, "c_ptr");
    if (n_faces > 0) detail::enough(c_idx.size, int64_t(c_ptr.data[n_faces]) - c_ptr.data[0], "c_idx");
    if (n_faces > 0) detail::enough(c_val.size, int64_t(c_ptr.data[n_faces]) - c_ptr.data[0], "c_val");
    if (n_cells > 0 && d_ptr.data) detail::enough(d_ptr.size, int64_t(n_cells) + 1, "d_ptr");
    if (n_cells > 0 && d_idx.data && d_ptr.data) detail::enough(d_idx.size,
            int64_t(d_ptr.data[n_cells]) - d_ptr.data[0], "d_idx");
    if (n_cells > 0 && d_val.data && d_ptr.data) detail::enough(d_val.size,
            int64_t(d_ptr.data[n_cells]) - d_ptr.data[0], "d_val");
    Complex out{detail::Empty()};
    check(cotree_complex_from_csr(index_base, n_nodes, n_edges, n_faces, n_cells, g_ptr.data, g_idx.data, g_val.data,
            c_ptr.data, c_idx.data, c_val.data, d_ptr.data, d_idx.data, d_val.data, detail::Out<cotree_complex>(&out)));
    return out;
}

inline Complex Complex::from_csr(int32_t index_base, int64_t n_nodes, int64_t n_edges, int64_t n_faces, int64_t n_cells,
        Span<const int64_t> g_ptr, Span<const int64_t> g_idx, Span<const int64_t> g_val, Span<const int64_t> c_ptr,
        Span<const int64_t> c_idx, Span<const int64_t> c_val, Span<const int64_t> d_ptr, Span<const int64_t> d_idx,
        Span<const int64_t> d_val)
{
    if (n_edges > 0) detail::enough(g_ptr.size, int64_t(n_edges) + 1, "g_ptr");
    if (n_edges > 0) detail::enough(g_idx.size, int64_t(g_ptr.data[n_edges]) - g_ptr.data[0], "g_idx");
    if (n_edges > 0) detail::enough(g_val.size, int64_t(g_ptr.data[n_edges]) - g_ptr.data[0], "g_val");
    if (n_faces > 0) detail::enough(c_ptr.size, int64_t(n_faces) + 1, "c_ptr");
    if (n_faces > 0) detail::enough(c_idx.size, int64_t(c_ptr.data[n_faces]) - c_ptr.data[0], "c_idx");
    if (n_faces > 0) detail::enough(c_val.size, int64_t(c_ptr.data[n_faces]) - c_ptr.data[0], "c_val");
    if (n_cells > 0 && d_ptr.data) detail::enough(d_ptr.size, int64_t(n_cells) + 1, "d_ptr");
    if (n_cells > 0 && d_idx.data && d_ptr.data) detail::enough(d_idx.size,
            int64_t(d_ptr.data[n_cells]) - d_ptr.data[0], "d_idx");
    if (n_cells > 0 && d_val.data && d_ptr.data) detail::enough(d_val.size,
            int64_t(d_ptr.data[n_cells]) - d_ptr.data[0], "d_val");
    Complex out{detail::Empty()};
    check(cotree_complex_from_csr_i64(index_base, n_nodes, n_edges, n_faces, n_cells, g_ptr.data, g_idx.data,
            g_val.data, c_ptr.data, c_idx.data, c_val.data, d_ptr.data, d_idx.data, d_val.data,
            detail::Out<cotree_complex>(&out)));
    return out;
}

inline Complex Complex::from_elements(int32_t index_base, int32_t n_nodes, int32_t n_elements,
        Span<const int32_t> kinds, Span<const int32_t> nodes)
{
    detail::enough(kinds.size, n_elements, "kinds");
    detail::enough(nodes.size, detail::corners(kinds.data, n_elements), "nodes");
    Complex out{detail::Empty()};
    check(cotree_complex_from_elements(index_base, n_nodes, n_elements, kinds.data, nodes.data,
            detail::Out<cotree_complex>(&out)));
    return out;
}

inline Complex Complex::from_elements(int32_t index_base, int64_t n_nodes, int64_t n_elements,
        Span<const int64_t> kinds, Span<const int64_t> nodes)
{
    detail::enough(kinds.size, n_elements, "kinds");
    detail::enough(nodes.size, detail::corners(kinds.data, n_elements), "nodes");
    Complex out{detail::Empty()};
    check(cotree_complex_from_elements_i64(index_base, n_nodes, n_elements, kinds.data, nodes.data,
            detail::Out<cotree_complex>(&out)));
    return out;
}

inline Complex Complex::from_elements_with_options(int32_t index_base, int32_t n_nodes, int32_t n_elements,
        Span<const int32_t> kinds, Span<const int32_t> nodes, Optional<cotree_options> options)
{
    detail::enough(kinds.size, n_elements, "kinds");
    detail::enough(nodes.size, detail::corners(kinds.data, n_elements), "nodes");
    Complex out{detail::Empty()};
    check(cotree_complex_from_elements_with_options(index_base, n_nodes, n_elements, kinds.data, nodes.data,
            options.get(), detail::Out<cotree_complex>(&out)));
    return out;
}

inline Complex Complex::from_elements_with_options(int32_t index_base, int64_t n_nodes, int64_t n_elements,
        Span<const int64_t> kinds, Span<const int64_t> nodes, Optional<cotree_options> options)
{
    detail::enough(kinds.size, n_elements, "kinds");
    detail::enough(nodes.size, detail::corners(kinds.data, n_elements), "nodes");
    Complex out{detail::Empty()};
    check(cotree_complex_from_elements_with_options_i64(index_base, n_nodes, n_elements, kinds.data, nodes.data,
            options.get(), detail::Out<cotree_complex>(&out)));
    return out;
}

inline int64_t Complex::count(int32_t dimension) const
{
    int64_t count = 0;
    check(cotree_complex_count(get(), dimension, &count));
    return count;
}

inline Matrix Complex::matrix(int32_t which) const
{
    Matrix out{detail::Empty()};
    check(cotree_complex_matrix(get(), which, detail::Out<cotree_matrix>(&out)));
    return out;
}

inline std::tuple<List, List> Complex::entity_nodes(int32_t dimension) const
{
    List starts{detail::Empty()};
    List nodes{detail::Empty()};
    check(cotree_complex_entity_nodes(get(), dimension, detail::Out<cotree_list>(&starts),
            detail::Out<cotree_list>(&nodes)));
    return std::make_tuple(std::move(starts), std::move(nodes));
}

inline std::tuple<List, List> Complex::find(int32_t dimension, int32_t nodes_each, const List &nodes) const
{
    List entities{detail::Empty()};
    List signs{detail::Empty()};
    check(cotree_complex_find(get(), dimension, nodes_each, nodes.get(), detail::Out<cotree_list>(&entities),
            detail::Out<cotree_list>(&signs)));
    return std::make_tuple(std::move(entities), std::move(signs));
}

inline Region::Region(const Complex &complex, int32_t dimension, Span<const int32_t> entities)
{
    check(cotree_region_new(complex.get(), dimension, entities.data, entities.size, detail::Out<cotree_region>(this)));
}

inline Region::Region(const Complex &complex, int32_t dimension, Span<const int64_t> entities)
{
    check(cotree_region_new_i64(complex.get(), dimension, entities.data, entities.size,
            detail::Out<cotree_region>(this)));
}

inline Region Region::whole(const Complex &complex)
{
    Region out{detail::Empty()};
    check(cotree_region_whole(complex.get(), detail::Out<cotree_region>(&out)));
    return out;
}

inline Region Region::boundary() const
{
    Region out{detail::Empty()};
    check(cotree_region_boundary(get(), detail::Out<cotree_region>(&out)));
    return out;
}

inline Region Region::complement() const
{
    Region out{detail::Empty()};
    check(cotree_region_complement(get(), detail::Out<cotree_region>(&out)));
    return out;
}

inline Region Region::intersection(const Region &second) const
{
    Region out{detail::Empty()};
    check(cotree_region_intersection(get(), second.get(), detail::Out<cotree_region>(&out)));
    return out;
}

inline Region Region::union_(const Region &second) const
{
    Region out{detail::Empty()};
    check(cotree_region_union(get(), second.get(), detail::Out<cotree_region>(&out)));
    return out;
}

inline Region Region::difference(const Region &second) const
{
    Region out{detail::Empty()};
    check(cotree_region_difference(get(), second.get(), detail::Out<cotree_region>(&out)));
    return out;
}

inline int64_t Region::component_count() const
{
    int64_t count = 0;
    check(cotree_region_component_count(get(), &count));
    return count;
}

inline Region Region::component(int64_t component) const
{
    Region out{detail::Empty()};
    check(cotree_region_component(get(), component, detail::Out<cotree_region>(&out)));
    return out;
}

inline int64_t Region::count(int32_t dimension) const
{
    int64_t count = 0;
    check(cotree_region_count(get(), dimension, &count));
    return count;
}

inline List Region::entities(int32_t dimension) const
{
    List out{detail::Empty()};
    check(cotree_region_entities(get(), dimension, detail::Out<cotree_list>(&out)));
    return out;
}

inline Options::Options()
{
    check(cotree_options_new(detail::Out<cotree_options>(this)));
}

inline void Options::set_domain(Optional<cotree_region> region)
{
    check(cotree_options_set_domain(get(), region.get()));
}

inline void Options::set_prescribed(Optional<cotree_region> region)
{
    check(cotree_options_set_prescribed(get(), region.get()));
}

inline void Options::add_periodic_nodes(const List &first, const List &second, int32_t sign)
{
    check(cotree_options_add_periodic_nodes(get(), first.get(), second.get(), sign));
}

inline void Options::add_periodic_edges(const List &first, const List &second, int32_t sign,
        Optional<cotree_list> directions)
{
    check(cotree_options_add_periodic_edges(get(), first.get(), second.get(), directions.get(), sign));
}

inline void Options::set_tree(int32_t strategy)
{
    check(cotree_options_set_tree(get(), strategy));
}

inline void Options::set_tree_edges(const List &edges)
{
    check(cotree_options_set_tree_edges(get(), edges.get()));
}

inline void Options::set_seed(int64_t seed)
{
    check(cotree_options_set_seed(get(), seed));
}

inline void Options::set_tolerance(double tolerance)
{
    check(cotree_options_set_tolerance(get(), tolerance));
}

inline void Options::set_remainder_limit(int64_t terms)
{
    check(cotree_options_set_remainder_limit(get(), terms));
}

inline void Options::set_threads(int32_t threads)
{
    check(cotree_options_set_threads(get(), threads));
}

inline void Options::set_progress(cotree_progress callback, void *context)
{
    check(cotree_options_set_progress(get(), callback, context));
}

inline void Options::set_method(int32_t method)
{
    check(cotree_options_set_method(get(), method));
}

inline Source::Source(const Complex &complex, Optional<cotree_options> options)
{
    check(cotree_source_new(complex.get(), options.get(), detail::Out<cotree_source>(this)));
}

inline void Source::solve(Block<const double> current, Block<double> field) const
{
    int64_t n_rhs = -1;
    detail::same_columns(current.columns, n_rhs, "current");
    detail::same_columns(field.columns, n_rhs, "field");
    check(cotree_source_solve(get(), n_rhs, detail::raw(current.data), current.ld, detail::raw(field.data), field.ld));
}

inline void Source::solve(Block<const std::complex<double>> current, Block<std::complex<double>> field) const
{
    int64_t n_rhs = -1;
    detail::same_columns(current.columns, n_rhs, "current");
    detail::same_columns(field.columns, n_rhs, "field");
    check(cotree_source_solve_complex(get(), n_rhs, detail::raw(current.data), current.ld, detail::raw(field.data),
            field.ld));
}

inline void Source::solve_prescribed(Block<const double> current, Block<const double> values, Block<double> field) const
{
    int64_t n_rhs = -1;
    detail::same_columns(current.columns, n_rhs, "current");
    detail::same_columns(values.columns, n_rhs, "values");
    detail::same_columns(field.columns, n_rhs, "field");
    check(cotree_source_solve_prescribed(get(), n_rhs, detail::raw(current.data), current.ld, detail::raw(values.data),
            values.ld, detail::raw(field.data), field.ld));
}

inline void Source::solve_prescribed(Block<const std::complex<double>> current,
        Block<const std::complex<double>> values, Block<std::complex<double>> field) const
{
    int64_t n_rhs = -1;
    detail::same_columns(current.columns, n_rhs, "current");
    detail::same_columns(values.columns, n_rhs, "values");
    detail::same_columns(field.columns, n_rhs, "field");
    check(cotree_source_solve_prescribed_complex(get(), n_rhs, detail::raw(current.data), current.ld,
            detail::raw(values.data), values.ld, detail::raw(field.data), field.ld));
}

inline List Source::tree() const
{
    List out{detail::Empty()};
    check(cotree_source_tree(get(), detail::Out<cotree_list>(&out)));
    return out;
}

inline int64_t Source::statistic(int32_t which) const
{
    int64_t value = 0;
    check(cotree_source_statistic(get(), which, &value));
    return value;
}

inline void Options::set_small_cuts(int32_t small)
{
    check(cotree_options_set_small_cuts(get(), small));
}

inline Cuts::Cuts(const Complex &complex, Optional<cotree_options> options)
{
    check(cotree_cuts_new(complex.get(), options.get(), detail::Out<cotree_cuts>(this)));
}

inline void Cuts::minimize()
{
    check(cotree_cuts_minimize(get()));
}

inline void Cuts::minimize_weighted(Span<const double> weights)
{
    check(cotree_cuts_minimize_weighted(get(), detail::raw(weights.data), weights.size));
}

inline Matrix Cuts::matrix() const
{
    Matrix out{detail::Empty()};
    check(cotree_cuts_matrix(get(), detail::Out<cotree_matrix>(&out)));
    return out;
}

inline Matrix Cuts::cycles() const
{
    Matrix out{detail::Empty()};
    check(cotree_cuts_cycles(get(), detail::Out<cotree_matrix>(&out)));
    return out;
}

inline int64_t Cuts::statistic(int32_t which) const
{
    int64_t value = 0;
    check(cotree_cuts_statistic(get(), which, &value));
    return value;
}

inline int64_t Cuts::measure(int64_t cut, int32_t which) const
{
    int64_t value = 0;
    check(cotree_cuts_measure(get(), cut, which, &value));
    return value;
}

inline Homology::Homology(const Complex &complex, Optional<cotree_options> options)
{
    check(cotree_homology_new(complex.get(), options.get(), detail::Out<cotree_homology>(this)));
}

inline int64_t Homology::betti(int32_t dimension) const
{
    int64_t betti = 0;
    check(cotree_homology_betti(get(), dimension, &betti));
    return betti;
}

inline List Homology::torsion(int32_t dimension) const
{
    List out{detail::Empty()};
    check(cotree_homology_torsion(get(), dimension, detail::Out<cotree_list>(&out)));
    return out;
}

} // namespace cotree

#endif // COTREE_HPP
