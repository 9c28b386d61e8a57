! One conductor in a box on which B . n = 0, from a .txt mesh of tools/meshes, and its matrices.
module eddy_model
  use cotree
  use legacy_solver
  implicit none
  private
  public :: pi, mu_0, model, read_model, free_model, region_of, members, mass, copied, edge_basis, find_ports

  real(dp), parameter :: pi = acos(-1.0_dp), mu_0 = 4e-7_dp * pi
  integer, parameter :: conductor_tag = 2

  type model
    integer :: n_nodes, n_edges, n_faces, n_cells
    type(cotree_complex) :: mesh
    type(cotree_geometry) :: geometry
    type(cotree_region) :: conductor, air, box
    type(sparse) :: g
    real(dp), allocatable :: xyz(:) ! in metres, node by node
    integer, allocatable :: tags(:) ! of each cell
    real(dp), allocatable :: conductivity(:), resistivity(:) ! both zero in the air
  end type

contains

  subroutine read_model(path, conductivity, m)
    character(len=*), intent(in) :: path
    real(dp), intent(in) :: conductivity
    type(model), intent(out) :: m
    integer, allocatable :: kinds(:), corners(:)
    integer :: unit, cell, n_corners
    type(cotree_region) :: whole
    type(cotree_matrix) :: g

    open (newunit=unit, file=path, status='old', action='read')
    read (unit, *) m%n_nodes, m%n_cells
    allocate(m%xyz(3 * m%n_nodes), m%tags(m%n_cells), kinds(m%n_cells), corners(4 * m%n_cells))
    read (unit, *) m%xyz
    read (unit, *) (kinds(cell), m%tags(cell), n_corners, corners(4 * cell - 3:4 * cell), cell = 1, m%n_cells)
    close (unit)
    m%xyz = m%xyz / 1000
    m%conductivity = merge(conductivity, 0.0_dp, m%tags == conductor_tag)
    m%resistivity = merge(1 / conductivity, 0.0_dp, m%tags == conductor_tag)

    call cotree_check(cotree_complex_from_elements(1, m%n_nodes, m%n_cells, kinds, corners, m%mesh))
    call cotree_check(cotree_complex_count(m%mesh, COTREE_EDGE, m%n_edges))
    call cotree_check(cotree_complex_count(m%mesh, COTREE_FACE, m%n_faces))
    call cotree_check(cotree_complex_matrix(m%mesh, COTREE_COMPLEX_G, g))
    call cotree_check(cotree_geometry_new(m%mesh, m%xyz, m%geometry))
    m%g = copied(g)
    m%conductor = region_of(m, conductor_tag)
    call cotree_check(cotree_region_complement(m%conductor, m%air))
    call cotree_check(cotree_region_whole(m%mesh, whole))
    call cotree_check(cotree_region_boundary(whole, m%box))
    call cotree_free(whole)
    call cotree_free(g)
  end subroutine

  subroutine free_model(m)
    type(model), intent(inout) :: m
    call cotree_free(m%mesh)
    call cotree_free(m%geometry)
    call cotree_free(m%conductor)
    call cotree_free(m%air)
    call cotree_free(m%box)
  end subroutine

  type(cotree_region) function region_of(m, tag) result(region)
    type(model), intent(in) :: m
    integer, intent(in) :: tag
    integer :: cell
    call cotree_check(cotree_region_new(m%mesh, COTREE_CELL, pack([(cell, cell = 1, m%n_cells)], m%tags == tag), region))
  end function

  ! A region's nodes or edges.
  function members(region, dimension) result(entities)
    type(cotree_region), intent(in) :: region
    integer, intent(in) :: dimension
    integer, allocatable :: entities(:)
    type(cotree_list) :: list
    call cotree_check(cotree_region_entities(region, dimension, list))
    call cotree_check(cotree_list_to_array(list, entities))
    call cotree_free(list)
  end function

  ! The cuts of a conductor, a row for each port: inside it, for A-chi, and in the air, for T-Omega and for coils.
  subroutine find_ports(m, conductor, in_air, inside)
    type(model), intent(in) :: m
    type(cotree_region), intent(in) :: conductor
    type(cotree_matrix), intent(inout) :: in_air
    type(cotree_matrix), intent(inout), optional :: inside
    type(cotree_conductors) :: conductors
    type(cotree_ports) :: ports
    type(cotree_cuts) :: cuts
    call cotree_check(cotree_conductors_new(m%mesh, conductors))
    call cotree_check(cotree_conductors_add(conductors, conductor, COTREE_CONDUCTOR_DRIVEN))
    call cotree_check(cotree_ports_new(conductors, ports))
    call cotree_check(cotree_ports_air_cuts(ports, cuts))
    call cotree_check(cotree_cuts_matrix(cuts, in_air))
    call cotree_free(cuts)
    if (present(inside)) then
      call cotree_check(cotree_ports_inner_cuts(ports, cuts))
      call cotree_check(cotree_cuts_matrix(cuts, inside))
      call cotree_free(cuts)
    end if
    call cotree_free(ports)
    call cotree_free(conductors)
  end subroutine

  type(sparse) function copied(matrix)
    type(cotree_matrix), intent(in) :: matrix
    call cotree_check(cotree_matrix_shape(matrix, copied%n_rows, copied%n_columns))
    call cotree_check(cotree_matrix_to_csr(matrix, copied%ptr, copied%idx, copied%val))
  end function

  ! The matrix of COTREE_SPACE_EDGE or COTREE_SPACE_CURL, with a weight for each cell.
  type(sparse) function mass(m, space, weights)
    type(model), intent(in) :: m
    integer, intent(in) :: space
    real(dp), intent(in) :: weights(:)
    type(cotree_matrix) :: matrix
    call cotree_check(cotree_geometry_matrix(m%geometry, space, matrix, weights))
    mass = copied(matrix)
    call cotree_free(matrix)
  end function

  ! [I, G, cuts^T]: from unknowns on the edges, the nodes and any cuts, to a field on the edges.
  type(sparse) function edge_basis(m, cuts) result(p)
    type(model), intent(in) :: m
    type(cotree_matrix), intent(in), optional :: cuts
    type(sparse) :: c
    integer, allocatable :: next(:)
    integer :: edge, cut, k

    c = sparse(0, m%n_edges, [1], [integer ::], [real(dp) ::])
    if (present(cuts)) c = copied(cuts)
    p%n_rows = m%n_edges
    p%n_columns = m%n_edges + m%n_nodes + c%n_rows
    allocate(next(m%n_edges), source=3)
    do k = 1, size(c%idx)
      next(c%idx(k)) = next(c%idx(k)) + 1
    end do
    allocate(p%ptr(m%n_edges + 1), p%idx(sum(next)), p%val(sum(next)))
    p%ptr(1) = 1
    do edge = 1, m%n_edges
      k = p%ptr(edge)
      p%ptr(edge + 1) = k + next(edge)
      p%idx(k:k + 2) = [edge, m%n_edges + m%g%idx(2 * edge - 1:2 * edge)]
      p%val(k:k + 2) = [1.0_dp, m%g%val(2 * edge - 1:2 * edge)]
      next(edge) = k + 3
    end do
    do cut = 1, c%n_rows
      do k = c%ptr(cut), c%ptr(cut + 1) - 1
        edge = c%idx(k)
        p%idx(next(edge)) = m%n_edges + m%n_nodes + cut
        p%val(next(edge)) = c%val(k)
        next(edge) = next(edge) + 1
      end do
    end do
  end function
end module
