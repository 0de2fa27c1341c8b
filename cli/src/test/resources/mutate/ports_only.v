// An LC75878 with nothing but its four ports. It passes only if all of its bench is honoured.
module ports_only #(
    parameter [7:0] ADDRESS = 8'h00,
    parameter TABLE = "none.hex"
) (
    input  wire       clk, rst, tick, ce, cl, di, inh_n,
    output wire [4:1] p
);
  `include "control.vh"

  reg [3:0] levels[0:15];
  initial $readmemh(TABLE, levels);

  reg ce_before, cl_before, inhibited, armed;
  reg [7:0] address;
  reg [CONTROL_BITS-1:0] data;
  reg [3:0] pc;
  wire rises = cl && !cl_before;
  wire done = ce_before && !ce;

  always @(posedge clk) begin
    {ce_before, cl_before, inhibited} <= {ce, cl, !inh_n};
    if (rises && !ce) address <= {di, address[7:1]};
    if (rises && ce) data <= {di, data[CONTROL_BITS-1:1]};
    if (rst) pc <= 4'h0;
    else if (done && address == ADDRESS && data[15:13] == `CONTROL_DD) pc <= levels[data[3:0]];
    armed <= armed || rst;  // always 1 after the reset
  end

  assign p = inhibited || !armed ? 4'h0 : pc;
endmodule
