package dev.pinstep.model;

/**
 * What a test can do to any chip. Each chip extends this with the instructions of its datasheet.
 *
 * <p>A host keeps to the datasheet's timing by itself: a step waits until the chip can take it.
 * Expectations are judged on the clone's pins.
 *
 * <p>Steps may be added, so implement this only by extending {@link BasicHost}.
 */
public interface Host {
  /** Lets time pass. */
  @Says("wait {time}")
  void pause(Span time);

  /** Waits until the panel has shown a whole frame of the present data. */
  @Says("show")
  void show();

  /** Makes each bus level from now on last {@code times} as long as the shortest allowed. */
  @Says("pace {times 1..1000}")
  void pace(int times);

  /** Pulses the chip's reset or inhibit pin, the first if it has several. */
  @Says("reset")
  void reset();

  /** Drives an input pin. No time passes. */
  @Says("pin {name} {value 0x0..0x7FFFFFFF}")
  void pin(String name, int value);

  /** Lets go of a pin that goes both ways. No time passes. */
  @Says("release {name}")
  void release(String name);

  /** Expects an output pin to have a value, once the last step has had time to reach it. */
  @Says("expect pin {name} {value 0x0..0x7FFFFFFF}")
  void expectPin(String name, int value);

  /** Expects these dots in the last whole frame, their top left corner at a column and row. */
  @Says("expect dots {x 0..2047} {y 0..511} {rows}")
  void expectDots(int x, int y, Picture rows);

  /** Expects the panel to show nothing. */
  @Says("expect blank")
  void expectBlank();

  /** Shows a whole frame, and expects these dots in its top left corner. */
  default void expectShown(Picture rows) {
    show();
    expectDots(0, 0, rows);
  }
}
