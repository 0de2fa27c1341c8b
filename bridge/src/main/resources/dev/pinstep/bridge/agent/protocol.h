// The frames of docs/protocol.md, as the agent sees them.
#pragma once

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <string>

static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "frames are used in place");

namespace pinstep {

constexpr uint16_t kVersion = 1;
constexpr uint16_t kSimulatorRole = 1;
constexpr size_t kTokenBytes = 32;
constexpr size_t kMaxBatchCycles = 32768;
constexpr size_t kMaxTextBytes = 1 << 20;

enum class Opcode : uint16_t {
  kHello = 0x0001,
  kWelcome = 0x0002,
  kRefused = 0x0003,
  kRun = 0x0101,
  kRead = 0x0102,
  kWrite = 0x0103,
  kOutputs = 0x0181,
  kValue = 0x0182,
  kWritten = 0x0183,
  kDeclined = 0x0184,
  kStopped = 0x0185,
};

// A header, with its payload after it in memory.
struct Frame {
  uint32_t length;
  Opcode opcode;
  uint16_t reserved;

  char* payload() { return reinterpret_cast<char*>(this + 1); }
  const char* payload() const { return reinterpret_cast<const char*>(this + 1); }
  std::string text() const { return std::string(payload(), length); }

  void begin(Opcode what, size_t bytes) {
    length = static_cast<uint32_t>(bytes);
    opcode = what;
    reserved = 0;
  }

  void set(Opcode what, const std::string& bytes) {
    begin(what, std::min(bytes.size(), kMaxTextBytes));
    std::memcpy(payload(), bytes.data(), length);
  }

  void setStopped(uint64_t cycle, const std::string& reason) {
    set(Opcode::kStopped, std::string(reinterpret_cast<const char*>(&cycle), 8) + reason);
  }
};

// One word of a vector takes a new value.
struct __attribute__((packed)) Change {
  uint16_t cycle;  // counted from the start of the batch
  uint16_t word;
  uint64_t value;
};

// The payload of WELCOME.
struct Shape {
  uint32_t inputBits;
  uint32_t outputBits;
  uint32_t probedBits;
};

constexpr size_t wordsFor(size_t bits) { return (bits + 63) / 64; }

// The largest payload in a direction whose vector has this many words.
constexpr size_t payloadLimit(size_t words) {
  return std::max(kMaxTextBytes, 4 + kMaxBatchCycles * words * sizeof(Change));
}

// Which bits of one word of `out` come from the sample taken with `probe` high.
constexpr uint64_t probedMask(size_t probedBits, size_t word) {
  if (probedBits <= word * 64) return 0;
  return probedBits >= (word + 1) * 64 ? ~uint64_t{0} : (uint64_t{1} << (probedBits % 64)) - 1;
}

// Walks through a RUN frame while filling in its OUTPUTS frame.
class Batch {
 public:
  Batch() = default;

  Batch(const Frame& run, Frame& outputs)
      : next_(reinterpret_cast<const Change*>(run.payload() + 4)),
        end_(next_ + (run.length - 4) / sizeof(Change)),
        outputs_(&outputs),
        free_(reinterpret_cast<Change*>(outputs.payload())) {
    std::memcpy(&cycles_, run.payload(), 4);
  }

  bool done() const { return cycle_ == cycles_; }
  void nextCycle() { ++cycle_; }

  bool inputsChange() const { return next_ != end_ && next_->cycle == cycle_; }

  void applyInputs(uint64_t* words) {
    for (; inputsChange(); ++next_) words[next_->word] = next_->value;
  }

  // Reports an output word if it differs from `last`, which is what the other end holds.
  void report(size_t word, uint64_t value, uint64_t& last) {
    if (value == last) return;
    last = value;
    *free_++ = Change{static_cast<uint16_t>(cycle_), static_cast<uint16_t>(word), value};
  }

  void finish() {
    outputs_->begin(Opcode::kOutputs, reinterpret_cast<char*>(free_) - outputs_->payload());
  }

 private:
  const Change* next_ = nullptr;
  const Change* end_ = nullptr;
  Frame* outputs_ = nullptr;
  Change* free_ = nullptr;
  uint32_t cycles_ = 0;
  uint32_t cycle_ = 0;
};

}  // namespace pinstep
