/* Cuts for nodal codes: the least peak with its certificate, and offsets, jumps and copies by brute force. */
#include "support/ports.h"
#include "support/shape.h"

static csr rows_of(const cotree_cuts *cuts)
{
    cotree_matrix *rows;
    OK(cotree_cuts_matrix(cuts, &rows));
    return take_matrix(rows);
}

static csr thin(const cotree_cuts *cuts, int64_t cut, int32_t which)
{
    cotree_matrix *matrix;
    OK(cotree_cuts_thin(cuts, cut, which, &matrix));
    return take_matrix(matrix);
}

/* Kinds 2 and 3 are 2-D. */
static grid two_holes(int kind, uint64_t seed)
{
    canvas_new(9, 7, 2), draw_box(-1, (point){2, 3, 0}, (point){2, 3, 1}), draw_box(-1, (point){6, 3, 0}, (point){6, 3, 1});
    return kind < 4 ? sheet_new(9, 7, kind, canvas_label, seed) : drawn(kind, seed);
}

/* Four edges go round a hole, so a cut that sums to n there has a peak of n / 4 or more. */
static void the_loop_certifies_the_peak(int kind, uint64_t seed, int turns)
{
    grid mesh = two_holes(kind, seed);
    point corners[2][4];
    const wire holes[] = {square_wire(corners[0], (point){2, 3, 0}, 1), square_wire(corners[1], (point){6, 3, 0}, 1)};
    cotree_cuts *cuts;
    cotree_matrix *matrix;
    OK(cotree_cuts_new(mesh.complex, NULL, &cuts));
    OK(rebase(cuts, &mesh, holes, 2));
    OK(transform(cuts, 2, (const double[]){1, turns, 0, 1}));
    OK(cotree_cuts_peak_loops(cuts, &matrix));
    csr early = take_matrix(matrix);
    OK(cotree_cuts_minimize_peak(cuts));
    OK(cotree_cuts_peak_loops(cuts, &matrix));
    const csr loops[] = {early, take_matrix(matrix)};
    basis after = read_basis(&mesh, cuts, 0, 0);
    for (int cut = 0; cut < 2; cut++) {
        double *field = csr_row(after.cuts, cut), peak = largest(field, mesh.n_edges);
        CHECK(residual(mesh.c, field, NULL) == 0 && peak == (cut ? 1 : (turns + 3) / 4));
        CHECK(sum_along(&mesh, after.cuts, cut, holes[0]) == !cut && sum_along(&mesh, after.cuts, cut, holes[1]) == (cut ? 1 : turns));
        for (const csr *own = loops; own < loops + 2; own++) {
            double sum = 0, length = 0;
            for (int32_t k = own->ptr[cut]; k < own->ptr[cut + 1]; k++) sum += own->val[k] * field[own->idx[k]], length += fabs(own->val[k]);
            CHECK(is_closed(&mesh, *own, cut) && sum > (peak - 1) * length);
        }
        free(field);
    }
    basis_free(after), csr_free(loops[0]), csr_free(loops[1]), cotree_cuts_free(cuts), grid_free(mesh);
}

/* The nodes of a face, or in 2-D of an edge, with repeats. */
static int side_nodes(const grid *mesh, int32_t side, int32_t nodes[8])
{
    int count = 0;
    const int32_t *edges = mesh->n_cells ? mesh->c.idx + mesh->c.ptr[side] : &side;
    for (; count < (mesh->n_cells ? 2 * (mesh->c.ptr[side + 1] - mesh->c.ptr[side]) : 2); count++) nodes[count] = mesh->g.idx[2 * edges[count / 2] + count % 2];
    return count;
}

static int has_node(const grid *mesh, csr sides, int32_t cell, int32_t node)
{
    int32_t nodes[8];
    for (int32_t k = sides.ptr[cell]; k < sides.ptr[cell + 1]; k++)
        for (int count = side_nodes(mesh, sides.idx[k], nodes); count--;)
            if (nodes[count] == node) return 1;
    return 0;
}

/* `sign` is that of a period along x, or 0 for none. */
static void thin_cuts_are_the_thick_ones(int kind, uint64_t seed, int sign)
{
    grid mesh = two_holes(kind, seed);
    const csr sides = kind < 4 ? mesh.c : mesh.d;
    int32_t *places = NEW(int32_t, 10 * 8 * 3), *twins = NEW(int32_t, mesh.n_nodes), nodes[8];
    for (int pass = 0; pass < 2; pass++)
        for (int32_t node = 0; node < mesh.n_nodes; node++) {
            const double *at = mesh.xyz + 3 * node;
            if (pass) twins[node] = places[(int)(9 - at[0] + 10 * at[1] + 80 * at[2])];
            else places[(int)(at[0] + 10 * at[1] + 80 * at[2])] = node;
        }
    cotree_options *options;
    OK(cotree_options_new(&options));
    if (sign) add_translation(&mesh, options, 0, 9, sign);
    cotree_cuts *cuts = cuts_from(&mesh, options);
    if (!sign) OK(transform(cuts, 2, (const double[]){1, 3, 0, 1}));
    const csr thick = rows_of(cuts);
    CHECK(thick.rows == 2 + (sign > 0));
    for (int64_t cut = 0; cut < thick.rows; cut++) {
        const csr offsets = thin(cuts, cut, COTREE_THIN_OFFSETS), jumps = thin(cuts, cut, COTREE_THIN_JUMPS), copies = thin(cuts, cut, COTREE_THIN_COPIES);
        double *field = csr_row(thick, cut);
        int64_t n_jumps = 0, n_copies = 0;
        for (int32_t cell = 0; cell < sides.rows; cell++)
            for (int32_t k = sides.ptr[cell]; k < sides.ptr[cell + 1]; k++) {
                const int32_t side = sides.idx[k], count = side_nodes(&mesh, side, nodes);
                int is_seam = sign != 0;
                for (int end = 0; end < count; end++) {
                    const int32_t edge = kind < 4 ? side : mesh.c.idx[mesh.c.ptr[side] + end / 2];
                    const double rise = entry_of(offsets, cell, nodes[end]) - entry_of(offsets, cell, nodes[end ^ 1]);
                    CHECK(rise * mesh.g.val[2 * edge + end % 2] == field[edge]);
                    is_seam &= fmod(mesh.xyz[3 * nodes[end]], 9) == 0;
                }
                for (int32_t other = 0; other < sides.rows; other++) {
                    int is_beyond = other != cell;
                    for (int end = 0; is_beyond && end < count; end++) is_beyond = has_node(&mesh, sides, other, is_seam ? twins[nodes[end]] : nodes[end]);
                    for (int end = 0; is_beyond && end < count; end++) {
                        const double beyond = is_seam ? sign * entry_of(offsets, other, twins[nodes[end]]) : entry_of(offsets, other, nodes[end]);
                        CHECK(entry_of(jumps, side, cell) == entry_of(offsets, cell, nodes[end]) - beyond);
                    }
                    n_jumps += is_beyond && entry_of(jumps, side, cell) != 0;
                }
            }
        for (int64_t k = 0; k < offsets.entries; k++) {
            int is_new = 1, found = 0;
            for (int64_t j = 0; j < k; j++) is_new &= offsets.idx[j] != offsets.idx[k] || offsets.val[j] != offsets.val[k];
            for (int64_t copy = 0; copy < copies.rows; copy++) found += entry_of(copies, copy, offsets.idx[k]) == offsets.val[k];
            CHECK(offsets.val[k] > 0 && found == 1);
            n_copies += is_new;
        }
        CHECK(n_jumps == jumps.entries && n_jumps > 0 && n_copies == copies.rows);
        free(field), csr_free(offsets), csr_free(jumps), csr_free(copies);
    }
    cotree_matrix *matrix = NULL;
    FAILS(cotree_cuts_thin(cuts, thick.rows, COTREE_THIN_JUMPS, &matrix), COTREE_ERROR_INDEX_RANGE);
    FAILS(cotree_cuts_thin(cuts, 0, 0, &matrix), COTREE_ERROR_INVALID_ARGUMENT);
    csr_free(thick), cotree_cuts_free(cuts), free(places), free(twins), grid_free(mesh);
}

int main(void)
{
    for (uint64_t seed = 0; seed < 4; seed++)
        for (int kind = 2; kind <= 5; kind++) {
            for (int turns = 1; turns < 14; turns += 4) the_loop_certifies_the_peak(kind, seed, turns + (int)seed);
            for (int sign = -1; sign <= 1 && (kind != 4 || seed == 2); sign++) thin_cuts_are_the_thick_ones(kind, seed, sign);
        }
    free(canvas.labels);
    return 0;
}
