package dev.pinstep.sim.internal.mutate;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;

/**
 * A cell of a netlist in Yosys's text form, RTLIL.
 *
 * @param type such as {@code $mux}
 * @param source the places in the Verilog that it stems from, joined by {@code |}
 * @param settings its parameters and connections, by name
 */
record Cell(String name, String type, String source, Map<String, String> settings) {
  /** Returns a netlist's cells by name. */
  static Map<String, Cell> read(String rtlil) {
    Map<String, Cell> cells = new LinkedHashMap<>();
    String source = "";
    Map<String, String> settings = new HashMap<>();
    for (String line : rtlil.lines().toList()) {
      String[] words = StringUtils.split(line, " ", 3);
      if (line.startsWith("  attribute \\src ")) {
        source = StringUtils.unwrap(words[2], '"');
      } else if (line.startsWith("  cell ")) {
        settings = new HashMap<>();
        String name = words[2].substring(1);
        cells.put(name, new Cell(name, words[1], source, settings));
        source = "";
      } else if (line.startsWith("    ") && words.length == 3) {
        settings.put(words[1].substring(1), words[2]);
      } else if (!line.startsWith("  attribute ")) {
        source = "";
      }
    }
    return cells;
  }

  /** Tells whether it is a register, a latch, or a RAM that has initial content. */
  boolean holdsDefinedState() {
    if (type.equals("$mem_v2")) {
      String content = StringUtils.substringAfter(settings.get("INIT"), '\'');
      return !"0".equals(settings.get("WR_PORTS")) && !StringUtils.containsOnly(content, 'x');
    }
    return settings.containsKey("Q");
  }

  /** Returns the signal and the edge that clock a register. */
  List<String> clock() {
    return List.of(settings.getOrDefault("CLK", ""), settings.getOrDefault("CLK_POLARITY", ""));
  }
}
