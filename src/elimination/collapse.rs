//! Elementary collapses: a row with a free side, one that no other row has, goes together with that side.

use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::base::monitor::Monitor;
use crate::complex::incidence::Incidence;
use crate::containers::bits::Bits;

/// Collapses `rows` breadth-first from their boundary, but through no side in `held`. Returns the rows and the columns
/// that are left.
pub fn collapse(matrix: &Incidence, mut rows: Bits, held: &[usize], monitor: &Monitor) -> Result<(Bits, Bits)> {
    // For each column, the sizes of its entries summed, and its rows combined by exclusive or.
    let mut uses = memory::filled(matrix.n_columns(), (0u64, 0u32))?;
    held.iter().for_each(|&side| uses[side].0 = 2);
    for row in rows.iter() {
        for (side, value) in matrix.terms(row) {
            uses[side] = (uses[side].0 + value.unsigned_abs(), uses[side].1 ^ row as u32);
        }
    }
    let mut columns = Bits::full(matrix.n_columns())?;
    let mut free = memory::collect((0..uses.len() as u32).filter(|&side| uses[side as usize].0 == 1))?;
    let mut head = 0;
    while let Some(&side) = free.get(head) {
        monitor.tick(c"skeleton", head, uses.len())?;
        head += 1;
        let (1, row) = uses[side as usize] else { continue };
        columns.remove(side as usize);
        rows.remove(row as usize);
        for (side, value) in matrix.terms(row as usize) {
            uses[side] = (uses[side].0 - value.unsigned_abs(), uses[side].1 ^ row);
            if uses[side].0 == 1 {
                free.try_push(side as u32)?;
            }
        }
    }
    Ok((rows, columns))
}
