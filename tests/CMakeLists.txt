find_package(doctest REQUIRED)

# Test code gains little from optimisation and takes twice as long to compile with it.
add_compile_options(-O1)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(test_support STATIC ${support_sources})
target_include_directories(test_support PUBLIC ${PROJECT_SOURCE_DIR})
target_compile_definitions(test_support PUBLIC DOCTEST_CONFIG_SUPER_FAST_ASSERTS)
target_link_libraries(test_support PUBLIC suffice doctest::doctest fmt::fmt edlib sdsl
    divsufsort divsufsort64)
suffice_unite_folders(test_support)
# It holds doctest's implementation, which a macro asks for before the header is first read.
set_source_files_properties(support/main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# One program per folder: tests/sort/*_test.cpp becomes sort_tests.
file(GLOB test_sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */*_test.cpp)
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
