package dev.pinstep.scoreboards.internal.check;

import dev.pinstep.model.Model;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Trace;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import java.util.List;
import java.util.Set;

/**
 * The buses of which a recording shows the level, but not who drives it. They are compared only
 * where the model drives them. All of them lie in word 0 of the outputs.
 */
public final class ResolvedNets {
  private final Pin[] pins;
  private final List<Pin> writeStrobes;

  /** Names the buses. */
  public ResolvedNets(Conditions conditions, Set<Pin> pins) {
    this.pins = pins.toArray(Pin[]::new);
    writeStrobes =
        conditions.phase() == Setup.Phase.FREE
            ? conditions.chip().pins().with(Pin.Role.MEMORY_WRITE)
            : List.of();
  }

  /** Returns the recorded value with enables: a bit is driven unless it is Z. */
  public long valueWithEnables(long value, long unknown) {
    long result = value;
    for (Pin pin : pins) {
      long driven = isMemorysTurn(pin, value) ? 0 : (value | ~unknown) & levels(pin);
      result = (result & ~enables(pin)) | (driven << pin.width());
    }
    return result;
  }

  /** Returns the recorded unknown bits, less those that an enable now explains. */
  public long unknownWithEnables(long value, long unknown) {
    long result = unknown;
    for (Pin pin : pins) {
      result &= ~enables(pin) & ~(levels(pin) & ~value);
    }
    return result;
  }

  /** Where only writes are judged, what is on a memory's bus between them is the memory's. */
  private boolean isMemorysTurn(Pin pin, long value) {
    return pin.role() == Pin.Role.MEMORY_DATA
        && !writeStrobes.isEmpty()
        && ((value >>> writeStrobes.get(0).outputBit()) & 1) != 0;
  }

  /** Returns a model that says unknown where the given one lets go of a bus. */
  Model veil(Model model, int words) {
    return pins.length == 0 ? model : new Veiled(model, words);
  }

  /** Makes the buses unknown in some expected outputs, wherever the chip lets go of them. */
  void veil(Outputs expected) {
    for (Pin pin : pins) {
      int width = pin.width();
      long released =
          ~expected.value(pin.enableBit(), width) | expected.unknown(pin.enableBit(), width);
      long level = expected.value(pin.outputBit(), width);
      expected.set(
          pin.outputBit(), width, level, expected.unknown(pin.outputBit(), width) | released);
      expected.set(pin.enableBit(), width, -1, released);
    }
  }

  private static long levels(Pin pin) {
    return ((1L << pin.width()) - 1) << pin.outputBit();
  }

  private static long enables(Pin pin) {
    return levels(pin) << pin.width();
  }

  private final class Veiled implements Model {
    private final Model model;
    private final Trace fresh;
    private final long[] record;

    Veiled(Model model, int words) {
      this.model = model;
      fresh = new Trace(words);
      record = new long[1 + (2 * words)];
    }

    @Override
    public void run(long inputs, long until, Trace outputs) {
      int words = fresh.words();
      int old = fresh.size();
      model.run(inputs, until, fresh);
      for (int i = old; i < fresh.size(); i++) {
        record[0] = fresh.cycle(i);
        for (int word = 0; word < words; word++) {
          record[1 + word] = fresh.value(i, word);
          record[1 + words + word] = fresh.unknown(i, word);
        }
        for (Pin pin : pins) {
          long released = (~record[1] | record[1 + words]) & enables(pin);
          record[1 + words] |= released | (released >>> pin.width());
        }
        outputs.addAll(record, 1);
      }
      fresh.dropBefore(until);
    }

    @Override
    public long cycle() {
      return model.cycle();
    }

    @Override
    public void skip(long inputs, long until) {
      model.skip(inputs, until);
    }

    @Override
    public long frameTicks() {
      return model.frameTicks();
    }

    @Override
    public long lineTicks() {
      return model.lineTicks();
    }

    @Override
    public boolean awaitsPhase() {
      return model.awaitsPhase();
    }

    @Override
    public void lockPhase(Outputs clone) {
      model.lockPhase(clone);
    }
  }
}
