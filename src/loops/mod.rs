//! Loop fields: the fields without curl that circulate round one section each.

mod confinement;
pub mod constrained;
mod diagnosis;
mod pairing;
mod propagation;
mod routes;
pub mod sections;
mod solve;

use std::sync::{Arc, OnceLock};

use crate::algebra::matrix::Matrix;
use crate::algebra::sparse::RowBuilder;
use crate::base::error::Result;
use crate::base::memory;
use crate::complex::region::Region;
use crate::complex::Dimension;
use crate::containers::bits::Bits;
use crate::containers::chain::{self, Chain};
use crate::cuts::skeleton::Taken;
use crate::domain::Domain;
use crate::options::{Options, RouteChoice, TreeChoice};
use crate::source::Source;
use routes::Found;
use sections::Sections;

pub struct Loops {
    /// K without S and what lies outside the confining surface.
    pub domain: Arc<Domain>,
    /// K without S.
    open: Arc<Domain>,
    outside: Option<Region>,
    /// On the caller's edges.
    curves: Vec<Chain>,
    /// On the caller's edges.
    pub fields: Vec<Vec<(u32, f64)>>,
    /// The least integer that makes every field an integer one.
    pub denominator: i64,
    /// The one on which the fields are zero, if any.
    pub tree: Option<Bits>,
    pub route: Taken,
    pub n_symbols: usize,
    /// For prescribed values.
    source: OnceLock<Source>,
    options: Options,
}

impl Loops {
    pub fn new(sections: &Sections, confining: Option<&Region>, options: &Options) -> Result<Self> {
        let options = &options.with_walls(&sections.complex)?;
        let open = Arc::new(Domain::new(&sections.complex, options)?);
        let curves = sections.curves_in(&open)?;
        let outside = confining.map(|confining| confinement::outside(&open, confining, &curves)).transpose()?;
        let mut domain = open.clone();
        if let Some(outside) = &outside {
            let prescribed = Some(Arc::new(outside.union(open.prescribed.as_ref().unwrap_or(outside))?));
            domain = Arc::new(Domain::new(&sections.complex, &Options { prescribed, ..options.clone() })?);
        }
        let Found { fields: fractions, tree, route, n_symbols } = match options.route {
            RouteChoice::ConstrainedTree => Found::by_propagation(&domain, &open, &curves, options)?,
            _ => Found::by_cuts(&domain, &open, &curves, options)?,
        };
        let (mut fields, mut denominator) = (memory::with_capacity(curves.len())?, 1);
        for (numerator, below) in fractions {
            let least = below / numerator.iter().fold(below, |divisor, term| num_integer::gcd(divisor, term.1));
            denominator = chain::multiply_add(0, denominator / num_integer::gcd(denominator, least), least)?;
            let outer = domain.edges.outer_cochain(&numerator)?;
            routes::check_exact(&outer, 1)?;
            fields.push(memory::collect(outer.into_iter().map(|(edge, value)| (edge, value as f64 / below as f64)))?);
        }
        let (source, options) = (OnceLock::new(), Options { tree: TreeChoice::Automatic, ..options.clone() });
        Ok(Self { domain, open, outside, curves, fields, denominator, tree, route, n_symbols, source, options })
    }

    /// Sections by the caller's edges.
    pub fn matrix(&self) -> Result<Matrix> {
        let complex = &self.domain.complex;
        let mut rows = RowBuilder::new(complex.count(Dimension::Edge));
        self.fields.iter().try_for_each(|field| rows.push_row(field.iter().copied()))?;
        Ok(complex.scale(Dimension::Edge).of_fields(Matrix::new(complex.index_base, rows.finish()?)))
    }
}
