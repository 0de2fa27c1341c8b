package dev.pinstep.sim.internal.mutate;

import java.util.List;

/** How many mutants came to each end. */
public record Score(int caught, int equivalent, int survived, int errors) {
  /** Counts fates. */
  public static Score of(List<Fate> fates) {
    return new Score(
        count(fates, Fate.Status.CAUGHT),
        count(fates, Fate.Status.EQUIVALENT),
        count(fates, Fate.Status.SURVIVED),
        count(fates, Fate.Status.ERROR));
  }

  /** Returns the number of mutants. */
  public int total() {
    return counted() + equivalent;
  }

  /** Returns the number of mutants that are not proven equivalent. */
  public int counted() {
    return caught + survived + errors;
  }

  /** Returns the per cent caught of those that count, or 100 if none does. */
  public double percent() {
    return counted() == 0 ? 100 : 100.0 * caught / counted();
  }

  /** Returns the per cent caught of all. */
  public double rawPercent() {
    return total() == 0 ? 100 : 100.0 * caught / total();
  }

  private static int count(List<Fate> fates, Fate.Status status) {
    return (int) fates.stream().filter(fate -> fate.status() == status).count();
  }
}
