// One half of the LC75811's AC: the address that digit 1 shows, in the DCRAM or in the ADRAM.
`default_nettype none

module lc75811_address_counter #(
    parameter WORDS = 48  // the size of the RAM, at which the address wraps
) (
    input  wire                     clk,     // system clock
    input  wire                     load,    // "set AC address"
    input  wire [$clog2(WORDS)-1:0] given,   // its address
    input  wire                     shift,   // "display shift", naming this RAM
    input  wire                     right,   // its R/L bit
    output reg  [$clog2(WORDS)-1:0] address  // undefined until loaded
);

  localparam BITS = $clog2(WORDS);
  localparam LAST = WORDS - 1;

  always @(posedge clk) begin
    if (load) address <= given;
    else if (shift && right) address <= address == 0 ? LAST[BITS-1:0] : address - 1'b1;
    else if (shift) address <= address == LAST[BITS-1:0] ? {BITS{1'b0}} : address + 1'b1;
  end

endmodule

`default_nettype wire
