package dev.pinstep.sim.internal.vectors;

import dev.pinstep.model.Pin;
import dev.pinstep.model.Pinout;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A named field of the rows, and its value in the last row read. */
final class Column {
  private final String name;
  private final Function<Row, long[]> source;
  private final int lowest;
  private final int width;
  private final long[] bits;

  private Column(String name, Function<Row, long[]> source, int lowest, int width) {
    this.name = name;
    this.source = source;
    this.lowest = lowest;
    this.width = width;
    bits = new long[(width + Long.SIZE - 1) / Long.SIZE];
  }

  /** Returns new columns for a chip: the inputs, and then each output beside its care mask. */
  static List<Column> of(Pinout pins) {
    List<Column> columns = new ArrayList<>();
    columns.add(new Column("fpga_reset", Row::inputs, Pinout.MAX_INPUT_BITS, 1));
    for (Pin pin : pins.inputs()) {
      columns.add(new Column(pin.name(), Row::inputs, pin.inputBit(), pin.width()));
      if (pin.isOutput()) {
        columns.add(new Column(pin + "_host", Row::inputs, pin.inputBit() + pin.width(), 1));
      }
    }
    for (Pin pin : pins.outputs()) {
      if (pin.direction() == Pin.Direction.BOTH) {
        columns.addAll(output(pin + "_out", pin.outputBit(), pin.width()));
        columns.addAll(output(pin + "_enable", pin.enableBit(), pin.width()));
      } else {
        columns.addAll(output(pin.name(), pin.outputBit(), pin.width()));
      }
    }
    return columns;
  }

  private static List<Column> output(String name, int lowest, int width) {
    return List.of(
        new Column(name, Row::value, lowest, width),
        new Column(name + "_care", Row::care, lowest, width));
  }

  String name() {
    return name;
  }

  int width() {
    return width;
  }

  long[] bits() {
    return bits;
  }

  /** Takes the field's value from a row, and tells whether it has changed. */
  boolean read(Row row) {
    long[] words = source.apply(row);
    int shift = lowest % Long.SIZE;
    boolean changed = false;
    for (int i = 0; i < bits.length; i++) {
      int word = (lowest / Long.SIZE) + i;
      int count = Math.min(Long.SIZE, width - (i * Long.SIZE));
      long above = shift + count > Long.SIZE ? words[word + 1] << -shift : 0;
      long field = ((words[word] >>> shift) | above) & (-1L >>> -count);
      changed |= field != bits[i];
      bits[i] = field;
    }
    return changed;
  }
}
