//! The unknowns of all ranks.

use super::gauge_of;
use crate::ffi::boundary::guard::guard;
use crate::ffi::boundary::{arrays, handle};
use crate::ffi::{cotree_gauge, cotree_list, cotree_status};

/// For each cotree edge, its number among the unknowns of all ranks, and +1 or -1 as its value is that unknown's or
/// the opposite. Copies and periodic twins share a number. Each rank owns COTREE_GAUGE_OWNED_SIZE consecutive
/// numbers, after those of the ranks before it. On an ordinary complex the numbers count up, and the signs are +1.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_global_unknowns(
    gauge: *const cotree_gauge,
    numbers: *mut *mut cotree_list,
    signs: *mut *mut cotree_list,
) -> cotree_status {
    guard(|| {
        let (gauge, places) = (gauge_of(gauge)?, [arrays::place(numbers, "numbers")?, arrays::place(signs, "signs")?]);
        gauge.check_knows_further()?;
        let unknowns = gauge
            .own_cotree()
            .map(|slot| gauge.numbering.as_ref().map_or((slot as i64, false), |all| all.unknowns[slot]));
        let lists = [
            cotree_list::of(unknowns.clone().map(|unknown| unknown.0 + i64::from(gauge.index_base())))?,
            cotree_list::of(unknowns.map(|unknown| if unknown.1 { -1 } else { 1 }))?,
        ];
        for (place, list) in places.into_iter().zip(lists) {
            place.write(handle::give(list));
        }
        Ok(())
    })
}
