// A clone of the Sanyo LC75808, an LCD segment driver for up to 600 dots with a scanner for 30 keys.
//
//   synchroniser -> ccb_port -+-> segment_driver ------> seg, com, p, vlcd0
//                             +-> lc75808_key_scanner -> ks, dout
//
// The input pins pass two register stages before the logic, and every output one stage after it.
`default_nettype none

module lc75808 (
    input  wire         clk,       // system clock
    input  wire         rst,       // synchronous reset, three cycles or more; not a pin of the chip
    input  wire         osc_tick,  // high for one cycle in each oscillator period, T
    input  wire         ce,        // CCB chip enable
    input  wire         cl,        // CCB clock
    input  wire         di,        // CCB data
    input  wire         inh_n,     // low turns off the display, the ports and the key scanner
    input  wire         vdet_n,    // low stands for the supply detector's reset
    input  wire [  4:0] ki,        // key scan inputs, KI1 in bit 0; they need pull-downs
    output wire [179:0] seg,       // levels of S1 (bits 2:0) to S60
    output wire [ 29:0] com,       // levels of COM1 (bits 2:0) to COM10
    output wire [  3:0] p,         // general-purpose ports, P1 in bit 0
    output wire [  5:0] ks,        // key scan outputs, KS1 in bit 0
    output wire         dout,      // the open-drain DO: 0 pulls it low, 1 releases it
    output wire [  6:0] vlcd0      // contrast level, in per cent of VLCD
);

  localparam [7:0] WRITE_ADDRESS = 8'h42;
  localparam [7:0] READ_ADDRESS = 8'h43;
  localparam [2:0] CONTROL_DD = 3'b001;  // sent as 1 0 0

  // The bus. The key scanner answers on it, and so needs more of it than a ccb_receiver gives.

  wire ce_sync, cl_sync, di_sync, inh_n_sync, vdet_n_sync;
  wire [4:0] ki_sync;

  synchroniser #(
      .WIDTH(10)
  ) inputs (
      .clk(clk),
      .d  ({ce, cl, di, inh_n, vdet_n, ki}),
      .q  ({ce_sync, cl_sync, di_sync, inh_n_sync, vdet_n_sync, ki_sync})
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

  wire write = done && address == WRITE_ADDRESS;

  // The control word: KC1-KC6 PC1-PC4 CT0-CT3 CTC SC SP DT1 DT2 0 0 1 0 0

  wire control_write = write && length == 8'd24 && data[159:157] == CONTROL_DD;

  reg [5:0] kc;
  always @(posedge clk) if (control_write) kc <= data[141:136];

  // The system reset. It leaves the bus and the display data alone.

  wire system_reset = rst || !vdet_n_sync;

  wire [3:0] stored;
  reg [3:0] missing_blocks;
  reg missing_control;

  always @(posedge clk) begin
    if (system_reset) begin
      missing_blocks  <= 4'b1111;
      missing_control <= 1'b1;
    end else if (write) begin
      missing_blocks <= missing_blocks & ~stored;
      if (control_write) missing_control <= 1'b0;
    end
  end

  // The outputs

  // INH is registered like the settings, so that both take equally long to reach the pins.
  reg inhibited;
  always @(posedge clk) inhibited <= !inh_n_sync;

  wire sleep;

  segment_driver #(
      .BLOCKS  (4),
      .COM_PINS(10)
  ) driver (
      .clk          (clk),
      .rst          (system_reset),
      .osc_tick     (osc_tick),
      .inhibited    (inhibited),
      .awaiting_data(missing_blocks != 4'b0000),
      .write        (write),
      .data         (data),
      .length       (length),
      .control_write(control_write),
      .control      (data[154:142]),
      .stored       (stored),
      .power_saving (sleep),
      .seg          (seg),
      .com          (com),
      .p            (p),
      .vlcd0        (vlcd0)
  );

  lc75808_key_scanner scanner (
      .clk      (clk),
      .off      (inhibited || missing_control),
      .osc_tick (osc_tick),
      .kc       (kc),
      .sleep    (sleep),
      .ce       (ce_sync),
      .cl       (cl_sync),
      .addressed(address == READ_ADDRESS),
      .ki       (ki_sync),
      .ks       (ks),
      .dout     (dout)
  );

endmodule

`default_nettype wire
