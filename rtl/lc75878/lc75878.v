// A clone of the Sanyo LC75878, an LCD segment driver for up to 730 dots at 1/8 to 1/10 duty.
//
//   synchroniser -> ccb_port -+-> display_latch ---+-> level_drive -> seg, com
//                             +-> lc75878_control -+-> p, vlcd0
//   osc_tick -> frame_timer -----------------------+
//
// The input pins pass two register stages before the logic, and every output one stage after it.
`default_nettype none

module lc75878 (
    input  wire         clk,       // system clock
    input  wire         rst,       // synchronous reset, three cycles or more; not a pin of the chip
    input  wire         osc_tick,  // high for one cycle in each oscillator period, T
    input  wire         ce,        // CCB chip enable
    input  wire         cl,        // CCB clock
    input  wire         di,        // CCB data
    input  wire         inh_n,     // low turns the display off and forces the ports low
    output wire [224:0] seg,       // levels of S1 (bits 2:0) to S73, S74/COM10 and S75/COM9
    output wire [ 23:0] com,       // levels of COM1 (bits 2:0) to COM8
    output reg  [  3:0] p,         // general-purpose ports, P1 in bit 0
    output reg  [  6:0] vlcd0      // contrast level, in per cent of VLCD
);

  localparam [7:0] CCB_ADDRESS = 8'h4B;

  // The bus

  wire ce_sync, cl_sync, di_sync, inh_n_sync;

  synchroniser #(
      .WIDTH(4)
  ) inputs (
      .clk(clk),
      .d  ({ce, cl, di, inh_n}),
      .q  ({ce_sync, cl_sync, di_sync, inh_n_sync})
  );

  wire [  7:0] address;
  wire [159:0] data;
  wire [  7:0] length;
  wire         done;

  ccb_port #(
      .BITS(160)
  ) port (
      .clk    (clk),
      .rst    (rst),
      .ce     (ce_sync),
      .cl     (cl_sync),
      .di     (di_sync),
      .address(address),
      .data   (data),
      .length (length),
      .done   (done)
  );

  wire write = done && address == CCB_ADDRESS;

  // The settings

  wire [3:0] pc, ct, commons;
  wire ctc, segments_off, power_saving;

  lc75878_control control (
      .clk         (clk),
      .rst         (rst),
      .write       (write),
      .data        (data[159:144]),
      .length      (length),
      .pc          (pc),
      .ct          (ct),
      .ctc         (ctc),
      .segments_off(segments_off),
      .power_saving(power_saving),
      .commons     (commons)
  );

  // INH is registered like the settings, so that both take equally long to reach the pins.
  reg inh_low;
  always @(posedge clk) inh_low <= !inh_n_sync;

  wire inhibited = rst || inh_low;
  wire display_off = inhibited || power_saving;

  // The display

  wire [3:0] slot;
  wire second_half, half_ends;

  frame_timer #(
      .TICK_BITS(6)
  ) timer (
      .clk        (clk),
      .hold       (display_off),
      .osc_tick   (osc_tick),
      .half_ticks (6'd32),
      .commons    (commons),
      .slot       (slot),
      .second_half(second_half),
      .half_ends  (half_ends)
  );

  wire [74:0] dots;

  display_latch #(
      .BLOCKS(5)
  ) display (
      .clk   (clk),
      .write (write),
      .data  (data),
      .length(length),
      .slot  (slot),
      .dots  (dots)
  );

  // The drive pins load only in the cycle after something that can change them.
  reg update;
  always @(posedge clk) update <= display_off || write || half_ends;

  level_drive #(
      .SEG_PINS(75),
      .COM_PINS(8)
  ) drive (
      .clk        (clk),
      .blank      (display_off),
      .update     (update),
      .commons    (commons),
      .slot       (slot),
      .second_half(second_half),
      .dots       (segments_off ? 75'd0 : dots),
      .seg        (seg),
      .com        (com)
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
