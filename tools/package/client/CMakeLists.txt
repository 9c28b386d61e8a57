# An outside project. ORIGIN holds FetchContent's arguments; without it, cotree is an installed package.
cmake_minimum_required(VERSION 3.16...3.25)
project(client C Fortran)

if(ORIGIN)
  include(FetchContent)
  FetchContent_Declare(cotree ${ORIGIN})
  FetchContent_MakeAvailable(cotree)
else()
  find_package(cotree 999 QUIET)
  if(cotree_FOUND)
    message(FATAL_ERROR "cotree passed for a later version than it is")
  endif()
  find_package(cotree 0.1 REQUIRED)
endif()

add_executable(shared client.c)
target_link_libraries(shared PRIVATE cotree::cotree)

if(NOT WIN32)
  add_executable(static client.c)
  target_link_libraries(static PRIVATE cotree::static)
endif()

add_executable(fortran client.f90 "${cotree_FORTRAN_SOURCE}")
target_link_libraries(fortran PRIVATE cotree::cotree)
