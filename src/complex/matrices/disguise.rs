//! Finds the scale of each unknown that leaves G, C and D with entries of +1 and -1, if there is one.
//!
//! An entry's size is the scale of its row over that of its column. So each row ties the scales of its columns
//! together, and a union-find with ratios solves for them all in one pass.

use super::{single_rounding, unless_refused, Given, MOST_NOISE};
use crate::algebra::scalar;
use crate::algebra::sparse::{self, Sparse};
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::complex::incidence::Incidence;
use crate::complex::scales::Scales;
use crate::complex::Complex;
use crate::containers::buckets::Buckets;
use crate::containers::signed::Signed;
use crate::containers::union_find::UnionFind;

/// An entry below one of these shares of its row's largest may be rounding noise. The least that gives a mesh is
/// taken, since a larger one could also drop an unknown of small scale.
const NOISE_LEVELS: [f64; 5] = [0.0, 1e-13, 1e-10, 1e-7, 1e-5];

/// `factor` times an unknown scale.
#[derive(Clone, Copy)]
struct Multiple {
    of: u32,
    factor: f64,
}

#[derive(Default)]
struct Ratios {
    parents: Vec<Multiple>,
    /// The largest relative disagreement, or dropped entry, so far.
    noise: f64,
}

pub fn mesh(index_base: i32, given: Given) -> Result<Option<Complex>> {
    for level in NOISE_LEVELS {
        if let Some(mesh) = mesh_above(level, index_base, given)? {
            return Ok(Some(mesh));
        }
    }
    Ok(None)
}

fn mesh_above(level: f64, index_base: i32, given: Given) -> Result<Option<Complex>> {
    let (mut ratios, mut multiples, mut patterns) = (Ratios::default(), <[Vec<Multiple>; 4]>::default(), Vec::new());
    multiples[0] = memory::try_collect((0..given[0].cols()).map(|_| ratios.new_unknown()))?;
    for (lower, matrix) in given.into_iter().enumerate() {
        let longest = if lower == 0 { 2 } else { usize::MAX };
        let Some((pattern, rows)) = ratios.tie(matrix, level, longest, &multiples[lower])? else {
            return Ok(None);
        };
        multiples[lower + 1] = rows;
        patterns.try_push(pattern)?;
    }
    let [nodes, edges, faces, cells] =
        multiples.map(|item| memory::collect(item.iter().map(|&multiple| ratios.resolved(multiple).factor)));
    let mut scales = [nodes?, edges?, faces?, cells?];
    if !scales.iter().flatten().all(|scale| (1e-150..1e150).contains(scale)) {
        return Ok(None);
    }
    let rounding = single_rounding(given);
    let noise = ratios.noise.max(rounding).max(even_out(&mut scales, (100.0 * rounding).max(1e-12)));
    untwist(&mut patterns[0], &mut scales[0])?;
    let mut matrices = given.iter().zip(patterns).map(|(given, pattern)| Incidence::ragged(given.cols(), pattern));
    let (Some(g), Some(c), Some(d)) = (matrices.next(), matrices.next(), matrices.next()) else {
        return Ok(None);
    };
    let mesh = unless_refused(Complex::checked(index_base, [g, c, d]))?;
    Ok(mesh.map(|mesh| Complex { scales: Scales::new(scales), noise, given_noise: noise, ..mesh }))
}

impl Ratios {
    fn new_unknown(&mut self) -> Result<Multiple> {
        let itself = Multiple { of: self.parents.len() as u32, factor: 1.0 };
        self.parents.try_push(itself).map(|()| itself)
    }

    /// As a multiple of the lowest scale that it is tied to.
    #[inline]
    fn resolved(&mut self, mut multiple: Multiple) -> Multiple {
        loop {
            let parent = self.parents[multiple.of as usize];
            if parent.of == multiple.of {
                return multiple;
            }
            let above = self.parents[parent.of as usize];
            let shortcut = Multiple { of: above.of, factor: parent.factor * above.factor };
            self.parents[multiple.of as usize] = shortcut;
            multiple = Multiple { of: shortcut.of, factor: multiple.factor * shortcut.factor };
        }
    }

    /// Records that two resolved scales are equal, and returns that scale.
    #[inline]
    fn equate(&mut self, first: Multiple, second: Multiple) -> Multiple {
        let (low, high) = if first.of <= second.of { (first, second) } else { (second, first) };
        let factor = low.factor / high.factor;
        if low.of == high.of {
            self.noise = scalar::largest([self.noise, factor - 1.0]);
        } else {
            self.parents[high.of as usize] = Multiple { of: low.of, factor };
        }
        low
    }

    /// The signs of a matrix and the scales of its rows, unless a row is too long or contradicts the others.
    fn tie(
        &mut self,
        matrix: &Sparse<f64>,
        level: f64,
        longest: usize,
        columns: &[Multiple],
    ) -> Result<Option<(Buckets<Signed>, Vec<Multiple>)>> {
        let (mut starts, mut items) = (memory::with_capacity(matrix.rows() + 1)?, memory::with_capacity(matrix.nnz())?);
        let mut rows = memory::with_capacity(matrix.rows())?;
        starts.push(0);
        for row in 0..matrix.rows() {
            let (largest, mut of_row) = (scalar::largest(sparse::row(matrix, row).map(|term| term.1)), None);
            for (column, value) in sparse::row(matrix, row).filter(|term| term.1 != 0.0) {
                if value.abs() <= level * largest {
                    self.noise = self.noise.max(value.abs() / largest);
                    continue;
                }
                items.push(Signed::new(column, value < 0.0));
                let scale = self.resolved(Multiple { factor: columns[column].factor * value.abs(), ..columns[column] });
                of_row = Some(of_row.map_or(scale, |item| self.equate(item, scale)));
            }
            if items.len() - starts[row] as usize > longest || !(0.0..=MOST_NOISE).contains(&self.noise) {
                return Ok(None);
            }
            starts.push(items.len() as u32);
            rows.push(of_row.map_or_else(|| self.new_unknown(), Ok)?);
        }
        Ok(Some((Buckets { starts, items }, rows)))
    }
}

/// Gives one scale to each dimension whose own differ by `rounding` at most, and returns the largest such change.
/// One factor is free: it makes that of the nodes 1, or else that of the edges.
fn even_out(scales: &mut [Vec<f64>; 4], rounding: f64) -> f64 {
    let spread = |item: &[f64]| scalar::largest(item.iter().map(|scale| scale / item[0] - 1.0));
    let spreads = scales.each_ref().map(|item| spread(item));
    let unit = scales[1].first().copied().filter(|_| spreads[0] > rounding && spreads[1] <= rounding).unwrap_or(1.0);
    for (place, spread) in scales.iter_mut().zip(spreads).filter(|pair| !pair.0.is_empty()) {
        place.iter_mut().for_each(|scale| *scale /= unit);
        if spread <= rounding {
            let (first, short) = (place[0], f64::from_bits((place[0].to_bits() + (1 << 43)) >> 44 << 44));
            place.fill(if (first / short - 1.0).abs() <= rounding { short } else { first });
        }
    }
    scalar::largest(spreads.into_iter().filter(|&spread| spread <= rounding))
}

/// Gives negative scales to nodes, if every edge then has a tail and a head. With antiperiodicity none can.
fn untwist(gradient: &mut Buckets<Signed>, scales: &mut [f64]) -> Result<()> {
    let edges = (0..gradient.n_keys()).filter_map(|edge| <[Signed; 2]>::try_from(gradient.get(edge)).ok());
    if edges.clone().all(|ends| ends[0].is_negative() != ends[1].is_negative()) {
        return Ok(());
    }
    let mut signs = UnionFind::new(scales.len())?;
    if { edges }
        .all(|[first, second]| signs.equate(first.index(), second.flipped_if(!first.is_negative())) != Some(false))
    {
        gradient.items.iter_mut().for_each(|end| *end = end.flipped_if(signs.find(end.index()).is_negative()));
        scales.iter_mut().enumerate().for_each(|(node, scale)| *scale *= signs.find(node).factor());
    }
    Ok(())
}
