module pinstep_board (
    input clk,
    input probe,
    input [2721:0] in,
    output [2721:0] out
);
  wire [2721:0] register;
  wide clone (
      .clk(clk),
      .a(in[32:0]),
      .b(in[96:33]),
      .c(in[161:97]),
      .d(in[2721:162]),
      .\odd.name (),
      .register(register)
  );
  // Nothing is probed, so probe must never rise.
  reg probed = 0;
  always @(posedge probe) probed <= 1;
  assign out = probed ? 0 : register;
endmodule
