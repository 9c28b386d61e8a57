/* Small magnetic problems of every topology, each with a dense description that owes nothing to the gauge. */
#ifndef GAUGE_PROBLEMS_H
#define GAUGE_PROBLEMS_H

#include "curl_curl.h"
#include "gauge_dense.h"

/* Labels, and how the layouts below draw them. ABSENT cubes are not in the mesh; OUTSIDE ones are, but not in K. */
enum { ABSENT = -1, AIR, IRON, CONDUCTOR, OUTSIDE };
static const char LABEL_SIGNS[] = " .#co";

enum { BOTTOM = 1, TOP = 2, LEFT = 4, BOUNDARY = 8 };

typedef struct {
    const char *name;
    int size[3];
    const char *cubes; /* x runs fastest, then y; a bar ends each layer */
    int dirichlet;
    int periodic[2]; /* the sign along x and y, or 0 */
    int n_extra;     /* the first Betti number modulo the Dirichlet surfaces and conductors; -1 if not known */
} layout;

static const layout LAYOUTS[] = {
    {"box", {2, 2, 2}, "#...|..#.|", 0, {0, 0}, 0},
    {"closed box", {3, 3, 2}, "....#....|...##....|", BOUNDARY, {0, 0}, 0},
    {"two plates", {2, 2, 3}, "....|#...|.#..|", BOTTOM | TOP, {0, 0}, 1},
    {"cavity", {3, 3, 3}, ".........|#... ....|.#.......|", BOUNDARY, {0, 0}, 1},
    {"ring", {3, 3, 1}, "##.. ....|", 0, {0, 0}, 1},
    {"two holes in K", {5, 3, 1}, "##....o.o......|", 0, {0, 0}, 2},
    {"three posts on a plate", {5, 1, 2}, "..#..|. # .|", TOP, {0, 0}, 2},
    {"ring between plates", {3, 3, 2}, "#... ....|.... ...#|", BOTTOM | TOP, {0, 0}, 1},
    {"periodic", {3, 2, 2}, "#.....|.#....|", 0, {1, 0}, 1},
    {"doubly periodic", {2, 2, 2}, "#...|..#.|", 0, {1, 1}, 2},
    {"one period of one cube", {1, 2, 2}, "#.|..|", 0, {1, 0}, 1},
    {"periodic between plates", {2, 2, 3}, "....|#...|....|", BOTTOM | TOP, {1, 0}, 1},
    {"antiperiodic", {3, 2, 2}, "#.....|.#....|", 0, {-1, 0}, 0},
    {"antiperiodic cube", {1, 2, 2}, "#.|..|", 0, {-1, 0}, 0},
    {"antiperiodic with a hole", {3, 3, 1}, "##.. ....|", 0, {-1, 0}, 1},
    {"antiperiodic and periodic on a plate", {2, 2, 2}, "#...|..#.|", BOTTOM, {-1, 1}, 0},
    {"floating conductor", {3, 3, 3}, "#........|....c....|.......#.|", BOUNDARY, {0, 0}, 1},
    {"touching conductor", {3, 3, 2}, "....c....|#........|", BOUNDARY, {0, 0}, 0},
    {"one floating, one touching", {5, 2, 2}, "c..c......|.#........|", LEFT, {0, 0}, 1},
    {"three conductors, no Dirichlet surface", {5, 2, 1}, "c.c.c.#...|", 0, {0, 0}, 2},
    {"conducting ring", {3, 3, 2}, "cccc#cccc|.........|", TOP, {0, 0}, 1},
    {"conductor across an antiperiodic side", {3, 2, 2}, "c.c...|.#....|", 0, {-1, 0}, 1},
    {"all conducting", {2, 1, 1}, "cc|", 0, {0, 0}, 0},
};

enum { N_LAYOUTS = sizeof LAYOUTS / sizeof *LAYOUTS };

typedef struct {
    grid mesh;
    cotree_options *options;
    int has_conductors;
    dense free;        /* edges x degrees of freedom: zero on S and outside K, plus or minus 1 on twins */
    dense observed;    /* C on the faces of K, and under it the identity on the conductors' edges */
    dense solenoidal;  /* orthonormal columns, in degrees of freedom, that span the complement of the kernel */
    dense conductance; /* a positive diagonal on the conductors' edges */
} problem;

static const layout *drawn_layout;

static inline int drawn_label(int x, int y, int z)
{
    const int *size = drawn_layout->size;
    return (int)(strchr(LABEL_SIGNS, drawn_layout->cubes[x + size[0] * y + (size[0] * size[1] + 1) * z]) - LABEL_SIGNS) - 1;
}

/* Frees both. */
static inline cotree_region *joined_regions(cotree_region *first, cotree_region *second)
{
    cotree_region *both;
    OK(cotree_region_union(first, second, &both));
    cotree_region_free(first);
    cotree_region_free(second);
    return both;
}

/* Declares one periodic direction, and merges the columns of `own->free` that it identifies. */
static inline void add_period(problem *own, int axis, int length, int sign)
{
    const grid *mesh = &own->mesh;
    int32_t *images = NEW(int32_t, mesh->n_nodes), *pairs = NEW(int32_t, 2 * mesh->n_nodes), count = 0;
    for (int32_t node = 0; node < mesh->n_nodes; node++) {
        images[node] = -1;
        for (int32_t other = 0; other < mesh->n_nodes; other++) {
            int is_image = 1;
            for (int k = 0; k < 3; k++) is_image &= mesh->xyz[3 * other + k] == mesh->xyz[3 * node + k] + (k == axis) * length;
            if (is_image) pairs[count] = node, pairs[mesh->n_nodes + count++] = images[node] = other;
        }
    }
    cotree_list *first = list_of(pairs, count), *second = list_of(pairs + mesh->n_nodes, count);
    OK(cotree_options_add_periodic_nodes(own->options, first, second, sign));
    const dense g = dense_of_csr(mesh->g);
    for (int32_t edge = 0; edge < mesh->n_edges; edge++) {
        const int32_t tail = mesh->g.idx[2 * edge], head = mesh->g.idx[2 * edge + 1];
        for (int32_t twin = 0; images[tail] >= 0 && images[head] >= 0 && twin < mesh->n_edges; twin++) {
            if (AT(g, twin, images[tail]) == 0 || AT(g, twin, images[head]) == 0) continue;
            const number factor = sign * AT(g, twin, images[tail]) * AT(g, edge, tail);
            /* Imposes twin = factor * edge by eliminating one column. */
            int32_t pivot = mesh->n_edges;
#define MISMATCH(column) (AT(own->free, twin, column) - factor * AT(own->free, edge, column))
            while (pivot-- && MISMATCH(pivot) == 0) continue;
            for (int32_t column = 0; column <= pivot; column++) {
                const number share = MISMATCH(column) / MISMATCH(pivot);
                for (int32_t row = 0; share != 0 && row < mesh->n_edges; row++)
                    AT(own->free, row, column) -= share * AT(own->free, row, pivot);
            }
#undef MISMATCH
        }
    }
    cotree_list_free(first);
    cotree_list_free(second);
    free(images);
    free(pairs);
}

static inline dense without_empty_columns(dense matrix)
{
    dense columns = transposed(matrix);
    columns.rows = 0;
    for (int64_t column = 0; column < matrix.columns; column++)
        if (size_of((dense){1, matrix.rows, &AT(columns, column, 0)}) > 0)
            memmove(&AT(columns, columns.rows++, 0), &AT(columns, column, 0), sizeof(number) * (size_t)matrix.rows);
    return transposed(columns);
}

/* Takes over the mesh. `drawn` gives its boundary conditions. */
static inline problem problem_on(grid mesh, const layout *drawn, uint64_t *state)
{
    problem own = {.mesh = mesh};
    cotree_region *conductors = grid_region(&mesh, CONDUCTOR), *outside = grid_region(&mesh, OUTSIDE), *domain, *fixed;
    OK(cotree_region_complement(outside, &domain));
    if (drawn->dirichlet & BOUNDARY) OK(cotree_region_boundary(domain, &fixed));
    else OK(cotree_region_new(mesh.complex, COTREE_FACE, NULL, 0, &fixed));
    if (drawn->dirichlet & BOTTOM) fixed = joined_regions(fixed, grid_plane(&mesh, 2, 0));
    if (drawn->dirichlet & TOP) fixed = joined_regions(fixed, grid_plane(&mesh, 2, drawn->size[2]));
    if (drawn->dirichlet & LEFT) fixed = joined_regions(fixed, grid_plane(&mesh, 0, 0));
    char *is_in = NEW(char, mesh.n_edges), *is_fixed = NEW(char, mesh.n_edges), *conducts = NEW(char, mesh.n_edges);
    char *has_face = NEW(char, mesh.n_faces);
    mark_region(domain, COTREE_EDGE, is_in);
    mark_region(domain, COTREE_FACE, has_face);
    mark_region(fixed, COTREE_EDGE, is_fixed);
    mark_region(conductors, COTREE_EDGE, conducts);
    own.has_conductors = memchr(conducts, 1, (size_t)mesh.n_edges) != NULL;
    OK(cotree_options_new(&own.options));
    OK(cotree_options_set_domain(own.options, memchr(is_in, 0, (size_t)mesh.n_edges) || memchr(has_face, 0, (size_t)mesh.n_faces) ? domain : NULL));
    OK(cotree_options_set_prescribed(own.options, drawn->dirichlet ? fixed : NULL));
    OK(cotree_options_set_conducting(own.options, own.has_conductors ? conductors : NULL));

    own.free = dense_new(mesh.n_edges, mesh.n_edges);
    own.conductance = dense_new(mesh.n_edges, mesh.n_edges);
    own.observed = dense_new(mesh.n_faces + mesh.n_edges, mesh.n_edges);
    for (int32_t edge = 0; edge < mesh.n_edges; edge++) {
        AT(own.free, edge, edge) = is_in[edge] && !is_fixed[edge];
        AT(own.conductance, edge, edge) = conducts[edge] * (2 + random_real(state));
        AT(own.observed, mesh.n_faces + edge, edge) = conducts[edge];
    }
    for (int32_t k = 0; k < mesh.c.entries; k++) AT(own.observed, k / 3, mesh.c.idx[k]) = has_face[k / 3] * mesh.c.val[k];
    for (int axis = 0; axis < 2; axis++)
        if (drawn->periodic[axis]) add_period(&own, axis, drawn->size[axis], drawn->periodic[axis]);
    own.free = without_empty_columns(own.free);
    own.solenoidal = row_space(times(own.observed, own.free));

    cotree_region *regions[] = {conductors, outside, domain, fixed};
    char *flags[] = {is_in, is_fixed, conducts, has_face};
    for (int k = 0; k < 4; k++) cotree_region_free(regions[k]), free(flags[k]);
    return own;
}

static inline problem problem_new(const layout *drawn, uint64_t *state)
{
    const int *size = (drawn_layout = drawn)->size;
    CHECK((int)strlen(drawn->cubes) == (size[0] * size[1] + 1) * size[2]);
    const grid regular = grid_new(size[0], size[1], size[2], 4, drawn_label, random_next(state) + 1);
    const grid rough = grid_roughened(regular, size, 4, state);
    return problem_on(random_next(state) % 2 ? scrambled(rough, *state) : rough, drawn, state);
}

static inline problem problem_named(const char *name, uint64_t *state)
{
    int k = 0;
    while (strcmp(LAYOUTS[k].name, name)) CHECK(++k < N_LAYOUTS);
    return problem_new(&LAYOUTS[k], state);
}

static inline void problem_free(problem own)
{
    cotree_options_free(own.options);
    grid_free(own.mesh);
    dense_release();
}

static inline cotree_gauge *problem_gauge(const problem *own)
{
    cotree_gauge *gauge;
    OK(cotree_gauge_new(own->mesh.complex, own->options, &gauge));
    return gauge;
}

/* M_nu with a permeability jump; if complex, the iron is lossy. */
static inline dense problem_faces(const problem *own, double jump, int is_complex)
{
    const double real[] = {1, 1 / jump, 1, 0}, imaginary[] = {0, 0.3 / jump, 0, 0};
    const csr parts[] = {face_matrix(&own->mesh, real), face_matrix(&own->mesh, imaginary)};
    const dense result = plus(dense_of_csr(parts[0]), is_complex ? I : 0, dense_of_csr(parts[1]));
    csr_free(parts[0]);
    csr_free(parts[1]);
    return result;
}

/* K, with the conductors' term of a time step or, if complex, of one frequency. */
static inline dense problem_edges(const problem *own, dense faces, int is_complex)
{
    const dense c_transposed = transposed(dense_of_csr(own->mesh.c));
    return plus(times(c_transposed, transposed(times(c_transposed, faces))), is_complex ? I : 1, own->conductance);
}

/* The nonzero entries, in coordinate form. */
static inline cotree_matrix *matrix_of_dense(dense matrix, int is_complex)
{
    int32_t *rows = NEW(int32_t, 2 * matrix.rows * matrix.columns), *columns = rows + matrix.rows * matrix.columns;
    dense values = dense_new(matrix.rows * matrix.columns, 1);
    values.rows = 0;
    for (int64_t k = 0; k < matrix.rows * matrix.columns; k++) {
        rows[values.rows] = (int32_t)(k / matrix.columns);
        columns[values.rows] = (int32_t)(k % matrix.columns);
        values.values[values.rows] = matrix.values[k];
        values.rows += matrix.values[k] != 0;
    }
    cotree_matrix *handle;
    OK(TWIN(cotree_matrix_from_coo, is_complex)(0, matrix.rows, matrix.columns, COTREE_STORAGE_FULL, values.rows, rows, columns,
                                                block_of(values, is_complex).data, &handle));
    free(rows);
    return handle;
}

static inline cotree_reduction *reduction_of_dense(const cotree_gauge *gauge, int32_t variant, int32_t dimension, dense matrix, int is_complex)
{
    cotree_reduction *reduction;
    cotree_matrix *handle = matrix_of_dense(matrix, is_complex);
    OK(cotree_reduction_new(gauge, variant, dimension, handle, &reduction));
    cotree_matrix_free(handle);
    return reduction;
}

static inline dense assembled(cotree_reduction *reduction, int32_t storage)
{
    cotree_matrix *matrix;
    OK(cotree_reduction_assemble(reduction, storage, &matrix));
    return take_dense(matrix);
}

static inline dense reduction_times(const cotree_reduction *reduction, int32_t which, int32_t is_transposed, int64_t rows, dense x, int is_complex)
{
    const block in = block_of(x, is_complex), out = block_new(rows, x.columns, is_complex);
    OK(TWIN(cotree_reduction_apply, is_complex)(reduction, which, is_transposed, x.columns, in.data, in.ld, out.data, out.ld));
    return dense_of_block(out);
}

static inline int64_t count_nonzeros(dense matrix)
{
    int64_t count = 0;
    for (int64_t k = 0; k < matrix.rows * matrix.columns; k++) count += matrix.values[k] != 0;
    return count;
}

#endif
