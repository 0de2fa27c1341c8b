// Signals by name, through the tables that Verilator makes under --public-flat-rw.
#pragma once

#include <verilated.h>
#include <verilated_syms.h>

#include "named_signals.h"

namespace pinstep {

class VerilatorSignals final : public Signals {
 public:
  explicit VerilatorSignals(VerilatedContext& context) : context_(context) {}

  std::string read(const std::string& name) override {
    const Storage storage = find(name);
    std::string bits;
    for (int bit = storage.width - 1; bit >= 0; --bit) {
      bits += (storage.bytes[bit / 8] >> (bit % 8) & 1) != 0 ? '1' : '0';
    }
    return bits;
  }

  void write(const std::string& name, const std::string& bits) override {
    const Storage storage = find(name);
    if (!storage.writable) throw std::invalid_argument(name + " is a constant");
    if (bits.find_first_not_of("01") != std::string::npos) {
      throw std::invalid_argument("Verilator has two states: " + name + " cannot hold x or z");
    }
    std::memset(storage.bytes, 0, (storage.width + 7) / 8);
    for (int bit = 0; bit < storage.width; ++bit) {
      if (bits[storage.width - 1 - bit] == '1') storage.bytes[bit / 8] |= 1 << (bit % 8);
    }
  }

 private:
  struct Storage {
    uint8_t* bytes;
    int width;
    bool writable;
  };

  // Verilator changed how a variable tells its width; the first overload that compiles is used.
  template <typename Variable>
  static auto widthOf(const Variable& variable, int) -> decltype(int(variable.entBits())) {
    return variable.entBits();
  }

  template <typename Variable>
  static int widthOf(const Variable& variable, long) {
    return variable.packed().elements();
  }

  Storage find(const std::string& name) const {
    const std::string path = "TOP.pinstep_board." + name;
    const size_t dot = path.rfind('.');
    const size_t bracket = path.find('[', dot);
    const bool indexed = bracket != std::string::npos;
    const std::string leaf = path.substr(dot + 1, indexed ? bracket - dot - 1 : bracket);
    const VerilatedScope* scope = context_.scopeFind(path.substr(0, dot).c_str());
    const VerilatedVar* variable = scope == nullptr ? nullptr : scope->varFind(leaf.c_str());
    if (variable == nullptr || variable->udims() != (indexed ? 1 : 0)) throw missing(name);
    if (variable->vltype() < VLVT_UINT8 || variable->vltype() > VLVT_WDATA) throw missing(name);
    void* data = variable->datap();
    if (indexed) {
      char* rest;
      const long index = std::strtol(path.c_str() + bracket + 1, &rest, 10);
      if (std::strcmp(rest, "]") != 0 || index != static_cast<int>(index)) throw missing(name);
      data = variable->datapAdjustIndex(data, 1, static_cast<int>(index));
      if (data == nullptr) throw missing(name);
    }
    return {static_cast<uint8_t*>(data), widthOf(*variable, 0), !variable->isParam()};
  }

  VerilatedContext& context_;
};

}  // namespace pinstep
