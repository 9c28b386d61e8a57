//! Solves with a graph Laplacian: conjugate gradients, preconditioned by a V-cycle over aggregates of nodes.
//!
//! The last unknowns may be the *jumps* of the potential across cuts. A smooth field then has a potential that is smooth
//! only on each side, so no aggregate crosses a cut. A jump stays an unknown of its own until its cut touches few
//! aggregates. From then on it follows them, taking the value of least energy. Many cuts leave a domain that is long
//! and thin, on which a cycle is slow but elimination makes little fill, so a coarse level is then solved exactly.

use super::least_degree::Factors;
use std::ops::Range;

use super::cg;
use super::scalar::{self, Scalar};
use super::sparse::{self, Sparse};
use crate::base::error::{fail, Result};
use crate::base::memory::{self, Grow};
use crate::base::monitor::Monitor;
use crate::containers::buckets::Buckets;

const MAX_ITERATIONS: usize = 10_000;

/// Functions that are constant on aggregates have too much energy, so their correction falls short.
const OVERCORRECTION: f64 = 1.5;

/// The most coarse unknowns that a jump may follow. They all become coupled, and later aggregates could cross its cut.
const MOST_FOLLOWED: usize = 4;
/// With no more jumps than this, conjugate gradients make up for a cycle that is slow on them.
const FEW_JUMPS: usize = 24;

pub(crate) const NO_AGGREGATE: u32 = u32::MAX;

/// Any symmetric positive semidefinite matrix will do; it is quick where the large couplings are negative.
pub struct Laplacian {
    levels: Vec<Level>,
}

struct Level {
    matrix: Sparse<f64>,
    /// Of the diagonal; 0 for a node that stands for a whole floating piece.
    inverses: Vec<f64>,
    /// The entries of each row before the diagonal.
    n_lower: Vec<u32>,
    /// Each node's row in the next level.
    aggregates: Vec<u32>,
    /// The jumps that have none, by the next level's unknowns. These rows are the level's last.
    followers: Sparse<f64>,
    /// If it is solved exactly.
    factors: Option<Factors>,
}

/// Gives an aggregate of its own, after the nodes' `count`, to each jump that cannot yet follow. Returns the others'
/// rows of the interpolation.
fn place_jumps(matrix: &Sparse<f64>, inverses: &[f64], groups: &mut Vec<u32>, count: usize) -> Result<Sparse<f64>> {
    let (n_nodes, mut near, mut n_coarse) = (groups.len(), Vec::new(), count);
    for jump in n_nodes..matrix.rows() {
        near.clear();
        near.try_extend(sparse::row(matrix, jump).map(|term| {
            if term.0 < n_nodes {
                groups[term.0]
            } else {
                (count + term.0) as u32
            }
        }))?;
        near.sort_unstable();
        near.dedup();
        let stays = count > 0 && near.len() > MOST_FOLLOWED;
        groups.try_push(if stays { n_coarse as u32 } else { NO_AGGREGATE })?;
        n_coarse += usize::from(stays);
    }
    sparse::from_sums((matrix.rows() - n_nodes, n_coarse), |jump, sum| {
        let terms = sparse::row(matrix, n_nodes + jump).filter(|term| groups[term.0] != NO_AGGREGATE);
        if groups[n_nodes + jump] == NO_AGGREGATE {
            terms.for_each(|(other, value)| sum.add(groups[other] as usize, -value * inverses[n_nodes + jump]));
        }
        Ok(())
    })
}

impl Laplacian {
    /// `transpose(incidence) * incidence`, for a matrix of links by nodes.
    pub fn of_incidence(incidence: &Sparse<f64>) -> Result<Self> {
        Self::new(sparse::product(&sparse::transposed(incidence)?, incidence)?)
    }

    pub fn new(matrix: Sparse<f64>) -> Result<Self> {
        Self::with_jumps(matrix, 0)
    }

    pub fn with_jumps(matrix: Sparse<f64>, n_jumps: usize) -> Result<Self> {
        Self::exact_from(1, 8, matrix, n_jumps)
    }

    /// Of a matrix that is a coarse level already.
    pub fn coarse(matrix: Sparse<f64>, n_jumps: usize) -> Result<Self> {
        Self::exact_from(0, 300, matrix, n_jumps)
    }

    /// With many jumps, the finest level from `first` on that takes at most `effort` operations for each entry of
    /// `matrix` is solved exactly.
    fn exact_from(first: usize, effort: usize, mut matrix: Sparse<f64>, mut n_jumps: usize) -> Result<Self> {
        let mut budget = (n_jumps > FEW_JUMPS).then(|| effort * matrix.nnz());
        let (mut levels, mut noise) = (Vec::new(), memory::filled(matrix.rows(), 0.0)?);
        loop {
            let diagonal = |node: usize| matrix.get(node, node).copied().unwrap_or(0.0);
            let inverse = |node: usize| if diagonal(node) > noise[node] { 1.0 / diagonal(node) } else { 0.0 };
            let inverses = memory::collect((0..matrix.rows()).map(inverse))?;
            let lower = |node: usize| sparse::row(&matrix, node).take_while(|term| term.0 < node).count() as u32;
            let n_lower = memory::collect((0..matrix.rows()).map(lower))?;
            let attempt = budget.filter(|_| levels.len() >= first).map(|budget| Factors::new(&matrix, &noise, budget));
            let (factors, n_nodes) = (attempt.transpose()?.flatten(), matrix.rows() - n_jumps);
            let (mut aggregates, n_groups) = aggregate(&matrix, n_nodes)?;
            let followers = place_jumps(&matrix, &inverses, &mut aggregates, n_groups)?;
            let (count, followed) = (followers.cols(), sparse::transposed(&followers)?);
            let members = (0..).zip(&aggregates).filter(|member| *member.1 != NO_AGGREGATE);
            let members = Buckets::from_pairs(count, members.map(|(node, &group): (u32, _)| (group as usize, node)))?;
            let coarse = sparse::from_sums((count, count), |group, sum| {
                let mut add = |row: usize, share: f64| {
                    for (other, value) in sparse::row(&matrix, row) {
                        if aggregates[other] != NO_AGGREGATE {
                            sum.add(aggregates[other] as usize, share * value);
                        } else if other >= n_nodes {
                            sum.add_row(share * value, &followers, other - n_nodes);
                        }
                    }
                };
                members.get(group).iter().for_each(|&node| add(node as usize, 1.0));
                sparse::row(&followed, group).for_each(|(jump, share)| add(n_nodes + jump, share));
                Ok(())
            })?;
            n_jumps = count - n_groups;
            let rounding = |&node: &u32| noise[node as usize] + 1e-14 * diagonal(node as usize);
            noise = memory::collect((0..count).map(|group| members.get(group).iter().map(rounding).sum()))?;
            budget = budget.filter(|_| factors.is_none());
            levels.try_push(Level { matrix, inverses, n_lower, aggregates, followers, factors })?;
            if count == 0 {
                return Ok(Self { levels });
            }
            matrix = coarse;
        }
    }

    /// A solution whose residual is nowhere above `allowed`. If the matrix is singular, `right` must be in its
    /// range to well within that.
    pub fn solve<T: Scalar>(&self, right: &[T], allowed: f64, monitor: &Monitor) -> Result<Vec<T>> {
        let mut cycle = self.cycle()?;
        let operator = |vector: &[T], product: &mut [T]| {
            sparse::times(&self.levels[0].matrix, vector, product);
            Ok(())
        };
        let preconditioner = |residual: &[T], correction: &mut [T]| {
            cycle(residual, correction);
            Ok(())
        };
        let measures = (
            |left: &[T], right: &[T]| Ok(cg::dot(left, right)),
            |values: &[T]| Ok(scalar::largest(values.iter().copied())),
        );
        converge((right, allowed), measures, operator, preconditioner, monitor)
    }

    pub fn size(&self) -> usize {
        self.levels[0].matrix.rows()
    }

    /// One V-cycle, from a residual to a correction.
    pub fn cycle<T: Scalar>(&self) -> Result<impl FnMut(&[T], &mut [T]) + use<'_, T>> {
        let zeros = |level: &Level| memory::filled(level.matrix.rows(), T::zero());
        let mut work = memory::try_collect(self.levels[1..].iter().map(|level| Ok([zeros(level)?, zeros(level)?])))?;
        let mut rests = memory::try_collect(self.levels.iter().map(zeros))?;
        Ok(move |residual: &[T], correction: &mut [T]| cycle(&self.levels, residual, correction, &mut work, &mut rests))
    }

    /// For each of the first `n_nodes`, its aggregate on the first coarser level that has at most so many, and their number.
    pub fn aggregates(&self, n_nodes: usize, most: usize) -> Result<(Vec<u32>, usize)> {
        let mut groups = memory::collect(0..n_nodes as u32)?;
        for level in &self.levels {
            groups
                .iter_mut()
                .for_each(|group| *group = level.aggregates.get(*group as usize).copied().unwrap_or(NO_AGGREGATE));
            let count = groups.iter().map(|group| group.wrapping_add(1) as usize).max().unwrap_or(0);
            if count <= most {
                return Ok((groups, count));
            }
        }
        groups.fill(NO_AGGREGATE);
        Ok((groups, 0))
    }
}

/// Conjugate gradients, until the `largest` residual is `allowed`.
pub fn converge<T: Scalar>(
    (right, allowed): (&[T], f64),
    (dot, largest): (impl Fn(&[T], &[T]) -> Result<f64>, impl Fn(&[T]) -> Result<f64>),
    operator: impl FnMut(&[T], &mut [T]) -> Result<()>,
    preconditioner: impl FnMut(&[T], &mut [T]) -> Result<()>,
    monitor: &Monitor,
) -> Result<Vec<T>> {
    let (scale, mut count) = (largest(right)?, 0);
    if scale <= allowed.max(f64::MIN_POSITIVE) {
        return memory::filled(right.len(), T::zero());
    }
    // Squares of the data itself could leave the range of a double.
    let (right, allowed) = (memory::collect(right.iter().map(|&value| value * (1.0 / scale)))?, allowed / scale);
    let mut solution = cg::iterate_with(dot, &right, operator, preconditioner, |residual, _| {
        let left = largest(residual)?;
        count += 1;
        if count > MAX_ITERATIONS {
            fail!(NotConverged, "{MAX_ITERATIONS} conjugate gradient steps left {left:.1e} of the residual");
        }
        monitor.report(c"projection", (100.0 * left.ln() / allowed.ln()) as usize, 100)?;
        Ok(left > allowed)
    })?;
    solution.iter_mut().for_each(|value| *value = *value * scale);
    Ok(solution)
}

/// Groups each node with its strongly coupled neighbours. No group has just one, so each level at least halves.
fn aggregate(matrix: &Sparse<f64>, n_nodes: usize) -> Result<(Vec<u32>, usize)> {
    let jumps_at = |node: usize| {
        let span = sparse::span(matrix, node);
        let entries = matrix.indices()[span.clone()].iter().zip(&matrix.data()[span]);
        entries.rev().take_while(|entry| *entry.0 as usize >= n_nodes)
    };
    // A jump pulls the two sides of its cut opposite ways.
    let crosses = |node: usize, (other, coupling): (usize, f64)| {
        jumps_at(node)
            .any(|(&jump, pull)| pull * matrix.get(other, jump as usize).unwrap_or(&0.0) < -0.25 * coupling * coupling)
    };
    let strong = |node: usize| {
        let is_at_cut = jumps_at(node).next().is_some();
        let others = sparse::row(matrix, node)
            .filter(move |&term| term.0 != node && term.0 < n_nodes && !(is_at_cut && crosses(node, term)));
        let bound = 0.25 * others.clone().map(|term| term.1).fold(0.0, f64::min);
        others.filter(move |term| term.1 < bound).map(|term| term.0)
    };
    let (mut groups, mut count) = (memory::filled(n_nodes, NO_AGGREGATE)?, 0);
    for node in 0..n_nodes {
        let is_free = |node: usize| groups[node] == NO_AGGREGATE;
        if is_free(node) && strong(node).next().is_some() && strong(node).all(is_free) {
            strong(node).chain([node]).for_each(|member| groups[member] = count);
            count += 1;
        }
    }
    let seeded = memory::copied(&groups)?;
    for (node, group) in groups.iter_mut().enumerate().filter(|member| *member.1 == NO_AGGREGATE) {
        *group = strong(node).map(|other| seeded[other]).min().unwrap_or(NO_AGGREGATE);
    }
    Ok((groups, count as usize))
}

/// Recurses once for each level, of which there are at most 32.
fn cycle<T: Scalar>(levels: &[Level], right: &[T], solution: &mut [T], work: &mut [[Vec<T>; 2]], rests: &mut [Vec<T>]) {
    let Level { matrix, inverses, n_lower, aggregates, followers, factors } = &levels[0];
    if let Some(factors) = factors {
        solution.copy_from_slice(right);
        return factors.solve(solution);
    }
    let (columns, values) = (matrix.indices(), matrix.data());
    let sum = |span: Range<usize>, solution: &[T]| -> T {
        columns[span.clone()].iter().zip(&values[span]).map(|(&other, &value)| solution[other as usize] * value).sum()
    };
    let halves = |node: usize| {
        let span = sparse::span(matrix, node);
        let middle = span.start + n_lower[node] as usize;
        (span.start..middle, middle..span.end)
    };
    // A sweep from zero reads only the lower triangle, and its residual follows from the upper one.
    for node in 0..right.len() {
        rests[0][node] = right[node] - sum(halves(node).0, solution);
        solution[node] = rests[0][node] * inverses[node];
    }
    if let Some(([coarse_right, coarse], deeper)) = work.split_first_mut() {
        let members = aggregates.iter().enumerate().filter(|member| *member.1 != NO_AGGREGATE);
        coarse_right.fill(T::zero());
        for (node, &group) in members.clone() {
            coarse_right[group as usize] += rests[0][node] - sum(halves(node).1, solution);
        }
        let first_jump = right.len() - followers.rows();
        for (jump, &before) in rests[0].iter().enumerate().skip(first_jump) {
            let rest = before - sum(halves(jump).1, solution);
            sparse::row(followers, jump - first_jump).for_each(|(group, share)| coarse_right[group] += rest * share);
        }
        cycle(&levels[1..], coarse_right, coarse, deeper, &mut rests[1..]);
        members.for_each(|(node, &group)| solution[node] += coarse[group as usize] * OVERCORRECTION);
        for (jump, group, share) in sparse::entries(followers) {
            solution[first_jump + jump] += coarse[group] * (share * OVERCORRECTION);
        }
    }
    for node in (0..right.len()).rev() {
        solution[node] += (right[node] - sum(sparse::span(matrix, node), solution)) * inverses[node];
    }
}

#[test]
fn solves_on_a_floating_grid_in_few_steps() {
    use std::sync::atomic::{AtomicUsize, Ordering};
    use std::sync::Arc;

    let side = 200;
    let links = sparse::from_sums((2 * side * (side - 1), side * side), |link, sum| {
        let (line, along) = (link / 2 % side, link / 2 / side);
        let node = |along: usize| if link % 2 == 0 { line * side + along } else { along * side + line };
        sum.add(node(along), -1.0);
        sum.add(node(along + 1), 1.0);
        Ok(())
    });
    let laplacian = Laplacian::of_incidence(&links.unwrap()).unwrap();
    let mut right = vec![num_complex::Complex64::ZERO; side * side];
    (right[0].re, right[777].re, right[5].im, right[side * side - 1].im) = (1e-200, -1e-200, 2e-200, -2e-200);
    let steps = AtomicUsize::new(0);
    let monitor = Monitor(Some(Arc::new(move |_, _| steps.fetch_add(1, Ordering::Relaxed) < 100)));
    let solution = laplacian.solve(&right, 1e-212, &monitor).unwrap();
    let mut product = right.clone();
    sparse::times(&laplacian.levels[0].matrix, &solution, &mut product);
    assert!(scalar::largest(product.iter().zip(&right).map(|(got, wanted)| got - wanted)) < 2e-212);
}
