// The key matrix on the board of every LC75808 clone. It is no part of the clone.
//
// Key n joins KS line (n-1) / 5 + 1 to KI line (n-1) mod 5 + 1. KI has pull-downs, and a KS line
// that is low gives way to one that is high. So without diodes a high level runs on through any
// chain of pressed keys, and keys that nobody pressed appear.
`default_nettype none

module lc75808_parts (
    input  wire [29:0] keys,       // 1 is pressed; key 1 in bit 0
    input  wire        no_diodes,  // the keys conduct both ways
    input  wire [ 5:0] ks,         // the chip's key scan outputs
    output wire [ 4:0] ki          // its key scan inputs
);

  localparam KS_LINES = 6;
  localparam KI_LINES = 5;

  // The KI lines that pressed keys join to the given KS lines.
  function [4:0] forwards(input [29:0] pressed, input [5:0] high);
    integer line;
    begin
      forwards = 0;
      for (line = 0; line < KS_LINES; line = line + 1)
        forwards = forwards | pressed[KI_LINES*line+:KI_LINES] & {KI_LINES{high[line]}};
    end
  endfunction

  // The KS lines that pressed keys join to the given KI lines.
  function [5:0] backwards(input [29:0] pressed, input [4:0] high);
    integer line;
    for (line = 0; line < KS_LINES; line = line + 1)
      backwards[line] = |(pressed[KI_LINES*line+:KI_LINES] & high);
  endfunction

  // Each round reaches another KI line, or the chain has ended.
  function [4:0] reached(input [29:0] pressed, input both_ways, input [5:0] high);
    integer round;
    begin
      reached = forwards(pressed, high);
      if (both_ways)
        for (round = 1; round < KI_LINES; round = round + 1)
          reached = forwards(pressed, backwards(pressed, reached));
    end
  endfunction

  assign ki = reached(keys, no_diodes, ks);

endmodule

`default_nettype wire
