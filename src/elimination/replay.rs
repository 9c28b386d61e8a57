//! A field from its currents: a sweep over the schedule, for `LANES` right-hand sides at once.

use std::array;

use super::schedule::{Mark, Step};
use super::Elimination;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::scalar::Scalar;

pub struct Replayed<T, const LANES: usize> {
    pub field: Vec<[T; LANES]>,
    /// The largest residual of each lane on the faces that fix no edge; infinite if one is not a number.
    pub residuals: [f64; LANES],
    /// The largest current of each lane; infinite if one is not a number.
    pub scales: [f64; LANES],
}

/// The largest size seen in each lane, kept in a form that vectorises.
struct Largest<const LANES: usize> {
    sizes: [f64; LANES],
    /// A sum of sizes, which a NaN cannot pass unnoticed as it does a maximum.
    sums: [f64; LANES],
}

impl<const LANES: usize> Largest<LANES> {
    const NONE: Self = Self { sizes: [0.0; LANES], sums: [0.0; LANES] };

    #[inline(always)]
    fn see<T: Scalar>(&mut self, values: [T; LANES]) {
        for (lane, value) in values.into_iter().enumerate() {
            let size = value.size();
            self.sizes[lane] = if self.sizes[lane] > size { self.sizes[lane] } else { size };
            self.sums[lane] += size;
        }
    }

    fn sizes(&self) -> [f64; LANES] {
        array::from_fn(|lane| if self.sums[lane].is_nan() { f64::INFINITY } else { self.sizes[lane] })
    }
}

impl Elimination {
    /// The solution of `matrix * field = current` that is zero on the known edges, if there is one:
    /// the residuals tell.
    pub fn replay<T: Scalar, const LANES: usize>(
        &self,
        current: impl Fn(usize) -> [T; LANES],
    ) -> Result<Replayed<T, LANES>> {
        match self.matrix.unit_width() {
            3 => self.replay_with_width::<T, LANES, 3>(current),
            _ => self.replay_with_width::<T, LANES, 0>(current),
        }
    }

    fn replay_with_width<T: Scalar, const LANES: usize, const WIDTH: usize>(
        &self,
        current: impl Fn(usize) -> [T; LANES],
    ) -> Result<Replayed<T, LANES>> {
        let schedule = &self.schedule;
        let mut field = memory::filled(self.matrix.n_columns(), [T::zero(); LANES])?;
        let (mut scales, mut residuals) = (Largest::NONE, Largest::NONE);
        let mut run = |field: &mut [[T; LANES]], steps: &[Step], checks: &[u32]| {
            for &Step { face, edge } in steps {
                let current = current(face as usize);
                scales.see(current);
                let residual = self.residual::<T, LANES, WIDTH>(face, current, field);
                field[edge.index()] = array::from_fn(|lane| residual[lane] * edge.factor());
            }
            for &face in checks {
                let current = current(face as usize);
                scales.see(current);
                residuals.see(self.residual::<T, LANES, WIDTH>(face, current, field));
            }
        };
        let mut done = Mark::default();
        for &mark in &schedule.marks {
            run(&mut field, &schedule.steps[done.steps..mark.steps], &schedule.checks[done.checks..mark.checks]);
            done = mark;
        }
        let rest = &schedule.steps[done.steps..];
        if !self.equations.is_empty() {
            run(&mut field, rest, &[]);
            let residual = |&face: &u32| self.residual::<T, LANES, WIDTH>(face, current(face as usize), &field);
            let right = memory::collect(self.equations.iter().map(residual))?;
            rest.iter().for_each(|step| field[step.edge.index()] = [T::zero(); LANES]);
            for lane in 0..LANES {
                let values = self.remainder.solve(&mut memory::collect(right.iter().map(|lanes| lanes[lane]))?)?;
                schedule.symbols.iter().zip(values).for_each(|(&edge, value)| field[edge as usize][lane] = value);
            }
        }
        run(&mut field, rest, &schedule.checks[done.checks..]);
        Ok(Replayed { field, residuals: residuals.sizes(), scales: scales.sizes() })
    }

    #[inline(always)]
    fn residual<T: Scalar, const LANES: usize, const WIDTH: usize>(
        &self,
        face: u32,
        mut current: [T; LANES],
        field: &[[T; LANES]],
    ) -> [T; LANES] {
        let mut subtract = |edge: usize, factor: f64| {
            let values = field[edge];
            current = array::from_fn(|lane| current[lane] - values[lane] * factor);
        };
        if WIDTH == 0 && !self.matrix.has_unit_entries() {
            self.matrix.terms(face as usize).for_each(|(edge, value)| subtract(edge, value as f64));
        } else {
            self.matrix
                .row_of_width::<WIDTH>(face as usize)
                .iter()
                .for_each(|edge| subtract(edge.index(), edge.factor()));
        }
        current
    }
}
