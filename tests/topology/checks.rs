//! What every answer of the library must satisfy.

use cotree::ffi::*;
use fastrand::Rng;
use num_bigint::BigInt;

use crate::library::{figure, make, ok, outcome, Job, Owned};
use crate::pair::Pair;
use crate::smith::{invariant_factors, rank};
use crate::sparse::{indices, Matrices, Row, Sparse};

/// Cuts without curl that are dual to closed cycles. With as many as the first Betti number, they are an integer basis.
pub fn dual_bases(Matrices([gradient, curl, _]): &Matrices, [cuts, cycles]: &[Sparse; 2]) {
    assert!(curl.times(&cuts.transposed()).is_zero(), "a cut has curl");
    assert!(cycles.times(gradient).is_zero(), "a cycle is not closed");
    assert_eq!(cycles.times(&cuts.transposed()), Sparse::identity(cuts.n_rows()), "cuts and cycles are not dual");
}

pub fn cuts(job: &Job, pair: &Pair, handle: &Owned<cotree_cuts>) {
    integer_basis(pair, &job.cuts_and_cycles(handle).unwrap());
}

pub fn integer_basis(pair: &Pair, [cuts, cycles]: &[Sparse; 2]) {
    assert!(cycles.rows.iter().flatten().all(|term| pair.domain[1][term.0]), "a cycle leaves K");
    let bases = [pair.gather(cuts), cycles.times(&pair.spread[1])];
    assert_eq!(cuts.n_rows(), pair.homology().betti[1]);
    dual_bases(&pair.reduced, &bases);
    // With the gradients, the cuts must give every cocycle but those that are torsion.
    let together = invariant_factors(&bases[0].above(&pair.reduced.0[0].transposed()));
    assert_eq!(together.len(), pair.rank(0) + cuts.n_rows());
    assert_eq!(together.iter().product::<BigInt>(), pair.factors[0].iter().product(), "the cuts are no integer basis");
}

/// In each dimension, as many dual cycles and cocycles as the Betti number.
pub fn generators(job: &Job, pair: &Pair) {
    let homology = make(cotree_homology_free, |out| unsafe { cotree_homology_new(job.complex.0, job.options.0, out) });
    let homology = homology.unwrap();
    for (dimension, betti) in pair.homology().betti.into_iter().enumerate() {
        let [cycles, cocycles] = [COTREE_HOMOLOGY_CYCLES, COTREE_HOMOLOGY_COCYCLES].map(|which| {
            job.read_matrix(|out| unsafe { cotree_homology_generators(homology.0, dimension as i32, which, out) })
                .unwrap()
        });
        assert!(cycles.rows.iter().flatten().all(|term| pair.domain[dimension][term.0]), "a cycle leaves K");
        let gathered = cocycles.transposed().select(pair.origins[dimension].clone());
        assert_eq!(pair.spread[dimension].times(&gathered).transposed(), cocycles);
        let cycles = cycles.times(&pair.spread[dimension]);
        assert!(dimension == 3 || pair.reduced.0[dimension].times(&gathered).is_zero(), "a cocycle has a derivative");
        assert!(dimension == 0 || cycles.times(&pair.reduced.0[dimension - 1]).is_zero(), "a cycle is not closed");
        assert_eq!(cycles.times(&gathered), Sparse::identity(betti), "dimension {dimension}");
    }
}

/// Minimizing keeps the basis and its cycles, and leaves no cut that the gradient of one node makes smaller.
pub fn least_cuts(job: &Job, pair: &Pair, handle: &Owned<cotree_cuts>) {
    let [before, cycles] = job.cuts_and_cycles(handle).unwrap();
    if let Err(refusal) = outcome(unsafe { cotree_cuts_minimize(handle.0) }) {
        let is_twisted = |row: &Row| row.iter().map(|term| term.1).sum::<i64>().abs() == 2;
        let is_antiperiodic =
            pair.reduced.0[0].rows.iter().any(is_twisted) || pair.twins[0].iter().any(|twin| twin.1 < 0);
        assert!(refusal.status == COTREE_ERROR_UNSUPPORTED && is_antiperiodic, "{refusal:?}");
        return assert_eq!(job.cuts_and_cycles(handle).unwrap(), [before, cycles]);
    }
    cuts(job, pair, handle);
    let [after, same_cycles] = job.cuts_and_cycles(handle).unwrap();
    assert_eq!(cycles, same_cycles);
    let gradients = pair.spread[1].times(&pair.reduced.0[0]).transposed();
    let norm = |row: &Row| row.iter().map(|term| term.1.abs()).sum::<i64>();
    for (before, after) in before.rows.iter().zip(&after.rows) {
        let moved = gradients.rows.iter().flat_map(|gradient| {
            [1, -1].map(|step| gradient.iter().map(move |term| (term.0, step * term.1)).chain(after.iter().copied()))
        });
        let rivals = Sparse::new(gradients.n_columns, moved);
        assert!(rivals.rows.iter().chain([before]).all(|rival| norm(rival) >= norm(after)), "a cut is not least");
    }
}

/// A gradient can take any values on a tree, and is fixed by them.
pub fn tree(pair: &Pair, edges: &[usize]) {
    assert_eq!((edges.len(), rank(&pair.reduced.0[0].select(pair.free_edges(edges)))), (pair.rank(0), pair.rank(0)));
}

/// Whether plain propagation from a tree leaves an edge unknown.
pub fn stalls(pair: &Pair, tree: &[usize]) -> bool {
    let mut is_known = vec![false; pair.reduced.count(1)];
    pair.free_edges(tree).into_iter().for_each(|edge| is_known[edge] = true);
    while let Some(edge) = pair.reduced.0[1].rows.iter().find_map(|face| {
        let mut unknown = face.iter().filter(|term| !is_known[term.0]);
        unknown.next().filter(|term| term.1.abs() == 1 && unknown.next().is_none())
    }) {
        is_known[edge.0] = true;
    }
    is_known.contains(&false)
}

pub fn whole_numbers(length: usize, random: &mut Rng) -> Vec<f64> {
    (0..length).map(|_| random.i32(-9..=9).into()).collect()
}

/// Of whole-number currents, on the faces where they are numbers.
pub fn residual(curl: &Sparse, field: &[f64], current: &[f64]) {
    let scale = current.iter().fold(1f64, |scale, value| scale.max(value.abs()));
    for (face, (got, wanted)) in curl.apply(field).iter().zip(current).enumerate() {
        assert!(wanted.is_nan() || (got - wanted).abs() <= 1e-10 * scale, "face {face} has {got}, not {wanted}");
    }
}

/// Solves for currents that have a field, and for some that may not. Returns how many were rightly refused.
pub fn fields(job: &Job, pair: &Pair, source: &Owned<cotree_source>, random: &mut Rng) -> usize {
    let (curl, tree) = (&pair.whole.0[1], job.tree(source));
    let statistic = |which| figure(|out| unsafe { cotree_source_statistic(source.0, which, out) });
    assert_eq!(statistic(COTREE_SOURCE_SYMBOLS) - statistic(COTREE_SOURCE_REMAINDER_RANK), pair.homology().betti[1]);
    let only_on = |members: &[bool], values: &[f64]| -> Vec<f64> {
        values.iter().zip(members).map(|(&value, &is_member)| if is_member { value } else { f64::NAN }).collect()
    };
    let check = |field: &[f64], current: &[f64]| {
        residual(curl, field, current);
        assert!(tree.iter().all(|&edge| field[edge] == 0.0), "the field is not zero on the tree");
        for (edge, &(twin, sign)) in pair.twins[1].iter().enumerate() {
            assert_eq!(field[edge], if pair.domain[1][edge] { field[twin] * sign as f64 } else { 0.0 }, "edge {edge}");
        }
    };
    let (free_curl, fixed_edges) = (curl.times(&pair.spread[1]), indices(&pair.prescribed[1]));
    let mut draw = || only_on(&pair.domain[2], &free_curl.apply(&whole_numbers(free_curl.n_columns, random)));
    let currents = [draw(), draw()];
    for (field, current) in solve_complex(source, &currents, curl.n_columns).iter().zip(&currents) {
        check(field, current);
        assert!(fixed_edges.iter().all(|&edge| field[edge] == 0.0));
    }

    let any = whole_numbers(curl.n_columns, random);
    let values: Vec<_> = pair.twins[1].iter().map(|&(twin, sign)| any[twin] * sign as f64).collect();
    let current = only_on(&pair.domain[2], &curl.apply(&values));
    let field = job.solve(source, &current, Some(&only_on(&pair.prescribed[1], &values))).unwrap();
    check(&field, &current);
    assert!(fixed_edges.iter().all(|&edge| field[edge] == values[edge]));

    let faces = indices(&pair.domain[2]);
    let Some(position) = random.choice(0..faces.len()) else { return 0 };
    let [mut current, _] = currents;
    current[faces[position]] += 1.0;
    let others = faces.iter().copied().filter(|&face| face != faces[position]);
    let has_field = rank(&free_curl.select(others)) < pair.rank(1);
    match job.solve(source, &current, None) {
        Ok(field) => {
            assert!(has_field, "a current without a field was accepted");
            check(&field, &current);
        }
        Err(refusal) => {
            let divergence = pair.whole.0[2].select(indices(&pair.domain[3])).apply(&current);
            let cause = match () {
                () if divergence.iter().any(|&net| net != 0.0) => COTREE_ERROR_DIVERGENCE,
                () if pair.prescribed[2][faces[position]] => COTREE_ERROR_PRESCRIBED_CURRENT,
                () => COTREE_ERROR_NET_CURRENT,
            };
            assert!(!has_field && refusal.status == cause, "{refusal:?}");
        }
    }
    usize::from(!has_field)
}

/// Two real fields, as the parts of a complex one.
fn solve_complex(source: &Owned<cotree_source>, [real, imaginary]: &[Vec<f64>; 2], n_edges: usize) -> [Vec<f64>; 2] {
    let current: Vec<_> = real.iter().zip(imaginary).flat_map(|(&re, &im)| [re, im]).collect();
    let mut field = vec![f64::NAN; 2 * n_edges];
    ok(unsafe {
        cotree_source_solve_complex(
            source.0,
            1,
            current.as_ptr(),
            real.len() as i64,
            field.as_mut_ptr(),
            n_edges as i64,
        )
    });
    [0, 1].map(|part| field.iter().skip(part).step_by(2).copied().collect())
}
