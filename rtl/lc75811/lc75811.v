// A clone of the Sanyo LC75811, an LCD controller for 12 characters and 60 accessory segments.
//
//   ccb_receiver -> character_control -+-> row_fetch -----+-> panel_drive -> seg, com
//                                      +-> lc75811_adram -+
//
// The input pins pass two register stages before the logic, and every output one stage after it.
// T must be four cycles or more. Transfers that the datasheet forbids are not filtered out.
`default_nettype none

module lc75811 #(
    parameter FONT_FILE = "font.txt"  // the CGROM: 4096 words of 5 bits, at code * 16 + row
) (
    input  wire         clk,       // system clock
    input  wire         rst,       // synchronous reset, three cycles or more; not a pin of the chip
    input  wire         osc_tick,  // high for one cycle in each oscillator period, T
    input  wire         ce,        // CCB chip enable
    input  wire         cl,        // CCB clock
    input  wire         di,        // CCB data
    input  wire         res_n,     // low resets the chip
    output wire [179:0] seg,       // levels of S1 (bits 2:0) to S58, S59/COM10 and S60/COM9
    output wire [ 23:0] com        // levels of COM1 (bits 2:0) to COM8
);

  localparam [7:0] CCB_ADDRESS = 8'h47;
  localparam DIGITS = 12;
  localparam DCRAM_WORDS = 48;
  localparam ADRAM_WORDS = 12;

  localparam [3:0] SET_DISPLAY_TECHNIQUE = 4'b0001;
  localparam [3:0] DISPLAY_SHIFT = 4'b0011;
  localparam [3:0] SET_AC_ADDRESS = 4'b0100;
  localparam [3:0] DCRAM_DATA_WRITE = 4'b0101;
  localparam [3:0] ADRAM_DATA_WRITE = 4'b0110;
  localparam [3:0] CGRAM_DATA_WRITE = 4'b0111;

  // The bus. Bit n of `d` is the datasheet's Dn.

  wire res_n_sync, write;
  wire [63:0] d;
  wire [7:0] length;

  wire reset = rst || !res_n_sync;

  ccb_receiver #(
      .ADDRESS(CCB_ADDRESS),
      .BITS   (64)
  ) bus (
      .clk       (clk),
      .rst       (reset),
      .ce        (ce),
      .cl        (cl),
      .di        (di),
      .off_n     (res_n),
      .off_n_sync(res_n_sync),
      .write     (write),
      .data      (d),
      .length    (length)
  );

  // The settings

  wire dcram_incrementing, adram_incrementing;
  wire [3:0] instruction;
  wire [7:0] first_byte;
  wire [DIGITS-1:0] digits_on;
  wire mdata_on, adata_on, held, grounded;

  character_control #(
      .DIGITS(DIGITS)
  ) control (
      .clk         (clk),
      .rst         (reset),
      .write       (write),
      .incrementing(dcram_incrementing || adram_incrementing),
      .data        (d[63:40]),
      .length      (length),
      .instruction (instruction),
      .first_byte  (first_byte),
      .digits_on   (digits_on),
      .mdata_on    (mdata_on),
      .adata_on    (adata_on),
      .held        (held),
      .grounded    (grounded)
  );

  reg dt1, dt2;
  always @(posedge clk) if (instruction == SET_DISPLAY_TECHNIQUE) {dt2, dt1} <= d[57:56];

  wire [3:0] commons = dt2 ? 4'd10 : dt1 ? 4'd9 : 4'd8;

  wire set_ac = instruction == SET_AC_ADDRESS;
  wire shift_mdata = instruction == DISPLAY_SHIFT && d[56];
  wire shift_adata = instruction == DISPLAY_SHIFT && d[57];
  wire [5:0] dcram_first;
  wire [3:0] adram_first;

  lc75811_address_counter #(
      .WORDS(DCRAM_WORDS)
  ) dcram_counter (
      .clk    (clk),
      .load   (set_ac),
      .given  (d[53:48]),
      .shift  (shift_mdata),
      .right  (d[58]),
      .address(dcram_first)
  );

  lc75811_address_counter #(
      .WORDS(ADRAM_WORDS)
  ) adram_counter (
      .clk    (clk),
      .load   (set_ac),
      .given  (d[59:56]),
      .shift  (shift_adata),
      .right  (d[58]),
      .address(adram_first)
  );

  // Where the frame stands. The drive, below, keeps it.

  wire [3:0] slot;
  wire half_ends;

  // MDATA

  wire dcram_store;
  wire [5:0] dcram_address;

  increment_mode #(
      .WORDS(DCRAM_WORDS)
  ) dcram_writes (
      .clk         (clk),
      .rst         (reset),
      .write       (write),
      .length      (length),
      .instruction (instruction == DCRAM_DATA_WRITE),
      .im          (d[56]),
      .given       (d[53:48]),
      .incrementing(dcram_incrementing),
      .store       (dcram_store),
      .address     (dcram_address)
  );

  wire [4:0] position;
  wire [5:0] unwrapped = dcram_first + {1'b0, position};
  wire [5:0] shown_address = unwrapped < DCRAM_WORDS ? unwrapped : unwrapped - DCRAM_WORDS[5:0];

  wire [7:0] rows;
  wire [59:0] mdata;
  wire fetching;

  row_fetch #(
      .FONT_FILE  (FONT_FILE),
      .DCRAM_WORDS(DCRAM_WORDS),
      .CELLS      (DIGITS)
  ) fetch (
      .clk          (clk),
      .rst          (rst),
      .dcram_store  (dcram_store),
      .dcram_address(dcram_address),
      .dcram_data   (first_byte),
      .cgram_store  (instruction == CGRAM_DATA_WRITE),
      .cgram_address(d[51:48]),
      .cgram_data   (d[44:0]),
      .stale        (set_ac || shift_mdata || half_ends),
      .slot         (slot),
      .position     (position),
      .window_rows  (rows),
      .addresses    ({2{shown_address}}),
      .pattern_rows (rows),
      .dots         (mdata),
      .fetching     (fetching)
  );

  // ADATA

  wire adram_store;
  wire [3:0] adram_address;

  increment_mode #(
      .WORDS(ADRAM_WORDS)
  ) adram_writes (
      .clk         (clk),
      .rst         (reset),
      .write       (write),
      .length      (length),
      .instruction (instruction == ADRAM_DATA_WRITE),
      .im          (d[56]),
      .given       (d[51:48]),
      .incrementing(adram_incrementing),
      .store       (adram_store),
      .address     (adram_address)
  );

  wire [59:0] adata;

  lc75811_adram adram (
      .clk    (clk),
      .store  (adram_store),
      .address(adram_address),
      .data   (first_byte[4:0]),
      .first  (adram_first),
      .dots   (adata)
  );

  // The drive

  wire [59:0] pins_on;

  genvar digit;
  generate
    for (digit = 0; digit < DIGITS; digit = digit + 1) begin : masks
      assign pins_on[5*digit+:5] = {5{digits_on[digit]}};
    end
  endgenerate

  wire [59:0] dots = slot == 4'd0 ? adata & {60{adata_on}} : mdata & {60{mdata_on}};

  panel_drive #(
      .SEG_PINS (60),
      .COM_PINS (8),
      .TICK_BITS(8)
  ) drive (
      .clk       (clk),
      .hold      (held),
      .blank     (grounded),
      .osc_tick  (osc_tick),
      .half_ticks(8'd192),
      .commons   (commons),
      .changing  (write || fetching),
      .dots      (dots & pins_on),
      .slot      (slot),
      .half_ends (half_ends),
      .seg       (seg),
      .com       (com)
  );

endmodule

`default_nettype wire
