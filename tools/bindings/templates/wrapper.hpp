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

$families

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

$frees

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

$names

$classes

$definitions

/// For programs in which Xlib has taken the name Complex.
using CellComplex = Complex;

} // namespace cotree

#pragma pop_macro("Complex")
#pragma pop_macro("border")
#pragma pop_macro("refresh")

#endif // COTREE_HPP
