//! Why a current has no field.

use crate::algebra::scalar::{self, Scalar};
use crate::base::error::{fail, Result};
use crate::complex::Dimension;
use crate::domain::Domain;
use crate::options::Tolerance;

/// The entity with the largest size, and that size.
fn worst(sizes: impl Iterator<Item = (usize, f64)>) -> (usize, f64) {
    sizes.fold((0, 0.0), |worst, next| if next.1 > worst.1 { next } else { worst })
}

pub fn check_range<T: Scalar>(field: &[T]) -> Result<()> {
    if !(scalar::largest(field.iter().copied()) * 16.0).is_finite() {
        fail!(Precision, "the field overflows double precision; scale the current down");
    }
    Ok(())
}

/// Takes a field on the domain's edges that missed the tolerance, and accepts it only if its own
/// rounding is the cause. `which` is its position among several.
pub fn judge<T: Scalar>(
    domain: &Domain,
    current: &[T],
    field: &[T],
    (tolerance, scale): (f64, f64),
    which: Option<usize>,
) -> Result<()> {
    let (complex, region) = (&domain.complex, domain.region()?);
    let it =
        which.map_or("the current".into(), |which| format!("current {}", which as i64 + i64::from(complex.index_base)));
    if let Some(face) = region.members(Dimension::Face).iter().find(|&face| !current[face].size().is_finite()) {
        let face = complex.name(Dimension::Face, face);
        fail!(NotFinite at face, "{it} is not finite on {face}");
    }
    check_range(field)?;
    // A field can be far larger than its curl, and cannot then give it to more than its own last digits.
    let rounding = 1024.0 * f64::EPSILON * scalar::largest(field.iter().copied());
    let allowed = (tolerance * scale).max(rounding.min(1e-8 * scale));
    let residual = |face| (current[domain.faces.origin(face)] - domain.curl_on(face, field)).size();
    let (face, residual) = worst((0..domain.n_faces()).map(|face| (face, residual(face))));
    let fixed = domain.prescribed.iter().flat_map(|prescribed| prescribed.members(Dimension::Face).iter());
    let (fixed_face, on_fixed) = worst(fixed.map(|face| (face, current[face].size())));
    if residual.max(on_fixed) <= allowed {
        return Ok(());
    }

    let beyond = |size: f64| {
        let cure = Tolerance(tolerance).cure(size / scale);
        let end = if cure.is_empty() { format!("; the tolerance is {tolerance:.1e}") } else { cure };
        format!("{size:.3e}, which is {:.1e} of the largest current{end}", size / scale)
    };
    let cells = region.members(Dimension::Cell).iter().map(|cell| (cell, complex.divergence.dot(cell, current).size()));
    let ((cell, divergence), total) = (worst(cells.clone()), cells.map(|cell| cell.1).sum::<f64>());
    let cell = complex.name(Dimension::Cell, cell);
    if divergence > allowed {
        fail!(Divergence at cell, "{it} has divergence: the net current out of {cell} is {}", beyond(divergence));
    }
    if on_fixed > allowed {
        let face = complex.name(Dimension::Face, fixed_face);
        fail!(PrescribedCurrent at face, "{it} through {face}, where the field is prescribed, differs from that field's curl by {}", beyond(on_fixed));
    }
    if 2.0 * total >= residual && divergence > 64.0 * f64::EPSILON * scale {
        fail!(Divergence at cell, "{it} has small divergences, the largest in {cell}, that add up to {}", beyond(residual));
    }
    let face = domain.face_name(face);
    if residual <= 1024.0 * rounding {
        fail!(Precision at face, "rounding leaves a residual on {face} of {}", beyond(residual));
    }
    let cause = match (complex.count(Dimension::Cell), domain.prescribed.is_some()) {
        (0, _) => "it has divergence, leaves a cavity, or crosses a surface whose rim is prescribed or periodic",
        (_, false) => "it leaves a cavity, or crosses a periodic or closed section",
        (_, true) => "it leaves a cavity, or crosses a surface whose rim is prescribed or periodic",
    };
    fail!(NetCurrent at face, "{it} is no curl ({cause}): the net current through a closed surface that holds {face} is {}", beyond(residual));
}
