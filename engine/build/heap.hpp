#pragma once

#include <malloc.h>

namespace suffice::building {

/// Gives freed memory back to the system. The C library would keep it, and a cap would count it.
inline void trim_heap() {
#if defined(__GLIBC__)
    ::malloc_trim(0);
#endif
}

}  // namespace suffice::building
