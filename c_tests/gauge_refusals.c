/* What the gauges refuse, what they say, and that the outputs stay as they were. */
#include "support/gauge_problems.h"

static uint64_t state = 1;

#define REFUSES(call, status, words) (FAILS(call, COTREE_ERROR_##status), CHECK(strstr(last_message(), words)))

static int32_t failing_product(void *context, int64_t n, const double *x, double *y)
{
    for (int64_t k = 0; k < n; k++) y[k] = x[k] * NAN;
    return *(int32_t *)context;
}

static int32_t cancel_when_set(void *context, const char *stage, double fraction) { return (void)stage, (void)fraction, *(int32_t *)context; }

static void bad_matrices(void)
{
    const int32_t ptr[] = {1, 2, 4}, idx[] = {1, 1, 2}, row[] = {1, 2, 2}, backwards[] = {1, 4, 3}, far[] = {1, 3, 2};
    const double val[] = {2, -1, 2, 0, 0, 0}, not_finite[] = {2, -1, INFINITY};
    cotree_matrix *matrix = NULL;
    FAILS(cotree_matrix_from_csr(0, 2, 2, COTREE_STORAGE_FULL, ptr, idx, val, &matrix), COTREE_ERROR_INDEX_BASE);
    FAILS(cotree_matrix_from_csr(2, 2, 2, COTREE_STORAGE_FULL, ptr, idx, val, &matrix), COTREE_ERROR_INDEX_BASE);
    FAILS(cotree_matrix_from_csr(1, 2, 2, COTREE_STORAGE_FULL, backwards, idx, val, &matrix), COTREE_ERROR_ROW_POINTERS);
    CHECK(blames(COTREE_ROW, 2));
    FAILS(cotree_matrix_from_csr(1, 2, 2, COTREE_STORAGE_FULL, ptr, far, val, &matrix), COTREE_ERROR_INDEX_RANGE);
    CHECK(blames(COTREE_ITEM, 2));
    FAILS(cotree_matrix_from_coo(1, 2, 2, COTREE_STORAGE_FULL, 3, row, idx, not_finite, &matrix), COTREE_ERROR_NOT_FINITE);
    CHECK(blames(COTREE_ITEM, 3));
    REFUSES(cotree_matrix_from_coo(1, 2, 2, COTREE_STORAGE_UPPER, 3, row, idx, val, &matrix), INVALID_ARGUMENT, "triangle");
    CHECK(blames(COTREE_ITEM, 2));
    REFUSES(cotree_matrix_from_coo(1, 2, 3, COTREE_STORAGE_LOWER, 3, row, idx, val, &matrix), SIZE, "square");
    REFUSES(cotree_matrix_from_coo(1, 2, 2, 4, 3, row, idx, val, &matrix), INVALID_ARGUMENT, "storage");
    REFUSES(cotree_matrix_from_coo(1, 2, 2, COTREE_STORAGE_FULL, 3, row, NULL, val, &matrix), NULL_POINTER, "col");
    CHECK(cotree_matrix_from_coo(1, 2, 2, COTREE_STORAGE_FULL, -1, row, idx, val, &matrix) != COTREE_OK && !matrix);
    OK(cotree_matrix_from_csr_complex(1, 2, 2, COTREE_STORAGE_LOWER, ptr, idx, val, &matrix));
    int32_t indices[6] = {0};
    double values[3] = {0};
    REFUSES(cotree_matrix_copy_coo(matrix, indices, indices + 3, values), INVALID_ARGUMENT, "_complex");
    CHECK(indices[0] == 0 && values[0] == 0);
    cotree_matrix_free(matrix);
}

static void wrong_systems(void)
{
    const problem own = problem_named("one floating, one touching", &state);
    const dense faces = problem_faces(&own, 1000, 1), k = problem_edges(&own, faces, 1);
    cotree_gauge *gauge = problem_gauge(&own);
    cotree_matrix *matrix = matrix_of_dense(k, 1), *face_handle = matrix_of_dense(faces, 1);
    cotree_reduction *reduction = NULL;
    REFUSES(cotree_reduction_new(gauge, COTREE_VARIANT_C, COTREE_EDGE, matrix, &reduction), UNSUPPORTED, "A, B, D and E");
    REFUSES(cotree_reduction_new(gauge, COTREE_VARIANT_A, COTREE_FACE, face_handle, &reduction), UNSUPPORTED, "conductivity");
    REFUSES(cotree_reduction_new(gauge, COTREE_VARIANT_A, COTREE_EDGE, face_handle, &reduction), SIZE, "edges");
    REFUSES(cotree_reduction_new(gauge, 6, COTREE_EDGE, matrix, &reduction), INVALID_ARGUMENT, "variant");
    REFUSES(cotree_reduction_new(gauge, COTREE_VARIANT_A, COTREE_CELL, matrix, &reduction), INVALID_ARGUMENT, "dimension");
    REFUSES(cotree_reduction_from_callback(gauge, COTREE_VARIANT_A, COTREE_EDGE, NULL, NULL, &reduction), NULL_POINTER, "callback");
    cotree_matrix_free(face_handle);

    /* One edge runs the other way; one triangle stands for the whole; a tree edge's row is doubled. */
    cotree_list *list;
    OK(cotree_gauge_tree(gauge, &list));
    int32_t *tree = take_list(list, NULL);
    for (int mistake = 0; mistake < 3; mistake++) {
        const dense wrong = plus(k, 0, k);
        for (int64_t row = 0; row < k.rows; row++)
            for (int64_t column = 0; column < k.rows; column++)
                AT(wrong, row, column) *= mistake == 0 ? 1 - 2 * ((row == *tree) != (column == *tree)) : mistake == 1 ? column <= row : 1 + (row == *tree);
        cotree_matrix *handle = matrix_of_dense(wrong, 1);
        REFUSES(cotree_reduction_new(gauge, COTREE_VARIANT_A, COTREE_EDGE, handle, &reduction), INCOMPATIBLE, "curl-free");
        cotree_matrix_free(handle);
    }
    free(tree);
    cotree_gauge_free(gauge);

    OK(cotree_options_set_conducting(own.options, NULL));
    gauge = problem_gauge(&own);
    REFUSES(cotree_reduction_new(gauge, COTREE_VARIANT_A, COTREE_EDGE, matrix, &reduction), INCOMPATIBLE, "cotree_options_set_conducting");
    int64_t edge;
    CHECK(cotree_last_error_entity(&edge) == COTREE_EDGE && AT(own.conductance, edge, edge) != 0 && !reduction);
    cotree_gauge_free(gauge);

    const grid other = grid_new(1, 1, 1, 4, NULL, 0);
    cotree_region *foreign = grid_region(&other, 0);
    OK(cotree_options_set_conducting(own.options, foreign));
    REFUSES(cotree_gauge_new(own.mesh.complex, own.options, &gauge), WRONG_COMPLEX, "conducting");
    cotree_region_free(foreign);
    grid_free(other);
    cotree_matrix_free(matrix);
    problem_free(own);
}

static void incompatible_right_hand_sides(void)
{
    const problem own = problem_named("two plates", &state);
    const int32_t n = own.mesh.n_edges;
    cotree_gauge *gauge = problem_gauge(&own);
    cotree_reduction *reduction = reduction_of_dense(gauge, COTREE_VARIANT_A, COTREE_FACE, problem_faces(&own, 1000, 0), 0);
    const dense good = times(transposed(dense_of_csr(own.mesh.c)), dense_random(own.mesh.n_faces, 1, 0, &state)), g = dense_of_csr(own.mesh.g);
    int32_t node = 0;
    while (own.mesh.xyz[3 * node + 2] != 1) node++;
    for (double unit = 1e-150; unit < 1e200; unit *= 1e150) {
        double *rhs = NEW(double, 2 * n), *reduced = NEW(double, 2 * n), *bad = rhs + n;
        /* The second column has a small source at one node. */
        for (int32_t edge = 0; edge < n; edge++) {
            rhs[edge] = unit * creal(good.values[edge]);
            bad[edge] = rhs[edge] + 1e-6 * unit * creal(AT(g, edge, node));
        }
        REFUSES(cotree_reduction_restrict(reduction, 2, rhs, n, reduced, n), INCOMPATIBLE, "cotree_gauge_repair_rhs");
        CHECK(blames(COTREE_NODE, node) && strstr(last_message(), "column 1") && largest(reduced, 2 * n) == 0);
        OK(cotree_gauge_repair_rhs(gauge, 1, bad, n, bad, n));
        OK(cotree_reduction_restrict(reduction, 2, rhs, n, reduced, n));
        for (int32_t edge = 0; edge < n; edge++) CHECK(fabs(bad[edge] - rhs[edge]) < 1e-13 * unit);

        /* A current along one line from plate to plate has no divergence between them. */
        for (int32_t edge = 0; edge < n; edge++) {
            const double *tail = own.mesh.xyz + 3 * own.mesh.g.idx[2 * edge], *head = own.mesh.xyz + 3 * own.mesh.g.idx[2 * edge + 1];
            if (tail[0] + tail[1] + head[0] + head[1] == 0) bad[edge] += unit * own.mesh.g.val[2 * edge + 1] * (head[2] - tail[2]);
        }
        cotree_list *list;
        OK(cotree_gauge_extra_edges(gauge, &list));
        int32_t *extra = take_list(list, NULL);
        REFUSES(cotree_gauge_check_rhs(gauge, 1, bad, n), INCOMPATIBLE, "net current of 1.000e");
        CHECK(blames(COTREE_EDGE, *extra));
        bad[*extra] = NAN;
        FAILS(cotree_gauge_to_coulomb(gauge, 1, bad, n, rhs, n), COTREE_ERROR_NOT_FINITE);
        CHECK(blames(COTREE_EDGE, *extra) && isfinite(largest(rhs, n)));
        FAILS(cotree_gauge_apply(gauge, COTREE_GAUGE_L, 0, 1, bad, n, rhs, n), COTREE_ERROR_NOT_FINITE);
        CHECK(blames(COTREE_EDGE, *extra) && isfinite(largest(rhs, n)));
        free(extra);
        free(rhs);
        free(reduced);
    }
    cotree_reduction_free(reduction);
    cotree_gauge_free(gauge);

    /* Data from single precision pass with a wider tolerance. */
    const dense k = problem_edges(&own, problem_faces(&own, 1000, 0), 0);
    for (int64_t place = 0; place < n * n; place++) k.values[place] = (float)creal(k.values[place]);
    for (int32_t edge = 0; edge < n; edge++) good.values[edge] = (float)creal(good.values[edge] / 3);
    cotree_matrix *matrix = matrix_of_dense(k, 0);
    for (int is_wide = 0; is_wide < 2; is_wide++) {
        OK(cotree_options_set_tolerance(own.options, is_wide ? 1e-5 : 1e-10));
        gauge = problem_gauge(&own);
        FAILS(cotree_gauge_check_rhs(gauge, 1, block_of(good, 0).data, n), is_wide ? COTREE_OK : COTREE_ERROR_INCOMPATIBLE);
        FAILS(cotree_reduction_new(gauge, COTREE_VARIANT_A, COTREE_EDGE, matrix, &reduction), is_wide ? COTREE_OK : COTREE_ERROR_INCOMPATIBLE);
        cotree_gauge_free(gauge);
    }
    cotree_reduction_free(reduction);
    cotree_matrix_free(matrix);
    problem_free(own);
}

static void wrong_calls(void)
{
    const problem own = problem_named("ring", &state);
    const int32_t n = own.mesh.n_edges;
    int32_t answer = 0;
    OK(cotree_options_set_progress(own.options, cancel_when_set, &answer));
    cotree_gauge *gauge = problem_gauge(&own);
    const dense k = problem_edges(&own, problem_faces(&own, 1000, 0), 0);
    const int64_t count = count_nonzeros(k), room = n * n;
    double *x = NEW(double, 2 * room), *y = NEW(double, 2 * room), estimate = 0;
    for (int64_t place = 0; place < room; place++) x[place] = random_real(&state);
    cotree_matrix *matrix = NULL;
    int64_t figure;
    REFUSES(cotree_gauge_matrix(gauge, 9, &matrix), INVALID_ARGUMENT, "COTREE_GAUGE_L");
    REFUSES(cotree_gauge_apply(gauge, COTREE_GAUGE_ORTHONORMAL, 0, 1, x, n, y, n), INVALID_ARGUMENT, "COTREE_GAUGE_L");
    REFUSES(cotree_gauge_apply(gauge, COTREE_GAUGE_L, 2, 1, x, n, y, n), INVALID_ARGUMENT, "transposed");
    REFUSES(cotree_gauge_apply(gauge, COTREE_GAUGE_L, 0, 1, x, n - 1, y, n), SIZE, "ld_x");
    REFUSES(cotree_gauge_apply(gauge, COTREE_GAUGE_L, 0, 1, y, n, y, n), INVALID_ARGUMENT, "same array");
    REFUSES(cotree_gauge_statistic(gauge, 0, &figure), INVALID_ARGUMENT, "statistic");

    cotree_reduction *reduction = reduction_of_dense(gauge, COTREE_VARIANT_D, COTREE_EDGE, k, 0);
    REFUSES(cotree_reduction_assemble(reduction, COTREE_STORAGE_UPPER, &matrix), UNSUPPORTED, "not symmetric");
    REFUSES(cotree_reduction_refresh(reduction, x, count, y, room), INVALID_ARGUMENT, "cotree_reduction_assemble");
    REFUSES(cotree_reduction_value_map(reduction, &matrix), INVALID_ARGUMENT, "cotree_reduction_assemble");
    REFUSES(cotree_reduction_basis(reduction, COTREE_REDUCTION_OPERATOR, &matrix), INVALID_ARGUMENT, "basis");
    const dense reduced = assembled(reduction, COTREE_STORAGE_FULL);
    REFUSES(cotree_reduction_refresh(reduction, x, count - 1, y, room), SIZE, "n_values");
    REFUSES(cotree_reduction_refresh(reduction, x, count, y, 1), SIZE, "n_reduced");
    REFUSES(cotree_reduction_refresh_complex(reduction, x, count, y, room), INVALID_ARGUMENT, "real");
    for (int64_t place = count - 1; place > 0; place /= 3) {
        x[place] = -INFINITY;
        FAILS(cotree_reduction_refresh(reduction, x, count, y, room), COTREE_ERROR_NOT_FINITE);
        CHECK(blames(COTREE_ITEM, place));
        x[place] = 1;
    }
    CHECK(is_near(assembled(reduction, COTREE_STORAGE_FULL), reduced, 0));
    REFUSES(cotree_reduction_condition(reduction, 0, &estimate, NULL), INVALID_ARGUMENT, "max_iterations");

    answer = 7;
    FAILS(cotree_reduction_assemble(reduction, COTREE_STORAGE_FULL, &matrix), COTREE_ERROR_CANCELLED);
    FAILS(cotree_reduction_condition(reduction, 100, &estimate, NULL), COTREE_ERROR_CANCELLED);
    FAILS(cotree_gauge_matrix(gauge, COTREE_GAUGE_ORTHONORMAL, &matrix), COTREE_ERROR_CANCELLED);
    FAILS(cotree_gauge_to_coulomb(gauge, 1, x, n, y, n), COTREE_ERROR_CANCELLED);
    cotree_reduction_free(reduction);

    OK(cotree_reduction_from_callback(gauge, COTREE_VARIANT_E, COTREE_EDGE, failing_product, &answer, &reduction));
    REFUSES(cotree_reduction_apply(reduction, COTREE_REDUCTION_OPERATOR, 0, 1, x, n, y, n), CALLBACK, "returned 7");
    answer = 0;
    REFUSES(cotree_reduction_apply(reduction, COTREE_REDUCTION_OPERATOR, 0, 1, x, n, y, n), NOT_FINITE, "callback");
    REFUSES(cotree_reduction_condition(reduction, 100, &estimate, NULL), NOT_FINITE, "callback");
    REFUSES(cotree_reduction_assemble(reduction, COTREE_STORAGE_FULL, &matrix), UNSUPPORTED, "cotree_reduction_apply");
    REFUSES(cotree_reduction_refresh(reduction, x, count, NULL, 0), UNSUPPORTED, "callback");
    cotree_reduction_free(reduction);

    reduction = reduction_of_dense(gauge, COTREE_VARIANT_B, COTREE_EDGE, k, 1);
    REFUSES(cotree_reduction_value_map(reduction, &matrix), UNSUPPORTED, "quadratic");
    REFUSES(cotree_reduction_expand(reduction, 1, x, n, y, n), INVALID_ARGUMENT, "_complex");
    cotree_reduction_free(reduction);

    const dense indefinite = dense_identity(own.mesh.n_faces);
    for (int64_t face = 0; face < indefinite.rows; face += 3) AT(indefinite, face, face) = -1;
    reduction = reduction_of_dense(gauge, COTREE_VARIANT_A, COTREE_FACE, indefinite, 0);
    REFUSES(cotree_reduction_condition(reduction, 1000, &estimate, NULL), SINGULAR, "definite");
    CHECK(!matrix && estimate == 0 && largest(y, 2 * room) == 0);
    cotree_reduction_free(reduction);
    cotree_gauge_free(gauge);
    free(x);
    free(y);
    problem_free(own);
}

/* Large enough for the predictions to come from samples. */
static void fill_limits(void)
{
    const grid mesh = grid_new(6, 6, 6, 4, NULL, 3);
    const csr faces = face_matrix(&mesh, (double[]){1}), k = csr_congruence(faces, mesh.c);
    cotree_matrix *input = matrix_of_csr(k), *matrix;
    cotree_options *options;
    OK(cotree_options_new(&options));
    REFUSES(cotree_options_set_fill_limit(options, -1), INVALID_ARGUMENT, "negative");
    for (int32_t variant = 0; variant <= COTREE_VARIANT_E; variant++) { /* 0 stands for L */
        int64_t entries = INT32_MAX, predicted;
        for (int round = 0; round < 4; round++) {
            cotree_gauge *gauge;
            cotree_reduction *reduction = NULL;
            OK(cotree_options_set_fill_limit(options, round < 2 ? entries : round == 2 ? entries - 1 : entries / 10));
            OK(cotree_gauge_new(mesh.complex, options, &gauge));
            if (variant) OK(cotree_reduction_new(gauge, variant, COTREE_EDGE, input, &reduction));
            OK(variant ? cotree_reduction_statistic(reduction, COTREE_REDUCTION_FILL, &predicted) : cotree_gauge_fill(gauge, COTREE_GAUGE_L, &predicted));
            FAILS(variant ? cotree_reduction_assemble(reduction, COTREE_STORAGE_FULL, &matrix) : cotree_gauge_matrix(gauge, COTREE_GAUGE_L, &matrix),
                  round < 2 ? COTREE_OK : COTREE_ERROR_FILL_LIMIT);
            if (round < 2) {
                OK(cotree_matrix_shape(matrix, NULL, NULL, &entries));
                CHECK(llabs(predicted - entries) < entries / 20);
                cotree_matrix_free(matrix);
            } else {
                CHECK(strstr(last_message(), variant ? "cotree_reduction_apply" : "cotree_gauge_apply"));
            }
            cotree_reduction_free(reduction);
            cotree_gauge_free(gauge);
        }
    }
    cotree_options_free(options);
    cotree_matrix_free(input);
    csr_free(faces);
    csr_free(k);
    grid_free(mesh);
}

static void dense_limit(void)
{
    const grid mesh = grid_new(11, 11, 11, 5, NULL, 0);
    cotree_gauge *gauge;
    cotree_matrix *matrix;
    OK(cotree_gauge_new(mesh.complex, NULL, &gauge));
    REFUSES(cotree_gauge_matrix(gauge, COTREE_GAUGE_ORTHONORMAL, &matrix), LIMIT, "4096 free edges; there are 4752");
    cotree_gauge_free(gauge);
    grid_free(mesh);
}

int main(void)
{
    bad_matrices();
    wrong_systems();
    incompatible_right_hand_sides();
    wrong_calls();
    fill_limits();
    dense_limit();
    return 0;
}
