// Ports on both sides of every word boundary. Each comes back inverted after a clock.
module wide #(
    parameter BITS = 2560
) (
    input clk,
    input [32:0] a,
    input [63:0] b,
    input [65:1] c,
    input [BITS-1:0] d,
    inout \odd.name ,
    output reg [BITS+161:0] register
);
  always @(posedge clk) register <= ~{d, c, b, a};
endmodule
