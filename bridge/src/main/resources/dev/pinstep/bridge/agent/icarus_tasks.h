// System tasks that the build puts around the clone's own calls in the compiled program.
#pragma once

#include <string>

#include "settings.h"

namespace pinstep {

// Registers $pinstep_stop("$task"), which goes before any task that must end the run, and
// $pinstep_find(file, ...) and $pinstep_return, which go before and after a $readmem.
void registerTasks(const Settings& settings);

// Why the run must end; empty while it may go on.
extern std::string stopReason;

}  // namespace pinstep
