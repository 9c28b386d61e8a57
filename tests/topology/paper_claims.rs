//! What Dlotko and Specogna say of the spanning tree technique (STT) and its extension (ESTT).

use std::collections::BTreeSet;

use cotree::ffi::*;
use fastrand::Rng;

use crate::hard_cases::{tetrahedra, trefoil, tube, KNOT_BOX};
use crate::library::{figure, ok, Dialect, Job};
use crate::mesh::{Directory, Mesh, TETRAHEDRON};
use crate::sparse::Matrices;
use crate::{checks, generators};

/// Returns the symbols that ESTT takes on the tree of the options, after checking its field.
fn symbols(job: &Job, matrices: &Matrices) -> usize {
    let (source, curl) = (job.source(COTREE_METHOD_ESTT_AS_GIVEN).unwrap(), &matrices.0[1]);
    let current = curl.apply(&checks::whole_numbers(curl.n_columns, &mut Rng::with_seed(1)));
    let field = job.solve(&source, &current, None).unwrap();
    checks::residual(curl, &field, &current);
    assert!(job.tree(&source).iter().all(|&edge| field[edge] == 0.0));
    let statistic = |which| figure(|out| unsafe { cotree_source_statistic(source.0, which, out) });
    assert_eq!(statistic(COTREE_SOURCE_REGAUGED), 0);
    assert_eq!(job.source(COTREE_METHOD_STT).is_err(), statistic(COTREE_SOURCE_SYMBOLS) > 0);
    statistic(COTREE_SOURCE_SYMBOLS)
}

/// A complex with the counts of the paper's, and a tree with at most one edge in each face.
#[test]
fn stt_cannot_start_on_a_small_counterexample() {
    const CELLS: [[usize; 4]; 8] = [
        [0, 1, 2, 3],
        [0, 1, 2, 6],
        [0, 1, 3, 6],
        [0, 3, 6, 7],
        [1, 2, 3, 4],
        [1, 2, 4, 5],
        [1, 3, 4, 6],
        [2, 3, 4, 5],
    ];
    const TREE: [[usize; 2]; 7] = [[0, 1], [0, 7], [1, 5], [2, 4], [2, 6], [3, 5], [3, 6]];
    let mut mesh = Mesh { n_nodes: 8, elements: Vec::new() };
    for corners in CELLS {
        mesh.push(TETRAHEDRON, corners);
    }
    let (job, matrices) = mesh.load(Dialect::default());
    assert_eq!([0, 1, 2, 3].map(|dimension| matrices.count(dimension)), [8, 21, 22, 8]);
    assert_eq!(job.homology().unwrap().betti, [1, 0, 0, 0]);
    let edges = Directory::new(&job.entity_nodes(1));
    let tree = BTreeSet::from_iter(TREE.map(|ends| edges.find(&ends).0));
    assert!(matrices.0[1].rows.iter().all(|face| face.iter().filter(|side| tree.contains(&side.0)).count() < 2));
    ok(unsafe { cotree_options_set_tree_edges(job.options.0, job.list(tree).0) });
    assert!(symbols(&job, &matrices) > 0);
}

/// The numbering decides the root of a breadth-first tree, and its ties.
#[test]
fn stt_stalls_on_furchs_ball_under_every_breadth_first_tree() {
    let hole = tube(&[&[[1, 5, 4]], &trefoil()[3..]].concat());
    let ball = tetrahedra(KNOT_BOX, |cube| !hole.contains(cube)).load(Dialect::default()).1;
    let counts = Vec::from_iter((0..40).map(|seed| {
        let matrices = generators::scrambled(&ball, &mut Rng::with_seed(seed));
        let job = Dialect::default().complex(&matrices).unwrap();
        job.set_tree(COTREE_TREE_BREADTH_FIRST, 0);
        symbols(&job, &matrices)
    }));
    assert!(counts.iter().all(|count| (1..=2).contains(count)), "symbols: {counts:?}");
}

#[test]
fn estt_keeps_a_poor_tree_only_if_asked() {
    let (job, matrices) = tetrahedra([17; 3], |_| true).load(Dialect::default());
    job.set_tree(COTREE_TREE_DEPTH_FIRST, 0);
    let usual = job.source(COTREE_METHOD_ESTT).unwrap();
    let statistic = |which| figure(|out| unsafe { cotree_source_statistic(usual.0, which, out) });
    assert_eq!(statistic(COTREE_SOURCE_REGAUGED), 1);
    assert!(symbols(&job, &matrices) > statistic(COTREE_SOURCE_SYMBOLS));

    ok(unsafe { cotree_options_set_remainder_limit(job.options.0, 10) });
    let refusal = job.source(COTREE_METHOD_ESTT_AS_GIVEN).err().unwrap();
    assert!(refusal.status == COTREE_ERROR_LIMIT && refusal.message.contains("COTREE_METHOD_ESTT gives"));
}
