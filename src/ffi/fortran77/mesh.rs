//! Complexes and regions.

use super::*;

subroutines! {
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
    complex_from_matrices(g: Matrix, c: Matrix, d: Matrix, out: Complex) {
        out.make(|out| cotree_complex_from_matrices(g.get(), c.get(), d.get(), out))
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
}
