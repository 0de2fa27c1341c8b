// A clone of the Sanyo LC75878, an LCD segment driver for up to 730 dots at 1/8 to 1/10 duty.
//
//   ccb_receiver -> segment_driver -> seg, com, p, vlcd0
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
    output wire [  3:0] p,         // general-purpose ports, P1 in bit 0
    output wire [  6:0] vlcd0      // contrast level, in per cent of VLCD
);

  localparam [7:0] CCB_ADDRESS = 8'h4B;
  localparam [2:0] CONTROL_DD = 3'b101;

  // The bus

  wire inh_n_sync, write;
  wire [159:0] data;
  wire [7:0] length;

  ccb_receiver #(
      .ADDRESS(CCB_ADDRESS),
      .BITS   (160)
  ) bus (
      .clk       (clk),
      .rst       (rst),
      .ce        (ce),
      .cl        (cl),
      .di        (di),
      .off_n     (inh_n),
      .off_n_sync(inh_n_sync),
      .write     (write),
      .data      (data),
      .length    (length)
  );

  // The control word: PC1-PC4 CT0-CT3 CTC SC BU DT1 DT2 1 0 1

  wire control_write = write && length == 8'd16 && data[159:157] == CONTROL_DD;

  // The outputs

  // INH is registered like the settings, so that both take equally long to reach the pins.
  reg inhibited;
  always @(posedge clk) inhibited <= !inh_n_sync;

  wire [4:0] unused_stored;
  wire unused_power_saving;

  segment_driver #(
      .BLOCKS  (5),
      .COM_PINS(8)
  ) driver (
      .clk          (clk),
      .rst          (rst),
      .osc_tick     (osc_tick),
      .inhibited    (inhibited),
      .awaiting_data(1'b0),
      .write        (write),
      .data         (data),
      .length       (length),
      .control_write(control_write),
      .control      (data[156:144]),
      .stored       (unused_stored),
      .power_saving (unused_power_saving),
      .seg          (seg),
      .com          (com),
      .p            (p),
      .vlcd0        (vlcd0)
  );

endmodule

`default_nettype wire
