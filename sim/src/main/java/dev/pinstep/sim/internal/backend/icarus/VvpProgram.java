package dev.pinstep.sim.internal.backend.icarus;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pinstep.sim.internal.backend.Port;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text that {@code iverilog} writes for {@code vvp}. */
final class VvpProgram {
  private static final String NAME = "\"((?:[^\"\\\\]|\\\\.)*)\"";
  private static final Pattern ROOT_SCOPE =
      Pattern.compile("\\S+ \\.scope module, " + NAME + " \"[^\"]*\" \\d+ \\d+;");
  private static final Pattern PORT =
      Pattern.compile("\\s*\\.port_info \\d+ /(INPUT|OUTPUT|INOUT) (\\d+) " + NAME + ";?");
  private static final Pattern SIGNAL =
      Pattern.compile("\\S+ \\.(?:net|var)\\S* " + NAME + ", (-?\\d+) (-?\\d+)[,;].*");
  private static final Pattern TIMESCALE = Pattern.compile("\\s*\\.timescale (-?\\d+) -?\\d+;");
  private static final Pattern PRECISION = Pattern.compile(":vpi_time_precision ([+-]) (\\d+);");

  private static final Pattern FILE_NAME = Pattern.compile("\\s*\"(.*)\";", Pattern.DOTALL);

  /** The groups are the opcode with file and line, the task, and its arguments. */
  private static final Pattern CALL =
      Pattern.compile(
          "(\\s*%vpi_call\\S* \\d+ \\d+) \"(\\$(?:finish|stop|error|fatal|readmem[bh]))\""
              + "(.*) \\{[ \\d]+\\};",
          Pattern.DOTALL);

  /** A slot is 10 to this power of the clone's coarsest time unit. */
  private static final int SLOT_DIGITS = 3;

  /** With more ticks in a slot than 10 to this power, 64-bit time ends within 10^9 cycles. */
  private static final int AFFORDABLE_DIGITS = 9;

  private final List<String> lines;

  private VvpProgram(List<String> lines) {
    this.lines = lines;
  }

  static VvpProgram read(Path file) throws IOException {
    // The paths in it are bytes of any encoding, and must come back unchanged.
    return new VvpProgram(Files.readAllLines(file, ISO_8859_1));
  }

  /** Lists the ports of a root module, by name. */
  List<Port> ports(String top) {
    List<String> scope =
        lines.stream()
            .dropWhile(line -> !opensRoot(line, top))
            .skip(1)
            .takeWhile(line -> !line.startsWith("S_"))
            .toList();
    Map<String, Integer> lowIndex = new HashMap<>();
    for (String line : scope) {
      Matcher signal = SIGNAL.matcher(line);
      if (signal.matches()) {
        lowIndex.put(
            signal.group(1),
            Math.min(Integer.parseInt(signal.group(2)), Integer.parseInt(signal.group(3))));
      }
    }
    return scope.stream()
        .map(PORT::matcher)
        .filter(Matcher::matches)
        .map(
            port ->
                new Port(
                    port.group(3).replaceAll("\\\\(.)", "$1"),
                    Port.Direction.valueOf(port.group(1)),
                    Integer.parseInt(port.group(2)),
                    lowIndex.getOrDefault(port.group(3), 0)))
        .sorted(Comparator.comparing(Port::name))
        .toList();
  }

  private static boolean opensRoot(String line, String top) {
    Matcher scope = ROOT_SCOPE.matcher(line);
    return scope.matches() && scope.group(1).equals(top);
  }

  /** Returns how long the agent lets the design settle, in the simulation's own ticks. */
  long ticksPerSlot() {
    int precision = 0;
    int coarsest = Integer.MIN_VALUE;
    boolean inModule = false;
    for (String line : lines) {
      Matcher header = PRECISION.matcher(line);
      Matcher timescale = TIMESCALE.matcher(line);
      if (header.matches()) {
        precision = Integer.parseInt(header.group(1) + header.group(2));
      } else if (line.startsWith("S_")) {
        inModule = line.contains(" .scope module, ");
      } else if (inModule && timescale.matches()) {
        coarsest = Math.max(coarsest, Integer.parseInt(timescale.group(1)));
      }
    }
    int unit = Math.max(coarsest, precision) - precision;
    int digits = Math.max(unit + 1, Math.min(unit + SLOT_DIGITS, AFFORDABLE_DIGITS));
    return BigInteger.TEN.pow(digits).longValueExact();
  }

  /**
   * Writes the program with calls of the agent's tasks around those of Icarus that VPI cannot
   * watch: {@code $error} only prints, and {@code $readmem} knows only the working folder.
   */
  void writeWithHooks(Path file) throws IOException {
    List<String> hooked = new ArrayList<>();
    boolean inFileNames = false;
    for (String line : lines) {
      Matcher call = CALL.matcher(line);
      if (inFileNames) {
        hooked.add(escapeFileName(line));
      } else if (!call.matches()) {
        inFileNames = line.startsWith(":file_names ");
        hooked.add(line);
      } else if (call.group(2).startsWith("$readmem")) {
        hooked.add(hook(call, "$pinstep_find", call.group(3)));
        hooked.add(line);
        hooked.add(hook(call, "$pinstep_return", ""));
      } else {
        hooked.add(hook(call, "$pinstep_stop", ", \"" + call.group(2) + "\""));
        hooked.add(line);
      }
    }
    Files.write(file, hooked, ISO_8859_1);
  }

  /** Icarus writes a path between quotes as it is, and cannot read one that holds a quote. */
  private static String escapeFileName(String line) {
    Matcher name = FILE_NAME.matcher(line);
    return name.matches() ? '"' + name.group(1).replaceAll("[\"\\\\]", "\\\\$0") + "\";" : line;
  }

  /** The zeros leave the arguments on the stacks, for the call that follows. */
  private static String hook(Matcher call, String task, String arguments) {
    return call.group(1) + " \"" + task + "\"" + arguments + " {0 0 0};";
  }
}
