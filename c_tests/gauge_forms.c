/* The forms in which solvers hold a matrix, in and out; refreshed values; and the map of the values. */
#include "support/gauge_problems.h"

/* Sanitizers and the hostile host bring an allocator of their own. */
#if defined(__GLIBC__) && !defined(HOSTILE) && !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)
static volatile long n_allocations;
void *__libc_malloc(size_t), *__libc_calloc(size_t, size_t), *__libc_realloc(void *, size_t);
void *malloc(size_t size) { return n_allocations++, __libc_malloc(size); }
void *calloc(size_t count, size_t size) { return n_allocations++, __libc_calloc(count, size); }
void *realloc(void *old, size_t size) { return n_allocations++, __libc_realloc(old, size); }
#else
static const long n_allocations = 0;
#endif

typedef struct {
    int is_complex, is_coordinate, is_wide, is_tidy; /* tidy: sorted, without duplicates */
    int32_t base, storage;
} form;

/* A symmetric matrix's entries, numbered from 0. Each holds `share` of the value at its place. */
typedef struct {
    int64_t count;
    struct entry {
        int32_t row, column;
        double share;
    } *items;
} entries;

static int by_row(const void *left, const void *right) { return ((const struct entry *)left)->row - ((const struct entry *)right)->row; }

static entries entries_of(dense matrix, form held, uint64_t *state)
{
    entries all = {0, NEW(struct entry, 3 * count_nonzeros(matrix))};
    for (int32_t row = 0; row < matrix.rows; row++)
        for (int32_t column = 0; column < matrix.columns; column++) {
            if (AT(matrix, row, column) == 0) continue;
            if (held.storage == COTREE_STORAGE_UPPER ? column < row : held.storage != COTREE_STORAGE_FULL && column > row) continue;
            for (int parts = held.is_tidy ? 1 : 1 + (int)(random_next(state) % 3), k = 0; k < parts; k++) {
                const int is_mirrored = held.storage == COTREE_STORAGE_EITHER && random_next(state) % 2;
                all.items[all.count++] = (struct entry){is_mirrored ? column : row, is_mirrored ? row : column, 1.0 / parts};
            }
        }
    for (int64_t k = 1; !held.is_tidy && k < all.count; k++) {
        struct entry *other = all.items + random_next(state) % (k + 1), own = all.items[k];
        all.items[k] = *other;
        *other = own;
    }
    if (!held.is_coordinate && (!held.is_tidy || held.storage == COTREE_STORAGE_EITHER)) qsort(all.items, (size_t)all.count, sizeof *all.items, by_row);
    return all;
}

static dense values_of(entries all, dense matrix)
{
    const dense values = dense_new(all.count, 1);
    for (int64_t k = 0; k < all.count; k++) values.values[k] = all.items[k].share * AT(matrix, all.items[k].row, all.items[k].column);
    return values;
}

static cotree_matrix *matrix_in_form(entries all, dense matrix, form held)
{
    const int64_t n = matrix.rows, room = all.count + n + 1;
    int64_t *wide = NEW(int64_t, 2 * room);
    int32_t *narrow = NEW(int32_t, 2 * room);
    for (int64_t k = 0; k < all.count; k++) {
        wide[room + k] = all.items[k].column;
        if (held.is_coordinate) wide[k] = all.items[k].row;
        else wide[all.items[k].row + 1]++;
    }
    for (int64_t row = 0; !held.is_coordinate && row < n; row++) wide[row + 1] += wide[row];
    for (int64_t k = 0; k < 2 * room; k++) narrow[k] = (int32_t)(wide[k] += held.base);
    const double *val = block_of(values_of(all, matrix), held.is_complex).data;
    cotree_matrix *handle;
    if (held.is_coordinate && held.is_wide)
        OK((held.is_complex ? cotree_matrix_from_coo_complex_i64 : cotree_matrix_from_coo_i64)(held.base, n, n, held.storage, all.count, wide, wide + room, val, &handle));
    else if (held.is_wide)
        OK((held.is_complex ? cotree_matrix_from_csr_complex_i64 : cotree_matrix_from_csr_i64)(held.base, n, n, held.storage, wide, wide + room, val, &handle));
    else if (held.is_coordinate)
        OK(TWIN(cotree_matrix_from_coo, held.is_complex)(held.base, n, n, held.storage, all.count, narrow, narrow + room, val, &handle));
    else
        OK(TWIN(cotree_matrix_from_csr, held.is_complex)(held.base, n, n, held.storage, narrow, narrow + room, val, &handle));
    free(wide);
    free(narrow);
    return handle;
}

/* The values of a matrix, once its four copies are seen to agree. */
static dense copied_values(const cotree_matrix *matrix, int is_complex)
{
    int64_t rows, count, complexity;
    OK(cotree_matrix_shape(matrix, &rows, NULL, &count));
    OK(cotree_matrix_statistic(matrix, COTREE_MATRIX_IS_COMPLEX, &complexity));
    CHECK(complexity == is_complex);
    const int64_t room = count + rows + 1;
    int32_t *ptr = NEW(int32_t, 4 * room), *idx = ptr + room, *row = idx + room, *col = row + room;
    int64_t *wide = NEW(int64_t, 4 * room);
    block values[4];
    for (int k = 0; k < 4; k++) values[k] = block_new(count, 1, is_complex);
    OK(TWIN(cotree_matrix_copy_csr, is_complex)(matrix, ptr, idx, values[0].data));
    OK(TWIN(cotree_matrix_copy_coo, is_complex)(matrix, row, col, values[1].data));
    OK((is_complex ? cotree_matrix_copy_csr_complex_i64 : cotree_matrix_copy_csr_i64)(matrix, wide, wide + room, values[2].data));
    OK((is_complex ? cotree_matrix_copy_coo_complex_i64 : cotree_matrix_copy_coo_i64)(matrix, wide + 2 * room, wide + 3 * room, values[3].data));
    for (int64_t k = 0; k < 4 * room; k++) CHECK(wide[k] == ptr[k]);
    for (int64_t k = 0, base = ptr[0]; k < count; k++) {
        CHECK(idx[k] == col[k] && ptr[row[k] - base] <= k + base && k + base < ptr[row[k] - base + 1]);
        CHECK(k == 0 || row[k - 1] < row[k] || col[k - 1] < col[k]);
    }
    for (int k = 1; k < 4; k++) CHECK(is_near(dense_of_block(values[k]), dense_of_block(values[0]), 0));
    free(ptr);
    free(wide);
    return dense_of_block(values[0]);
}

static dense map_times(const cotree_reduction *reduction, dense values, int only_picks)
{
    cotree_matrix *handle;
    OK(cotree_reduction_value_map(reduction, &handle));
    const csr map = take_matrix(handle);
    const dense product = dense_new(map.rows, 1);
    CHECK(map.columns == values.rows && (!only_picks || map.entries == map.rows));
    for (int64_t row = 0; row < map.rows; row++)
        for (int32_t k = map.ptr[row]; k < map.ptr[row + 1]; k++) {
            CHECK(!only_picks || map.val[k] == 1);
            product.values[row] += map.val[k] * values.values[map.idx[k]];
        }
    csr_free(map);
    return product;
}

static void check_form(const problem *own, int is_periodic, int32_t variant, int32_t dimension, form held, int32_t storage, uint64_t *state)
{
    cotree_gauge *gauge = problem_gauge(own);
    dense matrices[2], wanted[2]; /* before and after a Newton step */
    for (int step = 0; step < 2; step++) {
        const dense faces = problem_faces(own, step ? 30 : 1000, held.is_complex);
        matrices[step] = dimension == COTREE_FACE ? faces : problem_edges(own, faces, held.is_complex);
        cotree_reduction *plain = reduction_of_dense(gauge, variant, dimension, matrices[step], held.is_complex);
        wanted[step] = assembled(plain, COTREE_STORAGE_FULL);
        cotree_reduction_free(plain);
    }
    const dense pattern = plus(matrices[0], 0.7, matrices[1]);
    const entries all = entries_of(plus(pattern, 1, transposed(pattern)), held, state);
    cotree_matrix *matrix = matrix_in_form(all, matrices[0], held), *result;
    cotree_reduction *reduction;
    OK(cotree_reduction_new(gauge, variant, dimension, matrix, &reduction));
    CHECK(is_near(take_dense(matrix), matrices[0], 1e-14));
    cotree_gauge_free(gauge);
    long before = n_allocations;
    OK(cotree_reduction_assemble(reduction, storage, &result));
    CHECK(n_allocations > before || n_allocations == 0);
    const dense old_values = copied_values(result, held.is_complex), new_values = values_of(all, matrices[1]);
    CHECK(is_near(take_dense(result), wanted[0], 1e-12));

    const block in = block_of(new_values, held.is_complex), out = block_new(old_values.rows, 1, held.is_complex);
    before = n_allocations;
    OK(TWIN(cotree_reduction_refresh, held.is_complex)(reduction, in.data, in.rows, out.data, out.rows));
    CHECK(n_allocations == before);
    const int picks = variant == COTREE_VARIANT_A && dimension == COTREE_EDGE;
    if (variant != COTREE_VARIANT_B) CHECK(is_near(map_times(reduction, new_values, picks && held.is_tidy && !is_periodic), dense_of_block(out), 1e-12));
    if (picks) {
        FAILS(cotree_reduction_assemble(reduction, storage, &result), COTREE_ERROR_UNSUPPORTED);
        before = n_allocations;
        OK(TWIN(cotree_reduction_refresh, held.is_complex)(reduction, in.data, in.rows, NULL, 0));
        CHECK(n_allocations == before);
    }
    const dense x = dense_random(wanted[1].rows, 1, held.is_complex, state);
    CHECK(is_near(reduction_times(reduction, COTREE_REDUCTION_OPERATOR, 0, x.rows, x, held.is_complex), times(wanted[1], x), 1e-11));
    OK(cotree_reduction_assemble(reduction, storage, &result));
    CHECK(is_near(dense_of_block(out), copied_values(result, held.is_complex), 1e-13));
    CHECK(is_near(take_dense(result), wanted[1], 1e-12));
    cotree_reduction_free(reduction);
    free(all.items);
}

int main(void)
{
    static const char *const names[] = {"ring", "two plates", "antiperiodic cube", "doubly periodic", "three conductors, no Dirichlet surface"};
    uint64_t state = 1;
    for (int round = 0; round < 256; round++) {
        const form held = {round & 1, round >> 1 & 1, round >> 2 & 1, round >> 3 & 1, round >> 4 & 1, round >> 5 & 3};
        const int which = (int)(random_next(&state) % 5);
        const problem own = problem_named(names[which], &state);
        int32_t variant = round < 128 ? COTREE_VARIANT_A : COTREE_VARIANT_B + (int32_t)(random_next(&state) % 4);
        if (own.has_conductors && variant == COTREE_VARIANT_C) variant = COTREE_VARIANT_E;
        const int32_t dimension = own.has_conductors || random_next(&state) % 3 ? COTREE_EDGE : COTREE_FACE;
        const int32_t storage = variant == COTREE_VARIANT_D ? COTREE_STORAGE_FULL : (int32_t)(random_next(&state) % 4);
        check_form(&own, strstr(names[which], "periodic") != NULL, variant, dimension, held, storage, &state);
        problem_free(own);
    }
    return 0;
}
