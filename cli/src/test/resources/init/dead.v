// Has an LC75878's ports, and never lights a dot.
module dead (
    input clk, cen, CE, CL, DI, nINH,
    output [224:0] seg,
    output [23:0] com
);
  assign {seg, com} = `LEVELS;
`ifdef QUITS
  always @(posedge clk) $finish;
`endif
endmodule
