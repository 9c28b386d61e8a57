! cotree: the interfaces of the Fortran 77 entry points. MIT OR Apache-2.0.
! Generated from cotree.h by tools/bindings; `make generate` rewrites it.
!
! With USE COTREE_F77 the compiler checks each call: the number of its arguments, that a handle has 8 bytes, and that
! the integers are those of COTREE_F_ or of COTREE_F8_. Arrays of any rank or size pass as before.
module cotree_f77
  implicit none
  interface
    subroutine cotree_f_find_source_field(mesh, excluded, n_excluded, wall, wall_values, current, field, status)
      integer(8) mesh
      integer(4) excluded(*), n_excluded, wall(*), status
      real(8) wall_values(*), current(*), field(*)
    end subroutine
    subroutine cotree_f_find_source_field_complex(mesh, excluded, n_excluded, wall, wall_values, current, field, status)
      integer(8) mesh
      integer(4) excluded(*), n_excluded, wall(*), status
      complex(8) wall_values(*), current(*), field(*)
    end subroutine
    subroutine cotree_f_find_cuts(mesh, excluded, n_excluded, wall, coordinates, n_coordinates, ptr, n_ptr, idx, &
        n_idx, val, n_val, n_cuts, n_entries, status)
      integer(8) mesh
      integer(4) excluded(*), n_excluded, wall(*), n_coordinates, ptr(*), n_ptr, idx(*), n_idx, n_val, n_cuts, &
          n_entries, status
      real(8) coordinates(*), val(*)
    end subroutine
    subroutine cotree_f_fix_system(mesh, wall, wall_values, conducting, storage, ptr, idx, val, load, status)
      integer(8) mesh
      integer(4) wall(*), conducting(*), storage, ptr(*), idx(*), status
      real(8) wall_values(*), val(*), load(*)
    end subroutine
    subroutine cotree_f_fix_system_complex(mesh, wall, wall_values, conducting, storage, ptr, idx, val, load, status)
      integer(8) mesh
      integer(4) wall(*), conducting(*), storage, ptr(*), idx(*), status
      complex(8) wall_values(*), val(*), load(*)
    end subroutine
    subroutine cotree_f_load_from_current(mesh, coordinates, n_coordinates, current, n_current, load, n_load, status)
      integer(8) mesh
      real(8) coordinates(*), current(*), load(*)
      integer(4) n_coordinates, n_current, n_load, status
    end subroutine
    subroutine cotree_f_load_from_current_complex(mesh, coordinates, n_coordinates, current, n_current, load, n_load, &
        status)
      integer(8) mesh
      real(8) coordinates(*)
      integer(4) n_coordinates, n_current, n_load, status
      complex(8) current(*), load(*)
    end subroutine
    subroutine cotree_f_list_new(items, n_items, out, status)
      integer(4) items(*), n_items, status
      integer(8) out
    end subroutine
    subroutine cotree_f_list_length(list, length, status)
      integer(8) list
      integer(4) length, status
    end subroutine
    subroutine cotree_f_list_copy(list, items, n_items, status)
      integer(8) list
      integer(4) items(*), n_items, status
    end subroutine
    subroutine cotree_f_list_free(list, status)
      integer(8) list
      integer(4) status
    end subroutine
    subroutine cotree_f_matrix_shape(matrix, rows, columns, entries, status)
      integer(8) matrix
      integer(4) rows, columns, entries, status
    end subroutine
    subroutine cotree_f_matrix_statistic(matrix, which, value, status)
      integer(8) matrix
      integer(4) which, value, status
    end subroutine
    subroutine cotree_f_matrix_copy_csr(matrix, ptr, idx, val, status)
      integer(8) matrix
      integer(4) ptr(*), idx(*), status
      real(8) val(*)
    end subroutine
    subroutine cotree_f_matrix_copy_csr_complex(matrix, ptr, idx, val, status)
      integer(8) matrix
      integer(4) ptr(*), idx(*), status
      complex(8) val(*)
    end subroutine
    subroutine cotree_f_matrix_copy_coo(matrix, row, col, val, status)
      integer(8) matrix
      integer(4) row(*), col(*), status
      real(8) val(*)
    end subroutine
    subroutine cotree_f_matrix_copy_coo_complex(matrix, row, col, val, status)
      integer(8) matrix
      integer(4) row(*), col(*), status
      complex(8) val(*)
    end subroutine
    subroutine cotree_f_matrix_free(matrix, status)
      integer(8) matrix
      integer(4) status
    end subroutine
    subroutine cotree_f_matrix_from_csr(index_base, n_rows, n_columns, storage, ptr, idx, val, out, status)
      integer(4) index_base, n_rows, n_columns, storage, ptr(*), idx(*), status
      real(8) val(*)
      integer(8) out
    end subroutine
    subroutine cotree_f_matrix_from_csr_complex(index_base, n_rows, n_columns, storage, ptr, idx, val, out, status)
      integer(4) index_base, n_rows, n_columns, storage, ptr(*), idx(*), status
      complex(8) val(*)
      integer(8) out
    end subroutine
    subroutine cotree_f_matrix_from_coo(index_base, n_rows, n_columns, storage, n_entries, row, col, val, out, status)
      integer(4) index_base, n_rows, n_columns, storage, n_entries, row(*), col(*), status
      real(8) val(*)
      integer(8) out
    end subroutine
    subroutine cotree_f_matrix_from_coo_complex(index_base, n_rows, n_columns, storage, n_entries, row, col, val, out, &
        status)
      integer(4) index_base, n_rows, n_columns, storage, n_entries, row(*), col(*), status
      complex(8) val(*)
      integer(8) out
    end subroutine
    subroutine cotree_f_complex_from_csr(index_base, n_nodes, n_edges, n_faces, n_cells, g_ptr, g_idx, g_val, c_ptr, &
        c_idx, c_val, d_ptr, d_idx, d_val, out, status)
      integer(4) index_base, n_nodes, n_edges, n_faces, n_cells, g_ptr(*), g_idx(*), g_val(*), c_ptr(*), c_idx(*), &
          c_val(*), d_ptr(*), d_idx(*), d_val(*), status
      integer(8) out
    end subroutine
    subroutine cotree_f_complex_from_matrices(g, c, d, out, status)
      integer(8) g, c, d, out
      integer(4) status
    end subroutine
    subroutine cotree_f_complex_count(mesh, dimension, count, status)
      integer(8) mesh
      integer(4) dimension, count, status
    end subroutine
    subroutine cotree_f_complex_statistic(mesh, which, value, status)
      integer(8) mesh
      integer(4) which, value, status
    end subroutine
    subroutine cotree_f_complex_matrix(mesh, which, out, status)
      integer(8) mesh, out
      integer(4) which, status
    end subroutine
    subroutine cotree_f_complex_entity_nodes(mesh, dimension, starts, nodes, status)
      integer(8) mesh, starts, nodes
      integer(4) dimension, status
    end subroutine
    subroutine cotree_f_complex_find(mesh, dimension, nodes_each, nodes, entities, signs, status)
      integer(8) mesh, nodes, entities, signs
      integer(4) dimension, nodes_each, status
    end subroutine
    subroutine cotree_f_complex_free(mesh, status)
      integer(8) mesh
      integer(4) status
    end subroutine
    subroutine cotree_f_region_new(mesh, dimension, entities, n_entities, out, status)
      integer(8) mesh, out
      integer(4) dimension, entities(*), n_entities, status
    end subroutine
    subroutine cotree_f_region_whole(mesh, out, status)
      integer(8) mesh, out
      integer(4) status
    end subroutine
    subroutine cotree_f_region_boundary(region, out, status)
      integer(8) region, out
      integer(4) status
    end subroutine
    subroutine cotree_f_region_complement(region, out, status)
      integer(8) region, out
      integer(4) status
    end subroutine
    subroutine cotree_f_region_intersection(first, second, out, status)
      integer(8) first, second, out
      integer(4) status
    end subroutine
    subroutine cotree_f_region_union(first, second, out, status)
      integer(8) first, second, out
      integer(4) status
    end subroutine
    subroutine cotree_f_region_difference(first, second, out, status)
      integer(8) first, second, out
      integer(4) status
    end subroutine
    subroutine cotree_f_region_component_count(region, count, status)
      integer(8) region
      integer(4) count, status
    end subroutine
    subroutine cotree_f_region_component(region, component, out, status)
      integer(8) region, out
      integer(4) component, status
    end subroutine
    subroutine cotree_f_region_count(region, dimension, count, status)
      integer(8) region
      integer(4) dimension, count, status
    end subroutine
    subroutine cotree_f_region_entities(region, dimension, out, status)
      integer(8) region, out
      integer(4) dimension, status
    end subroutine
    subroutine cotree_f_region_free(region, status)
      integer(8) region
      integer(4) status
    end subroutine
    subroutine cotree_f_options_new(out, status)
      integer(8) out
      integer(4) status
    end subroutine
    subroutine cotree_f_options_set_domain(options, region, status)
      integer(8) options, region
      integer(4) status
    end subroutine
    subroutine cotree_f_options_set_prescribed(options, region, status)
      integer(8) options, region
      integer(4) status
    end subroutine
    subroutine cotree_f_options_add_periodic_nodes(options, first, second, sign, status)
      integer(8) options, first, second
      integer(4) sign, status
    end subroutine
    subroutine cotree_f_options_add_periodic_edges(options, first, second, directions, sign, status)
      integer(8) options, first, second, directions
      integer(4) sign, status
    end subroutine
    subroutine cotree_f_options_set_tree(options, strategy, status)
      integer(8) options
      integer(4) strategy, status
    end subroutine
    subroutine cotree_f_options_set_tree_edges(options, edges, status)
      integer(8) options, edges
      integer(4) status
    end subroutine
    subroutine cotree_f_options_set_seed(options, seed, status)
      integer(8) options
      integer(4) seed, status
    end subroutine
    subroutine cotree_f_options_set_tolerance(options, tolerance, status)
      integer(8) options
      real(8) tolerance
      integer(4) status
    end subroutine
    subroutine cotree_f_options_set_remainder_limit(options, terms, status)
      integer(8) options
      integer(4) terms, status
    end subroutine
    subroutine cotree_f_options_set_threads(options, threads, status)
      integer(8) options
      integer(4) threads, status
    end subroutine
    subroutine cotree_f_options_free(options, status)
      integer(8) options
      integer(4) status
    end subroutine
    subroutine cotree_f_complex_from_elements(index_base, n_nodes, n_elements, kinds, nodes, out, status)
      integer(4) index_base, n_nodes, n_elements, kinds(*), nodes(*), status
      integer(8) out
    end subroutine
    subroutine cotree_f_complex_from_elements_with_options(index_base, n_nodes, n_elements, kinds, nodes, options, &
        out, status)
      integer(4) index_base, n_nodes, n_elements, kinds(*), nodes(*), status
      integer(8) options, out
    end subroutine
    subroutine cotree_f_complex_from_tables(index_base, n_nodes, n_edges, edge_nodes, n_elements, edges_each, &
        element_edges, out, status)
      integer(4) index_base, n_nodes, n_edges, edge_nodes(*), n_elements, edges_each, element_edges(*), status
      integer(8) out
    end subroutine
    subroutine cotree_f_complex_check(mesh, coordinates, n_coordinates, options, status)
      integer(8) mesh, options
      real(8) coordinates(*)
      integer(4) n_coordinates, status
    end subroutine
    subroutine cotree_f_complex_faults(mesh, coordinates, n_coordinates, which, options, out, status)
      integer(8) mesh, options, out
      real(8) coordinates(*)
      integer(4) n_coordinates, which, status
    end subroutine
    subroutine cotree_f_complex_owned(mesh, dimension, out, status)
      integer(8) mesh, out
      integer(4) dimension, status
    end subroutine
    subroutine cotree_f_options_set_method(options, method, status)
      integer(8) options
      integer(4) method, status
    end subroutine
    subroutine cotree_f_source_new(mesh, options, out, status)
      integer(8) mesh, options, out
      integer(4) status
    end subroutine
    subroutine cotree_f_source_solve(source, n_rhs, current, ld_current, field, ld_field, status)
      integer(8) source
      integer(4) n_rhs, ld_current, ld_field, status
      real(8) current(*), field(*)
    end subroutine
    subroutine cotree_f_source_solve_complex(source, n_rhs, current, ld_current, field, ld_field, status)
      integer(8) source
      integer(4) n_rhs, ld_current, ld_field, status
      complex(8) current(*), field(*)
    end subroutine
    subroutine cotree_f_source_solve_prescribed(source, n_rhs, current, ld_current, values, ld_values, field, &
        ld_field, status)
      integer(8) source
      integer(4) n_rhs, ld_current, ld_values, ld_field, status
      real(8) current(*), values(*), field(*)
    end subroutine
    subroutine cotree_f_source_solve_prescribed_complex(source, n_rhs, current, ld_current, values, ld_values, field, &
        ld_field, status)
      integer(8) source
      integer(4) n_rhs, ld_current, ld_values, ld_field, status
      complex(8) current(*), values(*), field(*)
    end subroutine
    subroutine cotree_f_source_tree(source, out, status)
      integer(8) source, out
      integer(4) status
    end subroutine
    subroutine cotree_f_source_statistic(source, which, value, status)
      integer(8) source
      integer(4) which, value, status
    end subroutine
    subroutine cotree_f_source_free(source, status)
      integer(8) source
      integer(4) status
    end subroutine
    subroutine cotree_f_options_set_small_cuts(options, is_small, status)
      integer(8) options
      integer(4) is_small, status
    end subroutine
    subroutine cotree_f_cuts_new(mesh, options, out, status)
      integer(8) mesh, options, out
      integer(4) status
    end subroutine
    subroutine cotree_f_cuts_minimize(cuts, status)
      integer(8) cuts
      integer(4) status
    end subroutine
    subroutine cotree_f_cuts_minimize_weighted(cuts, weights, n_weights, status)
      integer(8) cuts
      real(8) weights(*)
      integer(4) n_weights, status
    end subroutine
    subroutine cotree_f_cuts_matrix(cuts, out, status)
      integer(8) cuts, out
      integer(4) status
    end subroutine
    subroutine cotree_f_cuts_cycles(cuts, out, status)
      integer(8) cuts, out
      integer(4) status
    end subroutine
    subroutine cotree_f_cuts_statistic(cuts, which, value, status)
      integer(8) cuts
      integer(4) which, value, status
    end subroutine
    subroutine cotree_f_cuts_measure(cuts, cut, which, value, status)
      integer(8) cuts
      integer(4) cut, which, value, status
    end subroutine
    subroutine cotree_f_cuts_free(cuts, status)
      integer(8) cuts
      integer(4) status
    end subroutine
    subroutine cotree_f_cuts_transform(cuts, change, status)
      integer(8) cuts, change
      integer(4) status
    end subroutine
    subroutine cotree_f_cuts_rebase(cuts, cycles, status)
      integer(8) cuts, cycles
      integer(4) status
    end subroutine
    subroutine cotree_f_cuts_minimize_peak(cuts, status)
      integer(8) cuts
      integer(4) status
    end subroutine
    subroutine cotree_f_cuts_peak_loops(cuts, out, status)
      integer(8) cuts, out
      integer(4) status
    end subroutine
    subroutine cotree_f_cuts_thin(cuts, cut, which, out, status)
      integer(8) cuts, out
      integer(4) cut, which, status
    end subroutine
    subroutine cotree_f_options_set_route(options, route, status)
      integer(8) options
      integer(4) route, status
    end subroutine
    subroutine cotree_f_cuts_route(cuts, route, status)
      integer(8) cuts
      integer(4) route, status
    end subroutine
    subroutine cotree_f_cuts_skeleton(cuts, out, status)
      integer(8) cuts, out
      integer(4) status
    end subroutine
    subroutine cotree_f_cuts_dual_faces(cuts, cut, edges, faces, cells, weights, status)
      integer(8) cuts, edges, faces, cells, weights
      integer(4) cut, status
    end subroutine
    subroutine cotree_f_homology_new(mesh, options, out, status)
      integer(8) mesh, options, out
      integer(4) status
    end subroutine
    subroutine cotree_f_homology_betti(homology, dimension, betti, status)
      integer(8) homology
      integer(4) dimension, betti, status
    end subroutine
    subroutine cotree_f_homology_torsion(homology, dimension, out, status)
      integer(8) homology, out
      integer(4) dimension, status
    end subroutine
    subroutine cotree_f_homology_generators(homology, dimension, which, out, status)
      integer(8) homology, out
      integer(4) dimension, which, status
    end subroutine
    subroutine cotree_f_homology_free(homology, status)
      integer(8) homology
      integer(4) status
    end subroutine
    subroutine cotree_f_conductors_new(mesh, out, status)
      integer(8) mesh, out
      integer(4) status
    end subroutine
    subroutine cotree_f_conductors_add(conductors, region, role, status)
      integer(8) conductors, region
      integer(4) role, status
    end subroutine
    subroutine cotree_f_conductors_add_terminal(conductors, conductor, terminal, status)
      integer(8) conductors, terminal
      integer(4) conductor, status
    end subroutine
    subroutine cotree_f_conductors_add_loop(conductors, conductor, edges, directions, status)
      integer(8) conductors, edges, directions
      integer(4) conductor, status
    end subroutine
    subroutine cotree_f_conductors_add_direction(conductors, conductor, point, n_point, direction, n_direction, &
        coordinates, n_coordinates, status)
      integer(8) conductors
      integer(4) conductor, n_point, n_direction, n_coordinates, status
      real(8) point(*), direction(*), coordinates(*)
    end subroutine
    subroutine cotree_f_conductors_orient(conductors, cell, sign, status)
      integer(8) conductors
      integer(4) cell, sign, status
    end subroutine
    subroutine cotree_f_conductors_free(conductors, status)
      integer(8) conductors
      integer(4) status
    end subroutine
    subroutine cotree_f_ports_new(conductors, options, out, status)
      integer(8) conductors, options, out
      integer(4) status
    end subroutine
    subroutine cotree_f_ports_air_cuts(ports, out, status)
      integer(8) ports, out
      integer(4) status
    end subroutine
    subroutine cotree_f_ports_inner_cuts(ports, out, status)
      integer(8) ports, out
      integer(4) status
    end subroutine
    subroutine cotree_f_ports_conductor_cuts(ports, conductor, out, status)
      integer(8) ports, out
      integer(4) conductor, status
    end subroutine
    subroutine cotree_f_ports_owners(ports, out, status)
      integer(8) ports, out
      integer(4) status
    end subroutine
    subroutine cotree_f_ports_matches(ports, out, status)
      integer(8) ports, out
      integer(4) status
    end subroutine
    subroutine cotree_f_ports_currents(ports, out, status)
      integer(8) ports, out
      integer(4) status
    end subroutine
    subroutine cotree_f_ports_statistic(ports, which, value, status)
      integer(8) ports
      integer(4) which, value, status
    end subroutine
    subroutine cotree_f_ports_free(ports, status)
      integer(8) ports
      integer(4) status
    end subroutine
    subroutine cotree_f_options_set_repair_limit(options, change, status)
      integer(8) options
      real(8) change
      integer(4) status
    end subroutine
    subroutine cotree_f_currents_new(mesh, conductor, terminals, weights, n_weights, options, out, status)
      integer(8) mesh, conductor, terminals, options, out
      real(8) weights(*)
      integer(4) n_weights, status
    end subroutine
    subroutine cotree_f_currents_repair(currents, n_rhs, current, ld_current, repaired, ld_repaired, changes, &
        n_changes, status)
      integer(8) currents
      integer(4) n_rhs, ld_current, ld_repaired, n_changes, status
      real(8) current(*), repaired(*), changes(*)
    end subroutine
    subroutine cotree_f_currents_repair_complex(currents, n_rhs, current, ld_current, repaired, ld_repaired, changes, &
        n_changes, status)
      integer(8) currents
      integer(4) n_rhs, ld_current, ld_repaired, n_changes, status
      complex(8) current(*), repaired(*)
      real(8) changes(*)
    end subroutine
    subroutine cotree_f_currents_coil(currents, cuts, cut, ampere_turns, current, n_current, status)
      integer(8) currents, cuts
      integer(4) cut, n_current, status
      real(8) ampere_turns, current(*)
    end subroutine
    subroutine cotree_f_currents_stranded_coil(currents, cuts, cut, ampere_turns, coordinates, n_coordinates, current, &
        n_current, status)
      integer(8) currents, cuts
      integer(4) cut, n_coordinates, n_current, status
      real(8) ampere_turns, coordinates(*), current(*)
    end subroutine
    subroutine cotree_f_currents_winding(currents, ampere_turns, coordinates, n_coordinates, point, n_point, &
        direction, n_direction, current, n_current, status)
      integer(8) currents
      real(8) ampere_turns, coordinates(*), point(*), direction(*), current(*)
      integer(4) n_coordinates, n_point, n_direction, n_current, status
    end subroutine
    subroutine cotree_f_currents_free(currents, status)
      integer(8) currents
      integer(4) status
    end subroutine
    subroutine cotree_f_sections_new(mesh, out, status)
      integer(8) mesh, out
      integer(4) status
    end subroutine
    subroutine cotree_f_sections_add_faces(sections, faces, directions, status)
      integer(8) sections, faces, directions
      integer(4) status
    end subroutine
    subroutine cotree_f_sections_add_curve(sections, edges, directions, status)
      integer(8) sections, edges, directions
      integer(4) status
    end subroutine
    subroutine cotree_f_sections_free(sections, status)
      integer(8) sections
      integer(4) status
    end subroutine
    subroutine cotree_f_loops_new(sections, confining, options, out, status)
      integer(8) sections, confining, options, out
      integer(4) status
    end subroutine
    subroutine cotree_f_loops_matrix(loops, out, status)
      integer(8) loops, out
      integer(4) status
    end subroutine
    subroutine cotree_f_loops_solve(loops, n_rhs, circulations, ld_circulations, values, ld_values, field, ld_field, &
        status)
      integer(8) loops
      integer(4) n_rhs, ld_circulations, ld_values, ld_field, status
      real(8) circulations(*), values(*), field(*)
    end subroutine
    subroutine cotree_f_loops_solve_complex(loops, n_rhs, circulations, ld_circulations, values, ld_values, field, &
        ld_field, status)
      integer(8) loops
      integer(4) n_rhs, ld_circulations, ld_values, ld_field, status
      complex(8) circulations(*), values(*), field(*)
    end subroutine
    subroutine cotree_f_loops_tree(loops, out, status)
      integer(8) loops, out
      integer(4) status
    end subroutine
    subroutine cotree_f_loops_statistic(loops, which, value, status)
      integer(8) loops
      integer(4) which, value, status
    end subroutine
    subroutine cotree_f_loops_free(loops, status)
      integer(8) loops
      integer(4) status
    end subroutine
    subroutine cotree_f_tree_new(mesh, options, out, status)
      integer(8) mesh, options, out
      integer(4) status
    end subroutine
    subroutine cotree_f_tree_add_region(tree, region, status)
      integer(8) tree, region
      integer(4) status
    end subroutine
    subroutine cotree_f_tree_edges(tree, out, status)
      integer(8) tree, out
      integer(4) status
    end subroutine
    subroutine cotree_f_tree_nearest_edges(tree, out, status)
      integer(8) tree, out
      integer(4) status
    end subroutine
    subroutine cotree_f_tree_conflict(tree, out, status)
      integer(8) tree, out
      integer(4) status
    end subroutine
    subroutine cotree_f_tree_free(tree, status)
      integer(8) tree
      integer(4) status
    end subroutine
    subroutine cotree_f_options_set_conducting(options, region, status)
      integer(8) options, region
      integer(4) status
    end subroutine
    subroutine cotree_f_options_set_system(options, n_unknowns, edges, fixed, status)
      integer(8) options, edges, fixed
      integer(4) n_unknowns, status
    end subroutine
    subroutine cotree_f_options_set_global_unknowns(options, numbers, status)
      integer(8) options, numbers
      integer(4) status
    end subroutine
    subroutine cotree_f_options_set_fill_limit(options, entries, status)
      integer(8) options
      integer(4) entries, status
    end subroutine
    subroutine cotree_f_gauge_new(mesh, options, out, status)
      integer(8) mesh, options, out
      integer(4) status
    end subroutine
    subroutine cotree_f_gauge_cotree(gauge, out, status)
      integer(8) gauge, out
      integer(4) status
    end subroutine
    subroutine cotree_f_gauge_tree(gauge, out, status)
      integer(8) gauge, out
      integer(4) status
    end subroutine
    subroutine cotree_f_gauge_permutation(gauge, out, status)
      integer(8) gauge, out
      integer(4) status
    end subroutine
    subroutine cotree_f_gauge_extra_edges(gauge, out, status)
      integer(8) gauge, out
      integer(4) status
    end subroutine
    subroutine cotree_f_gauge_matrix(gauge, which, out, status)
      integer(8) gauge, out
      integer(4) which, status
    end subroutine
    subroutine cotree_f_gauge_fill(gauge, which, entries, status)
      integer(8) gauge
      integer(4) which, entries, status
    end subroutine
    subroutine cotree_f_gauge_statistic(gauge, which, value, status)
      integer(8) gauge
      integer(4) which, value, status
    end subroutine
    subroutine cotree_f_gauge_free(gauge, status)
      integer(8) gauge
      integer(4) status
    end subroutine
    subroutine cotree_f_gauge_fix_system(gauge, wall_values, n_wall_values, storage, ptr, idx, val, load, n_load, &
        status)
      integer(8) gauge
      real(8) wall_values(*), val(*), load(*)
      integer(4) n_wall_values, storage, ptr(*), idx(*), n_load, status
    end subroutine
    subroutine cotree_f_gauge_fix_system_complex(gauge, wall_values, n_wall_values, storage, ptr, idx, val, load, &
        n_load, status)
      integer(8) gauge
      complex(8) wall_values(*), val(*), load(*)
      integer(4) n_wall_values, storage, ptr(*), idx(*), n_load, status
    end subroutine
    subroutine cotree_f_gauge_reduce_system(gauge, wall_values, n_wall_values, storage, ptr, idx, val, load, n_load, &
        potential, n_potential, n_rows, status)
      integer(8) gauge
      real(8) wall_values(*), val(*), load(*), potential(*)
      integer(4) n_wall_values, storage, ptr(*), idx(*), n_load, n_potential, n_rows, status
    end subroutine
    subroutine cotree_f_gauge_reduce_system_complex(gauge, wall_values, n_wall_values, storage, ptr, idx, val, load, &
        n_load, potential, n_potential, n_rows, status)
      integer(8) gauge
      complex(8) wall_values(*), val(*), load(*), potential(*)
      integer(4) n_wall_values, storage, ptr(*), idx(*), n_load, n_potential, n_rows, status
    end subroutine
    subroutine cotree_f_gauge_expand(gauge, storage, solution, n_solution, potential, n_potential, status)
      integer(8) gauge
      integer(4) storage, n_solution, n_potential, status
      real(8) solution(*), potential(*)
    end subroutine
    subroutine cotree_f_gauge_expand_complex(gauge, storage, solution, n_solution, potential, n_potential, status)
      integer(8) gauge
      integer(4) storage, n_solution, n_potential, status
      complex(8) solution(*), potential(*)
    end subroutine
    subroutine cotree_f_gauge_apply(gauge, which, transposed, n_rhs, x, ld_x, y, ld_y, status)
      integer(8) gauge
      integer(4) which, transposed, n_rhs, ld_x, ld_y, status
      real(8) x(*), y(*)
    end subroutine
    subroutine cotree_f_gauge_apply_complex(gauge, which, transposed, n_rhs, x, ld_x, y, ld_y, status)
      integer(8) gauge
      integer(4) which, transposed, n_rhs, ld_x, ld_y, status
      complex(8) x(*), y(*)
    end subroutine
    subroutine cotree_f_gauge_check_rhs(gauge, n_rhs, rhs, ld_rhs, status)
      integer(8) gauge
      integer(4) n_rhs, ld_rhs, status
      real(8) rhs(*)
    end subroutine
    subroutine cotree_f_gauge_check_rhs_complex(gauge, n_rhs, rhs, ld_rhs, status)
      integer(8) gauge
      integer(4) n_rhs, ld_rhs, status
      complex(8) rhs(*)
    end subroutine
    subroutine cotree_f_gauge_repair_rhs(gauge, n_rhs, rhs, ld_rhs, repaired, ld_repaired, status)
      integer(8) gauge
      integer(4) n_rhs, ld_rhs, ld_repaired, status
      real(8) rhs(*), repaired(*)
    end subroutine
    subroutine cotree_f_gauge_repair_rhs_complex(gauge, n_rhs, rhs, ld_rhs, repaired, ld_repaired, status)
      integer(8) gauge
      integer(4) n_rhs, ld_rhs, ld_repaired, status
      complex(8) rhs(*), repaired(*)
    end subroutine
    subroutine cotree_f_gauge_to_tree(gauge, n_rhs, potential, ld_potential, gauged, ld_gauged, status)
      integer(8) gauge
      integer(4) n_rhs, ld_potential, ld_gauged, status
      real(8) potential(*), gauged(*)
    end subroutine
    subroutine cotree_f_gauge_to_tree_complex(gauge, n_rhs, potential, ld_potential, gauged, ld_gauged, status)
      integer(8) gauge
      integer(4) n_rhs, ld_potential, ld_gauged, status
      complex(8) potential(*), gauged(*)
    end subroutine
    subroutine cotree_f_gauge_to_coulomb(gauge, n_rhs, potential, ld_potential, gauged, ld_gauged, status)
      integer(8) gauge
      integer(4) n_rhs, ld_potential, ld_gauged, status
      real(8) potential(*), gauged(*)
    end subroutine
    subroutine cotree_f_gauge_to_coulomb_complex(gauge, n_rhs, potential, ld_potential, gauged, ld_gauged, status)
      integer(8) gauge
      integer(4) n_rhs, ld_potential, ld_gauged, status
      complex(8) potential(*), gauged(*)
    end subroutine
    subroutine cotree_f_gauge_to_least_norm(gauge, mass, n_rhs, potential, ld_potential, divergence, ld_divergence, &
        gauged, ld_gauged, status)
      integer(8) gauge, mass
      integer(4) n_rhs, ld_potential, ld_divergence, ld_gauged, status
      real(8) potential(*), divergence(*), gauged(*)
    end subroutine
    subroutine cotree_f_gauge_to_least_norm_complex(gauge, mass, n_rhs, potential, ld_potential, divergence, &
        ld_divergence, gauged, ld_gauged, status)
      integer(8) gauge, mass
      integer(4) n_rhs, ld_potential, ld_divergence, ld_gauged, status
      complex(8) potential(*), divergence(*), gauged(*)
    end subroutine
    subroutine cotree_f_gauge_interior_nodes(gauge, mask, n_mask, status)
      integer(8) gauge
      real(8) mask(*)
      integer(4) n_mask, status
    end subroutine
    subroutine cotree_f_gauge_repair_weighted(gauge, mass, limit, n_rhs, rhs, ld_rhs, repaired, ld_repaired, changes, &
        n_changes, status)
      integer(8) gauge, mass
      real(8) limit, rhs(*), repaired(*), changes(*)
      integer(4) n_rhs, ld_rhs, ld_repaired, n_changes, status
    end subroutine
    subroutine cotree_f_gauge_repair_weighted_complex(gauge, mass, limit, n_rhs, rhs, ld_rhs, repaired, ld_repaired, &
        changes, n_changes, status)
      integer(8) gauge, mass
      real(8) limit, changes(*)
      integer(4) n_rhs, ld_rhs, ld_repaired, n_changes, status
      complex(8) rhs(*), repaired(*)
    end subroutine
    subroutine cotree_f_gauge_split(gauge, omega, basis, conducting, rotational, status)
      integer(8) gauge, basis, conducting, rotational
      real(8) omega
      integer(4) status
    end subroutine
    subroutine cotree_f_cuts_harmonic(cuts, mass, out, status)
      integer(8) cuts, mass, out
      integer(4) status
    end subroutine
    subroutine cotree_f_ports_dc_fields(ports, mass, weights, n_weights, out, status)
      integer(8) ports, mass, out
      real(8) weights(*)
      integer(4) n_weights, status
    end subroutine
    subroutine cotree_f_options_set_elimination_order(options, edges, status)
      integer(8) options, edges
      integer(4) status
    end subroutine
    subroutine cotree_f_gauge_elimination_order(gauge, out, status)
      integer(8) gauge, out
      integer(4) status
    end subroutine
    subroutine cotree_f_gauge_global_unknowns(gauge, numbers, signs, status)
      integer(8) gauge, numbers, signs
      integer(4) status
    end subroutine
    subroutine cotree_f_reduction_new(gauge, variant, dimension, matrix, out, status)
      integer(8) gauge, matrix, out
      integer(4) variant, dimension, status
    end subroutine
    subroutine cotree_f_reduction_unknowns(reduction, out, status)
      integer(8) reduction, out
      integer(4) status
    end subroutine
    subroutine cotree_f_reduction_assemble(reduction, storage, out, status)
      integer(8) reduction, out
      integer(4) storage, status
    end subroutine
    subroutine cotree_f_reduction_basis(reduction, which, out, status)
      integer(8) reduction, out
      integer(4) which, status
    end subroutine
    subroutine cotree_f_reduction_refresh(reduction, values, n_values, reduced, n_reduced, status)
      integer(8) reduction
      real(8) values(*), reduced(*)
      integer(4) n_values, n_reduced, status
    end subroutine
    subroutine cotree_f_reduction_refresh_complex(reduction, values, n_values, reduced, n_reduced, status)
      integer(8) reduction
      complex(8) values(*), reduced(*)
      integer(4) n_values, n_reduced, status
    end subroutine
    subroutine cotree_f_reduction_value_map(reduction, out, status)
      integer(8) reduction, out
      integer(4) status
    end subroutine
    subroutine cotree_f_reduction_condition(reduction, max_iterations, estimate, iterations, status)
      integer(8) reduction
      integer(4) max_iterations, iterations, status
      real(8) estimate
    end subroutine
    subroutine cotree_f_reduction_statistic(reduction, which, value, status)
      integer(8) reduction
      integer(4) which, value, status
    end subroutine
    subroutine cotree_f_reduction_free(reduction, status)
      integer(8) reduction
      integer(4) status
    end subroutine
    subroutine cotree_f_reduction_restrict(reduction, n_rhs, rhs, ld_rhs, reduced, ld_reduced, status)
      integer(8) reduction
      integer(4) n_rhs, ld_rhs, ld_reduced, status
      real(8) rhs(*), reduced(*)
    end subroutine
    subroutine cotree_f_reduction_restrict_complex(reduction, n_rhs, rhs, ld_rhs, reduced, ld_reduced, status)
      integer(8) reduction
      integer(4) n_rhs, ld_rhs, ld_reduced, status
      complex(8) rhs(*), reduced(*)
    end subroutine
    subroutine cotree_f_reduction_expand(reduction, n_rhs, reduced, ld_reduced, potential, ld_potential, status)
      integer(8) reduction
      integer(4) n_rhs, ld_reduced, ld_potential, status
      real(8) reduced(*), potential(*)
    end subroutine
    subroutine cotree_f_reduction_expand_complex(reduction, n_rhs, reduced, ld_reduced, potential, ld_potential, status)
      integer(8) reduction
      integer(4) n_rhs, ld_reduced, ld_potential, status
      complex(8) reduced(*), potential(*)
    end subroutine
    subroutine cotree_f_reduction_apply(reduction, which, transposed, n_rhs, x, ld_x, y, ld_y, status)
      integer(8) reduction
      integer(4) which, transposed, n_rhs, ld_x, ld_y, status
      real(8) x(*), y(*)
    end subroutine
    subroutine cotree_f_reduction_apply_complex(reduction, which, transposed, n_rhs, x, ld_x, y, ld_y, status)
      integer(8) reduction
      integer(4) which, transposed, n_rhs, ld_x, ld_y, status
      complex(8) x(*), y(*)
    end subroutine
    subroutine cotree_f_gauge_reduce_csr(gauge, storage, ptr, idx, val, n_rows, status)
      integer(8) gauge
      integer(4) storage, ptr(*), idx(*), n_rows, status
      real(8) val(*)
    end subroutine
    subroutine cotree_f_gauge_reduce_csr_complex(gauge, storage, ptr, idx, val, n_rows, status)
      integer(8) gauge
      integer(4) storage, ptr(*), idx(*), n_rows, status
      complex(8) val(*)
    end subroutine
    subroutine cotree_f_gauge_reduce_coo(gauge, storage, n_entries, row, col, val, n_rows, n_kept, status)
      integer(8) gauge
      integer(4) storage, n_entries, row(*), col(*), n_rows, n_kept, status
      real(8) val(*)
    end subroutine
    subroutine cotree_f_gauge_reduce_coo_complex(gauge, storage, n_entries, row, col, val, n_rows, n_kept, status)
      integer(8) gauge
      integer(4) storage, n_entries, row(*), col(*), n_rows, n_kept, status
      complex(8) val(*)
    end subroutine
    subroutine cotree_f_gauge_fix_csr(gauge, storage, ptr, idx, val, status)
      integer(8) gauge
      integer(4) storage, ptr(*), idx(*), status
      real(8) val(*)
    end subroutine
    subroutine cotree_f_gauge_fix_csr_complex(gauge, storage, ptr, idx, val, status)
      integer(8) gauge
      integer(4) storage, ptr(*), idx(*), status
      complex(8) val(*)
    end subroutine
    subroutine cotree_f_geometry_new(mesh, coordinates, n_coordinates, options, out, status)
      integer(8) mesh, options, out
      real(8) coordinates(*)
      integer(4) n_coordinates, status
    end subroutine
    subroutine cotree_f_geometry_volumes(geometry, volumes, n_volumes, status)
      integer(8) geometry
      real(8) volumes(*)
      integer(4) n_volumes, status
    end subroutine
    subroutine cotree_f_geometry_matrix(geometry, space, weights, n_weights, out, status)
      integer(8) geometry, out
      integer(4) space, n_weights, status
      real(8) weights(*)
    end subroutine
    subroutine cotree_f_geometry_load(geometry, space, field, n_field, load, n_load, status)
      integer(8) geometry
      integer(4) space, n_field, n_load, status
      real(8) field(*), load(*)
    end subroutine
    subroutine cotree_f_geometry_cell_field(geometry, space, coefficients, n_coefficients, field, n_field, status)
      integer(8) geometry
      integer(4) space, n_coefficients, n_field, status
      real(8) coefficients(*), field(*)
    end subroutine
    subroutine cotree_f_geometry_cell_field_complex(geometry, space, coefficients, n_coefficients, field, n_field, &
        status)
      integer(8) geometry
      integer(4) space, n_coefficients, n_field, status
      complex(8) coefficients(*), field(*)
    end subroutine
    subroutine cotree_f_geometry_point_field(geometry, space, coefficients, n_coefficients, points, n_points, field, &
        n_field, status)
      integer(8) geometry
      integer(4) space, n_coefficients, n_points, n_field, status
      real(8) coefficients(*), points(*), field(*)
    end subroutine
    subroutine cotree_f_geometry_point_field_complex(geometry, space, coefficients, n_coefficients, points, n_points, &
        field, n_field, status)
      integer(8) geometry
      integer(4) space, n_coefficients, n_points, n_field, status
      complex(8) coefficients(*), field(*)
      real(8) points(*)
    end subroutine
    subroutine cotree_f_geometry_locate(geometry, points, n_points, out, status)
      integer(8) geometry, out
      real(8) points(*)
      integer(4) n_points, status
    end subroutine
    subroutine cotree_f_geometry_free(geometry, status)
      integer(8) geometry
      integer(4) status
    end subroutine
    subroutine cotree_f_flux_new(geometry, gauging, options, out, status)
      integer(8) geometry, options, out
      integer(4) gauging, status
    end subroutine
    subroutine cotree_f_flux_statistic(flux, which, value, status)
      integer(8) flux
      integer(4) which, value, status
    end subroutine
    subroutine cotree_f_flux_edges(flux, out, status)
      integer(8) flux, out
      integer(4) status
    end subroutine
    subroutine cotree_f_flux_set(flux, which, values, n_values, status)
      integer(8) flux
      integer(4) which, n_values, status
      real(8) values(*)
    end subroutine
    subroutine cotree_f_flux_matrix(flux, which, out, status)
      integer(8) flux, out
      integer(4) which, status
    end subroutine
    subroutine cotree_f_flux_load(flux, load, n_load, status)
      integer(8) flux
      real(8) load(*)
      integer(4) n_load, status
    end subroutine
    subroutine cotree_f_flux_face_fluxes(flux, coefficients, n_coefficients, fluxes, n_fluxes, status)
      integer(8) flux
      real(8) coefficients(*), fluxes(*)
      integer(4) n_coefficients, n_fluxes, status
    end subroutine
    subroutine cotree_f_flux_cell_field(flux, coefficients, n_coefficients, field, n_field, status)
      integer(8) flux
      real(8) coefficients(*), field(*)
      integer(4) n_coefficients, n_field, status
    end subroutine
    subroutine cotree_f_flux_point_field(flux, coefficients, n_coefficients, points, n_points, field, n_field, status)
      integer(8) flux
      real(8) coefficients(*), points(*), field(*)
      integer(4) n_coefficients, n_points, n_field, status
    end subroutine
    subroutine cotree_f_flux_free(flux, status)
      integer(8) flux
      integer(4) status
    end subroutine
    subroutine cotree_f_circuit_new(mesh, cuts, conductivity, options, out, status)
      integer(8) mesh, cuts, conductivity, options, out
      integer(4) status
    end subroutine
    subroutine cotree_f_circuit_add_foil(circuit, port, degree, depths, n_depths, status)
      integer(8) circuit
      integer(4) port, degree, n_depths, status
      real(8) depths(*)
    end subroutine
    subroutine cotree_f_circuit_set_drive(circuit, port, drive, real_part, imaginary_part, status)
      integer(8) circuit
      integer(4) port, drive, status
      real(8) real_part, imaginary_part
    end subroutine
    subroutine cotree_f_circuit_set_network_complex(circuit, incidence, impedance, n_impedance, sources, n_sources, &
        status)
      integer(8) circuit, incidence
      complex(8) impedance(*), sources(*)
      integer(4) n_impedance, n_sources, status
    end subroutine
    subroutine cotree_f_circuit_statistic(circuit, which, value, status)
      integer(8) circuit
      integer(4) which, value, status
    end subroutine
    subroutine cotree_f_circuit_matrix(circuit, which, out, status)
      integer(8) circuit, out
      integer(4) which, status
    end subroutine
    subroutine cotree_f_circuit_source_array(circuit, voltages, n_voltages, array, n_array, status)
      integer(8) circuit
      real(8) voltages(*), array(*)
      integer(4) n_voltages, n_array, status
    end subroutine
    subroutine cotree_f_circuit_source_array_complex(circuit, voltages, n_voltages, array, n_array, status)
      integer(8) circuit
      complex(8) voltages(*), array(*)
      integer(4) n_voltages, n_array, status
    end subroutine
    subroutine cotree_f_circuit_border(circuit, omega, out, status)
      integer(8) circuit, out
      real(8) omega
      integer(4) status
    end subroutine
    subroutine cotree_f_circuit_load_complex(circuit, omega, load, n_load, status)
      integer(8) circuit
      real(8) omega
      complex(8) load(*)
      integer(4) n_load, status
    end subroutine
    subroutine cotree_f_circuit_read_ports_complex(circuit, omega, solution, n_solution, voltages, n_voltages, &
        currents, n_currents, status)
      integer(8) circuit
      real(8) omega
      complex(8) solution(*), voltages(*), currents(*)
      integer(4) n_solution, n_voltages, n_currents, status
    end subroutine
    subroutine cotree_f_circuit_free(circuit, status)
      integer(8) circuit
      integer(4) status
    end subroutine
    subroutine cotree_f8_find_source_field(mesh, excluded, n_excluded, wall, wall_values, current, field, status)
      integer(8) mesh, excluded(*), n_excluded, wall(*), status
      real(8) wall_values(*), current(*), field(*)
    end subroutine
    subroutine cotree_f8_find_source_field_complex(mesh, excluded, n_excluded, wall, wall_values, current, field, &
        status)
      integer(8) mesh, excluded(*), n_excluded, wall(*), status
      complex(8) wall_values(*), current(*), field(*)
    end subroutine
    subroutine cotree_f8_find_cuts(mesh, excluded, n_excluded, wall, coordinates, n_coordinates, ptr, n_ptr, idx, &
        n_idx, val, n_val, n_cuts, n_entries, status)
      integer(8) mesh, excluded(*), n_excluded, wall(*), n_coordinates, ptr(*), n_ptr, idx(*), n_idx, n_val, n_cuts, &
          n_entries, status
      real(8) coordinates(*), val(*)
    end subroutine
    subroutine cotree_f8_fix_system(mesh, wall, wall_values, conducting, storage, ptr, idx, val, load, status)
      integer(8) mesh, wall(*), conducting(*), storage, ptr(*), idx(*), status
      real(8) wall_values(*), val(*), load(*)
    end subroutine
    subroutine cotree_f8_fix_system_complex(mesh, wall, wall_values, conducting, storage, ptr, idx, val, load, status)
      integer(8) mesh, wall(*), conducting(*), storage, ptr(*), idx(*), status
      complex(8) wall_values(*), val(*), load(*)
    end subroutine
    subroutine cotree_f8_load_from_current(mesh, coordinates, n_coordinates, current, n_current, load, n_load, status)
      integer(8) mesh, n_coordinates, n_current, n_load, status
      real(8) coordinates(*), current(*), load(*)
    end subroutine
    subroutine cotree_f8_load_from_current_complex(mesh, coordinates, n_coordinates, current, n_current, load, n_load, &
        status)
      integer(8) mesh, n_coordinates, n_current, n_load, status
      real(8) coordinates(*)
      complex(8) current(*), load(*)
    end subroutine
    subroutine cotree_f8_list_new(items, n_items, out, status)
      integer(8) items(*), n_items, out, status
    end subroutine
    subroutine cotree_f8_list_length(list, length, status)
      integer(8) list, length, status
    end subroutine
    subroutine cotree_f8_list_copy(list, items, n_items, status)
      integer(8) list, items(*), n_items, status
    end subroutine
    subroutine cotree_f8_list_free(list, status)
      integer(8) list, status
    end subroutine
    subroutine cotree_f8_matrix_shape(matrix, rows, columns, entries, status)
      integer(8) matrix, rows, columns, entries, status
    end subroutine
    subroutine cotree_f8_matrix_statistic(matrix, which, value, status)
      integer(8) matrix, which, value, status
    end subroutine
    subroutine cotree_f8_matrix_copy_csr(matrix, ptr, idx, val, status)
      integer(8) matrix, ptr(*), idx(*), status
      real(8) val(*)
    end subroutine
    subroutine cotree_f8_matrix_copy_csr_complex(matrix, ptr, idx, val, status)
      integer(8) matrix, ptr(*), idx(*), status
      complex(8) val(*)
    end subroutine
    subroutine cotree_f8_matrix_copy_coo(matrix, row, col, val, status)
      integer(8) matrix, row(*), col(*), status
      real(8) val(*)
    end subroutine
    subroutine cotree_f8_matrix_copy_coo_complex(matrix, row, col, val, status)
      integer(8) matrix, row(*), col(*), status
      complex(8) val(*)
    end subroutine
    subroutine cotree_f8_matrix_free(matrix, status)
      integer(8) matrix, status
    end subroutine
    subroutine cotree_f8_matrix_from_csr(index_base, n_rows, n_columns, storage, ptr, idx, val, out, status)
      integer(8) index_base, n_rows, n_columns, storage, ptr(*), idx(*), out, status
      real(8) val(*)
    end subroutine
    subroutine cotree_f8_matrix_from_csr_complex(index_base, n_rows, n_columns, storage, ptr, idx, val, out, status)
      integer(8) index_base, n_rows, n_columns, storage, ptr(*), idx(*), out, status
      complex(8) val(*)
    end subroutine
    subroutine cotree_f8_matrix_from_coo(index_base, n_rows, n_columns, storage, n_entries, row, col, val, out, status)
      integer(8) index_base, n_rows, n_columns, storage, n_entries, row(*), col(*), out, status
      real(8) val(*)
    end subroutine
    subroutine cotree_f8_matrix_from_coo_complex(index_base, n_rows, n_columns, storage, n_entries, row, col, val, &
        out, status)
      integer(8) index_base, n_rows, n_columns, storage, n_entries, row(*), col(*), out, status
      complex(8) val(*)
    end subroutine
    subroutine cotree_f8_complex_from_csr(index_base, n_nodes, n_edges, n_faces, n_cells, g_ptr, g_idx, g_val, c_ptr, &
        c_idx, c_val, d_ptr, d_idx, d_val, out, status)
      integer(8) index_base, n_nodes, n_edges, n_faces, n_cells, g_ptr(*), g_idx(*), g_val(*), c_ptr(*), c_idx(*), &
          c_val(*), d_ptr(*), d_idx(*), d_val(*), out, status
    end subroutine
    subroutine cotree_f8_complex_from_matrices(g, c, d, out, status)
      integer(8) g, c, d, out, status
    end subroutine
    subroutine cotree_f8_complex_count(mesh, dimension, count, status)
      integer(8) mesh, dimension, count, status
    end subroutine
    subroutine cotree_f8_complex_statistic(mesh, which, value, status)
      integer(8) mesh, which, value, status
    end subroutine
    subroutine cotree_f8_complex_matrix(mesh, which, out, status)
      integer(8) mesh, which, out, status
    end subroutine
    subroutine cotree_f8_complex_entity_nodes(mesh, dimension, starts, nodes, status)
      integer(8) mesh, dimension, starts, nodes, status
    end subroutine
    subroutine cotree_f8_complex_find(mesh, dimension, nodes_each, nodes, entities, signs, status)
      integer(8) mesh, dimension, nodes_each, nodes, entities, signs, status
    end subroutine
    subroutine cotree_f8_complex_free(mesh, status)
      integer(8) mesh, status
    end subroutine
    subroutine cotree_f8_region_new(mesh, dimension, entities, n_entities, out, status)
      integer(8) mesh, dimension, entities(*), n_entities, out, status
    end subroutine
    subroutine cotree_f8_region_whole(mesh, out, status)
      integer(8) mesh, out, status
    end subroutine
    subroutine cotree_f8_region_boundary(region, out, status)
      integer(8) region, out, status
    end subroutine
    subroutine cotree_f8_region_complement(region, out, status)
      integer(8) region, out, status
    end subroutine
    subroutine cotree_f8_region_intersection(first, second, out, status)
      integer(8) first, second, out, status
    end subroutine
    subroutine cotree_f8_region_union(first, second, out, status)
      integer(8) first, second, out, status
    end subroutine
    subroutine cotree_f8_region_difference(first, second, out, status)
      integer(8) first, second, out, status
    end subroutine
    subroutine cotree_f8_region_component_count(region, count, status)
      integer(8) region, count, status
    end subroutine
    subroutine cotree_f8_region_component(region, component, out, status)
      integer(8) region, component, out, status
    end subroutine
    subroutine cotree_f8_region_count(region, dimension, count, status)
      integer(8) region, dimension, count, status
    end subroutine
    subroutine cotree_f8_region_entities(region, dimension, out, status)
      integer(8) region, dimension, out, status
    end subroutine
    subroutine cotree_f8_region_free(region, status)
      integer(8) region, status
    end subroutine
    subroutine cotree_f8_options_new(out, status)
      integer(8) out, status
    end subroutine
    subroutine cotree_f8_options_set_domain(options, region, status)
      integer(8) options, region, status
    end subroutine
    subroutine cotree_f8_options_set_prescribed(options, region, status)
      integer(8) options, region, status
    end subroutine
    subroutine cotree_f8_options_add_periodic_nodes(options, first, second, sign, status)
      integer(8) options, first, second, sign, status
    end subroutine
    subroutine cotree_f8_options_add_periodic_edges(options, first, second, directions, sign, status)
      integer(8) options, first, second, directions, sign, status
    end subroutine
    subroutine cotree_f8_options_set_tree(options, strategy, status)
      integer(8) options, strategy, status
    end subroutine
    subroutine cotree_f8_options_set_tree_edges(options, edges, status)
      integer(8) options, edges, status
    end subroutine
    subroutine cotree_f8_options_set_seed(options, seed, status)
      integer(8) options, seed, status
    end subroutine
    subroutine cotree_f8_options_set_tolerance(options, tolerance, status)
      integer(8) options, status
      real(8) tolerance
    end subroutine
    subroutine cotree_f8_options_set_remainder_limit(options, terms, status)
      integer(8) options, terms, status
    end subroutine
    subroutine cotree_f8_options_set_threads(options, threads, status)
      integer(8) options, threads, status
    end subroutine
    subroutine cotree_f8_options_free(options, status)
      integer(8) options, status
    end subroutine
    subroutine cotree_f8_complex_from_elements(index_base, n_nodes, n_elements, kinds, nodes, out, status)
      integer(8) index_base, n_nodes, n_elements, kinds(*), nodes(*), out, status
    end subroutine
    subroutine cotree_f8_complex_from_elements_with_options(index_base, n_nodes, n_elements, kinds, nodes, options, &
        out, status)
      integer(8) index_base, n_nodes, n_elements, kinds(*), nodes(*), options, out, status
    end subroutine
    subroutine cotree_f8_complex_from_tables(index_base, n_nodes, n_edges, edge_nodes, n_elements, edges_each, &
        element_edges, out, status)
      integer(8) index_base, n_nodes, n_edges, edge_nodes(*), n_elements, edges_each, element_edges(*), out, status
    end subroutine
    subroutine cotree_f8_complex_check(mesh, coordinates, n_coordinates, options, status)
      integer(8) mesh, n_coordinates, options, status
      real(8) coordinates(*)
    end subroutine
    subroutine cotree_f8_complex_faults(mesh, coordinates, n_coordinates, which, options, out, status)
      integer(8) mesh, n_coordinates, which, options, out, status
      real(8) coordinates(*)
    end subroutine
    subroutine cotree_f8_complex_owned(mesh, dimension, out, status)
      integer(8) mesh, dimension, out, status
    end subroutine
    subroutine cotree_f8_options_set_method(options, method, status)
      integer(8) options, method, status
    end subroutine
    subroutine cotree_f8_source_new(mesh, options, out, status)
      integer(8) mesh, options, out, status
    end subroutine
    subroutine cotree_f8_source_solve(source, n_rhs, current, ld_current, field, ld_field, status)
      integer(8) source, n_rhs, ld_current, ld_field, status
      real(8) current(*), field(*)
    end subroutine
    subroutine cotree_f8_source_solve_complex(source, n_rhs, current, ld_current, field, ld_field, status)
      integer(8) source, n_rhs, ld_current, ld_field, status
      complex(8) current(*), field(*)
    end subroutine
    subroutine cotree_f8_source_solve_prescribed(source, n_rhs, current, ld_current, values, ld_values, field, &
        ld_field, status)
      integer(8) source, n_rhs, ld_current, ld_values, ld_field, status
      real(8) current(*), values(*), field(*)
    end subroutine
    subroutine cotree_f8_source_solve_prescribed_complex(source, n_rhs, current, ld_current, values, ld_values, field, &
        ld_field, status)
      integer(8) source, n_rhs, ld_current, ld_values, ld_field, status
      complex(8) current(*), values(*), field(*)
    end subroutine
    subroutine cotree_f8_source_tree(source, out, status)
      integer(8) source, out, status
    end subroutine
    subroutine cotree_f8_source_statistic(source, which, value, status)
      integer(8) source, which, value, status
    end subroutine
    subroutine cotree_f8_source_free(source, status)
      integer(8) source, status
    end subroutine
    subroutine cotree_f8_options_set_small_cuts(options, is_small, status)
      integer(8) options, is_small, status
    end subroutine
    subroutine cotree_f8_cuts_new(mesh, options, out, status)
      integer(8) mesh, options, out, status
    end subroutine
    subroutine cotree_f8_cuts_minimize(cuts, status)
      integer(8) cuts, status
    end subroutine
    subroutine cotree_f8_cuts_minimize_weighted(cuts, weights, n_weights, status)
      integer(8) cuts, n_weights, status
      real(8) weights(*)
    end subroutine
    subroutine cotree_f8_cuts_matrix(cuts, out, status)
      integer(8) cuts, out, status
    end subroutine
    subroutine cotree_f8_cuts_cycles(cuts, out, status)
      integer(8) cuts, out, status
    end subroutine
    subroutine cotree_f8_cuts_statistic(cuts, which, value, status)
      integer(8) cuts, which, value, status
    end subroutine
    subroutine cotree_f8_cuts_measure(cuts, cut, which, value, status)
      integer(8) cuts, cut, which, value, status
    end subroutine
    subroutine cotree_f8_cuts_free(cuts, status)
      integer(8) cuts, status
    end subroutine
    subroutine cotree_f8_cuts_transform(cuts, change, status)
      integer(8) cuts, change, status
    end subroutine
    subroutine cotree_f8_cuts_rebase(cuts, cycles, status)
      integer(8) cuts, cycles, status
    end subroutine
    subroutine cotree_f8_cuts_minimize_peak(cuts, status)
      integer(8) cuts, status
    end subroutine
    subroutine cotree_f8_cuts_peak_loops(cuts, out, status)
      integer(8) cuts, out, status
    end subroutine
    subroutine cotree_f8_cuts_thin(cuts, cut, which, out, status)
      integer(8) cuts, cut, which, out, status
    end subroutine
    subroutine cotree_f8_options_set_route(options, route, status)
      integer(8) options, route, status
    end subroutine
    subroutine cotree_f8_cuts_route(cuts, route, status)
      integer(8) cuts, route, status
    end subroutine
    subroutine cotree_f8_cuts_skeleton(cuts, out, status)
      integer(8) cuts, out, status
    end subroutine
    subroutine cotree_f8_cuts_dual_faces(cuts, cut, edges, faces, cells, weights, status)
      integer(8) cuts, cut, edges, faces, cells, weights, status
    end subroutine
    subroutine cotree_f8_homology_new(mesh, options, out, status)
      integer(8) mesh, options, out, status
    end subroutine
    subroutine cotree_f8_homology_betti(homology, dimension, betti, status)
      integer(8) homology, dimension, betti, status
    end subroutine
    subroutine cotree_f8_homology_torsion(homology, dimension, out, status)
      integer(8) homology, dimension, out, status
    end subroutine
    subroutine cotree_f8_homology_generators(homology, dimension, which, out, status)
      integer(8) homology, dimension, which, out, status
    end subroutine
    subroutine cotree_f8_homology_free(homology, status)
      integer(8) homology, status
    end subroutine
    subroutine cotree_f8_conductors_new(mesh, out, status)
      integer(8) mesh, out, status
    end subroutine
    subroutine cotree_f8_conductors_add(conductors, region, role, status)
      integer(8) conductors, region, role, status
    end subroutine
    subroutine cotree_f8_conductors_add_terminal(conductors, conductor, terminal, status)
      integer(8) conductors, conductor, terminal, status
    end subroutine
    subroutine cotree_f8_conductors_add_loop(conductors, conductor, edges, directions, status)
      integer(8) conductors, conductor, edges, directions, status
    end subroutine
    subroutine cotree_f8_conductors_add_direction(conductors, conductor, point, n_point, direction, n_direction, &
        coordinates, n_coordinates, status)
      integer(8) conductors, conductor, n_point, n_direction, n_coordinates, status
      real(8) point(*), direction(*), coordinates(*)
    end subroutine
    subroutine cotree_f8_conductors_orient(conductors, cell, sign, status)
      integer(8) conductors, cell, sign, status
    end subroutine
    subroutine cotree_f8_conductors_free(conductors, status)
      integer(8) conductors, status
    end subroutine
    subroutine cotree_f8_ports_new(conductors, options, out, status)
      integer(8) conductors, options, out, status
    end subroutine
    subroutine cotree_f8_ports_air_cuts(ports, out, status)
      integer(8) ports, out, status
    end subroutine
    subroutine cotree_f8_ports_inner_cuts(ports, out, status)
      integer(8) ports, out, status
    end subroutine
    subroutine cotree_f8_ports_conductor_cuts(ports, conductor, out, status)
      integer(8) ports, conductor, out, status
    end subroutine
    subroutine cotree_f8_ports_owners(ports, out, status)
      integer(8) ports, out, status
    end subroutine
    subroutine cotree_f8_ports_matches(ports, out, status)
      integer(8) ports, out, status
    end subroutine
    subroutine cotree_f8_ports_currents(ports, out, status)
      integer(8) ports, out, status
    end subroutine
    subroutine cotree_f8_ports_statistic(ports, which, value, status)
      integer(8) ports, which, value, status
    end subroutine
    subroutine cotree_f8_ports_free(ports, status)
      integer(8) ports, status
    end subroutine
    subroutine cotree_f8_options_set_repair_limit(options, change, status)
      integer(8) options, status
      real(8) change
    end subroutine
    subroutine cotree_f8_currents_new(mesh, conductor, terminals, weights, n_weights, options, out, status)
      integer(8) mesh, conductor, terminals, n_weights, options, out, status
      real(8) weights(*)
    end subroutine
    subroutine cotree_f8_currents_repair(currents, n_rhs, current, ld_current, repaired, ld_repaired, changes, &
        n_changes, status)
      integer(8) currents, n_rhs, ld_current, ld_repaired, n_changes, status
      real(8) current(*), repaired(*), changes(*)
    end subroutine
    subroutine cotree_f8_currents_repair_complex(currents, n_rhs, current, ld_current, repaired, ld_repaired, changes, &
        n_changes, status)
      integer(8) currents, n_rhs, ld_current, ld_repaired, n_changes, status
      complex(8) current(*), repaired(*)
      real(8) changes(*)
    end subroutine
    subroutine cotree_f8_currents_coil(currents, cuts, cut, ampere_turns, current, n_current, status)
      integer(8) currents, cuts, cut, n_current, status
      real(8) ampere_turns, current(*)
    end subroutine
    subroutine cotree_f8_currents_stranded_coil(currents, cuts, cut, ampere_turns, coordinates, n_coordinates, &
        current, n_current, status)
      integer(8) currents, cuts, cut, n_coordinates, n_current, status
      real(8) ampere_turns, coordinates(*), current(*)
    end subroutine
    subroutine cotree_f8_currents_winding(currents, ampere_turns, coordinates, n_coordinates, point, n_point, &
        direction, n_direction, current, n_current, status)
      integer(8) currents, n_coordinates, n_point, n_direction, n_current, status
      real(8) ampere_turns, coordinates(*), point(*), direction(*), current(*)
    end subroutine
    subroutine cotree_f8_currents_free(currents, status)
      integer(8) currents, status
    end subroutine
    subroutine cotree_f8_sections_new(mesh, out, status)
      integer(8) mesh, out, status
    end subroutine
    subroutine cotree_f8_sections_add_faces(sections, faces, directions, status)
      integer(8) sections, faces, directions, status
    end subroutine
    subroutine cotree_f8_sections_add_curve(sections, edges, directions, status)
      integer(8) sections, edges, directions, status
    end subroutine
    subroutine cotree_f8_sections_free(sections, status)
      integer(8) sections, status
    end subroutine
    subroutine cotree_f8_loops_new(sections, confining, options, out, status)
      integer(8) sections, confining, options, out, status
    end subroutine
    subroutine cotree_f8_loops_matrix(loops, out, status)
      integer(8) loops, out, status
    end subroutine
    subroutine cotree_f8_loops_solve(loops, n_rhs, circulations, ld_circulations, values, ld_values, field, ld_field, &
        status)
      integer(8) loops, n_rhs, ld_circulations, ld_values, ld_field, status
      real(8) circulations(*), values(*), field(*)
    end subroutine
    subroutine cotree_f8_loops_solve_complex(loops, n_rhs, circulations, ld_circulations, values, ld_values, field, &
        ld_field, status)
      integer(8) loops, n_rhs, ld_circulations, ld_values, ld_field, status
      complex(8) circulations(*), values(*), field(*)
    end subroutine
    subroutine cotree_f8_loops_tree(loops, out, status)
      integer(8) loops, out, status
    end subroutine
    subroutine cotree_f8_loops_statistic(loops, which, value, status)
      integer(8) loops, which, value, status
    end subroutine
    subroutine cotree_f8_loops_free(loops, status)
      integer(8) loops, status
    end subroutine
    subroutine cotree_f8_tree_new(mesh, options, out, status)
      integer(8) mesh, options, out, status
    end subroutine
    subroutine cotree_f8_tree_add_region(tree, region, status)
      integer(8) tree, region, status
    end subroutine
    subroutine cotree_f8_tree_edges(tree, out, status)
      integer(8) tree, out, status
    end subroutine
    subroutine cotree_f8_tree_nearest_edges(tree, out, status)
      integer(8) tree, out, status
    end subroutine
    subroutine cotree_f8_tree_conflict(tree, out, status)
      integer(8) tree, out, status
    end subroutine
    subroutine cotree_f8_tree_free(tree, status)
      integer(8) tree, status
    end subroutine
    subroutine cotree_f8_options_set_conducting(options, region, status)
      integer(8) options, region, status
    end subroutine
    subroutine cotree_f8_options_set_system(options, n_unknowns, edges, fixed, status)
      integer(8) options, n_unknowns, edges, fixed, status
    end subroutine
    subroutine cotree_f8_options_set_global_unknowns(options, numbers, status)
      integer(8) options, numbers, status
    end subroutine
    subroutine cotree_f8_options_set_fill_limit(options, entries, status)
      integer(8) options, entries, status
    end subroutine
    subroutine cotree_f8_gauge_new(mesh, options, out, status)
      integer(8) mesh, options, out, status
    end subroutine
    subroutine cotree_f8_gauge_cotree(gauge, out, status)
      integer(8) gauge, out, status
    end subroutine
    subroutine cotree_f8_gauge_tree(gauge, out, status)
      integer(8) gauge, out, status
    end subroutine
    subroutine cotree_f8_gauge_permutation(gauge, out, status)
      integer(8) gauge, out, status
    end subroutine
    subroutine cotree_f8_gauge_extra_edges(gauge, out, status)
      integer(8) gauge, out, status
    end subroutine
    subroutine cotree_f8_gauge_matrix(gauge, which, out, status)
      integer(8) gauge, which, out, status
    end subroutine
    subroutine cotree_f8_gauge_fill(gauge, which, entries, status)
      integer(8) gauge, which, entries, status
    end subroutine
    subroutine cotree_f8_gauge_statistic(gauge, which, value, status)
      integer(8) gauge, which, value, status
    end subroutine
    subroutine cotree_f8_gauge_free(gauge, status)
      integer(8) gauge, status
    end subroutine
    subroutine cotree_f8_gauge_fix_system(gauge, wall_values, n_wall_values, storage, ptr, idx, val, load, n_load, &
        status)
      integer(8) gauge, n_wall_values, storage, ptr(*), idx(*), n_load, status
      real(8) wall_values(*), val(*), load(*)
    end subroutine
    subroutine cotree_f8_gauge_fix_system_complex(gauge, wall_values, n_wall_values, storage, ptr, idx, val, load, &
        n_load, status)
      integer(8) gauge, n_wall_values, storage, ptr(*), idx(*), n_load, status
      complex(8) wall_values(*), val(*), load(*)
    end subroutine
    subroutine cotree_f8_gauge_reduce_system(gauge, wall_values, n_wall_values, storage, ptr, idx, val, load, n_load, &
        potential, n_potential, n_rows, status)
      integer(8) gauge, n_wall_values, storage, ptr(*), idx(*), n_load, n_potential, n_rows, status
      real(8) wall_values(*), val(*), load(*), potential(*)
    end subroutine
    subroutine cotree_f8_gauge_reduce_system_complex(gauge, wall_values, n_wall_values, storage, ptr, idx, val, load, &
        n_load, potential, n_potential, n_rows, status)
      integer(8) gauge, n_wall_values, storage, ptr(*), idx(*), n_load, n_potential, n_rows, status
      complex(8) wall_values(*), val(*), load(*), potential(*)
    end subroutine
    subroutine cotree_f8_gauge_expand(gauge, storage, solution, n_solution, potential, n_potential, status)
      integer(8) gauge, storage, n_solution, n_potential, status
      real(8) solution(*), potential(*)
    end subroutine
    subroutine cotree_f8_gauge_expand_complex(gauge, storage, solution, n_solution, potential, n_potential, status)
      integer(8) gauge, storage, n_solution, n_potential, status
      complex(8) solution(*), potential(*)
    end subroutine
    subroutine cotree_f8_gauge_apply(gauge, which, transposed, n_rhs, x, ld_x, y, ld_y, status)
      integer(8) gauge, which, transposed, n_rhs, ld_x, ld_y, status
      real(8) x(*), y(*)
    end subroutine
    subroutine cotree_f8_gauge_apply_complex(gauge, which, transposed, n_rhs, x, ld_x, y, ld_y, status)
      integer(8) gauge, which, transposed, n_rhs, ld_x, ld_y, status
      complex(8) x(*), y(*)
    end subroutine
    subroutine cotree_f8_gauge_check_rhs(gauge, n_rhs, rhs, ld_rhs, status)
      integer(8) gauge, n_rhs, ld_rhs, status
      real(8) rhs(*)
    end subroutine
    subroutine cotree_f8_gauge_check_rhs_complex(gauge, n_rhs, rhs, ld_rhs, status)
      integer(8) gauge, n_rhs, ld_rhs, status
      complex(8) rhs(*)
    end subroutine
    subroutine cotree_f8_gauge_repair_rhs(gauge, n_rhs, rhs, ld_rhs, repaired, ld_repaired, status)
      integer(8) gauge, n_rhs, ld_rhs, ld_repaired, status
      real(8) rhs(*), repaired(*)
    end subroutine
    subroutine cotree_f8_gauge_repair_rhs_complex(gauge, n_rhs, rhs, ld_rhs, repaired, ld_repaired, status)
      integer(8) gauge, n_rhs, ld_rhs, ld_repaired, status
      complex(8) rhs(*), repaired(*)
    end subroutine
    subroutine cotree_f8_gauge_to_tree(gauge, n_rhs, potential, ld_potential, gauged, ld_gauged, status)
      integer(8) gauge, n_rhs, ld_potential, ld_gauged, status
      real(8) potential(*), gauged(*)
    end subroutine
    subroutine cotree_f8_gauge_to_tree_complex(gauge, n_rhs, potential, ld_potential, gauged, ld_gauged, status)
      integer(8) gauge, n_rhs, ld_potential, ld_gauged, status
      complex(8) potential(*), gauged(*)
    end subroutine
    subroutine cotree_f8_gauge_to_coulomb(gauge, n_rhs, potential, ld_potential, gauged, ld_gauged, status)
      integer(8) gauge, n_rhs, ld_potential, ld_gauged, status
      real(8) potential(*), gauged(*)
    end subroutine
    subroutine cotree_f8_gauge_to_coulomb_complex(gauge, n_rhs, potential, ld_potential, gauged, ld_gauged, status)
      integer(8) gauge, n_rhs, ld_potential, ld_gauged, status
      complex(8) potential(*), gauged(*)
    end subroutine
    subroutine cotree_f8_gauge_to_least_norm(gauge, mass, n_rhs, potential, ld_potential, divergence, ld_divergence, &
        gauged, ld_gauged, status)
      integer(8) gauge, mass, n_rhs, ld_potential, ld_divergence, ld_gauged, status
      real(8) potential(*), divergence(*), gauged(*)
    end subroutine
    subroutine cotree_f8_gauge_to_least_norm_complex(gauge, mass, n_rhs, potential, ld_potential, divergence, &
        ld_divergence, gauged, ld_gauged, status)
      integer(8) gauge, mass, n_rhs, ld_potential, ld_divergence, ld_gauged, status
      complex(8) potential(*), divergence(*), gauged(*)
    end subroutine
    subroutine cotree_f8_gauge_interior_nodes(gauge, mask, n_mask, status)
      integer(8) gauge, n_mask, status
      real(8) mask(*)
    end subroutine
    subroutine cotree_f8_gauge_repair_weighted(gauge, mass, limit, n_rhs, rhs, ld_rhs, repaired, ld_repaired, changes, &
        n_changes, status)
      integer(8) gauge, mass, n_rhs, ld_rhs, ld_repaired, n_changes, status
      real(8) limit, rhs(*), repaired(*), changes(*)
    end subroutine
    subroutine cotree_f8_gauge_repair_weighted_complex(gauge, mass, limit, n_rhs, rhs, ld_rhs, repaired, ld_repaired, &
        changes, n_changes, status)
      integer(8) gauge, mass, n_rhs, ld_rhs, ld_repaired, n_changes, status
      real(8) limit, changes(*)
      complex(8) rhs(*), repaired(*)
    end subroutine
    subroutine cotree_f8_gauge_split(gauge, omega, basis, conducting, rotational, status)
      integer(8) gauge, basis, conducting, rotational, status
      real(8) omega
    end subroutine
    subroutine cotree_f8_cuts_harmonic(cuts, mass, out, status)
      integer(8) cuts, mass, out, status
    end subroutine
    subroutine cotree_f8_ports_dc_fields(ports, mass, weights, n_weights, out, status)
      integer(8) ports, mass, n_weights, out, status
      real(8) weights(*)
    end subroutine
    subroutine cotree_f8_options_set_elimination_order(options, edges, status)
      integer(8) options, edges, status
    end subroutine
    subroutine cotree_f8_gauge_elimination_order(gauge, out, status)
      integer(8) gauge, out, status
    end subroutine
    subroutine cotree_f8_gauge_global_unknowns(gauge, numbers, signs, status)
      integer(8) gauge, numbers, signs, status
    end subroutine
    subroutine cotree_f8_reduction_new(gauge, variant, dimension, matrix, out, status)
      integer(8) gauge, variant, dimension, matrix, out, status
    end subroutine
    subroutine cotree_f8_reduction_unknowns(reduction, out, status)
      integer(8) reduction, out, status
    end subroutine
    subroutine cotree_f8_reduction_assemble(reduction, storage, out, status)
      integer(8) reduction, storage, out, status
    end subroutine
    subroutine cotree_f8_reduction_basis(reduction, which, out, status)
      integer(8) reduction, which, out, status
    end subroutine
    subroutine cotree_f8_reduction_refresh(reduction, values, n_values, reduced, n_reduced, status)
      integer(8) reduction, n_values, n_reduced, status
      real(8) values(*), reduced(*)
    end subroutine
    subroutine cotree_f8_reduction_refresh_complex(reduction, values, n_values, reduced, n_reduced, status)
      integer(8) reduction, n_values, n_reduced, status
      complex(8) values(*), reduced(*)
    end subroutine
    subroutine cotree_f8_reduction_value_map(reduction, out, status)
      integer(8) reduction, out, status
    end subroutine
    subroutine cotree_f8_reduction_condition(reduction, max_iterations, estimate, iterations, status)
      integer(8) reduction, max_iterations, iterations, status
      real(8) estimate
    end subroutine
    subroutine cotree_f8_reduction_statistic(reduction, which, value, status)
      integer(8) reduction, which, value, status
    end subroutine
    subroutine cotree_f8_reduction_free(reduction, status)
      integer(8) reduction, status
    end subroutine
    subroutine cotree_f8_reduction_restrict(reduction, n_rhs, rhs, ld_rhs, reduced, ld_reduced, status)
      integer(8) reduction, n_rhs, ld_rhs, ld_reduced, status
      real(8) rhs(*), reduced(*)
    end subroutine
    subroutine cotree_f8_reduction_restrict_complex(reduction, n_rhs, rhs, ld_rhs, reduced, ld_reduced, status)
      integer(8) reduction, n_rhs, ld_rhs, ld_reduced, status
      complex(8) rhs(*), reduced(*)
    end subroutine
    subroutine cotree_f8_reduction_expand(reduction, n_rhs, reduced, ld_reduced, potential, ld_potential, status)
      integer(8) reduction, n_rhs, ld_reduced, ld_potential, status
      real(8) reduced(*), potential(*)
    end subroutine
    subroutine cotree_f8_reduction_expand_complex(reduction, n_rhs, reduced, ld_reduced, potential, ld_potential, &
        status)
      integer(8) reduction, n_rhs, ld_reduced, ld_potential, status
      complex(8) reduced(*), potential(*)
    end subroutine
    subroutine cotree_f8_reduction_apply(reduction, which, transposed, n_rhs, x, ld_x, y, ld_y, status)
      integer(8) reduction, which, transposed, n_rhs, ld_x, ld_y, status
      real(8) x(*), y(*)
    end subroutine
    subroutine cotree_f8_reduction_apply_complex(reduction, which, transposed, n_rhs, x, ld_x, y, ld_y, status)
      integer(8) reduction, which, transposed, n_rhs, ld_x, ld_y, status
      complex(8) x(*), y(*)
    end subroutine
    subroutine cotree_f8_gauge_reduce_csr(gauge, storage, ptr, idx, val, n_rows, status)
      integer(8) gauge, storage, ptr(*), idx(*), n_rows, status
      real(8) val(*)
    end subroutine
    subroutine cotree_f8_gauge_reduce_csr_complex(gauge, storage, ptr, idx, val, n_rows, status)
      integer(8) gauge, storage, ptr(*), idx(*), n_rows, status
      complex(8) val(*)
    end subroutine
    subroutine cotree_f8_gauge_reduce_coo(gauge, storage, n_entries, row, col, val, n_rows, n_kept, status)
      integer(8) gauge, storage, n_entries, row(*), col(*), n_rows, n_kept, status
      real(8) val(*)
    end subroutine
    subroutine cotree_f8_gauge_reduce_coo_complex(gauge, storage, n_entries, row, col, val, n_rows, n_kept, status)
      integer(8) gauge, storage, n_entries, row(*), col(*), n_rows, n_kept, status
      complex(8) val(*)
    end subroutine
    subroutine cotree_f8_gauge_fix_csr(gauge, storage, ptr, idx, val, status)
      integer(8) gauge, storage, ptr(*), idx(*), status
      real(8) val(*)
    end subroutine
    subroutine cotree_f8_gauge_fix_csr_complex(gauge, storage, ptr, idx, val, status)
      integer(8) gauge, storage, ptr(*), idx(*), status
      complex(8) val(*)
    end subroutine
    subroutine cotree_f8_geometry_new(mesh, coordinates, n_coordinates, options, out, status)
      integer(8) mesh, n_coordinates, options, out, status
      real(8) coordinates(*)
    end subroutine
    subroutine cotree_f8_geometry_volumes(geometry, volumes, n_volumes, status)
      integer(8) geometry, n_volumes, status
      real(8) volumes(*)
    end subroutine
    subroutine cotree_f8_geometry_matrix(geometry, space, weights, n_weights, out, status)
      integer(8) geometry, space, n_weights, out, status
      real(8) weights(*)
    end subroutine
    subroutine cotree_f8_geometry_load(geometry, space, field, n_field, load, n_load, status)
      integer(8) geometry, space, n_field, n_load, status
      real(8) field(*), load(*)
    end subroutine
    subroutine cotree_f8_geometry_cell_field(geometry, space, coefficients, n_coefficients, field, n_field, status)
      integer(8) geometry, space, n_coefficients, n_field, status
      real(8) coefficients(*), field(*)
    end subroutine
    subroutine cotree_f8_geometry_cell_field_complex(geometry, space, coefficients, n_coefficients, field, n_field, &
        status)
      integer(8) geometry, space, n_coefficients, n_field, status
      complex(8) coefficients(*), field(*)
    end subroutine
    subroutine cotree_f8_geometry_point_field(geometry, space, coefficients, n_coefficients, points, n_points, field, &
        n_field, status)
      integer(8) geometry, space, n_coefficients, n_points, n_field, status
      real(8) coefficients(*), points(*), field(*)
    end subroutine
    subroutine cotree_f8_geometry_point_field_complex(geometry, space, coefficients, n_coefficients, points, n_points, &
        field, n_field, status)
      integer(8) geometry, space, n_coefficients, n_points, n_field, status
      complex(8) coefficients(*), field(*)
      real(8) points(*)
    end subroutine
    subroutine cotree_f8_geometry_locate(geometry, points, n_points, out, status)
      integer(8) geometry, n_points, out, status
      real(8) points(*)
    end subroutine
    subroutine cotree_f8_geometry_free(geometry, status)
      integer(8) geometry, status
    end subroutine
    subroutine cotree_f8_flux_new(geometry, gauging, options, out, status)
      integer(8) geometry, gauging, options, out, status
    end subroutine
    subroutine cotree_f8_flux_statistic(flux, which, value, status)
      integer(8) flux, which, value, status
    end subroutine
    subroutine cotree_f8_flux_edges(flux, out, status)
      integer(8) flux, out, status
    end subroutine
    subroutine cotree_f8_flux_set(flux, which, values, n_values, status)
      integer(8) flux, which, n_values, status
      real(8) values(*)
    end subroutine
    subroutine cotree_f8_flux_matrix(flux, which, out, status)
      integer(8) flux, which, out, status
    end subroutine
    subroutine cotree_f8_flux_load(flux, load, n_load, status)
      integer(8) flux, n_load, status
      real(8) load(*)
    end subroutine
    subroutine cotree_f8_flux_face_fluxes(flux, coefficients, n_coefficients, fluxes, n_fluxes, status)
      integer(8) flux, n_coefficients, n_fluxes, status
      real(8) coefficients(*), fluxes(*)
    end subroutine
    subroutine cotree_f8_flux_cell_field(flux, coefficients, n_coefficients, field, n_field, status)
      integer(8) flux, n_coefficients, n_field, status
      real(8) coefficients(*), field(*)
    end subroutine
    subroutine cotree_f8_flux_point_field(flux, coefficients, n_coefficients, points, n_points, field, n_field, status)
      integer(8) flux, n_coefficients, n_points, n_field, status
      real(8) coefficients(*), points(*), field(*)
    end subroutine
    subroutine cotree_f8_flux_free(flux, status)
      integer(8) flux, status
    end subroutine
    subroutine cotree_f8_circuit_new(mesh, cuts, conductivity, options, out, status)
      integer(8) mesh, cuts, conductivity, options, out, status
    end subroutine
    subroutine cotree_f8_circuit_add_foil(circuit, port, degree, depths, n_depths, status)
      integer(8) circuit, port, degree, n_depths, status
      real(8) depths(*)
    end subroutine
    subroutine cotree_f8_circuit_set_drive(circuit, port, drive, real_part, imaginary_part, status)
      integer(8) circuit, port, drive, status
      real(8) real_part, imaginary_part
    end subroutine
    subroutine cotree_f8_circuit_set_network_complex(circuit, incidence, impedance, n_impedance, sources, n_sources, &
        status)
      integer(8) circuit, incidence, n_impedance, n_sources, status
      complex(8) impedance(*), sources(*)
    end subroutine
    subroutine cotree_f8_circuit_statistic(circuit, which, value, status)
      integer(8) circuit, which, value, status
    end subroutine
    subroutine cotree_f8_circuit_matrix(circuit, which, out, status)
      integer(8) circuit, which, out, status
    end subroutine
    subroutine cotree_f8_circuit_source_array(circuit, voltages, n_voltages, array, n_array, status)
      integer(8) circuit, n_voltages, n_array, status
      real(8) voltages(*), array(*)
    end subroutine
    subroutine cotree_f8_circuit_source_array_complex(circuit, voltages, n_voltages, array, n_array, status)
      integer(8) circuit, n_voltages, n_array, status
      complex(8) voltages(*), array(*)
    end subroutine
    subroutine cotree_f8_circuit_border(circuit, omega, out, status)
      integer(8) circuit, out, status
      real(8) omega
    end subroutine
    subroutine cotree_f8_circuit_load_complex(circuit, omega, load, n_load, status)
      integer(8) circuit, n_load, status
      real(8) omega
      complex(8) load(*)
    end subroutine
    subroutine cotree_f8_circuit_read_ports_complex(circuit, omega, solution, n_solution, voltages, n_voltages, &
        currents, n_currents, status)
      integer(8) circuit, n_solution, n_voltages, n_currents, status
      real(8) omega
      complex(8) solution(*), voltages(*), currents(*)
    end subroutine
    subroutine cotree_f8_circuit_free(circuit, status)
      integer(8) circuit, status
    end subroutine
  end interface
end module cotree_f77
