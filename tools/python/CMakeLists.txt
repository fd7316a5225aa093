find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 2.10 CONFIG REQUIRED)

# With the build folder's python/ on PYTHONPATH, the package can be imported without installing it.
set(package_dir ${PROJECT_BINARY_DIR}/python/suffice)
file(GLOB package_files CONFIGURE_DEPENDS suffice/*.py suffice/*.pyi suffice/py.typed)
file(MAKE_DIRECTORY ${package_dir})
foreach(file IN LISTS package_files)
    configure_file(${file} ${package_dir} COPYONLY)
endforeach()

file(GLOB binding_sources CONFIGURE_DEPENDS *.cpp)
Python_add_library(suffice_python MODULE WITH_SOABI ${binding_sources})
target_include_directories(suffice_python PRIVATE ${PROJECT_SOURCE_DIR})
target_compile_definitions(suffice_python PRIVATE SUFFICE_VERSION="${PROJECT_VERSION}")
target_link_libraries(suffice_python PRIVATE suffice pybind11::headers)
# The work is done in the library; more optimisation here would only cost build time.
target_compile_options(suffice_python PRIVATE -O1)
# Exports nothing but the module's entry, so that no symbol clashes with another extension's.
target_link_options(suffice_python PRIVATE LINKER:--exclude-libs,ALL)
set_target_properties(suffice_python PROPERTIES
    OUTPUT_NAME _core
    LIBRARY_OUTPUT_DIRECTORY ${package_dir}
    CXX_VISIBILITY_PRESET hidden)
suffice_unite_folders(suffice_python)
