/* Variant A in place, in each form and storage, against the dense product W^T K W on every kind of problem. */
#include "support/gauge_problems.h"

typedef struct {
    int64_t n, count;
    int32_t *ptr, *row, *col;
    double *val; /* pairs, if complex */
} arrays;

/* Each entry is split in two, and the columns run backwards. */
static arrays arrays_of(dense matrix, int32_t storage, int parts)
{
    const int64_t n = matrix.rows;
    arrays own = {n, 0, NEW(int32_t, n + 1), NEW(int32_t, 2 * n * n), NEW(int32_t, 2 * n * n), NEW(double, 4 * n * n)};
    for (int32_t row = 0; row < n; own.ptr[++row] = (int32_t)own.count)
        for (int32_t k = 2 * (int32_t)n - 1; k >= 0; k--) {
            const int32_t column = k / 2;
            const int is_lower = storage == COTREE_STORAGE_LOWER || (storage == COTREE_STORAGE_EITHER && (row + column) % 2);
            if (storage != COTREE_STORAGE_FULL && (is_lower ? column > row : column < row)) continue;
            if (AT(matrix, row, column) == 0 && row != column) continue;
            const number half = AT(matrix, row, column) / 2;
            memcpy(own.val + parts * own.count, &half, parts * sizeof(double));
            own.row[own.count] = row, own.col[own.count++] = column;
        }
    return own;
}

static dense dense_of_arrays(arrays own, int32_t storage, int parts, int has_pointers)
{
    const dense matrix = dense_new(own.n, own.n);
    for (int32_t row = 0; has_pointers && row < own.n; row++)
        for (int32_t k = own.ptr[row]; k < own.ptr[row + 1]; k++) own.row[k] = row;
    for (int64_t k = 0; k < (has_pointers ? own.ptr[own.n] : own.count); k++) {
        number value = 0;
        memcpy(&value, own.val + parts * k, parts * sizeof(double));
        CHECK(storage == COTREE_STORAGE_LOWER ? own.col[k] <= own.row[k] : storage != COTREE_STORAGE_UPPER || own.col[k] >= own.row[k]);
        AT(matrix, own.row[k], own.col[k]) += value;
        if (storage != COTREE_STORAGE_FULL && own.row[k] != own.col[k]) AT(matrix, own.col[k], own.row[k]) += value;
    }
    return matrix;
}

static void arrays_free(arrays own) { free(own.ptr), free(own.row), free(own.col), free(own.val); }

static cotree_status reduce(const cotree_gauge *gauge, int32_t storage, arrays *own, int parts, int has_pointers)
{
    if (has_pointers)
        return (parts == 1 ? cotree_gauge_reduce_csr : cotree_gauge_reduce_csr_complex)(gauge, storage, own->ptr, own->col, own->val, &own->n);
    return (parts == 1 ? cotree_gauge_reduce_coo : cotree_gauge_reduce_coo_complex)(gauge, storage, own->count, own->row, own->col, own->val, &own->n, &own->count);
}

/* The same through the 64-bit calls. Without `has_pointers` the form is COO; with 2 the matrix keeps its size. */
static cotree_status widely(const cotree_gauge *gauge, int32_t storage, arrays *own, int parts, int has_pointers)
{
    int32_t *first = has_pointers ? own->ptr : own->row;
    const int64_t length = has_pointers ? own->n + 1 : own->count, count = own->count;
    int64_t *rows = NEW(int64_t, length), *columns = NEW(int64_t, count);
    for (int64_t k = 0; k < length; k++) rows[k] = first[k];
    for (int64_t k = 0; k < count; k++) columns[k] = own->col[k];
    const cotree_status status =
        has_pointers == 2 ? (parts == 1 ? cotree_gauge_fix_csr_i64 : cotree_gauge_fix_csr_complex_i64)(gauge, storage, rows, columns, own->val)
        : has_pointers ? (parts == 1 ? cotree_gauge_reduce_csr_i64 : cotree_gauge_reduce_csr_complex_i64)(gauge, storage, rows, columns, own->val, &own->n)
        : (parts == 1 ? cotree_gauge_reduce_coo_i64 : cotree_gauge_reduce_coo_complex_i64)(gauge, storage, count, rows, columns, own->val, &own->n, &own->count);
    for (int64_t k = 0; k < length; k++) first[k] = (int32_t)rows[k];
    for (int64_t k = 0; k < count; k++) own->col[k] = (int32_t)columns[k];
    free(rows), free(columns);
    return status;
}

static void check_refused(const cotree_gauge *gauge, dense matrix, int32_t storage, cotree_status status)
{
    for (int has_pointers = 0; has_pointers < 2; has_pointers++) {
        arrays own = arrays_of(matrix, COTREE_STORAGE_FULL, 1), same = arrays_of(matrix, COTREE_STORAGE_FULL, 1);
        FAILS(reduce(gauge, storage, &own, 1, has_pointers), status);
        CHECK(own.n == same.n && own.count == same.count && !memcmp(own.ptr, same.ptr, (size_t)(own.n + 1) * 4));
        CHECK(!memcmp(own.col, same.col, (size_t)own.count * 4) && !memcmp(own.val, same.val, (size_t)own.count * 8));
        arrays_free(own), arrays_free(same);
    }
}

static void check_problem(const layout *drawn, int parts, uint64_t *state)
{
    const problem own = problem_new(drawn, state);
    cotree_gauge *gauge = problem_gauge(&own);
    cotree_list *list;
    const int64_t n = own.mesh.n_edges;
    const dense real = times(transposed(own.observed), own.observed), matrix = parts == 1 ? real : plus(real, 0.5 * I, real);
    OK(cotree_gauge_cotree(gauge, &list));
    const dense picked = take_selection(list, n), basis = times(own.free, times(transposed(own.free), picked));
    const dense wanted = times(transposed(basis), times(matrix, basis));
    for (int turn = 0; turn < 12; turn++) {
        const int32_t storage = turn < 8 ? turn / 2 : turn / 2 - 3, given = turn < 8 ? storage : COTREE_STORAGE_FULL;
        arrays held = arrays_of(matrix, given, parts);
        OK((turn % 3 ? reduce : widely)(gauge, storage, &held, parts, turn % 2));
        CHECK(held.n == wanted.rows && is_near(dense_of_arrays(held, storage, parts, turn % 2), wanted, 1e-13));
        arrays_free(held);
    }
    const arrays held = arrays_of(matrix, COTREE_STORAGE_UPPER, parts);
    const cotree_status status = (parts == 1 ? cotree_gauge_fix_csr : cotree_gauge_fix_csr_complex)(gauge, COTREE_STORAGE_UPPER, held.ptr, held.col, held.val);
    const dense kept = times(picked, transposed(picked));
    const dense fixed = plus(plus(times(kept, times(matrix, kept)), 1, dense_identity(n)), -1, kept);
    if (drawn->periodic[0]) CHECK(status == COTREE_ERROR_UNSUPPORTED);
    else CHECK(status == COTREE_OK && is_near(dense_of_arrays(held, COTREE_STORAGE_UPPER, parts, 1), fixed, 1e-13));
    arrays wide = arrays_of(matrix, COTREE_STORAGE_UPPER, parts);
    CHECK(widely(gauge, COTREE_STORAGE_UPPER, &wide, parts, 2) == status);
    CHECK(!memcmp(wide.val, held.val, (size_t)(parts * held.count) * sizeof(double)));
    arrays_free(wide);

    if (!own.has_conductors && !drawn->periodic[0]) {
        check_refused(gauge, plus(real, 1e-6, dense_identity(n)), COTREE_STORAGE_FULL, COTREE_ERROR_INCOMPATIBLE);
        const dense faces = dense_random(own.observed.rows, own.observed.rows, 0, state);
        check_refused(gauge, times(transposed(own.observed), times(faces, own.observed)), COTREE_STORAGE_LOWER, COTREE_ERROR_UNSUPPORTED);
        check_refused(gauge, times(dense_random(n, n, 0, state), real), COTREE_STORAGE_FULL, COTREE_ERROR_INCOMPATIBLE);
        AT(real, 1, 1) = NAN;
        check_refused(gauge, real, COTREE_STORAGE_FULL, COTREE_ERROR_NOT_FINITE);
    }
    arrays_free(held), cotree_gauge_free(gauge), problem_free(own), dense_release();
}

int main(void)
{
    uint64_t state = 3;
    for (int k = 0; k < N_LAYOUTS; k++) check_problem(LAYOUTS + k, 1 + k % 2, &state);
    return 0;
}
