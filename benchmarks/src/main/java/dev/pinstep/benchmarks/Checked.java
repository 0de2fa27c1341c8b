package dev.pinstep.benchmarks;

import com.sun.management.ThreadMXBean;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Wires;
import dev.pinstep.scoreboards.internal.run.Conditions;
import dev.pinstep.scoreboards.internal.run.Cosim;
import dev.pinstep.scoreboards.internal.run.Device;
import dev.pinstep.scoreboards.internal.run.Verdict;
import dev.pinstep.sim.internal.board.Board;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Pinstep on one back end, comparing every output on every cycle. */
record Checked(String name, Board board, Path log) {
  private static final int IDLE_MILLIONS = 4;

  /** A run that passed. Its peak heap includes garbage; {@code last} is the clone's outputs. */
  record Run(Times times, long peakHeap, Verdict verdict, Outputs last) {}

  Device start(Conditions conditions) {
    return board.start(conditions.timebase(), 1, log, null);
  }

  /** Times a run from the end of the simulator's start to the verdict. */
  Run run(Workload workload, long cycles) {
    List<MemoryPoolMXBean> heap =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .toList();
    System.gc();
    heap.forEach(MemoryPoolMXBean::resetPeakUsage);
    try (Device device = start(workload.conditions())) {
      Times began = Times.now();
      Cosim cosim = new Cosim(workload.conditions(), device);
      List<Outputs> last = new ArrayList<>();
      cosim.play(stage -> workload.play(stage, cycles));
      cosim.play(stage -> last.add(stage.wires().sample()));
      Verdict verdict = cosim.finish(true);
      Times times = Times.now().since(began);
      requirePass(verdict);
      long peak = heap.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum();
      return new Run(times, peak, verdict, last.get(0));
    }
  }

  /** Returns the bytes that this thread allocates in a million cycles of scanning after a round. */
  long idleAllocation(Workload workload) {
    ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    try (Device device = start(workload.conditions())) {
      Cosim cosim = new Cosim(workload.conditions(), device);
      cosim.play(stage -> workload.play(stage, workload.roundCycles()));
      cosim.play(stage -> idle(stage.wires(), 1));
      long before = threads.getCurrentThreadAllocatedBytes();
      cosim.play(stage -> idle(stage.wires(), IDLE_MILLIONS));
      long bytes = threads.getCurrentThreadAllocatedBytes() - before;
      requirePass(cosim.finish(true));
      return bytes / IDLE_MILLIONS;
    }
  }

  private static void idle(Wires wires, int millions) {
    wires.hold(millions * 1_000_000L);
    wires.sample();
  }

  static void requirePass(Verdict verdict) {
    if (!verdict.passed()) {
      throw new IllegalStateException("the clone failed: " + verdict.failure().orElseThrow());
    }
  }
}
