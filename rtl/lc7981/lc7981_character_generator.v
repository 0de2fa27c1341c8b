// Turns a fetched byte into dots: the byte itself in graphic mode, else a row of the built-in or
// the external font, under the cursor. Both screens share it, one after the other.
`default_nettype none

module lc7981_character_generator #(
    parameter FONT_FILE = "font.txt"  // 4096 words of 5 bits, at code * 16 + row
) (
    input  wire        clk,          // the FPGA's clock
    input  wire        take,         // the memories' answer to ma is good in this cycle
    input  wire [15:0] ma,           // in character mode, the row above the cell's address
    input  wire [ 7:0] md,           // the RAM's answer
    input  wire [ 7:0] rd,           // the external ROM's answer
    input  wire        graphic,      // 0 = character mode
    input  wire        external_cg,  // take characters' dots from rd
    input  wire        cursor_on,    // show the cursor
    input  wire        blink,        // blink the cursor, or without one its character
    input  wire        blink_phase,  // 1 in the phase in which what blinks is on
    input  wire [ 3:0] cursor_row,   // Cp - 1
    input  wire [11:0] cursor_cell,  // the address at which the cursor is shown
    output wire [ 7:0] dots          // of the last byte taken, bit 0 at the left
);

  localparam [3:0] SHORT_ROWS = 4'd7;
  localparam [3:0] TALL_ROWS = 4'd11;

  reg [4:0] rom[0:4095];
  initial $readmemb(FONT_FILE, rom);

  wire [3:0] row = ma[15:12];
  wire [11:0] cell_address = ma[11:0];

  // The file may hold more than this chip has: 20H-7FH and A0H-DFH are 5 x 7, E0H-FFH 5 x 11.
  wire has_glyph = md[6:5] != 2'b00;
  wire is_tall = md[7:5] == 3'b111;
  wire in_glyph = has_glyph && row < SHORT_ROWS || is_tall && row < TALL_ROWS;

  wire cursor_line = cursor_on && row == cursor_row && (!blink || blink_phase);
  wire cursor_block = !cursor_on && blink && blink_phase;
  wire under_cursor = cell_address == cursor_cell && (cursor_line || cursor_block);

  // Block RAM answers a cycle late, so its row is merged with the other sources after the
  // registers.
  reg [4:0] glyph;  // bit 4 at the left, as in the file
  reg show_glyph;
  reg [7:0] pattern;

  always @(posedge clk)
    if (take) begin
      glyph      <= rom[{md, row}];
      show_glyph <= !graphic && !external_cg && in_glyph;
      if (graphic) pattern <= md;
      else if (under_cursor) pattern <= 8'hFF;
      else pattern <= external_cg ? rd : 8'h00;
    end

  wire [7:0] glyph_dots = {3'b000, glyph[0], glyph[1], glyph[2], glyph[3], glyph[4]};

  assign dots = pattern | (show_glyph ? glyph_dots : 8'h00);

endmodule

`default_nettype wire
