// Comes before Verilator's headers in every file of a board's library, so that the design can
// neither end the process nor print on its streams: the process may be a JVM.
#pragma once

#include <cstdio>

#include "settings.h"

namespace pinstep {

// What the hooks need to know of the run on whose behalf they are called.
struct Surroundings {
  Settings settings;
  std::FILE* console;
};

// Makes a run the current one on this thread.
void enter(const Surroundings& surroundings);
std::FILE* console();

}  // namespace pinstep

#define VL_USER_FINISH
#define VL_USER_STOP
#define VL_USER_FATAL
#define VL_PRINTF(...) std::fprintf(pinstep::console(), __VA_ARGS__)
#undef stdout
#undef stderr
#define stdout pinstep::console()
#define stderr pinstep::console()
