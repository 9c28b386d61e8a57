//! Regions from the names and numbers of groups.

use super::arguments::Regions;
use super::failure::{Failure, Result};
use super::mesh::{Group, GROUP_KINDS};
use super::model::Model;
use crate::complex::region::Region;
use crate::complex::Dimension;

/// Gmsh numbers the groups of each dimension separately, so a word may fit several.
#[derive(Clone, Copy, PartialEq)]
enum Ambiguity {
    TakeHighest,
    Refuse,
}

fn describe<'a>(groups: impl ExactSizeIterator<Item = &'a Group>) -> String {
    const MOST: usize = 12;
    let more = if groups.len() > MOST { ", and more that `cotree info` lists" } else { "" };
    let one = |group: &Group| {
        let name = group.name.as_ref().map_or(String::new(), |name| format!(" {name:?}"));
        format!("{} {}{name}", GROUP_KINDS[group.dimension], group.number)
    };
    groups.take(MOST).map(one).collect::<Vec<_>>().join(", ") + more
}

/// The groups that a word fits, by name before number, in ascending dimension.
fn candidates<'a>(groups: &'a [Group], word: &str) -> Vec<&'a Group> {
    let qualified =
        word.split_once(':').and_then(|(kind, rest)| Some((GROUP_KINDS.iter().position(|&own| own == kind)?, rest)));
    let (pool, word) = (
        groups.iter().filter(|group| qualified.is_none_or(|(dimension, _)| group.dimension == dimension)),
        qualified.map_or(word, |parts| parts.1),
    );
    let named: Vec<_> = pool.clone().filter(|group| group.name.as_deref() == Some(word)).collect();
    if named.is_empty() {
        return pool.filter(|group| word.parse() == Ok(group.number)).collect();
    }
    named
}

/// The union of what `lists` name. `boundary` means that of `within`, unless a group has the name.
fn region(model: &Model, lists: &[String], ambiguity: Ambiguity, within: &Region) -> Result<Region> {
    let groups = model.groups();
    let words = lists.iter().flat_map(|list| match candidates(groups, list).is_empty() {
        true => list.split(',').map(str::trim).collect(),
        false => vec![list.as_str()],
    });
    let mut chosen = Vec::new();
    let mut boundary = None;
    for word in words {
        let mut found = candidates(groups, word);
        match found[..] {
            [] if word == "boundary" => {
                boundary = Some(
                    within
                        .known_boundary()?
                        .ok_or_else(|| Failure::new("the boundary of a volume cannot be told without D"))?,
                )
            }
            [] if groups.is_empty() => {
                return Err(Failure::new(format!("there is no group {word:?}: the input has no groups")))
            }
            [] => {
                return Err(Failure::new(format!("there is no group {word:?}; there are {}", describe(groups.iter()))))
            }
            [lowest, .., highest] if lowest.dimension != highest.dimension && ambiguity == Ambiguity::Refuse => {
                let (fits, kind) = (describe(found.into_iter()), GROUP_KINDS[lowest.dimension]);
                return Err(Failure::new(format!("{word:?} fits {fits}: say which, as in {kind}:{word}")));
            }
            [.., highest] => found.retain(|group| group.dimension == highest.dimension),
        }
        chosen.extend(found);
    }
    let region = model.region(&chosen)?;
    Ok(match boundary {
        Some(boundary) => region.union(&boundary)?,
        None => region,
    })
}

/// The domain K and the fixed subcomplex S within it.
pub fn select(model: &Model, arguments: &Regions) -> Result<(Region, Region)> {
    let mut domain = Region::whole(&model.complex)?;
    if !arguments.domain.is_empty() {
        domain = region(model, &arguments.domain, Ambiguity::TakeHighest, &domain)?;
    }
    if !arguments.exclude.is_empty() {
        domain = domain.difference(&region(model, &arguments.exclude, Ambiguity::TakeHighest, &domain)?)?;
    }
    if domain.members(Dimension::Edge).count() == 0 {
        return Err(Failure::new("the domain is empty: it has no edges"));
    }
    let fixed = region(model, &arguments.fixed, Ambiguity::Refuse, &domain)?.intersection(&domain)?;
    if !arguments.fixed.is_empty() && fixed.dimension().is_none() {
        return Err(Failure::new("what --fixed names is empty within the domain"));
    }
    Ok((domain, fixed))
}
