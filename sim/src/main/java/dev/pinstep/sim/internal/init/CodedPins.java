package dev.pinstep.sim.internal.init;

import dev.pinstep.model.Pin;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;

/**
 * Neighbouring pins of a row of levels, which the clone gives in one code.
 *
 * @param key their key in {@code [pins]} and {@code [levels]}
 * @param from the first pin
 * @param to the pin after the last
 * @param bits the bits that the clone has for each
 */
record CodedPins(String key, Pin pin, int from, int to, int bits) {
  /** Tells whether the codes cannot be the levels themselves. */
  boolean needsTable() {
    return bits != pin.bitsEach();
  }

  /** Tells whether the pins drive the panel, and so never stand still. */
  boolean isScanned() {
    return pin.role() == Pin.Role.PANEL;
  }

  /** Returns the bits of a code that the board can pass on at once, as a level. */
  int sliceBits() {
    return pin.bitsEach() - 1;
  }

  /** Returns the slices that make up a code. */
  int slices() {
    return needsTable() ? (bits + sliceBits() - 1) / sliceBits() : 1;
  }

  String digits(int code) {
    return TomlText.string(StringUtils.leftPad(Integer.toBinaryString(code), bits, '0'));
  }

  /** Returns a table that reads each code as one slice of its bits, so that it can be watched. */
  String sliceTable(int slice) {
    Map<Integer, Integer> levels = new TreeMap<>();
    for (int code = 0; code < 1 << bits; code++) {
      levels.put(code, (code >> (slice * sliceBits())) % (1 << sliceBits()));
    }
    return table(levels);
  }

  /** Returns the entry of {@code [levels]} for the level of each code. */
  String table(Map<Integer, Integer> levels) {
    Map<Integer, List<String>> codes = new TreeMap<>();
    levels.forEach(
        (code, level) -> codes.computeIfAbsent(level, key -> new ArrayList<>()).add(digits(code)));
    Map<Integer, String> table = new TreeMap<>();
    codes.forEach((level, all) -> table.put(level, all.size() == 1 ? all.get(0) : all.toString()));
    return TomlText.table(table);
  }
}
