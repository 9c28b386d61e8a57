//! Every job on one pair, under a random tree, against the oracle.

use cotree::ffi::*;
use fastrand::Rng;

use crate::library::{figure, ok, Job};
use crate::pair::Pair;
use crate::{case, checks, gauge};

/// Returns the tree, if it is the caller's.
fn choose_tree(job: &Job, random: &mut Rng) -> Option<Vec<usize>> {
    let strategy = random.i32(COTREE_TREE_AUTOMATIC..=COTREE_TREE_BOUNDARY_FIRST + 1);
    let is_given = strategy > COTREE_TREE_BOUNDARY_FIRST;
    job.set_tree(if is_given { COTREE_TREE_RANDOM } else { strategy }, random.i64(..));
    match job.source(COTREE_METHOD_CASCADE) {
        Err(refusal) => {
            let n_cells = job.matrices().count(3);
            assert_eq!((refusal.status, strategy, n_cells), (COTREE_ERROR_UNSUPPORTED, COTREE_TREE_BOUNDARY_FIRST, 0));
            job.set_tree(COTREE_TREE_DEPTH_FIRST, 0);
            None
        }
        Ok(source) => is_given.then(|| {
            let (tree, mut shuffled) = (job.tree(&source), job.tree(&source));
            random.shuffle(&mut shuffled);
            ok(unsafe { cotree_options_set_tree_edges(job.options.0, job.list(shuffled).0) });
            tree
        }),
    }
}

/// Returns what the case had of the traits that make one hard.
pub fn verify((job, pair): (Job, Pair), random: &mut Rng) -> Vec<(&'static str, bool)> {
    // Faces glued at random can all be multiples of polygons. That is a scale, which `disguised` checks.
    if figure(|out| unsafe { cotree_complex_statistic(job.complex.0, COTREE_COMPLEX_IS_SCALED, out) }) == 1 {
        assert!(pair.whole.0[1..].iter().flat_map(|matrix| matrix.rows.iter().flatten()).any(|term| term.1.abs() > 1));
        return Vec::new();
    }
    if case::has_slit(&job) {
        return Vec::new();
    }
    let (given, expected) = (choose_tree(&job, random), pair.homology());
    assert_eq!(job.homology().unwrap(), expected);
    checks::generators(&job, &pair);

    let route = if random.u8(0..4) == 0 { COTREE_ROUTE_SKELETON } else { COTREE_ROUTE_EXACT };
    ok(unsafe { cotree_options_set_route(job.options.0, route) });
    ok(unsafe { cotree_options_set_small_cuts(job.options.0, random.i32(0..2)) });
    let cuts = job.cuts().unwrap();
    checks::cuts(&job, &pair, &cuts);
    if expected.betti[1] > 0 && random.bool() {
        checks::least_cuts(&job, &pair, &cuts);
    }
    gauge::check(&job, &pair, random);

    let source = job
        .source([COTREE_METHOD_CASCADE, COTREE_METHOD_ESTT, COTREE_METHOD_ESTT_AS_GIVEN][random.usize(..3)])
        .unwrap();
    let tree = job.tree(&source);
    checks::tree(&pair, &tree);
    assert!(given.is_none_or(|given| given == tree));
    let n_refused = checks::fields(&job, &pair, &source, random);
    let stalls = checks::stalls(&pair, &tree);
    let status = job.source(COTREE_METHOD_STT).err().map(|refusal| refusal.status);
    assert_eq!(status, stalls.then_some(COTREE_ERROR_STALLED));

    vec![
        ("cuts", expected.betti[1] > 0),
        ("cavities", expected.betti[2] > 0),
        ("closed volumes", expected.betti[3] > 0),
        ("antiperiodic pieces", !expected.torsion[0].is_empty()),
        ("torsion in H1", !expected.torsion[1].is_empty()),
        ("torsion in H2", !expected.torsion[2].is_empty()),
        ("a stall without cuts", stalls && expected.betti[1] == 0),
        ("a refused current", n_refused > 0),
    ]
}
