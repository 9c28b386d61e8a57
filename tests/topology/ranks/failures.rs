//! A fault on one rank gives every rank the same status and message.

use std::collections::BTreeSet;
use std::ffi::{c_char, c_void};
use std::ptr::{null, null_mut};
use std::sync::mpsc::{self, Sender};
use std::thread;
use std::time::Duration;

use cotree::ffi::*;
use fastrand::Rng;

use super::jobs::Case;
use super::parts::{self, global_number, Part};
use super::world::on_ranks;
use crate::hard_cases::tetrahedra;
use crate::library::{make, ok, outcome, Dialect, Job, Outcome};
use crate::mesh::{Mesh, TETRAHEDRON};
use crate::sparse::Matrices;

/// A ring of cubes on three ranks.
fn ring() -> (Vec<Part>, Matrices) {
    let mesh = tetrahedra([3, 3, 1], |cube| *cube != [1, 1, 0]);
    let (whole, matrices) = mesh.load(Dialect::default());
    let holders = Vec::from_iter((0..48).map(|cell| BTreeSet::from([cell / 16])));
    (parts::split(&mesh, &whole, &holders, 3, &mut Rng::with_seed(1)), matrices)
}

fn plain(parts: &[Part]) -> Case<'_> {
    Case { parts, regions: [None; 2], maps: &[] }
}

#[track_caller]
fn refused(outcomes: Vec<Outcome<()>>, status: cotree_status, words: &[&str]) {
    let refusals = Vec::from_iter(outcomes.into_iter().map(Result::unwrap_err));
    for refusal in &refusals {
        assert_eq!((refusal.status, &refusal.message), (status, &refusals[0].message));
        assert!(words.iter().all(|word| refusal.message.contains(word)), "{refusal:?}");
    }
}

/// Each rank's tetrahedra, on nodes that are their own global numbers.
fn join(cells: &[&[[usize; 4]]]) -> Vec<Outcome<()>> {
    on_ranks(cells.len(), |rank| {
        let mut mesh = Mesh { n_nodes: 12, elements: Vec::new() };
        cells[rank.own].iter().for_each(|&corners| mesh.push(TETRAHEDRON, corners));
        rank.distribute(&Dialect::default().mesh(&mesh)?, &Vec::from_iter(0..12)).map(drop)
    })
}

#[test]
fn parts_that_do_not_fit_are_named() {
    refused(
        join(&[&[[0, 1, 2, 3]], &[[0, 2, 1, 4]], &[[0, 2, 1, 5]]]),
        COTREE_ERROR_PARTITION,
        &["bounds 3 different cells", "global nodes"],
    );
    let hanging = join(&[&[[0, 1, 2, 3]], &[[0, 7, 5, 4], [5, 6, 1, 4], [7, 2, 6, 4], [5, 7, 6, 4]]]);
    refused(hanging, COTREE_ERROR_HANGING_NODE, &[" hangs on the edge"]);
    let in_three = join(&[&[[0, 1, 2, 3]], &[[0, 7, 5, 4], [5, 6, 1, 4], [7, 2, 6, 4]], &[[5, 7, 6, 4]]]);
    refused(in_three, COTREE_ERROR_HANGING_NODE, &[" hangs on the edge"]);

    let parts = ring().0;
    let with = |change: &(dyn Fn(&mut Vec<i64>, &mut Matrices, &mut Dialect) + Sync)| {
        on_ranks(3, |rank| {
            let (mut numbers, mut matrices) = (parts[rank.own].global_nodes.clone(), parts[rank.own].matrices.clone());
            let mut dialect = Dialect::default();
            if rank.own == 1 {
                change(&mut numbers, &mut matrices, &mut dialect);
            }
            rank.distribute(&dialect.complex(&matrices)?, &numbers).map(drop)
        })
    };
    refused(with(&|numbers, _, _| numbers.fill(77)), COTREE_ERROR_PARTITION, &["two nodes of rank 1", "77"]);
    refused(with(&|numbers, _, _| numbers.truncate(2)), COTREE_ERROR_SIZE, &["rank 1: ", "global_nodes"]);
    refused(
        with(&|_, matrices, _| matrices.0[2].rows.clear()),
        COTREE_ERROR_PARTITION,
        &["rank 1: ", "give D on all ranks"],
    );
    refused(with(&|_, _, dialect| dialect.base = 1), COTREE_ERROR_PARTITION, &["index base"]);
}

#[test]
fn bad_data_on_one_rank_names_it_and_the_global_entity() {
    let (parts, matrices) = ring();
    let solve = |face: usize, value: f64| {
        plain(&parts).run(|part, job| {
            let mut current = vec![0.0; matrices.count(2)];
            current[face] = if std::ptr::eq(part, &parts[2]) { value } else { 0.0 };
            job.solve(&job.source(COTREE_METHOD_CASCADE)?, &part.selections[2].apply(&current), None).map(drop)
        })
    };
    let holders = |face: usize| {
        Vec::from_iter((0..3).filter(|&rank| parts[rank].selections[2].rows.iter().any(|own| own[0].0 == face)))
    };
    let [own, shared] =
        [&[2][..], &[1, 2]].map(|ranks| (0..matrices.count(2)).find(|&face| holders(face) == ranks).unwrap());
    let corner = global_number(matrices.0[0].rows[matrices.0[1].rows[own][0].0][0].0).to_string();
    refused(solve(own, f64::NAN), COTREE_ERROR_NOT_FINITE, &["rank 2: ", "global nodes", &corner]);
    refused(solve(own, 1.0), COTREE_ERROR_DIVERGENCE, &["rank 2: ", "global nodes", &corner]);
    refused(solve(shared, 1.0), COTREE_ERROR_PARTITION, &["rank 2: ", "from that on rank 1"]);

    let on_last = |call: &(dyn Fn(&Job, bool) -> Outcome<()> + Sync)| {
        plain(&parts).run(|part, job| call(job, std::ptr::eq(part, &parts[2])))
    };
    let region = on_last(&|job, is_last| unsafe {
        make(cotree_region_free, |out| {
            cotree_region_new(job.complex.0, COTREE_CELL, [if is_last { 99 } else { 0 }].as_ptr(), 1, out)
        })
        .map(drop)
    });
    refused(region, COTREE_ERROR_INDEX_RANGE, &["rank 2: ", "cell 99"]);
    let no_place = on_last(&|job, is_last| unsafe {
        make(cotree_cuts_free, |out| cotree_cuts_new(job.complex.0, null(), if is_last { null_mut() } else { out }))
            .map(drop)
    });
    refused(no_place, COTREE_ERROR_NULL_POINTER, &["rank 2: out is null"]);
    let options = on_last(&|job, is_last| {
        ok(unsafe { cotree_options_set_small_cuts(job.options.0, is_last.into()) });
        job.cuts().map(drop)
    });
    refused(options, COTREE_ERROR_PARTITION, &["options"]);
    let calls = on_last(&|job, is_last| if is_last { job.cuts().map(drop) } else { job.homology().map(drop) });
    refused(calls, COTREE_ERROR_PARTITION, &["out of step"]);
}

unsafe extern "C" fn count_down(context: *mut c_void, _: *const c_char, _: f64) -> i32 {
    *context.cast::<i32>() -= 1;
    (*context.cast::<i32>() < 0).into()
}

#[test]
fn a_cancellation_at_any_report_reaches_all_and_leaves_the_complex_usable() {
    let parts = ring().0;
    let counts = plain(&parts).run(|part, job| {
        (0..).find(|&first| {
            let mut left = if std::ptr::eq(part, &parts[1]) { first } else { i32::MAX };
            ok(unsafe { cotree_options_set_progress(job.options.0, Some(count_down), (&raw mut left).cast()) });
            let outcome = job.cuts().and_then(|_| job.gauge()).and_then(|_| job.source(COTREE_METHOD_CASCADE));
            outcome
                .inspect_err(|refusal| {
                    assert!(refusal.status == COTREE_ERROR_CANCELLED && refusal.message.starts_with("rank 1: "))
                })
                .is_ok()
        })
    });
    assert!(counts[0] > Some(5) && counts.iter().all(|count| *count == counts[0]));
}

#[test]
fn ranks_on_different_complexes_are_out_of_step() {
    let (parts, _) = ring();
    let outcomes = on_ranks(3, |rank| {
        let part = Dialect::default().complex(&parts[rank.own].matrices)?;
        let numbers = |shift| Vec::from_iter(parts[rank.own].global_nodes.iter().map(|number| number + shift));
        let both = [rank.distribute(&part, &numbers(0))?, rank.distribute(&part, &numbers(1))?];
        both[rank.own % 2].cuts().map(drop)
    });
    refused(outcomes, COTREE_ERROR_PARTITION, &["on the same complex"]);
}

/// Lets another thread start its call, and gives it time to arrive.
unsafe extern "C" fn make_way(context: *mut c_void, _: *const c_char, _: f64) -> i32 {
    if (*context.cast::<Sender<()>>()).send(()).is_ok() {
        thread::sleep(Duration::from_millis(20));
    }
    0
}

#[test]
fn calls_that_overlap_on_two_threads_both_fail() {
    let parts = ring().0;
    plain(&parts).run(|_, job| {
        let (complex, (start, started)) = (job.complex.0 as usize, mpsc::channel::<()>());
        ok(unsafe { cotree_options_set_progress(job.options.0, Some(make_way), (&raw const start).cast_mut().cast()) });
        let second = thread::spawn(move || {
            started.recv().unwrap();
            make(cotree_cuts_free, |out| unsafe { cotree_cuts_new(complex as _, null(), out) }).map(drop)
        });
        for outcome in [job.cuts().map(drop), second.join().unwrap()] {
            assert!(outcome.unwrap_err().message.contains("two threads"));
        }
        job.cuts().unwrap();
    });
}

#[test]
fn other_calls_are_refused_by_name() {
    let parts = ring().0;
    plain(&parts).run(|part, job| unsafe {
        let (complex, cuts, gauge) = (job.complex.0, job.cuts().unwrap(), job.gauge().unwrap());
        let source = job.source(COTREE_METHOD_CASCADE).unwrap();
        let homology = make(cotree_homology_free, |out| cotree_homology_new(complex, null(), out)).unwrap();
        let (points, mut values) = (vec![0.0; 3 * part.global_nodes.len()], vec![0.0; part.matrices.count(1)]);
        let (n_points, n_edges, values) = (points.len() as i64, values.len() as i64, values.as_mut_ptr());
        macro_rules! check {
            ($($call:ident($($argument:expr),*);)*) => {$(
                let refusal = outcome($call($($argument),*)).unwrap_err();
                assert!(refusal.status == COTREE_ERROR_UNSUPPORTED && refusal.message.starts_with(stringify!($call)), "{refusal:?}");
            )*};
        }
        check! {
            cotree_complex_check(complex, points.as_ptr(), n_points, null());
            cotree_geometry_new(complex, points.as_ptr(), n_points, null(), &mut null_mut());
            cotree_tree_new(complex, null(), &mut null_mut());
            cotree_sections_new(complex, &mut null_mut());
            cotree_homology_generators(homology.0, 1, COTREE_HOMOLOGY_CYCLES, &mut null_mut());
            cotree_source_tree(source.0, &mut null_mut());
            cotree_cuts_minimize(cuts.0);
            cotree_cuts_minimize_peak(cuts.0);
            cotree_cuts_thin(cuts.0, 0, COTREE_THIN_JUMPS, &mut null_mut());
            cotree_gauge_matrix(gauge.0, COTREE_GAUGE_L, &mut null_mut());
            cotree_gauge_fill(gauge.0, COTREE_GAUGE_L, &mut 0);
            cotree_gauge_to_tree(gauge.0, 1, values, n_edges, values, n_edges);
        }
        job.set_tree(COTREE_TREE_DEPTH_FIRST, 0);
        assert!(job.gauge().err().unwrap().message.contains("a tree other than"));
    });
}
