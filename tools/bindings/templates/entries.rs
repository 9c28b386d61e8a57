//! Generated from cotree.h by tools/bindings; `make generate` rewrites it.

use super::*;

subroutines! {
$subroutines
}
