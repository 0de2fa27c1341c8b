// Designs that synth.py must refuse; see synth-test.sh.
`default_nettype none

module latch (
    input  wire open,
    input  wire d,
    output reg  held
);
  always @* if (open) held = d;
endmodule

// One block RAM more than an HX8K has.
module too_big (
    input  wire        clk,
    input  wire [10:0] address,
    output wire [32:0] q
);
  genvar i;
  for (i = 0; i < 33; i = i + 1) begin : block
    wire [15:0] word;
    SB_RAM40_4K #(.INIT_0(i)) ram (.RCLK(clk), .RADDR(address), .RDATA(word));
    assign q[i] = word[0];
  end
endmodule

// 200 LUTs between two clock edges.
module too_slow (
    input  wire clk,
    output reg  q
);
  wire [200:0] chain;
  assign chain[0] = q;
  SB_LUT4 #(.LUT_INIT(16'h5555)) inverters[199:0] (.I0(chain[199:0]), .O(chain[200:1]));
  always @(posedge clk) q <= chain[200];
endmodule

`default_nettype wire
