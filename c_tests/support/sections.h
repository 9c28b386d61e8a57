/* Sections picked by geometry, and loop fields checked against their definition. */
#ifndef SECTIONS_H
#define SECTIONS_H

#include "shape.h"

enum { AIR, MAX_SECTIONS = 40 };

/* K is the air. */
typedef struct {
    grid mesh;
    cotree_options *options;
    cotree_sections *sections;
    char *in_air[2], *is_fixed; /* the air's edges and faces; the edges of S */
    double *rims[MAX_SECTIONS];
    int count;
} layout;

static inline cotree_region *labelled(const grid *mesh, int label)
{
    return mesh->n_cells ? grid_region(mesh, label) : sheet_region(mesh, label);
}

static inline layout layout_new(grid mesh)
{
    layout own = {mesh, NULL, NULL, {NULL, NULL}, NEW(char, mesh.n_edges), {NULL}, 0};
    cotree_region *air = labelled(&mesh, AIR);
    OK(cotree_options_new(&own.options));
    OK(cotree_options_set_domain(own.options, air));
    OK(cotree_sections_new(mesh.complex, &own.sections));
    own.in_air[0] = region_mask(air, COTREE_EDGE, mesh.n_edges), own.in_air[1] = region_mask(air, COTREE_FACE, mesh.n_faces);
    cotree_region_free(air);
    return own;
}

static inline void layout_free(layout own)
{
    while (own.count) free(own.rims[--own.count]);
    free(own.in_air[0]), free(own.in_air[1]), free(own.is_fixed);
    cotree_sections_free(own.sections), cotree_options_free(own.options), grid_free(own.mesh);
}

/* Sets S, and frees it. */
static inline void prescribe(layout *own, cotree_region *region)
{
    OK(cotree_options_set_prescribed(own->options, region));
    free(own->is_fixed);
    own->is_fixed = region_mask(region, COTREE_EDGE, own->mesh.n_edges);
    cotree_region_free(region);
}

/* Adds the faces in a box that is flat along `axis`, with the current along that axis. Unless `is_directed`, the
   library must turn them. */
static inline void add_section(layout *own, int axis, const double low[3], const double high[3], int is_directed)
{
    const grid *mesh = &own->mesh;
    int32_t *faces = NEW(int32_t, mesh->n_faces), *signs = NEW(int32_t, mesh->n_faces), count = 0;
    double *section = NEW(double, mesh->n_faces), at[3], area[3];
    for (int32_t face = 0; face < mesh->n_faces; face++) {
        int is_in = 1;
        face_shape(mesh, face, at, area);
        for (int k = 0; k < 3; k++) is_in &= at[k] > low[k] - 1e-9 && at[k] < high[k] + 1e-9;
        if (is_in) faces[count] = face, section[face] = signs[count++] = area[axis] > 0 ? 1 : -1;
    }
    for (int32_t k = 1; signs[0] < 0 && k < count; k++)
        if (signs[k] > 0) {
            const int32_t first = faces[0];
            faces[0] = faces[k], faces[k] = first, signs[0] = 1, signs[k] = -1;
        }
    cotree_list *lists[2] = {list_of(faces, count), list_of(signs, count)};
    OK(cotree_sections_add_faces(own->sections, lists[0], is_directed || signs[0] < 0 ? lists[1] : NULL));
    own->rims[own->count++] = csr_transpose_times(mesh->c, section);
    free(faces), free(signs), free(section), cotree_list_free(lists[0]), cotree_list_free(lists[1]);
}

/* Adds the curve through some points of the plane z = 0, along the axes. */
static inline void add_path(layout *own, int n_points, const double points[][2])
{
    const grid *mesh = &own->mesh;
    int32_t *edges = NEW(int32_t, n_points * mesh->n_edges), *signs = NEW(int32_t, n_points * mesh->n_edges), count = 0;
    double *rim = own->rims[own->count++] = NEW(double, mesh->n_edges);
    for (int leg = 1; leg < n_points; leg++)
        for (int32_t edge = 0; edge < mesh->n_edges; edge++) {
            const double *from = points[leg - 1], *to = points[leg], *tail = edge_end(mesh, edge, -1), *head = edge_end(mesh, edge, 1);
            int is_on = tail[2] == 0 && head[2] == 0;
            for (int k = 0; k < 2; k++) is_on &= (tail[k] - from[k]) * (tail[k] - to[k]) <= 0 && (head[k] - from[k]) * (head[k] - to[k]) <= 0;
            const double along = (head[0] - tail[0]) * (to[0] - from[0]) + (head[1] - tail[1]) * (to[1] - from[1]);
            if (is_on) edges[count] = edge, rim[edge] += signs[count++] = along > 0 ? 1 : -1;
        }
    cotree_list *lists[2] = {list_of(edges, count), list_of(signs, count)};
    OK(cotree_sections_add_curve(own->sections, lists[0], lists[1]));
    free(edges), free(signs), cotree_list_free(lists[0]), cotree_list_free(lists[1]);
}

/* No curl in the air, nothing outside it, `values` (or zero) on S, and these circulations. */
static inline void check_field(const layout *own, const double *field, const double *circulations, const double *values)
{
    const grid *mesh = &own->mesh;
    double *curl = csr_times(mesh->c, field);
    for (int32_t face = 0; face < mesh->n_faces; face++) CHECK(!own->in_air[1][face] || fabs(curl[face]) < 1e-11);
    for (int32_t edge = 0; edge < mesh->n_edges; edge++)
        CHECK(own->in_air[0][edge] ? !own->is_fixed[edge] || field[edge] == (values ? values[edge] : 0) : field[edge] == 0);
    for (int k = 0; k < own->count; k++) {
        double sum = 0;
        for (int32_t edge = 0; edge < mesh->n_edges; edge++) sum += own->rims[k][edge] * field[edge];
        CHECK(fabs(sum - circulations[k]) < 1e-11);
    }
    free(curl);
}

/* The loop fields, checked, and zero on their tree. `kept` may be null. */
static inline csr loop_fields(const layout *own, const cotree_region *confining, int64_t denominator, cotree_loops **kept)
{
    cotree_loops *loops;
    cotree_matrix *matrix;
    cotree_list *list;
    int64_t figure, n_tree;
    OK(cotree_loops_new(own->sections, confining, own->options, &loops));
    OK(cotree_loops_statistic(loops, COTREE_LOOPS_COUNT, &figure));
    OK(cotree_loops_matrix(loops, &matrix));
    OK(cotree_loops_tree(loops, &list));
    int32_t *tree = take_list(list, &n_tree);
    csr fields = take_matrix(matrix);
    CHECK(figure == own->count && fields.rows == own->count && fields.columns == own->mesh.n_edges);
    OK(cotree_loops_statistic(loops, COTREE_LOOPS_DENOMINATOR, &figure));
    CHECK(figure == denominator || !denominator);
    for (int64_t k = 0; k < fields.entries; k++) CHECK(fabs(remainder(fields.val[k] * (double)figure, 1)) < 1e-12);
    for (int k = 0; k < own->count; k++) {
        double *field = csr_row(fields, k), unit[MAX_SECTIONS] = {0};
        unit[k] = 1;
        check_field(own, field, unit, NULL);
        for (int64_t edge = 0; edge < n_tree; edge++) CHECK(field[tree[edge]] == 0);
        free(field);
    }
    if (kept) *kept = loops;
    else cotree_loops_free(loops);
    free(tree);
    return fields;
}

static inline void refuses(const layout *own, const cotree_region *confining, cotree_status status)
{
    cotree_loops *loops = NULL;
    FAILS(cotree_loops_new(own->sections, confining, own->options, &loops), status);
    CHECK(!loops);
}

/* The edges, or in 3-D the faces, on the sides x = low and high, and so on, of a box. */
static inline cotree_region *box_sides(const grid *mesh, const double low[3], const double high[3])
{
    const int32_t length = mesh->n_cells ? mesh->n_faces : mesh->n_edges;
    int32_t *members = NEW(int32_t, length), count = 0;
    for (int32_t entity = 0; entity < length; entity++) {
        double at[3], area[3];
        int is_in = 1, is_on = 0;
        if (mesh->n_cells) face_shape(mesh, entity, at, area);
        for (int k = 0; k < (mesh->n_cells ? 3 : 2); k++) {
            if (!mesh->n_cells) at[k] = (edge_end(mesh, entity, -1)[k] + edge_end(mesh, entity, 1)[k]) / 2;
            is_in &= at[k] > low[k] - 1e-9 && at[k] < high[k] + 1e-9;
            is_on |= fabs(at[k] - low[k]) < 1e-9 || fabs(at[k] - high[k]) < 1e-9;
        }
        if (is_in && is_on) members[count++] = entity;
    }
    cotree_region *region;
    OK(cotree_region_new(mesh->complex, mesh->n_cells ? COTREE_FACE : COTREE_EDGE, members, count, &region));
    free(members);
    return region;
}

/* Whether every edge on which a field is not zero has its middle strictly inside a box. */
static inline int stays_inside(const grid *mesh, csr fields, const double low[3], const double high[3])
{
    int is_in = 1;
    for (int64_t k = 0; k < fields.entries; k++)
        for (int axis = 0; axis < (mesh->n_cells ? 3 : 2); axis++) {
            const double at = (edge_end(mesh, fields.idx[k], -1)[axis] + edge_end(mesh, fields.idx[k], 1)[axis]) / 2;
            is_in &= at > low[axis] && at < high[axis];
        }
    return is_in;
}

#define AT(...) ((const double[3]){__VA_ARGS__})

#endif
