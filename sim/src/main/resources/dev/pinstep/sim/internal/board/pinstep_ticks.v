// The chip's oscillator. A period lasts whole + numerator / denominator cycles; these come from the
// command line, so that another frequency needs no other build. Like every input of the clone, the
// outputs change as the clock falls.
module pinstep_ticks (
    input  wire clk,   // the bench clock
    output wire tick,  // high in the first cycle of each period
    output wire half   // high floor(length / 2) cycles later
);
  reg [31:0] whole, numerator, denominator;
  initial begin
    if (!$value$plusargs("board_whole=%d", whole)) whole = 4;
    if (!$value$plusargs("board_numerator=%d", numerator)) numerator = 0;
    if (!$value$plusargs("board_denominator=%d", denominator)) denominator = 1;
  end

  reg [ 1:0] pulses = 2'b00;
  reg [31:0] left = 0;  // the cycles of this period that are still to begin
  reg [31:0] left_at_half = 0;
  reg [31:0] fraction = 0;  // how far the period's end lies past a cycle's start

  assign {half, tick} = pulses;

  // Only this block reads the counters, so blocking assignments are safe. They spare Icarus events.
  always @(negedge clk)
    if (left != 0) begin
      pulses <= left == left_at_half ? 2'b10 : 2'b00;
      left = left - 1;
    end else begin
      left = whole - 1;
      fraction = fraction + numerator;
      if (fraction >= denominator) begin
        left = whole;
        fraction = fraction - denominator;
      end
      left_at_half = (left >> 1) + 1;
      pulses <= left == 0 ? 2'b11 : 2'b01;
    end
endmodule
