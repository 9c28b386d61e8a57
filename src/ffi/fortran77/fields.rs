//! Source fields and cuts.

use super::*;

subroutines! {
    source_new(complex: Complex, options: Options, out: Source) {
        out.make(|out| cotree_source_new(complex.get(), options.get(), out))
    }
    source_solve_prescribed(
        source: Source, n_rhs: In<Integer>, current: *const f64, ld_current: In<Integer>,
        values: *const f64, ld_values: In<Integer>, field: *mut f64, ld_field: In<Integer>
    ) {
        cotree_source_solve_prescribed(
            source.get(), n_rhs.wide(), current, ld_current.wide(), values, ld_values.wide(), field, ld_field.wide(),
        )
    }
    source_solve_prescribed_complex(
        source: Source, n_rhs: In<Integer>, current: *const f64, ld_current: In<Integer>,
        values: *const f64, ld_values: In<Integer>, field: *mut f64, ld_field: In<Integer>
    ) {
        cotree_source_solve_prescribed_complex(
            source.get(), n_rhs.wide(), current, ld_current.wide(), values, ld_values.wide(), field, ld_field.wide(),
        )
    }
    source_tree(source: Source, out: List) { out.make(|out| cotree_source_tree(source.get(), out)) }
    source_statistic(source: Source, which: In<Integer>, value: Out<Integer>) {
        let which = which.narrow()?;
        numbers([value], |[value]| cotree_source_statistic(source.get(), which, value))?
    }
    source_free(source: Source) { source.free(cotree_source_free) }

    cuts_new(complex: Complex, options: Options, out: Cuts) {
        out.make(|out| cotree_cuts_new(complex.get(), options.get(), out))
    }
    cuts_minimize(cuts: Cuts) { cotree_cuts_minimize(cuts.get()) }
    cuts_matrix(cuts: Cuts, out: Matrix) { out.make(|out| cotree_cuts_matrix(cuts.get(), out)) }
    cuts_cycles(cuts: Cuts, out: Matrix) { out.make(|out| cotree_cuts_cycles(cuts.get(), out)) }
    cuts_statistic(cuts: Cuts, which: In<Integer>, value: Out<Integer>) {
        let which = which.narrow()?;
        numbers([value], |[value]| cotree_cuts_statistic(cuts.get(), which, value))?
    }
    cuts_free(cuts: Cuts) { cuts.free(cotree_cuts_free) }
}

block_maps! {
    source_solve(Source) = cotree_source_solve;
    source_solve_complex(Source) = cotree_source_solve_complex;
}
