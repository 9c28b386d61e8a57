//! Scales that bring the entries of a general complex near 1, so that pivots and residuals can be compared.
//!
//! They make the logarithms of the entries least in the mean square, after Curtis and Reid, which does not depend on
//! the scales that the caller chose. They are powers of two, and so change no digit.

use num_complex::Complex64;

use crate::algebra::scalar;
use crate::base::error::Result;
use crate::base::memory;
use crate::complex::incidence::Incidence;
use crate::complex::part::Part;
use crate::complex::scales::{Scale, Scales};
use crate::ranks::links::Links;
use crate::ranks::mail;

/// Matrices whose rows and columns have their largest entries in this range are left as they are.
pub(super) const BALANCED: std::ops::RangeInclusive<f64> = 1.0 / 32.0..=32.0;

/// Enough to even out neighbours. What is left varies slowly, and harms no pivot.
const SWEEPS: usize = 16;

fn power_of_two(exponent: f32) -> f64 {
    f64::from_bits(((exponent.round().clamp(-500.0, 500.0) as i64 + 1023) as u64) << 52)
}

/// The logarithm to the base 2, within 0.09.
fn exponent(value: f64) -> f32 {
    (value.abs().to_bits() >> 32) as f32 / (1 << 20) as f32 - 1023.0
}

/// `links` are those of the columns.
fn is_balanced(matrix: &Incidence, links: Option<&Links>) -> Result<bool> {
    let (mut columns, fits) =
        (memory::filled(matrix.n_columns(), 0f64)?, |size: &f64| *size == 0.0 || BALANCED.contains(size));
    let largest_in = |row| {
        let terms = matrix.real_terms(row).inspect(|term| columns[term.0] = columns[term.0].max(term.1.abs()));
        scalar::largest(terms.map(|term| term.1))
    };
    let rows_fit = (0..matrix.n_rows()).map(largest_in).all(|size| fits(&size));
    let Some(links) = links else { return Ok(rows_fit && columns.iter().all(fits)) };
    for message in links.tell(|column| Some(mail::of_scalar(columns[column])))?.messages() {
        columns[message.entity().index()] = columns[message.entity().index()].max(message.scalar());
    }
    Ok(!links.ranks.any(!(rows_fit && columns.iter().all(fits)))?)
}

/// Divides the scales out of G, C and D, and returns them.
pub fn balance([g, c, d]: &mut [Incidence; 3], part: Option<&Part>) -> Result<Scales> {
    let mut scales: [Vec<f64>; 4] = Default::default();
    let links = |dimension: usize| part.map(|part| &*part.links[dimension]);
    if !(is_balanced(g, links(0))? && is_balanced(c, links(1))?) {
        for (scales, exponents) in scales.iter_mut().zip(exponents([g, c], part)?) {
            *scales = memory::collect(exponents.into_iter().map(power_of_two))?;
        }
        g.scale(|edge, node| scales[0][node] / scales[1][edge]);
        c.scale(|face, edge| scales[1][edge] / scales[2][face]);
    }
    let faces = Scale(&scales[2]);
    let largest = |cell| scalar::largest(d.real_terms(cell).map(|(face, value)| value * faces.at(face)));
    let cells = memory::collect((0..d.n_rows()).map(|cell| power_of_two(exponent(largest(cell)))))?;
    d.scale(|cell, face| faces.at(face) / cells[cell]);
    scales[3] = cells;
    Ok(Scales::new(scales))
}

/// Of the nodes, edges and faces, by Gauss-Seidel sweeps over the three in turn.
fn exponents(matrices: [&Incidence; 2], part: Option<&Part>) -> Result<[Vec<f32>; 3]> {
    let counts = [matrices[0].n_columns(), matrices[0].n_rows(), matrices[1].n_rows()];
    let [nodes, edges, faces] = counts.map(|count| memory::filled(count, 0f32));
    let mut exponents = [nodes?, edges?, faces?];
    for dimension in [2, 0, 1].repeat(SWEEPS).into_iter().chain([2, 0]) {
        // A sum and a count. Doubles add these singles exactly, and so in any order alike.
        let mut sums = memory::filled(counts[dimension], Complex64::ZERO)?;
        for (lower, matrix) in matrices.iter().enumerate().filter(|pair| pair.0 == dimension || pair.0 + 1 == dimension)
        {
            let numbers = part.and_then(|part| part.numbers.as_ref());
            for row in numbers.map_or(0..matrix.n_rows(), |numbers| numbers[lower + 1].owned.clone()) {
                for (column, value) in matrix.real_terms(row) {
                    let (entity, wanted) = match lower == dimension {
                        true => (column, exponents[lower + 1][row] - exponent(value)),
                        false => (row, exponents[lower][column] + exponent(value)),
                    };
                    sums[entity] += Complex64::new(wanted.into(), 1.0);
                }
            }
        }
        part.iter().try_for_each(|part| part.links[dimension].sum(&mut sums))?;
        exponents[dimension].iter_mut().zip(sums).for_each(|(mean, sum)| *mean = (sum.re / sum.im.max(1.0)) as f32);
    }
    Ok(exponents)
}
