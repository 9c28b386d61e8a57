//! Small random complexes.

use std::collections::BTreeSet;

use fastrand::Rng;

use crate::mesh::{n_corners, Mesh, PYRAMID, QUADRANGLE, TETRAHEDRON, TRIANGLE};
use crate::sparse::{indices, Matrices, Row, Sparse};

pub fn permutation(length: usize, random: &mut Rng) -> Vec<usize> {
    let mut order: Vec<_> = (0..length).collect();
    random.shuffle(&mut order);
    order
}

pub fn sign(random: &mut Rng) -> i64 {
    2 * random.i64(0..2) - 1
}

/// A grid with holes, or elements thrown on a few nodes so that they touch in every way. Some nodes are unused.
pub fn mesh(random: &mut Rng) -> Mesh {
    let mut mesh = match random.u8(0..6) {
        0 => heap(random.usize(4..9), random.usize(0..24), TRIANGLE..=TRIANGLE, random),
        1 => heap(random.usize(5..10), random.usize(1..14), TETRAHEDRON..=TETRAHEDRON, random),
        2 => heap(random.usize(8..13), random.usize(1..7), TRIANGLE..=PYRAMID, random),
        3 => Mesh::grid([random.usize(1..6), random.usize(1..6), 1], |_| {
            (random.u8(0..4) > 0).then(|| random.i64(TRIANGLE..=QUADRANGLE))
        }),
        _ => {
            let only = random.bool().then(|| random.i64(TETRAHEDRON..=PYRAMID));
            Mesh::grid([random.usize(1..4), random.usize(1..4), random.usize(1..3)], |_| {
                (random.u8(0..4) > 0).then(|| only.unwrap_or_else(|| random.i64(TRIANGLE..=PYRAMID)))
            })
        }
    };
    mesh.n_nodes += random.usize(0..3);
    let numbers = permutation(mesh.n_nodes, random);
    mesh.renumber(|node| numbers[node]);
    random.shuffle(&mut mesh.elements);
    mesh
}

/// Up to `n_elements` distinct elements on random nodes.
pub fn heap(n_nodes: usize, n_elements: usize, kinds: std::ops::RangeInclusive<i64>, random: &mut Rng) -> Mesh {
    let (mut mesh, mut seen) = (Mesh { n_nodes, elements: Vec::new() }, BTreeSet::new());
    for _ in 0..n_elements {
        let kind = random.i64(kinds.clone());
        let corners = &permutation(n_nodes, random)[..n_corners(kind)];
        if seen.insert((kind, BTreeSet::from_iter(corners.iter().copied()))) {
            mesh.push(kind, corners.iter().copied());
        }
    }
    mesh
}

/// The grid of up to three lines, each open, periodic or antiperiodic, as identified matrices.
/// A line of one edge that closes on itself gives empty rows, or entries of 2.
pub fn identified_grid(random: &mut Rng) -> Matrices {
    let point = Matrices::flat(Sparse { n_columns: 1, rows: Vec::new() }, Sparse::default());
    (0..random.usize(1..4).max(random.usize(1..4))).fold(point, |grid, _| {
        let (n_edges, is_open, wrap) = (random.usize(1..4), random.u8(0..3) == 0, sign(random));
        let head = |edge: usize| if is_open || edge + 1 < n_edges { (edge + 1, 1) } else { (0, wrap) };
        extruded(&grid, &Sparse::new(n_edges + usize::from(is_open), (0..n_edges).map(|edge| [(edge, -1), head(edge)])))
    })
}

/// The product of a complex without cells and a graph: a copy at each node, then a sweep along each edge.
fn extruded(base: &Matrices, graph: &Sparse) -> Matrices {
    let count = |dimension: usize| {
        graph.n_columns * base.count(dimension)
            + dimension.checked_sub(1).map_or(0, |lower| graph.n_rows() * base.count(lower))
    };
    Matrices([0, 1, 2].map(|lower| {
        let (width, mut rows) = (base.count(lower), Vec::<Row>::new());
        for node in 0..graph.n_columns {
            rows.extend(
                base.0[lower].rows.iter().map(|row| row.iter().map(|term| (node * width + term.0, term.1)).collect()),
            );
        }
        for (edge, ends) in graph.rows.iter().enumerate() {
            for entity in 0..width {
                let mut row: Row = ends.iter().map(|end| (end.0 * width + entity, end.1)).collect();
                if lower > 0 {
                    let first = graph.n_columns * width + edge * base.count(lower - 1);
                    row.extend(base.0[lower - 1].rows[entity].iter().map(|side| (first + side.0, -side.1)));
                }
                rows.push(row);
            }
        }
        Sparse::new(count(lower), rows)
    }))
}

/// Any graph, with faces glued along any cycles and cells along any closed surfaces: rich in torsion.
pub fn glued(random: &mut Rng) -> Matrices {
    let (n_nodes, n_edges, is_plain) = (random.usize(1..7), random.usize(0..14), random.bool());
    let edges = (0..n_edges).map(|_| {
        let ends = [(random.usize(..n_nodes), -1), (random.usize(..n_nodes), if is_plain { 1 } else { sign(random) })];
        ends.into_iter().take(if is_plain || random.u8(0..8) > 0 { 2 } else { 1 })
    });
    let gradient = Sparse::new(n_nodes, edges);
    let curl = random_cycles(&gradient, random.usize(0..11), random);
    let divergence = random_cycles(&curl, random.usize(0..5), random);
    Matrices([gradient, curl, divergence])
}

/// Combinations of the rows of `matrix` that vanish.
fn random_cycles(matrix: &Sparse, count: usize, random: &mut Rng) -> Sparse {
    let mut basis = Sparse::identity(matrix.n_rows());
    for column in 0..matrix.n_columns {
        loop {
            let value = |row: &Row| row.iter().find(|term| term.0 == column).map_or(0, |term| term.1);
            let values: Vec<_> = basis.times(matrix).rows.iter().map(value).collect();
            let nonzero = (0..values.len()).filter(|&row| values[row] != 0);
            let Some(pivot) = nonzero.clone().min_by_key(|&row| values[row].abs()) else { break };
            let is_last = nonzero.count() == 1;
            let steps = (0..values.len()).filter(|&row| row != pivot || !is_last);
            let steps =
                steps.map(|row| [(row, 1), (pivot, if row == pivot { 0 } else { -values[row] / values[pivot] })]);
            basis = Sparse::new(values.len(), steps).times(&basis);
        }
    }
    basis.rows.retain(|row| row.iter().all(|term| term.1.abs() < 1000));
    let (length, most) = (basis.n_rows(), random.i64(1..4));
    let mixture = |_| {
        Row::from_iter((0..random.usize(1..4).min(length)).map(|_| (random.usize(..length), random.i64(-most..=most))))
    };
    Sparse::new(length, (0..count).map(mixture)).times(&basis)
}

/// Without the rows and columns of a random subcomplex, as after Dirichlet conditions.
pub fn with_rows_deleted(matrices: &Matrices, random: &mut Rng) -> Matrices {
    let kept = matrices.closure(|dimension, _| dimension < 3 && random.u8(0..12) == 0).map(|deleted| {
        Sparse::identity(deleted.len()).select(indices(&deleted.iter().map(|deleted| !deleted).collect::<Vec<_>>()))
    });
    matrices.selected(&kept)
}

/// Renumbered and reoriented, with G in either sign convention.
pub fn scrambled(matrices: &Matrices, random: &mut Rng) -> Matrices {
    let convention = sign(random);
    matrices.selected(&[0, 1, 2, 3].map(|dimension| {
        let order = permutation(matrices.count(dimension), random);
        Sparse::new(
            order.len(),
            order.iter().map(|&old| [(old, if dimension == 0 { convention } else { sign(random) })]),
        )
    }))
}

/// The same matrices with unsorted columns, explicit zeros and repeats.
pub fn untidy(matrices: &Matrices, random: &mut Rng) -> Matrices {
    let mut copy = matrices.clone();
    for matrix in copy.0.iter_mut().filter(|matrix| matrix.n_columns > 0) {
        for row in &mut matrix.rows {
            let column = random.usize(..matrix.n_columns);
            match random.u8(0..8) {
                0 => row.push((column, 0)),
                1 => row.extend([(column, 1), (column, -1)]),
                _ => {}
            }
            random.shuffle(row);
        }
    }
    copy
}
