//! A sparse basis of the kernel: the gradient of each free node but the roots, and then small cuts. A floating
//! conductor, or a wall after the first, is among those: its cut is the gradient of a potential that is 1 on it.

use std::sync::Arc;

use crate::algebra::scalar;
use crate::algebra::sparse::{self, Sparse};
use crate::base::error::{Result, Status};
use crate::base::memory::{self, Grow};
use crate::containers::signed::Signed;
use crate::cuts::any::AnyCuts;
use crate::elimination::real::combinations::Combinations;
use crate::gauge::Gauge;
use crate::options::{Options, TreeChoice};
use crate::ranks::links::Links;
use crate::ranks::numbers::{Numbers, Runs};
use crate::ranks::{mail, Ranks};

pub struct Kernel {
    /// The slots by this rank's fields. It is divided by `unit`, since a projection's accuracy is told from its moments.
    pub rows: Sparse<f64>,
    pub unit: f64,
    /// Of the fields. The last rank owns the cuts.
    pub numbers: Numbers,
    pub links: Arc<Links>,
    /// How many of this rank's fields are gradients.
    pub n_gradients: usize,
    /// The field of each node of the air, if it has one.
    pub of_nodes: Vec<Signed>,
}

impl Gauge {
    pub fn kernel(&self) -> Result<Kernel> {
        let (air, complex) = (&self.air, &self.air.complex);
        let (ranks, roots) =
            (complex.ranks().cloned().unwrap_or_else(Ranks::alone), self.split.roots(air, &self.options)?);
        let mut used = air.gradient.used_columns()?;
        air.interfaces.iter().try_for_each(|interfaces| interfaces.nodes.unite(&mut used))?;
        let led = used.iter().filter(|&node| {
            !roots.contains(node) && air.interfaces.as_ref().is_none_or(|interfaces| interfaces.nodes.leads(node))
        });
        let n_cuts = self.split.cuts.count();
        let runs = Runs::new(&ranks, led.clone().count() + if ranks.rank + 1 == ranks.count { n_cuts } else { 0 })?;
        let (mut of_nodes, first_cut) = (memory::filled(air.n_nodes(), Signed::NONE)?, (runs.total() - n_cuts) as u32);
        led.zip(runs.owned()).for_each(|(node, number)| of_nodes[node] = Signed::positive(number));
        if let Some(interfaces) = &air.interfaces {
            for message in
                interfaces.nodes.tell(|node| of_nodes[node].some().map(|item| [item.index() as i64]))?.messages()
            {
                of_nodes[message.entity().index()] =
                    Signed::new(message.words[0] as usize, message.entity().is_negative());
            }
        }
        let small = Options {
            tree: TreeChoice::Automatic,
            keeps_raw_cuts: false,
            route: Default::default(),
            ..self.options.clone()
        };
        let cuts = match (n_cuts > 0).then(|| AnyCuts::on(air.clone(), &small)?.into_terms()).transpose() {
            // The gauge's own cuts have fitted under the limit.
            Err(error) if error.status == Status::Limit && air.interfaces.is_none() => self.split.cuts.listed()?,
            outcome => outcome?.unwrap_or_default(),
        };
        let entries =
            (first_cut..).zip(&cuts).flat_map(|(cut, terms)| terms.iter().map(move |term| (term.0, cut, term.1)));
        let crossings = Combinations::of_entries(air.n_edges(), memory::collect(entries)?)?;

        let unit = complex.largest(scalar::largest(self.air_slots.iter().map(|&slot| self.scale(slot as usize))))?;
        let terms = |slot: usize| {
            let (edge, scale, of_nodes, crossings) =
                (self.air_edge_of(slot), self.scale(slot) / unit, &of_nodes, &crossings);
            let ends = edge.into_iter().flat_map(|edge| air.gradient.real_terms(edge));
            let gradients = ends.filter_map(move |(node, value)| {
                of_nodes[node].some().map(|item| (item.index() as u32, value * item.factor()))
            });
            gradients
                .chain(edge.into_iter().flat_map(move |edge| crossings.at(edge)).copied())
                .map(move |term| (term.0, term.1 * scale))
        };
        let mut remote = Combinations::zero(self.n_slots())?;
        let mut fields = memory::collect(of_nodes.iter().filter_map(|of_node| Some(of_node.some()?.index() as u32)))?;
        fields.try_extend((first_cut..).zip(&cuts).filter(|cut| !cut.1.is_empty()).map(|cut| cut.0))?;
        if let Some(links) = self.links.as_ref().filter(|_| self.runs().is_some()) {
            let inbox = links.tell(|slot| self.owns(slot).then(|| mail::of_reals(terms(slot))))?;
            for message in inbox.messages().filter(|at| self.edge_of(at.entity().index()).is_none()) {
                remote.set(message.entity().index(), message.reals())?;
                fields.try_extend(message.reals().map(|term| term.0))?;
            }
        }
        let numbers = Numbers::new(&runs, fields)?;
        let rows = sparse::from_sums((self.n_slots(), numbers.count()), |slot, sum| {
            terms(slot)
                .chain(remote.at(slot).iter().copied())
                .for_each(|(field, value)| sum.add(numbers.position(field), value));
            self.options.monitor.tick(c"projection", slot, self.n_slots())
        })?;
        for field in of_nodes.iter_mut().filter(|of_node| **of_node != Signed::NONE) {
            *field = Signed::new(numbers.position(field.index() as u32), field.is_negative());
        }
        let n_gradients = numbers.global.partition_point(|&field| field < first_cut);
        Ok(Kernel { rows, unit, links: Arc::new(numbers.links()?), numbers, n_gradients, of_nodes })
    }
}
