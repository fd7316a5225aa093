#pragma once

#include <suffice/build.hpp>
#include <suffice/cursor.hpp>
#include <suffice/error.hpp>
#include <suffice/index.hpp>
#include <suffice/matches.hpp>
#include <suffice/repeats.hpp>
#include <suffice/suffix_tree.hpp>
