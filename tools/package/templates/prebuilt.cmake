# Lets FetchContent and add_subdirectory use this prebuilt package.
cmake_minimum_required(VERSION 3.16)
project(cotree NONE)

if(NOT TARGET cotree::cotree)
  include(lib/cmake/cotree/cotreeConfig.cmake)
  set_target_properties(cotree::cotree PROPERTIES IMPORTED_GLOBAL TRUE)
  if(TARGET cotree::static)
    set_target_properties(cotree::static PROPERTIES IMPORTED_GLOBAL TRUE)
  endif()
  set(cotree_FORTRAN_SOURCE "${cotree_FORTRAN_SOURCE}" CACHE INTERNAL "The source of the Fortran module")
endif()
