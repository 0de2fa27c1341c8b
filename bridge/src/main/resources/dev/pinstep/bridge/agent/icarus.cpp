// The VPI module that clocks a board in Icarus.
//
// Time passes in slots of +pinstep_ticks, each long enough for the clone's own delays. Power-on
// has one slot, and each cycle five:
//
//   0 probe falls | 1 in changes | 2 clk falls | 3 clk rises | 4 sample, probe rises | sample
//
// Only slots in which something happens cost a callback: two in a plain cycle, where clk falls in
// slot 0 and `out` is sampled as the next cycle begins. A cycle is also plain if it changes no
// input while the board's `needs_probe` is 0.
#include <vpi_user.h>

#include <vector>

#include "connection.h"
#include "icarus_signals.h"
#include "icarus_tasks.h"

namespace pinstep {
namespace {

constexpr unsigned kSlotsPerCycle = 5;

Settings settings;

class Driver;
Driver* driver = nullptr;

void registerCallback(PLI_INT32 reason, PLI_INT32 (*routine)(p_cb_data), uint64_t delay = 0,
                      vpiHandle object = nullptr) {
  s_vpi_time time{};
  time.type = reason == cbValueChange ? vpiSuppressTime : vpiSimTime;
  time.high = static_cast<PLI_UINT32>(delay >> 32);
  time.low = static_cast<PLI_UINT32>(delay);
  s_vpi_value value{};
  value.format = vpiSuppressVal;
  s_cb_data callback{};
  callback.reason = reason;
  callback.cb_rtn = routine;
  callback.obj = object;
  callback.time = &time;
  callback.value = &value;
  vpi_register_cb(&callback);
}

class Driver {
 public:
  Driver()
      : shape_(connection_.shape()),
        ticks_(settings.number("ticks")),
        lastCycle_((UINT64_MAX / ticks_ - 1) / kSlotsPerCycle - 1),
        clk_(port("clk", 1)),
        probe_(port("probe", 1)),
        in_(port("in", shape_.inputBits)),
        out_(port("out", shape_.outputBits)),
        needsProbe_(vpi_handle_by_name("pinstep_bench.pinstep_board.needs_probe", nullptr)),
        inputs_(wordsFor(shape_.inputBits)),
        inputVector_(2 * inputs_.size()),
        outputWords_(wordsFor(shape_.outputBits)),
        now_(2 * outputWords_),
        sample_(now_),
        last_(now_) {
    registerCallback(cbValueChange, call<&Driver::noteOutputChange>, 0, out_);
    registerCallback(cbStartOfSimulation, call<&Driver::powerOn>);
    registerCallback(cbEndOfSimulation, call<&Driver::end>);
  }

 private:
  template <void (Driver::*step)()>
  static PLI_INT32 call(p_cb_data) {
    (driver->*step)();
    return 0;
  }

  template <void (Driver::*step)()>
  void after(unsigned slots) {
    registerCallback(cbAfterDelay, call<step>, slots * ticks_);
  }

  static vpiHandle port(const std::string& name, uint32_t width) {
    const vpiHandle handle = vpi_handle_by_name(("pinstep_bench." + name).c_str(), nullptr);
    if (handle == nullptr || static_cast<uint32_t>(vpi_get(vpiSize, handle)) != width) {
      quit("the board has no port " + name + " of " + std::to_string(width) + " bits");
    }
    return handle;
  }

  static void put(vpiHandle pin, PLI_INT32 level) {
    s_vpi_value value;
    value.format = vpiScalarVal;
    value.value.scalar = level;
    vpi_put_value(pin, &value, nullptr, vpiNoDelay);
  }

  void putInputs() {
    for (size_t half = 0; half < inputVector_.size(); ++half) {
      inputVector_[half].aval = static_cast<PLI_INT32>(inputs_[half / 2] >> (half % 2 * 32));
    }
    s_vpi_value value;
    value.format = vpiVectorVal;
    value.value.vector = inputVector_.data();
    vpi_put_value(in_, &value, nullptr, vpiNoDelay);
  }

  void noteOutputChange() { stale_ = true; }

  // Brings now_ up to date. VPI codes X and Z just as the protocol does.
  void refresh() {
    if (!stale_) return;
    stale_ = false;
    s_vpi_value value;
    value.format = vpiVectorVal;
    vpi_get_value(out_, &value);
    std::fill(now_.begin(), now_.end(), 0);
    for (size_t half = 0; half * 32 < shape_.outputBits; ++half) {
      const size_t bits = std::min<size_t>(32, shape_.outputBits - half * 32);
      const uint64_t mask = (uint64_t{1} << bits) - 1;
      const s_vpi_vecval& part = value.value.vector[half];
      now_[half / 2] |= (part.aval & mask) << (half % 2 * 32);
      now_[outputWords_ + half / 2] |= (part.bval & mask) << (half % 2 * 32);
    }
  }

  void powerOn() { after<&Driver::serve>(1); }

  // Blocks the simulator until there are cycles to run.
  void serve() {
    while (stopReason.empty()) {
      const Frame* request = connection_.receive();
      if (request == nullptr) break;
      if (request->opcode == Opcode::kRun) {
        batch_ = Batch(*request, connection_.reply());
        owesReply_ = true;
        beginCycle();
        return;
      }
      signals_.answer(*request, connection_.reply());
      connection_.sendReply();
      if (connection_.reply().opcode == Opcode::kWritten) {
        registerCallback(cbReadWriteSynch, call<&Driver::serve>);
        return;
      }
    }
    finish();
  }

  void beginCycle() {
    if (probing_) put(probe_, vpi0);
    if (batch_.inputsChange()) {
      after<&Driver::changeInputs>(1);
    } else if (probing_) {
      after<&Driver::lowerClock>(2);
    } else {
      put(clk_, vpi0);
      after<&Driver::raiseClock>(3);
    }
  }

  void changeInputs() {
    batch_.applyInputs(inputs_.data());
    putInputs();
    after<&Driver::lowerClock>(1);
  }

  void lowerClock() {
    put(clk_, vpi0);
    after<&Driver::reconsiderProbe>(1);
  }

  // Not sooner, since the board passes some inputs on as the clock falls.
  void reconsiderProbe() {
    probing_ = shape_.probedBits != 0 && needsProbe();
    raiseClock();
  }

  bool needsProbe() const {
    if (needsProbe_ == nullptr) return true;
    s_vpi_value value;
    value.format = vpiScalarVal;
    vpi_get_value(needsProbe_, &value);
    return value.value.scalar != vpi0;
  }

  void raiseClock() {
    put(clk_, vpi1);
    if (probing_) {
      after<&Driver::raiseProbe>(1);
    } else {
      after<&Driver::endCycle>(2);
    }
  }

  void raiseProbe() {
    refresh();
    sample_ = now_;
    put(probe_, vpi1);
    after<&Driver::endCycle>(1);
  }

  void endCycle() {
    if (cycle_ == lastCycle_) {
      stopReason = "Icarus ran out of time steps: the clone's `timescale units and precisions are "
                   "too far apart";
    }
    if (!stopReason.empty()) return finish();
    reportOutputs();
    ++cycle_;
    batch_.nextCycle();
    if (!batch_.done()) return beginCycle();
    batch_.finish();
    connection_.sendReply();
    owesReply_ = false;
    serve();
  }

  void reportOutputs() {
    if (!probing_ && !stale_ && !reportedProbed_) return;
    reportedProbed_ = probing_;
    refresh();
    for (size_t word = 0; word < now_.size(); ++word) {
      uint64_t value = now_[word];
      if (probing_) {
        const size_t position = word < outputWords_ ? word : word - outputWords_;
        value ^= (value ^ sample_[word]) & ~probedMask(shape_.probedBits, position);
      }
      batch_.report(word, value, last_[word]);
    }
  }

  static void finish() { vpi_control(vpiFinish, 0); }

  // Stays until the server hangs up: closing a socket with requests unread would lose the reply.
  void end() {
    connection_.reply().setStopped(cycle_, stopReason.empty() ? "the simulation was interrupted"
                                                              : stopReason);
    if (owesReply_) connection_.sendReply();
    while (connection_.receive() != nullptr) connection_.sendReply();
  }

  Connection connection_;
  const Shape shape_;
  const uint64_t ticks_;
  const uint64_t lastCycle_;
  const vpiHandle clk_, probe_, in_, out_, needsProbe_;
  std::vector<uint64_t> inputs_;
  std::vector<s_vpi_vecval> inputVector_;
  const size_t outputWords_;
  // Values, then unknown masks: as `out` stands, before the probe, and as the server holds them.
  std::vector<uint64_t> now_, sample_, last_;
  bool stale_ = true;
  bool probing_ = shape_.probedBits != 0;
  bool reportedProbed_ = false;
  IcarusSignals signals_;
  Batch batch_;
  bool owesReply_ = false;
  uint64_t cycle_ = 0;
};

PLI_INT32 start(p_cb_data) {
  s_vpi_vlog_info info;
  vpi_get_vlog_info(&info);
  settings = Settings({info.argv, info.argv + info.argc});
  if (settings.number("ticks") == 0) quit("+pinstep_ticks is missing");
  driver = new Driver;
  return 0;
}

void load() {
  registerTasks(settings);
  registerCallback(cbEndOfCompile, start);
}

}  // namespace
}  // namespace pinstep

extern "C" {
void (*vlog_startup_routines[])() = {pinstep::load, nullptr};
}
