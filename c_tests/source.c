/* Source fields under every tree and method, checked by C h = i. */
#include "support/grid.h"

/* A block with a cavity and a tunnel. */
static int pierced(int x, int y, int z) { return (x == 1 && y == 1) || (x == 4 && y == 3 && z == 2) ? -1 : 0; }

static int64_t statistic(const cotree_source *source, int32_t which)
{
    int64_t value;
    OK(cotree_source_statistic(source, which, &value));
    return value;
}

static double *random_field(int64_t length, double scale, uint64_t seed)
{
    double *field = NEW(double, length);
    for (int64_t k = 0; k < length; k++) field[k] = scale * random_real(&seed);
    return field;
}

static void solves_with_zeros_on_the_tree(const grid *mesh, const cotree_source *source, double scale)
{
    double *field = random_field(mesh->n_edges, scale, 7), *current = csr_times(mesh->c, field);
    OK(cotree_source_solve(source, 1, current, mesh->n_faces, field, mesh->n_edges));
    CHECK(residual(mesh->c, field, current) < 1e-11 * scale);
    cotree_list *list;
    int64_t length;
    OK(cotree_source_tree(source, &list));
    int32_t *tree = take_list(list, &length);
    CHECK(length == mesh->n_nodes - 1);
    for (int64_t k = 0; k < length; k++) CHECK(field[tree[k]] == 0);
    free(tree), free(field), free(current);
}

static void every_tree(int size, int kind, grid_label label, int64_t b1)
{
    grid mesh = grid_new(size, size, size - 1, kind, label, 3);
    cotree_options *options;
    OK(cotree_options_new(&options));
    for (int32_t tree = COTREE_TREE_AUTOMATIC; tree <= COTREE_TREE_BOUNDARY_FIRST; tree++) {
        cotree_source *source, *plain = NULL;
        OK(cotree_options_set_tree(options, tree));
        OK(cotree_options_set_method(options, COTREE_METHOD_CASCADE));
        OK(cotree_source_new(mesh.complex, options, &source));
        CHECK(statistic(source, COTREE_SOURCE_SYMBOLS) - statistic(source, COTREE_SOURCE_REMAINDER_RANK) == b1);
        if (size > 15 && tree == COTREE_TREE_DEPTH_FIRST) CHECK(statistic(source, COTREE_SOURCE_REGAUGED));
        solves_with_zeros_on_the_tree(&mesh, source, 1e-6);
        solves_with_zeros_on_the_tree(&mesh, source, 1e6);

        int stalls = statistic(source, COTREE_SOURCE_METHOD) == COTREE_METHOD_ESTT;
        CHECK(stalls || b1 == 0);
        OK(cotree_options_set_method(options, COTREE_METHOD_STT));
        FAILS(cotree_source_new(mesh.complex, options, &plain), stalls ? COTREE_ERROR_STALLED : COTREE_OK);
        cotree_source_free(plain);
        cotree_source_free(source);
    }
    cotree_options_free(options);
    grid_free(mesh);
}

/* Each column of a padded block, real or complex, equals its own single solve. */
static void many_right_hand_sides(const grid *mesh, const cotree_source *source, int parts)
{
    const int64_t n_rhs = 15, ld_current = mesh->n_faces + 3, ld_field = mesh->n_edges + 2;
    double *currents = NEW(double, parts * n_rhs * ld_current), *fields = NEW(double, parts * n_rhs * ld_field);
    double *wanted = NEW(double, parts * n_rhs * ld_field);
    for (int64_t column = 0; column < parts * n_rhs; column++) {
        double *field = random_field(mesh->n_edges, 1, (uint64_t)column), *current = csr_times(mesh->c, field);
        OK(cotree_source_solve(source, 1, current, mesh->n_faces, field, mesh->n_edges));
        for (int32_t k = 0; k < mesh->n_faces; k++) currents[parts * (column / parts * ld_current + k) + column % parts] = current[k];
        for (int32_t k = 0; k < mesh->n_edges; k++) wanted[parts * (column / parts * ld_field + k) + column % parts] = field[k];
        free(field), free(current);
    }
    OK((parts == 1 ? cotree_source_solve : cotree_source_solve_complex)(source, n_rhs, currents, ld_current, fields, ld_field));
    for (int64_t k = 0; k < parts * n_rhs * ld_field; k++) CHECK(fabs(fields[k] - wanted[k]) < 1e-12);
    free(currents), free(fields), free(wanted);
}

static void prescribed_values_are_kept(const grid *mesh)
{
    cotree_region *wall = grid_plane(mesh, 0, 0);
    cotree_options *options;
    cotree_source *source;
    cotree_list *list;
    int64_t length;
    OK(cotree_options_new(&options));
    OK(cotree_options_set_prescribed(options, wall));
    OK(cotree_source_new(mesh->complex, options, &source));
    double *values = random_field(mesh->n_edges, 1, 5), *current = csr_times(mesh->c, values), *field = NEW(double, mesh->n_edges);
    FAILS(cotree_source_solve(source, 1, current, mesh->n_faces, field, mesh->n_edges), COTREE_ERROR_PRESCRIBED_CURRENT);
    OK(cotree_source_solve_prescribed(source, 1, current, mesh->n_faces, values, mesh->n_edges, field, mesh->n_edges));
    CHECK(residual(mesh->c, field, current) < 1e-12);
    OK(cotree_region_entities(wall, COTREE_EDGE, &list));
    int32_t *edges = take_list(list, &length);
    CHECK(length > 0);
    for (int64_t k = 0; k < length; k++) CHECK(field[edges[k]] == values[edges[k]]);

    /* The same data times 1 - 2i. */
    double *pairs = NEW(double, 2 * mesh->n_faces + 4 * mesh->n_edges);
    double *value_pairs = pairs + 2 * mesh->n_faces, *field_pairs = value_pairs + 2 * mesh->n_edges;
    for (int32_t k = 0; k < mesh->n_faces; k++) pairs[2 * k] = current[k], pairs[2 * k + 1] = -2 * current[k];
    for (int32_t k = 0; k < mesh->n_edges; k++) value_pairs[2 * k] = values[k], value_pairs[2 * k + 1] = -2 * values[k];
    OK(cotree_source_solve_prescribed_complex(source, 1, pairs, mesh->n_faces, value_pairs, mesh->n_edges, field_pairs, mesh->n_edges));
    for (int32_t k = 0; k < mesh->n_edges; k++)
        CHECK(fabs(field_pairs[2 * k] - field[k]) + fabs(field_pairs[2 * k + 1] + 2 * field[k]) < 1e-12);
    free(pairs);
    free(values), free(current), free(field), free(edges);
    cotree_source_free(source), cotree_options_free(options), cotree_region_free(wall);
}

int main(void)
{
    every_tree(6, 4, NULL, 0);
    every_tree(6, 4, pierced, 1);
    every_tree(6, 5, pierced, 1);
    every_tree(18, 4, pierced, 1);

    grid mesh = grid_new(6, 6, 5, 4, pierced, 1);
    cotree_options *options;
    cotree_source *source;
    OK(cotree_options_new(&options));
    OK(cotree_options_set_tree(options, COTREE_TREE_DEPTH_FIRST));
    OK(cotree_source_new(mesh.complex, options, &source));
    CHECK(statistic(source, COTREE_SOURCE_REMAINDER_ROWS) > 0);
    many_right_hand_sides(&mesh, source, 1);
    many_right_hand_sides(&mesh, source, 2);
    prescribed_values_are_kept(&mesh);
    cotree_source_free(source), cotree_options_free(options), grid_free(mesh);
    return 0;
}
