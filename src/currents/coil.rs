//! A coil's currents from the cut that goes round it in the air.

use super::balance::{self, Balance, ACCURATE};
use super::Currents;
use crate::algebra::scalar;
use crate::base::cache::cached;
use crate::base::error::{fail, Entity, Result};
use crate::base::memory;
use crate::complex::Dimension;
use crate::containers::bits::Bits;

impl Currents {
    /// The current of least loss, on the faces of `inside`, that has the net currents of C `cut`.
    /// `cut` has a value for each of the caller's edges.
    pub fn coil(&self, cut: &[f64]) -> Result<Vec<f64>> {
        let (balance, model) = self.model(cut)?;
        let mut current = memory::filled(model.len(), 0.0)?;
        balance.project(
            &mut current,
            Some(&model),
            &balance.metric(&self.weights)?,
            ACCURATE,
            &self.options.monitor,
        )?;
        Ok(current)
    }

    /// The cut's curl in the conductor: the right net currents, though all in a layer under the surface.
    pub(super) fn model(&self, cut: &[f64]) -> Result<(&Balance, Vec<f64>)> {
        let (inside, complex) = (&self.inside, &self.inside.complex);
        if let Some(edge) = self.conductor.members(Dimension::Edge).iter().find(|&edge| !cut[edge].is_finite()) {
            let edge = complex.name(Dimension::Edge, edge);
            fail!(NotFinite at edge, "the cut is not finite on {edge}");
        }
        let allowed = self.options.tolerance_on(complex)
            * scalar::largest(self.conductor.members(Dimension::Edge).iter().map(|edge| cut[edge]));
        let mut closed =
            self.conductor.members(Dimension::Face).iter().filter(|&face| inside.faces.inner(face).is_none());
        if let Some(face) = closed.find(|&face| complex.curl.dot(face, cut).abs() > allowed) {
            let face = complex.name(Dimension::Face, face);
            fail!(Conductor at face, "the cut drives current out of the conductor through {face}, which is in S or is no terminal");
        }
        let balance = self.sections()?;
        let model =
            memory::collect((0..inside.n_faces()).map(|face| complex.curl.dot(inside.faces.origin(face), cut)))?;
        let flows = |row: usize| balance.rows.dot(row, &model).abs() > allowed;
        if let Some(face) = (0..balance.n_local).find(|&row| flows(row)).map(|row| balance.rows.row(row)[0]) {
            let face = inside.face_name(face.index());
            fail!(Periodic at face, "the cut's curl on {face} differs from that on its periodic image");
        }
        if !(balance.n_local..balance.rows.n_rows()).any(flows) {
            let first = self.first_member();
            fail!(Conductor at first, "the cut drives no current through the conductor that holds {first}: give the cut that goes round it in the air, and not its inner cut or another conductor's");
        }
        Ok((balance, model))
    }

    pub(super) fn any_sections(&self) -> Result<&Balance> {
        cached(&self.keeps_sections, || {
            Balance::new(&self.inside, &balance::closed_surfaces(&self.inside, &self.options)?, &self.options)
        })
    }

    /// Fails if no net current can flow in the conductor, whatever the cut.
    pub fn sections(&self) -> Result<&Balance> {
        let balance = self.any_sections()?;
        if !balance.has_surfaces() {
            let end = self.dead_end()?;
            fail!(Conductor at end, "the coil ends in the air at {end}: it is not closed, and joins no two terminals; a face in S or on the boundary that is no terminal carries no current");
        }
        Ok(balance)
    }

    /// A cell, or in 2-D a face.
    fn first_member(&self) -> Entity {
        let top = self.conductor.dimension().unwrap_or(Dimension::Cell);
        self.inside.complex.name(top, self.conductor.members(top).iter().next().unwrap_or(0))
    }

    /// The cell farthest from the terminals, or without any from the first cell.
    fn dead_end(&self) -> Result<Entity> {
        let complex = &self.inside.complex;
        let cells = self.conductor.members(Dimension::Cell);
        let (cells_at, uses) = (complex.divergence.rows_by_column()?, self.conductor.uses_of_sides(Dimension::Cell)?);
        let open_faces = |cell: usize| {
            complex
                .divergence
                .row(cell)
                .iter()
                .map(|face| face.index())
                .filter(|&face| self.inside.faces.inner(face).is_some())
        };
        let mut queue = memory::with_capacity(cells.count())?;
        queue.extend(cells.iter().filter(|&cell| open_faces(cell).any(|face| uses[face] == 1)));
        queue.extend(cells.iter().take(usize::from(queue.is_empty())));
        let (mut seen, mut head) = (Bits::from_indices(complex.count(Dimension::Cell), queue.iter().copied())?, 0);
        while let Some(&cell) = queue.get(head) {
            let around = open_faces(cell).flat_map(|face| cells_at.get(face)).map(|&cell| cell as usize);
            queue.extend(around.filter(|&cell| cells.contains(cell) && seen.insert(cell)));
            head += 1;
        }
        Ok(queue.last().map_or_else(|| self.first_member(), |&cell| complex.name(Dimension::Cell, cell)))
    }
}
