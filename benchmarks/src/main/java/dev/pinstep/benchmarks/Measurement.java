package dev.pinstep.benchmarks;

import java.io.IOException;
import java.util.List;

/** One kind of measurement. */
interface Measurement {
  void measure(MeasuredClone clone) throws IOException, InterruptedException;

  /** Returns the figures of all clones measured. */
  List<MarkdownTable> tables();
}
