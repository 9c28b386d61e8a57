//! Integer complexes under random scales, local changes of basis and rounding keep the oracle's counts.

use std::{env, ptr};

use cotree::ffi::*;
use fastrand::Rng;

use crate::case;
use crate::generators::sign;
use crate::library::{figure, make, ok, outcome, Dialect, Job, Outcome, Owned};
use crate::pair::Pair;
use crate::sparse::{indices, Sparse};

/// By rows.
#[derive(Clone)]
struct Dense {
    n_columns: usize,
    rows: Vec<Vec<f64>>,
}

fn largest<'a>(values: impl IntoIterator<Item = &'a f64>) -> f64 {
    values.into_iter().fold(0.0, |largest, value| if value.is_nan() { f64::INFINITY } else { value.abs().max(largest) })
}

impl Dense {
    fn of(matrix: &Sparse) -> Self {
        let mut rows = vec![vec![0.0; matrix.n_columns]; matrix.n_rows()];
        for (row, terms) in rows.iter_mut().zip(&matrix.rows) {
            terms.iter().for_each(|&(column, value)| row[column] = value as f64);
        }
        Self { n_columns: matrix.n_columns, rows }
    }

    fn read(call: impl FnOnce(*mut *mut cotree_matrix) -> cotree_status) -> Self {
        let matrix = make(cotree_matrix_free, call).unwrap();
        let (mut n_rows, mut n_columns, mut count) = (0, 0, 0);
        ok(unsafe { cotree_matrix_shape(matrix.0, &mut n_rows, &mut n_columns, &mut count) });
        let (mut row, mut column, mut value) =
            (vec![0; count as usize], vec![0; count as usize], vec![0.0; count as usize]);
        ok(unsafe { cotree_matrix_copy_coo(matrix.0, row.as_mut_ptr(), column.as_mut_ptr(), value.as_mut_ptr()) });
        let mut rows = vec![vec![0.0; n_columns as usize]; n_rows as usize];
        (0..value.len()).for_each(|entry| rows[row[entry] as usize][column[entry] as usize] = value[entry]);
        Self { n_columns: n_columns as usize, rows }
    }

    fn handle(&self) -> Owned<cotree_matrix> {
        let entries = (0..)
            .zip(&self.rows)
            .flat_map(|(row, values)| (0..).zip(values).map(move |(column, &value)| (row, column, value)));
        let (row, column, value): (Vec<i32>, Vec<i32>, Vec<f64>) = entries.filter(|entry| entry.2 != 0.0).collect();
        let (n_rows, n_columns, count) = (self.rows.len() as i64, self.n_columns as i64, value.len() as i64);
        make(cotree_matrix_free, |out| unsafe {
            cotree_matrix_from_coo(
                0,
                n_rows,
                n_columns,
                COTREE_STORAGE_FULL,
                count,
                row.as_ptr(),
                column.as_ptr(),
                value.as_ptr(),
                out,
            )
        })
        .unwrap()
    }

    fn apply(&self, vector: &[f64]) -> Vec<f64> {
        self.rows.iter().map(|row| row.iter().zip(vector).map(|(entry, value)| entry * value).sum()).collect()
    }

    fn apply_transposed(&self, vector: &[f64]) -> Vec<f64> {
        (0..self.n_columns)
            .map(|column| self.rows.iter().zip(vector).map(|(row, value)| row[column] * value).sum())
            .collect()
    }
}

fn complex(matrices: &[Dense; 3]) -> Outcome<Job> {
    let [g, c, d] = matrices.each_ref().map(Dense::handle);
    let d = if matrices[2].rows.is_empty() { ptr::null() } else { d.0.cast_const() };
    Dialect::default().job(make(cotree_complex_free, |out| unsafe { cotree_complex_from_matrices(g.0, c.0, d, out) })?)
}

/// The new unknowns of one dimension: each adds a multiple of another in turn, and then each is scaled.
#[derive(Default)]
struct Change {
    additions: Vec<(usize, usize, f64)>,
    scales: Vec<f64>,
}

impl Change {
    /// It mixes neighbours in `around` that are alike in K and in S.
    fn draw(pair: &Pair, dimension: usize, (mixes, decades): (bool, f64), random: &mut Rng) -> Self {
        let count = pair.whole.count(dimension);
        let scales =
            (0..count).map(|_| sign(random) as f64 * 10f64.powf(decades * (2.0 * random.f64() - 1.0))).collect();
        let around = if dimension < 3 { pair.whole.0[dimension].clone() } else { pair.whole.0[2].transposed() };
        let class = |entity: usize| (pair.domain[dimension][entity], pair.prescribed[dimension][entity]);
        let (mut additions, mut is_taken) = (Vec::new(), vec![false; count]);
        for row in around.rows.iter().filter(|_| mixes) {
            let block =
                row.iter().map(|term| term.0).filter(|&entity| !is_taken[entity] && class(entity) == class(row[0].0));
            let block = Vec::from_iter(block.take(random.usize(..4)));
            for (&target, &source) in block.iter().flat_map(|target| block.iter().map(move |source| (target, source))) {
                is_taken[target] = true;
                additions.extend(
                    (target != source).then(|| (target, source, sign(random) as f64 * (0.2 + 0.5 * random.f64()))),
                );
            }
        }
        Self { additions, scales }
    }

    fn forward(&self, mut values: Vec<f64>) -> Vec<f64> {
        self.additions.iter().for_each(|&(target, source, factor)| values[target] += factor * values[source]);
        values.iter().zip(&self.scales).map(|(value, scale)| value * scale).collect()
    }

    fn back(&self, values: &[f64]) -> Vec<f64> {
        let mut values = Vec::from_iter(values.iter().zip(&self.scales).map(|(value, scale)| value / scale));
        self.additions.iter().rev().for_each(|&(target, source, factor)| values[target] -= factor * values[source]);
        values
    }
}

/// `upper * matrix / lower`.
fn changed(matrix: &Sparse, [lower, upper]: [&Change; 2]) -> Dense {
    let (plain, mut rows) = (Dense::of(matrix), vec![Vec::new(); matrix.n_rows()]);
    for column in 0..matrix.n_columns {
        let unit = Vec::from_iter((0..matrix.n_columns).map(|own| f64::from(own == column)));
        rows.iter_mut().zip(upper.forward(plain.apply(&lower.back(&unit)))).for_each(|(row, value)| row.push(value));
    }
    Dense { n_columns: matrix.n_columns, rows }
}

#[track_caller]
fn assert_close(got: &[f64], wanted: &[f64], scale: f64, what: &str) {
    let error = largest(&Vec::from_iter(got.iter().zip(wanted).map(|(got, wanted)| got - wanted)));
    assert!(error <= scale * largest(wanted).max(1.0), "{what}: {error:e}");
}

/// Returns whether the library took the matrices for a mesh.
fn run(seed: u64) -> Option<bool> {
    let random = &mut Rng::with_seed(seed);
    let mut pair = case::draw(random).1;
    // Periodic pairs need a mesh, so those cases come identified. Mixed cells must not change the closure of K.
    let everything = pair.reduced.closure(|_, _| true);
    let (mixes, decades, is_single) = (random.bool(), [0.0, 0.5, 3.0][random.usize(..3)], random.u8(..4) == 0);
    if mixes || pair.twins.iter().any(|twins| twins.iter().enumerate().any(|(own, twin)| twin.0 != own)) {
        pair = Pair::new(pair.reduced.clone(), everything, pair.reduced.closure(|_, _| false), None);
    }
    // No rounding tells entries of 1 from noise beside those of thousands, or a matrix of zeros from a lost one.
    let is_wild = |matrix: &Sparse| matrix.rows.iter().flatten().any(|term| term.1.abs() > 4);
    if pair.whole.0.iter().any(is_wild)
        || pair.whole.0[1..].iter().any(|matrix| matrix.n_rows() > 1 && matrix.is_zero())
    {
        return None;
    }
    let decades = if is_single { f64::min(decades, 0.5) } else { decades };
    let changes = [0, 1, 2, 3].map(|dimension| Change::draw(&pair, dimension, (mixes, decades), random));
    let mut matrices = [0, 1, 2].map(|lower| changed(&pair.whole.0[lower], [&changes[lower], &changes[lower + 1]]));
    let exact = matrices.clone();
    for value in matrices.iter_mut().flat_map(|matrix| matrix.rows.iter_mut().flatten()) {
        *value = if is_single { f64::from(*value as f32) } else { *value * (1.0 + 4e-16 * random.f64()) };
    }
    let (job, accuracy) = (complex(&matrices).unwrap(), if is_single { 2e-3 } else { 1e-8 });
    ok(unsafe { cotree_options_set_domain(job.options.0, job.region(&pair.domain).0) });
    ok(unsafe { cotree_options_set_prescribed(job.options.0, job.region(&pair.prescribed).0) });
    let is_mesh = figure(|out| unsafe { cotree_complex_statistic(job.complex.0, COTREE_COMPLEX_IS_MESH, out) }) == 1;
    // A tiny complex can round so that C G and D C stay zero. A user then follows the refusal's advice.
    let digits = figure(|out| unsafe { cotree_complex_statistic(job.complex.0, COTREE_COMPLEX_DIGITS, out) });
    let hides_rounding = is_single && (mixes || decades > 0.0) && digits >= 10;
    if hides_rounding {
        ok(unsafe { cotree_options_set_tolerance(job.options.0, 1e-4) });
    }
    let betti = pair.homology().betti;
    match make(cotree_homology_free, |out| unsafe { cotree_homology_new(job.complex.0, job.options.0, out) }) {
        Ok(homology) => (1..4).for_each(|dimension| {
            assert_eq!(
                figure(|out| unsafe { cotree_homology_betti(homology.0, dimension as i32, out) }),
                betti[dimension]
            );
        }),
        Err(refusal) if refusal.status == COTREE_ERROR_HANGING_NODE && is_mesh => return None,
        Err(refusal) if refusal.status == COTREE_ERROR_PRECISION && hides_rounding => return None,
        Err(refusal) => assert!(!is_mesh && refusal.message.contains("no faces"), "{refusal:?}"),
    }
    let cuts = match job.cuts() {
        Err(refusal) if refusal.message.contains("no faces") && indices(&pair.domain[2]).is_empty() => return None,
        cuts => cuts.unwrap(),
    };
    check_cuts(&pair, &changes, &cuts, accuracy);
    check_fields(&job, &pair, &changes, &exact[1], accuracy, random);
    Some(is_mesh)
}

/// The curl, on the free faces, of a field of the caller's.
fn curl(pair: &Pair, changes: &[Change; 4], field: &[f64], accuracy: f64) -> Vec<f64> {
    let plain = changes[1].back(field);
    let free = Vec::from_iter(pair.origins[1].iter().map(|&edge| plain[edge]));
    assert_close(&pair.spread[1].apply(&free), &plain, accuracy, "a field is not zero on S and outside K");
    pair.reduced.0[1].apply(&free)
}

fn check_cuts(pair: &Pair, changes: &[Change; 4], cuts: &Owned<cotree_cuts>, accuracy: f64) {
    let [fields, cycles] =
        [cotree_cuts_matrix, cotree_cuts_cycles].map(|call| Dense::read(|out| unsafe { call(cuts.0, out) }));
    assert_eq!(fields.rows.len(), pair.homology().betti[1]);
    let sizes = Vec::from_iter(fields.rows.iter().map(|field| largest(&changes[1].back(field))));
    for (cut, field) in fields.rows.iter().enumerate() {
        assert!(largest(&curl(pair, changes, field, accuracy)) <= accuracy * sizes[cut], "a cut has a curl");
        let sums = cycles.apply(field).into_iter().zip(&sizes).map(|(sum, size)| sum * size / sizes[cut]);
        let unit = Vec::from_iter((0..sizes.len()).map(|other| f64::from(other == cut)));
        assert_close(&Vec::from_iter(sums), &unit, accuracy, "the cycles are not dual");
    }
    let potential = Vec::from_iter((0..pair.reduced.count(0)).map(|node| (node as f64).sin()));
    let gradient = changes[1].forward(pair.spread[1].apply(&pair.reduced.0[0].apply(&potential)));
    let sums = Vec::from_iter(cycles.apply(&gradient).iter().zip(&sizes).map(|(sum, size)| sum * size));
    assert!(largest(&sums) <= 100.0 * accuracy, "a cycle is not closed");
}

fn check_fields(job: &Job, pair: &Pair, changes: &[Change; 4], given_curl: &Dense, accuracy: f64, random: &mut Rng) {
    let free = Vec::from_iter((0..pair.reduced.count(1)).map(|_| random.f64() - 0.5));
    let (potential, flux) = (changes[1].forward(pair.spread[1].apply(&free)), pair.reduced.0[1].apply(&free));
    let source = job.source(COTREE_METHOD_CASCADE).unwrap();
    let field = job.solve(&source, &changes[2].forward(pair.spread[2].apply(&flux)), None).unwrap();
    assert_close(&curl(pair, changes, &field, accuracy), &flux, accuracy, "C h is not i");

    let gauge = job.gauge().unwrap();
    let [cotree, tree, extra] = [cotree_gauge_cotree, cotree_gauge_tree, cotree_gauge_extra_edges]
        .map(|call| job.read_indices(|out| unsafe { call(gauge.0, out) }));
    assert_eq!(
        [cotree.len(), tree.len(), extra.len()],
        [pair.rank(1), free.len() - pair.rank(1), pair.homology().betti[1]]
    );
    // As many unknowns as the rank, and they give any flux: so the gauged matrix is regular.
    let n_edges = potential.len() as i64;
    let mut gauged = vec![f64::NAN; potential.len()];
    ok(unsafe { cotree_gauge_to_tree(gauge.0, 1, potential.as_ptr(), n_edges, gauged.as_mut_ptr(), n_edges) });
    assert!(tree.iter().all(|&edge| gauged[edge] == 0.0));
    assert_close(&curl(pair, changes, &gauged, accuracy), &flux, accuracy, "the gauge changed the flux");

    let unscaled = |values: &[f64], edges: &[usize], power: i32| {
        Vec::from_iter(values.iter().zip(edges).map(|(value, &edge)| value * changes[1].scales[edge].powi(power)))
    };
    let (l, on_cotree) = (
        Dense::read(|out| unsafe { cotree_gauge_matrix(gauge.0, COTREE_GAUGE_L, out) }),
        Vec::from_iter(cotree.iter().map(|&edge| gauged[edge])),
    );
    assert_close(
        &unscaled(&l.apply(&potential), &cotree, -1),
        &unscaled(&on_cotree, &cotree, -1),
        accuracy,
        "L is not the gauge",
    );
    let (weights, mut load) = (unscaled(&free, &cotree, -1), vec![f64::NAN; potential.len()]);
    ok(unsafe {
        cotree_gauge_apply(
            gauge.0,
            COTREE_GAUGE_L,
            1,
            1,
            weights.as_ptr(),
            cotree.len() as i64,
            load.as_mut_ptr(),
            n_edges,
        )
    });
    let all = Vec::from_iter(0..load.len());
    assert_close(
        &unscaled(&load, &all, 1),
        &unscaled(&l.apply_transposed(&weights), &all, 1),
        accuracy,
        "the transpose of L differs",
    );

    // The transpose of C gives a compatible load, and a tree edge one that is not.
    let sources = pair.spread[2].apply(&flux).into_iter().zip(&changes[2].scales).map(|(flux, scale)| flux / scale);
    let mut load = given_curl.apply_transposed(&Vec::from_iter(sources));
    let check = |load: &[f64]| outcome(unsafe { cotree_gauge_check_rhs(gauge.0, 1, load.as_ptr(), n_edges) });
    check(&load).unwrap();
    if let Some(&edge) = tree.last() {
        load[edge] += (1.0 + largest(&unscaled(&load, &all, 1))) / changes[1].scales[edge];
        assert_eq!(check(&load).unwrap_err().status, COTREE_ERROR_INCOMPATIBLE);
    }
}

#[test]
fn agree_with_the_oracle_in_any_basis() {
    let seeds = env::var("COTREE_CASES").unwrap_or("0..1000".into());
    let (first, end) = seeds.split_once("..").expect("COTREE_CASES is FIRST..END");
    let (mut counts, mut failures) = ([0; 2], Vec::new());
    for seed in first.parse().unwrap()..end.parse().unwrap() {
        match std::panic::catch_unwind(|| run(seed)) {
            Ok(is_mesh) => is_mesh.into_iter().for_each(|is_mesh| counts[usize::from(is_mesh)] += 1),
            Err(_) => failures.push(seed),
        }
    }
    println!("{} general complexes and {} meshes agree", counts[0], counts[1]);
    assert!(failures.is_empty(), "these seeds fail: {failures:?}");
    assert!(counts[0] + counts[1] < 500 || counts.iter().all(|&count| count > 100), "the cases have become one-sided");
}

/// Two edges and two faces whose rows differ by `gap`: the rank is 2, 1 or in doubt.
#[test]
fn a_doubtful_rank_is_refused() {
    let n_cuts = |gap: f64| {
        let gradient = Dense { n_columns: 1, rows: vec![vec![0.0]; 2] };
        let curl = Dense { n_columns: 2, rows: vec![vec![0.7, 1.3], vec![0.7, 1.3 + gap]] };
        let cuts = complex(&[gradient, curl, Dense { n_columns: 2, rows: Vec::new() }]).unwrap();
        let cuts = cuts.cuts()?;
        Outcome::Ok(figure(|out| unsafe { cotree_cuts_statistic(cuts.0, COTREE_CUTS_COUNT, out) }))
    };
    assert_eq!((n_cuts(1e-3).unwrap(), n_cuts(1e-15).unwrap()), (0, 1));
    for gap in [1e-7, 1e-8] {
        let refusal = n_cuts(gap).unwrap_err();
        assert!(
            refusal.status == COTREE_ERROR_PRECISION && refusal.message.contains("in doubt at edge"),
            "{refusal:?}"
        );
    }
}
