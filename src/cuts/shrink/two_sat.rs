//! Two-satisfiability, by Even, Itai and Shamir's method: try a value, follow what it implies, and on a contradiction
//! take the other. A choice that meets no contradiction never has to be undone.

use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::containers::bits::Bits;
use crate::containers::signed::Signed;

/// Changes `is_negative` until no pair of signs in `forbidden` holds at once, keeping each sign that is not forced.
/// Variables that pairs connect are all satisfied if they can be, whatever becomes of the others.
pub fn avoid(forbidden: &[[Signed; 2]], is_negative: &mut [bool]) -> Result<()> {
    let mut implications = memory::collect(forbidden.iter().flat_map(|&[one, other]| [(one, -other), (other, -one)]))?;
    implications.sort_unstable();
    let mut chosen = Bits::empty(2 * is_negative.len())?;
    for variable in forbidden.iter().flatten().map(|sign| sign.index()) {
        let preferred = Signed::new(variable, is_negative[variable]);
        if !choose(preferred, &implications, &mut chosen)? {
            choose(-preferred, &implications, &mut chosen)?;
        }
    }
    for sign in chosen.iter().map(|bit| Signed::from(bit as u32)) {
        is_negative[sign.index()] = sign.is_negative();
    }
    Ok(())
}

/// Adds a sign and all that it implies, or else nothing.
fn choose(first: Signed, implications: &[(Signed, Signed)], chosen: &mut Bits) -> Result<bool> {
    let bit = |sign: Signed| u32::from(sign) as usize;
    let (mut pending, mut added) = (memory::copied(&[first])?, Vec::new());
    while let Some(sign) = pending.pop() {
        if chosen.contains(bit(-sign)) {
            added.into_iter().for_each(|sign| chosen.remove(bit(sign)));
            return Ok(false);
        }
        if chosen.insert(bit(sign)) {
            added.try_extend([sign])?;
            let from_here = &implications[implications.partition_point(|pair| pair.0 < sign)..];
            pending.try_extend(from_here.iter().take_while(|pair| pair.0 == sign).map(|pair| pair.1))?;
        }
    }
    Ok(true)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_signs_wherever_trying_them_all_does() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut counts = [0; 2];
        for _ in 0..2000 {
            let mut is_negative: [bool; 6] = std::array::from_fn(|_| random.bool());
            let forbidden: Vec<_> =
                (0..random.usize(..16)).map(|_| [(); 2].map(|()| Signed::from(random.u32(..12)))).collect();
            let is_allowed = |signs: [bool; 6]| {
                !forbidden.iter().any(|pair| pair.iter().all(|sign| signs[sign.index()] == sign.is_negative()))
            };
            let (before, exists) =
                (is_negative, (0..64).any(|bits| is_allowed(std::array::from_fn(|k| bits >> k & 1 == 1))));
            avoid(&forbidden, &mut is_negative).unwrap();
            assert_eq!(is_allowed(is_negative), exists);
            assert!(!is_allowed(before) || is_negative == before);
            counts[usize::from(exists)] += 1;
        }
        assert!(counts.iter().all(|&count| count > 100));
    }
}
