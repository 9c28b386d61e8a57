//! The direct currents that cuts drive, as voltages, through the graph of their domain.

use std::ops::Range;

use super::Cuts;
use crate::base::dense::{self, Symmetric};
use crate::base::error::Result;
use crate::base::multilevel::Laplacian;
use crate::base::{memory, scalar, sparse};

impl Cuts {
    /// For each of these cuts, the current of least loss on the domain's edges that sends 1 through it and 0 through
    /// the others. `conductances` has a positive value for each edge.
    pub fn conduction(&self, which: Range<usize>, conductances: &[f64]) -> Result<Vec<Vec<f64>>> {
        let (domain, monitor) = (&self.domain, &self.options.monitor);
        let roots = memory::collect(conductances.iter().map(|conductance| conductance.sqrt()))?;
        let links = sparse::from_sums((domain.n_edges(), domain.n_nodes()), |edge, sum| {
            domain.gradient.real_terms(edge).for_each(|(node, value)| sum.add(node, value * roots[edge]));
            Ok(())
        })?;
        let laplacian = Laplacian::of_incidence(&links)?;
        // Voltages times the roots of the conductances, whose plain products are losses.
        let fields = memory::try_collect(self.cochains[which].iter().map(|cut| {
            let (mut field, mut right) = (memory::filled(roots.len(), 0.0)?, memory::filled(links.cols(), 0.0)?);
            cut.iter().for_each(|&(edge, value)| field[edge as usize] = value as f64 * roots[edge as usize]);
            sparse::transpose_times(&links, &field, &mut right);
            let potential = laplacian.solve(&right, 1e-10 * scalar::largest(right.iter().copied()), monitor)?;
            for (edge, field) in field.iter_mut().enumerate() {
                *field -= sparse::row(&links, edge).map(|(node, value)| value * potential[node]).sum::<f64>();
            }
            Ok(field)
        }))?;
        let losses = Symmetric::new(fields.len(), |row, column| dense::dot(&fields[row], &fields[column]))?;
        memory::try_collect((0..fields.len()).map(|cut| {
            let mut voltages = memory::collect((0..fields.len()).map(|other| f64::from(other == cut)))?;
            losses.solve(&mut voltages);
            let mut current = dense::combined(&fields, &voltages)?;
            current.iter_mut().zip(&roots).for_each(|(current, root)| *current *= root);
            Ok(current)
        }))
    }
}
