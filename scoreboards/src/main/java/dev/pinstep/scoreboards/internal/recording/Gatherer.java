package dev.pinstep.scoreboards.internal.recording;

import dev.pinstep.scoreboards.internal.wave.Listener;

/** Carries changes of signals over to the pins' bits, and takes those of one moment together. */
final class Gatherer implements Listener {
  private final Channels channels;
  private final Levels levels;
  private final Levels.Sink next;
  private long time;

  Gatherer(Channels channels, Levels.Sink next) {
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
      long isUnknown = Levels.bits(unknown, wire.from(), 1);
      long flip = wire.inverted() ? 1 - isUnknown : 0;
      levels.set(wire.to(), Levels.bits(value, wire.from(), 1) ^ flip, isUnknown);
    }
  }

  void flush() {
    next.at(time, levels);
  }
}
