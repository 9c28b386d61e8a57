//! The main jobs as Fortran 77 subroutines. Each has the arguments of its C call, and then the status.

use std::ffi::c_char;
use std::ptr;

use super::fortran77_arguments::{finish, numbers, subroutines, Held, In, Out};
use super::*;
use crate::base::error::Result;

type Complex = Held<cotree_complex>;
type Cuts = Held<cotree_cuts>;
type List = Held<cotree_list>;
type Matrix = Held<cotree_matrix>;
type Options = Held<cotree_options>;
type Region = Held<cotree_region>;
type Source = Held<cotree_source>;

/// Compilers pass the length of a string in ways of their own, so the caller gives it.
unsafe fn copy_last_error(message: *mut c_char, length: i64) -> Result<cotree_status> {
    let message = arrays::output(message.cast::<u8>(), arrays::count(length, "length")?, "message")?;
    let mut text = vec![0_u8; cotree_last_error(ptr::null_mut(), 0) as usize + 1];
    cotree_last_error(text.as_mut_ptr().cast(), text.len() as i64);
    text.pop();
    text.resize(message.len().min(text.len()), b' ');
    message.fill(b' ');
    message[..text.len()].copy_from_slice(&text);
    Ok(COTREE_OK)
}

subroutines! {
    version(version: Out<Integer>) {
        version.set(Integer::from(cotree_version()));
        COTREE_OK
    }
    last_error(message: *mut c_char, length: In<Integer>) { copy_last_error(message, length.wide())? }
    last_error_entity(kind: Out<Integer>, number: Out<Integer>) {
        numbers([kind, number], |[kind, number]| {
            kind.write(cotree_last_error_entity(number).into());
            COTREE_OK
        })?
    }

    list_new(items: *const Integer, n_items: In<Integer>, out: List) {
        out.make(|out| twin!(cotree_list_new, cotree_list_new_i64)(items, n_items.wide(), out))
    }
    list_length(list: List, length: Out<Integer>) {
        numbers([length], |[length]| cotree_list_length(list.get(), length))?
    }
    list_copy(list: List, items: *mut Integer, n_items: In<Integer>) {
        twin!(cotree_list_copy, cotree_list_copy_i64)(list.get(), items, n_items.wide())
    }
    list_free(list: List) { list.free(cotree_list_free) }

    matrix_shape(matrix: Matrix, rows: Out<Integer>, columns: Out<Integer>, entries: Out<Integer>) {
        numbers([rows, columns, entries], |[rows, columns, entries]| {
            cotree_matrix_shape(matrix.get(), rows, columns, entries)
        })?
    }
    matrix_copy_csr(matrix: Matrix, ptr: *mut Integer, idx: *mut Integer, val: *mut f64) {
        twin!(cotree_matrix_copy_csr, cotree_matrix_copy_csr_i64)(matrix.get(), ptr, idx, val)
    }
    matrix_free(matrix: Matrix) { matrix.free(cotree_matrix_free) }

    complex_from_csr(
        index_base: In<Integer>, n_nodes: In<Integer>, n_edges: In<Integer>, n_faces: In<Integer>, n_cells: In<Integer>,
        g_ptr: *const Integer, g_idx: *const Integer, g_val: *const Integer,
        c_ptr: *const Integer, c_idx: *const Integer, c_val: *const Integer,
        d_ptr: *const Integer, d_idx: *const Integer, d_val: *const Integer, out: Complex
    ) {
        let index_base = index_base.narrow()?;
        out.make(|out| twin!(cotree_complex_from_csr, cotree_complex_from_csr_i64)(
            index_base, n_nodes.get(), n_edges.get(), n_faces.get(), n_cells.get(),
            g_ptr, g_idx, g_val, c_ptr, c_idx, c_val, d_ptr, d_idx, d_val, out,
        ))
    }
    complex_from_elements(
        index_base: In<Integer>, n_nodes: In<Integer>, n_elements: In<Integer>,
        kinds: *const Integer, nodes: *const Integer, out: Complex
    ) {
        let (call, index_base) = (twin!(cotree_complex_from_elements, cotree_complex_from_elements_i64), index_base.narrow()?);
        out.make(|out| call(index_base, n_nodes.get(), n_elements.get(), kinds, nodes, out))
    }
    complex_count(complex: Complex, dimension: In<Integer>, count: Out<Integer>) {
        let dimension = dimension.narrow()?;
        numbers([count], |[count]| cotree_complex_count(complex.get(), dimension, count))?
    }
    complex_matrix(complex: Complex, which: In<Integer>, out: Matrix) {
        let which = which.narrow()?;
        out.make(|out| cotree_complex_matrix(complex.get(), which, out))
    }
    complex_entity_nodes(complex: Complex, dimension: In<Integer>, starts: List, nodes: List) {
        let dimension = dimension.narrow()?;
        starts.make_with(&nodes, |starts, nodes| cotree_complex_entity_nodes(complex.get(), dimension, starts, nodes))
    }
    complex_find(
        complex: Complex, dimension: In<Integer>, nodes_each: In<Integer>, nodes: List, entities: List, signs: List
    ) {
        let (dimension, nodes_each) = (dimension.narrow()?, nodes_each.narrow()?);
        entities.make_with(&signs, |entities, signs| {
            cotree_complex_find(complex.get(), dimension, nodes_each, nodes.get(), entities, signs)
        })
    }
    complex_free(complex: Complex) { complex.free(cotree_complex_free) }

    region_new(complex: Complex, dimension: In<Integer>, entities: *const Integer, n_entities: In<Integer>, out: Region) {
        let (call, dimension) = (twin!(cotree_region_new, cotree_region_new_i64), dimension.narrow()?);
        out.make(|out| call(complex.get(), dimension, entities, n_entities.wide(), out))
    }
    region_whole(complex: Complex, out: Region) { out.make(|out| cotree_region_whole(complex.get(), out)) }
    region_boundary(region: Region, out: Region) { out.make(|out| cotree_region_boundary(region.get(), out)) }
    region_complement(region: Region, out: Region) { out.make(|out| cotree_region_complement(region.get(), out)) }
    region_intersection(first: Region, second: Region, out: Region) {
        out.make(|out| cotree_region_intersection(first.get(), second.get(), out))
    }
    region_union(first: Region, second: Region, out: Region) {
        out.make(|out| cotree_region_union(first.get(), second.get(), out))
    }
    region_difference(first: Region, second: Region, out: Region) {
        out.make(|out| cotree_region_difference(first.get(), second.get(), out))
    }
    region_component_count(region: Region, count: Out<Integer>) {
        numbers([count], |[count]| cotree_region_component_count(region.get(), count))?
    }
    region_component(region: Region, component: In<Integer>, out: Region) {
        out.make(|out| cotree_region_component(region.get(), component.wide(), out))
    }
    region_count(region: Region, dimension: In<Integer>, count: Out<Integer>) {
        let dimension = dimension.narrow()?;
        numbers([count], |[count]| cotree_region_count(region.get(), dimension, count))?
    }
    region_entities(region: Region, dimension: In<Integer>, out: List) {
        let dimension = dimension.narrow()?;
        out.make(|out| cotree_region_entities(region.get(), dimension, out))
    }
    region_free(region: Region) { region.free(cotree_region_free) }

    options_new(out: Options) { out.make(|out| cotree_options_new(out)) }
    options_set_domain(options: Options, region: Region) { cotree_options_set_domain(options.get(), region.get()) }
    options_set_prescribed(options: Options, region: Region) {
        cotree_options_set_prescribed(options.get(), region.get())
    }
    options_add_periodic_nodes(options: Options, first: List, second: List, sign: In<Integer>) {
        cotree_options_add_periodic_nodes(options.get(), first.get(), second.get(), sign.narrow()?)
    }
    options_set_tree(options: Options, strategy: In<Integer>) {
        cotree_options_set_tree(options.get(), strategy.narrow()?)
    }
    options_set_tree_edges(options: Options, edges: List) { cotree_options_set_tree_edges(options.get(), edges.get()) }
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

    source_new(complex: Complex, options: Options, out: Source) {
        out.make(|out| cotree_source_new(complex.get(), options.get(), out))
    }
    source_solve(
        source: Source, n_rhs: In<Integer>,
        current: *const f64, ld_current: In<Integer>, field: *mut f64, ld_field: In<Integer>
    ) {
        cotree_source_solve(source.get(), n_rhs.wide(), current, ld_current.wide(), field, ld_field.wide())
    }
    source_solve_complex(
        source: Source, n_rhs: In<Integer>,
        current: *const f64, ld_current: In<Integer>, field: *mut f64, ld_field: In<Integer>
    ) {
        cotree_source_solve_complex(source.get(), n_rhs.wide(), current, ld_current.wide(), field, ld_field.wide())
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
