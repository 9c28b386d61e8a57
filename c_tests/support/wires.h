/* Conductors drawn into a grid of cubes, and checks of their cuts that use coordinates only. */
#ifndef WIRES_H
#define WIRES_H

#include "grid.h"

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))

typedef struct {
    int x, y, z;
} point;

/* The labels of the cubes being drawn: 0 is air, and a negative one is no cell. */
static struct {
    int nx, ny, nz, *labels;
} canvas;

static inline int *canvas_at(int x, int y, int z) { return &canvas.labels[x + canvas.nx * (y + canvas.ny * z)]; }

static inline int canvas_label(int x, int y, int z) { return *canvas_at(x, y, z); }

static inline void canvas_new(int nx, int ny, int nz)
{
    free(canvas.labels);
    canvas.nx = nx, canvas.ny = ny, canvas.nz = nz;
    canvas.labels = NEW(int, nx * ny * nz);
}

static inline int least_of(int a, int b) { return a < b ? a : b; }

/* The cubes between two corner cubes, as far as they are on the canvas. */
static inline void draw_box(int label, point a, point b)
{
    point low = {least_of(a.x, b.x), least_of(a.y, b.y), least_of(a.z, b.z)};
    for (int z = low.z < 0 ? 0 : low.z; z <= a.z + b.z - low.z && z < canvas.nz; z++)
        for (int y = low.y < 0 ? 0 : low.y; y <= a.y + b.y - low.y && y < canvas.ny; y++)
            for (int x = low.x < 0 ? 0 : low.x; x <= a.x + b.x - low.x && x < canvas.nx; x++) *canvas_at(x, y, z) = label;
}

/* A closed line of cubes, straight between its corners. An open wire closes outside the canvas. */
typedef struct {
    const point *corners;
    int n_corners;
} wire;

#define WIRE(corners) ((wire){corners, COUNT(corners)})

static inline void draw_wire(int label, wire line)
{
    for (int k = 0; k < line.n_corners; k++) draw_box(label, line.corners[k], line.corners[(k + 1) % line.n_corners]);
}

static inline grid canvas_mesh(int kind, uint64_t seed)
{
    return grid_new(canvas.nx, canvas.ny, canvas.nz, kind, canvas_label, seed);
}

static inline int32_t *nodes_by_place(const grid *mesh)
{
    int32_t *nodes = NEW(int32_t, mesh->n_nodes);
    for (int32_t node = 0; node < mesh->n_nodes; node++) {
        const double *at = mesh->xyz + 3 * node;
        nodes[(int)(at[0] + (canvas.nx + 1) * (at[1] + (canvas.ny + 1) * at[2]))] = node;
    }
    return nodes;
}

/* The node at a point, or -1 off the canvas. */
static inline int32_t node_at(const int32_t *nodes, point at)
{
    if (at.x < 0 || at.y < 0 || at.z < 0 || at.x > canvas.nx || at.y > canvas.ny || at.z > canvas.nz) return -1;
    return nodes[at.x + (canvas.nx + 1) * (at.y + (canvas.ny + 1) * at.z)];
}

static inline int step_towards(int from, int to) { return from + (to > from) - (to < from); }

/* The edges of a wire along the lowest corners of its cubes. */
static inline void wire_edges(const grid *mesh, wire line, cotree_list **edges, cotree_list **directions)
{
    int32_t *nodes = nodes_by_place(mesh), *ends = NEW(int32_t, 2 * mesh->n_edges), length = 0;
    point at = line.corners[0];
    for (int k = 1; k <= line.n_corners; k++)
        for (point to = line.corners[k % line.n_corners]; memcmp(&at, &to, sizeof at);) {
            ends[length] = node_at(nodes, at);
            at = (point){step_towards(at.x, to.x), step_towards(at.y, to.y), step_towards(at.z, to.z)};
            ends[length + 1] = node_at(nodes, at);
            if (ends[length] >= 0 && ends[length + 1] >= 0) length += 2;
        }
    cotree_list *pairs = list_of(ends, length);
    OK(cotree_complex_find(mesh->complex, COTREE_EDGE, 2, pairs, edges, directions));
    cotree_list_free(pairs);
    free(nodes);
    free(ends);
}

/* A new array with a wire's coefficient on each edge. */
static inline double *wire_chain(const grid *mesh, wire line)
{
    cotree_list *edge_list, *direction_list;
    int64_t length;
    wire_edges(mesh, line, &edge_list, &direction_list);
    int32_t *edges = take_list(edge_list, &length), *directions = take_list(direction_list, NULL);
    double *chain = NEW(double, mesh->n_edges);
    for (int64_t k = 0; k < length; k++) chain[edges[k]] += directions[k];
    free(edges);
    free(directions);
    return chain;
}

static inline double sum_along(const grid *mesh, csr cuts, int64_t cut, wire line)
{
    double *chain = wire_chain(mesh, line), *sums = csr_times(cuts, chain), sum = sums[cut];
    free(chain);
    free(sums);
    return sum;
}

static inline void add_loop(cotree_conductors *conductors, int64_t conductor, const grid *mesh, wire line)
{
    cotree_list *edges, *directions;
    wire_edges(mesh, line, &edges, &directions);
    OK(cotree_conductors_add_loop(conductors, conductor, edges, directions));
    cotree_list_free(edges);
    cotree_list_free(directions);
}

/* Six times the volume of a tetrahedron. */
static inline double volume_of(const double *a, const double *b, const double *c, const double *d)
{
    double volume = 0;
    for (int i = 0, j = 1, k = 2; i < 3; j = k, k = i++)
        volume += (d[i] - a[i]) * ((b[j] - a[j]) * (c[k] - a[k]) - (b[k] - a[k]) * (c[j] - a[j]));
    return volume;
}

/* +1 if the segment from p to q crosses the triangle along its normal, -1 if against it, else 0. */
static inline int crossing(const double *p, const double *q, const double *a, const double *b, const double *c)
{
    int up = volume_of(a, b, c, q) > 0;
    if ((volume_of(a, b, c, p) > 0) == up) return 0;
    if ((volume_of(p, q, a, b) > 0) != up || (volume_of(p, q, b, c) > 0) != up || (volume_of(p, q, c, a) > 0) != up) return 0;
    return up ? 1 : -1;
}

/* The coordinates of an edge's head (end = +1) or tail (end = -1). */
static inline const double *end_of(const grid *mesh, int32_t edge, int end)
{
    return mesh->xyz + 3 * mesh->g.idx[2 * edge + (mesh->g.val[2 * edge] != end)];
}

/* A cycle's crossings of the triangle from a fixed apex to a segment. Summed over the sides of a polygon, they are the
 * linking number of the two. */
static inline double cone_crossings(const grid *mesh, csr cycles, int64_t cycle, const double *a, const double *b)
{
    static const double apex[3] = {3.14159265, 2.71828183, 1.41421356};
    double sum = 0;
    for (int32_t at = cycles.ptr[cycle]; at < cycles.ptr[cycle + 1]; at++)
        sum += cycles.val[at] * crossing(end_of(mesh, cycles.idx[at], -1), end_of(mesh, cycles.idx[at], 1), apex, a, b);
    return sum;
}

/* The linking number of a cycle with the middle of a wire. */
static inline double linking(const grid *mesh, csr cycles, int64_t cycle, wire line)
{
    double sum = 0;
    for (int k = 0; k < line.n_corners; k++) {
        point from = line.corners[k], to = line.corners[(k + 1) % line.n_corners];
        double a[3] = {from.x + .51, from.y + .47, from.z + .53}, b[3] = {to.x + .51, to.y + .47, to.z + .53};
        sum += cone_crossings(mesh, cycles, cycle, a, b);
    }
    return sum;
}

typedef struct {
    csr cuts, cycles;
} basis;

/* Copies cuts and cycles. Checks that they are dual, and that the cuts have no curl in the cells whose label is
 * between the two given. */
static inline basis read_basis(const grid *mesh, const cotree_cuts *handle, int least_label, int most_label)
{
    cotree_matrix *cuts, *cycles;
    OK(cotree_cuts_matrix(handle, &cuts));
    OK(cotree_cuts_cycles(handle, &cycles));
    basis own = {take_matrix(cuts), take_matrix(cycles)};
    for (int64_t cut = 0; cut < own.cuts.rows; cut++) {
        double *field = csr_row(own.cuts, cut), *curl = csr_times(mesh->c, field), *sums = csr_times(own.cycles, field);
        for (int32_t cell = 0; cell < mesh->n_cells; cell++)
            if (mesh->labels[cell] >= least_label && mesh->labels[cell] <= most_label)
                for (int32_t k = mesh->d.ptr[cell]; k < mesh->d.ptr[cell + 1]; k++) CHECK(curl[mesh->d.idx[k]] == 0);
        for (int64_t cycle = 0; cycle < own.cycles.rows; cycle++) CHECK(sums[cycle] == (cycle == cut));
        free(field);
        free(curl);
        free(sums);
    }
    return own;
}

static inline int is_closed(const grid *mesh, csr cycles, int64_t cycle)
{
    double *chain = csr_row(cycles, cycle), *ends = csr_transpose_times(mesh->g, chain);
    int closes = largest(ends, mesh->n_nodes) == 0;
    free(chain);
    free(ends);
    return closes;
}

static inline void basis_free(basis own)
{
    csr_free(own.cuts);
    csr_free(own.cycles);
}

static inline basis air_basis(const grid *mesh, const cotree_ports *ports)
{
    cotree_cuts *cuts;
    OK(cotree_ports_air_cuts(ports, &cuts));
    basis own = read_basis(mesh, cuts, 0, 0);
    cotree_cuts_free(cuts);
    return own;
}

static inline basis inner_basis(const grid *mesh, const cotree_ports *ports)
{
    cotree_cuts *cuts;
    OK(cotree_ports_inner_cuts(ports, &cuts));
    basis own = read_basis(mesh, cuts, 1, INT32_MAX);
    cotree_cuts_free(cuts);
    return own;
}

/* The labels from 1 to `count` as conductors. */
static inline cotree_conductors *labelled(const grid *mesh, int count, int32_t role)
{
    cotree_conductors *conductors;
    OK(cotree_conductors_new(mesh->complex, &conductors));
    for (int label = 1; label <= count; label++) {
        cotree_region *region = grid_region(mesh, label);
        OK(cotree_conductors_add(conductors, region, role));
        cotree_region_free(region);
    }
    return conductors;
}

/* The faces of the cells with a label on which coordinate `axis` equals `level`. */
static inline cotree_region *patch(const grid *mesh, int label, int axis, double level)
{
    cotree_region *cells = grid_region(mesh, label), *plane = grid_plane(mesh, axis, level), *both;
    OK(cotree_region_intersection(cells, plane, &both));
    cotree_region_free(cells);
    cotree_region_free(plane);
    return both;
}

/* For the conductor with the label `conductor + 1`. */
static inline void add_terminal(cotree_conductors *conductors, int conductor, const grid *mesh, int axis, double level)
{
    cotree_region *terminal = patch(mesh, conductor + 1, axis, level);
    OK(cotree_conductors_add_terminal(conductors, conductor, terminal));
    cotree_region_free(terminal);
}

/* Frees the conductors. */
static inline cotree_ports *ports_from(cotree_conductors *conductors, const cotree_options *options)
{
    cotree_ports *ports;
    OK(cotree_ports_new(conductors, options, &ports));
    cotree_conductors_free(conductors);
    return ports;
}

static inline int64_t figure(const cotree_ports *ports, int32_t which)
{
    int64_t value;
    OK(cotree_ports_statistic(ports, which, &value));
    return value;
}

/* Checks that port k is wire k: inner cut k counts its turns, and the cycle of air cut k links it once, by the right
 * hand, and no other. If `is_signed`, the current must run as the wire does. */
static inline void check_ports_are_wires(const grid *mesh, const cotree_ports *ports, const wire *wires, int count, int is_signed)
{
    basis air = air_basis(mesh, ports), inner = inner_basis(mesh, ports);
    CHECK(air.cuts.rows == count && inner.cuts.rows == count && figure(ports, COTREE_PORTS_MATCHED) == count);
    for (int line = 0; line < count; line++) {
        double *chain = wire_chain(mesh, wires[line]), *turns = csr_times(inner.cuts, chain);
        CHECK(is_closed(mesh, air.cycles, line));
        CHECK(turns[line] == 1 || (turns[line] == -1 && !is_signed));
        for (int port = 0; port < count; port++) {
            CHECK(port == line || turns[port] == 0);
            CHECK(linking(mesh, air.cycles, port, wires[line]) == turns[port]);
        }
        free(chain);
        free(turns);
    }
    basis_free(air);
    basis_free(inner);
}

#endif
