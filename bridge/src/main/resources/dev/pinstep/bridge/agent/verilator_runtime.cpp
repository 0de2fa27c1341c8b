// Verilator's run-time library with Pinstep's hooks. Compiled once and linked into every board.
#include "verilator_hooks.h"

#include <verilated.cpp>
#include <verilated_threads.cpp>

#include "verilator_signals.h"

namespace pinstep {
namespace {

thread_local const Surroundings* current = nullptr;

std::string at(const char* file, int line) {
  if (file == nullptr || *file == '\0') return "";
  return std::string(" at ") + file + ":" + std::to_string(line);
}

}  // namespace

void enter(const Surroundings& surroundings) { current = &surroundings; }

std::FILE* console() { return current->console; }

std::unique_ptr<Signals> signalsOf(VerilatedContext& context) {
  return std::make_unique<VerilatorSignals>(context);
}

}  // namespace pinstep

void vl_finish(const char* file, int line, const char*) {
  throw std::runtime_error("the clone called $finish" + pinstep::at(file, line));
}

void vl_stop(const char* file, int line, const char*) {
  throw std::runtime_error("the clone called $stop, $error or $fatal" + pinstep::at(file, line));
}

void vl_fatal(const char* file, int line, const char*, const char* message) {
  if (std::strstr(message, "converge") != nullptr) {
    throw std::runtime_error("the clone's logic never settles, as in a combinational loop");
  }
  throw std::runtime_error(message + pinstep::at(file, line));
}

// Takes the place of VL_READMEM_N in the design's code.
void pinstep_readmem(bool hex, int bits, QData depth, int lowest, const std::string& file,
                     void* memory, QData start, QData end) {
  const std::string path = pinstep::current->settings.folderOf(file) + file;
  VL_READMEM_N(hex, bits, depth, lowest, path, memory, start, end);
}
