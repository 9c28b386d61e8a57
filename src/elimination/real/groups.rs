//! The rows of one edge, face or cell, found from the pattern alone, and the order in which to use such groups.
//!
//! All the rows of a face carry a circulation from its known edges to the last one exactly, as at lowest order. Some of
//! them, or the rows inside a cell, would extrapolate, and so magnify an error at each step across the mesh. Hence
//! rows go in whole groups, and the groups of the mesh's own edges and faces before those inside its cells.
//!
//! The idea: the rows of one entity reach the same nodes, so a hash of those nodes, the *footprint*, sorts rows into groups.
//! The invariant: each row with an entry is in exactly one group. Hashes that collide only merge groups, and a wrong class
//! only changes the order, so neither can change a rank.

use super::Subject;
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::complex::incidence::Incidence;
use crate::containers::buckets::Buckets;

/// How many groups at its highest node a row is compared with.
const MOST_GROUPS_AT_A_NODE: usize = 256;
const DEEPEST_LEVEL: u8 = 3;

/// The nodes under an unknown. The rows of one group have the same.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Footprint {
    /// Two bits for each node, as in a Bloom filter.
    bits: [u64; 2],
    highest: u32,
}

impl Footprint {
    #[inline]
    pub fn of_node(node: usize) -> Self {
        let hash = (node as u64 + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let hash = (hash ^ hash >> 29).wrapping_mul(0xd6e8_feb8_6659_fd93);
        Self { bits: [1 << (hash >> 58), 1 << (hash >> 52 & 63)], highest: node as u32 }
    }

    #[inline]
    pub fn of_row(matrix: &Incidence, row: usize, column: impl Fn(usize) -> Self) -> Self {
        matrix.row(row).iter().map(|entry| column(entry.index())).fold(Self::default(), |all, one| Self {
            bits: [all.bits[0] | one.bits[0], all.bits[1] | one.bits[1]],
            highest: all.highest.max(one.highest),
        })
    }

    pub fn to_words(self) -> [i64; 3] {
        [self.bits[0] as i64, self.bits[1] as i64, self.highest.into()]
    }

    pub fn from_words(words: &[i64]) -> Self {
        Self { bits: [words[0] as u64, words[1] as u64], highest: words[2] as u32 }
    }

    fn hash(&self) -> u32 {
        let scrambled = |bits: u64| (bits ^ bits >> 31).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        (scrambled(scrambled(scrambled(self.bits[0])) ^ self.bits[1]) >> 32) as u32
    }

    /// An edge without nodes, as a hierarchical basis has them, stands for itself.
    pub fn of_edges(gradient: &Incidence) -> Result<Vec<Self>> {
        memory::collect((0..gradient.n_rows()).map(|edge| match gradient.row(edge) {
            [] => Self::of_node(gradient.n_columns() + edge),
            _ => Self::of_row(gradient, edge, Self::of_node),
        }))
    }
}

pub(super) struct Groups {
    pub rows: Buckets<u32>,
    /// Each group's columns that were not known from the start.
    pub columns: Buckets<u32>,
    /// The groups at each such column.
    pub at: Buckets<u32>,
    /// Groups of a lower class are used first.
    pub classes: Vec<u8>,
    /// Whether a group has a known column, or lost one to S.
    pub are_begun: Vec<bool>,
}

impl Groups {
    pub(super) fn new(subject: &Subject) -> Result<Self> {
        let (matrix, known) = (&**subject.matrix, subject.known);
        let rows = grouped(subject)?;
        let (mut items, mut starts) =
            (memory::with_capacity(matrix.entries().len() + 1)?, memory::with_capacity(rows.n_keys() + 1)?);
        // For each column, the last group that had it and how many do.
        let mut uses = memory::filled(matrix.n_columns(), (u32::MAX, 0u32))?;
        let mut length = 0;
        starts.push(0);
        for group in 0..rows.n_keys() as u32 {
            for entries in rows.get(group as usize).iter().map(|&row| matrix.row(row as usize)) {
                if items.len() < length + entries.len() {
                    items.resize((length + entries.len() + 4096).min(items.capacity()), 0);
                }
                // Each column is written, and kept only if it is new, which spares a branch that cannot be predicted.
                let places = &mut items[..];
                for column in entries.iter().map(|column| column.index()) {
                    let (last, count) = &mut uses[column];
                    let is_new = std::mem::replace(last, group) != group;
                    (places[length], *count) = (column as u32, *count + u32::from(is_new));
                    length += usize::from(is_new);
                }
            }
            starts.push(length as u32);
        }
        let mut columns = Buckets { starts, items };
        let levels = levels(&rows, &columns, |column| uses[column as usize].1, uses.len())?;
        drop(uses);

        let (mut classes, mut are_begun) =
            (memory::with_capacity(rows.n_keys())?, memory::with_capacity(rows.n_keys())?);
        let (mut start, mut length) = (0, 0);
        for (group, level) in levels.into_iter().enumerate() {
            let (first, end) = (rows.get(group)[0] as usize, columns.starts[group + 1] as usize);
            let (size, before) = ((end - start).max((subject.length)(first)), length);
            classes.push(level << 6 | size.min(24 + size / 8).min(63) as u8);
            for position in std::mem::replace(&mut start, end)..end {
                columns.items[length] = columns.items[position];
                length += usize::from(!known.contains(columns.items[position] as usize));
            }
            columns.starts[group + 1] = length as u32;
            are_begun.push(length - before < size);
        }
        columns.items.truncate(length);
        let at = Buckets::new(matrix.n_columns(), |sorter| {
            for group in 0..columns.n_keys() {
                columns.get(group).iter().for_each(|&column| sorter.put(column as usize, group as u32));
            }
        })?;
        Ok(Self { rows, columns, at, classes, are_begun })
    }
}

/// The rows by `footprint`, in the order of their first rows. There are about `n_nodes` nodes.
pub fn by_footprint(
    rows: impl Iterator<Item = usize> + Clone,
    n_nodes: usize,
    footprint: impl Fn(usize) -> Footprint,
) -> Result<Buckets<u32>> {
    const NONE: u32 = u32::MAX;
    // The groups at a node are a linked list: each has a hash of its footprint, and the one before it.
    let (mut latest, mut groups) = (memory::filled(n_nodes.next_power_of_two(), NONE)?, Vec::<(u32, u32)>::new());
    let mut last = (Footprint::default(), NONE);
    let numbers = memory::try_collect(rows.clone().map(|row| {
        let print = footprint(row);
        if print != last.0 || last.1 == NONE {
            let (node, hash) = (print.highest as usize & (latest.len() - 1), print.hash());
            let some = |group: u32| (group != NONE).then_some(group);
            let mut earlier = std::iter::successors(some(latest[node]), |&group| some(groups[group as usize].1))
                .take(MOST_GROUPS_AT_A_NODE);
            last = (print, earlier.find(|&group| groups[group as usize].0 == hash).unwrap_or(groups.len() as u32));
            if last.1 as usize == groups.len() {
                groups.try_push((hash, latest[node]))?;
                latest[node] = last.1;
            }
        }
        Ok(last.1)
    }))?;
    Buckets::from_pairs(groups.len(), numbers.iter().zip(rows).map(|(&group, row)| (group as usize, row as u32)))
}

/// The rows with entries, by footprint.
fn grouped(subject: &Subject) -> Result<Buckets<u32>> {
    let matrix = &**subject.matrix;
    let highest = subject.footprints.and_then(|columns| columns.iter().map(|column| column.highest as usize).max());
    let rows = subject.rows.iter().filter(|&row| !matrix.row(row).is_empty());
    by_footprint(rows, highest.unwrap_or(matrix.n_columns()) + 1, |row| match subject.footprints {
        Some(columns) => Footprint::of_row(matrix, row, |column| columns[column]),
        None => Footprint::of_row(matrix, row, Footprint::of_node),
    })
}

/// How deep inside the cells each group lies. On hexahedra all groups have one size, but a group's inner columns are
/// those in the fewest groups, and a line across a face ends on the inner columns of edges.
fn levels(rows: &Buckets<u32>, columns: &Buckets<u32>, uses: impl Fn(u32) -> u32, n_columns: usize) -> Result<Vec<u8>> {
    let fewest = |group: usize| columns.get(group).iter().map(|&column| uses(column)).min().unwrap_or(0).min(255);
    let several = (0..rows.n_keys()).filter(|&group| rows.get(group).len() > 1);
    let keys = memory::collect(several.map(|group| (255 - fewest(group) as u8, group as u32)))?;
    let order = Buckets::from_pairs(256, keys.iter().map(|&(key, group)| (usize::from(key), group)))?;
    // For a column, one more than the level of the groups whose inner column it is.
    let (mut levels, mut below) = (memory::filled(rows.n_keys(), 0u8)?, memory::filled(n_columns, 0u8)?);
    for (key, group) in (0..256).flat_map(|key| order.get(key).iter().map(move |&group| (key as u32, group as usize))) {
        let is_inner = |column: u32| uses(column) == 255 - key;
        let level = columns.get(group).iter().map(|&column| u8::from(!is_inner(column)) * below[column as usize]).max();
        levels[group] = level.unwrap_or(0).min(DEEPEST_LEVEL);
        for &column in columns.get(group) {
            below[column as usize] = below[column as usize].max(u8::from(is_inner(column)) * (levels[group] + 1));
        }
    }
    // A lone row has no inner column, or every edge of lowest order would rank by the valence of its ends.
    for group in (0..rows.n_keys()).filter(|&group| rows.get(group).len() == 1) {
        let least = fewest(group);
        let levels_at = columns
            .get(group)
            .iter()
            .map(|&column| below[column as usize].saturating_sub(u8::from(uses(column) == least)));
        levels[group] = levels_at.max().unwrap_or(0).min(DEEPEST_LEVEL);
    }
    Ok(levels)
}

/// Two edges of order 2. Each has two rows of G, on its ends and its middle node.
///
/// ```text
///   0 ---- 3 ---- 1 ---- 4 ---- 2
///    rows 0 and 2   rows 1 and 3
/// ```
#[test]
fn the_rows_of_an_edge_make_one_group() {
    let rows = [[0, 3, 1], [1, 4, 2], [1, 0, 3], [2, 1, 4]];
    let entries = rows.as_flattened().iter().map(|&node| crate::containers::signed::Signed::positive(node));
    let footprints = Footprint::of_edges(&Incidence::uniform(5, 3, entries.collect())).unwrap();
    let groups = by_footprint(0..4, 5, |row| footprints[row]).unwrap();
    assert_eq!((groups.n_keys(), groups.get(0), groups.get(1)), (2, &[0, 2][..], &[1, 3][..]));
}
