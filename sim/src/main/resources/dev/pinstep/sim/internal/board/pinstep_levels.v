// Turns a clone's own codes for a row of pins into levels.
module pinstep_levels #(
    parameter PINS = 1,
    parameter CODE_BITS = 1,
    parameter LEVEL_BITS = 3,
    parameter [(LEVEL_BITS<<CODE_BITS)-1:0] LEVELS = 0  // the level of each code, code 0 lowest
) (
    input  wire [ PINS*CODE_BITS-1:0] codes,  // from the clone
    output wire [PINS*LEVEL_BITS-1:0] levels  // in the model's encoding
);
  // One function for the row, so that Icarus passes on one change rather than one for each pin.
  function [PINS*LEVEL_BITS-1:0] decode(input [PINS*CODE_BITS-1:0] row);
    integer pin;
    for (pin = 0; pin < PINS; pin = pin + 1)
      decode[pin*LEVEL_BITS+:LEVEL_BITS] = LEVELS[row[pin*CODE_BITS+:CODE_BITS]*LEVEL_BITS+:LEVEL_BITS];
  endfunction

  assign levels = decode(codes);
endmodule
