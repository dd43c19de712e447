# A host that takes newtope from the git repository at URL, or else finds the version WANTED, in the
# MODE CONFIG or MODULE. It is linked twice where there is a static library.
cmake_minimum_required(VERSION 3.21)
project(host LANGUAGES C)

if(URL)
  include(FetchContent)
  FetchContent_Declare(newtope GIT_REPOSITORY "${URL}" GIT_TAG main)
  FetchContent_MakeAvailable(newtope)
else()
  find_package(newtope ${WANTED} ${MODE} REQUIRED)
  add_executable(static-host host.c)
  target_link_libraries(static-host PRIVATE newtope::static)
endif()

add_executable(host host.c)
target_link_libraries(host PRIVATE newtope::newtope)

set_target_properties(host PROPERTIES INSTALL_RPATH "$ORIGIN/../lib")
install(TARGETS host DESTINATION bin)
install(IMPORTED_RUNTIME_ARTIFACTS newtope::newtope DESTINATION lib)
