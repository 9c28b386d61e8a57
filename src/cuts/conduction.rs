//! The direct currents that cuts drive, as voltages, through the graph of their domain.

use std::ops::Range;

use super::Cuts;
use crate::algebra::dense::{self, Symmetric};
use crate::algebra::multilevel::Laplacian;
use crate::algebra::sparse::{self, Sparse};
use crate::algebra::{cg, scalar};
use crate::base::error::{fail, Result};
use crate::base::memory;
use crate::base::monitor::Monitor;
use crate::domain::seams::Seams;
use crate::ranks::mail;

const MAX_ITERATIONS: usize = 100_000;

enum Solver<'a> {
    Multilevel(Laplacian),
    /// Conjugate gradients with the diagonal, to the few digits that a sign needs.
    Across(&'a Seams),
}

impl Solver<'_> {
    /// The potential for which `links` times it is nearest to `field`.
    fn nearest_potential(&self, links: &Sparse<f64>, field: &[f64], monitor: &Monitor) -> Result<Vec<f64>> {
        let mut right = memory::filled(links.cols(), 0.0)?;
        let seams = match self {
            Self::Across(seams) => seams,
            Self::Multilevel(laplacian) => {
                sparse::transpose_times(links, field, &mut right);
                return laplacian.solve(&right, 1e-10 * scalar::largest(right.iter().copied()), monitor);
            }
        };
        let collect = |term: &dyn Fn(usize, f64) -> f64, sums: &mut [f64]| {
            sums.fill(0.0);
            let led = sparse::entries(links).filter(|entry| seams.edges.leads(entry.0));
            led.for_each(|(edge, node, value)| sums[node] += term(edge, value));
            seams.nodes.sum(sums)
        };
        // Over antiperiodic twins the diagonal adds up without the signs of their links.
        let mut diagonal = memory::filled(links.cols(), f64::MIN_POSITIVE)?;
        sparse::entries(links).for_each(|(_, node, value)| diagonal[node] += value * value);
        for message in seams.nodes.tell(|node| Some(mail::of_scalar(diagonal[node])))?.messages() {
            diagonal[message.entity().index()] += message.scalar::<f64>();
        }
        let dot = |left: &[f64], right: &[f64]| {
            let mut sum =
                [(0..left.len()).filter(|&node| seams.nodes.leads(node)).map(|node| left[node] * right[node]).sum()];
            seams.ranks().sum(&mut sum).map(|()| sum[0])
        };
        collect(&|edge, value| value * field[edge], &mut right)?;
        let size = scalar::largest(sparse::entries(links).map(|(edge, _, value)| value * field[edge]));
        let (allowed, mut gradient, mut count) = (1e-6 * seams.ranks().largest(size)?, memory::copied(field)?, 0);
        let is_left = |residual: &[f64]| seams.ranks().any(scalar::largest(residual.iter().copied()) > allowed);
        if !is_left(&right)? {
            return memory::filled(links.cols(), 0.0);
        }
        let operator = |potential: &[f64], image: &mut [f64]| {
            sparse::times(links, potential, &mut gradient);
            collect(&|edge, value| value * gradient[edge], image)
        };
        let scaled = |residual: &[f64], scaled: &mut [f64]| {
            (0..residual.len()).for_each(|node| scaled[node] = residual[node] / diagonal[node]);
            Ok(())
        };
        cg::iterate_with(dot, &right, operator, scaled, |residual, _| {
            count += 1;
            monitor.report(c"currents", count, MAX_ITERATIONS)?;
            if count == MAX_ITERATIONS {
                fail!(NotConverged, "the current in a conductor was not found in {count} iterations; fix its sign by a loop or by terminals");
            }
            is_left(residual)
        })
    }
}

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
        let solver = match &domain.seams {
            Some(seams) => Solver::Across(seams),
            None => Solver::Multilevel(Laplacian::of_incidence(&links)?),
        };
        // Voltages times the roots of the conductances, whose plain products are losses.
        let fields = memory::try_collect(self.cochains[which].iter().map(|cut| {
            monitor.report(c"currents", 0, 1)?;
            let mut field = memory::filled(roots.len(), 0.0)?;
            cut.iter().for_each(|&(edge, value)| field[edge as usize] = value as f64 * roots[edge as usize]);
            let potential = solver.nearest_potential(&links, &field, monitor)?;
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
            let followers = domain.seams.iter().flat_map(|seams| seams.edges.followers.iter());
            let repeated = followers.map(|edge| fields[row][edge] * fields[column][edge]).sum::<f64>();
            losses[row * count + column] = dense::dot(&fields[row], &fields[column]) - repeated;
        }
        domain.complex.add_up(&mut losses)?;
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
