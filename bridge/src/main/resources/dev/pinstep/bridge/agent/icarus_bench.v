// The root module in Icarus. The agent sets its registers; their first values make no edge.
module pinstep_bench #(
    parameter INPUT_BITS  = 1,
    parameter OUTPUT_BITS = 1
);
  reg clk = 1;
  reg probe = 0;
  reg [INPUT_BITS-1:0] in = 0;
  wire [OUTPUT_BITS-1:0] out;
  reg [8*64-1:0] waves;

  pinstep_board pinstep_board (
      .clk(clk),
      .probe(probe),
      .in(in),
      .out(out)
  );

  initial begin
    if ($value$plusargs("pinstep_waves=%s", waves)) begin
      $dumpfile(waves);
      $dumpvars(0, pinstep_board);
    end
  end
endmodule
