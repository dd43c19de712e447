#[=[
Finds an installed newtope for find_package(newtope MODULE). Copy this file into a folder of your
CMAKE_MODULE_PATH. It needs only the header and the library, and searches newtope_ROOT,
CMAKE_PREFIX_PATH, the paths of pkg-config and those of the system.

Targets:   newtope::newtope, the shared library; newtope::static, if the static one is there too
Variables: newtope_FOUND, newtope_VERSION
Cache:     newtope_INCLUDE_DIR, newtope_LIBRARY, newtope_STATIC_LIBRARY
#]=]

find_package(PkgConfig QUIET)
if(PKG_CONFIG_FOUND)
  pkg_check_modules(_newtope_pc QUIET newtope)
endif()
find_path(newtope_INCLUDE_DIR newtope.h HINTS ${_newtope_pc_INCLUDE_DIRS})
find_library(newtope_LIBRARY newtope HINTS ${_newtope_pc_LIBRARY_DIRS})
get_filename_component(_newtope_folder "${newtope_LIBRARY}" DIRECTORY)
find_library(newtope_STATIC_LIBRARY libnewtope.a PATHS "${_newtope_folder}" NO_DEFAULT_PATH)
mark_as_advanced(newtope_INCLUDE_DIR newtope_LIBRARY newtope_STATIC_LIBRARY)

unset(newtope_VERSION)
if(EXISTS "${newtope_INCLUDE_DIR}/newtope.h")
  file(STRINGS "${newtope_INCLUDE_DIR}/newtope.h" _newtope_line REGEX "^#define NEWTOPE_VERSION \"")
  # Only the first release has no such line.
  set(newtope_VERSION 0.1.0)
  if(_newtope_line MATCHES "\"(.+)\"")
    set(newtope_VERSION "${CMAKE_MATCH_1}")
  endif()
endif()

include(FindPackageHandleStandardArgs)
set(_newtope_ranges "")
if(NOT CMAKE_VERSION VERSION_LESS 3.19)
  set(_newtope_ranges HANDLE_VERSION_RANGE)
endif()
find_package_handle_standard_args(newtope
  REQUIRED_VARS newtope_LIBRARY newtope_INCLUDE_DIR VERSION_VAR newtope_VERSION ${_newtope_ranges})

if(newtope_FOUND AND NOT TARGET newtope::newtope)
  # The loader looks for the soname, so a host that ships the library needs the real file and that name.
  get_filename_component(_newtope_file "${newtope_LIBRARY}" REALPATH)
  add_library(newtope::newtope SHARED IMPORTED)
  set_target_properties(newtope::newtope PROPERTIES
    IMPORTED_LOCATION "${_newtope_file}"
    IMPORTED_IMPLIB "${newtope_LIBRARY}"
    INTERFACE_INCLUDE_DIRECTORIES "${newtope_INCLUDE_DIR}")
  if(_newtope_file MATCHES "[.]so[.][0-9.]+$")
    set_target_properties(newtope::newtope PROPERTIES IMPORTED_SONAME libnewtope.so.0)
  endif()
  if(newtope_STATIC_LIBRARY)
    add_library(newtope::static STATIC IMPORTED)
    set_target_properties(newtope::static PROPERTIES
      IMPORTED_LOCATION "${newtope_STATIC_LIBRARY}"
      INTERFACE_INCLUDE_DIRECTORIES "${newtope_INCLUDE_DIR}"
      INTERFACE_LINK_LIBRARIES "pthread;dl;m")
  endif()
endif()

foreach(_newtope_name folder line ranges file)
  unset(_newtope_${_newtope_name})
endforeach()
unset(_newtope_name)
