//! Voltage and current sources for massive conductors in the A-chi formulation, localised on thick cuts.
//!
//! A port is a cut c inside a conductor. With x = (A, chi) and b = (sigma c, G^T sigma c), its voltage U adds b U
//! to the right-hand side, and its current is (c^T sigma c) U - i omega b^T x.

pub mod drives;
mod foil;

use std::sync::Arc;

use num_complex::Complex64;
use num_traits::Zero;

use super::{check_finite, row_of};
use crate::algebra::matrix::{with_values, Matrix, Values};
use crate::algebra::scalar::{self, Scalar};
use crate::algebra::sparse::RowBuilder;
use crate::base::error::{fail, Entity, EntityKind, Result};
use crate::base::memory::{self, Grow};
use crate::base::monitor::Monitor;
use crate::complex::{Complex, Dimension};
use drives::{Drive, Network};

/// Entries by ascending column.
type Row = Vec<(u32, Complex64)>;

/// Relative to the entries concerned. Wide enough for a matrix assembled in single precision.
const ASYMMETRY: f64 = 1e-5;

pub struct Circuit {
    pub complex: Arc<Complex>,
    cuts: Arc<Matrix>,
    conductivity: Arc<Matrix>,
    monitor: Monitor,
    /// Each port's b, on the edges and then the nodes.
    couplings: Vec<Row>,
    /// c^T sigma c, ports by ports.
    conductances: Vec<Row>,
    is_real: bool,
    drives: Vec<Drive>,
    network: Network,
}

pub enum Part {
    EdgeCoupling,
    NodeCoupling,
    Conductance,
}

/// Sorts entries, and sums those of one column.
fn summed(mut row: Row) -> Result<Row> {
    row.sort_unstable_by_key(|entry| entry.0);
    let columns = row.chunk_by(|first, second| first.0 == second.0);
    memory::collect(columns.map(|entries| (entries[0].0, entries.iter().map(|entry| entry.1).sum())))
}

fn entry(matrix: &Matrix, row: usize, column: usize) -> Option<Complex64> {
    with_values!(&matrix.values, values => values.get(row, column).map(|value| value.to_complex()))
}

impl Circuit {
    pub fn new(
        complex: &Arc<Complex>,
        cuts: &Arc<Matrix>,
        conductivity: &Arc<Matrix>,
        monitor: &Monitor,
    ) -> Result<Self> {
        let n_edges = complex.count(Dimension::Edge);
        let ((n_ports, n_columns), (rows, columns)) = (cuts.shape(), conductivity.shape());
        if n_columns != n_edges || (rows, columns) != (n_edges, n_edges) {
            fail!(Size, "the cuts are {n_ports} x {n_columns} and the conductivity is {rows} x {columns}, but the complex has {n_edges} edges");
        }
        if cuts.is_complex() {
            fail!(InvalidArgument, "the matrix of cuts is complex");
        }
        let mut circuit = Self {
            complex: complex.clone(),
            cuts: cuts.clone(),
            conductivity: conductivity.clone(),
            monitor: monitor.clone(),
            couplings: Vec::new(),
            conductances: Vec::new(),
            is_real: !conductivity.is_complex(),
            drives: memory::filled(n_ports, Drive::Voltage(Complex64::zero()))?,
            network: Network::default(),
        };
        circuit.check_cuts(conductivity, monitor)?;
        circuit.couple(cuts)?;
        Ok(circuit)
    }

    /// Makes each row a port, in place of those there were.
    fn couple(&mut self, cuts: &Arc<Matrix>) -> Result<()> {
        let (complex, monitor, (n_ports, n_edges)) = (&self.complex, &self.monitor, cuts.shape());
        let (mut couplings, mut conductances) = (memory::with_capacity(n_ports)?, memory::with_capacity(n_ports)?);
        let mut ports_at = Vec::new();
        for port in 0..n_ports {
            ports_at.try_extend(row_of(cuts, port).map(|(edge, value)| (edge as u32, port as u32, value.re)))?;
        }
        ports_at.sort_unstable_by_key(|&(edge, port, _)| (edge, port));
        for port in 0..n_ports {
            monitor.report(c"ports", port, n_ports)?;
            let mut coupling = self.conducted(cuts, port)?;
            let (mut on_nodes, mut on_ports) = (Row::new(), Row::new());
            for &(edge, current) in &coupling {
                let ends = complex.given_terms(Dimension::Edge, edge as usize);
                on_nodes.try_extend(ends.map(|(node, sign)| ((n_edges + node) as u32, current * sign)))?;
                let here = ports_at[ports_at.partition_point(|entry| entry.0 < edge)..].iter();
                let here = here.take_while(|entry| entry.0 == edge);
                on_ports.try_extend(here.map(|&(_, other, value)| (other, current * value)))?;
            }
            coupling.try_extend(summed(on_nodes)?)?;
            let (conductance, name) = (summed(on_ports)?, self.name(port));
            for &(_, value) in coupling.iter().chain(&conductance) {
                check_finite(&[value], "the conductivity times the cut", name)?;
            }
            if !conductance.iter().any(|entry| entry.0 as usize == port && !entry.1.is_zero()) {
                fail!(Conductor at name, "{name} of the cuts lies on no conducting edge");
            }
            couplings.push(coupling);
            conductances.push(conductance);
        }
        (self.cuts, self.couplings, self.conductances) = (cuts.clone(), couplings, conductances);
        Ok(())
    }

    pub fn n_ports(&self) -> usize {
        self.drives.len()
    }

    /// The edges and the nodes.
    pub fn n_field_unknowns(&self) -> usize {
        self.complex.count(Dimension::Edge) + self.complex.count(Dimension::Node)
    }

    fn name(&self, port: usize) -> Entity {
        Entity::new(EntityKind::Row, port, self.complex.index_base)
    }

    /// sigma c.
    fn conducted(&self, cuts: &Matrix, port: usize) -> Result<Row> {
        let (conductivity, mut terms) = (&*self.conductivity, Row::new());
        for (edge, factor) in row_of(cuts, port) {
            let name = self.complex.name(Dimension::Edge, edge);
            let allowed = ASYMMETRY * scalar::largest(row_of(conductivity, edge).map(|entry| entry.1));
            check_finite(&[allowed], "the conductivity", name)?;
            for (other, value) in row_of(conductivity, edge) {
                if (value - entry(conductivity, other, edge).unwrap_or_default()).size() > allowed {
                    fail!(InvalidArgument at name, "the conductivity is not symmetric in the row of {name}; give both triangles, or name the one that is stored");
                }
                terms.try_push((other as u32, value * factor.re))?;
            }
        }
        summed(terms)
    }

    /// Fails if a cut has a curl inside a conductor, as one meant for the air has. A face is surely inside if the
    /// conductivity couples all its edges. If they only all conduct, it may span a narrow hole instead. But an inner
    /// cut is zero in the air, and its curl goes on there.
    fn check_cuts(&self, conductivity: &Matrix, monitor: &Monitor) -> Result<()> {
        let (curl, faces_at) = (&self.complex.curl, self.complex.curl.rows_by_column()?);
        for port in 0..self.n_ports() {
            monitor.report(c"cut check", port, self.n_ports())?;
            let conducts = |edge| entry(conductivity, edge, edge).is_some_and(|entry| !entry.is_zero());
            let (mut inside, mut lies_in_air, mut curls_in_air, mut is_sure) = (None, false, false, false);
            for (edge, value) in row_of(&self.cuts, port) {
                check_finite(&[value], "a cut", self.complex.name(Dimension::Edge, edge))?;
                lies_in_air |= !value.is_zero() && !conducts(edge);
                let is_coupled = |(side, _)| entry(conductivity, edge, side).is_some_and(|entry| !entry.is_zero());
                for face in faces_at.get(edge).iter().map(|&face| face as usize) {
                    let terms = self.complex.given_terms(Dimension::Face, face);
                    let terms = terms.map(|(side, sign)| entry(&self.cuts, port, side).map_or(0.0, |c| c.re * sign));
                    let (sum, size) = (terms.clone().sum::<f64>(), scalar::largest(terms));
                    if sum.abs() <= ASYMMETRY * size || is_sure {
                        continue;
                    }
                    is_sure = curl.terms(face).all(is_coupled);
                    if is_sure || curl.terms(face).all(|term| conducts(term.0)) {
                        inside = Some(face);
                    } else {
                        curls_in_air = true;
                    }
                }
            }
            if let Some(face) = inside.filter(|_| is_sure || lies_in_air || !curls_in_air) {
                let (face, name) = (self.complex.name(Dimension::Face, face), self.name(port));
                fail!(Conductor at face, "{name} of the cuts has a curl on {face}, which conducts: a port needs the cut inside its conductor, not the one in the air");
            }
        }
        Ok(())
    }

    /// A row for each port; real if the conductivity is.
    pub fn matrix(&self, part: Part) -> Result<Matrix> {
        let n_edges = self.complex.count(Dimension::Edge) as u32;
        let (rows, columns) = match part {
            Part::EdgeCoupling => (&self.couplings, 0..n_edges),
            Part::NodeCoupling => (&self.couplings, n_edges..self.n_field_unknowns() as u32),
            Part::Conductance => (&self.conductances, 0..self.n_ports() as u32),
        };
        let (mut real, mut complex) = (RowBuilder::new(columns.len()), RowBuilder::new(columns.len()));
        for row in rows {
            let entries = row.iter().filter(|entry| columns.contains(&entry.0));
            let entries = entries.map(|&(column, value)| (column - columns.start, value));
            if self.is_real {
                real.push_row(entries.map(|(column, value)| (column, value.re)))?;
            } else {
                complex.push_row(entries)?;
            }
        }
        let values = if self.is_real { Values::Real(real.finish()?) } else { Values::Complex(complex.finish()?) };
        Ok(Matrix::new(self.complex.index_base, values))
    }

    /// The source array: each cut times its port's voltage.
    pub fn source_array<T: Scalar>(&self, voltages: &[T]) -> Result<Vec<T>> {
        let mut array = memory::filled(self.complex.count(Dimension::Edge), T::zero())?;
        for (port, &voltage) in voltages.iter().enumerate() {
            check_finite(&[voltage], "the voltage", self.name(port))?;
            row_of(&self.cuts, port).for_each(|(edge, value)| array[edge] += voltage * value.re);
        }
        super::check_range(&array).map(|()| array)
    }
}
