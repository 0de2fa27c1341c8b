// No LC7981, but something on its pins that shows what the board does with them. A write stores an
// address (RS high) or a byte, RES writes that byte to RAM, and a read gives the ROM (RS high) or RAM.
module parallel (
    input clk,
    input rst_n,
    input tick_n,
    input half,
    input cs_n,
    input e,
    input rs,
    input rw,
    input res_n,
    input [7:0] rd,
    input [7:0] db_i,
    output [7:0] db_o,
    output [7:0] db_oe_n,
    input [7:0] ram_q,
    output reg [7:0] ram_d = 0,
    output ram_we,
    output [15:0] ma,
    output cl1,
    output cl2,
    output flm,
    output d1,
    output d2,
    output cpo,
    inout [2:0] uio,
    output heard
);
  reg [7:0] address = 0;
  reg [4:0] font[0:4095];
  initial $readmemb("glyphs.txt", font);

  always @(negedge e)
    if (!rw && rs) address <= db_i;
    else if (!rw) ram_d <= db_i;

  assign ma = {address, address};
  assign ram_we = !res_n;
  assign db_o = rs ? rd : ram_q;
  assign db_oe_n = !(rw && e) ? 8'hFF : cs_n ? 8'hF0 : 8'h00;
  assign {cl1, cl2, flm} = {!tick_n, half, rst_n};
  assign {d1, d2, cpo} = {font[12'h410][4], db_i[0], 1'b1};
  assign uio = {1'b1, cs_n ? 1'bz : rs, 1'b0};
  assign heard = uio[1];
endmodule
