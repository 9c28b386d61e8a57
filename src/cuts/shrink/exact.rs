//! The least cut of each class.

use super::cover::{lift, Cover};
use super::weights::integer_weights;
use super::{for_each_cut, with_team, Level};
use crate::base::error::{fail, Entity, EntityKind, Result};
use crate::base::memory;
use crate::containers::chain::Chain;
use crate::cuts::Cuts;

impl Cuts {
    /// `weights`, if given, has one for each of the caller's edges.
    pub fn minimize(&mut self, weights: Option<&[f64]>) -> Result<()> {
        let (domain, options) = (&*self.domain, &self.options);
        let weights = integer_weights(domain, weights)?;
        options.monitor.report(c"minimum cut", 0, 1)?;
        let minimize = |level: &Level, cuts: &mut [Chain]| {
            with_team(level, cuts.len(), options, |team| {
                for_each_cut((level, team), cuts, options, |band, cut| band.least_of_all(cut).map(|least| *cut = least))
            })
        };
        if !domain.has_twisted_edges {
            let mut cuts = memory::try_collect(self.cochains.iter().map(|cut| memory::copied(cut)))?;
            minimize(&Level::of_domain(domain, weights)?, &mut cuts)?;
            self.cochains = cuts;
            return Ok(());
        }
        let cover = Cover::new(domain, &self.tree, &weights)?;
        let mut lifted = memory::try_collect(self.cochains.iter().map(|cut| lift(cut)))?;
        minimize(&cover.level, &mut lifted)?;
        self.cochains = memory::try_collect(lifted.iter().enumerate().map(|(position, least)| {
            options.monitor.report(c"minimum cut", position, lifted.len())?;
            let mut rounded = cover.round(least)?;
            if cover.norm(&self.cochains[position]) < cover.norm(&rounded) {
                rounded = memory::copied(&self.cochains[position])?;
            }
            if cover.norm(&rounded) > cover.level.norm(least) + 1 {
                let item = Entity::new(EntityKind::Item, position, domain.complex.index_base);
                fail!(Unsupported at item, "across the antiperiodic boundary, the least real field in the class of cut {} ({item}) has half-integer values, and no integer one could be proved least", item.index);
            }
            Ok(rounded)
        }))?;
        Ok(())
    }
}
