package dev.pinstep.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How much to measure.
 *
 * @param cycles the length of the longest runs for speed
 * @param corpus the folder of recordings, without which there is only random traffic
 */
record Plan(long cycles, int runs, Optional<Path> corpus) {
  List<Workload> workloads(MeasuredClone clone) {
    return Stream.concat(
            Stream.of(Workload.random(clone)),
            corpus.map(folder -> Workload.recording(clone, folder)).stream())
        .toList();
  }
}
