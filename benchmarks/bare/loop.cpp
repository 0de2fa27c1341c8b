// A board with nothing attached: two evaluations a cycle, no probing, and no look at the outputs.
// It plays inputs.hex, and prints what Baseline.java times it by.
#include <Vboard_all.h>

#include <cstdio>
#include <fstream>
#include <vector>

namespace {

struct Entry {
  uint64_t inputs;
  uint64_t cycles;
};

std::vector<Entry> load(const char* path) {
  std::vector<Entry> entries;
  std::ifstream file(path);
  for (Entry entry; file >> std::hex >> entry.inputs >> entry.cycles;) entries.push_back(entry);
  return entries;
}

// Like Pinstep's agent, this goes round eval(), whose housekeeping takes as long as a small clone.
void run(Vboard& top, const std::vector<Entry>& entries) {
  for (const Entry& entry : entries) {
    top.in = entry.inputs;
    for (uint64_t left = entry.cycles; left != 0; --left) {
      top.clk = 0;
      Vboard___024root___eval(top.rootp);
      top.clk = 1;
      Vboard___024root___eval(top.rootp);
    }
  }
}

}  // namespace

int main(int count, char** arguments) {
  const std::vector<Entry> entries = load("inputs.hex");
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

  std::puts("running");
  std::fflush(stdout);
  run(top, entries);
  std::printf("outputs ");
  const auto* bytes = reinterpret_cast<const unsigned char*>(&top.out);
  for (size_t bit = 8 * sizeof top.out; bit-- != 0;) std::putchar('0' + (bytes[bit / 8] >> bit % 8 & 1));
  std::puts("");
  std::fflush(stdout);
  top.final();
}
