package dev.pinstep.sim.internal.init;

import dev.pinstep.model.Setup;
import dev.pinstep.scoreboards.internal.conditions.Timing;
import dev.pinstep.sim.internal.bench.Tuning;
import dev.pinstep.sim.internal.run.TimingSearch;
import java.util.TreeMap;

/**
 * Writes a timing into a draft, and says of each number how it was come by.
 *
 * @param triedAll whether every test was tried. If not, the draft leaves room for the others.
 */
record TimingDrafter(Draft draft, boolean triedAll) {
  private static final String MEASURED = "measured";
  private static final String LEAST = "the least that passed";

  /** Writes a timing under which every cycle agreed. */
  void measured(Tuning found) {
    Timing timing = found.timing();
    draft
        .set("timing", "input", timing.usual().input(), MEASURED)
        .set("timing", "output", timing.usual().output(), MEASURED)
        .set("timing", "min_pulse", timing.minPulse(), LEAST);
    new TreeMap<>(timing.pins())
        .forEach(
            (pin, own) ->
                draft.set(
                    "timing",
                    pin,
                    "{ input = %s, output = %s }".formatted(own.input(), own.output()),
                    MEASURED));
    if (found.phase() == Setup.Phase.LOCK) {
      draft.guess("timing", "phase", "\"lock\"", "the clone's frame has a phase of its own");
    } else if (!triedAll) {
      draft.guess(
          Draft.TOP,
          "compare",
          "\"picture\"",
          "the tests that were tried also passed as \"pins\"; try that on all");
    }
  }

  /** Writes what the host has to allow a clone with a timing of its own. */
  void followed(Tuning least) {
    Timing timing = (triedAll ? least : TimingSearch.roomy(least)).timing();
    String how = triedAll ? LEAST : "enough for most clones";
    draft
        .set(
            Draft.TOP,
            "compare",
            "\"picture\"",
            "the clone has a timing of its own, which the model follows")
        .set("timing", "input", timing.usual().input(), "")
        .set(
            "timing",
            "output",
            timing.usual().output(),
            "the latency is unknown; the host waits this long, " + how)
        .set("timing", "min_pulse", timing.minPulse(), how);
  }
}
