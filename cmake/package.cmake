# `cpack` in the build folder writes Debian packages to its packages/ folder.

# A Debian package must name a maintainer: whom git knows here, or else the last commit's author.
function(suffice_contact_from_git result)
    set(quietly WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
    execute_process(COMMAND git config user.name OUTPUT_VARIABLE name ${quietly})
    execute_process(COMMAND git config user.email OUTPUT_VARIABLE address ${quietly})
    set(contact "${name} <${address}>")
    if(NOT name OR NOT address)
        execute_process(COMMAND git log -1 "--format=%an <%ae>" OUTPUT_VARIABLE contact ${quietly})
    endif()
    set(${result} "${contact}" PARENT_SCOPE)
endfunction()

if(NOT CPACK_PACKAGE_CONTACT)
    suffice_contact_from_git(CPACK_PACKAGE_CONTACT)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR}/packages)
set(CPACK_STRIP_FILES ON)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/debian_layout.cmake)
# Whatever the umask is.
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE
    GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)

set(CPACK_DEBIAN_PROGRAM_PACKAGE_NAME suffice)
set(CPACK_DEBIAN_PROGRAM_DESCRIPTION
    "Indexes genomes, proteins or text once, and finds every exact or approximate
occurrence of a query in the memory-mapped file.")

set(CPACK_DEBIAN_LIBRARY_PACKAGE_NAME libsuffice-dev)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_LIBRARY_DESCRIPTION "The static C++20 library, its headers and its CMake package.")
# dpkg-shlibdeps cannot see into a static library. These serve suffice-config.cmake.
set(CPACK_DEBIAN_LIBRARY_PACKAGE_SHLIBDEPS OFF)
string(JOIN ", " CPACK_DEBIAN_LIBRARY_PACKAGE_DEPENDS libboost-iostreams-dev libbz2-dev libfmt-dev
    liblzma-dev libsimdjson-dev libtbb-dev libxxhash-dev libzstd-dev pkgconf zlib1g-dev)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_RECOMMENDS "cmake, g++")

set(CPACK_DEBIAN_MPI_PACKAGE_NAME suffice-mpi)
set(CPACK_DEBIAN_MPI_DESCRIPTION "Builds and searches an index on a cluster, through MPI.")
set(CPACK_DEBIAN_MPI_PACKAGE_RECOMMENDS "openmpi-bin, suffice")

include(CPack)
