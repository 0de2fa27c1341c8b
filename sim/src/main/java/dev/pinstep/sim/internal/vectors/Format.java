package dev.pinstep.sim.internal.vectors;

/** A kind of vector file. */
public enum Format {
  /** Files for {@code $readmemh}, which the test bench reads. */
  MEM,
  /** A table with a column for each pin. */
  CSV,
  /** A waveform. */
  VCD;

  /** The version of all the files' layout. */
  static final int VERSION = 1;
}
