// The functions inside a Verilated model that no version promises. Each is used only where the
// generated code has it: the overload that takes an int compiles only then, and is preferred.
#pragma once

namespace pinstep::inner {

// Evaluates the design's logic alone. The public eval() also tends waves, threads and freed
// objects, which takes as long as a small clone does.
template <typename Top>
auto evaluate(Top& top, int) -> decltype(Vboard___024root___eval(top.rootp), void()) {
  Vboard___024root___eval(top.rootp);
}

template <typename Top>
void evaluate(Top& top, long) {
  top.eval();
}

// Lets the wires settle once the initial blocks have run.
template <typename Top>
auto settle(Top& top, int) -> decltype(Vboard___024root___eval_settle(top.rootp), void()) {
  Vboard___024root___eval_settle(top.rootp);
}

template <typename Top>
auto settle(Top& top, long) -> decltype(Vboard___024root___eval_stl(top.rootp, true), void()) {
  // A loop that never settles is left for the real start to report.
  constexpr int kMostRounds = 100;
  for (int round = 0; round < kMostRounds; ++round) {
    if (!Vboard___024root___eval_stl(top.rootp, round == 0)) return;
  }
}

// Goes through the model's start, short of its first evaluation.
template <typename Top>
auto start(Top& top, int) -> decltype(Vboard___024root___eval_static(top.rootp),
                                      Vboard___024root___eval_initial(top.rootp), settle(top, 0)) {
  Vboard___024root___eval_static(top.rootp);
  Vboard___024root___eval_initial(top.rootp);
  settle(top, 0);
}

template <typename Top>
void start(Top&, long) {}

}  // namespace pinstep::inner
