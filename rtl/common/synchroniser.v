// Brings pins into the clock's domain through two register stages: `[timing] input = 2`.
`default_nettype none

module synchroniser #(
    parameter WIDTH = 1
) (
    input  wire             clk,  // the FPGA's clock
    input  wire [WIDTH-1:0] d,    // the pins, which may change at any time
    output reg  [WIDTH-1:0] q     // d, two clock edges later
);

  reg [WIDTH-1:0] metastable;

  always @(posedge clk) begin
    metastable <= d;
    q          <= metastable;
  end

endmodule

`default_nettype wire
