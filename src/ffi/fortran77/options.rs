//! Options.

use super::*;

subroutines! {
    options_new(out: Options) { out.make(|out| cotree_options_new(out)) }
    options_set_domain(options: Options, region: Region) { cotree_options_set_domain(options.get(), region.get()) }
    options_set_prescribed(options: Options, region: Region) {
        cotree_options_set_prescribed(options.get(), region.get())
    }
    options_add_periodic_nodes(options: Options, first: List, second: List, sign: In<Integer>) {
        cotree_options_add_periodic_nodes(options.get(), first.get(), second.get(), sign.narrow()?)
    }
    options_set_conducting(options: Options, region: Region) {
        cotree_options_set_conducting(options.get(), region.get())
    }
    options_set_system(options: Options, n_unknowns: In<Integer>, edges: List, fixed: List) {
        cotree_options_set_system(options.get(), n_unknowns.wide(), edges.get(), fixed.get())
    }
    options_set_tree(options: Options, strategy: In<Integer>) {
        cotree_options_set_tree(options.get(), strategy.narrow()?)
    }
    options_set_tree_edges(options: Options, edges: List) { cotree_options_set_tree_edges(options.get(), edges.get()) }
    options_set_elimination_order(options: Options, edges: List) {
        cotree_options_set_elimination_order(options.get(), edges.get())
    }
    options_set_seed(options: Options, seed: In<Integer>) { cotree_options_set_seed(options.get(), seed.wide()) }
    options_set_tolerance(options: Options, tolerance: In<f64>) {
        cotree_options_set_tolerance(options.get(), tolerance.get())
    }
    options_set_method(options: Options, method: In<Integer>) {
        cotree_options_set_method(options.get(), method.narrow()?)
    }
    options_set_threads(options: Options, threads: In<Integer>) {
        cotree_options_set_threads(options.get(), threads.narrow()?)
    }
    options_free(options: Options) { options.free(cotree_options_free) }
}
