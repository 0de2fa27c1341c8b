package dev.pinstep.sim.internal.mutate;

import java.util.OptionalInt;

/**
 * A fault in one bit of one port of a cell.
 *
 * @param number its place in the seed's sample, from 1, whatever the size of the sample
 * @param file the source, from the bench file's folder; empty if Yosys kept no record
 * @param line the line in it, or 0
 * @param mode {@code inv}, {@code const0}, {@code const1}, {@code cnot0} or {@code cnot1}
 * @param cell the name that Pinstep gave the cell
 * @param cellType Yosys's type of the cell, such as {@code $mux}
 * @param controlBit for {@code cnot0} and {@code cnot1}, the bit of the port that decides
 * @param signal the Verilog signal on that bit, such as {@code core.count[3]}; may be empty
 */
public record Mutant(
    int number,
    String file,
    int line,
    String mode,
    String cell,
    String cellType,
    String port,
    int bit,
    OptionalInt controlBit,
    String signal) {

  /** Returns the file and the line. */
  public String place() {
    return file.isEmpty() ? "(no source line)" : line == 0 ? file : file + ":" + line;
  }

  /** Says what was changed, such as {@code $add A[3] (count[3]) stuck at 0}. */
  public String description() {
    String fault =
        switch (mode) {
          case "const0" -> "stuck at 0";
          case "const1" -> "stuck at 1";
          case "cnot0", "cnot1" ->
              "inverted while %s[%d] is %s"
                  .formatted(port, controlBit.orElseThrow(), mode.substring("cnot".length()));
          default -> "inverted";
        };
    return "%s %s[%d] %s%s"
        .formatted(cellType, port, bit, signal.isEmpty() ? "" : "(" + signal + ") ", fault);
  }

  /** Returns the options for Yosys's {@code mutate}. None of them comes from the user. */
  String options() {
    String control = controlBit.isPresent() ? " -ctrlbit " + controlBit.getAsInt() : "";
    return "-mode %s -cell %s -port %s -portbit %s%s".formatted(mode, cell, port, bit, control);
  }
}
