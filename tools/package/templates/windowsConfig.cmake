# Defines the target cotree::cotree and cotree_FORTRAN_SOURCE.
get_filename_component(_cotree_prefix "${CMAKE_CURRENT_LIST_DIR}/../../.." ABSOLUTE)

set(cotree_FORTRAN_SOURCE "${_cotree_prefix}/include/cotree.f90")

if(NOT TARGET cotree::cotree)
  add_library(cotree::cotree SHARED IMPORTED)
  set_target_properties(cotree::cotree PROPERTIES
    IMPORTED_LOCATION "${_cotree_prefix}/bin/cotree.dll"
    IMPORTED_IMPLIB "${_cotree_prefix}/lib/cotree.lib"
    INTERFACE_INCLUDE_DIRECTORIES "${_cotree_prefix}/include")
endif()

unset(_cotree_prefix)
