// A board with nothing attached: no probing, and no look at the outputs.
// It plays holds.hex, and prints what Outsider.java times it by.
module plain_bench #(
    parameter OUTPUT_BITS = 1
);
  localparam MAX_HOLDS = 1 << 20;

  reg clk = 1;
  reg probe = 1;  // Icarus gives a weak driver its strength only once its value has changed
  reg [63:0] in = 0;
  wire [OUTPUT_BITS-1:0] out;
  reg [63:0] words[0:2*MAX_HOLDS-1];  // inputs and cycles by turns
  integer holds, hold;

  pinstep_board board (
      .clk(clk),
      .probe(probe),
      .in(in),
      .out(out)
  );

  initial begin
    if (!$value$plusargs("holds=%d", holds) || holds > MAX_HOLDS) $fatal(1, "too many holds");
    $readmemh("holds.hex", words, 0, 2 * holds - 1);
    #1 probe = 0;
    #1 $display("running");
    $fflush;
    for (hold = 0; hold < holds; hold = hold + 1) begin
      in = words[2*hold];
      #1;
      repeat (words[2*hold+1]) begin
        clk = 0;
        #1 clk = 1;
        #1;
      end
    end
    $display("outputs %b", out);
    $fflush;
    $finish;
  end
endmodule
