// The VPI module beside cocotb's in Icarus: the agent's system tasks, and nothing that drives.
#include <vpi_user.h>

#include <cstdio>

#include "icarus_tasks.h"

namespace {

pinstep::Settings settings;

PLI_INT32 readSettings(p_cb_data) {
  s_vpi_vlog_info info;
  vpi_get_vlog_info(&info);
  settings = pinstep::Settings({info.argv, info.argv + info.argc});
  return 0;
}

void load() {
  // A simulator that is killed must not take its last words with it.
  std::setvbuf(stdout, nullptr, _IOLBF, BUFSIZ);
  pinstep::registerTasks(settings);
  s_cb_data callback{};
  callback.reason = cbEndOfCompile;
  callback.cb_rtn = readSettings;
  vpi_register_cb(&callback);
}

}  // namespace

extern "C" {
const char* pinstep_stop_reason() { return pinstep::stopReason.c_str(); }

void (*vlog_startup_routines[])() = {load, nullptr};
}
