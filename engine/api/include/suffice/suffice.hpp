#pragma once

#include <suffice/build.hpp>
#include <suffice/cursor.hpp>
#include <suffice/error.hpp>
#include <suffice/index.hpp>
