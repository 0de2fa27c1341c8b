package dev.pinstep.benchmarks;

import java.time.Duration;
import java.util.stream.Stream;

/** Seconds on the wall clock, and on the processors. Other work disturbs the second far less. */
record Times(double wall, double cpu) {
  /** Reads the clocks. The processor time is that of this JVM and its running simulators. */
  static Times now() {
    ProcessHandle self = ProcessHandle.current();
    long cpu =
        Stream.concat(Stream.of(self), self.children())
            .flatMap(process -> process.info().totalCpuDuration().stream())
            .mapToLong(Duration::toNanos)
            .sum();
    return new Times(System.nanoTime() / 1e9, cpu / 1e9);
  }

  Times since(Times start) {
    return new Times(wall - start.wall, cpu - start.cpu);
  }
}
