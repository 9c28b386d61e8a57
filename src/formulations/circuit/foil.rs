//! A foil winding as one homogenised conductor, whose voltage for a turn varies across the stack.
//!
//! That voltage is expanded in Legendre's polynomials. Each foil carries the same current, so the moments of the current
//! with all polynomials but the first are zero, and the winding's voltage is its turns times the first coefficient.

use std::sync::Arc;

use num_complex::Complex64;
use num_traits::Zero;

use super::{Circuit, Drive};
use crate::algebra::matrix::Matrix;
use crate::algebra::sparse::RowBuilder;
use crate::base::error::{fail, Result};
use crate::base::memory;
use crate::complex::Dimension;
use crate::containers::union_find::UnionFind;
use crate::formulations::{check_finite, row_of};

const HIGHEST_DEGREE: usize = 32;
/// The most current across the stack, relative to what the edges would carry each by itself.
const MOST_LEAKAGE: f64 = 0.05;

fn legendre(degree: usize, x: f64) -> f64 {
    let next = |(below, latest): (f64, f64), n: f64| (latest, ((2.0 * n + 1.0) * x * latest - n * below) / (n + 1.0));
    (0..degree).map(|n| n as f64).fold((0.0, 1.0), next).1
}

impl Circuit {
    /// Appends a port for each degree from 1. `depths` has each node's place across the stack.
    pub fn add_foil(&mut self, port: usize, degree: i64, depths: &[f64]) -> Result<()> {
        let (complex, name, n_ports) = (&*self.complex, self.name(port), self.n_ports());
        complex.check_serves("cotree_circuit_add_foil")?;
        let Some(degree) = usize::try_from(degree).ok().filter(|degree| (1..=HIGHEST_DEGREE).contains(degree)) else {
            fail!(InvalidArgument, "the degree is {degree}; it must be from 1 to {HIGHEST_DEGREE}");
        };
        if self.has_network() {
            fail!(InvalidArgument, "a foil adds ports, so it must come before the network");
        }
        let cut = memory::try_collect(row_of(&self.cuts, port).filter(|term| !term.1.is_zero()).map(|(edge, value)| {
            let name = complex.name(Dimension::Edge, edge);
            let Some(ends) = complex.ends(edge).map(|ends| ends.map(|node| depths[node])) else {
                fail!(Unsupported at name, "{name} of the foil has lost an end to deletion or identification; give whole matrices");
            };
            check_finite(&ends, "the depth", name).map(|()| (edge as u32, value.re, ends))
        }))?;
        let ends = cut.iter().flat_map(|term| term.2);
        let (low, high) = (ends.clone().fold(f64::INFINITY, f64::min), ends.fold(f64::NEG_INFINITY, f64::max));
        let mut levels = memory::collect(
            cut.iter().map(|term| (1e6 * (term.2[0] + term.2[1] - 2.0 * low) / (high - low)).round() as i64),
        )?;
        levels.sort_unstable();
        levels.dedup();
        if levels.len() <= degree {
            fail!(Conductor at name, "the cut of {name} lies at {} depths, too few for degree {degree}; lower that, or refine the mesh across the stack", levels.len());
        }
        self.check_is_laminated(port, depths)?;

        let mut rows = RowBuilder::new(complex.count(Dimension::Edge));
        (0..n_ports).try_for_each(|index| {
            rows.push_row(row_of(&self.cuts, index).map(|(edge, value)| (edge as u32, value.re)))
        })?;
        for degree in 1..=degree {
            let weight = |ends: [f64; 2]| legendre(degree, (ends[0] + ends[1] - low - high) / (high - low));
            rows.push_row(cut.iter().map(|&(edge, value, ends)| (edge, value * weight(ends))))?;
        }
        let cuts = Arc::new(Matrix::new(complex.index_base, rows.finish()?));
        self.drives.try_reserve(degree)?;
        self.couple(&cuts)?;
        self.drives.resize(n_ports + degree, Drive::Current(Complex64::zero()));
        Ok(())
    }

    /// Fails if the conductor of a port conducts across the stack, so that the potential would level its voltages.
    fn check_is_laminated(&self, port: usize, depths: &[f64]) -> Result<()> {
        let (complex, mut pieces) = (&*self.complex, UnionFind::new(self.complex.count(Dimension::Node))?);
        let row = |edge: usize| row_of(&self.conductivity, edge).filter(|term| !term.1.is_zero());
        let edges = (0..complex.count(Dimension::Edge)).filter(|&edge| row(edge).next().is_some());
        let edges = memory::collect(edges.filter_map(|edge| Some((edge, complex.ends(edge)?))))?;
        edges.iter().for_each(|(_, ends)| _ = pieces.join(ends[0], ends[1]));
        let mut of_foil = memory::collect(
            row_of(&self.cuts, port).filter_map(|term| complex.ends(term.0)).map(|ends| pieces.find(ends[0]).index()),
        )?;
        of_foil.sort_unstable();
        let scale = complex.scale(Dimension::Edge);
        let rise =
            |edge: usize| complex.ends(edge).map_or(0.0, |[tail, head]| (depths[head] - depths[tail]) * scale.at(edge));
        let (mut across, mut alone) = (Complex64::zero(), 0.0);
        for &(edge, _) in edges.iter().filter(|(_, ends)| of_foil.binary_search(&pieces.find(ends[0]).index()).is_ok())
        {
            check_finite(&[rise(edge)], "the depth", complex.name(Dimension::Edge, edge))?;
            across += row(edge).map(|(other, value)| value * rise(edge) * rise(other)).sum::<Complex64>();
            alone +=
                row(edge).filter(|term| term.0 == edge).map(|term| term.1.norm() * rise(edge).powi(2)).sum::<f64>();
        }
        if across.norm() > MOST_LEAKAGE * alone {
            let name = self.name(port);
            fail!(Conductor at name, "the conductor of {name} conducts across its stack, which shorts the foils; assemble the conductivity from a tensor that is zero along the gradient of the depths");
        }
        Ok(())
    }
}
