// The agent's end of the socket.
#pragma once

#include <memory>
#include <string>

#include "protocol.h"

namespace pinstep {

// Prints the reason and ends the process at once.
[[noreturn]] void quit(const std::string& reason);

class Connection {
 public:
  // Joins the server at PINSTEP_PORT with PINSTEP_TOKEN, and from then on ends the process when
  // its standard input closes.
  Connection();

  const Shape& shape() const { return shape_; }

  // Waits for a well-formed request. Returns null once the server has hung up.
  const Frame* receive();

  Frame& reply() { return *reinterpret_cast<Frame*>(reply_.get()); }
  void sendReply();

 private:
  void allocate(size_t inputWords, size_t outputWords);
  void greet(const std::string& token);
  const Frame* readFrame();
  bool readFully(char* into, size_t bytes);

  int socket_ = -1;
  Shape shape_{};
  size_t requestLimit_ = 0;
  std::unique_ptr<char[]> request_;
  std::unique_ptr<char[]> reply_;
};

}  // namespace pinstep
