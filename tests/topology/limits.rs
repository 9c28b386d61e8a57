//! At the limits of exact arithmetic the answer is right, or it is refused.

use cotree::ffi::*;
use fastrand::Rng;

use crate::library::{figure, ok, Dialect, Job, Outcome};
use crate::mesh::TRIANGLE;
use crate::sparse::{Matrices, Sparse};
use crate::{checks, generators, smith};

/// Loops on one node, with these faces.
fn bouquet(curl: Sparse) -> Job {
    Dialect::default().complex(&Matrices::flat(Sparse::new(1, vec![[]; curl.n_columns]), curl)).unwrap()
}

/// Each loop is twice the one before, so that the only cut holds every power of two.
#[test]
fn a_cut_is_exact_or_overflows() {
    for doublings in [1, 31, 32, 52, 53, 54, 62, 63, 64, 65, 128, 1000] {
        let job = bouquet(Sparse::new(doublings + 1, (0..doublings).map(|edge| [(edge, 2), (edge + 1, -1)])));
        match job.cuts().and_then(|cuts| job.cuts_and_cycles(&cuts)) {
            Ok([cut, _]) => {
                let sign = cut.rows[0][0].1.signum();
                assert_eq!(cut, Sparse::new(doublings + 1, [(0..=doublings).map(|edge| (edge, sign << edge))]));
                assert!(doublings <= 53);
            }
            Err(refusal) => assert!(doublings > 53 && refusal.status == COTREE_ERROR_OVERFLOW, "{refusal:?}"),
        }
    }
}

#[test]
fn large_coefficients_are_exact_or_overflow() {
    let (random, mut counts) = (&mut Rng::with_seed(2), [0, 0]);
    for _ in 0..1000 {
        let (n_edges, n_faces, most) = (random.usize(2..6), random.usize(1..5), 1 << random.u32(4..31));
        let curl = Sparse::new(
            n_edges,
            (0..n_faces).map(|_| Vec::from_iter((0..n_edges).map(|edge| (edge, random.i64(-most..most))))),
        );
        let (job, factors) = (bouquet(curl.clone()), smith::invariant_factors(&curl));
        let torsion = job.homology().map(|homology| {
            let expected = factors.iter().map(|factor| i64::try_from(factor).unwrap()).filter(|&factor| factor > 1);
            assert_eq!(homology.torsion[1], Vec::from_iter(expected));
        });
        let cuts =
            job.cuts().and_then(|cuts| job.read_matrix(|out| unsafe { cotree_cuts_matrix(cuts.0, out) })).map(|cuts| {
                assert_eq!(smith::invariant_factors(&cuts), vec![1.into(); n_edges - factors.len()]);
                assert_eq!(smith::rank(&cuts.above(&curl)), n_edges);
                for (face, cut) in curl.rows.iter().flat_map(|face| cuts.rows.iter().map(move |cut| (face, cut))) {
                    let terms = face.iter().flat_map(|side| {
                        cut.iter().filter(|term| term.0 == side.0).map(|term| i128::from(term.1) * i128::from(side.1))
                    });
                    assert_eq!(terms.sum::<i128>(), 0);
                }
            });
        for outcome in [torsion, cuts] {
            counts[usize::from(outcome.is_err())] += 1;
            assert!(
                outcome.as_ref().err().is_none_or(|refusal| refusal.status == COTREE_ERROR_OVERFLOW),
                "{outcome:?}"
            );
        }
    }
    assert!(counts.iter().all(|&count| count > 200), "{counts:?}");
}

/// Random triangles, `degree` of them on the average pair of nodes. Peeling stops working at about 2.45,
/// and the cuts vanish from about 2.75.
fn random_surface(n_nodes: usize, degree: f64, random: &mut Rng) -> (Job, Matrices) {
    let n_triangles = degree * (n_nodes * (n_nodes - 1) / 6) as f64;
    generators::heap(n_nodes, n_triangles as usize, TRIANGLE..=TRIANGLE, random).load(Dialect::default())
}

/// The rank modulo a large prime, for matrices too large for the Smith form.
fn modular_rank(matrix: &Sparse) -> usize {
    const PRIME: i64 = 2_147_483_647;
    let mut pivots = vec![Vec::<i64>::new(); matrix.n_columns];
    for terms in &matrix.rows {
        let mut row = vec![0; matrix.n_columns];
        terms.iter().for_each(|&(column, value)| row[column] = value);
        while let Some(column) = row.iter().position(|&value| value != 0) {
            let (pivot, factor) = (&mut pivots[column], row[column]);
            if pivot.is_empty() {
                *pivot = row;
                break;
            }
            (column..row.len()).for_each(|k| row[k] = (row[k] * pivot[column] - factor * pivot[k]) % PRIME);
        }
    }
    pivots.iter().filter(|pivot| !pivot.is_empty()).count()
}

fn is_a_limit<T>(outcome: &Outcome<T>) -> bool {
    let limits = [COTREE_ERROR_OVERFLOW, COTREE_ERROR_LIMIT, COTREE_ERROR_PRECISION];
    outcome.as_ref().is_err_and(|refusal| {
        assert!(limits.contains(&refusal.status), "{refusal:?}");
        true
    })
}

fn solve(job: &Job, curl: &Sparse, random: &mut Rng) -> Outcome<()> {
    let current = curl.apply(&checks::whole_numbers(curl.n_columns, random));
    let field = job.solve(&job.source(COTREE_METHOD_CASCADE)?, &current, None)?;
    let miss = curl.apply(&field).iter().zip(&current).fold(0f64, |miss, (got, wanted)| miss.max((got - wanted).abs()));
    assert!(miss <= 27.0 * 1e-8, "the residual is {miss}");
    Ok(())
}

#[test]
fn random_surfaces_are_right_or_refused() {
    let random = &mut Rng::with_seed(3);
    for (n_nodes, degree) in
        [20, 30, 40].into_iter().flat_map(|n_nodes| [2.0, 2.6, 2.9, 3.3, 6.0].map(|degree| (n_nodes, degree)))
    {
        let (job, matrices) = random_surface(n_nodes, degree, random);
        let bases = job.cuts_and_cycles(&job.cuts().unwrap()).unwrap();
        assert_eq!(bases[0].n_rows(), matrices.count(1) - modular_rank(&matrices.0[0]) - modular_rank(&matrices.0[1]));
        checks::dual_bases(&matrices, &bases);
        is_a_limit(&solve(&job, &matrices.0[1], random));
    }
    for (n_nodes, degree) in [(60, 2.9), (80, 2.7), (80, 3.0), (120, 3.5)] {
        let (job, matrices) = random_surface(n_nodes, degree, random);
        let bases = job.cuts().and_then(|cuts| job.cuts_and_cycles(&cuts));
        if !is_a_limit(&bases) {
            checks::dual_bases(&matrices, &bases.unwrap());
        }
        is_a_limit(&solve(&job, &matrices.0[1], random));
    }
}

#[test]
fn the_remainder_limit_refuses_and_can_be_raised() {
    let (job, _) = random_surface(30, 3.0, &mut Rng::with_seed(4));
    ok(unsafe { cotree_options_set_remainder_limit(job.options.0, 50) });
    for refusal in [job.cuts().err(), job.homology().err(), job.source(COTREE_METHOD_CASCADE).err()].map(Option::unwrap)
    {
        assert!(refusal.status == COTREE_ERROR_LIMIT && refusal.message.contains("limit of 50 terms"), "{refusal:?}");
    }
    ok(unsafe { cotree_options_set_remainder_limit(job.options.0, 1_000_000) });
    assert!(job.cuts().is_ok());
}

fn cpu_seconds() -> f64 {
    let mut time = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    unsafe { libc::clock_gettime(libc::CLOCK_THREAD_CPUTIME_ID, &mut time) };
    time.tv_sec as f64 + time.tv_nsec as f64 / 1e9
}

#[test]
#[ignore = "a measurement: make bench-limits"]
fn where_the_limits_bite() {
    let random = &mut Rng::with_seed(6);
    for n_nodes in [40, 80, 250] {
        for degree in [2.0, 3.0, 8.0] {
            let (job, matrices) = random_surface(n_nodes, degree, random);
            let timed = |work: &mut dyn FnMut() -> Outcome<String>| {
                let (start, outcome) = (cpu_seconds(), work());
                let text = outcome.unwrap_or_else(|refusal| format!("{refusal:?}").split(':').take(1).collect());
                format!("{:7.3} s  {text:32}", cpu_seconds() - start)
            };
            let cuts = timed(&mut || {
                let cuts = job.cuts()?;
                let [count, symbols] = [COTREE_CUTS_COUNT, COTREE_CUTS_SYMBOLS]
                    .map(|which| figure(|out| unsafe { cotree_cuts_statistic(cuts.0, which, out) }));
                Ok(format!("{count} cuts, {symbols} symbols"))
            });
            let field = timed(&mut || solve(&job, &matrices.0[1], random).map(|()| "a field".into()));
            println!("{:8} triangles, {degree:.1} to an edge: {cuts} {field}", matrices.count(2));
        }
    }
}
