/* The five variants against their definitions and a dense pseudo-inverse, with a permeability jump of 1000.
   Usage: gauge_variants [MESH.txt], whose second physical group is the iron. */
#include "support/gauge_problems.h"

static const double JUMP = 1000;

typedef struct {
    dense matrix;
    int is_complex;
} product_context;

static int32_t dense_product(void *context, int64_t n, const double *x, double *y)
{
    const product_context *own = context;
    CHECK(n == own->matrix.rows);
    for (int64_t row = 0; row < n; row++) {
        number sum = 0;
        for (int64_t k = 0; k < n; k++) sum += AT(own->matrix, row, k) * (own->is_complex ? ((const number *)x)[k] : x[k]);
        if (own->is_complex) ((number *)y)[row] = sum;
        else y[row] = creal(sum);
    }
    return 0;
}

static dense basis(const cotree_reduction *reduction, int32_t which)
{
    cotree_matrix *matrix;
    OK(cotree_reduction_basis(reduction, which, &matrix));
    return take_dense(matrix);
}

/* The paper's V or W, on the caller's edges. */
static dense defined_basis(const problem *own, const cotree_gauge *gauge, const cotree_reduction *reduction, int32_t variant, int32_t which, dense k)
{
    cotree_list *list;
    cotree_matrix *l;
    const dense gather = transposed(own->free);
    OK(cotree_reduction_unknowns(reduction, &list));
    dense columns = take_selection(list, variant == COTREE_VARIANT_C ? own->mesh.n_faces : own->mesh.n_edges);
    if (variant == COTREE_VARIANT_C) columns = times(transposed(dense_of_csr(own->mesh.c)), columns);
    if (variant == COTREE_VARIANT_B && which == COTREE_REDUCTION_V) columns = times(k, times(own->free, times(gather, columns)));
    if (variant == COTREE_VARIANT_E || (variant == COTREE_VARIANT_D && which == COTREE_REDUCTION_V)) {
        OK(cotree_gauge_matrix(gauge, COTREE_GAUGE_L, &l));
        columns = transposed(take_dense(l));
    }
    return times(own->free, times(gather, columns));
}

static void check_products(const cotree_reduction *reduction, const dense parts[3], int is_complex, uint64_t *state)
{
    for (int form = 0; form < 12; form++) {
        const int part = form % 3, is_transposed = form / 3 % 2, has_complex_vectors = form / 6;
        if (is_complex && !has_complex_vectors) continue;
        const dense own = is_transposed ? transposed(parts[part]) : parts[part], x = dense_random(own.columns, 2, has_complex_vectors, state);
        CHECK(is_near(reduction_times(reduction, COTREE_REDUCTION_OPERATOR + part, is_transposed, own.rows, x, has_complex_vectors), times(own, x), 1e-10));
    }
}

/* Rounding can leave a zero on one side only. */
static int has_symmetric_pattern(dense matrix) { return count_nonzeros(plus(matrix, 0.7, transposed(matrix))) == count_nonzeros(matrix); }

/* With iterative refinement, since variant B squares the jump. */
static dense potential_by(const cotree_reduction *reduction, dense reduced, int64_t rank, dense k, dense rhs, int is_complex)
{
    const elimination factors = eliminate(reduced, rank);
    const block in = block_of(rhs, is_complex), right = block_new(reduced.rows, rhs.columns, is_complex);
    OK(TWIN(cotree_reduction_restrict, is_complex)(reduction, rhs.columns, in.data, in.ld, right.data, right.ld));
    dense rest = dense_of_block(right), potential = dense_new(rhs.rows, rhs.columns);
    for (int round = 0; round < 4; round++) {
        const block y = block_of(solve(factors, rest), is_complex), step = block_new(rhs.rows, rhs.columns, is_complex);
        OK(TWIN(cotree_reduction_expand, is_complex)(reduction, rhs.columns, y.data, y.ld, step.data, step.ld));
        potential = plus(potential, 1, dense_of_block(step));
        rest = reduction_times(reduction, COTREE_REDUCTION_W, 1, reduced.rows, plus(rhs, -1, times(k, potential)), is_complex);
    }
    return potential;
}

static void check_variants(const problem *own, int is_complex, uint64_t *state)
{
    cotree_gauge *gauge = problem_gauge(own);
    const dense faces = problem_faces(own, JUMP, is_complex), k = problem_edges(own, faces, is_complex);
    const dense rhs = times(transposed(own->observed), dense_random(own->observed.rows, 2, is_complex, state));
    /* For orthonormal columns Q that span its range, K has the pseudo-inverse Q inverse(transpose(Q) K Q) transpose(Q). */
    const dense q = times(own->free, own->solenoidal), q_transposed = transposed(q);
    const dense least = times(q, solve(eliminate(times(q_transposed, times(k, q)), q.columns), times(q_transposed, rhs)));

    for (int32_t variant = COTREE_VARIANT_A; variant <= COTREE_VARIANT_E; variant++) {
        if (variant == COTREE_VARIANT_C && own->has_conductors) continue;
        cotree_reduction *reduction = reduction_of_dense(gauge, variant, COTREE_EDGE, k, is_complex);
        const dense v = defined_basis(own, gauge, reduction, variant, COTREE_REDUCTION_V, k);
        const dense w = defined_basis(own, gauge, reduction, variant, COTREE_REDUCTION_W, k);
        const dense parts[] = {times(transposed(w), times(k, v)), v, w};

        const dense potential = potential_by(reduction, assembled(reduction, COTREE_STORAGE_FULL), q.columns, k, rhs, is_complex);
        CHECK(is_near(times(own->observed, potential), times(own->observed, least), 1e-8));
        if (variant != COTREE_VARIANT_A) CHECK(is_near(potential, least, 1e-8));
        if (variant != COTREE_VARIANT_A && own->free.columns == own->free.rows && !own->has_conductors)
            CHECK(size_of(times(transposed(dense_of_csr(own->mesh.g)), potential)) < 1e-9 * size_of(potential));
        cotree_reduction_free(reduction);

        for (int32_t dimension = COTREE_EDGE; dimension <= (own->has_conductors ? COTREE_EDGE : COTREE_FACE); dimension++) {
            product_context context = {dimension == COTREE_EDGE ? k : faces, is_complex};
            int64_t size, fill, entries;
            cotree_matrix *matrix;
            reduction = reduction_of_dense(gauge, variant, dimension, context.matrix, is_complex);
            OK(cotree_reduction_statistic(reduction, COTREE_REDUCTION_SIZE, &size));
            OK(cotree_reduction_statistic(reduction, COTREE_REDUCTION_FILL, &fill));
            OK(cotree_reduction_assemble(reduction, COTREE_STORAGE_FULL, &matrix));
            OK(cotree_matrix_shape(matrix, NULL, NULL, &entries));
            const int is_exact = size <= 1024 && has_symmetric_pattern(context.matrix);
            CHECK(size == v.columns && llabs(fill - entries) <= (is_exact ? 0 : entries / 20));
            CHECK(is_near(take_dense(matrix), parts[0], 1e-11));
            CHECK(is_near(basis(reduction, COTREE_REDUCTION_V), v, 1e-12) && is_near(basis(reduction, COTREE_REDUCTION_W), w, 0));
            check_products(reduction, parts, is_complex, state);
            cotree_reduction_free(reduction);
            OK(TWIN(cotree_reduction_from_callback, is_complex)(gauge, variant, dimension, dense_product, &context, &reduction));
            check_products(reduction, parts, is_complex, state);
            cotree_reduction_free(reduction);
        }
    }
    cotree_gauge_free(gauge);
}

/* A term like that of a moving conductor, which keeps the kernel and spoils the symmetry. */
static void unsymmetric_matrix(uint64_t *state)
{
    const problem own = problem_named("ring", state);
    cotree_gauge *gauge = problem_gauge(&own);
    const dense faces = problem_faces(&own, JUMP, 0), c = dense_of_csr(own.mesh.c);
    for (int64_t k = 0; k < faces.rows * faces.columns; k++) faces.values[k] *= 1 + 0.1 * random_real(state);
    const dense k = times(transposed(c), times(faces, c));
    for (int32_t variant = COTREE_VARIANT_A; variant <= COTREE_VARIANT_E; variant++) {
        cotree_reduction *reduction = reduction_of_dense(gauge, variant, COTREE_EDGE, k, 0);
        const dense v = defined_basis(&own, gauge, reduction, variant, COTREE_REDUCTION_V, k);
        const dense w = defined_basis(&own, gauge, reduction, variant, COTREE_REDUCTION_W, k);
        const dense parts[] = {times(transposed(w), times(k, v)), v, w};
        cotree_matrix *matrix;
        double estimate;
        CHECK(is_near(assembled(reduction, COTREE_STORAGE_FULL), parts[0], 1e-11));
        check_products(reduction, parts, 0, state);
        FAILS(cotree_reduction_assemble(reduction, COTREE_STORAGE_LOWER, &matrix), COTREE_ERROR_UNSUPPORTED);
        FAILS(cotree_reduction_condition(reduction, 100, &estimate, NULL), COTREE_ERROR_UNSUPPORTED);
        cotree_reduction_free(reduction);
    }
    cotree_gauge_free(gauge);
    problem_free(own);
}

static double condition_of(dense eigenvalues)
{
    double least = INFINITY;
    for (int64_t k = 0; k < eigenvalues.rows; k++) least = fmin(least, creal(AT(eigenvalues, k, k)));
    return size_of(eigenvalues) / least;
}

static void check_spectra(const char *name, double jump, uint64_t *state)
{
    const problem own = problem_named(name, state);
    cotree_gauge *gauge = problem_gauge(&own);
    const dense k = problem_edges(&own, problem_faces(&own, jump, 0), 0), q = times(own.free, own.solenoidal);
    dense original, values;
    const dense modes = times(q, eigenvectors(times(transposed(q), times(k, q)), &original));
    for (int32_t variant = COTREE_VARIANT_A; variant <= COTREE_VARIANT_E; variant++) {
        if (variant == COTREE_VARIANT_C && own.has_conductors) continue;
        cotree_reduction *reduction = reduction_of_dense(gauge, variant, COTREE_EDGE, k, 0);
        dense reduced = assembled(reduction, COTREE_STORAGE_FULL);
        if (variant == COTREE_VARIANT_D) {
            /* Each nonzero eigenvalue of K is one of D's, with the same vector on the cotree; and these are all. */
            cotree_list *list;
            OK(cotree_gauge_cotree(gauge, &list));
            const dense vectors = times(transposed(take_selection(list, k.rows)), modes);
            CHECK(is_near(times(reduced, vectors), times(vectors, values = original), 1e-11));
            CHECK(row_space(vectors).columns == reduced.rows);
        } else if (variant == COTREE_VARIANT_C) {
            const dense range = row_space(basis(reduction, COTREE_REDUCTION_V));
            eigenvectors(times(transposed(range), times(reduced, range)), &values);
        } else {
            eigenvectors(reduced, &values);
        }
        double estimate, early;
        int64_t iterations;
        OK(cotree_reduction_condition(reduction, 100000, &estimate, &iterations));
        printf("%s, variant %c: condition %.4g, estimated as %.4g in %ld steps\n", name, 'A' + variant - 1, condition_of(values), estimate, (long)iterations);
        CHECK(iterations < 100000 && 0.85 * condition_of(values) < estimate && estimate < 1.001 * condition_of(values));
        OK(cotree_reduction_condition(reduction, 5, &early, &iterations));
        CHECK(iterations == 5 && 1 < early && early < estimate);
        cotree_reduction_free(reduction);

        /* Neither the unit of the matrix nor its phase matters. */
        reduction = reduction_of_dense(gauge, variant, COTREE_EDGE, plus(dense_new(k.rows, k.rows), 1e30 - 2e30 * I, k), 1);
        OK(cotree_reduction_condition(reduction, 100000, &early, NULL));
        CHECK(fabs(early / estimate - 1) < 0.15);
        cotree_reduction_free(reduction);
    }
    cotree_gauge_free(gauge);
    problem_free(own);
}

/* With unit weights, C's condition number is the square of K's. Both were computed densely, outside this library. */
static void known_conditions(void)
{
    const grid mesh = grid_new(4, 4, 4, 4, NULL, 9);
    cotree_gauge *gauge;
    OK(cotree_gauge_new(mesh.complex, NULL, &gauge));
    for (int32_t variant = COTREE_VARIANT_C; variant <= COTREE_VARIANT_D; variant++) {
        cotree_reduction *reduction = reduction_of_dense(gauge, variant, COTREE_FACE, dense_identity(mesh.n_faces), 0);
        double estimate;
        OK(cotree_reduction_condition(reduction, 10000, &estimate, NULL));
        CHECK(fabs(estimate / (variant == COTREE_VARIANT_C ? 2148 : 46.3) - 1) < 2e-3);
        cotree_reduction_free(reduction);
    }
    cotree_gauge_free(gauge);
    grid_free(mesh);
    dense_release();
}

int main(int argc, char **argv)
{
    uint64_t state = 1;
    if (argc > 1) {
        const problem own = problem_on(grid_from_dump(argv[1]), &(layout){.dirichlet = BOUNDARY}, &state);
        check_variants(&own, 0, &state);
        problem_free(own);
        return 0;
    }
    for (int k = 0; k < N_LAYOUTS; k++) {
        printf("%s\n", LAYOUTS[k].name);
        const problem own = problem_new(&LAYOUTS[k], &state);
        for (int is_complex = 0; is_complex < 2; is_complex++) {
            OK(cotree_options_set_tree(own.options, is_complex ? COTREE_TREE_RANDOM : COTREE_TREE_AUTOMATIC));
            check_variants(&own, is_complex, &state);
        }
        problem_free(own);
    }
    unsymmetric_matrix(&state);
    known_conditions();
    check_spectra("ring", JUMP, &state);
    check_spectra("two plates", JUMP, &state);
    check_spectra("antiperiodic cube", 1, &state);
    check_spectra("touching conductor", 10, &state);
    return 0;
}
