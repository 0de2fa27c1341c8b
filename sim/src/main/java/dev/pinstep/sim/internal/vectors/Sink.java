package dev.pinstep.sim.internal.vectors;

import java.io.Closeable;
import java.io.IOException;

/** Writes one test's vectors in one format, as a stream. */
interface Sink extends Closeable {
  /** Writes what holds from a cycle on. */
  void change(long cycle, Row row) throws IOException;

  /** Completes the files of a run of so many cycles. */
  void finish(long cycles) throws IOException;
}
