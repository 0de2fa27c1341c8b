package dev.pinstep.sim.internal.backend.verilator;

import dev.pinstep.sim.internal.backend.Port;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads ports from the class that Verilator writes for a module. Unlike its XML and JSON, this is
 * the same in every version, and has packed types reduced to plain ranges.
 */
final class VerilatedHeader {
  /** As in {@code VL_OUTW(&seg,224,0,8)}. */
  private static final Pattern PORT =
      Pattern.compile("VL_(INOUT|IN|OUT)(?:8|16|64|W)?\\(&(\\w+),(-?\\d+),(-?\\d+)");

  private static final Pattern ESCAPE = Pattern.compile("__0(\\p{XDigit}{2})");

  private VerilatedHeader() {}

  static List<Port> ports(String header) {
    return PORT.matcher(header)
        .results()
        .map(VerilatedHeader::port)
        .sorted(Comparator.comparing(Port::name))
        .toList();
  }

  private static Port port(MatchResult match) {
    Port.Direction direction =
        switch (match.group(1)) {
          case "IN" -> Port.Direction.INPUT;
          case "OUT" -> Port.Direction.OUTPUT;
          default -> Port.Direction.INOUT;
        };
    int left = Integer.parseInt(match.group(3));
    int right = Integer.parseInt(match.group(4));
    return new Port(
        verilogName(match.group(2)), direction, Math.abs(left - right) + 1, Math.min(left, right));
  }

  /** Undoes what Verilator does to C++ keywords and to characters that C++ does not allow. */
  private static String verilogName(String member) {
    return ESCAPE
        .matcher(member.replaceFirst("^__SYM__", ""))
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    Character.toString(Integer.parseInt(escape.group(1), 16))));
  }
}
