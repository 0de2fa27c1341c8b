// Adds STEP, after a delay. In Verilog-2005, bit and do are names like any other.
`include "step.vh"
module clone (
    input clk,
    input [7:0] bit,
    output [7:0] do
);
  reg [7:0] sum;
  always @(posedge clk) sum <= #1 bit + `STEP;
  assign #1 do = sum;
endmodule
