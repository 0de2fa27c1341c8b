package dev.pinstep.scoreboards.internal.rules;

import dev.pinstep.model.Finding;
import dev.pinstep.model.Model;
import dev.pinstep.model.Observer;
import dev.pinstep.model.Setup;
import dev.pinstep.model.internal.Rules;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import java.util.List;
import java.util.Set;

/** Follows a chip's inputs with a model of its own, and gathers the rules that they break. */
public final class RuleMonitor implements Observer {
  private static final Set<String> NEED_ALL_SEEN =
      Set.of(Finding.POWER_ON_ORDER, Rules.READ_WITHOUT_REQUEST);

  private final Findings findings = new Findings();
  private final Model model;
  private final long seenFrom;
  private boolean lacksTransfer;

  /**
   * Powers on the model.
   *
   * @param seenFrom the cycle up to which the order of power-on is not the stimulus's doing, and
   *     the chip's surroundings are not seen
   */
  public RuleMonitor(Conditions conditions, long seenFrom) {
    this.seenFrom = seenFrom;
    lacksTransfer = conditions.chip().reportsTransfers();
    Setup setup = new Setup(conditions.timebase()).withChoices(conditions.choices());
    model = conditions.chip().model(setup.withPhase(Setup.Phase.FREE).withObserver(this));
    OscillatorRange.check(conditions.chip(), conditions.timebase().oscillator())
        .ifPresent(findings::found);
  }

  /** Returns the model, which its owner runs. */
  public Model model() {
    return model;
  }

  @Override
  public void found(Finding finding) {
    if (finding.cycle() > seenFrom || !NEED_ALL_SEEN.contains(finding.rule())) {
      findings.found(finding);
    }
  }

  /** Returns the rules broken as far as the model has been run. */
  public List<Findings.Folded> findings() {
    model.flushFindings();
    return findings.all();
  }

  @Override
  public void addressed(long cycle) {
    lacksTransfer = false;
  }

  /** Tells whether the model reports transfers, and has had none as far as it has been run. */
  public boolean lacksTransfer() {
    return lacksTransfer;
  }
}
