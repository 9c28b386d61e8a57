//! Gauges, and the systems that they reduce.

use super::*;

subroutines! {
    gauge_new(complex: Complex, options: Options, out: Gauge) {
        out.make(|out| cotree_gauge_new(complex.get(), options.get(), out))
    }
    gauge_cotree(gauge: Gauge, out: List) { out.make(|out| cotree_gauge_cotree(gauge.get(), out)) }
    gauge_elimination_order(gauge: Gauge, out: List) {
        out.make(|out| cotree_gauge_elimination_order(gauge.get(), out))
    }
    gauge_tree(gauge: Gauge, out: List) { out.make(|out| cotree_gauge_tree(gauge.get(), out)) }
    gauge_matrix(gauge: Gauge, which: In<Integer>, out: Matrix) {
        let which = which.narrow()?;
        out.make(|out| cotree_gauge_matrix(gauge.get(), which, out))
    }
    gauge_statistic(gauge: Gauge, which: In<Integer>, value: Out<Integer>) {
        let which = which.narrow()?;
        numbers([value], |[value]| cotree_gauge_statistic(gauge.get(), which, value))?
    }
    gauge_free(gauge: Gauge) { gauge.free(cotree_gauge_free) }

    reduction_new(gauge: Gauge, variant: In<Integer>, dimension: In<Integer>, matrix: Matrix, out: Reduction) {
        let (variant, dimension) = (variant.narrow()?, dimension.narrow()?);
        out.make(|out| cotree_reduction_new(gauge.get(), variant, dimension, matrix.get(), out))
    }
    reduction_assemble(reduction: Reduction, storage: In<Integer>, out: Matrix) {
        let storage = storage.narrow()?;
        out.make(|out| cotree_reduction_assemble(reduction.get(), storage, out))
    }
    reduction_refresh(
        reduction: Reduction, values: *const f64, n_values: In<Integer>, reduced: *mut f64, n_reduced: In<Integer>
    ) {
        cotree_reduction_refresh(reduction.get(), values, n_values.wide(), reduced, n_reduced.wide())
    }
    reduction_refresh_complex(
        reduction: Reduction, values: *const f64, n_values: In<Integer>, reduced: *mut f64, n_reduced: In<Integer>
    ) {
        cotree_reduction_refresh_complex(reduction.get(), values, n_values.wide(), reduced, n_reduced.wide())
    }
    reduction_free(reduction: Reduction) { reduction.free(cotree_reduction_free) }
}

block_maps! {
    gauge_repair_rhs(Gauge) = cotree_gauge_repair_rhs;
    gauge_repair_rhs_complex(Gauge) = cotree_gauge_repair_rhs_complex;
    gauge_to_coulomb(Gauge) = cotree_gauge_to_coulomb;
    gauge_to_coulomb_complex(Gauge) = cotree_gauge_to_coulomb_complex;
    reduction_restrict(Reduction) = cotree_reduction_restrict;
    reduction_restrict_complex(Reduction) = cotree_reduction_restrict_complex;
    reduction_expand(Reduction) = cotree_reduction_expand;
    reduction_expand_complex(Reduction) = cotree_reduction_expand_complex;
}
