/* Fields of least weighted norm, against a dense solve on every topology; and what is refused. */
#include "support/gauge_problems.h"

/* Positive definite, with weights a hundred times apart, and coupled through the faces of K. */
static dense random_mass(const problem *own, uint64_t *state)
{
    const dense mass = times(transposed(own->observed), own->observed);
    for (int64_t edge = 0; edge < mass.rows; edge++) AT(mass, edge, edge) += pow(10, random_real(state));
    return mass;
}

/* Converts `field` in place. `divergence` has no values if it is zero. */
static cotree_status convert(const cotree_gauge *gauge, dense mass, block field, block divergence)
{
    cotree_matrix *handle = matrix_of_dense(mass, 0);
    const cotree_status status = TWIN(cotree_gauge_to_least_norm, field.width == 2)(
        gauge, handle, field.columns, field.data, field.ld, divergence.data, divergence.ld, field.data, field.ld);
    cotree_matrix_free(handle);
    return status;
}

static void matches_a_dense_solve(const layout *drawn, int is_complex, uint64_t *state)
{
    const problem own = problem_new(drawn, state);
    cotree_gauge *gauge = problem_gauge(&own);
    const dense mass = random_mass(&own, state), given = dense_random(mass.rows, 2, is_complex, state);
    const dense curl_free = plus(dense_identity(own.free.columns), -1, times(own.solenoidal, transposed(own.solenoidal)));
    const dense kernel = row_space(transposed(times(own.free, curl_free))), moments = times(transposed(kernel), mass);
    CHECK(kernel.columns == own.free.columns - own.solenoidal.columns);
    const dense least = plus(given, -1, times(kernel, solve(eliminate(times(moments, kernel), kernel.columns), times(moments, given))));
    block field = block_of(given, is_complex);
    OK(convert(gauge, mass, field, (block){0}));
    CHECK(is_near(dense_of_block(field), least, 1e-10));

    if (!drawn->dirichlet && !drawn->periodic[0] && !own.has_conductors && !strchr(drawn->cubes, 'o')) {
        const dense g = dense_of_csr(own.mesh.g), gradient = times(g, dense_random(g.columns, 2, is_complex, state));
        const block divergence = block_of(times(transposed(g), times(mass, gradient)), is_complex);
        OK(convert(gauge, mass, field, divergence));
        CHECK(is_near(dense_of_block(field), plus(least, 1, gradient), 1e-10));

        field = block_of(given, is_complex);
        divergence.data[divergence.width * divergence.ld] += 1e-3;
        FAILS(convert(gauge, mass, field, divergence), COTREE_ERROR_INCOMPATIBLE);
        CHECK(strstr(last_message(), "column 1") && strstr(last_message(), "1.000e-3"));
        CHECK(is_near(dense_of_block(field), given, 0));
    }
    cotree_gauge_free(gauge);
    problem_free(own);
}

static void refuses_what_is_no_norm(uint64_t *state)
{
    const problem own = problem_named("box", state);
    cotree_gauge *gauge = problem_gauge(&own);
    const dense given = dense_random(own.mesh.n_edges, 1, 0, state), mass = dense_identity(given.rows);
    const block field = block_of(given, 0), none = {0};
    FAILS(convert(gauge, dense_identity(3), field, none), COTREE_ERROR_INVALID_ARGUMENT);
    for (int weight = -1; weight <= 0; weight++) {
        AT(mass, 5, 5) = weight;
        FAILS(convert(gauge, mass, field, none), COTREE_ERROR_INVALID_ARGUMENT);
        CHECK(blames(COTREE_EDGE, 5));
    }
    AT(mass, 5, 5) = 1;
    AT(mass, 5, 7) = 0.1;
    FAILS(convert(gauge, mass, field, none), COTREE_ERROR_INVALID_ARGUMENT);
    CHECK(strstr(last_message(), "not symmetric") && blames(COTREE_EDGE, 5));
    AT(mass, 5, 7) = AT(mass, 7, 5) = 2;
    FAILS(convert(gauge, mass, field, none), COTREE_ERROR_INVALID_ARGUMENT);
    CHECK(strstr(last_message(), "not positive definite"));
    CHECK(is_near(dense_of_block(field), given, 0));
    cotree_gauge_free(gauge);
    problem_free(own);
}

int main(void)
{
    uint64_t state = 1;
    for (int k = 0; k < N_LAYOUTS; k++) matches_a_dense_solve(&LAYOUTS[k], k % 2, &state);
    matches_a_dense_solve(&LAYOUTS[0], 1, &state);
    refuses_what_is_no_norm(&state);
    return 0;
}
