package dev.pinstep.benchmarks;

import java.io.IOException;
import java.util.List;

/** One kind of measurement. */
interface Part {
  void measure(Clone clone) throws IOException, InterruptedException;

  /** Returns the figures of all clones measured. */
  List<Table> tables();
}
