//! Peeling without currents under a breadth-first tree, one level after another.
//!
//! A face's level is the highest of its edges'. Once the lower levels are known, nearly all faces of a level have at most
//! one unknown edge, so a few sweeps over them peel it, whatever the numbering, and with no list of each edge's faces.
//! What sweeps leave, as round a hole, is peeled by counts. After each level, every edge of its faces is known: as zero, or as a vector over the symbols. Few are not zero.

use super::cocycles::Cochains;
use super::vectors::{self, Budget, Vectors};
use super::Symbols;
use super::{peel, schedule::Currents};
use crate::base::error::{fail, Result};
use crate::base::memory::{self, Grow};
use crate::base::monitor::Monitor;
use crate::complex::incidence::Incidence;
use crate::containers::bits::{self, Bits};
use crate::containers::buckets::Buckets;
use crate::containers::signed::Signed;
use crate::options::Options;
use crate::runtime::parallel;
use crate::tree::levels::Levels;

/// What an edge is. Summed over a face, these count its unknown edges, and tell whether it has a named one.
const ZERO: u8 = 0;
const UNKNOWN: u8 = 1;
const NAMED: u8 = 8;

struct Peeler {
    /// One for each edge, and then `ZERO` for the place that pads short rows. So are the fields' names.
    states: Vec<u8>,
    symbols: Symbols,
    /// The curls, other than zero, of faces that fixed no edge.
    curls: Vec<(u32, Signed)>,
}

/// `tree` holds the forest of `levels`. None unless the faces have at most four edges, with entries +1 and -1.
pub fn peel(matrix: &Incidence, (tree, levels): (&Bits, &Levels), options: &Options) -> Result<Option<Symbols>> {
    let widest = || (0..matrix.n_rows()).map(|face| matrix.row(face).len()).max().unwrap_or(0);
    let padding = Signed::positive(matrix.n_columns());
    let padded = |face: usize, side: usize| matrix.row(face).get(side).copied().unwrap_or(padding);
    let triangles = matrix.entries().as_chunks::<3>().0;
    match matrix.unit_width() {
        3 => peel_rows(matrix, |face| triangles[face], (tree, levels), options).map(Some),
        _ if !matrix.has_unit_entries() || widest() > 4 => Ok(None),
        _ => peel_rows::<4>(matrix, |face| std::array::from_fn(|side| padded(face, side)), (tree, levels), options)
            .map(Some),
    }
}

fn peel_rows<const N: usize>(
    matrix: &Incidence,
    row: impl Fn(usize) -> [Signed; N] + Sync,
    (tree, levels): (&Bits, &Levels),
    options: &Options,
) -> Result<Symbols> {
    let (n_edges, n_faces) = (matrix.n_columns(), matrix.n_rows());
    let level = |edge: Signed| levels.of_edges.get(edge.index()).copied().unwrap_or(0);
    let parts = parallel::in_ranges(options.threads, n_faces, |faces| {
        // All sides but one have all corners.
        let key = |face: usize| row(face)[..N - 1].iter().fold(0, |highest, &edge| level(edge).max(highest));
        let keys = memory::collect(faces.clone().map(key))?;
        Buckets::of_each(levels.count, faces.len(), |item| [(keys[item].into(), row(faces.start + item))])
    })?;
    let mut peeler = Peeler::new(n_edges, tree, Budget::new(options.remainder_limit.0))?;
    let (mut waiting, mut visited) = (Vec::new(), Vec::new());
    for level in 0..levels.count {
        let n_done = parts.iter().map(|part| part.starts[level] as usize).sum();
        if level % levels.count.div_ceil(16) == 0 {
            options.monitor.report(c"peeling", n_done, n_faces)?;
        }
        parts.iter().try_for_each(|part| peeler.sweep(part.get(level), &mut waiting))?;
        while !waiting.is_empty() {
            std::mem::swap(&mut waiting, &mut visited);
            waiting.clear();
            peeler.sweep(&visited, &mut waiting)?;
            if 8 * waiting.len() > 7 * visited.len() {
                peeler.peel_by_counts(&waiting)?;
                waiting.clear();
            }
        }
    }
    // Those of no face.
    for edge in 0..n_edges {
        if peeler.states[edge] == UNKNOWN {
            peeler.add_symbol(edge)?;
        }
    }
    let Peeler { mut symbols, curls, .. } = peeler;
    symbols.fields.names.truncate(if symbols.edges.is_empty() { 0 } else { n_edges });
    Ok(Symbols { equations: symbols.fields.distinct(curls)?.1, ..symbols })
}

impl Peeler {
    fn new(n_edges: usize, tree: &Bits, budget: Budget) -> Result<Self> {
        let mut states = memory::filled(n_edges + 1, UNKNOWN)?;
        tree.iter().chain([n_edges]).for_each(|edge| states[edge] = ZERO);
        let fields = Cochains { count: 0, vectors: Vectors::new(budget), names: memory::zeroed(n_edges + 1)? };
        Ok(Self {
            states,
            symbols: Symbols { edges: Vec::new(), fields, equations: Vec::new(), budget },
            curls: Vec::new(),
        })
    }

    /// Visits each face once, and appends those that still have two unknown edges or more.
    #[inline(never)]
    fn sweep<const N: usize>(&mut self, faces: &[[Signed; N]], waiting: &mut Vec<[Signed; N]>) -> Result<()> {
        for batch in faces.chunks(64) {
            let (mut waits, mut all) = (0u64, &mut self.states[..]);
            for (position, &face) in batch.iter().enumerate() {
                let states: [u8; N] = std::array::from_fn(|side| all[face[side].index()]);
                let sum = states.iter().sum::<u8>();
                let has_to_wait = sum % NAMED > 1;
                if sum >= NAMED && !has_to_wait {
                    self.solve(&batch[position])?;
                    all = &mut self.states;
                    continue;
                }
                // Whether it waits cannot be predicted.
                let kept = u8::from(has_to_wait).wrapping_neg();
                (0..N).for_each(|side| all[face[side].index()] = states[side] & kept);
                waits |= u64::from(has_to_wait) << position;
            }
            waiting.try_reserve(batch.len())?;
            bits::ones(waits).for_each(|position| waiting.push(batch[position]));
        }
        Ok(())
    }

    /// A face with at most one unknown edge.
    #[cold]
    fn solve(&mut self, face: &[Signed]) -> Result<()> {
        let Cochains { vectors, names, .. } = &mut self.symbols.fields;
        let curl = vectors.sum(face.iter().map(|edge| (names[edge.index()], edge.sign())))?;
        match face.iter().find(|edge| self.states[edge.index()] == UNKNOWN) {
            Some(edge) => {
                names[edge.index()] = vectors::flipped_if(curl, !edge.is_negative());
                self.states[edge.index()] = if curl == vectors::zero() { ZERO } else { NAMED };
            }
            None => self.curls.try_extend((curl != vectors::zero()).then_some((0, curl)))?,
        }
        Ok(())
    }

    fn add_symbol(&mut self, edge: usize) -> Result<()> {
        let Symbols { edges, fields, .. } = &mut self.symbols;
        fields.names[edge] = fields.vectors.name(&[(fields.count as u32, 1)])?;
        (fields.count, self.states[edge]) = (fields.count + 1, NAMED);
        edges.try_push(edge as u32)
    }

    /// Makes all edges of these faces known, with the symbols that this takes.
    fn peel_by_counts<const N: usize>(&mut self, faces: &[[Signed; N]]) -> Result<()> {
        let is_unknown = |edge: &&Signed| self.states[edge.index()] == UNKNOWN;
        let mut edges = memory::collect(faces.as_flattened().iter().filter(is_unknown).map(|edge| edge.index()))?;
        edges.sort_unstable();
        edges.dedup();
        let place = |edge: &Signed| (edges.partition_point(|&item| item < edge.index()) as u32, edge.sign());
        let matrix = Incidence::from_rows((faces.len(), edges.len()), N * faces.len(), |face, terms| {
            terms.try_extend(faces[face].iter().filter(is_unknown).map(place))
        })?;
        let Ok(schedule) =
            peel::schedule(&matrix, &Bits::empty(edges.len())?, Currents::Any, usize::MAX, &Monitor::default())?
        else {
            fail!(Internal, "peeling gave up");
        };
        schedule.symbols.iter().try_for_each(|&edge| self.add_symbol(edges[edge as usize]))?;
        let mut order = schedule.steps.iter().map(|step| step.face).chain(schedule.checks);
        order.try_for_each(|face| self.solve(&faces[face as usize]))
    }
}

/// A ring of three squares. The tree has the edges from node 0, and one symbol carries the flux round the hole.
///
/// ```text
///     3 ----------- 4       edges 0 to 2: the inner triangle
///      \ 0 ----- 1 /        edges 3 to 5: the outer one
///       \  \ 2 /  /         edges 6 to 8: outwards
///        \   |   /
///            5
/// ```
#[test]
fn a_ring_takes_one_symbol() {
    let faces = [[6, 3, 7, 0], [7, 4, 8, 1], [8, 5, 6, 2]];
    let sides = faces.as_flattened().iter().enumerate().map(|(side, &edge)| Signed::new(edge, side % 4 > 1));
    let (curl, forest) = (Incidence::uniform(9, 4, sides.collect()), Bits::from_indices(9, [0, 2, 6, 7, 8]).unwrap());
    let levels = Levels { forest, of_edges: vec![1, 1, 1, 2, 2, 2, 1, 2, 2], count: 3 };
    let symbols = peel(&curl, (&levels.forest, &levels), &Options::default()).unwrap().unwrap();
    assert_eq!((symbols.fields.to_chains().unwrap(), symbols.equations), (vec![vec![(1, 1), (4, 1)]], vec![]));
}
