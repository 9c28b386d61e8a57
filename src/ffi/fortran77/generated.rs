//! Generated from cotree.h by tools/bindings; `make generate` rewrites it.

use super::*;

subroutines! {
    find_source_field(mesh: Held<cotree_complex>, excluded: *const Integer, n_excluded: In<Integer>, wall: *const
            Integer, wall_values: *const f64, current: *const f64, field: *mut f64) {
        twin!(cotree_find_source_field, cotree_find_source_field_i64)(mesh.get(), or_null(excluded, n_excluded.wide()),
                n_excluded.wide(), wall, wall_values, current, field)
    }
    find_source_field_complex(mesh: Held<cotree_complex>, excluded: *const Integer, n_excluded: In<Integer>, wall:
            *const Integer, wall_values: *const f64, current: *const f64, field: *mut f64) {
        twin!(cotree_find_source_field_complex, cotree_find_source_field_complex_i64)(mesh.get(), or_null(excluded,
                n_excluded.wide()), n_excluded.wide(), wall, wall_values, current, field)
    }
    find_cuts(mesh: Held<cotree_complex>, excluded: *const Integer, n_excluded: In<Integer>, wall: *const Integer,
            coordinates: *const f64, n_coordinates: In<Integer>, ptr: *mut Integer, n_ptr: In<Integer>, idx: *mut
            Integer, n_idx: In<Integer>, val: *mut f64, n_val: In<Integer>, n_cuts: Out<Integer>, n_entries:
            Out<Integer>) {
        numbers([n_cuts, n_entries], |[n_cuts, n_entries]| twin!(cotree_find_cuts, cotree_find_cuts_i64)(mesh.get(),
                or_null(excluded, n_excluded.wide()), n_excluded.wide(), wall, or_null(coordinates,
                n_coordinates.wide()), n_coordinates.wide(), ptr, n_ptr.wide(), idx, n_idx.wide(), val, n_val.wide(),
                n_cuts, n_entries))?
    }
    fix_system(mesh: Held<cotree_complex>, wall: *const Integer, wall_values: *const f64, conducting: *const Integer,
            storage: In<Integer>, ptr: *const Integer, idx: *const Integer, val: *mut f64, load: *mut f64) {
        let storage = storage.narrow()?;
        twin!(cotree_fix_system, cotree_fix_system_i64)(mesh.get(), wall, wall_values, conducting, storage, ptr, idx,
                val, load)
    }
    fix_system_complex(mesh: Held<cotree_complex>, wall: *const Integer, wall_values: *const f64, conducting: *const
            Integer, storage: In<Integer>, ptr: *const Integer, idx: *const Integer, val: *mut f64, load: *mut f64) {
        let storage = storage.narrow()?;
        twin!(cotree_fix_system_complex, cotree_fix_system_complex_i64)(mesh.get(), wall, wall_values, conducting,
                storage, ptr, idx, val, load)
    }
    load_from_current(mesh: Held<cotree_complex>, coordinates: *const f64, n_coordinates: In<Integer>, current: *const
            f64, n_current: In<Integer>, load: *mut f64, n_load: In<Integer>) {
        cotree_load_from_current(mesh.get(), coordinates, n_coordinates.wide(), current, n_current.wide(), load,
                n_load.wide())
    }
    load_from_current_complex(mesh: Held<cotree_complex>, coordinates: *const f64, n_coordinates: In<Integer>, current:
            *const f64, n_current: In<Integer>, load: *mut f64, n_load: In<Integer>) {
        cotree_load_from_current_complex(mesh.get(), coordinates, n_coordinates.wide(), current, n_current.wide(), load,
                n_load.wide())
    }
    list_new(items: *const Integer, n_items: In<Integer>, out: New<cotree_list>) {
        out.make(|out| twin!(cotree_list_new, cotree_list_new_i64)(items, n_items.wide(), out))
    }
    list_length(list: Held<cotree_list>, length: Out<Integer>) {
        numbers([length], |[length]| cotree_list_length(list.get(), length))?
    }
    list_copy(list: Held<cotree_list>, items: *mut Integer, n_items: In<Integer>) {
        twin!(cotree_list_copy, cotree_list_copy_i64)(list.get(), items, n_items.wide())
    }
    list_free(list: Held<cotree_list>) {
        list.free(cotree_list_free)
    }
    matrix_shape(matrix: Held<cotree_matrix>, rows: Out<Integer>, columns: Out<Integer>, entries: Out<Integer>) {
        numbers([rows, columns, entries], |[rows, columns, entries]| cotree_matrix_shape(matrix.get(), rows, columns,
                entries))?
    }
    matrix_statistic(matrix: Held<cotree_matrix>, which: In<Integer>, value: Out<Integer>) {
        let which = which.narrow()?;
        numbers([value], |[value]| cotree_matrix_statistic(matrix.get(), which, value))?
    }
    matrix_copy_csr(matrix: Held<cotree_matrix>, ptr: *mut Integer, idx: *mut Integer, val: *mut f64) {
        twin!(cotree_matrix_copy_csr, cotree_matrix_copy_csr_i64)(matrix.get(), ptr, idx, val)
    }
    matrix_copy_csr_complex(matrix: Held<cotree_matrix>, ptr: *mut Integer, idx: *mut Integer, val: *mut f64) {
        twin!(cotree_matrix_copy_csr_complex, cotree_matrix_copy_csr_complex_i64)(matrix.get(), ptr, idx, val)
    }
    matrix_copy_coo(matrix: Held<cotree_matrix>, row: *mut Integer, col: *mut Integer, val: *mut f64) {
        twin!(cotree_matrix_copy_coo, cotree_matrix_copy_coo_i64)(matrix.get(), row, col, val)
    }
    matrix_copy_coo_complex(matrix: Held<cotree_matrix>, row: *mut Integer, col: *mut Integer, val: *mut f64) {
        twin!(cotree_matrix_copy_coo_complex, cotree_matrix_copy_coo_complex_i64)(matrix.get(), row, col, val)
    }
    matrix_free(matrix: Held<cotree_matrix>) {
        matrix.free(cotree_matrix_free)
    }
    matrix_from_csr(index_base: In<Integer>, n_rows: In<Integer>, n_columns: In<Integer>, storage: In<Integer>, ptr:
            *const Integer, idx: *const Integer, val: *const f64, out: New<cotree_matrix>) {
        let index_base = index_base.narrow()?;
        let storage = storage.narrow()?;
        explain_width(out.make(|out| twin!(cotree_matrix_from_csr, cotree_matrix_from_csr_i64)(index_base,
                n_rows.wide(), n_columns.wide(), storage, ptr, idx, val, out)), ptr, n_rows.wide())
    }
    matrix_from_csr_complex(index_base: In<Integer>, n_rows: In<Integer>, n_columns: In<Integer>, storage: In<Integer>,
            ptr: *const Integer, idx: *const Integer, val: *const f64, out: New<cotree_matrix>) {
        let index_base = index_base.narrow()?;
        let storage = storage.narrow()?;
        explain_width(out.make(|out| twin!(cotree_matrix_from_csr_complex,
                cotree_matrix_from_csr_complex_i64)(index_base, n_rows.wide(), n_columns.wide(), storage, ptr, idx, val,
                out)), ptr, n_rows.wide())
    }
    matrix_from_coo(index_base: In<Integer>, n_rows: In<Integer>, n_columns: In<Integer>, storage: In<Integer>,
            n_entries: In<Integer>, row: *const Integer, col: *const Integer, val: *const f64, out: New<cotree_matrix>)
            {
        let index_base = index_base.narrow()?;
        let storage = storage.narrow()?;
        explain_width(out.make(|out| twin!(cotree_matrix_from_coo, cotree_matrix_from_coo_i64)(index_base,
                n_rows.wide(), n_columns.wide(), storage, n_entries.wide(), row, col, val, out)), row, n_entries.wide())
    }
    matrix_from_coo_complex(index_base: In<Integer>, n_rows: In<Integer>, n_columns: In<Integer>, storage: In<Integer>,
            n_entries: In<Integer>, row: *const Integer, col: *const Integer, val: *const f64, out: New<cotree_matrix>)
            {
        let index_base = index_base.narrow()?;
        let storage = storage.narrow()?;
        explain_width(out.make(|out| twin!(cotree_matrix_from_coo_complex,
                cotree_matrix_from_coo_complex_i64)(index_base, n_rows.wide(), n_columns.wide(), storage,
                n_entries.wide(), row, col, val, out)), row, n_entries.wide())
    }
    complex_from_csr(index_base: In<Integer>, n_nodes: In<Integer>, n_edges: In<Integer>, n_faces: In<Integer>, n_cells:
            In<Integer>, g_ptr: *const Integer, g_idx: *const Integer, g_val: *const Integer, c_ptr: *const Integer,
            c_idx: *const Integer, c_val: *const Integer, d_ptr: *const Integer, d_idx: *const Integer, d_val: *const
            Integer, out: New<cotree_complex>) {
        let index_base = index_base.narrow()?;
        explain_width(out.make(|out| twin!(cotree_complex_from_csr, cotree_complex_from_csr_i64)(index_base,
                n_nodes.get(), n_edges.get(), n_faces.get(), n_cells.get(), g_ptr, g_idx, g_val, c_ptr, c_idx, c_val,
                d_ptr, d_idx, d_val, out)), g_ptr, n_edges.wide())
    }
    complex_from_matrices(g: Held<cotree_matrix>, c: Held<cotree_matrix>, d: Held<cotree_matrix>, out:
            New<cotree_complex>) {
        out.make(|out| cotree_complex_from_matrices(g.get(), c.get(), d.optional(), out))
    }
    complex_count(mesh: Held<cotree_complex>, dimension: In<Integer>, count: Out<Integer>) {
        let dimension = dimension.narrow()?;
        numbers([count], |[count]| cotree_complex_count(mesh.get(), dimension, count))?
    }
    complex_statistic(mesh: Held<cotree_complex>, which: In<Integer>, value: Out<Integer>) {
        let which = which.narrow()?;
        numbers([value], |[value]| cotree_complex_statistic(mesh.get(), which, value))?
    }
    complex_matrix(mesh: Held<cotree_complex>, which: In<Integer>, out: New<cotree_matrix>) {
        let which = which.narrow()?;
        out.make(|out| cotree_complex_matrix(mesh.get(), which, out))
    }
    complex_entity_nodes(mesh: Held<cotree_complex>, dimension: In<Integer>, starts: New<cotree_list>, nodes:
            New<cotree_list>) {
        let dimension = dimension.narrow()?;
        nodes.make(|nodes| starts.make(|starts| cotree_complex_entity_nodes(mesh.get(), dimension, starts, nodes)))
    }
    complex_find(mesh: Held<cotree_complex>, dimension: In<Integer>, nodes_each: In<Integer>, nodes: Held<cotree_list>,
            entities: New<cotree_list>, signs: New<cotree_list>) {
        let dimension = dimension.narrow()?;
        let nodes_each = nodes_each.narrow()?;
        signs.make(|signs| entities.make(|entities| cotree_complex_find(mesh.get(), dimension, nodes_each, nodes.get(),
                entities, signs)))
    }
    complex_free(mesh: Held<cotree_complex>) {
        mesh.free(cotree_complex_free)
    }
    region_new(mesh: Held<cotree_complex>, dimension: In<Integer>, entities: *const Integer, n_entities: In<Integer>,
            out: New<cotree_region>) {
        let dimension = dimension.narrow()?;
        out.make(|out| twin!(cotree_region_new, cotree_region_new_i64)(mesh.get(), dimension, entities,
                n_entities.wide(), out))
    }
    region_whole(mesh: Held<cotree_complex>, out: New<cotree_region>) {
        out.make(|out| cotree_region_whole(mesh.get(), out))
    }
    region_boundary(region: Held<cotree_region>, out: New<cotree_region>) {
        out.make(|out| cotree_region_boundary(region.get(), out))
    }
    region_complement(region: Held<cotree_region>, out: New<cotree_region>) {
        out.make(|out| cotree_region_complement(region.get(), out))
    }
    region_intersection(first: Held<cotree_region>, second: Held<cotree_region>, out: New<cotree_region>) {
        out.make(|out| cotree_region_intersection(first.get(), second.get(), out))
    }
    region_union(first: Held<cotree_region>, second: Held<cotree_region>, out: New<cotree_region>) {
        out.make(|out| cotree_region_union(first.get(), second.get(), out))
    }
    region_difference(first: Held<cotree_region>, second: Held<cotree_region>, out: New<cotree_region>) {
        out.make(|out| cotree_region_difference(first.get(), second.get(), out))
    }
    region_component_count(region: Held<cotree_region>, count: Out<Integer>) {
        numbers([count], |[count]| cotree_region_component_count(region.get(), count))?
    }
    region_component(region: Held<cotree_region>, component: In<Integer>, out: New<cotree_region>) {
        out.make(|out| cotree_region_component(region.get(), component.wide(), out))
    }
    region_count(region: Held<cotree_region>, dimension: In<Integer>, count: Out<Integer>) {
        let dimension = dimension.narrow()?;
        numbers([count], |[count]| cotree_region_count(region.get(), dimension, count))?
    }
    region_entities(region: Held<cotree_region>, dimension: In<Integer>, out: New<cotree_list>) {
        let dimension = dimension.narrow()?;
        out.make(|out| cotree_region_entities(region.get(), dimension, out))
    }
    region_free(region: Held<cotree_region>) {
        region.free(cotree_region_free)
    }
    options_new(out: New<cotree_options>) {
        out.make(|out| cotree_options_new(out))
    }
    options_set_domain(options: Held<cotree_options>, region: Held<cotree_region>) {
        cotree_options_set_domain(options.get(), region.optional())
    }
    options_set_prescribed(options: Held<cotree_options>, region: Held<cotree_region>) {
        cotree_options_set_prescribed(options.get(), region.optional())
    }
    options_add_periodic_nodes(options: Held<cotree_options>, first: Held<cotree_list>, second: Held<cotree_list>, sign:
            In<Integer>) {
        let sign = sign.narrow()?;
        cotree_options_add_periodic_nodes(options.get(), first.get(), second.get(), sign)
    }
    options_add_periodic_edges(options: Held<cotree_options>, first: Held<cotree_list>, second: Held<cotree_list>,
            directions: Held<cotree_list>, sign: In<Integer>) {
        let sign = sign.narrow()?;
        cotree_options_add_periodic_edges(options.get(), first.get(), second.get(), directions.optional(), sign)
    }
    options_set_tree(options: Held<cotree_options>, strategy: In<Integer>) {
        let strategy = strategy.narrow()?;
        cotree_options_set_tree(options.get(), strategy)
    }
    options_set_tree_edges(options: Held<cotree_options>, edges: Held<cotree_list>) {
        cotree_options_set_tree_edges(options.get(), edges.get())
    }
    options_set_seed(options: Held<cotree_options>, seed: In<Integer>) {
        cotree_options_set_seed(options.get(), seed.wide())
    }
    options_set_tolerance(options: Held<cotree_options>, tolerance: In<f64>) {
        cotree_options_set_tolerance(options.get(), tolerance.get())
    }
    options_set_remainder_limit(options: Held<cotree_options>, terms: In<Integer>) {
        cotree_options_set_remainder_limit(options.get(), terms.wide())
    }
    options_set_threads(options: Held<cotree_options>, threads: In<Integer>) {
        let threads = threads.narrow()?;
        cotree_options_set_threads(options.get(), threads)
    }
    options_free(options: Held<cotree_options>) {
        options.free(cotree_options_free)
    }
    complex_from_elements(index_base: In<Integer>, n_nodes: In<Integer>, n_elements: In<Integer>, kinds: *const Integer,
            nodes: *const Integer, out: New<cotree_complex>) {
        let index_base = index_base.narrow()?;
        explain_width(out.make(|out| twin!(cotree_complex_from_elements, cotree_complex_from_elements_i64)(index_base,
                n_nodes.get(), n_elements.get(), kinds, nodes, out)), kinds, n_elements.wide())
    }
    complex_from_elements_with_options(index_base: In<Integer>, n_nodes: In<Integer>, n_elements: In<Integer>, kinds:
            *const Integer, nodes: *const Integer, options: Held<cotree_options>, out: New<cotree_complex>) {
        let index_base = index_base.narrow()?;
        explain_width(out.make(|out| twin!(cotree_complex_from_elements_with_options,
                cotree_complex_from_elements_with_options_i64)(index_base, n_nodes.get(), n_elements.get(), kinds,
                nodes, options.optional(), out)), kinds, n_elements.wide())
    }
    complex_from_tables(index_base: In<Integer>, n_nodes: In<Integer>, n_edges: In<Integer>, edge_nodes: *const Integer,
            n_elements: In<Integer>, edges_each: In<Integer>, element_edges: *const Integer, out: New<cotree_complex>) {
        let index_base = index_base.narrow()?;
        explain_width(out.make(|out| twin!(cotree_complex_from_tables, cotree_complex_from_tables_i64)(index_base,
                n_nodes.get(), n_edges.get(), edge_nodes, n_elements.get(), edges_each.get(), element_edges, out)),
                edge_nodes, n_edges.wide())
    }
    complex_check(mesh: Held<cotree_complex>, coordinates: *const f64, n_coordinates: In<Integer>, options:
            Held<cotree_options>) {
        cotree_complex_check(mesh.get(), coordinates, n_coordinates.wide(), options.optional())
    }
    complex_faults(mesh: Held<cotree_complex>, coordinates: *const f64, n_coordinates: In<Integer>, which: In<Integer>,
            options: Held<cotree_options>, out: New<cotree_list>) {
        let which = which.narrow()?;
        out.make(|out| cotree_complex_faults(mesh.get(), coordinates, n_coordinates.wide(), which, options.optional(),
                out))
    }
    complex_owned(mesh: Held<cotree_complex>, dimension: In<Integer>, out: New<cotree_list>) {
        let dimension = dimension.narrow()?;
        out.make(|out| cotree_complex_owned(mesh.get(), dimension, out))
    }
    options_set_method(options: Held<cotree_options>, method: In<Integer>) {
        let method = method.narrow()?;
        cotree_options_set_method(options.get(), method)
    }
    source_new(mesh: Held<cotree_complex>, options: Held<cotree_options>, out: New<cotree_source>) {
        out.make(|out| cotree_source_new(mesh.get(), options.optional(), out))
    }
    source_solve(source: Held<cotree_source>, n_rhs: In<Integer>, current: *const f64, ld_current: In<Integer>, field:
            *mut f64, ld_field: In<Integer>) {
        cotree_source_solve(source.get(), n_rhs.wide(), current, ld_current.wide(), field, ld_field.wide())
    }
    source_solve_complex(source: Held<cotree_source>, n_rhs: In<Integer>, current: *const f64, ld_current: In<Integer>,
            field: *mut f64, ld_field: In<Integer>) {
        cotree_source_solve_complex(source.get(), n_rhs.wide(), current, ld_current.wide(), field, ld_field.wide())
    }
    source_solve_prescribed(source: Held<cotree_source>, n_rhs: In<Integer>, current: *const f64, ld_current:
            In<Integer>, values: *const f64, ld_values: In<Integer>, field: *mut f64, ld_field: In<Integer>) {
        cotree_source_solve_prescribed(source.get(), n_rhs.wide(), current, ld_current.wide(), values, ld_values.wide(),
                field, ld_field.wide())
    }
    source_solve_prescribed_complex(source: Held<cotree_source>, n_rhs: In<Integer>, current: *const f64, ld_current:
            In<Integer>, values: *const f64, ld_values: In<Integer>, field: *mut f64, ld_field: In<Integer>) {
        cotree_source_solve_prescribed_complex(source.get(), n_rhs.wide(), current, ld_current.wide(), values,
                ld_values.wide(), field, ld_field.wide())
    }
    source_tree(source: Held<cotree_source>, out: New<cotree_list>) {
        out.make(|out| cotree_source_tree(source.get(), out))
    }
    source_statistic(source: Held<cotree_source>, which: In<Integer>, value: Out<Integer>) {
        let which = which.narrow()?;
        numbers([value], |[value]| cotree_source_statistic(source.get(), which, value))?
    }
    source_free(source: Held<cotree_source>) {
        source.free(cotree_source_free)
    }
    options_set_small_cuts(options: Held<cotree_options>, is_small: In<Integer>) {
        let is_small = is_small.narrow()?;
        cotree_options_set_small_cuts(options.get(), is_small)
    }
    cuts_new(mesh: Held<cotree_complex>, options: Held<cotree_options>, out: New<cotree_cuts>) {
        out.make(|out| cotree_cuts_new(mesh.get(), options.optional(), out))
    }
    cuts_minimize(cuts: Held<cotree_cuts>) {
        cotree_cuts_minimize(cuts.get())
    }
    cuts_minimize_weighted(cuts: Held<cotree_cuts>, weights: *const f64, n_weights: In<Integer>) {
        cotree_cuts_minimize_weighted(cuts.get(), weights, n_weights.wide())
    }
    cuts_matrix(cuts: Held<cotree_cuts>, out: New<cotree_matrix>) {
        out.make(|out| cotree_cuts_matrix(cuts.get(), out))
    }
    cuts_cycles(cuts: Held<cotree_cuts>, out: New<cotree_matrix>) {
        out.make(|out| cotree_cuts_cycles(cuts.get(), out))
    }
    cuts_statistic(cuts: Held<cotree_cuts>, which: In<Integer>, value: Out<Integer>) {
        let which = which.narrow()?;
        numbers([value], |[value]| cotree_cuts_statistic(cuts.get(), which, value))?
    }
    cuts_measure(cuts: Held<cotree_cuts>, cut: In<Integer>, which: In<Integer>, value: Out<Integer>) {
        let which = which.narrow()?;
        numbers([value], |[value]| cotree_cuts_measure(cuts.get(), cut.wide(), which, value))?
    }
    cuts_free(cuts: Held<cotree_cuts>) {
        cuts.free(cotree_cuts_free)
    }
    cuts_transform(cuts: Held<cotree_cuts>, change: Held<cotree_matrix>) {
        cotree_cuts_transform(cuts.get(), change.get())
    }
    cuts_rebase(cuts: Held<cotree_cuts>, cycles: Held<cotree_matrix>) {
        cotree_cuts_rebase(cuts.get(), cycles.get())
    }
    cuts_minimize_peak(cuts: Held<cotree_cuts>) {
        cotree_cuts_minimize_peak(cuts.get())
    }
    cuts_peak_loops(cuts: Held<cotree_cuts>, out: New<cotree_matrix>) {
        out.make(|out| cotree_cuts_peak_loops(cuts.get(), out))
    }
    cuts_thin(cuts: Held<cotree_cuts>, cut: In<Integer>, which: In<Integer>, out: New<cotree_matrix>) {
        let which = which.narrow()?;
        out.make(|out| cotree_cuts_thin(cuts.get(), cut.wide(), which, out))
    }
    options_set_route(options: Held<cotree_options>, route: In<Integer>) {
        let route = route.narrow()?;
        cotree_options_set_route(options.get(), route)
    }
    cuts_route(cuts: Held<cotree_cuts>, route: Out<Integer>) {
        numbers([route], |[route]| narrow_result(route, |route| cotree_cuts_route(cuts.get(), route)))?
    }
    cuts_skeleton(cuts: Held<cotree_cuts>, out: New<cotree_region>) {
        out.make(|out| cotree_cuts_skeleton(cuts.get(), out))
    }
    cuts_dual_faces(cuts: Held<cotree_cuts>, cut: In<Integer>, edges: New<cotree_list>, faces: New<cotree_list>, cells:
            New<cotree_list>, weights: New<cotree_list>) {
        weights.make(|weights| cells.make(|cells| faces.make(|faces| edges.make(|edges|
                cotree_cuts_dual_faces(cuts.get(), cut.wide(), edges, faces, cells, weights)))))
    }
    homology_new(mesh: Held<cotree_complex>, options: Held<cotree_options>, out: New<cotree_homology>) {
        out.make(|out| cotree_homology_new(mesh.get(), options.optional(), out))
    }
    homology_betti(homology: Held<cotree_homology>, dimension: In<Integer>, betti: Out<Integer>) {
        let dimension = dimension.narrow()?;
        numbers([betti], |[betti]| cotree_homology_betti(homology.get(), dimension, betti))?
    }
    homology_torsion(homology: Held<cotree_homology>, dimension: In<Integer>, out: New<cotree_list>) {
        let dimension = dimension.narrow()?;
        out.make(|out| cotree_homology_torsion(homology.get(), dimension, out))
    }
    homology_generators(homology: Held<cotree_homology>, dimension: In<Integer>, which: In<Integer>, out:
            New<cotree_matrix>) {
        let dimension = dimension.narrow()?;
        let which = which.narrow()?;
        out.make(|out| cotree_homology_generators(homology.get(), dimension, which, out))
    }
    homology_free(homology: Held<cotree_homology>) {
        homology.free(cotree_homology_free)
    }
    conductors_new(mesh: Held<cotree_complex>, out: New<cotree_conductors>) {
        out.make(|out| cotree_conductors_new(mesh.get(), out))
    }
    conductors_add(conductors: Held<cotree_conductors>, region: Held<cotree_region>, role: In<Integer>) {
        let role = role.narrow()?;
        cotree_conductors_add(conductors.get(), region.get(), role)
    }
    conductors_add_terminal(conductors: Held<cotree_conductors>, conductor: In<Integer>, terminal: Held<cotree_region>)
            {
        cotree_conductors_add_terminal(conductors.get(), conductor.wide(), terminal.get())
    }
    conductors_add_loop(conductors: Held<cotree_conductors>, conductor: In<Integer>, edges: Held<cotree_list>,
            directions: Held<cotree_list>) {
        cotree_conductors_add_loop(conductors.get(), conductor.wide(), edges.get(), directions.optional())
    }
    conductors_add_direction(conductors: Held<cotree_conductors>, conductor: In<Integer>, point: *const f64, n_point:
            In<Integer>, direction: *const f64, n_direction: In<Integer>, coordinates: *const f64, n_coordinates:
            In<Integer>) {
        cotree_conductors_add_direction(conductors.get(), conductor.wide(), point, n_point.wide(), direction,
                n_direction.wide(), or_null(coordinates, n_coordinates.wide()), n_coordinates.wide())
    }
    conductors_orient(conductors: Held<cotree_conductors>, cell: In<Integer>, sign: In<Integer>) {
        let sign = sign.narrow()?;
        cotree_conductors_orient(conductors.get(), cell.wide(), sign)
    }
    conductors_free(conductors: Held<cotree_conductors>) {
        conductors.free(cotree_conductors_free)
    }
    ports_new(conductors: Held<cotree_conductors>, options: Held<cotree_options>, out: New<cotree_ports>) {
        out.make(|out| cotree_ports_new(conductors.get(), options.optional(), out))
    }
    ports_air_cuts(ports: Held<cotree_ports>, out: New<cotree_cuts>) {
        out.make(|out| cotree_ports_air_cuts(ports.get(), out))
    }
    ports_inner_cuts(ports: Held<cotree_ports>, out: New<cotree_cuts>) {
        out.make(|out| cotree_ports_inner_cuts(ports.get(), out))
    }
    ports_conductor_cuts(ports: Held<cotree_ports>, conductor: In<Integer>, out: New<cotree_cuts>) {
        out.make(|out| cotree_ports_conductor_cuts(ports.get(), conductor.wide(), out))
    }
    ports_owners(ports: Held<cotree_ports>, out: New<cotree_list>) {
        out.make(|out| cotree_ports_owners(ports.get(), out))
    }
    ports_matches(ports: Held<cotree_ports>, out: New<cotree_list>) {
        out.make(|out| cotree_ports_matches(ports.get(), out))
    }
    ports_currents(ports: Held<cotree_ports>, out: New<cotree_matrix>) {
        out.make(|out| cotree_ports_currents(ports.get(), out))
    }
    ports_statistic(ports: Held<cotree_ports>, which: In<Integer>, value: Out<Integer>) {
        let which = which.narrow()?;
        numbers([value], |[value]| cotree_ports_statistic(ports.get(), which, value))?
    }
    ports_free(ports: Held<cotree_ports>) {
        ports.free(cotree_ports_free)
    }
    options_set_repair_limit(options: Held<cotree_options>, change: In<f64>) {
        cotree_options_set_repair_limit(options.get(), change.get())
    }
    currents_new(mesh: Held<cotree_complex>, conductor: Held<cotree_region>, terminals: Held<cotree_region>, weights:
            *const f64, n_weights: In<Integer>, options: Held<cotree_options>, out: New<cotree_currents>) {
        out.make(|out| cotree_currents_new(mesh.get(), conductor.optional(), terminals.optional(), or_null(weights,
                n_weights.wide()), n_weights.wide(), options.optional(), out))
    }
    currents_repair(currents: Held<cotree_currents>, n_rhs: In<Integer>, current: *const f64, ld_current: In<Integer>,
            repaired: *mut f64, ld_repaired: In<Integer>, changes: *mut f64, n_changes: In<Integer>) {
        cotree_currents_repair(currents.get(), n_rhs.wide(), current, ld_current.wide(), repaired, ld_repaired.wide(),
                or_null(changes, n_changes.wide()).cast_mut(), n_changes.wide())
    }
    currents_repair_complex(currents: Held<cotree_currents>, n_rhs: In<Integer>, current: *const f64, ld_current:
            In<Integer>, repaired: *mut f64, ld_repaired: In<Integer>, changes: *mut f64, n_changes: In<Integer>) {
        cotree_currents_repair_complex(currents.get(), n_rhs.wide(), current, ld_current.wide(), repaired,
                ld_repaired.wide(), or_null(changes, n_changes.wide()).cast_mut(), n_changes.wide())
    }
    currents_coil(currents: Held<cotree_currents>, cuts: Held<cotree_matrix>, cut: In<Integer>, ampere_turns: In<f64>,
            current: *mut f64, n_current: In<Integer>) {
        cotree_currents_coil(currents.get(), cuts.get(), cut.wide(), ampere_turns.get(), current, n_current.wide())
    }
    currents_stranded_coil(currents: Held<cotree_currents>, cuts: Held<cotree_matrix>, cut: In<Integer>, ampere_turns:
            In<f64>, coordinates: *const f64, n_coordinates: In<Integer>, current: *mut f64, n_current: In<Integer>) {
        cotree_currents_stranded_coil(currents.get(), cuts.get(), cut.wide(), ampere_turns.get(), coordinates,
                n_coordinates.wide(), current, n_current.wide())
    }
    currents_winding(currents: Held<cotree_currents>, ampere_turns: In<f64>, coordinates: *const f64, n_coordinates:
            In<Integer>, point: *const f64, n_point: In<Integer>, direction: *const f64, n_direction: In<Integer>,
            current: *mut f64, n_current: In<Integer>) {
        cotree_currents_winding(currents.get(), ampere_turns.get(), coordinates, n_coordinates.wide(), or_null(point,
                n_point.wide()), n_point.wide(), or_null(direction, n_direction.wide()), n_direction.wide(), current,
                n_current.wide())
    }
    currents_free(currents: Held<cotree_currents>) {
        currents.free(cotree_currents_free)
    }
    sections_new(mesh: Held<cotree_complex>, out: New<cotree_sections>) {
        out.make(|out| cotree_sections_new(mesh.get(), out))
    }
    sections_add_faces(sections: Held<cotree_sections>, faces: Held<cotree_list>, directions: Held<cotree_list>) {
        cotree_sections_add_faces(sections.get(), faces.get(), directions.optional())
    }
    sections_add_curve(sections: Held<cotree_sections>, edges: Held<cotree_list>, directions: Held<cotree_list>) {
        cotree_sections_add_curve(sections.get(), edges.get(), directions.optional())
    }
    sections_free(sections: Held<cotree_sections>) {
        sections.free(cotree_sections_free)
    }
    loops_new(sections: Held<cotree_sections>, confining: Held<cotree_region>, options: Held<cotree_options>, out:
            New<cotree_loops>) {
        out.make(|out| cotree_loops_new(sections.get(), confining.optional(), options.optional(), out))
    }
    loops_matrix(loops: Held<cotree_loops>, out: New<cotree_matrix>) {
        out.make(|out| cotree_loops_matrix(loops.get(), out))
    }
    loops_solve(loops: Held<cotree_loops>, n_rhs: In<Integer>, circulations: *const f64, ld_circulations: In<Integer>,
            values: *const f64, ld_values: In<Integer>, field: *mut f64, ld_field: In<Integer>) {
        cotree_loops_solve(loops.get(), n_rhs.wide(), circulations, ld_circulations.wide(), or_null(values,
                ld_values.wide()), ld_values.wide(), field, ld_field.wide())
    }
    loops_solve_complex(loops: Held<cotree_loops>, n_rhs: In<Integer>, circulations: *const f64, ld_circulations:
            In<Integer>, values: *const f64, ld_values: In<Integer>, field: *mut f64, ld_field: In<Integer>) {
        cotree_loops_solve_complex(loops.get(), n_rhs.wide(), circulations, ld_circulations.wide(), or_null(values,
                ld_values.wide()), ld_values.wide(), field, ld_field.wide())
    }
    loops_tree(loops: Held<cotree_loops>, out: New<cotree_list>) {
        out.make(|out| cotree_loops_tree(loops.get(), out))
    }
    loops_statistic(loops: Held<cotree_loops>, which: In<Integer>, value: Out<Integer>) {
        let which = which.narrow()?;
        numbers([value], |[value]| cotree_loops_statistic(loops.get(), which, value))?
    }
    loops_free(loops: Held<cotree_loops>) {
        loops.free(cotree_loops_free)
    }
    tree_new(mesh: Held<cotree_complex>, options: Held<cotree_options>, out: New<cotree_tree>) {
        out.make(|out| cotree_tree_new(mesh.get(), options.optional(), out))
    }
    tree_add_region(tree: Held<cotree_tree>, region: Held<cotree_region>) {
        cotree_tree_add_region(tree.get(), region.get())
    }
    tree_edges(tree: Held<cotree_tree>, out: New<cotree_list>) {
        out.make(|out| cotree_tree_edges(tree.get(), out))
    }
    tree_nearest_edges(tree: Held<cotree_tree>, out: New<cotree_list>) {
        out.make(|out| cotree_tree_nearest_edges(tree.get(), out))
    }
    tree_conflict(tree: Held<cotree_tree>, out: New<cotree_list>) {
        out.make(|out| cotree_tree_conflict(tree.get(), out))
    }
    tree_free(tree: Held<cotree_tree>) {
        tree.free(cotree_tree_free)
    }
    options_set_conducting(options: Held<cotree_options>, region: Held<cotree_region>) {
        cotree_options_set_conducting(options.get(), region.optional())
    }
    options_set_system(options: Held<cotree_options>, n_unknowns: In<Integer>, edges: Held<cotree_list>, fixed:
            Held<cotree_list>) {
        cotree_options_set_system(options.get(), n_unknowns.wide(), edges.optional(), fixed.optional())
    }
    options_set_global_unknowns(options: Held<cotree_options>, numbers: Held<cotree_list>) {
        cotree_options_set_global_unknowns(options.get(), numbers.optional())
    }
    options_set_fill_limit(options: Held<cotree_options>, entries: In<Integer>) {
        cotree_options_set_fill_limit(options.get(), entries.wide())
    }
    gauge_new(mesh: Held<cotree_complex>, options: Held<cotree_options>, out: New<cotree_gauge>) {
        out.make(|out| cotree_gauge_new(mesh.get(), options.optional(), out))
    }
    gauge_cotree(gauge: Held<cotree_gauge>, out: New<cotree_list>) {
        out.make(|out| cotree_gauge_cotree(gauge.get(), out))
    }
    gauge_tree(gauge: Held<cotree_gauge>, out: New<cotree_list>) {
        out.make(|out| cotree_gauge_tree(gauge.get(), out))
    }
    gauge_permutation(gauge: Held<cotree_gauge>, out: New<cotree_list>) {
        out.make(|out| cotree_gauge_permutation(gauge.get(), out))
    }
    gauge_extra_edges(gauge: Held<cotree_gauge>, out: New<cotree_list>) {
        out.make(|out| cotree_gauge_extra_edges(gauge.get(), out))
    }
    gauge_matrix(gauge: Held<cotree_gauge>, which: In<Integer>, out: New<cotree_matrix>) {
        let which = which.narrow()?;
        out.make(|out| cotree_gauge_matrix(gauge.get(), which, out))
    }
    gauge_fill(gauge: Held<cotree_gauge>, which: In<Integer>, entries: Out<Integer>) {
        let which = which.narrow()?;
        numbers([entries], |[entries]| cotree_gauge_fill(gauge.get(), which, entries))?
    }
    gauge_statistic(gauge: Held<cotree_gauge>, which: In<Integer>, value: Out<Integer>) {
        let which = which.narrow()?;
        numbers([value], |[value]| cotree_gauge_statistic(gauge.get(), which, value))?
    }
    gauge_free(gauge: Held<cotree_gauge>) {
        gauge.free(cotree_gauge_free)
    }
    gauge_fix_system(gauge: Held<cotree_gauge>, wall_values: *const f64, n_wall_values: In<Integer>, storage:
            In<Integer>, ptr: *const Integer, idx: *const Integer, val: *mut f64, load: *mut f64, n_load: In<Integer>) {
        let storage = storage.narrow()?;
        twin!(cotree_gauge_fix_system, cotree_gauge_fix_system_i64)(gauge.get(), or_null(wall_values,
                n_wall_values.wide()), n_wall_values.wide(), storage, ptr, idx, val, load, n_load.wide())
    }
    gauge_fix_system_complex(gauge: Held<cotree_gauge>, wall_values: *const f64, n_wall_values: In<Integer>, storage:
            In<Integer>, ptr: *const Integer, idx: *const Integer, val: *mut f64, load: *mut f64, n_load: In<Integer>) {
        let storage = storage.narrow()?;
        twin!(cotree_gauge_fix_system_complex, cotree_gauge_fix_system_complex_i64)(gauge.get(), or_null(wall_values,
                n_wall_values.wide()), n_wall_values.wide(), storage, ptr, idx, val, load, n_load.wide())
    }
    gauge_reduce_system(gauge: Held<cotree_gauge>, wall_values: *const f64, n_wall_values: In<Integer>, storage:
            In<Integer>, ptr: *mut Integer, idx: *mut Integer, val: *mut f64, load: *mut f64, n_load: In<Integer>,
            potential: *mut f64, n_potential: In<Integer>, n_rows: Out<Integer>) {
        let storage = storage.narrow()?;
        numbers([n_rows], |[n_rows]| twin!(cotree_gauge_reduce_system, cotree_gauge_reduce_system_i64)(gauge.get(),
                or_null(wall_values, n_wall_values.wide()), n_wall_values.wide(), storage, ptr, idx, val, load,
                n_load.wide(), potential, n_potential.wide(), n_rows))?
    }
    gauge_reduce_system_complex(gauge: Held<cotree_gauge>, wall_values: *const f64, n_wall_values: In<Integer>, storage:
            In<Integer>, ptr: *mut Integer, idx: *mut Integer, val: *mut f64, load: *mut f64, n_load: In<Integer>,
            potential: *mut f64, n_potential: In<Integer>, n_rows: Out<Integer>) {
        let storage = storage.narrow()?;
        numbers([n_rows], |[n_rows]| twin!(cotree_gauge_reduce_system_complex,
                cotree_gauge_reduce_system_complex_i64)(gauge.get(), or_null(wall_values, n_wall_values.wide()),
                n_wall_values.wide(), storage, ptr, idx, val, load, n_load.wide(), potential, n_potential.wide(),
                n_rows))?
    }
    gauge_expand(gauge: Held<cotree_gauge>, storage: In<Integer>, solution: *const f64, n_solution: In<Integer>,
            potential: *mut f64, n_potential: In<Integer>) {
        let storage = storage.narrow()?;
        cotree_gauge_expand(gauge.get(), storage, solution, n_solution.wide(), potential, n_potential.wide())
    }
    gauge_expand_complex(gauge: Held<cotree_gauge>, storage: In<Integer>, solution: *const f64, n_solution: In<Integer>,
            potential: *mut f64, n_potential: In<Integer>) {
        let storage = storage.narrow()?;
        cotree_gauge_expand_complex(gauge.get(), storage, solution, n_solution.wide(), potential, n_potential.wide())
    }
    gauge_apply(gauge: Held<cotree_gauge>, which: In<Integer>, transposed: In<Integer>, n_rhs: In<Integer>, x: *const
            f64, ld_x: In<Integer>, y: *mut f64, ld_y: In<Integer>) {
        let which = which.narrow()?;
        let transposed = transposed.narrow()?;
        cotree_gauge_apply(gauge.get(), which, transposed, n_rhs.wide(), x, ld_x.wide(), y, ld_y.wide())
    }
    gauge_apply_complex(gauge: Held<cotree_gauge>, which: In<Integer>, transposed: In<Integer>, n_rhs: In<Integer>, x:
            *const f64, ld_x: In<Integer>, y: *mut f64, ld_y: In<Integer>) {
        let which = which.narrow()?;
        let transposed = transposed.narrow()?;
        cotree_gauge_apply_complex(gauge.get(), which, transposed, n_rhs.wide(), x, ld_x.wide(), y, ld_y.wide())
    }
    gauge_check_rhs(gauge: Held<cotree_gauge>, n_rhs: In<Integer>, rhs: *const f64, ld_rhs: In<Integer>) {
        cotree_gauge_check_rhs(gauge.get(), n_rhs.wide(), rhs, ld_rhs.wide())
    }
    gauge_check_rhs_complex(gauge: Held<cotree_gauge>, n_rhs: In<Integer>, rhs: *const f64, ld_rhs: In<Integer>) {
        cotree_gauge_check_rhs_complex(gauge.get(), n_rhs.wide(), rhs, ld_rhs.wide())
    }
    gauge_repair_rhs(gauge: Held<cotree_gauge>, n_rhs: In<Integer>, rhs: *const f64, ld_rhs: In<Integer>, repaired: *mut
            f64, ld_repaired: In<Integer>) {
        cotree_gauge_repair_rhs(gauge.get(), n_rhs.wide(), rhs, ld_rhs.wide(), repaired, ld_repaired.wide())
    }
    gauge_repair_rhs_complex(gauge: Held<cotree_gauge>, n_rhs: In<Integer>, rhs: *const f64, ld_rhs: In<Integer>,
            repaired: *mut f64, ld_repaired: In<Integer>) {
        cotree_gauge_repair_rhs_complex(gauge.get(), n_rhs.wide(), rhs, ld_rhs.wide(), repaired, ld_repaired.wide())
    }
    gauge_to_tree(gauge: Held<cotree_gauge>, n_rhs: In<Integer>, potential: *const f64, ld_potential: In<Integer>,
            gauged: *mut f64, ld_gauged: In<Integer>) {
        cotree_gauge_to_tree(gauge.get(), n_rhs.wide(), potential, ld_potential.wide(), gauged, ld_gauged.wide())
    }
    gauge_to_tree_complex(gauge: Held<cotree_gauge>, n_rhs: In<Integer>, potential: *const f64, ld_potential:
            In<Integer>, gauged: *mut f64, ld_gauged: In<Integer>) {
        cotree_gauge_to_tree_complex(gauge.get(), n_rhs.wide(), potential, ld_potential.wide(), gauged,
                ld_gauged.wide())
    }
    gauge_to_coulomb(gauge: Held<cotree_gauge>, n_rhs: In<Integer>, potential: *const f64, ld_potential: In<Integer>,
            gauged: *mut f64, ld_gauged: In<Integer>) {
        cotree_gauge_to_coulomb(gauge.get(), n_rhs.wide(), potential, ld_potential.wide(), gauged, ld_gauged.wide())
    }
    gauge_to_coulomb_complex(gauge: Held<cotree_gauge>, n_rhs: In<Integer>, potential: *const f64, ld_potential:
            In<Integer>, gauged: *mut f64, ld_gauged: In<Integer>) {
        cotree_gauge_to_coulomb_complex(gauge.get(), n_rhs.wide(), potential, ld_potential.wide(), gauged,
                ld_gauged.wide())
    }
    gauge_to_least_norm(gauge: Held<cotree_gauge>, mass: Held<cotree_matrix>, n_rhs: In<Integer>, potential: *const f64,
            ld_potential: In<Integer>, divergence: *const f64, ld_divergence: In<Integer>, gauged: *mut f64, ld_gauged:
            In<Integer>) {
        cotree_gauge_to_least_norm(gauge.get(), mass.get(), n_rhs.wide(), potential, ld_potential.wide(),
                or_null(divergence, ld_divergence.wide()), ld_divergence.wide(), gauged, ld_gauged.wide())
    }
    gauge_to_least_norm_complex(gauge: Held<cotree_gauge>, mass: Held<cotree_matrix>, n_rhs: In<Integer>, potential:
            *const f64, ld_potential: In<Integer>, divergence: *const f64, ld_divergence: In<Integer>, gauged: *mut f64,
            ld_gauged: In<Integer>) {
        cotree_gauge_to_least_norm_complex(gauge.get(), mass.get(), n_rhs.wide(), potential, ld_potential.wide(),
                or_null(divergence, ld_divergence.wide()), ld_divergence.wide(), gauged, ld_gauged.wide())
    }
    gauge_interior_nodes(gauge: Held<cotree_gauge>, mask: *mut f64, n_mask: In<Integer>) {
        cotree_gauge_interior_nodes(gauge.get(), mask, n_mask.wide())
    }
    gauge_repair_weighted(gauge: Held<cotree_gauge>, mass: Held<cotree_matrix>, limit: In<f64>, n_rhs: In<Integer>, rhs:
            *const f64, ld_rhs: In<Integer>, repaired: *mut f64, ld_repaired: In<Integer>, changes: *mut f64, n_changes:
            In<Integer>) {
        cotree_gauge_repair_weighted(gauge.get(), mass.optional(), limit.get(), n_rhs.wide(), rhs, ld_rhs.wide(),
                repaired, ld_repaired.wide(), or_null(changes, n_changes.wide()).cast_mut(), n_changes.wide())
    }
    gauge_repair_weighted_complex(gauge: Held<cotree_gauge>, mass: Held<cotree_matrix>, limit: In<f64>, n_rhs:
            In<Integer>, rhs: *const f64, ld_rhs: In<Integer>, repaired: *mut f64, ld_repaired: In<Integer>, changes:
            *mut f64, n_changes: In<Integer>) {
        cotree_gauge_repair_weighted_complex(gauge.get(), mass.optional(), limit.get(), n_rhs.wide(), rhs,
                ld_rhs.wide(), repaired, ld_repaired.wide(), or_null(changes, n_changes.wide()).cast_mut(),
                n_changes.wide())
    }
    gauge_split(gauge: Held<cotree_gauge>, omega: In<f64>, basis: New<cotree_matrix>, conducting: New<cotree_matrix>,
            rotational: New<cotree_matrix>) {
        rotational.make(|rotational| conducting.make(|conducting| basis.make(|basis| cotree_gauge_split(gauge.get(),
                omega.get(), basis, conducting, rotational))))
    }
    cuts_harmonic(cuts: Held<cotree_cuts>, mass: Held<cotree_matrix>, out: New<cotree_matrix>) {
        out.make(|out| cotree_cuts_harmonic(cuts.get(), mass.get(), out))
    }
    ports_dc_fields(ports: Held<cotree_ports>, mass: Held<cotree_matrix>, weights: *const f64, n_weights: In<Integer>,
            out: New<cotree_matrix>) {
        out.make(|out| cotree_ports_dc_fields(ports.get(), mass.get(), or_null(weights, n_weights.wide()),
                n_weights.wide(), out))
    }
    options_set_elimination_order(options: Held<cotree_options>, edges: Held<cotree_list>) {
        cotree_options_set_elimination_order(options.get(), edges.get())
    }
    gauge_elimination_order(gauge: Held<cotree_gauge>, out: New<cotree_list>) {
        out.make(|out| cotree_gauge_elimination_order(gauge.get(), out))
    }
    gauge_global_unknowns(gauge: Held<cotree_gauge>, numbers: New<cotree_list>, signs: New<cotree_list>) {
        signs.make(|signs| numbers.make(|numbers| cotree_gauge_global_unknowns(gauge.get(), numbers, signs)))
    }
    reduction_new(gauge: Held<cotree_gauge>, variant: In<Integer>, dimension: In<Integer>, matrix: Held<cotree_matrix>,
            out: New<cotree_reduction>) {
        let variant = variant.narrow()?;
        let dimension = dimension.narrow()?;
        out.make(|out| cotree_reduction_new(gauge.get(), variant, dimension, matrix.get(), out))
    }
    reduction_unknowns(reduction: Held<cotree_reduction>, out: New<cotree_list>) {
        out.make(|out| cotree_reduction_unknowns(reduction.get(), out))
    }
    reduction_assemble(reduction: Held<cotree_reduction>, storage: In<Integer>, out: New<cotree_matrix>) {
        let storage = storage.narrow()?;
        out.make(|out| cotree_reduction_assemble(reduction.get(), storage, out))
    }
    reduction_basis(reduction: Held<cotree_reduction>, which: In<Integer>, out: New<cotree_matrix>) {
        let which = which.narrow()?;
        out.make(|out| cotree_reduction_basis(reduction.get(), which, out))
    }
    reduction_refresh(reduction: Held<cotree_reduction>, values: *const f64, n_values: In<Integer>, reduced: *mut f64,
            n_reduced: In<Integer>) {
        cotree_reduction_refresh(reduction.get(), values, n_values.wide(), or_null(reduced,
                n_reduced.wide()).cast_mut(), n_reduced.wide())
    }
    reduction_refresh_complex(reduction: Held<cotree_reduction>, values: *const f64, n_values: In<Integer>, reduced:
            *mut f64, n_reduced: In<Integer>) {
        cotree_reduction_refresh_complex(reduction.get(), values, n_values.wide(), or_null(reduced,
                n_reduced.wide()).cast_mut(), n_reduced.wide())
    }
    reduction_value_map(reduction: Held<cotree_reduction>, out: New<cotree_matrix>) {
        out.make(|out| cotree_reduction_value_map(reduction.get(), out))
    }
    reduction_condition(reduction: Held<cotree_reduction>, max_iterations: In<Integer>, estimate: *mut f64, iterations:
            Out<Integer>) {
        numbers([iterations], |[iterations]| cotree_reduction_condition(reduction.get(), max_iterations.wide(),
                estimate, iterations))?
    }
    reduction_statistic(reduction: Held<cotree_reduction>, which: In<Integer>, value: Out<Integer>) {
        let which = which.narrow()?;
        numbers([value], |[value]| cotree_reduction_statistic(reduction.get(), which, value))?
    }
    reduction_free(reduction: Held<cotree_reduction>) {
        reduction.free(cotree_reduction_free)
    }
    reduction_restrict(reduction: Held<cotree_reduction>, n_rhs: In<Integer>, rhs: *const f64, ld_rhs: In<Integer>,
            reduced: *mut f64, ld_reduced: In<Integer>) {
        cotree_reduction_restrict(reduction.get(), n_rhs.wide(), rhs, ld_rhs.wide(), reduced, ld_reduced.wide())
    }
    reduction_restrict_complex(reduction: Held<cotree_reduction>, n_rhs: In<Integer>, rhs: *const f64, ld_rhs:
            In<Integer>, reduced: *mut f64, ld_reduced: In<Integer>) {
        cotree_reduction_restrict_complex(reduction.get(), n_rhs.wide(), rhs, ld_rhs.wide(), reduced, ld_reduced.wide())
    }
    reduction_expand(reduction: Held<cotree_reduction>, n_rhs: In<Integer>, reduced: *const f64, ld_reduced:
            In<Integer>, potential: *mut f64, ld_potential: In<Integer>) {
        cotree_reduction_expand(reduction.get(), n_rhs.wide(), reduced, ld_reduced.wide(), potential,
                ld_potential.wide())
    }
    reduction_expand_complex(reduction: Held<cotree_reduction>, n_rhs: In<Integer>, reduced: *const f64, ld_reduced:
            In<Integer>, potential: *mut f64, ld_potential: In<Integer>) {
        cotree_reduction_expand_complex(reduction.get(), n_rhs.wide(), reduced, ld_reduced.wide(), potential,
                ld_potential.wide())
    }
    reduction_apply(reduction: Held<cotree_reduction>, which: In<Integer>, transposed: In<Integer>, n_rhs: In<Integer>,
            x: *const f64, ld_x: In<Integer>, y: *mut f64, ld_y: In<Integer>) {
        let which = which.narrow()?;
        let transposed = transposed.narrow()?;
        cotree_reduction_apply(reduction.get(), which, transposed, n_rhs.wide(), x, ld_x.wide(), y, ld_y.wide())
    }
    reduction_apply_complex(reduction: Held<cotree_reduction>, which: In<Integer>, transposed: In<Integer>, n_rhs:
            In<Integer>, x: *const f64, ld_x: In<Integer>, y: *mut f64, ld_y: In<Integer>) {
        let which = which.narrow()?;
        let transposed = transposed.narrow()?;
        cotree_reduction_apply_complex(reduction.get(), which, transposed, n_rhs.wide(), x, ld_x.wide(), y, ld_y.wide())
    }
    gauge_reduce_csr(gauge: Held<cotree_gauge>, storage: In<Integer>, ptr: *mut Integer, idx: *mut Integer, val: *mut
            f64, n_rows: Out<Integer>) {
        let storage = storage.narrow()?;
        numbers([n_rows], |[n_rows]| twin!(cotree_gauge_reduce_csr, cotree_gauge_reduce_csr_i64)(gauge.get(), storage,
                ptr, idx, val, n_rows))?
    }
    gauge_reduce_csr_complex(gauge: Held<cotree_gauge>, storage: In<Integer>, ptr: *mut Integer, idx: *mut Integer, val:
            *mut f64, n_rows: Out<Integer>) {
        let storage = storage.narrow()?;
        numbers([n_rows], |[n_rows]| twin!(cotree_gauge_reduce_csr_complex,
                cotree_gauge_reduce_csr_complex_i64)(gauge.get(), storage, ptr, idx, val, n_rows))?
    }
    gauge_reduce_coo(gauge: Held<cotree_gauge>, storage: In<Integer>, n_entries: In<Integer>, row: *mut Integer, col:
            *mut Integer, val: *mut f64, n_rows: Out<Integer>, n_kept: Out<Integer>) {
        let storage = storage.narrow()?;
        numbers([n_rows, n_kept], |[n_rows, n_kept]| twin!(cotree_gauge_reduce_coo,
                cotree_gauge_reduce_coo_i64)(gauge.get(), storage, n_entries.wide(), row, col, val, n_rows, n_kept))?
    }
    gauge_reduce_coo_complex(gauge: Held<cotree_gauge>, storage: In<Integer>, n_entries: In<Integer>, row: *mut Integer,
            col: *mut Integer, val: *mut f64, n_rows: Out<Integer>, n_kept: Out<Integer>) {
        let storage = storage.narrow()?;
        numbers([n_rows, n_kept], |[n_rows, n_kept]| twin!(cotree_gauge_reduce_coo_complex,
                cotree_gauge_reduce_coo_complex_i64)(gauge.get(), storage, n_entries.wide(), row, col, val, n_rows,
                n_kept))?
    }
    gauge_fix_csr(gauge: Held<cotree_gauge>, storage: In<Integer>, ptr: *const Integer, idx: *const Integer, val: *mut
            f64) {
        let storage = storage.narrow()?;
        twin!(cotree_gauge_fix_csr, cotree_gauge_fix_csr_i64)(gauge.get(), storage, ptr, idx, val)
    }
    gauge_fix_csr_complex(gauge: Held<cotree_gauge>, storage: In<Integer>, ptr: *const Integer, idx: *const Integer,
            val: *mut f64) {
        let storage = storage.narrow()?;
        twin!(cotree_gauge_fix_csr_complex, cotree_gauge_fix_csr_complex_i64)(gauge.get(), storage, ptr, idx, val)
    }
    geometry_new(mesh: Held<cotree_complex>, coordinates: *const f64, n_coordinates: In<Integer>, options:
            Held<cotree_options>, out: New<cotree_geometry>) {
        out.make(|out| cotree_geometry_new(mesh.get(), coordinates, n_coordinates.wide(), options.optional(), out))
    }
    geometry_volumes(geometry: Held<cotree_geometry>, volumes: *mut f64, n_volumes: In<Integer>) {
        cotree_geometry_volumes(geometry.get(), volumes, n_volumes.wide())
    }
    geometry_matrix(geometry: Held<cotree_geometry>, space: In<Integer>, weights: *const f64, n_weights: In<Integer>,
            out: New<cotree_matrix>) {
        let space = space.narrow()?;
        out.make(|out| cotree_geometry_matrix(geometry.get(), space, or_null(weights, n_weights.wide()),
                n_weights.wide(), out))
    }
    geometry_load(geometry: Held<cotree_geometry>, space: In<Integer>, field: *const f64, n_field: In<Integer>, load:
            *mut f64, n_load: In<Integer>) {
        let space = space.narrow()?;
        cotree_geometry_load(geometry.get(), space, field, n_field.wide(), load, n_load.wide())
    }
    geometry_cell_field(geometry: Held<cotree_geometry>, space: In<Integer>, coefficients: *const f64, n_coefficients:
            In<Integer>, field: *mut f64, n_field: In<Integer>) {
        let space = space.narrow()?;
        cotree_geometry_cell_field(geometry.get(), space, coefficients, n_coefficients.wide(), field, n_field.wide())
    }
    geometry_cell_field_complex(geometry: Held<cotree_geometry>, space: In<Integer>, coefficients: *const f64,
            n_coefficients: In<Integer>, field: *mut f64, n_field: In<Integer>) {
        let space = space.narrow()?;
        cotree_geometry_cell_field_complex(geometry.get(), space, coefficients, n_coefficients.wide(), field,
                n_field.wide())
    }
    geometry_point_field(geometry: Held<cotree_geometry>, space: In<Integer>, coefficients: *const f64, n_coefficients:
            In<Integer>, points: *const f64, n_points: In<Integer>, field: *mut f64, n_field: In<Integer>) {
        let space = space.narrow()?;
        cotree_geometry_point_field(geometry.get(), space, coefficients, n_coefficients.wide(), points, n_points.wide(),
                field, n_field.wide())
    }
    geometry_point_field_complex(geometry: Held<cotree_geometry>, space: In<Integer>, coefficients: *const f64,
            n_coefficients: In<Integer>, points: *const f64, n_points: In<Integer>, field: *mut f64, n_field:
            In<Integer>) {
        let space = space.narrow()?;
        cotree_geometry_point_field_complex(geometry.get(), space, coefficients, n_coefficients.wide(), points,
                n_points.wide(), field, n_field.wide())
    }
    geometry_locate(geometry: Held<cotree_geometry>, points: *const f64, n_points: In<Integer>, out: New<cotree_list>) {
        out.make(|out| cotree_geometry_locate(geometry.get(), points, n_points.wide(), out))
    }
    geometry_free(geometry: Held<cotree_geometry>) {
        geometry.free(cotree_geometry_free)
    }
    flux_new(geometry: Held<cotree_geometry>, gauging: In<Integer>, options: Held<cotree_options>, out:
            New<cotree_flux>) {
        let gauging = gauging.narrow()?;
        out.make(|out| cotree_flux_new(geometry.get(), gauging, options.optional(), out))
    }
    flux_statistic(flux: Held<cotree_flux>, which: In<Integer>, value: Out<Integer>) {
        let which = which.narrow()?;
        numbers([value], |[value]| cotree_flux_statistic(flux.get(), which, value))?
    }
    flux_edges(flux: Held<cotree_flux>, out: New<cotree_list>) {
        out.make(|out| cotree_flux_edges(flux.get(), out))
    }
    flux_set(flux: Held<cotree_flux>, which: In<Integer>, values: *const f64, n_values: In<Integer>) {
        let which = which.narrow()?;
        cotree_flux_set(flux.get(), which, values, n_values.wide())
    }
    flux_matrix(flux: Held<cotree_flux>, which: In<Integer>, out: New<cotree_matrix>) {
        let which = which.narrow()?;
        out.make(|out| cotree_flux_matrix(flux.get(), which, out))
    }
    flux_load(flux: Held<cotree_flux>, load: *mut f64, n_load: In<Integer>) {
        cotree_flux_load(flux.get(), load, n_load.wide())
    }
    flux_face_fluxes(flux: Held<cotree_flux>, coefficients: *const f64, n_coefficients: In<Integer>, fluxes: *mut f64,
            n_fluxes: In<Integer>) {
        cotree_flux_face_fluxes(flux.get(), coefficients, n_coefficients.wide(), fluxes, n_fluxes.wide())
    }
    flux_cell_field(flux: Held<cotree_flux>, coefficients: *const f64, n_coefficients: In<Integer>, field: *mut f64,
            n_field: In<Integer>) {
        cotree_flux_cell_field(flux.get(), coefficients, n_coefficients.wide(), field, n_field.wide())
    }
    flux_point_field(flux: Held<cotree_flux>, coefficients: *const f64, n_coefficients: In<Integer>, points: *const f64,
            n_points: In<Integer>, field: *mut f64, n_field: In<Integer>) {
        cotree_flux_point_field(flux.get(), coefficients, n_coefficients.wide(), points, n_points.wide(), field,
                n_field.wide())
    }
    flux_free(flux: Held<cotree_flux>) {
        flux.free(cotree_flux_free)
    }
    circuit_new(mesh: Held<cotree_complex>, cuts: Held<cotree_matrix>, conductivity: Held<cotree_matrix>, options:
            Held<cotree_options>, out: New<cotree_circuit>) {
        out.make(|out| cotree_circuit_new(mesh.get(), cuts.get(), conductivity.get(), options.optional(), out))
    }
    circuit_add_foil(circuit: Held<cotree_circuit>, port: In<Integer>, degree: In<Integer>, depths: *const f64,
            n_depths: In<Integer>) {
        cotree_circuit_add_foil(circuit.get(), port.wide(), degree.wide(), depths, n_depths.wide())
    }
    circuit_set_drive(circuit: Held<cotree_circuit>, port: In<Integer>, drive: In<Integer>, real_part: In<f64>,
            imaginary_part: In<f64>) {
        let drive = drive.narrow()?;
        cotree_circuit_set_drive(circuit.get(), port.wide(), drive, real_part.get(), imaginary_part.get())
    }
    circuit_set_network_complex(circuit: Held<cotree_circuit>, incidence: Held<cotree_list>, impedance: *const f64,
            n_impedance: In<Integer>, sources: *const f64, n_sources: In<Integer>) {
        cotree_circuit_set_network_complex(circuit.get(), incidence.get(), impedance, n_impedance.wide(), sources,
                n_sources.wide())
    }
    circuit_statistic(circuit: Held<cotree_circuit>, which: In<Integer>, value: Out<Integer>) {
        let which = which.narrow()?;
        numbers([value], |[value]| cotree_circuit_statistic(circuit.get(), which, value))?
    }
    circuit_matrix(circuit: Held<cotree_circuit>, which: In<Integer>, out: New<cotree_matrix>) {
        let which = which.narrow()?;
        out.make(|out| cotree_circuit_matrix(circuit.get(), which, out))
    }
    circuit_source_array(circuit: Held<cotree_circuit>, voltages: *const f64, n_voltages: In<Integer>, array: *mut f64,
            n_array: In<Integer>) {
        cotree_circuit_source_array(circuit.get(), voltages, n_voltages.wide(), array, n_array.wide())
    }
    circuit_source_array_complex(circuit: Held<cotree_circuit>, voltages: *const f64, n_voltages: In<Integer>, array:
            *mut f64, n_array: In<Integer>) {
        cotree_circuit_source_array_complex(circuit.get(), voltages, n_voltages.wide(), array, n_array.wide())
    }
    circuit_border(circuit: Held<cotree_circuit>, omega: In<f64>, out: New<cotree_matrix>) {
        out.make(|out| cotree_circuit_border(circuit.get(), omega.get(), out))
    }
    circuit_load_complex(circuit: Held<cotree_circuit>, omega: In<f64>, load: *mut f64, n_load: In<Integer>) {
        cotree_circuit_load_complex(circuit.get(), omega.get(), load, n_load.wide())
    }
    circuit_read_ports_complex(circuit: Held<cotree_circuit>, omega: In<f64>, solution: *const f64, n_solution:
            In<Integer>, voltages: *mut f64, n_voltages: In<Integer>, currents: *mut f64, n_currents: In<Integer>) {
        cotree_circuit_read_ports_complex(circuit.get(), omega.get(), solution, n_solution.wide(), voltages,
                n_voltages.wide(), currents, n_currents.wide())
    }
    circuit_free(circuit: Held<cotree_circuit>) {
        circuit.free(cotree_circuit_free)
    }
}
