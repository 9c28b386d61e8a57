! cotree: source fields, thick cuts and tree-cotree gauges. MIT OR Apache-2.0.
! Generated from cotree.h by tools/bindings; `make generate` rewrites it.
!
! Fortran 2003. Compile this file with the flags of your program, and link with -lcotree.
! Each call has its C name and arguments, and is a function that returns the status, except that:
!
! - Arrays are assumed-shape, so n_x, ld_x and n_rhs are left out. A block has rank 1 or 2.
! - Vectors may come as (3, n), and the nodes of elements of one kind as (corners, n).
! - Row pointers may have 64 bits beside columns of 32.
! - With assumed_size=.true., arrays whose lengths C takes on trust may be declared as IW(*), and go unchecked.
! - What may be null in C is optional, and comes last.
! - The _i64 and _complex twins go by the name of the first call.
! - An int32_t value is a default integer. An int64_t value or result has 32 or 64 bits.
! - cotree_free is a subroutine for any handle, and leaves it null.
module cotree
  use, intrinsic :: iso_c_binding, c_pointer => c_ptr ! which is also the name of an argument
  use, intrinsic :: iso_fortran_env, only: error_unit
  implicit none
  private

  public :: cotree_version, cotree_status_name, cotree_last_error, cotree_last_error_entity
  public :: cotree_check, cotree_string

  integer, parameter :: wide = c_int64_t

  ! A mesh's topology: G, C and D.
  type, bind(C), public :: cotree_complex
    type(c_pointer) :: address = c_null_ptr
  end type

  ! A list of integers, mostly the numbers of entities.
  type, bind(C), public :: cotree_list
    type(c_pointer) :: address = c_null_ptr
  end type

  ! A sparse matrix with an index base.
  type, bind(C), public :: cotree_matrix
    type(c_pointer) :: address = c_null_ptr
  end type

  ! A subcomplex: entities of a complex, together with all that bound them.
  type, bind(C), public :: cotree_region
    type(c_pointer) :: address = c_null_ptr
  end type

  ! Settings for the calls that make a handle, which copy them. Null stands for the defaults: K is the whole
  ! complex, S is empty, and one thread works.
  type, bind(C), public :: cotree_options
    type(c_pointer) :: address = c_null_ptr
  end type

  ! The analysis of C h = i, ready for any number of currents.
  type, bind(C), public :: cotree_source
    type(c_pointer) :: address = c_null_ptr
  end type

  ! Thick cuts: fields on edges, without curl and zero on S, of which no combination is a gradient. On a mesh they
  ! are integers times the scale of each edge; on a general complex they are real.
  type, bind(C), public :: cotree_cuts
    type(c_pointer) :: address = c_null_ptr
  end type

  ! The homology groups of (K, S) over the integers.
  type, bind(C), public :: cotree_homology
    type(c_pointer) :: address = c_null_ptr
  end type

  ! A description of the conductors in a complex. They are numbered from the index base, in the order added.
  type, bind(C), public :: cotree_conductors
    type(c_pointer) :: address = c_null_ptr
  end type

  ! The independent currents of conductors, or ports, sorted by conductor. Each has a cut inside its conductor,
  ! whose coefficient is its voltage, and a cut in the air, whose coefficient is its current.
  type, bind(C), public :: cotree_ports
    type(c_pointer) :: address = c_null_ptr
  end type

  ! A conductor, ready to have currents repaired or made.
  type, bind(C), public :: cotree_currents
    type(c_pointer) :: address = c_null_ptr
  end type

  ! Loop fields: without curl in K and zero on S, field k has circulation 1 round section k and 0 round the others.
  type, bind(C), public :: cotree_loops
    type(c_pointer) :: address = c_null_ptr
  end type

  ! Conductor sections and closed curves, numbered together from the index base in the order added.
  type, bind(C), public :: cotree_sections
    type(c_pointer) :: address = c_null_ptr
  end type

  ! A spanning tree of K that also spans given volumes, surfaces and curves.
  type, bind(C), public :: cotree_tree
    type(c_pointer) :: address = c_null_ptr
  end type

  ! A split of the free edges into a tree, on which the potential can be set to zero, and a cotree.
  type, bind(C), public :: cotree_gauge
    type(c_pointer) :: address = c_null_ptr
  end type

  ! The caller's system, reduced by one variant of a gauge.
  type, bind(C), public :: cotree_reduction
    type(c_pointer) :: address = c_null_ptr
  end type

  ! Tetrahedra with the coordinates of their nodes. An edge runs from its -1 in G to its +1, and a face points by
  ! the right-hand rule along its row of C. A vector takes three numbers: x, y and z.
  type, bind(C), public :: cotree_geometry
    type(c_pointer) :: address = c_null_ptr
  end type

  ! A basis for B of loops without divergence, and the data of a magnetostatic problem. n . B is given on S, and n x
  ! H on the ports: the rest of the boundary. Each loop carries a unit of flux.
  type, bind(C), public :: cotree_flux
    type(c_pointer) :: address = c_null_ptr
  end type

  ! The ports of massive conductors in the A-chi formulation, where E = U c - i omega (A + G chi). The unknowns are
  ! A on every edge, chi on every node, the voltages that are not given, by ascending port, and the currents of the
  ! network's loops. The caller leaves out those that boundary conditions or a gauge fix, and chi in the air.
  type, bind(C), public :: cotree_circuit
    type(c_pointer) :: address = c_null_ptr
  end type

  public :: cotree_progress
  public :: cotree_collective
  public :: cotree_product
  public :: cotree_product_complex

  ! ===== One call: a source field =====

  ! Writes a field h, with a value for each edge, whose curl C h is `current`, which has a value for each face. It
  ! equals `wall_values` on the wall, and is zero on a tree. A current that has no such field is refused with its
  ! cause. Flags are nonzero for yes. `excluded` flags the cells to leave out, or in 2-D the faces: the field is
  ! zero inside them. `wall` has a flag for each edge, and `wall_values` a value, read on the wall. `excluded` may
  ! be null, `wall` may be null and `wall_values` may be null, for zeros.
  public :: cotree_find_source_field
  interface cotree_find_source_field
    module procedure f_find_source_field_1, f_find_source_field_2, f_find_source_field_3, f_find_source_field_i64_1, &
        f_find_source_field_i64_2, f_find_source_field_complex_1, f_find_source_field_complex_2, &
        f_find_source_field_complex_3, f_find_source_field_complex_i64_1, f_find_source_field_complex_i64_2
  end interface

  ! ===== One call: thick cuts =====

  ! Writes the cuts as compressed rows, cuts x edges, and counts them and their entries. A cut is a field that has
  ! no curl, is zero on the wall, and is no gradient; there is one for each hole. With `n_ptr` 0 the call only
  ! counts. Flags are nonzero for yes. `excluded` flags the cells to leave out, such as conductors, or in 2-D the
  ! faces. `wall` has a flag for each edge. With `coordinates`, x, y and z for each node in turn, a slit or another
  ! fault of the mesh is refused as by cotree_complex_check; without them it counts as holes. `excluded` may be
  ! null, `wall` may be null and `coordinates` may be null.
  public :: cotree_find_cuts
  interface cotree_find_cuts
    module procedure f_find_cuts_1, f_find_cuts_2, f_find_cuts_3, f_find_cuts_4, f_find_cuts_5, f_find_cuts_6, &
        f_find_cuts_7, f_find_cuts_8, f_find_cuts_i64_1, f_find_cuts_i64_2, f_find_cuts_i64_3, f_find_cuts_i64_4, &
        f_find_cuts_i64_5, f_find_cuts_i64_6
  end interface

  ! ===== One call: a regular system, and its load =====

  ! Makes K a = load regular in its own pattern, so that its solution is the whole potential, with the wall's
  ! values. K is the curl-curl matrix on all edges, as compressed rows in a COTREE_STORAGE_ form, with any
  ! conductivity. A load that has no solution is refused with its cause. `wall` and `conducting` have a flag for
  ! each edge, nonzero for yes, and `wall_values` a value for each edge, read on the wall. Rows that the host has
  ! already fixed, by clearing them or by a penalty, count as wall and keep their values. `wall` may be null,
  ! `wall_values` may be null and `conducting` may be null.
  public :: cotree_fix_system
  interface cotree_fix_system
    module procedure f_fix_system_1, f_fix_system_2, f_fix_system_3, f_fix_system_i64_1, f_fix_system_i64_2, &
        f_fix_system_complex_1, f_fix_system_complex_2, f_fix_system_complex_3, f_fix_system_complex_i64_1, &
        f_fix_system_complex_i64_2
  end interface

  ! Writes the load of a current through each face: for each edge, the integral of J times its function. Cells may
  ! have any shape. The load has no divergence where the current has none. `coordinates` has x, y and z for each
  ! node in turn.
  public :: cotree_load_from_current
  interface cotree_load_from_current
    module procedure f_load_from_current_1, f_load_from_current_2, f_load_from_current_complex_1, &
        f_load_from_current_complex_2
  end interface

  ! ===== Statuses, and the version =====

  ! The version of this header, as major * 10000 + minor * 100 + patch.
  integer, parameter, public :: COTREE_HEADER_VERSION = 100
  ! Success.
  integer, parameter, public :: COTREE_OK = 0
  ! A pointer is null that may not be.
  integer, parameter, public :: COTREE_ERROR_NULL_POINTER = 1
  ! An argument is outside its range, or is no known constant.
  integer, parameter, public :: COTREE_ERROR_INVALID_ARGUMENT = 2
  ! A handle is of another type, or is no handle.
  integer, parameter, public :: COTREE_ERROR_INVALID_HANDLE = 3
  ! A handle was made from another complex.
  integer, parameter, public :: COTREE_ERROR_WRONG_COMPLEX = 4
  ! A length, leading dimension or matrix shape does not fit.
  integer, parameter, public :: COTREE_ERROR_SIZE = 5
  ! The index base is neither 0 nor 1, or row pointers do not start at it.
  integer, parameter, public :: COTREE_ERROR_INDEX_BASE = 6
  ! An index is out of range.
  integer, parameter, public :: COTREE_ERROR_INDEX_RANGE = 7
  ! Row pointers run backwards.
  integer, parameter, public :: COTREE_ERROR_ROW_POINTERS = 8
  ! A row of G gives its edge more than two ends.
  integer, parameter, public :: COTREE_ERROR_GRADIENT_ROW = 9
  ! C G is not zero.
  integer, parameter, public :: COTREE_ERROR_CURL_OF_GRADIENT = 10
  ! D C is not zero.
  integer, parameter, public :: COTREE_ERROR_DIVERGENCE_OF_CURL = 11
  ! An element is of no known kind, or of one that the call cannot use.
  integer, parameter, public :: COTREE_ERROR_ELEMENT_KIND = 12
  ! An element names a node twice or is flat, or its row of an incidence matrix was rounded to zero.
  integer, parameter, public :: COTREE_ERROR_DEGENERATE_ELEMENT = 13
  ! Two elements have the same nodes.
  integer, parameter, public :: COTREE_ERROR_REPEATED_ELEMENT = 14
  ! No entity has the given nodes, or holds the given point.
  integer, parameter, public :: COTREE_ERROR_NOT_FOUND = 15
  ! Periodic pairs do not match the mesh or each other.
  integer, parameter, public :: COTREE_ERROR_PERIODIC = 16
  ! A value is infinite or not a number.
  integer, parameter, public :: COTREE_ERROR_NOT_FINITE = 17
  ! A current has divergence in a cell.
  integer, parameter, public :: COTREE_ERROR_DIVERGENCE = 18
  ! A current has a net flow through a closed surface, such as the wall of a cavity.
  integer, parameter, public :: COTREE_ERROR_NET_CURRENT = 19
  ! A current through a face of S differs from the curl of the field prescribed there.
  integer, parameter, public :: COTREE_ERROR_PRESCRIBED_CURRENT = 20
  ! Plain STT stalled.
  integer, parameter, public :: COTREE_ERROR_STALLED = 21
  ! The caller's tree has a loop, or does not span.
  integer, parameter, public :: COTREE_ERROR_NOT_A_TREE = 22
  ! No tree spans each of the given regions.
  integer, parameter, public :: COTREE_ERROR_TREE_CONFLICT = 23
  ! A curve that must be closed is not.
  integer, parameter, public :: COTREE_ERROR_NOT_CLOSED = 24
  ! Sections, curves or cuts that must be independent are not.
  integer, parameter, public :: COTREE_ERROR_DEPENDENT = 25
  ! There are too few sections or curves to fix the field.
  integer, parameter, public :: COTREE_ERROR_TOO_FEW = 26
  ! A conductor, its terminals or its orientation do not fit together.
  integer, parameter, public :: COTREE_ERROR_CONDUCTOR = 27
  ! A right-hand side or prescribed value is outside the range of its operator.
  integer, parameter, public :: COTREE_ERROR_INCOMPATIBLE = 28
  ! A matrix that must be regular is not.
  integer, parameter, public :: COTREE_ERROR_SINGULAR = 29
  ! An iteration did not converge.
  integer, parameter, public :: COTREE_ERROR_NOT_CONVERGED = 30
  ! Double precision cannot hold the result to the tolerance, or rounding leaves a rank in doubt.
  integer, parameter, public :: COTREE_ERROR_PRECISION = 31
  ! An integer outgrew its type.
  integer, parameter, public :: COTREE_ERROR_OVERFLOW = 32
  ! A stated limit on size or work was passed.
  integer, parameter, public :: COTREE_ERROR_LIMIT = 33
  ! An assembled matrix would pass the limit on its entries.
  integer, parameter, public :: COTREE_ERROR_FILL_LIMIT = 34
  ! An allocation failed. Every handle is still usable.
  integer, parameter, public :: COTREE_ERROR_OUT_OF_MEMORY = 35
  ! The progress callback cancelled the call.
  integer, parameter, public :: COTREE_ERROR_CANCELLED = 36
  ! A callback of the caller's reported a failure.
  integer, parameter, public :: COTREE_ERROR_CALLBACK = 37
  ! The request does not apply to this complex or these options.
  integer, parameter, public :: COTREE_ERROR_UNSUPPORTED = 38
  ! A bug in cotree. Please report it with the message.
  integer, parameter, public :: COTREE_ERROR_INTERNAL = 39
  ! The mesh does not conform: a node lies on an edge or a face that does not have it.
  integer, parameter, public :: COTREE_ERROR_HANGING_NODE = 40
  ! The coordinates show a fault in the mesh, such as doubled nodes or cells that overlap.
  integer, parameter, public :: COTREE_ERROR_MESH = 41
  ! The ranks' parts of a mesh, or their calls and data, do not fit together.
  integer, parameter, public :: COTREE_ERROR_PARTITION = 42

  ! ===== The last error of each thread =====

  ! The last error names no entity.
  integer, parameter, public :: COTREE_NO_ENTITY = -1
  ! A node. The four kinds of mesh entity are numbered by their dimension.
  integer, parameter, public :: COTREE_NODE = 0
  ! An edge.
  integer, parameter, public :: COTREE_EDGE = 1
  ! A face.
  integer, parameter, public :: COTREE_FACE = 2
  ! A cell.
  integer, parameter, public :: COTREE_CELL = 3
  ! An element, as passed to cotree_complex_from_elements.
  integer, parameter, public :: COTREE_ELEMENT = 4
  ! A row of a matrix.
  integer, parameter, public :: COTREE_ROW = 5
  ! A position in a list, or among things that were added one by one.
  integer, parameter, public :: COTREE_ITEM = 6

  ! ===== Lists of integers, in and out =====

  ! Makes a list.
  public :: cotree_list_new
  interface cotree_list_new
    module procedure f_list_new_1, f_list_new_2, f_list_new_i64_1, f_list_new_i64_2
  end interface

  ! The number of items.
  public :: cotree_list_length
  interface cotree_list_length
    module procedure f_list_length_1, f_list_length_2
  end interface

  ! Copies the list to the start of `items`.
  public :: cotree_list_copy
  interface cotree_list_copy
    module procedure f_list_copy_1, f_list_copy_i64_1
  end interface

  public :: cotree_list_free
  interface cotree_list_free
    module procedure f_list_free
  end interface

  ! ===== Sparse matrices, and reading them =====

  ! Every entry is stored.
  integer, parameter, public :: COTREE_STORAGE_FULL = 0
  ! A symmetric matrix, by its diagonal and the entries below. Complex values are mirrored, not conjugated.
  integer, parameter, public :: COTREE_STORAGE_LOWER = 1
  ! A symmetric matrix, by its diagonal and the entries above.
  integer, parameter, public :: COTREE_STORAGE_UPPER = 2
  ! A symmetric matrix whose entries lie in either triangle, (i, j) and (j, i) being summed as duplicates. It comes
  ! out as COTREE_STORAGE_LOWER.
  integer, parameter, public :: COTREE_STORAGE_EITHER = 3
  ! Added to one of those in the calls that take a whole system: it is complex, in real arrays of twice the size,
  ! and the imaginary part of each unknown follows its real part. So it is in the load and in the wall's values.
  integer, parameter, public :: COTREE_STORAGE_INTERLEAVED = 100
  ! As COTREE_STORAGE_INTERLEAVED, but the imaginary parts follow all real parts.
  integer, parameter, public :: COTREE_STORAGE_BLOCKED = 200
  ! The index base: 0 or 1.
  integer, parameter, public :: COTREE_MATRIX_INDEX_BASE = 1
  ! 1 if the values are complex, otherwise 0.
  integer, parameter, public :: COTREE_MATRIX_IS_COMPLEX = 2
  ! The entries that are counted and copied out: COTREE_STORAGE_FULL, COTREE_STORAGE_LOWER or COTREE_STORAGE_UPPER.
  integer, parameter, public :: COTREE_MATRIX_STORAGE = 3

  ! The numbers of rows, columns and stored entries. `rows` may be null. `columns` may be null. `entries` may be
  ! null.
  public :: cotree_matrix_shape
  interface cotree_matrix_shape
    module procedure f_matrix_shape_1, f_matrix_shape_2
  end interface

  ! One of the COTREE_MATRIX_ figures.
  public :: cotree_matrix_statistic
  interface cotree_matrix_statistic
    module procedure f_matrix_statistic_1, f_matrix_statistic_2
  end interface

  ! Copies a real matrix as compressed rows with ascending columns. `ptr` takes one number more than there are rows;
  ! `idx` and `val` take one for each entry.
  public :: cotree_matrix_copy_csr
  interface cotree_matrix_copy_csr
    module procedure f_matrix_copy_csr_1, f_matrix_copy_csr_2, f_matrix_copy_csr_3, f_matrix_copy_csr_i64_1, &
        f_matrix_copy_csr_i64_2, f_matrix_copy_csr_complex_1, f_matrix_copy_csr_complex_2, &
        f_matrix_copy_csr_complex_3, f_matrix_copy_csr_complex_i64_1, f_matrix_copy_csr_complex_i64_2
  end interface

  ! Copies a real matrix in coordinate form, in the order of cotree_matrix_copy_csr. `row`, `col` and `val` take one
  ! number for each entry.
  public :: cotree_matrix_copy_coo
  interface cotree_matrix_copy_coo
    module procedure f_matrix_copy_coo_1, f_matrix_copy_coo_2, f_matrix_copy_coo_i64_1, f_matrix_copy_coo_i64_2, &
        f_matrix_copy_coo_complex_1, f_matrix_copy_coo_complex_2, f_matrix_copy_coo_complex_i64_1, &
        f_matrix_copy_coo_complex_i64_2
  end interface

  public :: cotree_matrix_free
  interface cotree_matrix_free
    module procedure f_matrix_free
  end interface

  ! ===== Sparse matrices from your arrays =====

  ! Makes a real matrix from compressed rows. `storage` is a COTREE_STORAGE_ constant. Columns may come in any
  ! order; duplicates are summed, and zeros keep their place in the pattern.
  public :: cotree_matrix_from_csr
  interface cotree_matrix_from_csr
    module procedure f_matrix_from_csr_1, f_matrix_from_csr_2, f_matrix_from_csr_3, f_matrix_from_csr_4, &
        f_matrix_from_csr_5, f_matrix_from_csr_6, f_matrix_from_csr_i64_1, f_matrix_from_csr_i64_2, &
        f_matrix_from_csr_i64_3, f_matrix_from_csr_i64_4, f_matrix_from_csr_complex_1, f_matrix_from_csr_complex_2, &
        f_matrix_from_csr_complex_3, f_matrix_from_csr_complex_4, f_matrix_from_csr_complex_5, &
        f_matrix_from_csr_complex_6, f_matrix_from_csr_complex_i64_1, f_matrix_from_csr_complex_i64_2, &
        f_matrix_from_csr_complex_i64_3, f_matrix_from_csr_complex_i64_4
  end interface

  ! Makes a real matrix from `n_entries` entries in coordinate form, in any order. `storage` is a COTREE_STORAGE_
  ! constant. Duplicates are summed, and zeros keep their place in the pattern.
  public :: cotree_matrix_from_coo
  interface cotree_matrix_from_coo
    module procedure f_matrix_from_coo_1, f_matrix_from_coo_2, f_matrix_from_coo_3, f_matrix_from_coo_4, &
        f_matrix_from_coo_i64_1, f_matrix_from_coo_i64_2, f_matrix_from_coo_i64_3, f_matrix_from_coo_i64_4, &
        f_matrix_from_coo_complex_1, f_matrix_from_coo_complex_2, f_matrix_from_coo_complex_3, &
        f_matrix_from_coo_complex_4, f_matrix_from_coo_complex_i64_1, f_matrix_from_coo_complex_i64_2, &
        f_matrix_from_coo_complex_i64_3, f_matrix_from_coo_complex_i64_4
  end interface

  ! ===== Complexes from matrices, and reading them back =====

  ! G, edges x nodes.
  integer, parameter, public :: COTREE_COMPLEX_G = 1
  ! C, faces x edges.
  integer, parameter, public :: COTREE_COMPLEX_C = 2
  ! D, cells x faces.
  integer, parameter, public :: COTREE_COMPLEX_D = 3
  ! 1 if the complex has one unknown for each node, edge, face and cell of a mesh; 0 if it is general.
  integer, parameter, public :: COTREE_COMPLEX_IS_MESH = 1
  ! 1 if it is a mesh whose unknowns are multiples of the integrals over those entities; otherwise 0.
  integer, parameter, public :: COTREE_COMPLEX_IS_SCALED = 2
  ! The decimal digits of the default tolerance: 10, or fewer if the matrices were given rounded.
  integer, parameter, public :: COTREE_COMPLEX_DIGITS = 300

  ! Makes a complex from G, C and D as compressed rows, and checks that C G = 0 and D C = 0. `index_base`, 0 or 1,
  ! applies to row pointers and columns alike. Columns may be unsorted, repeated (they are summed) or hold zeros. G
  ! may have either sign convention. Rows and columns may have been deleted for Dirichlet values, or identified for
  ! periodic or antiperiodic ones. Where the faces are polygons but for a common factor in each row, that factor is
  ! the scale of the caller's unknown. A matrix of no rows needs no arrays, and D may be left out, with all three of
  ! its arrays: `d_ptr` may be null, `d_idx` may be null and `d_val` may be null.
  public :: cotree_complex_from_csr
  interface cotree_complex_from_csr
    module procedure f_complex_from_csr_1, f_complex_from_csr_2, f_complex_from_csr_3, f_complex_from_csr_4, &
        f_complex_from_csr_5, f_complex_from_csr_6, f_complex_from_csr_i64_1, f_complex_from_csr_i64_2, &
        f_complex_from_csr_i64_3, f_complex_from_csr_i64_4, f_complex_from_csr_i64_5, f_complex_from_csr_i64_6, &
        f_complex_from_csr_i64_7, f_complex_from_csr_i64_8, f_complex_from_csr_i64_9, f_complex_from_csr_i64_10
  end interface

  ! Makes a complex from G, C and D as a solver assembles them, in doubles and of any order. They may hold rounding
  ! noise and explicit zeros, have a scale on each unknown, and come from single precision. `d` may be null. If they
  ! are the incidence matrices of a mesh but for that, every call works, in the caller's scale. Otherwise the
  ! complex is general: its nodes, edges, faces and cells are the unknowns of the four spaces, and it serves source
  ! fields, cuts, Betti numbers, gauges and circuits. Other calls refuse it with COTREE_ERROR_UNSUPPORTED.
  public :: cotree_complex_from_matrices
  interface cotree_complex_from_matrices
    module procedure f_complex_from_matrices_1
  end interface

  ! The number of entities of a dimension, from COTREE_NODE to COTREE_CELL.
  public :: cotree_complex_count
  interface cotree_complex_count
    module procedure f_complex_count_1, f_complex_count_2
  end interface

  ! COTREE_COMPLEX_IS_MESH, COTREE_COMPLEX_IS_SCALED or COTREE_COMPLEX_DIGITS.
  public :: cotree_complex_statistic
  interface cotree_complex_statistic
    module procedure f_complex_statistic_1, f_complex_statistic_2
  end interface

  ! COTREE_COMPLEX_G, COTREE_COMPLEX_C or COTREE_COMPLEX_D, in the caller's scale and without rounding noise.
  public :: cotree_complex_matrix
  interface cotree_complex_matrix
    module procedure f_complex_matrix_1
  end interface

  ! The nodes of every entity of a dimension, end to end; `starts` delimits them as row pointers do. An edge has its
  ! tail (-1 in G) and then its head. A face has its nodes in its own direction, from the lowest. A cell has them
  ! ascending, and so has an entity that deletion or identification has left without its shape.
  public :: cotree_complex_entity_nodes
  interface cotree_complex_entity_nodes
    module procedure f_complex_entity_nodes_1
  end interface

  ! Finds entities of a dimension by their nodes, of which `nodes` holds `nodes_each` for each. A sign is -1 where
  ! the nodes run against the edge or face found, and otherwise +1.
  public :: cotree_complex_find
  interface cotree_complex_find
    module procedure f_complex_find_1
  end interface

  public :: cotree_complex_free
  interface cotree_complex_free
    module procedure f_complex_free
  end interface

  ! ===== Regions of a complex =====

  ! The closure of some entities of one dimension, from COTREE_NODE to COTREE_CELL. Repeats are harmless.
  public :: cotree_region_new
  interface cotree_region_new
    module procedure f_region_new_1, f_region_new_i64_1
  end interface

  ! The whole complex as a region.
  public :: cotree_region_whole
  interface cotree_region_whole
    module procedure f_region_whole_1
  end interface

  ! The closure of the faces that bound just one of the region's cells; for a surface, of such edges; for a curve,
  ! its ends. A volume given without D has no known boundary: COTREE_ERROR_UNSUPPORTED.
  public :: cotree_region_boundary
  interface cotree_region_boundary
    module procedure f_region_boundary_1
  end interface

  ! The closure of all that is not in the region. The two share their interface.
  public :: cotree_region_complement
  interface cotree_region_complement
    module procedure f_region_complement_1
  end interface

  ! What is in both regions.
  public :: cotree_region_intersection
  interface cotree_region_intersection
    module procedure f_region_intersection_1
  end interface

  ! What is in either region.
  public :: cotree_region_union
  interface cotree_region_union
    module procedure f_region_union_1
  end interface

  ! The closure of what is in the first region and not in the second.
  public :: cotree_region_difference
  interface cotree_region_difference
    module procedure f_region_difference_1
  end interface

  ! The number of the region's connected pieces. A node that no edge of the complex uses is no piece.
  public :: cotree_region_component_count
  interface cotree_region_component_count
    module procedure f_region_component_count_1, f_region_component_count_2
  end interface

  ! One connected piece. Pieces are numbered from the index base, in the order of their lowest nodes.
  public :: cotree_region_component
  interface cotree_region_component
    module procedure f_region_component_1, f_region_component_2
  end interface

  ! The number of the region's entities of a dimension.
  public :: cotree_region_count
  interface cotree_region_count
    module procedure f_region_count_1, f_region_count_2
  end interface

  ! The region's entities of a dimension, ascending.
  public :: cotree_region_entities
  interface cotree_region_entities
    module procedure f_region_entities_1
  end interface

  public :: cotree_region_free
  interface cotree_region_free
    module procedure f_region_free
  end interface

  ! ===== Options that several jobs share =====

  ! The default tree: whichever suits the job. Source fields and gauges take a breadth-first one.
  integer, parameter, public :: COTREE_TREE_AUTOMATIC = 0
  ! A breadth-first tree.
  integer, parameter, public :: COTREE_TREE_BREADTH_FIRST = 1
  ! A depth-first tree.
  integer, parameter, public :: COTREE_TREE_DEPTH_FIRST = 2
  ! A random tree, fixed by the seed.
  integer, parameter, public :: COTREE_TREE_RANDOM = 3
  ! A tree that is complete on the boundary of K: its edges there span each piece of that boundary.
  integer, parameter, public :: COTREE_TREE_BOUNDARY_FIRST = 4
  ! A breadth-first tree that the global numbers decide, so that a gauge is the same on any partition and on one
  ! rank.
  integer, parameter, public :: COTREE_TREE_REPRODUCIBLE = 500

  ! Makes options that hold the defaults.
  public :: cotree_options_new
  interface cotree_options_new
    module procedure f_options_new_1
  end interface

  ! Sets K. Inputs outside it are not read, and results there are zero. `region` may be null, for the whole complex.
  public :: cotree_options_set_domain
  interface cotree_options_set_domain
    module procedure f_options_set_domain_1
  end interface

  ! Sets S, of which the part in K counts. Fields and cuts are zero on its edges, unless a call takes values for
  ! them. A wall may be given by its faces or by its edges. `region` may be null, for none.
  public :: cotree_options_set_prescribed
  interface cotree_options_set_prescribed
    module procedure f_options_set_prescribed_1
  end interface

  ! Adds one periodic direction: each node of `second` is the image of that of `first`, and fields on the images are
  ! `sign` (+1 or -1) times those on the originals. Pair a node on the axis of a rotation with itself. One call may
  ! hold several directions of one sign, if the complex has D or is 2-D, and is three cells across.
  public :: cotree_options_add_periodic_nodes
  interface cotree_options_add_periodic_nodes
    module procedure f_options_add_periodic_nodes_1
  end interface

  ! cotree_options_add_periodic_nodes for pairs of edges. `directions` holds -1 where the image of the first edge
  ! runs against the second, and otherwise +1. `directions` may be null, for all +1.
  public :: cotree_options_add_periodic_edges
  interface cotree_options_add_periodic_edges
    module procedure f_options_add_periodic_edges_1
  end interface

  ! Chooses the tree by one of the COTREE_TREE_ constants.
  public :: cotree_options_set_tree
  interface cotree_options_set_tree
    module procedure f_options_set_tree_1
  end interface

  ! Gives the tree by its edges, in place of a strategy. It must span K without a loop, all of S counting as one
  ! node. Edges in S or outside K are passed over.
  public :: cotree_options_set_tree_edges
  interface cotree_options_set_tree_edges
    module procedure f_options_set_tree_edges_1
  end interface

  ! Sets the seed of the random tree. The default is 0.
  public :: cotree_options_set_seed
  interface cotree_options_set_seed
    module procedure f_options_set_seed_1, f_options_set_seed_2
  end interface

  ! Sets the largest residual that passes, relative to the largest value in the data. The default is 1e-10, or what
  ! COTREE_COMPLEX_DIGITS says for rounded matrices. About 1e-4 suits data computed in single precision.
  public :: cotree_options_set_tolerance
  interface cotree_options_set_tolerance
    module procedure f_options_set_tolerance_1
  end interface

  ! Sets the most integer terms that exact elimination may store; it may take 8 times as many operations. The
  ! default is 50,000,000, and a number above 2^30 counts as 2^30.
  public :: cotree_options_set_remainder_limit
  interface cotree_options_set_remainder_limit
    module procedure f_options_set_remainder_limit_1, f_options_set_remainder_limit_2
  end interface

  ! Lets a call use up to this many threads, which it joins before it returns. Results do not depend on the number.
  ! The default is 1, or the environment variable COTREE_THREADS, which also serves the calls that take no options.
  public :: cotree_options_set_threads
  interface cotree_options_set_threads
    module procedure f_options_set_threads_1
  end interface

  ! Sets the progress callback. Handles made with these options keep it for their own long work, so `context` must
  ! outlive them. `callback` may be null, for none. `context` may be null.
  public :: cotree_options_set_progress
  interface cotree_options_set_progress
    module procedure f_options_set_progress_1
  end interface

  public :: cotree_options_free
  interface cotree_options_free
    module procedure f_options_free
  end interface

  ! ===== Complexes from elements =====

  ! Makes a complex from the elements of a conforming mesh. `kinds` holds Gmsh's numbers (2 triangle, 3 quadrangle,
  ! 4 tetrahedron, 5 hexahedron, 6 prism, 7 pyramid), and `nodes` each element's corners in Gmsh's order, end to
  ! end. Nodes keep their numbers. The k-th volume element is cell k, and D is +1 on the faces that point out of it
  ! if its volume is positive. The k-th surface element is face k, in its own direction. Any other face runs from
  ! its lowest node to the lower of that node's neighbours, and an edge from its lower node to its higher. The
  ! numbers of those faces and edges are the library's, and the same in every release; read them back.
  public :: cotree_complex_from_elements
  interface cotree_complex_from_elements
    module procedure f_complex_from_elements_1, f_complex_from_elements_2, f_complex_from_elements_3, &
        f_complex_from_elements_i64_1, f_complex_from_elements_i64_2, f_complex_from_elements_i64_3, &
        f_complex_from_elements_i64_4, f_complex_from_elements_i64_5, f_complex_from_elements_i64_6
  end interface

  ! cotree_complex_from_elements with the threads and progress callback of `options`. `options` may be null.
  public :: cotree_complex_from_elements_with_options
  interface cotree_complex_from_elements_with_options
    module procedure f_complex_from_elements_with_options_1, f_complex_from_elements_with_options_2, &
        f_complex_from_elements_with_options_3, f_complex_from_elements_with_options_i64_1, &
        f_complex_from_elements_with_options_i64_2, f_complex_from_elements_with_options_i64_3, &
        f_complex_from_elements_with_options_i64_4, f_complex_from_elements_with_options_i64_5, &
        f_complex_from_elements_with_options_i64_6
  end interface

  ! ===== Complexes from tables without signs =====

  ! Makes a complex in your own edge numbers, from tables without signs. `edge_nodes` has the tail and the head of
  ! each edge in turn. `element_edges` has `edges_each` numbers for each face or volume element, or for some of
  ! both: its edges in any order, and `index_base` - 1 in the places left over. The k-th face of the table is face
  ! k. It runs from its first edge on to its second, or along its first if they do not meet. Faces alone may be any
  ! polygons, and give no D. The k-th tetrahedron, pyramid, prism or hexahedron is cell k, of either orientation,
  ! and its other faces are as in cotree_complex_from_elements.
  public :: cotree_complex_from_tables
  interface cotree_complex_from_tables
    module procedure f_complex_from_tables_1, f_complex_from_tables_2, f_complex_from_tables_3, &
        f_complex_from_tables_4, f_complex_from_tables_i64_1, f_complex_from_tables_i64_2, &
        f_complex_from_tables_i64_3, f_complex_from_tables_i64_4, f_complex_from_tables_i64_5, &
        f_complex_from_tables_i64_6, f_complex_from_tables_i64_7, f_complex_from_tables_i64_8
  end interface

  ! ===== The mesh check =====

  ! Nodes at the place of another, as along a crack or between pieces that were not merged.
  integer, parameter, public :: COTREE_FAULT_DOUBLED_NODES = 1
  ! Nodes that lie on an edge or a face that does not have them.
  integer, parameter, public :: COTREE_FAULT_HANGING_NODES = 2
  ! Cells, or in 2-D faces, that another piece of the mesh reaches into.
  integer, parameter, public :: COTREE_FAULT_OVERLAPS = 3
  ! Cells, or in 2-D faces, that are flat or folded over, or elements whose corners run the other way than most.
  integer, parameter, public :: COTREE_FAULT_INVERTED_CELLS = 4
  ! Nodes that a periodic map leaves in place, but that its pairs lack.
  integer, parameter, public :: COTREE_FAULT_AXIS_NODES = 5

  ! Looks in K for the COTREE_FAULT_ kinds, which topology cannot see and which give wrong results. It fails on the
  ! first that it finds, with COTREE_ERROR_HANGING_NODE or COTREE_ERROR_MESH. `coordinates` has x, y and z for each
  ! node in turn, in 2-D too. A volume needs D. `options` may be null.
  public :: cotree_complex_check
  interface cotree_complex_check
    module procedure f_complex_check_1, f_complex_check_2
  end interface

  ! All the entities in K with one of the COTREE_FAULT_ kinds, ascending. `options` may be null.
  public :: cotree_complex_faults
  interface cotree_complex_faults
    module procedure f_complex_faults_1, f_complex_faults_2
  end interface

  ! ===== Partitioned meshes: a complex as one rank's part =====

  ! As MPI_Allreduce with MPI_MIN, of `sent_counts[0]` words.
  integer, parameter, public :: COTREE_COLLECTIVE_MINIMUM = 1
  ! As MPI_Alltoallv.
  integer, parameter, public :: COTREE_COLLECTIVE_EXCHANGE = 2
  ! As MPI_Allgatherv, to which this rank gives `sent_counts[0]` words.
  integer, parameter, public :: COTREE_COLLECTIVE_GATHER = 3
  ! The last use of the context, once no handle needs it. The arrays hold nothing.
  integer, parameter, public :: COTREE_COLLECTIVE_RELEASE = 4

  ! Joins the ranks' parts into one distributed complex, on which the calls that docs/mpi.md lists are collective.
  ! `global_nodes` has a number for each node of `part`, by which all ranks know it. `rank` counts from 0. The
  ! library releases `context` through the callback, also if this call fails, unless `n_ranks` is 0. With MPI, call
  ! cotree_complex_distribute of cotree_mpi.h, which supplies the last four inputs.
  public :: cotree_complex_distribute_with
  interface cotree_complex_distribute_with
    module procedure f_complex_distribute_with_1
  end interface

  ! Makes a distributed complex from G, C and D as PETSc and hypre hold them, of any order: each rank gives a run of
  ! consecutive rows of each, in the order of the ranks, with global columns. `d` may be null, on all ranks. A rank
  ! owns the edges, faces and cells of its rows. Its lists and vectors are of those, numbered from the index base,
  ! and its matrices are their rows with global columns. It owns a run of `n_own_nodes` nodes, or with -1 an even
  ! share. Messages name entities by their global numbers. The last four inputs are as in
  ! cotree_complex_distribute_with. With MPI, call cotree_complex_from_rows of cotree_mpi.h.
  public :: cotree_complex_from_rows_with
  interface cotree_complex_from_rows_with
    module procedure f_complex_from_rows_with_1, f_complex_from_rows_with_2
  end interface

  ! The entities of a dimension whose copies on this rank are those that count in a sum over the ranks, ascending.
  public :: cotree_complex_owned
  interface cotree_complex_owned
    module procedure f_complex_owned_1
  end interface

  ! ===== Source fields =====

  ! The default method: STT, going on as ESTT if that stalls.
  integer, parameter, public :: COTREE_METHOD_CASCADE = 0
  ! The spanning tree technique alone, which can end in COTREE_ERROR_STALLED.
  integer, parameter, public :: COTREE_METHOD_STT = 1
  ! The extended technique, which makes an edge a symbol wherever propagation stalls. If the tree stalls early, a
  ! better one drives the solve and the field is then moved to yours; see COTREE_SOURCE_REGAUGED. So does the
  ! cascade.
  integer, parameter, public :: COTREE_METHOD_ESTT = 2
  ! The extended technique on the tree as given, however many symbols that takes.
  integer, parameter, public :: COTREE_METHOD_ESTT_AS_GIVEN = 3
  ! The method used: COTREE_METHOD_STT or COTREE_METHOD_ESTT.
  integer, parameter, public :: COTREE_SOURCE_METHOD = 1
  ! The number of symbols, which are the columns of the remainder.
  integer, parameter, public :: COTREE_SOURCE_SYMBOLS = 2
  ! The number of distinct equations in the symbols, which are the rows of the remainder.
  integer, parameter, public :: COTREE_SOURCE_REMAINDER_ROWS = 3
  ! The rank of the remainder. The symbols exceed it by the first Betti number.
  integer, parameter, public :: COTREE_SOURCE_REMAINDER_RANK = 4
  ! 1 if the chosen tree stalled so early that another one drives the solve, and the symbols are that one's;
  ! otherwise 0. Fields are zero on the chosen tree either way.
  integer, parameter, public :: COTREE_SOURCE_REGAUGED = 5

  ! Chooses the method for source fields by one of the COTREE_METHOD_ constants.
  public :: cotree_options_set_method
  interface cotree_options_set_method
    module procedure f_options_set_method_1
  end interface

  ! Analyses C h = i on (K, S), on any topology. `options` may be null.
  public :: cotree_source_new
  interface cotree_source_new
    module procedure f_source_new_1
  end interface

  ! For each column i of `current`, with a value for each face, writes a column h of `field`, with a value for each
  ! edge, such that C h = i on K. It is zero on the tree, on S and outside K. Every face is checked, and a current
  ! that has no field is refused with its cause.
  public :: cotree_source_solve
  interface cotree_source_solve
    module procedure f_source_solve_1, f_source_solve_2, f_source_solve_complex_1, f_source_solve_complex_2
  end interface

  ! cotree_source_solve for fields that equal `values` on S. A column of `values` has a place for each edge, of
  ! which only those in S are read.
  public :: cotree_source_solve_prescribed
  interface cotree_source_solve_prescribed
    module procedure f_source_solve_prescribed_1, f_source_solve_prescribed_2, f_source_solve_prescribed_complex_1, &
        f_source_solve_prescribed_complex_2
  end interface

  ! The edges of the tree, ascending. Of periodic twins, the lowest stands for all.
  public :: cotree_source_tree
  interface cotree_source_tree
    module procedure f_source_tree_1
  end interface

  ! One of the COTREE_SOURCE_ figures.
  public :: cotree_source_statistic
  interface cotree_source_statistic
    module procedure f_source_statistic_1, f_source_statistic_2
  end interface

  public :: cotree_source_free
  interface cotree_source_free
    module procedure f_source_free
  end interface

  ! ===== Thick cuts =====

  ! The number of cuts.
  integer, parameter, public :: COTREE_CUTS_COUNT = 1
  ! The number of symbols that the analysis took.
  integer, parameter, public :: COTREE_CUTS_SYMBOLS = 2
  ! The number of distinct equations in those symbols.
  integer, parameter, public :: COTREE_CUTS_REMAINDER_ROWS = 3
  ! The sum of the sizes of a cut's coefficients: its L1 norm.
  integer, parameter, public :: COTREE_CUT_NORM = 1
  ! The size of a cut's largest coefficient.
  integer, parameter, public :: COTREE_CUT_LARGEST_COEFFICIENT = 2
  ! The number of edges on which a cut is not zero.
  integer, parameter, public :: COTREE_CUT_EDGES = 3

  ! Sets whether new cuts are made small (1, the default) or left as elimination gives them (0), which is quicker.
  public :: cotree_options_set_small_cuts
  interface cotree_options_set_small_cuts
    module procedure f_options_set_small_cuts_1
  end interface

  ! Finds a basis of H^1(K, S) over the integers, in exact arithmetic, and makes it small. On a general complex the
  ! basis is real, and as small as the mesh's cuts are when interpolated. `options` may be null.
  public :: cotree_cuts_new
  interface cotree_cuts_new
    module procedure f_cuts_new_1
  end interface

  ! Replaces each cut c by a c + G p, for integer p, of the least L1 norm. Classes, order and dual cycles stay.
  ! Antiperiodicity allows p to be all halves too, and can make the problem hard: a cut that cannot be proved least
  ! is COTREE_ERROR_UNSUPPORTED.
  public :: cotree_cuts_minimize
  interface cotree_cuts_minimize
    module procedure f_cuts_minimize_1
  end interface

  ! cotree_cuts_minimize with a weight, not negative, for each edge. Weights are rounded to 2^-59 of their sum.
  public :: cotree_cuts_minimize_weighted
  interface cotree_cuts_minimize_weighted
    module procedure f_cuts_minimize_weighted_1
  end interface

  ! The cuts as a matrix, cuts x edges.
  public :: cotree_cuts_matrix
  interface cotree_cuts_matrix
    module procedure f_cuts_matrix_1
  end interface

  ! The dual cycles, cuts x edges: cut k sums to 1 along cycle k and to 0 along the others. A cycle is closed, or
  ! ends on S or on periodic twins.
  public :: cotree_cuts_cycles
  interface cotree_cuts_cycles
    module procedure f_cuts_cycles_1
  end interface

  ! One of the COTREE_CUTS_ figures.
  public :: cotree_cuts_statistic
  interface cotree_cuts_statistic
    module procedure f_cuts_statistic_1, f_cuts_statistic_2
  end interface

  ! One of the COTREE_CUT_ figures of one cut, as its row of cotree_cuts_matrix has it but for any scale.
  public :: cotree_cuts_measure
  interface cotree_cuts_measure
    module procedure f_cuts_measure_1, f_cuts_measure_2, f_cuts_measure_3, f_cuts_measure_4
  end interface

  public :: cotree_cuts_free
  interface cotree_cuts_free
    module procedure f_cuts_free
  end interface

  ! ===== Changes of the basis of cuts =====

  ! Replaces the cuts by `change` times them: new cut k is the sum over j of change[k, j] times old cut j. `change`
  ! is a square matrix of integers whose determinant is +1 or -1, which is checked exactly. The cycles stay dual.
  public :: cotree_cuts_transform
  interface cotree_cuts_transform
    module procedure f_cuts_transform_1
  end interface

  ! Changes the basis so that the rows of `cycles` (cycles x edges, integers) are the first dual cycles: cut k sums
  ! to 1 along row k, and all other cuts to 0. A row is closed, or ends on S or on periodic twins. There may be
  ! fewer rows than cuts.
  public :: cotree_cuts_rebase
  interface cotree_cuts_rebase
    module procedure f_cuts_rebase_1
  end interface

  ! ===== Cuts for nodal codes =====

  ! Cells x nodes: the offset at each corner of each cell, where it is not 0. None is negative.
  integer, parameter, public :: COTREE_THIN_OFFSETS = 1
  ! Faces x cells: by how much the potential rises on entering the cell through the face, periodic faces included.
  integer, parameter, public :: COTREE_THIN_JUMPS = 2
  ! Copies x nodes: a row for each offset that a node has besides 0, with that offset in the node's column.
  integer, parameter, public :: COTREE_THIN_COPIES = 3

  ! Gives each cut the least largest coefficient in its class, and under that bound the least L1 norm. So a cut of
  ! -1, 0 and 1 is found wherever one exists. Classes, order and dual cycles stay. On an antiperiodic domain the
  ! norm is small, and need not be the least.
  public :: cotree_cuts_minimize_peak
  interface cotree_cuts_minimize_peak
    module procedure f_cuts_minimize_peak_1
  end interface

  ! For each cut, the loop that forbids a lower peak, cuts x edges. If the least peak is k, the cut sums to more
  ! than k - 1 times the loop's number of edges along it. A finer mesh there lowers the peak. On an antiperiodic
  ! domain, k can be one more than the loop demands.
  public :: cotree_cuts_peak_loops
  interface cotree_cuts_peak_loops
    module procedure f_cuts_peak_loops_1
  end interface

  ! One cut as a thin one: one of the COTREE_THIN_ matrices. In each cell of K, the cut is the gradient of the
  ! offsets at its corners. In 2-D, read face for cell and edge for face.
  public :: cotree_cuts_thin
  interface cotree_cuts_thin
    module procedure f_cuts_thin_1, f_cuts_thin_2
  end interface

  ! ===== The route to cuts by a skeleton, and cuts as surfaces =====

  ! The default route to cuts: peeling with symbols and an exact remainder, which serves every domain.
  integer, parameter, public :: COTREE_ROUTE_EXACT = 0
  ! Collapse the domain to a skeleton, check that it is a graph, and spread a cut from each of its loops (GSTT).
  integer, parameter, public :: COTREE_ROUTE_SKELETON = 1
  ! Reported only: the skeleton was no graph, or crossed an antiperiodic boundary, and the exact route took over.
  integer, parameter, public :: COTREE_ROUTE_EXACT_AFTER_INVALID_SKELETON = 2
  ! Reported only: GSTT stalled, and the exact route took over.
  integer, parameter, public :: COTREE_ROUTE_EXACT_AFTER_STALL = 3
  ! For loop fields: propagate each section's current from a tree that spans the conductors' surfaces and the
  ! sections' curves, as Henrotte and Hameyer do. Cuts then take the exact route.
  integer, parameter, public :: COTREE_ROUTE_CONSTRAINED_TREE = 4

  ! Sets the route to cuts and loop fields: COTREE_ROUTE_EXACT, COTREE_ROUTE_SKELETON or
  ! COTREE_ROUTE_CONSTRAINED_TREE.
  public :: cotree_options_set_route
  interface cotree_options_set_route
    module procedure f_options_set_route_1
  end interface

  ! The COTREE_ROUTE_ by which the cuts were found.
  public :: cotree_cuts_route
  interface cotree_cuts_route
    module procedure f_cuts_route_1, f_cuts_route_2
  end interface

  ! What the collapse of COTREE_ROUTE_SKELETON left of K outside S, valid or not.
  public :: cotree_cuts_skeleton
  interface cotree_cuts_skeleton
    module procedure f_cuts_skeleton_1
  end interface

  ! One cut as a surface of dual faces, in triangles sorted by edge. Triangle k runs from the middle of `edges[k]`
  ! to that of `faces[k]` and that of `cells[k]`. A path that crosses it along its normal gains `weights[k]` from
  ! the cut, if the cell has a positive volume. In 2-D `cells` is empty, and the path crosses a segment from left to
  ! right.
  public :: cotree_cuts_dual_faces
  interface cotree_cuts_dual_faces
    module procedure f_cuts_dual_faces_1, f_cuts_dual_faces_2
  end interface

  ! ===== Betti numbers, torsion and generators =====

  ! Generators of homology, to sum a field over: points, loops, surfaces and volumes that are closed or end on S.
  integer, parameter, public :: COTREE_HOMOLOGY_CYCLES = 1
  ! Generators of cohomology: fields that are zero on S, have no derivative, and are not one.
  integer, parameter, public :: COTREE_HOMOLOGY_COCYCLES = 2
  ! Another basis of the cycles of dimension 1, which is not dual to the cocycles: short loops that pass no node
  ! twice.
  integer, parameter, public :: COTREE_HOMOLOGY_LOOPS = 400

  ! Computes the homology of (K, S). Without D, the complex counts as having no cells. `options` may be null.
  public :: cotree_homology_new
  interface cotree_homology_new
    module procedure f_homology_new_1
  end interface

  ! The Betti number of a dimension, from 0 to 3. A node that no edge of the complex uses does not count.
  public :: cotree_homology_betti
  interface cotree_homology_betti
    module procedure f_homology_betti_1, f_homology_betti_2
  end interface

  ! The torsion coefficients of the homology group of a dimension, each dividing the next: for dimension 1 of a
  ! Klein bottle, just 2. They are also those of the cohomology group of the next dimension.
  public :: cotree_homology_torsion
  interface cotree_homology_torsion
    module procedure f_homology_torsion_1
  end interface

  ! An integer basis without torsion, as a matrix of the Betti number by the entities of a dimension from 0 to 3.
  ! `which` is COTREE_HOMOLOGY_CYCLES or COTREE_HOMOLOGY_COCYCLES. Cocycle k sums to 1 over cycle k, and to 0 over
  ! the others. Those of dimension 1 are the cuts and their cycles. There `which` may also be COTREE_HOMOLOGY_LOOPS.
  public :: cotree_homology_generators
  interface cotree_homology_generators
    module procedure f_homology_generators_1
  end interface

  public :: cotree_homology_free
  interface cotree_homology_free
    module procedure f_homology_free
  end interface

  ! ===== Labelled conductors, and their cuts =====

  ! A conductor that is to carry a net current. It is an error if it cannot.
  integer, parameter, public :: COTREE_CONDUCTOR_DRIVEN = 1
  ! A conductor that may have no port, such as a solid block with eddy currents.
  integer, parameter, public :: COTREE_CONDUCTOR_PASSIVE = 2
  ! The number of ports.
  integer, parameter, public :: COTREE_PORTS_COUNT = 1
  ! The number of ports that have a cut in the air. The currents of the others follow from Ampere's law.
  integer, parameter, public :: COTREE_PORTS_MATCHED = 2
  ! The number of cuts in the air that belong to no port, and come last. Holes and periods of K itself give them.
  integer, parameter, public :: COTREE_PORTS_EXTRA_AIR_CUTS = 3
  ! The number of cells that were taken to have a negative volume.
  integer, parameter, public :: COTREE_PORTS_REVERSED_CELLS = 4

  ! Makes a description without conductors. The complex has D, or is 2-D.
  public :: cotree_conductors_new
  interface cotree_conductors_new
    module procedure f_conductors_new_1
  end interface

  ! Adds a conductor: a region of cells, or in 2-D of faces. `role` is COTREE_CONDUCTOR_DRIVEN or
  ! COTREE_CONDUCTOR_PASSIVE. Two conductors are insulated from each other even where they touch.
  public :: cotree_conductors_add
  interface cotree_conductors_add
    module procedure f_conductors_add_1
  end interface

  ! Adds a terminal: faces of the conductor on the boundary of K. Each terminal after the first gives a port, whose
  ! current enters by the first and leaves by it; the rest of the surface is insulated. Without this call, each
  ! patch that the conductor has on the boundary of K, outside S, is a terminal, unless K holds conductors only.
  public :: cotree_conductors_add_terminal
  interface cotree_conductors_add_terminal
    module procedure f_conductors_add_terminal_1, f_conductors_add_terminal_2
  end interface

  ! Adds a loop of the conductor's edges, in any order, along which the current of its next port runs. `directions`
  ! has -1 for each edge that the loop runs against, and +1 for the others. `directions` may be null, for all +1. A
  ! conductor's ports are those of its loops, then those of its terminals, then the rest. A loop may run between
  ! terminals if every port of its conductor has a loop.
  public :: cotree_conductors_add_loop
  interface cotree_conductors_add_loop
    module procedure f_conductors_add_loop_1, f_conductors_add_loop_2
  end interface

  ! Fixes the sign of one of the conductor's ports: at `point`, its current runs along `direction`. Each has x, y
  ! and z, as `coordinates` has for each node in turn. Of the ports that no loop, terminal or earlier direction
  ! fixes, it takes the one whose current is strongest there, such as that round the nearest hole. These ports come
  ! next, in this order. In 2-D the direction is normal to the plane, and the ports keep their order. After the
  ! first direction, `coordinates` may be null, for the same again; that spares reading them.
  public :: cotree_conductors_add_direction
  interface cotree_conductors_add_direction
    module procedure f_conductors_add_direction_1, f_conductors_add_direction_2, f_conductors_add_direction_3, &
        f_conductors_add_direction_4
  end interface

  ! Gives the sign (+1 or -1) of one cell's volume, as its corners or its row of D orient it; in 2-D, of one face's
  ! area. That fixes the right hand in its piece of K. Without this call, most cells are taken to be positive; where
  ! both orientations occur, terminals and loops need it.
  public :: cotree_conductors_orient
  interface cotree_conductors_orient
    module procedure f_conductors_orient_1, f_conductors_orient_2
  end interface

  public :: cotree_conductors_free
  interface cotree_conductors_free
    module procedure f_conductors_free
  end interface

  ! Finds the ports and their cuts. In the options, K holds conductors and air, and S is where n x H = 0, so that no
  ! current crosses it. `options` may be null.
  public :: cotree_ports_new
  interface cotree_ports_new
    module procedure f_ports_new_1
  end interface

  ! A basis of the cuts of the air, modulo S. Cut k carries a unit current through the port that
  ! cotree_ports_matches names, along the cycle of its inner cut, and none through the other ports named there.
  ! Mostly that is port k.
  public :: cotree_ports_air_cuts
  interface cotree_ports_air_cuts
    module procedure f_ports_air_cuts_1
  end interface

  ! The cut of each port inside its conductor: a basis of the cuts of the conductors, modulo their terminals.
  ! Conductors that touch need cotree_ports_conductor_cuts. In 2-D there are none: COTREE_ERROR_UNSUPPORTED.
  public :: cotree_ports_inner_cuts
  interface cotree_ports_inner_cuts
    module procedure f_ports_inner_cuts_1
  end interface

  ! The inner cuts of one conductor's ports.
  public :: cotree_ports_conductor_cuts
  interface cotree_ports_conductor_cuts
    module procedure f_ports_conductor_cuts_1, f_ports_conductor_cuts_2
  end interface

  ! The conductor of each port.
  public :: cotree_ports_owners
  interface cotree_ports_owners
    module procedure f_ports_owners_1
  end interface

  ! The port of each cut in the air, ascending. The list ends before the extra cuts.
  public :: cotree_ports_matches
  interface cotree_ports_matches
    module procedure f_ports_matches_1
  end interface

  ! The current that each cut in the air carries through each port, air cuts x ports. It is the identity unless K
  ! has holes or periods of its own, or S binds the currents.
  public :: cotree_ports_currents
  interface cotree_ports_currents
    module procedure f_ports_currents_1
  end interface

  ! One of the COTREE_PORTS_ figures.
  public :: cotree_ports_statistic
  interface cotree_ports_statistic
    module procedure f_ports_statistic_1, f_ports_statistic_2
  end interface

  public :: cotree_ports_free
  interface cotree_ports_free
    module procedure f_ports_free
  end interface

  ! ===== Currents inside a conductor: repaired, or made for a coil =====

  ! Sets the largest change that cotree_currents_repair may make, as it reports it. The default, 0.9, refuses only a
  ! current of which little would be left, such as one that ends in the air. It may be infinite.
  public :: cotree_options_set_repair_limit
  interface cotree_options_set_repair_limit
    module procedure f_options_set_repair_limit_1
  end interface

  ! Takes a conductor: a region of cells, or of faces in 2-D; or, for cotree_currents_winding alone, a wire of edges
  ! or a sheet of faces in a volume. Current enters and leaves it only through periodic faces and the faces of
  ! `terminals`, which must lie on the boundary of K, and never through S. `weights` has a positive conductance for
  ! each face, read only where current can flow. `conductor` may be null, for all of K. `terminals` may be null, for
  ! none. `weights` may be null, for all 1. `options` may be null.
  public :: cotree_currents_new
  interface cotree_currents_new
    module procedure f_currents_new_1
  end interface

  ! For each column of `current`, with a value for each face, writes the nearest current that is zero outside the
  ! conductor and that cotree_source_solve takes: nearest by the sum of change^2 / weight. `repaired` can be the
  ! same array. Each of `changes` is the 2-norm of a column's change over that of the column. `changes` may be null.
  public :: cotree_currents_repair
  interface cotree_currents_repair
    module procedure f_currents_repair_1, f_currents_repair_2, f_currents_repair_complex_1, f_currents_repair_complex_2
  end interface

  ! Writes a coil's current on each face. Row `cut` of `cuts`, cuts x edges, is the coil's cut in the air: round any
  ! section of the conductor, the current's field has `ampere_turns` times the cut's circulation. The current
  ! spreads as in a solid conductor whose face conductances are the weights.
  public :: cotree_currents_coil
  interface cotree_currents_coil
    module procedure f_currents_coil_1, f_currents_coil_2
  end interface

  ! cotree_currents_coil for a winding of many thin turns: the density is even over each section, and the weights
  ! play no part. Ducts and parallel paths share the ampere-turns, whichever of the coil's cuts is given.
  ! `coordinates` has x, y and z for each node in turn, in 2-D too.
  public :: cotree_currents_stranded_coil
  interface cotree_currents_stranded_coil
    module procedure f_currents_stranded_coil_1, f_currents_stranded_coil_2, f_currents_stranded_coil_3, &
        f_currents_stranded_coil_4
  end interface

  ! Writes the current of a stranded winding, a wire or a sheet on each face, and needs no cut. All its paths and
  ! pieces share the ampere-turns. At `point` the current runs along `direction`; each has x, y and z. Without them,
  ! the sign depends on the mesh. `point` may be null. `direction` may be null.
  public :: cotree_currents_winding
  interface cotree_currents_winding
    module procedure f_currents_winding_1, f_currents_winding_2
  end interface

  public :: cotree_currents_free
  interface cotree_currents_free
    module procedure f_currents_free
  end interface

  ! ===== Loop fields =====

  ! The number of loop fields, which is that of the sections.
  integer, parameter, public :: COTREE_LOOPS_COUNT = 1
  ! The least integer whose multiples of the fields are integers. It is 1 unless a curve goes round several times,
  ! or the domain is antiperiodic.
  integer, parameter, public :: COTREE_LOOPS_DENOMINATOR = 2
  ! The COTREE_ROUTE_ by which they were found.
  integer, parameter, public :: COTREE_LOOPS_ROUTE = 3
  ! The symbols that it took. On COTREE_ROUTE_CONSTRAINED_TREE, 0 says that plain propagation never stalled.
  integer, parameter, public :: COTREE_LOOPS_SYMBOLS = 4

  ! Makes an empty list of sections.
  public :: cotree_sections_new
  interface cotree_sections_new
    module procedure f_sections_new_1
  end interface

  ! Adds a section: faces that cut right across a conductor, or in 2-D its own. Its curve is its rim, of which the
  ! part in K counts. `directions` has +1 for each face that the current crosses along its normal, and -1 for the
  ! others. `directions` may be null, to turn each connected piece as its first face in the list is.
  public :: cotree_sections_add_faces
  interface cotree_sections_add_faces
    module procedure f_sections_add_faces_1
  end interface

  ! Adds a curve by its edges, in any order. Its part in K must be closed, or end on S or on periodic twins.
  ! `directions` has -1 for each edge that it runs against, and +1 for the others. `directions` may be null, for all
  ! +1.
  public :: cotree_sections_add_curve
  interface cotree_sections_add_curve
    module procedure f_sections_add_curve_1
  end interface

  public :: cotree_sections_free
  interface cotree_sections_free
    module procedure f_sections_free
  end interface

  ! Finds a loop field for each section. K is the region without current, and needs one section for each of its
  ! cuts: COTREE_ERROR_DEPENDENT and COTREE_ERROR_TOO_FEW say what is amiss. The fields have small supports, or are
  ! zero on a tree if the options choose one or COTREE_ROUTE_CONSTRAINED_TREE. They are zero on and outside
  ! `confining`: a surface (in 2-D a curve) that parts the sections from the rest of K, or the region inside such a
  ! surface. Conductors outside it need no section. `confining` may be null, for none. `options` may be null.
  public :: cotree_loops_new
  interface cotree_loops_new
    module procedure f_loops_new_1
  end interface

  ! The loop fields as a matrix, sections x edges.
  public :: cotree_loops_matrix
  interface cotree_loops_matrix
    module procedure f_loops_matrix_1
  end interface

  ! For each column of `circulations`, with a value for each section, writes a column of `field`, with a value for
  ! each edge: it has no curl in K, has those circulations, and equals `values` on S. A column of `values` has a
  ! place for each edge, of which only those in S are read. `values` may be null, for zeros.
  public :: cotree_loops_solve
  interface cotree_loops_solve
    module procedure f_loops_solve_1, f_loops_solve_2, f_loops_solve_complex_1, f_loops_solve_complex_2
  end interface

  ! The edges, ascending, of the tree on which the fields are zero; none unless the options chose a tree. It has no
  ! edge on or outside the confining surface.
  public :: cotree_loops_tree
  interface cotree_loops_tree
    module procedure f_loops_tree_1
  end interface

  ! One of the COTREE_LOOPS_ figures.
  public :: cotree_loops_statistic
  interface cotree_loops_statistic
    module procedure f_loops_statistic_1, f_loops_statistic_2
  end interface

  public :: cotree_loops_free
  interface cotree_loops_free
    module procedure f_loops_free
  end interface

  ! ===== Constrained trees =====

  ! Starts a tree of K in which all of S is one node. The options' strategy picks among edges of one priority: first
  ! in, first out by default, and first in, last out for COTREE_TREE_DEPTH_FIRST. COTREE_TREE_BOUNDARY_FIRST prefers
  ! the boundary as far as the regions allow. Edges given in the options are only checked. `options` may be null.
  public :: cotree_tree_new
  interface cotree_tree_new
    module procedure f_tree_new_1
  end interface

  ! Adds a region of any dimension whose part in K the tree must span: the tree's edges in it connect all that it
  ! connects. Regions are numbered from the index base, in the order added.
  public :: cotree_tree_add_region
  interface cotree_tree_add_region
    module procedure f_tree_add_region_1
  end interface

  ! The edges, ascending, of a tree that spans each region and each intersection of regions, ready for
  ! cotree_options_set_tree_edges. Only if there is no such tree, COTREE_ERROR_TREE_CONFLICT names regions that
  ! conflict. Of periodic twins, the lowest stands for all.
  public :: cotree_tree_edges
  interface cotree_tree_edges
    module procedure f_tree_edges_1
  end interface

  ! cotree_tree_edges, but where regions conflict it gives a tree of K that lacks the fewest edges in them.
  public :: cotree_tree_nearest_edges
  interface cotree_tree_nearest_edges
    module procedure f_tree_nearest_edges_1
  end interface

  ! Regions, ascending, that no tree spans together, though one does if any of them is left out. The list is empty
  ! if nothing conflicts.
  public :: cotree_tree_conflict
  interface cotree_tree_conflict
    module procedure f_tree_conflict_1
  end interface

  public :: cotree_tree_free
  interface cotree_tree_free
    module procedure f_tree_free
  end interface

  ! ===== Tree-cotree gauges: the split of the edges, and its matrices =====

  ! L = [I | -F]: cotree edges x edges, with L G = 0 and C = C_c L. Of periodic twins, only the lowest has a column.
  integer, parameter, public :: COTREE_GAUGE_L = 1
  ! The essential incidence matrix F: cotree edges x tree edges.
  integer, parameter, public :: COTREE_GAUGE_F = 2
  ! The cutset matrix G' = [F; I]: edges x tree edges. Its columns are a basis of the fields that the gauge removes.
  integer, parameter, public :: COTREE_GAUGE_CUTSETS = 3
  ! An orthonormal basis of the solenoidal fields: edges x cotree edges. It is dense, exists only assembled, and is
  ! refused with COTREE_ERROR_LIMIT above 4096 free edges.
  integer, parameter, public :: COTREE_GAUGE_ORTHONORMAL = 4
  ! A sparse basis Z of the fields that the gauge removes: edges x fields. It has the gradient of each free node off
  ! the conductors, but for one in each piece that nothing grounds, and then a small cut for each hole, further wall
  ! and floating conductor. On a distributed complex the columns are global. It exists only assembled.
  integer, parameter, public :: COTREE_GAUGE_KERNEL = 600
  ! G without entries on S or outside K, as hypre's AMS takes it: edges x nodes. The lowest of some periodic twins
  ! has the column of all. It exists only assembled.
  integer, parameter, public :: COTREE_GAUGE_GRADIENT = 601
  ! The number of cotree edges, which are the unknowns.
  integer, parameter, public :: COTREE_GAUGE_COTREE_SIZE = 1
  ! The number of tree edges, the extra ones included.
  integer, parameter, public :: COTREE_GAUGE_TREE_SIZE = 2
  ! The number of extra edges: the first Betti number of K modulo S and the conducting region.
  integer, parameter, public :: COTREE_GAUGE_EXTRA_SIZE = 3
  ! The rows of the caller's matrix: all edges, or the unknowns of cotree_options_set_system.
  integer, parameter, public :: COTREE_GAUGE_SYSTEM_SIZE = 4
  ! The number of unknowns of all ranks together, each counted once.
  integer, parameter, public :: COTREE_GAUGE_GLOBAL_SIZE = 5
  ! How many of those this rank owns.
  integer, parameter, public :: COTREE_GAUGE_OWNED_SIZE = 6

  ! Sets the conducting region of an eddy-current system. A gauge keeps all of its free edges as unknowns, and
  ! removes only the curl-free fields that are zero on it. `region` may be null, for none.
  public :: cotree_options_set_conducting
  interface cotree_options_set_conducting
    module procedure f_options_set_conducting_1
  end interface

  ! Makes a gauge serve a system of `n_unknowns`, of which only some are edges. The others, such as a nodal
  ! potential, circuit rows or higher functions, stay in the cotree. `edges` has the unknown of each edge, which
  ! periodic twins may share. For an edge that is minus its unknown k, it has -k, or -1 - k from index base 0.
  ! `fixed` lists unknowns whose values are given; edges among them join S. Wherever the gauge and its reductions
  ! speak of edges, in lists, vectors and matrices, they then mean the system's unknowns. `edges` may be null, if
  ! the edges come first. `fixed` may be null, for none. `n_unknowns` 0 goes back to the edges alone.
  public :: cotree_options_set_system
  interface cotree_options_set_system
    module procedure f_options_set_system_1, f_options_set_system_2
  end interface

  ! On a mesh that is distributed by its parts, gives each unknown of cotree_options_set_system the number by which
  ! all ranks know it. Those of the edges are not read. `numbers` may be null, for none.
  public :: cotree_options_set_global_unknowns
  interface cotree_options_set_global_unknowns
    module procedure f_options_set_global_unknowns_1
  end interface

  ! Sets the most entries, in both triangles, of a matrix that a gauge or its reductions assemble. The default is
  ! 250,000,000.
  public :: cotree_options_set_fill_limit
  interface cotree_options_set_fill_limit
    module procedure f_options_set_fill_limit_1, f_options_set_fill_limit_2
  end interface

  ! Splits the edges of K outside S, on any topology. The tree is a spanning forest and one extra edge for each cut,
  ! so that the cotree's columns of C are independent. `options` may be null.
  public :: cotree_gauge_new
  interface cotree_gauge_new
    module procedure f_gauge_new_1
  end interface

  ! The cotree edges, ascending: the rows of L and F. Of periodic twins, the lowest stands for all.
  public :: cotree_gauge_cotree
  interface cotree_gauge_cotree
    module procedure f_gauge_cotree_1
  end interface

  ! The tree edges with the extra ones, ascending: the columns of F. A solver that fixes them to zero itself must
  ! pass its load to cotree_gauge_check_rhs or cotree_gauge_repair_rhs first, or the tree carries away its
  ! divergence.
  public :: cotree_gauge_tree
  interface cotree_gauge_tree
    module procedure f_gauge_tree_1
  end interface

  ! The cotree edges and then the tree edges: the order of columns in which L is [I | -F].
  public :: cotree_gauge_permutation
  interface cotree_gauge_permutation
    module procedure f_gauge_permutation_1
  end interface

  ! The tree edges beyond a spanning forest, ascending.
  public :: cotree_gauge_extra_edges
  interface cotree_gauge_extra_edges
    module procedure f_gauge_extra_edges_1
  end interface

  ! Assembles one of the COTREE_GAUGE_ matrices. A distributed complex has COTREE_GAUGE_KERNEL and
  ! COTREE_GAUGE_GRADIENT alone, and all ranks make the call.
  public :: cotree_gauge_matrix
  interface cotree_gauge_matrix
    module procedure f_gauge_matrix_1
  end interface

  ! Predicts the entries of COTREE_GAUGE_L, COTREE_GAUGE_F or COTREE_GAUGE_CUTSETS from a sample of its rows.
  public :: cotree_gauge_fill
  interface cotree_gauge_fill
    module procedure f_gauge_fill_1, f_gauge_fill_2
  end interface

  ! COTREE_GAUGE_COTREE_SIZE, COTREE_GAUGE_TREE_SIZE or COTREE_GAUGE_EXTRA_SIZE.
  public :: cotree_gauge_statistic
  interface cotree_gauge_statistic
    module procedure f_gauge_statistic_1, f_gauge_statistic_2
  end interface

  public :: cotree_gauge_free
  interface cotree_gauge_free
    module procedure f_gauge_free
  end interface

  ! ===== A gauge's whole system: the matrix, the load and the wall's values in one call =====

  ! cotree_fix_system on a gauge, for loops and coupled systems. The wall is S, with the fixed unknowns of
  ! cotree_options_set_system. Other rows that the host has fixed cost a new gauge in each call. A further unknown
  ! that floats, as the potential of a conductor without terminals does, is set to zero. The load is judged against
  ! the largest that this gauge has taken, so that Newton's residuals pass. `wall_values` may be null, for zeros and
  ! the values of rows that the host has fixed.
  public :: cotree_gauge_fix_system
  interface cotree_gauge_fix_system
    module procedure f_gauge_fix_system_1, f_gauge_fix_system_2, f_gauge_fix_system_3, f_gauge_fix_system_i64_1, &
        f_gauge_fix_system_i64_2, f_gauge_fix_system_complex_1, f_gauge_fix_system_complex_2, &
        f_gauge_fix_system_complex_3, f_gauge_fix_system_complex_i64_1, f_gauge_fix_system_complex_i64_2
  end interface

  ! cotree_gauge_fix_system, but the matrix and the load shrink to the cotree, whose `n_rows` rows then stand at the
  ! start of their arrays. Periodic twins add up, and rows that the host has fixed must be on the wall. `potential`
  ! gets the wall's values, and cotree_gauge_expand completes it. `wall_values` may be null.
  public :: cotree_gauge_reduce_system
  interface cotree_gauge_reduce_system
    module procedure f_gauge_reduce_system_1, f_gauge_reduce_system_2, f_gauge_reduce_system_3, &
        f_gauge_reduce_system_4, f_gauge_reduce_system_5, f_gauge_reduce_system_6, f_gauge_reduce_system_i64_1, &
        f_gauge_reduce_system_i64_2, f_gauge_reduce_system_i64_3, f_gauge_reduce_system_i64_4, &
        f_gauge_reduce_system_complex_1, f_gauge_reduce_system_complex_2, f_gauge_reduce_system_complex_3, &
        f_gauge_reduce_system_complex_4, f_gauge_reduce_system_complex_5, f_gauge_reduce_system_complex_6, &
        f_gauge_reduce_system_complex_i64_1, f_gauge_reduce_system_complex_i64_2, f_gauge_reduce_system_complex_i64_3, &
        f_gauge_reduce_system_complex_i64_4
  end interface

  ! Completes the `potential` of cotree_gauge_reduce_system, called with this `storage`, with the solution of its
  ! system.
  public :: cotree_gauge_expand
  interface cotree_gauge_expand
    module procedure f_gauge_expand_1, f_gauge_expand_complex_1
  end interface

  ! ===== What a gauge does to vectors: products without a matrix, checks and projections =====

  ! Multiplies each column of `x` by COTREE_GAUGE_L, COTREE_GAUGE_F or COTREE_GAUGE_CUTSETS, or by its transpose if
  ! `transposed` is 1, in time proportional to the edges and without the matrix. `x` and `y` must not overlap.
  public :: cotree_gauge_apply
  interface cotree_gauge_apply
    module procedure f_gauge_apply_1, f_gauge_apply_2, f_gauge_apply_complex_1, f_gauge_apply_complex_2
  end interface

  ! Checks that each column of `rhs`, with a value for each edge, is orthogonal to the fields that the gauge
  ! removes. COTREE_ERROR_INCOMPATIBLE names the node of most divergence, or an edge of a cut that has a net
  ! current. A load whose current may pass to further unknowns needs the matrix, and is COTREE_ERROR_UNSUPPORTED
  ! here and in a repair.
  public :: cotree_gauge_check_rhs
  interface cotree_gauge_check_rhs
    module procedure f_gauge_check_rhs_1, f_gauge_check_rhs_2, f_gauge_check_rhs_complex_1, f_gauge_check_rhs_complex_2
  end interface

  ! Writes the nearest compatible right-hand sides, in the Euclidean norm. Values on S and outside K are copied.
  ! `repaired` may be the same array as `rhs`.
  public :: cotree_gauge_repair_rhs
  interface cotree_gauge_repair_rhs
    module procedure f_gauge_repair_rhs_1, f_gauge_repair_rhs_2, f_gauge_repair_rhs_complex_1, &
        f_gauge_repair_rhs_complex_2
  end interface

  ! Converts potentials from any gauge to the one that is zero on the tree. The flux stays, as do the values on S,
  ! in the conducting region and outside K. `gauged` may be the same array as `potential`.
  public :: cotree_gauge_to_tree
  interface cotree_gauge_to_tree
    module procedure f_gauge_to_tree_1, f_gauge_to_tree_2, f_gauge_to_tree_complex_1, f_gauge_to_tree_complex_2
  end interface

  ! cotree_gauge_to_tree for the discrete Coulomb gauge: the potential of least Euclidean norm, which has no
  ! divergence at free nodes and no net flow through any cut.
  public :: cotree_gauge_to_coulomb
  interface cotree_gauge_to_coulomb
    module procedure f_gauge_to_coulomb_1, f_gauge_to_coulomb_2, f_gauge_to_coulomb_complex_1, &
        f_gauge_to_coulomb_complex_2
  end interface

  ! cotree_gauge_to_coulomb in the norm of `mass`: gives each potential or source field the a of the same curl that
  ! has G^T M a = f on the free nodes and, among those, the least a^T M a. So the cuts' coefficients change too.
  ! `mass` is M: real, symmetric and positive definite, with a row for each edge; a diagonal for plain weights.
  ! `divergence` is f, with a row for each node and a column for each field; `divergence` may be null, for zero. Its
  ! values on periodic twins add up, and those on S, in the conducting region and outside K have no effect. Over a
  ! piece of K that nothing grounds it must sum to zero, or the status is COTREE_ERROR_INCOMPATIBLE. `gauged` may be
  ! the same array as `potential`. The gauge keeps its set-up for as long as it is given the same `mass`, so that
  ! this is the projector for deflation and eigensolvers.
  public :: cotree_gauge_to_least_norm
  interface cotree_gauge_to_least_norm
    module procedure f_gauge_to_least_norm_1, f_gauge_to_least_norm_2, f_gauge_to_least_norm_complex_1, &
        f_gauge_to_least_norm_complex_2
  end interface

  ! ===== What iterative solvers and full-wave systems need. See also COTREE_GAUGE_KERNEL and COTREE_GAUGE_GRADIENT =====

  ! Writes what HYPRE_AMSSetInteriorNodes takes: for each node, 1 if it is in K, off S and off the conducting
  ! region, and otherwise 0. Of periodic twins only the lowest has 1, as it alone has a column in
  ! COTREE_GAUGE_GRADIENT.
  public :: cotree_gauge_interior_nodes
  interface cotree_gauge_interior_nodes
    module procedure f_gauge_interior_nodes_1
  end interface

  ! Repairs each load j as j - M Z (Z^T M Z)^-1 Z^T j, with Z the kernel: the least change of the current that j
  ! stands for, whatever the grading of the mesh. Values on S and outside K are copied. `repaired` can be the same
  ! array. `mass` is M, as in cotree_gauge_to_least_norm, whose set-up it shares; `mass` may be null, for the
  ! identity. `changes` gets three numbers for each load: the whole change, its part along gradients and its part
  ! along cuts, each over the size of the load, in the norm of M^-1. `changes` may be null. A whole change above
  ! `limit` is COTREE_ERROR_INCOMPATIBLE; none is above 1.
  public :: cotree_gauge_repair_weighted
  interface cotree_gauge_repair_weighted
    module procedure f_gauge_repair_weighted_1, f_gauge_repair_weighted_2, f_gauge_repair_weighted_complex_1, &
        f_gauge_repair_weighted_complex_2
  end interface

  ! A basis B of the free edges in which a full-wave system stays regular down to DC. Its blocks are a cotree, curl-
  ! free fields in the conducting region times omega^-1/2, and the kernel times omega^-1. `conducting` is B with
  ! zeros for the third block, and `rotational` has zeros for the second too. With those as B_c and B_r, solve
  ! (B_r^T K B_r + i omega B_c^T sigma B_c - omega^2 B^T epsilon B) y = B^T j, and take B y. Each is edges x free
  ! edges; on a distributed complex, this rank's rows with global columns.
  public :: cotree_gauge_split
  interface cotree_gauge_split
    module procedure f_gauge_split_1
  end interface

  ! Each cut's harmonic field, cuts x edges: the cut with the gradient that makes it least in the norm of `mass`,
  ! which is as in cotree_gauge_to_least_norm on the cuts' K and S. With the conductivity matrix, that of a port's
  ! inner cut is the electric field of one volt at DC. The rows are dense.
  public :: cotree_cuts_harmonic
  interface cotree_cuts_harmonic
    module procedure f_cuts_harmonic_1
  end interface

  ! The magnetic field of each port's direct current, air cuts x edges: the coarse space for an H-phi system. Row k
  ! is cut k in the air, has the curl of its current in the conductors, and is made least in the norm of `mass` by a
  ! gradient. `mass` is the permeability matrix of all K. `weights` has a conductance for each face, as in
  ! cotree_currents_new; `weights` may be null, for all 1. The rows are dense.
  public :: cotree_ports_dc_fields
  interface cotree_ports_dc_fields
    module procedure f_ports_dc_fields_1
  end interface

  ! ===== A gauge for a direct solver =====

  ! Chooses the tree, in place of a strategy, from the edges in the order in which a direct solver would eliminate
  ! them: the tree and a gauge's extra edges take the last ones that they can. Edges in S or outside K are passed
  ! over, edges left out count as the first, and periodic twins count as the last of them.
  public :: cotree_options_set_elimination_order
  interface cotree_options_set_elimination_order
    module procedure f_options_set_elimination_order_1
  end interface

  ! The rows of variant A, which are positions in cotree_gauge_cotree, in the order given to
  ! cotree_options_set_elimination_order. This is the permutation that CHOLMOD takes, and the inverse of MUMPS's
  ! PERM_IN. The unknowns of a coupled system that are no edges come last.
  public :: cotree_gauge_elimination_order
  interface cotree_gauge_elimination_order
    module procedure f_gauge_elimination_order_1
  end interface

  ! ===== The unknowns of all ranks =====

  ! For each cotree edge, its number among the unknowns of all ranks, and +1 or -1 as its value is that unknown's or
  ! the opposite. Copies and periodic twins share a number. Each rank owns COTREE_GAUGE_OWNED_SIZE consecutive
  ! numbers, after those of the ranks before it. On an ordinary complex the numbers count up, and the signs are +1.
  public :: cotree_gauge_global_unknowns
  interface cotree_gauge_global_unknowns
    module procedure f_gauge_global_unknowns_1
  end interface

  ! ===== Reductions: your system under one of the five gauges =====

  ! Albanese and Rubinacci: M_c y = j_c, with the potential zero on the tree. As sparse as the original.
  integer, parameter, public :: COTREE_VARIANT_A = 1
  ! Manges: M_c L L^T M_c y = j_c, and a = L^T M_c y.
  integer, parameter, public :: COTREE_VARIANT_B = 2
  ! Ticar: C K C^T y = C j for the curl-curl matrix K, and a = C^T y. It has an unknown for each face, and is
  ! singular.
  integer, parameter, public :: COTREE_VARIANT_C = 3
  ! Munteanu, unsymmetric: M_c L L^T y = j_c, and a = L^T y. It keeps the nonzero eigenvalues of K a = k a, and so
  ! serves an eigenproblem only if its mass matrix is the identity.
  integer, parameter, public :: COTREE_VARIANT_D = 4
  ! Munteanu, symmetric: L L^T M_c L L^T y = L j, and a = L^T y.
  integer, parameter, public :: COTREE_VARIANT_E = 5
  ! The reduced matrix W^T K V: unknowns x unknowns.
  integer, parameter, public :: COTREE_REDUCTION_OPERATOR = 1
  ! The basis of the potentials, a = V y: edges x unknowns.
  integer, parameter, public :: COTREE_REDUCTION_V = 2
  ! The basis that tests the equations, with the right-hand side W^T j: edges x unknowns.
  integer, parameter, public :: COTREE_REDUCTION_W = 3
  ! The number of unknowns.
  integer, parameter, public :: COTREE_REDUCTION_SIZE = 1
  ! The entries of the reduced matrix in both triangles, predicted from a sample of its columns without assembly.
  integer, parameter, public :: COTREE_REDUCTION_FILL = 2

  ! Reduces a system by a COTREE_VARIANT_ constant, and assembles nothing yet. With `dimension` COTREE_EDGE,
  ! `matrix` is the curl-curl matrix K on all edges; with COTREE_FACE it is M_nu on all faces, and K = C^T M_nu C.
  ! Rows and columns in S or outside the domain are ignored, and periodic twins are summed. A K that does not vanish
  ! on the fields that the gauge removes is refused. A conducting region needs COTREE_EDGE, and any variant but C.
  public :: cotree_reduction_new
  interface cotree_reduction_new
    module procedure f_reduction_new_1
  end interface

  ! cotree_reduction_new for a real matrix known only by its products. `context` must outlive the reduction.
  ! `context` may be null.
  public :: cotree_reduction_from_callback
  interface cotree_reduction_from_callback
    module procedure f_reduction_from_callback_1
  end interface

  ! cotree_reduction_from_callback for a complex matrix. `context` may be null.
  public :: cotree_reduction_from_callback_complex
  interface cotree_reduction_from_callback_complex
    module procedure f_reduction_from_callback_complex_1
  end interface

  ! What the unknowns stand for, ascending: the cotree edges, or for variant C the faces of the domain outside S.
  public :: cotree_reduction_unknowns
  interface cotree_reduction_unknowns
    module procedure f_reduction_unknowns_1
  end interface

  ! Assembles the reduced matrix in a COTREE_STORAGE_ form, and keeps its pattern for cotree_reduction_refresh. That
  ! of variant A is M_c. One triangle needs a symmetric matrix, which variant D's is not.
  public :: cotree_reduction_assemble
  interface cotree_reduction_assemble
    module procedure f_reduction_assemble_1
  end interface

  ! Assembles COTREE_REDUCTION_V or COTREE_REDUCTION_W.
  public :: cotree_reduction_basis
  interface cotree_reduction_basis
    module procedure f_reduction_basis_1
  end interface

  ! Takes new values for the matrix, in the order of the array that made it, and writes those of the matrix last
  ! assembled to `reduced`, in the order of its copies. It neither analyses nor allocates. `reduced` may be null, to
  ! refresh only the matrix-free calls. Variant A on the edges keeps no copy of values that it writes to `reduced`:
  ! until a refresh with null, it refuses to assemble, estimate or apply its matrix. The values are checked only for
  ! being finite: they must keep the kernel, and the symmetry if one triangle was assembled.
  public :: cotree_reduction_refresh
  interface cotree_reduction_refresh
    module procedure f_reduction_refresh_1, f_reduction_refresh_complex_1
  end interface

  ! The real matrix that takes the caller's value array to that of the matrix last assembled, in the index base of
  ! the caller's matrix. For variant A on the edges, without duplicates or periodicity, each row is a single 1.
  ! Variant B has no such map.
  public :: cotree_reduction_value_map
  interface cotree_reduction_value_map
    module procedure f_reduction_value_map_1
  end interface

  ! Estimates, from below, the reduced matrix's largest eigenvalue over its smallest nonzero one. `iterations`
  ! counts the conjugate gradient steps that cut a random residual by 1e8, with L L^T as the preconditioner of M_c
  ! for variant D. If it reaches `max_iterations`, the estimate may be far too low. The caller's matrix must be
  ! symmetric and semidefinite; a complex one counts as the sum of its two parts, each taken as positive.
  ! `iterations` may be null.
  public :: cotree_reduction_condition
  interface cotree_reduction_condition
    module procedure f_reduction_condition_1, f_reduction_condition_2, f_reduction_condition_3, f_reduction_condition_4
  end interface

  ! COTREE_REDUCTION_SIZE or COTREE_REDUCTION_FILL.
  public :: cotree_reduction_statistic
  interface cotree_reduction_statistic
    module procedure f_reduction_statistic_1, f_reduction_statistic_2
  end interface

  public :: cotree_reduction_free
  interface cotree_reduction_free
    module procedure f_reduction_free
  end interface

  ! ===== What a reduction does to vectors =====

  ! Writes the reduced right-hand side W^T j for each column j of `rhs`, which has a value for each edge and must
  ! pass cotree_gauge_check_rhs. For a residual, whose rounding would not pass, use cotree_reduction_apply.
  public :: cotree_reduction_restrict
  interface cotree_reduction_restrict
    module procedure f_reduction_restrict_1, f_reduction_restrict_2, f_reduction_restrict_complex_1, &
        f_reduction_restrict_complex_2
  end interface

  ! Writes the potential V y, with a value for each edge, for each column y of `reduced`. It is zero on S and
  ! outside the domain.
  public :: cotree_reduction_expand
  interface cotree_reduction_expand
    module procedure f_reduction_expand_1, f_reduction_expand_2, f_reduction_expand_complex_1, &
        f_reduction_expand_complex_2
  end interface

  ! Multiplies each column of `x` by COTREE_REDUCTION_OPERATOR, COTREE_REDUCTION_V or COTREE_REDUCTION_W, or by its
  ! transpose if `transposed` is 1, without assembling it. Nothing is conjugated. On a distributed complex the
  ! operator's product is collective, and is that of the whole matrix.
  public :: cotree_reduction_apply
  interface cotree_reduction_apply
    module procedure f_reduction_apply_1, f_reduction_apply_2, f_reduction_apply_complex_1, f_reduction_apply_complex_2
  end interface

  ! ===== Variant A, written over your matrix =====

  ! Variant A, written over the caller's matrix on all edges, which is unchanged on failure. It checks the matrix as
  ! cotree_reduction_new does. Row k of the result is item k of cotree_gauge_cotree, and `n_rows` gets their number.
  ! With COTREE_STORAGE_LOWER or COTREE_STORAGE_UPPER the result is that triangle, and the input may have it alone
  ! or be whole. Entries keep their order and their duplicates, unless there are periodic twins. Pass the load to
  ! cotree_gauge_check_rhs before you take its cotree entries, or let cotree_gauge_reduce_system do both.
  public :: cotree_gauge_reduce_csr
  interface cotree_gauge_reduce_csr
    module procedure f_gauge_reduce_csr_1, f_gauge_reduce_csr_2, f_gauge_reduce_csr_3, f_gauge_reduce_csr_4, &
        f_gauge_reduce_csr_5, f_gauge_reduce_csr_6, f_gauge_reduce_csr_i64_1, f_gauge_reduce_csr_i64_2, &
        f_gauge_reduce_csr_i64_3, f_gauge_reduce_csr_i64_4, f_gauge_reduce_csr_complex_1, &
        f_gauge_reduce_csr_complex_2, f_gauge_reduce_csr_complex_3, f_gauge_reduce_csr_complex_4, &
        f_gauge_reduce_csr_complex_5, f_gauge_reduce_csr_complex_6, f_gauge_reduce_csr_complex_i64_1, &
        f_gauge_reduce_csr_complex_i64_2, f_gauge_reduce_csr_complex_i64_3, f_gauge_reduce_csr_complex_i64_4
  end interface

  ! cotree_gauge_reduce_csr for `n_entries` entries in coordinate form, in any order. `n_kept` gets how many are
  ! left.
  public :: cotree_gauge_reduce_coo
  interface cotree_gauge_reduce_coo
    module procedure f_gauge_reduce_coo_1, f_gauge_reduce_coo_2, f_gauge_reduce_coo_3, f_gauge_reduce_coo_4, &
        f_gauge_reduce_coo_5, f_gauge_reduce_coo_6, f_gauge_reduce_coo_7, f_gauge_reduce_coo_8, &
        f_gauge_reduce_coo_i64_1, f_gauge_reduce_coo_i64_2, f_gauge_reduce_coo_i64_3, f_gauge_reduce_coo_i64_4, &
        f_gauge_reduce_coo_i64_5, f_gauge_reduce_coo_i64_6, f_gauge_reduce_coo_i64_7, f_gauge_reduce_coo_i64_8, &
        f_gauge_reduce_coo_complex_1, f_gauge_reduce_coo_complex_2, f_gauge_reduce_coo_complex_3, &
        f_gauge_reduce_coo_complex_4, f_gauge_reduce_coo_complex_5, f_gauge_reduce_coo_complex_6, &
        f_gauge_reduce_coo_complex_7, f_gauge_reduce_coo_complex_8, f_gauge_reduce_coo_complex_i64_1, &
        f_gauge_reduce_coo_complex_i64_2, f_gauge_reduce_coo_complex_i64_3, f_gauge_reduce_coo_complex_i64_4, &
        f_gauge_reduce_coo_complex_i64_5, f_gauge_reduce_coo_complex_i64_6, f_gauge_reduce_coo_complex_i64_7, &
        f_gauge_reduce_coo_complex_i64_8
  end interface

  ! cotree_gauge_reduce_csr, but the matrix keeps its size and its pattern: the rows and columns of the tree, and
  ! those in S or outside K, become zero with 1 on the diagonal. It leaves the load to the caller, who must check it
  ! and then set it to zero on every row outside the cotree, those in S too. cotree_gauge_fix_system does all that,
  ! with the wall's values.
  public :: cotree_gauge_fix_csr
  interface cotree_gauge_fix_csr
    module procedure f_gauge_fix_csr_1, f_gauge_fix_csr_2, f_gauge_fix_csr_3, f_gauge_fix_csr_i64_1, &
        f_gauge_fix_csr_i64_2, f_gauge_fix_csr_complex_1, f_gauge_fix_csr_complex_2, f_gauge_fix_csr_complex_3, &
        f_gauge_fix_csr_complex_i64_1, f_gauge_fix_csr_complex_i64_2
  end interface

  ! ===== Tetrahedra with coordinates, and their lowest-order matrices =====

  ! For each node, the gradient of the linear function that is 1 there.
  integer, parameter, public :: COTREE_SPACE_GRADIENT = 1
  ! For each edge, the function with circulation 1 along it.
  integer, parameter, public :: COTREE_SPACE_EDGE = 2
  ! For each edge, the curl of that function.
  integer, parameter, public :: COTREE_SPACE_CURL = 3
  ! For each face, the function with flux 1 through it.
  integer, parameter, public :: COTREE_SPACE_FACE = 4

  ! Takes the cells of K, which must be tetrahedra, and a vector for each node. The order of a cell's nodes does not
  ! matter. A flat cell, or one that overlaps its neighbour, is COTREE_ERROR_DEGENERATE_ELEMENT. Of the options,
  ! only K and the progress callback count. `options` may be null.
  public :: cotree_geometry_new
  interface cotree_geometry_new
    module procedure f_geometry_new_1, f_geometry_new_2
  end interface

  ! Writes each cell's volume.
  public :: cotree_geometry_volumes
  interface cotree_geometry_volumes
    module procedure f_geometry_volumes_1
  end interface

  ! The integrals of the products of two functions of a COTREE_SPACE_, times a weight for each cell: a symmetric
  ! matrix, with both triangles. Cells of weight 0 add no entries. `weights` may be null, for all 1.
  public :: cotree_geometry_matrix
  interface cotree_geometry_matrix
    module procedure f_geometry_matrix_1
  end interface

  ! Writes the integral of each function of a COTREE_SPACE_ times `field`, which has a vector for each cell.
  public :: cotree_geometry_load
  interface cotree_geometry_load
    module procedure f_geometry_load_1, f_geometry_load_2
  end interface

  ! Writes a vector for each cell: at its centre, the sum of the functions of a COTREE_SPACE_ times `coefficients`.
  public :: cotree_geometry_cell_field
  interface cotree_geometry_cell_field
    module procedure f_geometry_cell_field_1, f_geometry_cell_field_2, f_geometry_cell_field_complex_1, &
        f_geometry_cell_field_complex_2
  end interface

  ! cotree_geometry_cell_field at `points`, each taken in the cell that cotree_geometry_locate gives.
  public :: cotree_geometry_point_field
  interface cotree_geometry_point_field
    module procedure f_geometry_point_field_1, f_geometry_point_field_2, f_geometry_point_field_complex_1, &
        f_geometry_point_field_complex_2
  end interface

  ! For each point, the lowest cell that holds it, to within 1e-9 of the cell's heights. `n_points` counts numbers:
  ! three for each point.
  public :: cotree_geometry_locate
  interface cotree_geometry_locate
    module procedure f_geometry_locate_1, f_geometry_locate_2
  end interface

  public :: cotree_geometry_free
  interface cotree_geometry_free
    module procedure f_geometry_free
  end interface

  ! ===== The loop flux formulation of magnetostatics =====

  ! Independent loops: the stiffness matrix is positive definite.
  integer, parameter, public :: COTREE_FLUX_GAUGED = 1
  ! A loop for every edge outside S: the stiffness matrix is singular, and the load is in its range.
  integer, parameter, public :: COTREE_FLUX_UNGAUGED = 2
  ! The number of loops, which are the unknowns: first the full ones, then the half, then the global.
  integer, parameter, public :: COTREE_FLUX_LOOPS = 1
  ! The number of loops that close around an edge.
  integer, parameter, public :: COTREE_FLUX_FULL_LOOPS = 2
  ! The number of loops around an edge of a port, through which they enter and leave.
  integer, parameter, public :: COTREE_FLUX_HALF_LOOPS = 3
  ! The number of loops from one port or cavity to another, or around a handle.
  integer, parameter, public :: COTREE_FLUX_GLOBAL_LOOPS = 4
  ! Loops x loops: the integral of each product of two, over the permeability.
  integer, parameter, public :: COTREE_FLUX_STIFFNESS = 1
  ! Faces x loops: each loop's flux through each face, an integer.
  integer, parameter, public :: COTREE_FLUX_FACE_MAP = 2
  ! Faces x loops: that flux over the face's area, which is the coefficient of its SWG function.
  integer, parameter, public :: COTREE_FLUX_SWG_MAP = 3
  ! Global loops x faces: for each, a surface through which the flux is that loop's coefficient.
  integer, parameter, public :: COTREE_FLUX_SECTIONS = 4
  ! A positive number for each cell. It has no default.
  integer, parameter, public :: COTREE_FLUX_PERMEABILITY = 1
  ! J, a vector for each cell.
  integer, parameter, public :: COTREE_FLUX_CURRENT_DENSITY = 2
  ! A vector for each cell: a field H_s that adds its curl to J, and n x H_s to K. A magnet has B_r / mu.
  integer, parameter, public :: COTREE_FLUX_SOURCE_FIELD = 3
  ! K = n x H, with n outward: a vector for each face, read on the ports.
  integer, parameter, public :: COTREE_FLUX_SURFACE_CURRENT = 4
  ! A magnetic scalar potential for each face, read on the ports. Flux runs from high to low.
  integer, parameter, public :: COTREE_FLUX_POTENTIAL = 5
  ! b = n . B, with n outward: a number for each face, read on S.
  integer, parameter, public :: COTREE_FLUX_NORMAL_FLUX = 6
  ! For each global loop, the line integral of H along it, less what the source field and the potential give.
  integer, parameter, public :: COTREE_FLUX_MAGNETOMOTIVE_FORCE = 7

  ! Finds the loops of a geometry, whose cells are K. `gauging` is COTREE_FLUX_GAUGED or COTREE_FLUX_UNGAUGED.
  ! `options` may be null.
  public :: cotree_flux_new
  interface cotree_flux_new
    module procedure f_flux_new_1
  end interface

  ! One of the counts from COTREE_FLUX_LOOPS to COTREE_FLUX_GLOBAL_LOOPS.
  public :: cotree_flux_statistic
  interface cotree_flux_statistic
    module procedure f_flux_statistic_1, f_flux_statistic_2
  end interface

  ! The edge of each full and half loop, which turns around it by the right-hand rule.
  public :: cotree_flux_edges
  interface cotree_flux_edges
    module procedure f_flux_edges_1
  end interface

  ! Sets one of the data from COTREE_FLUX_PERMEABILITY to COTREE_FLUX_MAGNETOMOTIVE_FORCE; the others default to
  ! zero. A normal flux with a net flow that no port can take is COTREE_ERROR_INCOMPATIBLE.
  public :: cotree_flux_set
  interface cotree_flux_set
    module procedure f_flux_set_1, f_flux_set_2
  end interface

  ! One of the matrices from COTREE_FLUX_STIFFNESS to COTREE_FLUX_SECTIONS.
  public :: cotree_flux_matrix
  interface cotree_flux_matrix
    module procedure f_flux_matrix_1
  end interface

  ! Writes the right-hand side, a number for each loop. J and K must conserve current to the tolerance. Where there
  ! are global loops, they need the magnetomotive force to be set, or else the call ends in COTREE_ERROR_TOO_FEW.
  public :: cotree_flux_load
  interface cotree_flux_load
    module procedure f_flux_load_1
  end interface

  ! From a solution, writes the flux through each face. It includes the given normal flux.
  public :: cotree_flux_face_fluxes
  interface cotree_flux_face_fluxes
    module procedure f_flux_face_fluxes_1
  end interface

  ! From a solution, writes B: a vector for each cell, in which it is constant.
  public :: cotree_flux_cell_field
  interface cotree_flux_cell_field
    module procedure f_flux_cell_field_1, f_flux_cell_field_2
  end interface

  ! From a solution, writes B at `points`, each taken in the cell that cotree_geometry_locate gives.
  public :: cotree_flux_point_field
  interface cotree_flux_point_field
    module procedure f_flux_point_field_1, f_flux_point_field_2
  end interface

  public :: cotree_flux_free
  interface cotree_flux_free
    module procedure f_flux_free
  end interface

  ! ===== Voltage and current sources for massive conductors =====

  ! The port's voltage is given. The default is a voltage of 0: a closed, passive conductor.
  integer, parameter, public :: COTREE_DRIVE_VOLTAGE = 1
  ! The port's current is given, and its voltage becomes an unknown.
  integer, parameter, public :: COTREE_DRIVE_CURRENT = 2
  ! The number of ports.
  integer, parameter, public :: COTREE_CIRCUIT_PORTS = 1
  ! The size of the whole system.
  integer, parameter, public :: COTREE_CIRCUIT_UNKNOWNS = 2
  ! The number of unknowns after the edges and nodes.
  integer, parameter, public :: COTREE_CIRCUIT_BORDER_ROWS = 3
  ! Ports x edges: sigma c for each cut c.
  integer, parameter, public :: COTREE_CIRCUIT_EDGE_COUPLING = 1
  ! Ports x nodes: G^T sigma c.
  integer, parameter, public :: COTREE_CIRCUIT_NODE_COUPLING = 2
  ! Ports x ports: c^T sigma c.
  integer, parameter, public :: COTREE_CIRCUIT_CONDUCTANCE = 3

  ! Makes a port of each row of `cuts`, ports x edges, which are cuts inside the conductors. `conductivity` is
  ! sigma, edges x edges: symmetric, real or complex. Of the options, only the progress callback counts. `options`
  ! may be null.
  public :: cotree_circuit_new
  interface cotree_circuit_new
    module procedure f_circuit_new_1
  end interface

  ! Makes a port a foil winding, whose voltage for a turn is a polynomial of this degree across the stack. `depths`
  ! has each node's place in the stack, in any unit in which the foils are evenly spaced; the conductivity must be
  ! zero in that direction. This appends `degree` ports, driven by a current of 0. The port itself then has the
  ! ampere-turns and the mean voltage of a turn, so that its incidence in a network is the number of turns.
  public :: cotree_circuit_add_foil
  interface cotree_circuit_add_foil
    module procedure f_circuit_add_foil_1, f_circuit_add_foil_2
  end interface

  ! Drives a port by COTREE_DRIVE_VOLTAGE or COTREE_DRIVE_CURRENT, with this phasor.
  public :: cotree_circuit_set_drive
  interface cotree_circuit_set_drive
    module procedure f_circuit_set_drive_1, f_circuit_set_drive_2
  end interface

  ! Ties ports to an external circuit, in place of any earlier one. Its loops, one for each of `sources`, obey N U +
  ! Z J = E, and the ports carry N^T J besides any current that drives them. `incidence` is N: for each loop in
  ! turn, +1, -1 or 0 for each port, or its turns. `impedance` is Z, loops x loops and symmetric. `sources` is E. A
  ! port in a loop must not be driven by a voltage other than the default.
  public :: cotree_circuit_set_network_complex
  interface cotree_circuit_set_network_complex
    module procedure f_circuit_set_network_complex_1, f_circuit_set_network_complex_2
  end interface

  ! COTREE_CIRCUIT_PORTS, COTREE_CIRCUIT_UNKNOWNS or COTREE_CIRCUIT_BORDER_ROWS.
  public :: cotree_circuit_statistic
  interface cotree_circuit_statistic
    module procedure f_circuit_statistic_1, f_circuit_statistic_2
  end interface

  ! COTREE_CIRCUIT_EDGE_COUPLING, COTREE_CIRCUIT_NODE_COUPLING or COTREE_CIRCUIT_CONDUCTANCE; real if sigma is. They
  ! hold no frequency, and so serve direct current and time stepping too.
  public :: cotree_circuit_matrix
  interface cotree_circuit_matrix
    module procedure f_circuit_matrix_1
  end interface

  ! From a voltage for each port, writes the sum of U c on each edge.
  public :: cotree_circuit_source_array
  interface cotree_circuit_source_array
    module procedure f_circuit_source_array_1, f_circuit_source_array_complex_1
  end interface

  ! The last rows of the symmetric system, complex and with a column for each unknown; its last columns are their
  ! transpose. The angular frequency `omega` is not 0. The caller's own block is C^T nu C + i omega [I G]^T sigma [I
  ! G].
  public :: cotree_circuit_border
  interface cotree_circuit_border
    module procedure f_circuit_border_1
  end interface

  ! Writes the right-hand side that the drives give, a number for each unknown.
  public :: cotree_circuit_load_complex
  interface cotree_circuit_load_complex
    module procedure f_circuit_load_complex_1
  end interface

  ! From a solution, with a number for each unknown, writes each port's voltage and the total current that the field
  ! sends through its cut.
  public :: cotree_circuit_read_ports_complex
  interface cotree_circuit_read_ports_complex
    module procedure f_circuit_read_ports_complex_1
  end interface

  public :: cotree_circuit_free
  interface cotree_circuit_free
    module procedure f_circuit_free
  end interface

  ! ===== For Fortran alone =====

  public :: cotree_is_null
  interface cotree_is_null
    module procedure is_null_complex, is_null_list, is_null_matrix, is_null_region, is_null_options, is_null_source, &
        is_null_cuts, is_null_homology, is_null_conductors, is_null_ports, is_null_currents, is_null_loops, &
        is_null_sections, is_null_tree, is_null_gauge, is_null_reduction, is_null_geometry, is_null_flux, &
        is_null_circuit
  end interface

  public :: cotree_free
  interface cotree_free
    module procedure f_list_free, f_matrix_free, f_complex_free, f_region_free, f_options_free, f_source_free, &
        f_cuts_free, f_homology_free, f_conductors_free, f_ports_free, f_currents_free, f_sections_free, f_loops_free, &
        f_tree_free, f_gauge_free, f_reduction_free, f_geometry_free, f_flux_free, f_circuit_free
  end interface

  ! Copies a list into an array that it allocates.
  public :: cotree_list_to_array
  interface cotree_list_to_array
    module procedure list_to_array_c_int32_t, list_to_array_c_int64_t
  end interface

  ! Copies a matrix into compressed rows that it allocates.
  public :: cotree_matrix_to_csr
  interface cotree_matrix_to_csr
    module procedure matrix_to_csr_real_c_int32_t, matrix_to_csr_complex_c_int32_t, matrix_to_csr_real_c_int64_t, &
        matrix_to_csr_complex_c_int64_t
  end interface

  ! Copies a matrix into coordinate arrays that it allocates.
  public :: cotree_matrix_to_coo
  interface cotree_matrix_to_coo
    module procedure matrix_to_coo_real_c_int32_t, matrix_to_coo_complex_c_int32_t, matrix_to_coo_real_c_int64_t, &
        matrix_to_coo_complex_c_int64_t
  end interface

  ! The address of an array, or of a copy on the heap if it is strided or empty.
  interface cannot_lay_out
    module procedure lay_out_c_double_complex_1, lay_out_c_double_complex_2, lay_out_c_int32_t_1, lay_out_c_int32_t_2, &
        lay_out_c_int64_t_1, lay_out_c_int64_t_2, lay_out_c_double_1, lay_out_c_double_2
  end interface

  interface put_back
    module procedure put_back_c_double_complex_1, put_back_c_double_complex_2, put_back_c_int32_t_1, &
        put_back_c_int64_t_1, put_back_c_double_1, put_back_c_double_2
  end interface

  interface corner_count
    module procedure corner_count_c_int32_t, corner_count_c_int64_t
  end interface

  interface other_corners
    module procedure other_corners_c_int32_t, other_corners_c_int64_t
  end interface

  ! ===== The C interface, which the generics above call =====

  abstract interface
    ! Told of a stage of long work and its fraction done, on the calling thread. Returns 0 to go on, and anything else
    ! to cancel. It must return, and must not free or change the handles of the call.
    function cotree_progress(context, stage, fraction) bind(C) result(status)
      import
      type(c_pointer), value :: context
      character(kind=c_char), intent(in) :: stage(*)
      real(c_double), value :: fraction
      integer(c_int32_t) :: status
    end function
    ! Does one of the COTREE_COLLECTIVE_ operations together with the other ranks, on the calling thread, and returns
    ! 0 or an error code. Counts and starts are in words, with an entry for each rank where MPI has one.
    function cotree_collective(context, operation, sent, sent_counts, sent_starts, received, received_counts, &
        received_starts) bind(C) result(status)
      import
      type(c_pointer), value :: context
      integer(c_int32_t), value :: operation
      integer(c_int64_t), intent(in) :: sent(*)
      integer(c_int32_t), intent(in) :: sent_counts(*)
      integer(c_int32_t), intent(in) :: sent_starts(*)
      integer(c_int64_t), intent(inout) :: received(*)
      integer(c_int32_t), intent(in) :: received_counts(*)
      integer(c_int32_t), intent(in) :: received_starts(*)
      integer(c_int32_t) :: status
    end function
    ! Writes the caller's symmetric matrix times `x` to `y`, on the calling thread. Both have `n` values, or `n` pairs
    ! for a complex matrix. Returns 0 for success.
    function cotree_product(context, n, x, y) bind(C) result(status)
      import
      type(c_pointer), value :: context
      integer(c_int64_t), value :: n
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(inout) :: y(*)
      integer(c_int32_t) :: status
    end function
    ! cotree_product for complex arrays.
    function cotree_product_complex(context, n, x, y) bind(C) result(status)
      import
      type(c_pointer), value :: context
      integer(c_int64_t), value :: n
      complex(c_double_complex), intent(in) :: x(*)
      complex(c_double_complex), intent(inout) :: y(*)
      integer(c_int32_t) :: status
    end function
  end interface

  interface
    function c_version() bind(C, name='cotree_version') result(version)
      import
      integer(c_int32_t) :: version
    end function
    pure function c_status_name(status) bind(C, name='cotree_status_name') result(name)
      import
      integer(c_int32_t), value, intent(in) :: status
      type(c_pointer) :: name
    end function
    function c_last_error(buffer, length) bind(C, name='cotree_last_error') result(whole)
      import
      character(kind=c_char), intent(out) :: buffer(*)
      integer(c_int64_t), value :: length
      integer(c_int64_t) :: whole
    end function
    function c_last_error_entity(number) bind(C, name='cotree_last_error_entity') result(entity)
      import
      integer(c_int64_t), intent(inout) :: number
      integer(c_int32_t) :: entity
    end function
    pure function c_message_length() bind(C, name='cotree_fortran_message_length') result(length)
      import
      integer(c_int64_t) :: length
    end function
    function c_refuse(cause, message, length, first, second) bind(C, name='cotree_fortran_refuse') result(status)
      import
      integer(c_int32_t), value :: cause
      character(kind=c_char), intent(in) :: message(*)
      integer(c_int64_t), value :: length, first, second
      integer(c_int32_t) :: status
    end function
    function c_share_refusal(handle, cause, message, length) bind(C, name='cotree_wrapper_share_refusal') result(status)
      import
      type(c_pointer), value :: handle
      integer(c_int32_t), value :: cause
      character(kind=c_char), intent(in) :: message(*)
      integer(c_int64_t), value :: length
      integer(c_int32_t) :: status
    end function
    subroutine c_note_handle(variable, is_unmade) bind(C, name='cotree_fortran_note_handle')
      import
      type(c_pointer), intent(in) :: variable
      integer(c_int32_t), value :: is_unmade
    end subroutine
    function c_optional_handle(variable) bind(C, name='cotree_fortran_optional_handle') result(handle)
      import
      type(c_pointer), intent(in) :: variable
      type(c_pointer) :: handle
    end function
    pure function c_strlen(text) bind(C, name='strlen') result(length)
      import
      type(c_pointer), value, intent(in) :: text
      integer(c_size_t) :: length
    end function
    function c_find_source_field(complex, excluded, n_excluded, wall, wall_values, current, field) bind(C, &
        name='cotree_find_source_field') result(status)
      import
      type(c_pointer), value :: complex
      type(c_pointer), value :: excluded
      integer(c_int64_t), value :: n_excluded
      type(c_pointer), value :: wall
      type(c_pointer), value :: wall_values
      type(c_pointer), value :: current
      type(c_pointer), value :: field
      integer(c_int32_t) :: status
    end function
    function c_find_source_field_i64(complex, excluded, n_excluded, wall, wall_values, current, field) bind(C, &
        name='cotree_find_source_field_i64') result(status)
      import
      type(c_pointer), value :: complex
      type(c_pointer), value :: excluded
      integer(c_int64_t), value :: n_excluded
      type(c_pointer), value :: wall
      type(c_pointer), value :: wall_values
      type(c_pointer), value :: current
      type(c_pointer), value :: field
      integer(c_int32_t) :: status
    end function
    function c_find_source_field_complex(complex, excluded, n_excluded, wall, wall_values, current, field) bind(C, &
        name='cotree_find_source_field_complex') result(status)
      import
      type(c_pointer), value :: complex
      type(c_pointer), value :: excluded
      integer(c_int64_t), value :: n_excluded
      type(c_pointer), value :: wall
      type(c_pointer), value :: wall_values
      type(c_pointer), value :: current
      type(c_pointer), value :: field
      integer(c_int32_t) :: status
    end function
    function c_find_source_field_complex_i64(complex, excluded, n_excluded, wall, wall_values, current, field) bind(C, &
        name='cotree_find_source_field_complex_i64') result(status)
      import
      type(c_pointer), value :: complex
      type(c_pointer), value :: excluded
      integer(c_int64_t), value :: n_excluded
      type(c_pointer), value :: wall
      type(c_pointer), value :: wall_values
      type(c_pointer), value :: current
      type(c_pointer), value :: field
      integer(c_int32_t) :: status
    end function
    function c_find_cuts(complex, excluded, n_excluded, wall, coordinates, n_coordinates, ptr, n_ptr, idx, n_idx, val, &
        n_val, n_cuts, n_entries) bind(C, name='cotree_find_cuts') result(status)
      import
      type(c_pointer), value :: complex
      type(c_pointer), value :: excluded
      integer(c_int64_t), value :: n_excluded
      type(c_pointer), value :: wall
      type(c_pointer), value :: coordinates
      integer(c_int64_t), value :: n_coordinates
      type(c_pointer), value :: ptr
      integer(c_int64_t), value :: n_ptr
      type(c_pointer), value :: idx
      integer(c_int64_t), value :: n_idx
      type(c_pointer), value :: val
      integer(c_int64_t), value :: n_val
      integer(c_int64_t), intent(inout) :: n_cuts
      integer(c_int64_t), intent(inout) :: n_entries
      integer(c_int32_t) :: status
    end function
    function c_find_cuts_i64(complex, excluded, n_excluded, wall, coordinates, n_coordinates, ptr, n_ptr, idx, n_idx, &
        val, n_val, n_cuts, n_entries) bind(C, name='cotree_find_cuts_i64') result(status)
      import
      type(c_pointer), value :: complex
      type(c_pointer), value :: excluded
      integer(c_int64_t), value :: n_excluded
      type(c_pointer), value :: wall
      type(c_pointer), value :: coordinates
      integer(c_int64_t), value :: n_coordinates
      type(c_pointer), value :: ptr
      integer(c_int64_t), value :: n_ptr
      type(c_pointer), value :: idx
      integer(c_int64_t), value :: n_idx
      type(c_pointer), value :: val
      integer(c_int64_t), value :: n_val
      integer(c_int64_t), intent(inout) :: n_cuts
      integer(c_int64_t), intent(inout) :: n_entries
      integer(c_int32_t) :: status
    end function
    function c_fix_system(complex, wall, wall_values, conducting, storage, ptr, idx, val, load) bind(C, &
        name='cotree_fix_system') result(status)
      import
      type(c_pointer), value :: complex
      type(c_pointer), value :: wall
      type(c_pointer), value :: wall_values
      type(c_pointer), value :: conducting
      integer(c_int32_t), value :: storage
      type(c_pointer), value :: ptr
      type(c_pointer), value :: idx
      type(c_pointer), value :: val
      type(c_pointer), value :: load
      integer(c_int32_t) :: status
    end function
    function c_fix_system_i64(complex, wall, wall_values, conducting, storage, ptr, idx, val, load) bind(C, &
        name='cotree_fix_system_i64') result(status)
      import
      type(c_pointer), value :: complex
      type(c_pointer), value :: wall
      type(c_pointer), value :: wall_values
      type(c_pointer), value :: conducting
      integer(c_int32_t), value :: storage
      type(c_pointer), value :: ptr
      type(c_pointer), value :: idx
      type(c_pointer), value :: val
      type(c_pointer), value :: load
      integer(c_int32_t) :: status
    end function
    function c_fix_system_complex(complex, wall, wall_values, conducting, storage, ptr, idx, val, load) bind(C, &
        name='cotree_fix_system_complex') result(status)
      import
      type(c_pointer), value :: complex
      type(c_pointer), value :: wall
      type(c_pointer), value :: wall_values
      type(c_pointer), value :: conducting
      integer(c_int32_t), value :: storage
      type(c_pointer), value :: ptr
      type(c_pointer), value :: idx
      type(c_pointer), value :: val
      type(c_pointer), value :: load
      integer(c_int32_t) :: status
    end function
    function c_fix_system_complex_i64(complex, wall, wall_values, conducting, storage, ptr, idx, val, load) bind(C, &
        name='cotree_fix_system_complex_i64') result(status)
      import
      type(c_pointer), value :: complex
      type(c_pointer), value :: wall
      type(c_pointer), value :: wall_values
      type(c_pointer), value :: conducting
      integer(c_int32_t), value :: storage
      type(c_pointer), value :: ptr
      type(c_pointer), value :: idx
      type(c_pointer), value :: val
      type(c_pointer), value :: load
      integer(c_int32_t) :: status
    end function
    function c_load_from_current(complex, coordinates, n_coordinates, current, n_current, load, n_load) bind(C, &
        name='cotree_load_from_current') result(status)
      import
      type(c_pointer), value :: complex
      type(c_pointer), value :: coordinates
      integer(c_int64_t), value :: n_coordinates
      type(c_pointer), value :: current
      integer(c_int64_t), value :: n_current
      type(c_pointer), value :: load
      integer(c_int64_t), value :: n_load
      integer(c_int32_t) :: status
    end function
    function c_load_from_current_complex(complex, coordinates, n_coordinates, current, n_current, load, n_load) &
        bind(C, name='cotree_load_from_current_complex') result(status)
      import
      type(c_pointer), value :: complex
      type(c_pointer), value :: coordinates
      integer(c_int64_t), value :: n_coordinates
      type(c_pointer), value :: current
      integer(c_int64_t), value :: n_current
      type(c_pointer), value :: load
      integer(c_int64_t), value :: n_load
      integer(c_int32_t) :: status
    end function
    function c_list_new(items, n_items, out) bind(C, name='cotree_list_new') result(status)
      import
      type(c_pointer), value :: items
      integer(c_int64_t), value :: n_items
      type(cotree_list), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_list_new_i64(items, n_items, out) bind(C, name='cotree_list_new_i64') result(status)
      import
      type(c_pointer), value :: items
      integer(c_int64_t), value :: n_items
      type(cotree_list), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_list_length(list, length) bind(C, name='cotree_list_length') result(status)
      import
      type(c_pointer), value :: list
      integer(c_int64_t), intent(inout) :: length
      integer(c_int32_t) :: status
    end function
    function c_list_copy(list, items, n_items) bind(C, name='cotree_list_copy') result(status)
      import
      type(c_pointer), value :: list
      type(c_pointer), value :: items
      integer(c_int64_t), value :: n_items
      integer(c_int32_t) :: status
    end function
    function c_list_copy_i64(list, items, n_items) bind(C, name='cotree_list_copy_i64') result(status)
      import
      type(c_pointer), value :: list
      type(c_pointer), value :: items
      integer(c_int64_t), value :: n_items
      integer(c_int32_t) :: status
    end function
    subroutine c_list_free(list) bind(C, name='cotree_list_free')
      import
      type(c_pointer), value :: list
    end subroutine
    function c_matrix_shape(matrix, rows, columns, entries) bind(C, name='cotree_matrix_shape') result(status)
      import
      type(c_pointer), value :: matrix
      type(c_pointer), value :: rows
      type(c_pointer), value :: columns
      type(c_pointer), value :: entries
      integer(c_int32_t) :: status
    end function
    function c_matrix_statistic(matrix, which, value) bind(C, name='cotree_matrix_statistic') result(status)
      import
      type(c_pointer), value :: matrix
      integer(c_int32_t), value :: which
      integer(c_int64_t), intent(inout) :: value
      integer(c_int32_t) :: status
    end function
    function c_matrix_copy_csr(matrix, ptr, idx, val) bind(C, name='cotree_matrix_copy_csr') result(status)
      import
      type(c_pointer), value :: matrix
      type(c_pointer), value :: ptr
      type(c_pointer), value :: idx
      type(c_pointer), value :: val
      integer(c_int32_t) :: status
    end function
    function c_matrix_copy_csr_i64(matrix, ptr, idx, val) bind(C, name='cotree_matrix_copy_csr_i64') result(status)
      import
      type(c_pointer), value :: matrix
      type(c_pointer), value :: ptr
      type(c_pointer), value :: idx
      type(c_pointer), value :: val
      integer(c_int32_t) :: status
    end function
    function c_matrix_copy_csr_complex(matrix, ptr, idx, val) bind(C, name='cotree_matrix_copy_csr_complex') &
        result(status)
      import
      type(c_pointer), value :: matrix
      type(c_pointer), value :: ptr
      type(c_pointer), value :: idx
      type(c_pointer), value :: val
      integer(c_int32_t) :: status
    end function
    function c_matrix_copy_csr_complex_i64(matrix, ptr, idx, val) bind(C, name='cotree_matrix_copy_csr_complex_i64') &
        result(status)
      import
      type(c_pointer), value :: matrix
      type(c_pointer), value :: ptr
      type(c_pointer), value :: idx
      type(c_pointer), value :: val
      integer(c_int32_t) :: status
    end function
    function c_matrix_copy_coo(matrix, row, col, val) bind(C, name='cotree_matrix_copy_coo') result(status)
      import
      type(c_pointer), value :: matrix
      type(c_pointer), value :: row
      type(c_pointer), value :: col
      type(c_pointer), value :: val
      integer(c_int32_t) :: status
    end function
    function c_matrix_copy_coo_i64(matrix, row, col, val) bind(C, name='cotree_matrix_copy_coo_i64') result(status)
      import
      type(c_pointer), value :: matrix
      type(c_pointer), value :: row
      type(c_pointer), value :: col
      type(c_pointer), value :: val
      integer(c_int32_t) :: status
    end function
    function c_matrix_copy_coo_complex(matrix, row, col, val) bind(C, name='cotree_matrix_copy_coo_complex') &
        result(status)
      import
      type(c_pointer), value :: matrix
      type(c_pointer), value :: row
      type(c_pointer), value :: col
      type(c_pointer), value :: val
      integer(c_int32_t) :: status
    end function
    function c_matrix_copy_coo_complex_i64(matrix, row, col, val) bind(C, name='cotree_matrix_copy_coo_complex_i64') &
        result(status)
      import
      type(c_pointer), value :: matrix
      type(c_pointer), value :: row
      type(c_pointer), value :: col
      type(c_pointer), value :: val
      integer(c_int32_t) :: status
    end function
    subroutine c_matrix_free(matrix) bind(C, name='cotree_matrix_free')
      import
      type(c_pointer), value :: matrix
    end subroutine
    function c_matrix_from_csr(index_base, n_rows, n_columns, storage, ptr, idx, val, out) bind(C, &
        name='cotree_matrix_from_csr') result(status)
      import
      integer(c_int32_t), value :: index_base
      integer(c_int64_t), value :: n_rows
      integer(c_int64_t), value :: n_columns
      integer(c_int32_t), value :: storage
      type(c_pointer), value :: ptr
      type(c_pointer), value :: idx
      type(c_pointer), value :: val
      type(cotree_matrix), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_matrix_from_csr_i64(index_base, n_rows, n_columns, storage, ptr, idx, val, out) bind(C, &
        name='cotree_matrix_from_csr_i64') result(status)
      import
      integer(c_int32_t), value :: index_base
      integer(c_int64_t), value :: n_rows
      integer(c_int64_t), value :: n_columns
      integer(c_int32_t), value :: storage
      type(c_pointer), value :: ptr
      type(c_pointer), value :: idx
      type(c_pointer), value :: val
      type(cotree_matrix), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_matrix_from_csr_complex(index_base, n_rows, n_columns, storage, ptr, idx, val, out) bind(C, &
        name='cotree_matrix_from_csr_complex') result(status)
      import
      integer(c_int32_t), value :: index_base
      integer(c_int64_t), value :: n_rows
      integer(c_int64_t), value :: n_columns
      integer(c_int32_t), value :: storage
      type(c_pointer), value :: ptr
      type(c_pointer), value :: idx
      type(c_pointer), value :: val
      type(cotree_matrix), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_matrix_from_csr_complex_i64(index_base, n_rows, n_columns, storage, ptr, idx, val, out) bind(C, &
        name='cotree_matrix_from_csr_complex_i64') result(status)
      import
      integer(c_int32_t), value :: index_base
      integer(c_int64_t), value :: n_rows
      integer(c_int64_t), value :: n_columns
      integer(c_int32_t), value :: storage
      type(c_pointer), value :: ptr
      type(c_pointer), value :: idx
      type(c_pointer), value :: val
      type(cotree_matrix), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_matrix_from_coo(index_base, n_rows, n_columns, storage, n_entries, row, col, val, out) bind(C, &
        name='cotree_matrix_from_coo') result(status)
      import
      integer(c_int32_t), value :: index_base
      integer(c_int64_t), value :: n_rows
      integer(c_int64_t), value :: n_columns
      integer(c_int32_t), value :: storage
      integer(c_int64_t), value :: n_entries
      type(c_pointer), value :: row
      type(c_pointer), value :: col
      type(c_pointer), value :: val
      type(cotree_matrix), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_matrix_from_coo_i64(index_base, n_rows, n_columns, storage, n_entries, row, col, val, out) bind(C, &
        name='cotree_matrix_from_coo_i64') result(status)
      import
      integer(c_int32_t), value :: index_base
      integer(c_int64_t), value :: n_rows
      integer(c_int64_t), value :: n_columns
      integer(c_int32_t), value :: storage
      integer(c_int64_t), value :: n_entries
      type(c_pointer), value :: row
      type(c_pointer), value :: col
      type(c_pointer), value :: val
      type(cotree_matrix), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_matrix_from_coo_complex(index_base, n_rows, n_columns, storage, n_entries, row, col, val, out) bind(C, &
        name='cotree_matrix_from_coo_complex') result(status)
      import
      integer(c_int32_t), value :: index_base
      integer(c_int64_t), value :: n_rows
      integer(c_int64_t), value :: n_columns
      integer(c_int32_t), value :: storage
      integer(c_int64_t), value :: n_entries
      type(c_pointer), value :: row
      type(c_pointer), value :: col
      type(c_pointer), value :: val
      type(cotree_matrix), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_matrix_from_coo_complex_i64(index_base, n_rows, n_columns, storage, n_entries, row, col, val, out) &
        bind(C, name='cotree_matrix_from_coo_complex_i64') result(status)
      import
      integer(c_int32_t), value :: index_base
      integer(c_int64_t), value :: n_rows
      integer(c_int64_t), value :: n_columns
      integer(c_int32_t), value :: storage
      integer(c_int64_t), value :: n_entries
      type(c_pointer), value :: row
      type(c_pointer), value :: col
      type(c_pointer), value :: val
      type(cotree_matrix), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_complex_from_csr(index_base, n_nodes, n_edges, n_faces, n_cells, g_ptr, g_idx, g_val, c_ptr, c_idx, &
        c_val, d_ptr, d_idx, d_val, out) bind(C, name='cotree_complex_from_csr') result(status)
      import
      integer(c_int32_t), value :: index_base
      integer(c_int32_t), value :: n_nodes
      integer(c_int32_t), value :: n_edges
      integer(c_int32_t), value :: n_faces
      integer(c_int32_t), value :: n_cells
      type(c_pointer), value :: g_ptr
      type(c_pointer), value :: g_idx
      type(c_pointer), value :: g_val
      type(c_pointer), value :: c_ptr
      type(c_pointer), value :: c_idx
      type(c_pointer), value :: c_val
      type(c_pointer), value :: d_ptr
      type(c_pointer), value :: d_idx
      type(c_pointer), value :: d_val
      type(cotree_complex), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_complex_from_csr_i64(index_base, n_nodes, n_edges, n_faces, n_cells, g_ptr, g_idx, g_val, c_ptr, c_idx, &
        c_val, d_ptr, d_idx, d_val, out) bind(C, name='cotree_complex_from_csr_i64') result(status)
      import
      integer(c_int32_t), value :: index_base
      integer(c_int64_t), value :: n_nodes
      integer(c_int64_t), value :: n_edges
      integer(c_int64_t), value :: n_faces
      integer(c_int64_t), value :: n_cells
      type(c_pointer), value :: g_ptr
      type(c_pointer), value :: g_idx
      type(c_pointer), value :: g_val
      type(c_pointer), value :: c_ptr
      type(c_pointer), value :: c_idx
      type(c_pointer), value :: c_val
      type(c_pointer), value :: d_ptr
      type(c_pointer), value :: d_idx
      type(c_pointer), value :: d_val
      type(cotree_complex), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_complex_from_matrices(g, c, d, out) bind(C, name='cotree_complex_from_matrices') result(status)
      import
      type(c_pointer), value :: g
      type(c_pointer), value :: c
      type(c_pointer), value :: d
      type(cotree_complex), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_complex_count(complex, dimension, count) bind(C, name='cotree_complex_count') result(status)
      import
      type(c_pointer), value :: complex
      integer(c_int32_t), value :: dimension
      integer(c_int64_t), intent(inout) :: count
      integer(c_int32_t) :: status
    end function
    function c_complex_statistic(complex, which, value) bind(C, name='cotree_complex_statistic') result(status)
      import
      type(c_pointer), value :: complex
      integer(c_int32_t), value :: which
      integer(c_int64_t), intent(inout) :: value
      integer(c_int32_t) :: status
    end function
    function c_complex_matrix(complex, which, out) bind(C, name='cotree_complex_matrix') result(status)
      import
      type(c_pointer), value :: complex
      integer(c_int32_t), value :: which
      type(cotree_matrix), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_complex_entity_nodes(complex, dimension, starts, nodes) bind(C, name='cotree_complex_entity_nodes') &
        result(status)
      import
      type(c_pointer), value :: complex
      integer(c_int32_t), value :: dimension
      type(cotree_list), intent(inout) :: starts
      type(cotree_list), intent(inout) :: nodes
      integer(c_int32_t) :: status
    end function
    function c_complex_find(complex, dimension, nodes_each, nodes, entities, signs) bind(C, &
        name='cotree_complex_find') result(status)
      import
      type(c_pointer), value :: complex
      integer(c_int32_t), value :: dimension
      integer(c_int32_t), value :: nodes_each
      type(c_pointer), value :: nodes
      type(cotree_list), intent(inout) :: entities
      type(cotree_list), intent(inout) :: signs
      integer(c_int32_t) :: status
    end function
    subroutine c_complex_free(complex) bind(C, name='cotree_complex_free')
      import
      type(c_pointer), value :: complex
    end subroutine
    function c_region_new(complex, dimension, entities, n_entities, out) bind(C, name='cotree_region_new') &
        result(status)
      import
      type(c_pointer), value :: complex
      integer(c_int32_t), value :: dimension
      type(c_pointer), value :: entities
      integer(c_int64_t), value :: n_entities
      type(cotree_region), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_region_new_i64(complex, dimension, entities, n_entities, out) bind(C, name='cotree_region_new_i64') &
        result(status)
      import
      type(c_pointer), value :: complex
      integer(c_int32_t), value :: dimension
      type(c_pointer), value :: entities
      integer(c_int64_t), value :: n_entities
      type(cotree_region), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_region_whole(complex, out) bind(C, name='cotree_region_whole') result(status)
      import
      type(c_pointer), value :: complex
      type(cotree_region), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_region_boundary(region, out) bind(C, name='cotree_region_boundary') result(status)
      import
      type(c_pointer), value :: region
      type(cotree_region), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_region_complement(region, out) bind(C, name='cotree_region_complement') result(status)
      import
      type(c_pointer), value :: region
      type(cotree_region), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_region_intersection(first, second, out) bind(C, name='cotree_region_intersection') result(status)
      import
      type(c_pointer), value :: first
      type(c_pointer), value :: second
      type(cotree_region), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_region_union(first, second, out) bind(C, name='cotree_region_union') result(status)
      import
      type(c_pointer), value :: first
      type(c_pointer), value :: second
      type(cotree_region), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_region_difference(first, second, out) bind(C, name='cotree_region_difference') result(status)
      import
      type(c_pointer), value :: first
      type(c_pointer), value :: second
      type(cotree_region), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_region_component_count(region, count) bind(C, name='cotree_region_component_count') result(status)
      import
      type(c_pointer), value :: region
      integer(c_int64_t), intent(inout) :: count
      integer(c_int32_t) :: status
    end function
    function c_region_component(region, component, out) bind(C, name='cotree_region_component') result(status)
      import
      type(c_pointer), value :: region
      integer(c_int64_t), value :: component
      type(cotree_region), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_region_count(region, dimension, count) bind(C, name='cotree_region_count') result(status)
      import
      type(c_pointer), value :: region
      integer(c_int32_t), value :: dimension
      integer(c_int64_t), intent(inout) :: count
      integer(c_int32_t) :: status
    end function
    function c_region_entities(region, dimension, out) bind(C, name='cotree_region_entities') result(status)
      import
      type(c_pointer), value :: region
      integer(c_int32_t), value :: dimension
      type(cotree_list), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    subroutine c_region_free(region) bind(C, name='cotree_region_free')
      import
      type(c_pointer), value :: region
    end subroutine
    function c_options_new(out) bind(C, name='cotree_options_new') result(status)
      import
      type(cotree_options), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_options_set_domain(options, region) bind(C, name='cotree_options_set_domain') result(status)
      import
      type(c_pointer), value :: options
      type(c_pointer), value :: region
      integer(c_int32_t) :: status
    end function
    function c_options_set_prescribed(options, region) bind(C, name='cotree_options_set_prescribed') result(status)
      import
      type(c_pointer), value :: options
      type(c_pointer), value :: region
      integer(c_int32_t) :: status
    end function
    function c_options_add_periodic_nodes(options, first, second, sign) bind(C, &
        name='cotree_options_add_periodic_nodes') result(status)
      import
      type(c_pointer), value :: options
      type(c_pointer), value :: first
      type(c_pointer), value :: second
      integer(c_int32_t), value :: sign
      integer(c_int32_t) :: status
    end function
    function c_options_add_periodic_edges(options, first, second, directions, sign) bind(C, &
        name='cotree_options_add_periodic_edges') result(status)
      import
      type(c_pointer), value :: options
      type(c_pointer), value :: first
      type(c_pointer), value :: second
      type(c_pointer), value :: directions
      integer(c_int32_t), value :: sign
      integer(c_int32_t) :: status
    end function
    function c_options_set_tree(options, strategy) bind(C, name='cotree_options_set_tree') result(status)
      import
      type(c_pointer), value :: options
      integer(c_int32_t), value :: strategy
      integer(c_int32_t) :: status
    end function
    function c_options_set_tree_edges(options, edges) bind(C, name='cotree_options_set_tree_edges') result(status)
      import
      type(c_pointer), value :: options
      type(c_pointer), value :: edges
      integer(c_int32_t) :: status
    end function
    function c_options_set_seed(options, seed) bind(C, name='cotree_options_set_seed') result(status)
      import
      type(c_pointer), value :: options
      integer(c_int64_t), value :: seed
      integer(c_int32_t) :: status
    end function
    function c_options_set_tolerance(options, tolerance) bind(C, name='cotree_options_set_tolerance') result(status)
      import
      type(c_pointer), value :: options
      real(c_double), value :: tolerance
      integer(c_int32_t) :: status
    end function
    function c_options_set_remainder_limit(options, terms) bind(C, name='cotree_options_set_remainder_limit') &
        result(status)
      import
      type(c_pointer), value :: options
      integer(c_int64_t), value :: terms
      integer(c_int32_t) :: status
    end function
    function c_options_set_threads(options, threads) bind(C, name='cotree_options_set_threads') result(status)
      import
      type(c_pointer), value :: options
      integer(c_int32_t), value :: threads
      integer(c_int32_t) :: status
    end function
    function c_options_set_progress(options, callback, context) bind(C, name='cotree_options_set_progress') &
        result(status)
      import
      type(c_pointer), value :: options
      type(c_funptr), value :: callback
      type(c_pointer), value :: context
      integer(c_int32_t) :: status
    end function
    subroutine c_options_free(options) bind(C, name='cotree_options_free')
      import
      type(c_pointer), value :: options
    end subroutine
    function c_complex_from_elements(index_base, n_nodes, n_elements, kinds, nodes, out) bind(C, &
        name='cotree_complex_from_elements') result(status)
      import
      integer(c_int32_t), value :: index_base
      integer(c_int32_t), value :: n_nodes
      integer(c_int32_t), value :: n_elements
      type(c_pointer), value :: kinds
      type(c_pointer), value :: nodes
      type(cotree_complex), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_complex_from_elements_i64(index_base, n_nodes, n_elements, kinds, nodes, out) bind(C, &
        name='cotree_complex_from_elements_i64') result(status)
      import
      integer(c_int32_t), value :: index_base
      integer(c_int64_t), value :: n_nodes
      integer(c_int64_t), value :: n_elements
      type(c_pointer), value :: kinds
      type(c_pointer), value :: nodes
      type(cotree_complex), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_complex_from_elements_with_options(index_base, n_nodes, n_elements, kinds, nodes, options, out) bind(C, &
        name='cotree_complex_from_elements_with_options') result(status)
      import
      integer(c_int32_t), value :: index_base
      integer(c_int32_t), value :: n_nodes
      integer(c_int32_t), value :: n_elements
      type(c_pointer), value :: kinds
      type(c_pointer), value :: nodes
      type(c_pointer), value :: options
      type(cotree_complex), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_complex_from_elements_with_options_i64(index_base, n_nodes, n_elements, kinds, nodes, options, out) &
        bind(C, name='cotree_complex_from_elements_with_options_i64') result(status)
      import
      integer(c_int32_t), value :: index_base
      integer(c_int64_t), value :: n_nodes
      integer(c_int64_t), value :: n_elements
      type(c_pointer), value :: kinds
      type(c_pointer), value :: nodes
      type(c_pointer), value :: options
      type(cotree_complex), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_complex_from_tables(index_base, n_nodes, n_edges, edge_nodes, n_elements, edges_each, element_edges, &
        out) bind(C, name='cotree_complex_from_tables') result(status)
      import
      integer(c_int32_t), value :: index_base
      integer(c_int32_t), value :: n_nodes
      integer(c_int32_t), value :: n_edges
      type(c_pointer), value :: edge_nodes
      integer(c_int32_t), value :: n_elements
      integer(c_int32_t), value :: edges_each
      type(c_pointer), value :: element_edges
      type(cotree_complex), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_complex_from_tables_i64(index_base, n_nodes, n_edges, edge_nodes, n_elements, edges_each, &
        element_edges, out) bind(C, name='cotree_complex_from_tables_i64') result(status)
      import
      integer(c_int32_t), value :: index_base
      integer(c_int64_t), value :: n_nodes
      integer(c_int64_t), value :: n_edges
      type(c_pointer), value :: edge_nodes
      integer(c_int64_t), value :: n_elements
      integer(c_int64_t), value :: edges_each
      type(c_pointer), value :: element_edges
      type(cotree_complex), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_complex_check(complex, coordinates, n_coordinates, options) bind(C, name='cotree_complex_check') &
        result(status)
      import
      type(c_pointer), value :: complex
      type(c_pointer), value :: coordinates
      integer(c_int64_t), value :: n_coordinates
      type(c_pointer), value :: options
      integer(c_int32_t) :: status
    end function
    function c_complex_faults(complex, coordinates, n_coordinates, which, options, out) bind(C, &
        name='cotree_complex_faults') result(status)
      import
      type(c_pointer), value :: complex
      type(c_pointer), value :: coordinates
      integer(c_int64_t), value :: n_coordinates
      integer(c_int32_t), value :: which
      type(c_pointer), value :: options
      type(cotree_list), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_complex_distribute_with(part, global_nodes, n_global_nodes, rank, n_ranks, callback, context, out) &
        bind(C, name='cotree_complex_distribute_with') result(status)
      import
      type(c_pointer), value :: part
      type(c_pointer), value :: global_nodes
      integer(c_int64_t), value :: n_global_nodes
      integer(c_int32_t), value :: rank
      integer(c_int32_t), value :: n_ranks
      type(c_funptr), value :: callback
      type(c_pointer), value :: context
      type(cotree_complex), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_complex_from_rows_with(g, c, d, n_own_nodes, rank, n_ranks, callback, context, out) bind(C, &
        name='cotree_complex_from_rows_with') result(status)
      import
      type(c_pointer), value :: g
      type(c_pointer), value :: c
      type(c_pointer), value :: d
      integer(c_int64_t), value :: n_own_nodes
      integer(c_int32_t), value :: rank
      integer(c_int32_t), value :: n_ranks
      type(c_funptr), value :: callback
      type(c_pointer), value :: context
      type(cotree_complex), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_complex_owned(complex, dimension, out) bind(C, name='cotree_complex_owned') result(status)
      import
      type(c_pointer), value :: complex
      integer(c_int32_t), value :: dimension
      type(cotree_list), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_options_set_method(options, method) bind(C, name='cotree_options_set_method') result(status)
      import
      type(c_pointer), value :: options
      integer(c_int32_t), value :: method
      integer(c_int32_t) :: status
    end function
    function c_source_new(complex, options, out) bind(C, name='cotree_source_new') result(status)
      import
      type(c_pointer), value :: complex
      type(c_pointer), value :: options
      type(cotree_source), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_source_solve(source, n_rhs, current, ld_current, field, ld_field) bind(C, name='cotree_source_solve') &
        result(status)
      import
      type(c_pointer), value :: source
      integer(c_int64_t), value :: n_rhs
      type(c_pointer), value :: current
      integer(c_int64_t), value :: ld_current
      type(c_pointer), value :: field
      integer(c_int64_t), value :: ld_field
      integer(c_int32_t) :: status
    end function
    function c_source_solve_complex(source, n_rhs, current, ld_current, field, ld_field) bind(C, &
        name='cotree_source_solve_complex') result(status)
      import
      type(c_pointer), value :: source
      integer(c_int64_t), value :: n_rhs
      type(c_pointer), value :: current
      integer(c_int64_t), value :: ld_current
      type(c_pointer), value :: field
      integer(c_int64_t), value :: ld_field
      integer(c_int32_t) :: status
    end function
    function c_source_solve_prescribed(source, n_rhs, current, ld_current, values, ld_values, field, ld_field) bind(C, &
        name='cotree_source_solve_prescribed') result(status)
      import
      type(c_pointer), value :: source
      integer(c_int64_t), value :: n_rhs
      type(c_pointer), value :: current
      integer(c_int64_t), value :: ld_current
      type(c_pointer), value :: values
      integer(c_int64_t), value :: ld_values
      type(c_pointer), value :: field
      integer(c_int64_t), value :: ld_field
      integer(c_int32_t) :: status
    end function
    function c_source_solve_prescribed_complex(source, n_rhs, current, ld_current, values, ld_values, field, ld_field) &
        bind(C, name='cotree_source_solve_prescribed_complex') result(status)
      import
      type(c_pointer), value :: source
      integer(c_int64_t), value :: n_rhs
      type(c_pointer), value :: current
      integer(c_int64_t), value :: ld_current
      type(c_pointer), value :: values
      integer(c_int64_t), value :: ld_values
      type(c_pointer), value :: field
      integer(c_int64_t), value :: ld_field
      integer(c_int32_t) :: status
    end function
    function c_source_tree(source, out) bind(C, name='cotree_source_tree') result(status)
      import
      type(c_pointer), value :: source
      type(cotree_list), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_source_statistic(source, which, value) bind(C, name='cotree_source_statistic') result(status)
      import
      type(c_pointer), value :: source
      integer(c_int32_t), value :: which
      integer(c_int64_t), intent(inout) :: value
      integer(c_int32_t) :: status
    end function
    subroutine c_source_free(source) bind(C, name='cotree_source_free')
      import
      type(c_pointer), value :: source
    end subroutine
    function c_options_set_small_cuts(options, small) bind(C, name='cotree_options_set_small_cuts') result(status)
      import
      type(c_pointer), value :: options
      integer(c_int32_t), value :: small
      integer(c_int32_t) :: status
    end function
    function c_cuts_new(complex, options, out) bind(C, name='cotree_cuts_new') result(status)
      import
      type(c_pointer), value :: complex
      type(c_pointer), value :: options
      type(cotree_cuts), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_cuts_minimize(cuts) bind(C, name='cotree_cuts_minimize') result(status)
      import
      type(c_pointer), value :: cuts
      integer(c_int32_t) :: status
    end function
    function c_cuts_minimize_weighted(cuts, weights, n_weights) bind(C, name='cotree_cuts_minimize_weighted') &
        result(status)
      import
      type(c_pointer), value :: cuts
      type(c_pointer), value :: weights
      integer(c_int64_t), value :: n_weights
      integer(c_int32_t) :: status
    end function
    function c_cuts_matrix(cuts, out) bind(C, name='cotree_cuts_matrix') result(status)
      import
      type(c_pointer), value :: cuts
      type(cotree_matrix), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_cuts_cycles(cuts, out) bind(C, name='cotree_cuts_cycles') result(status)
      import
      type(c_pointer), value :: cuts
      type(cotree_matrix), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_cuts_statistic(cuts, which, value) bind(C, name='cotree_cuts_statistic') result(status)
      import
      type(c_pointer), value :: cuts
      integer(c_int32_t), value :: which
      integer(c_int64_t), intent(inout) :: value
      integer(c_int32_t) :: status
    end function
    function c_cuts_measure(cuts, cut, which, value) bind(C, name='cotree_cuts_measure') result(status)
      import
      type(c_pointer), value :: cuts
      integer(c_int64_t), value :: cut
      integer(c_int32_t), value :: which
      integer(c_int64_t), intent(inout) :: value
      integer(c_int32_t) :: status
    end function
    subroutine c_cuts_free(cuts) bind(C, name='cotree_cuts_free')
      import
      type(c_pointer), value :: cuts
    end subroutine
    function c_cuts_transform(cuts, change) bind(C, name='cotree_cuts_transform') result(status)
      import
      type(c_pointer), value :: cuts
      type(c_pointer), value :: change
      integer(c_int32_t) :: status
    end function
    function c_cuts_rebase(cuts, cycles) bind(C, name='cotree_cuts_rebase') result(status)
      import
      type(c_pointer), value :: cuts
      type(c_pointer), value :: cycles
      integer(c_int32_t) :: status
    end function
    function c_cuts_minimize_peak(cuts) bind(C, name='cotree_cuts_minimize_peak') result(status)
      import
      type(c_pointer), value :: cuts
      integer(c_int32_t) :: status
    end function
    function c_cuts_peak_loops(cuts, out) bind(C, name='cotree_cuts_peak_loops') result(status)
      import
      type(c_pointer), value :: cuts
      type(cotree_matrix), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_cuts_thin(cuts, cut, which, out) bind(C, name='cotree_cuts_thin') result(status)
      import
      type(c_pointer), value :: cuts
      integer(c_int64_t), value :: cut
      integer(c_int32_t), value :: which
      type(cotree_matrix), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_options_set_route(options, route) bind(C, name='cotree_options_set_route') result(status)
      import
      type(c_pointer), value :: options
      integer(c_int32_t), value :: route
      integer(c_int32_t) :: status
    end function
    function c_cuts_route(cuts, route) bind(C, name='cotree_cuts_route') result(status)
      import
      type(c_pointer), value :: cuts
      integer(c_int32_t), intent(inout) :: route
      integer(c_int32_t) :: status
    end function
    function c_cuts_skeleton(cuts, out) bind(C, name='cotree_cuts_skeleton') result(status)
      import
      type(c_pointer), value :: cuts
      type(cotree_region), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_cuts_dual_faces(cuts, cut, edges, faces, cells, weights) bind(C, name='cotree_cuts_dual_faces') &
        result(status)
      import
      type(c_pointer), value :: cuts
      integer(c_int64_t), value :: cut
      type(cotree_list), intent(inout) :: edges
      type(cotree_list), intent(inout) :: faces
      type(cotree_list), intent(inout) :: cells
      type(cotree_list), intent(inout) :: weights
      integer(c_int32_t) :: status
    end function
    function c_homology_new(complex, options, out) bind(C, name='cotree_homology_new') result(status)
      import
      type(c_pointer), value :: complex
      type(c_pointer), value :: options
      type(cotree_homology), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_homology_betti(homology, dimension, betti) bind(C, name='cotree_homology_betti') result(status)
      import
      type(c_pointer), value :: homology
      integer(c_int32_t), value :: dimension
      integer(c_int64_t), intent(inout) :: betti
      integer(c_int32_t) :: status
    end function
    function c_homology_torsion(homology, dimension, out) bind(C, name='cotree_homology_torsion') result(status)
      import
      type(c_pointer), value :: homology
      integer(c_int32_t), value :: dimension
      type(cotree_list), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_homology_generators(homology, dimension, which, out) bind(C, name='cotree_homology_generators') &
        result(status)
      import
      type(c_pointer), value :: homology
      integer(c_int32_t), value :: dimension
      integer(c_int32_t), value :: which
      type(cotree_matrix), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    subroutine c_homology_free(homology) bind(C, name='cotree_homology_free')
      import
      type(c_pointer), value :: homology
    end subroutine
    function c_conductors_new(complex, out) bind(C, name='cotree_conductors_new') result(status)
      import
      type(c_pointer), value :: complex
      type(cotree_conductors), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_conductors_add(conductors, region, role) bind(C, name='cotree_conductors_add') result(status)
      import
      type(c_pointer), value :: conductors
      type(c_pointer), value :: region
      integer(c_int32_t), value :: role
      integer(c_int32_t) :: status
    end function
    function c_conductors_add_terminal(conductors, conductor, terminal) bind(C, name='cotree_conductors_add_terminal') &
        result(status)
      import
      type(c_pointer), value :: conductors
      integer(c_int64_t), value :: conductor
      type(c_pointer), value :: terminal
      integer(c_int32_t) :: status
    end function
    function c_conductors_add_loop(conductors, conductor, edges, directions) bind(C, &
        name='cotree_conductors_add_loop') result(status)
      import
      type(c_pointer), value :: conductors
      integer(c_int64_t), value :: conductor
      type(c_pointer), value :: edges
      type(c_pointer), value :: directions
      integer(c_int32_t) :: status
    end function
    function c_conductors_add_direction(conductors, conductor, point, n_point, direction, n_direction, coordinates, &
        n_coordinates) bind(C, name='cotree_conductors_add_direction') result(status)
      import
      type(c_pointer), value :: conductors
      integer(c_int64_t), value :: conductor
      type(c_pointer), value :: point
      integer(c_int64_t), value :: n_point
      type(c_pointer), value :: direction
      integer(c_int64_t), value :: n_direction
      type(c_pointer), value :: coordinates
      integer(c_int64_t), value :: n_coordinates
      integer(c_int32_t) :: status
    end function
    function c_conductors_orient(conductors, cell, sign) bind(C, name='cotree_conductors_orient') result(status)
      import
      type(c_pointer), value :: conductors
      integer(c_int64_t), value :: cell
      integer(c_int32_t), value :: sign
      integer(c_int32_t) :: status
    end function
    subroutine c_conductors_free(conductors) bind(C, name='cotree_conductors_free')
      import
      type(c_pointer), value :: conductors
    end subroutine
    function c_ports_new(conductors, options, out) bind(C, name='cotree_ports_new') result(status)
      import
      type(c_pointer), value :: conductors
      type(c_pointer), value :: options
      type(cotree_ports), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_ports_air_cuts(ports, out) bind(C, name='cotree_ports_air_cuts') result(status)
      import
      type(c_pointer), value :: ports
      type(cotree_cuts), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_ports_inner_cuts(ports, out) bind(C, name='cotree_ports_inner_cuts') result(status)
      import
      type(c_pointer), value :: ports
      type(cotree_cuts), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_ports_conductor_cuts(ports, conductor, out) bind(C, name='cotree_ports_conductor_cuts') result(status)
      import
      type(c_pointer), value :: ports
      integer(c_int64_t), value :: conductor
      type(cotree_cuts), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_ports_owners(ports, out) bind(C, name='cotree_ports_owners') result(status)
      import
      type(c_pointer), value :: ports
      type(cotree_list), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_ports_matches(ports, out) bind(C, name='cotree_ports_matches') result(status)
      import
      type(c_pointer), value :: ports
      type(cotree_list), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_ports_currents(ports, out) bind(C, name='cotree_ports_currents') result(status)
      import
      type(c_pointer), value :: ports
      type(cotree_matrix), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_ports_statistic(ports, which, value) bind(C, name='cotree_ports_statistic') result(status)
      import
      type(c_pointer), value :: ports
      integer(c_int32_t), value :: which
      integer(c_int64_t), intent(inout) :: value
      integer(c_int32_t) :: status
    end function
    subroutine c_ports_free(ports) bind(C, name='cotree_ports_free')
      import
      type(c_pointer), value :: ports
    end subroutine
    function c_options_set_repair_limit(options, change) bind(C, name='cotree_options_set_repair_limit') result(status)
      import
      type(c_pointer), value :: options
      real(c_double), value :: change
      integer(c_int32_t) :: status
    end function
    function c_currents_new(complex, conductor, terminals, weights, n_weights, options, out) bind(C, &
        name='cotree_currents_new') result(status)
      import
      type(c_pointer), value :: complex
      type(c_pointer), value :: conductor
      type(c_pointer), value :: terminals
      type(c_pointer), value :: weights
      integer(c_int64_t), value :: n_weights
      type(c_pointer), value :: options
      type(cotree_currents), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_currents_repair(currents, n_rhs, current, ld_current, repaired, ld_repaired, changes, n_changes) &
        bind(C, name='cotree_currents_repair') result(status)
      import
      type(c_pointer), value :: currents
      integer(c_int64_t), value :: n_rhs
      type(c_pointer), value :: current
      integer(c_int64_t), value :: ld_current
      type(c_pointer), value :: repaired
      integer(c_int64_t), value :: ld_repaired
      type(c_pointer), value :: changes
      integer(c_int64_t), value :: n_changes
      integer(c_int32_t) :: status
    end function
    function c_currents_repair_complex(currents, n_rhs, current, ld_current, repaired, ld_repaired, changes, &
        n_changes) bind(C, name='cotree_currents_repair_complex') result(status)
      import
      type(c_pointer), value :: currents
      integer(c_int64_t), value :: n_rhs
      type(c_pointer), value :: current
      integer(c_int64_t), value :: ld_current
      type(c_pointer), value :: repaired
      integer(c_int64_t), value :: ld_repaired
      type(c_pointer), value :: changes
      integer(c_int64_t), value :: n_changes
      integer(c_int32_t) :: status
    end function
    function c_currents_coil(currents, cuts, cut, ampere_turns, current, n_current) bind(C, &
        name='cotree_currents_coil') result(status)
      import
      type(c_pointer), value :: currents
      type(c_pointer), value :: cuts
      integer(c_int64_t), value :: cut
      real(c_double), value :: ampere_turns
      type(c_pointer), value :: current
      integer(c_int64_t), value :: n_current
      integer(c_int32_t) :: status
    end function
    function c_currents_stranded_coil(currents, cuts, cut, ampere_turns, coordinates, n_coordinates, current, &
        n_current) bind(C, name='cotree_currents_stranded_coil') result(status)
      import
      type(c_pointer), value :: currents
      type(c_pointer), value :: cuts
      integer(c_int64_t), value :: cut
      real(c_double), value :: ampere_turns
      type(c_pointer), value :: coordinates
      integer(c_int64_t), value :: n_coordinates
      type(c_pointer), value :: current
      integer(c_int64_t), value :: n_current
      integer(c_int32_t) :: status
    end function
    function c_currents_winding(currents, ampere_turns, coordinates, n_coordinates, point, n_point, direction, &
        n_direction, current, n_current) bind(C, name='cotree_currents_winding') result(status)
      import
      type(c_pointer), value :: currents
      real(c_double), value :: ampere_turns
      type(c_pointer), value :: coordinates
      integer(c_int64_t), value :: n_coordinates
      type(c_pointer), value :: point
      integer(c_int64_t), value :: n_point
      type(c_pointer), value :: direction
      integer(c_int64_t), value :: n_direction
      type(c_pointer), value :: current
      integer(c_int64_t), value :: n_current
      integer(c_int32_t) :: status
    end function
    subroutine c_currents_free(currents) bind(C, name='cotree_currents_free')
      import
      type(c_pointer), value :: currents
    end subroutine
    function c_sections_new(complex, out) bind(C, name='cotree_sections_new') result(status)
      import
      type(c_pointer), value :: complex
      type(cotree_sections), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_sections_add_faces(sections, faces, directions) bind(C, name='cotree_sections_add_faces') result(status)
      import
      type(c_pointer), value :: sections
      type(c_pointer), value :: faces
      type(c_pointer), value :: directions
      integer(c_int32_t) :: status
    end function
    function c_sections_add_curve(sections, edges, directions) bind(C, name='cotree_sections_add_curve') result(status)
      import
      type(c_pointer), value :: sections
      type(c_pointer), value :: edges
      type(c_pointer), value :: directions
      integer(c_int32_t) :: status
    end function
    subroutine c_sections_free(sections) bind(C, name='cotree_sections_free')
      import
      type(c_pointer), value :: sections
    end subroutine
    function c_loops_new(sections, confining, options, out) bind(C, name='cotree_loops_new') result(status)
      import
      type(c_pointer), value :: sections
      type(c_pointer), value :: confining
      type(c_pointer), value :: options
      type(cotree_loops), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_loops_matrix(loops, out) bind(C, name='cotree_loops_matrix') result(status)
      import
      type(c_pointer), value :: loops
      type(cotree_matrix), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_loops_solve(loops, n_rhs, circulations, ld_circulations, values, ld_values, field, ld_field) bind(C, &
        name='cotree_loops_solve') result(status)
      import
      type(c_pointer), value :: loops
      integer(c_int64_t), value :: n_rhs
      type(c_pointer), value :: circulations
      integer(c_int64_t), value :: ld_circulations
      type(c_pointer), value :: values
      integer(c_int64_t), value :: ld_values
      type(c_pointer), value :: field
      integer(c_int64_t), value :: ld_field
      integer(c_int32_t) :: status
    end function
    function c_loops_solve_complex(loops, n_rhs, circulations, ld_circulations, values, ld_values, field, ld_field) &
        bind(C, name='cotree_loops_solve_complex') result(status)
      import
      type(c_pointer), value :: loops
      integer(c_int64_t), value :: n_rhs
      type(c_pointer), value :: circulations
      integer(c_int64_t), value :: ld_circulations
      type(c_pointer), value :: values
      integer(c_int64_t), value :: ld_values
      type(c_pointer), value :: field
      integer(c_int64_t), value :: ld_field
      integer(c_int32_t) :: status
    end function
    function c_loops_tree(loops, out) bind(C, name='cotree_loops_tree') result(status)
      import
      type(c_pointer), value :: loops
      type(cotree_list), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_loops_statistic(loops, which, value) bind(C, name='cotree_loops_statistic') result(status)
      import
      type(c_pointer), value :: loops
      integer(c_int32_t), value :: which
      integer(c_int64_t), intent(inout) :: value
      integer(c_int32_t) :: status
    end function
    subroutine c_loops_free(loops) bind(C, name='cotree_loops_free')
      import
      type(c_pointer), value :: loops
    end subroutine
    function c_tree_new(complex, options, out) bind(C, name='cotree_tree_new') result(status)
      import
      type(c_pointer), value :: complex
      type(c_pointer), value :: options
      type(cotree_tree), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_tree_add_region(tree, region) bind(C, name='cotree_tree_add_region') result(status)
      import
      type(c_pointer), value :: tree
      type(c_pointer), value :: region
      integer(c_int32_t) :: status
    end function
    function c_tree_edges(tree, out) bind(C, name='cotree_tree_edges') result(status)
      import
      type(c_pointer), value :: tree
      type(cotree_list), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_tree_nearest_edges(tree, out) bind(C, name='cotree_tree_nearest_edges') result(status)
      import
      type(c_pointer), value :: tree
      type(cotree_list), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_tree_conflict(tree, out) bind(C, name='cotree_tree_conflict') result(status)
      import
      type(c_pointer), value :: tree
      type(cotree_list), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    subroutine c_tree_free(tree) bind(C, name='cotree_tree_free')
      import
      type(c_pointer), value :: tree
    end subroutine
    function c_options_set_conducting(options, region) bind(C, name='cotree_options_set_conducting') result(status)
      import
      type(c_pointer), value :: options
      type(c_pointer), value :: region
      integer(c_int32_t) :: status
    end function
    function c_options_set_system(options, n_unknowns, edges, fixed) bind(C, name='cotree_options_set_system') &
        result(status)
      import
      type(c_pointer), value :: options
      integer(c_int64_t), value :: n_unknowns
      type(c_pointer), value :: edges
      type(c_pointer), value :: fixed
      integer(c_int32_t) :: status
    end function
    function c_options_set_global_unknowns(options, numbers) bind(C, name='cotree_options_set_global_unknowns') &
        result(status)
      import
      type(c_pointer), value :: options
      type(c_pointer), value :: numbers
      integer(c_int32_t) :: status
    end function
    function c_options_set_fill_limit(options, entries) bind(C, name='cotree_options_set_fill_limit') result(status)
      import
      type(c_pointer), value :: options
      integer(c_int64_t), value :: entries
      integer(c_int32_t) :: status
    end function
    function c_gauge_new(complex, options, out) bind(C, name='cotree_gauge_new') result(status)
      import
      type(c_pointer), value :: complex
      type(c_pointer), value :: options
      type(cotree_gauge), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_gauge_cotree(gauge, out) bind(C, name='cotree_gauge_cotree') result(status)
      import
      type(c_pointer), value :: gauge
      type(cotree_list), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_gauge_tree(gauge, out) bind(C, name='cotree_gauge_tree') result(status)
      import
      type(c_pointer), value :: gauge
      type(cotree_list), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_gauge_permutation(gauge, out) bind(C, name='cotree_gauge_permutation') result(status)
      import
      type(c_pointer), value :: gauge
      type(cotree_list), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_gauge_extra_edges(gauge, out) bind(C, name='cotree_gauge_extra_edges') result(status)
      import
      type(c_pointer), value :: gauge
      type(cotree_list), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_gauge_matrix(gauge, which, out) bind(C, name='cotree_gauge_matrix') result(status)
      import
      type(c_pointer), value :: gauge
      integer(c_int32_t), value :: which
      type(cotree_matrix), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_gauge_fill(gauge, which, entries) bind(C, name='cotree_gauge_fill') result(status)
      import
      type(c_pointer), value :: gauge
      integer(c_int32_t), value :: which
      integer(c_int64_t), intent(inout) :: entries
      integer(c_int32_t) :: status
    end function
    function c_gauge_statistic(gauge, which, value) bind(C, name='cotree_gauge_statistic') result(status)
      import
      type(c_pointer), value :: gauge
      integer(c_int32_t), value :: which
      integer(c_int64_t), intent(inout) :: value
      integer(c_int32_t) :: status
    end function
    subroutine c_gauge_free(gauge) bind(C, name='cotree_gauge_free')
      import
      type(c_pointer), value :: gauge
    end subroutine
    function c_gauge_fix_system(gauge, wall_values, n_wall_values, storage, ptr, idx, val, load, n_load) bind(C, &
        name='cotree_gauge_fix_system') result(status)
      import
      type(c_pointer), value :: gauge
      type(c_pointer), value :: wall_values
      integer(c_int64_t), value :: n_wall_values
      integer(c_int32_t), value :: storage
      type(c_pointer), value :: ptr
      type(c_pointer), value :: idx
      type(c_pointer), value :: val
      type(c_pointer), value :: load
      integer(c_int64_t), value :: n_load
      integer(c_int32_t) :: status
    end function
    function c_gauge_fix_system_i64(gauge, wall_values, n_wall_values, storage, ptr, idx, val, load, n_load) bind(C, &
        name='cotree_gauge_fix_system_i64') result(status)
      import
      type(c_pointer), value :: gauge
      type(c_pointer), value :: wall_values
      integer(c_int64_t), value :: n_wall_values
      integer(c_int32_t), value :: storage
      type(c_pointer), value :: ptr
      type(c_pointer), value :: idx
      type(c_pointer), value :: val
      type(c_pointer), value :: load
      integer(c_int64_t), value :: n_load
      integer(c_int32_t) :: status
    end function
    function c_gauge_fix_system_complex(gauge, wall_values, n_wall_values, storage, ptr, idx, val, load, n_load) &
        bind(C, name='cotree_gauge_fix_system_complex') result(status)
      import
      type(c_pointer), value :: gauge
      type(c_pointer), value :: wall_values
      integer(c_int64_t), value :: n_wall_values
      integer(c_int32_t), value :: storage
      type(c_pointer), value :: ptr
      type(c_pointer), value :: idx
      type(c_pointer), value :: val
      type(c_pointer), value :: load
      integer(c_int64_t), value :: n_load
      integer(c_int32_t) :: status
    end function
    function c_gauge_fix_system_complex_i64(gauge, wall_values, n_wall_values, storage, ptr, idx, val, load, n_load) &
        bind(C, name='cotree_gauge_fix_system_complex_i64') result(status)
      import
      type(c_pointer), value :: gauge
      type(c_pointer), value :: wall_values
      integer(c_int64_t), value :: n_wall_values
      integer(c_int32_t), value :: storage
      type(c_pointer), value :: ptr
      type(c_pointer), value :: idx
      type(c_pointer), value :: val
      type(c_pointer), value :: load
      integer(c_int64_t), value :: n_load
      integer(c_int32_t) :: status
    end function
    function c_gauge_reduce_system(gauge, wall_values, n_wall_values, storage, ptr, idx, val, load, n_load, potential, &
        n_potential, n_rows) bind(C, name='cotree_gauge_reduce_system') result(status)
      import
      type(c_pointer), value :: gauge
      type(c_pointer), value :: wall_values
      integer(c_int64_t), value :: n_wall_values
      integer(c_int32_t), value :: storage
      type(c_pointer), value :: ptr
      type(c_pointer), value :: idx
      type(c_pointer), value :: val
      type(c_pointer), value :: load
      integer(c_int64_t), value :: n_load
      type(c_pointer), value :: potential
      integer(c_int64_t), value :: n_potential
      integer(c_int64_t), intent(inout) :: n_rows
      integer(c_int32_t) :: status
    end function
    function c_gauge_reduce_system_i64(gauge, wall_values, n_wall_values, storage, ptr, idx, val, load, n_load, &
        potential, n_potential, n_rows) bind(C, name='cotree_gauge_reduce_system_i64') result(status)
      import
      type(c_pointer), value :: gauge
      type(c_pointer), value :: wall_values
      integer(c_int64_t), value :: n_wall_values
      integer(c_int32_t), value :: storage
      type(c_pointer), value :: ptr
      type(c_pointer), value :: idx
      type(c_pointer), value :: val
      type(c_pointer), value :: load
      integer(c_int64_t), value :: n_load
      type(c_pointer), value :: potential
      integer(c_int64_t), value :: n_potential
      integer(c_int64_t), intent(inout) :: n_rows
      integer(c_int32_t) :: status
    end function
    function c_gauge_reduce_system_complex(gauge, wall_values, n_wall_values, storage, ptr, idx, val, load, n_load, &
        potential, n_potential, n_rows) bind(C, name='cotree_gauge_reduce_system_complex') result(status)
      import
      type(c_pointer), value :: gauge
      type(c_pointer), value :: wall_values
      integer(c_int64_t), value :: n_wall_values
      integer(c_int32_t), value :: storage
      type(c_pointer), value :: ptr
      type(c_pointer), value :: idx
      type(c_pointer), value :: val
      type(c_pointer), value :: load
      integer(c_int64_t), value :: n_load
      type(c_pointer), value :: potential
      integer(c_int64_t), value :: n_potential
      integer(c_int64_t), intent(inout) :: n_rows
      integer(c_int32_t) :: status
    end function
    function c_gauge_reduce_system_complex_i64(gauge, wall_values, n_wall_values, storage, ptr, idx, val, load, &
        n_load, potential, n_potential, n_rows) bind(C, name='cotree_gauge_reduce_system_complex_i64') result(status)
      import
      type(c_pointer), value :: gauge
      type(c_pointer), value :: wall_values
      integer(c_int64_t), value :: n_wall_values
      integer(c_int32_t), value :: storage
      type(c_pointer), value :: ptr
      type(c_pointer), value :: idx
      type(c_pointer), value :: val
      type(c_pointer), value :: load
      integer(c_int64_t), value :: n_load
      type(c_pointer), value :: potential
      integer(c_int64_t), value :: n_potential
      integer(c_int64_t), intent(inout) :: n_rows
      integer(c_int32_t) :: status
    end function
    function c_gauge_expand(gauge, storage, solution, n_solution, potential, n_potential) bind(C, &
        name='cotree_gauge_expand') result(status)
      import
      type(c_pointer), value :: gauge
      integer(c_int32_t), value :: storage
      type(c_pointer), value :: solution
      integer(c_int64_t), value :: n_solution
      type(c_pointer), value :: potential
      integer(c_int64_t), value :: n_potential
      integer(c_int32_t) :: status
    end function
    function c_gauge_expand_complex(gauge, storage, solution, n_solution, potential, n_potential) bind(C, &
        name='cotree_gauge_expand_complex') result(status)
      import
      type(c_pointer), value :: gauge
      integer(c_int32_t), value :: storage
      type(c_pointer), value :: solution
      integer(c_int64_t), value :: n_solution
      type(c_pointer), value :: potential
      integer(c_int64_t), value :: n_potential
      integer(c_int32_t) :: status
    end function
    function c_gauge_apply(gauge, which, transposed, n_rhs, x, ld_x, y, ld_y) bind(C, name='cotree_gauge_apply') &
        result(status)
      import
      type(c_pointer), value :: gauge
      integer(c_int32_t), value :: which
      integer(c_int32_t), value :: transposed
      integer(c_int64_t), value :: n_rhs
      type(c_pointer), value :: x
      integer(c_int64_t), value :: ld_x
      type(c_pointer), value :: y
      integer(c_int64_t), value :: ld_y
      integer(c_int32_t) :: status
    end function
    function c_gauge_apply_complex(gauge, which, transposed, n_rhs, x, ld_x, y, ld_y) bind(C, &
        name='cotree_gauge_apply_complex') result(status)
      import
      type(c_pointer), value :: gauge
      integer(c_int32_t), value :: which
      integer(c_int32_t), value :: transposed
      integer(c_int64_t), value :: n_rhs
      type(c_pointer), value :: x
      integer(c_int64_t), value :: ld_x
      type(c_pointer), value :: y
      integer(c_int64_t), value :: ld_y
      integer(c_int32_t) :: status
    end function
    function c_gauge_check_rhs(gauge, n_rhs, rhs, ld_rhs) bind(C, name='cotree_gauge_check_rhs') result(status)
      import
      type(c_pointer), value :: gauge
      integer(c_int64_t), value :: n_rhs
      type(c_pointer), value :: rhs
      integer(c_int64_t), value :: ld_rhs
      integer(c_int32_t) :: status
    end function
    function c_gauge_check_rhs_complex(gauge, n_rhs, rhs, ld_rhs) bind(C, name='cotree_gauge_check_rhs_complex') &
        result(status)
      import
      type(c_pointer), value :: gauge
      integer(c_int64_t), value :: n_rhs
      type(c_pointer), value :: rhs
      integer(c_int64_t), value :: ld_rhs
      integer(c_int32_t) :: status
    end function
    function c_gauge_repair_rhs(gauge, n_rhs, rhs, ld_rhs, repaired, ld_repaired) bind(C, &
        name='cotree_gauge_repair_rhs') result(status)
      import
      type(c_pointer), value :: gauge
      integer(c_int64_t), value :: n_rhs
      type(c_pointer), value :: rhs
      integer(c_int64_t), value :: ld_rhs
      type(c_pointer), value :: repaired
      integer(c_int64_t), value :: ld_repaired
      integer(c_int32_t) :: status
    end function
    function c_gauge_repair_rhs_complex(gauge, n_rhs, rhs, ld_rhs, repaired, ld_repaired) bind(C, &
        name='cotree_gauge_repair_rhs_complex') result(status)
      import
      type(c_pointer), value :: gauge
      integer(c_int64_t), value :: n_rhs
      type(c_pointer), value :: rhs
      integer(c_int64_t), value :: ld_rhs
      type(c_pointer), value :: repaired
      integer(c_int64_t), value :: ld_repaired
      integer(c_int32_t) :: status
    end function
    function c_gauge_to_tree(gauge, n_rhs, potential, ld_potential, gauged, ld_gauged) bind(C, &
        name='cotree_gauge_to_tree') result(status)
      import
      type(c_pointer), value :: gauge
      integer(c_int64_t), value :: n_rhs
      type(c_pointer), value :: potential
      integer(c_int64_t), value :: ld_potential
      type(c_pointer), value :: gauged
      integer(c_int64_t), value :: ld_gauged
      integer(c_int32_t) :: status
    end function
    function c_gauge_to_tree_complex(gauge, n_rhs, potential, ld_potential, gauged, ld_gauged) bind(C, &
        name='cotree_gauge_to_tree_complex') result(status)
      import
      type(c_pointer), value :: gauge
      integer(c_int64_t), value :: n_rhs
      type(c_pointer), value :: potential
      integer(c_int64_t), value :: ld_potential
      type(c_pointer), value :: gauged
      integer(c_int64_t), value :: ld_gauged
      integer(c_int32_t) :: status
    end function
    function c_gauge_to_coulomb(gauge, n_rhs, potential, ld_potential, gauged, ld_gauged) bind(C, &
        name='cotree_gauge_to_coulomb') result(status)
      import
      type(c_pointer), value :: gauge
      integer(c_int64_t), value :: n_rhs
      type(c_pointer), value :: potential
      integer(c_int64_t), value :: ld_potential
      type(c_pointer), value :: gauged
      integer(c_int64_t), value :: ld_gauged
      integer(c_int32_t) :: status
    end function
    function c_gauge_to_coulomb_complex(gauge, n_rhs, potential, ld_potential, gauged, ld_gauged) bind(C, &
        name='cotree_gauge_to_coulomb_complex') result(status)
      import
      type(c_pointer), value :: gauge
      integer(c_int64_t), value :: n_rhs
      type(c_pointer), value :: potential
      integer(c_int64_t), value :: ld_potential
      type(c_pointer), value :: gauged
      integer(c_int64_t), value :: ld_gauged
      integer(c_int32_t) :: status
    end function
    function c_gauge_to_least_norm(gauge, mass, n_rhs, potential, ld_potential, divergence, ld_divergence, gauged, &
        ld_gauged) bind(C, name='cotree_gauge_to_least_norm') result(status)
      import
      type(c_pointer), value :: gauge
      type(c_pointer), value :: mass
      integer(c_int64_t), value :: n_rhs
      type(c_pointer), value :: potential
      integer(c_int64_t), value :: ld_potential
      type(c_pointer), value :: divergence
      integer(c_int64_t), value :: ld_divergence
      type(c_pointer), value :: gauged
      integer(c_int64_t), value :: ld_gauged
      integer(c_int32_t) :: status
    end function
    function c_gauge_to_least_norm_complex(gauge, mass, n_rhs, potential, ld_potential, divergence, ld_divergence, &
        gauged, ld_gauged) bind(C, name='cotree_gauge_to_least_norm_complex') result(status)
      import
      type(c_pointer), value :: gauge
      type(c_pointer), value :: mass
      integer(c_int64_t), value :: n_rhs
      type(c_pointer), value :: potential
      integer(c_int64_t), value :: ld_potential
      type(c_pointer), value :: divergence
      integer(c_int64_t), value :: ld_divergence
      type(c_pointer), value :: gauged
      integer(c_int64_t), value :: ld_gauged
      integer(c_int32_t) :: status
    end function
    function c_gauge_interior_nodes(gauge, mask, n_mask) bind(C, name='cotree_gauge_interior_nodes') result(status)
      import
      type(c_pointer), value :: gauge
      type(c_pointer), value :: mask
      integer(c_int64_t), value :: n_mask
      integer(c_int32_t) :: status
    end function
    function c_gauge_repair_weighted(gauge, mass, limit, n_rhs, rhs, ld_rhs, repaired, ld_repaired, changes, &
        n_changes) bind(C, name='cotree_gauge_repair_weighted') result(status)
      import
      type(c_pointer), value :: gauge
      type(c_pointer), value :: mass
      real(c_double), value :: limit
      integer(c_int64_t), value :: n_rhs
      type(c_pointer), value :: rhs
      integer(c_int64_t), value :: ld_rhs
      type(c_pointer), value :: repaired
      integer(c_int64_t), value :: ld_repaired
      type(c_pointer), value :: changes
      integer(c_int64_t), value :: n_changes
      integer(c_int32_t) :: status
    end function
    function c_gauge_repair_weighted_complex(gauge, mass, limit, n_rhs, rhs, ld_rhs, repaired, ld_repaired, changes, &
        n_changes) bind(C, name='cotree_gauge_repair_weighted_complex') result(status)
      import
      type(c_pointer), value :: gauge
      type(c_pointer), value :: mass
      real(c_double), value :: limit
      integer(c_int64_t), value :: n_rhs
      type(c_pointer), value :: rhs
      integer(c_int64_t), value :: ld_rhs
      type(c_pointer), value :: repaired
      integer(c_int64_t), value :: ld_repaired
      type(c_pointer), value :: changes
      integer(c_int64_t), value :: n_changes
      integer(c_int32_t) :: status
    end function
    function c_gauge_split(gauge, omega, basis, conducting, rotational) bind(C, name='cotree_gauge_split') &
        result(status)
      import
      type(c_pointer), value :: gauge
      real(c_double), value :: omega
      type(cotree_matrix), intent(inout) :: basis
      type(cotree_matrix), intent(inout) :: conducting
      type(cotree_matrix), intent(inout) :: rotational
      integer(c_int32_t) :: status
    end function
    function c_cuts_harmonic(cuts, mass, out) bind(C, name='cotree_cuts_harmonic') result(status)
      import
      type(c_pointer), value :: cuts
      type(c_pointer), value :: mass
      type(cotree_matrix), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_ports_dc_fields(ports, mass, weights, n_weights, out) bind(C, name='cotree_ports_dc_fields') &
        result(status)
      import
      type(c_pointer), value :: ports
      type(c_pointer), value :: mass
      type(c_pointer), value :: weights
      integer(c_int64_t), value :: n_weights
      type(cotree_matrix), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_options_set_elimination_order(options, edges) bind(C, name='cotree_options_set_elimination_order') &
        result(status)
      import
      type(c_pointer), value :: options
      type(c_pointer), value :: edges
      integer(c_int32_t) :: status
    end function
    function c_gauge_elimination_order(gauge, out) bind(C, name='cotree_gauge_elimination_order') result(status)
      import
      type(c_pointer), value :: gauge
      type(cotree_list), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_gauge_global_unknowns(gauge, numbers, signs) bind(C, name='cotree_gauge_global_unknowns') result(status)
      import
      type(c_pointer), value :: gauge
      type(cotree_list), intent(inout) :: numbers
      type(cotree_list), intent(inout) :: signs
      integer(c_int32_t) :: status
    end function
    function c_reduction_new(gauge, variant, dimension, matrix, out) bind(C, name='cotree_reduction_new') result(status)
      import
      type(c_pointer), value :: gauge
      integer(c_int32_t), value :: variant
      integer(c_int32_t), value :: dimension
      type(c_pointer), value :: matrix
      type(cotree_reduction), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_reduction_from_callback(gauge, variant, dimension, callback, context, out) bind(C, &
        name='cotree_reduction_from_callback') result(status)
      import
      type(c_pointer), value :: gauge
      integer(c_int32_t), value :: variant
      integer(c_int32_t), value :: dimension
      type(c_funptr), value :: callback
      type(c_pointer), value :: context
      type(cotree_reduction), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_reduction_from_callback_complex(gauge, variant, dimension, callback, context, out) bind(C, &
        name='cotree_reduction_from_callback_complex') result(status)
      import
      type(c_pointer), value :: gauge
      integer(c_int32_t), value :: variant
      integer(c_int32_t), value :: dimension
      type(c_funptr), value :: callback
      type(c_pointer), value :: context
      type(cotree_reduction), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_reduction_unknowns(reduction, out) bind(C, name='cotree_reduction_unknowns') result(status)
      import
      type(c_pointer), value :: reduction
      type(cotree_list), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_reduction_assemble(reduction, storage, out) bind(C, name='cotree_reduction_assemble') result(status)
      import
      type(c_pointer), value :: reduction
      integer(c_int32_t), value :: storage
      type(cotree_matrix), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_reduction_basis(reduction, which, out) bind(C, name='cotree_reduction_basis') result(status)
      import
      type(c_pointer), value :: reduction
      integer(c_int32_t), value :: which
      type(cotree_matrix), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_reduction_refresh(reduction, values, n_values, reduced, n_reduced) bind(C, &
        name='cotree_reduction_refresh') result(status)
      import
      type(c_pointer), value :: reduction
      type(c_pointer), value :: values
      integer(c_int64_t), value :: n_values
      type(c_pointer), value :: reduced
      integer(c_int64_t), value :: n_reduced
      integer(c_int32_t) :: status
    end function
    function c_reduction_refresh_complex(reduction, values, n_values, reduced, n_reduced) bind(C, &
        name='cotree_reduction_refresh_complex') result(status)
      import
      type(c_pointer), value :: reduction
      type(c_pointer), value :: values
      integer(c_int64_t), value :: n_values
      type(c_pointer), value :: reduced
      integer(c_int64_t), value :: n_reduced
      integer(c_int32_t) :: status
    end function
    function c_reduction_value_map(reduction, out) bind(C, name='cotree_reduction_value_map') result(status)
      import
      type(c_pointer), value :: reduction
      type(cotree_matrix), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_reduction_condition(reduction, max_iterations, estimate, iterations) bind(C, &
        name='cotree_reduction_condition') result(status)
      import
      type(c_pointer), value :: reduction
      integer(c_int64_t), value :: max_iterations
      real(c_double), intent(inout) :: estimate
      type(c_pointer), value :: iterations
      integer(c_int32_t) :: status
    end function
    function c_reduction_statistic(reduction, which, value) bind(C, name='cotree_reduction_statistic') result(status)
      import
      type(c_pointer), value :: reduction
      integer(c_int32_t), value :: which
      integer(c_int64_t), intent(inout) :: value
      integer(c_int32_t) :: status
    end function
    subroutine c_reduction_free(reduction) bind(C, name='cotree_reduction_free')
      import
      type(c_pointer), value :: reduction
    end subroutine
    function c_reduction_restrict(reduction, n_rhs, rhs, ld_rhs, reduced, ld_reduced) bind(C, &
        name='cotree_reduction_restrict') result(status)
      import
      type(c_pointer), value :: reduction
      integer(c_int64_t), value :: n_rhs
      type(c_pointer), value :: rhs
      integer(c_int64_t), value :: ld_rhs
      type(c_pointer), value :: reduced
      integer(c_int64_t), value :: ld_reduced
      integer(c_int32_t) :: status
    end function
    function c_reduction_restrict_complex(reduction, n_rhs, rhs, ld_rhs, reduced, ld_reduced) bind(C, &
        name='cotree_reduction_restrict_complex') result(status)
      import
      type(c_pointer), value :: reduction
      integer(c_int64_t), value :: n_rhs
      type(c_pointer), value :: rhs
      integer(c_int64_t), value :: ld_rhs
      type(c_pointer), value :: reduced
      integer(c_int64_t), value :: ld_reduced
      integer(c_int32_t) :: status
    end function
    function c_reduction_expand(reduction, n_rhs, reduced, ld_reduced, potential, ld_potential) bind(C, &
        name='cotree_reduction_expand') result(status)
      import
      type(c_pointer), value :: reduction
      integer(c_int64_t), value :: n_rhs
      type(c_pointer), value :: reduced
      integer(c_int64_t), value :: ld_reduced
      type(c_pointer), value :: potential
      integer(c_int64_t), value :: ld_potential
      integer(c_int32_t) :: status
    end function
    function c_reduction_expand_complex(reduction, n_rhs, reduced, ld_reduced, potential, ld_potential) bind(C, &
        name='cotree_reduction_expand_complex') result(status)
      import
      type(c_pointer), value :: reduction
      integer(c_int64_t), value :: n_rhs
      type(c_pointer), value :: reduced
      integer(c_int64_t), value :: ld_reduced
      type(c_pointer), value :: potential
      integer(c_int64_t), value :: ld_potential
      integer(c_int32_t) :: status
    end function
    function c_reduction_apply(reduction, which, transposed, n_rhs, x, ld_x, y, ld_y) bind(C, &
        name='cotree_reduction_apply') result(status)
      import
      type(c_pointer), value :: reduction
      integer(c_int32_t), value :: which
      integer(c_int32_t), value :: transposed
      integer(c_int64_t), value :: n_rhs
      type(c_pointer), value :: x
      integer(c_int64_t), value :: ld_x
      type(c_pointer), value :: y
      integer(c_int64_t), value :: ld_y
      integer(c_int32_t) :: status
    end function
    function c_reduction_apply_complex(reduction, which, transposed, n_rhs, x, ld_x, y, ld_y) bind(C, &
        name='cotree_reduction_apply_complex') result(status)
      import
      type(c_pointer), value :: reduction
      integer(c_int32_t), value :: which
      integer(c_int32_t), value :: transposed
      integer(c_int64_t), value :: n_rhs
      type(c_pointer), value :: x
      integer(c_int64_t), value :: ld_x
      type(c_pointer), value :: y
      integer(c_int64_t), value :: ld_y
      integer(c_int32_t) :: status
    end function
    function c_gauge_reduce_csr(gauge, storage, ptr, idx, val, n_rows) bind(C, name='cotree_gauge_reduce_csr') &
        result(status)
      import
      type(c_pointer), value :: gauge
      integer(c_int32_t), value :: storage
      type(c_pointer), value :: ptr
      type(c_pointer), value :: idx
      type(c_pointer), value :: val
      integer(c_int64_t), intent(inout) :: n_rows
      integer(c_int32_t) :: status
    end function
    function c_gauge_reduce_csr_i64(gauge, storage, ptr, idx, val, n_rows) bind(C, name='cotree_gauge_reduce_csr_i64') &
        result(status)
      import
      type(c_pointer), value :: gauge
      integer(c_int32_t), value :: storage
      type(c_pointer), value :: ptr
      type(c_pointer), value :: idx
      type(c_pointer), value :: val
      integer(c_int64_t), intent(inout) :: n_rows
      integer(c_int32_t) :: status
    end function
    function c_gauge_reduce_csr_complex(gauge, storage, ptr, idx, val, n_rows) bind(C, &
        name='cotree_gauge_reduce_csr_complex') result(status)
      import
      type(c_pointer), value :: gauge
      integer(c_int32_t), value :: storage
      type(c_pointer), value :: ptr
      type(c_pointer), value :: idx
      type(c_pointer), value :: val
      integer(c_int64_t), intent(inout) :: n_rows
      integer(c_int32_t) :: status
    end function
    function c_gauge_reduce_csr_complex_i64(gauge, storage, ptr, idx, val, n_rows) bind(C, &
        name='cotree_gauge_reduce_csr_complex_i64') result(status)
      import
      type(c_pointer), value :: gauge
      integer(c_int32_t), value :: storage
      type(c_pointer), value :: ptr
      type(c_pointer), value :: idx
      type(c_pointer), value :: val
      integer(c_int64_t), intent(inout) :: n_rows
      integer(c_int32_t) :: status
    end function
    function c_gauge_reduce_coo(gauge, storage, n_entries, row, col, val, n_rows, n_kept) bind(C, &
        name='cotree_gauge_reduce_coo') result(status)
      import
      type(c_pointer), value :: gauge
      integer(c_int32_t), value :: storage
      integer(c_int64_t), value :: n_entries
      type(c_pointer), value :: row
      type(c_pointer), value :: col
      type(c_pointer), value :: val
      integer(c_int64_t), intent(inout) :: n_rows
      integer(c_int64_t), intent(inout) :: n_kept
      integer(c_int32_t) :: status
    end function
    function c_gauge_reduce_coo_i64(gauge, storage, n_entries, row, col, val, n_rows, n_kept) bind(C, &
        name='cotree_gauge_reduce_coo_i64') result(status)
      import
      type(c_pointer), value :: gauge
      integer(c_int32_t), value :: storage
      integer(c_int64_t), value :: n_entries
      type(c_pointer), value :: row
      type(c_pointer), value :: col
      type(c_pointer), value :: val
      integer(c_int64_t), intent(inout) :: n_rows
      integer(c_int64_t), intent(inout) :: n_kept
      integer(c_int32_t) :: status
    end function
    function c_gauge_reduce_coo_complex(gauge, storage, n_entries, row, col, val, n_rows, n_kept) bind(C, &
        name='cotree_gauge_reduce_coo_complex') result(status)
      import
      type(c_pointer), value :: gauge
      integer(c_int32_t), value :: storage
      integer(c_int64_t), value :: n_entries
      type(c_pointer), value :: row
      type(c_pointer), value :: col
      type(c_pointer), value :: val
      integer(c_int64_t), intent(inout) :: n_rows
      integer(c_int64_t), intent(inout) :: n_kept
      integer(c_int32_t) :: status
    end function
    function c_gauge_reduce_coo_complex_i64(gauge, storage, n_entries, row, col, val, n_rows, n_kept) bind(C, &
        name='cotree_gauge_reduce_coo_complex_i64') result(status)
      import
      type(c_pointer), value :: gauge
      integer(c_int32_t), value :: storage
      integer(c_int64_t), value :: n_entries
      type(c_pointer), value :: row
      type(c_pointer), value :: col
      type(c_pointer), value :: val
      integer(c_int64_t), intent(inout) :: n_rows
      integer(c_int64_t), intent(inout) :: n_kept
      integer(c_int32_t) :: status
    end function
    function c_gauge_fix_csr(gauge, storage, ptr, idx, val) bind(C, name='cotree_gauge_fix_csr') result(status)
      import
      type(c_pointer), value :: gauge
      integer(c_int32_t), value :: storage
      type(c_pointer), value :: ptr
      type(c_pointer), value :: idx
      type(c_pointer), value :: val
      integer(c_int32_t) :: status
    end function
    function c_gauge_fix_csr_i64(gauge, storage, ptr, idx, val) bind(C, name='cotree_gauge_fix_csr_i64') result(status)
      import
      type(c_pointer), value :: gauge
      integer(c_int32_t), value :: storage
      type(c_pointer), value :: ptr
      type(c_pointer), value :: idx
      type(c_pointer), value :: val
      integer(c_int32_t) :: status
    end function
    function c_gauge_fix_csr_complex(gauge, storage, ptr, idx, val) bind(C, name='cotree_gauge_fix_csr_complex') &
        result(status)
      import
      type(c_pointer), value :: gauge
      integer(c_int32_t), value :: storage
      type(c_pointer), value :: ptr
      type(c_pointer), value :: idx
      type(c_pointer), value :: val
      integer(c_int32_t) :: status
    end function
    function c_gauge_fix_csr_complex_i64(gauge, storage, ptr, idx, val) bind(C, &
        name='cotree_gauge_fix_csr_complex_i64') result(status)
      import
      type(c_pointer), value :: gauge
      integer(c_int32_t), value :: storage
      type(c_pointer), value :: ptr
      type(c_pointer), value :: idx
      type(c_pointer), value :: val
      integer(c_int32_t) :: status
    end function
    function c_geometry_new(complex, coordinates, n_coordinates, options, out) bind(C, name='cotree_geometry_new') &
        result(status)
      import
      type(c_pointer), value :: complex
      type(c_pointer), value :: coordinates
      integer(c_int64_t), value :: n_coordinates
      type(c_pointer), value :: options
      type(cotree_geometry), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_geometry_volumes(geometry, volumes, n_volumes) bind(C, name='cotree_geometry_volumes') result(status)
      import
      type(c_pointer), value :: geometry
      type(c_pointer), value :: volumes
      integer(c_int64_t), value :: n_volumes
      integer(c_int32_t) :: status
    end function
    function c_geometry_matrix(geometry, space, weights, n_weights, out) bind(C, name='cotree_geometry_matrix') &
        result(status)
      import
      type(c_pointer), value :: geometry
      integer(c_int32_t), value :: space
      type(c_pointer), value :: weights
      integer(c_int64_t), value :: n_weights
      type(cotree_matrix), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_geometry_load(geometry, space, field, n_field, load, n_load) bind(C, name='cotree_geometry_load') &
        result(status)
      import
      type(c_pointer), value :: geometry
      integer(c_int32_t), value :: space
      type(c_pointer), value :: field
      integer(c_int64_t), value :: n_field
      type(c_pointer), value :: load
      integer(c_int64_t), value :: n_load
      integer(c_int32_t) :: status
    end function
    function c_geometry_cell_field(geometry, space, coefficients, n_coefficients, field, n_field) bind(C, &
        name='cotree_geometry_cell_field') result(status)
      import
      type(c_pointer), value :: geometry
      integer(c_int32_t), value :: space
      type(c_pointer), value :: coefficients
      integer(c_int64_t), value :: n_coefficients
      type(c_pointer), value :: field
      integer(c_int64_t), value :: n_field
      integer(c_int32_t) :: status
    end function
    function c_geometry_cell_field_complex(geometry, space, coefficients, n_coefficients, field, n_field) bind(C, &
        name='cotree_geometry_cell_field_complex') result(status)
      import
      type(c_pointer), value :: geometry
      integer(c_int32_t), value :: space
      type(c_pointer), value :: coefficients
      integer(c_int64_t), value :: n_coefficients
      type(c_pointer), value :: field
      integer(c_int64_t), value :: n_field
      integer(c_int32_t) :: status
    end function
    function c_geometry_point_field(geometry, space, coefficients, n_coefficients, points, n_points, field, n_field) &
        bind(C, name='cotree_geometry_point_field') result(status)
      import
      type(c_pointer), value :: geometry
      integer(c_int32_t), value :: space
      type(c_pointer), value :: coefficients
      integer(c_int64_t), value :: n_coefficients
      type(c_pointer), value :: points
      integer(c_int64_t), value :: n_points
      type(c_pointer), value :: field
      integer(c_int64_t), value :: n_field
      integer(c_int32_t) :: status
    end function
    function c_geometry_point_field_complex(geometry, space, coefficients, n_coefficients, points, n_points, field, &
        n_field) bind(C, name='cotree_geometry_point_field_complex') result(status)
      import
      type(c_pointer), value :: geometry
      integer(c_int32_t), value :: space
      type(c_pointer), value :: coefficients
      integer(c_int64_t), value :: n_coefficients
      type(c_pointer), value :: points
      integer(c_int64_t), value :: n_points
      type(c_pointer), value :: field
      integer(c_int64_t), value :: n_field
      integer(c_int32_t) :: status
    end function
    function c_geometry_locate(geometry, points, n_points, out) bind(C, name='cotree_geometry_locate') result(status)
      import
      type(c_pointer), value :: geometry
      type(c_pointer), value :: points
      integer(c_int64_t), value :: n_points
      type(cotree_list), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    subroutine c_geometry_free(geometry) bind(C, name='cotree_geometry_free')
      import
      type(c_pointer), value :: geometry
    end subroutine
    function c_flux_new(geometry, gauging, options, out) bind(C, name='cotree_flux_new') result(status)
      import
      type(c_pointer), value :: geometry
      integer(c_int32_t), value :: gauging
      type(c_pointer), value :: options
      type(cotree_flux), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_flux_statistic(flux, which, value) bind(C, name='cotree_flux_statistic') result(status)
      import
      type(c_pointer), value :: flux
      integer(c_int32_t), value :: which
      integer(c_int64_t), intent(inout) :: value
      integer(c_int32_t) :: status
    end function
    function c_flux_edges(flux, out) bind(C, name='cotree_flux_edges') result(status)
      import
      type(c_pointer), value :: flux
      type(cotree_list), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_flux_set(flux, which, values, n_values) bind(C, name='cotree_flux_set') result(status)
      import
      type(c_pointer), value :: flux
      integer(c_int32_t), value :: which
      type(c_pointer), value :: values
      integer(c_int64_t), value :: n_values
      integer(c_int32_t) :: status
    end function
    function c_flux_matrix(flux, which, out) bind(C, name='cotree_flux_matrix') result(status)
      import
      type(c_pointer), value :: flux
      integer(c_int32_t), value :: which
      type(cotree_matrix), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_flux_load(flux, load, n_load) bind(C, name='cotree_flux_load') result(status)
      import
      type(c_pointer), value :: flux
      type(c_pointer), value :: load
      integer(c_int64_t), value :: n_load
      integer(c_int32_t) :: status
    end function
    function c_flux_face_fluxes(flux, coefficients, n_coefficients, fluxes, n_fluxes) bind(C, &
        name='cotree_flux_face_fluxes') result(status)
      import
      type(c_pointer), value :: flux
      type(c_pointer), value :: coefficients
      integer(c_int64_t), value :: n_coefficients
      type(c_pointer), value :: fluxes
      integer(c_int64_t), value :: n_fluxes
      integer(c_int32_t) :: status
    end function
    function c_flux_cell_field(flux, coefficients, n_coefficients, field, n_field) bind(C, &
        name='cotree_flux_cell_field') result(status)
      import
      type(c_pointer), value :: flux
      type(c_pointer), value :: coefficients
      integer(c_int64_t), value :: n_coefficients
      type(c_pointer), value :: field
      integer(c_int64_t), value :: n_field
      integer(c_int32_t) :: status
    end function
    function c_flux_point_field(flux, coefficients, n_coefficients, points, n_points, field, n_field) bind(C, &
        name='cotree_flux_point_field') result(status)
      import
      type(c_pointer), value :: flux
      type(c_pointer), value :: coefficients
      integer(c_int64_t), value :: n_coefficients
      type(c_pointer), value :: points
      integer(c_int64_t), value :: n_points
      type(c_pointer), value :: field
      integer(c_int64_t), value :: n_field
      integer(c_int32_t) :: status
    end function
    subroutine c_flux_free(flux) bind(C, name='cotree_flux_free')
      import
      type(c_pointer), value :: flux
    end subroutine
    function c_circuit_new(complex, cuts, conductivity, options, out) bind(C, name='cotree_circuit_new') result(status)
      import
      type(c_pointer), value :: complex
      type(c_pointer), value :: cuts
      type(c_pointer), value :: conductivity
      type(c_pointer), value :: options
      type(cotree_circuit), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_circuit_add_foil(circuit, port, degree, depths, n_depths) bind(C, name='cotree_circuit_add_foil') &
        result(status)
      import
      type(c_pointer), value :: circuit
      integer(c_int64_t), value :: port
      integer(c_int64_t), value :: degree
      type(c_pointer), value :: depths
      integer(c_int64_t), value :: n_depths
      integer(c_int32_t) :: status
    end function
    function c_circuit_set_drive(circuit, port, drive, real_part, imaginary_part) bind(C, &
        name='cotree_circuit_set_drive') result(status)
      import
      type(c_pointer), value :: circuit
      integer(c_int64_t), value :: port
      integer(c_int32_t), value :: drive
      real(c_double), value :: real_part
      real(c_double), value :: imaginary_part
      integer(c_int32_t) :: status
    end function
    function c_circuit_set_network_complex(circuit, incidence, impedance, n_impedance, sources, n_sources) bind(C, &
        name='cotree_circuit_set_network_complex') result(status)
      import
      type(c_pointer), value :: circuit
      type(c_pointer), value :: incidence
      type(c_pointer), value :: impedance
      integer(c_int64_t), value :: n_impedance
      type(c_pointer), value :: sources
      integer(c_int64_t), value :: n_sources
      integer(c_int32_t) :: status
    end function
    function c_circuit_statistic(circuit, which, value) bind(C, name='cotree_circuit_statistic') result(status)
      import
      type(c_pointer), value :: circuit
      integer(c_int32_t), value :: which
      integer(c_int64_t), intent(inout) :: value
      integer(c_int32_t) :: status
    end function
    function c_circuit_matrix(circuit, which, out) bind(C, name='cotree_circuit_matrix') result(status)
      import
      type(c_pointer), value :: circuit
      integer(c_int32_t), value :: which
      type(cotree_matrix), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_circuit_source_array(circuit, voltages, n_voltages, array, n_array) bind(C, &
        name='cotree_circuit_source_array') result(status)
      import
      type(c_pointer), value :: circuit
      type(c_pointer), value :: voltages
      integer(c_int64_t), value :: n_voltages
      type(c_pointer), value :: array
      integer(c_int64_t), value :: n_array
      integer(c_int32_t) :: status
    end function
    function c_circuit_source_array_complex(circuit, voltages, n_voltages, array, n_array) bind(C, &
        name='cotree_circuit_source_array_complex') result(status)
      import
      type(c_pointer), value :: circuit
      type(c_pointer), value :: voltages
      integer(c_int64_t), value :: n_voltages
      type(c_pointer), value :: array
      integer(c_int64_t), value :: n_array
      integer(c_int32_t) :: status
    end function
    function c_circuit_border(circuit, omega, out) bind(C, name='cotree_circuit_border') result(status)
      import
      type(c_pointer), value :: circuit
      real(c_double), value :: omega
      type(cotree_matrix), intent(inout) :: out
      integer(c_int32_t) :: status
    end function
    function c_circuit_load_complex(circuit, omega, load, n_load) bind(C, name='cotree_circuit_load_complex') &
        result(status)
      import
      type(c_pointer), value :: circuit
      real(c_double), value :: omega
      type(c_pointer), value :: load
      integer(c_int64_t), value :: n_load
      integer(c_int32_t) :: status
    end function
    function c_circuit_read_ports_complex(circuit, omega, solution, n_solution, voltages, n_voltages, currents, &
        n_currents) bind(C, name='cotree_circuit_read_ports_complex') result(status)
      import
      type(c_pointer), value :: circuit
      real(c_double), value :: omega
      type(c_pointer), value :: solution
      integer(c_int64_t), value :: n_solution
      type(c_pointer), value :: voltages
      integer(c_int64_t), value :: n_voltages
      type(c_pointer), value :: currents
      integer(c_int64_t), value :: n_currents
      integer(c_int32_t) :: status
    end function
    subroutine c_circuit_free(circuit) bind(C, name='cotree_circuit_free')
      import
      type(c_pointer), value :: circuit
    end subroutine
  end interface

  ! The kind of entity that this thread's last failed call blames, or COTREE_NO_ENTITY; and its number.
  interface cotree_last_error_entity
    module procedure last_error_entity_32, last_error_entity_64
  end interface

contains

  ! The version of the loaded library, in the form of COTREE_HEADER_VERSION.
  integer function cotree_version()
    cotree_version = c_version()
  end function

  ! The name of a status's constant.
  function cotree_status_name(status) result(name)
    integer, intent(in) :: status
    character(len=c_strlen(c_status_name(int(status, c_int32_t)))) :: name
    character(kind=c_char), pointer :: letters(:)
    call c_f_pointer(c_status_name(int(status, c_int32_t)), letters, [len(name)])
    name = transfer(letters, name)
  end function

  ! The message of this thread's last failed call. gfortran would share a deferred length between threads.
  function cotree_last_error() result(message)
    character(len=c_message_length()) :: message
    character(kind=c_char, len=len(message) + 1) :: buffer
    message = ''
    if (c_last_error(buffer, len(buffer, kind=wide)) > 0) message = buffer(:len(message))
  end function

  integer function last_error_entity_64(number)
    integer(c_int64_t), intent(inout) :: number
    last_error_entity_64 = c_last_error_entity(number)
  end function

  ! A number that does not fit comes back as the nearest that does.
  integer function last_error_entity_32(number)
    integer(c_int32_t), intent(inout), optional :: number
    integer(wide) :: found
    found = 0
    last_error_entity_32 = c_last_error_entity(found)
    if (last_error_entity_32 == COTREE_NO_ENTITY .or. .not. present(number)) return
    number = nearest_narrow(found)
  end function

  ! The text of a C string, such as a callback is given.
  function cotree_string(letters) result(text)
    character(kind=c_char), intent(in) :: letters(*)
    character(len=:), allocatable :: text
    integer :: length
    length = 0
    do while (letters(length + 1) /= c_null_char)
      length = length + 1
    end do
    allocate(character(len=length) :: text)
    if (length > 0) text = transfer(letters(:length), text)
  end function

  ! For programs that would stop on any failure: prints its message, and stops. Nothing else here does either.
  subroutine cotree_check(status)
    integer, intent(in) :: status
    if (status == COTREE_OK) return
    write (error_unit, '(a, ": ", a)') cotree_status_name(status), cotree_last_error()
    stop 1
  end subroutine

  ! Makes a failure found here the thread's last error. The message takes the numbers in place of each '#'.
  integer function refusal(cause, message, first, second)
    integer, intent(in) :: cause
    character(len=*), intent(in) :: message
    integer(wide), intent(in) :: first, second
    refusal = c_refuse(int(cause, c_int32_t), message, len(message, kind=wide), first, second)
  end function

  logical function overflows(number, name, status)
    integer(wide), intent(in) :: number
    character(len=*), intent(in) :: name
    integer, intent(out) :: status
    status = COTREE_OK
    overflows = number > huge(0_c_int32_t) .or. number < -1_wide - huge(0_c_int32_t)
    if (overflows) status = refusal(COTREE_ERROR_OVERFLOW, name // ' is #, which needs 64 bits', number, 0_wide)
  end function

  ! In place of a collective call, in which the other ranks would wait.
  subroutine share_refusal(handle, status)
    type(c_pointer), intent(in) :: handle
    integer, intent(inout) :: status
    status = c_share_refusal(handle, int(status, c_int32_t), cotree_last_error(), c_message_length())
  end subroutine

  logical function too_short(length, needed, name, status)
    integer(wide), intent(in) :: length, needed
    character(len=*), intent(in) :: name
    integer, intent(out) :: status
    status = COTREE_OK
    too_short = length < needed
    if (too_short) status = refusal(COTREE_ERROR_SIZE, name // ' has # entries, but needs #', length, needed)
  end function

  ! The first block of a call sets n_rhs, which is negative until then.
  logical function columns_differ(columns, n_rhs, name, status)
    integer(wide), intent(in) :: columns
    integer(wide), intent(inout) :: n_rhs
    character(len=*), intent(in) :: name
    integer, intent(out) :: status
    status = COTREE_OK
    if (n_rhs < 0) n_rhs = columns
    columns_differ = columns /= n_rhs
    if (columns_differ) status = refusal(COTREE_ERROR_SIZE, name // ' has # columns, but needs #', columns, n_rhs)
  end function

  logical function rows_differ(rows, needed, name, status)
    integer(wide), intent(in) :: rows, needed
    character(len=*), intent(in) :: name
    integer, intent(out) :: status
    status = COTREE_OK
    rows_differ = rows /= needed
    if (rows_differ) status = refusal(COTREE_ERROR_SIZE, name // ' has # rows, but needs #', rows, needed)
  end function

  ! Turns the stat of an allocation into a status.
  logical function out_of_memory(status)
    integer, intent(inout) :: status
    out_of_memory = status /= 0
    if (out_of_memory) status = refusal(COTREE_ERROR_OUT_OF_MEMORY, 'out of memory', 0_wide, 0_wide)
  end function

  ! None for an unknown kind of element, which the library refuses before it reads a node.
  pure integer(wide) function corners(element)
    integer(wide), intent(in) :: element
    integer(wide), parameter :: counts(2:7) = [3, 4, 4, 8, 6, 5]
    corners = 0
    if (element >= 2 .and. element <= 7) corners = counts(element)
  end function

  ! The rows of each unknown.
  pure integer(wide) function n_parts(storage)
    integer, intent(in) :: storage
    n_parts = merge(2, 1, storage >= COTREE_STORAGE_INTERLEAVED)
  end function

  ! These need no room for a bad handle, which the library refuses.
  integer(wide) function system_size(gauge)
    type(cotree_gauge), intent(in) :: gauge
    integer(wide) :: rows
    system_size = 0
    if (cotree_gauge_statistic(gauge, COTREE_GAUGE_SYSTEM_SIZE, rows) == COTREE_OK) system_size = rows
  end function

  integer(wide) function entity_count(complex, dimension)
    type(cotree_complex), intent(in) :: complex
    integer, intent(in) :: dimension
    integer(wide) :: found
    found = 0
    entity_count = 0
    if (cotree_complex_count(complex, dimension, found) == COTREE_OK) entity_count = found
  end function

  integer(wide) function row_count(matrix)
    type(cotree_matrix), intent(in) :: matrix
    integer(wide) :: rows
    row_count = -1
    if (cotree_matrix_shape(matrix, rows) == COTREE_OK) row_count = rows
  end function

  integer(wide) function entry_count(matrix)
    type(cotree_matrix), intent(in) :: matrix
    integer(wide) :: rows, entries
    entry_count = 0
    if (cotree_matrix_shape(matrix, rows, entries=entries) == COTREE_OK) entry_count = entries
  end function

  logical function is_null_complex(handle)
    type(cotree_complex), intent(in) :: handle
    is_null_complex = .not. c_associated(handle%address)
  end function

  logical function is_null_list(handle)
    type(cotree_list), intent(in) :: handle
    is_null_list = .not. c_associated(handle%address)
  end function

  logical function is_null_matrix(handle)
    type(cotree_matrix), intent(in) :: handle
    is_null_matrix = .not. c_associated(handle%address)
  end function

  logical function is_null_region(handle)
    type(cotree_region), intent(in) :: handle
    is_null_region = .not. c_associated(handle%address)
  end function

  logical function is_null_options(handle)
    type(cotree_options), intent(in) :: handle
    is_null_options = .not. c_associated(handle%address)
  end function

  logical function is_null_source(handle)
    type(cotree_source), intent(in) :: handle
    is_null_source = .not. c_associated(handle%address)
  end function

  logical function is_null_cuts(handle)
    type(cotree_cuts), intent(in) :: handle
    is_null_cuts = .not. c_associated(handle%address)
  end function

  logical function is_null_homology(handle)
    type(cotree_homology), intent(in) :: handle
    is_null_homology = .not. c_associated(handle%address)
  end function

  logical function is_null_conductors(handle)
    type(cotree_conductors), intent(in) :: handle
    is_null_conductors = .not. c_associated(handle%address)
  end function

  logical function is_null_ports(handle)
    type(cotree_ports), intent(in) :: handle
    is_null_ports = .not. c_associated(handle%address)
  end function

  logical function is_null_currents(handle)
    type(cotree_currents), intent(in) :: handle
    is_null_currents = .not. c_associated(handle%address)
  end function

  logical function is_null_loops(handle)
    type(cotree_loops), intent(in) :: handle
    is_null_loops = .not. c_associated(handle%address)
  end function

  logical function is_null_sections(handle)
    type(cotree_sections), intent(in) :: handle
    is_null_sections = .not. c_associated(handle%address)
  end function

  logical function is_null_tree(handle)
    type(cotree_tree), intent(in) :: handle
    is_null_tree = .not. c_associated(handle%address)
  end function

  logical function is_null_gauge(handle)
    type(cotree_gauge), intent(in) :: handle
    is_null_gauge = .not. c_associated(handle%address)
  end function

  logical function is_null_reduction(handle)
    type(cotree_reduction), intent(in) :: handle
    is_null_reduction = .not. c_associated(handle%address)
  end function

  logical function is_null_geometry(handle)
    type(cotree_geometry), intent(in) :: handle
    is_null_geometry = .not. c_associated(handle%address)
  end function

  logical function is_null_flux(handle)
    type(cotree_flux), intent(in) :: handle
    is_null_flux = .not. c_associated(handle%address)
  end function

  logical function is_null_circuit(handle)
    type(cotree_circuit), intent(in) :: handle
    is_null_circuit = .not. c_associated(handle%address)
  end function

  function f_find_source_field_1(complex, current, field, excluded, wall, wall_values) result(status)
    type(cotree_complex), intent(in) :: complex
    real(c_double), intent(in), target :: current(:)
    real(c_double), intent(inout), target :: field(:)
    integer(c_int32_t), intent(in), target, optional :: excluded(:)
    integer(c_int32_t), intent(in), target, optional :: wall(:)
    real(c_double), intent(in), target, optional :: wall_values(:)
    integer :: status
    integer(c_int64_t) :: n_excluded
    type(c_pointer) :: current_at
    real(c_double), allocatable, target :: current_copy(:)
    type(c_pointer) :: field_at
    real(c_double), allocatable, target :: field_copy(:)
    type(c_pointer) :: excluded_at
    integer(c_int32_t), allocatable, target :: excluded_copy(:)
    type(c_pointer) :: wall_at
    integer(c_int32_t), allocatable, target :: wall_copy(:)
    type(c_pointer) :: wall_values_at
    real(c_double), allocatable, target :: wall_values_copy(:)
    n_excluded = 0
    if (present(excluded)) n_excluded = size(excluded, kind=c_int64_t)
    if (present(wall)) then
      if (too_short(size(wall, kind=wide), entity_count(complex, COTREE_EDGE), 'wall', status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (present(wall_values)) then
      if (too_short(size(wall_values, kind=wide), entity_count(complex, COTREE_EDGE), 'wall_values', status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (too_short(size(current, kind=wide), entity_count(complex, COTREE_FACE), 'current', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (too_short(size(field, kind=wide), entity_count(complex, COTREE_EDGE), 'field', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(current, current_copy, current_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(field, field_copy, field_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    excluded_at = c_null_ptr
    if (present(excluded)) then
      if (cannot_lay_out(excluded, excluded_copy, excluded_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    wall_at = c_null_ptr
    if (present(wall)) then
      if (cannot_lay_out(wall, wall_copy, wall_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    status = c_find_source_field(complex%address, excluded_at, n_excluded, wall_at, wall_values_at, current_at, &
        field_at)
    call put_back(field, field_copy)
  end function

  function f_find_source_field_2(complex, current, field, excluded, wall, wall_values) result(status)
    type(cotree_complex), intent(in) :: complex
    real(c_double), intent(in), target :: current(:)
    real(c_double), intent(inout), target :: field(:)
    integer(c_int32_t), intent(in), target, optional :: excluded(:)
    integer(c_int64_t), intent(in), target :: wall(:)
    real(c_double), intent(in), target, optional :: wall_values(:)
    integer :: status
    integer(c_int64_t) :: n_excluded
    type(c_pointer) :: current_at
    real(c_double), allocatable, target :: current_copy(:)
    type(c_pointer) :: field_at
    real(c_double), allocatable, target :: field_copy(:)
    type(c_pointer) :: excluded_at
    integer(c_int32_t), allocatable, target :: excluded_copy(:)
    type(c_pointer) :: wall_at
    integer(c_int32_t), allocatable, target :: wall_copy(:)
    type(c_pointer) :: wall_values_at
    real(c_double), allocatable, target :: wall_values_copy(:)
    n_excluded = 0
    if (present(excluded)) n_excluded = size(excluded, kind=c_int64_t)
    if (too_short(size(wall, kind=wide), entity_count(complex, COTREE_EDGE), 'wall', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (present(wall_values)) then
      if (too_short(size(wall_values, kind=wide), entity_count(complex, COTREE_EDGE), 'wall_values', status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (too_short(size(current, kind=wide), entity_count(complex, COTREE_FACE), 'current', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (too_short(size(field, kind=wide), entity_count(complex, COTREE_EDGE), 'field', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(current, current_copy, current_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(field, field_copy, field_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    excluded_at = c_null_ptr
    if (present(excluded)) then
      if (cannot_lay_out(excluded, excluded_copy, excluded_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (cannot_narrow(wall, wall_copy, wall_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    status = c_find_source_field(complex%address, excluded_at, n_excluded, wall_at, wall_values_at, current_at, &
        field_at)
    call put_back(field, field_copy)
  end function

  function f_find_source_field_3(complex, current, field, assumed_size, excluded, wall, wall_values) result(status)
    type(cotree_complex), intent(in) :: complex
    real(c_double), intent(in), target :: current(*)
    real(c_double), intent(inout), target :: field(*)
    logical, intent(in) :: assumed_size
    integer(c_int32_t), intent(in), target, optional :: excluded(:)
    integer(c_int32_t), intent(in), target, optional :: wall(*)
    real(c_double), intent(in), target, optional :: wall_values(*)
    integer :: status
    integer(c_int64_t) :: n_excluded
    type(c_pointer) :: current_at
    type(c_pointer) :: field_at
    type(c_pointer) :: excluded_at
    integer(c_int32_t), allocatable, target :: excluded_copy(:)
    type(c_pointer) :: wall_at
    type(c_pointer) :: wall_values_at
    if (assumed_size) continue
    current_at = c_null_ptr
    current_at = c_loc(current)
    field_at = c_null_ptr
    field_at = c_loc(field)
    wall_at = c_null_ptr
    if (present(wall)) wall_at = c_loc(wall)
    wall_values_at = c_null_ptr
    if (present(wall_values)) wall_values_at = c_loc(wall_values)
    n_excluded = 0
    if (present(excluded)) n_excluded = size(excluded, kind=c_int64_t)
    excluded_at = c_null_ptr
    if (present(excluded)) then
      if (cannot_lay_out(excluded, excluded_copy, excluded_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    status = c_find_source_field(complex%address, excluded_at, n_excluded, wall_at, wall_values_at, current_at, &
        field_at)
  end function

  function f_find_source_field_i64_1(complex, current, field, excluded, wall, wall_values) result(status)
    type(cotree_complex), intent(in) :: complex
    real(c_double), intent(in), target :: current(:)
    real(c_double), intent(inout), target :: field(:)
    integer(c_int64_t), intent(in), target :: excluded(:)
    integer(c_int64_t), intent(in), target, optional :: wall(:)
    real(c_double), intent(in), target, optional :: wall_values(:)
    integer :: status
    integer(c_int64_t) :: n_excluded
    type(c_pointer) :: current_at
    real(c_double), allocatable, target :: current_copy(:)
    type(c_pointer) :: field_at
    real(c_double), allocatable, target :: field_copy(:)
    type(c_pointer) :: excluded_at
    integer(c_int64_t), allocatable, target :: excluded_copy(:)
    type(c_pointer) :: wall_at
    integer(c_int64_t), allocatable, target :: wall_copy(:)
    type(c_pointer) :: wall_values_at
    real(c_double), allocatable, target :: wall_values_copy(:)
    n_excluded = size(excluded, kind=c_int64_t)
    if (present(wall)) then
      if (too_short(size(wall, kind=wide), entity_count(complex, COTREE_EDGE), 'wall', status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (present(wall_values)) then
      if (too_short(size(wall_values, kind=wide), entity_count(complex, COTREE_EDGE), 'wall_values', status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (too_short(size(current, kind=wide), entity_count(complex, COTREE_FACE), 'current', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (too_short(size(field, kind=wide), entity_count(complex, COTREE_EDGE), 'field', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(current, current_copy, current_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(field, field_copy, field_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(excluded, excluded_copy, excluded_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    wall_at = c_null_ptr
    if (present(wall)) then
      if (cannot_lay_out(wall, wall_copy, wall_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    status = c_find_source_field_i64(complex%address, excluded_at, n_excluded, wall_at, wall_values_at, current_at, &
        field_at)
    call put_back(field, field_copy)
  end function

  function f_find_source_field_i64_2(complex, current, field, assumed_size, excluded, wall, wall_values) result(status)
    type(cotree_complex), intent(in) :: complex
    real(c_double), intent(in), target :: current(*)
    real(c_double), intent(inout), target :: field(*)
    logical, intent(in) :: assumed_size
    integer(c_int64_t), intent(in), target :: excluded(:)
    integer(c_int64_t), intent(in), target, optional :: wall(*)
    real(c_double), intent(in), target, optional :: wall_values(*)
    integer :: status
    integer(c_int64_t) :: n_excluded
    type(c_pointer) :: current_at
    type(c_pointer) :: field_at
    type(c_pointer) :: excluded_at
    integer(c_int64_t), allocatable, target :: excluded_copy(:)
    type(c_pointer) :: wall_at
    type(c_pointer) :: wall_values_at
    if (assumed_size) continue
    current_at = c_null_ptr
    current_at = c_loc(current)
    field_at = c_null_ptr
    field_at = c_loc(field)
    wall_at = c_null_ptr
    if (present(wall)) wall_at = c_loc(wall)
    wall_values_at = c_null_ptr
    if (present(wall_values)) wall_values_at = c_loc(wall_values)
    n_excluded = size(excluded, kind=c_int64_t)
    if (cannot_lay_out(excluded, excluded_copy, excluded_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    status = c_find_source_field_i64(complex%address, excluded_at, n_excluded, wall_at, wall_values_at, current_at, &
        field_at)
  end function

  function f_find_source_field_complex_1(complex, current, field, excluded, wall, wall_values) result(status)
    type(cotree_complex), intent(in) :: complex
    complex(c_double_complex), intent(in), target :: current(:)
    complex(c_double_complex), intent(inout), target :: field(:)
    integer(c_int32_t), intent(in), target, optional :: excluded(:)
    integer(c_int32_t), intent(in), target, optional :: wall(:)
    complex(c_double_complex), intent(in), target, optional :: wall_values(:)
    integer :: status
    integer(c_int64_t) :: n_excluded
    type(c_pointer) :: current_at
    complex(c_double_complex), allocatable, target :: current_copy(:)
    type(c_pointer) :: field_at
    complex(c_double_complex), allocatable, target :: field_copy(:)
    type(c_pointer) :: excluded_at
    integer(c_int32_t), allocatable, target :: excluded_copy(:)
    type(c_pointer) :: wall_at
    integer(c_int32_t), allocatable, target :: wall_copy(:)
    type(c_pointer) :: wall_values_at
    complex(c_double_complex), allocatable, target :: wall_values_copy(:)
    n_excluded = 0
    if (present(excluded)) n_excluded = size(excluded, kind=c_int64_t)
    if (present(wall)) then
      if (too_short(size(wall, kind=wide), entity_count(complex, COTREE_EDGE), 'wall', status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (present(wall_values)) then
      if (too_short(size(wall_values, kind=wide), entity_count(complex, COTREE_EDGE), 'wall_values', status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (too_short(size(current, kind=wide), entity_count(complex, COTREE_FACE), 'current', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (too_short(size(field, kind=wide), entity_count(complex, COTREE_EDGE), 'field', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(current, current_copy, current_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(field, field_copy, field_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    excluded_at = c_null_ptr
    if (present(excluded)) then
      if (cannot_lay_out(excluded, excluded_copy, excluded_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    wall_at = c_null_ptr
    if (present(wall)) then
      if (cannot_lay_out(wall, wall_copy, wall_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    status = c_find_source_field_complex(complex%address, excluded_at, n_excluded, wall_at, wall_values_at, &
        current_at, field_at)
    call put_back(field, field_copy)
  end function

  function f_find_source_field_complex_2(complex, current, field, excluded, wall, wall_values) result(status)
    type(cotree_complex), intent(in) :: complex
    complex(c_double_complex), intent(in), target :: current(:)
    complex(c_double_complex), intent(inout), target :: field(:)
    integer(c_int32_t), intent(in), target, optional :: excluded(:)
    integer(c_int64_t), intent(in), target :: wall(:)
    complex(c_double_complex), intent(in), target, optional :: wall_values(:)
    integer :: status
    integer(c_int64_t) :: n_excluded
    type(c_pointer) :: current_at
    complex(c_double_complex), allocatable, target :: current_copy(:)
    type(c_pointer) :: field_at
    complex(c_double_complex), allocatable, target :: field_copy(:)
    type(c_pointer) :: excluded_at
    integer(c_int32_t), allocatable, target :: excluded_copy(:)
    type(c_pointer) :: wall_at
    integer(c_int32_t), allocatable, target :: wall_copy(:)
    type(c_pointer) :: wall_values_at
    complex(c_double_complex), allocatable, target :: wall_values_copy(:)
    n_excluded = 0
    if (present(excluded)) n_excluded = size(excluded, kind=c_int64_t)
    if (too_short(size(wall, kind=wide), entity_count(complex, COTREE_EDGE), 'wall', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (present(wall_values)) then
      if (too_short(size(wall_values, kind=wide), entity_count(complex, COTREE_EDGE), 'wall_values', status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (too_short(size(current, kind=wide), entity_count(complex, COTREE_FACE), 'current', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (too_short(size(field, kind=wide), entity_count(complex, COTREE_EDGE), 'field', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(current, current_copy, current_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(field, field_copy, field_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    excluded_at = c_null_ptr
    if (present(excluded)) then
      if (cannot_lay_out(excluded, excluded_copy, excluded_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (cannot_narrow(wall, wall_copy, wall_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    status = c_find_source_field_complex(complex%address, excluded_at, n_excluded, wall_at, wall_values_at, &
        current_at, field_at)
    call put_back(field, field_copy)
  end function

  function f_find_source_field_complex_3(complex, current, field, assumed_size, excluded, wall, wall_values) &
      result(status)
    type(cotree_complex), intent(in) :: complex
    complex(c_double_complex), intent(in), target :: current(*)
    complex(c_double_complex), intent(inout), target :: field(*)
    logical, intent(in) :: assumed_size
    integer(c_int32_t), intent(in), target, optional :: excluded(:)
    integer(c_int32_t), intent(in), target, optional :: wall(*)
    complex(c_double_complex), intent(in), target, optional :: wall_values(*)
    integer :: status
    integer(c_int64_t) :: n_excluded
    type(c_pointer) :: current_at
    type(c_pointer) :: field_at
    type(c_pointer) :: excluded_at
    integer(c_int32_t), allocatable, target :: excluded_copy(:)
    type(c_pointer) :: wall_at
    type(c_pointer) :: wall_values_at
    if (assumed_size) continue
    current_at = c_null_ptr
    current_at = c_loc(current)
    field_at = c_null_ptr
    field_at = c_loc(field)
    wall_at = c_null_ptr
    if (present(wall)) wall_at = c_loc(wall)
    wall_values_at = c_null_ptr
    if (present(wall_values)) wall_values_at = c_loc(wall_values)
    n_excluded = 0
    if (present(excluded)) n_excluded = size(excluded, kind=c_int64_t)
    excluded_at = c_null_ptr
    if (present(excluded)) then
      if (cannot_lay_out(excluded, excluded_copy, excluded_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    status = c_find_source_field_complex(complex%address, excluded_at, n_excluded, wall_at, wall_values_at, &
        current_at, field_at)
  end function

  function f_find_source_field_complex_i64_1(complex, current, field, excluded, wall, wall_values) result(status)
    type(cotree_complex), intent(in) :: complex
    complex(c_double_complex), intent(in), target :: current(:)
    complex(c_double_complex), intent(inout), target :: field(:)
    integer(c_int64_t), intent(in), target :: excluded(:)
    integer(c_int64_t), intent(in), target, optional :: wall(:)
    complex(c_double_complex), intent(in), target, optional :: wall_values(:)
    integer :: status
    integer(c_int64_t) :: n_excluded
    type(c_pointer) :: current_at
    complex(c_double_complex), allocatable, target :: current_copy(:)
    type(c_pointer) :: field_at
    complex(c_double_complex), allocatable, target :: field_copy(:)
    type(c_pointer) :: excluded_at
    integer(c_int64_t), allocatable, target :: excluded_copy(:)
    type(c_pointer) :: wall_at
    integer(c_int64_t), allocatable, target :: wall_copy(:)
    type(c_pointer) :: wall_values_at
    complex(c_double_complex), allocatable, target :: wall_values_copy(:)
    n_excluded = size(excluded, kind=c_int64_t)
    if (present(wall)) then
      if (too_short(size(wall, kind=wide), entity_count(complex, COTREE_EDGE), 'wall', status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (present(wall_values)) then
      if (too_short(size(wall_values, kind=wide), entity_count(complex, COTREE_EDGE), 'wall_values', status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (too_short(size(current, kind=wide), entity_count(complex, COTREE_FACE), 'current', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (too_short(size(field, kind=wide), entity_count(complex, COTREE_EDGE), 'field', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(current, current_copy, current_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(field, field_copy, field_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(excluded, excluded_copy, excluded_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    wall_at = c_null_ptr
    if (present(wall)) then
      if (cannot_lay_out(wall, wall_copy, wall_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    status = c_find_source_field_complex_i64(complex%address, excluded_at, n_excluded, wall_at, wall_values_at, &
        current_at, field_at)
    call put_back(field, field_copy)
  end function

  function f_find_source_field_complex_i64_2(complex, current, field, assumed_size, excluded, wall, wall_values) &
      result(status)
    type(cotree_complex), intent(in) :: complex
    complex(c_double_complex), intent(in), target :: current(*)
    complex(c_double_complex), intent(inout), target :: field(*)
    logical, intent(in) :: assumed_size
    integer(c_int64_t), intent(in), target :: excluded(:)
    integer(c_int64_t), intent(in), target, optional :: wall(*)
    complex(c_double_complex), intent(in), target, optional :: wall_values(*)
    integer :: status
    integer(c_int64_t) :: n_excluded
    type(c_pointer) :: current_at
    type(c_pointer) :: field_at
    type(c_pointer) :: excluded_at
    integer(c_int64_t), allocatable, target :: excluded_copy(:)
    type(c_pointer) :: wall_at
    type(c_pointer) :: wall_values_at
    if (assumed_size) continue
    current_at = c_null_ptr
    current_at = c_loc(current)
    field_at = c_null_ptr
    field_at = c_loc(field)
    wall_at = c_null_ptr
    if (present(wall)) wall_at = c_loc(wall)
    wall_values_at = c_null_ptr
    if (present(wall_values)) wall_values_at = c_loc(wall_values)
    n_excluded = size(excluded, kind=c_int64_t)
    if (cannot_lay_out(excluded, excluded_copy, excluded_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    status = c_find_source_field_complex_i64(complex%address, excluded_at, n_excluded, wall_at, wall_values_at, &
        current_at, field_at)
  end function

  function f_find_cuts_1(complex, ptr, idx, val, n_cuts, n_entries, excluded, wall, coordinates) result(status)
    type(cotree_complex), intent(in) :: complex
    integer(c_int32_t), intent(inout), target :: ptr(:)
    integer(c_int32_t), intent(inout), target :: idx(:)
    real(c_double), intent(inout), target :: val(:)
    integer(c_int32_t), intent(inout) :: n_cuts
    integer(c_int32_t), intent(inout) :: n_entries
    integer(c_int32_t), intent(in), target, optional :: excluded(:)
    integer(c_int32_t), intent(in), target, optional :: wall(:)
    real(c_double), intent(in), target, optional :: coordinates(:)
    integer :: status
    integer(c_int64_t) :: n_excluded
    integer(c_int64_t) :: n_coordinates
    integer(c_int64_t) :: n_ptr
    integer(c_int64_t) :: n_idx
    integer(c_int64_t) :: n_val
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_cuts_c
    integer(c_int64_t) :: n_entries_c
    type(c_pointer) :: excluded_at
    integer(c_int32_t), allocatable, target :: excluded_copy(:)
    type(c_pointer) :: wall_at
    integer(c_int32_t), allocatable, target :: wall_copy(:)
    type(c_pointer) :: coordinates_at
    real(c_double), allocatable, target :: coordinates_copy(:)
    n_excluded = 0
    if (present(excluded)) n_excluded = size(excluded, kind=c_int64_t)
    n_coordinates = 0
    if (present(coordinates)) n_coordinates = size(coordinates, kind=c_int64_t)
    n_ptr = size(ptr, kind=c_int64_t)
    n_idx = size(idx, kind=c_int64_t)
    n_val = size(val, kind=c_int64_t)
    if (present(wall)) then
      if (too_short(size(wall, kind=wide), entity_count(complex, COTREE_EDGE), 'wall', status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    excluded_at = c_null_ptr
    if (present(excluded)) then
      if (cannot_lay_out(excluded, excluded_copy, excluded_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    wall_at = c_null_ptr
    if (present(wall)) then
      if (cannot_lay_out(wall, wall_copy, wall_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    coordinates_at = c_null_ptr
    if (present(coordinates)) then
      if (cannot_lay_out(coordinates, coordinates_copy, coordinates_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    status = c_find_cuts(complex%address, excluded_at, n_excluded, wall_at, coordinates_at, n_coordinates, ptr_at, &
        n_ptr, idx_at, n_idx, val_at, n_val, n_cuts_c, n_entries_c)
    call put_back(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    if (overflows(n_cuts_c, 'n_cuts', status)) return
    if (overflows(n_entries_c, 'n_entries', status)) return
    n_cuts = int(n_cuts_c, c_int32_t)
    n_entries = int(n_entries_c, c_int32_t)
  end function

  function f_find_cuts_2(complex, ptr, idx, val, n_cuts, n_entries, excluded, wall, coordinates) result(status)
    type(cotree_complex), intent(in) :: complex
    integer(c_int32_t), intent(inout), target :: ptr(:)
    integer(c_int32_t), intent(inout), target :: idx(:)
    real(c_double), intent(inout), target :: val(:)
    integer(c_int32_t), intent(inout) :: n_cuts
    integer(c_int32_t), intent(inout) :: n_entries
    integer(c_int32_t), intent(in), target, optional :: excluded(:)
    integer(c_int32_t), intent(in), target, optional :: wall(:)
    real(c_double), intent(in), target :: coordinates(:, :)
    integer :: status
    integer(c_int64_t) :: n_excluded
    integer(c_int64_t) :: n_coordinates
    integer(c_int64_t) :: n_ptr
    integer(c_int64_t) :: n_idx
    integer(c_int64_t) :: n_val
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_cuts_c
    integer(c_int64_t) :: n_entries_c
    type(c_pointer) :: excluded_at
    integer(c_int32_t), allocatable, target :: excluded_copy(:)
    type(c_pointer) :: wall_at
    integer(c_int32_t), allocatable, target :: wall_copy(:)
    type(c_pointer) :: coordinates_at
    real(c_double), allocatable, target :: coordinates_copy(:)
    n_excluded = 0
    if (present(excluded)) n_excluded = size(excluded, kind=c_int64_t)
    n_coordinates = size(coordinates, kind=c_int64_t)
    n_ptr = size(ptr, kind=c_int64_t)
    n_idx = size(idx, kind=c_int64_t)
    n_val = size(val, kind=c_int64_t)
    if (present(wall)) then
      if (too_short(size(wall, kind=wide), entity_count(complex, COTREE_EDGE), 'wall', status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (rows_differ(size(coordinates, 1, kind=wide), 3_wide, 'coordinates', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    excluded_at = c_null_ptr
    if (present(excluded)) then
      if (cannot_lay_out(excluded, excluded_copy, excluded_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    wall_at = c_null_ptr
    if (present(wall)) then
      if (cannot_lay_out(wall, wall_copy, wall_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (cannot_lay_out(coordinates, coordinates_copy, coordinates_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    status = c_find_cuts(complex%address, excluded_at, n_excluded, wall_at, coordinates_at, n_coordinates, ptr_at, &
        n_ptr, idx_at, n_idx, val_at, n_val, n_cuts_c, n_entries_c)
    call put_back(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    if (overflows(n_cuts_c, 'n_cuts', status)) return
    if (overflows(n_entries_c, 'n_entries', status)) return
    n_cuts = int(n_cuts_c, c_int32_t)
    n_entries = int(n_entries_c, c_int32_t)
  end function

  function f_find_cuts_3(complex, ptr, idx, val, n_cuts, n_entries, excluded, wall, coordinates) result(status)
    type(cotree_complex), intent(in) :: complex
    integer(c_int32_t), intent(inout), target :: ptr(:)
    integer(c_int32_t), intent(inout), target :: idx(:)
    real(c_double), intent(inout), target :: val(:)
    integer(c_int64_t), intent(inout) :: n_cuts
    integer(c_int64_t), intent(inout) :: n_entries
    integer(c_int32_t), intent(in), target, optional :: excluded(:)
    integer(c_int32_t), intent(in), target, optional :: wall(:)
    real(c_double), intent(in), target, optional :: coordinates(:)
    integer :: status
    integer(c_int64_t) :: n_excluded
    integer(c_int64_t) :: n_coordinates
    integer(c_int64_t) :: n_ptr
    integer(c_int64_t) :: n_idx
    integer(c_int64_t) :: n_val
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_cuts_c
    integer(c_int64_t) :: n_entries_c
    type(c_pointer) :: excluded_at
    integer(c_int32_t), allocatable, target :: excluded_copy(:)
    type(c_pointer) :: wall_at
    integer(c_int32_t), allocatable, target :: wall_copy(:)
    type(c_pointer) :: coordinates_at
    real(c_double), allocatable, target :: coordinates_copy(:)
    n_excluded = 0
    if (present(excluded)) n_excluded = size(excluded, kind=c_int64_t)
    n_coordinates = 0
    if (present(coordinates)) n_coordinates = size(coordinates, kind=c_int64_t)
    n_ptr = size(ptr, kind=c_int64_t)
    n_idx = size(idx, kind=c_int64_t)
    n_val = size(val, kind=c_int64_t)
    if (present(wall)) then
      if (too_short(size(wall, kind=wide), entity_count(complex, COTREE_EDGE), 'wall', status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    excluded_at = c_null_ptr
    if (present(excluded)) then
      if (cannot_lay_out(excluded, excluded_copy, excluded_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    wall_at = c_null_ptr
    if (present(wall)) then
      if (cannot_lay_out(wall, wall_copy, wall_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    coordinates_at = c_null_ptr
    if (present(coordinates)) then
      if (cannot_lay_out(coordinates, coordinates_copy, coordinates_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    status = c_find_cuts(complex%address, excluded_at, n_excluded, wall_at, coordinates_at, n_coordinates, ptr_at, &
        n_ptr, idx_at, n_idx, val_at, n_val, n_cuts_c, n_entries_c)
    call put_back(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    n_cuts = n_cuts_c
    n_entries = n_entries_c
  end function

  function f_find_cuts_4(complex, ptr, idx, val, n_cuts, n_entries, excluded, wall, coordinates) result(status)
    type(cotree_complex), intent(in) :: complex
    integer(c_int32_t), intent(inout), target :: ptr(:)
    integer(c_int32_t), intent(inout), target :: idx(:)
    real(c_double), intent(inout), target :: val(:)
    integer(c_int64_t), intent(inout) :: n_cuts
    integer(c_int64_t), intent(inout) :: n_entries
    integer(c_int32_t), intent(in), target, optional :: excluded(:)
    integer(c_int32_t), intent(in), target, optional :: wall(:)
    real(c_double), intent(in), target :: coordinates(:, :)
    integer :: status
    integer(c_int64_t) :: n_excluded
    integer(c_int64_t) :: n_coordinates
    integer(c_int64_t) :: n_ptr
    integer(c_int64_t) :: n_idx
    integer(c_int64_t) :: n_val
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_cuts_c
    integer(c_int64_t) :: n_entries_c
    type(c_pointer) :: excluded_at
    integer(c_int32_t), allocatable, target :: excluded_copy(:)
    type(c_pointer) :: wall_at
    integer(c_int32_t), allocatable, target :: wall_copy(:)
    type(c_pointer) :: coordinates_at
    real(c_double), allocatable, target :: coordinates_copy(:)
    n_excluded = 0
    if (present(excluded)) n_excluded = size(excluded, kind=c_int64_t)
    n_coordinates = size(coordinates, kind=c_int64_t)
    n_ptr = size(ptr, kind=c_int64_t)
    n_idx = size(idx, kind=c_int64_t)
    n_val = size(val, kind=c_int64_t)
    if (present(wall)) then
      if (too_short(size(wall, kind=wide), entity_count(complex, COTREE_EDGE), 'wall', status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (rows_differ(size(coordinates, 1, kind=wide), 3_wide, 'coordinates', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    excluded_at = c_null_ptr
    if (present(excluded)) then
      if (cannot_lay_out(excluded, excluded_copy, excluded_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    wall_at = c_null_ptr
    if (present(wall)) then
      if (cannot_lay_out(wall, wall_copy, wall_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (cannot_lay_out(coordinates, coordinates_copy, coordinates_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    status = c_find_cuts(complex%address, excluded_at, n_excluded, wall_at, coordinates_at, n_coordinates, ptr_at, &
        n_ptr, idx_at, n_idx, val_at, n_val, n_cuts_c, n_entries_c)
    call put_back(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    n_cuts = n_cuts_c
    n_entries = n_entries_c
  end function

  function f_find_cuts_5(complex, ptr, idx, val, n_cuts, n_entries, excluded, wall, coordinates) result(status)
    type(cotree_complex), intent(in) :: complex
    integer(c_int64_t), intent(inout), target :: ptr(:)
    integer(c_int32_t), intent(inout), target :: idx(:)
    real(c_double), intent(inout), target :: val(:)
    integer(c_int32_t), intent(inout) :: n_cuts
    integer(c_int32_t), intent(inout) :: n_entries
    integer(c_int32_t), intent(in), target, optional :: excluded(:)
    integer(c_int32_t), intent(in), target, optional :: wall(:)
    real(c_double), intent(in), target, optional :: coordinates(:)
    integer :: status
    integer(c_int64_t) :: n_excluded
    integer(c_int64_t) :: n_coordinates
    integer(c_int64_t) :: n_ptr
    integer(c_int64_t) :: n_idx
    integer(c_int64_t) :: n_val
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_cuts_c
    integer(c_int64_t) :: n_entries_c
    type(c_pointer) :: excluded_at
    integer(c_int32_t), allocatable, target :: excluded_copy(:)
    type(c_pointer) :: wall_at
    integer(c_int32_t), allocatable, target :: wall_copy(:)
    type(c_pointer) :: coordinates_at
    real(c_double), allocatable, target :: coordinates_copy(:)
    n_excluded = 0
    if (present(excluded)) n_excluded = size(excluded, kind=c_int64_t)
    n_coordinates = 0
    if (present(coordinates)) n_coordinates = size(coordinates, kind=c_int64_t)
    n_ptr = size(ptr, kind=c_int64_t)
    n_idx = size(idx, kind=c_int64_t)
    n_val = size(val, kind=c_int64_t)
    if (present(wall)) then
      if (too_short(size(wall, kind=wide), entity_count(complex, COTREE_EDGE), 'wall', status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (cannot_narrow(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    excluded_at = c_null_ptr
    if (present(excluded)) then
      if (cannot_lay_out(excluded, excluded_copy, excluded_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    wall_at = c_null_ptr
    if (present(wall)) then
      if (cannot_lay_out(wall, wall_copy, wall_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    coordinates_at = c_null_ptr
    if (present(coordinates)) then
      if (cannot_lay_out(coordinates, coordinates_copy, coordinates_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    status = c_find_cuts(complex%address, excluded_at, n_excluded, wall_at, coordinates_at, n_coordinates, ptr_at, &
        n_ptr, idx_at, n_idx, val_at, n_val, n_cuts_c, n_entries_c)
    call put_back_wide(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    if (overflows(n_cuts_c, 'n_cuts', status)) return
    if (overflows(n_entries_c, 'n_entries', status)) return
    n_cuts = int(n_cuts_c, c_int32_t)
    n_entries = int(n_entries_c, c_int32_t)
  end function

  function f_find_cuts_6(complex, ptr, idx, val, n_cuts, n_entries, excluded, wall, coordinates) result(status)
    type(cotree_complex), intent(in) :: complex
    integer(c_int64_t), intent(inout), target :: ptr(:)
    integer(c_int32_t), intent(inout), target :: idx(:)
    real(c_double), intent(inout), target :: val(:)
    integer(c_int64_t), intent(inout) :: n_cuts
    integer(c_int64_t), intent(inout) :: n_entries
    integer(c_int32_t), intent(in), target, optional :: excluded(:)
    integer(c_int32_t), intent(in), target, optional :: wall(:)
    real(c_double), intent(in), target, optional :: coordinates(:)
    integer :: status
    integer(c_int64_t) :: n_excluded
    integer(c_int64_t) :: n_coordinates
    integer(c_int64_t) :: n_ptr
    integer(c_int64_t) :: n_idx
    integer(c_int64_t) :: n_val
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_cuts_c
    integer(c_int64_t) :: n_entries_c
    type(c_pointer) :: excluded_at
    integer(c_int32_t), allocatable, target :: excluded_copy(:)
    type(c_pointer) :: wall_at
    integer(c_int32_t), allocatable, target :: wall_copy(:)
    type(c_pointer) :: coordinates_at
    real(c_double), allocatable, target :: coordinates_copy(:)
    n_excluded = 0
    if (present(excluded)) n_excluded = size(excluded, kind=c_int64_t)
    n_coordinates = 0
    if (present(coordinates)) n_coordinates = size(coordinates, kind=c_int64_t)
    n_ptr = size(ptr, kind=c_int64_t)
    n_idx = size(idx, kind=c_int64_t)
    n_val = size(val, kind=c_int64_t)
    if (present(wall)) then
      if (too_short(size(wall, kind=wide), entity_count(complex, COTREE_EDGE), 'wall', status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (cannot_narrow(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    excluded_at = c_null_ptr
    if (present(excluded)) then
      if (cannot_lay_out(excluded, excluded_copy, excluded_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    wall_at = c_null_ptr
    if (present(wall)) then
      if (cannot_lay_out(wall, wall_copy, wall_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    coordinates_at = c_null_ptr
    if (present(coordinates)) then
      if (cannot_lay_out(coordinates, coordinates_copy, coordinates_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    status = c_find_cuts(complex%address, excluded_at, n_excluded, wall_at, coordinates_at, n_coordinates, ptr_at, &
        n_ptr, idx_at, n_idx, val_at, n_val, n_cuts_c, n_entries_c)
    call put_back_wide(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    n_cuts = n_cuts_c
    n_entries = n_entries_c
  end function

  function f_find_cuts_7(complex, ptr, idx, val, n_cuts, n_entries, assumed_size, excluded, wall, coordinates) &
      result(status)
    type(cotree_complex), intent(in) :: complex
    integer(c_int32_t), intent(inout), target :: ptr(:)
    integer(c_int32_t), intent(inout), target :: idx(:)
    real(c_double), intent(inout), target :: val(:)
    integer(c_int32_t), intent(inout) :: n_cuts
    integer(c_int32_t), intent(inout) :: n_entries
    logical, intent(in) :: assumed_size
    integer(c_int32_t), intent(in), target, optional :: excluded(:)
    integer(c_int32_t), intent(in), target, optional :: wall(*)
    real(c_double), intent(in), target, optional :: coordinates(:)
    integer :: status
    integer(c_int64_t) :: n_excluded
    integer(c_int64_t) :: n_coordinates
    integer(c_int64_t) :: n_ptr
    integer(c_int64_t) :: n_idx
    integer(c_int64_t) :: n_val
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_cuts_c
    integer(c_int64_t) :: n_entries_c
    type(c_pointer) :: excluded_at
    integer(c_int32_t), allocatable, target :: excluded_copy(:)
    type(c_pointer) :: wall_at
    type(c_pointer) :: coordinates_at
    real(c_double), allocatable, target :: coordinates_copy(:)
    if (assumed_size) continue
    wall_at = c_null_ptr
    if (present(wall)) wall_at = c_loc(wall)
    n_excluded = 0
    if (present(excluded)) n_excluded = size(excluded, kind=c_int64_t)
    n_coordinates = 0
    if (present(coordinates)) n_coordinates = size(coordinates, kind=c_int64_t)
    n_ptr = size(ptr, kind=c_int64_t)
    n_idx = size(idx, kind=c_int64_t)
    n_val = size(val, kind=c_int64_t)
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    excluded_at = c_null_ptr
    if (present(excluded)) then
      if (cannot_lay_out(excluded, excluded_copy, excluded_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    coordinates_at = c_null_ptr
    if (present(coordinates)) then
      if (cannot_lay_out(coordinates, coordinates_copy, coordinates_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    status = c_find_cuts(complex%address, excluded_at, n_excluded, wall_at, coordinates_at, n_coordinates, ptr_at, &
        n_ptr, idx_at, n_idx, val_at, n_val, n_cuts_c, n_entries_c)
    call put_back(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    if (overflows(n_cuts_c, 'n_cuts', status)) return
    if (overflows(n_entries_c, 'n_entries', status)) return
    n_cuts = int(n_cuts_c, c_int32_t)
    n_entries = int(n_entries_c, c_int32_t)
  end function

  function f_find_cuts_8(complex, ptr, idx, val, n_cuts, n_entries, assumed_size, excluded, wall, coordinates) &
      result(status)
    type(cotree_complex), intent(in) :: complex
    integer(c_int32_t), intent(inout), target :: ptr(:)
    integer(c_int32_t), intent(inout), target :: idx(:)
    real(c_double), intent(inout), target :: val(:)
    integer(c_int64_t), intent(inout) :: n_cuts
    integer(c_int64_t), intent(inout) :: n_entries
    logical, intent(in) :: assumed_size
    integer(c_int32_t), intent(in), target, optional :: excluded(:)
    integer(c_int32_t), intent(in), target, optional :: wall(*)
    real(c_double), intent(in), target, optional :: coordinates(:)
    integer :: status
    integer(c_int64_t) :: n_excluded
    integer(c_int64_t) :: n_coordinates
    integer(c_int64_t) :: n_ptr
    integer(c_int64_t) :: n_idx
    integer(c_int64_t) :: n_val
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_cuts_c
    integer(c_int64_t) :: n_entries_c
    type(c_pointer) :: excluded_at
    integer(c_int32_t), allocatable, target :: excluded_copy(:)
    type(c_pointer) :: wall_at
    type(c_pointer) :: coordinates_at
    real(c_double), allocatable, target :: coordinates_copy(:)
    if (assumed_size) continue
    wall_at = c_null_ptr
    if (present(wall)) wall_at = c_loc(wall)
    n_excluded = 0
    if (present(excluded)) n_excluded = size(excluded, kind=c_int64_t)
    n_coordinates = 0
    if (present(coordinates)) n_coordinates = size(coordinates, kind=c_int64_t)
    n_ptr = size(ptr, kind=c_int64_t)
    n_idx = size(idx, kind=c_int64_t)
    n_val = size(val, kind=c_int64_t)
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    excluded_at = c_null_ptr
    if (present(excluded)) then
      if (cannot_lay_out(excluded, excluded_copy, excluded_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    coordinates_at = c_null_ptr
    if (present(coordinates)) then
      if (cannot_lay_out(coordinates, coordinates_copy, coordinates_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    status = c_find_cuts(complex%address, excluded_at, n_excluded, wall_at, coordinates_at, n_coordinates, ptr_at, &
        n_ptr, idx_at, n_idx, val_at, n_val, n_cuts_c, n_entries_c)
    call put_back(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    n_cuts = n_cuts_c
    n_entries = n_entries_c
  end function

  function f_find_cuts_i64_1(complex, ptr, idx, val, n_cuts, n_entries, excluded, wall, coordinates) result(status)
    type(cotree_complex), intent(in) :: complex
    integer(c_int64_t), intent(inout), target :: ptr(:)
    integer(c_int64_t), intent(inout), target :: idx(:)
    real(c_double), intent(inout), target :: val(:)
    integer(c_int32_t), intent(inout) :: n_cuts
    integer(c_int32_t), intent(inout) :: n_entries
    integer(c_int64_t), intent(in), target, optional :: excluded(:)
    integer(c_int64_t), intent(in), target, optional :: wall(:)
    real(c_double), intent(in), target, optional :: coordinates(:)
    integer :: status
    integer(c_int64_t) :: n_excluded
    integer(c_int64_t) :: n_coordinates
    integer(c_int64_t) :: n_ptr
    integer(c_int64_t) :: n_idx
    integer(c_int64_t) :: n_val
    type(c_pointer) :: ptr_at
    integer(c_int64_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int64_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_cuts_c
    integer(c_int64_t) :: n_entries_c
    type(c_pointer) :: excluded_at
    integer(c_int64_t), allocatable, target :: excluded_copy(:)
    type(c_pointer) :: wall_at
    integer(c_int64_t), allocatable, target :: wall_copy(:)
    type(c_pointer) :: coordinates_at
    real(c_double), allocatable, target :: coordinates_copy(:)
    n_excluded = 0
    if (present(excluded)) n_excluded = size(excluded, kind=c_int64_t)
    n_coordinates = 0
    if (present(coordinates)) n_coordinates = size(coordinates, kind=c_int64_t)
    n_ptr = size(ptr, kind=c_int64_t)
    n_idx = size(idx, kind=c_int64_t)
    n_val = size(val, kind=c_int64_t)
    if (present(wall)) then
      if (too_short(size(wall, kind=wide), entity_count(complex, COTREE_EDGE), 'wall', status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    excluded_at = c_null_ptr
    if (present(excluded)) then
      if (cannot_lay_out(excluded, excluded_copy, excluded_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    wall_at = c_null_ptr
    if (present(wall)) then
      if (cannot_lay_out(wall, wall_copy, wall_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    coordinates_at = c_null_ptr
    if (present(coordinates)) then
      if (cannot_lay_out(coordinates, coordinates_copy, coordinates_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    status = c_find_cuts_i64(complex%address, excluded_at, n_excluded, wall_at, coordinates_at, n_coordinates, ptr_at, &
        n_ptr, idx_at, n_idx, val_at, n_val, n_cuts_c, n_entries_c)
    call put_back(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    if (overflows(n_cuts_c, 'n_cuts', status)) return
    if (overflows(n_entries_c, 'n_entries', status)) return
    n_cuts = int(n_cuts_c, c_int32_t)
    n_entries = int(n_entries_c, c_int32_t)
  end function

  function f_find_cuts_i64_2(complex, ptr, idx, val, n_cuts, n_entries, excluded, wall, coordinates) result(status)
    type(cotree_complex), intent(in) :: complex
    integer(c_int64_t), intent(inout), target :: ptr(:)
    integer(c_int64_t), intent(inout), target :: idx(:)
    real(c_double), intent(inout), target :: val(:)
    integer(c_int32_t), intent(inout) :: n_cuts
    integer(c_int32_t), intent(inout) :: n_entries
    integer(c_int64_t), intent(in), target, optional :: excluded(:)
    integer(c_int64_t), intent(in), target, optional :: wall(:)
    real(c_double), intent(in), target :: coordinates(:, :)
    integer :: status
    integer(c_int64_t) :: n_excluded
    integer(c_int64_t) :: n_coordinates
    integer(c_int64_t) :: n_ptr
    integer(c_int64_t) :: n_idx
    integer(c_int64_t) :: n_val
    type(c_pointer) :: ptr_at
    integer(c_int64_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int64_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_cuts_c
    integer(c_int64_t) :: n_entries_c
    type(c_pointer) :: excluded_at
    integer(c_int64_t), allocatable, target :: excluded_copy(:)
    type(c_pointer) :: wall_at
    integer(c_int64_t), allocatable, target :: wall_copy(:)
    type(c_pointer) :: coordinates_at
    real(c_double), allocatable, target :: coordinates_copy(:)
    n_excluded = 0
    if (present(excluded)) n_excluded = size(excluded, kind=c_int64_t)
    n_coordinates = size(coordinates, kind=c_int64_t)
    n_ptr = size(ptr, kind=c_int64_t)
    n_idx = size(idx, kind=c_int64_t)
    n_val = size(val, kind=c_int64_t)
    if (present(wall)) then
      if (too_short(size(wall, kind=wide), entity_count(complex, COTREE_EDGE), 'wall', status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (rows_differ(size(coordinates, 1, kind=wide), 3_wide, 'coordinates', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    excluded_at = c_null_ptr
    if (present(excluded)) then
      if (cannot_lay_out(excluded, excluded_copy, excluded_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    wall_at = c_null_ptr
    if (present(wall)) then
      if (cannot_lay_out(wall, wall_copy, wall_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (cannot_lay_out(coordinates, coordinates_copy, coordinates_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    status = c_find_cuts_i64(complex%address, excluded_at, n_excluded, wall_at, coordinates_at, n_coordinates, ptr_at, &
        n_ptr, idx_at, n_idx, val_at, n_val, n_cuts_c, n_entries_c)
    call put_back(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    if (overflows(n_cuts_c, 'n_cuts', status)) return
    if (overflows(n_entries_c, 'n_entries', status)) return
    n_cuts = int(n_cuts_c, c_int32_t)
    n_entries = int(n_entries_c, c_int32_t)
  end function

  function f_find_cuts_i64_3(complex, ptr, idx, val, n_cuts, n_entries, excluded, wall, coordinates) result(status)
    type(cotree_complex), intent(in) :: complex
    integer(c_int64_t), intent(inout), target :: ptr(:)
    integer(c_int64_t), intent(inout), target :: idx(:)
    real(c_double), intent(inout), target :: val(:)
    integer(c_int64_t), intent(inout) :: n_cuts
    integer(c_int64_t), intent(inout) :: n_entries
    integer(c_int64_t), intent(in), target, optional :: excluded(:)
    integer(c_int64_t), intent(in), target, optional :: wall(:)
    real(c_double), intent(in), target, optional :: coordinates(:)
    integer :: status
    integer(c_int64_t) :: n_excluded
    integer(c_int64_t) :: n_coordinates
    integer(c_int64_t) :: n_ptr
    integer(c_int64_t) :: n_idx
    integer(c_int64_t) :: n_val
    type(c_pointer) :: ptr_at
    integer(c_int64_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int64_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_cuts_c
    integer(c_int64_t) :: n_entries_c
    type(c_pointer) :: excluded_at
    integer(c_int64_t), allocatable, target :: excluded_copy(:)
    type(c_pointer) :: wall_at
    integer(c_int64_t), allocatable, target :: wall_copy(:)
    type(c_pointer) :: coordinates_at
    real(c_double), allocatable, target :: coordinates_copy(:)
    n_excluded = 0
    if (present(excluded)) n_excluded = size(excluded, kind=c_int64_t)
    n_coordinates = 0
    if (present(coordinates)) n_coordinates = size(coordinates, kind=c_int64_t)
    n_ptr = size(ptr, kind=c_int64_t)
    n_idx = size(idx, kind=c_int64_t)
    n_val = size(val, kind=c_int64_t)
    if (present(wall)) then
      if (too_short(size(wall, kind=wide), entity_count(complex, COTREE_EDGE), 'wall', status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    excluded_at = c_null_ptr
    if (present(excluded)) then
      if (cannot_lay_out(excluded, excluded_copy, excluded_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    wall_at = c_null_ptr
    if (present(wall)) then
      if (cannot_lay_out(wall, wall_copy, wall_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    coordinates_at = c_null_ptr
    if (present(coordinates)) then
      if (cannot_lay_out(coordinates, coordinates_copy, coordinates_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    status = c_find_cuts_i64(complex%address, excluded_at, n_excluded, wall_at, coordinates_at, n_coordinates, ptr_at, &
        n_ptr, idx_at, n_idx, val_at, n_val, n_cuts_c, n_entries_c)
    call put_back(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    n_cuts = n_cuts_c
    n_entries = n_entries_c
  end function

  function f_find_cuts_i64_4(complex, ptr, idx, val, n_cuts, n_entries, excluded, wall, coordinates) result(status)
    type(cotree_complex), intent(in) :: complex
    integer(c_int64_t), intent(inout), target :: ptr(:)
    integer(c_int64_t), intent(inout), target :: idx(:)
    real(c_double), intent(inout), target :: val(:)
    integer(c_int64_t), intent(inout) :: n_cuts
    integer(c_int64_t), intent(inout) :: n_entries
    integer(c_int64_t), intent(in), target, optional :: excluded(:)
    integer(c_int64_t), intent(in), target, optional :: wall(:)
    real(c_double), intent(in), target :: coordinates(:, :)
    integer :: status
    integer(c_int64_t) :: n_excluded
    integer(c_int64_t) :: n_coordinates
    integer(c_int64_t) :: n_ptr
    integer(c_int64_t) :: n_idx
    integer(c_int64_t) :: n_val
    type(c_pointer) :: ptr_at
    integer(c_int64_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int64_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_cuts_c
    integer(c_int64_t) :: n_entries_c
    type(c_pointer) :: excluded_at
    integer(c_int64_t), allocatable, target :: excluded_copy(:)
    type(c_pointer) :: wall_at
    integer(c_int64_t), allocatable, target :: wall_copy(:)
    type(c_pointer) :: coordinates_at
    real(c_double), allocatable, target :: coordinates_copy(:)
    n_excluded = 0
    if (present(excluded)) n_excluded = size(excluded, kind=c_int64_t)
    n_coordinates = size(coordinates, kind=c_int64_t)
    n_ptr = size(ptr, kind=c_int64_t)
    n_idx = size(idx, kind=c_int64_t)
    n_val = size(val, kind=c_int64_t)
    if (present(wall)) then
      if (too_short(size(wall, kind=wide), entity_count(complex, COTREE_EDGE), 'wall', status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (rows_differ(size(coordinates, 1, kind=wide), 3_wide, 'coordinates', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    excluded_at = c_null_ptr
    if (present(excluded)) then
      if (cannot_lay_out(excluded, excluded_copy, excluded_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    wall_at = c_null_ptr
    if (present(wall)) then
      if (cannot_lay_out(wall, wall_copy, wall_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (cannot_lay_out(coordinates, coordinates_copy, coordinates_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    status = c_find_cuts_i64(complex%address, excluded_at, n_excluded, wall_at, coordinates_at, n_coordinates, ptr_at, &
        n_ptr, idx_at, n_idx, val_at, n_val, n_cuts_c, n_entries_c)
    call put_back(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    n_cuts = n_cuts_c
    n_entries = n_entries_c
  end function

  function f_find_cuts_i64_5(complex, ptr, idx, val, n_cuts, n_entries, assumed_size, excluded, wall, coordinates) &
      result(status)
    type(cotree_complex), intent(in) :: complex
    integer(c_int64_t), intent(inout), target :: ptr(:)
    integer(c_int64_t), intent(inout), target :: idx(:)
    real(c_double), intent(inout), target :: val(:)
    integer(c_int32_t), intent(inout) :: n_cuts
    integer(c_int32_t), intent(inout) :: n_entries
    logical, intent(in) :: assumed_size
    integer(c_int64_t), intent(in), target, optional :: excluded(:)
    integer(c_int64_t), intent(in), target, optional :: wall(*)
    real(c_double), intent(in), target, optional :: coordinates(:)
    integer :: status
    integer(c_int64_t) :: n_excluded
    integer(c_int64_t) :: n_coordinates
    integer(c_int64_t) :: n_ptr
    integer(c_int64_t) :: n_idx
    integer(c_int64_t) :: n_val
    type(c_pointer) :: ptr_at
    integer(c_int64_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int64_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_cuts_c
    integer(c_int64_t) :: n_entries_c
    type(c_pointer) :: excluded_at
    integer(c_int64_t), allocatable, target :: excluded_copy(:)
    type(c_pointer) :: wall_at
    type(c_pointer) :: coordinates_at
    real(c_double), allocatable, target :: coordinates_copy(:)
    if (assumed_size) continue
    wall_at = c_null_ptr
    if (present(wall)) wall_at = c_loc(wall)
    n_excluded = 0
    if (present(excluded)) n_excluded = size(excluded, kind=c_int64_t)
    n_coordinates = 0
    if (present(coordinates)) n_coordinates = size(coordinates, kind=c_int64_t)
    n_ptr = size(ptr, kind=c_int64_t)
    n_idx = size(idx, kind=c_int64_t)
    n_val = size(val, kind=c_int64_t)
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    excluded_at = c_null_ptr
    if (present(excluded)) then
      if (cannot_lay_out(excluded, excluded_copy, excluded_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    coordinates_at = c_null_ptr
    if (present(coordinates)) then
      if (cannot_lay_out(coordinates, coordinates_copy, coordinates_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    status = c_find_cuts_i64(complex%address, excluded_at, n_excluded, wall_at, coordinates_at, n_coordinates, ptr_at, &
        n_ptr, idx_at, n_idx, val_at, n_val, n_cuts_c, n_entries_c)
    call put_back(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    if (overflows(n_cuts_c, 'n_cuts', status)) return
    if (overflows(n_entries_c, 'n_entries', status)) return
    n_cuts = int(n_cuts_c, c_int32_t)
    n_entries = int(n_entries_c, c_int32_t)
  end function

  function f_find_cuts_i64_6(complex, ptr, idx, val, n_cuts, n_entries, assumed_size, excluded, wall, coordinates) &
      result(status)
    type(cotree_complex), intent(in) :: complex
    integer(c_int64_t), intent(inout), target :: ptr(:)
    integer(c_int64_t), intent(inout), target :: idx(:)
    real(c_double), intent(inout), target :: val(:)
    integer(c_int64_t), intent(inout) :: n_cuts
    integer(c_int64_t), intent(inout) :: n_entries
    logical, intent(in) :: assumed_size
    integer(c_int64_t), intent(in), target, optional :: excluded(:)
    integer(c_int64_t), intent(in), target, optional :: wall(*)
    real(c_double), intent(in), target, optional :: coordinates(:)
    integer :: status
    integer(c_int64_t) :: n_excluded
    integer(c_int64_t) :: n_coordinates
    integer(c_int64_t) :: n_ptr
    integer(c_int64_t) :: n_idx
    integer(c_int64_t) :: n_val
    type(c_pointer) :: ptr_at
    integer(c_int64_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int64_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_cuts_c
    integer(c_int64_t) :: n_entries_c
    type(c_pointer) :: excluded_at
    integer(c_int64_t), allocatable, target :: excluded_copy(:)
    type(c_pointer) :: wall_at
    type(c_pointer) :: coordinates_at
    real(c_double), allocatable, target :: coordinates_copy(:)
    if (assumed_size) continue
    wall_at = c_null_ptr
    if (present(wall)) wall_at = c_loc(wall)
    n_excluded = 0
    if (present(excluded)) n_excluded = size(excluded, kind=c_int64_t)
    n_coordinates = 0
    if (present(coordinates)) n_coordinates = size(coordinates, kind=c_int64_t)
    n_ptr = size(ptr, kind=c_int64_t)
    n_idx = size(idx, kind=c_int64_t)
    n_val = size(val, kind=c_int64_t)
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    excluded_at = c_null_ptr
    if (present(excluded)) then
      if (cannot_lay_out(excluded, excluded_copy, excluded_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    coordinates_at = c_null_ptr
    if (present(coordinates)) then
      if (cannot_lay_out(coordinates, coordinates_copy, coordinates_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    status = c_find_cuts_i64(complex%address, excluded_at, n_excluded, wall_at, coordinates_at, n_coordinates, ptr_at, &
        n_ptr, idx_at, n_idx, val_at, n_val, n_cuts_c, n_entries_c)
    call put_back(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    n_cuts = n_cuts_c
    n_entries = n_entries_c
  end function

  function f_fix_system_1(complex, storage, ptr, idx, val, load, wall, wall_values, conducting) result(status)
    type(cotree_complex), intent(in) :: complex
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in), target :: ptr(:)
    integer(c_int32_t), intent(in), target :: idx(:)
    real(c_double), intent(inout), target :: val(:)
    real(c_double), intent(inout), target :: load(:)
    integer(c_int32_t), intent(in), target, optional :: wall(:)
    real(c_double), intent(in), target, optional :: wall_values(:)
    integer(c_int32_t), intent(in), target, optional :: conducting(:)
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    type(c_pointer) :: load_at
    real(c_double), allocatable, target :: load_copy(:)
    type(c_pointer) :: wall_at
    integer(c_int32_t), allocatable, target :: wall_copy(:)
    type(c_pointer) :: wall_values_at
    real(c_double), allocatable, target :: wall_values_copy(:)
    type(c_pointer) :: conducting_at
    integer(c_int32_t), allocatable, target :: conducting_copy(:)
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (too_short(size(ptr, kind=wide), n_parts(storage) * entity_count(complex, COTREE_EDGE) + 1, 'ptr', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(n_parts(storage) * entity_count(complex, COTREE_EDGE) + 1), wide) - &
        ptr(1), 'idx', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(n_parts(storage) * entity_count(complex, COTREE_EDGE) + 1), wide) - &
        ptr(1), 'val', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (present(wall)) then
      if (too_short(size(wall, kind=wide), entity_count(complex, COTREE_EDGE), 'wall', status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (present(conducting)) then
      if (too_short(size(conducting, kind=wide), entity_count(complex, COTREE_EDGE), 'conducting', status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (present(wall_values)) then
      if (too_short(size(wall_values, kind=wide), n_parts(storage) * entity_count(complex, COTREE_EDGE), &
          'wall_values', status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (too_short(size(load, kind=wide), n_parts(storage) * entity_count(complex, COTREE_EDGE), 'load', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(load, load_copy, load_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    wall_at = c_null_ptr
    if (present(wall)) then
      if (cannot_lay_out(wall, wall_copy, wall_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    conducting_at = c_null_ptr
    if (present(conducting)) then
      if (cannot_lay_out(conducting, conducting_copy, conducting_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    status = c_fix_system(complex%address, wall_at, wall_values_at, conducting_at, int(storage, c_int32_t), ptr_at, &
        idx_at, val_at, load_at)
    call put_back(val, val_copy)
    call put_back(load, load_copy)
  end function

  function f_fix_system_2(complex, storage, ptr, idx, val, load, wall, wall_values, conducting) result(status)
    type(cotree_complex), intent(in) :: complex
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in), target :: ptr(:)
    integer(c_int32_t), intent(in), target :: idx(:)
    real(c_double), intent(inout), target :: val(:)
    real(c_double), intent(inout), target :: load(:)
    integer(c_int32_t), intent(in), target, optional :: wall(:)
    real(c_double), intent(in), target, optional :: wall_values(:)
    integer(c_int32_t), intent(in), target, optional :: conducting(:)
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    type(c_pointer) :: load_at
    real(c_double), allocatable, target :: load_copy(:)
    type(c_pointer) :: wall_at
    integer(c_int32_t), allocatable, target :: wall_copy(:)
    type(c_pointer) :: wall_values_at
    real(c_double), allocatable, target :: wall_values_copy(:)
    type(c_pointer) :: conducting_at
    integer(c_int32_t), allocatable, target :: conducting_copy(:)
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (too_short(size(ptr, kind=wide), n_parts(storage) * entity_count(complex, COTREE_EDGE) + 1, 'ptr', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(n_parts(storage) * entity_count(complex, COTREE_EDGE) + 1), wide) - &
        ptr(1), 'idx', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(n_parts(storage) * entity_count(complex, COTREE_EDGE) + 1), wide) - &
        ptr(1), 'val', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (present(wall)) then
      if (too_short(size(wall, kind=wide), entity_count(complex, COTREE_EDGE), 'wall', status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (present(conducting)) then
      if (too_short(size(conducting, kind=wide), entity_count(complex, COTREE_EDGE), 'conducting', status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (present(wall_values)) then
      if (too_short(size(wall_values, kind=wide), n_parts(storage) * entity_count(complex, COTREE_EDGE), &
          'wall_values', status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (too_short(size(load, kind=wide), n_parts(storage) * entity_count(complex, COTREE_EDGE), 'load', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_narrow(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(load, load_copy, load_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    wall_at = c_null_ptr
    if (present(wall)) then
      if (cannot_lay_out(wall, wall_copy, wall_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    conducting_at = c_null_ptr
    if (present(conducting)) then
      if (cannot_lay_out(conducting, conducting_copy, conducting_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    status = c_fix_system(complex%address, wall_at, wall_values_at, conducting_at, int(storage, c_int32_t), ptr_at, &
        idx_at, val_at, load_at)
    call put_back(val, val_copy)
    call put_back(load, load_copy)
  end function

  function f_fix_system_3(complex, storage, ptr, idx, val, load, assumed_size, wall, wall_values, conducting) &
      result(status)
    type(cotree_complex), intent(in) :: complex
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in), target :: ptr(*)
    integer(c_int32_t), intent(in), target :: idx(*)
    real(c_double), intent(inout), target :: val(*)
    real(c_double), intent(inout), target :: load(*)
    logical, intent(in) :: assumed_size
    integer(c_int32_t), intent(in), target, optional :: wall(*)
    real(c_double), intent(in), target, optional :: wall_values(*)
    integer(c_int32_t), intent(in), target, optional :: conducting(*)
    integer :: status
    type(c_pointer) :: ptr_at
    type(c_pointer) :: idx_at
    type(c_pointer) :: val_at
    type(c_pointer) :: load_at
    type(c_pointer) :: wall_at
    type(c_pointer) :: wall_values_at
    type(c_pointer) :: conducting_at
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    ptr_at = c_null_ptr
    ptr_at = c_loc(ptr)
    idx_at = c_null_ptr
    idx_at = c_loc(idx)
    val_at = c_null_ptr
    val_at = c_loc(val)
    load_at = c_null_ptr
    load_at = c_loc(load)
    wall_at = c_null_ptr
    if (present(wall)) wall_at = c_loc(wall)
    wall_values_at = c_null_ptr
    if (present(wall_values)) wall_values_at = c_loc(wall_values)
    conducting_at = c_null_ptr
    if (present(conducting)) conducting_at = c_loc(conducting)
    status = c_fix_system(complex%address, wall_at, wall_values_at, conducting_at, int(storage, c_int32_t), ptr_at, &
        idx_at, val_at, load_at)
  end function

  function f_fix_system_i64_1(complex, storage, ptr, idx, val, load, wall, wall_values, conducting) result(status)
    type(cotree_complex), intent(in) :: complex
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in), target :: ptr(:)
    integer(c_int64_t), intent(in), target :: idx(:)
    real(c_double), intent(inout), target :: val(:)
    real(c_double), intent(inout), target :: load(:)
    integer(c_int64_t), intent(in), target, optional :: wall(:)
    real(c_double), intent(in), target, optional :: wall_values(:)
    integer(c_int64_t), intent(in), target, optional :: conducting(:)
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int64_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int64_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    type(c_pointer) :: load_at
    real(c_double), allocatable, target :: load_copy(:)
    type(c_pointer) :: wall_at
    integer(c_int64_t), allocatable, target :: wall_copy(:)
    type(c_pointer) :: wall_values_at
    real(c_double), allocatable, target :: wall_values_copy(:)
    type(c_pointer) :: conducting_at
    integer(c_int64_t), allocatable, target :: conducting_copy(:)
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (too_short(size(ptr, kind=wide), n_parts(storage) * entity_count(complex, COTREE_EDGE) + 1, 'ptr', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(n_parts(storage) * entity_count(complex, COTREE_EDGE) + 1), wide) - &
        ptr(1), 'idx', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(n_parts(storage) * entity_count(complex, COTREE_EDGE) + 1), wide) - &
        ptr(1), 'val', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (present(wall)) then
      if (too_short(size(wall, kind=wide), entity_count(complex, COTREE_EDGE), 'wall', status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (present(conducting)) then
      if (too_short(size(conducting, kind=wide), entity_count(complex, COTREE_EDGE), 'conducting', status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (present(wall_values)) then
      if (too_short(size(wall_values, kind=wide), n_parts(storage) * entity_count(complex, COTREE_EDGE), &
          'wall_values', status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (too_short(size(load, kind=wide), n_parts(storage) * entity_count(complex, COTREE_EDGE), 'load', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(load, load_copy, load_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    wall_at = c_null_ptr
    if (present(wall)) then
      if (cannot_lay_out(wall, wall_copy, wall_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    conducting_at = c_null_ptr
    if (present(conducting)) then
      if (cannot_lay_out(conducting, conducting_copy, conducting_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    status = c_fix_system_i64(complex%address, wall_at, wall_values_at, conducting_at, int(storage, c_int32_t), &
        ptr_at, idx_at, val_at, load_at)
    call put_back(val, val_copy)
    call put_back(load, load_copy)
  end function

  function f_fix_system_i64_2(complex, storage, ptr, idx, val, load, assumed_size, wall, wall_values, conducting) &
      result(status)
    type(cotree_complex), intent(in) :: complex
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in), target :: ptr(*)
    integer(c_int64_t), intent(in), target :: idx(*)
    real(c_double), intent(inout), target :: val(*)
    real(c_double), intent(inout), target :: load(*)
    logical, intent(in) :: assumed_size
    integer(c_int64_t), intent(in), target, optional :: wall(*)
    real(c_double), intent(in), target, optional :: wall_values(*)
    integer(c_int64_t), intent(in), target, optional :: conducting(*)
    integer :: status
    type(c_pointer) :: ptr_at
    type(c_pointer) :: idx_at
    type(c_pointer) :: val_at
    type(c_pointer) :: load_at
    type(c_pointer) :: wall_at
    type(c_pointer) :: wall_values_at
    type(c_pointer) :: conducting_at
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    ptr_at = c_null_ptr
    ptr_at = c_loc(ptr)
    idx_at = c_null_ptr
    idx_at = c_loc(idx)
    val_at = c_null_ptr
    val_at = c_loc(val)
    load_at = c_null_ptr
    load_at = c_loc(load)
    wall_at = c_null_ptr
    if (present(wall)) wall_at = c_loc(wall)
    wall_values_at = c_null_ptr
    if (present(wall_values)) wall_values_at = c_loc(wall_values)
    conducting_at = c_null_ptr
    if (present(conducting)) conducting_at = c_loc(conducting)
    status = c_fix_system_i64(complex%address, wall_at, wall_values_at, conducting_at, int(storage, c_int32_t), &
        ptr_at, idx_at, val_at, load_at)
  end function

  function f_fix_system_complex_1(complex, storage, ptr, idx, val, load, wall, wall_values, conducting) result(status)
    type(cotree_complex), intent(in) :: complex
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in), target :: ptr(:)
    integer(c_int32_t), intent(in), target :: idx(:)
    complex(c_double_complex), intent(inout), target :: val(:)
    complex(c_double_complex), intent(inout), target :: load(:)
    integer(c_int32_t), intent(in), target, optional :: wall(:)
    complex(c_double_complex), intent(in), target, optional :: wall_values(:)
    integer(c_int32_t), intent(in), target, optional :: conducting(:)
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    type(c_pointer) :: load_at
    complex(c_double_complex), allocatable, target :: load_copy(:)
    type(c_pointer) :: wall_at
    integer(c_int32_t), allocatable, target :: wall_copy(:)
    type(c_pointer) :: wall_values_at
    complex(c_double_complex), allocatable, target :: wall_values_copy(:)
    type(c_pointer) :: conducting_at
    integer(c_int32_t), allocatable, target :: conducting_copy(:)
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (too_short(size(ptr, kind=wide), n_parts(storage) * entity_count(complex, COTREE_EDGE) + 1, 'ptr', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(n_parts(storage) * entity_count(complex, COTREE_EDGE) + 1), wide) - &
        ptr(1), 'idx', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(n_parts(storage) * entity_count(complex, COTREE_EDGE) + 1), wide) - &
        ptr(1), 'val', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (present(wall)) then
      if (too_short(size(wall, kind=wide), entity_count(complex, COTREE_EDGE), 'wall', status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (present(conducting)) then
      if (too_short(size(conducting, kind=wide), entity_count(complex, COTREE_EDGE), 'conducting', status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (present(wall_values)) then
      if (too_short(size(wall_values, kind=wide), n_parts(storage) * entity_count(complex, COTREE_EDGE), &
          'wall_values', status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (too_short(size(load, kind=wide), n_parts(storage) * entity_count(complex, COTREE_EDGE), 'load', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(load, load_copy, load_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    wall_at = c_null_ptr
    if (present(wall)) then
      if (cannot_lay_out(wall, wall_copy, wall_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    conducting_at = c_null_ptr
    if (present(conducting)) then
      if (cannot_lay_out(conducting, conducting_copy, conducting_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    status = c_fix_system_complex(complex%address, wall_at, wall_values_at, conducting_at, int(storage, c_int32_t), &
        ptr_at, idx_at, val_at, load_at)
    call put_back(val, val_copy)
    call put_back(load, load_copy)
  end function

  function f_fix_system_complex_2(complex, storage, ptr, idx, val, load, wall, wall_values, conducting) result(status)
    type(cotree_complex), intent(in) :: complex
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in), target :: ptr(:)
    integer(c_int32_t), intent(in), target :: idx(:)
    complex(c_double_complex), intent(inout), target :: val(:)
    complex(c_double_complex), intent(inout), target :: load(:)
    integer(c_int32_t), intent(in), target, optional :: wall(:)
    complex(c_double_complex), intent(in), target, optional :: wall_values(:)
    integer(c_int32_t), intent(in), target, optional :: conducting(:)
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    type(c_pointer) :: load_at
    complex(c_double_complex), allocatable, target :: load_copy(:)
    type(c_pointer) :: wall_at
    integer(c_int32_t), allocatable, target :: wall_copy(:)
    type(c_pointer) :: wall_values_at
    complex(c_double_complex), allocatable, target :: wall_values_copy(:)
    type(c_pointer) :: conducting_at
    integer(c_int32_t), allocatable, target :: conducting_copy(:)
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (too_short(size(ptr, kind=wide), n_parts(storage) * entity_count(complex, COTREE_EDGE) + 1, 'ptr', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(n_parts(storage) * entity_count(complex, COTREE_EDGE) + 1), wide) - &
        ptr(1), 'idx', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(n_parts(storage) * entity_count(complex, COTREE_EDGE) + 1), wide) - &
        ptr(1), 'val', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (present(wall)) then
      if (too_short(size(wall, kind=wide), entity_count(complex, COTREE_EDGE), 'wall', status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (present(conducting)) then
      if (too_short(size(conducting, kind=wide), entity_count(complex, COTREE_EDGE), 'conducting', status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (present(wall_values)) then
      if (too_short(size(wall_values, kind=wide), n_parts(storage) * entity_count(complex, COTREE_EDGE), &
          'wall_values', status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (too_short(size(load, kind=wide), n_parts(storage) * entity_count(complex, COTREE_EDGE), 'load', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_narrow(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(load, load_copy, load_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    wall_at = c_null_ptr
    if (present(wall)) then
      if (cannot_lay_out(wall, wall_copy, wall_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    conducting_at = c_null_ptr
    if (present(conducting)) then
      if (cannot_lay_out(conducting, conducting_copy, conducting_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    status = c_fix_system_complex(complex%address, wall_at, wall_values_at, conducting_at, int(storage, c_int32_t), &
        ptr_at, idx_at, val_at, load_at)
    call put_back(val, val_copy)
    call put_back(load, load_copy)
  end function

  function f_fix_system_complex_3(complex, storage, ptr, idx, val, load, assumed_size, wall, wall_values, conducting) &
      result(status)
    type(cotree_complex), intent(in) :: complex
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in), target :: ptr(*)
    integer(c_int32_t), intent(in), target :: idx(*)
    complex(c_double_complex), intent(inout), target :: val(*)
    complex(c_double_complex), intent(inout), target :: load(*)
    logical, intent(in) :: assumed_size
    integer(c_int32_t), intent(in), target, optional :: wall(*)
    complex(c_double_complex), intent(in), target, optional :: wall_values(*)
    integer(c_int32_t), intent(in), target, optional :: conducting(*)
    integer :: status
    type(c_pointer) :: ptr_at
    type(c_pointer) :: idx_at
    type(c_pointer) :: val_at
    type(c_pointer) :: load_at
    type(c_pointer) :: wall_at
    type(c_pointer) :: wall_values_at
    type(c_pointer) :: conducting_at
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    ptr_at = c_null_ptr
    ptr_at = c_loc(ptr)
    idx_at = c_null_ptr
    idx_at = c_loc(idx)
    val_at = c_null_ptr
    val_at = c_loc(val)
    load_at = c_null_ptr
    load_at = c_loc(load)
    wall_at = c_null_ptr
    if (present(wall)) wall_at = c_loc(wall)
    wall_values_at = c_null_ptr
    if (present(wall_values)) wall_values_at = c_loc(wall_values)
    conducting_at = c_null_ptr
    if (present(conducting)) conducting_at = c_loc(conducting)
    status = c_fix_system_complex(complex%address, wall_at, wall_values_at, conducting_at, int(storage, c_int32_t), &
        ptr_at, idx_at, val_at, load_at)
  end function

  function f_fix_system_complex_i64_1(complex, storage, ptr, idx, val, load, wall, wall_values, conducting) &
      result(status)
    type(cotree_complex), intent(in) :: complex
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in), target :: ptr(:)
    integer(c_int64_t), intent(in), target :: idx(:)
    complex(c_double_complex), intent(inout), target :: val(:)
    complex(c_double_complex), intent(inout), target :: load(:)
    integer(c_int64_t), intent(in), target, optional :: wall(:)
    complex(c_double_complex), intent(in), target, optional :: wall_values(:)
    integer(c_int64_t), intent(in), target, optional :: conducting(:)
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int64_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int64_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    type(c_pointer) :: load_at
    complex(c_double_complex), allocatable, target :: load_copy(:)
    type(c_pointer) :: wall_at
    integer(c_int64_t), allocatable, target :: wall_copy(:)
    type(c_pointer) :: wall_values_at
    complex(c_double_complex), allocatable, target :: wall_values_copy(:)
    type(c_pointer) :: conducting_at
    integer(c_int64_t), allocatable, target :: conducting_copy(:)
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (too_short(size(ptr, kind=wide), n_parts(storage) * entity_count(complex, COTREE_EDGE) + 1, 'ptr', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(n_parts(storage) * entity_count(complex, COTREE_EDGE) + 1), wide) - &
        ptr(1), 'idx', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(n_parts(storage) * entity_count(complex, COTREE_EDGE) + 1), wide) - &
        ptr(1), 'val', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (present(wall)) then
      if (too_short(size(wall, kind=wide), entity_count(complex, COTREE_EDGE), 'wall', status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (present(conducting)) then
      if (too_short(size(conducting, kind=wide), entity_count(complex, COTREE_EDGE), 'conducting', status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (present(wall_values)) then
      if (too_short(size(wall_values, kind=wide), n_parts(storage) * entity_count(complex, COTREE_EDGE), &
          'wall_values', status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    if (too_short(size(load, kind=wide), n_parts(storage) * entity_count(complex, COTREE_EDGE), 'load', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    if (cannot_lay_out(load, load_copy, load_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    wall_at = c_null_ptr
    if (present(wall)) then
      if (cannot_lay_out(wall, wall_copy, wall_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    conducting_at = c_null_ptr
    if (present(conducting)) then
      if (cannot_lay_out(conducting, conducting_copy, conducting_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    status = c_fix_system_complex_i64(complex%address, wall_at, wall_values_at, conducting_at, int(storage, &
        c_int32_t), ptr_at, idx_at, val_at, load_at)
    call put_back(val, val_copy)
    call put_back(load, load_copy)
  end function

  function f_fix_system_complex_i64_2(complex, storage, ptr, idx, val, load, assumed_size, wall, wall_values, &
      conducting) result(status)
    type(cotree_complex), intent(in) :: complex
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in), target :: ptr(*)
    integer(c_int64_t), intent(in), target :: idx(*)
    complex(c_double_complex), intent(inout), target :: val(*)
    complex(c_double_complex), intent(inout), target :: load(*)
    logical, intent(in) :: assumed_size
    integer(c_int64_t), intent(in), target, optional :: wall(*)
    complex(c_double_complex), intent(in), target, optional :: wall_values(*)
    integer(c_int64_t), intent(in), target, optional :: conducting(*)
    integer :: status
    type(c_pointer) :: ptr_at
    type(c_pointer) :: idx_at
    type(c_pointer) :: val_at
    type(c_pointer) :: load_at
    type(c_pointer) :: wall_at
    type(c_pointer) :: wall_values_at
    type(c_pointer) :: conducting_at
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    ptr_at = c_null_ptr
    ptr_at = c_loc(ptr)
    idx_at = c_null_ptr
    idx_at = c_loc(idx)
    val_at = c_null_ptr
    val_at = c_loc(val)
    load_at = c_null_ptr
    load_at = c_loc(load)
    wall_at = c_null_ptr
    if (present(wall)) wall_at = c_loc(wall)
    wall_values_at = c_null_ptr
    if (present(wall_values)) wall_values_at = c_loc(wall_values)
    conducting_at = c_null_ptr
    if (present(conducting)) conducting_at = c_loc(conducting)
    status = c_fix_system_complex_i64(complex%address, wall_at, wall_values_at, conducting_at, int(storage, &
        c_int32_t), ptr_at, idx_at, val_at, load_at)
  end function

  function f_load_from_current_1(complex, coordinates, current, load) result(status)
    type(cotree_complex), intent(in) :: complex
    real(c_double), intent(in), target :: coordinates(:)
    real(c_double), intent(in), target :: current(:)
    real(c_double), intent(inout), target :: load(:)
    integer :: status
    integer(c_int64_t) :: n_coordinates
    integer(c_int64_t) :: n_current
    integer(c_int64_t) :: n_load
    type(c_pointer) :: coordinates_at
    real(c_double), allocatable, target :: coordinates_copy(:)
    type(c_pointer) :: current_at
    real(c_double), allocatable, target :: current_copy(:)
    type(c_pointer) :: load_at
    real(c_double), allocatable, target :: load_copy(:)
    n_coordinates = size(coordinates, kind=c_int64_t)
    n_current = size(current, kind=c_int64_t)
    n_load = size(load, kind=c_int64_t)
    if (cannot_lay_out(coordinates, coordinates_copy, coordinates_at, status)) return
    if (cannot_lay_out(current, current_copy, current_at, status)) return
    if (cannot_lay_out(load, load_copy, load_at, status)) return
    status = c_load_from_current(complex%address, coordinates_at, n_coordinates, current_at, n_current, load_at, n_load)
    call put_back(load, load_copy)
  end function

  function f_load_from_current_2(complex, coordinates, current, load) result(status)
    type(cotree_complex), intent(in) :: complex
    real(c_double), intent(in), target :: coordinates(:, :)
    real(c_double), intent(in), target :: current(:)
    real(c_double), intent(inout), target :: load(:)
    integer :: status
    integer(c_int64_t) :: n_coordinates
    integer(c_int64_t) :: n_current
    integer(c_int64_t) :: n_load
    type(c_pointer) :: coordinates_at
    real(c_double), allocatable, target :: coordinates_copy(:)
    type(c_pointer) :: current_at
    real(c_double), allocatable, target :: current_copy(:)
    type(c_pointer) :: load_at
    real(c_double), allocatable, target :: load_copy(:)
    n_coordinates = size(coordinates, kind=c_int64_t)
    n_current = size(current, kind=c_int64_t)
    n_load = size(load, kind=c_int64_t)
    if (rows_differ(size(coordinates, 1, kind=wide), 3_wide, 'coordinates', status)) return
    if (cannot_lay_out(coordinates, coordinates_copy, coordinates_at, status)) return
    if (cannot_lay_out(current, current_copy, current_at, status)) return
    if (cannot_lay_out(load, load_copy, load_at, status)) return
    status = c_load_from_current(complex%address, coordinates_at, n_coordinates, current_at, n_current, load_at, n_load)
    call put_back(load, load_copy)
  end function

  function f_load_from_current_complex_1(complex, coordinates, current, load) result(status)
    type(cotree_complex), intent(in) :: complex
    real(c_double), intent(in), target :: coordinates(:)
    complex(c_double_complex), intent(in), target :: current(:)
    complex(c_double_complex), intent(inout), target :: load(:)
    integer :: status
    integer(c_int64_t) :: n_coordinates
    integer(c_int64_t) :: n_current
    integer(c_int64_t) :: n_load
    type(c_pointer) :: coordinates_at
    real(c_double), allocatable, target :: coordinates_copy(:)
    type(c_pointer) :: current_at
    complex(c_double_complex), allocatable, target :: current_copy(:)
    type(c_pointer) :: load_at
    complex(c_double_complex), allocatable, target :: load_copy(:)
    n_coordinates = size(coordinates, kind=c_int64_t)
    n_current = size(current, kind=c_int64_t)
    n_load = size(load, kind=c_int64_t)
    if (cannot_lay_out(coordinates, coordinates_copy, coordinates_at, status)) return
    if (cannot_lay_out(current, current_copy, current_at, status)) return
    if (cannot_lay_out(load, load_copy, load_at, status)) return
    status = c_load_from_current_complex(complex%address, coordinates_at, n_coordinates, current_at, n_current, &
        load_at, n_load)
    call put_back(load, load_copy)
  end function

  function f_load_from_current_complex_2(complex, coordinates, current, load) result(status)
    type(cotree_complex), intent(in) :: complex
    real(c_double), intent(in), target :: coordinates(:, :)
    complex(c_double_complex), intent(in), target :: current(:)
    complex(c_double_complex), intent(inout), target :: load(:)
    integer :: status
    integer(c_int64_t) :: n_coordinates
    integer(c_int64_t) :: n_current
    integer(c_int64_t) :: n_load
    type(c_pointer) :: coordinates_at
    real(c_double), allocatable, target :: coordinates_copy(:)
    type(c_pointer) :: current_at
    complex(c_double_complex), allocatable, target :: current_copy(:)
    type(c_pointer) :: load_at
    complex(c_double_complex), allocatable, target :: load_copy(:)
    n_coordinates = size(coordinates, kind=c_int64_t)
    n_current = size(current, kind=c_int64_t)
    n_load = size(load, kind=c_int64_t)
    if (rows_differ(size(coordinates, 1, kind=wide), 3_wide, 'coordinates', status)) return
    if (cannot_lay_out(coordinates, coordinates_copy, coordinates_at, status)) return
    if (cannot_lay_out(current, current_copy, current_at, status)) return
    if (cannot_lay_out(load, load_copy, load_at, status)) return
    status = c_load_from_current_complex(complex%address, coordinates_at, n_coordinates, current_at, n_current, &
        load_at, n_load)
    call put_back(load, load_copy)
  end function

  function f_list_new_1(items, out) result(status)
    integer(c_int32_t), intent(in), target :: items(:)
    type(cotree_list), intent(inout) :: out
    integer :: status
    integer(c_int64_t) :: n_items
    type(c_pointer) :: items_at
    integer(c_int32_t), allocatable, target :: items_copy(:)
    call c_note_handle(out%address, 1_c_int32_t)
    n_items = size(items, kind=c_int64_t)
    if (cannot_lay_out(items, items_copy, items_at, status)) return
    status = c_list_new(items_at, n_items, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_list_new_2(items, out) result(status)
    integer(c_int32_t), intent(in), target :: items(:, :)
    type(cotree_list), intent(inout) :: out
    integer :: status
    integer(c_int64_t) :: n_items
    type(c_pointer) :: items_at
    integer(c_int32_t), allocatable, target :: items_copy(:)
    call c_note_handle(out%address, 1_c_int32_t)
    n_items = size(items, kind=c_int64_t)
    if (cannot_lay_out(items, items_copy, items_at, status)) return
    status = c_list_new(items_at, n_items, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_list_new_i64_1(items, out) result(status)
    integer(c_int64_t), intent(in), target :: items(:)
    type(cotree_list), intent(inout) :: out
    integer :: status
    integer(c_int64_t) :: n_items
    type(c_pointer) :: items_at
    integer(c_int64_t), allocatable, target :: items_copy(:)
    call c_note_handle(out%address, 1_c_int32_t)
    n_items = size(items, kind=c_int64_t)
    if (cannot_lay_out(items, items_copy, items_at, status)) return
    status = c_list_new_i64(items_at, n_items, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_list_new_i64_2(items, out) result(status)
    integer(c_int64_t), intent(in), target :: items(:, :)
    type(cotree_list), intent(inout) :: out
    integer :: status
    integer(c_int64_t) :: n_items
    type(c_pointer) :: items_at
    integer(c_int64_t), allocatable, target :: items_copy(:)
    call c_note_handle(out%address, 1_c_int32_t)
    n_items = size(items, kind=c_int64_t)
    if (cannot_lay_out(items, items_copy, items_at, status)) return
    status = c_list_new_i64(items_at, n_items, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_list_length_1(list, length) result(status)
    type(cotree_list), intent(in) :: list
    integer(c_int32_t), intent(inout) :: length
    integer :: status
    integer(c_int64_t) :: length_c
    status = c_list_length(list%address, length_c)
    if (status /= COTREE_OK) return
    if (overflows(length_c, 'length', status)) return
    length = int(length_c, c_int32_t)
  end function

  function f_list_length_2(list, length) result(status)
    type(cotree_list), intent(in) :: list
    integer(c_int64_t), intent(inout) :: length
    integer :: status
    integer(c_int64_t) :: length_c
    status = c_list_length(list%address, length_c)
    if (status /= COTREE_OK) return
    length = length_c
  end function

  function f_list_copy_1(list, items) result(status)
    type(cotree_list), intent(in) :: list
    integer(c_int32_t), intent(inout), target :: items(:)
    integer :: status
    integer(c_int64_t) :: n_items
    type(c_pointer) :: items_at
    integer(c_int32_t), allocatable, target :: items_copy(:)
    n_items = size(items, kind=c_int64_t)
    if (cannot_lay_out(items, items_copy, items_at, status)) return
    status = c_list_copy(list%address, items_at, n_items)
    call put_back(items, items_copy)
  end function

  function f_list_copy_i64_1(list, items) result(status)
    type(cotree_list), intent(in) :: list
    integer(c_int64_t), intent(inout), target :: items(:)
    integer :: status
    integer(c_int64_t) :: n_items
    type(c_pointer) :: items_at
    integer(c_int64_t), allocatable, target :: items_copy(:)
    n_items = size(items, kind=c_int64_t)
    if (cannot_lay_out(items, items_copy, items_at, status)) return
    status = c_list_copy_i64(list%address, items_at, n_items)
    call put_back(items, items_copy)
  end function

  subroutine f_list_free(handle)
    type(cotree_list), intent(inout) :: handle
    call c_list_free(handle%address)
    call c_note_handle(handle%address, 0_c_int32_t)
    handle%address = c_null_ptr
  end subroutine

  function f_matrix_shape_1(matrix, rows, columns, entries) result(status)
    type(cotree_matrix), intent(in) :: matrix
    integer(c_int32_t), intent(inout), optional :: rows
    integer(c_int32_t), intent(inout), optional :: columns
    integer(c_int32_t), intent(inout), optional :: entries
    integer :: status
    integer(c_int64_t), target :: rows_c
    type(c_pointer) :: rows_at
    integer(c_int64_t), target :: columns_c
    type(c_pointer) :: columns_at
    integer(c_int64_t), target :: entries_c
    type(c_pointer) :: entries_at
    rows_at = c_null_ptr
    if (present(rows)) rows_at = c_loc(rows_c)
    columns_at = c_null_ptr
    if (present(columns)) columns_at = c_loc(columns_c)
    entries_at = c_null_ptr
    if (present(entries)) entries_at = c_loc(entries_c)
    status = c_matrix_shape(matrix%address, rows_at, columns_at, entries_at)
    if (status /= COTREE_OK) return
    if (present(rows)) then
      if (overflows(rows_c, 'rows', status)) return
    end if
    if (present(columns)) then
      if (overflows(columns_c, 'columns', status)) return
    end if
    if (present(entries)) then
      if (overflows(entries_c, 'entries', status)) return
    end if
    if (present(rows)) rows = int(rows_c, c_int32_t)
    if (present(columns)) columns = int(columns_c, c_int32_t)
    if (present(entries)) entries = int(entries_c, c_int32_t)
  end function

  function f_matrix_shape_2(matrix, rows, columns, entries) result(status)
    type(cotree_matrix), intent(in) :: matrix
    integer(c_int64_t), intent(inout) :: rows
    integer(c_int64_t), intent(inout), optional :: columns
    integer(c_int64_t), intent(inout), optional :: entries
    integer :: status
    integer(c_int64_t), target :: rows_c
    type(c_pointer) :: rows_at
    integer(c_int64_t), target :: columns_c
    type(c_pointer) :: columns_at
    integer(c_int64_t), target :: entries_c
    type(c_pointer) :: entries_at
    rows_at = c_null_ptr
    rows_at = c_loc(rows_c)
    columns_at = c_null_ptr
    if (present(columns)) columns_at = c_loc(columns_c)
    entries_at = c_null_ptr
    if (present(entries)) entries_at = c_loc(entries_c)
    status = c_matrix_shape(matrix%address, rows_at, columns_at, entries_at)
    if (status /= COTREE_OK) return
    rows = rows_c
    if (present(columns)) columns = columns_c
    if (present(entries)) entries = entries_c
  end function

  function f_matrix_statistic_1(matrix, which, value) result(status)
    type(cotree_matrix), intent(in) :: matrix
    integer, intent(in) :: which
    integer(c_int32_t), intent(inout) :: value
    integer :: status
    integer(c_int64_t) :: value_c
    if (overflows(int(which, wide), 'which', status)) return
    status = c_matrix_statistic(matrix%address, int(which, c_int32_t), value_c)
    if (status /= COTREE_OK) return
    if (overflows(value_c, 'value', status)) return
    value = int(value_c, c_int32_t)
  end function

  function f_matrix_statistic_2(matrix, which, value) result(status)
    type(cotree_matrix), intent(in) :: matrix
    integer, intent(in) :: which
    integer(c_int64_t), intent(inout) :: value
    integer :: status
    integer(c_int64_t) :: value_c
    if (overflows(int(which, wide), 'which', status)) return
    status = c_matrix_statistic(matrix%address, int(which, c_int32_t), value_c)
    if (status /= COTREE_OK) return
    value = value_c
  end function

  function f_matrix_copy_csr_1(matrix, ptr, idx, val) result(status)
    type(cotree_matrix), intent(in) :: matrix
    integer(c_int32_t), intent(inout), target :: ptr(:)
    integer(c_int32_t), intent(inout), target :: idx(:)
    real(c_double), intent(inout), target :: val(:)
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    if (too_short(size(ptr, kind=wide), row_count(matrix) + 1, 'ptr', status)) return
    if (too_short(size(idx, kind=wide), entry_count(matrix), 'idx', status)) return
    if (too_short(size(val, kind=wide), entry_count(matrix), 'val', status)) return
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) return
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) return
    if (cannot_lay_out(val, val_copy, val_at, status)) return
    status = c_matrix_copy_csr(matrix%address, ptr_at, idx_at, val_at)
    call put_back(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
  end function

  function f_matrix_copy_csr_2(matrix, ptr, idx, val) result(status)
    type(cotree_matrix), intent(in) :: matrix
    integer(c_int64_t), intent(inout), target :: ptr(:)
    integer(c_int32_t), intent(inout), target :: idx(:)
    real(c_double), intent(inout), target :: val(:)
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    if (too_short(size(ptr, kind=wide), row_count(matrix) + 1, 'ptr', status)) return
    if (too_short(size(idx, kind=wide), entry_count(matrix), 'idx', status)) return
    if (too_short(size(val, kind=wide), entry_count(matrix), 'val', status)) return
    if (cannot_narrow(ptr, ptr_copy, ptr_at, status)) return
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) return
    if (cannot_lay_out(val, val_copy, val_at, status)) return
    status = c_matrix_copy_csr(matrix%address, ptr_at, idx_at, val_at)
    call put_back_wide(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
  end function

  function f_matrix_copy_csr_3(matrix, ptr, idx, val, assumed_size) result(status)
    type(cotree_matrix), intent(in) :: matrix
    integer(c_int32_t), intent(inout), target :: ptr(*)
    integer(c_int32_t), intent(inout), target :: idx(*)
    real(c_double), intent(inout), target :: val(*)
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: ptr_at
    type(c_pointer) :: idx_at
    type(c_pointer) :: val_at
    if (assumed_size) continue
    ptr_at = c_null_ptr
    ptr_at = c_loc(ptr)
    idx_at = c_null_ptr
    idx_at = c_loc(idx)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_matrix_copy_csr(matrix%address, ptr_at, idx_at, val_at)
  end function

  function f_matrix_copy_csr_i64_1(matrix, ptr, idx, val) result(status)
    type(cotree_matrix), intent(in) :: matrix
    integer(c_int64_t), intent(inout), target :: ptr(:)
    integer(c_int64_t), intent(inout), target :: idx(:)
    real(c_double), intent(inout), target :: val(:)
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int64_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int64_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    if (too_short(size(ptr, kind=wide), row_count(matrix) + 1, 'ptr', status)) return
    if (too_short(size(idx, kind=wide), entry_count(matrix), 'idx', status)) return
    if (too_short(size(val, kind=wide), entry_count(matrix), 'val', status)) return
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) return
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) return
    if (cannot_lay_out(val, val_copy, val_at, status)) return
    status = c_matrix_copy_csr_i64(matrix%address, ptr_at, idx_at, val_at)
    call put_back(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
  end function

  function f_matrix_copy_csr_i64_2(matrix, ptr, idx, val, assumed_size) result(status)
    type(cotree_matrix), intent(in) :: matrix
    integer(c_int64_t), intent(inout), target :: ptr(*)
    integer(c_int64_t), intent(inout), target :: idx(*)
    real(c_double), intent(inout), target :: val(*)
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: ptr_at
    type(c_pointer) :: idx_at
    type(c_pointer) :: val_at
    if (assumed_size) continue
    ptr_at = c_null_ptr
    ptr_at = c_loc(ptr)
    idx_at = c_null_ptr
    idx_at = c_loc(idx)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_matrix_copy_csr_i64(matrix%address, ptr_at, idx_at, val_at)
  end function

  function f_matrix_copy_csr_complex_1(matrix, ptr, idx, val) result(status)
    type(cotree_matrix), intent(in) :: matrix
    integer(c_int32_t), intent(inout), target :: ptr(:)
    integer(c_int32_t), intent(inout), target :: idx(:)
    complex(c_double_complex), intent(inout), target :: val(:)
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    if (too_short(size(ptr, kind=wide), row_count(matrix) + 1, 'ptr', status)) return
    if (too_short(size(idx, kind=wide), entry_count(matrix), 'idx', status)) return
    if (too_short(size(val, kind=wide), entry_count(matrix), 'val', status)) return
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) return
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) return
    if (cannot_lay_out(val, val_copy, val_at, status)) return
    status = c_matrix_copy_csr_complex(matrix%address, ptr_at, idx_at, val_at)
    call put_back(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
  end function

  function f_matrix_copy_csr_complex_2(matrix, ptr, idx, val) result(status)
    type(cotree_matrix), intent(in) :: matrix
    integer(c_int64_t), intent(inout), target :: ptr(:)
    integer(c_int32_t), intent(inout), target :: idx(:)
    complex(c_double_complex), intent(inout), target :: val(:)
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    if (too_short(size(ptr, kind=wide), row_count(matrix) + 1, 'ptr', status)) return
    if (too_short(size(idx, kind=wide), entry_count(matrix), 'idx', status)) return
    if (too_short(size(val, kind=wide), entry_count(matrix), 'val', status)) return
    if (cannot_narrow(ptr, ptr_copy, ptr_at, status)) return
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) return
    if (cannot_lay_out(val, val_copy, val_at, status)) return
    status = c_matrix_copy_csr_complex(matrix%address, ptr_at, idx_at, val_at)
    call put_back_wide(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
  end function

  function f_matrix_copy_csr_complex_3(matrix, ptr, idx, val, assumed_size) result(status)
    type(cotree_matrix), intent(in) :: matrix
    integer(c_int32_t), intent(inout), target :: ptr(*)
    integer(c_int32_t), intent(inout), target :: idx(*)
    complex(c_double_complex), intent(inout), target :: val(*)
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: ptr_at
    type(c_pointer) :: idx_at
    type(c_pointer) :: val_at
    if (assumed_size) continue
    ptr_at = c_null_ptr
    ptr_at = c_loc(ptr)
    idx_at = c_null_ptr
    idx_at = c_loc(idx)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_matrix_copy_csr_complex(matrix%address, ptr_at, idx_at, val_at)
  end function

  function f_matrix_copy_csr_complex_i64_1(matrix, ptr, idx, val) result(status)
    type(cotree_matrix), intent(in) :: matrix
    integer(c_int64_t), intent(inout), target :: ptr(:)
    integer(c_int64_t), intent(inout), target :: idx(:)
    complex(c_double_complex), intent(inout), target :: val(:)
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int64_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int64_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    if (too_short(size(ptr, kind=wide), row_count(matrix) + 1, 'ptr', status)) return
    if (too_short(size(idx, kind=wide), entry_count(matrix), 'idx', status)) return
    if (too_short(size(val, kind=wide), entry_count(matrix), 'val', status)) return
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) return
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) return
    if (cannot_lay_out(val, val_copy, val_at, status)) return
    status = c_matrix_copy_csr_complex_i64(matrix%address, ptr_at, idx_at, val_at)
    call put_back(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
  end function

  function f_matrix_copy_csr_complex_i64_2(matrix, ptr, idx, val, assumed_size) result(status)
    type(cotree_matrix), intent(in) :: matrix
    integer(c_int64_t), intent(inout), target :: ptr(*)
    integer(c_int64_t), intent(inout), target :: idx(*)
    complex(c_double_complex), intent(inout), target :: val(*)
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: ptr_at
    type(c_pointer) :: idx_at
    type(c_pointer) :: val_at
    if (assumed_size) continue
    ptr_at = c_null_ptr
    ptr_at = c_loc(ptr)
    idx_at = c_null_ptr
    idx_at = c_loc(idx)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_matrix_copy_csr_complex_i64(matrix%address, ptr_at, idx_at, val_at)
  end function

  function f_matrix_copy_coo_1(matrix, row, col, val) result(status)
    type(cotree_matrix), intent(in) :: matrix
    integer(c_int32_t), intent(inout), target :: row(:)
    integer(c_int32_t), intent(inout), target :: col(:)
    real(c_double), intent(inout), target :: val(:)
    integer :: status
    type(c_pointer) :: row_at
    integer(c_int32_t), allocatable, target :: row_copy(:)
    type(c_pointer) :: col_at
    integer(c_int32_t), allocatable, target :: col_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    if (too_short(size(row, kind=wide), entry_count(matrix), 'row', status)) return
    if (too_short(size(col, kind=wide), entry_count(matrix), 'col', status)) return
    if (too_short(size(val, kind=wide), entry_count(matrix), 'val', status)) return
    if (cannot_lay_out(row, row_copy, row_at, status)) return
    if (cannot_lay_out(col, col_copy, col_at, status)) return
    if (cannot_lay_out(val, val_copy, val_at, status)) return
    status = c_matrix_copy_coo(matrix%address, row_at, col_at, val_at)
    call put_back(row, row_copy)
    call put_back(col, col_copy)
    call put_back(val, val_copy)
  end function

  function f_matrix_copy_coo_2(matrix, row, col, val, assumed_size) result(status)
    type(cotree_matrix), intent(in) :: matrix
    integer(c_int32_t), intent(inout), target :: row(*)
    integer(c_int32_t), intent(inout), target :: col(*)
    real(c_double), intent(inout), target :: val(*)
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: row_at
    type(c_pointer) :: col_at
    type(c_pointer) :: val_at
    if (assumed_size) continue
    row_at = c_null_ptr
    row_at = c_loc(row)
    col_at = c_null_ptr
    col_at = c_loc(col)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_matrix_copy_coo(matrix%address, row_at, col_at, val_at)
  end function

  function f_matrix_copy_coo_i64_1(matrix, row, col, val) result(status)
    type(cotree_matrix), intent(in) :: matrix
    integer(c_int64_t), intent(inout), target :: row(:)
    integer(c_int64_t), intent(inout), target :: col(:)
    real(c_double), intent(inout), target :: val(:)
    integer :: status
    type(c_pointer) :: row_at
    integer(c_int64_t), allocatable, target :: row_copy(:)
    type(c_pointer) :: col_at
    integer(c_int64_t), allocatable, target :: col_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    if (too_short(size(row, kind=wide), entry_count(matrix), 'row', status)) return
    if (too_short(size(col, kind=wide), entry_count(matrix), 'col', status)) return
    if (too_short(size(val, kind=wide), entry_count(matrix), 'val', status)) return
    if (cannot_lay_out(row, row_copy, row_at, status)) return
    if (cannot_lay_out(col, col_copy, col_at, status)) return
    if (cannot_lay_out(val, val_copy, val_at, status)) return
    status = c_matrix_copy_coo_i64(matrix%address, row_at, col_at, val_at)
    call put_back(row, row_copy)
    call put_back(col, col_copy)
    call put_back(val, val_copy)
  end function

  function f_matrix_copy_coo_i64_2(matrix, row, col, val, assumed_size) result(status)
    type(cotree_matrix), intent(in) :: matrix
    integer(c_int64_t), intent(inout), target :: row(*)
    integer(c_int64_t), intent(inout), target :: col(*)
    real(c_double), intent(inout), target :: val(*)
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: row_at
    type(c_pointer) :: col_at
    type(c_pointer) :: val_at
    if (assumed_size) continue
    row_at = c_null_ptr
    row_at = c_loc(row)
    col_at = c_null_ptr
    col_at = c_loc(col)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_matrix_copy_coo_i64(matrix%address, row_at, col_at, val_at)
  end function

  function f_matrix_copy_coo_complex_1(matrix, row, col, val) result(status)
    type(cotree_matrix), intent(in) :: matrix
    integer(c_int32_t), intent(inout), target :: row(:)
    integer(c_int32_t), intent(inout), target :: col(:)
    complex(c_double_complex), intent(inout), target :: val(:)
    integer :: status
    type(c_pointer) :: row_at
    integer(c_int32_t), allocatable, target :: row_copy(:)
    type(c_pointer) :: col_at
    integer(c_int32_t), allocatable, target :: col_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    if (too_short(size(row, kind=wide), entry_count(matrix), 'row', status)) return
    if (too_short(size(col, kind=wide), entry_count(matrix), 'col', status)) return
    if (too_short(size(val, kind=wide), entry_count(matrix), 'val', status)) return
    if (cannot_lay_out(row, row_copy, row_at, status)) return
    if (cannot_lay_out(col, col_copy, col_at, status)) return
    if (cannot_lay_out(val, val_copy, val_at, status)) return
    status = c_matrix_copy_coo_complex(matrix%address, row_at, col_at, val_at)
    call put_back(row, row_copy)
    call put_back(col, col_copy)
    call put_back(val, val_copy)
  end function

  function f_matrix_copy_coo_complex_2(matrix, row, col, val, assumed_size) result(status)
    type(cotree_matrix), intent(in) :: matrix
    integer(c_int32_t), intent(inout), target :: row(*)
    integer(c_int32_t), intent(inout), target :: col(*)
    complex(c_double_complex), intent(inout), target :: val(*)
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: row_at
    type(c_pointer) :: col_at
    type(c_pointer) :: val_at
    if (assumed_size) continue
    row_at = c_null_ptr
    row_at = c_loc(row)
    col_at = c_null_ptr
    col_at = c_loc(col)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_matrix_copy_coo_complex(matrix%address, row_at, col_at, val_at)
  end function

  function f_matrix_copy_coo_complex_i64_1(matrix, row, col, val) result(status)
    type(cotree_matrix), intent(in) :: matrix
    integer(c_int64_t), intent(inout), target :: row(:)
    integer(c_int64_t), intent(inout), target :: col(:)
    complex(c_double_complex), intent(inout), target :: val(:)
    integer :: status
    type(c_pointer) :: row_at
    integer(c_int64_t), allocatable, target :: row_copy(:)
    type(c_pointer) :: col_at
    integer(c_int64_t), allocatable, target :: col_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    if (too_short(size(row, kind=wide), entry_count(matrix), 'row', status)) return
    if (too_short(size(col, kind=wide), entry_count(matrix), 'col', status)) return
    if (too_short(size(val, kind=wide), entry_count(matrix), 'val', status)) return
    if (cannot_lay_out(row, row_copy, row_at, status)) return
    if (cannot_lay_out(col, col_copy, col_at, status)) return
    if (cannot_lay_out(val, val_copy, val_at, status)) return
    status = c_matrix_copy_coo_complex_i64(matrix%address, row_at, col_at, val_at)
    call put_back(row, row_copy)
    call put_back(col, col_copy)
    call put_back(val, val_copy)
  end function

  function f_matrix_copy_coo_complex_i64_2(matrix, row, col, val, assumed_size) result(status)
    type(cotree_matrix), intent(in) :: matrix
    integer(c_int64_t), intent(inout), target :: row(*)
    integer(c_int64_t), intent(inout), target :: col(*)
    complex(c_double_complex), intent(inout), target :: val(*)
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: row_at
    type(c_pointer) :: col_at
    type(c_pointer) :: val_at
    if (assumed_size) continue
    row_at = c_null_ptr
    row_at = c_loc(row)
    col_at = c_null_ptr
    col_at = c_loc(col)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_matrix_copy_coo_complex_i64(matrix%address, row_at, col_at, val_at)
  end function

  subroutine f_matrix_free(handle)
    type(cotree_matrix), intent(inout) :: handle
    call c_matrix_free(handle%address)
    call c_note_handle(handle%address, 0_c_int32_t)
    handle%address = c_null_ptr
  end subroutine

  function f_matrix_from_csr_1(index_base, n_rows, n_columns, storage, ptr, idx, val, out) result(status)
    integer, intent(in) :: index_base
    integer(c_int32_t), intent(in) :: n_rows
    integer(c_int32_t), intent(in) :: n_columns
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in), target :: ptr(:)
    integer(c_int32_t), intent(in), target :: idx(:)
    real(c_double), intent(in), target :: val(:)
    type(cotree_matrix), intent(inout) :: out
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    call c_note_handle(out%address, 1_c_int32_t)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(storage, wide), 'storage', status)) return
    if (n_rows > 0) then
      if (too_short(size(ptr, kind=wide), n_rows + 1_wide, 'ptr', status)) return
    end if
    if (n_rows > 0) then
      if (too_short(size(idx, kind=wide), int(ptr(n_rows + 1_wide), wide) - ptr(1), 'idx', status)) return
    end if
    if (n_rows > 0) then
      if (too_short(size(val, kind=wide), int(ptr(n_rows + 1_wide), wide) - ptr(1), 'val', status)) return
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) return
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) return
    if (cannot_lay_out(val, val_copy, val_at, status)) return
    status = c_matrix_from_csr(int(index_base, c_int32_t), int(n_rows, c_int64_t), int(n_columns, c_int64_t), &
        int(storage, c_int32_t), ptr_at, idx_at, val_at, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_matrix_from_csr_2(index_base, n_rows, n_columns, storage, ptr, idx, val, out) result(status)
    integer, intent(in) :: index_base
    integer(c_int64_t), intent(in) :: n_rows
    integer(c_int64_t), intent(in) :: n_columns
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in), target :: ptr(:)
    integer(c_int32_t), intent(in), target :: idx(:)
    real(c_double), intent(in), target :: val(:)
    type(cotree_matrix), intent(inout) :: out
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    call c_note_handle(out%address, 1_c_int32_t)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(storage, wide), 'storage', status)) return
    if (n_rows > 0) then
      if (too_short(size(ptr, kind=wide), n_rows + 1_wide, 'ptr', status)) return
    end if
    if (n_rows > 0) then
      if (too_short(size(idx, kind=wide), int(ptr(n_rows + 1_wide), wide) - ptr(1), 'idx', status)) return
    end if
    if (n_rows > 0) then
      if (too_short(size(val, kind=wide), int(ptr(n_rows + 1_wide), wide) - ptr(1), 'val', status)) return
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) return
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) return
    if (cannot_lay_out(val, val_copy, val_at, status)) return
    status = c_matrix_from_csr(int(index_base, c_int32_t), int(n_rows, c_int64_t), int(n_columns, c_int64_t), &
        int(storage, c_int32_t), ptr_at, idx_at, val_at, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_matrix_from_csr_3(index_base, n_rows, n_columns, storage, ptr, idx, val, out) result(status)
    integer, intent(in) :: index_base
    integer(c_int32_t), intent(in) :: n_rows
    integer(c_int32_t), intent(in) :: n_columns
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in), target :: ptr(:)
    integer(c_int32_t), intent(in), target :: idx(:)
    real(c_double), intent(in), target :: val(:)
    type(cotree_matrix), intent(inout) :: out
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    call c_note_handle(out%address, 1_c_int32_t)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(storage, wide), 'storage', status)) return
    if (n_rows > 0) then
      if (too_short(size(ptr, kind=wide), n_rows + 1_wide, 'ptr', status)) return
    end if
    if (n_rows > 0) then
      if (too_short(size(idx, kind=wide), int(ptr(n_rows + 1_wide), wide) - ptr(1), 'idx', status)) return
    end if
    if (n_rows > 0) then
      if (too_short(size(val, kind=wide), int(ptr(n_rows + 1_wide), wide) - ptr(1), 'val', status)) return
    end if
    if (cannot_narrow(ptr, ptr_copy, ptr_at, status)) return
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) return
    if (cannot_lay_out(val, val_copy, val_at, status)) return
    status = c_matrix_from_csr(int(index_base, c_int32_t), int(n_rows, c_int64_t), int(n_columns, c_int64_t), &
        int(storage, c_int32_t), ptr_at, idx_at, val_at, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_matrix_from_csr_4(index_base, n_rows, n_columns, storage, ptr, idx, val, out) result(status)
    integer, intent(in) :: index_base
    integer(c_int64_t), intent(in) :: n_rows
    integer(c_int64_t), intent(in) :: n_columns
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in), target :: ptr(:)
    integer(c_int32_t), intent(in), target :: idx(:)
    real(c_double), intent(in), target :: val(:)
    type(cotree_matrix), intent(inout) :: out
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    call c_note_handle(out%address, 1_c_int32_t)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(storage, wide), 'storage', status)) return
    if (n_rows > 0) then
      if (too_short(size(ptr, kind=wide), n_rows + 1_wide, 'ptr', status)) return
    end if
    if (n_rows > 0) then
      if (too_short(size(idx, kind=wide), int(ptr(n_rows + 1_wide), wide) - ptr(1), 'idx', status)) return
    end if
    if (n_rows > 0) then
      if (too_short(size(val, kind=wide), int(ptr(n_rows + 1_wide), wide) - ptr(1), 'val', status)) return
    end if
    if (cannot_narrow(ptr, ptr_copy, ptr_at, status)) return
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) return
    if (cannot_lay_out(val, val_copy, val_at, status)) return
    status = c_matrix_from_csr(int(index_base, c_int32_t), int(n_rows, c_int64_t), int(n_columns, c_int64_t), &
        int(storage, c_int32_t), ptr_at, idx_at, val_at, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_matrix_from_csr_5(index_base, n_rows, n_columns, storage, ptr, idx, val, out, assumed_size) result(status)
    integer, intent(in) :: index_base
    integer(c_int32_t), intent(in) :: n_rows
    integer(c_int32_t), intent(in) :: n_columns
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in), target :: ptr(*)
    integer(c_int32_t), intent(in), target :: idx(*)
    real(c_double), intent(in), target :: val(*)
    type(cotree_matrix), intent(inout) :: out
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: ptr_at
    type(c_pointer) :: idx_at
    type(c_pointer) :: val_at
    call c_note_handle(out%address, 1_c_int32_t)
    if (assumed_size) continue
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(storage, wide), 'storage', status)) return
    ptr_at = c_null_ptr
    ptr_at = c_loc(ptr)
    idx_at = c_null_ptr
    idx_at = c_loc(idx)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_matrix_from_csr(int(index_base, c_int32_t), int(n_rows, c_int64_t), int(n_columns, c_int64_t), &
        int(storage, c_int32_t), ptr_at, idx_at, val_at, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_matrix_from_csr_6(index_base, n_rows, n_columns, storage, ptr, idx, val, out, assumed_size) result(status)
    integer, intent(in) :: index_base
    integer(c_int64_t), intent(in) :: n_rows
    integer(c_int64_t), intent(in) :: n_columns
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in), target :: ptr(*)
    integer(c_int32_t), intent(in), target :: idx(*)
    real(c_double), intent(in), target :: val(*)
    type(cotree_matrix), intent(inout) :: out
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: ptr_at
    type(c_pointer) :: idx_at
    type(c_pointer) :: val_at
    call c_note_handle(out%address, 1_c_int32_t)
    if (assumed_size) continue
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(storage, wide), 'storage', status)) return
    ptr_at = c_null_ptr
    ptr_at = c_loc(ptr)
    idx_at = c_null_ptr
    idx_at = c_loc(idx)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_matrix_from_csr(int(index_base, c_int32_t), int(n_rows, c_int64_t), int(n_columns, c_int64_t), &
        int(storage, c_int32_t), ptr_at, idx_at, val_at, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_matrix_from_csr_i64_1(index_base, n_rows, n_columns, storage, ptr, idx, val, out) result(status)
    integer, intent(in) :: index_base
    integer(c_int32_t), intent(in) :: n_rows
    integer(c_int32_t), intent(in) :: n_columns
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in), target :: ptr(:)
    integer(c_int64_t), intent(in), target :: idx(:)
    real(c_double), intent(in), target :: val(:)
    type(cotree_matrix), intent(inout) :: out
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int64_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int64_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    call c_note_handle(out%address, 1_c_int32_t)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(storage, wide), 'storage', status)) return
    if (n_rows > 0) then
      if (too_short(size(ptr, kind=wide), n_rows + 1_wide, 'ptr', status)) return
    end if
    if (n_rows > 0) then
      if (too_short(size(idx, kind=wide), int(ptr(n_rows + 1_wide), wide) - ptr(1), 'idx', status)) return
    end if
    if (n_rows > 0) then
      if (too_short(size(val, kind=wide), int(ptr(n_rows + 1_wide), wide) - ptr(1), 'val', status)) return
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) return
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) return
    if (cannot_lay_out(val, val_copy, val_at, status)) return
    status = c_matrix_from_csr_i64(int(index_base, c_int32_t), int(n_rows, c_int64_t), int(n_columns, c_int64_t), &
        int(storage, c_int32_t), ptr_at, idx_at, val_at, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_matrix_from_csr_i64_2(index_base, n_rows, n_columns, storage, ptr, idx, val, out) result(status)
    integer, intent(in) :: index_base
    integer(c_int64_t), intent(in) :: n_rows
    integer(c_int64_t), intent(in) :: n_columns
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in), target :: ptr(:)
    integer(c_int64_t), intent(in), target :: idx(:)
    real(c_double), intent(in), target :: val(:)
    type(cotree_matrix), intent(inout) :: out
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int64_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int64_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    call c_note_handle(out%address, 1_c_int32_t)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(storage, wide), 'storage', status)) return
    if (n_rows > 0) then
      if (too_short(size(ptr, kind=wide), n_rows + 1_wide, 'ptr', status)) return
    end if
    if (n_rows > 0) then
      if (too_short(size(idx, kind=wide), int(ptr(n_rows + 1_wide), wide) - ptr(1), 'idx', status)) return
    end if
    if (n_rows > 0) then
      if (too_short(size(val, kind=wide), int(ptr(n_rows + 1_wide), wide) - ptr(1), 'val', status)) return
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) return
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) return
    if (cannot_lay_out(val, val_copy, val_at, status)) return
    status = c_matrix_from_csr_i64(int(index_base, c_int32_t), int(n_rows, c_int64_t), int(n_columns, c_int64_t), &
        int(storage, c_int32_t), ptr_at, idx_at, val_at, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_matrix_from_csr_i64_3(index_base, n_rows, n_columns, storage, ptr, idx, val, out, assumed_size) &
      result(status)
    integer, intent(in) :: index_base
    integer(c_int32_t), intent(in) :: n_rows
    integer(c_int32_t), intent(in) :: n_columns
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in), target :: ptr(*)
    integer(c_int64_t), intent(in), target :: idx(*)
    real(c_double), intent(in), target :: val(*)
    type(cotree_matrix), intent(inout) :: out
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: ptr_at
    type(c_pointer) :: idx_at
    type(c_pointer) :: val_at
    call c_note_handle(out%address, 1_c_int32_t)
    if (assumed_size) continue
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(storage, wide), 'storage', status)) return
    ptr_at = c_null_ptr
    ptr_at = c_loc(ptr)
    idx_at = c_null_ptr
    idx_at = c_loc(idx)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_matrix_from_csr_i64(int(index_base, c_int32_t), int(n_rows, c_int64_t), int(n_columns, c_int64_t), &
        int(storage, c_int32_t), ptr_at, idx_at, val_at, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_matrix_from_csr_i64_4(index_base, n_rows, n_columns, storage, ptr, idx, val, out, assumed_size) &
      result(status)
    integer, intent(in) :: index_base
    integer(c_int64_t), intent(in) :: n_rows
    integer(c_int64_t), intent(in) :: n_columns
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in), target :: ptr(*)
    integer(c_int64_t), intent(in), target :: idx(*)
    real(c_double), intent(in), target :: val(*)
    type(cotree_matrix), intent(inout) :: out
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: ptr_at
    type(c_pointer) :: idx_at
    type(c_pointer) :: val_at
    call c_note_handle(out%address, 1_c_int32_t)
    if (assumed_size) continue
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(storage, wide), 'storage', status)) return
    ptr_at = c_null_ptr
    ptr_at = c_loc(ptr)
    idx_at = c_null_ptr
    idx_at = c_loc(idx)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_matrix_from_csr_i64(int(index_base, c_int32_t), int(n_rows, c_int64_t), int(n_columns, c_int64_t), &
        int(storage, c_int32_t), ptr_at, idx_at, val_at, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_matrix_from_csr_complex_1(index_base, n_rows, n_columns, storage, ptr, idx, val, out) result(status)
    integer, intent(in) :: index_base
    integer(c_int32_t), intent(in) :: n_rows
    integer(c_int32_t), intent(in) :: n_columns
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in), target :: ptr(:)
    integer(c_int32_t), intent(in), target :: idx(:)
    complex(c_double_complex), intent(in), target :: val(:)
    type(cotree_matrix), intent(inout) :: out
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    call c_note_handle(out%address, 1_c_int32_t)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(storage, wide), 'storage', status)) return
    if (n_rows > 0) then
      if (too_short(size(ptr, kind=wide), n_rows + 1_wide, 'ptr', status)) return
    end if
    if (n_rows > 0) then
      if (too_short(size(idx, kind=wide), int(ptr(n_rows + 1_wide), wide) - ptr(1), 'idx', status)) return
    end if
    if (n_rows > 0) then
      if (too_short(size(val, kind=wide), int(ptr(n_rows + 1_wide), wide) - ptr(1), 'val', status)) return
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) return
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) return
    if (cannot_lay_out(val, val_copy, val_at, status)) return
    status = c_matrix_from_csr_complex(int(index_base, c_int32_t), int(n_rows, c_int64_t), int(n_columns, c_int64_t), &
        int(storage, c_int32_t), ptr_at, idx_at, val_at, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_matrix_from_csr_complex_2(index_base, n_rows, n_columns, storage, ptr, idx, val, out) result(status)
    integer, intent(in) :: index_base
    integer(c_int64_t), intent(in) :: n_rows
    integer(c_int64_t), intent(in) :: n_columns
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in), target :: ptr(:)
    integer(c_int32_t), intent(in), target :: idx(:)
    complex(c_double_complex), intent(in), target :: val(:)
    type(cotree_matrix), intent(inout) :: out
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    call c_note_handle(out%address, 1_c_int32_t)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(storage, wide), 'storage', status)) return
    if (n_rows > 0) then
      if (too_short(size(ptr, kind=wide), n_rows + 1_wide, 'ptr', status)) return
    end if
    if (n_rows > 0) then
      if (too_short(size(idx, kind=wide), int(ptr(n_rows + 1_wide), wide) - ptr(1), 'idx', status)) return
    end if
    if (n_rows > 0) then
      if (too_short(size(val, kind=wide), int(ptr(n_rows + 1_wide), wide) - ptr(1), 'val', status)) return
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) return
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) return
    if (cannot_lay_out(val, val_copy, val_at, status)) return
    status = c_matrix_from_csr_complex(int(index_base, c_int32_t), int(n_rows, c_int64_t), int(n_columns, c_int64_t), &
        int(storage, c_int32_t), ptr_at, idx_at, val_at, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_matrix_from_csr_complex_3(index_base, n_rows, n_columns, storage, ptr, idx, val, out) result(status)
    integer, intent(in) :: index_base
    integer(c_int32_t), intent(in) :: n_rows
    integer(c_int32_t), intent(in) :: n_columns
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in), target :: ptr(:)
    integer(c_int32_t), intent(in), target :: idx(:)
    complex(c_double_complex), intent(in), target :: val(:)
    type(cotree_matrix), intent(inout) :: out
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    call c_note_handle(out%address, 1_c_int32_t)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(storage, wide), 'storage', status)) return
    if (n_rows > 0) then
      if (too_short(size(ptr, kind=wide), n_rows + 1_wide, 'ptr', status)) return
    end if
    if (n_rows > 0) then
      if (too_short(size(idx, kind=wide), int(ptr(n_rows + 1_wide), wide) - ptr(1), 'idx', status)) return
    end if
    if (n_rows > 0) then
      if (too_short(size(val, kind=wide), int(ptr(n_rows + 1_wide), wide) - ptr(1), 'val', status)) return
    end if
    if (cannot_narrow(ptr, ptr_copy, ptr_at, status)) return
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) return
    if (cannot_lay_out(val, val_copy, val_at, status)) return
    status = c_matrix_from_csr_complex(int(index_base, c_int32_t), int(n_rows, c_int64_t), int(n_columns, c_int64_t), &
        int(storage, c_int32_t), ptr_at, idx_at, val_at, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_matrix_from_csr_complex_4(index_base, n_rows, n_columns, storage, ptr, idx, val, out) result(status)
    integer, intent(in) :: index_base
    integer(c_int64_t), intent(in) :: n_rows
    integer(c_int64_t), intent(in) :: n_columns
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in), target :: ptr(:)
    integer(c_int32_t), intent(in), target :: idx(:)
    complex(c_double_complex), intent(in), target :: val(:)
    type(cotree_matrix), intent(inout) :: out
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    call c_note_handle(out%address, 1_c_int32_t)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(storage, wide), 'storage', status)) return
    if (n_rows > 0) then
      if (too_short(size(ptr, kind=wide), n_rows + 1_wide, 'ptr', status)) return
    end if
    if (n_rows > 0) then
      if (too_short(size(idx, kind=wide), int(ptr(n_rows + 1_wide), wide) - ptr(1), 'idx', status)) return
    end if
    if (n_rows > 0) then
      if (too_short(size(val, kind=wide), int(ptr(n_rows + 1_wide), wide) - ptr(1), 'val', status)) return
    end if
    if (cannot_narrow(ptr, ptr_copy, ptr_at, status)) return
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) return
    if (cannot_lay_out(val, val_copy, val_at, status)) return
    status = c_matrix_from_csr_complex(int(index_base, c_int32_t), int(n_rows, c_int64_t), int(n_columns, c_int64_t), &
        int(storage, c_int32_t), ptr_at, idx_at, val_at, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_matrix_from_csr_complex_5(index_base, n_rows, n_columns, storage, ptr, idx, val, out, assumed_size) &
      result(status)
    integer, intent(in) :: index_base
    integer(c_int32_t), intent(in) :: n_rows
    integer(c_int32_t), intent(in) :: n_columns
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in), target :: ptr(*)
    integer(c_int32_t), intent(in), target :: idx(*)
    complex(c_double_complex), intent(in), target :: val(*)
    type(cotree_matrix), intent(inout) :: out
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: ptr_at
    type(c_pointer) :: idx_at
    type(c_pointer) :: val_at
    call c_note_handle(out%address, 1_c_int32_t)
    if (assumed_size) continue
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(storage, wide), 'storage', status)) return
    ptr_at = c_null_ptr
    ptr_at = c_loc(ptr)
    idx_at = c_null_ptr
    idx_at = c_loc(idx)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_matrix_from_csr_complex(int(index_base, c_int32_t), int(n_rows, c_int64_t), int(n_columns, c_int64_t), &
        int(storage, c_int32_t), ptr_at, idx_at, val_at, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_matrix_from_csr_complex_6(index_base, n_rows, n_columns, storage, ptr, idx, val, out, assumed_size) &
      result(status)
    integer, intent(in) :: index_base
    integer(c_int64_t), intent(in) :: n_rows
    integer(c_int64_t), intent(in) :: n_columns
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in), target :: ptr(*)
    integer(c_int32_t), intent(in), target :: idx(*)
    complex(c_double_complex), intent(in), target :: val(*)
    type(cotree_matrix), intent(inout) :: out
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: ptr_at
    type(c_pointer) :: idx_at
    type(c_pointer) :: val_at
    call c_note_handle(out%address, 1_c_int32_t)
    if (assumed_size) continue
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(storage, wide), 'storage', status)) return
    ptr_at = c_null_ptr
    ptr_at = c_loc(ptr)
    idx_at = c_null_ptr
    idx_at = c_loc(idx)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_matrix_from_csr_complex(int(index_base, c_int32_t), int(n_rows, c_int64_t), int(n_columns, c_int64_t), &
        int(storage, c_int32_t), ptr_at, idx_at, val_at, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_matrix_from_csr_complex_i64_1(index_base, n_rows, n_columns, storage, ptr, idx, val, out) result(status)
    integer, intent(in) :: index_base
    integer(c_int32_t), intent(in) :: n_rows
    integer(c_int32_t), intent(in) :: n_columns
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in), target :: ptr(:)
    integer(c_int64_t), intent(in), target :: idx(:)
    complex(c_double_complex), intent(in), target :: val(:)
    type(cotree_matrix), intent(inout) :: out
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int64_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int64_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    call c_note_handle(out%address, 1_c_int32_t)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(storage, wide), 'storage', status)) return
    if (n_rows > 0) then
      if (too_short(size(ptr, kind=wide), n_rows + 1_wide, 'ptr', status)) return
    end if
    if (n_rows > 0) then
      if (too_short(size(idx, kind=wide), int(ptr(n_rows + 1_wide), wide) - ptr(1), 'idx', status)) return
    end if
    if (n_rows > 0) then
      if (too_short(size(val, kind=wide), int(ptr(n_rows + 1_wide), wide) - ptr(1), 'val', status)) return
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) return
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) return
    if (cannot_lay_out(val, val_copy, val_at, status)) return
    status = c_matrix_from_csr_complex_i64(int(index_base, c_int32_t), int(n_rows, c_int64_t), int(n_columns, &
        c_int64_t), int(storage, c_int32_t), ptr_at, idx_at, val_at, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_matrix_from_csr_complex_i64_2(index_base, n_rows, n_columns, storage, ptr, idx, val, out) result(status)
    integer, intent(in) :: index_base
    integer(c_int64_t), intent(in) :: n_rows
    integer(c_int64_t), intent(in) :: n_columns
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in), target :: ptr(:)
    integer(c_int64_t), intent(in), target :: idx(:)
    complex(c_double_complex), intent(in), target :: val(:)
    type(cotree_matrix), intent(inout) :: out
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int64_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int64_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    call c_note_handle(out%address, 1_c_int32_t)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(storage, wide), 'storage', status)) return
    if (n_rows > 0) then
      if (too_short(size(ptr, kind=wide), n_rows + 1_wide, 'ptr', status)) return
    end if
    if (n_rows > 0) then
      if (too_short(size(idx, kind=wide), int(ptr(n_rows + 1_wide), wide) - ptr(1), 'idx', status)) return
    end if
    if (n_rows > 0) then
      if (too_short(size(val, kind=wide), int(ptr(n_rows + 1_wide), wide) - ptr(1), 'val', status)) return
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) return
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) return
    if (cannot_lay_out(val, val_copy, val_at, status)) return
    status = c_matrix_from_csr_complex_i64(int(index_base, c_int32_t), int(n_rows, c_int64_t), int(n_columns, &
        c_int64_t), int(storage, c_int32_t), ptr_at, idx_at, val_at, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_matrix_from_csr_complex_i64_3(index_base, n_rows, n_columns, storage, ptr, idx, val, out, assumed_size) &
      result(status)
    integer, intent(in) :: index_base
    integer(c_int32_t), intent(in) :: n_rows
    integer(c_int32_t), intent(in) :: n_columns
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in), target :: ptr(*)
    integer(c_int64_t), intent(in), target :: idx(*)
    complex(c_double_complex), intent(in), target :: val(*)
    type(cotree_matrix), intent(inout) :: out
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: ptr_at
    type(c_pointer) :: idx_at
    type(c_pointer) :: val_at
    call c_note_handle(out%address, 1_c_int32_t)
    if (assumed_size) continue
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(storage, wide), 'storage', status)) return
    ptr_at = c_null_ptr
    ptr_at = c_loc(ptr)
    idx_at = c_null_ptr
    idx_at = c_loc(idx)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_matrix_from_csr_complex_i64(int(index_base, c_int32_t), int(n_rows, c_int64_t), int(n_columns, &
        c_int64_t), int(storage, c_int32_t), ptr_at, idx_at, val_at, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_matrix_from_csr_complex_i64_4(index_base, n_rows, n_columns, storage, ptr, idx, val, out, assumed_size) &
      result(status)
    integer, intent(in) :: index_base
    integer(c_int64_t), intent(in) :: n_rows
    integer(c_int64_t), intent(in) :: n_columns
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in), target :: ptr(*)
    integer(c_int64_t), intent(in), target :: idx(*)
    complex(c_double_complex), intent(in), target :: val(*)
    type(cotree_matrix), intent(inout) :: out
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: ptr_at
    type(c_pointer) :: idx_at
    type(c_pointer) :: val_at
    call c_note_handle(out%address, 1_c_int32_t)
    if (assumed_size) continue
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(storage, wide), 'storage', status)) return
    ptr_at = c_null_ptr
    ptr_at = c_loc(ptr)
    idx_at = c_null_ptr
    idx_at = c_loc(idx)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_matrix_from_csr_complex_i64(int(index_base, c_int32_t), int(n_rows, c_int64_t), int(n_columns, &
        c_int64_t), int(storage, c_int32_t), ptr_at, idx_at, val_at, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_matrix_from_coo_1(index_base, n_rows, n_columns, storage, n_entries, row, col, val, out) result(status)
    integer, intent(in) :: index_base
    integer(c_int32_t), intent(in) :: n_rows
    integer(c_int32_t), intent(in) :: n_columns
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in) :: n_entries
    integer(c_int32_t), intent(in), target :: row(:)
    integer(c_int32_t), intent(in), target :: col(:)
    real(c_double), intent(in), target :: val(:)
    type(cotree_matrix), intent(inout) :: out
    integer :: status
    type(c_pointer) :: row_at
    integer(c_int32_t), allocatable, target :: row_copy(:)
    type(c_pointer) :: col_at
    integer(c_int32_t), allocatable, target :: col_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    call c_note_handle(out%address, 1_c_int32_t)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(storage, wide), 'storage', status)) return
    if (too_short(size(row, kind=wide), int(n_entries, wide), 'row', status)) return
    if (too_short(size(col, kind=wide), int(n_entries, wide), 'col', status)) return
    if (too_short(size(val, kind=wide), int(n_entries, wide), 'val', status)) return
    if (cannot_lay_out(row, row_copy, row_at, status)) return
    if (cannot_lay_out(col, col_copy, col_at, status)) return
    if (cannot_lay_out(val, val_copy, val_at, status)) return
    status = c_matrix_from_coo(int(index_base, c_int32_t), int(n_rows, c_int64_t), int(n_columns, c_int64_t), &
        int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, col_at, val_at, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_matrix_from_coo_2(index_base, n_rows, n_columns, storage, n_entries, row, col, val, out) result(status)
    integer, intent(in) :: index_base
    integer(c_int64_t), intent(in) :: n_rows
    integer(c_int64_t), intent(in) :: n_columns
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in) :: n_entries
    integer(c_int32_t), intent(in), target :: row(:)
    integer(c_int32_t), intent(in), target :: col(:)
    real(c_double), intent(in), target :: val(:)
    type(cotree_matrix), intent(inout) :: out
    integer :: status
    type(c_pointer) :: row_at
    integer(c_int32_t), allocatable, target :: row_copy(:)
    type(c_pointer) :: col_at
    integer(c_int32_t), allocatable, target :: col_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    call c_note_handle(out%address, 1_c_int32_t)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(storage, wide), 'storage', status)) return
    if (too_short(size(row, kind=wide), int(n_entries, wide), 'row', status)) return
    if (too_short(size(col, kind=wide), int(n_entries, wide), 'col', status)) return
    if (too_short(size(val, kind=wide), int(n_entries, wide), 'val', status)) return
    if (cannot_lay_out(row, row_copy, row_at, status)) return
    if (cannot_lay_out(col, col_copy, col_at, status)) return
    if (cannot_lay_out(val, val_copy, val_at, status)) return
    status = c_matrix_from_coo(int(index_base, c_int32_t), int(n_rows, c_int64_t), int(n_columns, c_int64_t), &
        int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, col_at, val_at, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_matrix_from_coo_3(index_base, n_rows, n_columns, storage, n_entries, row, col, val, out, assumed_size) &
      result(status)
    integer, intent(in) :: index_base
    integer(c_int32_t), intent(in) :: n_rows
    integer(c_int32_t), intent(in) :: n_columns
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in) :: n_entries
    integer(c_int32_t), intent(in), target :: row(*)
    integer(c_int32_t), intent(in), target :: col(*)
    real(c_double), intent(in), target :: val(*)
    type(cotree_matrix), intent(inout) :: out
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: row_at
    type(c_pointer) :: col_at
    type(c_pointer) :: val_at
    call c_note_handle(out%address, 1_c_int32_t)
    if (assumed_size) continue
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(storage, wide), 'storage', status)) return
    row_at = c_null_ptr
    row_at = c_loc(row)
    col_at = c_null_ptr
    col_at = c_loc(col)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_matrix_from_coo(int(index_base, c_int32_t), int(n_rows, c_int64_t), int(n_columns, c_int64_t), &
        int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, col_at, val_at, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_matrix_from_coo_4(index_base, n_rows, n_columns, storage, n_entries, row, col, val, out, assumed_size) &
      result(status)
    integer, intent(in) :: index_base
    integer(c_int64_t), intent(in) :: n_rows
    integer(c_int64_t), intent(in) :: n_columns
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in) :: n_entries
    integer(c_int32_t), intent(in), target :: row(*)
    integer(c_int32_t), intent(in), target :: col(*)
    real(c_double), intent(in), target :: val(*)
    type(cotree_matrix), intent(inout) :: out
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: row_at
    type(c_pointer) :: col_at
    type(c_pointer) :: val_at
    call c_note_handle(out%address, 1_c_int32_t)
    if (assumed_size) continue
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(storage, wide), 'storage', status)) return
    row_at = c_null_ptr
    row_at = c_loc(row)
    col_at = c_null_ptr
    col_at = c_loc(col)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_matrix_from_coo(int(index_base, c_int32_t), int(n_rows, c_int64_t), int(n_columns, c_int64_t), &
        int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, col_at, val_at, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_matrix_from_coo_i64_1(index_base, n_rows, n_columns, storage, n_entries, row, col, val, out) result(status)
    integer, intent(in) :: index_base
    integer(c_int32_t), intent(in) :: n_rows
    integer(c_int32_t), intent(in) :: n_columns
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in) :: n_entries
    integer(c_int64_t), intent(in), target :: row(:)
    integer(c_int64_t), intent(in), target :: col(:)
    real(c_double), intent(in), target :: val(:)
    type(cotree_matrix), intent(inout) :: out
    integer :: status
    type(c_pointer) :: row_at
    integer(c_int64_t), allocatable, target :: row_copy(:)
    type(c_pointer) :: col_at
    integer(c_int64_t), allocatable, target :: col_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    call c_note_handle(out%address, 1_c_int32_t)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(storage, wide), 'storage', status)) return
    if (too_short(size(row, kind=wide), int(n_entries, wide), 'row', status)) return
    if (too_short(size(col, kind=wide), int(n_entries, wide), 'col', status)) return
    if (too_short(size(val, kind=wide), int(n_entries, wide), 'val', status)) return
    if (cannot_lay_out(row, row_copy, row_at, status)) return
    if (cannot_lay_out(col, col_copy, col_at, status)) return
    if (cannot_lay_out(val, val_copy, val_at, status)) return
    status = c_matrix_from_coo_i64(int(index_base, c_int32_t), int(n_rows, c_int64_t), int(n_columns, c_int64_t), &
        int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, col_at, val_at, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_matrix_from_coo_i64_2(index_base, n_rows, n_columns, storage, n_entries, row, col, val, out) result(status)
    integer, intent(in) :: index_base
    integer(c_int64_t), intent(in) :: n_rows
    integer(c_int64_t), intent(in) :: n_columns
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in) :: n_entries
    integer(c_int64_t), intent(in), target :: row(:)
    integer(c_int64_t), intent(in), target :: col(:)
    real(c_double), intent(in), target :: val(:)
    type(cotree_matrix), intent(inout) :: out
    integer :: status
    type(c_pointer) :: row_at
    integer(c_int64_t), allocatable, target :: row_copy(:)
    type(c_pointer) :: col_at
    integer(c_int64_t), allocatable, target :: col_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    call c_note_handle(out%address, 1_c_int32_t)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(storage, wide), 'storage', status)) return
    if (too_short(size(row, kind=wide), int(n_entries, wide), 'row', status)) return
    if (too_short(size(col, kind=wide), int(n_entries, wide), 'col', status)) return
    if (too_short(size(val, kind=wide), int(n_entries, wide), 'val', status)) return
    if (cannot_lay_out(row, row_copy, row_at, status)) return
    if (cannot_lay_out(col, col_copy, col_at, status)) return
    if (cannot_lay_out(val, val_copy, val_at, status)) return
    status = c_matrix_from_coo_i64(int(index_base, c_int32_t), int(n_rows, c_int64_t), int(n_columns, c_int64_t), &
        int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, col_at, val_at, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_matrix_from_coo_i64_3(index_base, n_rows, n_columns, storage, n_entries, row, col, val, out, &
      assumed_size) result(status)
    integer, intent(in) :: index_base
    integer(c_int32_t), intent(in) :: n_rows
    integer(c_int32_t), intent(in) :: n_columns
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in) :: n_entries
    integer(c_int64_t), intent(in), target :: row(*)
    integer(c_int64_t), intent(in), target :: col(*)
    real(c_double), intent(in), target :: val(*)
    type(cotree_matrix), intent(inout) :: out
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: row_at
    type(c_pointer) :: col_at
    type(c_pointer) :: val_at
    call c_note_handle(out%address, 1_c_int32_t)
    if (assumed_size) continue
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(storage, wide), 'storage', status)) return
    row_at = c_null_ptr
    row_at = c_loc(row)
    col_at = c_null_ptr
    col_at = c_loc(col)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_matrix_from_coo_i64(int(index_base, c_int32_t), int(n_rows, c_int64_t), int(n_columns, c_int64_t), &
        int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, col_at, val_at, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_matrix_from_coo_i64_4(index_base, n_rows, n_columns, storage, n_entries, row, col, val, out, &
      assumed_size) result(status)
    integer, intent(in) :: index_base
    integer(c_int64_t), intent(in) :: n_rows
    integer(c_int64_t), intent(in) :: n_columns
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in) :: n_entries
    integer(c_int64_t), intent(in), target :: row(*)
    integer(c_int64_t), intent(in), target :: col(*)
    real(c_double), intent(in), target :: val(*)
    type(cotree_matrix), intent(inout) :: out
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: row_at
    type(c_pointer) :: col_at
    type(c_pointer) :: val_at
    call c_note_handle(out%address, 1_c_int32_t)
    if (assumed_size) continue
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(storage, wide), 'storage', status)) return
    row_at = c_null_ptr
    row_at = c_loc(row)
    col_at = c_null_ptr
    col_at = c_loc(col)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_matrix_from_coo_i64(int(index_base, c_int32_t), int(n_rows, c_int64_t), int(n_columns, c_int64_t), &
        int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, col_at, val_at, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_matrix_from_coo_complex_1(index_base, n_rows, n_columns, storage, n_entries, row, col, val, out) &
      result(status)
    integer, intent(in) :: index_base
    integer(c_int32_t), intent(in) :: n_rows
    integer(c_int32_t), intent(in) :: n_columns
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in) :: n_entries
    integer(c_int32_t), intent(in), target :: row(:)
    integer(c_int32_t), intent(in), target :: col(:)
    complex(c_double_complex), intent(in), target :: val(:)
    type(cotree_matrix), intent(inout) :: out
    integer :: status
    type(c_pointer) :: row_at
    integer(c_int32_t), allocatable, target :: row_copy(:)
    type(c_pointer) :: col_at
    integer(c_int32_t), allocatable, target :: col_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    call c_note_handle(out%address, 1_c_int32_t)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(storage, wide), 'storage', status)) return
    if (too_short(size(row, kind=wide), int(n_entries, wide), 'row', status)) return
    if (too_short(size(col, kind=wide), int(n_entries, wide), 'col', status)) return
    if (too_short(size(val, kind=wide), int(n_entries, wide), 'val', status)) return
    if (cannot_lay_out(row, row_copy, row_at, status)) return
    if (cannot_lay_out(col, col_copy, col_at, status)) return
    if (cannot_lay_out(val, val_copy, val_at, status)) return
    status = c_matrix_from_coo_complex(int(index_base, c_int32_t), int(n_rows, c_int64_t), int(n_columns, c_int64_t), &
        int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, col_at, val_at, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_matrix_from_coo_complex_2(index_base, n_rows, n_columns, storage, n_entries, row, col, val, out) &
      result(status)
    integer, intent(in) :: index_base
    integer(c_int64_t), intent(in) :: n_rows
    integer(c_int64_t), intent(in) :: n_columns
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in) :: n_entries
    integer(c_int32_t), intent(in), target :: row(:)
    integer(c_int32_t), intent(in), target :: col(:)
    complex(c_double_complex), intent(in), target :: val(:)
    type(cotree_matrix), intent(inout) :: out
    integer :: status
    type(c_pointer) :: row_at
    integer(c_int32_t), allocatable, target :: row_copy(:)
    type(c_pointer) :: col_at
    integer(c_int32_t), allocatable, target :: col_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    call c_note_handle(out%address, 1_c_int32_t)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(storage, wide), 'storage', status)) return
    if (too_short(size(row, kind=wide), int(n_entries, wide), 'row', status)) return
    if (too_short(size(col, kind=wide), int(n_entries, wide), 'col', status)) return
    if (too_short(size(val, kind=wide), int(n_entries, wide), 'val', status)) return
    if (cannot_lay_out(row, row_copy, row_at, status)) return
    if (cannot_lay_out(col, col_copy, col_at, status)) return
    if (cannot_lay_out(val, val_copy, val_at, status)) return
    status = c_matrix_from_coo_complex(int(index_base, c_int32_t), int(n_rows, c_int64_t), int(n_columns, c_int64_t), &
        int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, col_at, val_at, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_matrix_from_coo_complex_3(index_base, n_rows, n_columns, storage, n_entries, row, col, val, out, &
      assumed_size) result(status)
    integer, intent(in) :: index_base
    integer(c_int32_t), intent(in) :: n_rows
    integer(c_int32_t), intent(in) :: n_columns
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in) :: n_entries
    integer(c_int32_t), intent(in), target :: row(*)
    integer(c_int32_t), intent(in), target :: col(*)
    complex(c_double_complex), intent(in), target :: val(*)
    type(cotree_matrix), intent(inout) :: out
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: row_at
    type(c_pointer) :: col_at
    type(c_pointer) :: val_at
    call c_note_handle(out%address, 1_c_int32_t)
    if (assumed_size) continue
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(storage, wide), 'storage', status)) return
    row_at = c_null_ptr
    row_at = c_loc(row)
    col_at = c_null_ptr
    col_at = c_loc(col)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_matrix_from_coo_complex(int(index_base, c_int32_t), int(n_rows, c_int64_t), int(n_columns, c_int64_t), &
        int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, col_at, val_at, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_matrix_from_coo_complex_4(index_base, n_rows, n_columns, storage, n_entries, row, col, val, out, &
      assumed_size) result(status)
    integer, intent(in) :: index_base
    integer(c_int64_t), intent(in) :: n_rows
    integer(c_int64_t), intent(in) :: n_columns
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in) :: n_entries
    integer(c_int32_t), intent(in), target :: row(*)
    integer(c_int32_t), intent(in), target :: col(*)
    complex(c_double_complex), intent(in), target :: val(*)
    type(cotree_matrix), intent(inout) :: out
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: row_at
    type(c_pointer) :: col_at
    type(c_pointer) :: val_at
    call c_note_handle(out%address, 1_c_int32_t)
    if (assumed_size) continue
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(storage, wide), 'storage', status)) return
    row_at = c_null_ptr
    row_at = c_loc(row)
    col_at = c_null_ptr
    col_at = c_loc(col)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_matrix_from_coo_complex(int(index_base, c_int32_t), int(n_rows, c_int64_t), int(n_columns, c_int64_t), &
        int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, col_at, val_at, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_matrix_from_coo_complex_i64_1(index_base, n_rows, n_columns, storage, n_entries, row, col, val, out) &
      result(status)
    integer, intent(in) :: index_base
    integer(c_int32_t), intent(in) :: n_rows
    integer(c_int32_t), intent(in) :: n_columns
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in) :: n_entries
    integer(c_int64_t), intent(in), target :: row(:)
    integer(c_int64_t), intent(in), target :: col(:)
    complex(c_double_complex), intent(in), target :: val(:)
    type(cotree_matrix), intent(inout) :: out
    integer :: status
    type(c_pointer) :: row_at
    integer(c_int64_t), allocatable, target :: row_copy(:)
    type(c_pointer) :: col_at
    integer(c_int64_t), allocatable, target :: col_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    call c_note_handle(out%address, 1_c_int32_t)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(storage, wide), 'storage', status)) return
    if (too_short(size(row, kind=wide), int(n_entries, wide), 'row', status)) return
    if (too_short(size(col, kind=wide), int(n_entries, wide), 'col', status)) return
    if (too_short(size(val, kind=wide), int(n_entries, wide), 'val', status)) return
    if (cannot_lay_out(row, row_copy, row_at, status)) return
    if (cannot_lay_out(col, col_copy, col_at, status)) return
    if (cannot_lay_out(val, val_copy, val_at, status)) return
    status = c_matrix_from_coo_complex_i64(int(index_base, c_int32_t), int(n_rows, c_int64_t), int(n_columns, &
        c_int64_t), int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, col_at, val_at, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_matrix_from_coo_complex_i64_2(index_base, n_rows, n_columns, storage, n_entries, row, col, val, out) &
      result(status)
    integer, intent(in) :: index_base
    integer(c_int64_t), intent(in) :: n_rows
    integer(c_int64_t), intent(in) :: n_columns
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in) :: n_entries
    integer(c_int64_t), intent(in), target :: row(:)
    integer(c_int64_t), intent(in), target :: col(:)
    complex(c_double_complex), intent(in), target :: val(:)
    type(cotree_matrix), intent(inout) :: out
    integer :: status
    type(c_pointer) :: row_at
    integer(c_int64_t), allocatable, target :: row_copy(:)
    type(c_pointer) :: col_at
    integer(c_int64_t), allocatable, target :: col_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    call c_note_handle(out%address, 1_c_int32_t)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(storage, wide), 'storage', status)) return
    if (too_short(size(row, kind=wide), int(n_entries, wide), 'row', status)) return
    if (too_short(size(col, kind=wide), int(n_entries, wide), 'col', status)) return
    if (too_short(size(val, kind=wide), int(n_entries, wide), 'val', status)) return
    if (cannot_lay_out(row, row_copy, row_at, status)) return
    if (cannot_lay_out(col, col_copy, col_at, status)) return
    if (cannot_lay_out(val, val_copy, val_at, status)) return
    status = c_matrix_from_coo_complex_i64(int(index_base, c_int32_t), int(n_rows, c_int64_t), int(n_columns, &
        c_int64_t), int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, col_at, val_at, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_matrix_from_coo_complex_i64_3(index_base, n_rows, n_columns, storage, n_entries, row, col, val, out, &
      assumed_size) result(status)
    integer, intent(in) :: index_base
    integer(c_int32_t), intent(in) :: n_rows
    integer(c_int32_t), intent(in) :: n_columns
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in) :: n_entries
    integer(c_int64_t), intent(in), target :: row(*)
    integer(c_int64_t), intent(in), target :: col(*)
    complex(c_double_complex), intent(in), target :: val(*)
    type(cotree_matrix), intent(inout) :: out
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: row_at
    type(c_pointer) :: col_at
    type(c_pointer) :: val_at
    call c_note_handle(out%address, 1_c_int32_t)
    if (assumed_size) continue
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(storage, wide), 'storage', status)) return
    row_at = c_null_ptr
    row_at = c_loc(row)
    col_at = c_null_ptr
    col_at = c_loc(col)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_matrix_from_coo_complex_i64(int(index_base, c_int32_t), int(n_rows, c_int64_t), int(n_columns, &
        c_int64_t), int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, col_at, val_at, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_matrix_from_coo_complex_i64_4(index_base, n_rows, n_columns, storage, n_entries, row, col, val, out, &
      assumed_size) result(status)
    integer, intent(in) :: index_base
    integer(c_int64_t), intent(in) :: n_rows
    integer(c_int64_t), intent(in) :: n_columns
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in) :: n_entries
    integer(c_int64_t), intent(in), target :: row(*)
    integer(c_int64_t), intent(in), target :: col(*)
    complex(c_double_complex), intent(in), target :: val(*)
    type(cotree_matrix), intent(inout) :: out
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: row_at
    type(c_pointer) :: col_at
    type(c_pointer) :: val_at
    call c_note_handle(out%address, 1_c_int32_t)
    if (assumed_size) continue
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(storage, wide), 'storage', status)) return
    row_at = c_null_ptr
    row_at = c_loc(row)
    col_at = c_null_ptr
    col_at = c_loc(col)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_matrix_from_coo_complex_i64(int(index_base, c_int32_t), int(n_rows, c_int64_t), int(n_columns, &
        c_int64_t), int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, col_at, val_at, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_complex_from_csr_1(index_base, n_nodes, n_edges, n_faces, n_cells, g_ptr, g_idx, g_val, c_ptr, c_idx, &
      c_val, out, d_ptr, d_idx, d_val) result(status)
    integer, intent(in) :: index_base
    integer, intent(in) :: n_nodes
    integer, intent(in) :: n_edges
    integer, intent(in) :: n_faces
    integer, intent(in) :: n_cells
    integer(c_int32_t), intent(in), target :: g_ptr(:)
    integer(c_int32_t), intent(in), target :: g_idx(:)
    integer(c_int32_t), intent(in), target :: g_val(:)
    integer(c_int32_t), intent(in), target :: c_ptr(:)
    integer(c_int32_t), intent(in), target :: c_idx(:)
    integer(c_int32_t), intent(in), target :: c_val(:)
    type(cotree_complex), intent(inout) :: out
    integer(c_int32_t), intent(in), target, optional :: d_ptr(:)
    integer(c_int32_t), intent(in), target, optional :: d_idx(:)
    integer(c_int32_t), intent(in), target, optional :: d_val(:)
    integer :: status
    type(c_pointer) :: g_ptr_at
    integer(c_int32_t), allocatable, target :: g_ptr_copy(:)
    type(c_pointer) :: g_idx_at
    integer(c_int32_t), allocatable, target :: g_idx_copy(:)
    type(c_pointer) :: g_val_at
    integer(c_int32_t), allocatable, target :: g_val_copy(:)
    type(c_pointer) :: c_ptr_at
    integer(c_int32_t), allocatable, target :: c_ptr_copy(:)
    type(c_pointer) :: c_idx_at
    integer(c_int32_t), allocatable, target :: c_idx_copy(:)
    type(c_pointer) :: c_val_at
    integer(c_int32_t), allocatable, target :: c_val_copy(:)
    type(c_pointer) :: d_ptr_at
    integer(c_int32_t), allocatable, target :: d_ptr_copy(:)
    type(c_pointer) :: d_idx_at
    integer(c_int32_t), allocatable, target :: d_idx_copy(:)
    type(c_pointer) :: d_val_at
    integer(c_int32_t), allocatable, target :: d_val_copy(:)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(n_nodes, wide), 'n_nodes', status)) return
    if (overflows(int(n_edges, wide), 'n_edges', status)) return
    if (overflows(int(n_faces, wide), 'n_faces', status)) return
    if (overflows(int(n_cells, wide), 'n_cells', status)) return
    if (n_edges > 0) then
      if (too_short(size(g_ptr, kind=wide), n_edges + 1_wide, 'g_ptr', status)) return
    end if
    if (n_edges > 0) then
      if (too_short(size(g_idx, kind=wide), int(g_ptr(n_edges + 1_wide), wide) - g_ptr(1), 'g_idx', status)) return
    end if
    if (n_edges > 0) then
      if (too_short(size(g_val, kind=wide), int(g_ptr(n_edges + 1_wide), wide) - g_ptr(1), 'g_val', status)) return
    end if
    if (n_faces > 0) then
      if (too_short(size(c_ptr, kind=wide), n_faces + 1_wide, 'c_ptr', status)) return
    end if
    if (n_faces > 0) then
      if (too_short(size(c_idx, kind=wide), int(c_ptr(n_faces + 1_wide), wide) - c_ptr(1), 'c_idx', status)) return
    end if
    if (n_faces > 0) then
      if (too_short(size(c_val, kind=wide), int(c_ptr(n_faces + 1_wide), wide) - c_ptr(1), 'c_val', status)) return
    end if
    if (n_cells > 0 .and. present(d_ptr)) then
      if (too_short(size(d_ptr, kind=wide), n_cells + 1_wide, 'd_ptr', status)) return
    end if
    if (n_cells > 0 .and. present(d_idx) .and. present(d_ptr)) then
      if (too_short(size(d_idx, kind=wide), int(d_ptr(n_cells + 1_wide), wide) - d_ptr(1), 'd_idx', status)) return
    end if
    if (n_cells > 0 .and. present(d_val) .and. present(d_ptr)) then
      if (too_short(size(d_val, kind=wide), int(d_ptr(n_cells + 1_wide), wide) - d_ptr(1), 'd_val', status)) return
    end if
    if (cannot_lay_out(g_ptr, g_ptr_copy, g_ptr_at, status)) return
    if (cannot_lay_out(g_idx, g_idx_copy, g_idx_at, status)) return
    if (cannot_lay_out(g_val, g_val_copy, g_val_at, status)) return
    if (cannot_lay_out(c_ptr, c_ptr_copy, c_ptr_at, status)) return
    if (cannot_lay_out(c_idx, c_idx_copy, c_idx_at, status)) return
    if (cannot_lay_out(c_val, c_val_copy, c_val_at, status)) return
    d_ptr_at = c_null_ptr
    if (present(d_ptr)) then
      if (cannot_lay_out(d_ptr, d_ptr_copy, d_ptr_at, status)) return
    end if
    d_idx_at = c_null_ptr
    if (present(d_idx)) then
      if (cannot_lay_out(d_idx, d_idx_copy, d_idx_at, status)) return
    end if
    d_val_at = c_null_ptr
    if (present(d_val)) then
      if (cannot_lay_out(d_val, d_val_copy, d_val_at, status)) return
    end if
    status = c_complex_from_csr(int(index_base, c_int32_t), int(n_nodes, c_int32_t), int(n_edges, c_int32_t), &
        int(n_faces, c_int32_t), int(n_cells, c_int32_t), g_ptr_at, g_idx_at, g_val_at, c_ptr_at, c_idx_at, c_val_at, &
        d_ptr_at, d_idx_at, d_val_at, out)
  end function

  function f_complex_from_csr_2(index_base, n_nodes, n_edges, n_faces, n_cells, g_ptr, g_idx, g_val, c_ptr, c_idx, &
      c_val, out, d_ptr, d_idx, d_val) result(status)
    integer, intent(in) :: index_base
    integer, intent(in) :: n_nodes
    integer, intent(in) :: n_edges
    integer, intent(in) :: n_faces
    integer, intent(in) :: n_cells
    integer(c_int32_t), intent(in), target :: g_ptr(:)
    integer(c_int32_t), intent(in), target :: g_idx(:, :)
    integer(c_int32_t), intent(in), target :: g_val(:, :)
    integer(c_int32_t), intent(in), target :: c_ptr(:)
    integer(c_int32_t), intent(in), target :: c_idx(:, :)
    integer(c_int32_t), intent(in), target :: c_val(:, :)
    type(cotree_complex), intent(inout) :: out
    integer(c_int32_t), intent(in), target, optional :: d_ptr(:)
    integer(c_int32_t), intent(in), target, optional :: d_idx(:, :)
    integer(c_int32_t), intent(in), target, optional :: d_val(:, :)
    integer :: status
    type(c_pointer) :: g_ptr_at
    integer(c_int32_t), allocatable, target :: g_ptr_copy(:)
    type(c_pointer) :: g_idx_at
    integer(c_int32_t), allocatable, target :: g_idx_copy(:)
    type(c_pointer) :: g_val_at
    integer(c_int32_t), allocatable, target :: g_val_copy(:)
    type(c_pointer) :: c_ptr_at
    integer(c_int32_t), allocatable, target :: c_ptr_copy(:)
    type(c_pointer) :: c_idx_at
    integer(c_int32_t), allocatable, target :: c_idx_copy(:)
    type(c_pointer) :: c_val_at
    integer(c_int32_t), allocatable, target :: c_val_copy(:)
    type(c_pointer) :: d_ptr_at
    integer(c_int32_t), allocatable, target :: d_ptr_copy(:)
    type(c_pointer) :: d_idx_at
    integer(c_int32_t), allocatable, target :: d_idx_copy(:)
    type(c_pointer) :: d_val_at
    integer(c_int32_t), allocatable, target :: d_val_copy(:)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(n_nodes, wide), 'n_nodes', status)) return
    if (overflows(int(n_edges, wide), 'n_edges', status)) return
    if (overflows(int(n_faces, wide), 'n_faces', status)) return
    if (overflows(int(n_cells, wide), 'n_cells', status)) return
    if (n_edges > 0) then
      if (too_short(size(g_ptr, kind=wide), n_edges + 1_wide, 'g_ptr', status)) return
    end if
    if (n_edges > 0) then
      if (too_short(size(g_idx, kind=wide), int(g_ptr(n_edges + 1_wide), wide) - g_ptr(1), 'g_idx', status)) return
    end if
    if (n_edges > 0) then
      if (too_short(size(g_val, kind=wide), int(g_ptr(n_edges + 1_wide), wide) - g_ptr(1), 'g_val', status)) return
    end if
    if (n_faces > 0) then
      if (too_short(size(c_ptr, kind=wide), n_faces + 1_wide, 'c_ptr', status)) return
    end if
    if (n_faces > 0) then
      if (too_short(size(c_idx, kind=wide), int(c_ptr(n_faces + 1_wide), wide) - c_ptr(1), 'c_idx', status)) return
    end if
    if (n_faces > 0) then
      if (too_short(size(c_val, kind=wide), int(c_ptr(n_faces + 1_wide), wide) - c_ptr(1), 'c_val', status)) return
    end if
    if (n_cells > 0 .and. present(d_ptr)) then
      if (too_short(size(d_ptr, kind=wide), n_cells + 1_wide, 'd_ptr', status)) return
    end if
    if (n_cells > 0 .and. present(d_idx) .and. present(d_ptr)) then
      if (too_short(size(d_idx, kind=wide), int(d_ptr(n_cells + 1_wide), wide) - d_ptr(1), 'd_idx', status)) return
    end if
    if (n_cells > 0 .and. present(d_val) .and. present(d_ptr)) then
      if (too_short(size(d_val, kind=wide), int(d_ptr(n_cells + 1_wide), wide) - d_ptr(1), 'd_val', status)) return
    end if
    if (cannot_lay_out(g_ptr, g_ptr_copy, g_ptr_at, status)) return
    if (cannot_lay_out(g_idx, g_idx_copy, g_idx_at, status)) return
    if (cannot_lay_out(g_val, g_val_copy, g_val_at, status)) return
    if (cannot_lay_out(c_ptr, c_ptr_copy, c_ptr_at, status)) return
    if (cannot_lay_out(c_idx, c_idx_copy, c_idx_at, status)) return
    if (cannot_lay_out(c_val, c_val_copy, c_val_at, status)) return
    d_ptr_at = c_null_ptr
    if (present(d_ptr)) then
      if (cannot_lay_out(d_ptr, d_ptr_copy, d_ptr_at, status)) return
    end if
    d_idx_at = c_null_ptr
    if (present(d_idx)) then
      if (cannot_lay_out(d_idx, d_idx_copy, d_idx_at, status)) return
    end if
    d_val_at = c_null_ptr
    if (present(d_val)) then
      if (cannot_lay_out(d_val, d_val_copy, d_val_at, status)) return
    end if
    status = c_complex_from_csr(int(index_base, c_int32_t), int(n_nodes, c_int32_t), int(n_edges, c_int32_t), &
        int(n_faces, c_int32_t), int(n_cells, c_int32_t), g_ptr_at, g_idx_at, g_val_at, c_ptr_at, c_idx_at, c_val_at, &
        d_ptr_at, d_idx_at, d_val_at, out)
  end function

  function f_complex_from_csr_3(index_base, n_nodes, n_edges, n_faces, n_cells, g_ptr, g_idx, g_val, c_ptr, c_idx, &
      c_val, out, d_ptr, d_idx, d_val) result(status)
    integer, intent(in) :: index_base
    integer, intent(in) :: n_nodes
    integer, intent(in) :: n_edges
    integer, intent(in) :: n_faces
    integer, intent(in) :: n_cells
    integer(c_int32_t), intent(in), target :: g_ptr(:)
    integer(c_int32_t), intent(in), target :: g_idx(:, :)
    integer(c_int32_t), intent(in), target :: g_val(:)
    integer(c_int32_t), intent(in), target :: c_ptr(:)
    integer(c_int32_t), intent(in), target :: c_idx(:)
    integer(c_int32_t), intent(in), target :: c_val(:)
    type(cotree_complex), intent(inout) :: out
    integer(c_int32_t), intent(in), target, optional :: d_ptr(:)
    integer(c_int32_t), intent(in), target, optional :: d_idx(:)
    integer(c_int32_t), intent(in), target, optional :: d_val(:)
    integer :: status
    type(c_pointer) :: g_ptr_at
    integer(c_int32_t), allocatable, target :: g_ptr_copy(:)
    type(c_pointer) :: g_idx_at
    integer(c_int32_t), allocatable, target :: g_idx_copy(:)
    type(c_pointer) :: g_val_at
    integer(c_int32_t), allocatable, target :: g_val_copy(:)
    type(c_pointer) :: c_ptr_at
    integer(c_int32_t), allocatable, target :: c_ptr_copy(:)
    type(c_pointer) :: c_idx_at
    integer(c_int32_t), allocatable, target :: c_idx_copy(:)
    type(c_pointer) :: c_val_at
    integer(c_int32_t), allocatable, target :: c_val_copy(:)
    type(c_pointer) :: d_ptr_at
    integer(c_int32_t), allocatable, target :: d_ptr_copy(:)
    type(c_pointer) :: d_idx_at
    integer(c_int32_t), allocatable, target :: d_idx_copy(:)
    type(c_pointer) :: d_val_at
    integer(c_int32_t), allocatable, target :: d_val_copy(:)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(n_nodes, wide), 'n_nodes', status)) return
    if (overflows(int(n_edges, wide), 'n_edges', status)) return
    if (overflows(int(n_faces, wide), 'n_faces', status)) return
    if (overflows(int(n_cells, wide), 'n_cells', status)) return
    if (n_edges > 0) then
      if (too_short(size(g_ptr, kind=wide), n_edges + 1_wide, 'g_ptr', status)) return
    end if
    if (n_edges > 0) then
      if (too_short(size(g_idx, kind=wide), int(g_ptr(n_edges + 1_wide), wide) - g_ptr(1), 'g_idx', status)) return
    end if
    if (n_edges > 0) then
      if (too_short(size(g_val, kind=wide), int(g_ptr(n_edges + 1_wide), wide) - g_ptr(1), 'g_val', status)) return
    end if
    if (n_faces > 0) then
      if (too_short(size(c_ptr, kind=wide), n_faces + 1_wide, 'c_ptr', status)) return
    end if
    if (n_faces > 0) then
      if (too_short(size(c_idx, kind=wide), int(c_ptr(n_faces + 1_wide), wide) - c_ptr(1), 'c_idx', status)) return
    end if
    if (n_faces > 0) then
      if (too_short(size(c_val, kind=wide), int(c_ptr(n_faces + 1_wide), wide) - c_ptr(1), 'c_val', status)) return
    end if
    if (n_cells > 0 .and. present(d_ptr)) then
      if (too_short(size(d_ptr, kind=wide), n_cells + 1_wide, 'd_ptr', status)) return
    end if
    if (n_cells > 0 .and. present(d_idx) .and. present(d_ptr)) then
      if (too_short(size(d_idx, kind=wide), int(d_ptr(n_cells + 1_wide), wide) - d_ptr(1), 'd_idx', status)) return
    end if
    if (n_cells > 0 .and. present(d_val) .and. present(d_ptr)) then
      if (too_short(size(d_val, kind=wide), int(d_ptr(n_cells + 1_wide), wide) - d_ptr(1), 'd_val', status)) return
    end if
    if (cannot_lay_out(g_ptr, g_ptr_copy, g_ptr_at, status)) return
    if (cannot_lay_out(g_idx, g_idx_copy, g_idx_at, status)) return
    if (cannot_lay_out(g_val, g_val_copy, g_val_at, status)) return
    if (cannot_lay_out(c_ptr, c_ptr_copy, c_ptr_at, status)) return
    if (cannot_lay_out(c_idx, c_idx_copy, c_idx_at, status)) return
    if (cannot_lay_out(c_val, c_val_copy, c_val_at, status)) return
    d_ptr_at = c_null_ptr
    if (present(d_ptr)) then
      if (cannot_lay_out(d_ptr, d_ptr_copy, d_ptr_at, status)) return
    end if
    d_idx_at = c_null_ptr
    if (present(d_idx)) then
      if (cannot_lay_out(d_idx, d_idx_copy, d_idx_at, status)) return
    end if
    d_val_at = c_null_ptr
    if (present(d_val)) then
      if (cannot_lay_out(d_val, d_val_copy, d_val_at, status)) return
    end if
    status = c_complex_from_csr(int(index_base, c_int32_t), int(n_nodes, c_int32_t), int(n_edges, c_int32_t), &
        int(n_faces, c_int32_t), int(n_cells, c_int32_t), g_ptr_at, g_idx_at, g_val_at, c_ptr_at, c_idx_at, c_val_at, &
        d_ptr_at, d_idx_at, d_val_at, out)
  end function

  function f_complex_from_csr_4(index_base, n_nodes, n_edges, n_faces, n_cells, g_ptr, g_idx, g_val, c_ptr, c_idx, &
      c_val, out, d_ptr, d_idx, d_val) result(status)
    integer, intent(in) :: index_base
    integer, intent(in) :: n_nodes
    integer, intent(in) :: n_edges
    integer, intent(in) :: n_faces
    integer, intent(in) :: n_cells
    integer(c_int32_t), intent(in), target :: g_ptr(:)
    integer(c_int32_t), intent(in), target :: g_idx(:, :)
    integer(c_int32_t), intent(in), target :: g_val(:, :)
    integer(c_int32_t), intent(in), target :: c_ptr(:)
    integer(c_int32_t), intent(in), target :: c_idx(:)
    integer(c_int32_t), intent(in), target :: c_val(:)
    type(cotree_complex), intent(inout) :: out
    integer(c_int32_t), intent(in), target, optional :: d_ptr(:)
    integer(c_int32_t), intent(in), target, optional :: d_idx(:)
    integer(c_int32_t), intent(in), target, optional :: d_val(:)
    integer :: status
    type(c_pointer) :: g_ptr_at
    integer(c_int32_t), allocatable, target :: g_ptr_copy(:)
    type(c_pointer) :: g_idx_at
    integer(c_int32_t), allocatable, target :: g_idx_copy(:)
    type(c_pointer) :: g_val_at
    integer(c_int32_t), allocatable, target :: g_val_copy(:)
    type(c_pointer) :: c_ptr_at
    integer(c_int32_t), allocatable, target :: c_ptr_copy(:)
    type(c_pointer) :: c_idx_at
    integer(c_int32_t), allocatable, target :: c_idx_copy(:)
    type(c_pointer) :: c_val_at
    integer(c_int32_t), allocatable, target :: c_val_copy(:)
    type(c_pointer) :: d_ptr_at
    integer(c_int32_t), allocatable, target :: d_ptr_copy(:)
    type(c_pointer) :: d_idx_at
    integer(c_int32_t), allocatable, target :: d_idx_copy(:)
    type(c_pointer) :: d_val_at
    integer(c_int32_t), allocatable, target :: d_val_copy(:)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(n_nodes, wide), 'n_nodes', status)) return
    if (overflows(int(n_edges, wide), 'n_edges', status)) return
    if (overflows(int(n_faces, wide), 'n_faces', status)) return
    if (overflows(int(n_cells, wide), 'n_cells', status)) return
    if (n_edges > 0) then
      if (too_short(size(g_ptr, kind=wide), n_edges + 1_wide, 'g_ptr', status)) return
    end if
    if (n_edges > 0) then
      if (too_short(size(g_idx, kind=wide), int(g_ptr(n_edges + 1_wide), wide) - g_ptr(1), 'g_idx', status)) return
    end if
    if (n_edges > 0) then
      if (too_short(size(g_val, kind=wide), int(g_ptr(n_edges + 1_wide), wide) - g_ptr(1), 'g_val', status)) return
    end if
    if (n_faces > 0) then
      if (too_short(size(c_ptr, kind=wide), n_faces + 1_wide, 'c_ptr', status)) return
    end if
    if (n_faces > 0) then
      if (too_short(size(c_idx, kind=wide), int(c_ptr(n_faces + 1_wide), wide) - c_ptr(1), 'c_idx', status)) return
    end if
    if (n_faces > 0) then
      if (too_short(size(c_val, kind=wide), int(c_ptr(n_faces + 1_wide), wide) - c_ptr(1), 'c_val', status)) return
    end if
    if (n_cells > 0 .and. present(d_ptr)) then
      if (too_short(size(d_ptr, kind=wide), n_cells + 1_wide, 'd_ptr', status)) return
    end if
    if (n_cells > 0 .and. present(d_idx) .and. present(d_ptr)) then
      if (too_short(size(d_idx, kind=wide), int(d_ptr(n_cells + 1_wide), wide) - d_ptr(1), 'd_idx', status)) return
    end if
    if (n_cells > 0 .and. present(d_val) .and. present(d_ptr)) then
      if (too_short(size(d_val, kind=wide), int(d_ptr(n_cells + 1_wide), wide) - d_ptr(1), 'd_val', status)) return
    end if
    if (cannot_lay_out(g_ptr, g_ptr_copy, g_ptr_at, status)) return
    if (cannot_lay_out(g_idx, g_idx_copy, g_idx_at, status)) return
    if (cannot_lay_out(g_val, g_val_copy, g_val_at, status)) return
    if (cannot_lay_out(c_ptr, c_ptr_copy, c_ptr_at, status)) return
    if (cannot_lay_out(c_idx, c_idx_copy, c_idx_at, status)) return
    if (cannot_lay_out(c_val, c_val_copy, c_val_at, status)) return
    d_ptr_at = c_null_ptr
    if (present(d_ptr)) then
      if (cannot_lay_out(d_ptr, d_ptr_copy, d_ptr_at, status)) return
    end if
    d_idx_at = c_null_ptr
    if (present(d_idx)) then
      if (cannot_lay_out(d_idx, d_idx_copy, d_idx_at, status)) return
    end if
    d_val_at = c_null_ptr
    if (present(d_val)) then
      if (cannot_lay_out(d_val, d_val_copy, d_val_at, status)) return
    end if
    status = c_complex_from_csr(int(index_base, c_int32_t), int(n_nodes, c_int32_t), int(n_edges, c_int32_t), &
        int(n_faces, c_int32_t), int(n_cells, c_int32_t), g_ptr_at, g_idx_at, g_val_at, c_ptr_at, c_idx_at, c_val_at, &
        d_ptr_at, d_idx_at, d_val_at, out)
  end function

  function f_complex_from_csr_5(index_base, n_nodes, n_edges, n_faces, n_cells, g_ptr, g_idx, g_val, c_ptr, c_idx, &
      c_val, out, d_ptr, d_idx, d_val) result(status)
    integer, intent(in) :: index_base
    integer, intent(in) :: n_nodes
    integer, intent(in) :: n_edges
    integer, intent(in) :: n_faces
    integer, intent(in) :: n_cells
    integer(c_int64_t), intent(in), target :: g_ptr(:)
    integer(c_int32_t), intent(in), target :: g_idx(:)
    integer(c_int32_t), intent(in), target :: g_val(:)
    integer(c_int64_t), intent(in), target :: c_ptr(:)
    integer(c_int32_t), intent(in), target :: c_idx(:)
    integer(c_int32_t), intent(in), target :: c_val(:)
    type(cotree_complex), intent(inout) :: out
    integer(c_int64_t), intent(in), target, optional :: d_ptr(:)
    integer(c_int32_t), intent(in), target, optional :: d_idx(:)
    integer(c_int32_t), intent(in), target, optional :: d_val(:)
    integer :: status
    type(c_pointer) :: g_ptr_at
    integer(c_int32_t), allocatable, target :: g_ptr_copy(:)
    type(c_pointer) :: g_idx_at
    integer(c_int32_t), allocatable, target :: g_idx_copy(:)
    type(c_pointer) :: g_val_at
    integer(c_int32_t), allocatable, target :: g_val_copy(:)
    type(c_pointer) :: c_ptr_at
    integer(c_int32_t), allocatable, target :: c_ptr_copy(:)
    type(c_pointer) :: c_idx_at
    integer(c_int32_t), allocatable, target :: c_idx_copy(:)
    type(c_pointer) :: c_val_at
    integer(c_int32_t), allocatable, target :: c_val_copy(:)
    type(c_pointer) :: d_ptr_at
    integer(c_int32_t), allocatable, target :: d_ptr_copy(:)
    type(c_pointer) :: d_idx_at
    integer(c_int32_t), allocatable, target :: d_idx_copy(:)
    type(c_pointer) :: d_val_at
    integer(c_int32_t), allocatable, target :: d_val_copy(:)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(n_nodes, wide), 'n_nodes', status)) return
    if (overflows(int(n_edges, wide), 'n_edges', status)) return
    if (overflows(int(n_faces, wide), 'n_faces', status)) return
    if (overflows(int(n_cells, wide), 'n_cells', status)) return
    if (n_edges > 0) then
      if (too_short(size(g_ptr, kind=wide), n_edges + 1_wide, 'g_ptr', status)) return
    end if
    if (n_edges > 0) then
      if (too_short(size(g_idx, kind=wide), int(g_ptr(n_edges + 1_wide), wide) - g_ptr(1), 'g_idx', status)) return
    end if
    if (n_edges > 0) then
      if (too_short(size(g_val, kind=wide), int(g_ptr(n_edges + 1_wide), wide) - g_ptr(1), 'g_val', status)) return
    end if
    if (n_faces > 0) then
      if (too_short(size(c_ptr, kind=wide), n_faces + 1_wide, 'c_ptr', status)) return
    end if
    if (n_faces > 0) then
      if (too_short(size(c_idx, kind=wide), int(c_ptr(n_faces + 1_wide), wide) - c_ptr(1), 'c_idx', status)) return
    end if
    if (n_faces > 0) then
      if (too_short(size(c_val, kind=wide), int(c_ptr(n_faces + 1_wide), wide) - c_ptr(1), 'c_val', status)) return
    end if
    if (n_cells > 0 .and. present(d_ptr)) then
      if (too_short(size(d_ptr, kind=wide), n_cells + 1_wide, 'd_ptr', status)) return
    end if
    if (n_cells > 0 .and. present(d_idx) .and. present(d_ptr)) then
      if (too_short(size(d_idx, kind=wide), int(d_ptr(n_cells + 1_wide), wide) - d_ptr(1), 'd_idx', status)) return
    end if
    if (n_cells > 0 .and. present(d_val) .and. present(d_ptr)) then
      if (too_short(size(d_val, kind=wide), int(d_ptr(n_cells + 1_wide), wide) - d_ptr(1), 'd_val', status)) return
    end if
    if (cannot_narrow(g_ptr, g_ptr_copy, g_ptr_at, status)) return
    if (cannot_lay_out(g_idx, g_idx_copy, g_idx_at, status)) return
    if (cannot_lay_out(g_val, g_val_copy, g_val_at, status)) return
    if (cannot_narrow(c_ptr, c_ptr_copy, c_ptr_at, status)) return
    if (cannot_lay_out(c_idx, c_idx_copy, c_idx_at, status)) return
    if (cannot_lay_out(c_val, c_val_copy, c_val_at, status)) return
    d_ptr_at = c_null_ptr
    if (present(d_ptr)) then
      if (cannot_narrow(d_ptr, d_ptr_copy, d_ptr_at, status)) return
    end if
    d_idx_at = c_null_ptr
    if (present(d_idx)) then
      if (cannot_lay_out(d_idx, d_idx_copy, d_idx_at, status)) return
    end if
    d_val_at = c_null_ptr
    if (present(d_val)) then
      if (cannot_lay_out(d_val, d_val_copy, d_val_at, status)) return
    end if
    status = c_complex_from_csr(int(index_base, c_int32_t), int(n_nodes, c_int32_t), int(n_edges, c_int32_t), &
        int(n_faces, c_int32_t), int(n_cells, c_int32_t), g_ptr_at, g_idx_at, g_val_at, c_ptr_at, c_idx_at, c_val_at, &
        d_ptr_at, d_idx_at, d_val_at, out)
  end function

  function f_complex_from_csr_6(index_base, n_nodes, n_edges, n_faces, n_cells, g_ptr, g_idx, g_val, c_ptr, c_idx, &
      c_val, out, assumed_size, d_ptr, d_idx, d_val) result(status)
    integer, intent(in) :: index_base
    integer, intent(in) :: n_nodes
    integer, intent(in) :: n_edges
    integer, intent(in) :: n_faces
    integer, intent(in) :: n_cells
    integer(c_int32_t), intent(in), target :: g_ptr(*)
    integer(c_int32_t), intent(in), target :: g_idx(*)
    integer(c_int32_t), intent(in), target :: g_val(*)
    integer(c_int32_t), intent(in), target :: c_ptr(*)
    integer(c_int32_t), intent(in), target :: c_idx(*)
    integer(c_int32_t), intent(in), target :: c_val(*)
    type(cotree_complex), intent(inout) :: out
    logical, intent(in) :: assumed_size
    integer(c_int32_t), intent(in), target, optional :: d_ptr(*)
    integer(c_int32_t), intent(in), target, optional :: d_idx(*)
    integer(c_int32_t), intent(in), target, optional :: d_val(*)
    integer :: status
    type(c_pointer) :: g_ptr_at
    type(c_pointer) :: g_idx_at
    type(c_pointer) :: g_val_at
    type(c_pointer) :: c_ptr_at
    type(c_pointer) :: c_idx_at
    type(c_pointer) :: c_val_at
    type(c_pointer) :: d_ptr_at
    type(c_pointer) :: d_idx_at
    type(c_pointer) :: d_val_at
    if (assumed_size) continue
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(n_nodes, wide), 'n_nodes', status)) return
    if (overflows(int(n_edges, wide), 'n_edges', status)) return
    if (overflows(int(n_faces, wide), 'n_faces', status)) return
    if (overflows(int(n_cells, wide), 'n_cells', status)) return
    g_ptr_at = c_null_ptr
    g_ptr_at = c_loc(g_ptr)
    g_idx_at = c_null_ptr
    g_idx_at = c_loc(g_idx)
    g_val_at = c_null_ptr
    g_val_at = c_loc(g_val)
    c_ptr_at = c_null_ptr
    c_ptr_at = c_loc(c_ptr)
    c_idx_at = c_null_ptr
    c_idx_at = c_loc(c_idx)
    c_val_at = c_null_ptr
    c_val_at = c_loc(c_val)
    d_ptr_at = c_null_ptr
    if (present(d_ptr)) d_ptr_at = c_loc(d_ptr)
    d_idx_at = c_null_ptr
    if (present(d_idx)) d_idx_at = c_loc(d_idx)
    d_val_at = c_null_ptr
    if (present(d_val)) d_val_at = c_loc(d_val)
    status = c_complex_from_csr(int(index_base, c_int32_t), int(n_nodes, c_int32_t), int(n_edges, c_int32_t), &
        int(n_faces, c_int32_t), int(n_cells, c_int32_t), g_ptr_at, g_idx_at, g_val_at, c_ptr_at, c_idx_at, c_val_at, &
        d_ptr_at, d_idx_at, d_val_at, out)
  end function

  function f_complex_from_csr_i64_1(index_base, n_nodes, n_edges, n_faces, n_cells, g_ptr, g_idx, g_val, c_ptr, c_idx, &
      c_val, out, d_ptr, d_idx, d_val) result(status)
    integer, intent(in) :: index_base
    integer(c_int32_t), intent(in) :: n_nodes
    integer(c_int32_t), intent(in) :: n_edges
    integer(c_int32_t), intent(in) :: n_faces
    integer(c_int32_t), intent(in) :: n_cells
    integer(c_int64_t), intent(in), target :: g_ptr(:)
    integer(c_int64_t), intent(in), target :: g_idx(:)
    integer(c_int64_t), intent(in), target :: g_val(:)
    integer(c_int64_t), intent(in), target :: c_ptr(:)
    integer(c_int64_t), intent(in), target :: c_idx(:)
    integer(c_int64_t), intent(in), target :: c_val(:)
    type(cotree_complex), intent(inout) :: out
    integer(c_int64_t), intent(in), target, optional :: d_ptr(:)
    integer(c_int64_t), intent(in), target, optional :: d_idx(:)
    integer(c_int64_t), intent(in), target, optional :: d_val(:)
    integer :: status
    type(c_pointer) :: g_ptr_at
    integer(c_int64_t), allocatable, target :: g_ptr_copy(:)
    type(c_pointer) :: g_idx_at
    integer(c_int64_t), allocatable, target :: g_idx_copy(:)
    type(c_pointer) :: g_val_at
    integer(c_int64_t), allocatable, target :: g_val_copy(:)
    type(c_pointer) :: c_ptr_at
    integer(c_int64_t), allocatable, target :: c_ptr_copy(:)
    type(c_pointer) :: c_idx_at
    integer(c_int64_t), allocatable, target :: c_idx_copy(:)
    type(c_pointer) :: c_val_at
    integer(c_int64_t), allocatable, target :: c_val_copy(:)
    type(c_pointer) :: d_ptr_at
    integer(c_int64_t), allocatable, target :: d_ptr_copy(:)
    type(c_pointer) :: d_idx_at
    integer(c_int64_t), allocatable, target :: d_idx_copy(:)
    type(c_pointer) :: d_val_at
    integer(c_int64_t), allocatable, target :: d_val_copy(:)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (n_edges > 0) then
      if (too_short(size(g_ptr, kind=wide), n_edges + 1_wide, 'g_ptr', status)) return
    end if
    if (n_edges > 0) then
      if (too_short(size(g_idx, kind=wide), int(g_ptr(n_edges + 1_wide), wide) - g_ptr(1), 'g_idx', status)) return
    end if
    if (n_edges > 0) then
      if (too_short(size(g_val, kind=wide), int(g_ptr(n_edges + 1_wide), wide) - g_ptr(1), 'g_val', status)) return
    end if
    if (n_faces > 0) then
      if (too_short(size(c_ptr, kind=wide), n_faces + 1_wide, 'c_ptr', status)) return
    end if
    if (n_faces > 0) then
      if (too_short(size(c_idx, kind=wide), int(c_ptr(n_faces + 1_wide), wide) - c_ptr(1), 'c_idx', status)) return
    end if
    if (n_faces > 0) then
      if (too_short(size(c_val, kind=wide), int(c_ptr(n_faces + 1_wide), wide) - c_ptr(1), 'c_val', status)) return
    end if
    if (n_cells > 0 .and. present(d_ptr)) then
      if (too_short(size(d_ptr, kind=wide), n_cells + 1_wide, 'd_ptr', status)) return
    end if
    if (n_cells > 0 .and. present(d_idx) .and. present(d_ptr)) then
      if (too_short(size(d_idx, kind=wide), int(d_ptr(n_cells + 1_wide), wide) - d_ptr(1), 'd_idx', status)) return
    end if
    if (n_cells > 0 .and. present(d_val) .and. present(d_ptr)) then
      if (too_short(size(d_val, kind=wide), int(d_ptr(n_cells + 1_wide), wide) - d_ptr(1), 'd_val', status)) return
    end if
    if (cannot_lay_out(g_ptr, g_ptr_copy, g_ptr_at, status)) return
    if (cannot_lay_out(g_idx, g_idx_copy, g_idx_at, status)) return
    if (cannot_lay_out(g_val, g_val_copy, g_val_at, status)) return
    if (cannot_lay_out(c_ptr, c_ptr_copy, c_ptr_at, status)) return
    if (cannot_lay_out(c_idx, c_idx_copy, c_idx_at, status)) return
    if (cannot_lay_out(c_val, c_val_copy, c_val_at, status)) return
    d_ptr_at = c_null_ptr
    if (present(d_ptr)) then
      if (cannot_lay_out(d_ptr, d_ptr_copy, d_ptr_at, status)) return
    end if
    d_idx_at = c_null_ptr
    if (present(d_idx)) then
      if (cannot_lay_out(d_idx, d_idx_copy, d_idx_at, status)) return
    end if
    d_val_at = c_null_ptr
    if (present(d_val)) then
      if (cannot_lay_out(d_val, d_val_copy, d_val_at, status)) return
    end if
    status = c_complex_from_csr_i64(int(index_base, c_int32_t), int(n_nodes, c_int64_t), int(n_edges, c_int64_t), &
        int(n_faces, c_int64_t), int(n_cells, c_int64_t), g_ptr_at, g_idx_at, g_val_at, c_ptr_at, c_idx_at, c_val_at, &
        d_ptr_at, d_idx_at, d_val_at, out)
  end function

  function f_complex_from_csr_i64_2(index_base, n_nodes, n_edges, n_faces, n_cells, g_ptr, g_idx, g_val, c_ptr, c_idx, &
      c_val, out, d_ptr, d_idx, d_val) result(status)
    integer, intent(in) :: index_base
    integer(c_int32_t), intent(in) :: n_nodes
    integer(c_int32_t), intent(in) :: n_edges
    integer(c_int32_t), intent(in) :: n_faces
    integer(c_int32_t), intent(in) :: n_cells
    integer(c_int64_t), intent(in), target :: g_ptr(:)
    integer(c_int64_t), intent(in), target :: g_idx(:, :)
    integer(c_int64_t), intent(in), target :: g_val(:, :)
    integer(c_int64_t), intent(in), target :: c_ptr(:)
    integer(c_int64_t), intent(in), target :: c_idx(:, :)
    integer(c_int64_t), intent(in), target :: c_val(:, :)
    type(cotree_complex), intent(inout) :: out
    integer(c_int64_t), intent(in), target, optional :: d_ptr(:)
    integer(c_int64_t), intent(in), target, optional :: d_idx(:, :)
    integer(c_int64_t), intent(in), target, optional :: d_val(:, :)
    integer :: status
    type(c_pointer) :: g_ptr_at
    integer(c_int64_t), allocatable, target :: g_ptr_copy(:)
    type(c_pointer) :: g_idx_at
    integer(c_int64_t), allocatable, target :: g_idx_copy(:)
    type(c_pointer) :: g_val_at
    integer(c_int64_t), allocatable, target :: g_val_copy(:)
    type(c_pointer) :: c_ptr_at
    integer(c_int64_t), allocatable, target :: c_ptr_copy(:)
    type(c_pointer) :: c_idx_at
    integer(c_int64_t), allocatable, target :: c_idx_copy(:)
    type(c_pointer) :: c_val_at
    integer(c_int64_t), allocatable, target :: c_val_copy(:)
    type(c_pointer) :: d_ptr_at
    integer(c_int64_t), allocatable, target :: d_ptr_copy(:)
    type(c_pointer) :: d_idx_at
    integer(c_int64_t), allocatable, target :: d_idx_copy(:)
    type(c_pointer) :: d_val_at
    integer(c_int64_t), allocatable, target :: d_val_copy(:)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (n_edges > 0) then
      if (too_short(size(g_ptr, kind=wide), n_edges + 1_wide, 'g_ptr', status)) return
    end if
    if (n_edges > 0) then
      if (too_short(size(g_idx, kind=wide), int(g_ptr(n_edges + 1_wide), wide) - g_ptr(1), 'g_idx', status)) return
    end if
    if (n_edges > 0) then
      if (too_short(size(g_val, kind=wide), int(g_ptr(n_edges + 1_wide), wide) - g_ptr(1), 'g_val', status)) return
    end if
    if (n_faces > 0) then
      if (too_short(size(c_ptr, kind=wide), n_faces + 1_wide, 'c_ptr', status)) return
    end if
    if (n_faces > 0) then
      if (too_short(size(c_idx, kind=wide), int(c_ptr(n_faces + 1_wide), wide) - c_ptr(1), 'c_idx', status)) return
    end if
    if (n_faces > 0) then
      if (too_short(size(c_val, kind=wide), int(c_ptr(n_faces + 1_wide), wide) - c_ptr(1), 'c_val', status)) return
    end if
    if (n_cells > 0 .and. present(d_ptr)) then
      if (too_short(size(d_ptr, kind=wide), n_cells + 1_wide, 'd_ptr', status)) return
    end if
    if (n_cells > 0 .and. present(d_idx) .and. present(d_ptr)) then
      if (too_short(size(d_idx, kind=wide), int(d_ptr(n_cells + 1_wide), wide) - d_ptr(1), 'd_idx', status)) return
    end if
    if (n_cells > 0 .and. present(d_val) .and. present(d_ptr)) then
      if (too_short(size(d_val, kind=wide), int(d_ptr(n_cells + 1_wide), wide) - d_ptr(1), 'd_val', status)) return
    end if
    if (cannot_lay_out(g_ptr, g_ptr_copy, g_ptr_at, status)) return
    if (cannot_lay_out(g_idx, g_idx_copy, g_idx_at, status)) return
    if (cannot_lay_out(g_val, g_val_copy, g_val_at, status)) return
    if (cannot_lay_out(c_ptr, c_ptr_copy, c_ptr_at, status)) return
    if (cannot_lay_out(c_idx, c_idx_copy, c_idx_at, status)) return
    if (cannot_lay_out(c_val, c_val_copy, c_val_at, status)) return
    d_ptr_at = c_null_ptr
    if (present(d_ptr)) then
      if (cannot_lay_out(d_ptr, d_ptr_copy, d_ptr_at, status)) return
    end if
    d_idx_at = c_null_ptr
    if (present(d_idx)) then
      if (cannot_lay_out(d_idx, d_idx_copy, d_idx_at, status)) return
    end if
    d_val_at = c_null_ptr
    if (present(d_val)) then
      if (cannot_lay_out(d_val, d_val_copy, d_val_at, status)) return
    end if
    status = c_complex_from_csr_i64(int(index_base, c_int32_t), int(n_nodes, c_int64_t), int(n_edges, c_int64_t), &
        int(n_faces, c_int64_t), int(n_cells, c_int64_t), g_ptr_at, g_idx_at, g_val_at, c_ptr_at, c_idx_at, c_val_at, &
        d_ptr_at, d_idx_at, d_val_at, out)
  end function

  function f_complex_from_csr_i64_3(index_base, n_nodes, n_edges, n_faces, n_cells, g_ptr, g_idx, g_val, c_ptr, c_idx, &
      c_val, out, d_ptr, d_idx, d_val) result(status)
    integer, intent(in) :: index_base
    integer(c_int32_t), intent(in) :: n_nodes
    integer(c_int32_t), intent(in) :: n_edges
    integer(c_int32_t), intent(in) :: n_faces
    integer(c_int32_t), intent(in) :: n_cells
    integer(c_int64_t), intent(in), target :: g_ptr(:)
    integer(c_int64_t), intent(in), target :: g_idx(:, :)
    integer(c_int64_t), intent(in), target :: g_val(:)
    integer(c_int64_t), intent(in), target :: c_ptr(:)
    integer(c_int64_t), intent(in), target :: c_idx(:)
    integer(c_int64_t), intent(in), target :: c_val(:)
    type(cotree_complex), intent(inout) :: out
    integer(c_int64_t), intent(in), target, optional :: d_ptr(:)
    integer(c_int64_t), intent(in), target, optional :: d_idx(:)
    integer(c_int64_t), intent(in), target, optional :: d_val(:)
    integer :: status
    type(c_pointer) :: g_ptr_at
    integer(c_int64_t), allocatable, target :: g_ptr_copy(:)
    type(c_pointer) :: g_idx_at
    integer(c_int64_t), allocatable, target :: g_idx_copy(:)
    type(c_pointer) :: g_val_at
    integer(c_int64_t), allocatable, target :: g_val_copy(:)
    type(c_pointer) :: c_ptr_at
    integer(c_int64_t), allocatable, target :: c_ptr_copy(:)
    type(c_pointer) :: c_idx_at
    integer(c_int64_t), allocatable, target :: c_idx_copy(:)
    type(c_pointer) :: c_val_at
    integer(c_int64_t), allocatable, target :: c_val_copy(:)
    type(c_pointer) :: d_ptr_at
    integer(c_int64_t), allocatable, target :: d_ptr_copy(:)
    type(c_pointer) :: d_idx_at
    integer(c_int64_t), allocatable, target :: d_idx_copy(:)
    type(c_pointer) :: d_val_at
    integer(c_int64_t), allocatable, target :: d_val_copy(:)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (n_edges > 0) then
      if (too_short(size(g_ptr, kind=wide), n_edges + 1_wide, 'g_ptr', status)) return
    end if
    if (n_edges > 0) then
      if (too_short(size(g_idx, kind=wide), int(g_ptr(n_edges + 1_wide), wide) - g_ptr(1), 'g_idx', status)) return
    end if
    if (n_edges > 0) then
      if (too_short(size(g_val, kind=wide), int(g_ptr(n_edges + 1_wide), wide) - g_ptr(1), 'g_val', status)) return
    end if
    if (n_faces > 0) then
      if (too_short(size(c_ptr, kind=wide), n_faces + 1_wide, 'c_ptr', status)) return
    end if
    if (n_faces > 0) then
      if (too_short(size(c_idx, kind=wide), int(c_ptr(n_faces + 1_wide), wide) - c_ptr(1), 'c_idx', status)) return
    end if
    if (n_faces > 0) then
      if (too_short(size(c_val, kind=wide), int(c_ptr(n_faces + 1_wide), wide) - c_ptr(1), 'c_val', status)) return
    end if
    if (n_cells > 0 .and. present(d_ptr)) then
      if (too_short(size(d_ptr, kind=wide), n_cells + 1_wide, 'd_ptr', status)) return
    end if
    if (n_cells > 0 .and. present(d_idx) .and. present(d_ptr)) then
      if (too_short(size(d_idx, kind=wide), int(d_ptr(n_cells + 1_wide), wide) - d_ptr(1), 'd_idx', status)) return
    end if
    if (n_cells > 0 .and. present(d_val) .and. present(d_ptr)) then
      if (too_short(size(d_val, kind=wide), int(d_ptr(n_cells + 1_wide), wide) - d_ptr(1), 'd_val', status)) return
    end if
    if (cannot_lay_out(g_ptr, g_ptr_copy, g_ptr_at, status)) return
    if (cannot_lay_out(g_idx, g_idx_copy, g_idx_at, status)) return
    if (cannot_lay_out(g_val, g_val_copy, g_val_at, status)) return
    if (cannot_lay_out(c_ptr, c_ptr_copy, c_ptr_at, status)) return
    if (cannot_lay_out(c_idx, c_idx_copy, c_idx_at, status)) return
    if (cannot_lay_out(c_val, c_val_copy, c_val_at, status)) return
    d_ptr_at = c_null_ptr
    if (present(d_ptr)) then
      if (cannot_lay_out(d_ptr, d_ptr_copy, d_ptr_at, status)) return
    end if
    d_idx_at = c_null_ptr
    if (present(d_idx)) then
      if (cannot_lay_out(d_idx, d_idx_copy, d_idx_at, status)) return
    end if
    d_val_at = c_null_ptr
    if (present(d_val)) then
      if (cannot_lay_out(d_val, d_val_copy, d_val_at, status)) return
    end if
    status = c_complex_from_csr_i64(int(index_base, c_int32_t), int(n_nodes, c_int64_t), int(n_edges, c_int64_t), &
        int(n_faces, c_int64_t), int(n_cells, c_int64_t), g_ptr_at, g_idx_at, g_val_at, c_ptr_at, c_idx_at, c_val_at, &
        d_ptr_at, d_idx_at, d_val_at, out)
  end function

  function f_complex_from_csr_i64_4(index_base, n_nodes, n_edges, n_faces, n_cells, g_ptr, g_idx, g_val, c_ptr, c_idx, &
      c_val, out, d_ptr, d_idx, d_val) result(status)
    integer, intent(in) :: index_base
    integer(c_int32_t), intent(in) :: n_nodes
    integer(c_int32_t), intent(in) :: n_edges
    integer(c_int32_t), intent(in) :: n_faces
    integer(c_int32_t), intent(in) :: n_cells
    integer(c_int64_t), intent(in), target :: g_ptr(:)
    integer(c_int64_t), intent(in), target :: g_idx(:, :)
    integer(c_int64_t), intent(in), target :: g_val(:, :)
    integer(c_int64_t), intent(in), target :: c_ptr(:)
    integer(c_int64_t), intent(in), target :: c_idx(:)
    integer(c_int64_t), intent(in), target :: c_val(:)
    type(cotree_complex), intent(inout) :: out
    integer(c_int64_t), intent(in), target, optional :: d_ptr(:)
    integer(c_int64_t), intent(in), target, optional :: d_idx(:)
    integer(c_int64_t), intent(in), target, optional :: d_val(:)
    integer :: status
    type(c_pointer) :: g_ptr_at
    integer(c_int64_t), allocatable, target :: g_ptr_copy(:)
    type(c_pointer) :: g_idx_at
    integer(c_int64_t), allocatable, target :: g_idx_copy(:)
    type(c_pointer) :: g_val_at
    integer(c_int64_t), allocatable, target :: g_val_copy(:)
    type(c_pointer) :: c_ptr_at
    integer(c_int64_t), allocatable, target :: c_ptr_copy(:)
    type(c_pointer) :: c_idx_at
    integer(c_int64_t), allocatable, target :: c_idx_copy(:)
    type(c_pointer) :: c_val_at
    integer(c_int64_t), allocatable, target :: c_val_copy(:)
    type(c_pointer) :: d_ptr_at
    integer(c_int64_t), allocatable, target :: d_ptr_copy(:)
    type(c_pointer) :: d_idx_at
    integer(c_int64_t), allocatable, target :: d_idx_copy(:)
    type(c_pointer) :: d_val_at
    integer(c_int64_t), allocatable, target :: d_val_copy(:)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (n_edges > 0) then
      if (too_short(size(g_ptr, kind=wide), n_edges + 1_wide, 'g_ptr', status)) return
    end if
    if (n_edges > 0) then
      if (too_short(size(g_idx, kind=wide), int(g_ptr(n_edges + 1_wide), wide) - g_ptr(1), 'g_idx', status)) return
    end if
    if (n_edges > 0) then
      if (too_short(size(g_val, kind=wide), int(g_ptr(n_edges + 1_wide), wide) - g_ptr(1), 'g_val', status)) return
    end if
    if (n_faces > 0) then
      if (too_short(size(c_ptr, kind=wide), n_faces + 1_wide, 'c_ptr', status)) return
    end if
    if (n_faces > 0) then
      if (too_short(size(c_idx, kind=wide), int(c_ptr(n_faces + 1_wide), wide) - c_ptr(1), 'c_idx', status)) return
    end if
    if (n_faces > 0) then
      if (too_short(size(c_val, kind=wide), int(c_ptr(n_faces + 1_wide), wide) - c_ptr(1), 'c_val', status)) return
    end if
    if (n_cells > 0 .and. present(d_ptr)) then
      if (too_short(size(d_ptr, kind=wide), n_cells + 1_wide, 'd_ptr', status)) return
    end if
    if (n_cells > 0 .and. present(d_idx) .and. present(d_ptr)) then
      if (too_short(size(d_idx, kind=wide), int(d_ptr(n_cells + 1_wide), wide) - d_ptr(1), 'd_idx', status)) return
    end if
    if (n_cells > 0 .and. present(d_val) .and. present(d_ptr)) then
      if (too_short(size(d_val, kind=wide), int(d_ptr(n_cells + 1_wide), wide) - d_ptr(1), 'd_val', status)) return
    end if
    if (cannot_lay_out(g_ptr, g_ptr_copy, g_ptr_at, status)) return
    if (cannot_lay_out(g_idx, g_idx_copy, g_idx_at, status)) return
    if (cannot_lay_out(g_val, g_val_copy, g_val_at, status)) return
    if (cannot_lay_out(c_ptr, c_ptr_copy, c_ptr_at, status)) return
    if (cannot_lay_out(c_idx, c_idx_copy, c_idx_at, status)) return
    if (cannot_lay_out(c_val, c_val_copy, c_val_at, status)) return
    d_ptr_at = c_null_ptr
    if (present(d_ptr)) then
      if (cannot_lay_out(d_ptr, d_ptr_copy, d_ptr_at, status)) return
    end if
    d_idx_at = c_null_ptr
    if (present(d_idx)) then
      if (cannot_lay_out(d_idx, d_idx_copy, d_idx_at, status)) return
    end if
    d_val_at = c_null_ptr
    if (present(d_val)) then
      if (cannot_lay_out(d_val, d_val_copy, d_val_at, status)) return
    end if
    status = c_complex_from_csr_i64(int(index_base, c_int32_t), int(n_nodes, c_int64_t), int(n_edges, c_int64_t), &
        int(n_faces, c_int64_t), int(n_cells, c_int64_t), g_ptr_at, g_idx_at, g_val_at, c_ptr_at, c_idx_at, c_val_at, &
        d_ptr_at, d_idx_at, d_val_at, out)
  end function

  function f_complex_from_csr_i64_5(index_base, n_nodes, n_edges, n_faces, n_cells, g_ptr, g_idx, g_val, c_ptr, c_idx, &
      c_val, out, d_ptr, d_idx, d_val) result(status)
    integer, intent(in) :: index_base
    integer(c_int64_t), intent(in) :: n_nodes
    integer(c_int64_t), intent(in) :: n_edges
    integer(c_int64_t), intent(in) :: n_faces
    integer(c_int64_t), intent(in) :: n_cells
    integer(c_int64_t), intent(in), target :: g_ptr(:)
    integer(c_int64_t), intent(in), target :: g_idx(:)
    integer(c_int64_t), intent(in), target :: g_val(:)
    integer(c_int64_t), intent(in), target :: c_ptr(:)
    integer(c_int64_t), intent(in), target :: c_idx(:)
    integer(c_int64_t), intent(in), target :: c_val(:)
    type(cotree_complex), intent(inout) :: out
    integer(c_int64_t), intent(in), target, optional :: d_ptr(:)
    integer(c_int64_t), intent(in), target, optional :: d_idx(:)
    integer(c_int64_t), intent(in), target, optional :: d_val(:)
    integer :: status
    type(c_pointer) :: g_ptr_at
    integer(c_int64_t), allocatable, target :: g_ptr_copy(:)
    type(c_pointer) :: g_idx_at
    integer(c_int64_t), allocatable, target :: g_idx_copy(:)
    type(c_pointer) :: g_val_at
    integer(c_int64_t), allocatable, target :: g_val_copy(:)
    type(c_pointer) :: c_ptr_at
    integer(c_int64_t), allocatable, target :: c_ptr_copy(:)
    type(c_pointer) :: c_idx_at
    integer(c_int64_t), allocatable, target :: c_idx_copy(:)
    type(c_pointer) :: c_val_at
    integer(c_int64_t), allocatable, target :: c_val_copy(:)
    type(c_pointer) :: d_ptr_at
    integer(c_int64_t), allocatable, target :: d_ptr_copy(:)
    type(c_pointer) :: d_idx_at
    integer(c_int64_t), allocatable, target :: d_idx_copy(:)
    type(c_pointer) :: d_val_at
    integer(c_int64_t), allocatable, target :: d_val_copy(:)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (n_edges > 0) then
      if (too_short(size(g_ptr, kind=wide), n_edges + 1_wide, 'g_ptr', status)) return
    end if
    if (n_edges > 0) then
      if (too_short(size(g_idx, kind=wide), int(g_ptr(n_edges + 1_wide), wide) - g_ptr(1), 'g_idx', status)) return
    end if
    if (n_edges > 0) then
      if (too_short(size(g_val, kind=wide), int(g_ptr(n_edges + 1_wide), wide) - g_ptr(1), 'g_val', status)) return
    end if
    if (n_faces > 0) then
      if (too_short(size(c_ptr, kind=wide), n_faces + 1_wide, 'c_ptr', status)) return
    end if
    if (n_faces > 0) then
      if (too_short(size(c_idx, kind=wide), int(c_ptr(n_faces + 1_wide), wide) - c_ptr(1), 'c_idx', status)) return
    end if
    if (n_faces > 0) then
      if (too_short(size(c_val, kind=wide), int(c_ptr(n_faces + 1_wide), wide) - c_ptr(1), 'c_val', status)) return
    end if
    if (n_cells > 0 .and. present(d_ptr)) then
      if (too_short(size(d_ptr, kind=wide), n_cells + 1_wide, 'd_ptr', status)) return
    end if
    if (n_cells > 0 .and. present(d_idx) .and. present(d_ptr)) then
      if (too_short(size(d_idx, kind=wide), int(d_ptr(n_cells + 1_wide), wide) - d_ptr(1), 'd_idx', status)) return
    end if
    if (n_cells > 0 .and. present(d_val) .and. present(d_ptr)) then
      if (too_short(size(d_val, kind=wide), int(d_ptr(n_cells + 1_wide), wide) - d_ptr(1), 'd_val', status)) return
    end if
    if (cannot_lay_out(g_ptr, g_ptr_copy, g_ptr_at, status)) return
    if (cannot_lay_out(g_idx, g_idx_copy, g_idx_at, status)) return
    if (cannot_lay_out(g_val, g_val_copy, g_val_at, status)) return
    if (cannot_lay_out(c_ptr, c_ptr_copy, c_ptr_at, status)) return
    if (cannot_lay_out(c_idx, c_idx_copy, c_idx_at, status)) return
    if (cannot_lay_out(c_val, c_val_copy, c_val_at, status)) return
    d_ptr_at = c_null_ptr
    if (present(d_ptr)) then
      if (cannot_lay_out(d_ptr, d_ptr_copy, d_ptr_at, status)) return
    end if
    d_idx_at = c_null_ptr
    if (present(d_idx)) then
      if (cannot_lay_out(d_idx, d_idx_copy, d_idx_at, status)) return
    end if
    d_val_at = c_null_ptr
    if (present(d_val)) then
      if (cannot_lay_out(d_val, d_val_copy, d_val_at, status)) return
    end if
    status = c_complex_from_csr_i64(int(index_base, c_int32_t), int(n_nodes, c_int64_t), int(n_edges, c_int64_t), &
        int(n_faces, c_int64_t), int(n_cells, c_int64_t), g_ptr_at, g_idx_at, g_val_at, c_ptr_at, c_idx_at, c_val_at, &
        d_ptr_at, d_idx_at, d_val_at, out)
  end function

  function f_complex_from_csr_i64_6(index_base, n_nodes, n_edges, n_faces, n_cells, g_ptr, g_idx, g_val, c_ptr, c_idx, &
      c_val, out, d_ptr, d_idx, d_val) result(status)
    integer, intent(in) :: index_base
    integer(c_int64_t), intent(in) :: n_nodes
    integer(c_int64_t), intent(in) :: n_edges
    integer(c_int64_t), intent(in) :: n_faces
    integer(c_int64_t), intent(in) :: n_cells
    integer(c_int64_t), intent(in), target :: g_ptr(:)
    integer(c_int64_t), intent(in), target :: g_idx(:, :)
    integer(c_int64_t), intent(in), target :: g_val(:, :)
    integer(c_int64_t), intent(in), target :: c_ptr(:)
    integer(c_int64_t), intent(in), target :: c_idx(:, :)
    integer(c_int64_t), intent(in), target :: c_val(:, :)
    type(cotree_complex), intent(inout) :: out
    integer(c_int64_t), intent(in), target, optional :: d_ptr(:)
    integer(c_int64_t), intent(in), target, optional :: d_idx(:, :)
    integer(c_int64_t), intent(in), target, optional :: d_val(:, :)
    integer :: status
    type(c_pointer) :: g_ptr_at
    integer(c_int64_t), allocatable, target :: g_ptr_copy(:)
    type(c_pointer) :: g_idx_at
    integer(c_int64_t), allocatable, target :: g_idx_copy(:)
    type(c_pointer) :: g_val_at
    integer(c_int64_t), allocatable, target :: g_val_copy(:)
    type(c_pointer) :: c_ptr_at
    integer(c_int64_t), allocatable, target :: c_ptr_copy(:)
    type(c_pointer) :: c_idx_at
    integer(c_int64_t), allocatable, target :: c_idx_copy(:)
    type(c_pointer) :: c_val_at
    integer(c_int64_t), allocatable, target :: c_val_copy(:)
    type(c_pointer) :: d_ptr_at
    integer(c_int64_t), allocatable, target :: d_ptr_copy(:)
    type(c_pointer) :: d_idx_at
    integer(c_int64_t), allocatable, target :: d_idx_copy(:)
    type(c_pointer) :: d_val_at
    integer(c_int64_t), allocatable, target :: d_val_copy(:)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (n_edges > 0) then
      if (too_short(size(g_ptr, kind=wide), n_edges + 1_wide, 'g_ptr', status)) return
    end if
    if (n_edges > 0) then
      if (too_short(size(g_idx, kind=wide), int(g_ptr(n_edges + 1_wide), wide) - g_ptr(1), 'g_idx', status)) return
    end if
    if (n_edges > 0) then
      if (too_short(size(g_val, kind=wide), int(g_ptr(n_edges + 1_wide), wide) - g_ptr(1), 'g_val', status)) return
    end if
    if (n_faces > 0) then
      if (too_short(size(c_ptr, kind=wide), n_faces + 1_wide, 'c_ptr', status)) return
    end if
    if (n_faces > 0) then
      if (too_short(size(c_idx, kind=wide), int(c_ptr(n_faces + 1_wide), wide) - c_ptr(1), 'c_idx', status)) return
    end if
    if (n_faces > 0) then
      if (too_short(size(c_val, kind=wide), int(c_ptr(n_faces + 1_wide), wide) - c_ptr(1), 'c_val', status)) return
    end if
    if (n_cells > 0 .and. present(d_ptr)) then
      if (too_short(size(d_ptr, kind=wide), n_cells + 1_wide, 'd_ptr', status)) return
    end if
    if (n_cells > 0 .and. present(d_idx) .and. present(d_ptr)) then
      if (too_short(size(d_idx, kind=wide), int(d_ptr(n_cells + 1_wide), wide) - d_ptr(1), 'd_idx', status)) return
    end if
    if (n_cells > 0 .and. present(d_val) .and. present(d_ptr)) then
      if (too_short(size(d_val, kind=wide), int(d_ptr(n_cells + 1_wide), wide) - d_ptr(1), 'd_val', status)) return
    end if
    if (cannot_lay_out(g_ptr, g_ptr_copy, g_ptr_at, status)) return
    if (cannot_lay_out(g_idx, g_idx_copy, g_idx_at, status)) return
    if (cannot_lay_out(g_val, g_val_copy, g_val_at, status)) return
    if (cannot_lay_out(c_ptr, c_ptr_copy, c_ptr_at, status)) return
    if (cannot_lay_out(c_idx, c_idx_copy, c_idx_at, status)) return
    if (cannot_lay_out(c_val, c_val_copy, c_val_at, status)) return
    d_ptr_at = c_null_ptr
    if (present(d_ptr)) then
      if (cannot_lay_out(d_ptr, d_ptr_copy, d_ptr_at, status)) return
    end if
    d_idx_at = c_null_ptr
    if (present(d_idx)) then
      if (cannot_lay_out(d_idx, d_idx_copy, d_idx_at, status)) return
    end if
    d_val_at = c_null_ptr
    if (present(d_val)) then
      if (cannot_lay_out(d_val, d_val_copy, d_val_at, status)) return
    end if
    status = c_complex_from_csr_i64(int(index_base, c_int32_t), int(n_nodes, c_int64_t), int(n_edges, c_int64_t), &
        int(n_faces, c_int64_t), int(n_cells, c_int64_t), g_ptr_at, g_idx_at, g_val_at, c_ptr_at, c_idx_at, c_val_at, &
        d_ptr_at, d_idx_at, d_val_at, out)
  end function

  function f_complex_from_csr_i64_7(index_base, n_nodes, n_edges, n_faces, n_cells, g_ptr, g_idx, g_val, c_ptr, c_idx, &
      c_val, out, d_ptr, d_idx, d_val) result(status)
    integer, intent(in) :: index_base
    integer(c_int64_t), intent(in) :: n_nodes
    integer(c_int64_t), intent(in) :: n_edges
    integer(c_int64_t), intent(in) :: n_faces
    integer(c_int64_t), intent(in) :: n_cells
    integer(c_int64_t), intent(in), target :: g_ptr(:)
    integer(c_int64_t), intent(in), target :: g_idx(:, :)
    integer(c_int64_t), intent(in), target :: g_val(:)
    integer(c_int64_t), intent(in), target :: c_ptr(:)
    integer(c_int64_t), intent(in), target :: c_idx(:)
    integer(c_int64_t), intent(in), target :: c_val(:)
    type(cotree_complex), intent(inout) :: out
    integer(c_int64_t), intent(in), target, optional :: d_ptr(:)
    integer(c_int64_t), intent(in), target, optional :: d_idx(:)
    integer(c_int64_t), intent(in), target, optional :: d_val(:)
    integer :: status
    type(c_pointer) :: g_ptr_at
    integer(c_int64_t), allocatable, target :: g_ptr_copy(:)
    type(c_pointer) :: g_idx_at
    integer(c_int64_t), allocatable, target :: g_idx_copy(:)
    type(c_pointer) :: g_val_at
    integer(c_int64_t), allocatable, target :: g_val_copy(:)
    type(c_pointer) :: c_ptr_at
    integer(c_int64_t), allocatable, target :: c_ptr_copy(:)
    type(c_pointer) :: c_idx_at
    integer(c_int64_t), allocatable, target :: c_idx_copy(:)
    type(c_pointer) :: c_val_at
    integer(c_int64_t), allocatable, target :: c_val_copy(:)
    type(c_pointer) :: d_ptr_at
    integer(c_int64_t), allocatable, target :: d_ptr_copy(:)
    type(c_pointer) :: d_idx_at
    integer(c_int64_t), allocatable, target :: d_idx_copy(:)
    type(c_pointer) :: d_val_at
    integer(c_int64_t), allocatable, target :: d_val_copy(:)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (n_edges > 0) then
      if (too_short(size(g_ptr, kind=wide), n_edges + 1_wide, 'g_ptr', status)) return
    end if
    if (n_edges > 0) then
      if (too_short(size(g_idx, kind=wide), int(g_ptr(n_edges + 1_wide), wide) - g_ptr(1), 'g_idx', status)) return
    end if
    if (n_edges > 0) then
      if (too_short(size(g_val, kind=wide), int(g_ptr(n_edges + 1_wide), wide) - g_ptr(1), 'g_val', status)) return
    end if
    if (n_faces > 0) then
      if (too_short(size(c_ptr, kind=wide), n_faces + 1_wide, 'c_ptr', status)) return
    end if
    if (n_faces > 0) then
      if (too_short(size(c_idx, kind=wide), int(c_ptr(n_faces + 1_wide), wide) - c_ptr(1), 'c_idx', status)) return
    end if
    if (n_faces > 0) then
      if (too_short(size(c_val, kind=wide), int(c_ptr(n_faces + 1_wide), wide) - c_ptr(1), 'c_val', status)) return
    end if
    if (n_cells > 0 .and. present(d_ptr)) then
      if (too_short(size(d_ptr, kind=wide), n_cells + 1_wide, 'd_ptr', status)) return
    end if
    if (n_cells > 0 .and. present(d_idx) .and. present(d_ptr)) then
      if (too_short(size(d_idx, kind=wide), int(d_ptr(n_cells + 1_wide), wide) - d_ptr(1), 'd_idx', status)) return
    end if
    if (n_cells > 0 .and. present(d_val) .and. present(d_ptr)) then
      if (too_short(size(d_val, kind=wide), int(d_ptr(n_cells + 1_wide), wide) - d_ptr(1), 'd_val', status)) return
    end if
    if (cannot_lay_out(g_ptr, g_ptr_copy, g_ptr_at, status)) return
    if (cannot_lay_out(g_idx, g_idx_copy, g_idx_at, status)) return
    if (cannot_lay_out(g_val, g_val_copy, g_val_at, status)) return
    if (cannot_lay_out(c_ptr, c_ptr_copy, c_ptr_at, status)) return
    if (cannot_lay_out(c_idx, c_idx_copy, c_idx_at, status)) return
    if (cannot_lay_out(c_val, c_val_copy, c_val_at, status)) return
    d_ptr_at = c_null_ptr
    if (present(d_ptr)) then
      if (cannot_lay_out(d_ptr, d_ptr_copy, d_ptr_at, status)) return
    end if
    d_idx_at = c_null_ptr
    if (present(d_idx)) then
      if (cannot_lay_out(d_idx, d_idx_copy, d_idx_at, status)) return
    end if
    d_val_at = c_null_ptr
    if (present(d_val)) then
      if (cannot_lay_out(d_val, d_val_copy, d_val_at, status)) return
    end if
    status = c_complex_from_csr_i64(int(index_base, c_int32_t), int(n_nodes, c_int64_t), int(n_edges, c_int64_t), &
        int(n_faces, c_int64_t), int(n_cells, c_int64_t), g_ptr_at, g_idx_at, g_val_at, c_ptr_at, c_idx_at, c_val_at, &
        d_ptr_at, d_idx_at, d_val_at, out)
  end function

  function f_complex_from_csr_i64_8(index_base, n_nodes, n_edges, n_faces, n_cells, g_ptr, g_idx, g_val, c_ptr, c_idx, &
      c_val, out, d_ptr, d_idx, d_val) result(status)
    integer, intent(in) :: index_base
    integer(c_int64_t), intent(in) :: n_nodes
    integer(c_int64_t), intent(in) :: n_edges
    integer(c_int64_t), intent(in) :: n_faces
    integer(c_int64_t), intent(in) :: n_cells
    integer(c_int64_t), intent(in), target :: g_ptr(:)
    integer(c_int64_t), intent(in), target :: g_idx(:, :)
    integer(c_int64_t), intent(in), target :: g_val(:, :)
    integer(c_int64_t), intent(in), target :: c_ptr(:)
    integer(c_int64_t), intent(in), target :: c_idx(:)
    integer(c_int64_t), intent(in), target :: c_val(:)
    type(cotree_complex), intent(inout) :: out
    integer(c_int64_t), intent(in), target, optional :: d_ptr(:)
    integer(c_int64_t), intent(in), target, optional :: d_idx(:)
    integer(c_int64_t), intent(in), target, optional :: d_val(:)
    integer :: status
    type(c_pointer) :: g_ptr_at
    integer(c_int64_t), allocatable, target :: g_ptr_copy(:)
    type(c_pointer) :: g_idx_at
    integer(c_int64_t), allocatable, target :: g_idx_copy(:)
    type(c_pointer) :: g_val_at
    integer(c_int64_t), allocatable, target :: g_val_copy(:)
    type(c_pointer) :: c_ptr_at
    integer(c_int64_t), allocatable, target :: c_ptr_copy(:)
    type(c_pointer) :: c_idx_at
    integer(c_int64_t), allocatable, target :: c_idx_copy(:)
    type(c_pointer) :: c_val_at
    integer(c_int64_t), allocatable, target :: c_val_copy(:)
    type(c_pointer) :: d_ptr_at
    integer(c_int64_t), allocatable, target :: d_ptr_copy(:)
    type(c_pointer) :: d_idx_at
    integer(c_int64_t), allocatable, target :: d_idx_copy(:)
    type(c_pointer) :: d_val_at
    integer(c_int64_t), allocatable, target :: d_val_copy(:)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (n_edges > 0) then
      if (too_short(size(g_ptr, kind=wide), n_edges + 1_wide, 'g_ptr', status)) return
    end if
    if (n_edges > 0) then
      if (too_short(size(g_idx, kind=wide), int(g_ptr(n_edges + 1_wide), wide) - g_ptr(1), 'g_idx', status)) return
    end if
    if (n_edges > 0) then
      if (too_short(size(g_val, kind=wide), int(g_ptr(n_edges + 1_wide), wide) - g_ptr(1), 'g_val', status)) return
    end if
    if (n_faces > 0) then
      if (too_short(size(c_ptr, kind=wide), n_faces + 1_wide, 'c_ptr', status)) return
    end if
    if (n_faces > 0) then
      if (too_short(size(c_idx, kind=wide), int(c_ptr(n_faces + 1_wide), wide) - c_ptr(1), 'c_idx', status)) return
    end if
    if (n_faces > 0) then
      if (too_short(size(c_val, kind=wide), int(c_ptr(n_faces + 1_wide), wide) - c_ptr(1), 'c_val', status)) return
    end if
    if (n_cells > 0 .and. present(d_ptr)) then
      if (too_short(size(d_ptr, kind=wide), n_cells + 1_wide, 'd_ptr', status)) return
    end if
    if (n_cells > 0 .and. present(d_idx) .and. present(d_ptr)) then
      if (too_short(size(d_idx, kind=wide), int(d_ptr(n_cells + 1_wide), wide) - d_ptr(1), 'd_idx', status)) return
    end if
    if (n_cells > 0 .and. present(d_val) .and. present(d_ptr)) then
      if (too_short(size(d_val, kind=wide), int(d_ptr(n_cells + 1_wide), wide) - d_ptr(1), 'd_val', status)) return
    end if
    if (cannot_lay_out(g_ptr, g_ptr_copy, g_ptr_at, status)) return
    if (cannot_lay_out(g_idx, g_idx_copy, g_idx_at, status)) return
    if (cannot_lay_out(g_val, g_val_copy, g_val_at, status)) return
    if (cannot_lay_out(c_ptr, c_ptr_copy, c_ptr_at, status)) return
    if (cannot_lay_out(c_idx, c_idx_copy, c_idx_at, status)) return
    if (cannot_lay_out(c_val, c_val_copy, c_val_at, status)) return
    d_ptr_at = c_null_ptr
    if (present(d_ptr)) then
      if (cannot_lay_out(d_ptr, d_ptr_copy, d_ptr_at, status)) return
    end if
    d_idx_at = c_null_ptr
    if (present(d_idx)) then
      if (cannot_lay_out(d_idx, d_idx_copy, d_idx_at, status)) return
    end if
    d_val_at = c_null_ptr
    if (present(d_val)) then
      if (cannot_lay_out(d_val, d_val_copy, d_val_at, status)) return
    end if
    status = c_complex_from_csr_i64(int(index_base, c_int32_t), int(n_nodes, c_int64_t), int(n_edges, c_int64_t), &
        int(n_faces, c_int64_t), int(n_cells, c_int64_t), g_ptr_at, g_idx_at, g_val_at, c_ptr_at, c_idx_at, c_val_at, &
        d_ptr_at, d_idx_at, d_val_at, out)
  end function

  function f_complex_from_csr_i64_9(index_base, n_nodes, n_edges, n_faces, n_cells, g_ptr, g_idx, g_val, c_ptr, c_idx, &
      c_val, out, assumed_size, d_ptr, d_idx, d_val) result(status)
    integer, intent(in) :: index_base
    integer(c_int32_t), intent(in) :: n_nodes
    integer(c_int32_t), intent(in) :: n_edges
    integer(c_int32_t), intent(in) :: n_faces
    integer(c_int32_t), intent(in) :: n_cells
    integer(c_int64_t), intent(in), target :: g_ptr(*)
    integer(c_int64_t), intent(in), target :: g_idx(*)
    integer(c_int64_t), intent(in), target :: g_val(*)
    integer(c_int64_t), intent(in), target :: c_ptr(*)
    integer(c_int64_t), intent(in), target :: c_idx(*)
    integer(c_int64_t), intent(in), target :: c_val(*)
    type(cotree_complex), intent(inout) :: out
    logical, intent(in) :: assumed_size
    integer(c_int64_t), intent(in), target, optional :: d_ptr(*)
    integer(c_int64_t), intent(in), target, optional :: d_idx(*)
    integer(c_int64_t), intent(in), target, optional :: d_val(*)
    integer :: status
    type(c_pointer) :: g_ptr_at
    type(c_pointer) :: g_idx_at
    type(c_pointer) :: g_val_at
    type(c_pointer) :: c_ptr_at
    type(c_pointer) :: c_idx_at
    type(c_pointer) :: c_val_at
    type(c_pointer) :: d_ptr_at
    type(c_pointer) :: d_idx_at
    type(c_pointer) :: d_val_at
    if (assumed_size) continue
    if (overflows(int(index_base, wide), 'index_base', status)) return
    g_ptr_at = c_null_ptr
    g_ptr_at = c_loc(g_ptr)
    g_idx_at = c_null_ptr
    g_idx_at = c_loc(g_idx)
    g_val_at = c_null_ptr
    g_val_at = c_loc(g_val)
    c_ptr_at = c_null_ptr
    c_ptr_at = c_loc(c_ptr)
    c_idx_at = c_null_ptr
    c_idx_at = c_loc(c_idx)
    c_val_at = c_null_ptr
    c_val_at = c_loc(c_val)
    d_ptr_at = c_null_ptr
    if (present(d_ptr)) d_ptr_at = c_loc(d_ptr)
    d_idx_at = c_null_ptr
    if (present(d_idx)) d_idx_at = c_loc(d_idx)
    d_val_at = c_null_ptr
    if (present(d_val)) d_val_at = c_loc(d_val)
    status = c_complex_from_csr_i64(int(index_base, c_int32_t), int(n_nodes, c_int64_t), int(n_edges, c_int64_t), &
        int(n_faces, c_int64_t), int(n_cells, c_int64_t), g_ptr_at, g_idx_at, g_val_at, c_ptr_at, c_idx_at, c_val_at, &
        d_ptr_at, d_idx_at, d_val_at, out)
  end function

  function f_complex_from_csr_i64_10(index_base, n_nodes, n_edges, n_faces, n_cells, g_ptr, g_idx, g_val, c_ptr, &
      c_idx, c_val, out, assumed_size, d_ptr, d_idx, d_val) result(status)
    integer, intent(in) :: index_base
    integer(c_int64_t), intent(in) :: n_nodes
    integer(c_int64_t), intent(in) :: n_edges
    integer(c_int64_t), intent(in) :: n_faces
    integer(c_int64_t), intent(in) :: n_cells
    integer(c_int64_t), intent(in), target :: g_ptr(*)
    integer(c_int64_t), intent(in), target :: g_idx(*)
    integer(c_int64_t), intent(in), target :: g_val(*)
    integer(c_int64_t), intent(in), target :: c_ptr(*)
    integer(c_int64_t), intent(in), target :: c_idx(*)
    integer(c_int64_t), intent(in), target :: c_val(*)
    type(cotree_complex), intent(inout) :: out
    logical, intent(in) :: assumed_size
    integer(c_int64_t), intent(in), target, optional :: d_ptr(*)
    integer(c_int64_t), intent(in), target, optional :: d_idx(*)
    integer(c_int64_t), intent(in), target, optional :: d_val(*)
    integer :: status
    type(c_pointer) :: g_ptr_at
    type(c_pointer) :: g_idx_at
    type(c_pointer) :: g_val_at
    type(c_pointer) :: c_ptr_at
    type(c_pointer) :: c_idx_at
    type(c_pointer) :: c_val_at
    type(c_pointer) :: d_ptr_at
    type(c_pointer) :: d_idx_at
    type(c_pointer) :: d_val_at
    if (assumed_size) continue
    if (overflows(int(index_base, wide), 'index_base', status)) return
    g_ptr_at = c_null_ptr
    g_ptr_at = c_loc(g_ptr)
    g_idx_at = c_null_ptr
    g_idx_at = c_loc(g_idx)
    g_val_at = c_null_ptr
    g_val_at = c_loc(g_val)
    c_ptr_at = c_null_ptr
    c_ptr_at = c_loc(c_ptr)
    c_idx_at = c_null_ptr
    c_idx_at = c_loc(c_idx)
    c_val_at = c_null_ptr
    c_val_at = c_loc(c_val)
    d_ptr_at = c_null_ptr
    if (present(d_ptr)) d_ptr_at = c_loc(d_ptr)
    d_idx_at = c_null_ptr
    if (present(d_idx)) d_idx_at = c_loc(d_idx)
    d_val_at = c_null_ptr
    if (present(d_val)) d_val_at = c_loc(d_val)
    status = c_complex_from_csr_i64(int(index_base, c_int32_t), int(n_nodes, c_int64_t), int(n_edges, c_int64_t), &
        int(n_faces, c_int64_t), int(n_cells, c_int64_t), g_ptr_at, g_idx_at, g_val_at, c_ptr_at, c_idx_at, c_val_at, &
        d_ptr_at, d_idx_at, d_val_at, out)
  end function

  function f_complex_from_matrices_1(g, c, out, d) result(status)
    type(cotree_matrix), intent(in) :: g
    type(cotree_matrix), intent(in) :: c
    type(cotree_complex), intent(inout) :: out
    type(cotree_matrix), intent(in), optional :: d
    integer :: status
    type(c_pointer) :: d_at
    d_at = c_null_ptr
    if (present(d)) d_at = c_optional_handle(d%address)
    status = c_complex_from_matrices(g%address, c%address, d_at, out)
  end function

  function f_complex_count_1(complex, dimension, count) result(status)
    type(cotree_complex), intent(in) :: complex
    integer, intent(in) :: dimension
    integer(c_int32_t), intent(inout) :: count
    integer :: status
    integer(c_int64_t) :: count_c
    if (overflows(int(dimension, wide), 'dimension', status)) return
    status = c_complex_count(complex%address, int(dimension, c_int32_t), count_c)
    if (status /= COTREE_OK) return
    if (overflows(count_c, 'count', status)) return
    count = int(count_c, c_int32_t)
  end function

  function f_complex_count_2(complex, dimension, count) result(status)
    type(cotree_complex), intent(in) :: complex
    integer, intent(in) :: dimension
    integer(c_int64_t), intent(inout) :: count
    integer :: status
    integer(c_int64_t) :: count_c
    if (overflows(int(dimension, wide), 'dimension', status)) return
    status = c_complex_count(complex%address, int(dimension, c_int32_t), count_c)
    if (status /= COTREE_OK) return
    count = count_c
  end function

  function f_complex_statistic_1(complex, which, value) result(status)
    type(cotree_complex), intent(in) :: complex
    integer, intent(in) :: which
    integer(c_int32_t), intent(inout) :: value
    integer :: status
    integer(c_int64_t) :: value_c
    if (overflows(int(which, wide), 'which', status)) return
    status = c_complex_statistic(complex%address, int(which, c_int32_t), value_c)
    if (status /= COTREE_OK) return
    if (overflows(value_c, 'value', status)) return
    value = int(value_c, c_int32_t)
  end function

  function f_complex_statistic_2(complex, which, value) result(status)
    type(cotree_complex), intent(in) :: complex
    integer, intent(in) :: which
    integer(c_int64_t), intent(inout) :: value
    integer :: status
    integer(c_int64_t) :: value_c
    if (overflows(int(which, wide), 'which', status)) return
    status = c_complex_statistic(complex%address, int(which, c_int32_t), value_c)
    if (status /= COTREE_OK) return
    value = value_c
  end function

  function f_complex_matrix_1(complex, which, out) result(status)
    type(cotree_complex), intent(in) :: complex
    integer, intent(in) :: which
    type(cotree_matrix), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    if (overflows(int(which, wide), 'which', status)) return
    status = c_complex_matrix(complex%address, int(which, c_int32_t), out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_complex_entity_nodes_1(complex, dimension, starts, nodes) result(status)
    type(cotree_complex), intent(in) :: complex
    integer, intent(in) :: dimension
    type(cotree_list), intent(inout) :: starts
    type(cotree_list), intent(inout) :: nodes
    integer :: status
    call c_note_handle(starts%address, 1_c_int32_t)
    call c_note_handle(nodes%address, 1_c_int32_t)
    if (overflows(int(dimension, wide), 'dimension', status)) return
    status = c_complex_entity_nodes(complex%address, int(dimension, c_int32_t), starts, nodes)
    if (status /= COTREE_OK) return
    call c_note_handle(starts%address, 0_c_int32_t)
    call c_note_handle(nodes%address, 0_c_int32_t)
  end function

  function f_complex_find_1(complex, dimension, nodes_each, nodes, entities, signs) result(status)
    type(cotree_complex), intent(in) :: complex
    integer, intent(in) :: dimension
    integer, intent(in) :: nodes_each
    type(cotree_list), intent(in) :: nodes
    type(cotree_list), intent(inout) :: entities
    type(cotree_list), intent(inout) :: signs
    integer :: status
    call c_note_handle(entities%address, 1_c_int32_t)
    call c_note_handle(signs%address, 1_c_int32_t)
    if (overflows(int(dimension, wide), 'dimension', status)) return
    if (overflows(int(nodes_each, wide), 'nodes_each', status)) return
    status = c_complex_find(complex%address, int(dimension, c_int32_t), int(nodes_each, c_int32_t), nodes%address, &
        entities, signs)
    if (status /= COTREE_OK) return
    call c_note_handle(entities%address, 0_c_int32_t)
    call c_note_handle(signs%address, 0_c_int32_t)
  end function

  subroutine f_complex_free(handle)
    type(cotree_complex), intent(inout) :: handle
    call c_complex_free(handle%address)
    call c_note_handle(handle%address, 0_c_int32_t)
    handle%address = c_null_ptr
  end subroutine

  function f_region_new_1(complex, dimension, entities, out) result(status)
    type(cotree_complex), intent(in) :: complex
    integer, intent(in) :: dimension
    integer(c_int32_t), intent(in), target :: entities(:)
    type(cotree_region), intent(inout) :: out
    integer :: status
    integer(c_int64_t) :: n_entities
    type(c_pointer) :: entities_at
    integer(c_int32_t), allocatable, target :: entities_copy(:)
    call c_note_handle(out%address, 1_c_int32_t)
    if (overflows(int(dimension, wide), 'dimension', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    n_entities = size(entities, kind=c_int64_t)
    if (cannot_lay_out(entities, entities_copy, entities_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    status = c_region_new(complex%address, int(dimension, c_int32_t), entities_at, n_entities, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_region_new_i64_1(complex, dimension, entities, out) result(status)
    type(cotree_complex), intent(in) :: complex
    integer, intent(in) :: dimension
    integer(c_int64_t), intent(in), target :: entities(:)
    type(cotree_region), intent(inout) :: out
    integer :: status
    integer(c_int64_t) :: n_entities
    type(c_pointer) :: entities_at
    integer(c_int64_t), allocatable, target :: entities_copy(:)
    call c_note_handle(out%address, 1_c_int32_t)
    if (overflows(int(dimension, wide), 'dimension', status)) then
      call share_refusal(complex%address, status)
      return
    end if
    n_entities = size(entities, kind=c_int64_t)
    if (cannot_lay_out(entities, entities_copy, entities_at, status)) then
      call share_refusal(complex%address, status)
      return
    end if
    status = c_region_new_i64(complex%address, int(dimension, c_int32_t), entities_at, n_entities, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_region_whole_1(complex, out) result(status)
    type(cotree_complex), intent(in) :: complex
    type(cotree_region), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    status = c_region_whole(complex%address, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_region_boundary_1(region, out) result(status)
    type(cotree_region), intent(in) :: region
    type(cotree_region), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    status = c_region_boundary(region%address, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_region_complement_1(region, out) result(status)
    type(cotree_region), intent(in) :: region
    type(cotree_region), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    status = c_region_complement(region%address, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_region_intersection_1(first, second, out) result(status)
    type(cotree_region), intent(in) :: first
    type(cotree_region), intent(in) :: second
    type(cotree_region), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    status = c_region_intersection(first%address, second%address, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_region_union_1(first, second, out) result(status)
    type(cotree_region), intent(in) :: first
    type(cotree_region), intent(in) :: second
    type(cotree_region), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    status = c_region_union(first%address, second%address, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_region_difference_1(first, second, out) result(status)
    type(cotree_region), intent(in) :: first
    type(cotree_region), intent(in) :: second
    type(cotree_region), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    status = c_region_difference(first%address, second%address, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_region_component_count_1(region, count) result(status)
    type(cotree_region), intent(in) :: region
    integer(c_int32_t), intent(inout) :: count
    integer :: status
    integer(c_int64_t) :: count_c
    status = c_region_component_count(region%address, count_c)
    if (status /= COTREE_OK) return
    if (overflows(count_c, 'count', status)) return
    count = int(count_c, c_int32_t)
  end function

  function f_region_component_count_2(region, count) result(status)
    type(cotree_region), intent(in) :: region
    integer(c_int64_t), intent(inout) :: count
    integer :: status
    integer(c_int64_t) :: count_c
    status = c_region_component_count(region%address, count_c)
    if (status /= COTREE_OK) return
    count = count_c
  end function

  function f_region_component_1(region, component, out) result(status)
    type(cotree_region), intent(in) :: region
    integer(c_int32_t), intent(in) :: component
    type(cotree_region), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    status = c_region_component(region%address, int(component, c_int64_t), out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_region_component_2(region, component, out) result(status)
    type(cotree_region), intent(in) :: region
    integer(c_int64_t), intent(in) :: component
    type(cotree_region), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    status = c_region_component(region%address, int(component, c_int64_t), out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_region_count_1(region, dimension, count) result(status)
    type(cotree_region), intent(in) :: region
    integer, intent(in) :: dimension
    integer(c_int32_t), intent(inout) :: count
    integer :: status
    integer(c_int64_t) :: count_c
    if (overflows(int(dimension, wide), 'dimension', status)) return
    status = c_region_count(region%address, int(dimension, c_int32_t), count_c)
    if (status /= COTREE_OK) return
    if (overflows(count_c, 'count', status)) return
    count = int(count_c, c_int32_t)
  end function

  function f_region_count_2(region, dimension, count) result(status)
    type(cotree_region), intent(in) :: region
    integer, intent(in) :: dimension
    integer(c_int64_t), intent(inout) :: count
    integer :: status
    integer(c_int64_t) :: count_c
    if (overflows(int(dimension, wide), 'dimension', status)) return
    status = c_region_count(region%address, int(dimension, c_int32_t), count_c)
    if (status /= COTREE_OK) return
    count = count_c
  end function

  function f_region_entities_1(region, dimension, out) result(status)
    type(cotree_region), intent(in) :: region
    integer, intent(in) :: dimension
    type(cotree_list), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    if (overflows(int(dimension, wide), 'dimension', status)) return
    status = c_region_entities(region%address, int(dimension, c_int32_t), out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  subroutine f_region_free(handle)
    type(cotree_region), intent(inout) :: handle
    call c_region_free(handle%address)
    call c_note_handle(handle%address, 0_c_int32_t)
    handle%address = c_null_ptr
  end subroutine

  function f_options_new_1(out) result(status)
    type(cotree_options), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    status = c_options_new(out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_options_set_domain_1(options, region) result(status)
    type(cotree_options), intent(in) :: options
    type(cotree_region), intent(in), optional :: region
    integer :: status
    type(c_pointer) :: region_at
    region_at = c_null_ptr
    if (present(region)) region_at = c_optional_handle(region%address)
    status = c_options_set_domain(options%address, region_at)
  end function

  function f_options_set_prescribed_1(options, region) result(status)
    type(cotree_options), intent(in) :: options
    type(cotree_region), intent(in), optional :: region
    integer :: status
    type(c_pointer) :: region_at
    region_at = c_null_ptr
    if (present(region)) region_at = c_optional_handle(region%address)
    status = c_options_set_prescribed(options%address, region_at)
  end function

  function f_options_add_periodic_nodes_1(options, first, second, sign) result(status)
    type(cotree_options), intent(in) :: options
    type(cotree_list), intent(in) :: first
    type(cotree_list), intent(in) :: second
    integer, intent(in) :: sign
    integer :: status
    if (overflows(int(sign, wide), 'sign', status)) return
    status = c_options_add_periodic_nodes(options%address, first%address, second%address, int(sign, c_int32_t))
  end function

  function f_options_add_periodic_edges_1(options, first, second, sign, directions) result(status)
    type(cotree_options), intent(in) :: options
    type(cotree_list), intent(in) :: first
    type(cotree_list), intent(in) :: second
    integer, intent(in) :: sign
    type(cotree_list), intent(in), optional :: directions
    integer :: status
    type(c_pointer) :: directions_at
    if (overflows(int(sign, wide), 'sign', status)) return
    directions_at = c_null_ptr
    if (present(directions)) directions_at = c_optional_handle(directions%address)
    status = c_options_add_periodic_edges(options%address, first%address, second%address, directions_at, int(sign, &
        c_int32_t))
  end function

  function f_options_set_tree_1(options, strategy) result(status)
    type(cotree_options), intent(in) :: options
    integer, intent(in) :: strategy
    integer :: status
    if (overflows(int(strategy, wide), 'strategy', status)) return
    status = c_options_set_tree(options%address, int(strategy, c_int32_t))
  end function

  function f_options_set_tree_edges_1(options, edges) result(status)
    type(cotree_options), intent(in) :: options
    type(cotree_list), intent(in) :: edges
    integer :: status
    status = c_options_set_tree_edges(options%address, edges%address)
  end function

  function f_options_set_seed_1(options, seed) result(status)
    type(cotree_options), intent(in) :: options
    integer(c_int32_t), intent(in) :: seed
    integer :: status
    status = c_options_set_seed(options%address, int(seed, c_int64_t))
  end function

  function f_options_set_seed_2(options, seed) result(status)
    type(cotree_options), intent(in) :: options
    integer(c_int64_t), intent(in) :: seed
    integer :: status
    status = c_options_set_seed(options%address, int(seed, c_int64_t))
  end function

  function f_options_set_tolerance_1(options, tolerance) result(status)
    type(cotree_options), intent(in) :: options
    real(c_double), intent(in) :: tolerance
    integer :: status
    status = c_options_set_tolerance(options%address, tolerance)
  end function

  function f_options_set_remainder_limit_1(options, terms) result(status)
    type(cotree_options), intent(in) :: options
    integer(c_int32_t), intent(in) :: terms
    integer :: status
    status = c_options_set_remainder_limit(options%address, int(terms, c_int64_t))
  end function

  function f_options_set_remainder_limit_2(options, terms) result(status)
    type(cotree_options), intent(in) :: options
    integer(c_int64_t), intent(in) :: terms
    integer :: status
    status = c_options_set_remainder_limit(options%address, int(terms, c_int64_t))
  end function

  function f_options_set_threads_1(options, threads) result(status)
    type(cotree_options), intent(in) :: options
    integer, intent(in) :: threads
    integer :: status
    if (overflows(int(threads, wide), 'threads', status)) return
    status = c_options_set_threads(options%address, int(threads, c_int32_t))
  end function

  function f_options_set_progress_1(options, callback, context) result(status)
    type(cotree_options), intent(in) :: options
    procedure(cotree_progress), optional :: callback
    type(c_pointer), intent(in), optional :: context
    integer :: status
    type(c_funptr) :: callback_at
    type(c_pointer) :: context_at
    callback_at = c_null_funptr
    if (present(callback)) callback_at = c_funloc(callback)
    context_at = c_null_ptr
    if (present(context)) context_at = context
    status = c_options_set_progress(options%address, callback_at, context_at)
  end function

  subroutine f_options_free(handle)
    type(cotree_options), intent(inout) :: handle
    call c_options_free(handle%address)
    call c_note_handle(handle%address, 0_c_int32_t)
    handle%address = c_null_ptr
  end subroutine

  function f_complex_from_elements_1(index_base, n_nodes, n_elements, kinds, nodes, out) result(status)
    integer, intent(in) :: index_base
    integer, intent(in) :: n_nodes
    integer, intent(in) :: n_elements
    integer(c_int32_t), intent(in), target :: kinds(:)
    integer(c_int32_t), intent(in), target :: nodes(:)
    type(cotree_complex), intent(inout) :: out
    integer :: status
    type(c_pointer) :: kinds_at
    integer(c_int32_t), allocatable, target :: kinds_copy(:)
    type(c_pointer) :: nodes_at
    integer(c_int32_t), allocatable, target :: nodes_copy(:)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(n_nodes, wide), 'n_nodes', status)) return
    if (overflows(int(n_elements, wide), 'n_elements', status)) return
    if (too_short(size(kinds, kind=wide), int(n_elements, wide), 'kinds', status)) return
    if (too_short(size(nodes, kind=wide), corner_count(kinds(:n_elements)), 'nodes', status)) return
    if (cannot_lay_out(kinds, kinds_copy, kinds_at, status)) return
    if (cannot_lay_out(nodes, nodes_copy, nodes_at, status)) return
    status = c_complex_from_elements(int(index_base, c_int32_t), int(n_nodes, c_int32_t), int(n_elements, c_int32_t), &
        kinds_at, nodes_at, out)
  end function

  function f_complex_from_elements_2(index_base, n_nodes, n_elements, kinds, nodes, out) result(status)
    integer, intent(in) :: index_base
    integer, intent(in) :: n_nodes
    integer, intent(in) :: n_elements
    integer(c_int32_t), intent(in), target :: kinds(:)
    integer(c_int32_t), intent(in), target :: nodes(:, :)
    type(cotree_complex), intent(inout) :: out
    integer :: status
    type(c_pointer) :: kinds_at
    integer(c_int32_t), allocatable, target :: kinds_copy(:)
    type(c_pointer) :: nodes_at
    integer(c_int32_t), allocatable, target :: nodes_copy(:)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(n_nodes, wide), 'n_nodes', status)) return
    if (overflows(int(n_elements, wide), 'n_elements', status)) return
    if (too_short(size(kinds, kind=wide), int(n_elements, wide), 'kinds', status)) return
    if (too_short(size(nodes, kind=wide), corner_count(kinds(:n_elements)), 'nodes', status)) return
    if (rows_differ(size(nodes, 1, kind=wide), other_corners(kinds(:n_elements), size(nodes, 1, kind=wide)), 'nodes', &
        status)) return
    if (cannot_lay_out(kinds, kinds_copy, kinds_at, status)) return
    if (cannot_lay_out(nodes, nodes_copy, nodes_at, status)) return
    status = c_complex_from_elements(int(index_base, c_int32_t), int(n_nodes, c_int32_t), int(n_elements, c_int32_t), &
        kinds_at, nodes_at, out)
  end function

  function f_complex_from_elements_3(index_base, n_nodes, n_elements, kinds, nodes, out, assumed_size) result(status)
    integer, intent(in) :: index_base
    integer, intent(in) :: n_nodes
    integer, intent(in) :: n_elements
    integer(c_int32_t), intent(in), target :: kinds(*)
    integer(c_int32_t), intent(in), target :: nodes(*)
    type(cotree_complex), intent(inout) :: out
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: kinds_at
    type(c_pointer) :: nodes_at
    if (assumed_size) continue
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(n_nodes, wide), 'n_nodes', status)) return
    if (overflows(int(n_elements, wide), 'n_elements', status)) return
    kinds_at = c_null_ptr
    kinds_at = c_loc(kinds)
    nodes_at = c_null_ptr
    nodes_at = c_loc(nodes)
    status = c_complex_from_elements(int(index_base, c_int32_t), int(n_nodes, c_int32_t), int(n_elements, c_int32_t), &
        kinds_at, nodes_at, out)
  end function

  function f_complex_from_elements_i64_1(index_base, n_nodes, n_elements, kinds, nodes, out) result(status)
    integer, intent(in) :: index_base
    integer(c_int32_t), intent(in) :: n_nodes
    integer(c_int32_t), intent(in) :: n_elements
    integer(c_int64_t), intent(in), target :: kinds(:)
    integer(c_int64_t), intent(in), target :: nodes(:)
    type(cotree_complex), intent(inout) :: out
    integer :: status
    type(c_pointer) :: kinds_at
    integer(c_int64_t), allocatable, target :: kinds_copy(:)
    type(c_pointer) :: nodes_at
    integer(c_int64_t), allocatable, target :: nodes_copy(:)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (too_short(size(kinds, kind=wide), int(n_elements, wide), 'kinds', status)) return
    if (too_short(size(nodes, kind=wide), corner_count(kinds(:n_elements)), 'nodes', status)) return
    if (cannot_lay_out(kinds, kinds_copy, kinds_at, status)) return
    if (cannot_lay_out(nodes, nodes_copy, nodes_at, status)) return
    status = c_complex_from_elements_i64(int(index_base, c_int32_t), int(n_nodes, c_int64_t), int(n_elements, &
        c_int64_t), kinds_at, nodes_at, out)
  end function

  function f_complex_from_elements_i64_2(index_base, n_nodes, n_elements, kinds, nodes, out) result(status)
    integer, intent(in) :: index_base
    integer(c_int32_t), intent(in) :: n_nodes
    integer(c_int32_t), intent(in) :: n_elements
    integer(c_int64_t), intent(in), target :: kinds(:)
    integer(c_int64_t), intent(in), target :: nodes(:, :)
    type(cotree_complex), intent(inout) :: out
    integer :: status
    type(c_pointer) :: kinds_at
    integer(c_int64_t), allocatable, target :: kinds_copy(:)
    type(c_pointer) :: nodes_at
    integer(c_int64_t), allocatable, target :: nodes_copy(:)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (too_short(size(kinds, kind=wide), int(n_elements, wide), 'kinds', status)) return
    if (too_short(size(nodes, kind=wide), corner_count(kinds(:n_elements)), 'nodes', status)) return
    if (rows_differ(size(nodes, 1, kind=wide), other_corners(kinds(:n_elements), size(nodes, 1, kind=wide)), 'nodes', &
        status)) return
    if (cannot_lay_out(kinds, kinds_copy, kinds_at, status)) return
    if (cannot_lay_out(nodes, nodes_copy, nodes_at, status)) return
    status = c_complex_from_elements_i64(int(index_base, c_int32_t), int(n_nodes, c_int64_t), int(n_elements, &
        c_int64_t), kinds_at, nodes_at, out)
  end function

  function f_complex_from_elements_i64_3(index_base, n_nodes, n_elements, kinds, nodes, out) result(status)
    integer, intent(in) :: index_base
    integer(c_int64_t), intent(in) :: n_nodes
    integer(c_int64_t), intent(in) :: n_elements
    integer(c_int64_t), intent(in), target :: kinds(:)
    integer(c_int64_t), intent(in), target :: nodes(:)
    type(cotree_complex), intent(inout) :: out
    integer :: status
    type(c_pointer) :: kinds_at
    integer(c_int64_t), allocatable, target :: kinds_copy(:)
    type(c_pointer) :: nodes_at
    integer(c_int64_t), allocatable, target :: nodes_copy(:)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (too_short(size(kinds, kind=wide), int(n_elements, wide), 'kinds', status)) return
    if (too_short(size(nodes, kind=wide), corner_count(kinds(:n_elements)), 'nodes', status)) return
    if (cannot_lay_out(kinds, kinds_copy, kinds_at, status)) return
    if (cannot_lay_out(nodes, nodes_copy, nodes_at, status)) return
    status = c_complex_from_elements_i64(int(index_base, c_int32_t), int(n_nodes, c_int64_t), int(n_elements, &
        c_int64_t), kinds_at, nodes_at, out)
  end function

  function f_complex_from_elements_i64_4(index_base, n_nodes, n_elements, kinds, nodes, out) result(status)
    integer, intent(in) :: index_base
    integer(c_int64_t), intent(in) :: n_nodes
    integer(c_int64_t), intent(in) :: n_elements
    integer(c_int64_t), intent(in), target :: kinds(:)
    integer(c_int64_t), intent(in), target :: nodes(:, :)
    type(cotree_complex), intent(inout) :: out
    integer :: status
    type(c_pointer) :: kinds_at
    integer(c_int64_t), allocatable, target :: kinds_copy(:)
    type(c_pointer) :: nodes_at
    integer(c_int64_t), allocatable, target :: nodes_copy(:)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (too_short(size(kinds, kind=wide), int(n_elements, wide), 'kinds', status)) return
    if (too_short(size(nodes, kind=wide), corner_count(kinds(:n_elements)), 'nodes', status)) return
    if (rows_differ(size(nodes, 1, kind=wide), other_corners(kinds(:n_elements), size(nodes, 1, kind=wide)), 'nodes', &
        status)) return
    if (cannot_lay_out(kinds, kinds_copy, kinds_at, status)) return
    if (cannot_lay_out(nodes, nodes_copy, nodes_at, status)) return
    status = c_complex_from_elements_i64(int(index_base, c_int32_t), int(n_nodes, c_int64_t), int(n_elements, &
        c_int64_t), kinds_at, nodes_at, out)
  end function

  function f_complex_from_elements_i64_5(index_base, n_nodes, n_elements, kinds, nodes, out, assumed_size) &
      result(status)
    integer, intent(in) :: index_base
    integer(c_int32_t), intent(in) :: n_nodes
    integer(c_int32_t), intent(in) :: n_elements
    integer(c_int64_t), intent(in), target :: kinds(*)
    integer(c_int64_t), intent(in), target :: nodes(*)
    type(cotree_complex), intent(inout) :: out
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: kinds_at
    type(c_pointer) :: nodes_at
    if (assumed_size) continue
    if (overflows(int(index_base, wide), 'index_base', status)) return
    kinds_at = c_null_ptr
    kinds_at = c_loc(kinds)
    nodes_at = c_null_ptr
    nodes_at = c_loc(nodes)
    status = c_complex_from_elements_i64(int(index_base, c_int32_t), int(n_nodes, c_int64_t), int(n_elements, &
        c_int64_t), kinds_at, nodes_at, out)
  end function

  function f_complex_from_elements_i64_6(index_base, n_nodes, n_elements, kinds, nodes, out, assumed_size) &
      result(status)
    integer, intent(in) :: index_base
    integer(c_int64_t), intent(in) :: n_nodes
    integer(c_int64_t), intent(in) :: n_elements
    integer(c_int64_t), intent(in), target :: kinds(*)
    integer(c_int64_t), intent(in), target :: nodes(*)
    type(cotree_complex), intent(inout) :: out
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: kinds_at
    type(c_pointer) :: nodes_at
    if (assumed_size) continue
    if (overflows(int(index_base, wide), 'index_base', status)) return
    kinds_at = c_null_ptr
    kinds_at = c_loc(kinds)
    nodes_at = c_null_ptr
    nodes_at = c_loc(nodes)
    status = c_complex_from_elements_i64(int(index_base, c_int32_t), int(n_nodes, c_int64_t), int(n_elements, &
        c_int64_t), kinds_at, nodes_at, out)
  end function

  function f_complex_from_elements_with_options_1(index_base, n_nodes, n_elements, kinds, nodes, out, options) &
      result(status)
    integer, intent(in) :: index_base
    integer, intent(in) :: n_nodes
    integer, intent(in) :: n_elements
    integer(c_int32_t), intent(in), target :: kinds(:)
    integer(c_int32_t), intent(in), target :: nodes(:)
    type(cotree_complex), intent(inout) :: out
    type(cotree_options), intent(in), optional :: options
    integer :: status
    type(c_pointer) :: kinds_at
    integer(c_int32_t), allocatable, target :: kinds_copy(:)
    type(c_pointer) :: nodes_at
    integer(c_int32_t), allocatable, target :: nodes_copy(:)
    type(c_pointer) :: options_at
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(n_nodes, wide), 'n_nodes', status)) return
    if (overflows(int(n_elements, wide), 'n_elements', status)) return
    options_at = c_null_ptr
    if (present(options)) options_at = c_optional_handle(options%address)
    if (too_short(size(kinds, kind=wide), int(n_elements, wide), 'kinds', status)) return
    if (too_short(size(nodes, kind=wide), corner_count(kinds(:n_elements)), 'nodes', status)) return
    if (cannot_lay_out(kinds, kinds_copy, kinds_at, status)) return
    if (cannot_lay_out(nodes, nodes_copy, nodes_at, status)) return
    status = c_complex_from_elements_with_options(int(index_base, c_int32_t), int(n_nodes, c_int32_t), int(n_elements, &
        c_int32_t), kinds_at, nodes_at, options_at, out)
  end function

  function f_complex_from_elements_with_options_2(index_base, n_nodes, n_elements, kinds, nodes, out, options) &
      result(status)
    integer, intent(in) :: index_base
    integer, intent(in) :: n_nodes
    integer, intent(in) :: n_elements
    integer(c_int32_t), intent(in), target :: kinds(:)
    integer(c_int32_t), intent(in), target :: nodes(:, :)
    type(cotree_complex), intent(inout) :: out
    type(cotree_options), intent(in), optional :: options
    integer :: status
    type(c_pointer) :: kinds_at
    integer(c_int32_t), allocatable, target :: kinds_copy(:)
    type(c_pointer) :: nodes_at
    integer(c_int32_t), allocatable, target :: nodes_copy(:)
    type(c_pointer) :: options_at
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(n_nodes, wide), 'n_nodes', status)) return
    if (overflows(int(n_elements, wide), 'n_elements', status)) return
    options_at = c_null_ptr
    if (present(options)) options_at = c_optional_handle(options%address)
    if (too_short(size(kinds, kind=wide), int(n_elements, wide), 'kinds', status)) return
    if (too_short(size(nodes, kind=wide), corner_count(kinds(:n_elements)), 'nodes', status)) return
    if (rows_differ(size(nodes, 1, kind=wide), other_corners(kinds(:n_elements), size(nodes, 1, kind=wide)), 'nodes', &
        status)) return
    if (cannot_lay_out(kinds, kinds_copy, kinds_at, status)) return
    if (cannot_lay_out(nodes, nodes_copy, nodes_at, status)) return
    status = c_complex_from_elements_with_options(int(index_base, c_int32_t), int(n_nodes, c_int32_t), int(n_elements, &
        c_int32_t), kinds_at, nodes_at, options_at, out)
  end function

  function f_complex_from_elements_with_options_3(index_base, n_nodes, n_elements, kinds, nodes, out, assumed_size, &
      options) result(status)
    integer, intent(in) :: index_base
    integer, intent(in) :: n_nodes
    integer, intent(in) :: n_elements
    integer(c_int32_t), intent(in), target :: kinds(*)
    integer(c_int32_t), intent(in), target :: nodes(*)
    type(cotree_complex), intent(inout) :: out
    logical, intent(in) :: assumed_size
    type(cotree_options), intent(in), optional :: options
    integer :: status
    type(c_pointer) :: kinds_at
    type(c_pointer) :: nodes_at
    type(c_pointer) :: options_at
    if (assumed_size) continue
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(n_nodes, wide), 'n_nodes', status)) return
    if (overflows(int(n_elements, wide), 'n_elements', status)) return
    kinds_at = c_null_ptr
    kinds_at = c_loc(kinds)
    nodes_at = c_null_ptr
    nodes_at = c_loc(nodes)
    options_at = c_null_ptr
    if (present(options)) options_at = c_optional_handle(options%address)
    status = c_complex_from_elements_with_options(int(index_base, c_int32_t), int(n_nodes, c_int32_t), int(n_elements, &
        c_int32_t), kinds_at, nodes_at, options_at, out)
  end function

  function f_complex_from_elements_with_options_i64_1(index_base, n_nodes, n_elements, kinds, nodes, out, options) &
      result(status)
    integer, intent(in) :: index_base
    integer(c_int32_t), intent(in) :: n_nodes
    integer(c_int32_t), intent(in) :: n_elements
    integer(c_int64_t), intent(in), target :: kinds(:)
    integer(c_int64_t), intent(in), target :: nodes(:)
    type(cotree_complex), intent(inout) :: out
    type(cotree_options), intent(in), optional :: options
    integer :: status
    type(c_pointer) :: kinds_at
    integer(c_int64_t), allocatable, target :: kinds_copy(:)
    type(c_pointer) :: nodes_at
    integer(c_int64_t), allocatable, target :: nodes_copy(:)
    type(c_pointer) :: options_at
    if (overflows(int(index_base, wide), 'index_base', status)) return
    options_at = c_null_ptr
    if (present(options)) options_at = c_optional_handle(options%address)
    if (too_short(size(kinds, kind=wide), int(n_elements, wide), 'kinds', status)) return
    if (too_short(size(nodes, kind=wide), corner_count(kinds(:n_elements)), 'nodes', status)) return
    if (cannot_lay_out(kinds, kinds_copy, kinds_at, status)) return
    if (cannot_lay_out(nodes, nodes_copy, nodes_at, status)) return
    status = c_complex_from_elements_with_options_i64(int(index_base, c_int32_t), int(n_nodes, c_int64_t), &
        int(n_elements, c_int64_t), kinds_at, nodes_at, options_at, out)
  end function

  function f_complex_from_elements_with_options_i64_2(index_base, n_nodes, n_elements, kinds, nodes, out, options) &
      result(status)
    integer, intent(in) :: index_base
    integer(c_int32_t), intent(in) :: n_nodes
    integer(c_int32_t), intent(in) :: n_elements
    integer(c_int64_t), intent(in), target :: kinds(:)
    integer(c_int64_t), intent(in), target :: nodes(:, :)
    type(cotree_complex), intent(inout) :: out
    type(cotree_options), intent(in), optional :: options
    integer :: status
    type(c_pointer) :: kinds_at
    integer(c_int64_t), allocatable, target :: kinds_copy(:)
    type(c_pointer) :: nodes_at
    integer(c_int64_t), allocatable, target :: nodes_copy(:)
    type(c_pointer) :: options_at
    if (overflows(int(index_base, wide), 'index_base', status)) return
    options_at = c_null_ptr
    if (present(options)) options_at = c_optional_handle(options%address)
    if (too_short(size(kinds, kind=wide), int(n_elements, wide), 'kinds', status)) return
    if (too_short(size(nodes, kind=wide), corner_count(kinds(:n_elements)), 'nodes', status)) return
    if (rows_differ(size(nodes, 1, kind=wide), other_corners(kinds(:n_elements), size(nodes, 1, kind=wide)), 'nodes', &
        status)) return
    if (cannot_lay_out(kinds, kinds_copy, kinds_at, status)) return
    if (cannot_lay_out(nodes, nodes_copy, nodes_at, status)) return
    status = c_complex_from_elements_with_options_i64(int(index_base, c_int32_t), int(n_nodes, c_int64_t), &
        int(n_elements, c_int64_t), kinds_at, nodes_at, options_at, out)
  end function

  function f_complex_from_elements_with_options_i64_3(index_base, n_nodes, n_elements, kinds, nodes, out, options) &
      result(status)
    integer, intent(in) :: index_base
    integer(c_int64_t), intent(in) :: n_nodes
    integer(c_int64_t), intent(in) :: n_elements
    integer(c_int64_t), intent(in), target :: kinds(:)
    integer(c_int64_t), intent(in), target :: nodes(:)
    type(cotree_complex), intent(inout) :: out
    type(cotree_options), intent(in), optional :: options
    integer :: status
    type(c_pointer) :: kinds_at
    integer(c_int64_t), allocatable, target :: kinds_copy(:)
    type(c_pointer) :: nodes_at
    integer(c_int64_t), allocatable, target :: nodes_copy(:)
    type(c_pointer) :: options_at
    if (overflows(int(index_base, wide), 'index_base', status)) return
    options_at = c_null_ptr
    if (present(options)) options_at = c_optional_handle(options%address)
    if (too_short(size(kinds, kind=wide), int(n_elements, wide), 'kinds', status)) return
    if (too_short(size(nodes, kind=wide), corner_count(kinds(:n_elements)), 'nodes', status)) return
    if (cannot_lay_out(kinds, kinds_copy, kinds_at, status)) return
    if (cannot_lay_out(nodes, nodes_copy, nodes_at, status)) return
    status = c_complex_from_elements_with_options_i64(int(index_base, c_int32_t), int(n_nodes, c_int64_t), &
        int(n_elements, c_int64_t), kinds_at, nodes_at, options_at, out)
  end function

  function f_complex_from_elements_with_options_i64_4(index_base, n_nodes, n_elements, kinds, nodes, out, options) &
      result(status)
    integer, intent(in) :: index_base
    integer(c_int64_t), intent(in) :: n_nodes
    integer(c_int64_t), intent(in) :: n_elements
    integer(c_int64_t), intent(in), target :: kinds(:)
    integer(c_int64_t), intent(in), target :: nodes(:, :)
    type(cotree_complex), intent(inout) :: out
    type(cotree_options), intent(in), optional :: options
    integer :: status
    type(c_pointer) :: kinds_at
    integer(c_int64_t), allocatable, target :: kinds_copy(:)
    type(c_pointer) :: nodes_at
    integer(c_int64_t), allocatable, target :: nodes_copy(:)
    type(c_pointer) :: options_at
    if (overflows(int(index_base, wide), 'index_base', status)) return
    options_at = c_null_ptr
    if (present(options)) options_at = c_optional_handle(options%address)
    if (too_short(size(kinds, kind=wide), int(n_elements, wide), 'kinds', status)) return
    if (too_short(size(nodes, kind=wide), corner_count(kinds(:n_elements)), 'nodes', status)) return
    if (rows_differ(size(nodes, 1, kind=wide), other_corners(kinds(:n_elements), size(nodes, 1, kind=wide)), 'nodes', &
        status)) return
    if (cannot_lay_out(kinds, kinds_copy, kinds_at, status)) return
    if (cannot_lay_out(nodes, nodes_copy, nodes_at, status)) return
    status = c_complex_from_elements_with_options_i64(int(index_base, c_int32_t), int(n_nodes, c_int64_t), &
        int(n_elements, c_int64_t), kinds_at, nodes_at, options_at, out)
  end function

  function f_complex_from_elements_with_options_i64_5(index_base, n_nodes, n_elements, kinds, nodes, out, &
      assumed_size, options) result(status)
    integer, intent(in) :: index_base
    integer(c_int32_t), intent(in) :: n_nodes
    integer(c_int32_t), intent(in) :: n_elements
    integer(c_int64_t), intent(in), target :: kinds(*)
    integer(c_int64_t), intent(in), target :: nodes(*)
    type(cotree_complex), intent(inout) :: out
    logical, intent(in) :: assumed_size
    type(cotree_options), intent(in), optional :: options
    integer :: status
    type(c_pointer) :: kinds_at
    type(c_pointer) :: nodes_at
    type(c_pointer) :: options_at
    if (assumed_size) continue
    if (overflows(int(index_base, wide), 'index_base', status)) return
    kinds_at = c_null_ptr
    kinds_at = c_loc(kinds)
    nodes_at = c_null_ptr
    nodes_at = c_loc(nodes)
    options_at = c_null_ptr
    if (present(options)) options_at = c_optional_handle(options%address)
    status = c_complex_from_elements_with_options_i64(int(index_base, c_int32_t), int(n_nodes, c_int64_t), &
        int(n_elements, c_int64_t), kinds_at, nodes_at, options_at, out)
  end function

  function f_complex_from_elements_with_options_i64_6(index_base, n_nodes, n_elements, kinds, nodes, out, &
      assumed_size, options) result(status)
    integer, intent(in) :: index_base
    integer(c_int64_t), intent(in) :: n_nodes
    integer(c_int64_t), intent(in) :: n_elements
    integer(c_int64_t), intent(in), target :: kinds(*)
    integer(c_int64_t), intent(in), target :: nodes(*)
    type(cotree_complex), intent(inout) :: out
    logical, intent(in) :: assumed_size
    type(cotree_options), intent(in), optional :: options
    integer :: status
    type(c_pointer) :: kinds_at
    type(c_pointer) :: nodes_at
    type(c_pointer) :: options_at
    if (assumed_size) continue
    if (overflows(int(index_base, wide), 'index_base', status)) return
    kinds_at = c_null_ptr
    kinds_at = c_loc(kinds)
    nodes_at = c_null_ptr
    nodes_at = c_loc(nodes)
    options_at = c_null_ptr
    if (present(options)) options_at = c_optional_handle(options%address)
    status = c_complex_from_elements_with_options_i64(int(index_base, c_int32_t), int(n_nodes, c_int64_t), &
        int(n_elements, c_int64_t), kinds_at, nodes_at, options_at, out)
  end function

  function f_complex_from_tables_1(index_base, n_nodes, n_edges, edge_nodes, n_elements, edges_each, element_edges, &
      out) result(status)
    integer, intent(in) :: index_base
    integer, intent(in) :: n_nodes
    integer, intent(in) :: n_edges
    integer(c_int32_t), intent(in), target :: edge_nodes(:)
    integer, intent(in) :: n_elements
    integer, intent(in) :: edges_each
    integer(c_int32_t), intent(in), target :: element_edges(:)
    type(cotree_complex), intent(inout) :: out
    integer :: status
    type(c_pointer) :: edge_nodes_at
    integer(c_int32_t), allocatable, target :: edge_nodes_copy(:)
    type(c_pointer) :: element_edges_at
    integer(c_int32_t), allocatable, target :: element_edges_copy(:)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(n_nodes, wide), 'n_nodes', status)) return
    if (overflows(int(n_edges, wide), 'n_edges', status)) return
    if (overflows(int(n_elements, wide), 'n_elements', status)) return
    if (overflows(int(edges_each, wide), 'edges_each', status)) return
    if (too_short(size(edge_nodes, kind=wide), 2_wide * n_edges, 'edge_nodes', status)) return
    if (too_short(size(element_edges, kind=wide), int(edges_each, wide) * n_elements, 'element_edges', status)) return
    if (cannot_lay_out(edge_nodes, edge_nodes_copy, edge_nodes_at, status)) return
    if (cannot_lay_out(element_edges, element_edges_copy, element_edges_at, status)) return
    status = c_complex_from_tables(int(index_base, c_int32_t), int(n_nodes, c_int32_t), int(n_edges, c_int32_t), &
        edge_nodes_at, int(n_elements, c_int32_t), int(edges_each, c_int32_t), element_edges_at, out)
  end function

  function f_complex_from_tables_2(index_base, n_nodes, n_edges, edge_nodes, n_elements, edges_each, element_edges, &
      out) result(status)
    integer, intent(in) :: index_base
    integer, intent(in) :: n_nodes
    integer, intent(in) :: n_edges
    integer(c_int32_t), intent(in), target :: edge_nodes(:, :)
    integer, intent(in) :: n_elements
    integer, intent(in) :: edges_each
    integer(c_int32_t), intent(in), target :: element_edges(:, :)
    type(cotree_complex), intent(inout) :: out
    integer :: status
    type(c_pointer) :: edge_nodes_at
    integer(c_int32_t), allocatable, target :: edge_nodes_copy(:)
    type(c_pointer) :: element_edges_at
    integer(c_int32_t), allocatable, target :: element_edges_copy(:)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(n_nodes, wide), 'n_nodes', status)) return
    if (overflows(int(n_edges, wide), 'n_edges', status)) return
    if (overflows(int(n_elements, wide), 'n_elements', status)) return
    if (overflows(int(edges_each, wide), 'edges_each', status)) return
    if (too_short(size(edge_nodes, kind=wide), 2_wide * n_edges, 'edge_nodes', status)) return
    if (too_short(size(element_edges, kind=wide), int(edges_each, wide) * n_elements, 'element_edges', status)) return
    if (rows_differ(size(edge_nodes, 1, kind=wide), 2_wide, 'edge_nodes', status)) return
    if (rows_differ(size(element_edges, 1, kind=wide), int(edges_each, wide), 'element_edges', status)) return
    if (cannot_lay_out(edge_nodes, edge_nodes_copy, edge_nodes_at, status)) return
    if (cannot_lay_out(element_edges, element_edges_copy, element_edges_at, status)) return
    status = c_complex_from_tables(int(index_base, c_int32_t), int(n_nodes, c_int32_t), int(n_edges, c_int32_t), &
        edge_nodes_at, int(n_elements, c_int32_t), int(edges_each, c_int32_t), element_edges_at, out)
  end function

  function f_complex_from_tables_3(index_base, n_nodes, n_edges, edge_nodes, n_elements, edges_each, element_edges, &
      out) result(status)
    integer, intent(in) :: index_base
    integer, intent(in) :: n_nodes
    integer, intent(in) :: n_edges
    integer(c_int32_t), intent(in), target :: edge_nodes(:, :)
    integer, intent(in) :: n_elements
    integer, intent(in) :: edges_each
    integer(c_int32_t), intent(in), target :: element_edges(:)
    type(cotree_complex), intent(inout) :: out
    integer :: status
    type(c_pointer) :: edge_nodes_at
    integer(c_int32_t), allocatable, target :: edge_nodes_copy(:)
    type(c_pointer) :: element_edges_at
    integer(c_int32_t), allocatable, target :: element_edges_copy(:)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(n_nodes, wide), 'n_nodes', status)) return
    if (overflows(int(n_edges, wide), 'n_edges', status)) return
    if (overflows(int(n_elements, wide), 'n_elements', status)) return
    if (overflows(int(edges_each, wide), 'edges_each', status)) return
    if (too_short(size(edge_nodes, kind=wide), 2_wide * n_edges, 'edge_nodes', status)) return
    if (too_short(size(element_edges, kind=wide), int(edges_each, wide) * n_elements, 'element_edges', status)) return
    if (rows_differ(size(edge_nodes, 1, kind=wide), 2_wide, 'edge_nodes', status)) return
    if (cannot_lay_out(edge_nodes, edge_nodes_copy, edge_nodes_at, status)) return
    if (cannot_lay_out(element_edges, element_edges_copy, element_edges_at, status)) return
    status = c_complex_from_tables(int(index_base, c_int32_t), int(n_nodes, c_int32_t), int(n_edges, c_int32_t), &
        edge_nodes_at, int(n_elements, c_int32_t), int(edges_each, c_int32_t), element_edges_at, out)
  end function

  function f_complex_from_tables_4(index_base, n_nodes, n_edges, edge_nodes, n_elements, edges_each, element_edges, &
      out, assumed_size) result(status)
    integer, intent(in) :: index_base
    integer, intent(in) :: n_nodes
    integer, intent(in) :: n_edges
    integer(c_int32_t), intent(in), target :: edge_nodes(*)
    integer, intent(in) :: n_elements
    integer, intent(in) :: edges_each
    integer(c_int32_t), intent(in), target :: element_edges(*)
    type(cotree_complex), intent(inout) :: out
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: edge_nodes_at
    type(c_pointer) :: element_edges_at
    if (assumed_size) continue
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (overflows(int(n_nodes, wide), 'n_nodes', status)) return
    if (overflows(int(n_edges, wide), 'n_edges', status)) return
    edge_nodes_at = c_null_ptr
    edge_nodes_at = c_loc(edge_nodes)
    if (overflows(int(n_elements, wide), 'n_elements', status)) return
    if (overflows(int(edges_each, wide), 'edges_each', status)) return
    element_edges_at = c_null_ptr
    element_edges_at = c_loc(element_edges)
    status = c_complex_from_tables(int(index_base, c_int32_t), int(n_nodes, c_int32_t), int(n_edges, c_int32_t), &
        edge_nodes_at, int(n_elements, c_int32_t), int(edges_each, c_int32_t), element_edges_at, out)
  end function

  function f_complex_from_tables_i64_1(index_base, n_nodes, n_edges, edge_nodes, n_elements, edges_each, &
      element_edges, out) result(status)
    integer, intent(in) :: index_base
    integer(c_int32_t), intent(in) :: n_nodes
    integer(c_int32_t), intent(in) :: n_edges
    integer(c_int64_t), intent(in), target :: edge_nodes(:)
    integer(c_int32_t), intent(in) :: n_elements
    integer(c_int32_t), intent(in) :: edges_each
    integer(c_int64_t), intent(in), target :: element_edges(:)
    type(cotree_complex), intent(inout) :: out
    integer :: status
    type(c_pointer) :: edge_nodes_at
    integer(c_int64_t), allocatable, target :: edge_nodes_copy(:)
    type(c_pointer) :: element_edges_at
    integer(c_int64_t), allocatable, target :: element_edges_copy(:)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (too_short(size(edge_nodes, kind=wide), 2_wide * n_edges, 'edge_nodes', status)) return
    if (too_short(size(element_edges, kind=wide), int(edges_each, wide) * n_elements, 'element_edges', status)) return
    if (cannot_lay_out(edge_nodes, edge_nodes_copy, edge_nodes_at, status)) return
    if (cannot_lay_out(element_edges, element_edges_copy, element_edges_at, status)) return
    status = c_complex_from_tables_i64(int(index_base, c_int32_t), int(n_nodes, c_int64_t), int(n_edges, c_int64_t), &
        edge_nodes_at, int(n_elements, c_int64_t), int(edges_each, c_int64_t), element_edges_at, out)
  end function

  function f_complex_from_tables_i64_2(index_base, n_nodes, n_edges, edge_nodes, n_elements, edges_each, &
      element_edges, out) result(status)
    integer, intent(in) :: index_base
    integer(c_int32_t), intent(in) :: n_nodes
    integer(c_int32_t), intent(in) :: n_edges
    integer(c_int64_t), intent(in), target :: edge_nodes(:, :)
    integer(c_int32_t), intent(in) :: n_elements
    integer(c_int32_t), intent(in) :: edges_each
    integer(c_int64_t), intent(in), target :: element_edges(:, :)
    type(cotree_complex), intent(inout) :: out
    integer :: status
    type(c_pointer) :: edge_nodes_at
    integer(c_int64_t), allocatable, target :: edge_nodes_copy(:)
    type(c_pointer) :: element_edges_at
    integer(c_int64_t), allocatable, target :: element_edges_copy(:)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (too_short(size(edge_nodes, kind=wide), 2_wide * n_edges, 'edge_nodes', status)) return
    if (too_short(size(element_edges, kind=wide), int(edges_each, wide) * n_elements, 'element_edges', status)) return
    if (rows_differ(size(edge_nodes, 1, kind=wide), 2_wide, 'edge_nodes', status)) return
    if (rows_differ(size(element_edges, 1, kind=wide), int(edges_each, wide), 'element_edges', status)) return
    if (cannot_lay_out(edge_nodes, edge_nodes_copy, edge_nodes_at, status)) return
    if (cannot_lay_out(element_edges, element_edges_copy, element_edges_at, status)) return
    status = c_complex_from_tables_i64(int(index_base, c_int32_t), int(n_nodes, c_int64_t), int(n_edges, c_int64_t), &
        edge_nodes_at, int(n_elements, c_int64_t), int(edges_each, c_int64_t), element_edges_at, out)
  end function

  function f_complex_from_tables_i64_3(index_base, n_nodes, n_edges, edge_nodes, n_elements, edges_each, &
      element_edges, out) result(status)
    integer, intent(in) :: index_base
    integer(c_int32_t), intent(in) :: n_nodes
    integer(c_int32_t), intent(in) :: n_edges
    integer(c_int64_t), intent(in), target :: edge_nodes(:, :)
    integer(c_int32_t), intent(in) :: n_elements
    integer(c_int32_t), intent(in) :: edges_each
    integer(c_int64_t), intent(in), target :: element_edges(:)
    type(cotree_complex), intent(inout) :: out
    integer :: status
    type(c_pointer) :: edge_nodes_at
    integer(c_int64_t), allocatable, target :: edge_nodes_copy(:)
    type(c_pointer) :: element_edges_at
    integer(c_int64_t), allocatable, target :: element_edges_copy(:)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (too_short(size(edge_nodes, kind=wide), 2_wide * n_edges, 'edge_nodes', status)) return
    if (too_short(size(element_edges, kind=wide), int(edges_each, wide) * n_elements, 'element_edges', status)) return
    if (rows_differ(size(edge_nodes, 1, kind=wide), 2_wide, 'edge_nodes', status)) return
    if (cannot_lay_out(edge_nodes, edge_nodes_copy, edge_nodes_at, status)) return
    if (cannot_lay_out(element_edges, element_edges_copy, element_edges_at, status)) return
    status = c_complex_from_tables_i64(int(index_base, c_int32_t), int(n_nodes, c_int64_t), int(n_edges, c_int64_t), &
        edge_nodes_at, int(n_elements, c_int64_t), int(edges_each, c_int64_t), element_edges_at, out)
  end function

  function f_complex_from_tables_i64_4(index_base, n_nodes, n_edges, edge_nodes, n_elements, edges_each, &
      element_edges, out) result(status)
    integer, intent(in) :: index_base
    integer(c_int64_t), intent(in) :: n_nodes
    integer(c_int64_t), intent(in) :: n_edges
    integer(c_int64_t), intent(in), target :: edge_nodes(:)
    integer(c_int64_t), intent(in) :: n_elements
    integer(c_int64_t), intent(in) :: edges_each
    integer(c_int64_t), intent(in), target :: element_edges(:)
    type(cotree_complex), intent(inout) :: out
    integer :: status
    type(c_pointer) :: edge_nodes_at
    integer(c_int64_t), allocatable, target :: edge_nodes_copy(:)
    type(c_pointer) :: element_edges_at
    integer(c_int64_t), allocatable, target :: element_edges_copy(:)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (too_short(size(edge_nodes, kind=wide), 2_wide * n_edges, 'edge_nodes', status)) return
    if (too_short(size(element_edges, kind=wide), int(edges_each, wide) * n_elements, 'element_edges', status)) return
    if (cannot_lay_out(edge_nodes, edge_nodes_copy, edge_nodes_at, status)) return
    if (cannot_lay_out(element_edges, element_edges_copy, element_edges_at, status)) return
    status = c_complex_from_tables_i64(int(index_base, c_int32_t), int(n_nodes, c_int64_t), int(n_edges, c_int64_t), &
        edge_nodes_at, int(n_elements, c_int64_t), int(edges_each, c_int64_t), element_edges_at, out)
  end function

  function f_complex_from_tables_i64_5(index_base, n_nodes, n_edges, edge_nodes, n_elements, edges_each, &
      element_edges, out) result(status)
    integer, intent(in) :: index_base
    integer(c_int64_t), intent(in) :: n_nodes
    integer(c_int64_t), intent(in) :: n_edges
    integer(c_int64_t), intent(in), target :: edge_nodes(:, :)
    integer(c_int64_t), intent(in) :: n_elements
    integer(c_int64_t), intent(in) :: edges_each
    integer(c_int64_t), intent(in), target :: element_edges(:, :)
    type(cotree_complex), intent(inout) :: out
    integer :: status
    type(c_pointer) :: edge_nodes_at
    integer(c_int64_t), allocatable, target :: edge_nodes_copy(:)
    type(c_pointer) :: element_edges_at
    integer(c_int64_t), allocatable, target :: element_edges_copy(:)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (too_short(size(edge_nodes, kind=wide), 2_wide * n_edges, 'edge_nodes', status)) return
    if (too_short(size(element_edges, kind=wide), int(edges_each, wide) * n_elements, 'element_edges', status)) return
    if (rows_differ(size(edge_nodes, 1, kind=wide), 2_wide, 'edge_nodes', status)) return
    if (rows_differ(size(element_edges, 1, kind=wide), int(edges_each, wide), 'element_edges', status)) return
    if (cannot_lay_out(edge_nodes, edge_nodes_copy, edge_nodes_at, status)) return
    if (cannot_lay_out(element_edges, element_edges_copy, element_edges_at, status)) return
    status = c_complex_from_tables_i64(int(index_base, c_int32_t), int(n_nodes, c_int64_t), int(n_edges, c_int64_t), &
        edge_nodes_at, int(n_elements, c_int64_t), int(edges_each, c_int64_t), element_edges_at, out)
  end function

  function f_complex_from_tables_i64_6(index_base, n_nodes, n_edges, edge_nodes, n_elements, edges_each, &
      element_edges, out) result(status)
    integer, intent(in) :: index_base
    integer(c_int64_t), intent(in) :: n_nodes
    integer(c_int64_t), intent(in) :: n_edges
    integer(c_int64_t), intent(in), target :: edge_nodes(:, :)
    integer(c_int64_t), intent(in) :: n_elements
    integer(c_int64_t), intent(in) :: edges_each
    integer(c_int64_t), intent(in), target :: element_edges(:)
    type(cotree_complex), intent(inout) :: out
    integer :: status
    type(c_pointer) :: edge_nodes_at
    integer(c_int64_t), allocatable, target :: edge_nodes_copy(:)
    type(c_pointer) :: element_edges_at
    integer(c_int64_t), allocatable, target :: element_edges_copy(:)
    if (overflows(int(index_base, wide), 'index_base', status)) return
    if (too_short(size(edge_nodes, kind=wide), 2_wide * n_edges, 'edge_nodes', status)) return
    if (too_short(size(element_edges, kind=wide), int(edges_each, wide) * n_elements, 'element_edges', status)) return
    if (rows_differ(size(edge_nodes, 1, kind=wide), 2_wide, 'edge_nodes', status)) return
    if (cannot_lay_out(edge_nodes, edge_nodes_copy, edge_nodes_at, status)) return
    if (cannot_lay_out(element_edges, element_edges_copy, element_edges_at, status)) return
    status = c_complex_from_tables_i64(int(index_base, c_int32_t), int(n_nodes, c_int64_t), int(n_edges, c_int64_t), &
        edge_nodes_at, int(n_elements, c_int64_t), int(edges_each, c_int64_t), element_edges_at, out)
  end function

  function f_complex_from_tables_i64_7(index_base, n_nodes, n_edges, edge_nodes, n_elements, edges_each, &
      element_edges, out, assumed_size) result(status)
    integer, intent(in) :: index_base
    integer(c_int32_t), intent(in) :: n_nodes
    integer(c_int32_t), intent(in) :: n_edges
    integer(c_int64_t), intent(in), target :: edge_nodes(*)
    integer(c_int32_t), intent(in) :: n_elements
    integer(c_int32_t), intent(in) :: edges_each
    integer(c_int64_t), intent(in), target :: element_edges(*)
    type(cotree_complex), intent(inout) :: out
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: edge_nodes_at
    type(c_pointer) :: element_edges_at
    if (assumed_size) continue
    if (overflows(int(index_base, wide), 'index_base', status)) return
    edge_nodes_at = c_null_ptr
    edge_nodes_at = c_loc(edge_nodes)
    element_edges_at = c_null_ptr
    element_edges_at = c_loc(element_edges)
    status = c_complex_from_tables_i64(int(index_base, c_int32_t), int(n_nodes, c_int64_t), int(n_edges, c_int64_t), &
        edge_nodes_at, int(n_elements, c_int64_t), int(edges_each, c_int64_t), element_edges_at, out)
  end function

  function f_complex_from_tables_i64_8(index_base, n_nodes, n_edges, edge_nodes, n_elements, edges_each, &
      element_edges, out, assumed_size) result(status)
    integer, intent(in) :: index_base
    integer(c_int64_t), intent(in) :: n_nodes
    integer(c_int64_t), intent(in) :: n_edges
    integer(c_int64_t), intent(in), target :: edge_nodes(*)
    integer(c_int64_t), intent(in) :: n_elements
    integer(c_int64_t), intent(in) :: edges_each
    integer(c_int64_t), intent(in), target :: element_edges(*)
    type(cotree_complex), intent(inout) :: out
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: edge_nodes_at
    type(c_pointer) :: element_edges_at
    if (assumed_size) continue
    if (overflows(int(index_base, wide), 'index_base', status)) return
    edge_nodes_at = c_null_ptr
    edge_nodes_at = c_loc(edge_nodes)
    element_edges_at = c_null_ptr
    element_edges_at = c_loc(element_edges)
    status = c_complex_from_tables_i64(int(index_base, c_int32_t), int(n_nodes, c_int64_t), int(n_edges, c_int64_t), &
        edge_nodes_at, int(n_elements, c_int64_t), int(edges_each, c_int64_t), element_edges_at, out)
  end function

  function f_complex_check_1(complex, coordinates, options) result(status)
    type(cotree_complex), intent(in) :: complex
    real(c_double), intent(in), target :: coordinates(:)
    type(cotree_options), intent(in), optional :: options
    integer :: status
    integer(c_int64_t) :: n_coordinates
    type(c_pointer) :: coordinates_at
    real(c_double), allocatable, target :: coordinates_copy(:)
    type(c_pointer) :: options_at
    options_at = c_null_ptr
    if (present(options)) options_at = c_optional_handle(options%address)
    n_coordinates = size(coordinates, kind=c_int64_t)
    if (cannot_lay_out(coordinates, coordinates_copy, coordinates_at, status)) return
    status = c_complex_check(complex%address, coordinates_at, n_coordinates, options_at)
  end function

  function f_complex_check_2(complex, coordinates, options) result(status)
    type(cotree_complex), intent(in) :: complex
    real(c_double), intent(in), target :: coordinates(:, :)
    type(cotree_options), intent(in), optional :: options
    integer :: status
    integer(c_int64_t) :: n_coordinates
    type(c_pointer) :: coordinates_at
    real(c_double), allocatable, target :: coordinates_copy(:)
    type(c_pointer) :: options_at
    options_at = c_null_ptr
    if (present(options)) options_at = c_optional_handle(options%address)
    n_coordinates = size(coordinates, kind=c_int64_t)
    if (rows_differ(size(coordinates, 1, kind=wide), 3_wide, 'coordinates', status)) return
    if (cannot_lay_out(coordinates, coordinates_copy, coordinates_at, status)) return
    status = c_complex_check(complex%address, coordinates_at, n_coordinates, options_at)
  end function

  function f_complex_faults_1(complex, coordinates, which, out, options) result(status)
    type(cotree_complex), intent(in) :: complex
    real(c_double), intent(in), target :: coordinates(:)
    integer, intent(in) :: which
    type(cotree_list), intent(inout) :: out
    type(cotree_options), intent(in), optional :: options
    integer :: status
    integer(c_int64_t) :: n_coordinates
    type(c_pointer) :: coordinates_at
    real(c_double), allocatable, target :: coordinates_copy(:)
    type(c_pointer) :: options_at
    call c_note_handle(out%address, 1_c_int32_t)
    if (overflows(int(which, wide), 'which', status)) return
    options_at = c_null_ptr
    if (present(options)) options_at = c_optional_handle(options%address)
    n_coordinates = size(coordinates, kind=c_int64_t)
    if (cannot_lay_out(coordinates, coordinates_copy, coordinates_at, status)) return
    status = c_complex_faults(complex%address, coordinates_at, n_coordinates, int(which, c_int32_t), options_at, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_complex_faults_2(complex, coordinates, which, out, options) result(status)
    type(cotree_complex), intent(in) :: complex
    real(c_double), intent(in), target :: coordinates(:, :)
    integer, intent(in) :: which
    type(cotree_list), intent(inout) :: out
    type(cotree_options), intent(in), optional :: options
    integer :: status
    integer(c_int64_t) :: n_coordinates
    type(c_pointer) :: coordinates_at
    real(c_double), allocatable, target :: coordinates_copy(:)
    type(c_pointer) :: options_at
    call c_note_handle(out%address, 1_c_int32_t)
    if (overflows(int(which, wide), 'which', status)) return
    options_at = c_null_ptr
    if (present(options)) options_at = c_optional_handle(options%address)
    n_coordinates = size(coordinates, kind=c_int64_t)
    if (rows_differ(size(coordinates, 1, kind=wide), 3_wide, 'coordinates', status)) return
    if (cannot_lay_out(coordinates, coordinates_copy, coordinates_at, status)) return
    status = c_complex_faults(complex%address, coordinates_at, n_coordinates, int(which, c_int32_t), options_at, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_complex_distribute_with_1(part, global_nodes, rank, n_ranks, callback, context, out) result(status)
    type(cotree_complex), intent(in) :: part
    integer(c_int64_t), intent(in), target :: global_nodes(:)
    integer, intent(in) :: rank
    integer, intent(in) :: n_ranks
    procedure(cotree_collective) :: callback
    type(c_pointer), intent(in) :: context
    type(cotree_complex), intent(inout) :: out
    integer :: status
    integer(c_int64_t) :: n_global_nodes
    type(c_pointer) :: global_nodes_at
    integer(c_int64_t), allocatable, target :: global_nodes_copy(:)
    type(c_funptr) :: callback_at
    if (overflows(int(rank, wide), 'rank', status)) then
      call share_refusal(part%address, status)
      return
    end if
    if (overflows(int(n_ranks, wide), 'n_ranks', status)) then
      call share_refusal(part%address, status)
      return
    end if
    callback_at = c_null_funptr
    callback_at = c_funloc(callback)
    n_global_nodes = size(global_nodes, kind=c_int64_t)
    if (cannot_lay_out(global_nodes, global_nodes_copy, global_nodes_at, status)) then
      call share_refusal(part%address, status)
      return
    end if
    status = c_complex_distribute_with(part%address, global_nodes_at, n_global_nodes, int(rank, c_int32_t), &
        int(n_ranks, c_int32_t), callback_at, context, out)
  end function

  function f_complex_from_rows_with_1(g, c, n_own_nodes, rank, n_ranks, callback, context, out, d) result(status)
    type(cotree_matrix), intent(in) :: g
    type(cotree_matrix), intent(in) :: c
    integer(c_int32_t), intent(in) :: n_own_nodes
    integer, intent(in) :: rank
    integer, intent(in) :: n_ranks
    procedure(cotree_collective) :: callback
    type(c_pointer), intent(in) :: context
    type(cotree_complex), intent(inout) :: out
    type(cotree_matrix), intent(in), optional :: d
    integer :: status
    type(c_funptr) :: callback_at
    type(c_pointer) :: d_at
    if (overflows(int(rank, wide), 'rank', status)) then
      call share_refusal(g%address, status)
      return
    end if
    if (overflows(int(n_ranks, wide), 'n_ranks', status)) then
      call share_refusal(g%address, status)
      return
    end if
    callback_at = c_null_funptr
    callback_at = c_funloc(callback)
    d_at = c_null_ptr
    if (present(d)) d_at = c_optional_handle(d%address)
    status = c_complex_from_rows_with(g%address, c%address, d_at, int(n_own_nodes, c_int64_t), int(rank, c_int32_t), &
        int(n_ranks, c_int32_t), callback_at, context, out)
  end function

  function f_complex_from_rows_with_2(g, c, n_own_nodes, rank, n_ranks, callback, context, out, d) result(status)
    type(cotree_matrix), intent(in) :: g
    type(cotree_matrix), intent(in) :: c
    integer(c_int64_t), intent(in) :: n_own_nodes
    integer, intent(in) :: rank
    integer, intent(in) :: n_ranks
    procedure(cotree_collective) :: callback
    type(c_pointer), intent(in) :: context
    type(cotree_complex), intent(inout) :: out
    type(cotree_matrix), intent(in), optional :: d
    integer :: status
    type(c_funptr) :: callback_at
    type(c_pointer) :: d_at
    if (overflows(int(rank, wide), 'rank', status)) then
      call share_refusal(g%address, status)
      return
    end if
    if (overflows(int(n_ranks, wide), 'n_ranks', status)) then
      call share_refusal(g%address, status)
      return
    end if
    callback_at = c_null_funptr
    callback_at = c_funloc(callback)
    d_at = c_null_ptr
    if (present(d)) d_at = c_optional_handle(d%address)
    status = c_complex_from_rows_with(g%address, c%address, d_at, int(n_own_nodes, c_int64_t), int(rank, c_int32_t), &
        int(n_ranks, c_int32_t), callback_at, context, out)
  end function

  function f_complex_owned_1(complex, dimension, out) result(status)
    type(cotree_complex), intent(in) :: complex
    integer, intent(in) :: dimension
    type(cotree_list), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    if (overflows(int(dimension, wide), 'dimension', status)) return
    status = c_complex_owned(complex%address, int(dimension, c_int32_t), out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_options_set_method_1(options, method) result(status)
    type(cotree_options), intent(in) :: options
    integer, intent(in) :: method
    integer :: status
    if (overflows(int(method, wide), 'method', status)) return
    status = c_options_set_method(options%address, int(method, c_int32_t))
  end function

  function f_source_new_1(complex, out, options) result(status)
    type(cotree_complex), intent(in) :: complex
    type(cotree_source), intent(inout) :: out
    type(cotree_options), intent(in), optional :: options
    integer :: status
    type(c_pointer) :: options_at
    options_at = c_null_ptr
    if (present(options)) options_at = c_optional_handle(options%address)
    status = c_source_new(complex%address, options_at, out)
  end function

  function f_source_solve_1(source, current, field) result(status)
    type(cotree_source), intent(in) :: source
    real(c_double), intent(in), target :: current(:)
    real(c_double), intent(inout), target :: field(:)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_current
    integer(c_int64_t) :: ld_field
    type(c_pointer) :: current_at
    real(c_double), allocatable, target :: current_copy(:)
    type(c_pointer) :: field_at
    real(c_double), allocatable, target :: field_copy(:)
    n_rhs = 1
    ld_current = size(current, 1, kind=c_int64_t)
    ld_field = size(field, 1, kind=c_int64_t)
    if (cannot_lay_out(current, current_copy, current_at, status)) then
      call share_refusal(source%address, status)
      return
    end if
    if (cannot_lay_out(field, field_copy, field_at, status)) then
      call share_refusal(source%address, status)
      return
    end if
    status = c_source_solve(source%address, n_rhs, current_at, ld_current, field_at, ld_field)
    call put_back(field, field_copy)
  end function

  function f_source_solve_2(source, current, field) result(status)
    type(cotree_source), intent(in) :: source
    real(c_double), intent(in), target :: current(:, :)
    real(c_double), intent(inout), target :: field(:, :)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_current
    integer(c_int64_t) :: ld_field
    type(c_pointer) :: current_at
    real(c_double), allocatable, target :: current_copy(:)
    type(c_pointer) :: field_at
    real(c_double), allocatable, target :: field_copy(:)
    n_rhs = -1
    ld_current = size(current, 1, kind=c_int64_t)
    if (columns_differ(size(current, 2, kind=wide), n_rhs, 'current', status)) then
      call share_refusal(source%address, status)
      return
    end if
    ld_field = size(field, 1, kind=c_int64_t)
    if (columns_differ(size(field, 2, kind=wide), n_rhs, 'field', status)) then
      call share_refusal(source%address, status)
      return
    end if
    if (cannot_lay_out(current, current_copy, current_at, status)) then
      call share_refusal(source%address, status)
      return
    end if
    if (cannot_lay_out(field, field_copy, field_at, status)) then
      call share_refusal(source%address, status)
      return
    end if
    status = c_source_solve(source%address, n_rhs, current_at, ld_current, field_at, ld_field)
    call put_back(field, field_copy)
  end function

  function f_source_solve_complex_1(source, current, field) result(status)
    type(cotree_source), intent(in) :: source
    complex(c_double_complex), intent(in), target :: current(:)
    complex(c_double_complex), intent(inout), target :: field(:)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_current
    integer(c_int64_t) :: ld_field
    type(c_pointer) :: current_at
    complex(c_double_complex), allocatable, target :: current_copy(:)
    type(c_pointer) :: field_at
    complex(c_double_complex), allocatable, target :: field_copy(:)
    n_rhs = 1
    ld_current = size(current, 1, kind=c_int64_t)
    ld_field = size(field, 1, kind=c_int64_t)
    if (cannot_lay_out(current, current_copy, current_at, status)) then
      call share_refusal(source%address, status)
      return
    end if
    if (cannot_lay_out(field, field_copy, field_at, status)) then
      call share_refusal(source%address, status)
      return
    end if
    status = c_source_solve_complex(source%address, n_rhs, current_at, ld_current, field_at, ld_field)
    call put_back(field, field_copy)
  end function

  function f_source_solve_complex_2(source, current, field) result(status)
    type(cotree_source), intent(in) :: source
    complex(c_double_complex), intent(in), target :: current(:, :)
    complex(c_double_complex), intent(inout), target :: field(:, :)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_current
    integer(c_int64_t) :: ld_field
    type(c_pointer) :: current_at
    complex(c_double_complex), allocatable, target :: current_copy(:)
    type(c_pointer) :: field_at
    complex(c_double_complex), allocatable, target :: field_copy(:)
    n_rhs = -1
    ld_current = size(current, 1, kind=c_int64_t)
    if (columns_differ(size(current, 2, kind=wide), n_rhs, 'current', status)) then
      call share_refusal(source%address, status)
      return
    end if
    ld_field = size(field, 1, kind=c_int64_t)
    if (columns_differ(size(field, 2, kind=wide), n_rhs, 'field', status)) then
      call share_refusal(source%address, status)
      return
    end if
    if (cannot_lay_out(current, current_copy, current_at, status)) then
      call share_refusal(source%address, status)
      return
    end if
    if (cannot_lay_out(field, field_copy, field_at, status)) then
      call share_refusal(source%address, status)
      return
    end if
    status = c_source_solve_complex(source%address, n_rhs, current_at, ld_current, field_at, ld_field)
    call put_back(field, field_copy)
  end function

  function f_source_solve_prescribed_1(source, current, values, field) result(status)
    type(cotree_source), intent(in) :: source
    real(c_double), intent(in), target :: current(:)
    real(c_double), intent(in), target :: values(:)
    real(c_double), intent(inout), target :: field(:)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_current
    integer(c_int64_t) :: ld_values
    integer(c_int64_t) :: ld_field
    type(c_pointer) :: current_at
    real(c_double), allocatable, target :: current_copy(:)
    type(c_pointer) :: values_at
    real(c_double), allocatable, target :: values_copy(:)
    type(c_pointer) :: field_at
    real(c_double), allocatable, target :: field_copy(:)
    n_rhs = 1
    ld_current = size(current, 1, kind=c_int64_t)
    ld_values = size(values, 1, kind=c_int64_t)
    ld_field = size(field, 1, kind=c_int64_t)
    if (cannot_lay_out(current, current_copy, current_at, status)) then
      call share_refusal(source%address, status)
      return
    end if
    if (cannot_lay_out(values, values_copy, values_at, status)) then
      call share_refusal(source%address, status)
      return
    end if
    if (cannot_lay_out(field, field_copy, field_at, status)) then
      call share_refusal(source%address, status)
      return
    end if
    status = c_source_solve_prescribed(source%address, n_rhs, current_at, ld_current, values_at, ld_values, field_at, &
        ld_field)
    call put_back(field, field_copy)
  end function

  function f_source_solve_prescribed_2(source, current, values, field) result(status)
    type(cotree_source), intent(in) :: source
    real(c_double), intent(in), target :: current(:, :)
    real(c_double), intent(in), target :: values(:, :)
    real(c_double), intent(inout), target :: field(:, :)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_current
    integer(c_int64_t) :: ld_values
    integer(c_int64_t) :: ld_field
    type(c_pointer) :: current_at
    real(c_double), allocatable, target :: current_copy(:)
    type(c_pointer) :: values_at
    real(c_double), allocatable, target :: values_copy(:)
    type(c_pointer) :: field_at
    real(c_double), allocatable, target :: field_copy(:)
    n_rhs = -1
    ld_current = size(current, 1, kind=c_int64_t)
    if (columns_differ(size(current, 2, kind=wide), n_rhs, 'current', status)) then
      call share_refusal(source%address, status)
      return
    end if
    ld_values = size(values, 1, kind=c_int64_t)
    if (columns_differ(size(values, 2, kind=wide), n_rhs, 'values', status)) then
      call share_refusal(source%address, status)
      return
    end if
    ld_field = size(field, 1, kind=c_int64_t)
    if (columns_differ(size(field, 2, kind=wide), n_rhs, 'field', status)) then
      call share_refusal(source%address, status)
      return
    end if
    if (cannot_lay_out(current, current_copy, current_at, status)) then
      call share_refusal(source%address, status)
      return
    end if
    if (cannot_lay_out(values, values_copy, values_at, status)) then
      call share_refusal(source%address, status)
      return
    end if
    if (cannot_lay_out(field, field_copy, field_at, status)) then
      call share_refusal(source%address, status)
      return
    end if
    status = c_source_solve_prescribed(source%address, n_rhs, current_at, ld_current, values_at, ld_values, field_at, &
        ld_field)
    call put_back(field, field_copy)
  end function

  function f_source_solve_prescribed_complex_1(source, current, values, field) result(status)
    type(cotree_source), intent(in) :: source
    complex(c_double_complex), intent(in), target :: current(:)
    complex(c_double_complex), intent(in), target :: values(:)
    complex(c_double_complex), intent(inout), target :: field(:)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_current
    integer(c_int64_t) :: ld_values
    integer(c_int64_t) :: ld_field
    type(c_pointer) :: current_at
    complex(c_double_complex), allocatable, target :: current_copy(:)
    type(c_pointer) :: values_at
    complex(c_double_complex), allocatable, target :: values_copy(:)
    type(c_pointer) :: field_at
    complex(c_double_complex), allocatable, target :: field_copy(:)
    n_rhs = 1
    ld_current = size(current, 1, kind=c_int64_t)
    ld_values = size(values, 1, kind=c_int64_t)
    ld_field = size(field, 1, kind=c_int64_t)
    if (cannot_lay_out(current, current_copy, current_at, status)) then
      call share_refusal(source%address, status)
      return
    end if
    if (cannot_lay_out(values, values_copy, values_at, status)) then
      call share_refusal(source%address, status)
      return
    end if
    if (cannot_lay_out(field, field_copy, field_at, status)) then
      call share_refusal(source%address, status)
      return
    end if
    status = c_source_solve_prescribed_complex(source%address, n_rhs, current_at, ld_current, values_at, ld_values, &
        field_at, ld_field)
    call put_back(field, field_copy)
  end function

  function f_source_solve_prescribed_complex_2(source, current, values, field) result(status)
    type(cotree_source), intent(in) :: source
    complex(c_double_complex), intent(in), target :: current(:, :)
    complex(c_double_complex), intent(in), target :: values(:, :)
    complex(c_double_complex), intent(inout), target :: field(:, :)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_current
    integer(c_int64_t) :: ld_values
    integer(c_int64_t) :: ld_field
    type(c_pointer) :: current_at
    complex(c_double_complex), allocatable, target :: current_copy(:)
    type(c_pointer) :: values_at
    complex(c_double_complex), allocatable, target :: values_copy(:)
    type(c_pointer) :: field_at
    complex(c_double_complex), allocatable, target :: field_copy(:)
    n_rhs = -1
    ld_current = size(current, 1, kind=c_int64_t)
    if (columns_differ(size(current, 2, kind=wide), n_rhs, 'current', status)) then
      call share_refusal(source%address, status)
      return
    end if
    ld_values = size(values, 1, kind=c_int64_t)
    if (columns_differ(size(values, 2, kind=wide), n_rhs, 'values', status)) then
      call share_refusal(source%address, status)
      return
    end if
    ld_field = size(field, 1, kind=c_int64_t)
    if (columns_differ(size(field, 2, kind=wide), n_rhs, 'field', status)) then
      call share_refusal(source%address, status)
      return
    end if
    if (cannot_lay_out(current, current_copy, current_at, status)) then
      call share_refusal(source%address, status)
      return
    end if
    if (cannot_lay_out(values, values_copy, values_at, status)) then
      call share_refusal(source%address, status)
      return
    end if
    if (cannot_lay_out(field, field_copy, field_at, status)) then
      call share_refusal(source%address, status)
      return
    end if
    status = c_source_solve_prescribed_complex(source%address, n_rhs, current_at, ld_current, values_at, ld_values, &
        field_at, ld_field)
    call put_back(field, field_copy)
  end function

  function f_source_tree_1(source, out) result(status)
    type(cotree_source), intent(in) :: source
    type(cotree_list), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    status = c_source_tree(source%address, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_source_statistic_1(source, which, value) result(status)
    type(cotree_source), intent(in) :: source
    integer, intent(in) :: which
    integer(c_int32_t), intent(inout) :: value
    integer :: status
    integer(c_int64_t) :: value_c
    if (overflows(int(which, wide), 'which', status)) return
    status = c_source_statistic(source%address, int(which, c_int32_t), value_c)
    if (status /= COTREE_OK) return
    if (overflows(value_c, 'value', status)) return
    value = int(value_c, c_int32_t)
  end function

  function f_source_statistic_2(source, which, value) result(status)
    type(cotree_source), intent(in) :: source
    integer, intent(in) :: which
    integer(c_int64_t), intent(inout) :: value
    integer :: status
    integer(c_int64_t) :: value_c
    if (overflows(int(which, wide), 'which', status)) return
    status = c_source_statistic(source%address, int(which, c_int32_t), value_c)
    if (status /= COTREE_OK) return
    value = value_c
  end function

  subroutine f_source_free(handle)
    type(cotree_source), intent(inout) :: handle
    call c_source_free(handle%address)
    call c_note_handle(handle%address, 0_c_int32_t)
    handle%address = c_null_ptr
  end subroutine

  function f_options_set_small_cuts_1(options, small) result(status)
    type(cotree_options), intent(in) :: options
    integer, intent(in) :: small
    integer :: status
    if (overflows(int(small, wide), 'small', status)) return
    status = c_options_set_small_cuts(options%address, int(small, c_int32_t))
  end function

  function f_cuts_new_1(complex, out, options) result(status)
    type(cotree_complex), intent(in) :: complex
    type(cotree_cuts), intent(inout) :: out
    type(cotree_options), intent(in), optional :: options
    integer :: status
    type(c_pointer) :: options_at
    options_at = c_null_ptr
    if (present(options)) options_at = c_optional_handle(options%address)
    status = c_cuts_new(complex%address, options_at, out)
  end function

  function f_cuts_minimize_1(cuts) result(status)
    type(cotree_cuts), intent(in) :: cuts
    integer :: status
    status = c_cuts_minimize(cuts%address)
  end function

  function f_cuts_minimize_weighted_1(cuts, weights) result(status)
    type(cotree_cuts), intent(in) :: cuts
    real(c_double), intent(in), target :: weights(:)
    integer :: status
    integer(c_int64_t) :: n_weights
    type(c_pointer) :: weights_at
    real(c_double), allocatable, target :: weights_copy(:)
    n_weights = size(weights, kind=c_int64_t)
    if (cannot_lay_out(weights, weights_copy, weights_at, status)) return
    status = c_cuts_minimize_weighted(cuts%address, weights_at, n_weights)
  end function

  function f_cuts_matrix_1(cuts, out) result(status)
    type(cotree_cuts), intent(in) :: cuts
    type(cotree_matrix), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    status = c_cuts_matrix(cuts%address, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_cuts_cycles_1(cuts, out) result(status)
    type(cotree_cuts), intent(in) :: cuts
    type(cotree_matrix), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    status = c_cuts_cycles(cuts%address, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_cuts_statistic_1(cuts, which, value) result(status)
    type(cotree_cuts), intent(in) :: cuts
    integer, intent(in) :: which
    integer(c_int32_t), intent(inout) :: value
    integer :: status
    integer(c_int64_t) :: value_c
    if (overflows(int(which, wide), 'which', status)) return
    status = c_cuts_statistic(cuts%address, int(which, c_int32_t), value_c)
    if (status /= COTREE_OK) return
    if (overflows(value_c, 'value', status)) return
    value = int(value_c, c_int32_t)
  end function

  function f_cuts_statistic_2(cuts, which, value) result(status)
    type(cotree_cuts), intent(in) :: cuts
    integer, intent(in) :: which
    integer(c_int64_t), intent(inout) :: value
    integer :: status
    integer(c_int64_t) :: value_c
    if (overflows(int(which, wide), 'which', status)) return
    status = c_cuts_statistic(cuts%address, int(which, c_int32_t), value_c)
    if (status /= COTREE_OK) return
    value = value_c
  end function

  function f_cuts_measure_1(cuts, cut, which, value) result(status)
    type(cotree_cuts), intent(in) :: cuts
    integer(c_int32_t), intent(in) :: cut
    integer, intent(in) :: which
    integer(c_int32_t), intent(inout) :: value
    integer :: status
    integer(c_int64_t) :: value_c
    if (overflows(int(which, wide), 'which', status)) return
    status = c_cuts_measure(cuts%address, int(cut, c_int64_t), int(which, c_int32_t), value_c)
    if (status /= COTREE_OK) return
    if (overflows(value_c, 'value', status)) return
    value = int(value_c, c_int32_t)
  end function

  function f_cuts_measure_2(cuts, cut, which, value) result(status)
    type(cotree_cuts), intent(in) :: cuts
    integer(c_int32_t), intent(in) :: cut
    integer, intent(in) :: which
    integer(c_int64_t), intent(inout) :: value
    integer :: status
    integer(c_int64_t) :: value_c
    if (overflows(int(which, wide), 'which', status)) return
    status = c_cuts_measure(cuts%address, int(cut, c_int64_t), int(which, c_int32_t), value_c)
    if (status /= COTREE_OK) return
    value = value_c
  end function

  function f_cuts_measure_3(cuts, cut, which, value) result(status)
    type(cotree_cuts), intent(in) :: cuts
    integer(c_int64_t), intent(in) :: cut
    integer, intent(in) :: which
    integer(c_int32_t), intent(inout) :: value
    integer :: status
    integer(c_int64_t) :: value_c
    if (overflows(int(which, wide), 'which', status)) return
    status = c_cuts_measure(cuts%address, int(cut, c_int64_t), int(which, c_int32_t), value_c)
    if (status /= COTREE_OK) return
    if (overflows(value_c, 'value', status)) return
    value = int(value_c, c_int32_t)
  end function

  function f_cuts_measure_4(cuts, cut, which, value) result(status)
    type(cotree_cuts), intent(in) :: cuts
    integer(c_int64_t), intent(in) :: cut
    integer, intent(in) :: which
    integer(c_int64_t), intent(inout) :: value
    integer :: status
    integer(c_int64_t) :: value_c
    if (overflows(int(which, wide), 'which', status)) return
    status = c_cuts_measure(cuts%address, int(cut, c_int64_t), int(which, c_int32_t), value_c)
    if (status /= COTREE_OK) return
    value = value_c
  end function

  subroutine f_cuts_free(handle)
    type(cotree_cuts), intent(inout) :: handle
    call c_cuts_free(handle%address)
    call c_note_handle(handle%address, 0_c_int32_t)
    handle%address = c_null_ptr
  end subroutine

  function f_cuts_transform_1(cuts, change) result(status)
    type(cotree_cuts), intent(in) :: cuts
    type(cotree_matrix), intent(in) :: change
    integer :: status
    status = c_cuts_transform(cuts%address, change%address)
  end function

  function f_cuts_rebase_1(cuts, cycles) result(status)
    type(cotree_cuts), intent(in) :: cuts
    type(cotree_matrix), intent(in) :: cycles
    integer :: status
    status = c_cuts_rebase(cuts%address, cycles%address)
  end function

  function f_cuts_minimize_peak_1(cuts) result(status)
    type(cotree_cuts), intent(in) :: cuts
    integer :: status
    status = c_cuts_minimize_peak(cuts%address)
  end function

  function f_cuts_peak_loops_1(cuts, out) result(status)
    type(cotree_cuts), intent(in) :: cuts
    type(cotree_matrix), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    status = c_cuts_peak_loops(cuts%address, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_cuts_thin_1(cuts, cut, which, out) result(status)
    type(cotree_cuts), intent(in) :: cuts
    integer(c_int32_t), intent(in) :: cut
    integer, intent(in) :: which
    type(cotree_matrix), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    if (overflows(int(which, wide), 'which', status)) return
    status = c_cuts_thin(cuts%address, int(cut, c_int64_t), int(which, c_int32_t), out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_cuts_thin_2(cuts, cut, which, out) result(status)
    type(cotree_cuts), intent(in) :: cuts
    integer(c_int64_t), intent(in) :: cut
    integer, intent(in) :: which
    type(cotree_matrix), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    if (overflows(int(which, wide), 'which', status)) return
    status = c_cuts_thin(cuts%address, int(cut, c_int64_t), int(which, c_int32_t), out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_options_set_route_1(options, route) result(status)
    type(cotree_options), intent(in) :: options
    integer, intent(in) :: route
    integer :: status
    if (overflows(int(route, wide), 'route', status)) return
    status = c_options_set_route(options%address, int(route, c_int32_t))
  end function

  function f_cuts_route_1(cuts, route) result(status)
    type(cotree_cuts), intent(in) :: cuts
    integer(c_int32_t), intent(inout) :: route
    integer :: status
    integer(c_int32_t) :: route_c
    status = c_cuts_route(cuts%address, route_c)
    if (status /= COTREE_OK) return
    route = route_c
  end function

  function f_cuts_route_2(cuts, route) result(status)
    type(cotree_cuts), intent(in) :: cuts
    integer(c_int64_t), intent(inout) :: route
    integer :: status
    integer(c_int32_t) :: route_c
    status = c_cuts_route(cuts%address, route_c)
    if (status /= COTREE_OK) return
    route = int(route_c, c_int64_t)
  end function

  function f_cuts_skeleton_1(cuts, out) result(status)
    type(cotree_cuts), intent(in) :: cuts
    type(cotree_region), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    status = c_cuts_skeleton(cuts%address, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_cuts_dual_faces_1(cuts, cut, edges, faces, cells, weights) result(status)
    type(cotree_cuts), intent(in) :: cuts
    integer(c_int32_t), intent(in) :: cut
    type(cotree_list), intent(inout) :: edges
    type(cotree_list), intent(inout) :: faces
    type(cotree_list), intent(inout) :: cells
    type(cotree_list), intent(inout) :: weights
    integer :: status
    call c_note_handle(edges%address, 1_c_int32_t)
    call c_note_handle(faces%address, 1_c_int32_t)
    call c_note_handle(cells%address, 1_c_int32_t)
    call c_note_handle(weights%address, 1_c_int32_t)
    status = c_cuts_dual_faces(cuts%address, int(cut, c_int64_t), edges, faces, cells, weights)
    if (status /= COTREE_OK) return
    call c_note_handle(edges%address, 0_c_int32_t)
    call c_note_handle(faces%address, 0_c_int32_t)
    call c_note_handle(cells%address, 0_c_int32_t)
    call c_note_handle(weights%address, 0_c_int32_t)
  end function

  function f_cuts_dual_faces_2(cuts, cut, edges, faces, cells, weights) result(status)
    type(cotree_cuts), intent(in) :: cuts
    integer(c_int64_t), intent(in) :: cut
    type(cotree_list), intent(inout) :: edges
    type(cotree_list), intent(inout) :: faces
    type(cotree_list), intent(inout) :: cells
    type(cotree_list), intent(inout) :: weights
    integer :: status
    call c_note_handle(edges%address, 1_c_int32_t)
    call c_note_handle(faces%address, 1_c_int32_t)
    call c_note_handle(cells%address, 1_c_int32_t)
    call c_note_handle(weights%address, 1_c_int32_t)
    status = c_cuts_dual_faces(cuts%address, int(cut, c_int64_t), edges, faces, cells, weights)
    if (status /= COTREE_OK) return
    call c_note_handle(edges%address, 0_c_int32_t)
    call c_note_handle(faces%address, 0_c_int32_t)
    call c_note_handle(cells%address, 0_c_int32_t)
    call c_note_handle(weights%address, 0_c_int32_t)
  end function

  function f_homology_new_1(complex, out, options) result(status)
    type(cotree_complex), intent(in) :: complex
    type(cotree_homology), intent(inout) :: out
    type(cotree_options), intent(in), optional :: options
    integer :: status
    type(c_pointer) :: options_at
    options_at = c_null_ptr
    if (present(options)) options_at = c_optional_handle(options%address)
    status = c_homology_new(complex%address, options_at, out)
  end function

  function f_homology_betti_1(homology, dimension, betti) result(status)
    type(cotree_homology), intent(in) :: homology
    integer, intent(in) :: dimension
    integer(c_int32_t), intent(inout) :: betti
    integer :: status
    integer(c_int64_t) :: betti_c
    if (overflows(int(dimension, wide), 'dimension', status)) return
    status = c_homology_betti(homology%address, int(dimension, c_int32_t), betti_c)
    if (status /= COTREE_OK) return
    if (overflows(betti_c, 'betti', status)) return
    betti = int(betti_c, c_int32_t)
  end function

  function f_homology_betti_2(homology, dimension, betti) result(status)
    type(cotree_homology), intent(in) :: homology
    integer, intent(in) :: dimension
    integer(c_int64_t), intent(inout) :: betti
    integer :: status
    integer(c_int64_t) :: betti_c
    if (overflows(int(dimension, wide), 'dimension', status)) return
    status = c_homology_betti(homology%address, int(dimension, c_int32_t), betti_c)
    if (status /= COTREE_OK) return
    betti = betti_c
  end function

  function f_homology_torsion_1(homology, dimension, out) result(status)
    type(cotree_homology), intent(in) :: homology
    integer, intent(in) :: dimension
    type(cotree_list), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    if (overflows(int(dimension, wide), 'dimension', status)) return
    status = c_homology_torsion(homology%address, int(dimension, c_int32_t), out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_homology_generators_1(homology, dimension, which, out) result(status)
    type(cotree_homology), intent(in) :: homology
    integer, intent(in) :: dimension
    integer, intent(in) :: which
    type(cotree_matrix), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    if (overflows(int(dimension, wide), 'dimension', status)) return
    if (overflows(int(which, wide), 'which', status)) return
    status = c_homology_generators(homology%address, int(dimension, c_int32_t), int(which, c_int32_t), out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  subroutine f_homology_free(handle)
    type(cotree_homology), intent(inout) :: handle
    call c_homology_free(handle%address)
    call c_note_handle(handle%address, 0_c_int32_t)
    handle%address = c_null_ptr
  end subroutine

  function f_conductors_new_1(complex, out) result(status)
    type(cotree_complex), intent(in) :: complex
    type(cotree_conductors), intent(inout) :: out
    integer :: status
    status = c_conductors_new(complex%address, out)
  end function

  function f_conductors_add_1(conductors, region, role) result(status)
    type(cotree_conductors), intent(in) :: conductors
    type(cotree_region), intent(in) :: region
    integer, intent(in) :: role
    integer :: status
    if (overflows(int(role, wide), 'role', status)) then
      call share_refusal(conductors%address, status)
      return
    end if
    status = c_conductors_add(conductors%address, region%address, int(role, c_int32_t))
  end function

  function f_conductors_add_terminal_1(conductors, conductor, terminal) result(status)
    type(cotree_conductors), intent(in) :: conductors
    integer(c_int32_t), intent(in) :: conductor
    type(cotree_region), intent(in) :: terminal
    integer :: status
    status = c_conductors_add_terminal(conductors%address, int(conductor, c_int64_t), terminal%address)
  end function

  function f_conductors_add_terminal_2(conductors, conductor, terminal) result(status)
    type(cotree_conductors), intent(in) :: conductors
    integer(c_int64_t), intent(in) :: conductor
    type(cotree_region), intent(in) :: terminal
    integer :: status
    status = c_conductors_add_terminal(conductors%address, int(conductor, c_int64_t), terminal%address)
  end function

  function f_conductors_add_loop_1(conductors, conductor, edges, directions) result(status)
    type(cotree_conductors), intent(in) :: conductors
    integer(c_int32_t), intent(in) :: conductor
    type(cotree_list), intent(in) :: edges
    type(cotree_list), intent(in), optional :: directions
    integer :: status
    type(c_pointer) :: directions_at
    directions_at = c_null_ptr
    if (present(directions)) directions_at = c_optional_handle(directions%address)
    status = c_conductors_add_loop(conductors%address, int(conductor, c_int64_t), edges%address, directions_at)
  end function

  function f_conductors_add_loop_2(conductors, conductor, edges, directions) result(status)
    type(cotree_conductors), intent(in) :: conductors
    integer(c_int64_t), intent(in) :: conductor
    type(cotree_list), intent(in) :: edges
    type(cotree_list), intent(in), optional :: directions
    integer :: status
    type(c_pointer) :: directions_at
    directions_at = c_null_ptr
    if (present(directions)) directions_at = c_optional_handle(directions%address)
    status = c_conductors_add_loop(conductors%address, int(conductor, c_int64_t), edges%address, directions_at)
  end function

  function f_conductors_add_direction_1(conductors, conductor, point, direction, coordinates) result(status)
    type(cotree_conductors), intent(in) :: conductors
    integer(c_int32_t), intent(in) :: conductor
    real(c_double), intent(in), target :: point(:)
    real(c_double), intent(in), target :: direction(:)
    real(c_double), intent(in), target, optional :: coordinates(:)
    integer :: status
    integer(c_int64_t) :: n_point
    integer(c_int64_t) :: n_direction
    integer(c_int64_t) :: n_coordinates
    type(c_pointer) :: point_at
    real(c_double), allocatable, target :: point_copy(:)
    type(c_pointer) :: direction_at
    real(c_double), allocatable, target :: direction_copy(:)
    type(c_pointer) :: coordinates_at
    real(c_double), allocatable, target :: coordinates_copy(:)
    n_point = size(point, kind=c_int64_t)
    n_direction = size(direction, kind=c_int64_t)
    n_coordinates = 0
    if (present(coordinates)) n_coordinates = size(coordinates, kind=c_int64_t)
    if (cannot_lay_out(point, point_copy, point_at, status)) then
      call share_refusal(conductors%address, status)
      return
    end if
    if (cannot_lay_out(direction, direction_copy, direction_at, status)) then
      call share_refusal(conductors%address, status)
      return
    end if
    coordinates_at = c_null_ptr
    if (present(coordinates)) then
      if (cannot_lay_out(coordinates, coordinates_copy, coordinates_at, status)) then
        call share_refusal(conductors%address, status)
        return
      end if
    end if
    status = c_conductors_add_direction(conductors%address, int(conductor, c_int64_t), point_at, n_point, &
        direction_at, n_direction, coordinates_at, n_coordinates)
  end function

  function f_conductors_add_direction_2(conductors, conductor, point, direction, coordinates) result(status)
    type(cotree_conductors), intent(in) :: conductors
    integer(c_int32_t), intent(in) :: conductor
    real(c_double), intent(in), target :: point(:)
    real(c_double), intent(in), target :: direction(:)
    real(c_double), intent(in), target :: coordinates(:, :)
    integer :: status
    integer(c_int64_t) :: n_point
    integer(c_int64_t) :: n_direction
    integer(c_int64_t) :: n_coordinates
    type(c_pointer) :: point_at
    real(c_double), allocatable, target :: point_copy(:)
    type(c_pointer) :: direction_at
    real(c_double), allocatable, target :: direction_copy(:)
    type(c_pointer) :: coordinates_at
    real(c_double), allocatable, target :: coordinates_copy(:)
    n_point = size(point, kind=c_int64_t)
    n_direction = size(direction, kind=c_int64_t)
    n_coordinates = size(coordinates, kind=c_int64_t)
    if (rows_differ(size(coordinates, 1, kind=wide), 3_wide, 'coordinates', status)) then
      call share_refusal(conductors%address, status)
      return
    end if
    if (cannot_lay_out(point, point_copy, point_at, status)) then
      call share_refusal(conductors%address, status)
      return
    end if
    if (cannot_lay_out(direction, direction_copy, direction_at, status)) then
      call share_refusal(conductors%address, status)
      return
    end if
    if (cannot_lay_out(coordinates, coordinates_copy, coordinates_at, status)) then
      call share_refusal(conductors%address, status)
      return
    end if
    status = c_conductors_add_direction(conductors%address, int(conductor, c_int64_t), point_at, n_point, &
        direction_at, n_direction, coordinates_at, n_coordinates)
  end function

  function f_conductors_add_direction_3(conductors, conductor, point, direction, coordinates) result(status)
    type(cotree_conductors), intent(in) :: conductors
    integer(c_int64_t), intent(in) :: conductor
    real(c_double), intent(in), target :: point(:)
    real(c_double), intent(in), target :: direction(:)
    real(c_double), intent(in), target, optional :: coordinates(:)
    integer :: status
    integer(c_int64_t) :: n_point
    integer(c_int64_t) :: n_direction
    integer(c_int64_t) :: n_coordinates
    type(c_pointer) :: point_at
    real(c_double), allocatable, target :: point_copy(:)
    type(c_pointer) :: direction_at
    real(c_double), allocatable, target :: direction_copy(:)
    type(c_pointer) :: coordinates_at
    real(c_double), allocatable, target :: coordinates_copy(:)
    n_point = size(point, kind=c_int64_t)
    n_direction = size(direction, kind=c_int64_t)
    n_coordinates = 0
    if (present(coordinates)) n_coordinates = size(coordinates, kind=c_int64_t)
    if (cannot_lay_out(point, point_copy, point_at, status)) then
      call share_refusal(conductors%address, status)
      return
    end if
    if (cannot_lay_out(direction, direction_copy, direction_at, status)) then
      call share_refusal(conductors%address, status)
      return
    end if
    coordinates_at = c_null_ptr
    if (present(coordinates)) then
      if (cannot_lay_out(coordinates, coordinates_copy, coordinates_at, status)) then
        call share_refusal(conductors%address, status)
        return
      end if
    end if
    status = c_conductors_add_direction(conductors%address, int(conductor, c_int64_t), point_at, n_point, &
        direction_at, n_direction, coordinates_at, n_coordinates)
  end function

  function f_conductors_add_direction_4(conductors, conductor, point, direction, coordinates) result(status)
    type(cotree_conductors), intent(in) :: conductors
    integer(c_int64_t), intent(in) :: conductor
    real(c_double), intent(in), target :: point(:)
    real(c_double), intent(in), target :: direction(:)
    real(c_double), intent(in), target :: coordinates(:, :)
    integer :: status
    integer(c_int64_t) :: n_point
    integer(c_int64_t) :: n_direction
    integer(c_int64_t) :: n_coordinates
    type(c_pointer) :: point_at
    real(c_double), allocatable, target :: point_copy(:)
    type(c_pointer) :: direction_at
    real(c_double), allocatable, target :: direction_copy(:)
    type(c_pointer) :: coordinates_at
    real(c_double), allocatable, target :: coordinates_copy(:)
    n_point = size(point, kind=c_int64_t)
    n_direction = size(direction, kind=c_int64_t)
    n_coordinates = size(coordinates, kind=c_int64_t)
    if (rows_differ(size(coordinates, 1, kind=wide), 3_wide, 'coordinates', status)) then
      call share_refusal(conductors%address, status)
      return
    end if
    if (cannot_lay_out(point, point_copy, point_at, status)) then
      call share_refusal(conductors%address, status)
      return
    end if
    if (cannot_lay_out(direction, direction_copy, direction_at, status)) then
      call share_refusal(conductors%address, status)
      return
    end if
    if (cannot_lay_out(coordinates, coordinates_copy, coordinates_at, status)) then
      call share_refusal(conductors%address, status)
      return
    end if
    status = c_conductors_add_direction(conductors%address, int(conductor, c_int64_t), point_at, n_point, &
        direction_at, n_direction, coordinates_at, n_coordinates)
  end function

  function f_conductors_orient_1(conductors, cell, sign) result(status)
    type(cotree_conductors), intent(in) :: conductors
    integer(c_int32_t), intent(in) :: cell
    integer, intent(in) :: sign
    integer :: status
    if (overflows(int(sign, wide), 'sign', status)) return
    status = c_conductors_orient(conductors%address, int(cell, c_int64_t), int(sign, c_int32_t))
  end function

  function f_conductors_orient_2(conductors, cell, sign) result(status)
    type(cotree_conductors), intent(in) :: conductors
    integer(c_int64_t), intent(in) :: cell
    integer, intent(in) :: sign
    integer :: status
    if (overflows(int(sign, wide), 'sign', status)) return
    status = c_conductors_orient(conductors%address, int(cell, c_int64_t), int(sign, c_int32_t))
  end function

  subroutine f_conductors_free(handle)
    type(cotree_conductors), intent(inout) :: handle
    call c_conductors_free(handle%address)
    call c_note_handle(handle%address, 0_c_int32_t)
    handle%address = c_null_ptr
  end subroutine

  function f_ports_new_1(conductors, out, options) result(status)
    type(cotree_conductors), intent(in) :: conductors
    type(cotree_ports), intent(inout) :: out
    type(cotree_options), intent(in), optional :: options
    integer :: status
    type(c_pointer) :: options_at
    options_at = c_null_ptr
    if (present(options)) options_at = c_optional_handle(options%address)
    status = c_ports_new(conductors%address, options_at, out)
  end function

  function f_ports_air_cuts_1(ports, out) result(status)
    type(cotree_ports), intent(in) :: ports
    type(cotree_cuts), intent(inout) :: out
    integer :: status
    status = c_ports_air_cuts(ports%address, out)
  end function

  function f_ports_inner_cuts_1(ports, out) result(status)
    type(cotree_ports), intent(in) :: ports
    type(cotree_cuts), intent(inout) :: out
    integer :: status
    status = c_ports_inner_cuts(ports%address, out)
  end function

  function f_ports_conductor_cuts_1(ports, conductor, out) result(status)
    type(cotree_ports), intent(in) :: ports
    integer(c_int32_t), intent(in) :: conductor
    type(cotree_cuts), intent(inout) :: out
    integer :: status
    status = c_ports_conductor_cuts(ports%address, int(conductor, c_int64_t), out)
  end function

  function f_ports_conductor_cuts_2(ports, conductor, out) result(status)
    type(cotree_ports), intent(in) :: ports
    integer(c_int64_t), intent(in) :: conductor
    type(cotree_cuts), intent(inout) :: out
    integer :: status
    status = c_ports_conductor_cuts(ports%address, int(conductor, c_int64_t), out)
  end function

  function f_ports_owners_1(ports, out) result(status)
    type(cotree_ports), intent(in) :: ports
    type(cotree_list), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    status = c_ports_owners(ports%address, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_ports_matches_1(ports, out) result(status)
    type(cotree_ports), intent(in) :: ports
    type(cotree_list), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    status = c_ports_matches(ports%address, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_ports_currents_1(ports, out) result(status)
    type(cotree_ports), intent(in) :: ports
    type(cotree_matrix), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    status = c_ports_currents(ports%address, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_ports_statistic_1(ports, which, value) result(status)
    type(cotree_ports), intent(in) :: ports
    integer, intent(in) :: which
    integer(c_int32_t), intent(inout) :: value
    integer :: status
    integer(c_int64_t) :: value_c
    if (overflows(int(which, wide), 'which', status)) return
    status = c_ports_statistic(ports%address, int(which, c_int32_t), value_c)
    if (status /= COTREE_OK) return
    if (overflows(value_c, 'value', status)) return
    value = int(value_c, c_int32_t)
  end function

  function f_ports_statistic_2(ports, which, value) result(status)
    type(cotree_ports), intent(in) :: ports
    integer, intent(in) :: which
    integer(c_int64_t), intent(inout) :: value
    integer :: status
    integer(c_int64_t) :: value_c
    if (overflows(int(which, wide), 'which', status)) return
    status = c_ports_statistic(ports%address, int(which, c_int32_t), value_c)
    if (status /= COTREE_OK) return
    value = value_c
  end function

  subroutine f_ports_free(handle)
    type(cotree_ports), intent(inout) :: handle
    call c_ports_free(handle%address)
    call c_note_handle(handle%address, 0_c_int32_t)
    handle%address = c_null_ptr
  end subroutine

  function f_options_set_repair_limit_1(options, change) result(status)
    type(cotree_options), intent(in) :: options
    real(c_double), intent(in) :: change
    integer :: status
    status = c_options_set_repair_limit(options%address, change)
  end function

  function f_currents_new_1(complex, out, conductor, terminals, weights, options) result(status)
    type(cotree_complex), intent(in) :: complex
    type(cotree_currents), intent(inout) :: out
    type(cotree_region), intent(in), optional :: conductor
    type(cotree_region), intent(in), optional :: terminals
    real(c_double), intent(in), target, optional :: weights(:)
    type(cotree_options), intent(in), optional :: options
    integer :: status
    integer(c_int64_t) :: n_weights
    type(c_pointer) :: conductor_at
    type(c_pointer) :: terminals_at
    type(c_pointer) :: weights_at
    real(c_double), allocatable, target :: weights_copy(:)
    type(c_pointer) :: options_at
    conductor_at = c_null_ptr
    if (present(conductor)) conductor_at = c_optional_handle(conductor%address)
    terminals_at = c_null_ptr
    if (present(terminals)) terminals_at = c_optional_handle(terminals%address)
    options_at = c_null_ptr
    if (present(options)) options_at = c_optional_handle(options%address)
    n_weights = 0
    if (present(weights)) n_weights = size(weights, kind=c_int64_t)
    weights_at = c_null_ptr
    if (present(weights)) then
      if (cannot_lay_out(weights, weights_copy, weights_at, status)) then
        call share_refusal(complex%address, status)
        return
      end if
    end if
    status = c_currents_new(complex%address, conductor_at, terminals_at, weights_at, n_weights, options_at, out)
  end function

  function f_currents_repair_1(currents, current, repaired, changes) result(status)
    type(cotree_currents), intent(in) :: currents
    real(c_double), intent(in), target :: current(:)
    real(c_double), intent(inout), target :: repaired(:)
    real(c_double), intent(inout), target, optional :: changes(:)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_current
    integer(c_int64_t) :: ld_repaired
    integer(c_int64_t) :: n_changes
    type(c_pointer) :: current_at
    real(c_double), allocatable, target :: current_copy(:)
    type(c_pointer) :: repaired_at
    real(c_double), allocatable, target :: repaired_copy(:)
    type(c_pointer) :: changes_at
    real(c_double), allocatable, target :: changes_copy(:)
    n_rhs = 1
    ld_current = size(current, 1, kind=c_int64_t)
    ld_repaired = size(repaired, 1, kind=c_int64_t)
    n_changes = 0
    if (present(changes)) n_changes = size(changes, kind=c_int64_t)
    if (cannot_lay_out(current, current_copy, current_at, status)) then
      call share_refusal(currents%address, status)
      return
    end if
    if (cannot_lay_out(repaired, repaired_copy, repaired_at, status)) then
      call share_refusal(currents%address, status)
      return
    end if
    changes_at = c_null_ptr
    if (present(changes)) then
      if (cannot_lay_out(changes, changes_copy, changes_at, status)) then
        call share_refusal(currents%address, status)
        return
      end if
    end if
    status = c_currents_repair(currents%address, n_rhs, current_at, ld_current, repaired_at, ld_repaired, changes_at, &
        n_changes)
    call put_back(repaired, repaired_copy)
    if (present(changes)) call put_back(changes, changes_copy)
  end function

  function f_currents_repair_2(currents, current, repaired, changes) result(status)
    type(cotree_currents), intent(in) :: currents
    real(c_double), intent(in), target :: current(:, :)
    real(c_double), intent(inout), target :: repaired(:, :)
    real(c_double), intent(inout), target, optional :: changes(:)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_current
    integer(c_int64_t) :: ld_repaired
    integer(c_int64_t) :: n_changes
    type(c_pointer) :: current_at
    real(c_double), allocatable, target :: current_copy(:)
    type(c_pointer) :: repaired_at
    real(c_double), allocatable, target :: repaired_copy(:)
    type(c_pointer) :: changes_at
    real(c_double), allocatable, target :: changes_copy(:)
    n_rhs = -1
    ld_current = size(current, 1, kind=c_int64_t)
    if (columns_differ(size(current, 2, kind=wide), n_rhs, 'current', status)) then
      call share_refusal(currents%address, status)
      return
    end if
    ld_repaired = size(repaired, 1, kind=c_int64_t)
    if (columns_differ(size(repaired, 2, kind=wide), n_rhs, 'repaired', status)) then
      call share_refusal(currents%address, status)
      return
    end if
    n_changes = 0
    if (present(changes)) n_changes = size(changes, kind=c_int64_t)
    if (cannot_lay_out(current, current_copy, current_at, status)) then
      call share_refusal(currents%address, status)
      return
    end if
    if (cannot_lay_out(repaired, repaired_copy, repaired_at, status)) then
      call share_refusal(currents%address, status)
      return
    end if
    changes_at = c_null_ptr
    if (present(changes)) then
      if (cannot_lay_out(changes, changes_copy, changes_at, status)) then
        call share_refusal(currents%address, status)
        return
      end if
    end if
    status = c_currents_repair(currents%address, n_rhs, current_at, ld_current, repaired_at, ld_repaired, changes_at, &
        n_changes)
    call put_back(repaired, repaired_copy)
    if (present(changes)) call put_back(changes, changes_copy)
  end function

  function f_currents_repair_complex_1(currents, current, repaired, changes) result(status)
    type(cotree_currents), intent(in) :: currents
    complex(c_double_complex), intent(in), target :: current(:)
    complex(c_double_complex), intent(inout), target :: repaired(:)
    real(c_double), intent(inout), target, optional :: changes(:)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_current
    integer(c_int64_t) :: ld_repaired
    integer(c_int64_t) :: n_changes
    type(c_pointer) :: current_at
    complex(c_double_complex), allocatable, target :: current_copy(:)
    type(c_pointer) :: repaired_at
    complex(c_double_complex), allocatable, target :: repaired_copy(:)
    type(c_pointer) :: changes_at
    real(c_double), allocatable, target :: changes_copy(:)
    n_rhs = 1
    ld_current = size(current, 1, kind=c_int64_t)
    ld_repaired = size(repaired, 1, kind=c_int64_t)
    n_changes = 0
    if (present(changes)) n_changes = size(changes, kind=c_int64_t)
    if (cannot_lay_out(current, current_copy, current_at, status)) then
      call share_refusal(currents%address, status)
      return
    end if
    if (cannot_lay_out(repaired, repaired_copy, repaired_at, status)) then
      call share_refusal(currents%address, status)
      return
    end if
    changes_at = c_null_ptr
    if (present(changes)) then
      if (cannot_lay_out(changes, changes_copy, changes_at, status)) then
        call share_refusal(currents%address, status)
        return
      end if
    end if
    status = c_currents_repair_complex(currents%address, n_rhs, current_at, ld_current, repaired_at, ld_repaired, &
        changes_at, n_changes)
    call put_back(repaired, repaired_copy)
    if (present(changes)) call put_back(changes, changes_copy)
  end function

  function f_currents_repair_complex_2(currents, current, repaired, changes) result(status)
    type(cotree_currents), intent(in) :: currents
    complex(c_double_complex), intent(in), target :: current(:, :)
    complex(c_double_complex), intent(inout), target :: repaired(:, :)
    real(c_double), intent(inout), target, optional :: changes(:)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_current
    integer(c_int64_t) :: ld_repaired
    integer(c_int64_t) :: n_changes
    type(c_pointer) :: current_at
    complex(c_double_complex), allocatable, target :: current_copy(:)
    type(c_pointer) :: repaired_at
    complex(c_double_complex), allocatable, target :: repaired_copy(:)
    type(c_pointer) :: changes_at
    real(c_double), allocatable, target :: changes_copy(:)
    n_rhs = -1
    ld_current = size(current, 1, kind=c_int64_t)
    if (columns_differ(size(current, 2, kind=wide), n_rhs, 'current', status)) then
      call share_refusal(currents%address, status)
      return
    end if
    ld_repaired = size(repaired, 1, kind=c_int64_t)
    if (columns_differ(size(repaired, 2, kind=wide), n_rhs, 'repaired', status)) then
      call share_refusal(currents%address, status)
      return
    end if
    n_changes = 0
    if (present(changes)) n_changes = size(changes, kind=c_int64_t)
    if (cannot_lay_out(current, current_copy, current_at, status)) then
      call share_refusal(currents%address, status)
      return
    end if
    if (cannot_lay_out(repaired, repaired_copy, repaired_at, status)) then
      call share_refusal(currents%address, status)
      return
    end if
    changes_at = c_null_ptr
    if (present(changes)) then
      if (cannot_lay_out(changes, changes_copy, changes_at, status)) then
        call share_refusal(currents%address, status)
        return
      end if
    end if
    status = c_currents_repair_complex(currents%address, n_rhs, current_at, ld_current, repaired_at, ld_repaired, &
        changes_at, n_changes)
    call put_back(repaired, repaired_copy)
    if (present(changes)) call put_back(changes, changes_copy)
  end function

  function f_currents_coil_1(currents, cuts, cut, ampere_turns, current) result(status)
    type(cotree_currents), intent(in) :: currents
    type(cotree_matrix), intent(in) :: cuts
    integer(c_int32_t), intent(in) :: cut
    real(c_double), intent(in) :: ampere_turns
    real(c_double), intent(inout), target :: current(:)
    integer :: status
    integer(c_int64_t) :: n_current
    type(c_pointer) :: current_at
    real(c_double), allocatable, target :: current_copy(:)
    n_current = size(current, kind=c_int64_t)
    if (cannot_lay_out(current, current_copy, current_at, status)) then
      call share_refusal(currents%address, status)
      return
    end if
    status = c_currents_coil(currents%address, cuts%address, int(cut, c_int64_t), ampere_turns, current_at, n_current)
    call put_back(current, current_copy)
  end function

  function f_currents_coil_2(currents, cuts, cut, ampere_turns, current) result(status)
    type(cotree_currents), intent(in) :: currents
    type(cotree_matrix), intent(in) :: cuts
    integer(c_int64_t), intent(in) :: cut
    real(c_double), intent(in) :: ampere_turns
    real(c_double), intent(inout), target :: current(:)
    integer :: status
    integer(c_int64_t) :: n_current
    type(c_pointer) :: current_at
    real(c_double), allocatable, target :: current_copy(:)
    n_current = size(current, kind=c_int64_t)
    if (cannot_lay_out(current, current_copy, current_at, status)) then
      call share_refusal(currents%address, status)
      return
    end if
    status = c_currents_coil(currents%address, cuts%address, int(cut, c_int64_t), ampere_turns, current_at, n_current)
    call put_back(current, current_copy)
  end function

  function f_currents_stranded_coil_1(currents, cuts, cut, ampere_turns, coordinates, current) result(status)
    type(cotree_currents), intent(in) :: currents
    type(cotree_matrix), intent(in) :: cuts
    integer(c_int32_t), intent(in) :: cut
    real(c_double), intent(in) :: ampere_turns
    real(c_double), intent(in), target :: coordinates(:)
    real(c_double), intent(inout), target :: current(:)
    integer :: status
    integer(c_int64_t) :: n_coordinates
    integer(c_int64_t) :: n_current
    type(c_pointer) :: coordinates_at
    real(c_double), allocatable, target :: coordinates_copy(:)
    type(c_pointer) :: current_at
    real(c_double), allocatable, target :: current_copy(:)
    n_coordinates = size(coordinates, kind=c_int64_t)
    n_current = size(current, kind=c_int64_t)
    if (cannot_lay_out(coordinates, coordinates_copy, coordinates_at, status)) then
      call share_refusal(currents%address, status)
      return
    end if
    if (cannot_lay_out(current, current_copy, current_at, status)) then
      call share_refusal(currents%address, status)
      return
    end if
    status = c_currents_stranded_coil(currents%address, cuts%address, int(cut, c_int64_t), ampere_turns, &
        coordinates_at, n_coordinates, current_at, n_current)
    call put_back(current, current_copy)
  end function

  function f_currents_stranded_coil_2(currents, cuts, cut, ampere_turns, coordinates, current) result(status)
    type(cotree_currents), intent(in) :: currents
    type(cotree_matrix), intent(in) :: cuts
    integer(c_int32_t), intent(in) :: cut
    real(c_double), intent(in) :: ampere_turns
    real(c_double), intent(in), target :: coordinates(:, :)
    real(c_double), intent(inout), target :: current(:)
    integer :: status
    integer(c_int64_t) :: n_coordinates
    integer(c_int64_t) :: n_current
    type(c_pointer) :: coordinates_at
    real(c_double), allocatable, target :: coordinates_copy(:)
    type(c_pointer) :: current_at
    real(c_double), allocatable, target :: current_copy(:)
    n_coordinates = size(coordinates, kind=c_int64_t)
    n_current = size(current, kind=c_int64_t)
    if (rows_differ(size(coordinates, 1, kind=wide), 3_wide, 'coordinates', status)) then
      call share_refusal(currents%address, status)
      return
    end if
    if (cannot_lay_out(coordinates, coordinates_copy, coordinates_at, status)) then
      call share_refusal(currents%address, status)
      return
    end if
    if (cannot_lay_out(current, current_copy, current_at, status)) then
      call share_refusal(currents%address, status)
      return
    end if
    status = c_currents_stranded_coil(currents%address, cuts%address, int(cut, c_int64_t), ampere_turns, &
        coordinates_at, n_coordinates, current_at, n_current)
    call put_back(current, current_copy)
  end function

  function f_currents_stranded_coil_3(currents, cuts, cut, ampere_turns, coordinates, current) result(status)
    type(cotree_currents), intent(in) :: currents
    type(cotree_matrix), intent(in) :: cuts
    integer(c_int64_t), intent(in) :: cut
    real(c_double), intent(in) :: ampere_turns
    real(c_double), intent(in), target :: coordinates(:)
    real(c_double), intent(inout), target :: current(:)
    integer :: status
    integer(c_int64_t) :: n_coordinates
    integer(c_int64_t) :: n_current
    type(c_pointer) :: coordinates_at
    real(c_double), allocatable, target :: coordinates_copy(:)
    type(c_pointer) :: current_at
    real(c_double), allocatable, target :: current_copy(:)
    n_coordinates = size(coordinates, kind=c_int64_t)
    n_current = size(current, kind=c_int64_t)
    if (cannot_lay_out(coordinates, coordinates_copy, coordinates_at, status)) then
      call share_refusal(currents%address, status)
      return
    end if
    if (cannot_lay_out(current, current_copy, current_at, status)) then
      call share_refusal(currents%address, status)
      return
    end if
    status = c_currents_stranded_coil(currents%address, cuts%address, int(cut, c_int64_t), ampere_turns, &
        coordinates_at, n_coordinates, current_at, n_current)
    call put_back(current, current_copy)
  end function

  function f_currents_stranded_coil_4(currents, cuts, cut, ampere_turns, coordinates, current) result(status)
    type(cotree_currents), intent(in) :: currents
    type(cotree_matrix), intent(in) :: cuts
    integer(c_int64_t), intent(in) :: cut
    real(c_double), intent(in) :: ampere_turns
    real(c_double), intent(in), target :: coordinates(:, :)
    real(c_double), intent(inout), target :: current(:)
    integer :: status
    integer(c_int64_t) :: n_coordinates
    integer(c_int64_t) :: n_current
    type(c_pointer) :: coordinates_at
    real(c_double), allocatable, target :: coordinates_copy(:)
    type(c_pointer) :: current_at
    real(c_double), allocatable, target :: current_copy(:)
    n_coordinates = size(coordinates, kind=c_int64_t)
    n_current = size(current, kind=c_int64_t)
    if (rows_differ(size(coordinates, 1, kind=wide), 3_wide, 'coordinates', status)) then
      call share_refusal(currents%address, status)
      return
    end if
    if (cannot_lay_out(coordinates, coordinates_copy, coordinates_at, status)) then
      call share_refusal(currents%address, status)
      return
    end if
    if (cannot_lay_out(current, current_copy, current_at, status)) then
      call share_refusal(currents%address, status)
      return
    end if
    status = c_currents_stranded_coil(currents%address, cuts%address, int(cut, c_int64_t), ampere_turns, &
        coordinates_at, n_coordinates, current_at, n_current)
    call put_back(current, current_copy)
  end function

  function f_currents_winding_1(currents, ampere_turns, coordinates, current, point, direction) result(status)
    type(cotree_currents), intent(in) :: currents
    real(c_double), intent(in) :: ampere_turns
    real(c_double), intent(in), target :: coordinates(:)
    real(c_double), intent(inout), target :: current(:)
    real(c_double), intent(in), target, optional :: point(:)
    real(c_double), intent(in), target, optional :: direction(:)
    integer :: status
    integer(c_int64_t) :: n_coordinates
    integer(c_int64_t) :: n_point
    integer(c_int64_t) :: n_direction
    integer(c_int64_t) :: n_current
    type(c_pointer) :: coordinates_at
    real(c_double), allocatable, target :: coordinates_copy(:)
    type(c_pointer) :: current_at
    real(c_double), allocatable, target :: current_copy(:)
    type(c_pointer) :: point_at
    real(c_double), allocatable, target :: point_copy(:)
    type(c_pointer) :: direction_at
    real(c_double), allocatable, target :: direction_copy(:)
    n_coordinates = size(coordinates, kind=c_int64_t)
    n_point = 0
    if (present(point)) n_point = size(point, kind=c_int64_t)
    n_direction = 0
    if (present(direction)) n_direction = size(direction, kind=c_int64_t)
    n_current = size(current, kind=c_int64_t)
    if (cannot_lay_out(coordinates, coordinates_copy, coordinates_at, status)) then
      call share_refusal(currents%address, status)
      return
    end if
    if (cannot_lay_out(current, current_copy, current_at, status)) then
      call share_refusal(currents%address, status)
      return
    end if
    point_at = c_null_ptr
    if (present(point)) then
      if (cannot_lay_out(point, point_copy, point_at, status)) then
        call share_refusal(currents%address, status)
        return
      end if
    end if
    direction_at = c_null_ptr
    if (present(direction)) then
      if (cannot_lay_out(direction, direction_copy, direction_at, status)) then
        call share_refusal(currents%address, status)
        return
      end if
    end if
    status = c_currents_winding(currents%address, ampere_turns, coordinates_at, n_coordinates, point_at, n_point, &
        direction_at, n_direction, current_at, n_current)
    call put_back(current, current_copy)
  end function

  function f_currents_winding_2(currents, ampere_turns, coordinates, current, point, direction) result(status)
    type(cotree_currents), intent(in) :: currents
    real(c_double), intent(in) :: ampere_turns
    real(c_double), intent(in), target :: coordinates(:, :)
    real(c_double), intent(inout), target :: current(:)
    real(c_double), intent(in), target, optional :: point(:)
    real(c_double), intent(in), target, optional :: direction(:)
    integer :: status
    integer(c_int64_t) :: n_coordinates
    integer(c_int64_t) :: n_point
    integer(c_int64_t) :: n_direction
    integer(c_int64_t) :: n_current
    type(c_pointer) :: coordinates_at
    real(c_double), allocatable, target :: coordinates_copy(:)
    type(c_pointer) :: current_at
    real(c_double), allocatable, target :: current_copy(:)
    type(c_pointer) :: point_at
    real(c_double), allocatable, target :: point_copy(:)
    type(c_pointer) :: direction_at
    real(c_double), allocatable, target :: direction_copy(:)
    n_coordinates = size(coordinates, kind=c_int64_t)
    n_point = 0
    if (present(point)) n_point = size(point, kind=c_int64_t)
    n_direction = 0
    if (present(direction)) n_direction = size(direction, kind=c_int64_t)
    n_current = size(current, kind=c_int64_t)
    if (rows_differ(size(coordinates, 1, kind=wide), 3_wide, 'coordinates', status)) then
      call share_refusal(currents%address, status)
      return
    end if
    if (cannot_lay_out(coordinates, coordinates_copy, coordinates_at, status)) then
      call share_refusal(currents%address, status)
      return
    end if
    if (cannot_lay_out(current, current_copy, current_at, status)) then
      call share_refusal(currents%address, status)
      return
    end if
    point_at = c_null_ptr
    if (present(point)) then
      if (cannot_lay_out(point, point_copy, point_at, status)) then
        call share_refusal(currents%address, status)
        return
      end if
    end if
    direction_at = c_null_ptr
    if (present(direction)) then
      if (cannot_lay_out(direction, direction_copy, direction_at, status)) then
        call share_refusal(currents%address, status)
        return
      end if
    end if
    status = c_currents_winding(currents%address, ampere_turns, coordinates_at, n_coordinates, point_at, n_point, &
        direction_at, n_direction, current_at, n_current)
    call put_back(current, current_copy)
  end function

  subroutine f_currents_free(handle)
    type(cotree_currents), intent(inout) :: handle
    call c_currents_free(handle%address)
    call c_note_handle(handle%address, 0_c_int32_t)
    handle%address = c_null_ptr
  end subroutine

  function f_sections_new_1(complex, out) result(status)
    type(cotree_complex), intent(in) :: complex
    type(cotree_sections), intent(inout) :: out
    integer :: status
    status = c_sections_new(complex%address, out)
  end function

  function f_sections_add_faces_1(sections, faces, directions) result(status)
    type(cotree_sections), intent(in) :: sections
    type(cotree_list), intent(in) :: faces
    type(cotree_list), intent(in), optional :: directions
    integer :: status
    type(c_pointer) :: directions_at
    directions_at = c_null_ptr
    if (present(directions)) directions_at = c_optional_handle(directions%address)
    status = c_sections_add_faces(sections%address, faces%address, directions_at)
  end function

  function f_sections_add_curve_1(sections, edges, directions) result(status)
    type(cotree_sections), intent(in) :: sections
    type(cotree_list), intent(in) :: edges
    type(cotree_list), intent(in), optional :: directions
    integer :: status
    type(c_pointer) :: directions_at
    directions_at = c_null_ptr
    if (present(directions)) directions_at = c_optional_handle(directions%address)
    status = c_sections_add_curve(sections%address, edges%address, directions_at)
  end function

  subroutine f_sections_free(handle)
    type(cotree_sections), intent(inout) :: handle
    call c_sections_free(handle%address)
    call c_note_handle(handle%address, 0_c_int32_t)
    handle%address = c_null_ptr
  end subroutine

  function f_loops_new_1(sections, out, confining, options) result(status)
    type(cotree_sections), intent(in) :: sections
    type(cotree_loops), intent(inout) :: out
    type(cotree_region), intent(in), optional :: confining
    type(cotree_options), intent(in), optional :: options
    integer :: status
    type(c_pointer) :: confining_at
    type(c_pointer) :: options_at
    confining_at = c_null_ptr
    if (present(confining)) confining_at = c_optional_handle(confining%address)
    options_at = c_null_ptr
    if (present(options)) options_at = c_optional_handle(options%address)
    status = c_loops_new(sections%address, confining_at, options_at, out)
  end function

  function f_loops_matrix_1(loops, out) result(status)
    type(cotree_loops), intent(in) :: loops
    type(cotree_matrix), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    status = c_loops_matrix(loops%address, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_loops_solve_1(loops, circulations, field, values) result(status)
    type(cotree_loops), intent(in) :: loops
    real(c_double), intent(in), target :: circulations(:)
    real(c_double), intent(inout), target :: field(:)
    real(c_double), intent(in), target, optional :: values(:)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_circulations
    integer(c_int64_t) :: ld_values
    integer(c_int64_t) :: ld_field
    type(c_pointer) :: circulations_at
    real(c_double), allocatable, target :: circulations_copy(:)
    type(c_pointer) :: field_at
    real(c_double), allocatable, target :: field_copy(:)
    type(c_pointer) :: values_at
    real(c_double), allocatable, target :: values_copy(:)
    n_rhs = 1
    ld_circulations = size(circulations, 1, kind=c_int64_t)
    ld_values = 0
    if (present(values)) ld_values = size(values, 1, kind=c_int64_t)
    ld_field = size(field, 1, kind=c_int64_t)
    if (cannot_lay_out(circulations, circulations_copy, circulations_at, status)) return
    if (cannot_lay_out(field, field_copy, field_at, status)) return
    values_at = c_null_ptr
    if (present(values)) then
      if (cannot_lay_out(values, values_copy, values_at, status)) return
    end if
    status = c_loops_solve(loops%address, n_rhs, circulations_at, ld_circulations, values_at, ld_values, field_at, &
        ld_field)
    call put_back(field, field_copy)
  end function

  function f_loops_solve_2(loops, circulations, field, values) result(status)
    type(cotree_loops), intent(in) :: loops
    real(c_double), intent(in), target :: circulations(:, :)
    real(c_double), intent(inout), target :: field(:, :)
    real(c_double), intent(in), target, optional :: values(:, :)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_circulations
    integer(c_int64_t) :: ld_values
    integer(c_int64_t) :: ld_field
    type(c_pointer) :: circulations_at
    real(c_double), allocatable, target :: circulations_copy(:)
    type(c_pointer) :: field_at
    real(c_double), allocatable, target :: field_copy(:)
    type(c_pointer) :: values_at
    real(c_double), allocatable, target :: values_copy(:)
    n_rhs = -1
    ld_circulations = size(circulations, 1, kind=c_int64_t)
    if (columns_differ(size(circulations, 2, kind=wide), n_rhs, 'circulations', status)) return
    ld_values = 0
    if (present(values)) then
      ld_values = size(values, 1, kind=c_int64_t)
      if (columns_differ(size(values, 2, kind=wide), n_rhs, 'values', status)) return
    end if
    ld_field = size(field, 1, kind=c_int64_t)
    if (columns_differ(size(field, 2, kind=wide), n_rhs, 'field', status)) return
    if (cannot_lay_out(circulations, circulations_copy, circulations_at, status)) return
    if (cannot_lay_out(field, field_copy, field_at, status)) return
    values_at = c_null_ptr
    if (present(values)) then
      if (cannot_lay_out(values, values_copy, values_at, status)) return
    end if
    status = c_loops_solve(loops%address, n_rhs, circulations_at, ld_circulations, values_at, ld_values, field_at, &
        ld_field)
    call put_back(field, field_copy)
  end function

  function f_loops_solve_complex_1(loops, circulations, field, values) result(status)
    type(cotree_loops), intent(in) :: loops
    complex(c_double_complex), intent(in), target :: circulations(:)
    complex(c_double_complex), intent(inout), target :: field(:)
    complex(c_double_complex), intent(in), target, optional :: values(:)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_circulations
    integer(c_int64_t) :: ld_values
    integer(c_int64_t) :: ld_field
    type(c_pointer) :: circulations_at
    complex(c_double_complex), allocatable, target :: circulations_copy(:)
    type(c_pointer) :: field_at
    complex(c_double_complex), allocatable, target :: field_copy(:)
    type(c_pointer) :: values_at
    complex(c_double_complex), allocatable, target :: values_copy(:)
    n_rhs = 1
    ld_circulations = size(circulations, 1, kind=c_int64_t)
    ld_values = 0
    if (present(values)) ld_values = size(values, 1, kind=c_int64_t)
    ld_field = size(field, 1, kind=c_int64_t)
    if (cannot_lay_out(circulations, circulations_copy, circulations_at, status)) return
    if (cannot_lay_out(field, field_copy, field_at, status)) return
    values_at = c_null_ptr
    if (present(values)) then
      if (cannot_lay_out(values, values_copy, values_at, status)) return
    end if
    status = c_loops_solve_complex(loops%address, n_rhs, circulations_at, ld_circulations, values_at, ld_values, &
        field_at, ld_field)
    call put_back(field, field_copy)
  end function

  function f_loops_solve_complex_2(loops, circulations, field, values) result(status)
    type(cotree_loops), intent(in) :: loops
    complex(c_double_complex), intent(in), target :: circulations(:, :)
    complex(c_double_complex), intent(inout), target :: field(:, :)
    complex(c_double_complex), intent(in), target, optional :: values(:, :)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_circulations
    integer(c_int64_t) :: ld_values
    integer(c_int64_t) :: ld_field
    type(c_pointer) :: circulations_at
    complex(c_double_complex), allocatable, target :: circulations_copy(:)
    type(c_pointer) :: field_at
    complex(c_double_complex), allocatable, target :: field_copy(:)
    type(c_pointer) :: values_at
    complex(c_double_complex), allocatable, target :: values_copy(:)
    n_rhs = -1
    ld_circulations = size(circulations, 1, kind=c_int64_t)
    if (columns_differ(size(circulations, 2, kind=wide), n_rhs, 'circulations', status)) return
    ld_values = 0
    if (present(values)) then
      ld_values = size(values, 1, kind=c_int64_t)
      if (columns_differ(size(values, 2, kind=wide), n_rhs, 'values', status)) return
    end if
    ld_field = size(field, 1, kind=c_int64_t)
    if (columns_differ(size(field, 2, kind=wide), n_rhs, 'field', status)) return
    if (cannot_lay_out(circulations, circulations_copy, circulations_at, status)) return
    if (cannot_lay_out(field, field_copy, field_at, status)) return
    values_at = c_null_ptr
    if (present(values)) then
      if (cannot_lay_out(values, values_copy, values_at, status)) return
    end if
    status = c_loops_solve_complex(loops%address, n_rhs, circulations_at, ld_circulations, values_at, ld_values, &
        field_at, ld_field)
    call put_back(field, field_copy)
  end function

  function f_loops_tree_1(loops, out) result(status)
    type(cotree_loops), intent(in) :: loops
    type(cotree_list), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    status = c_loops_tree(loops%address, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_loops_statistic_1(loops, which, value) result(status)
    type(cotree_loops), intent(in) :: loops
    integer, intent(in) :: which
    integer(c_int32_t), intent(inout) :: value
    integer :: status
    integer(c_int64_t) :: value_c
    if (overflows(int(which, wide), 'which', status)) return
    status = c_loops_statistic(loops%address, int(which, c_int32_t), value_c)
    if (status /= COTREE_OK) return
    if (overflows(value_c, 'value', status)) return
    value = int(value_c, c_int32_t)
  end function

  function f_loops_statistic_2(loops, which, value) result(status)
    type(cotree_loops), intent(in) :: loops
    integer, intent(in) :: which
    integer(c_int64_t), intent(inout) :: value
    integer :: status
    integer(c_int64_t) :: value_c
    if (overflows(int(which, wide), 'which', status)) return
    status = c_loops_statistic(loops%address, int(which, c_int32_t), value_c)
    if (status /= COTREE_OK) return
    value = value_c
  end function

  subroutine f_loops_free(handle)
    type(cotree_loops), intent(inout) :: handle
    call c_loops_free(handle%address)
    call c_note_handle(handle%address, 0_c_int32_t)
    handle%address = c_null_ptr
  end subroutine

  function f_tree_new_1(complex, out, options) result(status)
    type(cotree_complex), intent(in) :: complex
    type(cotree_tree), intent(inout) :: out
    type(cotree_options), intent(in), optional :: options
    integer :: status
    type(c_pointer) :: options_at
    options_at = c_null_ptr
    if (present(options)) options_at = c_optional_handle(options%address)
    status = c_tree_new(complex%address, options_at, out)
  end function

  function f_tree_add_region_1(tree, region) result(status)
    type(cotree_tree), intent(in) :: tree
    type(cotree_region), intent(in) :: region
    integer :: status
    status = c_tree_add_region(tree%address, region%address)
  end function

  function f_tree_edges_1(tree, out) result(status)
    type(cotree_tree), intent(in) :: tree
    type(cotree_list), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    status = c_tree_edges(tree%address, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_tree_nearest_edges_1(tree, out) result(status)
    type(cotree_tree), intent(in) :: tree
    type(cotree_list), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    status = c_tree_nearest_edges(tree%address, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_tree_conflict_1(tree, out) result(status)
    type(cotree_tree), intent(in) :: tree
    type(cotree_list), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    status = c_tree_conflict(tree%address, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  subroutine f_tree_free(handle)
    type(cotree_tree), intent(inout) :: handle
    call c_tree_free(handle%address)
    call c_note_handle(handle%address, 0_c_int32_t)
    handle%address = c_null_ptr
  end subroutine

  function f_options_set_conducting_1(options, region) result(status)
    type(cotree_options), intent(in) :: options
    type(cotree_region), intent(in), optional :: region
    integer :: status
    type(c_pointer) :: region_at
    region_at = c_null_ptr
    if (present(region)) region_at = c_optional_handle(region%address)
    status = c_options_set_conducting(options%address, region_at)
  end function

  function f_options_set_system_1(options, n_unknowns, edges, fixed) result(status)
    type(cotree_options), intent(in) :: options
    integer(c_int32_t), intent(in) :: n_unknowns
    type(cotree_list), intent(in), optional :: edges
    type(cotree_list), intent(in), optional :: fixed
    integer :: status
    type(c_pointer) :: edges_at
    type(c_pointer) :: fixed_at
    edges_at = c_null_ptr
    if (present(edges)) edges_at = c_optional_handle(edges%address)
    fixed_at = c_null_ptr
    if (present(fixed)) fixed_at = c_optional_handle(fixed%address)
    status = c_options_set_system(options%address, int(n_unknowns, c_int64_t), edges_at, fixed_at)
  end function

  function f_options_set_system_2(options, n_unknowns, edges, fixed) result(status)
    type(cotree_options), intent(in) :: options
    integer(c_int64_t), intent(in) :: n_unknowns
    type(cotree_list), intent(in), optional :: edges
    type(cotree_list), intent(in), optional :: fixed
    integer :: status
    type(c_pointer) :: edges_at
    type(c_pointer) :: fixed_at
    edges_at = c_null_ptr
    if (present(edges)) edges_at = c_optional_handle(edges%address)
    fixed_at = c_null_ptr
    if (present(fixed)) fixed_at = c_optional_handle(fixed%address)
    status = c_options_set_system(options%address, int(n_unknowns, c_int64_t), edges_at, fixed_at)
  end function

  function f_options_set_global_unknowns_1(options, numbers) result(status)
    type(cotree_options), intent(in) :: options
    type(cotree_list), intent(in), optional :: numbers
    integer :: status
    type(c_pointer) :: numbers_at
    numbers_at = c_null_ptr
    if (present(numbers)) numbers_at = c_optional_handle(numbers%address)
    status = c_options_set_global_unknowns(options%address, numbers_at)
  end function

  function f_options_set_fill_limit_1(options, entries) result(status)
    type(cotree_options), intent(in) :: options
    integer(c_int32_t), intent(in) :: entries
    integer :: status
    status = c_options_set_fill_limit(options%address, int(entries, c_int64_t))
  end function

  function f_options_set_fill_limit_2(options, entries) result(status)
    type(cotree_options), intent(in) :: options
    integer(c_int64_t), intent(in) :: entries
    integer :: status
    status = c_options_set_fill_limit(options%address, int(entries, c_int64_t))
  end function

  function f_gauge_new_1(complex, out, options) result(status)
    type(cotree_complex), intent(in) :: complex
    type(cotree_gauge), intent(inout) :: out
    type(cotree_options), intent(in), optional :: options
    integer :: status
    type(c_pointer) :: options_at
    options_at = c_null_ptr
    if (present(options)) options_at = c_optional_handle(options%address)
    status = c_gauge_new(complex%address, options_at, out)
  end function

  function f_gauge_cotree_1(gauge, out) result(status)
    type(cotree_gauge), intent(in) :: gauge
    type(cotree_list), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    status = c_gauge_cotree(gauge%address, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_gauge_tree_1(gauge, out) result(status)
    type(cotree_gauge), intent(in) :: gauge
    type(cotree_list), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    status = c_gauge_tree(gauge%address, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_gauge_permutation_1(gauge, out) result(status)
    type(cotree_gauge), intent(in) :: gauge
    type(cotree_list), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    status = c_gauge_permutation(gauge%address, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_gauge_extra_edges_1(gauge, out) result(status)
    type(cotree_gauge), intent(in) :: gauge
    type(cotree_list), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    status = c_gauge_extra_edges(gauge%address, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_gauge_matrix_1(gauge, which, out) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: which
    type(cotree_matrix), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    if (overflows(int(which, wide), 'which', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_matrix(gauge%address, int(which, c_int32_t), out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_gauge_fill_1(gauge, which, entries) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: which
    integer(c_int32_t), intent(inout) :: entries
    integer :: status
    integer(c_int64_t) :: entries_c
    if (overflows(int(which, wide), 'which', status)) return
    status = c_gauge_fill(gauge%address, int(which, c_int32_t), entries_c)
    if (status /= COTREE_OK) return
    if (overflows(entries_c, 'entries', status)) return
    entries = int(entries_c, c_int32_t)
  end function

  function f_gauge_fill_2(gauge, which, entries) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: which
    integer(c_int64_t), intent(inout) :: entries
    integer :: status
    integer(c_int64_t) :: entries_c
    if (overflows(int(which, wide), 'which', status)) return
    status = c_gauge_fill(gauge%address, int(which, c_int32_t), entries_c)
    if (status /= COTREE_OK) return
    entries = entries_c
  end function

  function f_gauge_statistic_1(gauge, which, value) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: which
    integer(c_int32_t), intent(inout) :: value
    integer :: status
    integer(c_int64_t) :: value_c
    if (overflows(int(which, wide), 'which', status)) return
    status = c_gauge_statistic(gauge%address, int(which, c_int32_t), value_c)
    if (status /= COTREE_OK) return
    if (overflows(value_c, 'value', status)) return
    value = int(value_c, c_int32_t)
  end function

  function f_gauge_statistic_2(gauge, which, value) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: which
    integer(c_int64_t), intent(inout) :: value
    integer :: status
    integer(c_int64_t) :: value_c
    if (overflows(int(which, wide), 'which', status)) return
    status = c_gauge_statistic(gauge%address, int(which, c_int32_t), value_c)
    if (status /= COTREE_OK) return
    value = value_c
  end function

  subroutine f_gauge_free(handle)
    type(cotree_gauge), intent(inout) :: handle
    call c_gauge_free(handle%address)
    call c_note_handle(handle%address, 0_c_int32_t)
    handle%address = c_null_ptr
  end subroutine

  function f_gauge_fix_system_1(gauge, storage, ptr, idx, val, load, wall_values) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in), target :: ptr(:)
    integer(c_int32_t), intent(in), target :: idx(:)
    real(c_double), intent(inout), target :: val(:)
    real(c_double), intent(inout), target :: load(:)
    real(c_double), intent(in), target, optional :: wall_values(:)
    integer :: status
    integer(c_int64_t) :: n_wall_values
    integer(c_int64_t) :: n_load
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    type(c_pointer) :: load_at
    real(c_double), allocatable, target :: load_copy(:)
    type(c_pointer) :: wall_values_at
    real(c_double), allocatable, target :: wall_values_copy(:)
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    n_wall_values = 0
    if (present(wall_values)) n_wall_values = size(wall_values, kind=c_int64_t)
    n_load = size(load, kind=c_int64_t)
    if (too_short(size(ptr, kind=wide), n_parts(storage) * system_size(gauge) + 1, 'ptr', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(n_parts(storage) * system_size(gauge) + 1), wide) - ptr(1), 'idx', &
        status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(n_parts(storage) * system_size(gauge) + 1), wide) - ptr(1), 'val', &
        status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(load, load_copy, load_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(gauge%address, status)
        return
      end if
    end if
    status = c_gauge_fix_system(gauge%address, wall_values_at, n_wall_values, int(storage, c_int32_t), ptr_at, idx_at, &
        val_at, load_at, n_load)
    call put_back(val, val_copy)
    call put_back(load, load_copy)
  end function

  function f_gauge_fix_system_2(gauge, storage, ptr, idx, val, load, wall_values) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in), target :: ptr(:)
    integer(c_int32_t), intent(in), target :: idx(:)
    real(c_double), intent(inout), target :: val(:)
    real(c_double), intent(inout), target :: load(:)
    real(c_double), intent(in), target, optional :: wall_values(:)
    integer :: status
    integer(c_int64_t) :: n_wall_values
    integer(c_int64_t) :: n_load
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    type(c_pointer) :: load_at
    real(c_double), allocatable, target :: load_copy(:)
    type(c_pointer) :: wall_values_at
    real(c_double), allocatable, target :: wall_values_copy(:)
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    n_wall_values = 0
    if (present(wall_values)) n_wall_values = size(wall_values, kind=c_int64_t)
    n_load = size(load, kind=c_int64_t)
    if (too_short(size(ptr, kind=wide), n_parts(storage) * system_size(gauge) + 1, 'ptr', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(n_parts(storage) * system_size(gauge) + 1), wide) - ptr(1), 'idx', &
        status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(n_parts(storage) * system_size(gauge) + 1), wide) - ptr(1), 'val', &
        status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_narrow(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(load, load_copy, load_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(gauge%address, status)
        return
      end if
    end if
    status = c_gauge_fix_system(gauge%address, wall_values_at, n_wall_values, int(storage, c_int32_t), ptr_at, idx_at, &
        val_at, load_at, n_load)
    call put_back(val, val_copy)
    call put_back(load, load_copy)
  end function

  function f_gauge_fix_system_3(gauge, storage, ptr, idx, val, load, assumed_size, wall_values) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in), target :: ptr(*)
    integer(c_int32_t), intent(in), target :: idx(*)
    real(c_double), intent(inout), target :: val(*)
    real(c_double), intent(inout), target :: load(:)
    logical, intent(in) :: assumed_size
    real(c_double), intent(in), target, optional :: wall_values(:)
    integer :: status
    integer(c_int64_t) :: n_wall_values
    integer(c_int64_t) :: n_load
    type(c_pointer) :: ptr_at
    type(c_pointer) :: idx_at
    type(c_pointer) :: val_at
    type(c_pointer) :: load_at
    real(c_double), allocatable, target :: load_copy(:)
    type(c_pointer) :: wall_values_at
    real(c_double), allocatable, target :: wall_values_copy(:)
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    ptr_at = c_null_ptr
    ptr_at = c_loc(ptr)
    idx_at = c_null_ptr
    idx_at = c_loc(idx)
    val_at = c_null_ptr
    val_at = c_loc(val)
    n_wall_values = 0
    if (present(wall_values)) n_wall_values = size(wall_values, kind=c_int64_t)
    n_load = size(load, kind=c_int64_t)
    if (cannot_lay_out(load, load_copy, load_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(gauge%address, status)
        return
      end if
    end if
    status = c_gauge_fix_system(gauge%address, wall_values_at, n_wall_values, int(storage, c_int32_t), ptr_at, idx_at, &
        val_at, load_at, n_load)
    call put_back(load, load_copy)
  end function

  function f_gauge_fix_system_i64_1(gauge, storage, ptr, idx, val, load, wall_values) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in), target :: ptr(:)
    integer(c_int64_t), intent(in), target :: idx(:)
    real(c_double), intent(inout), target :: val(:)
    real(c_double), intent(inout), target :: load(:)
    real(c_double), intent(in), target, optional :: wall_values(:)
    integer :: status
    integer(c_int64_t) :: n_wall_values
    integer(c_int64_t) :: n_load
    type(c_pointer) :: ptr_at
    integer(c_int64_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int64_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    type(c_pointer) :: load_at
    real(c_double), allocatable, target :: load_copy(:)
    type(c_pointer) :: wall_values_at
    real(c_double), allocatable, target :: wall_values_copy(:)
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    n_wall_values = 0
    if (present(wall_values)) n_wall_values = size(wall_values, kind=c_int64_t)
    n_load = size(load, kind=c_int64_t)
    if (too_short(size(ptr, kind=wide), n_parts(storage) * system_size(gauge) + 1, 'ptr', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(n_parts(storage) * system_size(gauge) + 1), wide) - ptr(1), 'idx', &
        status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(n_parts(storage) * system_size(gauge) + 1), wide) - ptr(1), 'val', &
        status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(load, load_copy, load_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(gauge%address, status)
        return
      end if
    end if
    status = c_gauge_fix_system_i64(gauge%address, wall_values_at, n_wall_values, int(storage, c_int32_t), ptr_at, &
        idx_at, val_at, load_at, n_load)
    call put_back(val, val_copy)
    call put_back(load, load_copy)
  end function

  function f_gauge_fix_system_i64_2(gauge, storage, ptr, idx, val, load, assumed_size, wall_values) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in), target :: ptr(*)
    integer(c_int64_t), intent(in), target :: idx(*)
    real(c_double), intent(inout), target :: val(*)
    real(c_double), intent(inout), target :: load(:)
    logical, intent(in) :: assumed_size
    real(c_double), intent(in), target, optional :: wall_values(:)
    integer :: status
    integer(c_int64_t) :: n_wall_values
    integer(c_int64_t) :: n_load
    type(c_pointer) :: ptr_at
    type(c_pointer) :: idx_at
    type(c_pointer) :: val_at
    type(c_pointer) :: load_at
    real(c_double), allocatable, target :: load_copy(:)
    type(c_pointer) :: wall_values_at
    real(c_double), allocatable, target :: wall_values_copy(:)
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    ptr_at = c_null_ptr
    ptr_at = c_loc(ptr)
    idx_at = c_null_ptr
    idx_at = c_loc(idx)
    val_at = c_null_ptr
    val_at = c_loc(val)
    n_wall_values = 0
    if (present(wall_values)) n_wall_values = size(wall_values, kind=c_int64_t)
    n_load = size(load, kind=c_int64_t)
    if (cannot_lay_out(load, load_copy, load_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(gauge%address, status)
        return
      end if
    end if
    status = c_gauge_fix_system_i64(gauge%address, wall_values_at, n_wall_values, int(storage, c_int32_t), ptr_at, &
        idx_at, val_at, load_at, n_load)
    call put_back(load, load_copy)
  end function

  function f_gauge_fix_system_complex_1(gauge, storage, ptr, idx, val, load, wall_values) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in), target :: ptr(:)
    integer(c_int32_t), intent(in), target :: idx(:)
    complex(c_double_complex), intent(inout), target :: val(:)
    complex(c_double_complex), intent(inout), target :: load(:)
    complex(c_double_complex), intent(in), target, optional :: wall_values(:)
    integer :: status
    integer(c_int64_t) :: n_wall_values
    integer(c_int64_t) :: n_load
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    type(c_pointer) :: load_at
    complex(c_double_complex), allocatable, target :: load_copy(:)
    type(c_pointer) :: wall_values_at
    complex(c_double_complex), allocatable, target :: wall_values_copy(:)
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    n_wall_values = 0
    if (present(wall_values)) n_wall_values = size(wall_values, kind=c_int64_t)
    n_load = size(load, kind=c_int64_t)
    if (too_short(size(ptr, kind=wide), n_parts(storage) * system_size(gauge) + 1, 'ptr', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(n_parts(storage) * system_size(gauge) + 1), wide) - ptr(1), 'idx', &
        status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(n_parts(storage) * system_size(gauge) + 1), wide) - ptr(1), 'val', &
        status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(load, load_copy, load_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(gauge%address, status)
        return
      end if
    end if
    status = c_gauge_fix_system_complex(gauge%address, wall_values_at, n_wall_values, int(storage, c_int32_t), ptr_at, &
        idx_at, val_at, load_at, n_load)
    call put_back(val, val_copy)
    call put_back(load, load_copy)
  end function

  function f_gauge_fix_system_complex_2(gauge, storage, ptr, idx, val, load, wall_values) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in), target :: ptr(:)
    integer(c_int32_t), intent(in), target :: idx(:)
    complex(c_double_complex), intent(inout), target :: val(:)
    complex(c_double_complex), intent(inout), target :: load(:)
    complex(c_double_complex), intent(in), target, optional :: wall_values(:)
    integer :: status
    integer(c_int64_t) :: n_wall_values
    integer(c_int64_t) :: n_load
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    type(c_pointer) :: load_at
    complex(c_double_complex), allocatable, target :: load_copy(:)
    type(c_pointer) :: wall_values_at
    complex(c_double_complex), allocatable, target :: wall_values_copy(:)
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    n_wall_values = 0
    if (present(wall_values)) n_wall_values = size(wall_values, kind=c_int64_t)
    n_load = size(load, kind=c_int64_t)
    if (too_short(size(ptr, kind=wide), n_parts(storage) * system_size(gauge) + 1, 'ptr', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(n_parts(storage) * system_size(gauge) + 1), wide) - ptr(1), 'idx', &
        status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(n_parts(storage) * system_size(gauge) + 1), wide) - ptr(1), 'val', &
        status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_narrow(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(load, load_copy, load_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(gauge%address, status)
        return
      end if
    end if
    status = c_gauge_fix_system_complex(gauge%address, wall_values_at, n_wall_values, int(storage, c_int32_t), ptr_at, &
        idx_at, val_at, load_at, n_load)
    call put_back(val, val_copy)
    call put_back(load, load_copy)
  end function

  function f_gauge_fix_system_complex_3(gauge, storage, ptr, idx, val, load, assumed_size, wall_values) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in), target :: ptr(*)
    integer(c_int32_t), intent(in), target :: idx(*)
    complex(c_double_complex), intent(inout), target :: val(*)
    complex(c_double_complex), intent(inout), target :: load(:)
    logical, intent(in) :: assumed_size
    complex(c_double_complex), intent(in), target, optional :: wall_values(:)
    integer :: status
    integer(c_int64_t) :: n_wall_values
    integer(c_int64_t) :: n_load
    type(c_pointer) :: ptr_at
    type(c_pointer) :: idx_at
    type(c_pointer) :: val_at
    type(c_pointer) :: load_at
    complex(c_double_complex), allocatable, target :: load_copy(:)
    type(c_pointer) :: wall_values_at
    complex(c_double_complex), allocatable, target :: wall_values_copy(:)
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    ptr_at = c_null_ptr
    ptr_at = c_loc(ptr)
    idx_at = c_null_ptr
    idx_at = c_loc(idx)
    val_at = c_null_ptr
    val_at = c_loc(val)
    n_wall_values = 0
    if (present(wall_values)) n_wall_values = size(wall_values, kind=c_int64_t)
    n_load = size(load, kind=c_int64_t)
    if (cannot_lay_out(load, load_copy, load_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(gauge%address, status)
        return
      end if
    end if
    status = c_gauge_fix_system_complex(gauge%address, wall_values_at, n_wall_values, int(storage, c_int32_t), ptr_at, &
        idx_at, val_at, load_at, n_load)
    call put_back(load, load_copy)
  end function

  function f_gauge_fix_system_complex_i64_1(gauge, storage, ptr, idx, val, load, wall_values) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in), target :: ptr(:)
    integer(c_int64_t), intent(in), target :: idx(:)
    complex(c_double_complex), intent(inout), target :: val(:)
    complex(c_double_complex), intent(inout), target :: load(:)
    complex(c_double_complex), intent(in), target, optional :: wall_values(:)
    integer :: status
    integer(c_int64_t) :: n_wall_values
    integer(c_int64_t) :: n_load
    type(c_pointer) :: ptr_at
    integer(c_int64_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int64_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    type(c_pointer) :: load_at
    complex(c_double_complex), allocatable, target :: load_copy(:)
    type(c_pointer) :: wall_values_at
    complex(c_double_complex), allocatable, target :: wall_values_copy(:)
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    n_wall_values = 0
    if (present(wall_values)) n_wall_values = size(wall_values, kind=c_int64_t)
    n_load = size(load, kind=c_int64_t)
    if (too_short(size(ptr, kind=wide), n_parts(storage) * system_size(gauge) + 1, 'ptr', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(n_parts(storage) * system_size(gauge) + 1), wide) - ptr(1), 'idx', &
        status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(n_parts(storage) * system_size(gauge) + 1), wide) - ptr(1), 'val', &
        status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(load, load_copy, load_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(gauge%address, status)
        return
      end if
    end if
    status = c_gauge_fix_system_complex_i64(gauge%address, wall_values_at, n_wall_values, int(storage, c_int32_t), &
        ptr_at, idx_at, val_at, load_at, n_load)
    call put_back(val, val_copy)
    call put_back(load, load_copy)
  end function

  function f_gauge_fix_system_complex_i64_2(gauge, storage, ptr, idx, val, load, assumed_size, wall_values) &
      result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in), target :: ptr(*)
    integer(c_int64_t), intent(in), target :: idx(*)
    complex(c_double_complex), intent(inout), target :: val(*)
    complex(c_double_complex), intent(inout), target :: load(:)
    logical, intent(in) :: assumed_size
    complex(c_double_complex), intent(in), target, optional :: wall_values(:)
    integer :: status
    integer(c_int64_t) :: n_wall_values
    integer(c_int64_t) :: n_load
    type(c_pointer) :: ptr_at
    type(c_pointer) :: idx_at
    type(c_pointer) :: val_at
    type(c_pointer) :: load_at
    complex(c_double_complex), allocatable, target :: load_copy(:)
    type(c_pointer) :: wall_values_at
    complex(c_double_complex), allocatable, target :: wall_values_copy(:)
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    ptr_at = c_null_ptr
    ptr_at = c_loc(ptr)
    idx_at = c_null_ptr
    idx_at = c_loc(idx)
    val_at = c_null_ptr
    val_at = c_loc(val)
    n_wall_values = 0
    if (present(wall_values)) n_wall_values = size(wall_values, kind=c_int64_t)
    n_load = size(load, kind=c_int64_t)
    if (cannot_lay_out(load, load_copy, load_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(gauge%address, status)
        return
      end if
    end if
    status = c_gauge_fix_system_complex_i64(gauge%address, wall_values_at, n_wall_values, int(storage, c_int32_t), &
        ptr_at, idx_at, val_at, load_at, n_load)
    call put_back(load, load_copy)
  end function

  function f_gauge_reduce_system_1(gauge, storage, ptr, idx, val, load, potential, n_rows, wall_values) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int32_t), intent(inout), target :: ptr(:)
    integer(c_int32_t), intent(inout), target :: idx(:)
    real(c_double), intent(inout), target :: val(:)
    real(c_double), intent(inout), target :: load(:)
    real(c_double), intent(inout), target :: potential(:)
    integer(c_int32_t), intent(inout) :: n_rows
    real(c_double), intent(in), target, optional :: wall_values(:)
    integer :: status
    integer(c_int64_t) :: n_wall_values
    integer(c_int64_t) :: n_load
    integer(c_int64_t) :: n_potential
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    type(c_pointer) :: load_at
    real(c_double), allocatable, target :: load_copy(:)
    type(c_pointer) :: potential_at
    real(c_double), allocatable, target :: potential_copy(:)
    integer(c_int64_t) :: n_rows_c
    type(c_pointer) :: wall_values_at
    real(c_double), allocatable, target :: wall_values_copy(:)
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    n_wall_values = 0
    if (present(wall_values)) n_wall_values = size(wall_values, kind=c_int64_t)
    n_load = size(load, kind=c_int64_t)
    n_potential = size(potential, kind=c_int64_t)
    if (too_short(size(ptr, kind=wide), n_parts(storage) * system_size(gauge) + 1, 'ptr', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(n_parts(storage) * system_size(gauge) + 1), wide) - ptr(1), 'idx', &
        status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(n_parts(storage) * system_size(gauge) + 1), wide) - ptr(1), 'val', &
        status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(load, load_copy, load_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(potential, potential_copy, potential_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(gauge%address, status)
        return
      end if
    end if
    status = c_gauge_reduce_system(gauge%address, wall_values_at, n_wall_values, int(storage, c_int32_t), ptr_at, &
        idx_at, val_at, load_at, n_load, potential_at, n_potential, n_rows_c)
    call put_back(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
    call put_back(load, load_copy)
    call put_back(potential, potential_copy)
    if (status /= COTREE_OK) return
    if (overflows(n_rows_c, 'n_rows', status)) return
    n_rows = int(n_rows_c, c_int32_t)
  end function

  function f_gauge_reduce_system_2(gauge, storage, ptr, idx, val, load, potential, n_rows, wall_values) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int32_t), intent(inout), target :: ptr(:)
    integer(c_int32_t), intent(inout), target :: idx(:)
    real(c_double), intent(inout), target :: val(:)
    real(c_double), intent(inout), target :: load(:)
    real(c_double), intent(inout), target :: potential(:)
    integer(c_int64_t), intent(inout) :: n_rows
    real(c_double), intent(in), target, optional :: wall_values(:)
    integer :: status
    integer(c_int64_t) :: n_wall_values
    integer(c_int64_t) :: n_load
    integer(c_int64_t) :: n_potential
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    type(c_pointer) :: load_at
    real(c_double), allocatable, target :: load_copy(:)
    type(c_pointer) :: potential_at
    real(c_double), allocatable, target :: potential_copy(:)
    integer(c_int64_t) :: n_rows_c
    type(c_pointer) :: wall_values_at
    real(c_double), allocatable, target :: wall_values_copy(:)
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    n_wall_values = 0
    if (present(wall_values)) n_wall_values = size(wall_values, kind=c_int64_t)
    n_load = size(load, kind=c_int64_t)
    n_potential = size(potential, kind=c_int64_t)
    if (too_short(size(ptr, kind=wide), n_parts(storage) * system_size(gauge) + 1, 'ptr', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(n_parts(storage) * system_size(gauge) + 1), wide) - ptr(1), 'idx', &
        status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(n_parts(storage) * system_size(gauge) + 1), wide) - ptr(1), 'val', &
        status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(load, load_copy, load_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(potential, potential_copy, potential_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(gauge%address, status)
        return
      end if
    end if
    status = c_gauge_reduce_system(gauge%address, wall_values_at, n_wall_values, int(storage, c_int32_t), ptr_at, &
        idx_at, val_at, load_at, n_load, potential_at, n_potential, n_rows_c)
    call put_back(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
    call put_back(load, load_copy)
    call put_back(potential, potential_copy)
    if (status /= COTREE_OK) return
    n_rows = n_rows_c
  end function

  function f_gauge_reduce_system_3(gauge, storage, ptr, idx, val, load, potential, n_rows, wall_values) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(inout), target :: ptr(:)
    integer(c_int32_t), intent(inout), target :: idx(:)
    real(c_double), intent(inout), target :: val(:)
    real(c_double), intent(inout), target :: load(:)
    real(c_double), intent(inout), target :: potential(:)
    integer(c_int32_t), intent(inout) :: n_rows
    real(c_double), intent(in), target, optional :: wall_values(:)
    integer :: status
    integer(c_int64_t) :: n_wall_values
    integer(c_int64_t) :: n_load
    integer(c_int64_t) :: n_potential
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    type(c_pointer) :: load_at
    real(c_double), allocatable, target :: load_copy(:)
    type(c_pointer) :: potential_at
    real(c_double), allocatable, target :: potential_copy(:)
    integer(c_int64_t) :: n_rows_c
    type(c_pointer) :: wall_values_at
    real(c_double), allocatable, target :: wall_values_copy(:)
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    n_wall_values = 0
    if (present(wall_values)) n_wall_values = size(wall_values, kind=c_int64_t)
    n_load = size(load, kind=c_int64_t)
    n_potential = size(potential, kind=c_int64_t)
    if (too_short(size(ptr, kind=wide), n_parts(storage) * system_size(gauge) + 1, 'ptr', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(n_parts(storage) * system_size(gauge) + 1), wide) - ptr(1), 'idx', &
        status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(n_parts(storage) * system_size(gauge) + 1), wide) - ptr(1), 'val', &
        status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_narrow(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(load, load_copy, load_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(potential, potential_copy, potential_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(gauge%address, status)
        return
      end if
    end if
    status = c_gauge_reduce_system(gauge%address, wall_values_at, n_wall_values, int(storage, c_int32_t), ptr_at, &
        idx_at, val_at, load_at, n_load, potential_at, n_potential, n_rows_c)
    call put_back_wide(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
    call put_back(load, load_copy)
    call put_back(potential, potential_copy)
    if (status /= COTREE_OK) return
    if (overflows(n_rows_c, 'n_rows', status)) return
    n_rows = int(n_rows_c, c_int32_t)
  end function

  function f_gauge_reduce_system_4(gauge, storage, ptr, idx, val, load, potential, n_rows, wall_values) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(inout), target :: ptr(:)
    integer(c_int32_t), intent(inout), target :: idx(:)
    real(c_double), intent(inout), target :: val(:)
    real(c_double), intent(inout), target :: load(:)
    real(c_double), intent(inout), target :: potential(:)
    integer(c_int64_t), intent(inout) :: n_rows
    real(c_double), intent(in), target, optional :: wall_values(:)
    integer :: status
    integer(c_int64_t) :: n_wall_values
    integer(c_int64_t) :: n_load
    integer(c_int64_t) :: n_potential
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    type(c_pointer) :: load_at
    real(c_double), allocatable, target :: load_copy(:)
    type(c_pointer) :: potential_at
    real(c_double), allocatable, target :: potential_copy(:)
    integer(c_int64_t) :: n_rows_c
    type(c_pointer) :: wall_values_at
    real(c_double), allocatable, target :: wall_values_copy(:)
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    n_wall_values = 0
    if (present(wall_values)) n_wall_values = size(wall_values, kind=c_int64_t)
    n_load = size(load, kind=c_int64_t)
    n_potential = size(potential, kind=c_int64_t)
    if (too_short(size(ptr, kind=wide), n_parts(storage) * system_size(gauge) + 1, 'ptr', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(n_parts(storage) * system_size(gauge) + 1), wide) - ptr(1), 'idx', &
        status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(n_parts(storage) * system_size(gauge) + 1), wide) - ptr(1), 'val', &
        status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_narrow(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(load, load_copy, load_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(potential, potential_copy, potential_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(gauge%address, status)
        return
      end if
    end if
    status = c_gauge_reduce_system(gauge%address, wall_values_at, n_wall_values, int(storage, c_int32_t), ptr_at, &
        idx_at, val_at, load_at, n_load, potential_at, n_potential, n_rows_c)
    call put_back_wide(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
    call put_back(load, load_copy)
    call put_back(potential, potential_copy)
    if (status /= COTREE_OK) return
    n_rows = n_rows_c
  end function

  function f_gauge_reduce_system_5(gauge, storage, ptr, idx, val, load, potential, n_rows, assumed_size, wall_values) &
      result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int32_t), intent(inout), target :: ptr(*)
    integer(c_int32_t), intent(inout), target :: idx(*)
    real(c_double), intent(inout), target :: val(*)
    real(c_double), intent(inout), target :: load(:)
    real(c_double), intent(inout), target :: potential(:)
    integer(c_int32_t), intent(inout) :: n_rows
    logical, intent(in) :: assumed_size
    real(c_double), intent(in), target, optional :: wall_values(:)
    integer :: status
    integer(c_int64_t) :: n_wall_values
    integer(c_int64_t) :: n_load
    integer(c_int64_t) :: n_potential
    type(c_pointer) :: ptr_at
    type(c_pointer) :: idx_at
    type(c_pointer) :: val_at
    type(c_pointer) :: load_at
    real(c_double), allocatable, target :: load_copy(:)
    type(c_pointer) :: potential_at
    real(c_double), allocatable, target :: potential_copy(:)
    integer(c_int64_t) :: n_rows_c
    type(c_pointer) :: wall_values_at
    real(c_double), allocatable, target :: wall_values_copy(:)
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    ptr_at = c_null_ptr
    ptr_at = c_loc(ptr)
    idx_at = c_null_ptr
    idx_at = c_loc(idx)
    val_at = c_null_ptr
    val_at = c_loc(val)
    n_wall_values = 0
    if (present(wall_values)) n_wall_values = size(wall_values, kind=c_int64_t)
    n_load = size(load, kind=c_int64_t)
    n_potential = size(potential, kind=c_int64_t)
    if (cannot_lay_out(load, load_copy, load_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(potential, potential_copy, potential_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(gauge%address, status)
        return
      end if
    end if
    status = c_gauge_reduce_system(gauge%address, wall_values_at, n_wall_values, int(storage, c_int32_t), ptr_at, &
        idx_at, val_at, load_at, n_load, potential_at, n_potential, n_rows_c)
    call put_back(load, load_copy)
    call put_back(potential, potential_copy)
    if (status /= COTREE_OK) return
    if (overflows(n_rows_c, 'n_rows', status)) return
    n_rows = int(n_rows_c, c_int32_t)
  end function

  function f_gauge_reduce_system_6(gauge, storage, ptr, idx, val, load, potential, n_rows, assumed_size, wall_values) &
      result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int32_t), intent(inout), target :: ptr(*)
    integer(c_int32_t), intent(inout), target :: idx(*)
    real(c_double), intent(inout), target :: val(*)
    real(c_double), intent(inout), target :: load(:)
    real(c_double), intent(inout), target :: potential(:)
    integer(c_int64_t), intent(inout) :: n_rows
    logical, intent(in) :: assumed_size
    real(c_double), intent(in), target, optional :: wall_values(:)
    integer :: status
    integer(c_int64_t) :: n_wall_values
    integer(c_int64_t) :: n_load
    integer(c_int64_t) :: n_potential
    type(c_pointer) :: ptr_at
    type(c_pointer) :: idx_at
    type(c_pointer) :: val_at
    type(c_pointer) :: load_at
    real(c_double), allocatable, target :: load_copy(:)
    type(c_pointer) :: potential_at
    real(c_double), allocatable, target :: potential_copy(:)
    integer(c_int64_t) :: n_rows_c
    type(c_pointer) :: wall_values_at
    real(c_double), allocatable, target :: wall_values_copy(:)
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    ptr_at = c_null_ptr
    ptr_at = c_loc(ptr)
    idx_at = c_null_ptr
    idx_at = c_loc(idx)
    val_at = c_null_ptr
    val_at = c_loc(val)
    n_wall_values = 0
    if (present(wall_values)) n_wall_values = size(wall_values, kind=c_int64_t)
    n_load = size(load, kind=c_int64_t)
    n_potential = size(potential, kind=c_int64_t)
    if (cannot_lay_out(load, load_copy, load_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(potential, potential_copy, potential_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(gauge%address, status)
        return
      end if
    end if
    status = c_gauge_reduce_system(gauge%address, wall_values_at, n_wall_values, int(storage, c_int32_t), ptr_at, &
        idx_at, val_at, load_at, n_load, potential_at, n_potential, n_rows_c)
    call put_back(load, load_copy)
    call put_back(potential, potential_copy)
    if (status /= COTREE_OK) return
    n_rows = n_rows_c
  end function

  function f_gauge_reduce_system_i64_1(gauge, storage, ptr, idx, val, load, potential, n_rows, wall_values) &
      result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(inout), target :: ptr(:)
    integer(c_int64_t), intent(inout), target :: idx(:)
    real(c_double), intent(inout), target :: val(:)
    real(c_double), intent(inout), target :: load(:)
    real(c_double), intent(inout), target :: potential(:)
    integer(c_int32_t), intent(inout) :: n_rows
    real(c_double), intent(in), target, optional :: wall_values(:)
    integer :: status
    integer(c_int64_t) :: n_wall_values
    integer(c_int64_t) :: n_load
    integer(c_int64_t) :: n_potential
    type(c_pointer) :: ptr_at
    integer(c_int64_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int64_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    type(c_pointer) :: load_at
    real(c_double), allocatable, target :: load_copy(:)
    type(c_pointer) :: potential_at
    real(c_double), allocatable, target :: potential_copy(:)
    integer(c_int64_t) :: n_rows_c
    type(c_pointer) :: wall_values_at
    real(c_double), allocatable, target :: wall_values_copy(:)
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    n_wall_values = 0
    if (present(wall_values)) n_wall_values = size(wall_values, kind=c_int64_t)
    n_load = size(load, kind=c_int64_t)
    n_potential = size(potential, kind=c_int64_t)
    if (too_short(size(ptr, kind=wide), n_parts(storage) * system_size(gauge) + 1, 'ptr', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(n_parts(storage) * system_size(gauge) + 1), wide) - ptr(1), 'idx', &
        status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(n_parts(storage) * system_size(gauge) + 1), wide) - ptr(1), 'val', &
        status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(load, load_copy, load_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(potential, potential_copy, potential_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(gauge%address, status)
        return
      end if
    end if
    status = c_gauge_reduce_system_i64(gauge%address, wall_values_at, n_wall_values, int(storage, c_int32_t), ptr_at, &
        idx_at, val_at, load_at, n_load, potential_at, n_potential, n_rows_c)
    call put_back(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
    call put_back(load, load_copy)
    call put_back(potential, potential_copy)
    if (status /= COTREE_OK) return
    if (overflows(n_rows_c, 'n_rows', status)) return
    n_rows = int(n_rows_c, c_int32_t)
  end function

  function f_gauge_reduce_system_i64_2(gauge, storage, ptr, idx, val, load, potential, n_rows, wall_values) &
      result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(inout), target :: ptr(:)
    integer(c_int64_t), intent(inout), target :: idx(:)
    real(c_double), intent(inout), target :: val(:)
    real(c_double), intent(inout), target :: load(:)
    real(c_double), intent(inout), target :: potential(:)
    integer(c_int64_t), intent(inout) :: n_rows
    real(c_double), intent(in), target, optional :: wall_values(:)
    integer :: status
    integer(c_int64_t) :: n_wall_values
    integer(c_int64_t) :: n_load
    integer(c_int64_t) :: n_potential
    type(c_pointer) :: ptr_at
    integer(c_int64_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int64_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    type(c_pointer) :: load_at
    real(c_double), allocatable, target :: load_copy(:)
    type(c_pointer) :: potential_at
    real(c_double), allocatable, target :: potential_copy(:)
    integer(c_int64_t) :: n_rows_c
    type(c_pointer) :: wall_values_at
    real(c_double), allocatable, target :: wall_values_copy(:)
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    n_wall_values = 0
    if (present(wall_values)) n_wall_values = size(wall_values, kind=c_int64_t)
    n_load = size(load, kind=c_int64_t)
    n_potential = size(potential, kind=c_int64_t)
    if (too_short(size(ptr, kind=wide), n_parts(storage) * system_size(gauge) + 1, 'ptr', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(n_parts(storage) * system_size(gauge) + 1), wide) - ptr(1), 'idx', &
        status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(n_parts(storage) * system_size(gauge) + 1), wide) - ptr(1), 'val', &
        status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(load, load_copy, load_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(potential, potential_copy, potential_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(gauge%address, status)
        return
      end if
    end if
    status = c_gauge_reduce_system_i64(gauge%address, wall_values_at, n_wall_values, int(storage, c_int32_t), ptr_at, &
        idx_at, val_at, load_at, n_load, potential_at, n_potential, n_rows_c)
    call put_back(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
    call put_back(load, load_copy)
    call put_back(potential, potential_copy)
    if (status /= COTREE_OK) return
    n_rows = n_rows_c
  end function

  function f_gauge_reduce_system_i64_3(gauge, storage, ptr, idx, val, load, potential, n_rows, assumed_size, &
      wall_values) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(inout), target :: ptr(*)
    integer(c_int64_t), intent(inout), target :: idx(*)
    real(c_double), intent(inout), target :: val(*)
    real(c_double), intent(inout), target :: load(:)
    real(c_double), intent(inout), target :: potential(:)
    integer(c_int32_t), intent(inout) :: n_rows
    logical, intent(in) :: assumed_size
    real(c_double), intent(in), target, optional :: wall_values(:)
    integer :: status
    integer(c_int64_t) :: n_wall_values
    integer(c_int64_t) :: n_load
    integer(c_int64_t) :: n_potential
    type(c_pointer) :: ptr_at
    type(c_pointer) :: idx_at
    type(c_pointer) :: val_at
    type(c_pointer) :: load_at
    real(c_double), allocatable, target :: load_copy(:)
    type(c_pointer) :: potential_at
    real(c_double), allocatable, target :: potential_copy(:)
    integer(c_int64_t) :: n_rows_c
    type(c_pointer) :: wall_values_at
    real(c_double), allocatable, target :: wall_values_copy(:)
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    ptr_at = c_null_ptr
    ptr_at = c_loc(ptr)
    idx_at = c_null_ptr
    idx_at = c_loc(idx)
    val_at = c_null_ptr
    val_at = c_loc(val)
    n_wall_values = 0
    if (present(wall_values)) n_wall_values = size(wall_values, kind=c_int64_t)
    n_load = size(load, kind=c_int64_t)
    n_potential = size(potential, kind=c_int64_t)
    if (cannot_lay_out(load, load_copy, load_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(potential, potential_copy, potential_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(gauge%address, status)
        return
      end if
    end if
    status = c_gauge_reduce_system_i64(gauge%address, wall_values_at, n_wall_values, int(storage, c_int32_t), ptr_at, &
        idx_at, val_at, load_at, n_load, potential_at, n_potential, n_rows_c)
    call put_back(load, load_copy)
    call put_back(potential, potential_copy)
    if (status /= COTREE_OK) return
    if (overflows(n_rows_c, 'n_rows', status)) return
    n_rows = int(n_rows_c, c_int32_t)
  end function

  function f_gauge_reduce_system_i64_4(gauge, storage, ptr, idx, val, load, potential, n_rows, assumed_size, &
      wall_values) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(inout), target :: ptr(*)
    integer(c_int64_t), intent(inout), target :: idx(*)
    real(c_double), intent(inout), target :: val(*)
    real(c_double), intent(inout), target :: load(:)
    real(c_double), intent(inout), target :: potential(:)
    integer(c_int64_t), intent(inout) :: n_rows
    logical, intent(in) :: assumed_size
    real(c_double), intent(in), target, optional :: wall_values(:)
    integer :: status
    integer(c_int64_t) :: n_wall_values
    integer(c_int64_t) :: n_load
    integer(c_int64_t) :: n_potential
    type(c_pointer) :: ptr_at
    type(c_pointer) :: idx_at
    type(c_pointer) :: val_at
    type(c_pointer) :: load_at
    real(c_double), allocatable, target :: load_copy(:)
    type(c_pointer) :: potential_at
    real(c_double), allocatable, target :: potential_copy(:)
    integer(c_int64_t) :: n_rows_c
    type(c_pointer) :: wall_values_at
    real(c_double), allocatable, target :: wall_values_copy(:)
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    ptr_at = c_null_ptr
    ptr_at = c_loc(ptr)
    idx_at = c_null_ptr
    idx_at = c_loc(idx)
    val_at = c_null_ptr
    val_at = c_loc(val)
    n_wall_values = 0
    if (present(wall_values)) n_wall_values = size(wall_values, kind=c_int64_t)
    n_load = size(load, kind=c_int64_t)
    n_potential = size(potential, kind=c_int64_t)
    if (cannot_lay_out(load, load_copy, load_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(potential, potential_copy, potential_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(gauge%address, status)
        return
      end if
    end if
    status = c_gauge_reduce_system_i64(gauge%address, wall_values_at, n_wall_values, int(storage, c_int32_t), ptr_at, &
        idx_at, val_at, load_at, n_load, potential_at, n_potential, n_rows_c)
    call put_back(load, load_copy)
    call put_back(potential, potential_copy)
    if (status /= COTREE_OK) return
    n_rows = n_rows_c
  end function

  function f_gauge_reduce_system_complex_1(gauge, storage, ptr, idx, val, load, potential, n_rows, wall_values) &
      result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int32_t), intent(inout), target :: ptr(:)
    integer(c_int32_t), intent(inout), target :: idx(:)
    complex(c_double_complex), intent(inout), target :: val(:)
    complex(c_double_complex), intent(inout), target :: load(:)
    complex(c_double_complex), intent(inout), target :: potential(:)
    integer(c_int32_t), intent(inout) :: n_rows
    complex(c_double_complex), intent(in), target, optional :: wall_values(:)
    integer :: status
    integer(c_int64_t) :: n_wall_values
    integer(c_int64_t) :: n_load
    integer(c_int64_t) :: n_potential
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    type(c_pointer) :: load_at
    complex(c_double_complex), allocatable, target :: load_copy(:)
    type(c_pointer) :: potential_at
    complex(c_double_complex), allocatable, target :: potential_copy(:)
    integer(c_int64_t) :: n_rows_c
    type(c_pointer) :: wall_values_at
    complex(c_double_complex), allocatable, target :: wall_values_copy(:)
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    n_wall_values = 0
    if (present(wall_values)) n_wall_values = size(wall_values, kind=c_int64_t)
    n_load = size(load, kind=c_int64_t)
    n_potential = size(potential, kind=c_int64_t)
    if (too_short(size(ptr, kind=wide), n_parts(storage) * system_size(gauge) + 1, 'ptr', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(n_parts(storage) * system_size(gauge) + 1), wide) - ptr(1), 'idx', &
        status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(n_parts(storage) * system_size(gauge) + 1), wide) - ptr(1), 'val', &
        status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(load, load_copy, load_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(potential, potential_copy, potential_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(gauge%address, status)
        return
      end if
    end if
    status = c_gauge_reduce_system_complex(gauge%address, wall_values_at, n_wall_values, int(storage, c_int32_t), &
        ptr_at, idx_at, val_at, load_at, n_load, potential_at, n_potential, n_rows_c)
    call put_back(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
    call put_back(load, load_copy)
    call put_back(potential, potential_copy)
    if (status /= COTREE_OK) return
    if (overflows(n_rows_c, 'n_rows', status)) return
    n_rows = int(n_rows_c, c_int32_t)
  end function

  function f_gauge_reduce_system_complex_2(gauge, storage, ptr, idx, val, load, potential, n_rows, wall_values) &
      result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int32_t), intent(inout), target :: ptr(:)
    integer(c_int32_t), intent(inout), target :: idx(:)
    complex(c_double_complex), intent(inout), target :: val(:)
    complex(c_double_complex), intent(inout), target :: load(:)
    complex(c_double_complex), intent(inout), target :: potential(:)
    integer(c_int64_t), intent(inout) :: n_rows
    complex(c_double_complex), intent(in), target, optional :: wall_values(:)
    integer :: status
    integer(c_int64_t) :: n_wall_values
    integer(c_int64_t) :: n_load
    integer(c_int64_t) :: n_potential
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    type(c_pointer) :: load_at
    complex(c_double_complex), allocatable, target :: load_copy(:)
    type(c_pointer) :: potential_at
    complex(c_double_complex), allocatable, target :: potential_copy(:)
    integer(c_int64_t) :: n_rows_c
    type(c_pointer) :: wall_values_at
    complex(c_double_complex), allocatable, target :: wall_values_copy(:)
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    n_wall_values = 0
    if (present(wall_values)) n_wall_values = size(wall_values, kind=c_int64_t)
    n_load = size(load, kind=c_int64_t)
    n_potential = size(potential, kind=c_int64_t)
    if (too_short(size(ptr, kind=wide), n_parts(storage) * system_size(gauge) + 1, 'ptr', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(n_parts(storage) * system_size(gauge) + 1), wide) - ptr(1), 'idx', &
        status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(n_parts(storage) * system_size(gauge) + 1), wide) - ptr(1), 'val', &
        status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(load, load_copy, load_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(potential, potential_copy, potential_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(gauge%address, status)
        return
      end if
    end if
    status = c_gauge_reduce_system_complex(gauge%address, wall_values_at, n_wall_values, int(storage, c_int32_t), &
        ptr_at, idx_at, val_at, load_at, n_load, potential_at, n_potential, n_rows_c)
    call put_back(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
    call put_back(load, load_copy)
    call put_back(potential, potential_copy)
    if (status /= COTREE_OK) return
    n_rows = n_rows_c
  end function

  function f_gauge_reduce_system_complex_3(gauge, storage, ptr, idx, val, load, potential, n_rows, wall_values) &
      result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(inout), target :: ptr(:)
    integer(c_int32_t), intent(inout), target :: idx(:)
    complex(c_double_complex), intent(inout), target :: val(:)
    complex(c_double_complex), intent(inout), target :: load(:)
    complex(c_double_complex), intent(inout), target :: potential(:)
    integer(c_int32_t), intent(inout) :: n_rows
    complex(c_double_complex), intent(in), target, optional :: wall_values(:)
    integer :: status
    integer(c_int64_t) :: n_wall_values
    integer(c_int64_t) :: n_load
    integer(c_int64_t) :: n_potential
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    type(c_pointer) :: load_at
    complex(c_double_complex), allocatable, target :: load_copy(:)
    type(c_pointer) :: potential_at
    complex(c_double_complex), allocatable, target :: potential_copy(:)
    integer(c_int64_t) :: n_rows_c
    type(c_pointer) :: wall_values_at
    complex(c_double_complex), allocatable, target :: wall_values_copy(:)
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    n_wall_values = 0
    if (present(wall_values)) n_wall_values = size(wall_values, kind=c_int64_t)
    n_load = size(load, kind=c_int64_t)
    n_potential = size(potential, kind=c_int64_t)
    if (too_short(size(ptr, kind=wide), n_parts(storage) * system_size(gauge) + 1, 'ptr', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(n_parts(storage) * system_size(gauge) + 1), wide) - ptr(1), 'idx', &
        status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(n_parts(storage) * system_size(gauge) + 1), wide) - ptr(1), 'val', &
        status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_narrow(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(load, load_copy, load_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(potential, potential_copy, potential_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(gauge%address, status)
        return
      end if
    end if
    status = c_gauge_reduce_system_complex(gauge%address, wall_values_at, n_wall_values, int(storage, c_int32_t), &
        ptr_at, idx_at, val_at, load_at, n_load, potential_at, n_potential, n_rows_c)
    call put_back_wide(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
    call put_back(load, load_copy)
    call put_back(potential, potential_copy)
    if (status /= COTREE_OK) return
    if (overflows(n_rows_c, 'n_rows', status)) return
    n_rows = int(n_rows_c, c_int32_t)
  end function

  function f_gauge_reduce_system_complex_4(gauge, storage, ptr, idx, val, load, potential, n_rows, wall_values) &
      result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(inout), target :: ptr(:)
    integer(c_int32_t), intent(inout), target :: idx(:)
    complex(c_double_complex), intent(inout), target :: val(:)
    complex(c_double_complex), intent(inout), target :: load(:)
    complex(c_double_complex), intent(inout), target :: potential(:)
    integer(c_int64_t), intent(inout) :: n_rows
    complex(c_double_complex), intent(in), target, optional :: wall_values(:)
    integer :: status
    integer(c_int64_t) :: n_wall_values
    integer(c_int64_t) :: n_load
    integer(c_int64_t) :: n_potential
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    type(c_pointer) :: load_at
    complex(c_double_complex), allocatable, target :: load_copy(:)
    type(c_pointer) :: potential_at
    complex(c_double_complex), allocatable, target :: potential_copy(:)
    integer(c_int64_t) :: n_rows_c
    type(c_pointer) :: wall_values_at
    complex(c_double_complex), allocatable, target :: wall_values_copy(:)
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    n_wall_values = 0
    if (present(wall_values)) n_wall_values = size(wall_values, kind=c_int64_t)
    n_load = size(load, kind=c_int64_t)
    n_potential = size(potential, kind=c_int64_t)
    if (too_short(size(ptr, kind=wide), n_parts(storage) * system_size(gauge) + 1, 'ptr', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(n_parts(storage) * system_size(gauge) + 1), wide) - ptr(1), 'idx', &
        status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(n_parts(storage) * system_size(gauge) + 1), wide) - ptr(1), 'val', &
        status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_narrow(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(load, load_copy, load_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(potential, potential_copy, potential_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(gauge%address, status)
        return
      end if
    end if
    status = c_gauge_reduce_system_complex(gauge%address, wall_values_at, n_wall_values, int(storage, c_int32_t), &
        ptr_at, idx_at, val_at, load_at, n_load, potential_at, n_potential, n_rows_c)
    call put_back_wide(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
    call put_back(load, load_copy)
    call put_back(potential, potential_copy)
    if (status /= COTREE_OK) return
    n_rows = n_rows_c
  end function

  function f_gauge_reduce_system_complex_5(gauge, storage, ptr, idx, val, load, potential, n_rows, assumed_size, &
      wall_values) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int32_t), intent(inout), target :: ptr(*)
    integer(c_int32_t), intent(inout), target :: idx(*)
    complex(c_double_complex), intent(inout), target :: val(*)
    complex(c_double_complex), intent(inout), target :: load(:)
    complex(c_double_complex), intent(inout), target :: potential(:)
    integer(c_int32_t), intent(inout) :: n_rows
    logical, intent(in) :: assumed_size
    complex(c_double_complex), intent(in), target, optional :: wall_values(:)
    integer :: status
    integer(c_int64_t) :: n_wall_values
    integer(c_int64_t) :: n_load
    integer(c_int64_t) :: n_potential
    type(c_pointer) :: ptr_at
    type(c_pointer) :: idx_at
    type(c_pointer) :: val_at
    type(c_pointer) :: load_at
    complex(c_double_complex), allocatable, target :: load_copy(:)
    type(c_pointer) :: potential_at
    complex(c_double_complex), allocatable, target :: potential_copy(:)
    integer(c_int64_t) :: n_rows_c
    type(c_pointer) :: wall_values_at
    complex(c_double_complex), allocatable, target :: wall_values_copy(:)
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    ptr_at = c_null_ptr
    ptr_at = c_loc(ptr)
    idx_at = c_null_ptr
    idx_at = c_loc(idx)
    val_at = c_null_ptr
    val_at = c_loc(val)
    n_wall_values = 0
    if (present(wall_values)) n_wall_values = size(wall_values, kind=c_int64_t)
    n_load = size(load, kind=c_int64_t)
    n_potential = size(potential, kind=c_int64_t)
    if (cannot_lay_out(load, load_copy, load_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(potential, potential_copy, potential_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(gauge%address, status)
        return
      end if
    end if
    status = c_gauge_reduce_system_complex(gauge%address, wall_values_at, n_wall_values, int(storage, c_int32_t), &
        ptr_at, idx_at, val_at, load_at, n_load, potential_at, n_potential, n_rows_c)
    call put_back(load, load_copy)
    call put_back(potential, potential_copy)
    if (status /= COTREE_OK) return
    if (overflows(n_rows_c, 'n_rows', status)) return
    n_rows = int(n_rows_c, c_int32_t)
  end function

  function f_gauge_reduce_system_complex_6(gauge, storage, ptr, idx, val, load, potential, n_rows, assumed_size, &
      wall_values) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int32_t), intent(inout), target :: ptr(*)
    integer(c_int32_t), intent(inout), target :: idx(*)
    complex(c_double_complex), intent(inout), target :: val(*)
    complex(c_double_complex), intent(inout), target :: load(:)
    complex(c_double_complex), intent(inout), target :: potential(:)
    integer(c_int64_t), intent(inout) :: n_rows
    logical, intent(in) :: assumed_size
    complex(c_double_complex), intent(in), target, optional :: wall_values(:)
    integer :: status
    integer(c_int64_t) :: n_wall_values
    integer(c_int64_t) :: n_load
    integer(c_int64_t) :: n_potential
    type(c_pointer) :: ptr_at
    type(c_pointer) :: idx_at
    type(c_pointer) :: val_at
    type(c_pointer) :: load_at
    complex(c_double_complex), allocatable, target :: load_copy(:)
    type(c_pointer) :: potential_at
    complex(c_double_complex), allocatable, target :: potential_copy(:)
    integer(c_int64_t) :: n_rows_c
    type(c_pointer) :: wall_values_at
    complex(c_double_complex), allocatable, target :: wall_values_copy(:)
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    ptr_at = c_null_ptr
    ptr_at = c_loc(ptr)
    idx_at = c_null_ptr
    idx_at = c_loc(idx)
    val_at = c_null_ptr
    val_at = c_loc(val)
    n_wall_values = 0
    if (present(wall_values)) n_wall_values = size(wall_values, kind=c_int64_t)
    n_load = size(load, kind=c_int64_t)
    n_potential = size(potential, kind=c_int64_t)
    if (cannot_lay_out(load, load_copy, load_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(potential, potential_copy, potential_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(gauge%address, status)
        return
      end if
    end if
    status = c_gauge_reduce_system_complex(gauge%address, wall_values_at, n_wall_values, int(storage, c_int32_t), &
        ptr_at, idx_at, val_at, load_at, n_load, potential_at, n_potential, n_rows_c)
    call put_back(load, load_copy)
    call put_back(potential, potential_copy)
    if (status /= COTREE_OK) return
    n_rows = n_rows_c
  end function

  function f_gauge_reduce_system_complex_i64_1(gauge, storage, ptr, idx, val, load, potential, n_rows, wall_values) &
      result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(inout), target :: ptr(:)
    integer(c_int64_t), intent(inout), target :: idx(:)
    complex(c_double_complex), intent(inout), target :: val(:)
    complex(c_double_complex), intent(inout), target :: load(:)
    complex(c_double_complex), intent(inout), target :: potential(:)
    integer(c_int32_t), intent(inout) :: n_rows
    complex(c_double_complex), intent(in), target, optional :: wall_values(:)
    integer :: status
    integer(c_int64_t) :: n_wall_values
    integer(c_int64_t) :: n_load
    integer(c_int64_t) :: n_potential
    type(c_pointer) :: ptr_at
    integer(c_int64_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int64_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    type(c_pointer) :: load_at
    complex(c_double_complex), allocatable, target :: load_copy(:)
    type(c_pointer) :: potential_at
    complex(c_double_complex), allocatable, target :: potential_copy(:)
    integer(c_int64_t) :: n_rows_c
    type(c_pointer) :: wall_values_at
    complex(c_double_complex), allocatable, target :: wall_values_copy(:)
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    n_wall_values = 0
    if (present(wall_values)) n_wall_values = size(wall_values, kind=c_int64_t)
    n_load = size(load, kind=c_int64_t)
    n_potential = size(potential, kind=c_int64_t)
    if (too_short(size(ptr, kind=wide), n_parts(storage) * system_size(gauge) + 1, 'ptr', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(n_parts(storage) * system_size(gauge) + 1), wide) - ptr(1), 'idx', &
        status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(n_parts(storage) * system_size(gauge) + 1), wide) - ptr(1), 'val', &
        status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(load, load_copy, load_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(potential, potential_copy, potential_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(gauge%address, status)
        return
      end if
    end if
    status = c_gauge_reduce_system_complex_i64(gauge%address, wall_values_at, n_wall_values, int(storage, c_int32_t), &
        ptr_at, idx_at, val_at, load_at, n_load, potential_at, n_potential, n_rows_c)
    call put_back(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
    call put_back(load, load_copy)
    call put_back(potential, potential_copy)
    if (status /= COTREE_OK) return
    if (overflows(n_rows_c, 'n_rows', status)) return
    n_rows = int(n_rows_c, c_int32_t)
  end function

  function f_gauge_reduce_system_complex_i64_2(gauge, storage, ptr, idx, val, load, potential, n_rows, wall_values) &
      result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(inout), target :: ptr(:)
    integer(c_int64_t), intent(inout), target :: idx(:)
    complex(c_double_complex), intent(inout), target :: val(:)
    complex(c_double_complex), intent(inout), target :: load(:)
    complex(c_double_complex), intent(inout), target :: potential(:)
    integer(c_int64_t), intent(inout) :: n_rows
    complex(c_double_complex), intent(in), target, optional :: wall_values(:)
    integer :: status
    integer(c_int64_t) :: n_wall_values
    integer(c_int64_t) :: n_load
    integer(c_int64_t) :: n_potential
    type(c_pointer) :: ptr_at
    integer(c_int64_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int64_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    type(c_pointer) :: load_at
    complex(c_double_complex), allocatable, target :: load_copy(:)
    type(c_pointer) :: potential_at
    complex(c_double_complex), allocatable, target :: potential_copy(:)
    integer(c_int64_t) :: n_rows_c
    type(c_pointer) :: wall_values_at
    complex(c_double_complex), allocatable, target :: wall_values_copy(:)
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    n_wall_values = 0
    if (present(wall_values)) n_wall_values = size(wall_values, kind=c_int64_t)
    n_load = size(load, kind=c_int64_t)
    n_potential = size(potential, kind=c_int64_t)
    if (too_short(size(ptr, kind=wide), n_parts(storage) * system_size(gauge) + 1, 'ptr', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(n_parts(storage) * system_size(gauge) + 1), wide) - ptr(1), 'idx', &
        status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(n_parts(storage) * system_size(gauge) + 1), wide) - ptr(1), 'val', &
        status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(load, load_copy, load_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(potential, potential_copy, potential_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(gauge%address, status)
        return
      end if
    end if
    status = c_gauge_reduce_system_complex_i64(gauge%address, wall_values_at, n_wall_values, int(storage, c_int32_t), &
        ptr_at, idx_at, val_at, load_at, n_load, potential_at, n_potential, n_rows_c)
    call put_back(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
    call put_back(load, load_copy)
    call put_back(potential, potential_copy)
    if (status /= COTREE_OK) return
    n_rows = n_rows_c
  end function

  function f_gauge_reduce_system_complex_i64_3(gauge, storage, ptr, idx, val, load, potential, n_rows, assumed_size, &
      wall_values) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(inout), target :: ptr(*)
    integer(c_int64_t), intent(inout), target :: idx(*)
    complex(c_double_complex), intent(inout), target :: val(*)
    complex(c_double_complex), intent(inout), target :: load(:)
    complex(c_double_complex), intent(inout), target :: potential(:)
    integer(c_int32_t), intent(inout) :: n_rows
    logical, intent(in) :: assumed_size
    complex(c_double_complex), intent(in), target, optional :: wall_values(:)
    integer :: status
    integer(c_int64_t) :: n_wall_values
    integer(c_int64_t) :: n_load
    integer(c_int64_t) :: n_potential
    type(c_pointer) :: ptr_at
    type(c_pointer) :: idx_at
    type(c_pointer) :: val_at
    type(c_pointer) :: load_at
    complex(c_double_complex), allocatable, target :: load_copy(:)
    type(c_pointer) :: potential_at
    complex(c_double_complex), allocatable, target :: potential_copy(:)
    integer(c_int64_t) :: n_rows_c
    type(c_pointer) :: wall_values_at
    complex(c_double_complex), allocatable, target :: wall_values_copy(:)
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    ptr_at = c_null_ptr
    ptr_at = c_loc(ptr)
    idx_at = c_null_ptr
    idx_at = c_loc(idx)
    val_at = c_null_ptr
    val_at = c_loc(val)
    n_wall_values = 0
    if (present(wall_values)) n_wall_values = size(wall_values, kind=c_int64_t)
    n_load = size(load, kind=c_int64_t)
    n_potential = size(potential, kind=c_int64_t)
    if (cannot_lay_out(load, load_copy, load_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(potential, potential_copy, potential_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(gauge%address, status)
        return
      end if
    end if
    status = c_gauge_reduce_system_complex_i64(gauge%address, wall_values_at, n_wall_values, int(storage, c_int32_t), &
        ptr_at, idx_at, val_at, load_at, n_load, potential_at, n_potential, n_rows_c)
    call put_back(load, load_copy)
    call put_back(potential, potential_copy)
    if (status /= COTREE_OK) return
    if (overflows(n_rows_c, 'n_rows', status)) return
    n_rows = int(n_rows_c, c_int32_t)
  end function

  function f_gauge_reduce_system_complex_i64_4(gauge, storage, ptr, idx, val, load, potential, n_rows, assumed_size, &
      wall_values) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(inout), target :: ptr(*)
    integer(c_int64_t), intent(inout), target :: idx(*)
    complex(c_double_complex), intent(inout), target :: val(*)
    complex(c_double_complex), intent(inout), target :: load(:)
    complex(c_double_complex), intent(inout), target :: potential(:)
    integer(c_int64_t), intent(inout) :: n_rows
    logical, intent(in) :: assumed_size
    complex(c_double_complex), intent(in), target, optional :: wall_values(:)
    integer :: status
    integer(c_int64_t) :: n_wall_values
    integer(c_int64_t) :: n_load
    integer(c_int64_t) :: n_potential
    type(c_pointer) :: ptr_at
    type(c_pointer) :: idx_at
    type(c_pointer) :: val_at
    type(c_pointer) :: load_at
    complex(c_double_complex), allocatable, target :: load_copy(:)
    type(c_pointer) :: potential_at
    complex(c_double_complex), allocatable, target :: potential_copy(:)
    integer(c_int64_t) :: n_rows_c
    type(c_pointer) :: wall_values_at
    complex(c_double_complex), allocatable, target :: wall_values_copy(:)
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    ptr_at = c_null_ptr
    ptr_at = c_loc(ptr)
    idx_at = c_null_ptr
    idx_at = c_loc(idx)
    val_at = c_null_ptr
    val_at = c_loc(val)
    n_wall_values = 0
    if (present(wall_values)) n_wall_values = size(wall_values, kind=c_int64_t)
    n_load = size(load, kind=c_int64_t)
    n_potential = size(potential, kind=c_int64_t)
    if (cannot_lay_out(load, load_copy, load_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(potential, potential_copy, potential_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    wall_values_at = c_null_ptr
    if (present(wall_values)) then
      if (cannot_lay_out(wall_values, wall_values_copy, wall_values_at, status)) then
        call share_refusal(gauge%address, status)
        return
      end if
    end if
    status = c_gauge_reduce_system_complex_i64(gauge%address, wall_values_at, n_wall_values, int(storage, c_int32_t), &
        ptr_at, idx_at, val_at, load_at, n_load, potential_at, n_potential, n_rows_c)
    call put_back(load, load_copy)
    call put_back(potential, potential_copy)
    if (status /= COTREE_OK) return
    n_rows = n_rows_c
  end function

  function f_gauge_expand_1(gauge, storage, solution, potential) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    real(c_double), intent(in), target :: solution(:)
    real(c_double), intent(inout), target :: potential(:)
    integer :: status
    integer(c_int64_t) :: n_solution
    integer(c_int64_t) :: n_potential
    type(c_pointer) :: solution_at
    real(c_double), allocatable, target :: solution_copy(:)
    type(c_pointer) :: potential_at
    real(c_double), allocatable, target :: potential_copy(:)
    if (overflows(int(storage, wide), 'storage', status)) return
    n_solution = size(solution, kind=c_int64_t)
    n_potential = size(potential, kind=c_int64_t)
    if (cannot_lay_out(solution, solution_copy, solution_at, status)) return
    if (cannot_lay_out(potential, potential_copy, potential_at, status)) return
    status = c_gauge_expand(gauge%address, int(storage, c_int32_t), solution_at, n_solution, potential_at, n_potential)
    call put_back(potential, potential_copy)
  end function

  function f_gauge_expand_complex_1(gauge, storage, solution, potential) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    complex(c_double_complex), intent(in), target :: solution(:)
    complex(c_double_complex), intent(inout), target :: potential(:)
    integer :: status
    integer(c_int64_t) :: n_solution
    integer(c_int64_t) :: n_potential
    type(c_pointer) :: solution_at
    complex(c_double_complex), allocatable, target :: solution_copy(:)
    type(c_pointer) :: potential_at
    complex(c_double_complex), allocatable, target :: potential_copy(:)
    if (overflows(int(storage, wide), 'storage', status)) return
    n_solution = size(solution, kind=c_int64_t)
    n_potential = size(potential, kind=c_int64_t)
    if (cannot_lay_out(solution, solution_copy, solution_at, status)) return
    if (cannot_lay_out(potential, potential_copy, potential_at, status)) return
    status = c_gauge_expand_complex(gauge%address, int(storage, c_int32_t), solution_at, n_solution, potential_at, &
        n_potential)
    call put_back(potential, potential_copy)
  end function

  function f_gauge_apply_1(gauge, which, transposed, x, y) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: which
    integer, intent(in) :: transposed
    real(c_double), intent(in), target :: x(:)
    real(c_double), intent(inout), target :: y(:)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_x
    integer(c_int64_t) :: ld_y
    type(c_pointer) :: x_at
    real(c_double), allocatable, target :: x_copy(:)
    type(c_pointer) :: y_at
    real(c_double), allocatable, target :: y_copy(:)
    if (overflows(int(which, wide), 'which', status)) return
    if (overflows(int(transposed, wide), 'transposed', status)) return
    n_rhs = 1
    ld_x = size(x, 1, kind=c_int64_t)
    ld_y = size(y, 1, kind=c_int64_t)
    if (cannot_lay_out(x, x_copy, x_at, status)) return
    if (cannot_lay_out(y, y_copy, y_at, status)) return
    status = c_gauge_apply(gauge%address, int(which, c_int32_t), int(transposed, c_int32_t), n_rhs, x_at, ld_x, y_at, &
        ld_y)
    call put_back(y, y_copy)
  end function

  function f_gauge_apply_2(gauge, which, transposed, x, y) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: which
    integer, intent(in) :: transposed
    real(c_double), intent(in), target :: x(:, :)
    real(c_double), intent(inout), target :: y(:, :)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_x
    integer(c_int64_t) :: ld_y
    type(c_pointer) :: x_at
    real(c_double), allocatable, target :: x_copy(:)
    type(c_pointer) :: y_at
    real(c_double), allocatable, target :: y_copy(:)
    if (overflows(int(which, wide), 'which', status)) return
    if (overflows(int(transposed, wide), 'transposed', status)) return
    n_rhs = -1
    ld_x = size(x, 1, kind=c_int64_t)
    if (columns_differ(size(x, 2, kind=wide), n_rhs, 'x', status)) return
    ld_y = size(y, 1, kind=c_int64_t)
    if (columns_differ(size(y, 2, kind=wide), n_rhs, 'y', status)) return
    if (cannot_lay_out(x, x_copy, x_at, status)) return
    if (cannot_lay_out(y, y_copy, y_at, status)) return
    status = c_gauge_apply(gauge%address, int(which, c_int32_t), int(transposed, c_int32_t), n_rhs, x_at, ld_x, y_at, &
        ld_y)
    call put_back(y, y_copy)
  end function

  function f_gauge_apply_complex_1(gauge, which, transposed, x, y) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: which
    integer, intent(in) :: transposed
    complex(c_double_complex), intent(in), target :: x(:)
    complex(c_double_complex), intent(inout), target :: y(:)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_x
    integer(c_int64_t) :: ld_y
    type(c_pointer) :: x_at
    complex(c_double_complex), allocatable, target :: x_copy(:)
    type(c_pointer) :: y_at
    complex(c_double_complex), allocatable, target :: y_copy(:)
    if (overflows(int(which, wide), 'which', status)) return
    if (overflows(int(transposed, wide), 'transposed', status)) return
    n_rhs = 1
    ld_x = size(x, 1, kind=c_int64_t)
    ld_y = size(y, 1, kind=c_int64_t)
    if (cannot_lay_out(x, x_copy, x_at, status)) return
    if (cannot_lay_out(y, y_copy, y_at, status)) return
    status = c_gauge_apply_complex(gauge%address, int(which, c_int32_t), int(transposed, c_int32_t), n_rhs, x_at, &
        ld_x, y_at, ld_y)
    call put_back(y, y_copy)
  end function

  function f_gauge_apply_complex_2(gauge, which, transposed, x, y) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: which
    integer, intent(in) :: transposed
    complex(c_double_complex), intent(in), target :: x(:, :)
    complex(c_double_complex), intent(inout), target :: y(:, :)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_x
    integer(c_int64_t) :: ld_y
    type(c_pointer) :: x_at
    complex(c_double_complex), allocatable, target :: x_copy(:)
    type(c_pointer) :: y_at
    complex(c_double_complex), allocatable, target :: y_copy(:)
    if (overflows(int(which, wide), 'which', status)) return
    if (overflows(int(transposed, wide), 'transposed', status)) return
    n_rhs = -1
    ld_x = size(x, 1, kind=c_int64_t)
    if (columns_differ(size(x, 2, kind=wide), n_rhs, 'x', status)) return
    ld_y = size(y, 1, kind=c_int64_t)
    if (columns_differ(size(y, 2, kind=wide), n_rhs, 'y', status)) return
    if (cannot_lay_out(x, x_copy, x_at, status)) return
    if (cannot_lay_out(y, y_copy, y_at, status)) return
    status = c_gauge_apply_complex(gauge%address, int(which, c_int32_t), int(transposed, c_int32_t), n_rhs, x_at, &
        ld_x, y_at, ld_y)
    call put_back(y, y_copy)
  end function

  function f_gauge_check_rhs_1(gauge, rhs) result(status)
    type(cotree_gauge), intent(in) :: gauge
    real(c_double), intent(in), target :: rhs(:)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_rhs
    type(c_pointer) :: rhs_at
    real(c_double), allocatable, target :: rhs_copy(:)
    n_rhs = 1
    ld_rhs = size(rhs, 1, kind=c_int64_t)
    if (cannot_lay_out(rhs, rhs_copy, rhs_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_check_rhs(gauge%address, n_rhs, rhs_at, ld_rhs)
  end function

  function f_gauge_check_rhs_2(gauge, rhs) result(status)
    type(cotree_gauge), intent(in) :: gauge
    real(c_double), intent(in), target :: rhs(:, :)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_rhs
    type(c_pointer) :: rhs_at
    real(c_double), allocatable, target :: rhs_copy(:)
    n_rhs = -1
    ld_rhs = size(rhs, 1, kind=c_int64_t)
    if (columns_differ(size(rhs, 2, kind=wide), n_rhs, 'rhs', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(rhs, rhs_copy, rhs_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_check_rhs(gauge%address, n_rhs, rhs_at, ld_rhs)
  end function

  function f_gauge_check_rhs_complex_1(gauge, rhs) result(status)
    type(cotree_gauge), intent(in) :: gauge
    complex(c_double_complex), intent(in), target :: rhs(:)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_rhs
    type(c_pointer) :: rhs_at
    complex(c_double_complex), allocatable, target :: rhs_copy(:)
    n_rhs = 1
    ld_rhs = size(rhs, 1, kind=c_int64_t)
    if (cannot_lay_out(rhs, rhs_copy, rhs_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_check_rhs_complex(gauge%address, n_rhs, rhs_at, ld_rhs)
  end function

  function f_gauge_check_rhs_complex_2(gauge, rhs) result(status)
    type(cotree_gauge), intent(in) :: gauge
    complex(c_double_complex), intent(in), target :: rhs(:, :)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_rhs
    type(c_pointer) :: rhs_at
    complex(c_double_complex), allocatable, target :: rhs_copy(:)
    n_rhs = -1
    ld_rhs = size(rhs, 1, kind=c_int64_t)
    if (columns_differ(size(rhs, 2, kind=wide), n_rhs, 'rhs', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(rhs, rhs_copy, rhs_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_check_rhs_complex(gauge%address, n_rhs, rhs_at, ld_rhs)
  end function

  function f_gauge_repair_rhs_1(gauge, rhs, repaired) result(status)
    type(cotree_gauge), intent(in) :: gauge
    real(c_double), intent(in), target :: rhs(:)
    real(c_double), intent(inout), target :: repaired(:)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_rhs
    integer(c_int64_t) :: ld_repaired
    type(c_pointer) :: rhs_at
    real(c_double), allocatable, target :: rhs_copy(:)
    type(c_pointer) :: repaired_at
    real(c_double), allocatable, target :: repaired_copy(:)
    n_rhs = 1
    ld_rhs = size(rhs, 1, kind=c_int64_t)
    ld_repaired = size(repaired, 1, kind=c_int64_t)
    if (cannot_lay_out(rhs, rhs_copy, rhs_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(repaired, repaired_copy, repaired_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_repair_rhs(gauge%address, n_rhs, rhs_at, ld_rhs, repaired_at, ld_repaired)
    call put_back(repaired, repaired_copy)
  end function

  function f_gauge_repair_rhs_2(gauge, rhs, repaired) result(status)
    type(cotree_gauge), intent(in) :: gauge
    real(c_double), intent(in), target :: rhs(:, :)
    real(c_double), intent(inout), target :: repaired(:, :)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_rhs
    integer(c_int64_t) :: ld_repaired
    type(c_pointer) :: rhs_at
    real(c_double), allocatable, target :: rhs_copy(:)
    type(c_pointer) :: repaired_at
    real(c_double), allocatable, target :: repaired_copy(:)
    n_rhs = -1
    ld_rhs = size(rhs, 1, kind=c_int64_t)
    if (columns_differ(size(rhs, 2, kind=wide), n_rhs, 'rhs', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    ld_repaired = size(repaired, 1, kind=c_int64_t)
    if (columns_differ(size(repaired, 2, kind=wide), n_rhs, 'repaired', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(rhs, rhs_copy, rhs_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(repaired, repaired_copy, repaired_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_repair_rhs(gauge%address, n_rhs, rhs_at, ld_rhs, repaired_at, ld_repaired)
    call put_back(repaired, repaired_copy)
  end function

  function f_gauge_repair_rhs_complex_1(gauge, rhs, repaired) result(status)
    type(cotree_gauge), intent(in) :: gauge
    complex(c_double_complex), intent(in), target :: rhs(:)
    complex(c_double_complex), intent(inout), target :: repaired(:)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_rhs
    integer(c_int64_t) :: ld_repaired
    type(c_pointer) :: rhs_at
    complex(c_double_complex), allocatable, target :: rhs_copy(:)
    type(c_pointer) :: repaired_at
    complex(c_double_complex), allocatable, target :: repaired_copy(:)
    n_rhs = 1
    ld_rhs = size(rhs, 1, kind=c_int64_t)
    ld_repaired = size(repaired, 1, kind=c_int64_t)
    if (cannot_lay_out(rhs, rhs_copy, rhs_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(repaired, repaired_copy, repaired_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_repair_rhs_complex(gauge%address, n_rhs, rhs_at, ld_rhs, repaired_at, ld_repaired)
    call put_back(repaired, repaired_copy)
  end function

  function f_gauge_repair_rhs_complex_2(gauge, rhs, repaired) result(status)
    type(cotree_gauge), intent(in) :: gauge
    complex(c_double_complex), intent(in), target :: rhs(:, :)
    complex(c_double_complex), intent(inout), target :: repaired(:, :)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_rhs
    integer(c_int64_t) :: ld_repaired
    type(c_pointer) :: rhs_at
    complex(c_double_complex), allocatable, target :: rhs_copy(:)
    type(c_pointer) :: repaired_at
    complex(c_double_complex), allocatable, target :: repaired_copy(:)
    n_rhs = -1
    ld_rhs = size(rhs, 1, kind=c_int64_t)
    if (columns_differ(size(rhs, 2, kind=wide), n_rhs, 'rhs', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    ld_repaired = size(repaired, 1, kind=c_int64_t)
    if (columns_differ(size(repaired, 2, kind=wide), n_rhs, 'repaired', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(rhs, rhs_copy, rhs_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(repaired, repaired_copy, repaired_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_repair_rhs_complex(gauge%address, n_rhs, rhs_at, ld_rhs, repaired_at, ld_repaired)
    call put_back(repaired, repaired_copy)
  end function

  function f_gauge_to_tree_1(gauge, potential, gauged) result(status)
    type(cotree_gauge), intent(in) :: gauge
    real(c_double), intent(in), target :: potential(:)
    real(c_double), intent(inout), target :: gauged(:)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_potential
    integer(c_int64_t) :: ld_gauged
    type(c_pointer) :: potential_at
    real(c_double), allocatable, target :: potential_copy(:)
    type(c_pointer) :: gauged_at
    real(c_double), allocatable, target :: gauged_copy(:)
    n_rhs = 1
    ld_potential = size(potential, 1, kind=c_int64_t)
    ld_gauged = size(gauged, 1, kind=c_int64_t)
    if (cannot_lay_out(potential, potential_copy, potential_at, status)) return
    if (cannot_lay_out(gauged, gauged_copy, gauged_at, status)) return
    status = c_gauge_to_tree(gauge%address, n_rhs, potential_at, ld_potential, gauged_at, ld_gauged)
    call put_back(gauged, gauged_copy)
  end function

  function f_gauge_to_tree_2(gauge, potential, gauged) result(status)
    type(cotree_gauge), intent(in) :: gauge
    real(c_double), intent(in), target :: potential(:, :)
    real(c_double), intent(inout), target :: gauged(:, :)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_potential
    integer(c_int64_t) :: ld_gauged
    type(c_pointer) :: potential_at
    real(c_double), allocatable, target :: potential_copy(:)
    type(c_pointer) :: gauged_at
    real(c_double), allocatable, target :: gauged_copy(:)
    n_rhs = -1
    ld_potential = size(potential, 1, kind=c_int64_t)
    if (columns_differ(size(potential, 2, kind=wide), n_rhs, 'potential', status)) return
    ld_gauged = size(gauged, 1, kind=c_int64_t)
    if (columns_differ(size(gauged, 2, kind=wide), n_rhs, 'gauged', status)) return
    if (cannot_lay_out(potential, potential_copy, potential_at, status)) return
    if (cannot_lay_out(gauged, gauged_copy, gauged_at, status)) return
    status = c_gauge_to_tree(gauge%address, n_rhs, potential_at, ld_potential, gauged_at, ld_gauged)
    call put_back(gauged, gauged_copy)
  end function

  function f_gauge_to_tree_complex_1(gauge, potential, gauged) result(status)
    type(cotree_gauge), intent(in) :: gauge
    complex(c_double_complex), intent(in), target :: potential(:)
    complex(c_double_complex), intent(inout), target :: gauged(:)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_potential
    integer(c_int64_t) :: ld_gauged
    type(c_pointer) :: potential_at
    complex(c_double_complex), allocatable, target :: potential_copy(:)
    type(c_pointer) :: gauged_at
    complex(c_double_complex), allocatable, target :: gauged_copy(:)
    n_rhs = 1
    ld_potential = size(potential, 1, kind=c_int64_t)
    ld_gauged = size(gauged, 1, kind=c_int64_t)
    if (cannot_lay_out(potential, potential_copy, potential_at, status)) return
    if (cannot_lay_out(gauged, gauged_copy, gauged_at, status)) return
    status = c_gauge_to_tree_complex(gauge%address, n_rhs, potential_at, ld_potential, gauged_at, ld_gauged)
    call put_back(gauged, gauged_copy)
  end function

  function f_gauge_to_tree_complex_2(gauge, potential, gauged) result(status)
    type(cotree_gauge), intent(in) :: gauge
    complex(c_double_complex), intent(in), target :: potential(:, :)
    complex(c_double_complex), intent(inout), target :: gauged(:, :)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_potential
    integer(c_int64_t) :: ld_gauged
    type(c_pointer) :: potential_at
    complex(c_double_complex), allocatable, target :: potential_copy(:)
    type(c_pointer) :: gauged_at
    complex(c_double_complex), allocatable, target :: gauged_copy(:)
    n_rhs = -1
    ld_potential = size(potential, 1, kind=c_int64_t)
    if (columns_differ(size(potential, 2, kind=wide), n_rhs, 'potential', status)) return
    ld_gauged = size(gauged, 1, kind=c_int64_t)
    if (columns_differ(size(gauged, 2, kind=wide), n_rhs, 'gauged', status)) return
    if (cannot_lay_out(potential, potential_copy, potential_at, status)) return
    if (cannot_lay_out(gauged, gauged_copy, gauged_at, status)) return
    status = c_gauge_to_tree_complex(gauge%address, n_rhs, potential_at, ld_potential, gauged_at, ld_gauged)
    call put_back(gauged, gauged_copy)
  end function

  function f_gauge_to_coulomb_1(gauge, potential, gauged) result(status)
    type(cotree_gauge), intent(in) :: gauge
    real(c_double), intent(in), target :: potential(:)
    real(c_double), intent(inout), target :: gauged(:)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_potential
    integer(c_int64_t) :: ld_gauged
    type(c_pointer) :: potential_at
    real(c_double), allocatable, target :: potential_copy(:)
    type(c_pointer) :: gauged_at
    real(c_double), allocatable, target :: gauged_copy(:)
    n_rhs = 1
    ld_potential = size(potential, 1, kind=c_int64_t)
    ld_gauged = size(gauged, 1, kind=c_int64_t)
    if (cannot_lay_out(potential, potential_copy, potential_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(gauged, gauged_copy, gauged_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_to_coulomb(gauge%address, n_rhs, potential_at, ld_potential, gauged_at, ld_gauged)
    call put_back(gauged, gauged_copy)
  end function

  function f_gauge_to_coulomb_2(gauge, potential, gauged) result(status)
    type(cotree_gauge), intent(in) :: gauge
    real(c_double), intent(in), target :: potential(:, :)
    real(c_double), intent(inout), target :: gauged(:, :)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_potential
    integer(c_int64_t) :: ld_gauged
    type(c_pointer) :: potential_at
    real(c_double), allocatable, target :: potential_copy(:)
    type(c_pointer) :: gauged_at
    real(c_double), allocatable, target :: gauged_copy(:)
    n_rhs = -1
    ld_potential = size(potential, 1, kind=c_int64_t)
    if (columns_differ(size(potential, 2, kind=wide), n_rhs, 'potential', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    ld_gauged = size(gauged, 1, kind=c_int64_t)
    if (columns_differ(size(gauged, 2, kind=wide), n_rhs, 'gauged', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(potential, potential_copy, potential_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(gauged, gauged_copy, gauged_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_to_coulomb(gauge%address, n_rhs, potential_at, ld_potential, gauged_at, ld_gauged)
    call put_back(gauged, gauged_copy)
  end function

  function f_gauge_to_coulomb_complex_1(gauge, potential, gauged) result(status)
    type(cotree_gauge), intent(in) :: gauge
    complex(c_double_complex), intent(in), target :: potential(:)
    complex(c_double_complex), intent(inout), target :: gauged(:)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_potential
    integer(c_int64_t) :: ld_gauged
    type(c_pointer) :: potential_at
    complex(c_double_complex), allocatable, target :: potential_copy(:)
    type(c_pointer) :: gauged_at
    complex(c_double_complex), allocatable, target :: gauged_copy(:)
    n_rhs = 1
    ld_potential = size(potential, 1, kind=c_int64_t)
    ld_gauged = size(gauged, 1, kind=c_int64_t)
    if (cannot_lay_out(potential, potential_copy, potential_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(gauged, gauged_copy, gauged_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_to_coulomb_complex(gauge%address, n_rhs, potential_at, ld_potential, gauged_at, ld_gauged)
    call put_back(gauged, gauged_copy)
  end function

  function f_gauge_to_coulomb_complex_2(gauge, potential, gauged) result(status)
    type(cotree_gauge), intent(in) :: gauge
    complex(c_double_complex), intent(in), target :: potential(:, :)
    complex(c_double_complex), intent(inout), target :: gauged(:, :)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_potential
    integer(c_int64_t) :: ld_gauged
    type(c_pointer) :: potential_at
    complex(c_double_complex), allocatable, target :: potential_copy(:)
    type(c_pointer) :: gauged_at
    complex(c_double_complex), allocatable, target :: gauged_copy(:)
    n_rhs = -1
    ld_potential = size(potential, 1, kind=c_int64_t)
    if (columns_differ(size(potential, 2, kind=wide), n_rhs, 'potential', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    ld_gauged = size(gauged, 1, kind=c_int64_t)
    if (columns_differ(size(gauged, 2, kind=wide), n_rhs, 'gauged', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(potential, potential_copy, potential_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(gauged, gauged_copy, gauged_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_to_coulomb_complex(gauge%address, n_rhs, potential_at, ld_potential, gauged_at, ld_gauged)
    call put_back(gauged, gauged_copy)
  end function

  function f_gauge_to_least_norm_1(gauge, mass, potential, gauged, divergence) result(status)
    type(cotree_gauge), intent(in) :: gauge
    type(cotree_matrix), intent(in) :: mass
    real(c_double), intent(in), target :: potential(:)
    real(c_double), intent(inout), target :: gauged(:)
    real(c_double), intent(in), target, optional :: divergence(:)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_potential
    integer(c_int64_t) :: ld_divergence
    integer(c_int64_t) :: ld_gauged
    type(c_pointer) :: potential_at
    real(c_double), allocatable, target :: potential_copy(:)
    type(c_pointer) :: gauged_at
    real(c_double), allocatable, target :: gauged_copy(:)
    type(c_pointer) :: divergence_at
    real(c_double), allocatable, target :: divergence_copy(:)
    n_rhs = 1
    ld_potential = size(potential, 1, kind=c_int64_t)
    ld_divergence = 0
    if (present(divergence)) ld_divergence = size(divergence, 1, kind=c_int64_t)
    ld_gauged = size(gauged, 1, kind=c_int64_t)
    if (cannot_lay_out(potential, potential_copy, potential_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(gauged, gauged_copy, gauged_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    divergence_at = c_null_ptr
    if (present(divergence)) then
      if (cannot_lay_out(divergence, divergence_copy, divergence_at, status)) then
        call share_refusal(gauge%address, status)
        return
      end if
    end if
    status = c_gauge_to_least_norm(gauge%address, mass%address, n_rhs, potential_at, ld_potential, divergence_at, &
        ld_divergence, gauged_at, ld_gauged)
    call put_back(gauged, gauged_copy)
  end function

  function f_gauge_to_least_norm_2(gauge, mass, potential, gauged, divergence) result(status)
    type(cotree_gauge), intent(in) :: gauge
    type(cotree_matrix), intent(in) :: mass
    real(c_double), intent(in), target :: potential(:, :)
    real(c_double), intent(inout), target :: gauged(:, :)
    real(c_double), intent(in), target, optional :: divergence(:, :)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_potential
    integer(c_int64_t) :: ld_divergence
    integer(c_int64_t) :: ld_gauged
    type(c_pointer) :: potential_at
    real(c_double), allocatable, target :: potential_copy(:)
    type(c_pointer) :: gauged_at
    real(c_double), allocatable, target :: gauged_copy(:)
    type(c_pointer) :: divergence_at
    real(c_double), allocatable, target :: divergence_copy(:)
    n_rhs = -1
    ld_potential = size(potential, 1, kind=c_int64_t)
    if (columns_differ(size(potential, 2, kind=wide), n_rhs, 'potential', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    ld_divergence = 0
    if (present(divergence)) then
      ld_divergence = size(divergence, 1, kind=c_int64_t)
      if (columns_differ(size(divergence, 2, kind=wide), n_rhs, 'divergence', status)) then
        call share_refusal(gauge%address, status)
        return
      end if
    end if
    ld_gauged = size(gauged, 1, kind=c_int64_t)
    if (columns_differ(size(gauged, 2, kind=wide), n_rhs, 'gauged', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(potential, potential_copy, potential_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(gauged, gauged_copy, gauged_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    divergence_at = c_null_ptr
    if (present(divergence)) then
      if (cannot_lay_out(divergence, divergence_copy, divergence_at, status)) then
        call share_refusal(gauge%address, status)
        return
      end if
    end if
    status = c_gauge_to_least_norm(gauge%address, mass%address, n_rhs, potential_at, ld_potential, divergence_at, &
        ld_divergence, gauged_at, ld_gauged)
    call put_back(gauged, gauged_copy)
  end function

  function f_gauge_to_least_norm_complex_1(gauge, mass, potential, gauged, divergence) result(status)
    type(cotree_gauge), intent(in) :: gauge
    type(cotree_matrix), intent(in) :: mass
    complex(c_double_complex), intent(in), target :: potential(:)
    complex(c_double_complex), intent(inout), target :: gauged(:)
    complex(c_double_complex), intent(in), target, optional :: divergence(:)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_potential
    integer(c_int64_t) :: ld_divergence
    integer(c_int64_t) :: ld_gauged
    type(c_pointer) :: potential_at
    complex(c_double_complex), allocatable, target :: potential_copy(:)
    type(c_pointer) :: gauged_at
    complex(c_double_complex), allocatable, target :: gauged_copy(:)
    type(c_pointer) :: divergence_at
    complex(c_double_complex), allocatable, target :: divergence_copy(:)
    n_rhs = 1
    ld_potential = size(potential, 1, kind=c_int64_t)
    ld_divergence = 0
    if (present(divergence)) ld_divergence = size(divergence, 1, kind=c_int64_t)
    ld_gauged = size(gauged, 1, kind=c_int64_t)
    if (cannot_lay_out(potential, potential_copy, potential_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(gauged, gauged_copy, gauged_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    divergence_at = c_null_ptr
    if (present(divergence)) then
      if (cannot_lay_out(divergence, divergence_copy, divergence_at, status)) then
        call share_refusal(gauge%address, status)
        return
      end if
    end if
    status = c_gauge_to_least_norm_complex(gauge%address, mass%address, n_rhs, potential_at, ld_potential, &
        divergence_at, ld_divergence, gauged_at, ld_gauged)
    call put_back(gauged, gauged_copy)
  end function

  function f_gauge_to_least_norm_complex_2(gauge, mass, potential, gauged, divergence) result(status)
    type(cotree_gauge), intent(in) :: gauge
    type(cotree_matrix), intent(in) :: mass
    complex(c_double_complex), intent(in), target :: potential(:, :)
    complex(c_double_complex), intent(inout), target :: gauged(:, :)
    complex(c_double_complex), intent(in), target, optional :: divergence(:, :)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_potential
    integer(c_int64_t) :: ld_divergence
    integer(c_int64_t) :: ld_gauged
    type(c_pointer) :: potential_at
    complex(c_double_complex), allocatable, target :: potential_copy(:)
    type(c_pointer) :: gauged_at
    complex(c_double_complex), allocatable, target :: gauged_copy(:)
    type(c_pointer) :: divergence_at
    complex(c_double_complex), allocatable, target :: divergence_copy(:)
    n_rhs = -1
    ld_potential = size(potential, 1, kind=c_int64_t)
    if (columns_differ(size(potential, 2, kind=wide), n_rhs, 'potential', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    ld_divergence = 0
    if (present(divergence)) then
      ld_divergence = size(divergence, 1, kind=c_int64_t)
      if (columns_differ(size(divergence, 2, kind=wide), n_rhs, 'divergence', status)) then
        call share_refusal(gauge%address, status)
        return
      end if
    end if
    ld_gauged = size(gauged, 1, kind=c_int64_t)
    if (columns_differ(size(gauged, 2, kind=wide), n_rhs, 'gauged', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(potential, potential_copy, potential_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(gauged, gauged_copy, gauged_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    divergence_at = c_null_ptr
    if (present(divergence)) then
      if (cannot_lay_out(divergence, divergence_copy, divergence_at, status)) then
        call share_refusal(gauge%address, status)
        return
      end if
    end if
    status = c_gauge_to_least_norm_complex(gauge%address, mass%address, n_rhs, potential_at, ld_potential, &
        divergence_at, ld_divergence, gauged_at, ld_gauged)
    call put_back(gauged, gauged_copy)
  end function

  function f_gauge_interior_nodes_1(gauge, mask) result(status)
    type(cotree_gauge), intent(in) :: gauge
    real(c_double), intent(inout), target :: mask(:)
    integer :: status
    integer(c_int64_t) :: n_mask
    type(c_pointer) :: mask_at
    real(c_double), allocatable, target :: mask_copy(:)
    n_mask = size(mask, kind=c_int64_t)
    if (cannot_lay_out(mask, mask_copy, mask_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_interior_nodes(gauge%address, mask_at, n_mask)
    call put_back(mask, mask_copy)
  end function

  function f_gauge_repair_weighted_1(gauge, limit, rhs, repaired, mass, changes) result(status)
    type(cotree_gauge), intent(in) :: gauge
    real(c_double), intent(in) :: limit
    real(c_double), intent(in), target :: rhs(:)
    real(c_double), intent(inout), target :: repaired(:)
    type(cotree_matrix), intent(in), optional :: mass
    real(c_double), intent(inout), target, optional :: changes(:)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_rhs
    integer(c_int64_t) :: ld_repaired
    integer(c_int64_t) :: n_changes
    type(c_pointer) :: rhs_at
    real(c_double), allocatable, target :: rhs_copy(:)
    type(c_pointer) :: repaired_at
    real(c_double), allocatable, target :: repaired_copy(:)
    type(c_pointer) :: mass_at
    type(c_pointer) :: changes_at
    real(c_double), allocatable, target :: changes_copy(:)
    mass_at = c_null_ptr
    if (present(mass)) mass_at = c_optional_handle(mass%address)
    n_rhs = 1
    ld_rhs = size(rhs, 1, kind=c_int64_t)
    ld_repaired = size(repaired, 1, kind=c_int64_t)
    n_changes = 0
    if (present(changes)) n_changes = size(changes, kind=c_int64_t)
    if (cannot_lay_out(rhs, rhs_copy, rhs_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(repaired, repaired_copy, repaired_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    changes_at = c_null_ptr
    if (present(changes)) then
      if (cannot_lay_out(changes, changes_copy, changes_at, status)) then
        call share_refusal(gauge%address, status)
        return
      end if
    end if
    status = c_gauge_repair_weighted(gauge%address, mass_at, limit, n_rhs, rhs_at, ld_rhs, repaired_at, ld_repaired, &
        changes_at, n_changes)
    call put_back(repaired, repaired_copy)
    if (present(changes)) call put_back(changes, changes_copy)
  end function

  function f_gauge_repair_weighted_2(gauge, limit, rhs, repaired, mass, changes) result(status)
    type(cotree_gauge), intent(in) :: gauge
    real(c_double), intent(in) :: limit
    real(c_double), intent(in), target :: rhs(:, :)
    real(c_double), intent(inout), target :: repaired(:, :)
    type(cotree_matrix), intent(in), optional :: mass
    real(c_double), intent(inout), target, optional :: changes(:)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_rhs
    integer(c_int64_t) :: ld_repaired
    integer(c_int64_t) :: n_changes
    type(c_pointer) :: rhs_at
    real(c_double), allocatable, target :: rhs_copy(:)
    type(c_pointer) :: repaired_at
    real(c_double), allocatable, target :: repaired_copy(:)
    type(c_pointer) :: mass_at
    type(c_pointer) :: changes_at
    real(c_double), allocatable, target :: changes_copy(:)
    mass_at = c_null_ptr
    if (present(mass)) mass_at = c_optional_handle(mass%address)
    n_rhs = -1
    ld_rhs = size(rhs, 1, kind=c_int64_t)
    if (columns_differ(size(rhs, 2, kind=wide), n_rhs, 'rhs', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    ld_repaired = size(repaired, 1, kind=c_int64_t)
    if (columns_differ(size(repaired, 2, kind=wide), n_rhs, 'repaired', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    n_changes = 0
    if (present(changes)) n_changes = size(changes, kind=c_int64_t)
    if (cannot_lay_out(rhs, rhs_copy, rhs_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(repaired, repaired_copy, repaired_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    changes_at = c_null_ptr
    if (present(changes)) then
      if (cannot_lay_out(changes, changes_copy, changes_at, status)) then
        call share_refusal(gauge%address, status)
        return
      end if
    end if
    status = c_gauge_repair_weighted(gauge%address, mass_at, limit, n_rhs, rhs_at, ld_rhs, repaired_at, ld_repaired, &
        changes_at, n_changes)
    call put_back(repaired, repaired_copy)
    if (present(changes)) call put_back(changes, changes_copy)
  end function

  function f_gauge_repair_weighted_complex_1(gauge, limit, rhs, repaired, mass, changes) result(status)
    type(cotree_gauge), intent(in) :: gauge
    real(c_double), intent(in) :: limit
    complex(c_double_complex), intent(in), target :: rhs(:)
    complex(c_double_complex), intent(inout), target :: repaired(:)
    type(cotree_matrix), intent(in), optional :: mass
    real(c_double), intent(inout), target, optional :: changes(:)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_rhs
    integer(c_int64_t) :: ld_repaired
    integer(c_int64_t) :: n_changes
    type(c_pointer) :: rhs_at
    complex(c_double_complex), allocatable, target :: rhs_copy(:)
    type(c_pointer) :: repaired_at
    complex(c_double_complex), allocatable, target :: repaired_copy(:)
    type(c_pointer) :: mass_at
    type(c_pointer) :: changes_at
    real(c_double), allocatable, target :: changes_copy(:)
    mass_at = c_null_ptr
    if (present(mass)) mass_at = c_optional_handle(mass%address)
    n_rhs = 1
    ld_rhs = size(rhs, 1, kind=c_int64_t)
    ld_repaired = size(repaired, 1, kind=c_int64_t)
    n_changes = 0
    if (present(changes)) n_changes = size(changes, kind=c_int64_t)
    if (cannot_lay_out(rhs, rhs_copy, rhs_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(repaired, repaired_copy, repaired_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    changes_at = c_null_ptr
    if (present(changes)) then
      if (cannot_lay_out(changes, changes_copy, changes_at, status)) then
        call share_refusal(gauge%address, status)
        return
      end if
    end if
    status = c_gauge_repair_weighted_complex(gauge%address, mass_at, limit, n_rhs, rhs_at, ld_rhs, repaired_at, &
        ld_repaired, changes_at, n_changes)
    call put_back(repaired, repaired_copy)
    if (present(changes)) call put_back(changes, changes_copy)
  end function

  function f_gauge_repair_weighted_complex_2(gauge, limit, rhs, repaired, mass, changes) result(status)
    type(cotree_gauge), intent(in) :: gauge
    real(c_double), intent(in) :: limit
    complex(c_double_complex), intent(in), target :: rhs(:, :)
    complex(c_double_complex), intent(inout), target :: repaired(:, :)
    type(cotree_matrix), intent(in), optional :: mass
    real(c_double), intent(inout), target, optional :: changes(:)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_rhs
    integer(c_int64_t) :: ld_repaired
    integer(c_int64_t) :: n_changes
    type(c_pointer) :: rhs_at
    complex(c_double_complex), allocatable, target :: rhs_copy(:)
    type(c_pointer) :: repaired_at
    complex(c_double_complex), allocatable, target :: repaired_copy(:)
    type(c_pointer) :: mass_at
    type(c_pointer) :: changes_at
    real(c_double), allocatable, target :: changes_copy(:)
    mass_at = c_null_ptr
    if (present(mass)) mass_at = c_optional_handle(mass%address)
    n_rhs = -1
    ld_rhs = size(rhs, 1, kind=c_int64_t)
    if (columns_differ(size(rhs, 2, kind=wide), n_rhs, 'rhs', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    ld_repaired = size(repaired, 1, kind=c_int64_t)
    if (columns_differ(size(repaired, 2, kind=wide), n_rhs, 'repaired', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    n_changes = 0
    if (present(changes)) n_changes = size(changes, kind=c_int64_t)
    if (cannot_lay_out(rhs, rhs_copy, rhs_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(repaired, repaired_copy, repaired_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    changes_at = c_null_ptr
    if (present(changes)) then
      if (cannot_lay_out(changes, changes_copy, changes_at, status)) then
        call share_refusal(gauge%address, status)
        return
      end if
    end if
    status = c_gauge_repair_weighted_complex(gauge%address, mass_at, limit, n_rhs, rhs_at, ld_rhs, repaired_at, &
        ld_repaired, changes_at, n_changes)
    call put_back(repaired, repaired_copy)
    if (present(changes)) call put_back(changes, changes_copy)
  end function

  function f_gauge_split_1(gauge, omega, basis, conducting, rotational) result(status)
    type(cotree_gauge), intent(in) :: gauge
    real(c_double), intent(in) :: omega
    type(cotree_matrix), intent(inout) :: basis
    type(cotree_matrix), intent(inout) :: conducting
    type(cotree_matrix), intent(inout) :: rotational
    integer :: status
    call c_note_handle(basis%address, 1_c_int32_t)
    call c_note_handle(conducting%address, 1_c_int32_t)
    call c_note_handle(rotational%address, 1_c_int32_t)
    status = c_gauge_split(gauge%address, omega, basis, conducting, rotational)
    if (status /= COTREE_OK) return
    call c_note_handle(basis%address, 0_c_int32_t)
    call c_note_handle(conducting%address, 0_c_int32_t)
    call c_note_handle(rotational%address, 0_c_int32_t)
  end function

  function f_cuts_harmonic_1(cuts, mass, out) result(status)
    type(cotree_cuts), intent(in) :: cuts
    type(cotree_matrix), intent(in) :: mass
    type(cotree_matrix), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    status = c_cuts_harmonic(cuts%address, mass%address, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_ports_dc_fields_1(ports, mass, out, weights) result(status)
    type(cotree_ports), intent(in) :: ports
    type(cotree_matrix), intent(in) :: mass
    type(cotree_matrix), intent(inout) :: out
    real(c_double), intent(in), target, optional :: weights(:)
    integer :: status
    integer(c_int64_t) :: n_weights
    type(c_pointer) :: weights_at
    real(c_double), allocatable, target :: weights_copy(:)
    call c_note_handle(out%address, 1_c_int32_t)
    n_weights = 0
    if (present(weights)) n_weights = size(weights, kind=c_int64_t)
    weights_at = c_null_ptr
    if (present(weights)) then
      if (cannot_lay_out(weights, weights_copy, weights_at, status)) then
        call share_refusal(ports%address, status)
        return
      end if
    end if
    status = c_ports_dc_fields(ports%address, mass%address, weights_at, n_weights, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_options_set_elimination_order_1(options, edges) result(status)
    type(cotree_options), intent(in) :: options
    type(cotree_list), intent(in) :: edges
    integer :: status
    status = c_options_set_elimination_order(options%address, edges%address)
  end function

  function f_gauge_elimination_order_1(gauge, out) result(status)
    type(cotree_gauge), intent(in) :: gauge
    type(cotree_list), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    status = c_gauge_elimination_order(gauge%address, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_gauge_global_unknowns_1(gauge, numbers, signs) result(status)
    type(cotree_gauge), intent(in) :: gauge
    type(cotree_list), intent(inout) :: numbers
    type(cotree_list), intent(inout) :: signs
    integer :: status
    call c_note_handle(numbers%address, 1_c_int32_t)
    call c_note_handle(signs%address, 1_c_int32_t)
    status = c_gauge_global_unknowns(gauge%address, numbers, signs)
    if (status /= COTREE_OK) return
    call c_note_handle(numbers%address, 0_c_int32_t)
    call c_note_handle(signs%address, 0_c_int32_t)
  end function

  function f_reduction_new_1(gauge, variant, dimension, matrix, out) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: variant
    integer, intent(in) :: dimension
    type(cotree_matrix), intent(in) :: matrix
    type(cotree_reduction), intent(inout) :: out
    integer :: status
    if (overflows(int(variant, wide), 'variant', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (overflows(int(dimension, wide), 'dimension', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_reduction_new(gauge%address, int(variant, c_int32_t), int(dimension, c_int32_t), matrix%address, out)
  end function

  function f_reduction_from_callback_1(gauge, variant, dimension, callback, out, context) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: variant
    integer, intent(in) :: dimension
    procedure(cotree_product) :: callback
    type(cotree_reduction), intent(inout) :: out
    type(c_pointer), intent(in), optional :: context
    integer :: status
    type(c_funptr) :: callback_at
    type(c_pointer) :: context_at
    if (overflows(int(variant, wide), 'variant', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (overflows(int(dimension, wide), 'dimension', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    callback_at = c_null_funptr
    callback_at = c_funloc(callback)
    context_at = c_null_ptr
    if (present(context)) context_at = context
    status = c_reduction_from_callback(gauge%address, int(variant, c_int32_t), int(dimension, c_int32_t), callback_at, &
        context_at, out)
  end function

  function f_reduction_from_callback_complex_1(gauge, variant, dimension, callback, out, context) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: variant
    integer, intent(in) :: dimension
    procedure(cotree_product_complex) :: callback
    type(cotree_reduction), intent(inout) :: out
    type(c_pointer), intent(in), optional :: context
    integer :: status
    type(c_funptr) :: callback_at
    type(c_pointer) :: context_at
    if (overflows(int(variant, wide), 'variant', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (overflows(int(dimension, wide), 'dimension', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    callback_at = c_null_funptr
    callback_at = c_funloc(callback)
    context_at = c_null_ptr
    if (present(context)) context_at = context
    status = c_reduction_from_callback_complex(gauge%address, int(variant, c_int32_t), int(dimension, c_int32_t), &
        callback_at, context_at, out)
  end function

  function f_reduction_unknowns_1(reduction, out) result(status)
    type(cotree_reduction), intent(in) :: reduction
    type(cotree_list), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    status = c_reduction_unknowns(reduction%address, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_reduction_assemble_1(reduction, storage, out) result(status)
    type(cotree_reduction), intent(in) :: reduction
    integer, intent(in) :: storage
    type(cotree_matrix), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    if (overflows(int(storage, wide), 'storage', status)) return
    status = c_reduction_assemble(reduction%address, int(storage, c_int32_t), out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_reduction_basis_1(reduction, which, out) result(status)
    type(cotree_reduction), intent(in) :: reduction
    integer, intent(in) :: which
    type(cotree_matrix), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    if (overflows(int(which, wide), 'which', status)) return
    status = c_reduction_basis(reduction%address, int(which, c_int32_t), out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_reduction_refresh_1(reduction, values, reduced) result(status)
    type(cotree_reduction), intent(in) :: reduction
    real(c_double), intent(in), target :: values(:)
    real(c_double), intent(inout), target, optional :: reduced(:)
    integer :: status
    integer(c_int64_t) :: n_values
    integer(c_int64_t) :: n_reduced
    type(c_pointer) :: values_at
    real(c_double), allocatable, target :: values_copy(:)
    type(c_pointer) :: reduced_at
    real(c_double), allocatable, target :: reduced_copy(:)
    n_values = size(values, kind=c_int64_t)
    n_reduced = 0
    if (present(reduced)) n_reduced = size(reduced, kind=c_int64_t)
    if (cannot_lay_out(values, values_copy, values_at, status)) return
    reduced_at = c_null_ptr
    if (present(reduced)) then
      if (cannot_lay_out(reduced, reduced_copy, reduced_at, status)) return
    end if
    status = c_reduction_refresh(reduction%address, values_at, n_values, reduced_at, n_reduced)
    if (present(reduced)) call put_back(reduced, reduced_copy)
  end function

  function f_reduction_refresh_complex_1(reduction, values, reduced) result(status)
    type(cotree_reduction), intent(in) :: reduction
    complex(c_double_complex), intent(in), target :: values(:)
    complex(c_double_complex), intent(inout), target, optional :: reduced(:)
    integer :: status
    integer(c_int64_t) :: n_values
    integer(c_int64_t) :: n_reduced
    type(c_pointer) :: values_at
    complex(c_double_complex), allocatable, target :: values_copy(:)
    type(c_pointer) :: reduced_at
    complex(c_double_complex), allocatable, target :: reduced_copy(:)
    n_values = size(values, kind=c_int64_t)
    n_reduced = 0
    if (present(reduced)) n_reduced = size(reduced, kind=c_int64_t)
    if (cannot_lay_out(values, values_copy, values_at, status)) return
    reduced_at = c_null_ptr
    if (present(reduced)) then
      if (cannot_lay_out(reduced, reduced_copy, reduced_at, status)) return
    end if
    status = c_reduction_refresh_complex(reduction%address, values_at, n_values, reduced_at, n_reduced)
    if (present(reduced)) call put_back(reduced, reduced_copy)
  end function

  function f_reduction_value_map_1(reduction, out) result(status)
    type(cotree_reduction), intent(in) :: reduction
    type(cotree_matrix), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    status = c_reduction_value_map(reduction%address, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_reduction_condition_1(reduction, max_iterations, estimate, iterations) result(status)
    type(cotree_reduction), intent(in) :: reduction
    integer(c_int32_t), intent(in) :: max_iterations
    real(c_double), intent(inout) :: estimate
    integer(c_int32_t), intent(inout), optional :: iterations
    integer :: status
    real(c_double) :: estimate_c
    integer(c_int64_t), target :: iterations_c
    type(c_pointer) :: iterations_at
    iterations_at = c_null_ptr
    if (present(iterations)) iterations_at = c_loc(iterations_c)
    status = c_reduction_condition(reduction%address, int(max_iterations, c_int64_t), estimate_c, iterations_at)
    if (status /= COTREE_OK) return
    if (present(iterations)) then
      if (overflows(iterations_c, 'iterations', status)) return
    end if
    estimate = estimate_c
    if (present(iterations)) iterations = int(iterations_c, c_int32_t)
  end function

  function f_reduction_condition_2(reduction, max_iterations, estimate, iterations) result(status)
    type(cotree_reduction), intent(in) :: reduction
    integer(c_int32_t), intent(in) :: max_iterations
    real(c_double), intent(inout) :: estimate
    integer(c_int64_t), intent(inout) :: iterations
    integer :: status
    real(c_double) :: estimate_c
    integer(c_int64_t), target :: iterations_c
    type(c_pointer) :: iterations_at
    iterations_at = c_null_ptr
    iterations_at = c_loc(iterations_c)
    status = c_reduction_condition(reduction%address, int(max_iterations, c_int64_t), estimate_c, iterations_at)
    if (status /= COTREE_OK) return
    estimate = estimate_c
    iterations = iterations_c
  end function

  function f_reduction_condition_3(reduction, max_iterations, estimate, iterations) result(status)
    type(cotree_reduction), intent(in) :: reduction
    integer(c_int64_t), intent(in) :: max_iterations
    real(c_double), intent(inout) :: estimate
    integer(c_int32_t), intent(inout), optional :: iterations
    integer :: status
    real(c_double) :: estimate_c
    integer(c_int64_t), target :: iterations_c
    type(c_pointer) :: iterations_at
    iterations_at = c_null_ptr
    if (present(iterations)) iterations_at = c_loc(iterations_c)
    status = c_reduction_condition(reduction%address, int(max_iterations, c_int64_t), estimate_c, iterations_at)
    if (status /= COTREE_OK) return
    if (present(iterations)) then
      if (overflows(iterations_c, 'iterations', status)) return
    end if
    estimate = estimate_c
    if (present(iterations)) iterations = int(iterations_c, c_int32_t)
  end function

  function f_reduction_condition_4(reduction, max_iterations, estimate, iterations) result(status)
    type(cotree_reduction), intent(in) :: reduction
    integer(c_int64_t), intent(in) :: max_iterations
    real(c_double), intent(inout) :: estimate
    integer(c_int64_t), intent(inout) :: iterations
    integer :: status
    real(c_double) :: estimate_c
    integer(c_int64_t), target :: iterations_c
    type(c_pointer) :: iterations_at
    iterations_at = c_null_ptr
    iterations_at = c_loc(iterations_c)
    status = c_reduction_condition(reduction%address, int(max_iterations, c_int64_t), estimate_c, iterations_at)
    if (status /= COTREE_OK) return
    estimate = estimate_c
    iterations = iterations_c
  end function

  function f_reduction_statistic_1(reduction, which, value) result(status)
    type(cotree_reduction), intent(in) :: reduction
    integer, intent(in) :: which
    integer(c_int32_t), intent(inout) :: value
    integer :: status
    integer(c_int64_t) :: value_c
    if (overflows(int(which, wide), 'which', status)) return
    status = c_reduction_statistic(reduction%address, int(which, c_int32_t), value_c)
    if (status /= COTREE_OK) return
    if (overflows(value_c, 'value', status)) return
    value = int(value_c, c_int32_t)
  end function

  function f_reduction_statistic_2(reduction, which, value) result(status)
    type(cotree_reduction), intent(in) :: reduction
    integer, intent(in) :: which
    integer(c_int64_t), intent(inout) :: value
    integer :: status
    integer(c_int64_t) :: value_c
    if (overflows(int(which, wide), 'which', status)) return
    status = c_reduction_statistic(reduction%address, int(which, c_int32_t), value_c)
    if (status /= COTREE_OK) return
    value = value_c
  end function

  subroutine f_reduction_free(handle)
    type(cotree_reduction), intent(inout) :: handle
    call c_reduction_free(handle%address)
    call c_note_handle(handle%address, 0_c_int32_t)
    handle%address = c_null_ptr
  end subroutine

  function f_reduction_restrict_1(reduction, rhs, reduced) result(status)
    type(cotree_reduction), intent(in) :: reduction
    real(c_double), intent(in), target :: rhs(:)
    real(c_double), intent(inout), target :: reduced(:)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_rhs
    integer(c_int64_t) :: ld_reduced
    type(c_pointer) :: rhs_at
    real(c_double), allocatable, target :: rhs_copy(:)
    type(c_pointer) :: reduced_at
    real(c_double), allocatable, target :: reduced_copy(:)
    n_rhs = 1
    ld_rhs = size(rhs, 1, kind=c_int64_t)
    ld_reduced = size(reduced, 1, kind=c_int64_t)
    if (cannot_lay_out(rhs, rhs_copy, rhs_at, status)) then
      call share_refusal(reduction%address, status)
      return
    end if
    if (cannot_lay_out(reduced, reduced_copy, reduced_at, status)) then
      call share_refusal(reduction%address, status)
      return
    end if
    status = c_reduction_restrict(reduction%address, n_rhs, rhs_at, ld_rhs, reduced_at, ld_reduced)
    call put_back(reduced, reduced_copy)
  end function

  function f_reduction_restrict_2(reduction, rhs, reduced) result(status)
    type(cotree_reduction), intent(in) :: reduction
    real(c_double), intent(in), target :: rhs(:, :)
    real(c_double), intent(inout), target :: reduced(:, :)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_rhs
    integer(c_int64_t) :: ld_reduced
    type(c_pointer) :: rhs_at
    real(c_double), allocatable, target :: rhs_copy(:)
    type(c_pointer) :: reduced_at
    real(c_double), allocatable, target :: reduced_copy(:)
    n_rhs = -1
    ld_rhs = size(rhs, 1, kind=c_int64_t)
    if (columns_differ(size(rhs, 2, kind=wide), n_rhs, 'rhs', status)) then
      call share_refusal(reduction%address, status)
      return
    end if
    ld_reduced = size(reduced, 1, kind=c_int64_t)
    if (columns_differ(size(reduced, 2, kind=wide), n_rhs, 'reduced', status)) then
      call share_refusal(reduction%address, status)
      return
    end if
    if (cannot_lay_out(rhs, rhs_copy, rhs_at, status)) then
      call share_refusal(reduction%address, status)
      return
    end if
    if (cannot_lay_out(reduced, reduced_copy, reduced_at, status)) then
      call share_refusal(reduction%address, status)
      return
    end if
    status = c_reduction_restrict(reduction%address, n_rhs, rhs_at, ld_rhs, reduced_at, ld_reduced)
    call put_back(reduced, reduced_copy)
  end function

  function f_reduction_restrict_complex_1(reduction, rhs, reduced) result(status)
    type(cotree_reduction), intent(in) :: reduction
    complex(c_double_complex), intent(in), target :: rhs(:)
    complex(c_double_complex), intent(inout), target :: reduced(:)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_rhs
    integer(c_int64_t) :: ld_reduced
    type(c_pointer) :: rhs_at
    complex(c_double_complex), allocatable, target :: rhs_copy(:)
    type(c_pointer) :: reduced_at
    complex(c_double_complex), allocatable, target :: reduced_copy(:)
    n_rhs = 1
    ld_rhs = size(rhs, 1, kind=c_int64_t)
    ld_reduced = size(reduced, 1, kind=c_int64_t)
    if (cannot_lay_out(rhs, rhs_copy, rhs_at, status)) then
      call share_refusal(reduction%address, status)
      return
    end if
    if (cannot_lay_out(reduced, reduced_copy, reduced_at, status)) then
      call share_refusal(reduction%address, status)
      return
    end if
    status = c_reduction_restrict_complex(reduction%address, n_rhs, rhs_at, ld_rhs, reduced_at, ld_reduced)
    call put_back(reduced, reduced_copy)
  end function

  function f_reduction_restrict_complex_2(reduction, rhs, reduced) result(status)
    type(cotree_reduction), intent(in) :: reduction
    complex(c_double_complex), intent(in), target :: rhs(:, :)
    complex(c_double_complex), intent(inout), target :: reduced(:, :)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_rhs
    integer(c_int64_t) :: ld_reduced
    type(c_pointer) :: rhs_at
    complex(c_double_complex), allocatable, target :: rhs_copy(:)
    type(c_pointer) :: reduced_at
    complex(c_double_complex), allocatable, target :: reduced_copy(:)
    n_rhs = -1
    ld_rhs = size(rhs, 1, kind=c_int64_t)
    if (columns_differ(size(rhs, 2, kind=wide), n_rhs, 'rhs', status)) then
      call share_refusal(reduction%address, status)
      return
    end if
    ld_reduced = size(reduced, 1, kind=c_int64_t)
    if (columns_differ(size(reduced, 2, kind=wide), n_rhs, 'reduced', status)) then
      call share_refusal(reduction%address, status)
      return
    end if
    if (cannot_lay_out(rhs, rhs_copy, rhs_at, status)) then
      call share_refusal(reduction%address, status)
      return
    end if
    if (cannot_lay_out(reduced, reduced_copy, reduced_at, status)) then
      call share_refusal(reduction%address, status)
      return
    end if
    status = c_reduction_restrict_complex(reduction%address, n_rhs, rhs_at, ld_rhs, reduced_at, ld_reduced)
    call put_back(reduced, reduced_copy)
  end function

  function f_reduction_expand_1(reduction, reduced, potential) result(status)
    type(cotree_reduction), intent(in) :: reduction
    real(c_double), intent(in), target :: reduced(:)
    real(c_double), intent(inout), target :: potential(:)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_reduced
    integer(c_int64_t) :: ld_potential
    type(c_pointer) :: reduced_at
    real(c_double), allocatable, target :: reduced_copy(:)
    type(c_pointer) :: potential_at
    real(c_double), allocatable, target :: potential_copy(:)
    n_rhs = 1
    ld_reduced = size(reduced, 1, kind=c_int64_t)
    ld_potential = size(potential, 1, kind=c_int64_t)
    if (cannot_lay_out(reduced, reduced_copy, reduced_at, status)) return
    if (cannot_lay_out(potential, potential_copy, potential_at, status)) return
    status = c_reduction_expand(reduction%address, n_rhs, reduced_at, ld_reduced, potential_at, ld_potential)
    call put_back(potential, potential_copy)
  end function

  function f_reduction_expand_2(reduction, reduced, potential) result(status)
    type(cotree_reduction), intent(in) :: reduction
    real(c_double), intent(in), target :: reduced(:, :)
    real(c_double), intent(inout), target :: potential(:, :)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_reduced
    integer(c_int64_t) :: ld_potential
    type(c_pointer) :: reduced_at
    real(c_double), allocatable, target :: reduced_copy(:)
    type(c_pointer) :: potential_at
    real(c_double), allocatable, target :: potential_copy(:)
    n_rhs = -1
    ld_reduced = size(reduced, 1, kind=c_int64_t)
    if (columns_differ(size(reduced, 2, kind=wide), n_rhs, 'reduced', status)) return
    ld_potential = size(potential, 1, kind=c_int64_t)
    if (columns_differ(size(potential, 2, kind=wide), n_rhs, 'potential', status)) return
    if (cannot_lay_out(reduced, reduced_copy, reduced_at, status)) return
    if (cannot_lay_out(potential, potential_copy, potential_at, status)) return
    status = c_reduction_expand(reduction%address, n_rhs, reduced_at, ld_reduced, potential_at, ld_potential)
    call put_back(potential, potential_copy)
  end function

  function f_reduction_expand_complex_1(reduction, reduced, potential) result(status)
    type(cotree_reduction), intent(in) :: reduction
    complex(c_double_complex), intent(in), target :: reduced(:)
    complex(c_double_complex), intent(inout), target :: potential(:)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_reduced
    integer(c_int64_t) :: ld_potential
    type(c_pointer) :: reduced_at
    complex(c_double_complex), allocatable, target :: reduced_copy(:)
    type(c_pointer) :: potential_at
    complex(c_double_complex), allocatable, target :: potential_copy(:)
    n_rhs = 1
    ld_reduced = size(reduced, 1, kind=c_int64_t)
    ld_potential = size(potential, 1, kind=c_int64_t)
    if (cannot_lay_out(reduced, reduced_copy, reduced_at, status)) return
    if (cannot_lay_out(potential, potential_copy, potential_at, status)) return
    status = c_reduction_expand_complex(reduction%address, n_rhs, reduced_at, ld_reduced, potential_at, ld_potential)
    call put_back(potential, potential_copy)
  end function

  function f_reduction_expand_complex_2(reduction, reduced, potential) result(status)
    type(cotree_reduction), intent(in) :: reduction
    complex(c_double_complex), intent(in), target :: reduced(:, :)
    complex(c_double_complex), intent(inout), target :: potential(:, :)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_reduced
    integer(c_int64_t) :: ld_potential
    type(c_pointer) :: reduced_at
    complex(c_double_complex), allocatable, target :: reduced_copy(:)
    type(c_pointer) :: potential_at
    complex(c_double_complex), allocatable, target :: potential_copy(:)
    n_rhs = -1
    ld_reduced = size(reduced, 1, kind=c_int64_t)
    if (columns_differ(size(reduced, 2, kind=wide), n_rhs, 'reduced', status)) return
    ld_potential = size(potential, 1, kind=c_int64_t)
    if (columns_differ(size(potential, 2, kind=wide), n_rhs, 'potential', status)) return
    if (cannot_lay_out(reduced, reduced_copy, reduced_at, status)) return
    if (cannot_lay_out(potential, potential_copy, potential_at, status)) return
    status = c_reduction_expand_complex(reduction%address, n_rhs, reduced_at, ld_reduced, potential_at, ld_potential)
    call put_back(potential, potential_copy)
  end function

  function f_reduction_apply_1(reduction, which, transposed, x, y) result(status)
    type(cotree_reduction), intent(in) :: reduction
    integer, intent(in) :: which
    integer, intent(in) :: transposed
    real(c_double), intent(in), target :: x(:)
    real(c_double), intent(inout), target :: y(:)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_x
    integer(c_int64_t) :: ld_y
    type(c_pointer) :: x_at
    real(c_double), allocatable, target :: x_copy(:)
    type(c_pointer) :: y_at
    real(c_double), allocatable, target :: y_copy(:)
    if (overflows(int(which, wide), 'which', status)) return
    if (overflows(int(transposed, wide), 'transposed', status)) return
    n_rhs = 1
    ld_x = size(x, 1, kind=c_int64_t)
    ld_y = size(y, 1, kind=c_int64_t)
    if (cannot_lay_out(x, x_copy, x_at, status)) return
    if (cannot_lay_out(y, y_copy, y_at, status)) return
    status = c_reduction_apply(reduction%address, int(which, c_int32_t), int(transposed, c_int32_t), n_rhs, x_at, &
        ld_x, y_at, ld_y)
    call put_back(y, y_copy)
  end function

  function f_reduction_apply_2(reduction, which, transposed, x, y) result(status)
    type(cotree_reduction), intent(in) :: reduction
    integer, intent(in) :: which
    integer, intent(in) :: transposed
    real(c_double), intent(in), target :: x(:, :)
    real(c_double), intent(inout), target :: y(:, :)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_x
    integer(c_int64_t) :: ld_y
    type(c_pointer) :: x_at
    real(c_double), allocatable, target :: x_copy(:)
    type(c_pointer) :: y_at
    real(c_double), allocatable, target :: y_copy(:)
    if (overflows(int(which, wide), 'which', status)) return
    if (overflows(int(transposed, wide), 'transposed', status)) return
    n_rhs = -1
    ld_x = size(x, 1, kind=c_int64_t)
    if (columns_differ(size(x, 2, kind=wide), n_rhs, 'x', status)) return
    ld_y = size(y, 1, kind=c_int64_t)
    if (columns_differ(size(y, 2, kind=wide), n_rhs, 'y', status)) return
    if (cannot_lay_out(x, x_copy, x_at, status)) return
    if (cannot_lay_out(y, y_copy, y_at, status)) return
    status = c_reduction_apply(reduction%address, int(which, c_int32_t), int(transposed, c_int32_t), n_rhs, x_at, &
        ld_x, y_at, ld_y)
    call put_back(y, y_copy)
  end function

  function f_reduction_apply_complex_1(reduction, which, transposed, x, y) result(status)
    type(cotree_reduction), intent(in) :: reduction
    integer, intent(in) :: which
    integer, intent(in) :: transposed
    complex(c_double_complex), intent(in), target :: x(:)
    complex(c_double_complex), intent(inout), target :: y(:)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_x
    integer(c_int64_t) :: ld_y
    type(c_pointer) :: x_at
    complex(c_double_complex), allocatable, target :: x_copy(:)
    type(c_pointer) :: y_at
    complex(c_double_complex), allocatable, target :: y_copy(:)
    if (overflows(int(which, wide), 'which', status)) return
    if (overflows(int(transposed, wide), 'transposed', status)) return
    n_rhs = 1
    ld_x = size(x, 1, kind=c_int64_t)
    ld_y = size(y, 1, kind=c_int64_t)
    if (cannot_lay_out(x, x_copy, x_at, status)) return
    if (cannot_lay_out(y, y_copy, y_at, status)) return
    status = c_reduction_apply_complex(reduction%address, int(which, c_int32_t), int(transposed, c_int32_t), n_rhs, &
        x_at, ld_x, y_at, ld_y)
    call put_back(y, y_copy)
  end function

  function f_reduction_apply_complex_2(reduction, which, transposed, x, y) result(status)
    type(cotree_reduction), intent(in) :: reduction
    integer, intent(in) :: which
    integer, intent(in) :: transposed
    complex(c_double_complex), intent(in), target :: x(:, :)
    complex(c_double_complex), intent(inout), target :: y(:, :)
    integer :: status
    integer(c_int64_t) :: n_rhs
    integer(c_int64_t) :: ld_x
    integer(c_int64_t) :: ld_y
    type(c_pointer) :: x_at
    complex(c_double_complex), allocatable, target :: x_copy(:)
    type(c_pointer) :: y_at
    complex(c_double_complex), allocatable, target :: y_copy(:)
    if (overflows(int(which, wide), 'which', status)) return
    if (overflows(int(transposed, wide), 'transposed', status)) return
    n_rhs = -1
    ld_x = size(x, 1, kind=c_int64_t)
    if (columns_differ(size(x, 2, kind=wide), n_rhs, 'x', status)) return
    ld_y = size(y, 1, kind=c_int64_t)
    if (columns_differ(size(y, 2, kind=wide), n_rhs, 'y', status)) return
    if (cannot_lay_out(x, x_copy, x_at, status)) return
    if (cannot_lay_out(y, y_copy, y_at, status)) return
    status = c_reduction_apply_complex(reduction%address, int(which, c_int32_t), int(transposed, c_int32_t), n_rhs, &
        x_at, ld_x, y_at, ld_y)
    call put_back(y, y_copy)
  end function

  function f_gauge_reduce_csr_1(gauge, storage, ptr, idx, val, n_rows) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int32_t), intent(inout), target :: ptr(:)
    integer(c_int32_t), intent(inout), target :: idx(:)
    real(c_double), intent(inout), target :: val(:)
    integer(c_int32_t), intent(inout) :: n_rows
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_rows_c
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(ptr, kind=wide), system_size(gauge) + 1, 'ptr', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(system_size(gauge) + 1), wide) - ptr(1), 'idx', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(system_size(gauge) + 1), wide) - ptr(1), 'val', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_reduce_csr(gauge%address, int(storage, c_int32_t), ptr_at, idx_at, val_at, n_rows_c)
    call put_back(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    if (overflows(n_rows_c, 'n_rows', status)) return
    n_rows = int(n_rows_c, c_int32_t)
  end function

  function f_gauge_reduce_csr_2(gauge, storage, ptr, idx, val, n_rows) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int32_t), intent(inout), target :: ptr(:)
    integer(c_int32_t), intent(inout), target :: idx(:)
    real(c_double), intent(inout), target :: val(:)
    integer(c_int64_t), intent(inout) :: n_rows
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_rows_c
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(ptr, kind=wide), system_size(gauge) + 1, 'ptr', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(system_size(gauge) + 1), wide) - ptr(1), 'idx', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(system_size(gauge) + 1), wide) - ptr(1), 'val', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_reduce_csr(gauge%address, int(storage, c_int32_t), ptr_at, idx_at, val_at, n_rows_c)
    call put_back(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    n_rows = n_rows_c
  end function

  function f_gauge_reduce_csr_3(gauge, storage, ptr, idx, val, n_rows) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(inout), target :: ptr(:)
    integer(c_int32_t), intent(inout), target :: idx(:)
    real(c_double), intent(inout), target :: val(:)
    integer(c_int32_t), intent(inout) :: n_rows
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_rows_c
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(ptr, kind=wide), system_size(gauge) + 1, 'ptr', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(system_size(gauge) + 1), wide) - ptr(1), 'idx', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(system_size(gauge) + 1), wide) - ptr(1), 'val', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_narrow(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_reduce_csr(gauge%address, int(storage, c_int32_t), ptr_at, idx_at, val_at, n_rows_c)
    call put_back_wide(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    if (overflows(n_rows_c, 'n_rows', status)) return
    n_rows = int(n_rows_c, c_int32_t)
  end function

  function f_gauge_reduce_csr_4(gauge, storage, ptr, idx, val, n_rows) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(inout), target :: ptr(:)
    integer(c_int32_t), intent(inout), target :: idx(:)
    real(c_double), intent(inout), target :: val(:)
    integer(c_int64_t), intent(inout) :: n_rows
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_rows_c
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(ptr, kind=wide), system_size(gauge) + 1, 'ptr', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(system_size(gauge) + 1), wide) - ptr(1), 'idx', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(system_size(gauge) + 1), wide) - ptr(1), 'val', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_narrow(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_reduce_csr(gauge%address, int(storage, c_int32_t), ptr_at, idx_at, val_at, n_rows_c)
    call put_back_wide(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    n_rows = n_rows_c
  end function

  function f_gauge_reduce_csr_5(gauge, storage, ptr, idx, val, n_rows, assumed_size) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int32_t), intent(inout), target :: ptr(*)
    integer(c_int32_t), intent(inout), target :: idx(*)
    real(c_double), intent(inout), target :: val(*)
    integer(c_int32_t), intent(inout) :: n_rows
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: ptr_at
    type(c_pointer) :: idx_at
    type(c_pointer) :: val_at
    integer(c_int64_t) :: n_rows_c
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    ptr_at = c_null_ptr
    ptr_at = c_loc(ptr)
    idx_at = c_null_ptr
    idx_at = c_loc(idx)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_gauge_reduce_csr(gauge%address, int(storage, c_int32_t), ptr_at, idx_at, val_at, n_rows_c)
    if (status /= COTREE_OK) return
    if (overflows(n_rows_c, 'n_rows', status)) return
    n_rows = int(n_rows_c, c_int32_t)
  end function

  function f_gauge_reduce_csr_6(gauge, storage, ptr, idx, val, n_rows, assumed_size) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int32_t), intent(inout), target :: ptr(*)
    integer(c_int32_t), intent(inout), target :: idx(*)
    real(c_double), intent(inout), target :: val(*)
    integer(c_int64_t), intent(inout) :: n_rows
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: ptr_at
    type(c_pointer) :: idx_at
    type(c_pointer) :: val_at
    integer(c_int64_t) :: n_rows_c
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    ptr_at = c_null_ptr
    ptr_at = c_loc(ptr)
    idx_at = c_null_ptr
    idx_at = c_loc(idx)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_gauge_reduce_csr(gauge%address, int(storage, c_int32_t), ptr_at, idx_at, val_at, n_rows_c)
    if (status /= COTREE_OK) return
    n_rows = n_rows_c
  end function

  function f_gauge_reduce_csr_i64_1(gauge, storage, ptr, idx, val, n_rows) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(inout), target :: ptr(:)
    integer(c_int64_t), intent(inout), target :: idx(:)
    real(c_double), intent(inout), target :: val(:)
    integer(c_int32_t), intent(inout) :: n_rows
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int64_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int64_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_rows_c
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(ptr, kind=wide), system_size(gauge) + 1, 'ptr', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(system_size(gauge) + 1), wide) - ptr(1), 'idx', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(system_size(gauge) + 1), wide) - ptr(1), 'val', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_reduce_csr_i64(gauge%address, int(storage, c_int32_t), ptr_at, idx_at, val_at, n_rows_c)
    call put_back(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    if (overflows(n_rows_c, 'n_rows', status)) return
    n_rows = int(n_rows_c, c_int32_t)
  end function

  function f_gauge_reduce_csr_i64_2(gauge, storage, ptr, idx, val, n_rows) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(inout), target :: ptr(:)
    integer(c_int64_t), intent(inout), target :: idx(:)
    real(c_double), intent(inout), target :: val(:)
    integer(c_int64_t), intent(inout) :: n_rows
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int64_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int64_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_rows_c
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(ptr, kind=wide), system_size(gauge) + 1, 'ptr', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(system_size(gauge) + 1), wide) - ptr(1), 'idx', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(system_size(gauge) + 1), wide) - ptr(1), 'val', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_reduce_csr_i64(gauge%address, int(storage, c_int32_t), ptr_at, idx_at, val_at, n_rows_c)
    call put_back(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    n_rows = n_rows_c
  end function

  function f_gauge_reduce_csr_i64_3(gauge, storage, ptr, idx, val, n_rows, assumed_size) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(inout), target :: ptr(*)
    integer(c_int64_t), intent(inout), target :: idx(*)
    real(c_double), intent(inout), target :: val(*)
    integer(c_int32_t), intent(inout) :: n_rows
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: ptr_at
    type(c_pointer) :: idx_at
    type(c_pointer) :: val_at
    integer(c_int64_t) :: n_rows_c
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    ptr_at = c_null_ptr
    ptr_at = c_loc(ptr)
    idx_at = c_null_ptr
    idx_at = c_loc(idx)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_gauge_reduce_csr_i64(gauge%address, int(storage, c_int32_t), ptr_at, idx_at, val_at, n_rows_c)
    if (status /= COTREE_OK) return
    if (overflows(n_rows_c, 'n_rows', status)) return
    n_rows = int(n_rows_c, c_int32_t)
  end function

  function f_gauge_reduce_csr_i64_4(gauge, storage, ptr, idx, val, n_rows, assumed_size) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(inout), target :: ptr(*)
    integer(c_int64_t), intent(inout), target :: idx(*)
    real(c_double), intent(inout), target :: val(*)
    integer(c_int64_t), intent(inout) :: n_rows
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: ptr_at
    type(c_pointer) :: idx_at
    type(c_pointer) :: val_at
    integer(c_int64_t) :: n_rows_c
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    ptr_at = c_null_ptr
    ptr_at = c_loc(ptr)
    idx_at = c_null_ptr
    idx_at = c_loc(idx)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_gauge_reduce_csr_i64(gauge%address, int(storage, c_int32_t), ptr_at, idx_at, val_at, n_rows_c)
    if (status /= COTREE_OK) return
    n_rows = n_rows_c
  end function

  function f_gauge_reduce_csr_complex_1(gauge, storage, ptr, idx, val, n_rows) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int32_t), intent(inout), target :: ptr(:)
    integer(c_int32_t), intent(inout), target :: idx(:)
    complex(c_double_complex), intent(inout), target :: val(:)
    integer(c_int32_t), intent(inout) :: n_rows
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_rows_c
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(ptr, kind=wide), system_size(gauge) + 1, 'ptr', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(system_size(gauge) + 1), wide) - ptr(1), 'idx', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(system_size(gauge) + 1), wide) - ptr(1), 'val', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_reduce_csr_complex(gauge%address, int(storage, c_int32_t), ptr_at, idx_at, val_at, n_rows_c)
    call put_back(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    if (overflows(n_rows_c, 'n_rows', status)) return
    n_rows = int(n_rows_c, c_int32_t)
  end function

  function f_gauge_reduce_csr_complex_2(gauge, storage, ptr, idx, val, n_rows) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int32_t), intent(inout), target :: ptr(:)
    integer(c_int32_t), intent(inout), target :: idx(:)
    complex(c_double_complex), intent(inout), target :: val(:)
    integer(c_int64_t), intent(inout) :: n_rows
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_rows_c
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(ptr, kind=wide), system_size(gauge) + 1, 'ptr', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(system_size(gauge) + 1), wide) - ptr(1), 'idx', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(system_size(gauge) + 1), wide) - ptr(1), 'val', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_reduce_csr_complex(gauge%address, int(storage, c_int32_t), ptr_at, idx_at, val_at, n_rows_c)
    call put_back(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    n_rows = n_rows_c
  end function

  function f_gauge_reduce_csr_complex_3(gauge, storage, ptr, idx, val, n_rows) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(inout), target :: ptr(:)
    integer(c_int32_t), intent(inout), target :: idx(:)
    complex(c_double_complex), intent(inout), target :: val(:)
    integer(c_int32_t), intent(inout) :: n_rows
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_rows_c
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(ptr, kind=wide), system_size(gauge) + 1, 'ptr', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(system_size(gauge) + 1), wide) - ptr(1), 'idx', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(system_size(gauge) + 1), wide) - ptr(1), 'val', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_narrow(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_reduce_csr_complex(gauge%address, int(storage, c_int32_t), ptr_at, idx_at, val_at, n_rows_c)
    call put_back_wide(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    if (overflows(n_rows_c, 'n_rows', status)) return
    n_rows = int(n_rows_c, c_int32_t)
  end function

  function f_gauge_reduce_csr_complex_4(gauge, storage, ptr, idx, val, n_rows) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(inout), target :: ptr(:)
    integer(c_int32_t), intent(inout), target :: idx(:)
    complex(c_double_complex), intent(inout), target :: val(:)
    integer(c_int64_t), intent(inout) :: n_rows
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_rows_c
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(ptr, kind=wide), system_size(gauge) + 1, 'ptr', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(system_size(gauge) + 1), wide) - ptr(1), 'idx', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(system_size(gauge) + 1), wide) - ptr(1), 'val', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_narrow(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_reduce_csr_complex(gauge%address, int(storage, c_int32_t), ptr_at, idx_at, val_at, n_rows_c)
    call put_back_wide(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    n_rows = n_rows_c
  end function

  function f_gauge_reduce_csr_complex_5(gauge, storage, ptr, idx, val, n_rows, assumed_size) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int32_t), intent(inout), target :: ptr(*)
    integer(c_int32_t), intent(inout), target :: idx(*)
    complex(c_double_complex), intent(inout), target :: val(*)
    integer(c_int32_t), intent(inout) :: n_rows
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: ptr_at
    type(c_pointer) :: idx_at
    type(c_pointer) :: val_at
    integer(c_int64_t) :: n_rows_c
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    ptr_at = c_null_ptr
    ptr_at = c_loc(ptr)
    idx_at = c_null_ptr
    idx_at = c_loc(idx)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_gauge_reduce_csr_complex(gauge%address, int(storage, c_int32_t), ptr_at, idx_at, val_at, n_rows_c)
    if (status /= COTREE_OK) return
    if (overflows(n_rows_c, 'n_rows', status)) return
    n_rows = int(n_rows_c, c_int32_t)
  end function

  function f_gauge_reduce_csr_complex_6(gauge, storage, ptr, idx, val, n_rows, assumed_size) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int32_t), intent(inout), target :: ptr(*)
    integer(c_int32_t), intent(inout), target :: idx(*)
    complex(c_double_complex), intent(inout), target :: val(*)
    integer(c_int64_t), intent(inout) :: n_rows
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: ptr_at
    type(c_pointer) :: idx_at
    type(c_pointer) :: val_at
    integer(c_int64_t) :: n_rows_c
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    ptr_at = c_null_ptr
    ptr_at = c_loc(ptr)
    idx_at = c_null_ptr
    idx_at = c_loc(idx)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_gauge_reduce_csr_complex(gauge%address, int(storage, c_int32_t), ptr_at, idx_at, val_at, n_rows_c)
    if (status /= COTREE_OK) return
    n_rows = n_rows_c
  end function

  function f_gauge_reduce_csr_complex_i64_1(gauge, storage, ptr, idx, val, n_rows) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(inout), target :: ptr(:)
    integer(c_int64_t), intent(inout), target :: idx(:)
    complex(c_double_complex), intent(inout), target :: val(:)
    integer(c_int32_t), intent(inout) :: n_rows
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int64_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int64_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_rows_c
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(ptr, kind=wide), system_size(gauge) + 1, 'ptr', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(system_size(gauge) + 1), wide) - ptr(1), 'idx', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(system_size(gauge) + 1), wide) - ptr(1), 'val', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_reduce_csr_complex_i64(gauge%address, int(storage, c_int32_t), ptr_at, idx_at, val_at, n_rows_c)
    call put_back(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    if (overflows(n_rows_c, 'n_rows', status)) return
    n_rows = int(n_rows_c, c_int32_t)
  end function

  function f_gauge_reduce_csr_complex_i64_2(gauge, storage, ptr, idx, val, n_rows) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(inout), target :: ptr(:)
    integer(c_int64_t), intent(inout), target :: idx(:)
    complex(c_double_complex), intent(inout), target :: val(:)
    integer(c_int64_t), intent(inout) :: n_rows
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int64_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int64_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_rows_c
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(ptr, kind=wide), system_size(gauge) + 1, 'ptr', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(system_size(gauge) + 1), wide) - ptr(1), 'idx', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(system_size(gauge) + 1), wide) - ptr(1), 'val', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_reduce_csr_complex_i64(gauge%address, int(storage, c_int32_t), ptr_at, idx_at, val_at, n_rows_c)
    call put_back(ptr, ptr_copy)
    call put_back(idx, idx_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    n_rows = n_rows_c
  end function

  function f_gauge_reduce_csr_complex_i64_3(gauge, storage, ptr, idx, val, n_rows, assumed_size) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(inout), target :: ptr(*)
    integer(c_int64_t), intent(inout), target :: idx(*)
    complex(c_double_complex), intent(inout), target :: val(*)
    integer(c_int32_t), intent(inout) :: n_rows
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: ptr_at
    type(c_pointer) :: idx_at
    type(c_pointer) :: val_at
    integer(c_int64_t) :: n_rows_c
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    ptr_at = c_null_ptr
    ptr_at = c_loc(ptr)
    idx_at = c_null_ptr
    idx_at = c_loc(idx)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_gauge_reduce_csr_complex_i64(gauge%address, int(storage, c_int32_t), ptr_at, idx_at, val_at, n_rows_c)
    if (status /= COTREE_OK) return
    if (overflows(n_rows_c, 'n_rows', status)) return
    n_rows = int(n_rows_c, c_int32_t)
  end function

  function f_gauge_reduce_csr_complex_i64_4(gauge, storage, ptr, idx, val, n_rows, assumed_size) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(inout), target :: ptr(*)
    integer(c_int64_t), intent(inout), target :: idx(*)
    complex(c_double_complex), intent(inout), target :: val(*)
    integer(c_int64_t), intent(inout) :: n_rows
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: ptr_at
    type(c_pointer) :: idx_at
    type(c_pointer) :: val_at
    integer(c_int64_t) :: n_rows_c
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    ptr_at = c_null_ptr
    ptr_at = c_loc(ptr)
    idx_at = c_null_ptr
    idx_at = c_loc(idx)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_gauge_reduce_csr_complex_i64(gauge%address, int(storage, c_int32_t), ptr_at, idx_at, val_at, n_rows_c)
    if (status /= COTREE_OK) return
    n_rows = n_rows_c
  end function

  function f_gauge_reduce_coo_1(gauge, storage, n_entries, row, col, val, n_rows, n_kept) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in) :: n_entries
    integer(c_int32_t), intent(inout), target :: row(:)
    integer(c_int32_t), intent(inout), target :: col(:)
    real(c_double), intent(inout), target :: val(:)
    integer(c_int32_t), intent(inout) :: n_rows
    integer(c_int32_t), intent(inout) :: n_kept
    integer :: status
    type(c_pointer) :: row_at
    integer(c_int32_t), allocatable, target :: row_copy(:)
    type(c_pointer) :: col_at
    integer(c_int32_t), allocatable, target :: col_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_rows_c
    integer(c_int64_t) :: n_kept_c
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(row, kind=wide), int(n_entries, wide), 'row', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(col, kind=wide), int(n_entries, wide), 'col', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(n_entries, wide), 'val', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(row, row_copy, row_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(col, col_copy, col_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_reduce_coo(gauge%address, int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, col_at, &
        val_at, n_rows_c, n_kept_c)
    call put_back(row, row_copy)
    call put_back(col, col_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    if (overflows(n_rows_c, 'n_rows', status)) return
    if (overflows(n_kept_c, 'n_kept', status)) return
    n_rows = int(n_rows_c, c_int32_t)
    n_kept = int(n_kept_c, c_int32_t)
  end function

  function f_gauge_reduce_coo_2(gauge, storage, n_entries, row, col, val, n_rows, n_kept) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in) :: n_entries
    integer(c_int32_t), intent(inout), target :: row(:)
    integer(c_int32_t), intent(inout), target :: col(:)
    real(c_double), intent(inout), target :: val(:)
    integer(c_int64_t), intent(inout) :: n_rows
    integer(c_int64_t), intent(inout) :: n_kept
    integer :: status
    type(c_pointer) :: row_at
    integer(c_int32_t), allocatable, target :: row_copy(:)
    type(c_pointer) :: col_at
    integer(c_int32_t), allocatable, target :: col_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_rows_c
    integer(c_int64_t) :: n_kept_c
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(row, kind=wide), int(n_entries, wide), 'row', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(col, kind=wide), int(n_entries, wide), 'col', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(n_entries, wide), 'val', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(row, row_copy, row_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(col, col_copy, col_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_reduce_coo(gauge%address, int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, col_at, &
        val_at, n_rows_c, n_kept_c)
    call put_back(row, row_copy)
    call put_back(col, col_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    n_rows = n_rows_c
    n_kept = n_kept_c
  end function

  function f_gauge_reduce_coo_3(gauge, storage, n_entries, row, col, val, n_rows, n_kept) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in) :: n_entries
    integer(c_int32_t), intent(inout), target :: row(:)
    integer(c_int32_t), intent(inout), target :: col(:)
    real(c_double), intent(inout), target :: val(:)
    integer(c_int32_t), intent(inout) :: n_rows
    integer(c_int32_t), intent(inout) :: n_kept
    integer :: status
    type(c_pointer) :: row_at
    integer(c_int32_t), allocatable, target :: row_copy(:)
    type(c_pointer) :: col_at
    integer(c_int32_t), allocatable, target :: col_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_rows_c
    integer(c_int64_t) :: n_kept_c
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(row, kind=wide), int(n_entries, wide), 'row', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(col, kind=wide), int(n_entries, wide), 'col', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(n_entries, wide), 'val', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(row, row_copy, row_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(col, col_copy, col_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_reduce_coo(gauge%address, int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, col_at, &
        val_at, n_rows_c, n_kept_c)
    call put_back(row, row_copy)
    call put_back(col, col_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    if (overflows(n_rows_c, 'n_rows', status)) return
    if (overflows(n_kept_c, 'n_kept', status)) return
    n_rows = int(n_rows_c, c_int32_t)
    n_kept = int(n_kept_c, c_int32_t)
  end function

  function f_gauge_reduce_coo_4(gauge, storage, n_entries, row, col, val, n_rows, n_kept) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in) :: n_entries
    integer(c_int32_t), intent(inout), target :: row(:)
    integer(c_int32_t), intent(inout), target :: col(:)
    real(c_double), intent(inout), target :: val(:)
    integer(c_int64_t), intent(inout) :: n_rows
    integer(c_int64_t), intent(inout) :: n_kept
    integer :: status
    type(c_pointer) :: row_at
    integer(c_int32_t), allocatable, target :: row_copy(:)
    type(c_pointer) :: col_at
    integer(c_int32_t), allocatable, target :: col_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_rows_c
    integer(c_int64_t) :: n_kept_c
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(row, kind=wide), int(n_entries, wide), 'row', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(col, kind=wide), int(n_entries, wide), 'col', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(n_entries, wide), 'val', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(row, row_copy, row_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(col, col_copy, col_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_reduce_coo(gauge%address, int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, col_at, &
        val_at, n_rows_c, n_kept_c)
    call put_back(row, row_copy)
    call put_back(col, col_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    n_rows = n_rows_c
    n_kept = n_kept_c
  end function

  function f_gauge_reduce_coo_5(gauge, storage, n_entries, row, col, val, n_rows, n_kept, assumed_size) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in) :: n_entries
    integer(c_int32_t), intent(inout), target :: row(*)
    integer(c_int32_t), intent(inout), target :: col(*)
    real(c_double), intent(inout), target :: val(*)
    integer(c_int32_t), intent(inout) :: n_rows
    integer(c_int32_t), intent(inout) :: n_kept
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: row_at
    type(c_pointer) :: col_at
    type(c_pointer) :: val_at
    integer(c_int64_t) :: n_rows_c
    integer(c_int64_t) :: n_kept_c
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    row_at = c_null_ptr
    row_at = c_loc(row)
    col_at = c_null_ptr
    col_at = c_loc(col)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_gauge_reduce_coo(gauge%address, int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, col_at, &
        val_at, n_rows_c, n_kept_c)
    if (status /= COTREE_OK) return
    if (overflows(n_rows_c, 'n_rows', status)) return
    if (overflows(n_kept_c, 'n_kept', status)) return
    n_rows = int(n_rows_c, c_int32_t)
    n_kept = int(n_kept_c, c_int32_t)
  end function

  function f_gauge_reduce_coo_6(gauge, storage, n_entries, row, col, val, n_rows, n_kept, assumed_size) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in) :: n_entries
    integer(c_int32_t), intent(inout), target :: row(*)
    integer(c_int32_t), intent(inout), target :: col(*)
    real(c_double), intent(inout), target :: val(*)
    integer(c_int64_t), intent(inout) :: n_rows
    integer(c_int64_t), intent(inout) :: n_kept
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: row_at
    type(c_pointer) :: col_at
    type(c_pointer) :: val_at
    integer(c_int64_t) :: n_rows_c
    integer(c_int64_t) :: n_kept_c
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    row_at = c_null_ptr
    row_at = c_loc(row)
    col_at = c_null_ptr
    col_at = c_loc(col)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_gauge_reduce_coo(gauge%address, int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, col_at, &
        val_at, n_rows_c, n_kept_c)
    if (status /= COTREE_OK) return
    n_rows = n_rows_c
    n_kept = n_kept_c
  end function

  function f_gauge_reduce_coo_7(gauge, storage, n_entries, row, col, val, n_rows, n_kept, assumed_size) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in) :: n_entries
    integer(c_int32_t), intent(inout), target :: row(*)
    integer(c_int32_t), intent(inout), target :: col(*)
    real(c_double), intent(inout), target :: val(*)
    integer(c_int32_t), intent(inout) :: n_rows
    integer(c_int32_t), intent(inout) :: n_kept
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: row_at
    type(c_pointer) :: col_at
    type(c_pointer) :: val_at
    integer(c_int64_t) :: n_rows_c
    integer(c_int64_t) :: n_kept_c
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    row_at = c_null_ptr
    row_at = c_loc(row)
    col_at = c_null_ptr
    col_at = c_loc(col)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_gauge_reduce_coo(gauge%address, int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, col_at, &
        val_at, n_rows_c, n_kept_c)
    if (status /= COTREE_OK) return
    if (overflows(n_rows_c, 'n_rows', status)) return
    if (overflows(n_kept_c, 'n_kept', status)) return
    n_rows = int(n_rows_c, c_int32_t)
    n_kept = int(n_kept_c, c_int32_t)
  end function

  function f_gauge_reduce_coo_8(gauge, storage, n_entries, row, col, val, n_rows, n_kept, assumed_size) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in) :: n_entries
    integer(c_int32_t), intent(inout), target :: row(*)
    integer(c_int32_t), intent(inout), target :: col(*)
    real(c_double), intent(inout), target :: val(*)
    integer(c_int64_t), intent(inout) :: n_rows
    integer(c_int64_t), intent(inout) :: n_kept
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: row_at
    type(c_pointer) :: col_at
    type(c_pointer) :: val_at
    integer(c_int64_t) :: n_rows_c
    integer(c_int64_t) :: n_kept_c
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    row_at = c_null_ptr
    row_at = c_loc(row)
    col_at = c_null_ptr
    col_at = c_loc(col)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_gauge_reduce_coo(gauge%address, int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, col_at, &
        val_at, n_rows_c, n_kept_c)
    if (status /= COTREE_OK) return
    n_rows = n_rows_c
    n_kept = n_kept_c
  end function

  function f_gauge_reduce_coo_i64_1(gauge, storage, n_entries, row, col, val, n_rows, n_kept) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in) :: n_entries
    integer(c_int64_t), intent(inout), target :: row(:)
    integer(c_int64_t), intent(inout), target :: col(:)
    real(c_double), intent(inout), target :: val(:)
    integer(c_int32_t), intent(inout) :: n_rows
    integer(c_int32_t), intent(inout) :: n_kept
    integer :: status
    type(c_pointer) :: row_at
    integer(c_int64_t), allocatable, target :: row_copy(:)
    type(c_pointer) :: col_at
    integer(c_int64_t), allocatable, target :: col_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_rows_c
    integer(c_int64_t) :: n_kept_c
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(row, kind=wide), int(n_entries, wide), 'row', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(col, kind=wide), int(n_entries, wide), 'col', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(n_entries, wide), 'val', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(row, row_copy, row_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(col, col_copy, col_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_reduce_coo_i64(gauge%address, int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, col_at, &
        val_at, n_rows_c, n_kept_c)
    call put_back(row, row_copy)
    call put_back(col, col_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    if (overflows(n_rows_c, 'n_rows', status)) return
    if (overflows(n_kept_c, 'n_kept', status)) return
    n_rows = int(n_rows_c, c_int32_t)
    n_kept = int(n_kept_c, c_int32_t)
  end function

  function f_gauge_reduce_coo_i64_2(gauge, storage, n_entries, row, col, val, n_rows, n_kept) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in) :: n_entries
    integer(c_int64_t), intent(inout), target :: row(:)
    integer(c_int64_t), intent(inout), target :: col(:)
    real(c_double), intent(inout), target :: val(:)
    integer(c_int64_t), intent(inout) :: n_rows
    integer(c_int64_t), intent(inout) :: n_kept
    integer :: status
    type(c_pointer) :: row_at
    integer(c_int64_t), allocatable, target :: row_copy(:)
    type(c_pointer) :: col_at
    integer(c_int64_t), allocatable, target :: col_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_rows_c
    integer(c_int64_t) :: n_kept_c
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(row, kind=wide), int(n_entries, wide), 'row', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(col, kind=wide), int(n_entries, wide), 'col', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(n_entries, wide), 'val', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(row, row_copy, row_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(col, col_copy, col_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_reduce_coo_i64(gauge%address, int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, col_at, &
        val_at, n_rows_c, n_kept_c)
    call put_back(row, row_copy)
    call put_back(col, col_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    n_rows = n_rows_c
    n_kept = n_kept_c
  end function

  function f_gauge_reduce_coo_i64_3(gauge, storage, n_entries, row, col, val, n_rows, n_kept) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in) :: n_entries
    integer(c_int64_t), intent(inout), target :: row(:)
    integer(c_int64_t), intent(inout), target :: col(:)
    real(c_double), intent(inout), target :: val(:)
    integer(c_int32_t), intent(inout) :: n_rows
    integer(c_int32_t), intent(inout) :: n_kept
    integer :: status
    type(c_pointer) :: row_at
    integer(c_int64_t), allocatable, target :: row_copy(:)
    type(c_pointer) :: col_at
    integer(c_int64_t), allocatable, target :: col_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_rows_c
    integer(c_int64_t) :: n_kept_c
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(row, kind=wide), int(n_entries, wide), 'row', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(col, kind=wide), int(n_entries, wide), 'col', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(n_entries, wide), 'val', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(row, row_copy, row_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(col, col_copy, col_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_reduce_coo_i64(gauge%address, int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, col_at, &
        val_at, n_rows_c, n_kept_c)
    call put_back(row, row_copy)
    call put_back(col, col_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    if (overflows(n_rows_c, 'n_rows', status)) return
    if (overflows(n_kept_c, 'n_kept', status)) return
    n_rows = int(n_rows_c, c_int32_t)
    n_kept = int(n_kept_c, c_int32_t)
  end function

  function f_gauge_reduce_coo_i64_4(gauge, storage, n_entries, row, col, val, n_rows, n_kept) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in) :: n_entries
    integer(c_int64_t), intent(inout), target :: row(:)
    integer(c_int64_t), intent(inout), target :: col(:)
    real(c_double), intent(inout), target :: val(:)
    integer(c_int64_t), intent(inout) :: n_rows
    integer(c_int64_t), intent(inout) :: n_kept
    integer :: status
    type(c_pointer) :: row_at
    integer(c_int64_t), allocatable, target :: row_copy(:)
    type(c_pointer) :: col_at
    integer(c_int64_t), allocatable, target :: col_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_rows_c
    integer(c_int64_t) :: n_kept_c
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(row, kind=wide), int(n_entries, wide), 'row', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(col, kind=wide), int(n_entries, wide), 'col', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(n_entries, wide), 'val', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(row, row_copy, row_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(col, col_copy, col_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_reduce_coo_i64(gauge%address, int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, col_at, &
        val_at, n_rows_c, n_kept_c)
    call put_back(row, row_copy)
    call put_back(col, col_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    n_rows = n_rows_c
    n_kept = n_kept_c
  end function

  function f_gauge_reduce_coo_i64_5(gauge, storage, n_entries, row, col, val, n_rows, n_kept, assumed_size) &
      result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in) :: n_entries
    integer(c_int64_t), intent(inout), target :: row(*)
    integer(c_int64_t), intent(inout), target :: col(*)
    real(c_double), intent(inout), target :: val(*)
    integer(c_int32_t), intent(inout) :: n_rows
    integer(c_int32_t), intent(inout) :: n_kept
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: row_at
    type(c_pointer) :: col_at
    type(c_pointer) :: val_at
    integer(c_int64_t) :: n_rows_c
    integer(c_int64_t) :: n_kept_c
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    row_at = c_null_ptr
    row_at = c_loc(row)
    col_at = c_null_ptr
    col_at = c_loc(col)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_gauge_reduce_coo_i64(gauge%address, int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, col_at, &
        val_at, n_rows_c, n_kept_c)
    if (status /= COTREE_OK) return
    if (overflows(n_rows_c, 'n_rows', status)) return
    if (overflows(n_kept_c, 'n_kept', status)) return
    n_rows = int(n_rows_c, c_int32_t)
    n_kept = int(n_kept_c, c_int32_t)
  end function

  function f_gauge_reduce_coo_i64_6(gauge, storage, n_entries, row, col, val, n_rows, n_kept, assumed_size) &
      result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in) :: n_entries
    integer(c_int64_t), intent(inout), target :: row(*)
    integer(c_int64_t), intent(inout), target :: col(*)
    real(c_double), intent(inout), target :: val(*)
    integer(c_int64_t), intent(inout) :: n_rows
    integer(c_int64_t), intent(inout) :: n_kept
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: row_at
    type(c_pointer) :: col_at
    type(c_pointer) :: val_at
    integer(c_int64_t) :: n_rows_c
    integer(c_int64_t) :: n_kept_c
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    row_at = c_null_ptr
    row_at = c_loc(row)
    col_at = c_null_ptr
    col_at = c_loc(col)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_gauge_reduce_coo_i64(gauge%address, int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, col_at, &
        val_at, n_rows_c, n_kept_c)
    if (status /= COTREE_OK) return
    n_rows = n_rows_c
    n_kept = n_kept_c
  end function

  function f_gauge_reduce_coo_i64_7(gauge, storage, n_entries, row, col, val, n_rows, n_kept, assumed_size) &
      result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in) :: n_entries
    integer(c_int64_t), intent(inout), target :: row(*)
    integer(c_int64_t), intent(inout), target :: col(*)
    real(c_double), intent(inout), target :: val(*)
    integer(c_int32_t), intent(inout) :: n_rows
    integer(c_int32_t), intent(inout) :: n_kept
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: row_at
    type(c_pointer) :: col_at
    type(c_pointer) :: val_at
    integer(c_int64_t) :: n_rows_c
    integer(c_int64_t) :: n_kept_c
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    row_at = c_null_ptr
    row_at = c_loc(row)
    col_at = c_null_ptr
    col_at = c_loc(col)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_gauge_reduce_coo_i64(gauge%address, int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, col_at, &
        val_at, n_rows_c, n_kept_c)
    if (status /= COTREE_OK) return
    if (overflows(n_rows_c, 'n_rows', status)) return
    if (overflows(n_kept_c, 'n_kept', status)) return
    n_rows = int(n_rows_c, c_int32_t)
    n_kept = int(n_kept_c, c_int32_t)
  end function

  function f_gauge_reduce_coo_i64_8(gauge, storage, n_entries, row, col, val, n_rows, n_kept, assumed_size) &
      result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in) :: n_entries
    integer(c_int64_t), intent(inout), target :: row(*)
    integer(c_int64_t), intent(inout), target :: col(*)
    real(c_double), intent(inout), target :: val(*)
    integer(c_int64_t), intent(inout) :: n_rows
    integer(c_int64_t), intent(inout) :: n_kept
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: row_at
    type(c_pointer) :: col_at
    type(c_pointer) :: val_at
    integer(c_int64_t) :: n_rows_c
    integer(c_int64_t) :: n_kept_c
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    row_at = c_null_ptr
    row_at = c_loc(row)
    col_at = c_null_ptr
    col_at = c_loc(col)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_gauge_reduce_coo_i64(gauge%address, int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, col_at, &
        val_at, n_rows_c, n_kept_c)
    if (status /= COTREE_OK) return
    n_rows = n_rows_c
    n_kept = n_kept_c
  end function

  function f_gauge_reduce_coo_complex_1(gauge, storage, n_entries, row, col, val, n_rows, n_kept) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in) :: n_entries
    integer(c_int32_t), intent(inout), target :: row(:)
    integer(c_int32_t), intent(inout), target :: col(:)
    complex(c_double_complex), intent(inout), target :: val(:)
    integer(c_int32_t), intent(inout) :: n_rows
    integer(c_int32_t), intent(inout) :: n_kept
    integer :: status
    type(c_pointer) :: row_at
    integer(c_int32_t), allocatable, target :: row_copy(:)
    type(c_pointer) :: col_at
    integer(c_int32_t), allocatable, target :: col_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_rows_c
    integer(c_int64_t) :: n_kept_c
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(row, kind=wide), int(n_entries, wide), 'row', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(col, kind=wide), int(n_entries, wide), 'col', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(n_entries, wide), 'val', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(row, row_copy, row_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(col, col_copy, col_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_reduce_coo_complex(gauge%address, int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, &
        col_at, val_at, n_rows_c, n_kept_c)
    call put_back(row, row_copy)
    call put_back(col, col_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    if (overflows(n_rows_c, 'n_rows', status)) return
    if (overflows(n_kept_c, 'n_kept', status)) return
    n_rows = int(n_rows_c, c_int32_t)
    n_kept = int(n_kept_c, c_int32_t)
  end function

  function f_gauge_reduce_coo_complex_2(gauge, storage, n_entries, row, col, val, n_rows, n_kept) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in) :: n_entries
    integer(c_int32_t), intent(inout), target :: row(:)
    integer(c_int32_t), intent(inout), target :: col(:)
    complex(c_double_complex), intent(inout), target :: val(:)
    integer(c_int64_t), intent(inout) :: n_rows
    integer(c_int64_t), intent(inout) :: n_kept
    integer :: status
    type(c_pointer) :: row_at
    integer(c_int32_t), allocatable, target :: row_copy(:)
    type(c_pointer) :: col_at
    integer(c_int32_t), allocatable, target :: col_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_rows_c
    integer(c_int64_t) :: n_kept_c
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(row, kind=wide), int(n_entries, wide), 'row', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(col, kind=wide), int(n_entries, wide), 'col', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(n_entries, wide), 'val', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(row, row_copy, row_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(col, col_copy, col_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_reduce_coo_complex(gauge%address, int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, &
        col_at, val_at, n_rows_c, n_kept_c)
    call put_back(row, row_copy)
    call put_back(col, col_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    n_rows = n_rows_c
    n_kept = n_kept_c
  end function

  function f_gauge_reduce_coo_complex_3(gauge, storage, n_entries, row, col, val, n_rows, n_kept) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in) :: n_entries
    integer(c_int32_t), intent(inout), target :: row(:)
    integer(c_int32_t), intent(inout), target :: col(:)
    complex(c_double_complex), intent(inout), target :: val(:)
    integer(c_int32_t), intent(inout) :: n_rows
    integer(c_int32_t), intent(inout) :: n_kept
    integer :: status
    type(c_pointer) :: row_at
    integer(c_int32_t), allocatable, target :: row_copy(:)
    type(c_pointer) :: col_at
    integer(c_int32_t), allocatable, target :: col_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_rows_c
    integer(c_int64_t) :: n_kept_c
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(row, kind=wide), int(n_entries, wide), 'row', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(col, kind=wide), int(n_entries, wide), 'col', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(n_entries, wide), 'val', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(row, row_copy, row_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(col, col_copy, col_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_reduce_coo_complex(gauge%address, int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, &
        col_at, val_at, n_rows_c, n_kept_c)
    call put_back(row, row_copy)
    call put_back(col, col_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    if (overflows(n_rows_c, 'n_rows', status)) return
    if (overflows(n_kept_c, 'n_kept', status)) return
    n_rows = int(n_rows_c, c_int32_t)
    n_kept = int(n_kept_c, c_int32_t)
  end function

  function f_gauge_reduce_coo_complex_4(gauge, storage, n_entries, row, col, val, n_rows, n_kept) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in) :: n_entries
    integer(c_int32_t), intent(inout), target :: row(:)
    integer(c_int32_t), intent(inout), target :: col(:)
    complex(c_double_complex), intent(inout), target :: val(:)
    integer(c_int64_t), intent(inout) :: n_rows
    integer(c_int64_t), intent(inout) :: n_kept
    integer :: status
    type(c_pointer) :: row_at
    integer(c_int32_t), allocatable, target :: row_copy(:)
    type(c_pointer) :: col_at
    integer(c_int32_t), allocatable, target :: col_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_rows_c
    integer(c_int64_t) :: n_kept_c
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(row, kind=wide), int(n_entries, wide), 'row', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(col, kind=wide), int(n_entries, wide), 'col', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(n_entries, wide), 'val', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(row, row_copy, row_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(col, col_copy, col_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_reduce_coo_complex(gauge%address, int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, &
        col_at, val_at, n_rows_c, n_kept_c)
    call put_back(row, row_copy)
    call put_back(col, col_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    n_rows = n_rows_c
    n_kept = n_kept_c
  end function

  function f_gauge_reduce_coo_complex_5(gauge, storage, n_entries, row, col, val, n_rows, n_kept, assumed_size) &
      result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in) :: n_entries
    integer(c_int32_t), intent(inout), target :: row(*)
    integer(c_int32_t), intent(inout), target :: col(*)
    complex(c_double_complex), intent(inout), target :: val(*)
    integer(c_int32_t), intent(inout) :: n_rows
    integer(c_int32_t), intent(inout) :: n_kept
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: row_at
    type(c_pointer) :: col_at
    type(c_pointer) :: val_at
    integer(c_int64_t) :: n_rows_c
    integer(c_int64_t) :: n_kept_c
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    row_at = c_null_ptr
    row_at = c_loc(row)
    col_at = c_null_ptr
    col_at = c_loc(col)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_gauge_reduce_coo_complex(gauge%address, int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, &
        col_at, val_at, n_rows_c, n_kept_c)
    if (status /= COTREE_OK) return
    if (overflows(n_rows_c, 'n_rows', status)) return
    if (overflows(n_kept_c, 'n_kept', status)) return
    n_rows = int(n_rows_c, c_int32_t)
    n_kept = int(n_kept_c, c_int32_t)
  end function

  function f_gauge_reduce_coo_complex_6(gauge, storage, n_entries, row, col, val, n_rows, n_kept, assumed_size) &
      result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in) :: n_entries
    integer(c_int32_t), intent(inout), target :: row(*)
    integer(c_int32_t), intent(inout), target :: col(*)
    complex(c_double_complex), intent(inout), target :: val(*)
    integer(c_int64_t), intent(inout) :: n_rows
    integer(c_int64_t), intent(inout) :: n_kept
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: row_at
    type(c_pointer) :: col_at
    type(c_pointer) :: val_at
    integer(c_int64_t) :: n_rows_c
    integer(c_int64_t) :: n_kept_c
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    row_at = c_null_ptr
    row_at = c_loc(row)
    col_at = c_null_ptr
    col_at = c_loc(col)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_gauge_reduce_coo_complex(gauge%address, int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, &
        col_at, val_at, n_rows_c, n_kept_c)
    if (status /= COTREE_OK) return
    n_rows = n_rows_c
    n_kept = n_kept_c
  end function

  function f_gauge_reduce_coo_complex_7(gauge, storage, n_entries, row, col, val, n_rows, n_kept, assumed_size) &
      result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in) :: n_entries
    integer(c_int32_t), intent(inout), target :: row(*)
    integer(c_int32_t), intent(inout), target :: col(*)
    complex(c_double_complex), intent(inout), target :: val(*)
    integer(c_int32_t), intent(inout) :: n_rows
    integer(c_int32_t), intent(inout) :: n_kept
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: row_at
    type(c_pointer) :: col_at
    type(c_pointer) :: val_at
    integer(c_int64_t) :: n_rows_c
    integer(c_int64_t) :: n_kept_c
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    row_at = c_null_ptr
    row_at = c_loc(row)
    col_at = c_null_ptr
    col_at = c_loc(col)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_gauge_reduce_coo_complex(gauge%address, int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, &
        col_at, val_at, n_rows_c, n_kept_c)
    if (status /= COTREE_OK) return
    if (overflows(n_rows_c, 'n_rows', status)) return
    if (overflows(n_kept_c, 'n_kept', status)) return
    n_rows = int(n_rows_c, c_int32_t)
    n_kept = int(n_kept_c, c_int32_t)
  end function

  function f_gauge_reduce_coo_complex_8(gauge, storage, n_entries, row, col, val, n_rows, n_kept, assumed_size) &
      result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in) :: n_entries
    integer(c_int32_t), intent(inout), target :: row(*)
    integer(c_int32_t), intent(inout), target :: col(*)
    complex(c_double_complex), intent(inout), target :: val(*)
    integer(c_int64_t), intent(inout) :: n_rows
    integer(c_int64_t), intent(inout) :: n_kept
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: row_at
    type(c_pointer) :: col_at
    type(c_pointer) :: val_at
    integer(c_int64_t) :: n_rows_c
    integer(c_int64_t) :: n_kept_c
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    row_at = c_null_ptr
    row_at = c_loc(row)
    col_at = c_null_ptr
    col_at = c_loc(col)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_gauge_reduce_coo_complex(gauge%address, int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, &
        col_at, val_at, n_rows_c, n_kept_c)
    if (status /= COTREE_OK) return
    n_rows = n_rows_c
    n_kept = n_kept_c
  end function

  function f_gauge_reduce_coo_complex_i64_1(gauge, storage, n_entries, row, col, val, n_rows, n_kept) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in) :: n_entries
    integer(c_int64_t), intent(inout), target :: row(:)
    integer(c_int64_t), intent(inout), target :: col(:)
    complex(c_double_complex), intent(inout), target :: val(:)
    integer(c_int32_t), intent(inout) :: n_rows
    integer(c_int32_t), intent(inout) :: n_kept
    integer :: status
    type(c_pointer) :: row_at
    integer(c_int64_t), allocatable, target :: row_copy(:)
    type(c_pointer) :: col_at
    integer(c_int64_t), allocatable, target :: col_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_rows_c
    integer(c_int64_t) :: n_kept_c
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(row, kind=wide), int(n_entries, wide), 'row', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(col, kind=wide), int(n_entries, wide), 'col', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(n_entries, wide), 'val', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(row, row_copy, row_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(col, col_copy, col_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_reduce_coo_complex_i64(gauge%address, int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, &
        col_at, val_at, n_rows_c, n_kept_c)
    call put_back(row, row_copy)
    call put_back(col, col_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    if (overflows(n_rows_c, 'n_rows', status)) return
    if (overflows(n_kept_c, 'n_kept', status)) return
    n_rows = int(n_rows_c, c_int32_t)
    n_kept = int(n_kept_c, c_int32_t)
  end function

  function f_gauge_reduce_coo_complex_i64_2(gauge, storage, n_entries, row, col, val, n_rows, n_kept) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in) :: n_entries
    integer(c_int64_t), intent(inout), target :: row(:)
    integer(c_int64_t), intent(inout), target :: col(:)
    complex(c_double_complex), intent(inout), target :: val(:)
    integer(c_int64_t), intent(inout) :: n_rows
    integer(c_int64_t), intent(inout) :: n_kept
    integer :: status
    type(c_pointer) :: row_at
    integer(c_int64_t), allocatable, target :: row_copy(:)
    type(c_pointer) :: col_at
    integer(c_int64_t), allocatable, target :: col_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_rows_c
    integer(c_int64_t) :: n_kept_c
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(row, kind=wide), int(n_entries, wide), 'row', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(col, kind=wide), int(n_entries, wide), 'col', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(n_entries, wide), 'val', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(row, row_copy, row_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(col, col_copy, col_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_reduce_coo_complex_i64(gauge%address, int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, &
        col_at, val_at, n_rows_c, n_kept_c)
    call put_back(row, row_copy)
    call put_back(col, col_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    n_rows = n_rows_c
    n_kept = n_kept_c
  end function

  function f_gauge_reduce_coo_complex_i64_3(gauge, storage, n_entries, row, col, val, n_rows, n_kept) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in) :: n_entries
    integer(c_int64_t), intent(inout), target :: row(:)
    integer(c_int64_t), intent(inout), target :: col(:)
    complex(c_double_complex), intent(inout), target :: val(:)
    integer(c_int32_t), intent(inout) :: n_rows
    integer(c_int32_t), intent(inout) :: n_kept
    integer :: status
    type(c_pointer) :: row_at
    integer(c_int64_t), allocatable, target :: row_copy(:)
    type(c_pointer) :: col_at
    integer(c_int64_t), allocatable, target :: col_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_rows_c
    integer(c_int64_t) :: n_kept_c
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(row, kind=wide), int(n_entries, wide), 'row', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(col, kind=wide), int(n_entries, wide), 'col', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(n_entries, wide), 'val', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(row, row_copy, row_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(col, col_copy, col_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_reduce_coo_complex_i64(gauge%address, int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, &
        col_at, val_at, n_rows_c, n_kept_c)
    call put_back(row, row_copy)
    call put_back(col, col_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    if (overflows(n_rows_c, 'n_rows', status)) return
    if (overflows(n_kept_c, 'n_kept', status)) return
    n_rows = int(n_rows_c, c_int32_t)
    n_kept = int(n_kept_c, c_int32_t)
  end function

  function f_gauge_reduce_coo_complex_i64_4(gauge, storage, n_entries, row, col, val, n_rows, n_kept) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in) :: n_entries
    integer(c_int64_t), intent(inout), target :: row(:)
    integer(c_int64_t), intent(inout), target :: col(:)
    complex(c_double_complex), intent(inout), target :: val(:)
    integer(c_int64_t), intent(inout) :: n_rows
    integer(c_int64_t), intent(inout) :: n_kept
    integer :: status
    type(c_pointer) :: row_at
    integer(c_int64_t), allocatable, target :: row_copy(:)
    type(c_pointer) :: col_at
    integer(c_int64_t), allocatable, target :: col_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    integer(c_int64_t) :: n_rows_c
    integer(c_int64_t) :: n_kept_c
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(row, kind=wide), int(n_entries, wide), 'row', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(col, kind=wide), int(n_entries, wide), 'col', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(n_entries, wide), 'val', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(row, row_copy, row_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(col, col_copy, col_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_reduce_coo_complex_i64(gauge%address, int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, &
        col_at, val_at, n_rows_c, n_kept_c)
    call put_back(row, row_copy)
    call put_back(col, col_copy)
    call put_back(val, val_copy)
    if (status /= COTREE_OK) return
    n_rows = n_rows_c
    n_kept = n_kept_c
  end function

  function f_gauge_reduce_coo_complex_i64_5(gauge, storage, n_entries, row, col, val, n_rows, n_kept, assumed_size) &
      result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in) :: n_entries
    integer(c_int64_t), intent(inout), target :: row(*)
    integer(c_int64_t), intent(inout), target :: col(*)
    complex(c_double_complex), intent(inout), target :: val(*)
    integer(c_int32_t), intent(inout) :: n_rows
    integer(c_int32_t), intent(inout) :: n_kept
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: row_at
    type(c_pointer) :: col_at
    type(c_pointer) :: val_at
    integer(c_int64_t) :: n_rows_c
    integer(c_int64_t) :: n_kept_c
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    row_at = c_null_ptr
    row_at = c_loc(row)
    col_at = c_null_ptr
    col_at = c_loc(col)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_gauge_reduce_coo_complex_i64(gauge%address, int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, &
        col_at, val_at, n_rows_c, n_kept_c)
    if (status /= COTREE_OK) return
    if (overflows(n_rows_c, 'n_rows', status)) return
    if (overflows(n_kept_c, 'n_kept', status)) return
    n_rows = int(n_rows_c, c_int32_t)
    n_kept = int(n_kept_c, c_int32_t)
  end function

  function f_gauge_reduce_coo_complex_i64_6(gauge, storage, n_entries, row, col, val, n_rows, n_kept, assumed_size) &
      result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in) :: n_entries
    integer(c_int64_t), intent(inout), target :: row(*)
    integer(c_int64_t), intent(inout), target :: col(*)
    complex(c_double_complex), intent(inout), target :: val(*)
    integer(c_int64_t), intent(inout) :: n_rows
    integer(c_int64_t), intent(inout) :: n_kept
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: row_at
    type(c_pointer) :: col_at
    type(c_pointer) :: val_at
    integer(c_int64_t) :: n_rows_c
    integer(c_int64_t) :: n_kept_c
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    row_at = c_null_ptr
    row_at = c_loc(row)
    col_at = c_null_ptr
    col_at = c_loc(col)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_gauge_reduce_coo_complex_i64(gauge%address, int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, &
        col_at, val_at, n_rows_c, n_kept_c)
    if (status /= COTREE_OK) return
    n_rows = n_rows_c
    n_kept = n_kept_c
  end function

  function f_gauge_reduce_coo_complex_i64_7(gauge, storage, n_entries, row, col, val, n_rows, n_kept, assumed_size) &
      result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in) :: n_entries
    integer(c_int64_t), intent(inout), target :: row(*)
    integer(c_int64_t), intent(inout), target :: col(*)
    complex(c_double_complex), intent(inout), target :: val(*)
    integer(c_int32_t), intent(inout) :: n_rows
    integer(c_int32_t), intent(inout) :: n_kept
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: row_at
    type(c_pointer) :: col_at
    type(c_pointer) :: val_at
    integer(c_int64_t) :: n_rows_c
    integer(c_int64_t) :: n_kept_c
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    row_at = c_null_ptr
    row_at = c_loc(row)
    col_at = c_null_ptr
    col_at = c_loc(col)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_gauge_reduce_coo_complex_i64(gauge%address, int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, &
        col_at, val_at, n_rows_c, n_kept_c)
    if (status /= COTREE_OK) return
    if (overflows(n_rows_c, 'n_rows', status)) return
    if (overflows(n_kept_c, 'n_kept', status)) return
    n_rows = int(n_rows_c, c_int32_t)
    n_kept = int(n_kept_c, c_int32_t)
  end function

  function f_gauge_reduce_coo_complex_i64_8(gauge, storage, n_entries, row, col, val, n_rows, n_kept, assumed_size) &
      result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in) :: n_entries
    integer(c_int64_t), intent(inout), target :: row(*)
    integer(c_int64_t), intent(inout), target :: col(*)
    complex(c_double_complex), intent(inout), target :: val(*)
    integer(c_int64_t), intent(inout) :: n_rows
    integer(c_int64_t), intent(inout) :: n_kept
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: row_at
    type(c_pointer) :: col_at
    type(c_pointer) :: val_at
    integer(c_int64_t) :: n_rows_c
    integer(c_int64_t) :: n_kept_c
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    row_at = c_null_ptr
    row_at = c_loc(row)
    col_at = c_null_ptr
    col_at = c_loc(col)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_gauge_reduce_coo_complex_i64(gauge%address, int(storage, c_int32_t), int(n_entries, c_int64_t), row_at, &
        col_at, val_at, n_rows_c, n_kept_c)
    if (status /= COTREE_OK) return
    n_rows = n_rows_c
    n_kept = n_kept_c
  end function

  function f_gauge_fix_csr_1(gauge, storage, ptr, idx, val) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in), target :: ptr(:)
    integer(c_int32_t), intent(in), target :: idx(:)
    real(c_double), intent(inout), target :: val(:)
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(ptr, kind=wide), system_size(gauge) + 1, 'ptr', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(system_size(gauge) + 1), wide) - ptr(1), 'idx', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(system_size(gauge) + 1), wide) - ptr(1), 'val', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_fix_csr(gauge%address, int(storage, c_int32_t), ptr_at, idx_at, val_at)
    call put_back(val, val_copy)
  end function

  function f_gauge_fix_csr_2(gauge, storage, ptr, idx, val) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in), target :: ptr(:)
    integer(c_int32_t), intent(in), target :: idx(:)
    real(c_double), intent(inout), target :: val(:)
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(ptr, kind=wide), system_size(gauge) + 1, 'ptr', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(system_size(gauge) + 1), wide) - ptr(1), 'idx', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(system_size(gauge) + 1), wide) - ptr(1), 'val', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_narrow(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_fix_csr(gauge%address, int(storage, c_int32_t), ptr_at, idx_at, val_at)
    call put_back(val, val_copy)
  end function

  function f_gauge_fix_csr_3(gauge, storage, ptr, idx, val, assumed_size) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in), target :: ptr(*)
    integer(c_int32_t), intent(in), target :: idx(*)
    real(c_double), intent(inout), target :: val(*)
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: ptr_at
    type(c_pointer) :: idx_at
    type(c_pointer) :: val_at
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    ptr_at = c_null_ptr
    ptr_at = c_loc(ptr)
    idx_at = c_null_ptr
    idx_at = c_loc(idx)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_gauge_fix_csr(gauge%address, int(storage, c_int32_t), ptr_at, idx_at, val_at)
  end function

  function f_gauge_fix_csr_i64_1(gauge, storage, ptr, idx, val) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in), target :: ptr(:)
    integer(c_int64_t), intent(in), target :: idx(:)
    real(c_double), intent(inout), target :: val(:)
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int64_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int64_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    real(c_double), allocatable, target :: val_copy(:)
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(ptr, kind=wide), system_size(gauge) + 1, 'ptr', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(system_size(gauge) + 1), wide) - ptr(1), 'idx', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(system_size(gauge) + 1), wide) - ptr(1), 'val', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_fix_csr_i64(gauge%address, int(storage, c_int32_t), ptr_at, idx_at, val_at)
    call put_back(val, val_copy)
  end function

  function f_gauge_fix_csr_i64_2(gauge, storage, ptr, idx, val, assumed_size) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in), target :: ptr(*)
    integer(c_int64_t), intent(in), target :: idx(*)
    real(c_double), intent(inout), target :: val(*)
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: ptr_at
    type(c_pointer) :: idx_at
    type(c_pointer) :: val_at
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    ptr_at = c_null_ptr
    ptr_at = c_loc(ptr)
    idx_at = c_null_ptr
    idx_at = c_loc(idx)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_gauge_fix_csr_i64(gauge%address, int(storage, c_int32_t), ptr_at, idx_at, val_at)
  end function

  function f_gauge_fix_csr_complex_1(gauge, storage, ptr, idx, val) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in), target :: ptr(:)
    integer(c_int32_t), intent(in), target :: idx(:)
    complex(c_double_complex), intent(inout), target :: val(:)
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(ptr, kind=wide), system_size(gauge) + 1, 'ptr', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(system_size(gauge) + 1), wide) - ptr(1), 'idx', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(system_size(gauge) + 1), wide) - ptr(1), 'val', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_fix_csr_complex(gauge%address, int(storage, c_int32_t), ptr_at, idx_at, val_at)
    call put_back(val, val_copy)
  end function

  function f_gauge_fix_csr_complex_2(gauge, storage, ptr, idx, val) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in), target :: ptr(:)
    integer(c_int32_t), intent(in), target :: idx(:)
    complex(c_double_complex), intent(inout), target :: val(:)
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int32_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int32_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(ptr, kind=wide), system_size(gauge) + 1, 'ptr', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(system_size(gauge) + 1), wide) - ptr(1), 'idx', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(system_size(gauge) + 1), wide) - ptr(1), 'val', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_narrow(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_fix_csr_complex(gauge%address, int(storage, c_int32_t), ptr_at, idx_at, val_at)
    call put_back(val, val_copy)
  end function

  function f_gauge_fix_csr_complex_3(gauge, storage, ptr, idx, val, assumed_size) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int32_t), intent(in), target :: ptr(*)
    integer(c_int32_t), intent(in), target :: idx(*)
    complex(c_double_complex), intent(inout), target :: val(*)
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: ptr_at
    type(c_pointer) :: idx_at
    type(c_pointer) :: val_at
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    ptr_at = c_null_ptr
    ptr_at = c_loc(ptr)
    idx_at = c_null_ptr
    idx_at = c_loc(idx)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_gauge_fix_csr_complex(gauge%address, int(storage, c_int32_t), ptr_at, idx_at, val_at)
  end function

  function f_gauge_fix_csr_complex_i64_1(gauge, storage, ptr, idx, val) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in), target :: ptr(:)
    integer(c_int64_t), intent(in), target :: idx(:)
    complex(c_double_complex), intent(inout), target :: val(:)
    integer :: status
    type(c_pointer) :: ptr_at
    integer(c_int64_t), allocatable, target :: ptr_copy(:)
    type(c_pointer) :: idx_at
    integer(c_int64_t), allocatable, target :: idx_copy(:)
    type(c_pointer) :: val_at
    complex(c_double_complex), allocatable, target :: val_copy(:)
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(ptr, kind=wide), system_size(gauge) + 1, 'ptr', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(idx, kind=wide), int(ptr(system_size(gauge) + 1), wide) - ptr(1), 'idx', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (too_short(size(val, kind=wide), int(ptr(system_size(gauge) + 1), wide) - ptr(1), 'val', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(ptr, ptr_copy, ptr_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(idx, idx_copy, idx_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    if (cannot_lay_out(val, val_copy, val_at, status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    status = c_gauge_fix_csr_complex_i64(gauge%address, int(storage, c_int32_t), ptr_at, idx_at, val_at)
    call put_back(val, val_copy)
  end function

  function f_gauge_fix_csr_complex_i64_2(gauge, storage, ptr, idx, val, assumed_size) result(status)
    type(cotree_gauge), intent(in) :: gauge
    integer, intent(in) :: storage
    integer(c_int64_t), intent(in), target :: ptr(*)
    integer(c_int64_t), intent(in), target :: idx(*)
    complex(c_double_complex), intent(inout), target :: val(*)
    logical, intent(in) :: assumed_size
    integer :: status
    type(c_pointer) :: ptr_at
    type(c_pointer) :: idx_at
    type(c_pointer) :: val_at
    if (assumed_size) continue
    if (overflows(int(storage, wide), 'storage', status)) then
      call share_refusal(gauge%address, status)
      return
    end if
    ptr_at = c_null_ptr
    ptr_at = c_loc(ptr)
    idx_at = c_null_ptr
    idx_at = c_loc(idx)
    val_at = c_null_ptr
    val_at = c_loc(val)
    status = c_gauge_fix_csr_complex_i64(gauge%address, int(storage, c_int32_t), ptr_at, idx_at, val_at)
  end function

  function f_geometry_new_1(complex, coordinates, out, options) result(status)
    type(cotree_complex), intent(in) :: complex
    real(c_double), intent(in), target :: coordinates(:)
    type(cotree_geometry), intent(inout) :: out
    type(cotree_options), intent(in), optional :: options
    integer :: status
    integer(c_int64_t) :: n_coordinates
    type(c_pointer) :: coordinates_at
    real(c_double), allocatable, target :: coordinates_copy(:)
    type(c_pointer) :: options_at
    options_at = c_null_ptr
    if (present(options)) options_at = c_optional_handle(options%address)
    n_coordinates = size(coordinates, kind=c_int64_t)
    if (cannot_lay_out(coordinates, coordinates_copy, coordinates_at, status)) return
    status = c_geometry_new(complex%address, coordinates_at, n_coordinates, options_at, out)
  end function

  function f_geometry_new_2(complex, coordinates, out, options) result(status)
    type(cotree_complex), intent(in) :: complex
    real(c_double), intent(in), target :: coordinates(:, :)
    type(cotree_geometry), intent(inout) :: out
    type(cotree_options), intent(in), optional :: options
    integer :: status
    integer(c_int64_t) :: n_coordinates
    type(c_pointer) :: coordinates_at
    real(c_double), allocatable, target :: coordinates_copy(:)
    type(c_pointer) :: options_at
    options_at = c_null_ptr
    if (present(options)) options_at = c_optional_handle(options%address)
    n_coordinates = size(coordinates, kind=c_int64_t)
    if (rows_differ(size(coordinates, 1, kind=wide), 3_wide, 'coordinates', status)) return
    if (cannot_lay_out(coordinates, coordinates_copy, coordinates_at, status)) return
    status = c_geometry_new(complex%address, coordinates_at, n_coordinates, options_at, out)
  end function

  function f_geometry_volumes_1(geometry, volumes) result(status)
    type(cotree_geometry), intent(in) :: geometry
    real(c_double), intent(inout), target :: volumes(:)
    integer :: status
    integer(c_int64_t) :: n_volumes
    type(c_pointer) :: volumes_at
    real(c_double), allocatable, target :: volumes_copy(:)
    n_volumes = size(volumes, kind=c_int64_t)
    if (cannot_lay_out(volumes, volumes_copy, volumes_at, status)) return
    status = c_geometry_volumes(geometry%address, volumes_at, n_volumes)
    call put_back(volumes, volumes_copy)
  end function

  function f_geometry_matrix_1(geometry, space, out, weights) result(status)
    type(cotree_geometry), intent(in) :: geometry
    integer, intent(in) :: space
    type(cotree_matrix), intent(inout) :: out
    real(c_double), intent(in), target, optional :: weights(:)
    integer :: status
    integer(c_int64_t) :: n_weights
    type(c_pointer) :: weights_at
    real(c_double), allocatable, target :: weights_copy(:)
    call c_note_handle(out%address, 1_c_int32_t)
    if (overflows(int(space, wide), 'space', status)) return
    n_weights = 0
    if (present(weights)) n_weights = size(weights, kind=c_int64_t)
    weights_at = c_null_ptr
    if (present(weights)) then
      if (cannot_lay_out(weights, weights_copy, weights_at, status)) return
    end if
    status = c_geometry_matrix(geometry%address, int(space, c_int32_t), weights_at, n_weights, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_geometry_load_1(geometry, space, field, load) result(status)
    type(cotree_geometry), intent(in) :: geometry
    integer, intent(in) :: space
    real(c_double), intent(in), target :: field(:)
    real(c_double), intent(inout), target :: load(:)
    integer :: status
    integer(c_int64_t) :: n_field
    integer(c_int64_t) :: n_load
    type(c_pointer) :: field_at
    real(c_double), allocatable, target :: field_copy(:)
    type(c_pointer) :: load_at
    real(c_double), allocatable, target :: load_copy(:)
    if (overflows(int(space, wide), 'space', status)) return
    n_field = size(field, kind=c_int64_t)
    n_load = size(load, kind=c_int64_t)
    if (cannot_lay_out(field, field_copy, field_at, status)) return
    if (cannot_lay_out(load, load_copy, load_at, status)) return
    status = c_geometry_load(geometry%address, int(space, c_int32_t), field_at, n_field, load_at, n_load)
    call put_back(load, load_copy)
  end function

  function f_geometry_load_2(geometry, space, field, load) result(status)
    type(cotree_geometry), intent(in) :: geometry
    integer, intent(in) :: space
    real(c_double), intent(in), target :: field(:, :)
    real(c_double), intent(inout), target :: load(:)
    integer :: status
    integer(c_int64_t) :: n_field
    integer(c_int64_t) :: n_load
    type(c_pointer) :: field_at
    real(c_double), allocatable, target :: field_copy(:)
    type(c_pointer) :: load_at
    real(c_double), allocatable, target :: load_copy(:)
    if (overflows(int(space, wide), 'space', status)) return
    n_field = size(field, kind=c_int64_t)
    n_load = size(load, kind=c_int64_t)
    if (rows_differ(size(field, 1, kind=wide), 3_wide, 'field', status)) return
    if (cannot_lay_out(field, field_copy, field_at, status)) return
    if (cannot_lay_out(load, load_copy, load_at, status)) return
    status = c_geometry_load(geometry%address, int(space, c_int32_t), field_at, n_field, load_at, n_load)
    call put_back(load, load_copy)
  end function

  function f_geometry_cell_field_1(geometry, space, coefficients, field) result(status)
    type(cotree_geometry), intent(in) :: geometry
    integer, intent(in) :: space
    real(c_double), intent(in), target :: coefficients(:)
    real(c_double), intent(inout), target :: field(:)
    integer :: status
    integer(c_int64_t) :: n_coefficients
    integer(c_int64_t) :: n_field
    type(c_pointer) :: coefficients_at
    real(c_double), allocatable, target :: coefficients_copy(:)
    type(c_pointer) :: field_at
    real(c_double), allocatable, target :: field_copy(:)
    if (overflows(int(space, wide), 'space', status)) return
    n_coefficients = size(coefficients, kind=c_int64_t)
    n_field = size(field, kind=c_int64_t)
    if (cannot_lay_out(coefficients, coefficients_copy, coefficients_at, status)) return
    if (cannot_lay_out(field, field_copy, field_at, status)) return
    status = c_geometry_cell_field(geometry%address, int(space, c_int32_t), coefficients_at, n_coefficients, field_at, &
        n_field)
    call put_back(field, field_copy)
  end function

  function f_geometry_cell_field_2(geometry, space, coefficients, field) result(status)
    type(cotree_geometry), intent(in) :: geometry
    integer, intent(in) :: space
    real(c_double), intent(in), target :: coefficients(:)
    real(c_double), intent(inout), target :: field(:, :)
    integer :: status
    integer(c_int64_t) :: n_coefficients
    integer(c_int64_t) :: n_field
    type(c_pointer) :: coefficients_at
    real(c_double), allocatable, target :: coefficients_copy(:)
    type(c_pointer) :: field_at
    real(c_double), allocatable, target :: field_copy(:)
    if (overflows(int(space, wide), 'space', status)) return
    n_coefficients = size(coefficients, kind=c_int64_t)
    n_field = size(field, kind=c_int64_t)
    if (rows_differ(size(field, 1, kind=wide), 3_wide, 'field', status)) return
    if (cannot_lay_out(coefficients, coefficients_copy, coefficients_at, status)) return
    if (cannot_lay_out(field, field_copy, field_at, status)) return
    status = c_geometry_cell_field(geometry%address, int(space, c_int32_t), coefficients_at, n_coefficients, field_at, &
        n_field)
    call put_back(field, field_copy)
  end function

  function f_geometry_cell_field_complex_1(geometry, space, coefficients, field) result(status)
    type(cotree_geometry), intent(in) :: geometry
    integer, intent(in) :: space
    complex(c_double_complex), intent(in), target :: coefficients(:)
    complex(c_double_complex), intent(inout), target :: field(:)
    integer :: status
    integer(c_int64_t) :: n_coefficients
    integer(c_int64_t) :: n_field
    type(c_pointer) :: coefficients_at
    complex(c_double_complex), allocatable, target :: coefficients_copy(:)
    type(c_pointer) :: field_at
    complex(c_double_complex), allocatable, target :: field_copy(:)
    if (overflows(int(space, wide), 'space', status)) return
    n_coefficients = size(coefficients, kind=c_int64_t)
    n_field = size(field, kind=c_int64_t)
    if (cannot_lay_out(coefficients, coefficients_copy, coefficients_at, status)) return
    if (cannot_lay_out(field, field_copy, field_at, status)) return
    status = c_geometry_cell_field_complex(geometry%address, int(space, c_int32_t), coefficients_at, n_coefficients, &
        field_at, n_field)
    call put_back(field, field_copy)
  end function

  function f_geometry_cell_field_complex_2(geometry, space, coefficients, field) result(status)
    type(cotree_geometry), intent(in) :: geometry
    integer, intent(in) :: space
    complex(c_double_complex), intent(in), target :: coefficients(:)
    complex(c_double_complex), intent(inout), target :: field(:, :)
    integer :: status
    integer(c_int64_t) :: n_coefficients
    integer(c_int64_t) :: n_field
    type(c_pointer) :: coefficients_at
    complex(c_double_complex), allocatable, target :: coefficients_copy(:)
    type(c_pointer) :: field_at
    complex(c_double_complex), allocatable, target :: field_copy(:)
    if (overflows(int(space, wide), 'space', status)) return
    n_coefficients = size(coefficients, kind=c_int64_t)
    n_field = size(field, kind=c_int64_t)
    if (rows_differ(size(field, 1, kind=wide), 3_wide, 'field', status)) return
    if (cannot_lay_out(coefficients, coefficients_copy, coefficients_at, status)) return
    if (cannot_lay_out(field, field_copy, field_at, status)) return
    status = c_geometry_cell_field_complex(geometry%address, int(space, c_int32_t), coefficients_at, n_coefficients, &
        field_at, n_field)
    call put_back(field, field_copy)
  end function

  function f_geometry_point_field_1(geometry, space, coefficients, points, field) result(status)
    type(cotree_geometry), intent(in) :: geometry
    integer, intent(in) :: space
    real(c_double), intent(in), target :: coefficients(:)
    real(c_double), intent(in), target :: points(:)
    real(c_double), intent(inout), target :: field(:)
    integer :: status
    integer(c_int64_t) :: n_coefficients
    integer(c_int64_t) :: n_points
    integer(c_int64_t) :: n_field
    type(c_pointer) :: coefficients_at
    real(c_double), allocatable, target :: coefficients_copy(:)
    type(c_pointer) :: points_at
    real(c_double), allocatable, target :: points_copy(:)
    type(c_pointer) :: field_at
    real(c_double), allocatable, target :: field_copy(:)
    if (overflows(int(space, wide), 'space', status)) return
    n_coefficients = size(coefficients, kind=c_int64_t)
    n_points = size(points, kind=c_int64_t)
    n_field = size(field, kind=c_int64_t)
    if (cannot_lay_out(coefficients, coefficients_copy, coefficients_at, status)) return
    if (cannot_lay_out(points, points_copy, points_at, status)) return
    if (cannot_lay_out(field, field_copy, field_at, status)) return
    status = c_geometry_point_field(geometry%address, int(space, c_int32_t), coefficients_at, n_coefficients, &
        points_at, n_points, field_at, n_field)
    call put_back(field, field_copy)
  end function

  function f_geometry_point_field_2(geometry, space, coefficients, points, field) result(status)
    type(cotree_geometry), intent(in) :: geometry
    integer, intent(in) :: space
    real(c_double), intent(in), target :: coefficients(:)
    real(c_double), intent(in), target :: points(:, :)
    real(c_double), intent(inout), target :: field(:, :)
    integer :: status
    integer(c_int64_t) :: n_coefficients
    integer(c_int64_t) :: n_points
    integer(c_int64_t) :: n_field
    type(c_pointer) :: coefficients_at
    real(c_double), allocatable, target :: coefficients_copy(:)
    type(c_pointer) :: points_at
    real(c_double), allocatable, target :: points_copy(:)
    type(c_pointer) :: field_at
    real(c_double), allocatable, target :: field_copy(:)
    if (overflows(int(space, wide), 'space', status)) return
    n_coefficients = size(coefficients, kind=c_int64_t)
    n_points = size(points, kind=c_int64_t)
    n_field = size(field, kind=c_int64_t)
    if (rows_differ(size(points, 1, kind=wide), 3_wide, 'points', status)) return
    if (rows_differ(size(field, 1, kind=wide), 3_wide, 'field', status)) return
    if (cannot_lay_out(coefficients, coefficients_copy, coefficients_at, status)) return
    if (cannot_lay_out(points, points_copy, points_at, status)) return
    if (cannot_lay_out(field, field_copy, field_at, status)) return
    status = c_geometry_point_field(geometry%address, int(space, c_int32_t), coefficients_at, n_coefficients, &
        points_at, n_points, field_at, n_field)
    call put_back(field, field_copy)
  end function

  function f_geometry_point_field_complex_1(geometry, space, coefficients, points, field) result(status)
    type(cotree_geometry), intent(in) :: geometry
    integer, intent(in) :: space
    complex(c_double_complex), intent(in), target :: coefficients(:)
    real(c_double), intent(in), target :: points(:)
    complex(c_double_complex), intent(inout), target :: field(:)
    integer :: status
    integer(c_int64_t) :: n_coefficients
    integer(c_int64_t) :: n_points
    integer(c_int64_t) :: n_field
    type(c_pointer) :: coefficients_at
    complex(c_double_complex), allocatable, target :: coefficients_copy(:)
    type(c_pointer) :: points_at
    real(c_double), allocatable, target :: points_copy(:)
    type(c_pointer) :: field_at
    complex(c_double_complex), allocatable, target :: field_copy(:)
    if (overflows(int(space, wide), 'space', status)) return
    n_coefficients = size(coefficients, kind=c_int64_t)
    n_points = size(points, kind=c_int64_t)
    n_field = size(field, kind=c_int64_t)
    if (cannot_lay_out(coefficients, coefficients_copy, coefficients_at, status)) return
    if (cannot_lay_out(points, points_copy, points_at, status)) return
    if (cannot_lay_out(field, field_copy, field_at, status)) return
    status = c_geometry_point_field_complex(geometry%address, int(space, c_int32_t), coefficients_at, n_coefficients, &
        points_at, n_points, field_at, n_field)
    call put_back(field, field_copy)
  end function

  function f_geometry_point_field_complex_2(geometry, space, coefficients, points, field) result(status)
    type(cotree_geometry), intent(in) :: geometry
    integer, intent(in) :: space
    complex(c_double_complex), intent(in), target :: coefficients(:)
    real(c_double), intent(in), target :: points(:, :)
    complex(c_double_complex), intent(inout), target :: field(:, :)
    integer :: status
    integer(c_int64_t) :: n_coefficients
    integer(c_int64_t) :: n_points
    integer(c_int64_t) :: n_field
    type(c_pointer) :: coefficients_at
    complex(c_double_complex), allocatable, target :: coefficients_copy(:)
    type(c_pointer) :: points_at
    real(c_double), allocatable, target :: points_copy(:)
    type(c_pointer) :: field_at
    complex(c_double_complex), allocatable, target :: field_copy(:)
    if (overflows(int(space, wide), 'space', status)) return
    n_coefficients = size(coefficients, kind=c_int64_t)
    n_points = size(points, kind=c_int64_t)
    n_field = size(field, kind=c_int64_t)
    if (rows_differ(size(points, 1, kind=wide), 3_wide, 'points', status)) return
    if (rows_differ(size(field, 1, kind=wide), 3_wide, 'field', status)) return
    if (cannot_lay_out(coefficients, coefficients_copy, coefficients_at, status)) return
    if (cannot_lay_out(points, points_copy, points_at, status)) return
    if (cannot_lay_out(field, field_copy, field_at, status)) return
    status = c_geometry_point_field_complex(geometry%address, int(space, c_int32_t), coefficients_at, n_coefficients, &
        points_at, n_points, field_at, n_field)
    call put_back(field, field_copy)
  end function

  function f_geometry_locate_1(geometry, points, out) result(status)
    type(cotree_geometry), intent(in) :: geometry
    real(c_double), intent(in), target :: points(:)
    type(cotree_list), intent(inout) :: out
    integer :: status
    integer(c_int64_t) :: n_points
    type(c_pointer) :: points_at
    real(c_double), allocatable, target :: points_copy(:)
    call c_note_handle(out%address, 1_c_int32_t)
    n_points = size(points, kind=c_int64_t)
    if (cannot_lay_out(points, points_copy, points_at, status)) return
    status = c_geometry_locate(geometry%address, points_at, n_points, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_geometry_locate_2(geometry, points, out) result(status)
    type(cotree_geometry), intent(in) :: geometry
    real(c_double), intent(in), target :: points(:, :)
    type(cotree_list), intent(inout) :: out
    integer :: status
    integer(c_int64_t) :: n_points
    type(c_pointer) :: points_at
    real(c_double), allocatable, target :: points_copy(:)
    call c_note_handle(out%address, 1_c_int32_t)
    n_points = size(points, kind=c_int64_t)
    if (rows_differ(size(points, 1, kind=wide), 3_wide, 'points', status)) return
    if (cannot_lay_out(points, points_copy, points_at, status)) return
    status = c_geometry_locate(geometry%address, points_at, n_points, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  subroutine f_geometry_free(handle)
    type(cotree_geometry), intent(inout) :: handle
    call c_geometry_free(handle%address)
    call c_note_handle(handle%address, 0_c_int32_t)
    handle%address = c_null_ptr
  end subroutine

  function f_flux_new_1(geometry, gauging, out, options) result(status)
    type(cotree_geometry), intent(in) :: geometry
    integer, intent(in) :: gauging
    type(cotree_flux), intent(inout) :: out
    type(cotree_options), intent(in), optional :: options
    integer :: status
    type(c_pointer) :: options_at
    if (overflows(int(gauging, wide), 'gauging', status)) return
    options_at = c_null_ptr
    if (present(options)) options_at = c_optional_handle(options%address)
    status = c_flux_new(geometry%address, int(gauging, c_int32_t), options_at, out)
  end function

  function f_flux_statistic_1(flux, which, value) result(status)
    type(cotree_flux), intent(in) :: flux
    integer, intent(in) :: which
    integer(c_int32_t), intent(inout) :: value
    integer :: status
    integer(c_int64_t) :: value_c
    if (overflows(int(which, wide), 'which', status)) return
    status = c_flux_statistic(flux%address, int(which, c_int32_t), value_c)
    if (status /= COTREE_OK) return
    if (overflows(value_c, 'value', status)) return
    value = int(value_c, c_int32_t)
  end function

  function f_flux_statistic_2(flux, which, value) result(status)
    type(cotree_flux), intent(in) :: flux
    integer, intent(in) :: which
    integer(c_int64_t), intent(inout) :: value
    integer :: status
    integer(c_int64_t) :: value_c
    if (overflows(int(which, wide), 'which', status)) return
    status = c_flux_statistic(flux%address, int(which, c_int32_t), value_c)
    if (status /= COTREE_OK) return
    value = value_c
  end function

  function f_flux_edges_1(flux, out) result(status)
    type(cotree_flux), intent(in) :: flux
    type(cotree_list), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    status = c_flux_edges(flux%address, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_flux_set_1(flux, which, values) result(status)
    type(cotree_flux), intent(in) :: flux
    integer, intent(in) :: which
    real(c_double), intent(in), target :: values(:)
    integer :: status
    integer(c_int64_t) :: n_values
    type(c_pointer) :: values_at
    real(c_double), allocatable, target :: values_copy(:)
    if (overflows(int(which, wide), 'which', status)) return
    n_values = size(values, kind=c_int64_t)
    if (cannot_lay_out(values, values_copy, values_at, status)) return
    status = c_flux_set(flux%address, int(which, c_int32_t), values_at, n_values)
  end function

  function f_flux_set_2(flux, which, values) result(status)
    type(cotree_flux), intent(in) :: flux
    integer, intent(in) :: which
    real(c_double), intent(in), target :: values(:, :)
    integer :: status
    integer(c_int64_t) :: n_values
    type(c_pointer) :: values_at
    real(c_double), allocatable, target :: values_copy(:)
    if (overflows(int(which, wide), 'which', status)) return
    n_values = size(values, kind=c_int64_t)
    if (rows_differ(size(values, 1, kind=wide), 3_wide, 'values', status)) return
    if (cannot_lay_out(values, values_copy, values_at, status)) return
    status = c_flux_set(flux%address, int(which, c_int32_t), values_at, n_values)
  end function

  function f_flux_matrix_1(flux, which, out) result(status)
    type(cotree_flux), intent(in) :: flux
    integer, intent(in) :: which
    type(cotree_matrix), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    if (overflows(int(which, wide), 'which', status)) return
    status = c_flux_matrix(flux%address, int(which, c_int32_t), out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_flux_load_1(flux, load) result(status)
    type(cotree_flux), intent(in) :: flux
    real(c_double), intent(inout), target :: load(:)
    integer :: status
    integer(c_int64_t) :: n_load
    type(c_pointer) :: load_at
    real(c_double), allocatable, target :: load_copy(:)
    n_load = size(load, kind=c_int64_t)
    if (cannot_lay_out(load, load_copy, load_at, status)) return
    status = c_flux_load(flux%address, load_at, n_load)
    call put_back(load, load_copy)
  end function

  function f_flux_face_fluxes_1(flux, coefficients, fluxes) result(status)
    type(cotree_flux), intent(in) :: flux
    real(c_double), intent(in), target :: coefficients(:)
    real(c_double), intent(inout), target :: fluxes(:)
    integer :: status
    integer(c_int64_t) :: n_coefficients
    integer(c_int64_t) :: n_fluxes
    type(c_pointer) :: coefficients_at
    real(c_double), allocatable, target :: coefficients_copy(:)
    type(c_pointer) :: fluxes_at
    real(c_double), allocatable, target :: fluxes_copy(:)
    n_coefficients = size(coefficients, kind=c_int64_t)
    n_fluxes = size(fluxes, kind=c_int64_t)
    if (cannot_lay_out(coefficients, coefficients_copy, coefficients_at, status)) return
    if (cannot_lay_out(fluxes, fluxes_copy, fluxes_at, status)) return
    status = c_flux_face_fluxes(flux%address, coefficients_at, n_coefficients, fluxes_at, n_fluxes)
    call put_back(fluxes, fluxes_copy)
  end function

  function f_flux_cell_field_1(flux, coefficients, field) result(status)
    type(cotree_flux), intent(in) :: flux
    real(c_double), intent(in), target :: coefficients(:)
    real(c_double), intent(inout), target :: field(:)
    integer :: status
    integer(c_int64_t) :: n_coefficients
    integer(c_int64_t) :: n_field
    type(c_pointer) :: coefficients_at
    real(c_double), allocatable, target :: coefficients_copy(:)
    type(c_pointer) :: field_at
    real(c_double), allocatable, target :: field_copy(:)
    n_coefficients = size(coefficients, kind=c_int64_t)
    n_field = size(field, kind=c_int64_t)
    if (cannot_lay_out(coefficients, coefficients_copy, coefficients_at, status)) return
    if (cannot_lay_out(field, field_copy, field_at, status)) return
    status = c_flux_cell_field(flux%address, coefficients_at, n_coefficients, field_at, n_field)
    call put_back(field, field_copy)
  end function

  function f_flux_cell_field_2(flux, coefficients, field) result(status)
    type(cotree_flux), intent(in) :: flux
    real(c_double), intent(in), target :: coefficients(:)
    real(c_double), intent(inout), target :: field(:, :)
    integer :: status
    integer(c_int64_t) :: n_coefficients
    integer(c_int64_t) :: n_field
    type(c_pointer) :: coefficients_at
    real(c_double), allocatable, target :: coefficients_copy(:)
    type(c_pointer) :: field_at
    real(c_double), allocatable, target :: field_copy(:)
    n_coefficients = size(coefficients, kind=c_int64_t)
    n_field = size(field, kind=c_int64_t)
    if (rows_differ(size(field, 1, kind=wide), 3_wide, 'field', status)) return
    if (cannot_lay_out(coefficients, coefficients_copy, coefficients_at, status)) return
    if (cannot_lay_out(field, field_copy, field_at, status)) return
    status = c_flux_cell_field(flux%address, coefficients_at, n_coefficients, field_at, n_field)
    call put_back(field, field_copy)
  end function

  function f_flux_point_field_1(flux, coefficients, points, field) result(status)
    type(cotree_flux), intent(in) :: flux
    real(c_double), intent(in), target :: coefficients(:)
    real(c_double), intent(in), target :: points(:)
    real(c_double), intent(inout), target :: field(:)
    integer :: status
    integer(c_int64_t) :: n_coefficients
    integer(c_int64_t) :: n_points
    integer(c_int64_t) :: n_field
    type(c_pointer) :: coefficients_at
    real(c_double), allocatable, target :: coefficients_copy(:)
    type(c_pointer) :: points_at
    real(c_double), allocatable, target :: points_copy(:)
    type(c_pointer) :: field_at
    real(c_double), allocatable, target :: field_copy(:)
    n_coefficients = size(coefficients, kind=c_int64_t)
    n_points = size(points, kind=c_int64_t)
    n_field = size(field, kind=c_int64_t)
    if (cannot_lay_out(coefficients, coefficients_copy, coefficients_at, status)) return
    if (cannot_lay_out(points, points_copy, points_at, status)) return
    if (cannot_lay_out(field, field_copy, field_at, status)) return
    status = c_flux_point_field(flux%address, coefficients_at, n_coefficients, points_at, n_points, field_at, n_field)
    call put_back(field, field_copy)
  end function

  function f_flux_point_field_2(flux, coefficients, points, field) result(status)
    type(cotree_flux), intent(in) :: flux
    real(c_double), intent(in), target :: coefficients(:)
    real(c_double), intent(in), target :: points(:, :)
    real(c_double), intent(inout), target :: field(:, :)
    integer :: status
    integer(c_int64_t) :: n_coefficients
    integer(c_int64_t) :: n_points
    integer(c_int64_t) :: n_field
    type(c_pointer) :: coefficients_at
    real(c_double), allocatable, target :: coefficients_copy(:)
    type(c_pointer) :: points_at
    real(c_double), allocatable, target :: points_copy(:)
    type(c_pointer) :: field_at
    real(c_double), allocatable, target :: field_copy(:)
    n_coefficients = size(coefficients, kind=c_int64_t)
    n_points = size(points, kind=c_int64_t)
    n_field = size(field, kind=c_int64_t)
    if (rows_differ(size(points, 1, kind=wide), 3_wide, 'points', status)) return
    if (rows_differ(size(field, 1, kind=wide), 3_wide, 'field', status)) return
    if (cannot_lay_out(coefficients, coefficients_copy, coefficients_at, status)) return
    if (cannot_lay_out(points, points_copy, points_at, status)) return
    if (cannot_lay_out(field, field_copy, field_at, status)) return
    status = c_flux_point_field(flux%address, coefficients_at, n_coefficients, points_at, n_points, field_at, n_field)
    call put_back(field, field_copy)
  end function

  subroutine f_flux_free(handle)
    type(cotree_flux), intent(inout) :: handle
    call c_flux_free(handle%address)
    call c_note_handle(handle%address, 0_c_int32_t)
    handle%address = c_null_ptr
  end subroutine

  function f_circuit_new_1(complex, cuts, conductivity, out, options) result(status)
    type(cotree_complex), intent(in) :: complex
    type(cotree_matrix), intent(in) :: cuts
    type(cotree_matrix), intent(in) :: conductivity
    type(cotree_circuit), intent(inout) :: out
    type(cotree_options), intent(in), optional :: options
    integer :: status
    type(c_pointer) :: options_at
    options_at = c_null_ptr
    if (present(options)) options_at = c_optional_handle(options%address)
    status = c_circuit_new(complex%address, cuts%address, conductivity%address, options_at, out)
  end function

  function f_circuit_add_foil_1(circuit, port, degree, depths) result(status)
    type(cotree_circuit), intent(in) :: circuit
    integer(c_int32_t), intent(in) :: port
    integer(c_int32_t), intent(in) :: degree
    real(c_double), intent(in), target :: depths(:)
    integer :: status
    integer(c_int64_t) :: n_depths
    type(c_pointer) :: depths_at
    real(c_double), allocatable, target :: depths_copy(:)
    n_depths = size(depths, kind=c_int64_t)
    if (cannot_lay_out(depths, depths_copy, depths_at, status)) return
    status = c_circuit_add_foil(circuit%address, int(port, c_int64_t), int(degree, c_int64_t), depths_at, n_depths)
  end function

  function f_circuit_add_foil_2(circuit, port, degree, depths) result(status)
    type(cotree_circuit), intent(in) :: circuit
    integer(c_int64_t), intent(in) :: port
    integer(c_int64_t), intent(in) :: degree
    real(c_double), intent(in), target :: depths(:)
    integer :: status
    integer(c_int64_t) :: n_depths
    type(c_pointer) :: depths_at
    real(c_double), allocatable, target :: depths_copy(:)
    n_depths = size(depths, kind=c_int64_t)
    if (cannot_lay_out(depths, depths_copy, depths_at, status)) return
    status = c_circuit_add_foil(circuit%address, int(port, c_int64_t), int(degree, c_int64_t), depths_at, n_depths)
  end function

  function f_circuit_set_drive_1(circuit, port, drive, real_part, imaginary_part) result(status)
    type(cotree_circuit), intent(in) :: circuit
    integer(c_int32_t), intent(in) :: port
    integer, intent(in) :: drive
    real(c_double), intent(in) :: real_part
    real(c_double), intent(in) :: imaginary_part
    integer :: status
    if (overflows(int(drive, wide), 'drive', status)) return
    status = c_circuit_set_drive(circuit%address, int(port, c_int64_t), int(drive, c_int32_t), real_part, &
        imaginary_part)
  end function

  function f_circuit_set_drive_2(circuit, port, drive, real_part, imaginary_part) result(status)
    type(cotree_circuit), intent(in) :: circuit
    integer(c_int64_t), intent(in) :: port
    integer, intent(in) :: drive
    real(c_double), intent(in) :: real_part
    real(c_double), intent(in) :: imaginary_part
    integer :: status
    if (overflows(int(drive, wide), 'drive', status)) return
    status = c_circuit_set_drive(circuit%address, int(port, c_int64_t), int(drive, c_int32_t), real_part, &
        imaginary_part)
  end function

  function f_circuit_set_network_complex_1(circuit, incidence, impedance, sources) result(status)
    type(cotree_circuit), intent(in) :: circuit
    type(cotree_list), intent(in) :: incidence
    complex(c_double_complex), intent(in), target :: impedance(:)
    complex(c_double_complex), intent(in), target :: sources(:)
    integer :: status
    integer(c_int64_t) :: n_impedance
    integer(c_int64_t) :: n_sources
    type(c_pointer) :: impedance_at
    complex(c_double_complex), allocatable, target :: impedance_copy(:)
    type(c_pointer) :: sources_at
    complex(c_double_complex), allocatable, target :: sources_copy(:)
    n_impedance = size(impedance, kind=c_int64_t)
    n_sources = size(sources, kind=c_int64_t)
    if (cannot_lay_out(impedance, impedance_copy, impedance_at, status)) return
    if (cannot_lay_out(sources, sources_copy, sources_at, status)) return
    status = c_circuit_set_network_complex(circuit%address, incidence%address, impedance_at, n_impedance, sources_at, &
        n_sources)
  end function

  function f_circuit_set_network_complex_2(circuit, incidence, impedance, sources) result(status)
    type(cotree_circuit), intent(in) :: circuit
    type(cotree_list), intent(in) :: incidence
    complex(c_double_complex), intent(in), target :: impedance(:, :)
    complex(c_double_complex), intent(in), target :: sources(:)
    integer :: status
    integer(c_int64_t) :: n_impedance
    integer(c_int64_t) :: n_sources
    type(c_pointer) :: impedance_at
    complex(c_double_complex), allocatable, target :: impedance_copy(:)
    type(c_pointer) :: sources_at
    complex(c_double_complex), allocatable, target :: sources_copy(:)
    n_impedance = size(impedance, kind=c_int64_t)
    n_sources = size(sources, kind=c_int64_t)
    if (rows_differ(size(impedance, 1, kind=wide), size(impedance, 2, kind=wide), 'impedance', status)) return
    if (cannot_lay_out(impedance, impedance_copy, impedance_at, status)) return
    if (cannot_lay_out(sources, sources_copy, sources_at, status)) return
    status = c_circuit_set_network_complex(circuit%address, incidence%address, impedance_at, n_impedance, sources_at, &
        n_sources)
  end function

  function f_circuit_statistic_1(circuit, which, value) result(status)
    type(cotree_circuit), intent(in) :: circuit
    integer, intent(in) :: which
    integer(c_int32_t), intent(inout) :: value
    integer :: status
    integer(c_int64_t) :: value_c
    if (overflows(int(which, wide), 'which', status)) return
    status = c_circuit_statistic(circuit%address, int(which, c_int32_t), value_c)
    if (status /= COTREE_OK) return
    if (overflows(value_c, 'value', status)) return
    value = int(value_c, c_int32_t)
  end function

  function f_circuit_statistic_2(circuit, which, value) result(status)
    type(cotree_circuit), intent(in) :: circuit
    integer, intent(in) :: which
    integer(c_int64_t), intent(inout) :: value
    integer :: status
    integer(c_int64_t) :: value_c
    if (overflows(int(which, wide), 'which', status)) return
    status = c_circuit_statistic(circuit%address, int(which, c_int32_t), value_c)
    if (status /= COTREE_OK) return
    value = value_c
  end function

  function f_circuit_matrix_1(circuit, which, out) result(status)
    type(cotree_circuit), intent(in) :: circuit
    integer, intent(in) :: which
    type(cotree_matrix), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    if (overflows(int(which, wide), 'which', status)) return
    status = c_circuit_matrix(circuit%address, int(which, c_int32_t), out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_circuit_source_array_1(circuit, voltages, array) result(status)
    type(cotree_circuit), intent(in) :: circuit
    real(c_double), intent(in), target :: voltages(:)
    real(c_double), intent(inout), target :: array(:)
    integer :: status
    integer(c_int64_t) :: n_voltages
    integer(c_int64_t) :: n_array
    type(c_pointer) :: voltages_at
    real(c_double), allocatable, target :: voltages_copy(:)
    type(c_pointer) :: array_at
    real(c_double), allocatable, target :: array_copy(:)
    n_voltages = size(voltages, kind=c_int64_t)
    n_array = size(array, kind=c_int64_t)
    if (cannot_lay_out(voltages, voltages_copy, voltages_at, status)) return
    if (cannot_lay_out(array, array_copy, array_at, status)) return
    status = c_circuit_source_array(circuit%address, voltages_at, n_voltages, array_at, n_array)
    call put_back(array, array_copy)
  end function

  function f_circuit_source_array_complex_1(circuit, voltages, array) result(status)
    type(cotree_circuit), intent(in) :: circuit
    complex(c_double_complex), intent(in), target :: voltages(:)
    complex(c_double_complex), intent(inout), target :: array(:)
    integer :: status
    integer(c_int64_t) :: n_voltages
    integer(c_int64_t) :: n_array
    type(c_pointer) :: voltages_at
    complex(c_double_complex), allocatable, target :: voltages_copy(:)
    type(c_pointer) :: array_at
    complex(c_double_complex), allocatable, target :: array_copy(:)
    n_voltages = size(voltages, kind=c_int64_t)
    n_array = size(array, kind=c_int64_t)
    if (cannot_lay_out(voltages, voltages_copy, voltages_at, status)) return
    if (cannot_lay_out(array, array_copy, array_at, status)) return
    status = c_circuit_source_array_complex(circuit%address, voltages_at, n_voltages, array_at, n_array)
    call put_back(array, array_copy)
  end function

  function f_circuit_border_1(circuit, omega, out) result(status)
    type(cotree_circuit), intent(in) :: circuit
    real(c_double), intent(in) :: omega
    type(cotree_matrix), intent(inout) :: out
    integer :: status
    call c_note_handle(out%address, 1_c_int32_t)
    status = c_circuit_border(circuit%address, omega, out)
    if (status /= COTREE_OK) return
    call c_note_handle(out%address, 0_c_int32_t)
  end function

  function f_circuit_load_complex_1(circuit, omega, load) result(status)
    type(cotree_circuit), intent(in) :: circuit
    real(c_double), intent(in) :: omega
    complex(c_double_complex), intent(inout), target :: load(:)
    integer :: status
    integer(c_int64_t) :: n_load
    type(c_pointer) :: load_at
    complex(c_double_complex), allocatable, target :: load_copy(:)
    n_load = size(load, kind=c_int64_t)
    if (cannot_lay_out(load, load_copy, load_at, status)) return
    status = c_circuit_load_complex(circuit%address, omega, load_at, n_load)
    call put_back(load, load_copy)
  end function

  function f_circuit_read_ports_complex_1(circuit, omega, solution, voltages, currents) result(status)
    type(cotree_circuit), intent(in) :: circuit
    real(c_double), intent(in) :: omega
    complex(c_double_complex), intent(in), target :: solution(:)
    complex(c_double_complex), intent(inout), target :: voltages(:)
    complex(c_double_complex), intent(inout), target :: currents(:)
    integer :: status
    integer(c_int64_t) :: n_solution
    integer(c_int64_t) :: n_voltages
    integer(c_int64_t) :: n_currents
    type(c_pointer) :: solution_at
    complex(c_double_complex), allocatable, target :: solution_copy(:)
    type(c_pointer) :: voltages_at
    complex(c_double_complex), allocatable, target :: voltages_copy(:)
    type(c_pointer) :: currents_at
    complex(c_double_complex), allocatable, target :: currents_copy(:)
    n_solution = size(solution, kind=c_int64_t)
    n_voltages = size(voltages, kind=c_int64_t)
    n_currents = size(currents, kind=c_int64_t)
    if (cannot_lay_out(solution, solution_copy, solution_at, status)) return
    if (cannot_lay_out(voltages, voltages_copy, voltages_at, status)) return
    if (cannot_lay_out(currents, currents_copy, currents_at, status)) return
    status = c_circuit_read_ports_complex(circuit%address, omega, solution_at, n_solution, voltages_at, n_voltages, &
        currents_at, n_currents)
    call put_back(voltages, voltages_copy)
    call put_back(currents, currents_copy)
  end function

  subroutine f_circuit_free(handle)
    type(cotree_circuit), intent(inout) :: handle
    call c_circuit_free(handle%address)
    call c_note_handle(handle%address, 0_c_int32_t)
    handle%address = c_null_ptr
  end subroutine

  function list_to_array_c_int32_t(list, items) result(status)
    type(cotree_list), intent(in) :: list
    integer(c_int32_t), allocatable, intent(inout) :: items(:)
    integer :: status
    integer(c_int32_t), allocatable :: new_items(:)
    integer(wide) :: length
    status = cotree_list_length(list, length)
    if (status /= COTREE_OK) return
    allocate(new_items(length), stat=status)
    if (out_of_memory(status)) return
    status = cotree_list_copy(list, new_items)
    if (status == COTREE_OK) call move_alloc(new_items, items)
  end function

  function matrix_to_csr_real_c_int32_t(matrix, ptr, idx, val) result(status)
    type(cotree_matrix), intent(in) :: matrix
    integer(c_int32_t), allocatable, intent(inout) :: ptr(:), idx(:)
    real(c_double), allocatable, intent(inout) :: val(:)
    integer :: status
    integer(c_int32_t), allocatable :: new_ptr(:), new_idx(:)
    real(c_double), allocatable :: new_val(:)
    integer(wide) :: rows, entries
    status = cotree_matrix_shape(matrix, rows, entries=entries)
    if (status /= COTREE_OK) return
    allocate(new_ptr(rows + 1), new_idx(entries), new_val(entries), stat=status)
    if (out_of_memory(status)) return
    status = cotree_matrix_copy_csr(matrix, new_ptr, new_idx, new_val)
    if (status /= COTREE_OK) return
    call move_alloc(new_ptr, ptr)
    call move_alloc(new_idx, idx)
    call move_alloc(new_val, val)
  end function

  function matrix_to_csr_complex_c_int32_t(matrix, ptr, idx, val) result(status)
    type(cotree_matrix), intent(in) :: matrix
    integer(c_int32_t), allocatable, intent(inout) :: ptr(:), idx(:)
    complex(c_double_complex), allocatable, intent(inout) :: val(:)
    integer :: status
    integer(c_int32_t), allocatable :: new_ptr(:), new_idx(:)
    complex(c_double_complex), allocatable :: new_val(:)
    integer(wide) :: rows, entries
    status = cotree_matrix_shape(matrix, rows, entries=entries)
    if (status /= COTREE_OK) return
    allocate(new_ptr(rows + 1), new_idx(entries), new_val(entries), stat=status)
    if (out_of_memory(status)) return
    status = cotree_matrix_copy_csr(matrix, new_ptr, new_idx, new_val)
    if (status /= COTREE_OK) return
    call move_alloc(new_ptr, ptr)
    call move_alloc(new_idx, idx)
    call move_alloc(new_val, val)
  end function

  function matrix_to_coo_real_c_int32_t(matrix, row, col, val) result(status)
    type(cotree_matrix), intent(in) :: matrix
    integer(c_int32_t), allocatable, intent(inout) :: row(:), col(:)
    real(c_double), allocatable, intent(inout) :: val(:)
    integer :: status
    integer(c_int32_t), allocatable :: new_row(:), new_col(:)
    real(c_double), allocatable :: new_val(:)
    integer(wide) :: rows, entries
    status = cotree_matrix_shape(matrix, rows, entries=entries)
    if (status /= COTREE_OK) return
    allocate(new_row(entries), new_col(entries), new_val(entries), stat=status)
    if (out_of_memory(status)) return
    status = cotree_matrix_copy_coo(matrix, new_row, new_col, new_val)
    if (status /= COTREE_OK) return
    call move_alloc(new_row, row)
    call move_alloc(new_col, col)
    call move_alloc(new_val, val)
  end function

  function matrix_to_coo_complex_c_int32_t(matrix, row, col, val) result(status)
    type(cotree_matrix), intent(in) :: matrix
    integer(c_int32_t), allocatable, intent(inout) :: row(:), col(:)
    complex(c_double_complex), allocatable, intent(inout) :: val(:)
    integer :: status
    integer(c_int32_t), allocatable :: new_row(:), new_col(:)
    complex(c_double_complex), allocatable :: new_val(:)
    integer(wide) :: rows, entries
    status = cotree_matrix_shape(matrix, rows, entries=entries)
    if (status /= COTREE_OK) return
    allocate(new_row(entries), new_col(entries), new_val(entries), stat=status)
    if (out_of_memory(status)) return
    status = cotree_matrix_copy_coo(matrix, new_row, new_col, new_val)
    if (status /= COTREE_OK) return
    call move_alloc(new_row, row)
    call move_alloc(new_col, col)
    call move_alloc(new_val, val)
  end function

  function list_to_array_c_int64_t(list, items) result(status)
    type(cotree_list), intent(in) :: list
    integer(c_int64_t), allocatable, intent(inout) :: items(:)
    integer :: status
    integer(c_int64_t), allocatable :: new_items(:)
    integer(wide) :: length
    status = cotree_list_length(list, length)
    if (status /= COTREE_OK) return
    allocate(new_items(length), stat=status)
    if (out_of_memory(status)) return
    status = cotree_list_copy(list, new_items)
    if (status == COTREE_OK) call move_alloc(new_items, items)
  end function

  function matrix_to_csr_real_c_int64_t(matrix, ptr, idx, val) result(status)
    type(cotree_matrix), intent(in) :: matrix
    integer(c_int64_t), allocatable, intent(inout) :: ptr(:), idx(:)
    real(c_double), allocatable, intent(inout) :: val(:)
    integer :: status
    integer(c_int64_t), allocatable :: new_ptr(:), new_idx(:)
    real(c_double), allocatable :: new_val(:)
    integer(wide) :: rows, entries
    status = cotree_matrix_shape(matrix, rows, entries=entries)
    if (status /= COTREE_OK) return
    allocate(new_ptr(rows + 1), new_idx(entries), new_val(entries), stat=status)
    if (out_of_memory(status)) return
    status = cotree_matrix_copy_csr(matrix, new_ptr, new_idx, new_val)
    if (status /= COTREE_OK) return
    call move_alloc(new_ptr, ptr)
    call move_alloc(new_idx, idx)
    call move_alloc(new_val, val)
  end function

  function matrix_to_csr_complex_c_int64_t(matrix, ptr, idx, val) result(status)
    type(cotree_matrix), intent(in) :: matrix
    integer(c_int64_t), allocatable, intent(inout) :: ptr(:), idx(:)
    complex(c_double_complex), allocatable, intent(inout) :: val(:)
    integer :: status
    integer(c_int64_t), allocatable :: new_ptr(:), new_idx(:)
    complex(c_double_complex), allocatable :: new_val(:)
    integer(wide) :: rows, entries
    status = cotree_matrix_shape(matrix, rows, entries=entries)
    if (status /= COTREE_OK) return
    allocate(new_ptr(rows + 1), new_idx(entries), new_val(entries), stat=status)
    if (out_of_memory(status)) return
    status = cotree_matrix_copy_csr(matrix, new_ptr, new_idx, new_val)
    if (status /= COTREE_OK) return
    call move_alloc(new_ptr, ptr)
    call move_alloc(new_idx, idx)
    call move_alloc(new_val, val)
  end function

  function matrix_to_coo_real_c_int64_t(matrix, row, col, val) result(status)
    type(cotree_matrix), intent(in) :: matrix
    integer(c_int64_t), allocatable, intent(inout) :: row(:), col(:)
    real(c_double), allocatable, intent(inout) :: val(:)
    integer :: status
    integer(c_int64_t), allocatable :: new_row(:), new_col(:)
    real(c_double), allocatable :: new_val(:)
    integer(wide) :: rows, entries
    status = cotree_matrix_shape(matrix, rows, entries=entries)
    if (status /= COTREE_OK) return
    allocate(new_row(entries), new_col(entries), new_val(entries), stat=status)
    if (out_of_memory(status)) return
    status = cotree_matrix_copy_coo(matrix, new_row, new_col, new_val)
    if (status /= COTREE_OK) return
    call move_alloc(new_row, row)
    call move_alloc(new_col, col)
    call move_alloc(new_val, val)
  end function

  function matrix_to_coo_complex_c_int64_t(matrix, row, col, val) result(status)
    type(cotree_matrix), intent(in) :: matrix
    integer(c_int64_t), allocatable, intent(inout) :: row(:), col(:)
    complex(c_double_complex), allocatable, intent(inout) :: val(:)
    integer :: status
    integer(c_int64_t), allocatable :: new_row(:), new_col(:)
    complex(c_double_complex), allocatable :: new_val(:)
    integer(wide) :: rows, entries
    status = cotree_matrix_shape(matrix, rows, entries=entries)
    if (status /= COTREE_OK) return
    allocate(new_row(entries), new_col(entries), new_val(entries), stat=status)
    if (out_of_memory(status)) return
    status = cotree_matrix_copy_coo(matrix, new_row, new_col, new_val)
    if (status /= COTREE_OK) return
    call move_alloc(new_row, row)
    call move_alloc(new_col, col)
    call move_alloc(new_val, val)
  end function

  logical function lay_out_c_double_complex_1(array, copy, address, status) result(fails)
    complex(c_double_complex), intent(in), target :: array(:)
    complex(c_double_complex), allocatable, intent(inout), target :: copy(:)
    type(c_pointer), intent(out) :: address
    integer, intent(out) :: status
    complex(c_double_complex), pointer :: flat(:)
    integer(wide) :: length(1), k
    status = COTREE_OK
    fails = .false.
    length = size(array, kind=wide)
    if (length(1) > 0) then
      address = c_loc(array(1))
      if (length(1) == 1) return
      call c_f_pointer(address, flat, length)
      if (c_associated(c_loc(flat(2)), c_loc(array(2)))) return
    end if
    allocate(copy(max(1_wide, length(1))), stat=status)
    fails = out_of_memory(status)
    if (fails) return
    do k = 1, length(1)
      copy(k) = array(k)
    end do
    address = c_loc(copy)
  end function

  logical function lay_out_c_double_complex_2(array, copy, address, status) result(fails)
    complex(c_double_complex), intent(in), target :: array(:, :)
    complex(c_double_complex), allocatable, intent(inout), target :: copy(:)
    type(c_pointer), intent(out) :: address
    integer, intent(out) :: status
    complex(c_double_complex), pointer :: flat(:)
    integer(wide) :: length(1), rows, row, column
    logical :: is_flat
    status = COTREE_OK
    fails = .false.
    length = size(array, kind=wide)
    rows = size(array, 1, kind=wide)
    if (length(1) > 0) then
      address = c_loc(array(1, 1))
      call c_f_pointer(address, flat, length)
      is_flat = .true.
      if (rows > 1) is_flat = c_associated(c_loc(flat(2)), c_loc(array(2, 1)))
      if (is_flat .and. length(1) > rows) is_flat = c_associated(c_loc(flat(rows + 1)), c_loc(array(1, 2)))
      if (is_flat) return
    end if
    allocate(copy(max(1_wide, length(1))), stat=status)
    fails = out_of_memory(status)
    if (fails) return
    do column = 1, size(array, 2, kind=wide)
      do row = 1, rows
        copy(row + rows * (column - 1)) = array(row, column)
      end do
    end do
    address = c_loc(copy)
  end function

  logical function lay_out_c_int32_t_1(array, copy, address, status) result(fails)
    integer(c_int32_t), intent(in), target :: array(:)
    integer(c_int32_t), allocatable, intent(inout), target :: copy(:)
    type(c_pointer), intent(out) :: address
    integer, intent(out) :: status
    integer(c_int32_t), pointer :: flat(:)
    integer(wide) :: length(1), k
    status = COTREE_OK
    fails = .false.
    length = size(array, kind=wide)
    if (length(1) > 0) then
      address = c_loc(array(1))
      if (length(1) == 1) return
      call c_f_pointer(address, flat, length)
      if (c_associated(c_loc(flat(2)), c_loc(array(2)))) return
    end if
    allocate(copy(max(1_wide, length(1))), stat=status)
    fails = out_of_memory(status)
    if (fails) return
    do k = 1, length(1)
      copy(k) = array(k)
    end do
    address = c_loc(copy)
  end function

  logical function lay_out_c_int32_t_2(array, copy, address, status) result(fails)
    integer(c_int32_t), intent(in), target :: array(:, :)
    integer(c_int32_t), allocatable, intent(inout), target :: copy(:)
    type(c_pointer), intent(out) :: address
    integer, intent(out) :: status
    integer(c_int32_t), pointer :: flat(:)
    integer(wide) :: length(1), rows, row, column
    logical :: is_flat
    status = COTREE_OK
    fails = .false.
    length = size(array, kind=wide)
    rows = size(array, 1, kind=wide)
    if (length(1) > 0) then
      address = c_loc(array(1, 1))
      call c_f_pointer(address, flat, length)
      is_flat = .true.
      if (rows > 1) is_flat = c_associated(c_loc(flat(2)), c_loc(array(2, 1)))
      if (is_flat .and. length(1) > rows) is_flat = c_associated(c_loc(flat(rows + 1)), c_loc(array(1, 2)))
      if (is_flat) return
    end if
    allocate(copy(max(1_wide, length(1))), stat=status)
    fails = out_of_memory(status)
    if (fails) return
    do column = 1, size(array, 2, kind=wide)
      do row = 1, rows
        copy(row + rows * (column - 1)) = array(row, column)
      end do
    end do
    address = c_loc(copy)
  end function

  logical function lay_out_c_int64_t_1(array, copy, address, status) result(fails)
    integer(c_int64_t), intent(in), target :: array(:)
    integer(c_int64_t), allocatable, intent(inout), target :: copy(:)
    type(c_pointer), intent(out) :: address
    integer, intent(out) :: status
    integer(c_int64_t), pointer :: flat(:)
    integer(wide) :: length(1), k
    status = COTREE_OK
    fails = .false.
    length = size(array, kind=wide)
    if (length(1) > 0) then
      address = c_loc(array(1))
      if (length(1) == 1) return
      call c_f_pointer(address, flat, length)
      if (c_associated(c_loc(flat(2)), c_loc(array(2)))) return
    end if
    allocate(copy(max(1_wide, length(1))), stat=status)
    fails = out_of_memory(status)
    if (fails) return
    do k = 1, length(1)
      copy(k) = array(k)
    end do
    address = c_loc(copy)
  end function

  logical function lay_out_c_int64_t_2(array, copy, address, status) result(fails)
    integer(c_int64_t), intent(in), target :: array(:, :)
    integer(c_int64_t), allocatable, intent(inout), target :: copy(:)
    type(c_pointer), intent(out) :: address
    integer, intent(out) :: status
    integer(c_int64_t), pointer :: flat(:)
    integer(wide) :: length(1), rows, row, column
    logical :: is_flat
    status = COTREE_OK
    fails = .false.
    length = size(array, kind=wide)
    rows = size(array, 1, kind=wide)
    if (length(1) > 0) then
      address = c_loc(array(1, 1))
      call c_f_pointer(address, flat, length)
      is_flat = .true.
      if (rows > 1) is_flat = c_associated(c_loc(flat(2)), c_loc(array(2, 1)))
      if (is_flat .and. length(1) > rows) is_flat = c_associated(c_loc(flat(rows + 1)), c_loc(array(1, 2)))
      if (is_flat) return
    end if
    allocate(copy(max(1_wide, length(1))), stat=status)
    fails = out_of_memory(status)
    if (fails) return
    do column = 1, size(array, 2, kind=wide)
      do row = 1, rows
        copy(row + rows * (column - 1)) = array(row, column)
      end do
    end do
    address = c_loc(copy)
  end function

  logical function lay_out_c_double_1(array, copy, address, status) result(fails)
    real(c_double), intent(in), target :: array(:)
    real(c_double), allocatable, intent(inout), target :: copy(:)
    type(c_pointer), intent(out) :: address
    integer, intent(out) :: status
    real(c_double), pointer :: flat(:)
    integer(wide) :: length(1), k
    status = COTREE_OK
    fails = .false.
    length = size(array, kind=wide)
    if (length(1) > 0) then
      address = c_loc(array(1))
      if (length(1) == 1) return
      call c_f_pointer(address, flat, length)
      if (c_associated(c_loc(flat(2)), c_loc(array(2)))) return
    end if
    allocate(copy(max(1_wide, length(1))), stat=status)
    fails = out_of_memory(status)
    if (fails) return
    do k = 1, length(1)
      copy(k) = array(k)
    end do
    address = c_loc(copy)
  end function

  logical function lay_out_c_double_2(array, copy, address, status) result(fails)
    real(c_double), intent(in), target :: array(:, :)
    real(c_double), allocatable, intent(inout), target :: copy(:)
    type(c_pointer), intent(out) :: address
    integer, intent(out) :: status
    real(c_double), pointer :: flat(:)
    integer(wide) :: length(1), rows, row, column
    logical :: is_flat
    status = COTREE_OK
    fails = .false.
    length = size(array, kind=wide)
    rows = size(array, 1, kind=wide)
    if (length(1) > 0) then
      address = c_loc(array(1, 1))
      call c_f_pointer(address, flat, length)
      is_flat = .true.
      if (rows > 1) is_flat = c_associated(c_loc(flat(2)), c_loc(array(2, 1)))
      if (is_flat .and. length(1) > rows) is_flat = c_associated(c_loc(flat(rows + 1)), c_loc(array(1, 2)))
      if (is_flat) return
    end if
    allocate(copy(max(1_wide, length(1))), stat=status)
    fails = out_of_memory(status)
    if (fails) return
    do column = 1, size(array, 2, kind=wide)
      do row = 1, rows
        copy(row + rows * (column - 1)) = array(row, column)
      end do
    end do
    address = c_loc(copy)
  end function

  subroutine put_back_c_double_complex_1(array, copy)
    complex(c_double_complex), intent(inout) :: array(:)
    complex(c_double_complex), allocatable, intent(in) :: copy(:)
    integer(wide) :: k
    if (.not. allocated(copy)) return
    do k = 1, size(array, kind=wide)
      array(k) = copy(k)
    end do
  end subroutine

  subroutine put_back_c_double_complex_2(array, copy)
    complex(c_double_complex), intent(inout) :: array(:, :)
    complex(c_double_complex), allocatable, intent(in) :: copy(:)
    integer(wide) :: row, column
    if (.not. allocated(copy)) return
    do column = 1, size(array, 2, kind=wide)
      do row = 1, size(array, 1, kind=wide)
        array(row, column) = copy(row + size(array, 1, kind=wide) * (column - 1))
      end do
    end do
  end subroutine

  subroutine put_back_c_int32_t_1(array, copy)
    integer(c_int32_t), intent(inout) :: array(:)
    integer(c_int32_t), allocatable, intent(in) :: copy(:)
    integer(wide) :: k
    if (.not. allocated(copy)) return
    do k = 1, size(array, kind=wide)
      array(k) = copy(k)
    end do
  end subroutine

  subroutine put_back_c_int64_t_1(array, copy)
    integer(c_int64_t), intent(inout) :: array(:)
    integer(c_int64_t), allocatable, intent(in) :: copy(:)
    integer(wide) :: k
    if (.not. allocated(copy)) return
    do k = 1, size(array, kind=wide)
      array(k) = copy(k)
    end do
  end subroutine

  subroutine put_back_c_double_1(array, copy)
    real(c_double), intent(inout) :: array(:)
    real(c_double), allocatable, intent(in) :: copy(:)
    integer(wide) :: k
    if (.not. allocated(copy)) return
    do k = 1, size(array, kind=wide)
      array(k) = copy(k)
    end do
  end subroutine

  subroutine put_back_c_double_2(array, copy)
    real(c_double), intent(inout) :: array(:, :)
    real(c_double), allocatable, intent(in) :: copy(:)
    integer(wide) :: row, column
    if (.not. allocated(copy)) return
    do column = 1, size(array, 2, kind=wide)
      do row = 1, size(array, 1, kind=wide)
        array(row, column) = copy(row + size(array, 1, kind=wide) * (column - 1))
      end do
    end do
  end subroutine

  ! The address of a copy in 32 bits. A number that does not fit becomes the nearest that does, which no call takes for
  ! a row pointer.
  logical function cannot_narrow(array, copy, address, status) result(fails)
    integer(c_int64_t), intent(in) :: array(:)
    integer(c_int32_t), allocatable, intent(inout), target :: copy(:)
    type(c_pointer), intent(out) :: address
    integer, intent(out) :: status
    integer(wide) :: k
    allocate(copy(max(1_wide, size(array, kind=wide))), stat=status)
    fails = out_of_memory(status)
    if (fails) return
    do k = 1, size(array, kind=wide)
      copy(k) = nearest_narrow(array(k))
    end do
    address = c_loc(copy)
  end function

  subroutine put_back_wide(array, copy)
    integer(c_int64_t), intent(inout) :: array(:)
    integer(c_int32_t), intent(in) :: copy(:)
    integer(wide) :: k
    do k = 1, size(array, kind=wide)
      if (copy(k) /= nearest_narrow(array(k))) array(k) = copy(k)
    end do
  end subroutine

  pure integer(c_int32_t) function nearest_narrow(number)
    integer(wide), intent(in) :: number
    integer(wide), parameter :: most = huge(0_c_int32_t)
    nearest_narrow = int(max(-most, min(most, number)), c_int32_t)
  end function

  integer(wide) function corner_count_c_int32_t(kinds) result(total)
    integer(c_int32_t), intent(in) :: kinds(:)
    integer(wide) :: k
    total = 0
    do k = 1, size(kinds, kind=wide)
      total = total + corners(int(kinds(k), wide))
    end do
  end function

  integer(wide) function corner_count_c_int64_t(kinds) result(total)
    integer(c_int64_t), intent(in) :: kinds(:)
    integer(wide) :: k
    total = 0
    do k = 1, size(kinds, kind=wide)
      total = total + corners(int(kinds(k), wide))
    end do
  end function

  ! The corners of the first element of a known kind that does not have `rows` of them, or else `rows`.
  integer(wide) function other_corners_c_int32_t(kinds, rows) result(need)
    integer(c_int32_t), intent(in) :: kinds(:)
    integer(wide), intent(in) :: rows
    integer(wide) :: k
    do k = 1, size(kinds, kind=wide)
      need = corners(int(kinds(k), wide))
      if (need /= rows .and. need /= 0) return
    end do
    need = rows
  end function

  ! The corners of the first element of a known kind that does not have `rows` of them, or else `rows`.
  integer(wide) function other_corners_c_int64_t(kinds, rows) result(need)
    integer(c_int64_t), intent(in) :: kinds(:)
    integer(wide), intent(in) :: rows
    integer(wide) :: k
    do k = 1, size(kinds, kind=wide)
      need = corners(int(kinds(k), wide))
      if (need /= rows .and. need /= 0) return
    end do
    need = rows
  end function

end module cotree
