// An 8-bit shift register with an output latch.
`default_nettype none

module latch8 (
    input  wire       shift,  // shifts `data` in as it rises
    input  wire       store,  // copies the shift register to `q` as it rises
    input  wire       data,   // the next bit
    input  wire       clk,    // the bench clock, on which the outputs are registered
    output reg  [7:0] q       // the latch
);
  reg [7:0] shifter, latch;

  always @(posedge shift) shifter <= {shifter[6:0], data};
  always @(posedge store) latch <= shifter;
  always @(posedge clk) q <= latch;
endmodule

`default_nettype wire
