package dev.pinstep.scoreboards.internal.decode;

import dev.pinstep.model.Chip;
import dev.pinstep.model.Finding;
import dev.pinstep.model.Host;
import dev.pinstep.model.Model;
import dev.pinstep.model.Observer;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Timebase;
import dev.pinstep.model.internal.Rules;
import dev.pinstep.model.internal.Units;
import dev.pinstep.scoreboards.internal.recording.Capture;
import dev.pinstep.scoreboards.internal.rules.Findings;
import dev.pinstep.scoreboards.internal.rules.OscillatorRange;
import dev.pinstep.scoreboards.internal.rules.TimingChecker;
import dev.pinstep.scoreboards.internal.script.Step;
import dev.pinstep.scoreboards.internal.script.Vocabulary;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Plays a capture to a chip's model, to the nanosecond, and passes on what the model makes of it.
 */
public final class Decoder implements Observer {
  /** A clock at which a cycle is a nanosecond. */
  public static final long CLOCK = 1_000_000_000L;

  /** How long the model is held in reset before the capture begins, in nanoseconds. */
  private static final long POWER_ON = 20_000;

  /** Is told of each transfer. */
  @FunctionalInterface
  public interface Transcript {
    /**
     * The chip took a step at a time of the file.
     *
     * @param answer what the capture shows the chip to have answered in a read, or nothing
     */
    void heard(long picoseconds, Step step, String answer);
  }

  private final Chip chip;
  private final Capture capture;
  private final Timebase timebase;
  private final Transcript transcript;
  private final Findings findings = new Findings();
  private final Host scribe;
  private final Model model;
  private final TimingChecker timing;
  private final StringBuilder answer = new StringBuilder();
  private final Outputs recorded;
  private final long resets;

  private long inputs;
  private long heardAt;
  private boolean sawReset;

  private Decoder(Chip chip, Capture capture, long oscillator, Transcript transcript) {
    this.chip = chip;
    this.capture = capture;
    this.transcript = transcript;
    timebase = new Timebase(CLOCK, oscillator);
    scribe = Vocabulary.of(chip.hostType()).speaker(chip.hostType(), this::write);
    model = chip.model(new Setup(timebase).withPhase(Setup.Phase.NOMINAL).withObserver(this));
    timing = new TimingChecker(chip, timebase, this);
    recorded = new Outputs(chip.pins().outputWords());
    resets = chip.pins().inputMask(Pin.Role.RESET);
  }

  /** Decodes a capture for an oscillator in hertz, and returns the findings with repeats folded. */
  public static List<Findings.Folded> decode(
      Chip chip, Capture capture, long oscillator, Transcript transcript) {
    Decoder decoder = new Decoder(chip, capture, oscillator, transcript);
    decoder.model.skip(chip.pins().idle() & ~decoder.resets, POWER_ON / 2);
    decoder.inputs = chip.pins().idle();
    OscillatorRange.check(chip, oscillator).ifPresent(decoder.findings::found);
    capture.read(decoder::at);
    decoder.model.flushFindings();
    return decoder.findings.all();
  }

  /** Puts findings into lines, with the times of the file. */
  public static String describe(Findings.Folded found) {
    return found.describe(new Timebase(CLOCK, 1));
  }

  private void at(long picoseconds, long levels, Outputs outputs) {
    long cycle = Math.max(POWER_ON + picoseconds / 1000, model.cycle());
    long next = chip.drivenByHost(levels) | chip.learntByHost(levels);
    model.skip(inputs, cycle);
    if (picoseconds > 0) {
      timing.change(cycle, inputs, next);
    }
    sawReset |= (next & resets) != resets;
    inputs = next;
    model.skip(inputs, cycle + 1);
    recorded.set(outputs);
  }

  @Override
  public void hostRead(long cycle, Pin pin) {
    if (pin.width() == 1) {
      answer.append(recorded.digits(pin, 0, 1));
    } else {
      boolean known = StringUtils.containsOnly(recorded.digits(pin, 0, pin.count()), "01");
      answer.setLength(0);
      answer.append(
          known ? Units.hex(recorded.value(pin.outputBit(), pin.width()), pin.width() / 4) : "");
    }
  }

  @Override
  public void decoded(long cycle, Consumer<Host> step) {
    if (cycle >= POWER_ON) {
      heardAt = cycle;
      step.accept(scribe);
    }
  }

  private @Nullable Object write(Step step) {
    boolean isRead = step.toString().startsWith("read") && !answer.toString().contains("x");
    transcript.heard(
        capture.origin() + 1000 * (heardAt - POWER_ON), step, isRead ? answer.toString() : "");
    answer.setLength(0);
    return null;
  }

  /** An edge may lie anywhere within its sample, so only a shortfall of a whole one is certain. */
  @Override
  public void found(Finding finding) {
    if (finding.cycle() < POWER_ON || finding.shortfall() < capture.samplePeriod() / 1000) {
      return;
    }
    if (finding.rule().equals(Rules.READ_WITHOUT_REQUEST) && showsRequest()) {
      return;
    }
    // Without a reset, the capture may have begun long after power-on.
    boolean doubtful = finding.rule().equals(Finding.POWER_ON_ORDER) && !sawReset;
    long time = finding.cycle() - POWER_ON + capture.origin() / 1000;
    findings.found(
        new Finding(
            time,
            finding.broken() && !doubtful,
            finding.rule(),
            finding.detail(),
            finding.shortfall()));
  }

  /** The recorded chip knew its keys, which the model does not. */
  private boolean showsRequest() {
    return chip.pins().with(Pin.Role.ANSWER).stream()
        .anyMatch(pin -> capture.present().contains(pin) && recorded.level(pin, 0) == 0);
  }
}
