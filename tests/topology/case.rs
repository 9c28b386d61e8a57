//! One random case: a complex, how it is passed, K, S and periodic pairs.

use cotree::ffi::*;
use fastrand::Rng;

use crate::generators::{self, sign};
use crate::library::{ok, Dialect, Job};
use crate::mesh::{Directory, Mesh, PRISM, TETRAHEDRON, TRIANGLE};
use crate::pair::{Pair, Twins};
use crate::sparse::{Matrices, Members};

pub fn draw(random: &mut Rng) -> (Job, Pair) {
    let dialect = Dialect { base: random.i32(0..2), is_wide: random.bool() };
    let (mut twins, has_domain) = (None, random.u8(0..3) == 0);
    let (job, matrices) = match random.u8(0..10) {
        0..=2 => generators::mesh(random).load(dialect),
        3..=4 => as_matrices(generators::mesh(random).load(dialect).1, dialect, random),
        5..=6 => as_matrices(generators::identified_grid(random), dialect, random),
        7..=8 => as_matrices(generators::glued(random), dialect, random),
        _ => {
            let grid = periodic_grid(if has_domain { 1 } else { random.usize(1..4) }, dialect, random);
            twins = Some(grid.twins);
            (grid.job, grid.matrices)
        }
    };
    choose_regions(job, matrices, twins, has_domain, random)
}

/// About one draw in 10,000 has the slit of a hanging node by chance, which every job refuses.
pub fn has_slit(job: &Job) -> bool {
    job.homology().is_err_and(|refusal| refusal.status == COTREE_ERROR_HANGING_NODE)
}

/// Sets a random S, and perhaps a random K.
pub fn choose_regions(
    job: Job,
    matrices: Matrices,
    twins: Option<Twins>,
    has_domain: bool,
    random: &mut Rng,
) -> (Job, Pair) {
    let top = (1..4).rev().find(|&dimension| matrices.count(dimension) > 0);
    let domain =
        matrices.closure(|dimension, _| !has_domain || random.u8(0..12) < if Some(dimension) == top { 8 } else { 1 });
    if has_domain {
        ok(unsafe { cotree_options_set_domain(job.options.0, job.region(&domain).0) });
    }
    let share = [0.0, 0.0, 0.03, 0.15][random.usize(..4)];
    let prescribed = matrices.closure(|dimension, _| random.f64() < if dimension == 3 { share / 4.0 } else { share });
    let prescribed = with_faces_of_walls(&matrices, prescribed);
    if share > 0.0 {
        ok(unsafe { cotree_options_set_prescribed(job.options.0, job.region(&prescribed).0) });
    }
    (job, Pair::new(matrices, domain, prescribed, twins))
}

/// Edges that span two faces side by side may stand for a wall, so such an S is given its faces.
fn with_faces_of_walls(matrices: &Matrices, prescribed: Members) -> Members {
    let sides = |face: usize| matrices.0[1].rows[face].iter().map(|term| term.0);
    let is_spanned = |face: usize| !prescribed[2][face] && sides(face).all(|edge| prescribed[1][edge]);
    let mut edges = Vec::from_iter((0..matrices.count(2)).filter(|&face| is_spanned(face)).flat_map(sides));
    edges.sort_unstable();
    let is_wall = edges.windows(2).any(|pair| pair[0] == pair[1]);
    matrices
        .closure(|dimension, entity| prescribed[dimension][entity] || is_wall && dimension == 2 && is_spanned(entity))
}

fn as_matrices(mut matrices: Matrices, dialect: Dialect, random: &mut Rng) -> (Job, Matrices) {
    if random.u8(0..3) == 0 {
        matrices = generators::with_rows_deleted(&matrices, random);
    }
    if random.u8(0..4) == 0 {
        matrices.0[2].rows.clear();
    }
    matrices.0[0].n_columns += random.usize(0..4) / 3;
    let mut matrices = generators::scrambled(&matrices, random);
    let job = dialect.complex(&generators::untidy(&matrices, random)).unwrap_or_else(|refusal| {
        // Cells whose faces all cancel look like a D that was cast to integers.
        let has_empty_cell = matrices.0[2].rows.iter().any(Vec::is_empty);
        assert!(refusal.status == COTREE_ERROR_DEGENERATE_ELEMENT && has_empty_cell, "{refusal:?}");
        matrices.0[2].rows.clear();
        dialect.complex(&matrices).unwrap()
    });
    assert_eq!(job.matrices(), matrices);
    (job, matrices)
}

pub struct PeriodicMap {
    /// Far nodes, with their near ones.
    pub pairs: Vec<[usize; 2]>,
    pub sign: i32,
}

pub struct PeriodicGrid {
    pub mesh: Mesh,
    pub maps: Vec<PeriodicMap>,
    /// With the maps in its options.
    pub job: Job,
    pub matrices: Matrices,
    pub twins: Twins,
}

/// A grid whose opposite sides the library pairs, along up to `n_axes` axes.
pub fn periodic_grid(n_axes: usize, dialect: Dialect, random: &mut Rng) -> PeriodicGrid {
    let kind = random.i64(TRIANGLE..=PRISM);
    let size = if kind < TETRAHEDRON {
        [random.usize(1..5), random.usize(1..5), 1]
    } else {
        [(); 3].map(|()| random.usize(1..3))
    };
    let mut mesh = Mesh::grid(size, |_| Some(kind));
    let numbers = generators::permutation(mesh.n_nodes, random);
    mesh.renumber(|node| numbers[node]);
    let (job, matrices) = mesh.load(dialect);
    let rings = [(0..mesh.n_nodes).map(|node| vec![node]).collect(), job.entity_nodes(1), job.entity_nodes(2)];
    let mut twins: Twins =
        std::array::from_fn(|dimension| (0..matrices.count(dimension)).map(|entity| (entity, 1)).collect());
    let mut maps = Vec::new();
    for axis in 0..n_axes.min(if kind < TETRAHEDRON { 2 } else { 3 }) {
        let (stride, factor) = (size[..axis].iter().map(|length| length + 1).product::<usize>(), sign(random));
        let far = (0..mesh.n_nodes).filter(|node| node / stride % (size[axis] + 1) == size[axis]);
        let pairs: Vec<_> = far.map(|node| (numbers[node], numbers[node - stride * size[axis]])).collect();
        let (far, near) = (job.list(pairs.iter().map(|pair| pair.0)), job.list(pairs.iter().map(|pair| pair.1)));
        ok(unsafe { cotree_options_add_periodic_nodes(job.options.0, near.0, far.0, factor as i32) });
        maps.push(PeriodicMap { pairs: pairs.iter().map(|&pair| pair.into()).collect(), sign: factor as i32 });
        for (dimension, rings) in rings.iter().enumerate() {
            let directory = (dimension > 0).then(|| Directory::new(rings));
            for twin in &mut twins[dimension] {
                let image = |node: &usize| pairs.iter().find(|pair| pair.0 == *node).map(|pair| pair.1);
                if let Some(ring) = rings[twin.0].iter().map(image).collect::<Option<Vec<_>>>() {
                    let (entity, direction) =
                        directory.as_ref().map_or((ring[0], 1), |directory| directory.find(&ring));
                    *twin = (entity, twin.1 * direction * factor);
                }
            }
        }
    }
    PeriodicGrid { mesh, maps, job, matrices, twins }
}
