# The programs of the preset `sanitize`, which compiles everything for AddressSanitizer.

foreach(name IN ITEMS documents queries index)
    add_executable(fuzz_${name} ${name}.cpp)
    target_include_directories(fuzz_${name} PRIVATE ${PROJECT_SOURCE_DIR})
    target_link_libraries(fuzz_${name} PRIVATE suffice)
    target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
endforeach()
target_link_libraries(fuzz_index PRIVATE damage)

# ThreadSanitizer needs its own copy of all code. To be quick, that is only what opening and
# searching use, as one translation unit.
get_target_property(shared_sources suffice SOURCES)
list(FILTER shared_sources INCLUDE REGEX "/(format/|engine/(succinct|text|fm|esa|search)/)[^/]*$|\
/(metadata|manifest|joint_search|unknown_letters|interval_scan|large_array)\\.cpp$|\
/api/(index|index_parts|shard_list|cursor|tables|suffix_tree)\\.cpp$")
add_executable(thread_tests ${shared_sources} ../reliability/sharing_test.cpp
    ../support/scratch_folder.cpp ../support/main.cpp)
set_source_files_properties(../support/main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
set_target_properties(thread_tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_include_directories(thread_tests PRIVATE $<TARGET_PROPERTY:suffice,INCLUDE_DIRECTORIES>)
get_target_property(shared_libraries suffice LINK_LIBRARIES)
target_link_libraries(thread_tests PRIVATE ${shared_libraries} doctest::doctest frozen_indexes)
set(for_threads -fno-sanitize=all -fsanitize=thread)
target_compile_options(thread_tests PRIVATE ${for_threads} -O0 -ffunction-sections)
target_link_options(thread_tests PRIVATE ${for_threads} LINKER:--gc-sections)
