// The ports P1 to P4 of an LC75878, and nothing else of it.
`default_nettype none
`include "ccb.vh"

module ports_only #(
    parameter [7:0] ADDRESS = 8'h00
) (
    input  wire       clk,        // the FPGA's clock
    input  wire       rst_n,      // the FPGA's reset
    input  wire       cen,        // the oscillator, which the ports do not need
    input  wire [2:0] ccb,        // DI, CL and CE
    input  wire       blank,      // INH, active high
    input  wire       test_mode,  // lights every lamp
    output reg  [3:0] lamps       // P1 to P4, P1 in bit 3
);
  wire ce = ccb[0], cl = ccb[1], di = ccb[2];
  reg ce_before, cl_before;
  reg [7:0] address, count;
  reg [`CONTROL_BITS-1:0] word;
  reg [3:0] latch;

  wire ended = ce_before && !ce && address == ADDRESS && count == `CONTROL_BITS;
  wire [3:0] levels = ended ? word[`CONTROL_BITS-1-:`PORTS] : latch;

  always @(posedge clk) begin
    {ce_before, cl_before} <= {ce, cl};
    if (!ce) count <= 0;
    if (cl && !cl_before) begin
      if (ce) {word, count} <= {word[`CONTROL_BITS-2:0], di, count + 8'd1};
      else address <= {di, address[7:1]};
    end
    latch <= rst_n ? levels : 4'h0;
    lamps <= test_mode ? 4'hF : blank ? 4'h0 : levels;
  end
endmodule

`default_nettype wire
