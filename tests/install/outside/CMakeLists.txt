# A user's project. It takes Suffice from FETCH_URL if that is set, and else from find_package.
cmake_minimum_required(VERSION 3.25)
project(outside LANGUAGES CXX)

if(FETCH_URL)
    include(FetchContent)
    # The two folders stand as a checkout and its build/ do, so that ccache finds the objects of the
    # main build. Cloning empties SOURCE_DIR, and the patch step brings BINARY_DIR back.
    set(checkout ${PROJECT_BINARY_DIR}/suffice)
    FetchContent_Declare(suffice GIT_REPOSITORY ${FETCH_URL} GIT_TAG main
        SOURCE_DIR ${checkout} BINARY_DIR ${checkout}/build
        PATCH_COMMAND ${CMAKE_COMMAND} -E make_directory build)
    FetchContent_MakeAvailable(suffice)
else()
    find_package(suffice 0.1 REQUIRED)
endif()

add_executable(outside main.cpp)
target_link_libraries(outside PRIVATE suffice::suffice)

# Shows the flags that a target gets when it has nothing to do with Suffice.
add_library(bystander OBJECT EXCLUDE_FROM_ALL main.cpp)
