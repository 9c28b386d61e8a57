//! The check that the caller's matrix, and its transpose, take a random field of the gauge's kernel to zero.

use super::absorbing::Absorbing;
use crate::algebra::matrix::{with_values, Matrix};
use crate::algebra::scalar::{self, Scalar};
use crate::algebra::sparse::{self, Sparse};
use crate::base::error::{fail, Result};
use crate::base::memory;
use crate::complex::Complex;
use crate::gauge::mass::{self, Energy};
use crate::gauge::probe::{self, Claim};
use crate::gauge::Gauge;
use crate::options::Tolerance;

/// What the check leaves of an exact matrix, whatever the tolerance.
pub(crate) const ROUNDING: f64 = 1e-14;

/// For one slot, the products with its row and with its column, the sum of the sizes in both, and its diagonal entry.
#[derive(Clone, Copy, Default)]
struct Image<T> {
    sums: [T; 2],
    size: f64,
    diagonal: T,
}

/// Returns the further unknowns that the field must be given on too, if there are any.
pub fn check(gauge: &Gauge, matrix: &Matrix) -> Result<Option<Absorbing>> {
    with_values!(&matrix.values, values => check_has_no_copy(gauge, values))?;
    let absorbing = with_values!(&matrix.values, values => check_values(gauge, values))?;
    gauge.learn_whether_absorbing(absorbing.is_some());
    Ok(absorbing)
}

/// Fails if further unknowns are a second field on the edges, whose kernel the gauge would leave in the matrix.
fn check_has_no_copy<T: Scalar>(gauge: &Gauge, matrix: &Sparse<T>) -> Result<()> {
    if !gauge.has_further_unknowns {
        return Ok(());
    }
    let field = gauge.scatter(&gauge.random_kernel_field(probe::noise)?)?;
    for shift in gauge.shifts_to_further_unknowns() {
        let shifted = |unknown: usize| field.get(unknown.wrapping_add_signed(-shift)).copied().unwrap_or(0.0);
        let vanishes = |row: &usize| {
            let terms = || sparse::row(matrix, *row).map(|(column, value)| value * shifted(column));
            terms().sum::<T>().size() < gauge.matrix_tolerance() * terms().map(T::size).sum::<f64>()
        };
        let rows = (gauge.n_cotree..gauge.n_slots()).map(|slot| gauge.slots.origin(slot).wrapping_add_signed(shift));
        // Not all of them, since a nodal potential may take up the gradients in conductors.
        let mut vanishing = rows.filter(|&row| row < matrix.rows()).filter(vanishes);
        if let Some(row) = vanishing.nth(gauge.n_tree() / 4).map(|row| gauge.name(row)) {
            fail!(Singular at row, "further unknowns, such as that of {row}, are a second field on the edges, which would stay singular. For a complex system in real blocks, count each unknown once in cotree_options_set_system, and call cotree_gauge_fix_system or cotree_gauge_reduce_system with COTREE_STORAGE_INTERLEAVED or COTREE_STORAGE_BLOCKED");
        }
    }
    Ok(())
}

fn check_values<T: Scalar>(gauge: &Gauge, matrix: &Sparse<T>) -> Result<Option<Absorbing>> {
    let runs = (0..matrix.rows())
        .map(|row| (row, &matrix.indices()[sparse::span(matrix, row)], &matrix.data()[sparse::span(matrix, row)]));
    if gauge.proves(Claim::Vanishes, 0, runs)? {
        return Ok(None);
    }
    let inner = memory::collect(gauge.random_kernel_field(probe::noise)?.into_iter().map(T::from))?;
    let largest = scalar::largest(inner.iter().enumerate().map(|(slot, &value)| value * gauge.scale(slot).recip()));
    let (complex, largest) = (&gauge.domain.complex, gauge.domain.complex.largest(largest)?);
    let (field, allowed) = (gauge.scatter(&inner)?, gauge.matrix_tolerance());

    let mut images = images(gauge, matrix, [&field; 2])?;
    let mut fields = [memory::copied(&field)?, field];
    let mut left = errors(gauge, matrix, &images, largest)?;
    let mut absorbing = None;
    if gauge.unknowns.are_coupled && complex.anywhere(left.iter().any(|&error| error > allowed))? {
        let is_absorbing =
            |&slot: &usize| gauge.unknowns.is_further(gauge.slots.origin(slot)) && left[slot] > allowed.min(1e-10);
        let slots = memory::collect((0..gauge.n_cotree).filter(is_absorbing))?;
        if complex.anywhere(!slots.is_empty())? {
            for side in [1, 0] {
                let found = absorbing.insert(Absorbing::new(gauge, matrix, &slots, side == 1)?);
                let values = found.solve(gauge, |slot| -images[slot].sums[side])?;
                slots
                    .iter()
                    .zip(values)
                    .for_each(|(&slot, value)| fields[side][gauge.slots.origin(slot)] = T::from_complex(value));
            }
            images = self::images(gauge, matrix, [&fields[0], &fields[1]])?;
            left = errors(gauge, matrix, &images, largest)?;
        }
    }
    let worst = left.into_iter().enumerate().max_by_key(|worst| worst.1.to_bits());
    if let Some((slot, error)) = worst.filter(|worst| worst.1 > allowed) {
        let edge = gauge.slot_name(slot);
        let rows = if gauge.numbering.is_some() && gauge.runs().is_none() {
            " it holds assembled rows and not the sum over this rank's own cells,"
        } else {
            ""
        };
        fail!(Incompatible at edge, "the matrix does not vanish on curl-free fields: {error:.1e} of the row or column of {edge} is left. Its edges are numbered or directed otherwise than the complex's,{rows} it is one triangle given as COTREE_STORAGE_FULL, it has Dirichlet rows off the wall (cotree_options_set_prescribed), or it has a conductivity or a permittivity on edges that are not marked as conducting (cotree_options_set_conducting){}", Tolerance(allowed).cure(error));
    }
    check_has_no_mass(gauge, matrix, &images, &fields[1]).map(|()| absorbing)
}

/// The gauge would drop a mass term's equations, which decide the charges however small the term is.
fn check_has_no_mass<T: Scalar>(gauge: &Gauge, matrix: &Sparse<T>, images: &[Image<T>], field: &[T]) -> Result<()> {
    let (mut energy, term) = (Energy::default(), |slot: usize| images[slot].sums[0] * field[gauge.slots.origin(slot)]);
    for (slot, image) in images.iter().enumerate().filter(|pair| gauge.owns(pair.0)) {
        energy.add(term(slot), image.diagonal * field[gauge.slots.origin(slot)].size().powi(2));
    }
    let options = &gauge.options;
    let is_raised = options.is_tolerance_stated && options.tolerance.0 > Complex::TOLERANCE;
    let (rounding, energy) =
        (gauge.domain.complex.largest(mass::rounding_of(matrix))?, energy.summed(&gauge.domain.complex)?);
    if let Some(mass) =
        energy.mass(rounding.max(f64::from(is_raised) * options.tolerance.0)).filter(|_| !images.is_empty())
    {
        let edge = gauge.slot_name((0..images.len()).max_by_key(|&slot| term(slot).size_bits()).unwrap_or(0));
        fail!(Incompatible at edge, "the matrix does not vanish on curl-free fields: it has a mass term of {mass:.1e} of its diagonal, most at {edge}, which is small but no rounding. It has a permittivity or a conductivity on edges that are not marked as conducting (cotree_options_set_conducting), and a gauge would lose their charges. If the term is only there to regularise, leave it out, or raise the tolerance above it and above 1e-10 (cotree_options_set_tolerance)");
    }
    Ok(())
}

/// `fields` multiply the matrix from the right and from the left.
fn images<T: Scalar>(gauge: &Gauge, matrix: &Sparse<T>, fields: [&[T]; 2]) -> Result<Vec<Image<T>>> {
    let mut images = memory::filled(gauge.n_slots(), Image::default())?;
    for (row, of_row) in (0..matrix.rows()).filter_map(|row| Some((row, gauge.slot_of(row)?))) {
        for (column, value) in sparse::row(matrix, row) {
            let Some(other) = gauge.slot_of(column) else { continue };
            let size = value.size() * (of_row.1 * other.1).abs();
            images[of_row.0].diagonal += value * (of_row.1 * other.1 * f64::from(of_row.0 == other.0));
            let sides = [(of_row, other.0, fields[0][column]), (other, of_row.0, fields[1][row])];
            for (side, ((slot, factor), partner, weight)) in sides.into_iter().enumerate() {
                images[slot].sums[side] += value * weight * factor;
                images[slot].size += size * gauge.scale(partner).abs();
            }
        }
    }
    if gauge.links.is_some() {
        let mut parts = memory::try_collect((0..4).map(|part: usize| {
            memory::collect(
                images
                    .iter()
                    .map(|image: &Image<T>| [image.sums[0], image.sums[1], T::from(image.size), image.diagonal][part]),
            )
        }))?;
        parts[..2].iter_mut().try_for_each(|sums| gauge.sum_slots(sums))?;
        parts[2..].iter_mut().try_for_each(|sizes| gauge.sum_sizes(sizes))?;
        for (slot, image) in images.iter_mut().enumerate() {
            *image =
                Image { sums: [parts[0][slot], parts[1][slot]], size: parts[2][slot].size(), diagonal: parts[3][slot] };
        }
    }
    Ok(images)
}

/// Each image relative to its terms, for a field of this largest value.
fn errors<T: Scalar>(gauge: &Gauge, matrix: &Sparse<T>, images: &[Image<T>], largest: f64) -> Result<Vec<f64>> {
    let allowed = gauge.matrix_tolerance();
    let may_have_noise_rows = !gauge.is_exact() || gauge.unknowns.are_coupled;
    let relative = |image: &Image<T>| scalar::largest(image.sums) / (image.size * largest).max(f64::MIN_POSITIVE);
    // The row of a function without curl holds only the rounding of its neighbours' entries.
    let mut around = memory::collect(images.iter().enumerate().map(|(slot, image)| {
        let is_doubtful = may_have_noise_rows && relative(image) > ROUNDING;
        let neighbours = sparse::row(matrix, gauge.slots.origin(slot))
            .take_while(|_| is_doubtful)
            .filter_map(|term| gauge.slot_of(term.0));
        scalar::largest(neighbours.map(|(other, _)| images[other].size * gauge.scale(other))) / gauge.scale(slot).abs()
    }))?;
    gauge.sum_sizes(&mut around)?;
    let is_noise = |image: &Image<T>, around: f64| image.size <= 1e-3 * allowed * around;
    memory::collect(
        images.iter().zip(around).map(|(image, around)| if is_noise(image, around) { 0.0 } else { relative(image) }),
    )
}
