package dev.pinstep.model;

/** Is told what a model sees on its buses. Every method does nothing unless overridden. */
public interface Observer {
  /** The stimulus broke a rule of the datasheet, or its advice. */
  default void found(Finding finding) {}

  /** Something happened that may change the picture, at any time in the given cycles. */
  default void disturbed(long from, long until) {}

  /** The host took the value that a pin had in a cycle, or relied on its being released. */
  default void hostRead(long cycle, Pin pin) {}

  /** The chip has a byte to write to the board's memory, with some bits perhaps unknown. */
  default void memoryWritten(long cycle, int address, int data, int unknownBits) {}

  /** The chip may have written to the board's memory, but the model cannot tell what or where. */
  default void memoryInDoubt(long cycle) {}
}
