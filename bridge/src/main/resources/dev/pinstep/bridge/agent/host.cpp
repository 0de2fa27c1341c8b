// The process that serves a Verilated board over the socket.
#include "connection.h"
#include "model.h"

int main(int argc, char** argv) {
  using namespace pinstep;
  Connection connection;
  try {
    const std::unique_ptr<Model> model = loadModel(Settings({argv, argv + argc}), stdout);
    while (const Frame* request = connection.receive()) {
      model->answer(*request, connection.reply());
      connection.sendReply();
    }
  } catch (const std::exception& failure) {
    quit(failure.what());
  }
  return 0;
}
