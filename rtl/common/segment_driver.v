// What the LC75878 and the LC75808 have in common behind the bus: display, ports and contrast.
//
//   data ----> display_latch -> panel_drive -> seg, com
//   control -> settings -> p, vlcd0
//
// Both chips' control words hold these 13 bits, in the order sent:
//
//   PC1-PC4  CT0-CT3  CTC  SC  BU or SP  DT1  DT2
//
// The pins follow a transfer, a tick or the reset by two clock edges, and `inhibited` and
// `awaiting_data` by one: those two are to come from registers.
`default_nettype none

module segment_driver #(
    parameter BLOCKS   = 5,  // blocks of 15 segment pins
    parameter COM_PINS = 8   // pins that are only ever commons: 8 or 10
) (
    input  wire                  clk,            // system clock
    input  wire                  rst,            // synchronous reset of the settings
    input  wire                  osc_tick,       // high for one cycle in each oscillator period, T
    input  wire                  inhibited,      // turn the display off and force the ports low
    input  wire                  awaiting_data,  // turn the display off
    input  wire                  write,          // a transfer to this chip has just ended
    input  wire [         159:0] data,           // its bits, the last one on top
    input  wire [           7:0] length,         // how many there were
    input  wire                  control_write,  // it is a control word
    input  wire [          12:0] control,        // that word's 13 bits, PC1 in bit 0
    output wire [    BLOCKS-1:0] stored,         // a bit for each block: this transfer writes it
    output wire                  power_saving,   // BU or SP
    output wire [ 45*BLOCKS-1:0] seg,            // segment levels, S1 in bits 2:0
    output wire [3*COM_PINS-1:0] com,            // common levels, COM1 in bits 2:0
    output reg  [           3:0] p,              // general-purpose ports, P1 in bit 0
    output reg  [           6:0] vlcd0           // contrast level, in per cent of VLCD
);

  localparam SEG_PINS = 15 * BLOCKS;
  localparam [SEG_PINS-1:0] NO_DOTS = 0;

  // The settings

  // Only power saving is set: the panel stays dark and the frame held until the first control word.
  localparam [12:0] AFTER_RESET = 13'b0_0_1_0_0_0000_0000;

  reg [12:0] settings;

  always @(posedge clk) begin
    if (rst) settings <= AFTER_RESET;
    else if (control_write) settings <= control;
  end

  wire [3:0] pc, ct;
  wire ctc, segments_off, dt1, dt2;
  assign {dt2, dt1, power_saving, segments_off, ctc, ct, pc} = settings;

  wire [3:0] commons = dt2 ? 4'd10 : dt1 ? 4'd9 : 4'd8;
  wire display_off = inhibited || awaiting_data || power_saving;

  // The display

  wire [3:0] slot;
  wire unused_half_ends;
  wire [SEG_PINS-1:0] dots;

  display_latch #(
      .BLOCKS(BLOCKS)
  ) display (
      .clk   (clk),
      .write (write),
      .data  (data),
      .length(length),
      .slot  (slot),
      .stored(stored),
      .dots  (dots)
  );

  panel_drive #(
      .SEG_PINS (SEG_PINS),
      .COM_PINS (COM_PINS),
      .TICK_BITS(6)
  ) drive (
      .clk       (clk),
      .hold      (display_off),
      .blank     (display_off),
      .osc_tick  (osc_tick),
      .half_ticks(6'd32),
      .commons   (commons),
      .changing  (display_off || write),
      .dots      (segments_off ? NO_DOTS : dots),
      .slot      (slot),
      .half_ends (unused_half_ends),
      .seg       (seg),
      .com       (com)
  );

  // The ports and the contrast

  wire [6:0] contrast_percent;

  contrast_table contrast (
      .ctc    (ctc),
      .ct     (ct),
      .percent(contrast_percent)
  );

  always @(posedge clk) begin
    p     <= inhibited ? 4'b0000 : pc;
    vlcd0 <= contrast_percent;
  end

endmodule

`default_nettype wire
