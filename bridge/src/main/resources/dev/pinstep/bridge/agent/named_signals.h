// Reading and writing signals by name.
#pragma once

#include <stdexcept>
#include <string>

#include "protocol.h"

namespace pinstep {

// Both calls throw std::invalid_argument for a request that cannot be met.
class Signals {
 public:
  virtual ~Signals() = default;
  virtual std::string read(const std::string& name) = 0;
  virtual void write(const std::string& name, const std::string& bits) = 0;

  // Answers a READ or WRITE frame.
  void answer(const Frame& request, Frame& reply) {
    const std::string text = request.text();
    try {
      if (request.opcode == Opcode::kRead) {
        reply.set(Opcode::kValue, read(text));
        return;
      }
      const size_t space = text.find(' ');
      const std::string bits = text.substr(0, space);
      const std::string name = text.substr(space + 1);
      const size_t width = read(name).size();
      if (bits.size() != width) {
        throw std::invalid_argument(name + " has " + std::to_string(width) + " bits, not " +
                                    std::to_string(bits.size()));
      }
      write(name, bits);
      reply.begin(Opcode::kWritten, 0);
    } catch (const std::invalid_argument& refusal) {
      reply.set(Opcode::kDeclined, refusal.what());
    }
  }

 protected:
  static std::invalid_argument missing(const std::string& name) {
    return std::invalid_argument("there is no signal " + name + " below pinstep_board");
  }
};

}  // namespace pinstep
