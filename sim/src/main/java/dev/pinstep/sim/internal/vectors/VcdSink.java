package dev.pinstep.sim.internal.vectors;

import dev.pinstep.model.Pinout;
import dev.pinstep.model.Timebase;
import dev.pinstep.scoreboards.internal.wave.vcd.VcdWriter;
import java.nio.file.Path;
import java.util.List;

/** Writes each column as a signal, which changes as its cycle begins. */
final class VcdSink implements Sink {
  static final String FILE = "vectors.vcd";

  private final List<Column> columns;
  private final Timebase timebase;
  private final VcdWriter out;
  private final long[] noUnknowns;

  VcdSink(Path folder, Pinout pins, Timebase timebase) {
    this.timebase = timebase;
    columns = Column.of(pins);
    noUnknowns = new long[pins.outputWords()];
    out = VcdWriter.create(folder.resolve(FILE));
    out.scope("vectors");
    columns.forEach(column -> out.signal(column.name(), column.width()));
  }

  @Override
  public void change(long cycle, Row row) {
    long picoseconds = timebase.picoseconds(cycle);
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).read(row) || cycle == 0) {
        out.change(picoseconds, i, columns.get(i).bits(), noUnknowns);
      }
    }
  }

  @Override
  public void finish(long cycles) {
    out.advanceTo(timebase.picoseconds(cycles));
  }

  @Override
  public void close() {
    out.close();
  }
}
