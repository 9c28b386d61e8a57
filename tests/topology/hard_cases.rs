//! Spaces whose topology is known, and on which simpler methods go wrong.

use std::collections::{BTreeMap, BTreeSet};

use cotree::ffi::*;
use fastrand::Rng;

use crate::library::{ok, Dialect, Homology, Job};
use crate::mesh::{Directory, Mesh, QUADRANGLE, TETRAHEDRON};
use crate::sparse::{Matrices, Sparse};
use crate::{checks, generators};

type Cubes = BTreeSet<[usize; 3]>;

fn homology(betti: [usize; 4], torsion: &[i64]) -> Homology {
    Homology { betti, torsion: [vec![], torsion.to_vec(), vec![], vec![]] }
}

fn solves(job: &Job, curl: &Sparse, method: i32, random: &mut Rng) {
    let current = curl.apply(&checks::whole_numbers(curl.n_columns, random));
    checks::residual(curl, &job.solve(&job.source(method).unwrap(), &current, None).unwrap(), &current);
}

/// From elements and from scrambled matrices, under every tree.
fn check(mesh: &Mesh, expected: &Homology) {
    let random = &mut Rng::with_seed(5);
    let (job, matrices) = mesh.load(Dialect::default());
    let scrambled = generators::scrambled(&matrices, random);
    for (job, matrices) in
        [(job, &matrices), (Dialect { base: 1, is_wide: true }.complex(&scrambled).unwrap(), &scrambled)]
    {
        for strategy in COTREE_TREE_AUTOMATIC..=COTREE_TREE_BOUNDARY_FIRST {
            job.set_tree(strategy, 1);
            assert_eq!(&job.homology().unwrap(), expected);
            let bases = job.cuts_and_cycles(&job.cuts().unwrap()).unwrap();
            assert_eq!(bases[0].n_rows(), expected.betti[1]);
            checks::dual_bases(matrices, &bases);
            solves(&job, &matrices.0[1], COTREE_METHOD_CASCADE, random);
        }
    }
}

pub fn tetrahedra(size: [usize; 3], is_kept: impl Fn(&[usize; 3]) -> bool) -> Mesh {
    Mesh::grid(size, |cube| is_kept(&cube).then_some(TETRAHEDRON))
}

/// The cubes along a path whose legs follow the axes.
pub fn tube(corners: &[[usize; 3]]) -> Cubes {
    let leg = |ends: &[[usize; 3]]| {
        let [xs, ys, zs] = [0, 1, 2].map(|axis| ends[0][axis].min(ends[1][axis])..=ends[0][axis].max(ends[1][axis]));
        Vec::from_iter(
            xs.flat_map(|x| ys.clone().map(move |y| (x, y))).flat_map(|(x, y)| zs.clone().map(move |z| [x, y, z])),
        )
    };
    corners.windows(2).flat_map(leg).collect()
}

pub const KNOT_BOX: [usize; 3] = [11, 11, 5];

/// A trefoil as a grid diagram: legs along y cross over legs along x. Its first leg along y is the outermost.
pub fn trefoil() -> Vec<[usize; 3]> {
    let column = |k: usize| {
        let (x, from, to) = (2 * k + 1, 2 * k + 1, 2 * ((k + 2) % 5) + 1);
        [[x, from, 1], [x, from, 3], [x, to, 3], [x, to, 1]]
    };
    [0, 2, 4, 1, 3].into_iter().flat_map(column).chain([[1, 1, 1]]).collect()
}

/// The homology with the sign flipped across the only cut. For the complement of a knot, the order of
/// its torsion is the knot's determinant: 1 if it is no knot, and 3 for a trefoil.
fn twisted_homology(mesh: &Mesh) -> Homology {
    let (job, matrices) = mesh.load(Dialect::default());
    let [cuts, _] = job.cuts_and_cycles(&job.cuts().unwrap()).unwrap();
    let odd: BTreeSet<_> = cuts.rows[0].iter().filter(|term| term.1 % 2 != 0).map(|term| term.0).collect();
    let nodes = [0, 1, 2, 3].map(|dimension| job.entity_nodes(dimension));
    let edges = Directory::new(&nodes[1]);
    let twist = |from: usize, to: usize| if from != to && odd.contains(&edges.find(&[from, to]).0) { -1 } else { 1 };
    let twisted = [0, 1, 2].map(|lower| {
        let rows = matrices.0[lower].rows.iter().zip(&nodes[lower + 1]).map(|(row, own)| {
            Vec::from_iter(row.iter().map(|&(side, value)| (side, value * twist(own[0], nodes[lower][side][0]))))
        });
        Sparse::new(matrices.count(lower), rows)
    });
    Dialect::default().complex(&Matrices(twisted)).unwrap().homology().unwrap()
}

#[test]
fn a_trefoil_and_its_complement() {
    let knot = tube(&trefoil());
    let (solid, air) =
        (tetrahedra(KNOT_BOX, |cube| knot.contains(cube)), tetrahedra(KNOT_BOX, |cube| !knot.contains(cube)));
    check(&solid, &homology([1, 1, 0, 0], &[]));
    check(&air, &homology([1, 1, 1, 0], &[]));
    assert_eq!(twisted_homology(&solid).torsion, [vec![2], vec![], vec![], vec![]]);
    assert_eq!(twisted_homology(&air).torsion, [vec![2], vec![3], vec![], vec![]]);
}

/// Furch's ball: a knotted hole is drilled from the top, and stops one cube short of the bottom.
#[test]
fn a_knotted_ball() {
    let hole = tube(&[&[[1, 5, 4]], &trefoil()[3..]].concat());
    let ball = tetrahedra(KNOT_BOX, |cube| !hole.contains(cube));
    check(&ball, &homology([1, 0, 0, 0], &[]));
    let pierced = tetrahedra(KNOT_BOX, |cube| !hole.contains(cube) && *cube != [1, 1, 0]);
    assert_eq!(twisted_homology(&pierced).torsion[1], [3]);
    assert!(stalls_among(&ball, 20) > 0);
}

#[test]
fn linked_rings() {
    for (start, linking_number) in [(3, 1), (7, 0)] {
        let flat = tube(&[[1, 1, 3], [5, 1, 3], [5, 5, 3], [1, 5, 3], [1, 1, 3]]);
        let upright = tube(&[[start, 3, 1], [9, 3, 1], [9, 3, 5], [start, 3, 5], [start, 3, 1]]);
        let size = [11, 7, 7];
        check(&tetrahedra(size, |cube| !flat.contains(cube) && !upright.contains(cube)), &homology([1, 2, 2, 0], &[]));

        // The cut of the air around one ring, summed along the other.
        let (job, matrices) = tetrahedra(size, |_| true).load(Dialect::default());
        let cube_of = |cell: usize| [cell / 6 % size[0], cell / 6 / size[0] % size[1], cell / 6 / size[0] / size[1]];
        let bases = |is_inside: &dyn Fn(&[usize; 3]) -> bool| {
            let domain = matrices.closure(|dimension, cell| dimension == 3 && is_inside(&cube_of(cell)));
            ok(unsafe { cotree_options_set_domain(job.options.0, job.region(&domain).0) });
            job.cuts_and_cycles(&job.cuts().unwrap()).unwrap()
        };
        let ([cut, _], [_, cycle]) = (bases(&|cube| !flat.contains(cube)), bases(&|cube| upright.contains(cube)));
        assert_eq!((cut.n_rows(), cycle.n_rows()), (1, 1));
        assert_eq!(cut.times(&cycle.transposed()).apply(&[1.0])[0].abs(), f64::from(linking_number));
    }
}

#[test]
fn a_hollow_torus() {
    let cavity = tube(&[[1, 1, 1], [5, 1, 1], [5, 5, 1], [1, 5, 1], [1, 1, 1]]);
    check(&tetrahedra([7, 7, 3], |cube| cube[..2] != [3, 3] && !cavity.contains(cube)), &homology([1, 2, 1, 0], &[]));
}

/// The sphere is the join of two polygons of 2 p sides. L(p, q) is its barycentric subdivision, modulo
/// turning one polygon by 1 / p and the other by q / p.
fn lens_space(p: usize, q: usize) -> Mesh {
    let (mut mesh, mut nodes, sides) = (Mesh::default(), BTreeMap::new(), 2 * p);
    let mut barycentre = |simplex: &[(usize, usize)]| {
        let turn = |turns: usize| {
            BTreeSet::from_iter(
                simplex.iter().map(|&(polygon, k)| (polygon, (k + 2 * turns * [1, q][polygon]) % sides)),
            )
        };
        let next = nodes.len();
        *nodes.entry((0..p).map(turn).min()).or_insert(next)
    };
    let orders = (0..256).map(|code| [0, 2, 4, 6].map(|shift| code >> shift & 3));
    for order in orders.filter(|order| BTreeSet::from(*order).len() == 4) {
        for (i, j) in (0..2 * sides).map(|pair| (pair / sides, pair % sides)) {
            let flag = order.map(|corner| [(0, i), (0, i + 1), (1, j), (1, j + 1)][corner]);
            mesh.push(TETRAHEDRON, (1..=4).map(|length| barycentre(&flag[..length])));
        }
    }
    Mesh { n_nodes: nodes.len(), ..mesh }
}

#[test]
fn lens_spaces() {
    for (p, q) in [(2, 1), (5, 2), (12, 5)] {
        check(&lens_space(p, q), &homology([1, 0, 0, 1], &[p as i64]));
    }
}

#[test]
fn a_klein_bottle() {
    let (nx, ny) = (5, 6);
    let mut mesh = Mesh::grid([nx, ny, 1], |_| Some(QUADRANGLE));
    mesh.renumber(|node| {
        let (x, y) = (node % (nx + 1), node / (nx + 1));
        x % nx + nx * (if x == nx { ny - y } else { y } % ny)
    });
    check(&mesh, &homology([1, 1, 0, 0], &[2]));
}

/// How many of some random trees stall STT on a ball. ESTT must solve with each.
fn stalls_among(ball: &Mesh, n_trees: i64) -> usize {
    let job = Dialect::default().mesh(ball).unwrap();
    let matrices = job.matrices();
    let stalls = |&seed: &i64| {
        job.set_tree(COTREE_TREE_RANDOM, seed);
        solves(&job, &matrices.0[1], COTREE_METHOD_ESTT, &mut Rng::with_seed(seed as u64));
        job.source(COTREE_METHOD_STT).inspect_err(|refusal| assert_eq!(refusal.status, COTREE_ERROR_STALLED)).is_err()
    };
    (0..n_trees).filter(stalls).count()
}

#[test]
fn stt_fails_more_often_on_larger_meshes_and_estt_never() {
    let rates = [(4, 400), (10, 200), (18, 60), (30, 20)].map(|(side, n_trees)| {
        let count = stalls_among(&tetrahedra([side; 3], |_| true), n_trees);
        println!("{} tetrahedra: STT stalls with {count} of {n_trees} random trees", 6 * side.pow(3));
        count as f64 / n_trees as f64
    });
    assert!(rates.is_sorted_by(|lower, higher| lower < higher) && rates[0] < 0.02 && rates[3] > 0.3, "{rates:?}");
}
