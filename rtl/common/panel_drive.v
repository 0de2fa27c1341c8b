// Scans a 1/4-bias LCD panel: selects each common in turn, and shows the chip's dots for it.
//
//   osc_tick -> frame_timer -+-> slot, half_ends
//                            v
//   dots ------------> level_drive -> seg, com
//
// The chip answers `slot` with `dots` in the same cycle. The pins follow a tick or `changing` by
// two clock edges, and the start of `blank` by one.
`default_nettype none

module panel_drive #(
    parameter SEG_PINS  = 75,  // segment pins, counting those shared with a common
    parameter COM_PINS  = 8,   // pins that are only ever commons: 8 or 10
    parameter TICK_BITS = 6    // wide enough for `half_ticks`
) (
    input  wire                  clk,         // system clock
    input  wire                  hold,        // stand at the start of COM1; also the frame's reset
    input  wire                  blank,       // put every pin at level 0; also the pins' reset
    input  wire                  osc_tick,    // high for one cycle in each oscillator period, T
    input  wire [ TICK_BITS-1:0] half_ticks,  // 32, 96 or 192, for a slot of 64T, 192T or 384T
    input  wire [           3:0] commons,     // commons in use: 8, 9 or 10
    input  wire                  changing,    // the next edge may end `blank`, or change `commons`
                                              // or `dots` other than through `slot`
    input  wire [  SEG_PINS-1:0] dots,        // the dots on the selected common; 1 is on
    output wire [           3:0] slot,        // the selected common; 0 is COM1
    output wire                  half_ends,   // a half of the slot ends at the next clock edge
    output wire [3*SEG_PINS-1:0] seg,         // segment levels, S1 in bits 2:0
    output wire [3*COM_PINS-1:0] com          // common levels, COM1 in bits 2:0
);

  wire second_half;

  frame_timer #(
      .TICK_BITS(TICK_BITS)
  ) timer (
      .clk        (clk),
      .hold       (hold),
      .osc_tick   (osc_tick),
      .half_ticks (half_ticks),
      .commons    (commons),
      .slot       (slot),
      .second_half(second_half),
      .half_ends  (half_ends)
  );

  // The pins load only in the cycle after something that can change them.
  reg update;
  always @(posedge clk) update <= changing || half_ends;

  level_drive #(
      .SEG_PINS(SEG_PINS),
      .COM_PINS(COM_PINS)
  ) levels (
      .clk        (clk),
      .blank      (blank),
      .update     (update),
      .commons    (commons),
      .slot       (slot),
      .second_half(second_half),
      .dots       (dots),
      .seg        (seg),
      .com        (com)
  );

endmodule

`default_nettype wire
