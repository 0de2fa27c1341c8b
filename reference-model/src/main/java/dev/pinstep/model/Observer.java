package dev.pinstep.model;

import java.util.function.Consumer;

/** Is told what a model sees on its buses. Every method does nothing unless overridden. */
public interface Observer {
  /** The stimulus broke a rule of the datasheet, or its advice. */
  default void found(Finding finding) {}

  /**
   * The chip took a transfer, or saw one that was not for it.
   *
   * @param step makes the call of the chip's typed host API that would send the same
   */
  default void decoded(long cycle, Consumer<Host> step) {}

  /**
   * The chip took part in a transfer that was meant for it. A model that calls this says so in
   * {@link Chip#reportsTransfers}.
   */
  default void addressed(long cycle) {}

  /** The effect of some points of a group is on the group's pin, and known. */
  default void covered(CoverGroup group, long points) {}

  /** Something happened that may change the picture, at any time in the given cycles. */
  default void disturbed(long from, long until) {}

  /** The host took the value that a pin had in a cycle, or relied on its being released. */
  default void hostRead(long cycle, Pin pin) {}

  /** The chip has a byte to write to the board's memory, with some bits perhaps unknown. */
  default void memoryWritten(long cycle, int address, int data, int unknownBits) {}

  /** The chip may have written to the board's memory, but the model cannot tell what or where. */
  default void memoryInDoubt(long cycle) {}

  /** The clone broke a rule of its datasheet on a pin, or of some assumptions. */
  default void broke(long cycle, Pin pin, String how, Assumption... restsOn) {}

  /** A {@link Follower} took values from the clone. Each has a {@code %s} in the wording. */
  default void took(String wording, long... values) {}
}
