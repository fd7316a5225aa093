#pragma once

#include <suffice/align.hpp>
#include <suffice/build.hpp>
#include <suffice/bwt.hpp>
#include <suffice/classic.hpp>
#include <suffice/cursor.hpp>
#include <suffice/draft_file.hpp>
#include <suffice/draw.hpp>
#include <suffice/error.hpp>
#include <suffice/index.hpp>
#include <suffice/matches.hpp>
#include <suffice/query_reader.hpp>
#include <suffice/repeats.hpp>
#include <suffice/scan.hpp>
#include <suffice/suffix_tree.hpp>
