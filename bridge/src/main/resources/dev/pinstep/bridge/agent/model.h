// A Verilated board in a shared library, as the socket host and the JNA entry points see it.
#pragma once

#include <dlfcn.h>

#include <cstdio>
#include <memory>
#include <stdexcept>
#include <string>

#include "protocol.h"
#include "settings.h"

namespace pinstep {

class Model {
 public:
  virtual ~Model() = default;

  // Answers any request. Once the design has stopped, every answer is STOPPED.
  virtual void answer(const Frame& request, Frame& reply) = 0;
};

}  // namespace pinstep

// The one symbol that a board's library exports. What the design prints goes to `console`.
extern "C" __attribute__((visibility("default"))) pinstep::Model* pinstep_power_on(
    const pinstep::Settings& settings, std::FILE* console);

namespace pinstep {

// Powers on the board in the library that +pinstep_model names. The library is never unloaded:
// threads may still hold its thread-local objects, and a new build always has a new path.
inline std::unique_ptr<Model> loadModel(const Settings& settings, std::FILE* console) {
  void* library = dlopen(settings.text("model").c_str(), RTLD_NOW | RTLD_LOCAL);
  void* entry = library == nullptr ? nullptr : dlsym(library, "pinstep_power_on");
  if (entry == nullptr) throw std::runtime_error(dlerror());
  return std::unique_ptr<Model>(
      reinterpret_cast<decltype(&pinstep_power_on)>(entry)(settings, console));
}

}  // namespace pinstep
