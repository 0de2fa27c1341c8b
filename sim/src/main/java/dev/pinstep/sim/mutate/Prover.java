package dev.pinstep.sim.mutate;

import dev.pinstep.model.Timebase;
import dev.pinstep.sim.bench.Bench;
import dev.pinstep.sim.bench.internal.Expression;
import dev.pinstep.sim.bench.internal.Wiring.Control;
import dev.pinstep.sim.run.Clocks;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Tries to prove that a mutant's ports never differ from the clone's, whatever the inputs and
 * whatever both hold at power-on.
 */
final class Prover {
  /** The most cycles of reset that a proof relies on. More would make it slower. */
  private static final int RESET_STEPS = 6;

  private final Mutations mutations;
  private final Duration limit;

  /** The registers on the clock that most have. One edge of it is a step of the proof. */
  private final List<Cell> stepped;

  private final Map<String, ?> question;

  Prover(Mutations mutations, Duration limit) {
    this.mutations = mutations;
    this.limit = limit;
    List<Cell> registers =
        mutations.cells().stream().filter(cell -> cell.type().equals("$dff")).toList();
    List<Cell> most = List.of();
    for (List<String> clock : registers.stream().map(Cell::clock).distinct().toList()) {
      List<Cell> some = registers.stream().filter(cell -> cell.clock().equals(clock)).toList();
      most = some.size() > most.size() ? some : most;
    }
    stepped = most;
    question = Map.of("reset", reset().stream().toList());
  }

  /** Returns false for a mutant that differs, and for one that is not settled in time. */
  boolean proves(Mutant mutant) {
    if (limit.isZero()) {
      return false;
    }
    try (Scratch scratch = Scratch.create()) {
      for (String name : List.of("cuts.v", "prove.abc")) {
        Files.writeString(scratch.resolve(name), Scripts.text(name));
      }
      Files.writeString(scratch.resolve("question.v"), Scripts.fill("question.v", question));
      Map<String, ?> values =
          Map.of("fault", mutant.options(), "stepped", stepped.stream().map(Cell::name).toList());
      Path status = scratch.resolve("status.txt");
      return mutations.run(scratch, "prove.ys", values, limit).succeeded()
          && Files.exists(status)
          && Files.readString(status).startsWith("snl_UNSAT");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
