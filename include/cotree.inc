! cotree: the constants, for the Fortran 77 entry points.
! MIT OR Apache-2.0. Generated from cotree.h by tools/bindings;
! `make generate` rewrites it. Valid in fixed form and in free form.
!
! A null handle. As options, it stands for the defaults.
      INTEGER*8 COTREE_NULL
      PARAMETER (COTREE_NULL=0)
! The version of this header, as major * 10000 + minor * 100 + patch.
      INTEGER COTREE_HEADER_VERSION
      PARAMETER (COTREE_HEADER_VERSION=100)
! Success.
      INTEGER COTREE_OK
      PARAMETER (COTREE_OK=0)
! A pointer is null that may not be.
      INTEGER COTREE_ERROR_NULL_POINTER
      PARAMETER (COTREE_ERROR_NULL_POINTER=1)
! An argument is outside its range, or is no known constant.
      INTEGER COTREE_ERROR_INVALID_ARGUMENT
      PARAMETER (COTREE_ERROR_INVALID_ARGUMENT=2)
! A handle is of another type, or is no handle.
      INTEGER COTREE_ERROR_INVALID_HANDLE
      PARAMETER (COTREE_ERROR_INVALID_HANDLE=3)
! A handle was made from another complex.
      INTEGER COTREE_ERROR_WRONG_COMPLEX
      PARAMETER (COTREE_ERROR_WRONG_COMPLEX=4)
! A length, leading dimension or matrix shape does not fit.
      INTEGER COTREE_ERROR_SIZE
      PARAMETER (COTREE_ERROR_SIZE=5)
! The index base is neither 0 nor 1, or row pointers do not start at it.
      INTEGER COTREE_ERROR_INDEX_BASE
      PARAMETER (COTREE_ERROR_INDEX_BASE=6)
! An index is out of range.
      INTEGER COTREE_ERROR_INDEX_RANGE
      PARAMETER (COTREE_ERROR_INDEX_RANGE=7)
! Row pointers run backwards.
      INTEGER COTREE_ERROR_ROW_POINTERS
      PARAMETER (COTREE_ERROR_ROW_POINTERS=8)
! A row of G gives its edge more than two ends.
      INTEGER COTREE_ERROR_GRADIENT_ROW
      PARAMETER (COTREE_ERROR_GRADIENT_ROW=9)
! C G is not zero.
      INTEGER COTREE_ERROR_CURL_OF_GRADIENT
      PARAMETER (COTREE_ERROR_CURL_OF_GRADIENT=10)
! D C is not zero.
      INTEGER COTREE_ERROR_DIVERGENCE_OF_CURL
      PARAMETER (COTREE_ERROR_DIVERGENCE_OF_CURL=11)
! An element is of no known kind, or of one that the call cannot use.
      INTEGER COTREE_ERROR_ELEMENT_KIND
      PARAMETER (COTREE_ERROR_ELEMENT_KIND=12)
! An element names a node twice or is flat, or its row of an incidence
! matrix was rounded to zero.
      INTEGER COTREE_ERROR_DEGENERATE_ELEMENT
      PARAMETER (COTREE_ERROR_DEGENERATE_ELEMENT=13)
! Two elements have the same nodes.
      INTEGER COTREE_ERROR_REPEATED_ELEMENT
      PARAMETER (COTREE_ERROR_REPEATED_ELEMENT=14)
! No entity has the given nodes, or holds the given point.
      INTEGER COTREE_ERROR_NOT_FOUND
      PARAMETER (COTREE_ERROR_NOT_FOUND=15)
! Periodic pairs do not match the mesh or each other.
      INTEGER COTREE_ERROR_PERIODIC
      PARAMETER (COTREE_ERROR_PERIODIC=16)
! A value is infinite or not a number.
      INTEGER COTREE_ERROR_NOT_FINITE
      PARAMETER (COTREE_ERROR_NOT_FINITE=17)
! A current has divergence in a cell.
      INTEGER COTREE_ERROR_DIVERGENCE
      PARAMETER (COTREE_ERROR_DIVERGENCE=18)
! A current has a net flow through a closed surface, such as the wall of
! a cavity.
      INTEGER COTREE_ERROR_NET_CURRENT
      PARAMETER (COTREE_ERROR_NET_CURRENT=19)
! A current through a face of S differs from the curl of the field
! prescribed there.
      INTEGER COTREE_ERROR_PRESCRIBED_CURRENT
      PARAMETER (COTREE_ERROR_PRESCRIBED_CURRENT=20)
! Plain STT stalled.
      INTEGER COTREE_ERROR_STALLED
      PARAMETER (COTREE_ERROR_STALLED=21)
! The caller's tree has a loop, or does not span.
      INTEGER COTREE_ERROR_NOT_A_TREE
      PARAMETER (COTREE_ERROR_NOT_A_TREE=22)
! No tree spans each of the given regions.
      INTEGER COTREE_ERROR_TREE_CONFLICT
      PARAMETER (COTREE_ERROR_TREE_CONFLICT=23)
! A curve that must be closed is not.
      INTEGER COTREE_ERROR_NOT_CLOSED
      PARAMETER (COTREE_ERROR_NOT_CLOSED=24)
! Sections, curves or cuts that must be independent are not.
      INTEGER COTREE_ERROR_DEPENDENT
      PARAMETER (COTREE_ERROR_DEPENDENT=25)
! There are too few sections or curves to fix the field.
      INTEGER COTREE_ERROR_TOO_FEW
      PARAMETER (COTREE_ERROR_TOO_FEW=26)
! A conductor, its terminals or its orientation do not fit together.
      INTEGER COTREE_ERROR_CONDUCTOR
      PARAMETER (COTREE_ERROR_CONDUCTOR=27)
! A right-hand side or prescribed value is outside the range of its
! operator.
      INTEGER COTREE_ERROR_INCOMPATIBLE
      PARAMETER (COTREE_ERROR_INCOMPATIBLE=28)
! A matrix that must be regular is not.
      INTEGER COTREE_ERROR_SINGULAR
      PARAMETER (COTREE_ERROR_SINGULAR=29)
! An iteration did not converge.
      INTEGER COTREE_ERROR_NOT_CONVERGED
      PARAMETER (COTREE_ERROR_NOT_CONVERGED=30)
! Double precision cannot hold the result to the tolerance, or rounding
! leaves a rank in doubt.
      INTEGER COTREE_ERROR_PRECISION
      PARAMETER (COTREE_ERROR_PRECISION=31)
! An integer outgrew its type.
      INTEGER COTREE_ERROR_OVERFLOW
      PARAMETER (COTREE_ERROR_OVERFLOW=32)
! A stated limit on size or work was passed.
      INTEGER COTREE_ERROR_LIMIT
      PARAMETER (COTREE_ERROR_LIMIT=33)
! An assembled matrix would pass the limit on its entries.
      INTEGER COTREE_ERROR_FILL_LIMIT
      PARAMETER (COTREE_ERROR_FILL_LIMIT=34)
! An allocation failed. Every handle is still usable.
      INTEGER COTREE_ERROR_OUT_OF_MEMORY
      PARAMETER (COTREE_ERROR_OUT_OF_MEMORY=35)
! The progress callback cancelled the call.
      INTEGER COTREE_ERROR_CANCELLED
      PARAMETER (COTREE_ERROR_CANCELLED=36)
! A callback of the caller's reported a failure.
      INTEGER COTREE_ERROR_CALLBACK
      PARAMETER (COTREE_ERROR_CALLBACK=37)
! The request does not apply to this complex or these options.
      INTEGER COTREE_ERROR_UNSUPPORTED
      PARAMETER (COTREE_ERROR_UNSUPPORTED=38)
! A bug in cotree. Please report it with the message.
      INTEGER COTREE_ERROR_INTERNAL
      PARAMETER (COTREE_ERROR_INTERNAL=39)
! The mesh does not conform: a node lies on an edge or a face that does
! not have it.
      INTEGER COTREE_ERROR_HANGING_NODE
      PARAMETER (COTREE_ERROR_HANGING_NODE=40)
! The coordinates show a fault in the mesh, such as doubled nodes or
! cells that overlap.
      INTEGER COTREE_ERROR_MESH
      PARAMETER (COTREE_ERROR_MESH=41)
! The ranks' parts of a mesh, or their calls and data, do not fit
! together.
      INTEGER COTREE_ERROR_PARTITION
      PARAMETER (COTREE_ERROR_PARTITION=42)
! The last error names no entity.
      INTEGER COTREE_NO_ENTITY
      PARAMETER (COTREE_NO_ENTITY=-1)
! A node. The four kinds of mesh entity are numbered by their dimension.
      INTEGER COTREE_NODE
      PARAMETER (COTREE_NODE=0)
! An edge.
      INTEGER COTREE_EDGE
      PARAMETER (COTREE_EDGE=1)
! A face.
      INTEGER COTREE_FACE
      PARAMETER (COTREE_FACE=2)
! A cell.
      INTEGER COTREE_CELL
      PARAMETER (COTREE_CELL=3)
! An element, as passed to cotree_complex_from_elements.
      INTEGER COTREE_ELEMENT
      PARAMETER (COTREE_ELEMENT=4)
! A row of a matrix.
      INTEGER COTREE_ROW
      PARAMETER (COTREE_ROW=5)
! A position in a list, or among things that were added one by one.
      INTEGER COTREE_ITEM
      PARAMETER (COTREE_ITEM=6)
! Every entry is stored.
      INTEGER COTREE_STORAGE_FULL
      PARAMETER (COTREE_STORAGE_FULL=0)
! A symmetric matrix, by its diagonal and the entries below. Complex
! values are mirrored, not conjugated.
      INTEGER COTREE_STORAGE_LOWER
      PARAMETER (COTREE_STORAGE_LOWER=1)
! A symmetric matrix, by its diagonal and the entries above.
      INTEGER COTREE_STORAGE_UPPER
      PARAMETER (COTREE_STORAGE_UPPER=2)
! A symmetric matrix whose entries lie in either triangle, (i, j) and
! (j, i) being summed as duplicates. It comes out as
! COTREE_STORAGE_LOWER.
      INTEGER COTREE_STORAGE_EITHER
      PARAMETER (COTREE_STORAGE_EITHER=3)
! Added to one of those in the calls that take a whole system: it is
! complex, in real arrays of twice the size, and the imaginary part of
! each unknown follows its real part. So it is in the load and in the
! wall's values.
      INTEGER COTREE_STORAGE_INTERLEAVED
      PARAMETER (COTREE_STORAGE_INTERLEAVED=100)
! As COTREE_STORAGE_INTERLEAVED, but the imaginary parts follow all real
! parts.
      INTEGER COTREE_STORAGE_BLOCKED
      PARAMETER (COTREE_STORAGE_BLOCKED=200)
! The index base: 0 or 1.
      INTEGER COTREE_MATRIX_INDEX_BASE
      PARAMETER (COTREE_MATRIX_INDEX_BASE=1)
! 1 if the values are complex, otherwise 0.
      INTEGER COTREE_MATRIX_IS_COMPLEX
      PARAMETER (COTREE_MATRIX_IS_COMPLEX=2)
! The entries that are counted and copied out: COTREE_STORAGE_FULL,
! COTREE_STORAGE_LOWER or COTREE_STORAGE_UPPER.
      INTEGER COTREE_MATRIX_STORAGE
      PARAMETER (COTREE_MATRIX_STORAGE=3)
! G, edges x nodes.
      INTEGER COTREE_COMPLEX_G
      PARAMETER (COTREE_COMPLEX_G=1)
! C, faces x edges.
      INTEGER COTREE_COMPLEX_C
      PARAMETER (COTREE_COMPLEX_C=2)
! D, cells x faces.
      INTEGER COTREE_COMPLEX_D
      PARAMETER (COTREE_COMPLEX_D=3)
! 1 if the complex has one unknown for each node, edge, face and cell of
! a mesh; 0 if it is general.
      INTEGER COTREE_COMPLEX_IS_MESH
      PARAMETER (COTREE_COMPLEX_IS_MESH=1)
! 1 if it is a mesh whose unknowns are multiples of the integrals over
! those entities; otherwise 0.
      INTEGER COTREE_COMPLEX_IS_SCALED
      PARAMETER (COTREE_COMPLEX_IS_SCALED=2)
! The decimal digits of the default tolerance: 10, or fewer if the
! matrices were given rounded.
      INTEGER COTREE_COMPLEX_DIGITS
      PARAMETER (COTREE_COMPLEX_DIGITS=300)
! The default tree: whichever suits the job. Source fields and gauges
! take a breadth-first one.
      INTEGER COTREE_TREE_AUTOMATIC
      PARAMETER (COTREE_TREE_AUTOMATIC=0)
! A breadth-first tree.
      INTEGER COTREE_TREE_BREADTH_FIRST
      PARAMETER (COTREE_TREE_BREADTH_FIRST=1)
! A depth-first tree.
      INTEGER COTREE_TREE_DEPTH_FIRST
      PARAMETER (COTREE_TREE_DEPTH_FIRST=2)
! A random tree, fixed by the seed.
      INTEGER COTREE_TREE_RANDOM
      PARAMETER (COTREE_TREE_RANDOM=3)
! A tree that is complete on the boundary of K: its edges there span
! each piece of that boundary.
      INTEGER COTREE_TREE_BOUNDARY_FIRST
      PARAMETER (COTREE_TREE_BOUNDARY_FIRST=4)
! A breadth-first tree that the global numbers decide, so that a gauge
! is the same on any partition and on one rank.
      INTEGER COTREE_TREE_REPRODUCIBLE
      PARAMETER (COTREE_TREE_REPRODUCIBLE=500)
! Nodes at the place of another, as along a crack or between pieces that
! were not merged.
      INTEGER COTREE_FAULT_DOUBLED_NODES
      PARAMETER (COTREE_FAULT_DOUBLED_NODES=1)
! Nodes that lie on an edge or a face that does not have them.
      INTEGER COTREE_FAULT_HANGING_NODES
      PARAMETER (COTREE_FAULT_HANGING_NODES=2)
! Cells, or in 2-D faces, that another piece of the mesh reaches into.
      INTEGER COTREE_FAULT_OVERLAPS
      PARAMETER (COTREE_FAULT_OVERLAPS=3)
! Cells, or in 2-D faces, that are flat or folded over, or elements
! whose corners run the other way than most.
      INTEGER COTREE_FAULT_INVERTED_CELLS
      PARAMETER (COTREE_FAULT_INVERTED_CELLS=4)
! Nodes that a periodic map leaves in place, but that its pairs lack.
      INTEGER COTREE_FAULT_AXIS_NODES
      PARAMETER (COTREE_FAULT_AXIS_NODES=5)
! As MPI_Allreduce with MPI_MIN, of `sent_counts[0]` words.
      INTEGER COTREE_COLLECTIVE_MINIMUM
      PARAMETER (COTREE_COLLECTIVE_MINIMUM=1)
! As MPI_Alltoallv.
      INTEGER COTREE_COLLECTIVE_EXCHANGE
      PARAMETER (COTREE_COLLECTIVE_EXCHANGE=2)
! As MPI_Allgatherv, to which this rank gives `sent_counts[0]` words.
      INTEGER COTREE_COLLECTIVE_GATHER
      PARAMETER (COTREE_COLLECTIVE_GATHER=3)
! The last use of the context, once no handle needs it. The arrays hold
! nothing.
      INTEGER COTREE_COLLECTIVE_RELEASE
      PARAMETER (COTREE_COLLECTIVE_RELEASE=4)
! The default method: STT, going on as ESTT if that stalls.
      INTEGER COTREE_METHOD_CASCADE
      PARAMETER (COTREE_METHOD_CASCADE=0)
! The spanning tree technique alone, which can end in
! COTREE_ERROR_STALLED.
      INTEGER COTREE_METHOD_STT
      PARAMETER (COTREE_METHOD_STT=1)
! The extended technique, which makes an edge a symbol wherever
! propagation stalls. If the tree stalls early, a better one drives the
! solve and the field is then moved to yours; see
! COTREE_SOURCE_REGAUGED. So does the cascade.
      INTEGER COTREE_METHOD_ESTT
      PARAMETER (COTREE_METHOD_ESTT=2)
! The extended technique on the tree as given, however many symbols that
! takes.
      INTEGER COTREE_METHOD_ESTT_AS_GIVEN
      PARAMETER (COTREE_METHOD_ESTT_AS_GIVEN=3)
! The method used: COTREE_METHOD_STT or COTREE_METHOD_ESTT.
      INTEGER COTREE_SOURCE_METHOD
      PARAMETER (COTREE_SOURCE_METHOD=1)
! The number of symbols, which are the columns of the remainder.
      INTEGER COTREE_SOURCE_SYMBOLS
      PARAMETER (COTREE_SOURCE_SYMBOLS=2)
! The number of distinct equations in the symbols, which are the rows of
! the remainder.
      INTEGER COTREE_SOURCE_REMAINDER_ROWS
      PARAMETER (COTREE_SOURCE_REMAINDER_ROWS=3)
! The rank of the remainder. The symbols exceed it by the first Betti
! number.
      INTEGER COTREE_SOURCE_REMAINDER_RANK
      PARAMETER (COTREE_SOURCE_REMAINDER_RANK=4)
! 1 if the chosen tree stalled so early that another one drives the
! solve, and the symbols are that one's; otherwise 0. Fields are zero on
! the chosen tree either way.
      INTEGER COTREE_SOURCE_REGAUGED
      PARAMETER (COTREE_SOURCE_REGAUGED=5)
! The number of cuts.
      INTEGER COTREE_CUTS_COUNT
      PARAMETER (COTREE_CUTS_COUNT=1)
! The number of symbols that the analysis took.
      INTEGER COTREE_CUTS_SYMBOLS
      PARAMETER (COTREE_CUTS_SYMBOLS=2)
! The number of distinct equations in those symbols.
      INTEGER COTREE_CUTS_REMAINDER_ROWS
      PARAMETER (COTREE_CUTS_REMAINDER_ROWS=3)
! The sum of the sizes of a cut's coefficients: its L1 norm.
      INTEGER COTREE_CUT_NORM
      PARAMETER (COTREE_CUT_NORM=1)
! The size of a cut's largest coefficient.
      INTEGER COTREE_CUT_LARGEST_COEFFICIENT
      PARAMETER (COTREE_CUT_LARGEST_COEFFICIENT=2)
! The number of edges on which a cut is not zero.
      INTEGER COTREE_CUT_EDGES
      PARAMETER (COTREE_CUT_EDGES=3)
! Cells x nodes: the offset at each corner of each cell, where it is not
! 0. None is negative.
      INTEGER COTREE_THIN_OFFSETS
      PARAMETER (COTREE_THIN_OFFSETS=1)
! Faces x cells: by how much the potential rises on entering the cell
! through the face, periodic faces included.
      INTEGER COTREE_THIN_JUMPS
      PARAMETER (COTREE_THIN_JUMPS=2)
! Copies x nodes: a row for each offset that a node has besides 0, with
! that offset in the node's column.
      INTEGER COTREE_THIN_COPIES
      PARAMETER (COTREE_THIN_COPIES=3)
! The default route to cuts: peeling with symbols and an exact
! remainder, which serves every domain.
      INTEGER COTREE_ROUTE_EXACT
      PARAMETER (COTREE_ROUTE_EXACT=0)
! Collapse the domain to a skeleton, check that it is a graph, and
! spread a cut from each of its loops (GSTT).
      INTEGER COTREE_ROUTE_SKELETON
      PARAMETER (COTREE_ROUTE_SKELETON=1)
! Reported only: the skeleton was no graph, or crossed an antiperiodic
! boundary, and the exact route took over.
      INTEGER COTREE_ROUTE_EXACT_AFTER_INVALID_SKELETON
      PARAMETER (COTREE_ROUTE_EXACT_AFTER_INVALID_SKELETON=2)
! Reported only: GSTT stalled, and the exact route took over.
      INTEGER COTREE_ROUTE_EXACT_AFTER_STALL
      PARAMETER (COTREE_ROUTE_EXACT_AFTER_STALL=3)
! For loop fields: propagate each section's current from a tree that
! spans the conductors' surfaces and the sections' curves, as Henrotte
! and Hameyer do. Cuts then take the exact route.
      INTEGER COTREE_ROUTE_CONSTRAINED_TREE
      PARAMETER (COTREE_ROUTE_CONSTRAINED_TREE=4)
! Generators of homology, to sum a field over: points, loops, surfaces
! and volumes that are closed or end on S.
      INTEGER COTREE_HOMOLOGY_CYCLES
      PARAMETER (COTREE_HOMOLOGY_CYCLES=1)
! Generators of cohomology: fields that are zero on S, have no
! derivative, and are not one.
      INTEGER COTREE_HOMOLOGY_COCYCLES
      PARAMETER (COTREE_HOMOLOGY_COCYCLES=2)
! Another basis of the cycles of dimension 1, which is not dual to the
! cocycles: short loops that pass no node twice.
      INTEGER COTREE_HOMOLOGY_LOOPS
      PARAMETER (COTREE_HOMOLOGY_LOOPS=400)
! A conductor that is to carry a net current. It is an error if it
! cannot.
      INTEGER COTREE_CONDUCTOR_DRIVEN
      PARAMETER (COTREE_CONDUCTOR_DRIVEN=1)
! A conductor that may have no port, such as a solid block with eddy
! currents.
      INTEGER COTREE_CONDUCTOR_PASSIVE
      PARAMETER (COTREE_CONDUCTOR_PASSIVE=2)
! The number of ports.
      INTEGER COTREE_PORTS_COUNT
      PARAMETER (COTREE_PORTS_COUNT=1)
! The number of ports that have a cut in the air. The currents of the
! others follow from Ampere's law.
      INTEGER COTREE_PORTS_MATCHED
      PARAMETER (COTREE_PORTS_MATCHED=2)
! The number of cuts in the air that belong to no port, and come last.
! Holes and periods of K itself give them.
      INTEGER COTREE_PORTS_EXTRA_AIR_CUTS
      PARAMETER (COTREE_PORTS_EXTRA_AIR_CUTS=3)
! The number of cells that were taken to have a negative volume.
      INTEGER COTREE_PORTS_REVERSED_CELLS
      PARAMETER (COTREE_PORTS_REVERSED_CELLS=4)
! The number of loop fields, which is that of the sections.
      INTEGER COTREE_LOOPS_COUNT
      PARAMETER (COTREE_LOOPS_COUNT=1)
! The least integer whose multiples of the fields are integers. It is 1
! unless a curve goes round several times, or the domain is
! antiperiodic.
      INTEGER COTREE_LOOPS_DENOMINATOR
      PARAMETER (COTREE_LOOPS_DENOMINATOR=2)
! The COTREE_ROUTE_ by which they were found.
      INTEGER COTREE_LOOPS_ROUTE
      PARAMETER (COTREE_LOOPS_ROUTE=3)
! The symbols that it took. On COTREE_ROUTE_CONSTRAINED_TREE, 0 says
! that plain propagation never stalled.
      INTEGER COTREE_LOOPS_SYMBOLS
      PARAMETER (COTREE_LOOPS_SYMBOLS=4)
! L = [I | -F]: cotree edges x edges, with L G = 0 and C = C_c L. Of
! periodic twins, only the lowest has a column.
      INTEGER COTREE_GAUGE_L
      PARAMETER (COTREE_GAUGE_L=1)
! The essential incidence matrix F: cotree edges x tree edges.
      INTEGER COTREE_GAUGE_F
      PARAMETER (COTREE_GAUGE_F=2)
! The cutset matrix G' = [F; I]: edges x tree edges. Its columns are a
! basis of the fields that the gauge removes.
      INTEGER COTREE_GAUGE_CUTSETS
      PARAMETER (COTREE_GAUGE_CUTSETS=3)
! An orthonormal basis of the solenoidal fields: edges x cotree edges.
! It is dense, exists only assembled, and is refused with
! COTREE_ERROR_LIMIT above 4096 free edges.
      INTEGER COTREE_GAUGE_ORTHONORMAL
      PARAMETER (COTREE_GAUGE_ORTHONORMAL=4)
! A sparse basis Z of the fields that the gauge removes: edges x fields.
! It has the gradient of each free node off the conductors, but for one
! in each piece that nothing grounds, and then a small cut for each
! hole, further wall and floating conductor. On a distributed complex
! the columns are global. It exists only assembled.
      INTEGER COTREE_GAUGE_KERNEL
      PARAMETER (COTREE_GAUGE_KERNEL=600)
! G without entries on S or outside K, as hypre's AMS takes it: edges x
! nodes. The lowest of some periodic twins has the column of all. It
! exists only assembled.
      INTEGER COTREE_GAUGE_GRADIENT
      PARAMETER (COTREE_GAUGE_GRADIENT=601)
! The number of cotree edges, which are the unknowns.
      INTEGER COTREE_GAUGE_COTREE_SIZE
      PARAMETER (COTREE_GAUGE_COTREE_SIZE=1)
! The number of tree edges, the extra ones included.
      INTEGER COTREE_GAUGE_TREE_SIZE
      PARAMETER (COTREE_GAUGE_TREE_SIZE=2)
! The number of extra edges: the first Betti number of K modulo S and
! the conducting region.
      INTEGER COTREE_GAUGE_EXTRA_SIZE
      PARAMETER (COTREE_GAUGE_EXTRA_SIZE=3)
! The rows of the caller's matrix: all edges, or the unknowns of
! cotree_options_set_system.
      INTEGER COTREE_GAUGE_SYSTEM_SIZE
      PARAMETER (COTREE_GAUGE_SYSTEM_SIZE=4)
! The number of unknowns of all ranks together, each counted once.
      INTEGER COTREE_GAUGE_GLOBAL_SIZE
      PARAMETER (COTREE_GAUGE_GLOBAL_SIZE=5)
! How many of those this rank owns.
      INTEGER COTREE_GAUGE_OWNED_SIZE
      PARAMETER (COTREE_GAUGE_OWNED_SIZE=6)
! Albanese and Rubinacci: M_c y = j_c, with the potential zero on the
! tree. As sparse as the original.
      INTEGER COTREE_VARIANT_A
      PARAMETER (COTREE_VARIANT_A=1)
! Manges: M_c L L^T M_c y = j_c, and a = L^T M_c y.
      INTEGER COTREE_VARIANT_B
      PARAMETER (COTREE_VARIANT_B=2)
! Ticar: C K C^T y = C j for the curl-curl matrix K, and a = C^T y. It
! has an unknown for each face, and is singular.
      INTEGER COTREE_VARIANT_C
      PARAMETER (COTREE_VARIANT_C=3)
! Munteanu, unsymmetric: M_c L L^T y = j_c, and a = L^T y. It keeps the
! nonzero eigenvalues of K a = k a, and so serves an eigenproblem only
! if its mass matrix is the identity.
      INTEGER COTREE_VARIANT_D
      PARAMETER (COTREE_VARIANT_D=4)
! Munteanu, symmetric: L L^T M_c L L^T y = L j, and a = L^T y.
      INTEGER COTREE_VARIANT_E
      PARAMETER (COTREE_VARIANT_E=5)
! The reduced matrix W^T K V: unknowns x unknowns.
      INTEGER COTREE_REDUCTION_OPERATOR
      PARAMETER (COTREE_REDUCTION_OPERATOR=1)
! The basis of the potentials, a = V y: edges x unknowns.
      INTEGER COTREE_REDUCTION_V
      PARAMETER (COTREE_REDUCTION_V=2)
! The basis that tests the equations, with the right-hand side W^T j:
! edges x unknowns.
      INTEGER COTREE_REDUCTION_W
      PARAMETER (COTREE_REDUCTION_W=3)
! The number of unknowns.
      INTEGER COTREE_REDUCTION_SIZE
      PARAMETER (COTREE_REDUCTION_SIZE=1)
! The entries of the reduced matrix in both triangles, predicted from a
! sample of its columns without assembly.
      INTEGER COTREE_REDUCTION_FILL
      PARAMETER (COTREE_REDUCTION_FILL=2)
! For each node, the gradient of the linear function that is 1 there.
      INTEGER COTREE_SPACE_GRADIENT
      PARAMETER (COTREE_SPACE_GRADIENT=1)
! For each edge, the function with circulation 1 along it.
      INTEGER COTREE_SPACE_EDGE
      PARAMETER (COTREE_SPACE_EDGE=2)
! For each edge, the curl of that function.
      INTEGER COTREE_SPACE_CURL
      PARAMETER (COTREE_SPACE_CURL=3)
! For each face, the function with flux 1 through it.
      INTEGER COTREE_SPACE_FACE
      PARAMETER (COTREE_SPACE_FACE=4)
! Independent loops: the stiffness matrix is positive definite.
      INTEGER COTREE_FLUX_GAUGED
      PARAMETER (COTREE_FLUX_GAUGED=1)
! A loop for every edge outside S: the stiffness matrix is singular, and
! the load is in its range.
      INTEGER COTREE_FLUX_UNGAUGED
      PARAMETER (COTREE_FLUX_UNGAUGED=2)
! The number of loops, which are the unknowns: first the full ones, then
! the half, then the global.
      INTEGER COTREE_FLUX_LOOPS
      PARAMETER (COTREE_FLUX_LOOPS=1)
! The number of loops that close around an edge.
      INTEGER COTREE_FLUX_FULL_LOOPS
      PARAMETER (COTREE_FLUX_FULL_LOOPS=2)
! The number of loops around an edge of a port, through which they enter
! and leave.
      INTEGER COTREE_FLUX_HALF_LOOPS
      PARAMETER (COTREE_FLUX_HALF_LOOPS=3)
! The number of loops from one port or cavity to another, or around a
! handle.
      INTEGER COTREE_FLUX_GLOBAL_LOOPS
      PARAMETER (COTREE_FLUX_GLOBAL_LOOPS=4)
! Loops x loops: the integral of each product of two, over the
! permeability.
      INTEGER COTREE_FLUX_STIFFNESS
      PARAMETER (COTREE_FLUX_STIFFNESS=1)
! Faces x loops: each loop's flux through each face, an integer.
      INTEGER COTREE_FLUX_FACE_MAP
      PARAMETER (COTREE_FLUX_FACE_MAP=2)
! Faces x loops: that flux over the face's area, which is the
! coefficient of its SWG function.
      INTEGER COTREE_FLUX_SWG_MAP
      PARAMETER (COTREE_FLUX_SWG_MAP=3)
! Global loops x faces: for each, a surface through which the flux is
! that loop's coefficient.
      INTEGER COTREE_FLUX_SECTIONS
      PARAMETER (COTREE_FLUX_SECTIONS=4)
! A positive number for each cell. It has no default.
      INTEGER COTREE_FLUX_PERMEABILITY
      PARAMETER (COTREE_FLUX_PERMEABILITY=1)
! J, a vector for each cell.
      INTEGER COTREE_FLUX_CURRENT_DENSITY
      PARAMETER (COTREE_FLUX_CURRENT_DENSITY=2)
! A vector for each cell: a field H_s that adds its curl to J, and n x
! H_s to K. A magnet has B_r / mu.
      INTEGER COTREE_FLUX_SOURCE_FIELD
      PARAMETER (COTREE_FLUX_SOURCE_FIELD=3)
! K = n x H, with n outward: a vector for each face, read on the ports.
      INTEGER COTREE_FLUX_SURFACE_CURRENT
      PARAMETER (COTREE_FLUX_SURFACE_CURRENT=4)
! A magnetic scalar potential for each face, read on the ports. Flux
! runs from high to low.
      INTEGER COTREE_FLUX_POTENTIAL
      PARAMETER (COTREE_FLUX_POTENTIAL=5)
! b = n . B, with n outward: a number for each face, read on S.
      INTEGER COTREE_FLUX_NORMAL_FLUX
      PARAMETER (COTREE_FLUX_NORMAL_FLUX=6)
! For each global loop, the line integral of H along it, less what the
! source field and the potential give.
      INTEGER COTREE_FLUX_MAGNETOMOTIVE_FORCE
      PARAMETER (COTREE_FLUX_MAGNETOMOTIVE_FORCE=7)
! The port's voltage is given. The default is a voltage of 0: a closed,
! passive conductor.
      INTEGER COTREE_DRIVE_VOLTAGE
      PARAMETER (COTREE_DRIVE_VOLTAGE=1)
! The port's current is given, and its voltage becomes an unknown.
      INTEGER COTREE_DRIVE_CURRENT
      PARAMETER (COTREE_DRIVE_CURRENT=2)
! The number of ports.
      INTEGER COTREE_CIRCUIT_PORTS
      PARAMETER (COTREE_CIRCUIT_PORTS=1)
! The size of the whole system.
      INTEGER COTREE_CIRCUIT_UNKNOWNS
      PARAMETER (COTREE_CIRCUIT_UNKNOWNS=2)
! The number of unknowns after the edges and nodes.
      INTEGER COTREE_CIRCUIT_BORDER_ROWS
      PARAMETER (COTREE_CIRCUIT_BORDER_ROWS=3)
! Ports x edges: sigma c for each cut c.
      INTEGER COTREE_CIRCUIT_EDGE_COUPLING
      PARAMETER (COTREE_CIRCUIT_EDGE_COUPLING=1)
! Ports x nodes: G^T sigma c.
      INTEGER COTREE_CIRCUIT_NODE_COUPLING
      PARAMETER (COTREE_CIRCUIT_NODE_COUPLING=2)
! Ports x ports: c^T sigma c.
      INTEGER COTREE_CIRCUIT_CONDUCTANCE
      PARAMETER (COTREE_CIRCUIT_CONDUCTANCE=3)
