// The settings of a run, which come as +pinstep_NAME=VALUE among the simulator's arguments.
#pragma once

#include <sys/stat.h>
#include <unistd.h>

#include <cstdint>
#include <cstdlib>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace pinstep {

class Settings {
 public:
  Settings() = default;
  explicit Settings(std::vector<std::string> arguments) : arguments_(std::move(arguments)) {}

  const std::vector<std::string>& arguments() const { return arguments_; }

  // Empty if the setting is absent.
  std::string text(const std::string& name) const {
    const std::vector<std::string> values = all(name);
    return values.empty() ? "" : values.front();
  }

  uint64_t number(const std::string& name) const {
    return std::strtoull(text(name).c_str(), nullptr, 10);
  }

  // The folder, ending in a slash, in which $readmem finds a file; empty for an absolute name.
  // Throws std::runtime_error if there is no such file.
  std::string folderOf(const std::string& file) const {
    std::vector<std::string> folders{""};
    if (file.empty() || file.front() != '/') {
      folders = all("data");
      for (std::string& folder : folders) folder += '/';
    }
    for (const std::string& folder : folders) {
      if (isReadable(folder + file)) return folder;
    }
    throw std::runtime_error("$readmem cannot find \"" + file + "\"");
  }

 private:
  static bool isReadable(const std::string& path) {
    struct stat status;
    return stat(path.c_str(), &status) == 0 && !S_ISDIR(status.st_mode) &&
           access(path.c_str(), R_OK) == 0;
  }

  std::vector<std::string> all(const std::string& name) const {
    const std::string prefix = "+pinstep_" + name + "=";
    std::vector<std::string> values;
    for (const std::string& argument : arguments_) {
      if (argument.rfind(prefix, 0) == 0) values.push_back(argument.substr(prefix.size()));
    }
    return values;
  }

  std::vector<std::string> arguments_;
};

}  // namespace pinstep
