//! The direct currents that cuts drive, as voltages, through the graph of their domain.

use super::Cuts;
use crate::algebra::dense::{self, Symmetric};
use crate::algebra::multilevel::Laplacian;
use crate::algebra::{scalar, sparse};
use crate::base::error::Result;
use crate::base::memory;

impl Cuts {
    /// For each cut, the current of least loss on the domain's edges that sends 1 through it and 0 through
    /// the others. `conductances` has a positive value for each edge. One rank holds the whole domain.
    pub fn conduction(&self, conductances: &[f64]) -> Result<Vec<Vec<f64>>> {
        let (domain, monitor) = (&self.domain, &self.options.monitor);
        let roots = memory::collect(conductances.iter().map(|conductance| conductance.sqrt()))?;
        let links = sparse::from_sums((domain.n_edges(), domain.n_nodes()), |edge, sum| {
            domain.gradient.real_terms(edge).for_each(|(node, value)| sum.add(node, value * roots[edge]));
            Ok(())
        })?;
        let (laplacian, mut right) = (Laplacian::of_incidence(&links)?, memory::filled(links.cols(), 0.0)?);
        // Voltages times the roots of the conductances, whose plain products are losses.
        let fields = memory::try_collect(self.cochains.iter().map(|cut| {
            monitor.report(c"currents", 0, 1)?;
            let mut field = memory::filled(roots.len(), 0.0)?;
            cut.iter().for_each(|&(edge, value)| field[edge as usize] = value as f64 * roots[edge as usize]);
            right.fill(0.0);
            sparse::transpose_times(&links, &field, &mut right);
            let potential = laplacian.solve(&right, 1e-10 * scalar::largest(right.iter().copied()), monitor)?;
            for (edge, field) in field.iter_mut().enumerate() {
                *field -= sparse::row(&links, edge).map(|(node, value)| value * potential[node]).sum::<f64>();
            }
            Ok(field)
        }))?;
        let (count, mut losses) = (fields.len(), memory::filled(fields.len() * fields.len(), 0.0)?);
        for (row, column) in (0..count).flat_map(|row| (0..=row).map(move |column| (row, column))) {
            if column == 0 {
                monitor.report(c"currents", row, count)?;
            }
            losses[row * count + column] = dense::dot(&fields[row], &fields[column]);
        }
        let losses = Symmetric::new(count, |row, column| losses[row * count + column])?;
        memory::try_collect((0..fields.len()).map(|cut| {
            monitor.report(c"currents", cut, count)?;
            let mut voltages = memory::collect((0..fields.len()).map(|other| f64::from(other == cut)))?;
            losses.solve(&mut voltages);
            let mut current = dense::combined(&fields, &voltages)?;
            current.iter_mut().zip(&roots).for_each(|(current, root)| *current *= root);
            Ok(current)
        }))
    }
}
