package dev.pinstep.model.ccb.internal.drive;

import dev.pinstep.model.Setup;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.ccb.internal.Polarity;

/** Where a multiplexed drive stands in its frame. It is moved on only when someone needs it. */
public final class FrameTimer implements FramePosition {
  private final Oscillator oscillator;
  private final boolean exact;
  private final Polarity polarity;

  private int commons = Duty.EIGHTH.commons();
  private int slotTicks;
  private boolean running;
  private boolean lost = true;
  private long ticks;
  private long frame;
  private int slot;
  private int tickInSlot;

  /** Makes a timer that is held, at 1/8 duty. */
  public FrameTimer(Oscillator oscillator, Setup.Phase phase, Polarity polarity, int slotTicks) {
    this.oscillator = oscillator;
    exact = phase.isExact();
    this.polarity = polarity;
    this.slotTicks = slotTicks;
  }

  /** Counts the ticks up to and including a cycle. */
  public void advance(long cycle) {
    long before = ticks;
    ticks = oscillator.ticksThrough(cycle);
    if (running) {
      long elapsed = tickInSlot + ticks - before;
      tickInSlot = (int) (elapsed % slotTicks);
      if (elapsed >= slotTicks) {
        long slots = Math.min(slot, commons - 1) + elapsed / slotTicks;
        frame += slots / commons;
        slot = (int) (slots % commons);
      }
    }
  }

  /** Stands the frame at the start of COM1. */
  public void hold() {
    running = false;
    lost = false;
    frame = 0;
    slot = 0;
    tickInSlot = 0;
  }

  /** Lets the frame advance from the next tick on. */
  public void release() {

    running = true;
  }

  /** Takes in that the frame may stand anywhere, until it is held again. */
  public void lose() {
    lost = true;
  }

  /** Sets the number of slots, and the ticks in each. */
  public void shape(Duty duty, int ticksInSlot) {
    commons = duty.commons();
    if (slotTicks != ticksInSlot) {
      slotTicks = ticksInSlot;
      tickInSlot %= slotTicks;
      lost |= running;
    }
  }

  /** Tells whether the frame advances. */
  public boolean isRunning() {
    return running;
  }

  /** Where no clone is held to it, any phase will do. */
  @Override
  public boolean isKnown() {
    return !lost || !exact;
  }

  /** Returns the cycle in which the next half of a slot begins. */
  public long nextTurn() {
    int half = slotTicks / 2;
    return running ? oscillator.cycleOf(ticks + half - tickInSlot % half) : Long.MAX_VALUE;
  }

  @Override
  public int slot() {
    return slot;
  }

  @Override
  public boolean isPositive() {
    return polarity.isPositive(frame, slot, inFirstHalf());
  }

  private boolean inFirstHalf() {
    return tickInSlot < slotTicks / 2;
  }

  /** Returns the ticks in a slot. */
  public int slotTicks() {
    return slotTicks;
  }

  /** Returns the slots in a frame. */
  public int commons() {
    return commons;
  }

  @Override
  public String toString() {
    return running
        ? "frame %d, COM%d, %s half".formatted(frame, slot + 1, inFirstHalf() ? "first" : "second")
        : "the frame is held";
  }
}
