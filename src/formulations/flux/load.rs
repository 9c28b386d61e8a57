//! The right-hand side of the loop flux system, and the way from its solution to B.
//!
//! For a loop L = curl w, Ampere's law reads (B / mu, L) = (J, w) - <K, w>, where K = n x H on the ports.
//! A source field H_s and a potential phi on the ports add (H_s, L) - <phi, L . n>.

use super::data::Datum;
use super::Flux;
use crate::algebra::scalar;
use crate::algebra::vector::Vector;
use crate::base::error::{fail, Result};
use crate::base::memory;
use crate::complex::Dimension;
use crate::formulations::basis::Basis;
use crate::formulations::tetrahedron::EDGES;
use crate::formulations::whitney::{Space, Whitney};
use crate::formulations::{check_finite, check_range};

impl Flux {
    pub fn right_hand_side(&self) -> Result<Vec<f64>> {
        let mut load = self.field_load()?;
        let mut on_edges = memory::filled(self.geometry.complex.count(Dimension::Edge), 0.0)?;
        if let Some(density) = self.data.get(Datum::CurrentDensity) {
            let edges = Whitney::new(&self.geometry, Space::Edge);
            on_edges = edges.load(|which, _| Vector::at(density, self.geometry.cell(which)))?;
        }
        let in_volume = scalar::largest(on_edges.iter().copied());
        self.add_port_terms(&mut on_edges, &mut load);
        self.check_conserved(&on_edges, in_volume.max(scalar::largest(on_edges.iter().copied())))?;
        for (edge, value) in on_edges.iter().enumerate() {
            if let Some((number, factor)) = self.loop_of(edge) {
                load[number] += value * factor;
            }
        }
        let global = &mut load[self.edges.len()..];
        match self.data.get(Datum::MagnetomotiveForce) {
            Some(forces) => global.iter_mut().zip(forces).for_each(|(total, force)| *total += force),
            None if !global.is_empty() && on_edges.iter().any(|&value| value != 0.0) => fail!(
                TooFew,
                "J and K do not tell the magnetomotive force along a global loop, of which there are {}: \
                 set that force, or give the currents as a source field",
                global.len()
            ),
            None => {}
        }
        check_range(&load).map(|()| load)
    }

    /// The integral of each loop times the source field, less the H that comes with the given normal flux.
    fn field_load(&self) -> Result<Vec<f64>> {
        let (geometry, source) = (&self.geometry, self.data.get(Datum::SourceField));
        let lifted = match self.data.get(Datum::NormalFlux) {
            Some(fluxes) => Some((Whitney::new(geometry, Space::Face).in_cells(fluxes)?, self.permeability()?)),
            None => None,
        };
        self.load(|which, _| {
            let cell = geometry.cell(which);
            let source = source.map_or(Vector::default(), |source| Vector::at(source, cell));
            lifted.as_ref().map_or(source, |(density, mu)| source - Vector::at(density, cell) * mu[cell].recip())
        })
    }

    fn add_port_terms(&self, on_edges: &mut [f64], load: &mut [f64]) {
        let (currents, potentials) = (self.data.get(Datum::SurfaceCurrent), self.data.get(Datum::Potential));
        for (which, tetrahedron) in self.geometry.tetrahedra.iter().enumerate() {
            for (corner, face) in
                tetrahedron.faces.iter().enumerate().filter(|(_, face)| self.ports.contains(face.index()))
            {
                if let Some(potentials) = potentials {
                    let outward = potentials[face.index()] * face.factor();
                    self.loops_through(face.index()).for_each(|(number, flux)| load[number] -= outward * flux);
                }
                let Some(current) = currents.map(|currents| Vector::at(currents, face.index())) else { continue };
                let shape = self.geometry.shape(which);
                let normal = shape.gradients[corner] * shape.gradients[corner].length().recip();
                let total = (current - normal * current.dot(normal)) * (shape.area(corner) / 3.0);
                for (edge, [tail, head, ..]) in
                    tetrahedron.edges.iter().zip(EDGES).filter(|(_, ends)| !ends[..2].contains(&corner))
                {
                    on_edges[edge.index()] -= total.dot(shape.gradients[head] - shape.gradients[tail]) * edge.factor();
                }
            }
        }
    }

    /// Fails unless the load is zero on each sum of loops that vanishes. Otherwise an ungauged system would have
    /// no solution, and a gauged one would send the missing current back along its tree.
    fn check_conserved(&self, on_edges: &[f64], scale: f64) -> Result<()> {
        let (domain, allowed) = (&self.domain, self.tolerance * scale);
        let inner = |edge: usize| domain.edges.outers(edge).map(|outer| on_edges[outer.index()] * outer.factor()).sum();
        let currents: Vec<f64> = memory::collect((0..domain.n_edges()).map(inner))?;
        let mut sums = memory::filled(domain.n_nodes(), 0.0)?;
        for (edge, current) in currents.iter().enumerate() {
            domain.gradient.terms(edge).for_each(|(node, sign)| sums[node] += current * sign as f64);
        }
        let worst = sums.iter().map(|sum| sum.abs()).enumerate().max_by(|a, b| a.1.total_cmp(&b.1));
        if let Some((node, size)) = worst.filter(|worst| worst.1 > allowed) {
            let node = domain.complex.name(Dimension::Node, domain.nodes.origin(node));
            fail!(Divergence at node, "J and K do not conserve current: {size:e} appears around {node}, where the tolerance allows {allowed:e}; repair the current first");
        }
        for cut in &self.cuts {
            let net: f64 = cut.iter().map(|&(edge, value)| currents[edge as usize] * value as f64).sum();
            if net.abs() > allowed * cut.iter().map(|term| term.1.abs() as f64).sum::<f64>() {
                let edge = domain.edge_name(cut[0].0 as usize);
                fail!(NetCurrent at edge, "J and K send a net current of {:e} across a surface at {edge} whose rim lies on the ports, against Ampere's law", net.abs());
            }
        }
        Ok(())
    }

    /// The flux through each of the caller's faces, with the given normal flux.
    pub fn face_fluxes(&self, coefficients: &[f64]) -> Result<Vec<f64>> {
        (0..self.count())
            .try_for_each(|number| check_finite(&[coefficients[number]], "a coefficient", self.name(number)))?;
        let lifted = self.data.get(Datum::NormalFlux);
        let mut fluxes = memory::collect((0..self.geometry.complex.count(Dimension::Face)).map(|face| {
            let start = lifted.map_or(0.0, |fluxes| fluxes[face]);
            self.loops_through(face).fold(start, |sum, (number, flux)| sum + coefficients[number] * flux)
        }))?;
        self.geometry.complex.scale(Dimension::Face).apply(&mut fluxes);
        check_range(&fluxes).map(|()| fluxes)
    }

    /// The functions whose coefficients are `face_fluxes`.
    pub fn faces(&self) -> Whitney<'_> {
        Whitney::scaled(&self.geometry, Space::Face)
    }
}
