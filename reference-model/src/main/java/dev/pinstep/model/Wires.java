package dev.pinstep.model;

/** The pins of a chip as its host sees them, in a run. Only Pinstep implements this. */
public interface Wires {
  /** Returns the chip's pins. */
  Pinout pins();

  /** Returns the run's clock, oscillator and font. */
  Setup setup();

  /** Returns the fewest cycles for which the clone needs a bus level held. */
  int minPulse();

  /** Returns the cycles that the clone takes to answer an input on its pins. */
  int latency();

  /** Returns the packed inputs that the next cycle will have. */
  long inputs();

  /** Sets the packed inputs from the next cycle on. */
  void apply(long inputs);

  /** Runs cycles with the inputs as they are. */
  void hold(long cycles);

  /** Runs until the panel has shown a whole frame of the present data. */
  void show();

  /**
   * Runs until the panel has shown a whole period of whatever repeats, such as a blink.
   *
   * @param ticks how long that takes at the model's own timing
   */
  void showPeriod(long ticks);

  /**
   * Returns the host's own model, run up to now. A host that reacts to it, and not to the clone,
   * keeps the stimulus open-loop.
   */
  Model model();

  /** Returns the clone's outputs in the last cycle run. This waits for the simulator. */
  Outputs sample();

  /** Returns what the clone's panel shows. This waits for the simulator. */
  Picture picture();

  /** Fails the test unless the bits of {@code mask} had {@code value} in the last cycle run. */
  void expect(Pin pin, long value, long mask);

  /** Fails the test unless the panel shows these dots at a place. Unknown ones match anything. */
  void expect(int x, int y, Picture dots);

  /** Fails the test, because the clone did not do what the host waited for. */
  void fail(String message);
}
