package dev.pinstep.scoreboards.internal.recording;

import dev.pinstep.model.Outputs;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Pinout;

/** Packs recorded levels into a chip's inputs and outputs. */
final class Packer implements RecordedLevels.Sink {
  private final Pin[] pins;
  private final Capture.Moment listener;
  private final RecordedLevels before;
  private final Outputs outputs;
  private final Outputs allUnknown;
  private long inputs;
  private boolean started;

  Packer(Pinout pinout, Channels channels, Capture.Moment listener) {
    this.listener = listener;
    pins = channels.pins().toArray(Pin[]::new);
    before = new RecordedLevels(channels.bits());
    outputs = new Outputs(pinout.outputWords());
    allUnknown = outputs.copy();
    inputs = pinout.idle();
  }

  @Override
  public void at(long picoseconds, RecordedLevels levels) {
    boolean changed = !started;
    int from = 0;
    for (Pin pin : pins) {
      if (!started || levels.differs(before, from, pin.width())) {
        changed = true;
        if (pin.isInput()) {
          packInput(pin, levels, from);
        }
        if (pin.isOutput()) {
          packOutput(pin, levels, from);
        }
      }
      from += pin.width();
    }
    started = true;
    if (changed) {
      before.set(levels);
      listener.at(picoseconds, inputs, outputs);
    }
  }

  /** A bus with any bit X or Z counts as released, and any other pin then keeps its level. */
  private void packInput(Pin pin, RecordedLevels levels, int from) {
    if (RecordedLevels.bits(levels.unknown, from, pin.width()) == 0) {
      inputs = pin.driven(inputs, RecordedLevels.bits(levels.value, from, pin.width()));
    } else if (pin.isOutput()) {
      inputs = pin.released(inputs);
    }
  }

  private void packOutput(Pin pin, RecordedLevels levels, int from) {
    outputs.set(pin, allUnknown);
    for (int index = 0; index < pin.count(); index++) {
      int at = from + index * pin.bitsEach();
      long value = RecordedLevels.bits(levels.value, at, pin.bitsEach());
      boolean known = RecordedLevels.bits(levels.unknown, at, pin.bitsEach()) == 0;
      if (known) {
        outputs.set(pin, index, value);
      }
      if (pin.direction() == Pin.Direction.BOTH) {
        // The enables follow the values, as if the row were twice as long.
        outputs.set(pin, pin.count() + index, known ? 1 : value);
      }
    }
  }
}
