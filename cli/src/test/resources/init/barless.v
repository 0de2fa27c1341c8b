// The bundled LC75878, with INH named as on the package: active low, but with nothing to say so.
module barless (
    input clk, rst, cen, CE, CL, DI, INH,
    output [224:0] seg,
    output [23:0] com,
    output [3:0] p,
    output [6:0] vlcd0
);
  lc75878 chip (
      .clk(clk), .rst(rst), .osc_tick(cen), .ce(CE), .cl(CL), .di(DI), .inh_n(INH),
      .seg(seg), .com(com), .p(p), .vlcd0(vlcd0)
  );
endmodule
