//! Any bytes as input: it is accepted just when it is valid, and then the answers agree with the oracle.
//! tests/fuzz drives these with libFuzzer.

use std::collections::{BTreeMap, BTreeSet};

use cotree::ffi::*;
use fastrand::Rng;

use crate::library::{make, outcome, Compressed, Dialect, Job};
use crate::mesh::{n_corners, Mesh, PYRAMID, TRIANGLE};
use crate::sparse::{Matrices, Sparse};
use crate::verify::verify;
use crate::{case, checks, generators};

const MAX_ENTITIES: i64 = (1 << 31) - 2;

/// Zeros follow the last byte.
struct Choices<'a> {
    bytes: std::slice::Iter<'a, u8>,
    dialect: Dialect,
}

impl<'a> Choices<'a> {
    fn new(bytes: &'a [u8]) -> (Self, Rng) {
        let mut choices = Self { bytes: bytes.iter(), dialect: Dialect::default() };
        choices.dialect = Dialect { base: choices.below(2) as i32, is_wide: choices.below(2) == 1 };
        let seed = (0..3).fold(0, |seed, _| 256 * seed + choices.below(256) as u64);
        (choices, Rng::with_seed(seed))
    }

    fn are_left(&self) -> bool {
        self.bytes.len() > 0
    }

    fn below(&mut self, end: usize) -> usize {
        usize::from(self.bytes.next().copied().unwrap_or(0)) % end.max(1)
    }

    /// Mostly one of `count` from `first`; otherwise at the edge of an integer type.
    fn number(&mut self, first: i64, count: usize) -> i64 {
        let extremes = [-1, 0, MAX_ENTITIES + 1, -(1 << 31), (1 << 32) - 1, 1 << 32, i64::MAX, i64::MIN];
        match self.below(256) {
            252.. => extremes[self.below(if self.dialect.is_wide { 8 } else { 4 })],
            byte => first + (byte % count.max(1)) as i64,
        }
    }

    fn list(&mut self, length: usize, first: i64, count: usize) -> crate::library::Owned<cotree_list> {
        let items = Vec::from_iter((0..length).map(|_| self.number(first, count)));
        make(cotree_list_free, |out| unsafe { cotree_list_new_i64(items.as_ptr(), length as i64, out) }).unwrap()
    }
}

pub fn csr(bytes: &[u8]) -> bool {
    let (mut choices, mut random) = Choices::new(bytes);
    let mut matrices = match choices.below(3) {
        0 => Matrices::flat(Sparse::default(), Sparse::default()),
        1 => generators::glued(&mut random),
        _ => generators::identified_grid(&mut random),
    };
    let mut n_nodes = choices.number(matrices.count(0) as i64, 3);
    for _ in 0..choices.below(64) {
        let (which, edit) = (choices.below(3), choices.below(4));
        let (n_columns, rows) = (matrices.count(which), &mut matrices.0[which].rows);
        match (edit, choices.below(rows.len())) {
            (0, row) if !rows.is_empty() => rows[row].push((choices.below(n_columns + 1), choices.number(-3, 7))),
            (1, row) if !rows.is_empty() => drop(rows[row].pop()),
            (2, row) if !rows.is_empty() => rows.push(rows[row].clone()),
            _ => rows.push(Vec::new()),
        }
    }
    let (dialect, mut arrays) = (choices.dialect, choices.dialect.compress(&matrices));
    if choices.below(4) == 3 {
        let array = &mut arrays[choices.below(3)][choices.below(3)];
        let (position, number) = (choices.below(array.len()), choices.number(0, 16));
        array.iter_mut().skip(position).take(1).for_each(|place| *place = number);
        n_nodes = n_nodes.saturating_sub(choices.below(2) as i64).max(-1);
    }
    // C takes the arrays' lengths on trust, and one node too few would be valid, and fill the memory.
    let overruns = |[pointers, columns, _]: &[Vec<i64>; 3]| {
        (columns.len() as i64 + 1..1 << 32).contains(&pointers[pointers.len() - 1].saturating_sub(dialect.base.into()))
    };
    if arrays.iter().any(overruns) || n_nodes == MAX_ENTITIES {
        return false;
    }
    let (loaded, expected) = (dialect.compressed(n_nodes, &arrays), decompress(dialect.base.into(), n_nodes, &arrays));
    assert_eq!(loaded.is_ok(), expected.is_some(), "{:?}", loaded.err());
    loaded.ok().zip(expected).map(|(job, matrices)| examine(job, matrices, &mut choices, &mut random)).is_some()
}

/// The matrices, if the header says that they are valid.
fn decompress(base: i64, n_nodes: i64, arrays: &Compressed) -> Option<Matrices> {
    let is_small = |value: i64| value.unsigned_abs() < 1 << 32;
    let mut n_columns = Some(n_nodes).filter(|count| (0..=MAX_ENTITIES).contains(count))?;
    let mut matrices = Vec::new();
    for [pointers, columns, values] in arrays {
        let spans = pointers.windows(2).map(|span| {
            let entries =
                usize::try_from(span[0].checked_sub(base)?).ok()?..usize::try_from(span[1].checked_sub(base)?).ok()?;
            let terms = columns.get(entries.clone())?.iter().zip(&values[entries]).map(|(&column, &value)| {
                ((base..base + n_columns).contains(&column) && is_small(value))
                    .then(|| ((column - base) as usize, value))
            });
            terms.collect::<Option<Vec<_>>>()
        });
        let matrix = Sparse::new(n_columns as usize, spans.collect::<Option<Vec<_>>>()?);
        let starts_well = matrix.n_rows() == 0 || pointers[0] == base;
        n_columns = matrix.n_rows() as i64;
        matrices.push(
            Some(matrix).filter(|matrix| starts_well && matrix.rows.iter().flatten().all(|term| is_small(term.1)))?,
        );
    }
    let [gradient, curl, divergence]: [Sparse; 3] = matrices.try_into().ok()?;
    let has_two_ends = gradient.rows.iter().all(|row| row.iter().map(|term| term.1.abs()).sum::<i64>() <= 2);
    (has_two_ends && annihilates(&curl, &gradient) && annihilates(&divergence, &curl))
        .then_some(Matrices([gradient, curl, divergence]))
}

fn annihilates(left: &Sparse, right: &Sparse) -> bool {
    left.rows.iter().all(|row| {
        let mut sums = BTreeMap::new();
        for &(middle, factor) in row {
            for &(column, value) in &right.rows[middle] {
                *sums.entry(column).or_insert(0) += i128::from(factor) * i128::from(value);
            }
        }
        sums.values().all(|&sum| sum == 0)
    })
}

pub fn elements(bytes: &[u8]) -> bool {
    let (mut choices, mut random) = Choices::new(bytes);
    let (dialect, base) = (choices.dialect, i64::from(choices.dialect.base));
    let n_nodes = choices.number(0, 40);
    let (mut kinds, mut nodes, mut seen) = (Vec::new(), Vec::new(), BTreeSet::new());
    let mut is_valid = (0..=MAX_ENTITIES).contains(&n_nodes);
    let mut mesh = Mesh { n_nodes: if is_valid { n_nodes as usize } else { 0 }, elements: Vec::new() };
    for _ in 0..choices.below(24) {
        if !choices.are_left() {
            break;
        }
        let kind = choices.number(TRIANGLE, 6);
        let corners =
            Vec::from_iter((0..n_corners(kind.clamp(TRIANGLE, PYRAMID))).map(|_| choices.number(base, mesh.n_nodes)));
        let distinct = BTreeSet::from_iter(corners.iter().copied());
        is_valid = is_valid
            && (TRIANGLE..=PYRAMID).contains(&kind)
            && corners.iter().all(|corner| (base..base + n_nodes).contains(corner))
            && distinct.len() == corners.len()
            && seen.insert((kind, distinct));
        if is_valid {
            mesh.push(kind, corners.iter().map(|corner| (corner - base) as usize));
        }
        kinds.push(kind);
        nodes.extend(corners);
    }
    let loaded = dialect.elements(n_nodes, &kinds, &nodes);
    assert_eq!(loaded.is_ok(), is_valid, "{:?}", loaded.err());
    if is_valid {
        let (job, matrices) = mesh.load(dialect);
        examine(job, matrices, &mut choices, &mut random);
    }
    is_valid
}

/// With small coefficients the oracle judges. Large ones, and arbitrary pairs and trees, may be refused.
fn examine(job: Job, matrices: Matrices, choices: &mut Choices, random: &mut Rng) {
    assert_eq!(job.matrices(), matrices);
    let is_tame = matrices.0.iter().flat_map(|matrix| matrix.rows.iter().flatten()).all(|term| term.1.abs() <= 2);
    if is_tame && choices.below(2) == 0 {
        verify(case::choose_regions(job, matrices, None, random.bool(), random), random);
        return;
    }
    let (options, base) = (job.options.0, i64::from(choices.dialect.base));
    for _ in 0..choices.below(4) {
        let (dimension, length, sign) = (choices.below(3), choices.below(8), 1 - 2 * choices.below(2) as i32);
        let [first, second] = [(); 2].map(|()| choices.list(length, base, matrices.count(dimension.min(1))));
        let _ = outcome(match dimension {
            0 => unsafe { cotree_options_add_periodic_nodes(options, first.0, second.0, sign) },
            1 => unsafe {
                cotree_options_add_periodic_edges(options, first.0, second.0, choices.list(length, -1, 3).0, sign)
            },
            _ => unsafe { cotree_options_set_tree_edges(options, first.0) },
        });
    }
    let _ = (job.homology(), job.gauge());
    if let Ok(cuts) = job.cuts() {
        let _ = outcome(unsafe { cotree_cuts_minimize(cuts.0) });
        if let Ok([cuts, _]) = job.cuts_and_cycles(&cuts) {
            assert!(annihilates(&matrices.0[1], &cuts.transposed()), "a cut has curl");
        }
    }
    let current = matrices.0[1].apply(&checks::whole_numbers(matrices.count(1), random));
    let _ = job.source(COTREE_METHOD_CASCADE).and_then(|source| job.solve(&source, &current, None));
}

#[test]
fn random_bytes_are_accepted_just_when_valid() {
    let random = &mut Rng::with_seed(7);
    for target in [csr, elements] {
        let mut draw = || Vec::from_iter((0..random.usize(..40)).map(|_| random.u8(..)));
        let n_valid = (0..3000).filter(|_| target(&draw())).count();
        assert!((300..2700).contains(&n_valid), "{n_valid}");
    }
}

/// The fuzzer found two quadrangles with the same nodes and different sides.
#[test]
fn repeats_are_refused_in_any_order_of_corners() {
    assert!(!elements(&[85, 14, 93, 84, 110, 24, 14, 163, 178, 24, 142, 69, 19, 0, 93, 46, 10]));
    let random = &mut Rng::with_seed(8);
    for kind in (TRIANGLE..=PYRAMID).cycle().take(300) {
        let mut mesh = Mesh { n_nodes: n_corners(kind), elements: Vec::new() };
        (0..2).for_each(|_| mesh.push(kind, generators::permutation(n_corners(kind), random)));
        let status = Dialect::default().mesh(&mesh).err().map(|refusal| refusal.status);
        assert_eq!(status, Some(COTREE_ERROR_REPEATED_ELEMENT), "{mesh:?}");
    }
}
