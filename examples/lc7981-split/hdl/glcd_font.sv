// The built-in character ROM: ten digits. Every other printing code is a hollow box.

module glcd_font (
    input  logic [7:0] code,
    input  logic [3:0] row,
    output logic [7:0] dots  // bit 0 is the left dot
);

  logic [34:0] glyph;  // seven rows from the top, each written left to right

  always_comb
    case (code)
      " ": glyph = '0;
      "0": glyph = 35'b11110_10010_10010_10010_10010_10010_11110;
      "1": glyph = 35'b01100_00100_00100_00100_00100_00100_11110;
      "2": glyph = 35'b11110_00010_00010_11110_10000_10000_11110;
      "3": glyph = 35'b11110_00010_00010_01110_00010_00010_11110;
      "4": glyph = 35'b10010_10010_10010_11110_00010_00010_00010;
      "5": glyph = 35'b11110_10000_10000_11110_00010_00010_11110;
      "6": glyph = 35'b11110_10000_10000_11110_10010_10010_11110;
      "7": glyph = 35'b11110_10010_00010_00010_00010_00010_00010;
      "8": glyph = 35'b11110_10010_10010_11110_10010_10010_11110;
      "9": glyph = 35'b11110_10010_10010_11110_00010_00010_11110;
      default: glyph = 35'b11111_10001_10001_10001_10001_10001_11111;
    endcase

  wire printing = code[6:5] != 2'b00;
  wire [4:0] line = printing && row < 7 ? glyph[5*(6-row)+:5] : '0;

  assign dots = {3'b000, line[0], line[1], line[2], line[3], line[4]};

endmodule
