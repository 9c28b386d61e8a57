/* The kernel, AMS's inputs, the weighted repair and the full-wave split, against dense algebra on every topology. */
#include "support/gauge_problems.h"

static dense gauge_matrix(const cotree_gauge *gauge, int32_t which)
{
    cotree_matrix *matrix;
    OK(cotree_gauge_matrix(gauge, which, &matrix));
    return take_dense(matrix);
}

static int64_t rank_of(dense matrix) { return row_space(matrix).columns; }

static dense solved(dense matrix, dense right) { return solve(eliminate(matrix, matrix.rows), right); }

/* Whether the columns are zero on S and outside K, and equal on twins. */
static int is_free(const problem *own, dense fields)
{
    const dense across = transposed(own->free);
    return is_near(times(own->free, solved(times(across, own->free), times(across, fields))), fields, 1e-10);
}

static void the_mask_marks_the_gradients_in_the_kernel(const problem *own, const cotree_gauge *gauge)
{
    const dense gradient = gauge_matrix(gauge, COTREE_GAUGE_GRADIENT), seen = times(own->observed, gradient);
    double *mask = NEW(double, gradient.columns);
    OK(cotree_gauge_interior_nodes(gauge, mask, gradient.columns));
    CHECK(is_free(own, gradient));
    for (int64_t node = 0; node < gradient.columns; node++) {
        double size = 0, outside = 0;
        for (int64_t row = 0; row < gradient.rows; row++) size += cabs(AT(gradient, row, node));
        for (int64_t row = 0; row < seen.rows; row++) outside += cabs(AT(seen, row, node));
        CHECK(mask[node] == (size > 0 && outside == 0));
    }
    free(mask);
}

static void the_repair_is_the_weighted_projection(const problem *own, const cotree_gauge *gauge, dense kernel, int is_complex, uint64_t *state)
{
    const dense mass = times(transposed(own->observed), own->observed), given = dense_random(mass.rows, 1, is_complex, state);
    for (int64_t edge = 0; edge < mass.rows; edge++) AT(mass, edge, edge) += pow(10, random_real(state));
    const dense across = transposed(own->free), moments = times(transposed(kernel), given);
    const dense field = times(kernel, solved(times(transposed(kernel), times(mass, kernel)), moments));
    const dense current = times(own->free, solved(times(across, times(mass, own->free)), times(across, given)));
    double changes[3], squares[2] = {0, 0};
    for (int64_t edge = 0; edge < mass.rows; edge++) {
        squares[0] += creal(conj(AT(field, edge, 0)) * AT(given, edge, 0));
        squares[1] += creal(conj(AT(current, edge, 0)) * AT(given, edge, 0));
    }
    const double change = sqrt(squares[0] / squares[1]);
    cotree_matrix *handle = matrix_of_dense(mass, 0);
    const block load = block_of(given, is_complex);
#define REPAIR(limit) TWIN(cotree_gauge_repair_weighted, is_complex)(gauge, handle, limit, 1, load.data, load.ld, load.data, load.ld, changes, 3)
    FAILS(REPAIR(-1), COTREE_ERROR_INVALID_ARGUMENT);
    if (kernel.columns > 0) FAILS(REPAIR(0.99 * change), COTREE_ERROR_INCOMPATIBLE);
    CHECK(is_near(dense_of_block(load), given, 0));
    OK(REPAIR(1));
    CHECK(is_near(times(across, dense_of_block(load)), times(across, plus(given, -1, times(mass, field))), 1e-10));
    CHECK(fabs(changes[0] - change) < 1e-3 && fabs(hypot(changes[1], changes[2]) - changes[0]) < 1e-12);
    cotree_matrix_free(handle);
}

static void the_split_is_a_basis_whose_dropped_terms_are_zero(const problem *own, const cotree_gauge *gauge)
{
    cotree_matrix *handles[3];
    FAILS(cotree_gauge_split(gauge, 0, handles, handles + 1, handles + 2), COTREE_ERROR_INVALID_ARGUMENT);
    OK(cotree_gauge_split(gauge, 4, handles, handles + 1, handles + 2));
    const dense basis = take_dense(handles[0]), conducting = take_dense(handles[1]), rotational = take_dense(handles[2]);
    CHECK(basis.columns == own->free.columns && rank_of(basis) == basis.columns && is_free(own, basis));
    CHECK(size_of(times(own->observed, plus(basis, -1, conducting))) < 1e-12 && rank_of(conducting) == own->solenoidal.columns);
    const dense curl = dense_of_csr(own->mesh.c);
    const dense faces = problem_faces(own, 1, 0);
    for (int64_t face = 0; face < curl.rows; face++)
        for (int64_t edge = 0; AT(faces, face, face) == 0 && edge < curl.columns; edge++) AT(curl, face, edge) = 0;
    CHECK(size_of(times(curl, plus(basis, -1, rotational))) < 1e-12);
    CHECK(rank_of(rotational) == rank_of(times(curl, own->free)));
}

static void harmonic_fields_are_orthogonal_to_the_gradients(const problem *own, const cotree_gauge *gauge)
{
    cotree_cuts *cuts;
    cotree_matrix *harmonic, *cycles, *mass = matrix_of_dense(dense_identity(own->mesh.n_edges), 0);
    OK(cotree_cuts_new(own->mesh.complex, own->options, &cuts));
    OK(cotree_cuts_harmonic(cuts, mass, &harmonic));
    OK(cotree_cuts_cycles(cuts, &cycles));
    const dense fields = take_dense(harmonic);
    CHECK(size_of(times(fields, gauge_matrix(gauge, COTREE_GAUGE_GRADIENT))) < 1e-12);
    CHECK(is_near(times(take_dense(cycles), transposed(fields)), dense_identity(fields.rows), 1e-12));
    cotree_matrix_free(mass), cotree_cuts_free(cuts);
}

int main(void)
{
    uint64_t state = 1;
    for (int k = 0; k < N_LAYOUTS; k++) {
        const problem own = problem_new(&LAYOUTS[k], &state);
        cotree_gauge *gauge = problem_gauge(&own);
        const dense kernel = gauge_matrix(gauge, COTREE_GAUGE_KERNEL);
        CHECK(kernel.columns == own.free.columns - own.solenoidal.columns && rank_of(kernel) == kernel.columns);
        CHECK(size_of(times(own.observed, kernel)) == 0 && is_free(&own, kernel));
        the_mask_marks_the_gradients_in_the_kernel(&own, gauge);
        the_repair_is_the_weighted_projection(&own, gauge, kernel, k % 2, &state);
        the_split_is_a_basis_whose_dropped_terms_are_zero(&own, gauge);
        harmonic_fields_are_orthogonal_to_the_gradients(&own, gauge);
        cotree_gauge_free(gauge);
        problem_free(own);
    }
    return 0;
}
