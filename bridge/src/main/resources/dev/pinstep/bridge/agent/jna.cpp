// The C entry points through which Java runs Verilated boards in its own process.
#include <stdio_ext.h>

#include "model.h"

#define PINSTEP_EXPORT extern "C" __attribute__((visibility("default")))

namespace {

using Printer = void (*)(const char* bytes, int count);

struct Session {
  Printer printer = nullptr;
  std::FILE* console = nullptr;
  std::unique_ptr<pinstep::Model> model;
  std::string failure;  // why there is no model
};

// In one block, since each argument adds to the cost of a call through JNA.
struct Call {
  Session* session;
  const pinstep::Frame* request;
  pinstep::Frame* reply;  // with room for the largest frame that the protocol allows
};

ssize_t print(void* session, const char* bytes, size_t count) {
  static_cast<Session*>(session)->printer(bytes, static_cast<int>(count));
  return static_cast<ssize_t>(count);
}

}  // namespace

// `arguments` holds `count` strings, each ended by a zero byte.
PINSTEP_EXPORT void* pinstep_open(const char* arguments, int count, Printer printer) {
  auto* session = new Session;
  session->printer = printer;
  session->console = fopencookie(session, "w", {nullptr, print, nullptr, nullptr});
  std::vector<std::string> list;
  for (int i = 0; i < count; ++i) {
    list.emplace_back(arguments);
    arguments += list.back().size() + 1;
  }
  try {
    session->model = pinstep::loadModel(pinstep::Settings(list), session->console);
  } catch (const std::exception& failure) {
    session->failure = failure.what();
  }
  return session;
}

PINSTEP_EXPORT void pinstep_answer(const Call* call) {
  const auto [session, request, reply] = *call;
  if (session->model) {
    session->model->answer(*request, *reply);
  } else {
    reply->setStopped(0, session->failure);
  }
  if (__fpending(session->console) != 0) std::fflush(session->console);
}

PINSTEP_EXPORT void pinstep_close(void* handle) {
  const std::unique_ptr<Session> session(static_cast<Session*>(handle));
  session->model.reset();
  std::fclose(session->console);
}
