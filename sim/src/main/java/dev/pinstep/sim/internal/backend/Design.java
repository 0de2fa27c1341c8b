package dev.pinstep.sim.internal.backend;

import org.apache.commons.lang3.Validate;

/**
 * A clone on its board: all that a simulator compiles.
 *
 * @param sources the clone
 * @param boardText the Verilog of {@code pinstep_board(input clk, input probe, input [I-1:0] in,
 *     output [O-1:0] out)}
 * @param inputBits I
 * @param outputBits O
 * @param probedBits how many of the lowest bits of {@code out} are sampled with {@code probe} high;
 *     with 0, {@code probe} never rises
 */
public record Design(
    Sources sources, String boardText, int inputBits, int outputBits, int probedBits) {

  /** Checks the widths. */
  public Design {
    Validate.isTrue(inputBits > 0 && outputBits > 0, "a board needs an input and an output");
    Validate.inclusiveBetween(0, outputBits, probedBits, "probed bits must be output bits");
  }
}
