//! The five variants, each the projection transpose(W) K V of the caller's curl-curl matrix K.
//!
//! With B_c the cotree's columns of the identity, and since K = transpose(L) M_c L:
//!
//! | Variant | V | W |
//! | --- | --- | --- |
//! | A | B_c | B_c |
//! | B | K B_c | B_c |
//! | C | transpose(C) | transpose(C) |
//! | D | transpose(L) | B_c |
//! | E | transpose(L) | transpose(L) |

pub(super) mod absorbing;
mod assembly;
mod estimate;
mod factors;
pub mod input;
pub(super) mod kernel;

use std::sync::Arc;

use super::by_rows::Window;
use super::{Gauge, Kind};
use crate::algebra::scalar::{self, Scalar};
use crate::algebra::sparse::{self, Sparse};
use crate::base::error::{fail, Result};
use crate::base::memory;
use crate::complex::Dimension;
use input::Input;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Variant {
    A,
    B,
    C,
    D,
    E,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Reduced,
    V,
    W,
}

/// V or W, but for the factor K of variant B.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Basis {
    Cotree,
    Faces,
    Loops,
}

pub struct Reduction {
    pub gauge: Arc<Gauge>,
    pub variant: Variant,
    pub input: Input,
    /// Edges for K itself, faces for M_nu.
    dimension: Dimension,
    /// The caller's faces in K and outside S, ascending, and their rows of C on the slots; none if not needed.
    faces: Vec<u32>,
    curl: Sparse<f64>,
    /// There if further unknowns take up the gradients that the matrix does not vanish on.
    absorbing: Option<absorbing::Absorbing>,
    plan: Option<assembly::Plan>,
    /// Known from the start if the ranks hold the matrix by rows, since none could tell alone.
    is_symmetric: Option<bool>,
    stamp: i64,
}

/// The rows of the caller's matrix on the edges or on the faces.
fn count(gauge: &Gauge, dimension: Dimension) -> usize {
    if dimension == Dimension::Edge {
        gauge.n_given()
    } else {
        gauge.domain.complex.count(dimension)
    }
}

/// Multiplies by the caller's matrix, or by a stand-in for it.
type Product<'a, T> = &'a mut dyn FnMut(&[T], &mut [T]) -> Result<()>;

impl Reduction {
    pub fn new(gauge: &Arc<Gauge>, variant: Variant, dimension: Dimension, input: Input) -> Result<Self> {
        let complex = &gauge.domain.complex;
        gauge.domain.check_is_shared()?;
        if variant != Variant::A {
            complex.check_serves("a variant other than COTREE_VARIANT_A")?;
        }
        if dimension == Dimension::Face {
            complex.check_serves("a matrix on the faces")?;
        }
        let (gauge, input) = input.on_unknowns_of(gauge)?;
        Self::on_unknowns(&gauge, variant, dimension, input)
    }

    /// `new` for a matrix that is on the gauge's own unknowns already.
    pub fn on_unknowns(gauge: &Arc<Gauge>, variant: Variant, dimension: Dimension, input: Input) -> Result<Self> {
        let (domain, complex) = (&gauge.domain, &gauge.domain.complex);
        if gauge.has_conductors && variant == Variant::C {
            fail!(Unsupported, "variant C does not apply with a conducting region, where the potential has a gradient part that it cannot hold; variants A, B, D and E do");
        }
        if gauge.has_conductors && dimension == Dimension::Face {
            fail!(Unsupported, "a face matrix does not apply with a conducting region, since it lacks the conductivity; give the whole matrix on the edges");
        }
        if gauge.unknowns.are_coupled && (variant == Variant::C || dimension == Dimension::Face) {
            fail!(Unsupported, "variant C and a face matrix hold only edges, and not the further unknowns of cotree_options_set_system; give the whole matrix with COTREE_EDGE, and another variant");
        }
        let (count, kind) = (count(gauge, dimension), dimension.kind());
        if let Some((rows, columns)) =
            input.matrix().map(|matrix| matrix.shape()).filter(|&shape| shape != (count, count))
        {
            if gauge.unknowns.are_coupled {
                fail!(
                    Size,
                    "the matrix is {rows} x {columns}, but the system of the gauge's options has {count} unknowns"
                );
            }
            let is_coupled = dimension == Dimension::Edge && rows == columns && rows > count;
            let cure = if is_coupled {
                "; for further unknowns, call cotree_options_set_system before cotree_gauge_new"
            } else {
                ""
            };
            fail!(Size, "the matrix is {rows} x {columns}, but the complex has {count} {kind}s{cure}");
        }
        let n_faces =
            if variant == Variant::C || dimension == Dimension::Face { complex.count(Dimension::Face) } else { 0 };
        let faces = memory::collect((0..n_faces as u32).filter(|&face| domain.faces.inner(face as usize).is_some()))?;
        let curl = sparse::from_sums((faces.len(), gauge.n_slots()), |row, sum| {
            for (edge, value) in complex.given_terms(Dimension::Face, faces[row] as usize) {
                gauge.slot_of(edge).into_iter().for_each(|(slot, factor)| sum.add(slot, value * factor));
            }
            Ok(())
        })?;
        let stored = input.matrix().filter(|_| dimension == Dimension::Edge);
        let absorbing = stored.map(|matrix| kernel::check(gauge, matrix)).transpose()?.flatten();
        if absorbing.is_some() && variant != Variant::A {
            fail!(Unsupported, "further unknowns of the system take up gradients, as a nodal potential does, so that only variant A applies");
        }
        let is_symmetric =
            stored.filter(|_| gauge.runs().is_some()).map(|matrix| gauge.is_symmetric(matrix)).transpose()?;
        Ok(Self {
            is_symmetric,
            gauge: gauge.clone(),
            variant,
            input,
            dimension,
            faces,
            curl,
            absorbing,
            plan: None,
            stamp: complex.stamp(),
        })
    }

    pub fn n_unknowns(&self) -> usize {
        if self.variant == Variant::C {
            self.faces.len()
        } else {
            self.gauge.n_cotree
        }
    }

    /// The caller's cotree edges, or faces for variant C.
    pub fn unknowns(&self) -> impl Iterator<Item = usize> + '_ {
        let entity = |unknown| match self.variant {
            Variant::C => self.faces[unknown] as usize,
            _ => self.gauge.slots.origin(unknown) - self.gauge.unknowns.owned().start,
        };
        self.window().owned.map(entity)
    }

    /// The caller's unknowns among the rank's.
    pub fn window(&self) -> Window {
        if self.variant == Variant::C {
            Window::new(0..self.faces.len(), self.faces.len())
        } else {
            self.gauge.cotree_window()
        }
    }

    /// Of a part's rows and of its columns.
    pub fn windows(&self, part: Part) -> (Window, Window) {
        (if part == Part::Reduced { self.window() } else { self.gauge.window() }, self.window())
    }

    fn basis_of(&self, part: Part) -> Basis {
        match (self.variant, part) {
            (Variant::C, _) => Basis::Faces,
            (Variant::E, _) | (Variant::D, Part::V) => Basis::Loops,
            _ => Basis::Cotree,
        }
    }

    /// From unknowns to slots.
    fn combine<T: Scalar>(&self, basis: Basis, unknowns: &[T]) -> Result<Vec<T>> {
        match basis {
            Basis::Cotree => self.gauge.padded(unknowns),
            Basis::Loops => self.gauge.l_transposed(unknowns),
            Basis::Faces => {
                let mut inner = memory::filled(self.gauge.n_slots(), T::zero())?;
                sparse::transpose_times(&self.curl, unknowns, &mut inner);
                Ok(inner)
            }
        }
    }

    /// The transpose of `combine`.
    fn test<T: Scalar>(&self, basis: Basis, mut inner: Vec<T>) -> Result<Vec<T>> {
        match basis {
            Basis::Cotree => {
                inner.truncate(self.gauge.n_cotree);
                Ok(inner)
            }
            Basis::Loops => self.gauge.l(&inner),
            Basis::Faces => {
                let mut fluxes = memory::filled(self.faces.len(), T::zero())?;
                sparse::times(&self.curl, &inner, &mut fluxes);
                Ok(fluxes)
            }
        }
    }

    /// K times a vector of slots.
    fn curl_curl<T: Scalar>(&self, inner: Vec<T>, product: Product<T>) -> Result<Vec<T>> {
        let zeros = || memory::filled(count(&self.gauge, self.dimension), T::zero());
        let mut image = zeros()?;
        if self.dimension == Dimension::Edge {
            product(&self.gauge.scatter(&inner)?, &mut image)?;
            return self.gauge.gather(&image, Kind::Load);
        }
        let (mut on_faces, mut fluxes) = (self.test(Basis::Faces, inner)?, zeros()?);
        self.faces.iter().zip(&on_faces).for_each(|(&face, &flux)| fluxes[face as usize] = flux);
        product(&fluxes, &mut image)?;
        self.faces.iter().zip(&mut on_faces).for_each(|(&face, place)| *place = image[face as usize]);
        self.combine(Basis::Faces, &on_faces)
    }

    /// V times the unknowns, in slots.
    fn trial<T: Scalar>(&self, unknowns: &[T], product: Product<T>) -> Result<Vec<T>> {
        let inner = self.combine(self.basis_of(Part::V), unknowns)?;
        if self.variant == Variant::B {
            return self.curl_curl(inner, product);
        }
        Ok(inner)
    }

    fn reduced_times<T: Scalar>(&self, unknowns: &[T], product: Product<T>) -> Result<Vec<T>> {
        self.test(self.basis_of(Part::W), self.curl_curl(self.trial(unknowns, product)?, product)?)
    }

    /// The product with the reduced matrix, V or W, or with a transpose, in the caller's numbering.
    pub fn apply<T: Scalar>(&self, part: Part, is_transposed: bool, x: &[T]) -> Result<Vec<T>> {
        let (gauge, basis) = (&self.gauge, self.basis_of(part));
        if is_transposed && part != Part::Reduced {
            gauge.check_finite(x, "the vector")?;
        } else {
            input::check_finite(x, gauge.index_base(), "the reduced vector")?;
        }
        let product: Product<T> = &mut |x, y| self.input.times(is_transposed, x, y);
        if part == Part::Reduced && gauge.links.is_some() {
            gauge.domain.complex.check_stamp(2 * self.stamp + i64::from(is_transposed), "the reduction or its side")?;
            let mut whole = gauge.padded(x)?;
            gauge.make_whole(&mut whole, "the vector")?;
            let mut image = self.curl_curl(whole, product)?;
            gauge.sum_slots(&mut image)?;
            return finite_product(self.test(basis, image)?);
        }
        let trial_transposed = |mut inner: Vec<T>, product: Product<T>| {
            if self.variant == Variant::B {
                inner = self.curl_curl(inner, product)?;
            }
            self.test(self.basis_of(Part::V), inner)
        };
        let y = match (part, is_transposed) {
            (Part::Reduced, false) => self.reduced_times(x, product),
            (Part::Reduced, true) => {
                trial_transposed(self.curl_curl(self.combine(self.basis_of(Part::W), x)?, product)?, product)
            }
            (Part::V, false) => gauge.scatter(&self.trial(x, product)?),
            (Part::V, true) => trial_transposed(gauge.gather(x, Kind::Load)?, product),
            (Part::W, false) => gauge.scatter(&self.combine(basis, x)?),
            (Part::W, true) => self.test(basis, gauge.gather(x, Kind::Load)?),
        }?;
        finite_product(y)
    }

    /// The reduced right-hand side, of one that is compatible.
    pub fn restrict<T: Scalar>(&self, rhs: &[T]) -> Result<Vec<T>> {
        self.gauge.check_condensed(rhs, self.gauge.size_of_rhs(rhs)?, self.absorbing.as_ref())?;
        self.apply(Part::W, true, rhs)
    }
}

fn finite_product<T: Scalar>(product: Vec<T>) -> Result<Vec<T>> {
    if !scalar::are_finite(&product) {
        fail!(NotFinite, "the product is not finite: it left the range of a double, or the callback gave such a value");
    }
    Ok(product)
}
