// DCRAM, CGRAM and CGROM, as a pipeline of block RAMs from a DCRAM address to five dots.
//
//   address -> DCRAM -> code -+-> CGRAM (00H to 0FH) -+-> dots
//                             +-> CGROM (the others) -+
//
// As on the chips, the two RAMs are undefined until written.
`default_nettype none

module character_memory #(
    parameter FONT_FILE   = "font.txt",  // 4096 words of 5 bits, at code * 16 + row
    parameter DCRAM_WORDS = 64           // characters that the DCRAM holds
) (
    input  wire        clk,            // system clock
    input  wire        dcram_store,    // write a character code
    input  wire [ 5:0] dcram_address,  // DA5 to DA0
    input  wire [ 7:0] dcram_data,     // AC7 to AC0
    input  wire        cgram_store,    // write a pattern
    input  wire [ 3:0] cgram_address,  // CA3 to CA0
    input  wire [44:0] cgram_data,     // CD45 to CD1
    input  wire        advance,        // move the pipeline on
    input  wire [ 5:0] address,        // the DCRAM address to read
    input  wire [ 3:0] row,            // the row of its pattern, 0 on top; held during the read
    output wire [ 4:0] dots            // two advances later, bit 0 at the left
);

  reg [7:0] dcram[0:DCRAM_WORDS-1];
  reg [44:0] cgram[0:15];
  reg [4:0] cgrom[0:4095];
  initial $readmemb(FONT_FILE, cgrom);

  reg [7:0] code;
  reg in_cgram;
  reg [44:0] pattern;
  reg [4:0] glyph;  // bit 4 at the left, as in the file

  always @(posedge clk) begin
    if (dcram_store) dcram[dcram_address] <= dcram_data;
    if (cgram_store) cgram[cgram_address] <= cgram_data;

    if (advance) begin
      code     <= dcram[address];
      in_cgram <= code[7:4] == 4'h0;
      pattern  <= cgram[code[3:0]];
      glyph    <= cgrom[{code, row}];
    end
  end

  assign dots = in_cgram ? pattern[5*row+:5] : {glyph[0], glyph[1], glyph[2], glyph[3], glyph[4]};

endmodule

`default_nettype wire
