find_package(doctest REQUIRED)

# Test code gains little from optimisation and takes twice as long to compile with it.
add_compile_options(-O1)

# What every test program needs.
set(main_sources ${CMAKE_CURRENT_SOURCE_DIR}/support/main.cpp
    ${CMAKE_CURRENT_SOURCE_DIR}/support/scratch_folder.cpp)
add_library(test_main STATIC ${main_sources})
target_include_directories(test_main PUBLIC ${PROJECT_SOURCE_DIR})
target_compile_definitions(test_main PUBLIC DOCTEST_CONFIG_SUPER_FAST_ASSERTS)
target_compile_options(test_main PRIVATE -O0)
target_link_libraries(test_main PUBLIC doctest::doctest)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
list(REMOVE_ITEM support_sources ${main_sources})
add_library(test_support STATIC ${support_sources})
target_link_libraries(test_support PUBLIC suffice test_main fmt::fmt edlib sdsl
    divsufsort divsufsort64)
suffice_unite_folders(test_support)

add_subdirectory(reliability)
if(SUFFICE_FUZZ)
    add_subdirectory(fuzz)
endif()

# One program per folder: tests/sort/*_test.cpp becomes sort_tests.
file(GLOB test_sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */*_test.cpp)
list(FILTER test_sources EXCLUDE REGEX "^reliability/")
foreach(source IN LISTS test_sources)
    cmake_path(GET source PARENT_PATH folder)
    if(NOT TARGET ${folder}_tests)
        add_executable(${folder}_tests)
        target_link_libraries(${folder}_tests PRIVATE test_support)
        add_test(NAME ${folder} COMMAND ${folder}_tests)
        list(APPEND test_programs ${folder}_tests)
    endif()
    target_sources(${folder}_tests PRIVATE ${source})
endforeach()
foreach(program IN LISTS test_programs)
    suffice_unite_folders(${program})
endforeach()
