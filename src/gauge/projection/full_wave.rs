//! The basis in which K + i w sigma - w^2 epsilon stays regular as w goes to 0.
//!
//! Its blocks are the cotree of the gauge without conductors, on which K is regular; curl-free fields that are
//! independent in the conductors, on which sigma is; and the kernel, on which only epsilon acts. The second block has the
//! gradients of the conductors' nodes, but for a root in each floating one, and the cuts that the kernel does not span.

use std::sync::Arc;

use super::kernel::Kernel;
use crate::algebra::matrix::Matrix;
use crate::algebra::scalar;
use crate::algebra::sparse::{self, Sparse};
use crate::base::error::{fail, Result};
use crate::base::memory::{self, Grow};
use crate::complex::region::Region;
use crate::complex::Dimension;
use crate::cuts::any::AnyCuts;
use crate::gauge::Gauge;
use crate::options::{Options, TreeChoice};

/// The rows that are no pivots, of a matrix whose entries are integers but for rounding.
fn dependent_rows(mut rows: Vec<Vec<f64>>) -> Result<Vec<usize>> {
    let mut others = Vec::new();
    for number in 0..rows.len() {
        let taken = std::mem::take(&mut rows[number]);
        match (0..taken.len()).max_by_key(|&at| taken[at].abs().to_bits()).filter(|&at| taken[at].abs() > 1e-6) {
            None => others.try_push(number)?,
            Some(pivot) => {
                for row in rows[number + 1..].iter_mut().filter(|row| row[pivot] != 0.0) {
                    let factor = row[pivot] / taken[pivot];
                    row.iter_mut().zip(&taken).for_each(|(place, value)| *place -= factor * value);
                }
            }
        }
    }
    Ok(others)
}

impl Gauge {
    /// The basis, that without its third block, and that with its first alone. Block k is scaled by w^(-k/2).
    pub fn full_wave_bases(&self, omega: f64) -> Result<[Matrix; 3]> {
        if !(omega.is_normal() && omega > 0.0) {
            fail!(InvalidArgument, "omega is {omega}; it must be positive and finite");
        }
        if self.unknowns.are_coupled {
            fail!(Unsupported, "cotree_gauge_split is for a system on the edges alone; make its gauge without cotree_options_set_system");
        }
        let complex = &self.domain.complex;
        complex.check_same(omega.to_bits() as i64, "omega")?;
        let options = Options { conducting: None, tree: TreeChoice::Automatic, ..self.options.clone() };
        let (plain, kernel, inside) = (Gauge::new(complex, &options)?, self.kernel()?, self.inside(&options)?);
        let (of_nodes, cuts) = (inside.kernel()?, self.conducting_cuts(&kernel, &options)?);
        let n_cotree = plain.numbering.as_ref().map_or(plain.n_cotree, |all| all.n_global);
        let first_cut = n_cotree + of_nodes.numbers.runs.total() - inside.split.cuts.count();
        let (first_of_kernel, n_fields) = (first_cut + cuts.cols(), kernel.numbers.runs.total());
        let mut n_free = [(0..self.n_slots()).filter(|&slot| self.owns(slot)).count() as f64];
        complex.add_up(&mut n_free)?;
        if first_of_kernel + n_fields != n_free[0] as usize {
            fail!(Conductor, "the conducting region has an edge whose periodic twin does not conduct; give both twins");
        }
        let (root, one) = (omega.sqrt().recip(), omega.recip());
        let basis = |n_blocks: usize| {
            self.own_matrix(first_of_kernel + n_fields, |unknown, terms| {
                if let Some((slot, factor)) = plain.slot_of(unknown).filter(|pair| pair.0 < plain.n_cotree) {
                    let (number, is_reversed) =
                        plain.numbering.as_ref().map_or((slot as i64, false), |all| all.unknowns[slot]);
                    terms.try_push((number as u32, if is_reversed { -factor } else { factor }))?;
                }
                if n_blocks > 1 {
                    terms.try_extend(self.gradient_at(unknown).filter_map(|(node, value)| {
                        let inner = inside.air.nodes.inner(node)?;
                        let field = of_nodes.of_nodes[inner.index()].some()?;
                        let number = n_cotree as u32 + of_nodes.numbers.global[field.index()];
                        Some((
                            number,
                            root * value * inner.factor() * field.factor() * complex.scale(Dimension::Node).at(node),
                        ))
                    }))?;
                    let crossings = sparse::row(&cuts, unknown - self.unknowns.owned().start);
                    terms.try_extend(crossings.map(|(cut, value)| ((first_cut + cut) as u32, root * value)))?;
                }
                let fields = self.fields_at(&kernel, unknown).filter(|_| n_blocks > 2);
                terms.try_extend(fields.map(|(field, value)| (first_of_kernel as u32 + field, one * value)))
            })
        };
        Ok([basis(3)?, basis(2)?, basis(1)?])
    }

    /// The gauge whose K is the conductors, with every face that has no other edges.
    fn inside(&self, options: &Options) -> Result<Gauge> {
        let (complex, all) = (&self.domain.complex, self.domain.region()?);
        let conducting = self.options.conducting.as_ref().map(|conducting| conducting.members(Dimension::Edge));
        let conducts = |edge: usize| conducting.is_some_and(|item| item.contains(edge));
        let is_inside = |&face: &usize| complex.curl.row(face).iter().all(|edge| conducts(edge.index()));
        let faces = all.members(Dimension::Face).iter().filter(is_inside).map(|face| (Dimension::Face, face));
        let edges =
            all.members(Dimension::Edge).iter().filter(|&edge| conducts(edge)).map(|edge| (Dimension::Edge, edge));
        let region = Region::from_entities(complex, faces.chain(edges))?;
        Gauge::new(complex, &Options { domain: Some(Arc::new(region)), ..options.clone() })
    }

    /// The caller's edges by the cuts of K that, with those of the kernel, span them all.
    fn conducting_cuts(&self, kernel: &Kernel, options: &Options) -> Result<Sparse<f64>> {
        let (cuts, own) = (AnyCuts::on(self.domain.clone(), options)?, self.unknowns.owned());
        let (fields, cycles, n_of_kernel) = (cuts.matrix()?, cuts.cycle_matrix()?, self.split.cuts.count());
        let (fields, cycles, first) =
            (fields.real_part()?, cycles.real_part()?, kernel.numbers.runs.total() - n_of_kernel);
        let counts = |edge| self.runs().is_some() || self.domain.complex.leads(Dimension::Edge, edge);
        let mut sums = memory::filled(cycles.rows() * n_of_kernel, 0.0)?;
        for (cycle, edge, weight) in sparse::entries(cycles).filter(|entry| counts(entry.1)) {
            for (field, value) in self.fields_at(kernel, own.start + edge).filter(|term| term.0 as usize >= first) {
                sums[cycle * n_of_kernel + field as usize - first] += weight * value;
            }
        }
        self.domain.complex.add_up(&mut sums)?;
        let unit = scalar::largest(sums.iter().copied()).max(1.0);
        let row =
            |cycle: usize| memory::collect(sums[cycle * n_of_kernel..][..n_of_kernel].iter().map(|sum| sum / unit));
        let chosen = dependent_rows(memory::try_collect((0..cycles.rows()).map(row))?)?;
        sparse::transposed(&sparse::from_sums((chosen.len(), own.len()), |cut, sum| {
            sum.add_row(1.0, fields, chosen[cut]);
            Ok(())
        })?)
    }
}
