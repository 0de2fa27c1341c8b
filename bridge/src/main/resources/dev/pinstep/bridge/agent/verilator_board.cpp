// The cycle loop around one Verilated board. It is compiled in one unit with Verilator's output,
// with the board's widths as the macros PINSTEP_INPUT_BITS, _OUTPUT_BITS and _PROBED_BITS.
#include "verilator_hooks.h"

#define VL_READMEM_N pinstep_readmem
#include <Vboard_all.h>
#if VM_COVERAGE
#include <verilated_cov.h>
#endif
#if VM_TRACE
#include <verilated_vcd_c.h>
#endif

#include <mutex>

#include "model.h"
#include "named_signals.h"
#include "verilator_inner.h"

namespace pinstep {

std::unique_ptr<Signals> signalsOf(VerilatedContext& context);

namespace {

constexpr size_t kInputWords = wordsFor(PINSTEP_INPUT_BITS);
constexpr size_t kOutputWords = wordsFor(PINSTEP_OUTPUT_BITS);
constexpr size_t kProbedWords = wordsFor(PINSTEP_PROBED_BITS);
constexpr bool kProbed = kProbedWords != 0;
constexpr uint64_t kCyclesUntended = 1024;

// A port is an integer up to 64 bits, and an array of 32-bit words beyond.
template <typename Port>
uint64_t wordOf(const Port& port, size_t word) {
  if constexpr (std::is_integral_v<Port>) {
    return port;
  } else {
    const size_t low = 2 * word;
    return port[low] | (low + 1 < sizeof port / 4 ? uint64_t{port[low + 1]} << 32 : 0);
  }
}

// A board may have a port `floats`, which says which bits of `out` nothing drives.
template <typename Top>
auto floatsOf(const Top& top, size_t word, int) -> decltype(wordOf(top.floats, word)) {
  return wordOf(top.floats, word);
}

template <typename Top>
uint64_t floatsOf(const Top&, size_t, long) {
  return 0;
}

// Verilator takes a positive int, and 0 would ask it for a seed of its own.
int verilatorSeed(uint64_t seed) {
  return static_cast<int>(1 + ((seed + 1) * 0x9e3779b97f4a7c15 >> 34));
}

class Board final : public Model {
 public:
  Board(const Settings& settings, std::FILE* console) : surroundings_{settings, console} {
    // The seed of Verilator's noise is shared by all the boards of one library.
    static std::mutex noise;
    const std::lock_guard<std::mutex> lock(noise);
    guarded([this] { powerOn(); });
  }

  ~Board() override {
    guarded([this] {
      top_->final();
      writeCoverage("coverage");
    });
    becomeCurrent();
  }

  void answer(const Frame& request, Frame& reply) override {
    guarded([&] {
      if (request.opcode == Opcode::kRun) {
        run(Batch(request, reply));
      } else {
        signals_->answer(request, reply);
        if (reply.opcode == Opcode::kWritten) top_->eval();
      }
    });
    if (stopped_) reply.setStopped(cycle_, reason_);
  }

 private:
  void becomeCurrent() {
    enter(surroundings_);
    Verilated::threadContextp(&context_);
  }

  // The hooks throw when the design stops. It is left in mid-evaluation and never runs again.
  template <typename Action>
  void guarded(Action action) {
    if (stopped_) return;
    becomeCurrent();
    try {
      action();
    } catch (const std::exception& stop) {
      stopped_ = true;
      reason_ = stop.what();
      closeWaves();
    }
  }

  void powerOn() {
    std::vector<const char*> arguments;
    for (const std::string& argument : surroundings_.settings.arguments()) {
      arguments.push_back(argument.c_str());
    }
    context_.threads(1);
    context_.commandArgs(static_cast<int>(arguments.size()), arguments.data());
    context_.randReset(2);
    context_.randSeed(verilatorSeed(surroundings_.settings.number("seed")));
    context_.traceEverOn(VM_TRACE);
    top_ = std::make_unique<Vboard>(&context_, "TOP");
    signals_ = signalsOf(context_);
    top_->clk = 1;
    top_->probe = 0;
    setInputs();
    rehearse();
    openWaves();
    top_->eval();
  }

  // Verilator notes the level of each clock and reset before the wires have settled, and so would
  // see edges from noise to their true levels. Going through its start twice, the first time in
  // silence, leaves it nothing but true levels to note.
  void rehearse() {
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> nowhere(std::fopen("/dev/null", "w"),
                                                                  std::fclose);
    const Surroundings silent{surroundings_.settings, nowhere ? nowhere.get() : console()};
    enter(silent);
    try {
      inner::start(*top_, 0);
    } catch (const std::exception&) {
      // The real start will stop in the same way, and be heard.
    }
    enter(surroundings_);
  }

  void setInputs() {
    static_assert(wordsFor(8 * sizeof top_->in) == kInputWords, "`in` has another width");
    static_assert(wordsFor(8 * sizeof top_->out) == kOutputWords, "`out` has another width");
    std::memcpy(static_cast<void*>(&top_->in), inputs_, sizeof top_->in);
  }

  // Without waves, the rest of what eval() does is left to the end of a batch, now and then.
  static void settle(Vboard& top) {
    if (VM_TRACE) {
      top.eval();
    } else {
      inner::evaluate(top, 0);
    }
  }

  void run(Batch batch) {
    Vboard& top = *top_;
    for (; !batch.done(); batch.nextCycle()) {
      if (VM_COVERAGE && cycle_ == resetCycles_) writeCoverage("reset_coverage");
      top.probe = 0;
      // While the inputs stand still, one evaluation serves for probe and clk falling.
      if (batch.inputsChange()) {
        if (kProbed) settle(top);
        batch.applyInputs(inputs_);
        setInputs();
        settle(top);
      }
      top.clk = 0;
      settle(top);
      dump(0);
      top.clk = 1;
      settle(top);
      dump(2);
      sample(top, batch);
      context_.time(++cycle_);
    }
    batch.finish();
    if (cycle_ - tendedAt_ >= kCyclesUntended) {
      tendedAt_ = cycle_;
      top.eval();
    }
  }

  void sample(Vboard& top, Batch& batch) {
    // The values, and then the masks of the bits that are Z.
    uint64_t now[2 * kOutputWords];
#pragma GCC unroll 16
    for (size_t word = 0; word < kOutputWords; ++word) {
      now[kOutputWords + word] = floatsOf(top, word, 0);
      now[word] = wordOf(top.out, word) & ~now[kOutputWords + word];
    }
    if (kProbed) {
      top.probe = 1;
      settle(top);
      dump(3);
      for (size_t word = 0; word != kProbedWords; ++word) {
        now[word] ^= (now[word] ^ wordOf(top.out, word)) & probedMask(PINSTEP_PROBED_BITS, word);
      }
    }
#pragma GCC unroll 16
    for (size_t word = 0; word < 2 * kOutputWords; ++word) {
      batch.report(word, now[word], last_[word]);
    }
  }

#if VM_TRACE
  void openWaves() {
    const std::string file = surroundings_.settings.text("waves");
    if (file.empty()) return;
    picoseconds_ = surroundings_.settings.number("picoseconds");
    waves_ = std::make_unique<VerilatedVcdC>();
    top_->trace(waves_.get(), 99);
    waves_->set_time_unit("1ps");
    waves_->set_time_resolution("1ps");
    waves_->open(file.c_str());
    if (!waves_->isOpen()) throw std::runtime_error("cannot write " + file);
  }

  void dump(uint64_t quarter) {
    if (waves_) waves_->dump(cycle_ * picoseconds_ + quarter * picoseconds_ / 4);
  }

  void closeWaves() { waves_.reset(); }
#else
  void openWaves() {}
  void dump(uint64_t) {}
  void closeWaves() {}
#endif

  // Writes the counts so far to the file that a setting names, if it is given.
  void writeCoverage([[maybe_unused]] const char* setting) {
#if VM_COVERAGE
    const std::string file = surroundings_.settings.text(setting);
    if (!file.empty()) context_.coveragep()->write(file.c_str());
#endif
  }

  const Surroundings surroundings_;
  const uint64_t resetCycles_ = surroundings_.settings.number("reset_cycles");
  VerilatedContext context_;
  std::unique_ptr<Vboard> top_;
  std::unique_ptr<Signals> signals_;
#if VM_TRACE
  std::unique_ptr<VerilatedVcdC> waves_;
  uint64_t picoseconds_ = 0;
#endif
  uint64_t inputs_[kInputWords] = {};
  uint64_t last_[2 * kOutputWords] = {};
  uint64_t cycle_ = 0;
  uint64_t tendedAt_ = 0;
  bool stopped_ = false;
  std::string reason_;
};

}  // namespace
}  // namespace pinstep

pinstep::Model* pinstep_power_on(const pinstep::Settings& settings, std::FILE* console) {
  return new pinstep::Board(settings, console);
}
