//! What a gauge must satisfy.

use cotree::ffi::*;
use fastrand::Rng;

use crate::checks::whole_numbers;
use crate::library::{ok, Job};
use crate::pair::Pair;
use crate::smith::rank;
use crate::sparse::Sparse;

fn assert_close(got: &[f64], wanted: &[f64], what: &str) {
    let scale = got.iter().chain(wanted).fold(1f64, |scale, value| scale.max(value.abs()));
    assert!(got.iter().zip(wanted).all(|(got, wanted)| (got - wanted).abs() <= 1e-7 * scale), "{what}");
}

/// Returns the cotree's columns of C, as rows.
pub fn check_split(pair: &Pair, cotree: &[usize], tree: &[usize], extra: &[usize]) -> Sparse {
    let mut all = pair.free_edges(&[cotree, tree].concat());
    all.sort_unstable();
    assert!(all.into_iter().eq(0..pair.reduced.count(1)), "tree and cotree do not split the free edges");
    assert_eq!(extra.len(), pair.homology().betti[1]);
    crate::checks::tree(pair, &Vec::from_iter(tree.iter().copied().filter(|edge| !extra.contains(edge))));

    // The reduced matrix is regular just when the cotree's columns of C are a basis of its range.
    let columns = pair.spread[1].select(cotree.to_vec()).times(&pair.reduced.0[1].transposed());
    assert_eq!((cotree.len(), rank(&columns)), (pair.rank(1), pair.rank(1)), "the cotree's columns are no basis");
    columns
}

pub fn check(job: &Job, pair: &Pair, random: &mut Rng) {
    let gauge = job.gauge().unwrap();
    let [cotree, tree, extra] = [cotree_gauge_cotree, cotree_gauge_tree, cotree_gauge_extra_edges]
        .map(|call| job.read_indices(|out| unsafe { call(gauge.0, out) }));
    let columns = check_split(pair, &cotree, &tree, &extra);

    let free = whole_numbers(pair.reduced.count(1), random);
    let (potential, flux) = (pair.spread[1].apply(&free), pair.reduced.0[1].apply(&free));
    let (n_edges, n_cotree) = (potential.len() as i64, cotree.len() as i64);
    let mut unknowns = vec![f64::NAN; cotree.len()];
    ok(unsafe {
        cotree_gauge_apply(gauge.0, COTREE_GAUGE_L, 0, 1, potential.as_ptr(), n_edges, unknowns.as_mut_ptr(), n_cotree)
    });
    assert_close(&columns.transposed().apply(&unknowns), &flux, "C is not C_c L");

    let [on_tree, coulomb] = [cotree_gauge_to_tree, cotree_gauge_to_coulomb].map(|call| {
        let mut gauged = vec![f64::NAN; potential.len()];
        ok(unsafe { call(gauge.0, 1, potential.as_ptr(), n_edges, gauged.as_mut_ptr(), n_edges) });
        let free = Vec::from_iter(pair.origins[1].iter().map(|&edge| gauged[edge]));
        assert_close(&pair.reduced.0[1].apply(&free), &flux, "a change of gauge changed the flux");
        assert_close(&pair.spread[1].apply(&free), &gauged, "a change of gauge broke the constraints");
        gauged
    });
    assert!(tree.iter().all(|&edge| on_tree[edge] == 0.0), "the potential is not zero on the tree");
    let norm = |values: &[f64]| values.iter().map(|value| value * value).sum::<f64>();
    let has_twins = pair.origins[1].len() < pair.spread[1].rows.iter().flatten().count();
    assert!(has_twins || norm(&coulomb) <= norm(&on_tree).min(norm(&potential)) + 1e-6, "Coulomb's norm is not least");
}
