// Divides the system clock down to the chip's 50 kHz, and counts 64 periods for each common.

module scan_timer #(
    parameter CLK_HZ = 2_000_000
) (
    input            i_clk,
    input            i_arst_n,
    input            i_run,
    input      [3:0] i_last_row,
    output reg [3:0] o_row,
    output           o_second_half
);

  localparam DIVIDE = CLK_HZ / 50_000;

  reg [$clog2(DIVIDE)-1:0] prescaler;  // never stops
  reg [               5:0] periods;

  wire tick = prescaler == DIVIDE - 1;

  always @(posedge i_clk or negedge i_arst_n)
    if (!i_arst_n) prescaler <= 0;
    else prescaler <= tick ? 0 : prescaler + 1;

  always @(posedge i_clk or negedge i_arst_n)
    if (!i_arst_n) begin
      periods <= 0;
      o_row   <= 0;
    end else if (!i_run) begin
      periods <= 0;
      o_row   <= 0;
    end else if (tick) begin
      periods <= periods + 1;
      if (&periods) o_row <= o_row >= i_last_row ? 0 : o_row + 1;
    end

  assign o_second_half = periods[5];

endmodule
