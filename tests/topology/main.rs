//! The C interface against an exact oracle that shares no code with it.

mod case;
mod checks;
mod disguised;
mod fuzzed;
mod gauge;
mod generators;
mod hard_cases;
mod library;
mod limits;
mod mesh;
mod pair;
mod paper_claims;
mod random_cases;
mod ranks;
mod smith;
mod sparse;
mod verify;
