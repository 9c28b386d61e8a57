//! The bordered system at one frequency. After the edges and nodes come the voltages that are not given, by
//! ascending port, and then the currents of the network's loops. Each border row is over i omega, for symmetry:
//!
//!   port:  -b^T x + (g U - N^T J) / (i omega) = I / (i omega)
//!   loop:          -(N U + Z J) / (i omega) = -E / (i omega)

use num_complex::Complex64;
use num_traits::Zero;

use super::{summed, Circuit, Row};
use crate::algebra::matrix::Matrix;
use crate::algebra::sparse::RowBuilder;
use crate::base::error::{fail, Entity, EntityKind, Result};
use crate::base::memory::{self, Grow};
use crate::formulations::{check_finite, check_range};

#[derive(Clone, Copy)]
pub enum Drive {
    Voltage(Complex64),
    Current(Complex64),
}

/// An external circuit by loop analysis: N U + Z J = E, and the ports carry N^T J.
#[derive(Default)]
pub struct Network {
    /// N, loop by loop.
    incidence: Vec<i64>,
    /// Z, loop by loop.
    impedance: Vec<Complex64>,
    /// E.
    sources: Vec<Complex64>,
}

/// A port's voltage.
#[derive(Clone, Copy)]
enum Voltage {
    Given(Complex64),
    Unknown(usize),
}

/// The numbering of the whole system.
struct Layout {
    voltages: Vec<Voltage>,
    first_loop: usize,
}

/// 1 / (i omega).
fn over_frequency(omega: f64) -> Result<Complex64> {
    if !omega.is_normal() {
        fail!(
            InvalidArgument,
            "omega is {omega}; it must be finite and not 0, since the border rows are divided by it"
        );
    }
    Ok(Complex64::new(0.0, -omega.recip()))
}

impl Circuit {
    pub fn set_drive(&mut self, port: usize, drive: Drive) -> Result<()> {
        let (Drive::Voltage(value) | Drive::Current(value)) = drive;
        check_finite(&[value], "the drive", self.name(port))?;
        self.drives[port] = drive;
        Ok(())
    }

    /// There is a loop for each of `sources`.
    pub fn set_network(&mut self, incidence: &[i64], impedance: &[Complex64], sources: &[Complex64]) -> Result<()> {
        let (n_loops, n_ports) = (sources.len(), self.n_ports());
        if incidence.len() != n_loops.saturating_mul(n_ports) || impedance.len() != n_loops.saturating_mul(n_loops) {
            let (given, entries) = (incidence.len(), impedance.len());
            fail!(Size, "{n_loops} loops and {n_ports} ports do not fit {given} incidences and {entries} impedances");
        }
        for (number, row) in impedance.chunks_exact(n_loops.max(1)).enumerate() {
            let name = Entity::new(EntityKind::Item, number, self.complex.index_base);
            check_finite(row, "the impedance of a loop", name)?;
            check_finite(&sources[number..=number], "the source of a loop", name)?;
            let differs = |other: usize| {
                (row[other] - impedance[other * n_loops + number]).norm() > super::ASYMMETRY * row[other].norm()
            };
            if (0..n_loops).any(differs) {
                fail!(InvalidArgument at name, "the impedances are not symmetric at {name} of the loops");
            }
        }
        let (impedance, sources) = (memory::copied(impedance)?, memory::copied(sources)?);
        self.network = Network { incidence: memory::copied(incidence)?, impedance, sources };
        Ok(())
    }

    pub(super) fn has_network(&self) -> bool {
        !self.network.sources.is_empty()
    }

    /// The loops through a port, with their incidences.
    fn loops_at(&self, port: usize) -> impl Iterator<Item = (usize, f64)> + '_ {
        let column = self.network.incidence.iter().skip(port).step_by(self.n_ports());
        column.map(|&turns| turns as f64).enumerate().filter(|entry| entry.1 != 0.0)
    }

    fn layout(&self) -> Result<Layout> {
        let (mut voltages, mut next) = (memory::with_capacity(self.n_ports())?, self.n_field_unknowns());
        for (port, &drive) in self.drives.iter().enumerate() {
            voltages.push(match drive {
                Drive::Voltage(given) if self.loops_at(port).next().is_none() => Voltage::Given(given),
                Drive::Voltage(given) if !given.is_zero() => {
                    let name = self.name(port);
                    fail!(Conductor at name, "the port of {name} has a given voltage, and is in the network too");
                }
                _ => {
                    next += 1;
                    Voltage::Unknown(next - 1)
                }
            });
        }
        Ok(Layout { voltages, first_loop: next })
    }

    pub fn n_unknowns(&self) -> Result<usize> {
        Ok(self.layout()?.first_loop + self.network.sources.len())
    }

    /// The last rows of the system. The last columns are their transpose.
    pub fn border(&self, omega: f64) -> Result<Matrix> {
        let (scale, layout, n_loops) = (over_frequency(omega)?, self.layout()?, self.network.sources.len());
        let unknown = |port: usize| match layout.voltages[port] {
            Voltage::Unknown(column) => Some(column as u32),
            Voltage::Given(_) => None,
        };
        let mut builder = RowBuilder::new(layout.first_loop + n_loops);
        let mut loop_rows = memory::filled(n_loops, Row::new())?;
        for (port, of_port) in (0..self.n_ports()).filter_map(|port| Some((port, unknown(port)?))) {
            let mut row = memory::collect(self.couplings[port].iter().map(|&(column, value)| (column, -value)))?;
            let conductances = self.conductances[port].iter();
            row.try_extend(conductances.filter_map(|&(other, value)| Some((unknown(other as usize)?, value * scale))))?;
            for (number, turns) in self.loops_at(port) {
                row.try_push(((layout.first_loop + number) as u32, -scale * turns))?;
                loop_rows[number].try_push((of_port, -scale * turns))?;
            }
            builder.push_row(summed(row)?)?;
        }
        for (row, impedances) in loop_rows.into_iter().zip(self.network.impedance.chunks_exact(n_loops.max(1))) {
            let impedances = (layout.first_loop as u32..).zip(impedances).filter(|entry| !entry.1.is_zero());
            builder.push_row(row.into_iter().chain(impedances.map(|(column, value)| (column, -scale * value))))?;
        }
        let border = builder.finish()?;
        check_range(border.data())?;
        Ok(Matrix::new(self.complex.index_base, border))
    }

    /// The right-hand side of the whole system.
    pub fn load(&self, omega: f64) -> Result<Vec<Complex64>> {
        let (scale, layout) = (over_frequency(omega)?, self.layout()?);
        let mut load = memory::filled(layout.first_loop, Complex64::zero())?;
        load.try_extend(self.network.sources.iter().map(|source| -scale * source))?;
        for (port, (&voltage, &drive)) in layout.voltages.iter().zip(&self.drives).enumerate() {
            match (voltage, drive) {
                (Voltage::Given(given), _) => {
                    self.couplings[port].iter().for_each(|&(row, value)| load[row as usize] += value * given);
                    for &(other, conductance) in &self.conductances[port] {
                        if let Voltage::Unknown(row) = layout.voltages[other as usize] {
                            load[row] -= conductance * given * scale;
                        }
                    }
                }
                (Voltage::Unknown(row), Drive::Current(current)) => load[row] += current * scale,
                (Voltage::Unknown(_), Drive::Voltage(_)) => {}
            }
        }
        check_range(&load).map(|()| load)
    }

    /// Each port's voltage, and its current as the field gives it. Here omega may be 0.
    pub fn ports(&self, omega: f64, solution: &[Complex64]) -> Result<[Vec<Complex64>; 2]> {
        if !omega.is_finite() {
            fail!(InvalidArgument, "omega is {omega}; it must be finite");
        }
        let voltages = memory::collect(self.layout()?.voltages.into_iter().map(|voltage| match voltage {
            Voltage::Given(given) => given,
            Voltage::Unknown(row) => solution[row],
        }))?;
        let dot = |row: &Row, values: &[Complex64]| -> Complex64 {
            row.iter().map(|&(column, value)| value * values[column as usize]).sum()
        };
        let currents = memory::try_collect((0..self.n_ports()).map(|port| {
            let induced = Complex64::new(0.0, omega) * dot(&self.couplings[port], solution);
            let current = dot(&self.conductances[port], &voltages) - induced;
            check_finite(&[current], "the solution", self.name(port)).map(|()| current)
        }))?;
        Ok([voltages, currents])
    }
}
