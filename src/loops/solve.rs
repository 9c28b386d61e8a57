//! The field without curl that has given circulations, and given values on S.

use super::Loops;
use crate::algebra::scalar::Scalar;
use crate::base::cache::cached;
use crate::base::error::{fail, Entity, EntityKind, Error, Result, Status};
use crate::base::memory;
use crate::complex::Dimension;
use crate::options::{Method, Options};
use crate::source::Source;
use crate::tree::forest::Forest;

impl Loops {
    /// `values` has a place for each of the caller's edges, as the result has; only those in S are read.
    pub fn solve<T: Scalar>(&self, circulations: &[T], values: Option<&[T]>) -> Result<Vec<T>> {
        let complex = &self.domain.complex;
        if let Some(position) = circulations.iter().position(|value| !value.size().is_finite()) {
            let item = Entity::new(EntityKind::Item, position, complex.index_base);
            fail!(NotFinite at item, "{item} of the circulations is not finite");
        }
        let mut field = match values {
            Some(values) => self.extend(values)?,
            None => memory::filled(complex.count(Dimension::Edge), T::zero())?,
        };
        let scale = complex.scale(Dimension::Edge);
        let lacking = memory::collect(self.curves.iter().zip(circulations).map(|(curve, &wanted)| {
            wanted
                - curve
                    .iter()
                    .map(|&(edge, value)| field[edge as usize] * (value as f64 / scale.at(edge as usize)))
                    .sum()
        }))?;
        for (of_loop, lacking) in self.fields.iter().zip(lacking) {
            of_loop
                .iter()
                .for_each(|&(edge, value)| field[edge as usize] += lacking * (value * scale.at(edge as usize)));
        }
        if field.iter().any(|value| !value.size().is_finite()) {
            fail!(Precision, "the field overflows double precision; scale the data down");
        }
        Ok(field)
    }

    /// Some field without curl that equals `values` on S.
    fn extend<T: Scalar>(&self, values: &[T]) -> Result<Vec<T>> {
        let complex = &self.domain.complex;
        let mut field = memory::filled(values.len(), T::zero())?;
        for edge in self.open.prescribed.iter().flat_map(|prescribed| prescribed.members(Dimension::Edge).iter()) {
            field[edge] = values[edge];
        }
        let mut outside = self.outside.iter().flat_map(|outside| outside.members(Dimension::Edge).iter());
        if let Some(edge) = outside.find(|&edge| !field[edge].is_zero()) {
            let edge = complex.name(Dimension::Edge, edge);
            fail!(Incompatible at edge, "the value prescribed on {edge} is not zero, though that edge is on or outside the confining surface");
        }
        let no_current = memory::filled(complex.count(Dimension::Face), T::zero())?;
        let fields = self.source()?.solve_prescribed(&[&no_current], &[&field]).map_err(without_current)?;
        fields.write(&mut [&mut field]);
        Ok(field)
    }

    fn source(&self) -> Result<&Source> {
        cached(&self.source, || {
            let mut source =
                Source::on(self.domain.clone(), &Options { method: Method::Cascade, ..self.options.clone() })?;
            if let Some(tree) = &self.tree {
                (source.regauge, source.tree) = (Some(Forest::new(&self.domain, tree)?), tree.try_clone()?);
            }
            Ok(source)
        })
    }
}

/// A source field's refusal, in terms of the values alone.
fn without_current(error: Error) -> Error {
    let place = error.entity.map_or_else(String::new, |entity| entity.to_string());
    let cause = match error.status {
        Status::PrescribedCurrent => format!("they have a curl on {place}"),
        Status::NetCurrent | Status::Divergence => {
            format!("they circulate round a surface of the domain that holds {place}")
        }
        _ => return error,
    };
    let message = format!("no field without curl takes the prescribed values: {cause}").into();
    Error { status: Status::Incompatible, message, ..error }
}
