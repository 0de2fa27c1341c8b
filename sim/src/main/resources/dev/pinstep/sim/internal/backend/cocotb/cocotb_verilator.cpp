// cocotb's own main loop around a Verilated board that powers on, finds its memory files and stops
// as it does without cocotb.
#include "verilator_hooks.h"

#include <verilated.h>

#include <cstring>
#include <memory>

void pinstep_readmem(bool hex, int bits, QData depth, int lowest, const std::string& file,
                     void* memory, QData start, QData end);
#define VL_READMEM_N pinstep_readmem
#include "Vboard_all.h"

namespace {

pinstep::Surroundings surroundings;
std::string stopReason;

class Vtop final : public Vboard {
 public:
  explicit Vtop(const char* name) : Vboard(name) {
    clk = 1;
    probe = 0;
    std::memset(&in, 0, sizeof in);
    rehearse();
  }

  void eval_step() {
    guarded([this] { Vboard::eval_step(); });
  }

  void final() {
    guarded([this] { Vboard::final(); });
  }

 private:
  // The hooks throw when the design stops. From then on it stands still.
  template <typename Action>
  static void guarded(Action action) {
    if (!stopReason.empty()) return;
    try {
      action();
    } catch (const std::exception& stop) {
      stopReason = stop.what();
    }
  }

  // Going through the start twice, the first time in silence, keeps noise from making an edge.
  void rehearse() {
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> nowhere(std::fopen("/dev/null", "w"),
                                                                  std::fclose);
    const pinstep::Surroundings silent{surroundings.settings, nowhere ? nowhere.get() : stdout};
    pinstep::enter(silent);
    guarded([this] {
      Vboard___024root___eval_static(rootp);
      Vboard___024root___eval_initial(rootp);
      Vboard___024root___eval_settle(rootp);
    });
    // The real start will stop in the same way, and be heard.
    stopReason.clear();
    pinstep::enter(surroundings);
  }
};

}  // namespace

#define main cocotbMain
#include "cocotb_main.h"
#undef main

extern "C" __attribute__((visibility("default"))) const char* pinstep_stop_reason() {
  return stopReason.c_str();
}

int main(int argc, char** argv) {
  surroundings = {pinstep::Settings({argv, argv + argc}), fdopen(STDOUT_FILENO, "w")};
  // A simulator that is killed must not take its last words with it.
  std::setvbuf(surroundings.console, nullptr, _IOLBF, BUFSIZ);
  pinstep::enter(surroundings);
  Verilated::defaultContextp()->threads(1);
  Verilated::randReset(2);
  // Verilator takes a positive int, and 0 would ask it for a seed of its own.
  const uint64_t seed = surroundings.settings.number("seed");
  Verilated::randSeed(static_cast<int>(1 + ((seed + 1) * 0x9e3779b97f4a7c15 >> 34)));
  return cocotbMain(argc, argv);
}
