#pragma once

#include <string_view>

#include "vision/look/colour_table.h"

namespace twinlens {

/** Throws std::invalid_argument, listing the names, for an unknown one. */
ColourTable builtInLook(std::string_view name);

}  // namespace twinlens
