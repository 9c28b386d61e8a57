// cotree: source fields, thick cuts and tree-cotree gauges. MIT OR Apache-2.0.
// Generated from cotree.h by tools/bindings; `make generate` rewrites it.
//
// C++11. cotree_<object>_<verb> is Object::verb, and cotree_<object>_new is the constructor.
//
// - A constant is C's, or one of cotree::constants, which the compiler refuses in the place of another family's.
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

// Xlib and curses define these as macros.
#pragma push_macro("Complex")
#pragma push_macro("border")
#pragma push_macro("refresh")
#undef Complex
#undef border
#undef refresh

extern "C" cotree_status cotree_wrapper_share_refusal(const void *handle, cotree_status cause, const char *message,
    int64_t length);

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

namespace constants {

enum class Dimension : int32_t { node = COTREE_NODE, edge = COTREE_EDGE, face = COTREE_FACE, cell = COTREE_CELL };
enum class Storage : int32_t { full = COTREE_STORAGE_FULL, lower = COTREE_STORAGE_LOWER, upper = COTREE_STORAGE_UPPER,
        either = COTREE_STORAGE_EITHER, interleaved = COTREE_STORAGE_INTERLEAVED, blocked = COTREE_STORAGE_BLOCKED };
enum class MatrixStatistic : int32_t { index_base = COTREE_MATRIX_INDEX_BASE, is_complex = COTREE_MATRIX_IS_COMPLEX,
        storage = COTREE_MATRIX_STORAGE };
enum class ComplexMatrix : int32_t { g = COTREE_COMPLEX_G, c = COTREE_COMPLEX_C, d = COTREE_COMPLEX_D };
enum class ComplexStatistic : int32_t { is_mesh = COTREE_COMPLEX_IS_MESH, is_scaled = COTREE_COMPLEX_IS_SCALED,
        digits = COTREE_COMPLEX_DIGITS };
enum class Strategy : int32_t { automatic = COTREE_TREE_AUTOMATIC, breadth_first = COTREE_TREE_BREADTH_FIRST,
        depth_first = COTREE_TREE_DEPTH_FIRST, random = COTREE_TREE_RANDOM, boundary_first = COTREE_TREE_BOUNDARY_FIRST,
        reproducible = COTREE_TREE_REPRODUCIBLE };
enum class Fault : int32_t { doubled_nodes = COTREE_FAULT_DOUBLED_NODES, hanging_nodes = COTREE_FAULT_HANGING_NODES,
        overlaps = COTREE_FAULT_OVERLAPS, inverted_cells = COTREE_FAULT_INVERTED_CELLS,
        axis_nodes = COTREE_FAULT_AXIS_NODES };
enum class Method : int32_t { cascade = COTREE_METHOD_CASCADE, stt = COTREE_METHOD_STT, estt = COTREE_METHOD_ESTT,
        estt_as_given = COTREE_METHOD_ESTT_AS_GIVEN };
enum class SourceStatistic : int32_t { method = COTREE_SOURCE_METHOD, symbols = COTREE_SOURCE_SYMBOLS,
        remainder_rows = COTREE_SOURCE_REMAINDER_ROWS, remainder_rank = COTREE_SOURCE_REMAINDER_RANK,
        regauged = COTREE_SOURCE_REGAUGED };
enum class CutsStatistic : int32_t { count = COTREE_CUTS_COUNT, symbols = COTREE_CUTS_SYMBOLS,
        remainder_rows = COTREE_CUTS_REMAINDER_ROWS };
enum class Measure : int32_t { norm = COTREE_CUT_NORM, largest_coefficient = COTREE_CUT_LARGEST_COEFFICIENT,
        edges = COTREE_CUT_EDGES };
enum class Thin : int32_t { offsets = COTREE_THIN_OFFSETS, jumps = COTREE_THIN_JUMPS, copies = COTREE_THIN_COPIES };
enum class Route : int32_t { exact = COTREE_ROUTE_EXACT, skeleton = COTREE_ROUTE_SKELETON,
        exact_after_invalid_skeleton = COTREE_ROUTE_EXACT_AFTER_INVALID_SKELETON,
        exact_after_stall = COTREE_ROUTE_EXACT_AFTER_STALL, constrained_tree = COTREE_ROUTE_CONSTRAINED_TREE };
enum class Generators : int32_t { cycles = COTREE_HOMOLOGY_CYCLES, cocycles = COTREE_HOMOLOGY_COCYCLES,
        loops = COTREE_HOMOLOGY_LOOPS };
enum class Role : int32_t { driven = COTREE_CONDUCTOR_DRIVEN, passive = COTREE_CONDUCTOR_PASSIVE };
enum class PortsStatistic : int32_t { count = COTREE_PORTS_COUNT, matched = COTREE_PORTS_MATCHED,
        extra_air_cuts = COTREE_PORTS_EXTRA_AIR_CUTS, reversed_cells = COTREE_PORTS_REVERSED_CELLS };
enum class LoopsStatistic : int32_t { count = COTREE_LOOPS_COUNT, denominator = COTREE_LOOPS_DENOMINATOR,
        route = COTREE_LOOPS_ROUTE, symbols = COTREE_LOOPS_SYMBOLS };
enum class GaugeMatrix : int32_t { l = COTREE_GAUGE_L, f = COTREE_GAUGE_F, cutsets = COTREE_GAUGE_CUTSETS,
        orthonormal = COTREE_GAUGE_ORTHONORMAL, kernel = COTREE_GAUGE_KERNEL, gradient = COTREE_GAUGE_GRADIENT };
enum class GaugeStatistic : int32_t { cotree_size = COTREE_GAUGE_COTREE_SIZE, tree_size = COTREE_GAUGE_TREE_SIZE,
        extra_size = COTREE_GAUGE_EXTRA_SIZE, system_size = COTREE_GAUGE_SYSTEM_SIZE,
        global_size = COTREE_GAUGE_GLOBAL_SIZE, owned_size = COTREE_GAUGE_OWNED_SIZE };
enum class Variant : int32_t { a = COTREE_VARIANT_A, b = COTREE_VARIANT_B, c = COTREE_VARIANT_C, d = COTREE_VARIANT_D,
        e = COTREE_VARIANT_E };
enum class ReductionMatrix : int32_t { operator_ = COTREE_REDUCTION_OPERATOR, v = COTREE_REDUCTION_V,
        w = COTREE_REDUCTION_W };
enum class ReductionStatistic : int32_t { size = COTREE_REDUCTION_SIZE, fill = COTREE_REDUCTION_FILL };
enum class Space : int32_t { gradient = COTREE_SPACE_GRADIENT, edge = COTREE_SPACE_EDGE, curl = COTREE_SPACE_CURL,
        face = COTREE_SPACE_FACE };
enum class Gauging : int32_t { gauged = COTREE_FLUX_GAUGED, ungauged = COTREE_FLUX_UNGAUGED };
enum class FluxStatistic : int32_t { loops = COTREE_FLUX_LOOPS, full_loops = COTREE_FLUX_FULL_LOOPS,
        half_loops = COTREE_FLUX_HALF_LOOPS, global_loops = COTREE_FLUX_GLOBAL_LOOPS };
enum class FluxMatrix : int32_t { stiffness = COTREE_FLUX_STIFFNESS, face_map = COTREE_FLUX_FACE_MAP,
        swg_map = COTREE_FLUX_SWG_MAP, sections = COTREE_FLUX_SECTIONS };
enum class FluxData : int32_t { permeability = COTREE_FLUX_PERMEABILITY, current_density = COTREE_FLUX_CURRENT_DENSITY,
        source_field = COTREE_FLUX_SOURCE_FIELD, surface_current = COTREE_FLUX_SURFACE_CURRENT,
        potential = COTREE_FLUX_POTENTIAL, normal_flux = COTREE_FLUX_NORMAL_FLUX,
        magnetomotive_force = COTREE_FLUX_MAGNETOMOTIVE_FORCE };
enum class Drive : int32_t { voltage = COTREE_DRIVE_VOLTAGE, current = COTREE_DRIVE_CURRENT };
enum class CircuitStatistic : int32_t { ports = COTREE_CIRCUIT_PORTS, unknowns = COTREE_CIRCUIT_UNKNOWNS,
        border_rows = COTREE_CIRCUIT_BORDER_ROWS };
enum class CircuitMatrix : int32_t { edge_coupling = COTREE_CIRCUIT_EDGE_COUPLING,
        node_coupling = COTREE_CIRCUIT_NODE_COUPLING, conductance = COTREE_CIRCUIT_CONDUCTANCE };

/// A triangle and a layout together.
constexpr Storage operator+(Storage first, Storage second) noexcept
{
    return static_cast<Storage>(static_cast<int32_t>(first) + static_cast<int32_t>(second));
}

/// A member of one family, or an integer.
template <class Family> struct OneOf {
    OneOf(Family member) noexcept : value(static_cast<int32_t>(member)) {}
    template <class T, typename std::enable_if<std::is_convertible<T, int32_t>::value, int>::type = 0>
    OneOf(T &&number) : value(static_cast<int32_t>(number)) {}

    int32_t value;
};

} // namespace constants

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
inline void destroy(cotree_conductors *handle) noexcept { cotree_conductors_free(handle); }
inline void destroy(cotree_ports *handle) noexcept { cotree_ports_free(handle); }
inline void destroy(cotree_currents *handle) noexcept { cotree_currents_free(handle); }
inline void destroy(cotree_sections *handle) noexcept { cotree_sections_free(handle); }
inline void destroy(cotree_loops *handle) noexcept { cotree_loops_free(handle); }
inline void destroy(cotree_tree *handle) noexcept { cotree_tree_free(handle); }
inline void destroy(cotree_gauge *handle) noexcept { cotree_gauge_free(handle); }
inline void destroy(cotree_reduction *handle) noexcept { cotree_reduction_free(handle); }
inline void destroy(cotree_geometry *handle) noexcept { cotree_geometry_free(handle); }
inline void destroy(cotree_flux *handle) noexcept { cotree_flux_free(handle); }
inline void destroy(cotree_circuit *handle) noexcept { cotree_circuit_free(handle); }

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

/// In place of a collective call, in which the other ranks would wait.
inline void share_refusal(const void *handle, const Error &error)
{
    const std::string message = error.what();
    check(cotree_wrapper_share_refusal(handle, error.status, message.data(), static_cast<int64_t>(message.size())));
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

/// The rows of each unknown.
inline int64_t n_parts(int32_t storage) noexcept { return storage >= COTREE_STORAGE_INTERLEAVED ? 2 : 1; }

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
class List;
class Matrix;
class Region;
class Options;
class Source;
class Cuts;
class Homology;
class Conductors;
class Ports;
class Currents;
class Loops;
class Sections;
class Tree;
class Gauge;
class Reduction;
class Geometry;
class Flux;
class Circuit;

/// A mesh's topology: G, C and D.
class Complex : public Handle<cotree_complex> {
public:
    Complex() noexcept {}
    explicit Complex(detail::Empty) noexcept {}
    /// Makes a complex from G, C and D as compressed rows, and checks that C G = 0 and D C = 0. `index_base`, 0 or 1,
    /// applies to row pointers and columns alike. Columns may be unsorted, repeated (they are summed) or hold zeros. G
    /// may have either sign convention. Rows and columns may have been deleted for Dirichlet values, or identified for
    /// periodic or antiperiodic ones. Where the faces are polygons but for a common factor in each row, that factor is
    /// the scale of the caller's unknown. A matrix of no rows needs no arrays, and D may be left out, with all three of
    /// its arrays: `d_ptr` may be null, `d_idx` may be null and `d_val` may be null.
    static Complex from_csr(int32_t index_base, int32_t n_nodes, int32_t n_edges, int32_t n_faces, int32_t n_cells,
            Span<const int32_t> g_ptr, Span<const int32_t> g_idx, Span<const int32_t> g_val, Span<const int32_t> c_ptr,
            Span<const int32_t> c_idx, Span<const int32_t> c_val, Span<const int32_t> d_ptr = {},
            Span<const int32_t> d_idx = {}, Span<const int32_t> d_val = {});
    static Complex from_csr(int32_t index_base, int64_t n_nodes, int64_t n_edges, int64_t n_faces, int64_t n_cells,
            Span<const int64_t> g_ptr, Span<const int64_t> g_idx, Span<const int64_t> g_val, Span<const int64_t> c_ptr,
            Span<const int64_t> c_idx, Span<const int64_t> c_val, Span<const int64_t> d_ptr = {},
            Span<const int64_t> d_idx = {}, Span<const int64_t> d_val = {});
    /// Makes a complex from G, C and D as a solver assembles them, in doubles and of any order. They may hold rounding
    /// noise and explicit zeros, have a scale on each unknown, and come from single precision. `d` may be null. If they
    /// are the incidence matrices of a mesh but for that, every call works, in the caller's scale. Otherwise the
    /// complex is general: its nodes, edges, faces and cells are the unknowns of the four spaces, and it serves source
    /// fields, cuts, Betti numbers, gauges and circuits. Other calls refuse it with COTREE_ERROR_UNSUPPORTED.
    static Complex from_matrices(const Matrix &g, const Matrix &c, Optional<cotree_matrix> d = {});
    /// The number of entities of a dimension, from COTREE_NODE to COTREE_CELL.
    int64_t count(constants::OneOf<constants::Dimension> dimension) const;
    /// COTREE_COMPLEX_IS_MESH, COTREE_COMPLEX_IS_SCALED or COTREE_COMPLEX_DIGITS.
    int64_t statistic(constants::OneOf<constants::ComplexStatistic> which) const;
    /// COTREE_COMPLEX_G, COTREE_COMPLEX_C or COTREE_COMPLEX_D, in the caller's scale and without rounding noise.
    Matrix matrix(constants::OneOf<constants::ComplexMatrix> which) const;
    /// The nodes of every entity of a dimension, end to end; `starts` delimits them as row pointers do. An edge has its
    /// tail (-1 in G) and then its head. A face has its nodes in its own direction, from the lowest. A cell has them
    /// ascending, and so has an entity that deletion or identification has left without its shape.
    std::tuple<List, List> entity_nodes(constants::OneOf<constants::Dimension> dimension) const;
    /// Finds entities of a dimension by their nodes, of which `nodes` holds `nodes_each` for each. A sign is -1 where
    /// the nodes run against the edge or face found, and otherwise +1.
    std::tuple<List, List> find(constants::OneOf<constants::Dimension> dimension, int32_t nodes_each,
            const List &nodes) const;
    /// Makes a complex from the elements of a conforming mesh. `kinds` holds Gmsh's numbers (2 triangle, 3 quadrangle,
    /// 4 tetrahedron, 5 hexahedron, 6 prism, 7 pyramid), and `nodes` each element's corners in Gmsh's order, end to
    /// end. Nodes keep their numbers. The k-th volume element is cell k, and D is +1 on the faces that point out of it
    /// if its volume is positive. The k-th surface element is face k, in its own direction. Any other face runs from
    /// its lowest node to the lower of that node's neighbours, and an edge from its lower node to its higher. The
    /// numbers of those faces and edges are the library's, and the same in every release; read them back.
    static Complex from_elements(int32_t index_base, int32_t n_nodes, int32_t n_elements, Span<const int32_t> kinds,
            Span<const int32_t> nodes);
    static Complex from_elements(int32_t index_base, int64_t n_nodes, int64_t n_elements, Span<const int64_t> kinds,
            Span<const int64_t> nodes);
    /// cotree_complex_from_elements with the threads and progress callback of `options`. `options` may be null.
    static Complex from_elements_with_options(int32_t index_base, int32_t n_nodes, int32_t n_elements,
            Span<const int32_t> kinds, Span<const int32_t> nodes, Optional<cotree_options> options = {});
    static Complex from_elements_with_options(int32_t index_base, int64_t n_nodes, int64_t n_elements,
            Span<const int64_t> kinds, Span<const int64_t> nodes, Optional<cotree_options> options = {});
    /// Makes a complex in your own edge numbers, from tables without signs. `edge_nodes` has the tail and the head of
    /// each edge in turn. `element_edges` has `edges_each` numbers for each face or volume element, or for some of
    /// both: its edges in any order, and `index_base` - 1 in the places left over. The k-th face of the table is face
    /// k. It runs from its first edge on to its second, or along its first if they do not meet. Faces alone may be any
    /// polygons, and give no D. The k-th tetrahedron, pyramid, prism or hexahedron is cell k, of either orientation,
    /// and its other faces are as in cotree_complex_from_elements.
    static Complex from_tables(int32_t index_base, int32_t n_nodes, int32_t n_edges, Span<const int32_t> edge_nodes,
            int32_t n_elements, int32_t edges_each, Span<const int32_t> element_edges);
    static Complex from_tables(int32_t index_base, int64_t n_nodes, int64_t n_edges, Span<const int64_t> edge_nodes,
            int64_t n_elements, int64_t edges_each, Span<const int64_t> element_edges);
    /// Looks in K for the COTREE_FAULT_ kinds, which topology cannot see and which give wrong results. It fails on the
    /// first that it finds, with COTREE_ERROR_HANGING_NODE or COTREE_ERROR_MESH. `coordinates` has x, y and z for each
    /// node in turn, in 2-D too. A volume needs D. `options` may be null.
    void check(Span<const double> coordinates, Optional<cotree_options> options = {}) const;
    /// All the entities in K with one of the COTREE_FAULT_ kinds, ascending. `options` may be null.
    List faults(Span<const double> coordinates, constants::OneOf<constants::Fault> which,
            Optional<cotree_options> options = {}) const;
    /// Joins the ranks' parts into one distributed complex, on which the calls that docs/mpi.md lists are collective.
    /// `global_nodes` has a number for each node of `part`, by which all ranks know it. `rank` counts from 0. The
    /// library releases `context` through the callback, also if this call fails, unless `n_ranks` is 0. With MPI, call
    /// cotree_complex_distribute of cotree_mpi.h, which supplies the last four inputs.
    Complex distribute_with(Span<const int64_t> global_nodes, int32_t rank, int32_t n_ranks, cotree_collective callback,
            void *context) const;
    /// Makes a distributed complex from G, C and D as PETSc and hypre hold them, of any order: each rank gives a run of
    /// consecutive rows of each, in the order of the ranks, with global columns. `d` may be null, on all ranks. A rank
    /// owns the edges, faces and cells of its rows. Its lists and vectors are of those, numbered from the index base,
    /// and its matrices are their rows with global columns. It owns a run of `n_own_nodes` nodes, or with -1 an even
    /// share. Messages name entities by their global numbers. The last four inputs are as in
    /// cotree_complex_distribute_with. With MPI, call cotree_complex_from_rows of cotree_mpi.h.
    static Complex from_rows_with(const Matrix &g, const Matrix &c, int64_t n_own_nodes, int32_t rank, int32_t n_ranks,
            cotree_collective callback, void *context, Optional<cotree_matrix> d = {});
    /// The entities of a dimension whose copies on this rank are those that count in a sum over the ranks, ascending.
    List owned(constants::OneOf<constants::Dimension> dimension) const;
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
    /// One of the COTREE_MATRIX_ figures.
    int64_t statistic(constants::OneOf<constants::MatrixStatistic> which) const;
    /// Copies a real matrix as compressed rows with ascending columns. `ptr` takes one number more than there are rows;
    /// `idx` and `val` take one for each entry.
    void copy_csr(Span<int32_t> ptr, Span<int32_t> idx, Span<double> val) const;
    void copy_csr(Span<int64_t> ptr, Span<int64_t> idx, Span<double> val) const;
    void copy_csr(Span<int32_t> ptr, Span<int32_t> idx, Span<std::complex<double>> val) const;
    void copy_csr(Span<int64_t> ptr, Span<int64_t> idx, Span<std::complex<double>> val) const;
    /// Copies a real matrix in coordinate form, in the order of cotree_matrix_copy_csr. `row`, `col` and `val` take one
    /// number for each entry.
    void copy_coo(Span<int32_t> row, Span<int32_t> col, Span<double> val) const;
    void copy_coo(Span<int64_t> row, Span<int64_t> col, Span<double> val) const;
    void copy_coo(Span<int32_t> row, Span<int32_t> col, Span<std::complex<double>> val) const;
    void copy_coo(Span<int64_t> row, Span<int64_t> col, Span<std::complex<double>> val) const;
    /// Makes a real matrix from compressed rows. `storage` is a COTREE_STORAGE_ constant. Columns may come in any
    /// order; duplicates are summed, and zeros keep their place in the pattern.
    static Matrix from_csr(int32_t index_base, int64_t n_rows, int64_t n_columns,
            constants::OneOf<constants::Storage> storage, Span<const int32_t> ptr, Span<const int32_t> idx,
            Span<const double> val);
    static Matrix from_csr(int32_t index_base, int64_t n_rows, int64_t n_columns,
            constants::OneOf<constants::Storage> storage, Span<const int64_t> ptr, Span<const int64_t> idx,
            Span<const double> val);
    static Matrix from_csr(int32_t index_base, int64_t n_rows, int64_t n_columns,
            constants::OneOf<constants::Storage> storage, Span<const int32_t> ptr, Span<const int32_t> idx,
            Span<const std::complex<double>> val);
    static Matrix from_csr(int32_t index_base, int64_t n_rows, int64_t n_columns,
            constants::OneOf<constants::Storage> storage, Span<const int64_t> ptr, Span<const int64_t> idx,
            Span<const std::complex<double>> val);
    /// Makes a real matrix from `n_entries` entries in coordinate form, in any order. `storage` is a COTREE_STORAGE_
    /// constant. Duplicates are summed, and zeros keep their place in the pattern.
    static Matrix from_coo(int32_t index_base, int64_t n_rows, int64_t n_columns,
            constants::OneOf<constants::Storage> storage, int64_t n_entries, Span<const int32_t> row,
            Span<const int32_t> col, Span<const double> val);
    static Matrix from_coo(int32_t index_base, int64_t n_rows, int64_t n_columns,
            constants::OneOf<constants::Storage> storage, int64_t n_entries, Span<const int64_t> row,
            Span<const int64_t> col, Span<const double> val);
    static Matrix from_coo(int32_t index_base, int64_t n_rows, int64_t n_columns,
            constants::OneOf<constants::Storage> storage, int64_t n_entries, Span<const int32_t> row,
            Span<const int32_t> col, Span<const std::complex<double>> val);
    static Matrix from_coo(int32_t index_base, int64_t n_rows, int64_t n_columns,
            constants::OneOf<constants::Storage> storage, int64_t n_entries, Span<const int64_t> row,
            Span<const int64_t> col, Span<const std::complex<double>> val);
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

/// A subcomplex: entities of a complex, together with all that bound them.
class Region : public Handle<cotree_region> {
public:
    Region() noexcept {}
    explicit Region(detail::Empty) noexcept {}
    /// The closure of some entities of one dimension, from COTREE_NODE to COTREE_CELL. Repeats are harmless.
    explicit Region(const Complex &mesh, constants::OneOf<constants::Dimension> dimension,
            Span<const int32_t> entities);
    explicit Region(const Complex &mesh, constants::OneOf<constants::Dimension> dimension,
            Span<const int64_t> entities);
    /// The whole complex as a region.
    static Region whole(const Complex &mesh);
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
    int64_t count(constants::OneOf<constants::Dimension> dimension) const;
    /// The region's entities of a dimension, ascending.
    List entities(constants::OneOf<constants::Dimension> dimension) const;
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
    /// them. A wall may be given by its faces or by its edges. `region` may be null, for none.
    void set_prescribed(Optional<cotree_region> region = {});
    /// Adds one periodic direction: each node of `second` is the image of that of `first`, and fields on the images are
    /// `sign` (+1 or -1) times those on the originals. Pair a node on the axis of a rotation with itself. One call may
    /// hold several directions of one sign, if the complex has D or is 2-D, and is three cells across.
    void add_periodic_nodes(const List &first, const List &second, int32_t sign);
    /// cotree_options_add_periodic_nodes for pairs of edges. `directions` holds -1 where the image of the first edge
    /// runs against the second, and otherwise +1. `directions` may be null, for all +1.
    void add_periodic_edges(const List &first, const List &second, int32_t sign, Optional<cotree_list> directions = {});
    /// Chooses the tree by one of the COTREE_TREE_ constants.
    void set_tree(constants::OneOf<constants::Strategy> strategy);
    /// Gives the tree by its edges, in place of a strategy. It must span K without a loop, all of S counting as one
    /// node. Edges in S or outside K are passed over.
    void set_tree_edges(const List &edges);
    /// Sets the seed of the random tree. The default is 0.
    void set_seed(int64_t seed);
    /// Sets the largest residual that passes, relative to the largest value in the data. The default is 1e-10, or what
    /// COTREE_COMPLEX_DIGITS says for rounded matrices. About 1e-4 suits data computed in single precision.
    void set_tolerance(double tolerance);
    /// Sets the most integer terms that exact elimination may store; it may take 8 times as many operations. The
    /// default is 50,000,000, and a number above 2^30 counts as 2^30.
    void set_remainder_limit(int64_t terms);
    /// Lets a call use up to this many threads, which it joins before it returns. Results do not depend on the number.
    /// The default is 1, or the environment variable COTREE_THREADS, which also serves the calls that take no options.
    void set_threads(int32_t threads);
    /// Sets the progress callback. Handles made with these options keep it for their own long work, so `context` must
    /// outlive them. `callback` may be null, for none. `context` may be null.
    void set_progress(cotree_progress callback = {}, void *context = {});
    /// Chooses the method for source fields by one of the COTREE_METHOD_ constants.
    void set_method(constants::OneOf<constants::Method> method);
    /// Sets whether new cuts are made small (1, the default) or left as elimination gives them (0), which is quicker.
    void set_small_cuts(int32_t is_small);
    /// Sets the route to cuts and loop fields: COTREE_ROUTE_EXACT, COTREE_ROUTE_SKELETON or
    /// COTREE_ROUTE_CONSTRAINED_TREE.
    void set_route(constants::OneOf<constants::Route> route);
    /// Sets the largest change that cotree_currents_repair may make, as it reports it. The default, 0.9, refuses only a
    /// current of which little would be left, such as one that ends in the air. It may be infinite.
    void set_repair_limit(double change);
    /// Sets the conducting region of an eddy-current system. A gauge keeps all of its free edges as unknowns, and
    /// removes only the curl-free fields that are zero on it. `region` may be null, for none.
    void set_conducting(Optional<cotree_region> region = {});
    /// Makes a gauge serve a system of `n_unknowns`, of which only some are edges. The others, such as a nodal
    /// potential, circuit rows or higher functions, stay in the cotree. `edges` has the unknown of each edge, which
    /// periodic twins may share. For an edge that is minus its unknown k, it has -k, or -1 - k from index base 0.
    /// `fixed` lists unknowns whose values are given; edges among them join S. Wherever the gauge and its reductions
    /// speak of edges, in lists, vectors and matrices, they then mean the system's unknowns. `edges` may be null, if
    /// the edges come first. `fixed` may be null, for none. `n_unknowns` 0 goes back to the edges alone.
    void set_system(int64_t n_unknowns, Optional<cotree_list> edges = {}, Optional<cotree_list> fixed = {});
    /// On a mesh that is distributed by its parts, gives each unknown of cotree_options_set_system the number by which
    /// all ranks know it. Those of the edges are not read. `numbers` may be null, for none.
    void set_global_unknowns(Optional<cotree_list> numbers = {});
    /// Sets the most entries, in both triangles, of a matrix that a gauge or its reductions assemble. The default is
    /// 250,000,000.
    void set_fill_limit(int64_t entries);
    /// Chooses the tree, in place of a strategy, from the edges in the order in which a direct solver would eliminate
    /// them: the tree and a gauge's extra edges take the last ones that they can. Edges in S or outside K are passed
    /// over, edges left out count as the first, and periodic twins count as the last of them.
    void set_elimination_order(const List &edges);
};

/// The analysis of C h = i, ready for any number of currents.
class Source : public Handle<cotree_source> {
public:
    Source() noexcept {}
    explicit Source(detail::Empty) noexcept {}
    /// Analyses C h = i on (K, S), on any topology. `options` may be null.
    explicit Source(const Complex &mesh, Optional<cotree_options> options = {});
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
    int64_t statistic(constants::OneOf<constants::SourceStatistic> which) const;
};

/// Thick cuts: fields on edges, without curl and zero on S, of which no combination is a gradient. On a mesh they are
/// integers times the scale of each edge; on a general complex they are real.
class Cuts : public Handle<cotree_cuts> {
public:
    Cuts() noexcept {}
    explicit Cuts(detail::Empty) noexcept {}
    /// Finds a basis of H^1(K, S) over the integers, in exact arithmetic, and makes it small. On a general complex the
    /// basis is real, and as small as the mesh's cuts are when interpolated. `options` may be null.
    explicit Cuts(const Complex &mesh, Optional<cotree_options> options = {});
    /// Replaces each cut c by a c + G p, for integer p, of the least L1 norm. Classes, order and dual cycles stay.
    /// Antiperiodicity allows p to be all halves too, and can make the problem hard: a cut that cannot be proved least
    /// is COTREE_ERROR_UNSUPPORTED.
    void minimize();
    /// cotree_cuts_minimize with a weight, not negative, for each edge. Weights are rounded to 2^-59 of their sum.
    void minimize_weighted(Span<const double> weights);
    /// The cuts as a matrix, cuts x edges.
    Matrix matrix() const;
    /// The dual cycles, cuts x edges: cut k sums to 1 along cycle k and to 0 along the others. A cycle is closed, or
    /// ends on S or on periodic twins.
    Matrix cycles() const;
    /// One of the COTREE_CUTS_ figures.
    int64_t statistic(constants::OneOf<constants::CutsStatistic> which) const;
    /// One of the COTREE_CUT_ figures of one cut, as its row of cotree_cuts_matrix has it but for any scale.
    int64_t measure(int64_t cut, constants::OneOf<constants::Measure> which) const;
    /// Replaces the cuts by `change` times them: new cut k is the sum over j of change[k, j] times old cut j. `change`
    /// is a square matrix of integers whose determinant is +1 or -1, which is checked exactly. The cycles stay dual.
    void transform(const Matrix &change);
    /// Changes the basis so that the rows of `cycles` (cycles x edges, integers) are the first dual cycles: cut k sums
    /// to 1 along row k, and all other cuts to 0. A row is closed, or ends on S or on periodic twins. There may be
    /// fewer rows than cuts.
    void rebase(const Matrix &cycles);
    /// Gives each cut the least largest coefficient in its class, and under that bound the least L1 norm. So a cut of
    /// -1, 0 and 1 is found wherever one exists. Classes, order and dual cycles stay. On an antiperiodic domain the
    /// norm is small, and need not be the least.
    void minimize_peak();
    /// For each cut, the loop that forbids a lower peak, cuts x edges. If the least peak is k, the cut sums to more
    /// than k - 1 times the loop's number of edges along it. A finer mesh there lowers the peak. On an antiperiodic
    /// domain, k can be one more than the loop demands.
    Matrix peak_loops() const;
    /// One cut as a thin one: one of the COTREE_THIN_ matrices. In each cell of K, the cut is the gradient of the
    /// offsets at its corners. In 2-D, read face for cell and edge for face.
    Matrix thin(int64_t cut, constants::OneOf<constants::Thin> which) const;
    /// The COTREE_ROUTE_ by which the cuts were found.
    int32_t route() const;
    /// What the collapse of COTREE_ROUTE_SKELETON left of K outside S, valid or not.
    Region skeleton() const;
    /// One cut as a surface of dual faces, in triangles sorted by edge. Triangle k runs from the middle of `edges[k]`
    /// to that of `faces[k]` and that of `cells[k]`. A path that crosses it along its normal gains `weights[k]` from
    /// the cut, if the cell has a positive volume. In 2-D `cells` is empty, and the path crosses a segment from left to
    /// right.
    std::tuple<List, List, List, List> dual_faces(int64_t cut) const;
    /// Each cut's harmonic field, cuts x edges: the cut with the gradient that makes it least in the norm of `mass`,
    /// which is as in cotree_gauge_to_least_norm on the cuts' K and S. With the conductivity matrix, that of a port's
    /// inner cut is the electric field of one volt at DC. The rows are dense.
    Matrix harmonic(const Matrix &mass) const;
};

/// The homology groups of (K, S) over the integers.
class Homology : public Handle<cotree_homology> {
public:
    Homology() noexcept {}
    explicit Homology(detail::Empty) noexcept {}
    /// Computes the homology of (K, S). Without D, the complex counts as having no cells. `options` may be null.
    explicit Homology(const Complex &mesh, Optional<cotree_options> options = {});
    /// The Betti number of a dimension, from 0 to 3. A node that no edge of the complex uses does not count.
    int64_t betti(constants::OneOf<constants::Dimension> dimension) const;
    /// The torsion coefficients of the homology group of a dimension, each dividing the next: for dimension 1 of a
    /// Klein bottle, just 2. They are also those of the cohomology group of the next dimension.
    List torsion(constants::OneOf<constants::Dimension> dimension) const;
    /// An integer basis without torsion, as a matrix of the Betti number by the entities of a dimension from 0 to 3.
    /// `which` is COTREE_HOMOLOGY_CYCLES or COTREE_HOMOLOGY_COCYCLES. Cocycle k sums to 1 over cycle k, and to 0 over
    /// the others. Those of dimension 1 are the cuts and their cycles. There `which` may also be COTREE_HOMOLOGY_LOOPS.
    Matrix generators(constants::OneOf<constants::Dimension> dimension,
            constants::OneOf<constants::Generators> which) const;
};

/// A description of the conductors in a complex. They are numbered from the index base, in the order added.
class Conductors : public Handle<cotree_conductors> {
public:
    Conductors() noexcept {}
    explicit Conductors(detail::Empty) noexcept {}
    /// Makes a description without conductors. The complex has D, or is 2-D.
    explicit Conductors(const Complex &mesh);
    /// Adds a conductor: a region of cells, or in 2-D of faces. `role` is COTREE_CONDUCTOR_DRIVEN or
    /// COTREE_CONDUCTOR_PASSIVE. Two conductors are insulated from each other even where they touch.
    void add(const Region &region, constants::OneOf<constants::Role> role);
    /// Adds a terminal: faces of the conductor on the boundary of K. Each terminal after the first gives a port, whose
    /// current enters by the first and leaves by it; the rest of the surface is insulated. Without this call, each
    /// patch that the conductor has on the boundary of K, outside S, is a terminal, unless K holds conductors only.
    void add_terminal(int64_t conductor, const Region &terminal);
    /// Adds a loop of the conductor's edges, in any order, along which the current of its next port runs. `directions`
    /// has -1 for each edge that the loop runs against, and +1 for the others. `directions` may be null, for all +1. A
    /// conductor's ports are those of its loops, then those of its terminals, then the rest. A loop may run between
    /// terminals if every port of its conductor has a loop.
    void add_loop(int64_t conductor, const List &edges, Optional<cotree_list> directions = {});
    /// Fixes the sign of one of the conductor's ports: at `point`, its current runs along `direction`. Each has x, y
    /// and z, as `coordinates` has for each node in turn. Of the ports that no loop, terminal or earlier direction
    /// fixes, it takes the one whose current is strongest there, such as that round the nearest hole. These ports come
    /// next, in this order. In 2-D the direction is normal to the plane, and the ports keep their order. After the
    /// first direction, `coordinates` may be null, for the same again; that spares reading them.
    void add_direction(int64_t conductor, Span<const double> point, Span<const double> direction,
            Span<const double> coordinates = {});
    /// Gives the sign (+1 or -1) of one cell's volume, as its corners or its row of D orient it; in 2-D, of one face's
    /// area. That fixes the right hand in its piece of K. Without this call, most cells are taken to be positive; where
    /// both orientations occur, terminals and loops need it.
    void orient(int64_t cell, int32_t sign);
};

/// The independent currents of conductors, or ports, sorted by conductor. Each has a cut inside its conductor, whose
/// coefficient is its voltage, and a cut in the air, whose coefficient is its current.
class Ports : public Handle<cotree_ports> {
public:
    Ports() noexcept {}
    explicit Ports(detail::Empty) noexcept {}
    /// Finds the ports and their cuts. In the options, K holds conductors and air, and S is where n x H = 0, so that no
    /// current crosses it. `options` may be null.
    explicit Ports(const Conductors &conductors, Optional<cotree_options> options = {});
    /// A basis of the cuts of the air, modulo S. Cut k carries a unit current through the port that
    /// cotree_ports_matches names, along the cycle of its inner cut, and none through the other ports named there.
    /// Mostly that is port k.
    Cuts air_cuts() const;
    /// The cut of each port inside its conductor: a basis of the cuts of the conductors, modulo their terminals.
    /// Conductors that touch need cotree_ports_conductor_cuts. In 2-D there are none: COTREE_ERROR_UNSUPPORTED.
    Cuts inner_cuts() const;
    /// The inner cuts of one conductor's ports.
    Cuts conductor_cuts(int64_t conductor) const;
    /// The conductor of each port.
    List owners() const;
    /// The port of each cut in the air, ascending. The list ends before the extra cuts.
    List matches() const;
    /// The current that each cut in the air carries through each port, air cuts x ports. It is the identity unless K
    /// has holes or periods of its own, or S binds the currents.
    Matrix currents() const;
    /// One of the COTREE_PORTS_ figures.
    int64_t statistic(constants::OneOf<constants::PortsStatistic> which) const;
    /// The magnetic field of each port's direct current, air cuts x edges: the coarse space for an H-phi system. Row k
    /// is cut k in the air, has the curl of its current in the conductors, and is made least in the norm of `mass` by a
    /// gradient. `mass` is the permeability matrix of all K. `weights` has a conductance for each face, as in
    /// cotree_currents_new; `weights` may be null, for all 1. The rows are dense.
    Matrix dc_fields(const Matrix &mass, Span<const double> weights = {}) const;
};

/// A conductor, ready to have currents repaired or made.
class Currents : public Handle<cotree_currents> {
public:
    Currents() noexcept {}
    explicit Currents(detail::Empty) noexcept {}
    /// Takes a conductor: a region of cells, or of faces in 2-D; or, for cotree_currents_winding alone, a wire of edges
    /// or a sheet of faces in a volume. Current enters and leaves it only through periodic faces and the faces of
    /// `terminals`, which must lie on the boundary of K, and never through S. `weights` has a positive conductance for
    /// each face, read only where current can flow. `conductor` may be null, for all of K. `terminals` may be null, for
    /// none. `weights` may be null, for all 1. `options` may be null.
    explicit Currents(const Complex &mesh, Optional<cotree_region> conductor = {},
            Optional<cotree_region> terminals = {}, Span<const double> weights = {},
            Optional<cotree_options> options = {});
    /// For each column of `current`, with a value for each face, writes the nearest current that is zero outside the
    /// conductor and that cotree_source_solve takes: nearest by the sum of change^2 / weight. `repaired` can be the
    /// same array. Each of `changes` is the 2-norm of a column's change over that of the column. `changes` may be null.
    void repair(Block<const double> current, Block<double> repaired, Span<double> changes = {}) const;
    void repair(Block<const std::complex<double>> current, Block<std::complex<double>> repaired,
            Span<double> changes = {}) const;
    /// Writes a coil's current on each face. Row `cut` of `cuts`, cuts x edges, is the coil's cut in the air: round any
    /// section of the conductor, the current's field has `ampere_turns` times the cut's circulation. The current
    /// spreads as in a solid conductor whose face conductances are the weights.
    void coil(const Matrix &cuts, int64_t cut, double ampere_turns, Span<double> current) const;
    /// cotree_currents_coil for a winding of many thin turns: the density is even over each section, and the weights
    /// play no part. Ducts and parallel paths share the ampere-turns, whichever of the coil's cuts is given.
    /// `coordinates` has x, y and z for each node in turn, in 2-D too.
    void stranded_coil(const Matrix &cuts, int64_t cut, double ampere_turns, Span<const double> coordinates,
            Span<double> current) const;
    /// Writes the current of a stranded winding, a wire or a sheet on each face, and needs no cut. All its paths and
    /// pieces share the ampere-turns. At `point` the current runs along `direction`; each has x, y and z. Without them,
    /// the sign depends on the mesh. `point` may be null. `direction` may be null.
    void winding(double ampere_turns, Span<const double> coordinates, Span<double> current,
            Span<const double> point = {}, Span<const double> direction = {}) const;
};

/// Loop fields: without curl in K and zero on S, field k has circulation 1 round section k and 0 round the others.
class Loops : public Handle<cotree_loops> {
public:
    Loops() noexcept {}
    explicit Loops(detail::Empty) noexcept {}
    /// Finds a loop field for each section. K is the region without current, and needs one section for each of its
    /// cuts: COTREE_ERROR_DEPENDENT and COTREE_ERROR_TOO_FEW say what is amiss. The fields have small supports, or are
    /// zero on a tree if the options choose one or COTREE_ROUTE_CONSTRAINED_TREE. They are zero on and outside
    /// `confining`: a surface (in 2-D a curve) that parts the sections from the rest of K, or the region inside such a
    /// surface. Conductors outside it need no section. `confining` may be null, for none. `options` may be null.
    explicit Loops(const Sections &sections, Optional<cotree_region> confining = {},
            Optional<cotree_options> options = {});
    /// The loop fields as a matrix, sections x edges.
    Matrix matrix() const;
    /// For each column of `circulations`, with a value for each section, writes a column of `field`, with a value for
    /// each edge: it has no curl in K, has those circulations, and equals `values` on S. A column of `values` has a
    /// place for each edge, of which only those in S are read. `values` may be null, for zeros.
    void solve(Block<const double> circulations, Block<double> field, Block<const double> values = {}) const;
    void solve(Block<const std::complex<double>> circulations, Block<std::complex<double>> field,
            Block<const std::complex<double>> values = {}) const;
    /// The edges, ascending, of the tree on which the fields are zero; none unless the options chose a tree. It has no
    /// edge on or outside the confining surface.
    List tree() const;
    /// One of the COTREE_LOOPS_ figures.
    int64_t statistic(constants::OneOf<constants::LoopsStatistic> which) const;
};

/// Conductor sections and closed curves, numbered together from the index base in the order added.
class Sections : public Handle<cotree_sections> {
public:
    Sections() noexcept {}
    explicit Sections(detail::Empty) noexcept {}
    /// Makes an empty list of sections.
    explicit Sections(const Complex &mesh);
    /// Adds a section: faces that cut right across a conductor, or in 2-D its own. Its curve is its rim, of which the
    /// part in K counts. `directions` has +1 for each face that the current crosses along its normal, and -1 for the
    /// others. `directions` may be null, to turn each connected piece as its first face in the list is.
    void add_faces(const List &faces, Optional<cotree_list> directions = {});
    /// Adds a curve by its edges, in any order. Its part in K must be closed, or end on S or on periodic twins.
    /// `directions` has -1 for each edge that it runs against, and +1 for the others. `directions` may be null, for all
    /// +1.
    void add_curve(const List &edges, Optional<cotree_list> directions = {});
};

/// A spanning tree of K that also spans given volumes, surfaces and curves.
class Tree : public Handle<cotree_tree> {
public:
    Tree() noexcept {}
    explicit Tree(detail::Empty) noexcept {}
    /// Starts a tree of K in which all of S is one node. The options' strategy picks among edges of one priority: first
    /// in, first out by default, and first in, last out for COTREE_TREE_DEPTH_FIRST. COTREE_TREE_BOUNDARY_FIRST prefers
    /// the boundary as far as the regions allow. Edges given in the options are only checked. `options` may be null.
    explicit Tree(const Complex &mesh, Optional<cotree_options> options = {});
    /// Adds a region of any dimension whose part in K the tree must span: the tree's edges in it connect all that it
    /// connects. Regions are numbered from the index base, in the order added.
    void add_region(const Region &region);
    /// The edges, ascending, of a tree that spans each region and each intersection of regions, ready for
    /// cotree_options_set_tree_edges. Only if there is no such tree, COTREE_ERROR_TREE_CONFLICT names regions that
    /// conflict. Of periodic twins, the lowest stands for all.
    List edges() const;
    /// cotree_tree_edges, but where regions conflict it gives a tree of K that lacks the fewest edges in them.
    List nearest_edges() const;
    /// Regions, ascending, that no tree spans together, though one does if any of them is left out. The list is empty
    /// if nothing conflicts.
    List conflict() const;
};

/// A split of the free edges into a tree, on which the potential can be set to zero, and a cotree.
class Gauge : public Handle<cotree_gauge> {
public:
    Gauge() noexcept {}
    explicit Gauge(detail::Empty) noexcept {}
    /// Splits the edges of K outside S, on any topology. The tree is a spanning forest and one extra edge for each cut,
    /// so that the cotree's columns of C are independent. `options` may be null.
    explicit Gauge(const Complex &mesh, Optional<cotree_options> options = {});
    /// The cotree edges, ascending: the rows of L and F. Of periodic twins, the lowest stands for all.
    List cotree() const;
    /// The tree edges with the extra ones, ascending: the columns of F. A solver that fixes them to zero itself must
    /// pass its load to cotree_gauge_check_rhs or cotree_gauge_repair_rhs first, or the tree carries away its
    /// divergence.
    List tree() const;
    /// The cotree edges and then the tree edges: the order of columns in which L is [I | -F].
    List permutation() const;
    /// The tree edges beyond a spanning forest, ascending.
    List extra_edges() const;
    /// Assembles one of the COTREE_GAUGE_ matrices. A distributed complex has COTREE_GAUGE_KERNEL and
    /// COTREE_GAUGE_GRADIENT alone, and all ranks make the call.
    Matrix matrix(constants::OneOf<constants::GaugeMatrix> which) const;
    /// Predicts the entries of COTREE_GAUGE_L, COTREE_GAUGE_F or COTREE_GAUGE_CUTSETS from a sample of its rows.
    int64_t fill(constants::OneOf<constants::GaugeMatrix> which) const;
    /// COTREE_GAUGE_COTREE_SIZE, COTREE_GAUGE_TREE_SIZE or COTREE_GAUGE_EXTRA_SIZE.
    int64_t statistic(constants::OneOf<constants::GaugeStatistic> which) const;
    /// cotree_fix_system on a gauge, for loops and coupled systems. The wall is S, with the fixed unknowns of
    /// cotree_options_set_system. Other rows that the host has fixed cost a new gauge in each call. A further unknown
    /// that floats, as the potential of a conductor without terminals does, is set to zero. The load is judged against
    /// the largest that this gauge has taken, so that Newton's residuals pass. `wall_values` may be null, for zeros and
    /// the values of rows that the host has fixed.
    void fix_system(constants::OneOf<constants::Storage> storage, Span<const int32_t> ptr, Span<const int32_t> idx,
            Span<double> val, Span<double> load, Span<const double> wall_values = {}) const;
    void fix_system(constants::OneOf<constants::Storage> storage, Span<const int64_t> ptr, Span<const int64_t> idx,
            Span<double> val, Span<double> load, Span<const double> wall_values = {}) const;
    void fix_system(constants::OneOf<constants::Storage> storage, Span<const int32_t> ptr, Span<const int32_t> idx,
            Span<std::complex<double>> val, Span<std::complex<double>> load,
            Span<const std::complex<double>> wall_values = {}) const;
    void fix_system(constants::OneOf<constants::Storage> storage, Span<const int64_t> ptr, Span<const int64_t> idx,
            Span<std::complex<double>> val, Span<std::complex<double>> load,
            Span<const std::complex<double>> wall_values = {}) const;
    /// cotree_gauge_fix_system, but the matrix and the load shrink to the cotree, whose `n_rows` rows then stand at the
    /// start of their arrays. Periodic twins add up, and rows that the host has fixed must be on the wall. `potential`
    /// gets the wall's values, and cotree_gauge_expand completes it. `wall_values` may be null.
    int64_t reduce_system(constants::OneOf<constants::Storage> storage, Span<int32_t> ptr, Span<int32_t> idx,
            Span<double> val, Span<double> load, Span<double> potential, Span<const double> wall_values = {}) const;
    int64_t reduce_system(constants::OneOf<constants::Storage> storage, Span<int64_t> ptr, Span<int64_t> idx,
            Span<double> val, Span<double> load, Span<double> potential, Span<const double> wall_values = {}) const;
    int64_t reduce_system(constants::OneOf<constants::Storage> storage, Span<int32_t> ptr, Span<int32_t> idx,
            Span<std::complex<double>> val, Span<std::complex<double>> load, Span<std::complex<double>> potential,
            Span<const std::complex<double>> wall_values = {}) const;
    int64_t reduce_system(constants::OneOf<constants::Storage> storage, Span<int64_t> ptr, Span<int64_t> idx,
            Span<std::complex<double>> val, Span<std::complex<double>> load, Span<std::complex<double>> potential,
            Span<const std::complex<double>> wall_values = {}) const;
    /// Completes the `potential` of cotree_gauge_reduce_system, called with this `storage`, with the solution of its
    /// system.
    void expand(constants::OneOf<constants::Storage> storage, Span<const double> solution,
            Span<double> potential) const;
    void expand(constants::OneOf<constants::Storage> storage, Span<const std::complex<double>> solution,
            Span<std::complex<double>> potential) const;
    /// Multiplies each column of `x` by COTREE_GAUGE_L, COTREE_GAUGE_F or COTREE_GAUGE_CUTSETS, or by its transpose if
    /// `transposed` is 1, in time proportional to the edges and without the matrix. `x` and `y` must not overlap.
    void apply(constants::OneOf<constants::GaugeMatrix> which, int32_t transposed, Block<const double> x,
            Block<double> y) const;
    void apply(constants::OneOf<constants::GaugeMatrix> which, int32_t transposed, Block<const std::complex<double>> x,
            Block<std::complex<double>> y) const;
    /// Checks that each column of `rhs`, with a value for each edge, is orthogonal to the fields that the gauge
    /// removes. COTREE_ERROR_INCOMPATIBLE names the node of most divergence, or an edge of a cut that has a net
    /// current. A load whose current may pass to further unknowns needs the matrix, and is COTREE_ERROR_UNSUPPORTED
    /// here and in a repair.
    void check_rhs(Block<const double> rhs) const;
    void check_rhs(Block<const std::complex<double>> rhs) const;
    /// Writes the nearest compatible right-hand sides, in the Euclidean norm. Values on S and outside K are copied.
    /// `repaired` may be the same array as `rhs`.
    void repair_rhs(Block<const double> rhs, Block<double> repaired) const;
    void repair_rhs(Block<const std::complex<double>> rhs, Block<std::complex<double>> repaired) const;
    /// Converts potentials from any gauge to the one that is zero on the tree. The flux stays, as do the values on S,
    /// in the conducting region and outside K. `gauged` may be the same array as `potential`.
    void to_tree(Block<const double> potential, Block<double> gauged) const;
    void to_tree(Block<const std::complex<double>> potential, Block<std::complex<double>> gauged) const;
    /// cotree_gauge_to_tree for the discrete Coulomb gauge: the potential of least Euclidean norm, which has no
    /// divergence at free nodes and no net flow through any cut.
    void to_coulomb(Block<const double> potential, Block<double> gauged) const;
    void to_coulomb(Block<const std::complex<double>> potential, Block<std::complex<double>> gauged) const;
    /// cotree_gauge_to_coulomb in the norm of `mass`: gives each potential or source field the a of the same curl that
    /// has G^T M a = f on the free nodes and, among those, the least a^T M a. So the cuts' coefficients change too.
    /// `mass` is M: real, symmetric and positive definite, with a row for each edge; a diagonal for plain weights.
    /// `divergence` is f, with a row for each node and a column for each field; `divergence` may be null, for zero. Its
    /// values on periodic twins add up, and those on S, in the conducting region and outside K have no effect. Over a
    /// piece of K that nothing grounds it must sum to zero, or the status is COTREE_ERROR_INCOMPATIBLE. `gauged` may be
    /// the same array as `potential`. The gauge keeps its set-up for as long as it is given the same `mass`, so that
    /// this is the projector for deflation and eigensolvers.
    void to_least_norm(const Matrix &mass, Block<const double> potential, Block<double> gauged,
            Block<const double> divergence = {}) const;
    void to_least_norm(const Matrix &mass, Block<const std::complex<double>> potential,
            Block<std::complex<double>> gauged, Block<const std::complex<double>> divergence = {}) const;
    /// Writes what HYPRE_AMSSetInteriorNodes takes: for each node, 1 if it is in K, off S and off the conducting
    /// region, and otherwise 0. Of periodic twins only the lowest has 1, as it alone has a column in
    /// COTREE_GAUGE_GRADIENT.
    void interior_nodes(Span<double> mask) const;
    /// Repairs each load j as j - M Z (Z^T M Z)^-1 Z^T j, with Z the kernel: the least change of the current that j
    /// stands for, whatever the grading of the mesh. Values on S and outside K are copied. `repaired` can be the same
    /// array. `mass` is M, as in cotree_gauge_to_least_norm, whose set-up it shares; `mass` may be null, for the
    /// identity. `changes` gets three numbers for each load: the whole change, its part along gradients and its part
    /// along cuts, each over the size of the load, in the norm of M^-1. `changes` may be null. A whole change above
    /// `limit` is COTREE_ERROR_INCOMPATIBLE; none is above 1.
    void repair_weighted(double limit, Block<const double> rhs, Block<double> repaired,
            Optional<cotree_matrix> mass = {}, Span<double> changes = {}) const;
    void repair_weighted(double limit, Block<const std::complex<double>> rhs, Block<std::complex<double>> repaired,
            Optional<cotree_matrix> mass = {}, Span<double> changes = {}) const;
    /// A basis B of the free edges in which a full-wave system stays regular down to DC. Its blocks are a cotree, curl-
    /// free fields in the conducting region times omega^-1/2, and the kernel times omega^-1. `conducting` is B with
    /// zeros for the third block, and `rotational` has zeros for the second too. With those as B_c and B_r, solve
    /// (B_r^T K B_r + i omega B_c^T sigma B_c - omega^2 B^T epsilon B) y = B^T j, and take B y. Each is edges x free
    /// edges; on a distributed complex, this rank's rows with global columns.
    std::tuple<Matrix, Matrix, Matrix> split(double omega) const;
    /// The rows of variant A, which are positions in cotree_gauge_cotree, in the order given to
    /// cotree_options_set_elimination_order. This is the permutation that CHOLMOD takes, and the inverse of MUMPS's
    /// PERM_IN. The unknowns of a coupled system that are no edges come last.
    List elimination_order() const;
    /// For each cotree edge, its number among the unknowns of all ranks, and +1 or -1 as its value is that unknown's or
    /// the opposite. Copies and periodic twins share a number. Each rank owns COTREE_GAUGE_OWNED_SIZE consecutive
    /// numbers, after those of the ranks before it. On an ordinary complex the numbers count up, and the signs are +1.
    std::tuple<List, List> global_unknowns() const;
    /// Variant A, written over the caller's matrix on all edges, which is unchanged on failure. It checks the matrix as
    /// cotree_reduction_new does. Row k of the result is item k of cotree_gauge_cotree, and `n_rows` gets their number.
    /// With COTREE_STORAGE_LOWER or COTREE_STORAGE_UPPER the result is that triangle, and the input may have it alone
    /// or be whole. Entries keep their order and their duplicates, unless there are periodic twins. Pass the load to
    /// cotree_gauge_check_rhs before you take its cotree entries, or let cotree_gauge_reduce_system do both.
    int64_t reduce_csr(constants::OneOf<constants::Storage> storage, Span<int32_t> ptr, Span<int32_t> idx,
            Span<double> val) const;
    int64_t reduce_csr(constants::OneOf<constants::Storage> storage, Span<int64_t> ptr, Span<int64_t> idx,
            Span<double> val) const;
    int64_t reduce_csr(constants::OneOf<constants::Storage> storage, Span<int32_t> ptr, Span<int32_t> idx,
            Span<std::complex<double>> val) const;
    int64_t reduce_csr(constants::OneOf<constants::Storage> storage, Span<int64_t> ptr, Span<int64_t> idx,
            Span<std::complex<double>> val) const;
    /// cotree_gauge_reduce_csr for `n_entries` entries in coordinate form, in any order. `n_kept` gets how many are
    /// left.
    std::tuple<int64_t, int64_t> reduce_coo(constants::OneOf<constants::Storage> storage, int64_t n_entries,
            Span<int32_t> row, Span<int32_t> col, Span<double> val) const;
    std::tuple<int64_t, int64_t> reduce_coo(constants::OneOf<constants::Storage> storage, int64_t n_entries,
            Span<int64_t> row, Span<int64_t> col, Span<double> val) const;
    std::tuple<int64_t, int64_t> reduce_coo(constants::OneOf<constants::Storage> storage, int64_t n_entries,
            Span<int32_t> row, Span<int32_t> col, Span<std::complex<double>> val) const;
    std::tuple<int64_t, int64_t> reduce_coo(constants::OneOf<constants::Storage> storage, int64_t n_entries,
            Span<int64_t> row, Span<int64_t> col, Span<std::complex<double>> val) const;
    /// cotree_gauge_reduce_csr, but the matrix keeps its size and its pattern: the rows and columns of the tree, and
    /// those in S or outside K, become zero with 1 on the diagonal. It leaves the load to the caller, who must check it
    /// and then set it to zero on every row outside the cotree, those in S too. cotree_gauge_fix_system does all that,
    /// with the wall's values.
    void fix_csr(constants::OneOf<constants::Storage> storage, Span<const int32_t> ptr, Span<const int32_t> idx,
            Span<double> val) const;
    void fix_csr(constants::OneOf<constants::Storage> storage, Span<const int64_t> ptr, Span<const int64_t> idx,
            Span<double> val) const;
    void fix_csr(constants::OneOf<constants::Storage> storage, Span<const int32_t> ptr, Span<const int32_t> idx,
            Span<std::complex<double>> val) const;
    void fix_csr(constants::OneOf<constants::Storage> storage, Span<const int64_t> ptr, Span<const int64_t> idx,
            Span<std::complex<double>> val) const;
};

/// The caller's system, reduced by one variant of a gauge.
class Reduction : public Handle<cotree_reduction> {
public:
    Reduction() noexcept {}
    explicit Reduction(detail::Empty) noexcept {}
    /// Reduces a system by a COTREE_VARIANT_ constant, and assembles nothing yet. With `dimension` COTREE_EDGE,
    /// `matrix` is the curl-curl matrix K on all edges; with COTREE_FACE it is M_nu on all faces, and K = C^T M_nu C.
    /// Rows and columns in S or outside the domain are ignored, and periodic twins are summed. A K that does not vanish
    /// on the fields that the gauge removes is refused. A conducting region needs COTREE_EDGE, and any variant but C.
    explicit Reduction(const Gauge &gauge, constants::OneOf<constants::Variant> variant,
            constants::OneOf<constants::Dimension> dimension, const Matrix &matrix);
    /// cotree_reduction_new for a real matrix known only by its products. `context` must outlive the reduction.
    /// `context` may be null.
    static Reduction from_callback(const Gauge &gauge, constants::OneOf<constants::Variant> variant,
            constants::OneOf<constants::Dimension> dimension, cotree_product callback, void *context = {});
    /// cotree_reduction_from_callback for a complex matrix. `context` may be null.
    static Reduction from_callback_complex(const Gauge &gauge, constants::OneOf<constants::Variant> variant,
            constants::OneOf<constants::Dimension> dimension, cotree_product callback, void *context = {});
    /// What the unknowns stand for, ascending: the cotree edges, or for variant C the faces of the domain outside S.
    List unknowns() const;
    /// Assembles the reduced matrix in a COTREE_STORAGE_ form, and keeps its pattern for cotree_reduction_refresh. That
    /// of variant A is M_c. One triangle needs a symmetric matrix, which variant D's is not.
    Matrix assemble(constants::OneOf<constants::Storage> storage);
    /// Assembles COTREE_REDUCTION_V or COTREE_REDUCTION_W.
    Matrix basis(constants::OneOf<constants::ReductionMatrix> which) const;
    /// Takes new values for the matrix, in the order of the array that made it, and writes those of the matrix last
    /// assembled to `reduced`, in the order of its copies. It neither analyses nor allocates. `reduced` may be null, to
    /// refresh only the matrix-free calls. Variant A on the edges keeps no copy of values that it writes to `reduced`:
    /// until a refresh with null, it refuses to assemble, estimate or apply its matrix. The values are checked only for
    /// being finite: they must keep the kernel, and the symmetry if one triangle was assembled.
    void refresh(Span<const double> values, Span<double> reduced = {});
    void refresh(Span<const std::complex<double>> values, Span<std::complex<double>> reduced = {});
    /// The real matrix that takes the caller's value array to that of the matrix last assembled, in the index base of
    /// the caller's matrix. For variant A on the edges, without duplicates or periodicity, each row is a single 1.
    /// Variant B has no such map.
    Matrix value_map() const;
    /// Estimates, from below, the reduced matrix's largest eigenvalue over its smallest nonzero one. `iterations`
    /// counts the conjugate gradient steps that cut a random residual by 1e8, with L L^T as the preconditioner of M_c
    /// for variant D. If it reaches `max_iterations`, the estimate may be far too low. The caller's matrix must be
    /// symmetric and semidefinite; a complex one counts as the sum of its two parts, each taken as positive.
    /// `iterations` may be null.
    std::tuple<double, int64_t> condition(int64_t max_iterations) const;
    /// COTREE_REDUCTION_SIZE or COTREE_REDUCTION_FILL.
    int64_t statistic(constants::OneOf<constants::ReductionStatistic> which) const;
    /// Writes the reduced right-hand side W^T j for each column j of `rhs`, which has a value for each edge and must
    /// pass cotree_gauge_check_rhs. For a residual, whose rounding would not pass, use cotree_reduction_apply.
    void restrict_(Block<const double> rhs, Block<double> reduced) const;
    void restrict_(Block<const std::complex<double>> rhs, Block<std::complex<double>> reduced) const;
    /// Writes the potential V y, with a value for each edge, for each column y of `reduced`. It is zero on S and
    /// outside the domain.
    void expand(Block<const double> reduced, Block<double> potential) const;
    void expand(Block<const std::complex<double>> reduced, Block<std::complex<double>> potential) const;
    /// Multiplies each column of `x` by COTREE_REDUCTION_OPERATOR, COTREE_REDUCTION_V or COTREE_REDUCTION_W, or by its
    /// transpose if `transposed` is 1, without assembling it. Nothing is conjugated. On a distributed complex the
    /// operator's product is collective, and is that of the whole matrix.
    void apply(constants::OneOf<constants::ReductionMatrix> which, int32_t transposed, Block<const double> x,
            Block<double> y) const;
    void apply(constants::OneOf<constants::ReductionMatrix> which, int32_t transposed,
            Block<const std::complex<double>> x, Block<std::complex<double>> y) const;
};

/// Tetrahedra with the coordinates of their nodes. An edge runs from its -1 in G to its +1, and a face points by the
/// right-hand rule along its row of C. A vector takes three numbers: x, y and z.
class Geometry : public Handle<cotree_geometry> {
public:
    Geometry() noexcept {}
    explicit Geometry(detail::Empty) noexcept {}
    /// Takes the cells of K, which must be tetrahedra, and a vector for each node. The order of a cell's nodes does not
    /// matter. A flat cell, or one that overlaps its neighbour, is COTREE_ERROR_DEGENERATE_ELEMENT. Of the options,
    /// only K and the progress callback count. `options` may be null.
    explicit Geometry(const Complex &mesh, Span<const double> coordinates, Optional<cotree_options> options = {});
    /// Writes each cell's volume.
    void volumes(Span<double> volumes) const;
    /// The integrals of the products of two functions of a COTREE_SPACE_, times a weight for each cell: a symmetric
    /// matrix, with both triangles. Cells of weight 0 add no entries. `weights` may be null, for all 1.
    Matrix matrix(constants::OneOf<constants::Space> space, Span<const double> weights = {}) const;
    /// Writes the integral of each function of a COTREE_SPACE_ times `field`, which has a vector for each cell.
    void load(constants::OneOf<constants::Space> space, Span<const double> field, Span<double> load) const;
    /// Writes a vector for each cell: at its centre, the sum of the functions of a COTREE_SPACE_ times `coefficients`.
    void cell_field(constants::OneOf<constants::Space> space, Span<const double> coefficients,
            Span<double> field) const;
    void cell_field(constants::OneOf<constants::Space> space, Span<const std::complex<double>> coefficients,
            Span<std::complex<double>> field) const;
    /// cotree_geometry_cell_field at `points`, each taken in the cell that cotree_geometry_locate gives.
    void point_field(constants::OneOf<constants::Space> space, Span<const double> coefficients,
            Span<const double> points, Span<double> field) const;
    void point_field(constants::OneOf<constants::Space> space, Span<const std::complex<double>> coefficients,
            Span<const double> points, Span<std::complex<double>> field) const;
    /// For each point, the lowest cell that holds it, to within 1e-9 of the cell's heights. `n_points` counts numbers:
    /// three for each point.
    List locate(Span<const double> points) const;
};

/// A basis for B of loops without divergence, and the data of a magnetostatic problem. n . B is given on S, and n x H
/// on the ports: the rest of the boundary. Each loop carries a unit of flux.
class Flux : public Handle<cotree_flux> {
public:
    Flux() noexcept {}
    explicit Flux(detail::Empty) noexcept {}
    /// Finds the loops of a geometry, whose cells are K. `gauging` is COTREE_FLUX_GAUGED or COTREE_FLUX_UNGAUGED.
    /// `options` may be null.
    explicit Flux(const Geometry &geometry, constants::OneOf<constants::Gauging> gauging,
            Optional<cotree_options> options = {});
    /// One of the counts from COTREE_FLUX_LOOPS to COTREE_FLUX_GLOBAL_LOOPS.
    int64_t statistic(constants::OneOf<constants::FluxStatistic> which) const;
    /// The edge of each full and half loop, which turns around it by the right-hand rule.
    List edges() const;
    /// Sets one of the data from COTREE_FLUX_PERMEABILITY to COTREE_FLUX_MAGNETOMOTIVE_FORCE; the others default to
    /// zero. A normal flux with a net flow that no port can take is COTREE_ERROR_INCOMPATIBLE.
    void set(constants::OneOf<constants::FluxData> which, Span<const double> values);
    /// One of the matrices from COTREE_FLUX_STIFFNESS to COTREE_FLUX_SECTIONS.
    Matrix matrix(constants::OneOf<constants::FluxMatrix> which) const;
    /// Writes the right-hand side, a number for each loop. J and K must conserve current to the tolerance. Where there
    /// are global loops, they need the magnetomotive force to be set, or else the call ends in COTREE_ERROR_TOO_FEW.
    void load(Span<double> load) const;
    /// From a solution, writes the flux through each face. It includes the given normal flux.
    void face_fluxes(Span<const double> coefficients, Span<double> fluxes) const;
    /// From a solution, writes B: a vector for each cell, in which it is constant.
    void cell_field(Span<const double> coefficients, Span<double> field) const;
    /// From a solution, writes B at `points`, each taken in the cell that cotree_geometry_locate gives.
    void point_field(Span<const double> coefficients, Span<const double> points, Span<double> field) const;
};

/// The ports of massive conductors in the A-chi formulation, where E = U c - i omega (A + G chi). The unknowns are A on
/// every edge, chi on every node, the voltages that are not given, by ascending port, and the currents of the network's
/// loops. The caller leaves out those that boundary conditions or a gauge fix, and chi in the air.
class Circuit : public Handle<cotree_circuit> {
public:
    Circuit() noexcept {}
    explicit Circuit(detail::Empty) noexcept {}
    /// Makes a port of each row of `cuts`, ports x edges, which are cuts inside the conductors. `conductivity` is
    /// sigma, edges x edges: symmetric, real or complex. Of the options, only the progress callback counts. `options`
    /// may be null.
    explicit Circuit(const Complex &mesh, const Matrix &cuts, const Matrix &conductivity,
            Optional<cotree_options> options = {});
    /// Makes a port a foil winding, whose voltage for a turn is a polynomial of this degree across the stack. `depths`
    /// has each node's place in the stack, in any unit in which the foils are evenly spaced; the conductivity must be
    /// zero in that direction. This appends `degree` ports, driven by a current of 0. The port itself then has the
    /// ampere-turns and the mean voltage of a turn, so that its incidence in a network is the number of turns.
    void add_foil(int64_t port, int64_t degree, Span<const double> depths);
    /// Drives a port by COTREE_DRIVE_VOLTAGE or COTREE_DRIVE_CURRENT, with this phasor.
    void set_drive(int64_t port, constants::OneOf<constants::Drive> drive, double real_part, double imaginary_part);
    /// Ties ports to an external circuit, in place of any earlier one. Its loops, one for each of `sources`, obey N U +
    /// Z J = E, and the ports carry N^T J besides any current that drives them. `incidence` is N: for each loop in
    /// turn, +1, -1 or 0 for each port, or its turns. `impedance` is Z, loops x loops and symmetric. `sources` is E. A
    /// port in a loop must not be driven by a voltage other than the default.
    void set_network_complex(const List &incidence, Span<const std::complex<double>> impedance,
            Span<const std::complex<double>> sources);
    /// COTREE_CIRCUIT_PORTS, COTREE_CIRCUIT_UNKNOWNS or COTREE_CIRCUIT_BORDER_ROWS.
    int64_t statistic(constants::OneOf<constants::CircuitStatistic> which) const;
    /// COTREE_CIRCUIT_EDGE_COUPLING, COTREE_CIRCUIT_NODE_COUPLING or COTREE_CIRCUIT_CONDUCTANCE; real if sigma is. They
    /// hold no frequency, and so serve direct current and time stepping too.
    Matrix matrix(constants::OneOf<constants::CircuitMatrix> which) const;
    /// From a voltage for each port, writes the sum of U c on each edge.
    void source_array(Span<const double> voltages, Span<double> array) const;
    void source_array(Span<const std::complex<double>> voltages, Span<std::complex<double>> array) const;
    /// The last rows of the symmetric system, complex and with a column for each unknown; its last columns are their
    /// transpose. The angular frequency `omega` is not 0. The caller's own block is C^T nu C + i omega [I G]^T sigma [I
    /// G].
    Matrix border(double omega) const;
    /// Writes the right-hand side that the drives give, a number for each unknown.
    void load_complex(double omega, Span<std::complex<double>> load) const;
    /// From a solution, with a number for each unknown, writes each port's voltage and the total current that the field
    /// sends through its cut.
    void read_ports_complex(double omega, Span<const std::complex<double>> solution,
            Span<std::complex<double>> voltages, Span<std::complex<double>> currents) const;
};

/// Writes a field h, with a value for each edge, whose curl C h is `current`, which has a value for each face. It
/// equals `wall_values` on the wall, and is zero on a tree. A current that has no such field is refused with its cause.
/// Flags are nonzero for yes. `excluded` flags the cells to leave out, or in 2-D the faces: the field is zero inside
/// them. `wall` has a flag for each edge, and `wall_values` a value, read on the wall. `excluded` may be null, `wall`
/// may be null and `wall_values` may be null, for zeros.
inline void find_source_field(const Complex &mesh, Span<const double> current, Span<double> field,
        Span<const int32_t> excluded = {}, Span<const int32_t> wall = {}, Span<const double> wall_values = {});
/// cotree_find_source_field for 64-bit integers.
inline void find_source_field_i64(const Complex &mesh, Span<const double> current, Span<double> field,
        Span<const int64_t> excluded = {}, Span<const int64_t> wall = {}, Span<const double> wall_values = {});
inline void find_source_field(const Complex &mesh, Span<const std::complex<double>> current,
        Span<std::complex<double>> field, Span<const int32_t> excluded = {}, Span<const int32_t> wall = {},
        Span<const std::complex<double>> wall_values = {});
/// cotree_find_source_field_complex for 64-bit integers.
inline void find_source_field_complex_i64(const Complex &mesh, Span<const std::complex<double>> current,
        Span<std::complex<double>> field, Span<const int64_t> excluded = {}, Span<const int64_t> wall = {},
        Span<const std::complex<double>> wall_values = {});
/// Writes the cuts as compressed rows, cuts x edges, and counts them and their entries. A cut is a field that has no
/// curl, is zero on the wall, and is no gradient; there is one for each hole. With `n_ptr` 0 the call only counts.
/// Flags are nonzero for yes. `excluded` flags the cells to leave out, such as conductors, or in 2-D the faces. `wall`
/// has a flag for each edge. With `coordinates`, x, y and z for each node in turn, a slit or another fault of the mesh
/// is refused as by cotree_complex_check; without them it counts as holes. `excluded` may be null, `wall` may be null
/// and `coordinates` may be null.
inline std::tuple<int64_t, int64_t> find_cuts(const Complex &mesh, Span<int32_t> ptr, Span<int32_t> idx,
        Span<double> val, Span<const int32_t> excluded = {}, Span<const int32_t> wall = {},
        Span<const double> coordinates = {});
inline std::tuple<int64_t, int64_t> find_cuts(const Complex &mesh, Span<int64_t> ptr, Span<int64_t> idx,
        Span<double> val, Span<const int64_t> excluded = {}, Span<const int64_t> wall = {},
        Span<const double> coordinates = {});
/// Makes K a = load regular in its own pattern, so that its solution is the whole potential, with the wall's values. K
/// is the curl-curl matrix on all edges, as compressed rows in a COTREE_STORAGE_ form, with any conductivity. A load
/// that has no solution is refused with its cause. `wall` and `conducting` have a flag for each edge, nonzero for yes,
/// and `wall_values` a value for each edge, read on the wall. Rows that the host has already fixed, by clearing them or
/// by a penalty, count as wall and keep their values. `wall` may be null, `wall_values` may be null and `conducting`
/// may be null.
inline void fix_system(const Complex &mesh, constants::OneOf<constants::Storage> storage, Span<const int32_t> ptr,
        Span<const int32_t> idx, Span<double> val, Span<double> load, Span<const int32_t> wall = {},
        Span<const double> wall_values = {}, Span<const int32_t> conducting = {});
inline void fix_system(const Complex &mesh, constants::OneOf<constants::Storage> storage, Span<const int64_t> ptr,
        Span<const int64_t> idx, Span<double> val, Span<double> load, Span<const int64_t> wall = {},
        Span<const double> wall_values = {}, Span<const int64_t> conducting = {});
inline void fix_system(const Complex &mesh, constants::OneOf<constants::Storage> storage, Span<const int32_t> ptr,
        Span<const int32_t> idx, Span<std::complex<double>> val, Span<std::complex<double>> load,
        Span<const int32_t> wall = {}, Span<const std::complex<double>> wall_values = {},
        Span<const int32_t> conducting = {});
inline void fix_system(const Complex &mesh, constants::OneOf<constants::Storage> storage, Span<const int64_t> ptr,
        Span<const int64_t> idx, Span<std::complex<double>> val, Span<std::complex<double>> load,
        Span<const int64_t> wall = {}, Span<const std::complex<double>> wall_values = {},
        Span<const int64_t> conducting = {});
/// Writes the load of a current through each face: for each edge, the integral of J times its function. Cells may have
/// any shape. The load has no divergence where the current has none. `coordinates` has x, y and z for each node in
/// turn.
inline void load_from_current(const Complex &mesh, Span<const double> coordinates, Span<const double> current,
        Span<double> load);
inline void load_from_current(const Complex &mesh, Span<const double> coordinates,
        Span<const std::complex<double>> current, Span<std::complex<double>> load);

inline void find_source_field(const Complex &mesh, Span<const double> current, Span<double> field,
        Span<const int32_t> excluded, Span<const int32_t> wall, Span<const double> wall_values)
{
    try {
        if (wall.data) detail::enough(wall.size, mesh.count(COTREE_EDGE), "wall");
        if (wall_values.data) detail::enough(wall_values.size, mesh.count(COTREE_EDGE), "wall_values");
        detail::enough(current.size, mesh.count(COTREE_FACE), "current");
        detail::enough(field.size, mesh.count(COTREE_EDGE), "field");
    } catch (const Error &refusal) {
        detail::share_refusal(mesh.get(), refusal);
    }
    cotree::check(cotree_find_source_field(mesh.get(), excluded.data, excluded.size, wall.data,
            detail::raw(wall_values.data), detail::raw(current.data), detail::raw(field.data)));
}

inline void find_source_field_i64(const Complex &mesh, Span<const double> current, Span<double> field,
        Span<const int64_t> excluded, Span<const int64_t> wall, Span<const double> wall_values)
{
    try {
        if (wall.data) detail::enough(wall.size, mesh.count(COTREE_EDGE), "wall");
        if (wall_values.data) detail::enough(wall_values.size, mesh.count(COTREE_EDGE), "wall_values");
        detail::enough(current.size, mesh.count(COTREE_FACE), "current");
        detail::enough(field.size, mesh.count(COTREE_EDGE), "field");
    } catch (const Error &refusal) {
        detail::share_refusal(mesh.get(), refusal);
    }
    cotree::check(cotree_find_source_field_i64(mesh.get(), excluded.data, excluded.size, wall.data,
            detail::raw(wall_values.data), detail::raw(current.data), detail::raw(field.data)));
}

inline void find_source_field(const Complex &mesh, Span<const std::complex<double>> current,
        Span<std::complex<double>> field, Span<const int32_t> excluded, Span<const int32_t> wall,
        Span<const std::complex<double>> wall_values)
{
    try {
        if (wall.data) detail::enough(wall.size, mesh.count(COTREE_EDGE), "wall");
        if (wall_values.data) detail::enough(wall_values.size, mesh.count(COTREE_EDGE), "wall_values");
        detail::enough(current.size, mesh.count(COTREE_FACE), "current");
        detail::enough(field.size, mesh.count(COTREE_EDGE), "field");
    } catch (const Error &refusal) {
        detail::share_refusal(mesh.get(), refusal);
    }
    cotree::check(cotree_find_source_field_complex(mesh.get(), excluded.data, excluded.size, wall.data,
            detail::raw(wall_values.data), detail::raw(current.data), detail::raw(field.data)));
}

inline void find_source_field_complex_i64(const Complex &mesh, Span<const std::complex<double>> current,
        Span<std::complex<double>> field, Span<const int64_t> excluded, Span<const int64_t> wall,
        Span<const std::complex<double>> wall_values)
{
    try {
        if (wall.data) detail::enough(wall.size, mesh.count(COTREE_EDGE), "wall");
        if (wall_values.data) detail::enough(wall_values.size, mesh.count(COTREE_EDGE), "wall_values");
        detail::enough(current.size, mesh.count(COTREE_FACE), "current");
        detail::enough(field.size, mesh.count(COTREE_EDGE), "field");
    } catch (const Error &refusal) {
        detail::share_refusal(mesh.get(), refusal);
    }
    cotree::check(cotree_find_source_field_complex_i64(mesh.get(), excluded.data, excluded.size, wall.data,
            detail::raw(wall_values.data), detail::raw(current.data), detail::raw(field.data)));
}

inline std::tuple<int64_t, int64_t> find_cuts(const Complex &mesh, Span<int32_t> ptr, Span<int32_t> idx,
        Span<double> val, Span<const int32_t> excluded, Span<const int32_t> wall, Span<const double> coordinates)
{
    try {
        if (wall.data) detail::enough(wall.size, mesh.count(COTREE_EDGE), "wall");
    } catch (const Error &refusal) {
        detail::share_refusal(mesh.get(), refusal);
    }
    int64_t n_cuts = 0;
    int64_t n_entries = 0;
    cotree::check(cotree_find_cuts(mesh.get(), excluded.data, excluded.size, wall.data, detail::raw(coordinates.data),
            coordinates.size, ptr.data, ptr.size, idx.data, idx.size, detail::raw(val.data), val.size, &n_cuts,
            &n_entries));
    return std::make_tuple(n_cuts, n_entries);
}

inline std::tuple<int64_t, int64_t> find_cuts(const Complex &mesh, Span<int64_t> ptr, Span<int64_t> idx,
        Span<double> val, Span<const int64_t> excluded, Span<const int64_t> wall, Span<const double> coordinates)
{
    try {
        if (wall.data) detail::enough(wall.size, mesh.count(COTREE_EDGE), "wall");
    } catch (const Error &refusal) {
        detail::share_refusal(mesh.get(), refusal);
    }
    int64_t n_cuts = 0;
    int64_t n_entries = 0;
    cotree::check(cotree_find_cuts_i64(mesh.get(), excluded.data, excluded.size, wall.data,
            detail::raw(coordinates.data), coordinates.size, ptr.data, ptr.size, idx.data, idx.size,
            detail::raw(val.data), val.size, &n_cuts, &n_entries));
    return std::make_tuple(n_cuts, n_entries);
}

inline void fix_system(const Complex &mesh, constants::OneOf<constants::Storage> storage, Span<const int32_t> ptr,
        Span<const int32_t> idx, Span<double> val, Span<double> load, Span<const int32_t> wall,
        Span<const double> wall_values, Span<const int32_t> conducting)
{
    try {
        detail::enough(ptr.size, detail::n_parts(storage.value) * mesh.count(COTREE_EDGE) + 1, "ptr");
        detail::enough(idx.size,
                int64_t(ptr.data[detail::n_parts(storage.value) * mesh.count(COTREE_EDGE)]) - ptr.data[0], "idx");
        detail::enough(val.size,
                int64_t(ptr.data[detail::n_parts(storage.value) * mesh.count(COTREE_EDGE)]) - ptr.data[0], "val");
        if (wall.data) detail::enough(wall.size, mesh.count(COTREE_EDGE), "wall");
        if (conducting.data) detail::enough(conducting.size, mesh.count(COTREE_EDGE), "conducting");
        if (wall_values.data) detail::enough(wall_values.size, detail::n_parts(storage.value) * mesh.count(COTREE_EDGE),
                "wall_values");
        detail::enough(load.size, detail::n_parts(storage.value) * mesh.count(COTREE_EDGE), "load");
    } catch (const Error &refusal) {
        detail::share_refusal(mesh.get(), refusal);
    }
    cotree::check(cotree_fix_system(mesh.get(), wall.data, detail::raw(wall_values.data), conducting.data,
            storage.value, ptr.data, idx.data, detail::raw(val.data), detail::raw(load.data)));
}

inline void fix_system(const Complex &mesh, constants::OneOf<constants::Storage> storage, Span<const int64_t> ptr,
        Span<const int64_t> idx, Span<double> val, Span<double> load, Span<const int64_t> wall,
        Span<const double> wall_values, Span<const int64_t> conducting)
{
    try {
        detail::enough(ptr.size, detail::n_parts(storage.value) * mesh.count(COTREE_EDGE) + 1, "ptr");
        detail::enough(idx.size,
                int64_t(ptr.data[detail::n_parts(storage.value) * mesh.count(COTREE_EDGE)]) - ptr.data[0], "idx");
        detail::enough(val.size,
                int64_t(ptr.data[detail::n_parts(storage.value) * mesh.count(COTREE_EDGE)]) - ptr.data[0], "val");
        if (wall.data) detail::enough(wall.size, mesh.count(COTREE_EDGE), "wall");
        if (conducting.data) detail::enough(conducting.size, mesh.count(COTREE_EDGE), "conducting");
        if (wall_values.data) detail::enough(wall_values.size, detail::n_parts(storage.value) * mesh.count(COTREE_EDGE),
                "wall_values");
        detail::enough(load.size, detail::n_parts(storage.value) * mesh.count(COTREE_EDGE), "load");
    } catch (const Error &refusal) {
        detail::share_refusal(mesh.get(), refusal);
    }
    cotree::check(cotree_fix_system_i64(mesh.get(), wall.data, detail::raw(wall_values.data), conducting.data,
            storage.value, ptr.data, idx.data, detail::raw(val.data), detail::raw(load.data)));
}

inline void fix_system(const Complex &mesh, constants::OneOf<constants::Storage> storage, Span<const int32_t> ptr,
        Span<const int32_t> idx, Span<std::complex<double>> val, Span<std::complex<double>> load,
        Span<const int32_t> wall, Span<const std::complex<double>> wall_values, Span<const int32_t> conducting)
{
    try {
        detail::enough(ptr.size, detail::n_parts(storage.value) * mesh.count(COTREE_EDGE) + 1, "ptr");
        detail::enough(idx.size,
                int64_t(ptr.data[detail::n_parts(storage.value) * mesh.count(COTREE_EDGE)]) - ptr.data[0], "idx");
        detail::enough(val.size,
                int64_t(ptr.data[detail::n_parts(storage.value) * mesh.count(COTREE_EDGE)]) - ptr.data[0], "val");
        if (wall.data) detail::enough(wall.size, mesh.count(COTREE_EDGE), "wall");
        if (conducting.data) detail::enough(conducting.size, mesh.count(COTREE_EDGE), "conducting");
        if (wall_values.data) detail::enough(wall_values.size, detail::n_parts(storage.value) * mesh.count(COTREE_EDGE),
                "wall_values");
        detail::enough(load.size, detail::n_parts(storage.value) * mesh.count(COTREE_EDGE), "load");
    } catch (const Error &refusal) {
        detail::share_refusal(mesh.get(), refusal);
    }
    cotree::check(cotree_fix_system_complex(mesh.get(), wall.data, detail::raw(wall_values.data), conducting.data,
            storage.value, ptr.data, idx.data, detail::raw(val.data), detail::raw(load.data)));
}

inline void fix_system(const Complex &mesh, constants::OneOf<constants::Storage> storage, Span<const int64_t> ptr,
        Span<const int64_t> idx, Span<std::complex<double>> val, Span<std::complex<double>> load,
        Span<const int64_t> wall, Span<const std::complex<double>> wall_values, Span<const int64_t> conducting)
{
    try {
        detail::enough(ptr.size, detail::n_parts(storage.value) * mesh.count(COTREE_EDGE) + 1, "ptr");
        detail::enough(idx.size,
                int64_t(ptr.data[detail::n_parts(storage.value) * mesh.count(COTREE_EDGE)]) - ptr.data[0], "idx");
        detail::enough(val.size,
                int64_t(ptr.data[detail::n_parts(storage.value) * mesh.count(COTREE_EDGE)]) - ptr.data[0], "val");
        if (wall.data) detail::enough(wall.size, mesh.count(COTREE_EDGE), "wall");
        if (conducting.data) detail::enough(conducting.size, mesh.count(COTREE_EDGE), "conducting");
        if (wall_values.data) detail::enough(wall_values.size, detail::n_parts(storage.value) * mesh.count(COTREE_EDGE),
                "wall_values");
        detail::enough(load.size, detail::n_parts(storage.value) * mesh.count(COTREE_EDGE), "load");
    } catch (const Error &refusal) {
        detail::share_refusal(mesh.get(), refusal);
    }
    cotree::check(cotree_fix_system_complex_i64(mesh.get(), wall.data, detail::raw(wall_values.data), conducting.data,
            storage.value, ptr.data, idx.data, detail::raw(val.data), detail::raw(load.data)));
}

inline void load_from_current(const Complex &mesh, Span<const double> coordinates, Span<const double> current,
        Span<double> load)
{
    cotree::check(cotree_load_from_current(mesh.get(), detail::raw(coordinates.data), coordinates.size,
            detail::raw(current.data), current.size, detail::raw(load.data), load.size));
}

inline void load_from_current(const Complex &mesh, Span<const double> coordinates,
        Span<const std::complex<double>> current, Span<std::complex<double>> load)
{
    cotree::check(cotree_load_from_current_complex(mesh.get(), detail::raw(coordinates.data), coordinates.size,
            detail::raw(current.data), current.size, detail::raw(load.data), load.size));
}

inline List::List(Span<const int32_t> items)
{
    cotree::check(cotree_list_new(items.data, items.size, detail::Out<cotree_list>(this)));
}

inline List::List(Span<const int64_t> items)
{
    cotree::check(cotree_list_new_i64(items.data, items.size, detail::Out<cotree_list>(this)));
}

inline int64_t List::length() const
{
    int64_t length = 0;
    cotree::check(cotree_list_length(get(), &length));
    return length;
}

inline void List::copy(Span<int32_t> items) const
{
    cotree::check(cotree_list_copy(get(), items.data, items.size));
}

inline void List::copy(Span<int64_t> items) const
{
    cotree::check(cotree_list_copy_i64(get(), items.data, items.size));
}

inline std::tuple<int64_t, int64_t, int64_t> Matrix::shape() const
{
    int64_t rows = 0;
    int64_t columns = 0;
    int64_t entries = 0;
    cotree::check(cotree_matrix_shape(get(), &rows, &columns, &entries));
    return std::make_tuple(rows, columns, entries);
}

inline int64_t Matrix::statistic(constants::OneOf<constants::MatrixStatistic> which) const
{
    int64_t value = 0;
    cotree::check(cotree_matrix_statistic(get(), which.value, &value));
    return value;
}

inline void Matrix::copy_csr(Span<int32_t> ptr, Span<int32_t> idx, Span<double> val) const
{
    detail::enough(ptr.size, std::get<0>(shape()) + 1, "ptr");
    detail::enough(idx.size, std::get<2>(shape()), "idx");
    detail::enough(val.size, std::get<2>(shape()), "val");
    cotree::check(cotree_matrix_copy_csr(get(), ptr.data, idx.data, detail::raw(val.data)));
}

inline void Matrix::copy_csr(Span<int64_t> ptr, Span<int64_t> idx, Span<double> val) const
{
    detail::enough(ptr.size, std::get<0>(shape()) + 1, "ptr");
    detail::enough(idx.size, std::get<2>(shape()), "idx");
    detail::enough(val.size, std::get<2>(shape()), "val");
    cotree::check(cotree_matrix_copy_csr_i64(get(), ptr.data, idx.data, detail::raw(val.data)));
}

inline void Matrix::copy_csr(Span<int32_t> ptr, Span<int32_t> idx, Span<std::complex<double>> val) const
{
    detail::enough(ptr.size, std::get<0>(shape()) + 1, "ptr");
    detail::enough(idx.size, std::get<2>(shape()), "idx");
    detail::enough(val.size, std::get<2>(shape()), "val");
    cotree::check(cotree_matrix_copy_csr_complex(get(), ptr.data, idx.data, detail::raw(val.data)));
}

inline void Matrix::copy_csr(Span<int64_t> ptr, Span<int64_t> idx, Span<std::complex<double>> val) const
{
    detail::enough(ptr.size, std::get<0>(shape()) + 1, "ptr");
    detail::enough(idx.size, std::get<2>(shape()), "idx");
    detail::enough(val.size, std::get<2>(shape()), "val");
    cotree::check(cotree_matrix_copy_csr_complex_i64(get(), ptr.data, idx.data, detail::raw(val.data)));
}

inline void Matrix::copy_coo(Span<int32_t> row, Span<int32_t> col, Span<double> val) const
{
    detail::enough(row.size, std::get<2>(shape()), "row");
    detail::enough(col.size, std::get<2>(shape()), "col");
    detail::enough(val.size, std::get<2>(shape()), "val");
    cotree::check(cotree_matrix_copy_coo(get(), row.data, col.data, detail::raw(val.data)));
}

inline void Matrix::copy_coo(Span<int64_t> row, Span<int64_t> col, Span<double> val) const
{
    detail::enough(row.size, std::get<2>(shape()), "row");
    detail::enough(col.size, std::get<2>(shape()), "col");
    detail::enough(val.size, std::get<2>(shape()), "val");
    cotree::check(cotree_matrix_copy_coo_i64(get(), row.data, col.data, detail::raw(val.data)));
}

inline void Matrix::copy_coo(Span<int32_t> row, Span<int32_t> col, Span<std::complex<double>> val) const
{
    detail::enough(row.size, std::get<2>(shape()), "row");
    detail::enough(col.size, std::get<2>(shape()), "col");
    detail::enough(val.size, std::get<2>(shape()), "val");
    cotree::check(cotree_matrix_copy_coo_complex(get(), row.data, col.data, detail::raw(val.data)));
}

inline void Matrix::copy_coo(Span<int64_t> row, Span<int64_t> col, Span<std::complex<double>> val) const
{
    detail::enough(row.size, std::get<2>(shape()), "row");
    detail::enough(col.size, std::get<2>(shape()), "col");
    detail::enough(val.size, std::get<2>(shape()), "val");
    cotree::check(cotree_matrix_copy_coo_complex_i64(get(), row.data, col.data, detail::raw(val.data)));
}

inline Matrix Matrix::from_csr(int32_t index_base, int64_t n_rows, int64_t n_columns,
        constants::OneOf<constants::Storage> storage, Span<const int32_t> ptr, Span<const int32_t> idx,
        Span<const double> val)
{
    if (n_rows > 0) detail::enough(ptr.size, int64_t(n_rows) + 1, "ptr");
    if (n_rows > 0) detail::enough(idx.size, int64_t(ptr.data[n_rows]) - ptr.data[0], "idx");
    if (n_rows > 0) detail::enough(val.size, int64_t(ptr.data[n_rows]) - ptr.data[0], "val");
    Matrix out{detail::Empty()};
    cotree::check(cotree_matrix_from_csr(index_base, n_rows, n_columns, storage.value, ptr.data, idx.data,
            detail::raw(val.data), detail::Out<cotree_matrix>(&out)));
    return out;
}

inline Matrix Matrix::from_csr(int32_t index_base, int64_t n_rows, int64_t n_columns,
        constants::OneOf<constants::Storage> storage, Span<const int64_t> ptr, Span<const int64_t> idx,
        Span<const double> val)
{
    if (n_rows > 0) detail::enough(ptr.size, int64_t(n_rows) + 1, "ptr");
    if (n_rows > 0) detail::enough(idx.size, int64_t(ptr.data[n_rows]) - ptr.data[0], "idx");
    if (n_rows > 0) detail::enough(val.size, int64_t(ptr.data[n_rows]) - ptr.data[0], "val");
    Matrix out{detail::Empty()};
    cotree::check(cotree_matrix_from_csr_i64(index_base, n_rows, n_columns, storage.value, ptr.data, idx.data,
            detail::raw(val.data), detail::Out<cotree_matrix>(&out)));
    return out;
}

inline Matrix Matrix::from_csr(int32_t index_base, int64_t n_rows, int64_t n_columns,
        constants::OneOf<constants::Storage> storage, Span<const int32_t> ptr, Span<const int32_t> idx,
        Span<const std::complex<double>> val)
{
    if (n_rows > 0) detail::enough(ptr.size, int64_t(n_rows) + 1, "ptr");
    if (n_rows > 0) detail::enough(idx.size, int64_t(ptr.data[n_rows]) - ptr.data[0], "idx");
    if (n_rows > 0) detail::enough(val.size, int64_t(ptr.data[n_rows]) - ptr.data[0], "val");
    Matrix out{detail::Empty()};
    cotree::check(cotree_matrix_from_csr_complex(index_base, n_rows, n_columns, storage.value, ptr.data, idx.data,
            detail::raw(val.data), detail::Out<cotree_matrix>(&out)));
    return out;
}

inline Matrix Matrix::from_csr(int32_t index_base, int64_t n_rows, int64_t n_columns,
        constants::OneOf<constants::Storage> storage, Span<const int64_t> ptr, Span<const int64_t> idx,
        Span<const std::complex<double>> val)
{
    if (n_rows > 0) detail::enough(ptr.size, int64_t(n_rows) + 1, "ptr");
    if (n_rows > 0) detail::enough(idx.size, int64_t(ptr.data[n_rows]) - ptr.data[0], "idx");
    if (n_rows > 0) detail::enough(val.size, int64_t(ptr.data[n_rows]) - ptr.data[0], "val");
    Matrix out{detail::Empty()};
    cotree::check(cotree_matrix_from_csr_complex_i64(index_base, n_rows, n_columns, storage.value, ptr.data, idx.data,
            detail::raw(val.data), detail::Out<cotree_matrix>(&out)));
    return out;
}

inline Matrix Matrix::from_coo(int32_t index_base, int64_t n_rows, int64_t n_columns,
        constants::OneOf<constants::Storage> storage, int64_t n_entries, Span<const int32_t> row,
        Span<const int32_t> col, Span<const double> val)
{
    detail::enough(row.size, n_entries, "row");
    detail::enough(col.size, n_entries, "col");
    detail::enough(val.size, n_entries, "val");
    Matrix out{detail::Empty()};
    cotree::check(cotree_matrix_from_coo(index_base, n_rows, n_columns, storage.value, n_entries, row.data, col.data,
            detail::raw(val.data), detail::Out<cotree_matrix>(&out)));
    return out;
}

inline Matrix Matrix::from_coo(int32_t index_base, int64_t n_rows, int64_t n_columns,
        constants::OneOf<constants::Storage> storage, int64_t n_entries, Span<const int64_t> row,
        Span<const int64_t> col, Span<const double> val)
{
    detail::enough(row.size, n_entries, "row");
    detail::enough(col.size, n_entries, "col");
    detail::enough(val.size, n_entries, "val");
    Matrix out{detail::Empty()};
    cotree::check(cotree_matrix_from_coo_i64(index_base, n_rows, n_columns, storage.value, n_entries, row.data,
            col.data, detail::raw(val.data), detail::Out<cotree_matrix>(&out)));
    return out;
}

inline Matrix Matrix::from_coo(int32_t index_base, int64_t n_rows, int64_t n_columns,
        constants::OneOf<constants::Storage> storage, int64_t n_entries, Span<const int32_t> row,
        Span<const int32_t> col, Span<const std::complex<double>> val)
{
    detail::enough(row.size, n_entries, "row");
    detail::enough(col.size, n_entries, "col");
    detail::enough(val.size, n_entries, "val");
    Matrix out{detail::Empty()};
    cotree::check(cotree_matrix_from_coo_complex(index_base, n_rows, n_columns, storage.value, n_entries, row.data,
            col.data, detail::raw(val.data), detail::Out<cotree_matrix>(&out)));
    return out;
}

inline Matrix Matrix::from_coo(int32_t index_base, int64_t n_rows, int64_t n_columns,
        constants::OneOf<constants::Storage> storage, int64_t n_entries, Span<const int64_t> row,
        Span<const int64_t> col, Span<const std::complex<double>> val)
{
    detail::enough(row.size, n_entries, "row");
    detail::enough(col.size, n_entries, "col");
    detail::enough(val.size, n_entries, "val");
    Matrix out{detail::Empty()};
    cotree::check(cotree_matrix_from_coo_complex_i64(index_base, n_rows, n_columns, storage.value, n_entries, row.data,
            col.data, detail::raw(val.data), detail::Out<cotree_matrix>(&out)));
    return out;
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
    cotree::check(cotree_complex_from_csr(index_base, n_nodes, n_edges, n_faces, n_cells, g_ptr.data, g_idx.data,
            g_val.data, c_ptr.data, c_idx.data, c_val.data, d_ptr.data, d_idx.data, d_val.data,
            detail::Out<cotree_complex>(&out)));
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
    cotree::check(cotree_complex_from_csr_i64(index_base, n_nodes, n_edges, n_faces, n_cells, g_ptr.data, g_idx.data,
            g_val.data, c_ptr.data, c_idx.data, c_val.data, d_ptr.data, d_idx.data, d_val.data,
            detail::Out<cotree_complex>(&out)));
    return out;
}

inline Complex Complex::from_matrices(const Matrix &g, const Matrix &c, Optional<cotree_matrix> d)
{
    Complex out{detail::Empty()};
    cotree::check(cotree_complex_from_matrices(g.get(), c.get(), d.get(), detail::Out<cotree_complex>(&out)));
    return out;
}

inline int64_t Complex::count(constants::OneOf<constants::Dimension> dimension) const
{
    int64_t count = 0;
    cotree::check(cotree_complex_count(get(), dimension.value, &count));
    return count;
}

inline int64_t Complex::statistic(constants::OneOf<constants::ComplexStatistic> which) const
{
    int64_t value = 0;
    cotree::check(cotree_complex_statistic(get(), which.value, &value));
    return value;
}

inline Matrix Complex::matrix(constants::OneOf<constants::ComplexMatrix> which) const
{
    Matrix out{detail::Empty()};
    cotree::check(cotree_complex_matrix(get(), which.value, detail::Out<cotree_matrix>(&out)));
    return out;
}

inline std::tuple<List, List> Complex::entity_nodes(constants::OneOf<constants::Dimension> dimension) const
{
    List starts{detail::Empty()};
    List nodes{detail::Empty()};
    cotree::check(cotree_complex_entity_nodes(get(), dimension.value, detail::Out<cotree_list>(&starts),
            detail::Out<cotree_list>(&nodes)));
    return std::make_tuple(std::move(starts), std::move(nodes));
}

inline std::tuple<List, List> Complex::find(constants::OneOf<constants::Dimension> dimension, int32_t nodes_each,
        const List &nodes) const
{
    List entities{detail::Empty()};
    List signs{detail::Empty()};
    cotree::check(cotree_complex_find(get(), dimension.value, nodes_each, nodes.get(),
            detail::Out<cotree_list>(&entities), detail::Out<cotree_list>(&signs)));
    return std::make_tuple(std::move(entities), std::move(signs));
}

inline Region::Region(const Complex &mesh, constants::OneOf<constants::Dimension> dimension,
        Span<const int32_t> entities)
{
    cotree::check(cotree_region_new(mesh.get(), dimension.value, entities.data, entities.size,
            detail::Out<cotree_region>(this)));
}

inline Region::Region(const Complex &mesh, constants::OneOf<constants::Dimension> dimension,
        Span<const int64_t> entities)
{
    cotree::check(cotree_region_new_i64(mesh.get(), dimension.value, entities.data, entities.size,
            detail::Out<cotree_region>(this)));
}

inline Region Region::whole(const Complex &mesh)
{
    Region out{detail::Empty()};
    cotree::check(cotree_region_whole(mesh.get(), detail::Out<cotree_region>(&out)));
    return out;
}

inline Region Region::boundary() const
{
    Region out{detail::Empty()};
    cotree::check(cotree_region_boundary(get(), detail::Out<cotree_region>(&out)));
    return out;
}

inline Region Region::complement() const
{
    Region out{detail::Empty()};
    cotree::check(cotree_region_complement(get(), detail::Out<cotree_region>(&out)));
    return out;
}

inline Region Region::intersection(const Region &second) const
{
    Region out{detail::Empty()};
    cotree::check(cotree_region_intersection(get(), second.get(), detail::Out<cotree_region>(&out)));
    return out;
}

inline Region Region::union_(const Region &second) const
{
    Region out{detail::Empty()};
    cotree::check(cotree_region_union(get(), second.get(), detail::Out<cotree_region>(&out)));
    return out;
}

inline Region Region::difference(const Region &second) const
{
    Region out{detail::Empty()};
    cotree::check(cotree_region_difference(get(), second.get(), detail::Out<cotree_region>(&out)));
    return out;
}

inline int64_t Region::component_count() const
{
    int64_t count = 0;
    cotree::check(cotree_region_component_count(get(), &count));
    return count;
}

inline Region Region::component(int64_t component) const
{
    Region out{detail::Empty()};
    cotree::check(cotree_region_component(get(), component, detail::Out<cotree_region>(&out)));
    return out;
}

inline int64_t Region::count(constants::OneOf<constants::Dimension> dimension) const
{
    int64_t count = 0;
    cotree::check(cotree_region_count(get(), dimension.value, &count));
    return count;
}

inline List Region::entities(constants::OneOf<constants::Dimension> dimension) const
{
    List out{detail::Empty()};
    cotree::check(cotree_region_entities(get(), dimension.value, detail::Out<cotree_list>(&out)));
    return out;
}

inline Options::Options()
{
    cotree::check(cotree_options_new(detail::Out<cotree_options>(this)));
}

inline void Options::set_domain(Optional<cotree_region> region)
{
    cotree::check(cotree_options_set_domain(get(), region.get()));
}

inline void Options::set_prescribed(Optional<cotree_region> region)
{
    cotree::check(cotree_options_set_prescribed(get(), region.get()));
}

inline void Options::add_periodic_nodes(const List &first, const List &second, int32_t sign)
{
    cotree::check(cotree_options_add_periodic_nodes(get(), first.get(), second.get(), sign));
}

inline void Options::add_periodic_edges(const List &first, const List &second, int32_t sign,
        Optional<cotree_list> directions)
{
    cotree::check(cotree_options_add_periodic_edges(get(), first.get(), second.get(), directions.get(), sign));
}

inline void Options::set_tree(constants::OneOf<constants::Strategy> strategy)
{
    cotree::check(cotree_options_set_tree(get(), strategy.value));
}

inline void Options::set_tree_edges(const List &edges)
{
    cotree::check(cotree_options_set_tree_edges(get(), edges.get()));
}

inline void Options::set_seed(int64_t seed)
{
    cotree::check(cotree_options_set_seed(get(), seed));
}

inline void Options::set_tolerance(double tolerance)
{
    cotree::check(cotree_options_set_tolerance(get(), tolerance));
}

inline void Options::set_remainder_limit(int64_t terms)
{
    cotree::check(cotree_options_set_remainder_limit(get(), terms));
}

inline void Options::set_threads(int32_t threads)
{
    cotree::check(cotree_options_set_threads(get(), threads));
}

inline void Options::set_progress(cotree_progress callback, void *context)
{
    cotree::check(cotree_options_set_progress(get(), callback, context));
}

inline Complex Complex::from_elements(int32_t index_base, int32_t n_nodes, int32_t n_elements,
        Span<const int32_t> kinds, Span<const int32_t> nodes)
{
    detail::enough(kinds.size, n_elements, "kinds");
    detail::enough(nodes.size, detail::corners(kinds.data, n_elements), "nodes");
    Complex out{detail::Empty()};
    cotree::check(cotree_complex_from_elements(index_base, n_nodes, n_elements, kinds.data, nodes.data,
            detail::Out<cotree_complex>(&out)));
    return out;
}

inline Complex Complex::from_elements(int32_t index_base, int64_t n_nodes, int64_t n_elements,
        Span<const int64_t> kinds, Span<const int64_t> nodes)
{
    detail::enough(kinds.size, n_elements, "kinds");
    detail::enough(nodes.size, detail::corners(kinds.data, n_elements), "nodes");
    Complex out{detail::Empty()};
    cotree::check(cotree_complex_from_elements_i64(index_base, n_nodes, n_elements, kinds.data, nodes.data,
            detail::Out<cotree_complex>(&out)));
    return out;
}

inline Complex Complex::from_elements_with_options(int32_t index_base, int32_t n_nodes, int32_t n_elements,
        Span<const int32_t> kinds, Span<const int32_t> nodes, Optional<cotree_options> options)
{
    detail::enough(kinds.size, n_elements, "kinds");
    detail::enough(nodes.size, detail::corners(kinds.data, n_elements), "nodes");
    Complex out{detail::Empty()};
    cotree::check(cotree_complex_from_elements_with_options(index_base, n_nodes, n_elements, kinds.data, nodes.data,
            options.get(), detail::Out<cotree_complex>(&out)));
    return out;
}

inline Complex Complex::from_elements_with_options(int32_t index_base, int64_t n_nodes, int64_t n_elements,
        Span<const int64_t> kinds, Span<const int64_t> nodes, Optional<cotree_options> options)
{
    detail::enough(kinds.size, n_elements, "kinds");
    detail::enough(nodes.size, detail::corners(kinds.data, n_elements), "nodes");
    Complex out{detail::Empty()};
    cotree::check(cotree_complex_from_elements_with_options_i64(index_base, n_nodes, n_elements, kinds.data, nodes.data,
            options.get(), detail::Out<cotree_complex>(&out)));
    return out;
}

inline Complex Complex::from_tables(int32_t index_base, int32_t n_nodes, int32_t n_edges,
        Span<const int32_t> edge_nodes, int32_t n_elements, int32_t edges_each, Span<const int32_t> element_edges)
{
    detail::enough(edge_nodes.size, 2 * int64_t(n_edges), "edge_nodes");
    detail::enough(element_edges.size, int64_t(edges_each) * n_elements, "element_edges");
    Complex out{detail::Empty()};
    cotree::check(cotree_complex_from_tables(index_base, n_nodes, n_edges, edge_nodes.data, n_elements, edges_each,
            element_edges.data, detail::Out<cotree_complex>(&out)));
    return out;
}

inline Complex Complex::from_tables(int32_t index_base, int64_t n_nodes, int64_t n_edges,
        Span<const int64_t> edge_nodes, int64_t n_elements, int64_t edges_each, Span<const int64_t> element_edges)
{
    detail::enough(edge_nodes.size, 2 * int64_t(n_edges), "edge_nodes");
    detail::enough(element_edges.size, int64_t(edges_each) * n_elements, "element_edges");
    Complex out{detail::Empty()};
    cotree::check(cotree_complex_from_tables_i64(index_base, n_nodes, n_edges, edge_nodes.data, n_elements, edges_each,
            element_edges.data, detail::Out<cotree_complex>(&out)));
    return out;
}

inline void Complex::check(Span<const double> coordinates, Optional<cotree_options> options) const
{
    cotree::check(cotree_complex_check(get(), detail::raw(coordinates.data), coordinates.size, options.get()));
}

inline List Complex::faults(Span<const double> coordinates, constants::OneOf<constants::Fault> which,
        Optional<cotree_options> options) const
{
    List out{detail::Empty()};
    cotree::check(cotree_complex_faults(get(), detail::raw(coordinates.data), coordinates.size, which.value,
            options.get(), detail::Out<cotree_list>(&out)));
    return out;
}

inline Complex Complex::distribute_with(Span<const int64_t> global_nodes, int32_t rank, int32_t n_ranks,
        cotree_collective callback, void *context) const
{
    Complex out{detail::Empty()};
    cotree::check(cotree_complex_distribute_with(get(), global_nodes.data, global_nodes.size, rank, n_ranks, callback,
            context, detail::Out<cotree_complex>(&out)));
    return out;
}

inline Complex Complex::from_rows_with(const Matrix &g, const Matrix &c, int64_t n_own_nodes, int32_t rank,
        int32_t n_ranks, cotree_collective callback, void *context, Optional<cotree_matrix> d)
{
    Complex out{detail::Empty()};
    cotree::check(cotree_complex_from_rows_with(g.get(), c.get(), d.get(), n_own_nodes, rank, n_ranks, callback,
            context, detail::Out<cotree_complex>(&out)));
    return out;
}

inline List Complex::owned(constants::OneOf<constants::Dimension> dimension) const
{
    List out{detail::Empty()};
    cotree::check(cotree_complex_owned(get(), dimension.value, detail::Out<cotree_list>(&out)));
    return out;
}

inline void Options::set_method(constants::OneOf<constants::Method> method)
{
    cotree::check(cotree_options_set_method(get(), method.value));
}

inline Source::Source(const Complex &mesh, Optional<cotree_options> options)
{
    cotree::check(cotree_source_new(mesh.get(), options.get(), detail::Out<cotree_source>(this)));
}

inline void Source::solve(Block<const double> current, Block<double> field) const
{
    int64_t n_rhs = -1;
    try {
        detail::same_columns(current.columns, n_rhs, "current");
        detail::same_columns(field.columns, n_rhs, "field");
    } catch (const Error &refusal) {
        detail::share_refusal(get(), refusal);
    }
    cotree::check(cotree_source_solve(get(), n_rhs, detail::raw(current.data), current.ld, detail::raw(field.data),
            field.ld));
}

inline void Source::solve(Block<const std::complex<double>> current, Block<std::complex<double>> field) const
{
    int64_t n_rhs = -1;
    try {
        detail::same_columns(current.columns, n_rhs, "current");
        detail::same_columns(field.columns, n_rhs, "field");
    } catch (const Error &refusal) {
        detail::share_refusal(get(), refusal);
    }
    cotree::check(cotree_source_solve_complex(get(), n_rhs, detail::raw(current.data), current.ld,
            detail::raw(field.data), field.ld));
}

inline void Source::solve_prescribed(Block<const double> current, Block<const double> values, Block<double> field) const
{
    int64_t n_rhs = -1;
    try {
        detail::same_columns(current.columns, n_rhs, "current");
        detail::same_columns(values.columns, n_rhs, "values");
        detail::same_columns(field.columns, n_rhs, "field");
    } catch (const Error &refusal) {
        detail::share_refusal(get(), refusal);
    }
    cotree::check(cotree_source_solve_prescribed(get(), n_rhs, detail::raw(current.data), current.ld,
            detail::raw(values.data), values.ld, detail::raw(field.data), field.ld));
}

inline void Source::solve_prescribed(Block<const std::complex<double>> current,
        Block<const std::complex<double>> values, Block<std::complex<double>> field) const
{
    int64_t n_rhs = -1;
    try {
        detail::same_columns(current.columns, n_rhs, "current");
        detail::same_columns(values.columns, n_rhs, "values");
        detail::same_columns(field.columns, n_rhs, "field");
    } catch (const Error &refusal) {
        detail::share_refusal(get(), refusal);
    }
    cotree::check(cotree_source_solve_prescribed_complex(get(), n_rhs, detail::raw(current.data), current.ld,
            detail::raw(values.data), values.ld, detail::raw(field.data), field.ld));
}

inline List Source::tree() const
{
    List out{detail::Empty()};
    cotree::check(cotree_source_tree(get(), detail::Out<cotree_list>(&out)));
    return out;
}

inline int64_t Source::statistic(constants::OneOf<constants::SourceStatistic> which) const
{
    int64_t value = 0;
    cotree::check(cotree_source_statistic(get(), which.value, &value));
    return value;
}

inline void Options::set_small_cuts(int32_t is_small)
{
    cotree::check(cotree_options_set_small_cuts(get(), is_small));
}

inline Cuts::Cuts(const Complex &mesh, Optional<cotree_options> options)
{
    cotree::check(cotree_cuts_new(mesh.get(), options.get(), detail::Out<cotree_cuts>(this)));
}

inline void Cuts::minimize()
{
    cotree::check(cotree_cuts_minimize(get()));
}

inline void Cuts::minimize_weighted(Span<const double> weights)
{
    cotree::check(cotree_cuts_minimize_weighted(get(), detail::raw(weights.data), weights.size));
}

inline Matrix Cuts::matrix() const
{
    Matrix out{detail::Empty()};
    cotree::check(cotree_cuts_matrix(get(), detail::Out<cotree_matrix>(&out)));
    return out;
}

inline Matrix Cuts::cycles() const
{
    Matrix out{detail::Empty()};
    cotree::check(cotree_cuts_cycles(get(), detail::Out<cotree_matrix>(&out)));
    return out;
}

inline int64_t Cuts::statistic(constants::OneOf<constants::CutsStatistic> which) const
{
    int64_t value = 0;
    cotree::check(cotree_cuts_statistic(get(), which.value, &value));
    return value;
}

inline int64_t Cuts::measure(int64_t cut, constants::OneOf<constants::Measure> which) const
{
    int64_t value = 0;
    cotree::check(cotree_cuts_measure(get(), cut, which.value, &value));
    return value;
}

inline void Cuts::transform(const Matrix &change)
{
    cotree::check(cotree_cuts_transform(get(), change.get()));
}

inline void Cuts::rebase(const Matrix &cycles)
{
    cotree::check(cotree_cuts_rebase(get(), cycles.get()));
}

inline void Cuts::minimize_peak()
{
    cotree::check(cotree_cuts_minimize_peak(get()));
}

inline Matrix Cuts::peak_loops() const
{
    Matrix out{detail::Empty()};
    cotree::check(cotree_cuts_peak_loops(get(), detail::Out<cotree_matrix>(&out)));
    return out;
}

inline Matrix Cuts::thin(int64_t cut, constants::OneOf<constants::Thin> which) const
{
    Matrix out{detail::Empty()};
    cotree::check(cotree_cuts_thin(get(), cut, which.value, detail::Out<cotree_matrix>(&out)));
    return out;
}

inline void Options::set_route(constants::OneOf<constants::Route> route)
{
    cotree::check(cotree_options_set_route(get(), route.value));
}

inline int32_t Cuts::route() const
{
    int32_t route = 0;
    cotree::check(cotree_cuts_route(get(), &route));
    return route;
}

inline Region Cuts::skeleton() const
{
    Region out{detail::Empty()};
    cotree::check(cotree_cuts_skeleton(get(), detail::Out<cotree_region>(&out)));
    return out;
}

inline std::tuple<List, List, List, List> Cuts::dual_faces(int64_t cut) const
{
    List edges{detail::Empty()};
    List faces{detail::Empty()};
    List cells{detail::Empty()};
    List weights{detail::Empty()};
    cotree::check(cotree_cuts_dual_faces(get(), cut, detail::Out<cotree_list>(&edges), detail::Out<cotree_list>(&faces),
            detail::Out<cotree_list>(&cells), detail::Out<cotree_list>(&weights)));
    return std::make_tuple(std::move(edges), std::move(faces), std::move(cells), std::move(weights));
}

inline Homology::Homology(const Complex &mesh, Optional<cotree_options> options)
{
    cotree::check(cotree_homology_new(mesh.get(), options.get(), detail::Out<cotree_homology>(this)));
}

inline int64_t Homology::betti(constants::OneOf<constants::Dimension> dimension) const
{
    int64_t betti = 0;
    cotree::check(cotree_homology_betti(get(), dimension.value, &betti));
    return betti;
}

inline List Homology::torsion(constants::OneOf<constants::Dimension> dimension) const
{
    List out{detail::Empty()};
    cotree::check(cotree_homology_torsion(get(), dimension.value, detail::Out<cotree_list>(&out)));
    return out;
}

inline Matrix Homology::generators(constants::OneOf<constants::Dimension> dimension,
        constants::OneOf<constants::Generators> which) const
{
    Matrix out{detail::Empty()};
    cotree::check(cotree_homology_generators(get(), dimension.value, which.value, detail::Out<cotree_matrix>(&out)));
    return out;
}

inline Conductors::Conductors(const Complex &mesh)
{
    cotree::check(cotree_conductors_new(mesh.get(), detail::Out<cotree_conductors>(this)));
}

inline void Conductors::add(const Region &region, constants::OneOf<constants::Role> role)
{
    cotree::check(cotree_conductors_add(get(), region.get(), role.value));
}

inline void Conductors::add_terminal(int64_t conductor, const Region &terminal)
{
    cotree::check(cotree_conductors_add_terminal(get(), conductor, terminal.get()));
}

inline void Conductors::add_loop(int64_t conductor, const List &edges, Optional<cotree_list> directions)
{
    cotree::check(cotree_conductors_add_loop(get(), conductor, edges.get(), directions.get()));
}

inline void Conductors::add_direction(int64_t conductor, Span<const double> point, Span<const double> direction,
        Span<const double> coordinates)
{
    cotree::check(cotree_conductors_add_direction(get(), conductor, detail::raw(point.data), point.size,
            detail::raw(direction.data), direction.size, detail::raw(coordinates.data), coordinates.size));
}

inline void Conductors::orient(int64_t cell, int32_t sign)
{
    cotree::check(cotree_conductors_orient(get(), cell, sign));
}

inline Ports::Ports(const Conductors &conductors, Optional<cotree_options> options)
{
    cotree::check(cotree_ports_new(conductors.get(), options.get(), detail::Out<cotree_ports>(this)));
}

inline Cuts Ports::air_cuts() const
{
    Cuts out{detail::Empty()};
    cotree::check(cotree_ports_air_cuts(get(), detail::Out<cotree_cuts>(&out)));
    return out;
}

inline Cuts Ports::inner_cuts() const
{
    Cuts out{detail::Empty()};
    cotree::check(cotree_ports_inner_cuts(get(), detail::Out<cotree_cuts>(&out)));
    return out;
}

inline Cuts Ports::conductor_cuts(int64_t conductor) const
{
    Cuts out{detail::Empty()};
    cotree::check(cotree_ports_conductor_cuts(get(), conductor, detail::Out<cotree_cuts>(&out)));
    return out;
}

inline List Ports::owners() const
{
    List out{detail::Empty()};
    cotree::check(cotree_ports_owners(get(), detail::Out<cotree_list>(&out)));
    return out;
}

inline List Ports::matches() const
{
    List out{detail::Empty()};
    cotree::check(cotree_ports_matches(get(), detail::Out<cotree_list>(&out)));
    return out;
}

inline Matrix Ports::currents() const
{
    Matrix out{detail::Empty()};
    cotree::check(cotree_ports_currents(get(), detail::Out<cotree_matrix>(&out)));
    return out;
}

inline int64_t Ports::statistic(constants::OneOf<constants::PortsStatistic> which) const
{
    int64_t value = 0;
    cotree::check(cotree_ports_statistic(get(), which.value, &value));
    return value;
}

inline void Options::set_repair_limit(double change)
{
    cotree::check(cotree_options_set_repair_limit(get(), change));
}

inline Currents::Currents(const Complex &mesh, Optional<cotree_region> conductor, Optional<cotree_region> terminals,
        Span<const double> weights, Optional<cotree_options> options)
{
    cotree::check(cotree_currents_new(mesh.get(), conductor.get(), terminals.get(), detail::raw(weights.data),
            weights.size, options.get(), detail::Out<cotree_currents>(this)));
}

inline void Currents::repair(Block<const double> current, Block<double> repaired, Span<double> changes) const
{
    int64_t n_rhs = -1;
    try {
        detail::same_columns(current.columns, n_rhs, "current");
        detail::same_columns(repaired.columns, n_rhs, "repaired");
    } catch (const Error &refusal) {
        detail::share_refusal(get(), refusal);
    }
    cotree::check(cotree_currents_repair(get(), n_rhs, detail::raw(current.data), current.ld,
            detail::raw(repaired.data), repaired.ld, detail::raw(changes.data), changes.size));
}

inline void Currents::repair(Block<const std::complex<double>> current, Block<std::complex<double>> repaired,
        Span<double> changes) const
{
    int64_t n_rhs = -1;
    try {
        detail::same_columns(current.columns, n_rhs, "current");
        detail::same_columns(repaired.columns, n_rhs, "repaired");
    } catch (const Error &refusal) {
        detail::share_refusal(get(), refusal);
    }
    cotree::check(cotree_currents_repair_complex(get(), n_rhs, detail::raw(current.data), current.ld,
            detail::raw(repaired.data), repaired.ld, detail::raw(changes.data), changes.size));
}

inline void Currents::coil(const Matrix &cuts, int64_t cut, double ampere_turns, Span<double> current) const
{
    cotree::check(cotree_currents_coil(get(), cuts.get(), cut, ampere_turns, detail::raw(current.data), current.size));
}

inline void Currents::stranded_coil(const Matrix &cuts, int64_t cut, double ampere_turns,
        Span<const double> coordinates, Span<double> current) const
{
    cotree::check(cotree_currents_stranded_coil(get(), cuts.get(), cut, ampere_turns, detail::raw(coordinates.data),
            coordinates.size, detail::raw(current.data), current.size));
}

inline void Currents::winding(double ampere_turns, Span<const double> coordinates, Span<double> current,
        Span<const double> point, Span<const double> direction) const
{
    cotree::check(cotree_currents_winding(get(), ampere_turns, detail::raw(coordinates.data), coordinates.size,
            detail::raw(point.data), point.size, detail::raw(direction.data), direction.size, detail::raw(current.data),
            current.size));
}

inline Sections::Sections(const Complex &mesh)
{
    cotree::check(cotree_sections_new(mesh.get(), detail::Out<cotree_sections>(this)));
}

inline void Sections::add_faces(const List &faces, Optional<cotree_list> directions)
{
    cotree::check(cotree_sections_add_faces(get(), faces.get(), directions.get()));
}

inline void Sections::add_curve(const List &edges, Optional<cotree_list> directions)
{
    cotree::check(cotree_sections_add_curve(get(), edges.get(), directions.get()));
}

inline Loops::Loops(const Sections &sections, Optional<cotree_region> confining, Optional<cotree_options> options)
{
    cotree::check(cotree_loops_new(sections.get(), confining.get(), options.get(), detail::Out<cotree_loops>(this)));
}

inline Matrix Loops::matrix() const
{
    Matrix out{detail::Empty()};
    cotree::check(cotree_loops_matrix(get(), detail::Out<cotree_matrix>(&out)));
    return out;
}

inline void Loops::solve(Block<const double> circulations, Block<double> field, Block<const double> values) const
{
    int64_t n_rhs = -1;
    detail::same_columns(circulations.columns, n_rhs, "circulations");
    if (values.data) detail::same_columns(values.columns, n_rhs, "values");
    detail::same_columns(field.columns, n_rhs, "field");
    cotree::check(cotree_loops_solve(get(), n_rhs, detail::raw(circulations.data), circulations.ld,
            detail::raw(values.data), values.ld, detail::raw(field.data), field.ld));
}

inline void Loops::solve(Block<const std::complex<double>> circulations, Block<std::complex<double>> field,
        Block<const std::complex<double>> values) const
{
    int64_t n_rhs = -1;
    detail::same_columns(circulations.columns, n_rhs, "circulations");
    if (values.data) detail::same_columns(values.columns, n_rhs, "values");
    detail::same_columns(field.columns, n_rhs, "field");
    cotree::check(cotree_loops_solve_complex(get(), n_rhs, detail::raw(circulations.data), circulations.ld,
            detail::raw(values.data), values.ld, detail::raw(field.data), field.ld));
}

inline List Loops::tree() const
{
    List out{detail::Empty()};
    cotree::check(cotree_loops_tree(get(), detail::Out<cotree_list>(&out)));
    return out;
}

inline int64_t Loops::statistic(constants::OneOf<constants::LoopsStatistic> which) const
{
    int64_t value = 0;
    cotree::check(cotree_loops_statistic(get(), which.value, &value));
    return value;
}

inline Tree::Tree(const Complex &mesh, Optional<cotree_options> options)
{
    cotree::check(cotree_tree_new(mesh.get(), options.get(), detail::Out<cotree_tree>(this)));
}

inline void Tree::add_region(const Region &region)
{
    cotree::check(cotree_tree_add_region(get(), region.get()));
}

inline List Tree::edges() const
{
    List out{detail::Empty()};
    cotree::check(cotree_tree_edges(get(), detail::Out<cotree_list>(&out)));
    return out;
}

inline List Tree::nearest_edges() const
{
    List out{detail::Empty()};
    cotree::check(cotree_tree_nearest_edges(get(), detail::Out<cotree_list>(&out)));
    return out;
}

inline List Tree::conflict() const
{
    List out{detail::Empty()};
    cotree::check(cotree_tree_conflict(get(), detail::Out<cotree_list>(&out)));
    return out;
}

inline void Options::set_conducting(Optional<cotree_region> region)
{
    cotree::check(cotree_options_set_conducting(get(), region.get()));
}

inline void Options::set_system(int64_t n_unknowns, Optional<cotree_list> edges, Optional<cotree_list> fixed)
{
    cotree::check(cotree_options_set_system(get(), n_unknowns, edges.get(), fixed.get()));
}

inline void Options::set_global_unknowns(Optional<cotree_list> numbers)
{
    cotree::check(cotree_options_set_global_unknowns(get(), numbers.get()));
}

inline void Options::set_fill_limit(int64_t entries)
{
    cotree::check(cotree_options_set_fill_limit(get(), entries));
}

inline Gauge::Gauge(const Complex &mesh, Optional<cotree_options> options)
{
    cotree::check(cotree_gauge_new(mesh.get(), options.get(), detail::Out<cotree_gauge>(this)));
}

inline List Gauge::cotree() const
{
    List out{detail::Empty()};
    cotree::check(cotree_gauge_cotree(get(), detail::Out<cotree_list>(&out)));
    return out;
}

inline List Gauge::tree() const
{
    List out{detail::Empty()};
    cotree::check(cotree_gauge_tree(get(), detail::Out<cotree_list>(&out)));
    return out;
}

inline List Gauge::permutation() const
{
    List out{detail::Empty()};
    cotree::check(cotree_gauge_permutation(get(), detail::Out<cotree_list>(&out)));
    return out;
}

inline List Gauge::extra_edges() const
{
    List out{detail::Empty()};
    cotree::check(cotree_gauge_extra_edges(get(), detail::Out<cotree_list>(&out)));
    return out;
}

inline Matrix Gauge::matrix(constants::OneOf<constants::GaugeMatrix> which) const
{
    Matrix out{detail::Empty()};
    cotree::check(cotree_gauge_matrix(get(), which.value, detail::Out<cotree_matrix>(&out)));
    return out;
}

inline int64_t Gauge::fill(constants::OneOf<constants::GaugeMatrix> which) const
{
    int64_t entries = 0;
    cotree::check(cotree_gauge_fill(get(), which.value, &entries));
    return entries;
}

inline int64_t Gauge::statistic(constants::OneOf<constants::GaugeStatistic> which) const
{
    int64_t value = 0;
    cotree::check(cotree_gauge_statistic(get(), which.value, &value));
    return value;
}

inline void Gauge::fix_system(constants::OneOf<constants::Storage> storage, Span<const int32_t> ptr,
        Span<const int32_t> idx, Span<double> val, Span<double> load, Span<const double> wall_values) const
{
    try {
        detail::enough(ptr.size, detail::n_parts(storage.value) * statistic(COTREE_GAUGE_SYSTEM_SIZE) + 1, "ptr");
        detail::enough(idx.size,
                int64_t(ptr.data[detail::n_parts(storage.value) * statistic(COTREE_GAUGE_SYSTEM_SIZE)]) - ptr.data[0],
                "idx");
        detail::enough(val.size,
                int64_t(ptr.data[detail::n_parts(storage.value) * statistic(COTREE_GAUGE_SYSTEM_SIZE)]) - ptr.data[0],
                "val");
    } catch (const Error &refusal) {
        detail::share_refusal(get(), refusal);
    }
    cotree::check(cotree_gauge_fix_system(get(), detail::raw(wall_values.data), wall_values.size, storage.value,
            ptr.data, idx.data, detail::raw(val.data), detail::raw(load.data), load.size));
}

inline void Gauge::fix_system(constants::OneOf<constants::Storage> storage, Span<const int64_t> ptr,
        Span<const int64_t> idx, Span<double> val, Span<double> load, Span<const double> wall_values) const
{
    try {
        detail::enough(ptr.size, detail::n_parts(storage.value) * statistic(COTREE_GAUGE_SYSTEM_SIZE) + 1, "ptr");
        detail::enough(idx.size,
                int64_t(ptr.data[detail::n_parts(storage.value) * statistic(COTREE_GAUGE_SYSTEM_SIZE)]) - ptr.data[0],
                "idx");
        detail::enough(val.size,
                int64_t(ptr.data[detail::n_parts(storage.value) * statistic(COTREE_GAUGE_SYSTEM_SIZE)]) - ptr.data[0],
                "val");
    } catch (const Error &refusal) {
        detail::share_refusal(get(), refusal);
    }
    cotree::check(cotree_gauge_fix_system_i64(get(), detail::raw(wall_values.data), wall_values.size, storage.value,
            ptr.data, idx.data, detail::raw(val.data), detail::raw(load.data), load.size));
}

inline void Gauge::fix_system(constants::OneOf<constants::Storage> storage, Span<const int32_t> ptr,
        Span<const int32_t> idx, Span<std::complex<double>> val, Span<std::complex<double>> load,
        Span<const std::complex<double>> wall_values) const
{
    try {
        detail::enough(ptr.size, detail::n_parts(storage.value) * statistic(COTREE_GAUGE_SYSTEM_SIZE) + 1, "ptr");
        detail::enough(idx.size,
                int64_t(ptr.data[detail::n_parts(storage.value) * statistic(COTREE_GAUGE_SYSTEM_SIZE)]) - ptr.data[0],
                "idx");
        detail::enough(val.size,
                int64_t(ptr.data[detail::n_parts(storage.value) * statistic(COTREE_GAUGE_SYSTEM_SIZE)]) - ptr.data[0],
                "val");
    } catch (const Error &refusal) {
        detail::share_refusal(get(), refusal);
    }
    cotree::check(cotree_gauge_fix_system_complex(get(), detail::raw(wall_values.data), wall_values.size, storage.value,
            ptr.data, idx.data, detail::raw(val.data), detail::raw(load.data), load.size));
}

inline void Gauge::fix_system(constants::OneOf<constants::Storage> storage, Span<const int64_t> ptr,
        Span<const int64_t> idx, Span<std::complex<double>> val, Span<std::complex<double>> load,
        Span<const std::complex<double>> wall_values) const
{
    try {
        detail::enough(ptr.size, detail::n_parts(storage.value) * statistic(COTREE_GAUGE_SYSTEM_SIZE) + 1, "ptr");
        detail::enough(idx.size,
                int64_t(ptr.data[detail::n_parts(storage.value) * statistic(COTREE_GAUGE_SYSTEM_SIZE)]) - ptr.data[0],
                "idx");
        detail::enough(val.size,
                int64_t(ptr.data[detail::n_parts(storage.value) * statistic(COTREE_GAUGE_SYSTEM_SIZE)]) - ptr.data[0],
                "val");
    } catch (const Error &refusal) {
        detail::share_refusal(get(), refusal);
    }
    cotree::check(cotree_gauge_fix_system_complex_i64(get(), detail::raw(wall_values.data), wall_values.size,
            storage.value, ptr.data, idx.data, detail::raw(val.data), detail::raw(load.data), load.size));
}

inline int64_t Gauge::reduce_system(constants::OneOf<constants::Storage> storage, Span<int32_t> ptr, Span<int32_t> idx,
        Span<double> val, Span<double> load, Span<double> potential, Span<const double> wall_values) const
{
    try {
        detail::enough(ptr.size, detail::n_parts(storage.value) * statistic(COTREE_GAUGE_SYSTEM_SIZE) + 1, "ptr");
        detail::enough(idx.size,
                int64_t(ptr.data[detail::n_parts(storage.value) * statistic(COTREE_GAUGE_SYSTEM_SIZE)]) - ptr.data[0],
                "idx");
        detail::enough(val.size,
                int64_t(ptr.data[detail::n_parts(storage.value) * statistic(COTREE_GAUGE_SYSTEM_SIZE)]) - ptr.data[0],
                "val");
    } catch (const Error &refusal) {
        detail::share_refusal(get(), refusal);
    }
    int64_t n_rows = 0;
    cotree::check(cotree_gauge_reduce_system(get(), detail::raw(wall_values.data), wall_values.size, storage.value,
            ptr.data, idx.data, detail::raw(val.data), detail::raw(load.data), load.size, detail::raw(potential.data),
            potential.size, &n_rows));
    return n_rows;
}

inline int64_t Gauge::reduce_system(constants::OneOf<constants::Storage> storage, Span<int64_t> ptr, Span<int64_t> idx,
        Span<double> val, Span<double> load, Span<double> potential, Span<const double> wall_values) const
{
    try {
        detail::enough(ptr.size, detail::n_parts(storage.value) * statistic(COTREE_GAUGE_SYSTEM_SIZE) + 1, "ptr");
        detail::enough(idx.size,
                int64_t(ptr.data[detail::n_parts(storage.value) * statistic(COTREE_GAUGE_SYSTEM_SIZE)]) - ptr.data[0],
                "idx");
        detail::enough(val.size,
                int64_t(ptr.data[detail::n_parts(storage.value) * statistic(COTREE_GAUGE_SYSTEM_SIZE)]) - ptr.data[0],
                "val");
    } catch (const Error &refusal) {
        detail::share_refusal(get(), refusal);
    }
    int64_t n_rows = 0;
    cotree::check(cotree_gauge_reduce_system_i64(get(), detail::raw(wall_values.data), wall_values.size, storage.value,
            ptr.data, idx.data, detail::raw(val.data), detail::raw(load.data), load.size, detail::raw(potential.data),
            potential.size, &n_rows));
    return n_rows;
}

inline int64_t Gauge::reduce_system(constants::OneOf<constants::Storage> storage, Span<int32_t> ptr, Span<int32_t> idx,
        Span<std::complex<double>> val, Span<std::complex<double>> load, Span<std::complex<double>> potential,
        Span<const std::complex<double>> wall_values) const
{
    try {
        detail::enough(ptr.size, detail::n_parts(storage.value) * statistic(COTREE_GAUGE_SYSTEM_SIZE) + 1, "ptr");
        detail::enough(idx.size,
                int64_t(ptr.data[detail::n_parts(storage.value) * statistic(COTREE_GAUGE_SYSTEM_SIZE)]) - ptr.data[0],
                "idx");
        detail::enough(val.size,
                int64_t(ptr.data[detail::n_parts(storage.value) * statistic(COTREE_GAUGE_SYSTEM_SIZE)]) - ptr.data[0],
                "val");
    } catch (const Error &refusal) {
        detail::share_refusal(get(), refusal);
    }
    int64_t n_rows = 0;
    cotree::check(cotree_gauge_reduce_system_complex(get(), detail::raw(wall_values.data), wall_values.size,
            storage.value, ptr.data, idx.data, detail::raw(val.data), detail::raw(load.data), load.size,
            detail::raw(potential.data), potential.size, &n_rows));
    return n_rows;
}

inline int64_t Gauge::reduce_system(constants::OneOf<constants::Storage> storage, Span<int64_t> ptr, Span<int64_t> idx,
        Span<std::complex<double>> val, Span<std::complex<double>> load, Span<std::complex<double>> potential,
        Span<const std::complex<double>> wall_values) const
{
    try {
        detail::enough(ptr.size, detail::n_parts(storage.value) * statistic(COTREE_GAUGE_SYSTEM_SIZE) + 1, "ptr");
        detail::enough(idx.size,
                int64_t(ptr.data[detail::n_parts(storage.value) * statistic(COTREE_GAUGE_SYSTEM_SIZE)]) - ptr.data[0],
                "idx");
        detail::enough(val.size,
                int64_t(ptr.data[detail::n_parts(storage.value) * statistic(COTREE_GAUGE_SYSTEM_SIZE)]) - ptr.data[0],
                "val");
    } catch (const Error &refusal) {
        detail::share_refusal(get(), refusal);
    }
    int64_t n_rows = 0;
    cotree::check(cotree_gauge_reduce_system_complex_i64(get(), detail::raw(wall_values.data), wall_values.size,
            storage.value, ptr.data, idx.data, detail::raw(val.data), detail::raw(load.data), load.size,
            detail::raw(potential.data), potential.size, &n_rows));
    return n_rows;
}

inline void Gauge::expand(constants::OneOf<constants::Storage> storage, Span<const double> solution,
        Span<double> potential) const
{
    cotree::check(cotree_gauge_expand(get(), storage.value, detail::raw(solution.data), solution.size,
            detail::raw(potential.data), potential.size));
}

inline void Gauge::expand(constants::OneOf<constants::Storage> storage, Span<const std::complex<double>> solution,
        Span<std::complex<double>> potential) const
{
    cotree::check(cotree_gauge_expand_complex(get(), storage.value, detail::raw(solution.data), solution.size,
            detail::raw(potential.data), potential.size));
}

inline void Gauge::apply(constants::OneOf<constants::GaugeMatrix> which, int32_t transposed, Block<const double> x,
        Block<double> y) const
{
    int64_t n_rhs = -1;
    detail::same_columns(x.columns, n_rhs, "x");
    detail::same_columns(y.columns, n_rhs, "y");
    cotree::check(cotree_gauge_apply(get(), which.value, transposed, n_rhs, detail::raw(x.data), x.ld,
            detail::raw(y.data), y.ld));
}

inline void Gauge::apply(constants::OneOf<constants::GaugeMatrix> which, int32_t transposed,
        Block<const std::complex<double>> x, Block<std::complex<double>> y) const
{
    int64_t n_rhs = -1;
    detail::same_columns(x.columns, n_rhs, "x");
    detail::same_columns(y.columns, n_rhs, "y");
    cotree::check(cotree_gauge_apply_complex(get(), which.value, transposed, n_rhs, detail::raw(x.data), x.ld,
            detail::raw(y.data), y.ld));
}

inline void Gauge::check_rhs(Block<const double> rhs) const
{
    int64_t n_rhs = -1;
    try {
        detail::same_columns(rhs.columns, n_rhs, "rhs");
    } catch (const Error &refusal) {
        detail::share_refusal(get(), refusal);
    }
    cotree::check(cotree_gauge_check_rhs(get(), n_rhs, detail::raw(rhs.data), rhs.ld));
}

inline void Gauge::check_rhs(Block<const std::complex<double>> rhs) const
{
    int64_t n_rhs = -1;
    try {
        detail::same_columns(rhs.columns, n_rhs, "rhs");
    } catch (const Error &refusal) {
        detail::share_refusal(get(), refusal);
    }
    cotree::check(cotree_gauge_check_rhs_complex(get(), n_rhs, detail::raw(rhs.data), rhs.ld));
}

inline void Gauge::repair_rhs(Block<const double> rhs, Block<double> repaired) const
{
    int64_t n_rhs = -1;
    try {
        detail::same_columns(rhs.columns, n_rhs, "rhs");
        detail::same_columns(repaired.columns, n_rhs, "repaired");
    } catch (const Error &refusal) {
        detail::share_refusal(get(), refusal);
    }
    cotree::check(cotree_gauge_repair_rhs(get(), n_rhs, detail::raw(rhs.data), rhs.ld, detail::raw(repaired.data),
            repaired.ld));
}

inline void Gauge::repair_rhs(Block<const std::complex<double>> rhs, Block<std::complex<double>> repaired) const
{
    int64_t n_rhs = -1;
    try {
        detail::same_columns(rhs.columns, n_rhs, "rhs");
        detail::same_columns(repaired.columns, n_rhs, "repaired");
    } catch (const Error &refusal) {
        detail::share_refusal(get(), refusal);
    }
    cotree::check(cotree_gauge_repair_rhs_complex(get(), n_rhs, detail::raw(rhs.data), rhs.ld,
            detail::raw(repaired.data), repaired.ld));
}

inline void Gauge::to_tree(Block<const double> potential, Block<double> gauged) const
{
    int64_t n_rhs = -1;
    detail::same_columns(potential.columns, n_rhs, "potential");
    detail::same_columns(gauged.columns, n_rhs, "gauged");
    cotree::check(cotree_gauge_to_tree(get(), n_rhs, detail::raw(potential.data), potential.ld,
            detail::raw(gauged.data), gauged.ld));
}

inline void Gauge::to_tree(Block<const std::complex<double>> potential, Block<std::complex<double>> gauged) const
{
    int64_t n_rhs = -1;
    detail::same_columns(potential.columns, n_rhs, "potential");
    detail::same_columns(gauged.columns, n_rhs, "gauged");
    cotree::check(cotree_gauge_to_tree_complex(get(), n_rhs, detail::raw(potential.data), potential.ld,
            detail::raw(gauged.data), gauged.ld));
}

inline void Gauge::to_coulomb(Block<const double> potential, Block<double> gauged) const
{
    int64_t n_rhs = -1;
    try {
        detail::same_columns(potential.columns, n_rhs, "potential");
        detail::same_columns(gauged.columns, n_rhs, "gauged");
    } catch (const Error &refusal) {
        detail::share_refusal(get(), refusal);
    }
    cotree::check(cotree_gauge_to_coulomb(get(), n_rhs, detail::raw(potential.data), potential.ld,
            detail::raw(gauged.data), gauged.ld));
}

inline void Gauge::to_coulomb(Block<const std::complex<double>> potential, Block<std::complex<double>> gauged) const
{
    int64_t n_rhs = -1;
    try {
        detail::same_columns(potential.columns, n_rhs, "potential");
        detail::same_columns(gauged.columns, n_rhs, "gauged");
    } catch (const Error &refusal) {
        detail::share_refusal(get(), refusal);
    }
    cotree::check(cotree_gauge_to_coulomb_complex(get(), n_rhs, detail::raw(potential.data), potential.ld,
            detail::raw(gauged.data), gauged.ld));
}

inline void Gauge::to_least_norm(const Matrix &mass, Block<const double> potential, Block<double> gauged,
        Block<const double> divergence) const
{
    int64_t n_rhs = -1;
    try {
        detail::same_columns(potential.columns, n_rhs, "potential");
        if (divergence.data) detail::same_columns(divergence.columns, n_rhs, "divergence");
        detail::same_columns(gauged.columns, n_rhs, "gauged");
    } catch (const Error &refusal) {
        detail::share_refusal(get(), refusal);
    }
    cotree::check(cotree_gauge_to_least_norm(get(), mass.get(), n_rhs, detail::raw(potential.data), potential.ld,
            detail::raw(divergence.data), divergence.ld, detail::raw(gauged.data), gauged.ld));
}

inline void Gauge::to_least_norm(const Matrix &mass, Block<const std::complex<double>> potential,
        Block<std::complex<double>> gauged, Block<const std::complex<double>> divergence) const
{
    int64_t n_rhs = -1;
    try {
        detail::same_columns(potential.columns, n_rhs, "potential");
        if (divergence.data) detail::same_columns(divergence.columns, n_rhs, "divergence");
        detail::same_columns(gauged.columns, n_rhs, "gauged");
    } catch (const Error &refusal) {
        detail::share_refusal(get(), refusal);
    }
    cotree::check(cotree_gauge_to_least_norm_complex(get(), mass.get(), n_rhs, detail::raw(potential.data),
            potential.ld, detail::raw(divergence.data), divergence.ld, detail::raw(gauged.data), gauged.ld));
}

inline void Gauge::interior_nodes(Span<double> mask) const
{
    cotree::check(cotree_gauge_interior_nodes(get(), detail::raw(mask.data), mask.size));
}

inline void Gauge::repair_weighted(double limit, Block<const double> rhs, Block<double> repaired,
        Optional<cotree_matrix> mass, Span<double> changes) const
{
    int64_t n_rhs = -1;
    try {
        detail::same_columns(rhs.columns, n_rhs, "rhs");
        detail::same_columns(repaired.columns, n_rhs, "repaired");
    } catch (const Error &refusal) {
        detail::share_refusal(get(), refusal);
    }
    cotree::check(cotree_gauge_repair_weighted(get(), mass.get(), limit, n_rhs, detail::raw(rhs.data), rhs.ld,
            detail::raw(repaired.data), repaired.ld, detail::raw(changes.data), changes.size));
}

inline void Gauge::repair_weighted(double limit, Block<const std::complex<double>> rhs,
        Block<std::complex<double>> repaired, Optional<cotree_matrix> mass, Span<double> changes) const
{
    int64_t n_rhs = -1;
    try {
        detail::same_columns(rhs.columns, n_rhs, "rhs");
        detail::same_columns(repaired.columns, n_rhs, "repaired");
    } catch (const Error &refusal) {
        detail::share_refusal(get(), refusal);
    }
    cotree::check(cotree_gauge_repair_weighted_complex(get(), mass.get(), limit, n_rhs, detail::raw(rhs.data), rhs.ld,
            detail::raw(repaired.data), repaired.ld, detail::raw(changes.data), changes.size));
}

inline std::tuple<Matrix, Matrix, Matrix> Gauge::split(double omega) const
{
    Matrix basis{detail::Empty()};
    Matrix conducting{detail::Empty()};
    Matrix rotational{detail::Empty()};
    cotree::check(cotree_gauge_split(get(), omega, detail::Out<cotree_matrix>(&basis),
            detail::Out<cotree_matrix>(&conducting), detail::Out<cotree_matrix>(&rotational)));
    return std::make_tuple(std::move(basis), std::move(conducting), std::move(rotational));
}

inline Matrix Cuts::harmonic(const Matrix &mass) const
{
    Matrix out{detail::Empty()};
    cotree::check(cotree_cuts_harmonic(get(), mass.get(), detail::Out<cotree_matrix>(&out)));
    return out;
}

inline Matrix Ports::dc_fields(const Matrix &mass, Span<const double> weights) const
{
    Matrix out{detail::Empty()};
    cotree::check(cotree_ports_dc_fields(get(), mass.get(), detail::raw(weights.data), weights.size,
            detail::Out<cotree_matrix>(&out)));
    return out;
}

inline void Options::set_elimination_order(const List &edges)
{
    cotree::check(cotree_options_set_elimination_order(get(), edges.get()));
}

inline List Gauge::elimination_order() const
{
    List out{detail::Empty()};
    cotree::check(cotree_gauge_elimination_order(get(), detail::Out<cotree_list>(&out)));
    return out;
}

inline std::tuple<List, List> Gauge::global_unknowns() const
{
    List numbers{detail::Empty()};
    List signs{detail::Empty()};
    cotree::check(cotree_gauge_global_unknowns(get(), detail::Out<cotree_list>(&numbers),
            detail::Out<cotree_list>(&signs)));
    return std::make_tuple(std::move(numbers), std::move(signs));
}

inline Reduction::Reduction(const Gauge &gauge, constants::OneOf<constants::Variant> variant,
        constants::OneOf<constants::Dimension> dimension, const Matrix &matrix)
{
    cotree::check(cotree_reduction_new(gauge.get(), variant.value, dimension.value, matrix.get(),
            detail::Out<cotree_reduction>(this)));
}

inline Reduction Reduction::from_callback(const Gauge &gauge, constants::OneOf<constants::Variant> variant,
        constants::OneOf<constants::Dimension> dimension, cotree_product callback, void *context)
{
    Reduction out{detail::Empty()};
    cotree::check(cotree_reduction_from_callback(gauge.get(), variant.value, dimension.value, callback, context,
            detail::Out<cotree_reduction>(&out)));
    return out;
}

inline Reduction Reduction::from_callback_complex(const Gauge &gauge, constants::OneOf<constants::Variant> variant,
        constants::OneOf<constants::Dimension> dimension, cotree_product callback, void *context)
{
    Reduction out{detail::Empty()};
    cotree::check(cotree_reduction_from_callback_complex(gauge.get(), variant.value, dimension.value, callback, context,
            detail::Out<cotree_reduction>(&out)));
    return out;
}

inline List Reduction::unknowns() const
{
    List out{detail::Empty()};
    cotree::check(cotree_reduction_unknowns(get(), detail::Out<cotree_list>(&out)));
    return out;
}

inline Matrix Reduction::assemble(constants::OneOf<constants::Storage> storage)
{
    Matrix out{detail::Empty()};
    cotree::check(cotree_reduction_assemble(get(), storage.value, detail::Out<cotree_matrix>(&out)));
    return out;
}

inline Matrix Reduction::basis(constants::OneOf<constants::ReductionMatrix> which) const
{
    Matrix out{detail::Empty()};
    cotree::check(cotree_reduction_basis(get(), which.value, detail::Out<cotree_matrix>(&out)));
    return out;
}

inline void Reduction::refresh(Span<const double> values, Span<double> reduced)
{
    cotree::check(cotree_reduction_refresh(get(), detail::raw(values.data), values.size, detail::raw(reduced.data),
            reduced.size));
}

inline void Reduction::refresh(Span<const std::complex<double>> values, Span<std::complex<double>> reduced)
{
    cotree::check(cotree_reduction_refresh_complex(get(), detail::raw(values.data), values.size,
            detail::raw(reduced.data), reduced.size));
}

inline Matrix Reduction::value_map() const
{
    Matrix out{detail::Empty()};
    cotree::check(cotree_reduction_value_map(get(), detail::Out<cotree_matrix>(&out)));
    return out;
}

inline std::tuple<double, int64_t> Reduction::condition(int64_t max_iterations) const
{
    double estimate = 0;
    int64_t iterations = 0;
    cotree::check(cotree_reduction_condition(get(), max_iterations, &estimate, &iterations));
    return std::make_tuple(estimate, iterations);
}

inline int64_t Reduction::statistic(constants::OneOf<constants::ReductionStatistic> which) const
{
    int64_t value = 0;
    cotree::check(cotree_reduction_statistic(get(), which.value, &value));
    return value;
}

inline void Reduction::restrict_(Block<const double> rhs, Block<double> reduced) const
{
    int64_t n_rhs = -1;
    try {
        detail::same_columns(rhs.columns, n_rhs, "rhs");
        detail::same_columns(reduced.columns, n_rhs, "reduced");
    } catch (const Error &refusal) {
        detail::share_refusal(get(), refusal);
    }
    cotree::check(cotree_reduction_restrict(get(), n_rhs, detail::raw(rhs.data), rhs.ld, detail::raw(reduced.data),
            reduced.ld));
}

inline void Reduction::restrict_(Block<const std::complex<double>> rhs, Block<std::complex<double>> reduced) const
{
    int64_t n_rhs = -1;
    try {
        detail::same_columns(rhs.columns, n_rhs, "rhs");
        detail::same_columns(reduced.columns, n_rhs, "reduced");
    } catch (const Error &refusal) {
        detail::share_refusal(get(), refusal);
    }
    cotree::check(cotree_reduction_restrict_complex(get(), n_rhs, detail::raw(rhs.data), rhs.ld,
            detail::raw(reduced.data), reduced.ld));
}

inline void Reduction::expand(Block<const double> reduced, Block<double> potential) const
{
    int64_t n_rhs = -1;
    detail::same_columns(reduced.columns, n_rhs, "reduced");
    detail::same_columns(potential.columns, n_rhs, "potential");
    cotree::check(cotree_reduction_expand(get(), n_rhs, detail::raw(reduced.data), reduced.ld,
            detail::raw(potential.data), potential.ld));
}

inline void Reduction::expand(Block<const std::complex<double>> reduced, Block<std::complex<double>> potential) const
{
    int64_t n_rhs = -1;
    detail::same_columns(reduced.columns, n_rhs, "reduced");
    detail::same_columns(potential.columns, n_rhs, "potential");
    cotree::check(cotree_reduction_expand_complex(get(), n_rhs, detail::raw(reduced.data), reduced.ld,
            detail::raw(potential.data), potential.ld));
}

inline void Reduction::apply(constants::OneOf<constants::ReductionMatrix> which, int32_t transposed,
        Block<const double> x, Block<double> y) const
{
    int64_t n_rhs = -1;
    detail::same_columns(x.columns, n_rhs, "x");
    detail::same_columns(y.columns, n_rhs, "y");
    cotree::check(cotree_reduction_apply(get(), which.value, transposed, n_rhs, detail::raw(x.data), x.ld,
            detail::raw(y.data), y.ld));
}

inline void Reduction::apply(constants::OneOf<constants::ReductionMatrix> which, int32_t transposed,
        Block<const std::complex<double>> x, Block<std::complex<double>> y) const
{
    int64_t n_rhs = -1;
    detail::same_columns(x.columns, n_rhs, "x");
    detail::same_columns(y.columns, n_rhs, "y");
    cotree::check(cotree_reduction_apply_complex(get(), which.value, transposed, n_rhs, detail::raw(x.data), x.ld,
            detail::raw(y.data), y.ld));
}

inline int64_t Gauge::reduce_csr(constants::OneOf<constants::Storage> storage, Span<int32_t> ptr, Span<int32_t> idx,
        Span<double> val) const
{
    try {
        detail::enough(ptr.size, statistic(COTREE_GAUGE_SYSTEM_SIZE) + 1, "ptr");
        detail::enough(idx.size, int64_t(ptr.data[statistic(COTREE_GAUGE_SYSTEM_SIZE)]) - ptr.data[0], "idx");
        detail::enough(val.size, int64_t(ptr.data[statistic(COTREE_GAUGE_SYSTEM_SIZE)]) - ptr.data[0], "val");
    } catch (const Error &refusal) {
        detail::share_refusal(get(), refusal);
    }
    int64_t n_rows = 0;
    cotree::check(cotree_gauge_reduce_csr(get(), storage.value, ptr.data, idx.data, detail::raw(val.data), &n_rows));
    return n_rows;
}

inline int64_t Gauge::reduce_csr(constants::OneOf<constants::Storage> storage, Span<int64_t> ptr, Span<int64_t> idx,
        Span<double> val) const
{
    try {
        detail::enough(ptr.size, statistic(COTREE_GAUGE_SYSTEM_SIZE) + 1, "ptr");
        detail::enough(idx.size, int64_t(ptr.data[statistic(COTREE_GAUGE_SYSTEM_SIZE)]) - ptr.data[0], "idx");
        detail::enough(val.size, int64_t(ptr.data[statistic(COTREE_GAUGE_SYSTEM_SIZE)]) - ptr.data[0], "val");
    } catch (const Error &refusal) {
        detail::share_refusal(get(), refusal);
    }
    int64_t n_rows = 0;
    cotree::check(cotree_gauge_reduce_csr_i64(get(), storage.value, ptr.data, idx.data, detail::raw(val.data),
            &n_rows));
    return n_rows;
}

inline int64_t Gauge::reduce_csr(constants::OneOf<constants::Storage> storage, Span<int32_t> ptr, Span<int32_t> idx,
        Span<std::complex<double>> val) const
{
    try {
        detail::enough(ptr.size, statistic(COTREE_GAUGE_SYSTEM_SIZE) + 1, "ptr");
        detail::enough(idx.size, int64_t(ptr.data[statistic(COTREE_GAUGE_SYSTEM_SIZE)]) - ptr.data[0], "idx");
        detail::enough(val.size, int64_t(ptr.data[statistic(COTREE_GAUGE_SYSTEM_SIZE)]) - ptr.data[0], "val");
    } catch (const Error &refusal) {
        detail::share_refusal(get(), refusal);
    }
    int64_t n_rows = 0;
    cotree::check(cotree_gauge_reduce_csr_complex(get(), storage.value, ptr.data, idx.data, detail::raw(val.data),
            &n_rows));
    return n_rows;
}

inline int64_t Gauge::reduce_csr(constants::OneOf<constants::Storage> storage, Span<int64_t> ptr, Span<int64_t> idx,
        Span<std::complex<double>> val) const
{
    try {
        detail::enough(ptr.size, statistic(COTREE_GAUGE_SYSTEM_SIZE) + 1, "ptr");
        detail::enough(idx.size, int64_t(ptr.data[statistic(COTREE_GAUGE_SYSTEM_SIZE)]) - ptr.data[0], "idx");
        detail::enough(val.size, int64_t(ptr.data[statistic(COTREE_GAUGE_SYSTEM_SIZE)]) - ptr.data[0], "val");
    } catch (const Error &refusal) {
        detail::share_refusal(get(), refusal);
    }
    int64_t n_rows = 0;
    cotree::check(cotree_gauge_reduce_csr_complex_i64(get(), storage.value, ptr.data, idx.data, detail::raw(val.data),
            &n_rows));
    return n_rows;
}

inline std::tuple<int64_t, int64_t> Gauge::reduce_coo(constants::OneOf<constants::Storage> storage, int64_t n_entries,
        Span<int32_t> row, Span<int32_t> col, Span<double> val) const
{
    try {
        detail::enough(row.size, n_entries, "row");
        detail::enough(col.size, n_entries, "col");
        detail::enough(val.size, n_entries, "val");
    } catch (const Error &refusal) {
        detail::share_refusal(get(), refusal);
    }
    int64_t n_rows = 0;
    int64_t n_kept = 0;
    cotree::check(cotree_gauge_reduce_coo(get(), storage.value, n_entries, row.data, col.data, detail::raw(val.data),
            &n_rows, &n_kept));
    return std::make_tuple(n_rows, n_kept);
}

inline std::tuple<int64_t, int64_t> Gauge::reduce_coo(constants::OneOf<constants::Storage> storage, int64_t n_entries,
        Span<int64_t> row, Span<int64_t> col, Span<double> val) const
{
    try {
        detail::enough(row.size, n_entries, "row");
        detail::enough(col.size, n_entries, "col");
        detail::enough(val.size, n_entries, "val");
    } catch (const Error &refusal) {
        detail::share_refusal(get(), refusal);
    }
    int64_t n_rows = 0;
    int64_t n_kept = 0;
    cotree::check(cotree_gauge_reduce_coo_i64(get(), storage.value, n_entries, row.data, col.data,
            detail::raw(val.data), &n_rows, &n_kept));
    return std::make_tuple(n_rows, n_kept);
}

inline std::tuple<int64_t, int64_t> Gauge::reduce_coo(constants::OneOf<constants::Storage> storage, int64_t n_entries,
        Span<int32_t> row, Span<int32_t> col, Span<std::complex<double>> val) const
{
    try {
        detail::enough(row.size, n_entries, "row");
        detail::enough(col.size, n_entries, "col");
        detail::enough(val.size, n_entries, "val");
    } catch (const Error &refusal) {
        detail::share_refusal(get(), refusal);
    }
    int64_t n_rows = 0;
    int64_t n_kept = 0;
    cotree::check(cotree_gauge_reduce_coo_complex(get(), storage.value, n_entries, row.data, col.data,
            detail::raw(val.data), &n_rows, &n_kept));
    return std::make_tuple(n_rows, n_kept);
}

inline std::tuple<int64_t, int64_t> Gauge::reduce_coo(constants::OneOf<constants::Storage> storage, int64_t n_entries,
        Span<int64_t> row, Span<int64_t> col, Span<std::complex<double>> val) const
{
    try {
        detail::enough(row.size, n_entries, "row");
        detail::enough(col.size, n_entries, "col");
        detail::enough(val.size, n_entries, "val");
    } catch (const Error &refusal) {
        detail::share_refusal(get(), refusal);
    }
    int64_t n_rows = 0;
    int64_t n_kept = 0;
    cotree::check(cotree_gauge_reduce_coo_complex_i64(get(), storage.value, n_entries, row.data, col.data,
            detail::raw(val.data), &n_rows, &n_kept));
    return std::make_tuple(n_rows, n_kept);
}

inline void Gauge::fix_csr(constants::OneOf<constants::Storage> storage, Span<const int32_t> ptr,
        Span<const int32_t> idx, Span<double> val) const
{
    try {
        detail::enough(ptr.size, statistic(COTREE_GAUGE_SYSTEM_SIZE) + 1, "ptr");
        detail::enough(idx.size, int64_t(ptr.data[statistic(COTREE_GAUGE_SYSTEM_SIZE)]) - ptr.data[0], "idx");
        detail::enough(val.size, int64_t(ptr.data[statistic(COTREE_GAUGE_SYSTEM_SIZE)]) - ptr.data[0], "val");
    } catch (const Error &refusal) {
        detail::share_refusal(get(), refusal);
    }
    cotree::check(cotree_gauge_fix_csr(get(), storage.value, ptr.data, idx.data, detail::raw(val.data)));
}

inline void Gauge::fix_csr(constants::OneOf<constants::Storage> storage, Span<const int64_t> ptr,
        Span<const int64_t> idx, Span<double> val) const
{
    try {
        detail::enough(ptr.size, statistic(COTREE_GAUGE_SYSTEM_SIZE) + 1, "ptr");
        detail::enough(idx.size, int64_t(ptr.data[statistic(COTREE_GAUGE_SYSTEM_SIZE)]) - ptr.data[0], "idx");
        detail::enough(val.size, int64_t(ptr.data[statistic(COTREE_GAUGE_SYSTEM_SIZE)]) - ptr.data[0], "val");
    } catch (const Error &refusal) {
        detail::share_refusal(get(), refusal);
    }
    cotree::check(cotree_gauge_fix_csr_i64(get(), storage.value, ptr.data, idx.data, detail::raw(val.data)));
}

inline void Gauge::fix_csr(constants::OneOf<constants::Storage> storage, Span<const int32_t> ptr,
        Span<const int32_t> idx, Span<std::complex<double>> val) const
{
    try {
        detail::enough(ptr.size, statistic(COTREE_GAUGE_SYSTEM_SIZE) + 1, "ptr");
        detail::enough(idx.size, int64_t(ptr.data[statistic(COTREE_GAUGE_SYSTEM_SIZE)]) - ptr.data[0], "idx");
        detail::enough(val.size, int64_t(ptr.data[statistic(COTREE_GAUGE_SYSTEM_SIZE)]) - ptr.data[0], "val");
    } catch (const Error &refusal) {
        detail::share_refusal(get(), refusal);
    }
    cotree::check(cotree_gauge_fix_csr_complex(get(), storage.value, ptr.data, idx.data, detail::raw(val.data)));
}

inline void Gauge::fix_csr(constants::OneOf<constants::Storage> storage, Span<const int64_t> ptr,
        Span<const int64_t> idx, Span<std::complex<double>> val) const
{
    try {
        detail::enough(ptr.size, statistic(COTREE_GAUGE_SYSTEM_SIZE) + 1, "ptr");
        detail::enough(idx.size, int64_t(ptr.data[statistic(COTREE_GAUGE_SYSTEM_SIZE)]) - ptr.data[0], "idx");
        detail::enough(val.size, int64_t(ptr.data[statistic(COTREE_GAUGE_SYSTEM_SIZE)]) - ptr.data[0], "val");
    } catch (const Error &refusal) {
        detail::share_refusal(get(), refusal);
    }
    cotree::check(cotree_gauge_fix_csr_complex_i64(get(), storage.value, ptr.data, idx.data, detail::raw(val.data)));
}

inline Geometry::Geometry(const Complex &mesh, Span<const double> coordinates, Optional<cotree_options> options)
{
    cotree::check(cotree_geometry_new(mesh.get(), detail::raw(coordinates.data), coordinates.size, options.get(),
            detail::Out<cotree_geometry>(this)));
}

inline void Geometry::volumes(Span<double> volumes) const
{
    cotree::check(cotree_geometry_volumes(get(), detail::raw(volumes.data), volumes.size));
}

inline Matrix Geometry::matrix(constants::OneOf<constants::Space> space, Span<const double> weights) const
{
    Matrix out{detail::Empty()};
    cotree::check(cotree_geometry_matrix(get(), space.value, detail::raw(weights.data), weights.size,
            detail::Out<cotree_matrix>(&out)));
    return out;
}

inline void Geometry::load(constants::OneOf<constants::Space> space, Span<const double> field, Span<double> load) const
{
    cotree::check(cotree_geometry_load(get(), space.value, detail::raw(field.data), field.size, detail::raw(load.data),
            load.size));
}

inline void Geometry::cell_field(constants::OneOf<constants::Space> space, Span<const double> coefficients,
        Span<double> field) const
{
    cotree::check(cotree_geometry_cell_field(get(), space.value, detail::raw(coefficients.data), coefficients.size,
            detail::raw(field.data), field.size));
}

inline void Geometry::cell_field(constants::OneOf<constants::Space> space,
        Span<const std::complex<double>> coefficients, Span<std::complex<double>> field) const
{
    cotree::check(cotree_geometry_cell_field_complex(get(), space.value, detail::raw(coefficients.data),
            coefficients.size, detail::raw(field.data), field.size));
}

inline void Geometry::point_field(constants::OneOf<constants::Space> space, Span<const double> coefficients,
        Span<const double> points, Span<double> field) const
{
    cotree::check(cotree_geometry_point_field(get(), space.value, detail::raw(coefficients.data), coefficients.size,
            detail::raw(points.data), points.size, detail::raw(field.data), field.size));
}

inline void Geometry::point_field(constants::OneOf<constants::Space> space,
        Span<const std::complex<double>> coefficients, Span<const double> points,
        Span<std::complex<double>> field) const
{
    cotree::check(cotree_geometry_point_field_complex(get(), space.value, detail::raw(coefficients.data),
            coefficients.size, detail::raw(points.data), points.size, detail::raw(field.data), field.size));
}

inline List Geometry::locate(Span<const double> points) const
{
    List out{detail::Empty()};
    cotree::check(cotree_geometry_locate(get(), detail::raw(points.data), points.size, detail::Out<cotree_list>(&out)));
    return out;
}

inline Flux::Flux(const Geometry &geometry, constants::OneOf<constants::Gauging> gauging,
        Optional<cotree_options> options)
{
    cotree::check(cotree_flux_new(geometry.get(), gauging.value, options.get(), detail::Out<cotree_flux>(this)));
}

inline int64_t Flux::statistic(constants::OneOf<constants::FluxStatistic> which) const
{
    int64_t value = 0;
    cotree::check(cotree_flux_statistic(get(), which.value, &value));
    return value;
}

inline List Flux::edges() const
{
    List out{detail::Empty()};
    cotree::check(cotree_flux_edges(get(), detail::Out<cotree_list>(&out)));
    return out;
}

inline void Flux::set(constants::OneOf<constants::FluxData> which, Span<const double> values)
{
    cotree::check(cotree_flux_set(get(), which.value, detail::raw(values.data), values.size));
}

inline Matrix Flux::matrix(constants::OneOf<constants::FluxMatrix> which) const
{
    Matrix out{detail::Empty()};
    cotree::check(cotree_flux_matrix(get(), which.value, detail::Out<cotree_matrix>(&out)));
    return out;
}

inline void Flux::load(Span<double> load) const
{
    cotree::check(cotree_flux_load(get(), detail::raw(load.data), load.size));
}

inline void Flux::face_fluxes(Span<const double> coefficients, Span<double> fluxes) const
{
    cotree::check(cotree_flux_face_fluxes(get(), detail::raw(coefficients.data), coefficients.size,
            detail::raw(fluxes.data), fluxes.size));
}

inline void Flux::cell_field(Span<const double> coefficients, Span<double> field) const
{
    cotree::check(cotree_flux_cell_field(get(), detail::raw(coefficients.data), coefficients.size,
            detail::raw(field.data), field.size));
}

inline void Flux::point_field(Span<const double> coefficients, Span<const double> points, Span<double> field) const
{
    cotree::check(cotree_flux_point_field(get(), detail::raw(coefficients.data), coefficients.size,
            detail::raw(points.data), points.size, detail::raw(field.data), field.size));
}

inline Circuit::Circuit(const Complex &mesh, const Matrix &cuts, const Matrix &conductivity,
        Optional<cotree_options> options)
{
    cotree::check(cotree_circuit_new(mesh.get(), cuts.get(), conductivity.get(), options.get(),
            detail::Out<cotree_circuit>(this)));
}

inline void Circuit::add_foil(int64_t port, int64_t degree, Span<const double> depths)
{
    cotree::check(cotree_circuit_add_foil(get(), port, degree, detail::raw(depths.data), depths.size));
}

inline void Circuit::set_drive(int64_t port, constants::OneOf<constants::Drive> drive, double real_part,
        double imaginary_part)
{
    cotree::check(cotree_circuit_set_drive(get(), port, drive.value, real_part, imaginary_part));
}

inline void Circuit::set_network_complex(const List &incidence, Span<const std::complex<double>> impedance,
        Span<const std::complex<double>> sources)
{
    cotree::check(cotree_circuit_set_network_complex(get(), incidence.get(), detail::raw(impedance.data),
            impedance.size, detail::raw(sources.data), sources.size));
}

inline int64_t Circuit::statistic(constants::OneOf<constants::CircuitStatistic> which) const
{
    int64_t value = 0;
    cotree::check(cotree_circuit_statistic(get(), which.value, &value));
    return value;
}

inline Matrix Circuit::matrix(constants::OneOf<constants::CircuitMatrix> which) const
{
    Matrix out{detail::Empty()};
    cotree::check(cotree_circuit_matrix(get(), which.value, detail::Out<cotree_matrix>(&out)));
    return out;
}

inline void Circuit::source_array(Span<const double> voltages, Span<double> array) const
{
    cotree::check(cotree_circuit_source_array(get(), detail::raw(voltages.data), voltages.size, detail::raw(array.data),
            array.size));
}

inline void Circuit::source_array(Span<const std::complex<double>> voltages, Span<std::complex<double>> array) const
{
    cotree::check(cotree_circuit_source_array_complex(get(), detail::raw(voltages.data), voltages.size,
            detail::raw(array.data), array.size));
}

inline Matrix Circuit::border(double omega) const
{
    Matrix out{detail::Empty()};
    cotree::check(cotree_circuit_border(get(), omega, detail::Out<cotree_matrix>(&out)));
    return out;
}

inline void Circuit::load_complex(double omega, Span<std::complex<double>> load) const
{
    cotree::check(cotree_circuit_load_complex(get(), omega, detail::raw(load.data), load.size));
}

inline void Circuit::read_ports_complex(double omega, Span<const std::complex<double>> solution,
        Span<std::complex<double>> voltages, Span<std::complex<double>> currents) const
{
    cotree::check(cotree_circuit_read_ports_complex(get(), omega, detail::raw(solution.data), solution.size,
            detail::raw(voltages.data), voltages.size, detail::raw(currents.data), currents.size));
}

/// For programs in which Xlib has taken the name Complex.
using CellComplex = Complex;

} // namespace cotree

#pragma pop_macro("Complex")
#pragma pop_macro("border")
#pragma pop_macro("refresh")

#endif // COTREE_HPP
