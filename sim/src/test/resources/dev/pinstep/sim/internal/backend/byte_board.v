// A board for any module called clone that takes a clock and a byte, and gives a byte.
module pinstep_board (
    input clk,
    input probe,
    input [7:0] in,
    output [7:0] out
);
  clone clone (clk, in, out);
endmodule
