package dev.pinstep.sim.internal.mutate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pinstep.model.Timebase;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.bench.Expression;
import dev.pinstep.sim.internal.bench.Wiring.Control;
import dev.pinstep.sim.internal.run.Clocks;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Tries to prove that a mutant's ports never differ from the clone's, whatever the inputs and
 * whatever both hold at power-on.
 */
final class Prover {
  /** The most cycles of reset that a proof relies on. More would make it slower. */
  private static final int RESET_STEPS = 6;

  private static final String QUESTION = "question.blif";
  private static final String RUN_ABC = "exec -q -- yosys-abc -s -f prove.abc\n";

  private final Mutations mutations;

  /** The registers on the clock that most have. One edge of it is a step of the proof. */
  private final List<Cell> stepped;

  /** The circuit that holds the clone against every mutant, in BLIF; empty if it cannot be made. */
  private @Nullable String question;

  Prover(Mutations mutations) {
    this.mutations = mutations;
    List<Cell> registers =
        mutations.cells().stream().filter(cell -> cell.type().equals("$dff")).toList();
    List<Cell> most = List.of();
    for (List<String> clock : registers.stream().map(Cell::clock).distinct().toList()) {
      List<Cell> some = registers.stream().filter(cell -> cell.clock().equals(clock)).toList();
      most = some.size() > most.size() ? some : most;
    }
    stepped = most;
  }

  /** Returns false for a mutant that differs, and for one that is not settled in time. */
  boolean proves(Mutant mutant, Duration limit) {
    try (Scratch scratch = Scratch.create()) {
      if (limit.isZero() || question().isEmpty()) {
        return false;
      }
      Files.writeString(scratch.resolve(QUESTION), about(mutant), ISO_8859_1);
      Files.writeString(scratch.resolve("prove.abc"), Scripts.text("prove.abc"));
      Path status = scratch.resolve("status.txt");
      return mutations.yosys().run(scratch.folder(), RUN_ABC, limit).succeeded()
          && Files.exists(status)
          && Files.readString(status).startsWith("snl_UNSAT");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Ties the question's inputs for the number to constants. */
  private String about(Mutant mutant) throws IOException {
    String[] parts = question().split("(?m)^(?=\\.outputs )", 2);
    StringBuilder text = new StringBuilder(parts[0].replaceAll(" pinstep_mutant\\S*", ""));
    text.append(StringUtils.substringBeforeLast(parts[1], ".end"));
    int bits = mutations.numberBits();
    for (int bit = 0; bit < bits; bit++) {
      text.append(".names pinstep_mutant").append(bits == 1 ? "" : "[" + bit + "]");
      text.append(((mutant.number() >> bit) & 1) == 1 ? "\n1\n" : "\n");
    }
    return text.append(".end\n").toString();
  }

  private synchronized String question() throws IOException {
    if (question == null) {
      try (Scratch scratch = Scratch.create()) {
        Map<String, ?> values =
            Map.of("reset", reset().stream().toList(), "bits", mutations.numberBits());
        Files.writeString(scratch.resolve("question.v"), Scripts.fill("question.v", values));
        Files.writeString(scratch.resolve("cuts.v"), Scripts.text("cuts.v"));
        List<String> names = stepped.stream().map(Cell::name).toList();
        question =
            mutations.run(scratch, "question.ys", Map.of("stepped", names)).succeeded()
                ? Files.readString(scratch.resolve(QUESTION), ISO_8859_1)
                : "";
      }
    }
    return question;
  }

  /**
   * Describes the power-on reset, if the proof may leave its first cycles uncompared: they must be
   * steps, and leave no trace outside the stepped registers but in memory that was undefined.
   */
  private Optional<Map<String, ?>> reset() {
    Bench bench = mutations.bench();
    Timebase timebase = new Clocks(bench).forSteps();
    int steps = Math.min(RESET_STEPS, bench.conditions(timebase).resetCycles() - 1);
    List<Cell> state = mutations.cells().stream().filter(Cell::holdsDefinedState).toList();
    Optional<String> clock = wholePort(Control.CLOCK).map(slice -> "\\" + slice.port());
    if (steps < 1
        || !stepped.containsAll(state)
        || !stepped.stream().allMatch(cell -> clock.equals(Optional.of(cell.clock().get(0))))) {
      return Optional.empty();
    }
    return wholePort(Control.RESET)
        .map(
            slice ->
                Map.of(
                    "steps",
                    steps,
                    "port",
                    slice.port(),
                    "inversion",
                    slice.inverted() ? "!" : ""));
  }

  private Optional<Expression.Slice> wholePort(Control control) {
    Expression wired = mutations.bench().hardware().wiring().controls().get(control);
    return wired != null
            && wired.terms().get(0) instanceof Expression.Slice slice
            && slice.range() == null
        ? Optional.of(slice)
        : Optional.empty();
  }
}
