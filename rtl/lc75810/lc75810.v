// A clone of the Sanyo LC75810, an LCD controller for 16 characters with smooth scrolling and 80
// accessory segments.
//
//   ccb_receiver -> character_control -+-> ALATCH ----------------+-> panel_drive -> seg, com
//                                      +-> lc75810_window         |
//                                      |        v                 |
//                                      +-> row_fetch -> layout ---+
//
// The input pins pass two register stages before the logic, and every output one stage after it.
// T must be four cycles or more. Transfers that the datasheet forbids are not filtered out.
`default_nettype none

module lc75810 #(
    parameter FONT_FILE = "font.txt"  // the CGROM: 4096 words of 5 bits, at code * 16 + row
) (
    input  wire         clk,       // system clock
    input  wire         rst,       // synchronous reset, three cycles or more; not a pin of the chip
    input  wire         osc_tick,  // high for one cycle in each oscillator period, T
    input  wire         ce,        // CCB chip enable
    input  wire         cl,        // CCB clock
    input  wire         di,        // CCB data
    input  wire         res_n,     // low resets the chip
    output wire [239:0] seg,       // levels of S1 (bits 2:0) to S78, S79/COM10 and S80/COM9
    output wire [ 23:0] com,       // levels of COM1 (bits 2:0) to COM8
    output reg  [  6:0] vlcd0      // contrast level, in per cent of VLCD
);

  localparam [7:0] CCB_ADDRESS = 8'h4E;
  localparam DCRAM_WORDS = 64;

  localparam [3:0] SET_DISPLAY_TECHNIQUE = 4'b0001;
  localparam [3:0] DISPLAY_SCROLL = 4'b0011;
  localparam [3:0] SET_AC_AND_SC_ADDRESSES = 4'b0100;
  localparam [3:0] DCRAM_DATA_WRITE = 4'b0101;
  localparam [3:0] ALATCH_DATA_WRITE = 4'b0110;
  localparam [3:0] CGRAM_DATA_WRITE = 4'b0111;
  localparam [3:0] SET_DISPLAY_CONTRAST = 4'b1000;

  // The bus. Bit n of `d` is the datasheet's Dn.

  wire res_n_sync, write;
  wire [143:0] d;
  wire [7:0] length;

  wire reset = rst || !res_n_sync;

  ccb_receiver #(
      .ADDRESS(CCB_ADDRESS),
      .BITS   (144)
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

  wire incrementing;
  wire [3:0] instruction;
  wire [7:0] first_byte;
  wire [15:0] digits_on;
  wire mdata_on, adata_on, held, grounded;

  character_control #(
      .DIGITS(16)
  ) control (
      .clk         (clk),
      .rst         (reset),
      .write       (write),
      .incrementing(incrementing),
      .data        (d[143:120]),
      .length      (length),
      .instruction (instruction),
      .first_byte  (first_byte),
      .digits_on   (digits_on),
      .mdata_on    (mdata_on),
      .adata_on    (adata_on),
      .held        (held),
      .grounded    (grounded)
  );

  reg oz1, oz2, dw, dt1, dt2, fc;

  always @(posedge clk)
    if (instruction == SET_DISPLAY_TECHNIQUE) begin
      {dw, oz2, oz1} <= d[130:128];
      {fc, dt2, dt1} <= d[138:136];
    end

  wire [3:0] commons = dt2 ? 4'd10 : dt1 ? 4'd9 : 4'd8;
  wire [5:0] line_mask = oz2 ? 6'd15 : oz1 ? 6'd31 : 6'd63;

  // Where the frame stands. The drive, below, keeps it.

  wire [3:0] slot;
  wire half_ends;

  // DCRAM writes

  wire im1 = d[136];
  wire im2 = d[137];
  wire single_store, burst_store;
  wire [5:0] single_address, burst_address;
  wire [7:0] burst_code;

  increment_mode #(
      .WORDS(DCRAM_WORDS)
  ) single (
      .clk         (clk),
      .rst         (reset),
      .write       (write),
      .length      (length),
      .instruction (instruction == DCRAM_DATA_WRITE && !im2),
      .im          (im1),
      .given       (d[133:128]),
      .incrementing(incrementing),
      .store       (single_store),
      .address     (single_address)
  );

  lc75810_super_increment burst (
      .clk    (clk),
      .rst    (rst),
      .start  (instruction == DCRAM_DATA_WRITE && im2),
      .bytes  (length[7:3]),
      .codes  (d[127:0]),
      .first  (d[133:128]),
      .store  (burst_store),
      .address(burst_address),
      .code   (burst_code)
  );

  // CGRAM writes. A double write stores its first pattern at once and its second a cycle later,
  // before the next transfer can have shifted it.

  wire cgram_write = instruction == CGRAM_DATA_WRITE;
  wire first_of_two = cgram_write && d[136];

  reg second_of_two;
  always @(posedge clk) second_of_two <= first_of_two;

  // MDATA

  wire set_technique = instruction == SET_DISPLAY_TECHNIQUE;
  wire set_addresses = instruction == SET_AC_AND_SC_ADDRESSES;
  wire scroll = instruction == DISPLAY_SCROLL;
  wire [4:0] position;
  wire [7:0] window_rows, pattern_rows;
  wire [11:0] addresses;
  wire [2:0] left_column;

  lc75810_window window (
      .clk         (clk),
      .line_mask   (line_mask),
      .height      (commons),
      .load        (set_addresses),
      .da          (d[133:128]),
      .ha          (d[114:112]),
      .va          (d[123:120]),
      .scroll      (scroll),
      .hs          (d[122:120]),
      .vs          (d[131:128]),
      .right       (d[136]),
      .down        (d[137]),
      .position    (position),
      .window_rows (window_rows),
      .addresses   (addresses),
      .pattern_rows(pattern_rows),
      .left_column (left_column)
  );

  wire [84:0] cells;
  wire fetching;

  row_fetch #(
      .FONT_FILE  (FONT_FILE),
      .DCRAM_WORDS(DCRAM_WORDS),
      .CELLS      (17)
  ) fetch (
      .clk          (clk),
      .rst          (rst),
      .dcram_store  (single_store || burst_store),
      .dcram_address(burst_store ? burst_address : single_address),
      .dcram_data   (burst_store ? burst_code : first_byte),
      .cgram_store  (cgram_write || second_of_two),
      .cgram_address(first_of_two ? d[75:72] : d[131:128]),
      .cgram_data   (first_of_two ? d[68:24] : d[124:80]),
      .stale        (set_technique || set_addresses || scroll || half_ends),
      .slot         (slot),
      .position     (position),
      .window_rows  (window_rows),
      .addresses    (addresses),
      .pattern_rows (pattern_rows),
      .dots         (cells),
      .fetching     (fetching)
  );

  // The last row of a cell is blanked here, not in the fetch, so that a new duty shows at once.
  wire [3:0] shown_row = slot[0] ? pattern_rows[3:0] : pattern_rows[7:4];
  wire mdata_shown = mdata_on && shown_row != commons - 4'd1;

  wire [79:0] mdata, pins_on;

  lc75810_layout layout (
      .six_dots   (dw),
      .cells      (cells),
      .left_column(left_column),
      .digits_on  (digits_on),
      .dots       (mdata),
      .pins_on    (pins_on)
  );

  // ADATA

  reg [79:0] alatch;
  always @(posedge clk) if (instruction == ALATCH_DATA_WRITE) alatch <= d[135:56];

  // The drive

  wire [79:0] dots = slot == 4'd0 ? alatch & {80{adata_on}} : mdata & {80{mdata_shown}};

  panel_drive #(
      .SEG_PINS (80),
      .COM_PINS (8),
      .TICK_BITS(8)
  ) drive (
      .clk       (clk),
      .hold      (held),
      .blank     (grounded),
      .osc_tick  (osc_tick),
      .half_ticks(fc ? 8'd96 : 8'd192),
      .commons   (commons),
      .changing  (write || fetching),
      .dots      (dots & pins_on),
      .slot      (slot),
      .half_ends (half_ends),
      .seg       (seg),
      .com       (com)
  );

  // The contrast

  reg ctc;
  reg [3:0] ct;
  wire [6:0] contrast_percent;

  contrast_table contrast (
      .ctc    (ctc),
      .ct     (ct),
      .percent(contrast_percent)
  );

  always @(posedge clk) begin
    if (reset) ctc <= 1'b0;
    else if (instruction == SET_DISPLAY_CONTRAST) {ctc, ct} <= {d[136], d[131:128]};

    vlcd0 <= contrast_percent;
  end

endmodule

`default_nettype wire
