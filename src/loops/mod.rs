//! Loop fields: the fields without curl that circulate round one section each.

mod confinement;
pub mod constrained;
mod diagnosis;
mod pairing;
pub mod sections;
mod solve;

use std::sync::{Arc, OnceLock};

use crate::base::bits::Bits;
use crate::base::chain::{self, Chain};
use crate::base::error::{Error, Result};
use crate::base::matrix::{Matrix, RowBuilder, MAX_EXACT};
use crate::base::memory;
use crate::complex::region::Region;
use crate::complex::Dimension;
use crate::cuts::Cuts;
use crate::domain::Domain;
use crate::options::{Options, TreeChoice};
use crate::source::Source;
use crate::tree::{self, forest::Forest, join};
use pairing::Pairing;
use sections::Sections;

pub struct Loops {
    /// K without S and what lies outside the confining surface.
    pub domain: Arc<Domain>,
    /// K without S.
    open: Arc<Domain>,
    outside: Option<Region>,
    /// On the caller's edges.
    rims: Vec<Chain>,
    /// On the caller's edges.
    pub fields: Vec<Vec<(u32, f64)>>,
    /// The least integer that makes every field an integer one.
    pub denominator: i64,
    /// The one that the caller chose, if any.
    pub tree: Option<Bits>,
    /// For prescribed values.
    source: OnceLock<Source>,
    options: Options,
}

impl Loops {
    pub fn new(sections: &Sections, confining: Option<&Region>, options: &Options) -> Result<Self> {
        let options = &options.with_walls(&sections.complex)?;
        let open = Arc::new(Domain::new(&sections.complex, options)?);
        let rims = sections.rims_in(&open)?;
        let outside = confining.map(|confining| confinement::outside(&open, confining, &rims)).transpose()?;
        let mut domain = open.clone();
        if let Some(outside) = &outside {
            let prescribed = Some(Arc::new(outside.union(open.prescribed.as_ref().unwrap_or(outside))?));
            domain = Arc::new(Domain::new(&sections.complex, &Options { prescribed, ..options.clone() })?);
        }
        let tree = chosen_tree(&domain, &open, options)?;
        let keeps_raw_cuts = options.keeps_raw_cuts || tree.is_some();
        let options = Options { tree: TreeChoice::Automatic, keeps_raw_cuts, ..options.clone() };

        let cuts = Cuts::on(domain.clone(), &options)?;
        let pairing = Pairing::new(&cuts, &rims)?;
        diagnosis::check_independent(&pairing, &cuts, &open, &rims)?;
        diagnosis::check_enough(&pairing, &cuts, &open, rims.len())?;
        let inverse = pairing.inverse()?;
        let combined = inverse.iter().map(|(factors, _)| chain::combine(factors, |cut| &cuts.cochains[cut]));
        let mut numerators = cuts.with_basis(memory::try_collect(combined)?, Vec::new())?;
        if inverse.iter().any(|(factors, _)| factors.len() > 1) {
            numerators.shrink_each()?;
        }

        let forest = tree.as_ref().map(|tree| Forest::new(&domain, tree)).transpose()?;
        let (mut fields, mut denominator) = (memory::with_capacity(rims.len())?, 1);
        for (done, (mut numerator, &(_, mut own))) in numerators.cochains.into_iter().zip(&inverse).enumerate() {
            options.monitor.report(c"loop fields", done, rims.len())?;
            if let Some(forest) = &forest {
                (numerator, own) = (twice_gauged(&domain, forest, &numerator)?, chain::multiply_add(0, 2, own)?);
            }
            let least = own / numerator.iter().fold(own, |divisor, term| num_integer::gcd(divisor, term.1));
            denominator = chain::multiply_add(0, denominator / num_integer::gcd(denominator, least), least)?;
            let outer = domain.edges.outer_cochain(&numerator)?;
            check_exact(&outer, 1)?;
            fields.push(memory::collect(outer.into_iter().map(|(edge, value)| (edge, value as f64 / own as f64)))?);
        }
        Ok(Self { domain, open, outside, rims, fields, denominator, tree, source: OnceLock::new(), options })
    }

    /// Sections by the caller's edges.
    pub fn matrix(&self) -> Result<Matrix> {
        let complex = &self.domain.complex;
        let mut rows = RowBuilder::new(complex.count(Dimension::Edge));
        self.fields.iter().try_for_each(|field| rows.push_row(field.iter().copied()))?;
        Ok(complex.scale(Dimension::Edge).of_fields(Matrix::new(complex.index_base, rows.finish()?)))
    }
}

/// A tree that the caller gives is one of `open`, and confinement may take some of its edges.
fn chosen_tree(domain: &Domain, open: &Domain, options: &Options) -> Result<Option<Bits>> {
    match options.tree {
        TreeChoice::Automatic => Ok(None),
        TreeChoice::Given(_) => {
            let given = tree::chosen(open, options)?;
            let kept = given.iter().filter_map(|edge| domain.edges.inner(open.edges.origin(edge)));
            join::in_order(domain, kept.map(|edge| edge.index())).map(Some)
        }
        _ => tree::chosen(domain, options).map(Some),
    }
}

/// Fails unless doubles hold every sum of `n_terms` of a field's values.
fn check_exact(field: &Chain, n_terms: usize) -> Result<()> {
    if field.iter().any(|term| term.1.abs() > MAX_EXACT / n_terms as i64) {
        return Err(Error::overflow());
    }
    Ok(())
}

/// Twice the field of the same class that is zero on the forest: antiperiodicity can give that field halves.
fn twice_gauged(domain: &Domain, forest: &Forest, cut: &Chain) -> Result<Chain> {
    check_exact(cut, 16 * (cut.len() + 1))?;
    let mut field = memory::filled(domain.n_edges(), 0.0)?;
    cut.iter().for_each(|&(edge, value)| field[edge as usize] = 2.0 * value as f64);
    forest.gauge(domain, &mut field, &mut memory::filled(domain.ground() + 1, 0.0)?);
    memory::collect((0..).zip(field).filter(|term| term.1 != 0.0).map(|(edge, value)| (edge, value as i64)))
}
