// A board with nothing attached: no probing, and no look at the outputs.
// It plays inputs.hex, and prints what Baseline.java times it by.
module plain_bench #(
    parameter OUTPUT_BITS = 1
);
  localparam MAX_ENTRIES = 1 << 20;

  reg clk = 1;
  reg probe = 1;  // Icarus gives a weak driver its strength only once its value has changed
  reg [63:0] in = 0;
  wire [OUTPUT_BITS-1:0] out;
  reg [63:0] words[0:2*MAX_ENTRIES-1];  // inputs and cycles by turns
  integer entries, entry;

  pinstep_board board (
      .clk(clk),
      .probe(probe),
      .in(in),
      .out(out)
  );

  initial begin
    if (!$value$plusargs("entries=%d", entries) || entries > MAX_ENTRIES) $fatal(1, "too many holds");
    $readmemh("inputs.hex", words, 0, 2 * entries - 1);
    #1 probe = 0;
    #1 $display("running");
    $fflush;
    for (entry = 0; entry < entries; entry = entry + 1) begin
      in = words[2*entry];
      #1;
      repeat (words[2*entry+1]) begin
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
