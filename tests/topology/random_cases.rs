//! Seeded random cases. `COTREE_CASES=FIRST..END` chooses the seeds.

use std::collections::BTreeMap;
use std::{env, panic};

use fastrand::Rng;

use crate::case;
use crate::verify::verify;

fn run(seed: u64) -> Vec<(&'static str, bool)> {
    let random = &mut Rng::with_seed(seed);
    verify(case::draw(random), random)
}

/// Seeds that once failed.
#[test]
fn past_failures_stay_fixed() {
    run(1389); // Periodic twins that are both in S counted as a closed volume.
}

#[test]
fn agree_with_the_oracle() {
    for_each_seed("0..2000", run);
}

/// `run` returns what a case had of the traits that make one hard.
pub fn for_each_seed(by_default: &str, run: fn(u64) -> Vec<(&'static str, bool)>) {
    let seeds = env::var("COTREE_CASES").unwrap_or(by_default.into());
    let (first, end) = seeds.split_once("..").expect("COTREE_CASES is FIRST..END");
    let seeds = first.parse().unwrap()..end.parse().unwrap();
    let (mut counts, mut failures) = (BTreeMap::new(), Vec::new());
    for seed in seeds.clone() {
        match panic::catch_unwind(|| run(seed)) {
            Ok(traits) => {
                traits.into_iter().for_each(|(name, holds)| *counts.entry(name).or_insert(0) += u64::from(holds))
            }
            Err(_) => failures.push(seed),
        }
        assert!(failures.len() < 10, "these seeds fail, and perhaps more: {failures:?}");
    }
    assert!(failures.is_empty(), "these seeds fail: {failures:?}");
    println!("seeds {seeds:?} agree; cases with {counts:?}");
    let n_cases = seeds.end - seeds.start;
    assert!(n_cases < 300 || counts.values().all(|&count| count > n_cases / 100), "the cases have become too easy");
}
