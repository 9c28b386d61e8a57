//! A field from its currents: a sweep over the schedule, for `LANES` right-hand sides at once.

use std::array;

use super::schedule::{Mark, Step};
use super::Elimination;
use crate::algebra::scalar::Scalar;
use crate::base::error::Result;
use crate::base::memory;

pub struct Replayed<T, const LANES: usize> {
    pub field: Vec<[T; LANES]>,
    /// The largest residual of each lane on the faces that fix no edge; infinite if one is not a number.
    pub residuals: [f64; LANES],
    /// The largest current of each lane; infinite if one is not a number.
    pub scales: [f64; LANES],
}

/// The largest size seen in each lane, kept in a form that vectorises.
#[derive(Clone, Copy)]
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
        current: impl Fn(usize) -> [T; LANES] + Copy,
    ) -> Result<Replayed<T, LANES>> {
        let matrix = &*self.matrix;
        if matrix.unit_width() == 3 {
            let rows = matrix.entries().as_chunks::<3>().0;
            self.replay_rows(move |face| rows[face].iter().map(|edge| (edge.index(), edge.factor())), current)
        } else {
            self.replay_rows(move |face| matrix.terms(face).map(|(edge, value)| (edge, value as f64)), current)
        }
    }

    fn replay_rows<T: Scalar, const LANES: usize, Row: Iterator<Item = (usize, f64)>>(
        &self,
        row: impl Fn(usize) -> Row + Copy,
        current: impl Fn(usize) -> [T; LANES] + Copy,
    ) -> Result<Replayed<T, LANES>> {
        let schedule = &self.schedule;
        let mut field = memory::with_capacity(self.matrix.n_columns())?;
        let mut sweep = Sweep { row, current, scales: Largest::NONE, residuals: Largest::NONE };
        let mut done = Mark::default();
        for &mark in &schedule.marks {
            // The field grows with the sweep, so that its zeros are still in cache when they are overwritten.
            let steps = &schedule.steps[done.steps..mark.steps];
            let reach = steps.iter().map(|step| step.edge.index() + 1).fold(field.len(), usize::max);
            field.resize(reach, [T::zero(); LANES]);
            sweep.run(&mut field, steps, &schedule.checks[done.checks..mark.checks]);
            done = mark;
        }
        field.resize(self.matrix.n_columns(), [T::zero(); LANES]);
        let rest = &schedule.steps[done.steps..];
        if !self.equations.is_empty() {
            sweep.run(&mut field, rest, &[]);
            let residual = |&face: &u32| sweep.residual(face, (sweep.current)(face as usize), &field);
            let right = memory::collect(self.equations.iter().map(residual))?;
            rest.iter().for_each(|step| field[step.edge.index()] = [T::zero(); LANES]);
            for lane in 0..LANES {
                let values = self.remainder.solve(&mut memory::collect(right.iter().map(|lanes| lanes[lane]))?)?;
                schedule.symbols.iter().zip(values).for_each(|(&edge, value)| field[edge as usize][lane] = value);
            }
        }
        sweep.run(&mut field, rest, &schedule.checks[done.checks..]);
        Ok(Replayed { field, residuals: sweep.residuals.sizes(), scales: sweep.scales.sizes() })
    }
}

/// Each face's row and current, and the largest values met so far.
#[derive(Clone, Copy)]
struct Sweep<R, C, const LANES: usize> {
    row: R,
    current: C,
    scales: Largest<LANES>,
    residuals: Largest<LANES>,
}

impl<T, Row, R, C, const LANES: usize> Sweep<R, C, LANES>
where
    T: Scalar,
    Row: Iterator<Item = (usize, f64)>,
    R: Fn(usize) -> Row + Copy,
    C: Fn(usize) -> [T; LANES] + Copy,
{
    /// With AVX2 where the processor has it, which changes no bit of the result, and takes 7 to 16 % off four lanes.
    #[allow(unsafe_code)]
    fn run(&mut self, field: &mut [[T; LANES]], steps: &[Step], checks: &[u32]) {
        #[cfg(target_arch = "x86_64")]
        if LANES > 1 && is_x86_feature_detected!("avx2") {
            // SAFETY: the processor has the feature.
            return unsafe { self.run_with_avx2(field, steps, checks) };
        }
        self.run_anywhere(field, steps, checks);
    }

    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx2")]
    fn run_with_avx2(&mut self, field: &mut [[T; LANES]], steps: &[Step], checks: &[u32]) {
        self.run_anywhere(field, steps, checks);
    }

    #[inline(always)]
    fn run_anywhere(&mut self, field: &mut [[T; LANES]], steps: &[Step], checks: &[u32]) {
        // A copy can stay in registers.
        let mut sweep = *self;
        for &Step { face, edge } in steps {
            let current = (sweep.current)(face as usize);
            sweep.scales.see(current);
            let residual = sweep.residual(face, current, field);
            field[edge.index()] = array::from_fn(|lane| residual[lane] * edge.factor());
        }
        for &face in checks {
            let current = (sweep.current)(face as usize);
            sweep.scales.see(current);
            sweep.residuals.see(sweep.residual(face, current, field));
        }
        (self.scales, self.residuals) = (sweep.scales, sweep.residuals);
    }

    /// Edges beyond the end of `field` are zero.
    #[inline(always)]
    fn residual(&self, face: u32, mut current: [T; LANES], field: &[[T; LANES]]) -> [T; LANES] {
        for (edge, factor) in (self.row)(face as usize) {
            if let Some(values) = field.get(edge) {
                current = array::from_fn(|lane| current[lane] - values[lane] * factor);
            }
        }
        current
    }
}
