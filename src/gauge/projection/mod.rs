//! A vector's part in the kernel: found in a right-hand side, and taken out of it or of a potential.

mod weighted;

use super::{Gauge, Kind};
use crate::algebra::multilevel::Laplacian;
use crate::algebra::scalar::{self, Scalar};
use crate::algebra::sparse::{self, Sparse};
use crate::base::cache::cached;
use crate::base::error::{fail, Result};
use crate::base::memory;
use crate::base::memory::Grow;
use crate::complex::scales::Scale;
use crate::complex::Dimension;
use crate::elimination::real::Terms;

/// The divergence that a projection leaves, relative to the largest value: a few roundings.
const ACCURACY: f64 = 4e-15;

pub struct Projector {
    /// A sparse basis of the kernel: slots by nodes and then cuts. The columns of floating roots are empty.
    kernel: Sparse<f64>,
    laplacian: Laplacian,
}

impl Gauge {
    /// Fails unless a right-hand side on the caller's edges is orthogonal to the kernel.
    pub fn check_rhs<T: Scalar>(&self, rhs: &[T]) -> Result<()> {
        let verdict = self.check_condensed(rhs, self.size_of_rhs(rhs)?, None);
        self.check_can_judge(rhs, || Ok(verdict.is_ok())).and(verdict)
    }

    /// What the divergence of a right-hand side is measured against. Fails unless that is finite.
    pub(super) fn size_of_rhs<T: Scalar>(&self, rhs: &[T]) -> Result<f64> {
        self.check_finite(rhs, "the right-hand side")?;
        let edges = self.domain.complex.scale(Dimension::Edge);
        // Further unknowns may have other units, but the rounding of their values can still reach the edges.
        let scale = |unknown| self.unknowns.edges.inner(unknown).map_or(1e-3, |edge| edges.at(edge.index()));
        let free = (0..rhs.len()).filter(|&unknown| self.slots.inner(unknown).is_some());
        Ok(scalar::largest(free.map(|unknown| rhs[unknown] * scale(unknown))))
    }

    /// `check_rhs` for a vector of slots.
    pub(super) fn check_load<T: Scalar>(&self, mut load: Vec<T>, scale: f64) -> Result<()> {
        Scale(&self.scales).apply(&mut load);
        let (air, cuts, complex) = (&self.air, &self.split.cuts, &self.air.complex);
        complex.check_same(T::IS_COMPLEX.into(), "the type of the right-hand side")?;
        let scale = complex.largest(scale)?;
        let allowed = self.options.tolerance.0 * scale;
        let [summed, shares] = match complex.ranks() {
            Some(_) => [
                ", summed over the ranks,",
                "each rank gives its own unassembled share, to which every cell adds on one rank only; ",
            ],
            None => ["", ""],
        };
        let remedy = |size: f64| {
            format!(
                "{shares}cotree_gauge_repair_rhs projects that part away{}",
                self.options.tolerance.cure(size / scale)
            )
        };

        let mut divergence = memory::filled(air.n_nodes(), T::zero())?;
        for (edge, &slot) in self.air_slots.iter().enumerate() {
            self.deposit_along(edge, load[slot as usize], &mut divergence);
        }
        air.sum_on_nodes(&mut divergence)?;
        let worst = divergence.iter().enumerate().max_by_key(|node| node.1.size_bits());
        if let Some((node, size)) = worst.map(|(node, value)| (node, value.size())).filter(|worst| worst.1 > allowed) {
            let count = divergence.iter().filter(|value| value.size() > allowed).count();
            let node = air.complex.name(Dimension::Node, air.nodes.origin(node));
            fail!(Incompatible at node, "the right-hand side{summed} has divergence at {count} nodes, most at {node}: {size:.3e}, beside a largest value of {scale:.3e}; {}", remedy(size));
        }

        let flow = |cut: &Terms| {
            cut.iter().map(|&(edge, value)| load[self.air_slots[edge as usize] as usize] * value).sum::<T>()
        };
        let square = |cut: &Terms| {
            cut.iter().filter(|term| air.leads_edge(term.0 as usize)).map(|term| term.1 * term.1).sum::<f64>()
        };
        let (mut flows, mut squares) =
            (memory::collect(cuts.iter().map(flow))?, memory::collect(cuts.iter().map(square))?);
        complex.add_up(&mut flows)?;
        complex.add_up(&mut squares)?;
        // Independent errors on a cut's edges add up as its Euclidean length.
        let leaking = (0..cuts.len()).find(|&cut| flows[cut].size() > allowed * squares[cut].sqrt());
        if let Some((cut, edge)) = leaking.and_then(|cut| Some((cut, self.split.edge_of(air, cut)?))) {
            let (edge, size) = (self.slot_name(self.air_slots[edge] as usize), flows[cut].size());
            fail!(Incompatible at edge, "the right-hand side has a net current of {size:.3e} through the cut that crosses {edge}: around a hole, between Dirichlet surfaces or into a conductor; {}", remedy(size));
        }
        Ok(())
    }

    fn projector(&self) -> Result<&Projector> {
        cached(&self.projector, || self.new_projector())
    }

    fn new_projector(&self) -> Result<Projector> {
        let kernel = self.sparse_kernel()?;
        Ok(Projector { laplacian: Laplacian::of_incidence(&kernel)?, kernel })
    }

    /// What `sparse_kernel` is divided by.
    fn largest_scale(&self) -> f64 {
        scalar::largest(self.air_slots.iter().map(|&slot| self.scale(slot as usize)))
    }

    /// See `Projector::kernel`.
    fn sparse_kernel(&self) -> Result<Sparse<f64>> {
        let (air, n_nodes) = (&self.air, self.air.n_nodes());
        let (roots, mut crossings) = (self.split.roots(air, &self.options)?, Vec::new());
        for (cut, terms) in self.split.cuts.iter().enumerate() {
            crossings
                .try_extend(terms.iter().map(|&(edge, value)| (self.air_slots[edge as usize] as usize, cut, value)))?;
        }
        crossings.sort_unstable_by_key(|crossing| (crossing.0, crossing.1));
        let mut crossings = crossings.into_iter().peekable();
        // Of size 1 at most, since the accuracy of a projection is told from the moments.
        let largest = self.largest_scale();
        sparse::from_sums((self.n_slots(), n_nodes + self.split.cuts.len()), |slot, sum| {
            self.options.monitor.tick(c"projection", slot, self.n_slots())?;
            let ends = self.air_edge_of(slot).into_iter().flat_map(|edge| air.gradient.real_terms(edge));
            let scale = self.scale(slot) / largest;
            ends.filter(|end| !roots.contains(end.0)).for_each(|(node, value)| sum.add(node, value * scale));
            while let Some((_, cut, value)) = crossings.next_if(|crossing| crossing.0 == slot) {
                sum.add(n_nodes + cut, value * scale);
            }
            Ok(())
        })
    }

    /// The orthogonal projection of a vector of slots on the kernel.
    fn kernel_part<T: Scalar>(&self, inner: &[T]) -> Result<Vec<T>> {
        let Projector { kernel, laplacian } = self.projector()?;
        let (mut part, mut rest) = (memory::filled(inner.len(), T::zero())?, memory::copied(inner)?);
        let (mut moments, mut step) = (memory::filled(kernel.cols(), T::zero())?, memory::copied(inner)?);
        // The second round removes the rounding of the first, which a floating root would otherwise collect.
        for _ in 0..2 {
            sparse::transpose_times(kernel, &rest, &mut moments);
            let allowed = ACCURACY * scalar::largest(rest.iter().copied());
            let allowed = allowed.max(1e-9 * scalar::largest(moments.iter().copied()));
            sparse::times(kernel, &laplacian.solve(&moments, allowed, &self.options.monitor)?, &mut step);
            for ((part, rest), &step) in part.iter_mut().zip(&mut rest).zip(&step) {
                *part += step;
                *rest -= step;
            }
        }
        Ok(part)
    }

    /// The nearest compatible right-hand side. Of periodic twins, the lowest takes the change.
    pub fn repaired_rhs<T: Scalar>(&self, rhs: &[T]) -> Result<Vec<T>> {
        self.check_finite(rhs, "the right-hand side")?;
        self.check_can_judge(rhs, || Ok(self.check_condensed(rhs, self.size_of_rhs(rhs)?, None).is_ok()))?;
        let (part, mut repaired) = (self.kernel_part(&self.gather(rhs, Kind::Load)?)?, memory::copied(rhs)?);
        part.iter().enumerate().for_each(|(slot, &value)| repaired[self.slots.origin(slot)] -= value);
        if !self.is_exact() {
            // The iteration leaves most on the unknowns of small scale. A sweep moves that little to the tree.
            let load = self.gather(&repaired, Kind::Load)?;
            let settle = |slot, flow: T| repaired[self.slots.origin(slot)] -= load[slot] + flow;
            self.f_transposed(|slot| load[slot], settle, &mut self.work()?);
        }
        Ok(repaired)
    }

    /// The potential of the same flux that is orthogonal to the kernel.
    pub fn in_coulomb_gauge<T: Scalar>(&self, potential: &[T]) -> Result<Vec<T>> {
        self.without(potential, |inner| self.kernel_part(inner))
    }

    /// The potential of the same flux that is zero on the tree.
    pub fn in_tree_gauge<T: Scalar>(&self, potential: &[T]) -> Result<Vec<T>> {
        self.without(potential, |inner| self.kernel_field(|slot| inner[slot]))
    }

    fn without<T: Scalar>(&self, potential: &[T], part: impl Fn(&[T]) -> Result<Vec<T>>) -> Result<Vec<T>> {
        self.check_finite(potential, "the potential")?;
        let mut result = self.scatter(&part(&self.gather(potential, Kind::Potential)?)?)?;
        result.iter_mut().zip(potential).for_each(|(place, &value)| *place = value - *place);
        Ok(result)
    }
}
