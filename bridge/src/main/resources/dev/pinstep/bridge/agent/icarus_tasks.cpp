#include "icarus_tasks.h"

#include <fcntl.h>
#include <vpi_user.h>

#include "connection.h"

namespace pinstep {

std::string stopReason;

namespace {

const Settings* runSettings;
int workingFolder;

std::string firstArgument() {
  const vpiHandle arguments = vpi_iterate(vpiArgument, vpi_handle(vpiSysTfCall, nullptr));
  if (arguments == nullptr) return "";
  s_vpi_value value{};
  value.format = vpiStringVal;
  vpi_get_value(vpi_scan(arguments), &value);
  vpi_free_object(arguments);
  return value.format == vpiStringVal && value.value.str != nullptr ? value.value.str : "";
}

void stop(const std::string& reason) {
  if (!stopReason.empty()) return;
  const vpiHandle call = vpi_handle(vpiSysTfCall, nullptr);
  const std::string file = vpi_get_str(vpiFile, call);
  stopReason = reason + " at " + file + ":" + std::to_string(vpi_get(vpiLineNo, call));
}

PLI_INT32 stopTask(PLI_BYTE8*) {
  stop("the clone called " + firstArgument());
  return 0;
}

// Icarus opens the name as it stands, so the working folder moves to where that finds it.
PLI_INT32 findTask(PLI_BYTE8*) {
  try {
    const std::string folder = runSettings->folderOf(firstArgument());
    if (!folder.empty() && chdir(folder.c_str()) != 0) stop("cannot enter " + folder);
  } catch (const std::runtime_error& missing) {
    stop(missing.what());
  }
  return 0;
}

PLI_INT32 returnTask(PLI_BYTE8*) {
  if (fchdir(workingFolder) != 0) quit("the working folder has gone");
  return 0;
}

void define(const char* name, PLI_INT32 (*body)(PLI_BYTE8*)) {
  s_vpi_systf_data task{};
  task.type = vpiSysTask;
  task.tfname = name;
  task.calltf = body;
  vpi_register_systf(&task);
}

}  // namespace

void registerTasks(const Settings& settings) {
  runSettings = &settings;
  workingFolder = open(".", O_RDONLY | O_CLOEXEC);
  define("$pinstep_stop", stopTask);
  define("$pinstep_find", findTask);
  define("$pinstep_return", returnTask);
}

}  // namespace pinstep
