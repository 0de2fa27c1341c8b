// Divides the oscillator into a frame: one slot for each common, two halves to a slot.
//
// The length of a half is a port, not a parameter, because the LC75810 changes it as it runs.
`default_nettype none

module frame_timer #(
    parameter TICK_BITS = 6  // wide enough for `half_ticks`
) (
    input  wire                 clk,          // system clock
    input  wire                 hold,         // stand at the start of COM1; also the reset
    input  wire                 osc_tick,     // high for one cycle in each oscillator period, T
    input  wire [TICK_BITS-1:0] half_ticks,   // 32, 96 or 192, for a slot of 64T, 192T or 384T
    input  wire [          3:0] commons,      // slots in a frame: 8, 9 or 10
    output reg  [          3:0] slot,         // the selected common; 0 is COM1
    output reg                  second_half,  // which half of the slot this is
    output wire                 half_ends     // the two above move on at the next clock edge
);

  reg [TICK_BITS-1:0] awaited_tick;  // within this half, counted from 1

  wire [3:0] next_slot = slot + 4'd1;

  // Both limits can drop below their counters, so neither is tested for equality.
  wire last_tick = awaited_tick >= half_ticks;
  wire last_slot = next_slot >= commons;

  assign half_ends = osc_tick && last_tick;

  always @(posedge clk) begin
    if (hold) begin
      awaited_tick <= 1;
      second_half  <= 1'b0;
      slot         <= 4'd0;
    end else if (half_ends) begin
      awaited_tick <= 1;
      second_half  <= !second_half;
      if (second_half) slot <= last_slot ? 4'd0 : next_slot;
    end else if (osc_tick) begin
      awaited_tick <= awaited_tick + 1'b1;
    end
  end

endmodule

`default_nettype wire
