# Builds the library with Cargo inside another project, and defines newtope::newtope.
cmake_minimum_required(VERSION 3.16...3.25)
project(newtope LANGUAGES NONE)

if(TARGET newtope::newtope)
  return()
endif()

find_program(NEWTOPE_CARGO cargo HINTS "$ENV{CARGO_HOME}/bin" PATHS "$ENV{HOME}/.cargo/bin")
if(NOT NEWTOPE_CARGO)
  message(FATAL_ERROR "newtope needs cargo. Install Rust, or set NEWTOPE_CARGO to the program.")
endif()
# GMP's own build would miss these much later, deep in a long log.
foreach(tool m4 make)
  string(TOUPPER "NEWTOPE_${tool}" variable)
  find_program(${variable} ${tool})
  mark_as_advanced(${variable})
  if(NOT ${variable})
    message(FATAL_ERROR "newtope needs ${tool} to build its copy of GMP. On Debian: apt-get install ${tool}")
  endif()
endforeach()

set(NEWTOPE_TARGET_DIR "${CMAKE_CURRENT_BINARY_DIR}/target" CACHE PATH "Where Cargo builds newtope")
get_filename_component(root "${CMAKE_CURRENT_SOURCE_DIR}" DIRECTORY)
# The copy of the library has the name that the loader looks for.
set(search_path "")
if(WIN32)
  set(soname newtope.dll)
elseif(APPLE)
  set(search_path @rpath/)
  set(soname libnewtope.0.dylib)
else()
  set(soname libnewtope.so.0)
endif()
set(library "${CMAKE_CURRENT_BINARY_DIR}/${soname}")

# This always runs, since only Cargo knows what is out of date.
add_custom_target(newtope_cargo ALL
  COMMAND "${CMAKE_COMMAND}" "-DCARGO=${NEWTOPE_CARGO}" "-DROOT=${root}" "-DTARGET_DIR=${NEWTOPE_TARGET_DIR}"
          "-DLIBRARY=${library}" -P "${CMAKE_CURRENT_SOURCE_DIR}/cargo.cmake"
  BYPRODUCTS "${library}"
  COMMENT "Building newtope. The first build compiles GMP and takes a few minutes."
  USES_TERMINAL VERBATIM)

add_library(newtope::newtope SHARED IMPORTED GLOBAL)
# MinGW links against a DLL itself, so that serves as its own import library.
set_target_properties(newtope::newtope PROPERTIES
  IMPORTED_LOCATION "${library}"
  IMPORTED_IMPLIB "${library}"
  IMPORTED_SONAME "${search_path}${soname}"
  INTERFACE_INCLUDE_DIRECTORIES "${root}/include")
add_dependencies(newtope::newtope newtope_cargo)
