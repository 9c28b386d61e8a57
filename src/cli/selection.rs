//! Regions from the names and numbers of groups.

use super::arguments::Regions;
use super::failure::{Failure, Result};
use super::mesh::{Group, GROUP_KINDS};
use super::model::Model;
use super::periodic;
use crate::complex::region::Region;
use crate::complex::Dimension;
use crate::options::Pairing;

/// Gmsh numbers the groups of each dimension separately, so a word may fit several.
#[derive(Clone, Copy, PartialEq)]
enum Ambiguity {
    TakeHighest,
    Refuse,
}

fn describe<'a>(groups: impl ExactSizeIterator<Item = &'a Group>) -> String {
    const MOST: usize = 12;
    let more = if groups.len() > MOST { ", and more that `cotree info` lists" } else { "" };
    groups.take(MOST).map(Group::to_string).collect::<Vec<_>>().join(", ") + more
}

/// The groups that a word fits, by name before number, in ascending dimension.
fn candidates<'a>(groups: &'a [Group], word: &str) -> Vec<&'a Group> {
    let qualified =
        word.split_once(':').and_then(|(kind, rest)| Some((GROUP_KINDS.iter().position(|&item| item == kind)?, rest)));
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

/// A list is split at its commas, unless it is a group's name as it stands.
fn words<'a>(groups: &'a [Group], lists: &'a [String]) -> impl Iterator<Item = &'a str> {
    lists.iter().flat_map(|list| match candidates(groups, list).is_empty() {
        true => list.split(',').map(str::trim).collect(),
        false => vec![list.as_str()],
    })
}

/// The groups of one dimension that a word names.
fn named<'a>(groups: &'a [Group], word: &str, ambiguity: Ambiguity) -> Result<Vec<&'a Group>> {
    let found = candidates(groups, word);
    let complaint = match found[..] {
        [] if groups.is_empty() => format!("there is no group {word:?}: the input has no groups"),
        [] => format!("there is no group {word:?}; there are {}", describe(groups.iter())),
        [lowest, .., highest] if lowest.dimension != highest.dimension && ambiguity == Ambiguity::Refuse => {
            let (fits, kind) = (describe(found.into_iter()), GROUP_KINDS[lowest.dimension]);
            format!("{word:?} fits {fits}: say which, as in {kind}:{word}")
        }
        [.., highest] => return Ok(found.into_iter().filter(|group| group.dimension == highest.dimension).collect()),
    };
    Err(Failure::new(complaint))
}

/// The union of what `lists` name. `boundary` and `walls` mean those of `within`, unless a group has the name.
fn region(
    model: &Model,
    lists: &[String],
    ambiguity: Ambiguity,
    within: &Region,
    pairings: &[Pairing],
) -> Result<Region> {
    let (groups, mut chosen, mut outer) = (model.groups(), Vec::new(), Vec::new());
    for word in words(groups, lists) {
        match word {
            "boundary" | "walls" if candidates(groups, word).is_empty() => {
                outer.push(periodic::split_boundary(within, if word == "walls" { pairings } else { &[] })?.1);
            }
            _ => chosen.extend(named(groups, word, ambiguity)?),
        }
    }
    Ok(outer.iter().try_fold(model.region(&chosen)?, |all, part| all.union(part))?)
}

/// The groups of `A+B`; none for a word without a plus, or that is a group's name as it stands.
fn joined<'a>(groups: &'a [Group], word: &str, ambiguity: Ambiguity) -> Result<Option<Vec<&'a Group>>> {
    let is_sum = word.contains('+') && candidates(groups, word).is_empty();
    let parts = word.split('+').map(|part| named(groups, part.trim(), ambiguity));
    is_sum.then(|| Ok(parts.collect::<Result<Vec<_>>>()?.concat())).transpose()
}

/// The groups of each conductor that `lists` name, in their order. Each reaches into the domain.
pub fn conductors<'a>(model: &'a Model, lists: &[String], domain: &Region) -> Result<Vec<Vec<&'a Group>>> {
    let mut chosen = Vec::new();
    for word in words(model.groups(), lists) {
        let of_word = match joined(model.groups(), word, Ambiguity::TakeHighest)? {
            Some(groups) => vec![groups],
            None => named(model.groups(), word, Ambiguity::TakeHighest)?.into_iter().map(|group| vec![group]).collect(),
        };
        let region = model.region(&of_word.concat())?;
        if region.intersection(domain)?.dimension() != region.dimension() {
            return Err(Failure::new(format!("{word:?} is outside the domain, which must hold the conductors too")));
        }
        chosen.extend(of_word);
    }
    Ok(chosen)
}

/// The groups among what `lists` name, in their order.
pub fn groups<'a>(model: &'a Model, lists: &[String]) -> Vec<&'a Group> {
    words(model.groups(), lists)
        .flat_map(|word| named(model.groups(), word, Ambiguity::TakeHighest))
        .flatten()
        .collect()
}

/// A region for each group, or `A+B`, in the list.
pub fn terminals(model: &Model, list: &String) -> Result<Vec<Region>> {
    let groups = model.groups();
    let terminal =
        |word| joined(groups, word, Ambiguity::Refuse)?.map_or_else(|| named(groups, word, Ambiguity::Refuse), Ok);
    words(groups, std::slice::from_ref(list)).map(|word| model.region(&terminal(word)?)).collect()
}

/// The domain K and the fixed subcomplex S within it.
pub fn select(model: &Model, arguments: &Regions, pairings: &[Pairing]) -> Result<(Region, Region)> {
    let mut domain = Region::whole(&model.complex)?;
    if !arguments.domain.is_empty() {
        domain = region(model, &arguments.domain, Ambiguity::TakeHighest, &domain, pairings)?;
    }
    if !arguments.exclude.is_empty() {
        domain = domain.difference(&region(model, &arguments.exclude, Ambiguity::TakeHighest, &domain, pairings)?)?;
    }
    if domain.members(Dimension::Edge).count() == 0 {
        return Err(Failure::new("the domain is empty: it has no edges"));
    }
    let fixed = region(model, &arguments.fixed, Ambiguity::Refuse, &domain, pairings)?.intersection(&domain)?;
    if !arguments.fixed.is_empty() && fixed.dimension().is_none() {
        return Err(Failure::new("what --fixed names is empty within the domain"));
    }
    Ok((domain, fixed))
}
