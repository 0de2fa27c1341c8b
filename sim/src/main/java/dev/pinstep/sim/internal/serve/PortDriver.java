package dev.pinstep.sim.internal.serve;

import dev.pinstep.bridge.internal.protocol.Batch;
import dev.pinstep.bridge.internal.protocol.Reply;
import dev.pinstep.model.InputException;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Timebase;
import dev.pinstep.model.internal.Units;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.drive.Device;
import dev.pinstep.scoreboards.internal.drive.PowerOn;
import dev.pinstep.scoreboards.internal.predict.VectorPredictor;
import dev.pinstep.scoreboards.internal.script.Script;
import dev.pinstep.scoreboards.internal.script.Step;
import dev.pinstep.scoreboards.internal.script.Stimulus;
import dev.pinstep.sim.internal.bench.Wiring.Control;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tells a test what Pinstep's own board would put on the ports: power-on, ticks and scripts. */
final class PortDriver {
  private static final int BATCH_CYCLES = 1024;

  private static final long TICK = 1;
  private static final long HALF = 2;
  private static final long HIGH = 4;

  /** Ends a script once the test has failed. It is no error, and so has no stack trace. */
  private static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Stop() {
      super(null, null, false, false);
    }
  }

  private final Attachment attachment;
  private final Conditions conditions;
  private final Consumer<Batch> test;
  private final PortLetters oscillator;

  /**
   * The host goes on from what the steps of earlier scripts have told the chip, such as its duty.
   */
  private final List<Step> played = new ArrayList<>();

  private long oscillated;

  /** Takes a way to have the test drive a batch, which returns once its samples are in. */
  PortDriver(Attachment attachment, Consumer<Batch> test) {
    this.attachment = attachment;
    this.test = test;
    conditions = attachment.conditions;
    oscillator =
        ports().with(Control.TICK, TICK).with(Control.HALF, HALF).with(Control.OSCILLATOR, HIGH);
  }

  private PortLetters ports() {
    return new PortLetters(attachment.bench, attachment.ports);
  }

  void powerOn() {
    if (oscillated > 0) {
      throw new InputException("the clone has been powered on already");
    }
    attachment.restart();
    PortLetters ports =
        ports().withPins(conditions).withTies().with(Control.RESET, Device.FPGA_RESET);
    Feed feed = new Feed(ports);
    long end = PowerOn.length(conditions);
    feed.begin(0);
    try {
      VectorPredictor.play(
          conditions,
          sequencer -> {},
          (cycle, inputs, value, care) -> feed.change(Math.min(cycle, end), inputs));
      feed.reach(end);
      // The chip's reset ends in the cycle in which the next stimulus begins.
      feed.settle();
    } catch (Stop e) {
      return;
    }
  }

  /** Returns the next cycles of the oscillator, or no batch if the clone makes its own. */
  Reply oscillate() {
    Timebase timebase = conditions.timebase();
    List<Batch.Change> changes = new ArrayList<>();
    for (int i = 0; i < BATCH_CYCLES; i++) {
      long cycle = oscillated++;
      long tick = timebase.ticksBefore(cycle + 1) - 1;
      long start = timebase.cycleOfTick(tick);
      long half = (start + timebase.cycleOfTick(tick + 1)) / 2;
      oscillator.change(
          i,
          (cycle == start ? TICK : 0) | (cycle == half ? HALF : 0) | (cycle < half ? HIGH : 0),
          changes);
    }
    return oscillator.isEmpty()
        ? Reply.Done.of()
        : new Reply.Drive(new Batch(BATCH_CYCLES, changes));
  }

  /** Plays a script on the chip's inputs. One that cannot be played is refused before it starts. */
  void play(Path file) {
    Script script = Script.open(file, conditions.chip());
    Timebase timebase = conditions.timebase();
    checkHeading(file, "clock", script.clock(), timebase.clock());
    checkHeading(file, "oscillator", script.oscillator(), timebase.oscillator());
    List<Step> steps = new ArrayList<>();
    perform(script, new DryRun(steps::add));
    try {
      perform(script, new Feed(ports().withPins(conditions)));
    } catch (Stop e) {
      return;
    }
    played.addAll(steps);
  }

  private static void checkHeading(Path file, String key, OptionalLong wanted, long hertz) {
    if (wanted.orElse(hertz) != hertz) {
      String frequency = Units.frequency(wanted.getAsLong());
      throw new InputException(
          "%s is written for a %s of %s, not %s; attach with %s=\"%s\""
              .formatted(file, key, frequency, Units.frequency(hertz), key, frequency));
    }
  }

  private void perform(Script script, ScriptSequencer.Target target) {
    Stimulus all =
        sequencer -> {
          ScriptSequencer own = new ScriptSequencer(conditions, sequencer, new DryRun(step -> {}));
          played.forEach(own::perform);
          own.open(target);
          script.play(own);
        };
    target.reach(
        VectorPredictor.play(
                conditions, all, (cycle, inputs, value, care) -> target.change(cycle, inputs))
            .orElseThrow());
  }

  /** Lets a script run with no clone. */
  private record DryRun(Consumer<Step> steps) implements ScriptSequencer.Target {
    @Override
    public void hear(Step step) {
      steps.accept(step);
    }

    @Override
    public void begin(long cycle) {}

    @Override
    public void change(long cycle, long inputs) {}

    @Override
    public void reach(long cycle) {}

    @Override
    public Picture picture(Picture prediction) {
      return prediction;
    }

    @Override
    public void expect(int x, int y, Picture dots) {}
  }

  /** Hands changes of the packed inputs to the test, a batch at a time. */
  private final class Feed implements ScriptSequencer.Target {
    private final PortLetters ports;
    private List<Batch.Change> changes = new ArrayList<>();
    private @Nullable Step step;
    private int cycles;
    private long inputs;

    /** The first cycle that the test has not driven. Those before {@link #begin} it never does. */
    private long next = Long.MAX_VALUE;

    Feed(PortLetters ports) {
      this.ports = ports;
    }

    @Override
    public void begin(long cycle) {
      next = cycle;
    }

    @Override
    public void hear(Step heard) {
      step = heard;
    }

    @Override
    public void change(long cycle, long newInputs) {
      if (cycle > next) {
        holdUntil(cycle);
      }
      inputs = newInputs;
    }

    @Override
    public void reach(long cycle) {
      holdUntil(cycle);
      flush();
    }

    private void holdUntil(long cycle) {
      while (next < cycle) {
        ports.change(cycles, inputs, changes);
        int more = (int) Math.min(cycle - next, BATCH_CYCLES - cycles);
        cycles += more;
        next += more;
        if (cycles == BATCH_CYCLES) {
          flush();
        }
      }
    }

    /** Has the test drive the present inputs, and lets no time pass. */
    void settle() {
      ports.change(0, inputs, changes);
      flush();
    }

    private void flush() {
      if (cycles > 0 || !changes.isEmpty()) {
        test.accept(new Batch(cycles, changes));
        changes = new ArrayList<>();
        cycles = 0;
      }
      if (attachment.isLost()) {
        throw new Stop();
      }
    }

    @Override
    public Picture picture(Picture prediction) {
      return attachment.picture();
    }

    @Override
    public void expect(int x, int y, Picture dots) {
      attachment.expect(x, y, dots, step != null && step.lacksGlyph(conditions.font()));
    }
  }
}
