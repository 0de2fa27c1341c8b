// A board with nothing attached: two evaluations a cycle, no probing, and no look at the outputs.
// Usage: loop HOLDS REPEAT_FROM CYCLES [+plusarg...]
// Prints the seconds taken, on the wall clock and the processor, then the last outputs in hexadecimal.
#include <Vboard_all.h>

#include <chrono>
#include <cstdio>
#include <ctime>
#include <fstream>
#include <vector>

namespace {

struct Hold {
  uint64_t inputs;
  uint64_t cycles;
};

std::vector<Hold> load(const char* path) {
  std::vector<Hold> holds;
  std::ifstream file(path);
  for (Hold hold; file >> hold.inputs >> hold.cycles;) holds.push_back(hold);
  return holds;
}

// Like Pinstep's agent, this goes round eval(), whose housekeeping takes as long as a small clone.
void run(Vboard& top, const std::vector<Hold>& holds, size_t repeatFrom, uint64_t cycles) {
  for (size_t i = 0; cycles != 0; i = i + 1 == holds.size() ? repeatFrom : i + 1) {
    top.in = holds[i].inputs;
    uint64_t left = std::min(cycles, holds[i].cycles);
    for (cycles -= left; left != 0; --left) {
      top.clk = 0;
      Vboard___024root___eval(top.rootp);
      top.clk = 1;
      Vboard___024root___eval(top.rootp);
    }
  }
}

}  // namespace

int main(int count, char** arguments) {
  const std::vector<Hold> holds = count < 4 ? std::vector<Hold>() : load(arguments[1]);
  if (holds.empty()) {
    std::fputs("usage: loop HOLDS REPEAT_FROM CYCLES [+plusarg...]\n", stderr);
    return 2;
  }
  VerilatedContext context;
  context.threads(1);
  context.commandArgs(count, arguments);
  context.randReset(2);
  context.randSeed(1);
  Vboard top(&context);
  top.clk = 1;
  top.probe = 0;
  top.in = 0;
  top.eval();

  const std::clock_t cpuBegan = std::clock();
  const auto began = std::chrono::steady_clock::now();
  run(top, holds, std::stoull(arguments[2]), std::stoull(arguments[3]));
  const std::chrono::duration<double> took = std::chrono::steady_clock::now() - began;
  const double cpu = static_cast<double>(std::clock() - cpuBegan) / CLOCKS_PER_SEC;

  std::printf("%.9f %.9f ", took.count(), cpu);
  const auto* bytes = reinterpret_cast<const unsigned char*>(&top.out);
  for (size_t i = sizeof top.out; i-- != 0;) std::printf("%02x", bytes[i]);
  std::puts("");
  top.final();
}
