/* The three jobs in one call each, and whole systems on a gauge. A load K a must leave a system that a solves. */
#include "support/curl_curl.h"

static int has_shaft(int x, int y, int z) { return (void)z, x == 1 && y == 1 ? -1 : 0; }

static double *noise(int64_t length, uint64_t *state)
{
    double *values = NEW(double, length);
    for (int64_t k = 0; k < length; k++) values[k] = random_real(state);
    return values;
}

static int64_t *widened(const int32_t *items, int64_t length)
{
    int64_t *wide = NEW(int64_t, length);
    for (int64_t k = 0; k < length; k++) wide[k] = items[k];
    return wide;
}

static double *copied(const double *values, int64_t length) { return memcpy(NEW(double, length), values, sizeof(double) * (size_t)length); }

/* Each value as the real part of a pair. */
static double *paired(const double *values, int64_t length)
{
    double *pairs = NEW(double, 2 * length);
    for (int64_t k = 0; k < length; k++) pairs[2 * k] = values[k];
    return pairs;
}

static int agree(const double *pairs, int stride, const double *values, int64_t length)
{
    for (int64_t k = 0; k < length; k++)
        if (!(fabs(pairs[stride * k] - values[k]) < 1e-10)) return 0;
    return 1;
}

static void source_fields(const grid *mesh, const int32_t *wall, const int64_t *wide_wall, const double *h)
{
    const int32_t n = mesh->n_edges;
    double *current = csr_times(mesh->c, h), *field = NEW(double, n), *other = NEW(double, 2 * n);
    double *currents = paired(current, mesh->n_faces), *values = paired(h, n);
    OK(cotree_find_source_field(mesh->complex, NULL, 0, wall, h, current, field));
    CHECK(residual(mesh->c, field, current) < 1e-12);
    for (int32_t edge = 0; edge < n; edge++) CHECK(!wall[edge] || field[edge] == h[edge]);
    OK(cotree_find_source_field_i64(mesh->complex, NULL, 0, wide_wall, h, current, other));
    CHECK(agree(other, 1, field, n));
    OK(cotree_find_source_field_complex(mesh->complex, NULL, 0, wall, values, currents, other));
    CHECK(agree(other, 2, field, n));
    OK(cotree_find_source_field_complex_i64(mesh->complex, NULL, 0, wide_wall, values, currents, other));
    CHECK(agree(other, 2, field, n));
    FAILS(cotree_find_source_field(mesh->complex, wall, 3, NULL, NULL, current, field), COTREE_ERROR_SIZE);

    OK(cotree_load_from_current(mesh->complex, mesh->xyz, 3 * mesh->n_nodes, current, mesh->n_faces, field, n));
    OK(cotree_load_from_current_complex(mesh->complex, mesh->xyz, 3 * mesh->n_nodes, currents, mesh->n_faces, other, n));
    CHECK(agree(other, 2, field, n) && largest(field, n) > 0.01);
    free(current), free(field), free(other), free(currents), free(values);
}

static void cuts(const grid *mesh, const int32_t *wall, const int64_t *wide_wall)
{
    int64_t n_cuts = -1, n_entries = -1, wide_ptr[2];
    int32_t ptr[2] = {-1, -1};
    OK(cotree_find_cuts(mesh->complex, NULL, 0, wall, mesh->xyz, 3 * mesh->n_nodes, NULL, 0, NULL, 0, NULL, 0, &n_cuts, &n_entries));
    CHECK(n_cuts == 1 && n_entries > 0);
    const int64_t room = n_entries;
    const csr cut = {1, mesh->n_edges, room, ptr, NEW(int32_t, room), NEW(double, room)};
    int64_t *wide_idx = NEW(int64_t, room);
    FAILS(cotree_find_cuts(mesh->complex, NULL, 0, wall, NULL, 0, ptr, 2, cut.idx, room - 1, cut.val, room, &n_cuts, &n_entries),
          COTREE_ERROR_SIZE);
    CHECK(ptr[0] == -1 && strstr(last_message(), "1 cuts with"));
    OK(cotree_find_cuts(mesh->complex, NULL, 0, wall, NULL, 0, ptr, 2, cut.idx, room, cut.val, room, &n_cuts, &n_entries));
    OK(cotree_find_cuts_i64(mesh->complex, NULL, 0, wide_wall, NULL, 0, wide_ptr, 2, wide_idx, room, cut.val, room, &n_cuts, &n_entries));
    double *field = csr_row(cut, 0);
    CHECK(residual(mesh->c, field, NULL) == 0 && wide_ptr[1] == room && wide_idx[0] == cut.idx[0]);
    free(field), free(cut.idx), free(cut.val), free(wide_idx);
}

enum { WIDE = 1, PAIRS = 2, ON_GAUGE = 4, SHRUNK = 8 };

/* `a` is zero on the gauge's tree, and so is the one solution. */
static void system_in_form(const grid *mesh, const cotree_gauge *gauge, const int32_t *wall, const double *a, int form)
{
    const csr transposed = csr_transposed(mesh->c);
    csr k = csr_product(transposed, mesh->c);
    const int64_t n = mesh->n_edges, stride = form & PAIRS ? 2 : 1;
    double *(*const typed)(const double *, int64_t) = form & PAIRS ? paired : copied;
    double *product = csr_times(k, a), *load = typed(product, n), *val = typed(k.val, k.entries), *values = typed(a, n);
    double *whole = NEW(double, 2 * n), *solution = NEW(double, 2 * n);
    int64_t *ptr = widened(k.ptr, n + 1), *idx = widened(k.idx, k.entries), *flags = widened(wall, n), n_rows = n;
    const int full = COTREE_STORAGE_FULL;
    switch (form) {
    case 0: OK(cotree_fix_system(mesh->complex, wall, values, NULL, full, k.ptr, k.idx, val, load)); break;
    case WIDE: OK(cotree_fix_system_i64(mesh->complex, flags, values, NULL, full, ptr, idx, val, load)); break;
    case PAIRS: OK(cotree_fix_system_complex(mesh->complex, wall, values, NULL, full, k.ptr, k.idx, val, load)); break;
    case PAIRS | WIDE: OK(cotree_fix_system_complex_i64(mesh->complex, flags, values, NULL, full, ptr, idx, val, load)); break;
    case ON_GAUGE: OK(cotree_gauge_fix_system(gauge, values, n, full, k.ptr, k.idx, val, load, n)); break;
    case ON_GAUGE | WIDE: OK(cotree_gauge_fix_system_i64(gauge, values, n, full, ptr, idx, val, load, n)); break;
    case ON_GAUGE | PAIRS: OK(cotree_gauge_fix_system_complex(gauge, values, n, full, k.ptr, k.idx, val, load, n)); break;
    case ON_GAUGE | PAIRS | WIDE: OK(cotree_gauge_fix_system_complex_i64(gauge, values, n, full, ptr, idx, val, load, n)); break;
    case SHRUNK: OK(cotree_gauge_reduce_system(gauge, values, n, full, k.ptr, k.idx, val, load, n, whole, n, &n_rows)); break;
    case SHRUNK | WIDE: OK(cotree_gauge_reduce_system_i64(gauge, values, n, full, ptr, idx, val, load, n, whole, n, &n_rows)); break;
    case SHRUNK | PAIRS: OK(cotree_gauge_reduce_system_complex(gauge, values, n, full, k.ptr, k.idx, val, load, n, whole, n, &n_rows)); break;
    default: OK(cotree_gauge_reduce_system_complex_i64(gauge, values, n, full, ptr, idx, val, load, n, whole, n, &n_rows));
    }

    cotree_list *list;
    OK(cotree_gauge_cotree(gauge, &list));
    int32_t *cotree = take_list(list, NULL);
    for (int64_t row = 0; row < n_rows; row++) solution[stride * row] = a[form & SHRUNK ? cotree[row] : row];
    for (int64_t row = 0; row < n_rows; row++) {
        double sum = -load[stride * row];
        for (int64_t at = form & WIDE ? ptr[row] : k.ptr[row]; at < (form & WIDE ? ptr[row + 1] : k.ptr[row + 1]); at++)
            sum += val[stride * at] * solution[stride * (form & WIDE ? idx[at] : k.idx[at])];
        CHECK(fabs(sum) < 1e-10);
    }
    if (form & SHRUNK) {
        OK((form & PAIRS ? cotree_gauge_expand_complex : cotree_gauge_expand)(gauge, full, solution, n_rows, whole, n));
        CHECK(n_rows < n && agree(whole, (int)stride, a, n));
    }
    free(product), free(load), free(val), free(values), free(whole), free(solution), free(ptr), free(idx), free(flags), free(cotree);
    csr_free(transposed), csr_free(k);
}

static void systems(const grid *mesh, const cotree_region *ends, const int32_t *wall, double *a)
{
    cotree_options *options;
    cotree_gauge *gauge;
    OK(cotree_options_new(&options));
    OK(cotree_options_set_prescribed(options, ends));
    OK(cotree_gauge_new(mesh->complex, options, &gauge));
    OK(cotree_gauge_to_tree(gauge, 1, a, mesh->n_edges, a, mesh->n_edges));
    for (int form = 0; form < SHRUNK + ON_GAUGE; form++) system_in_form(mesh, gauge, wall, a, form);

    const int32_t *ptr = mesh->c.ptr;
    FAILS(cotree_fix_system(mesh->complex, NULL, NULL, NULL, COTREE_VARIANT_E, ptr, ptr, a, a), COTREE_ERROR_INVALID_ARGUMENT);
    FAILS(cotree_fix_system_complex(mesh->complex, NULL, NULL, NULL, COTREE_STORAGE_BLOCKED, ptr, ptr, a, a), COTREE_ERROR_INVALID_ARGUMENT);
    FAILS(cotree_gauge_fix_csr(gauge, COTREE_STORAGE_INTERLEAVED, ptr, ptr, a), COTREE_ERROR_UNSUPPORTED);
    FAILS(cotree_options_set_tree(options, COTREE_STORAGE_INTERLEAVED), COTREE_ERROR_INVALID_ARGUMENT);
    cotree_gauge_free(gauge), cotree_options_free(options);
}

static void tables(void)
{
    const int32_t ends[] = {1, 2, 1, 3, 1, 4, 2, 3, 2, 4, 3, 4}, edges[] = {6, 1, 2, 3, 4, 5, 0};
    int64_t *wide_ends = widened(ends, 12), *wide_edges = widened(edges, 7), n_faces[2];
    cotree_complex *meshes[2];
    OK(cotree_complex_from_tables(1, 4, 6, ends, 1, 7, edges, meshes));
    OK(cotree_complex_from_tables_i64(1, 4, 6, wide_ends, 1, 7, wide_edges, meshes + 1));
    for (int k = 0; k < 2; k++) OK(cotree_complex_count(meshes[k], COTREE_FACE, n_faces + k)), cotree_complex_free(meshes[k]);
    CHECK(n_faces[0] == 4 && n_faces[1] == 4);
    free(wide_ends), free(wide_edges);
}

int main(void)
{
    uint64_t state = 1;
    const grid mesh = grid_new(3, 3, 2, 4, has_shaft, 5);
    cotree_region *planes[2] = {grid_plane(&mesh, 2, 0), grid_plane(&mesh, 2, 2)}, *ends;
    OK(cotree_region_union(planes[0], planes[1], &ends));
    char *marks = NEW(char, mesh.n_edges);
    mark_region(ends, COTREE_EDGE, marks);
    int32_t *wall = NEW(int32_t, mesh.n_edges);
    for (int32_t edge = 0; edge < mesh.n_edges; edge++) wall[edge] = -marks[edge];
    int64_t *wide_wall = widened(wall, mesh.n_edges);
    double *field = noise(mesh.n_edges, &state);

    source_fields(&mesh, wall, wide_wall, field);
    cuts(&mesh, wall, wide_wall);
    systems(&mesh, ends, wall, field);
    tables();

    free(marks), free(wall), free(wide_wall), free(field);
    cotree_region_free(planes[0]), cotree_region_free(planes[1]), cotree_region_free(ends);
    grid_free(mesh);
    return 0;
}
