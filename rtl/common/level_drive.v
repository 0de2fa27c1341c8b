// The output registers of a 1/4-bias LCD drive. Each pin is three bits: a level from 0 to 4, in
// quarters of the drive voltage.
//
//   half of a slot   selected COM   other COMs   segment on   segment off
//   first                 4              1            0             2
//   second                0              3            4             2
//
// With 8 common pins, COM9 and COM10 take over the last segment pin and the one before it when
// the duty needs them. With 10 they have pins of their own, which rest at 0 when it does not.
`default_nettype none

module level_drive #(
    parameter SEG_PINS = 75,  // segment pins, counting those shared with a common
    parameter COM_PINS = 8    // pins that are only ever commons: 8 or 10
) (
    input  wire                  clk,          // system clock
    input  wire                  blank,        // put every pin at level 0; also the reset
    input  wire                  update,       // `blank` has ended, or an input below has changed
    input  wire [           3:0] commons,      // commons in use: 8, 9 or 10
    input  wire [           3:0] slot,         // the selected common; 0 is COM1
    input  wire                  second_half,  // which half of the slot this is
    input  wire [  SEG_PINS-1:0] dots,         // the dots on the selected common; 1 is on
    output reg  [3*SEG_PINS-1:0] seg,          // segment levels, S1 in bits 2:0
    output reg  [3*COM_PINS-1:0] com           // common levels, COM1 in bits 2:0
);

  localparam MAX_COMMONS = 10;

  wire [2:0] com_selected = second_half ? 3'd0 : 3'd4;
  wire [2:0] com_other = second_half ? 3'd3 : 3'd1;
  wire [2:0] seg_on = second_half ? 3'd4 : 3'd0;
  wire [2:0] seg_off = 3'd2;

  function [3*SEG_PINS-1:0] segment_levels(input [SEG_PINS-1:0] lit);
    integer pin;
    for (pin = 0; pin < SEG_PINS; pin = pin + 1)
      segment_levels[3*pin+:3] = lit[pin] ? seg_on : seg_off;
  endfunction

  function [2:0] common_level(input [3:0] common);
    common_level = common == slot ? com_selected : com_other;
  endfunction

  integer c;

  always @(posedge clk) begin
    if (blank) begin
      seg <= 0;
      com <= 0;
    end else if (update) begin
      seg <= segment_levels(dots);
      for (c = 0; c < COM_PINS; c = c + 1)
        com[3*c+:3] <= c < commons ? common_level(c[3:0]) : 3'd0;
      // The commons that have no pin of their own count back from the last segment pin.
      for (c = COM_PINS; c < MAX_COMMONS; c = c + 1)
        if (c < commons) seg[3*(SEG_PINS-1-(c-COM_PINS))+:3] <= common_level(c[3:0]);
    end
  end

endmodule

`default_nettype wire
