# Lets FetchContent and add_subdirectory take the repository as it is.
cmake_minimum_required(VERSION 3.16...3.25)
project(newtope LANGUAGES NONE)
add_subdirectory(cmake)
