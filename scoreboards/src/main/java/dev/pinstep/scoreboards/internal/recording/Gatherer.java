package dev.pinstep.scoreboards.internal.recording;

import dev.pinstep.scoreboards.internal.wave.ChangeListener;

/** Carries changes of signals over to the pins' bits, and takes those of one moment together. */
final class Gatherer implements ChangeListener {
  private final Channels channels;
  private final RecordedLevels levels;
  private final RecordedLevels.Sink next;
  private long time;

  Gatherer(Channels channels, RecordedLevels.Sink next) {
    this.channels = channels;
    this.next = next;
    levels = channels.initial();
  }

  @Override
  public void change(long picoseconds, int index, long[] value, long[] unknown) {
    if (picoseconds != time) {
      flush();
      time = picoseconds;
    }
    for (Channels.Wire wire : channels.wires(index)) {
      long isUnknown = RecordedLevels.bits(unknown, wire.from(), 1);
      long flip = wire.inverted() ? 1 - isUnknown : 0;
      levels.set(wire.to(), RecordedLevels.bits(value, wire.from(), 1) ^ flip, isUnknown);
    }
  }

  void flush() {
    next.at(time, levels);
  }
}
