#include "connection.h"

#include <fcntl.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <pthread.h>
#include <sys/socket.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>

namespace pinstep {
namespace {

constexpr int kFailure = 3;

void* awaitParent(void* pipe) {
  char ignored;
  ssize_t got;
  do {
    got = read(static_cast<int>(reinterpret_cast<intptr_t>(pipe)), &ignored, 1);
  } while (got > 0 || (got < 0 && errno == EINTR));
  _exit(kFailure);
}

// Standard input is a pipe that only the parent holds open, so it closes however the parent dies.
// A thread watches it, because the main one may be caught in a loop inside the clone.
void dieWithParent() {
  const intptr_t pipe = dup(STDIN_FILENO);
  dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
  pthread_t watcher;
  if (pthread_create(&watcher, nullptr, awaitParent, reinterpret_cast<void*>(pipe)) != 0) {
    quit("cannot start a thread");
  }
  pthread_detach(watcher);
}

std::string variable(const char* name) {
  const char* value = std::getenv(name);
  if (value == nullptr) quit(std::string(name) + " is not set");
  return value;
}

int connectTo(int port) {
  sockaddr_in address{};
  address.sin_family = AF_INET;
  address.sin_port = htons(static_cast<uint16_t>(port));
  address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
  const int fd = socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);
  if (fd < 0 || connect(fd, reinterpret_cast<sockaddr*>(&address), sizeof address) != 0) {
    quit("cannot connect to port " + std::to_string(port) + ": " + std::strerror(errno));
  }
  const int on = 1;
  setsockopt(fd, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
  return fd;
}

bool isWellFormedRun(const Frame& run, size_t inputWords) {
  if (run.length < 4 || (run.length - 4) % sizeof(Change) != 0) return false;
  uint32_t cycles;
  std::memcpy(&cycles, run.payload(), 4);
  const auto* first = reinterpret_cast<const Change*>(run.payload() + 4);
  const auto* end = reinterpret_cast<const Change*>(run.payload() + run.length);
  uint32_t earliest = 0;
  for (const Change* change = first; change != end; ++change) {
    if (change->cycle < earliest || change->cycle >= cycles) return false;
    if (change->word >= inputWords) return false;
    earliest = change->cycle;
  }
  return cycles >= 1 && cycles <= kMaxBatchCycles;
}

}  // namespace

void quit(const std::string& reason) {
  std::fflush(stdout);
  std::fprintf(stderr, "pinstep agent: %s\n", reason.c_str());
  _exit(kFailure);
}

Connection::Connection() {
  // A simulator that is killed must not take its last words with it.
  std::setvbuf(stdout, nullptr, _IOLBF, BUFSIZ);
  dieWithParent();
  socket_ = connectTo(std::atoi(variable("PINSTEP_PORT").c_str()));
  allocate(0, 0);
  greet(variable("PINSTEP_TOKEN"));
  allocate(wordsFor(shape_.inputBits), 2 * wordsFor(shape_.outputBits));
}

// The buffers are sized for the worst case; pages that are never touched cost nothing.
void Connection::allocate(size_t inputWords, size_t outputWords) {
  requestLimit_ = payloadLimit(inputWords);
  request_.reset(new char[sizeof(Frame) + requestLimit_]);
  reply_.reset(new char[sizeof(Frame) + payloadLimit(outputWords)]);
}

void Connection::greet(const std::string& token) {
  if (token.size() != kTokenBytes) quit("PINSTEP_TOKEN has the wrong length");
  const uint16_t identity[] = {kVersion, kSimulatorRole};
  reply().set(Opcode::kHello,
              "PSTP" + std::string(reinterpret_cast<const char*>(identity), 4) + token);
  sendReply();
  const Frame* answer = readFrame();
  if (answer == nullptr) quit("the server hung up");
  if (answer->opcode == Opcode::kRefused) quit("the server refused: " + answer->text());
  if (answer->opcode != Opcode::kWelcome || answer->length != sizeof shape_) {
    quit("the server sent no WELCOME");
  }
  std::memcpy(&shape_, answer->payload(), sizeof shape_);
}

const Frame* Connection::receive() {
  const Frame* request = readFrame();
  if (request == nullptr || request->opcode == Opcode::kRead || request->opcode == Opcode::kWrite) {
    return request;
  }
  if (request->opcode != Opcode::kRun || !isWellFormedRun(*request, wordsFor(shape_.inputBits))) {
    quit("the server sent a malformed request");
  }
  return request;
}

const Frame* Connection::readFrame() {
  if (!readFully(request_.get(), sizeof(Frame))) return nullptr;
  Frame* frame = reinterpret_cast<Frame*>(request_.get());
  if (frame->length > requestLimit_) quit("the server sent an oversized frame");
  return readFully(frame->payload(), frame->length) ? frame : nullptr;
}

bool Connection::readFully(char* into, size_t bytes) {
  while (bytes > 0) {
    const ssize_t got = recv(socket_, into, bytes, 0);
    if (got < 0 && errno == EINTR) continue;
    if (got <= 0) return false;
    into += got;
    bytes -= got;
  }
  return true;
}

// If the server has gone, the reply is dropped and the next receive() says so.
void Connection::sendReply() {
  const char* from = reply_.get();
  size_t bytes = sizeof(Frame) + reply().length;
  while (bytes > 0) {
    const ssize_t sent = send(socket_, from, bytes, MSG_NOSIGNAL);
    if (sent < 0 && errno == EINTR) continue;
    if (sent < 0) return;
    from += sent;
    bytes -= sent;
  }
}

}  // namespace pinstep
