// Lays a row of the window out on the LC75810's segment pins.
//
// Cells are 6 columns apart in both font widths, the sixth blank. A digit has a pin for each of
// its 6 columns, or only for the first 5.
`default_nettype none

module lc75810_layout (
    input  wire        six_dots,     // DW
    input  wire [84:0] cells,        // 17 cells of five dots, bit 0 at the left
    input  wire [ 2:0] left_column,  // the column of cell 0 at which the window begins
    input  wire [15:0] digits_on,    // DG, digit 1 in bit 0
    output wire [79:0] dots,         // the row, S1 in bit 0
    output wire [79:0] pins_on       // the pins of the digits that are on
);

  localparam NARROW_DIGITS = 16;
  localparam WIDE_DIGITS = 13;

  wire [79:0] narrow_dots, narrow_on;
  wire [77:0] wide_dots, wide_on;

  genvar digit;
  generate
    for (digit = 0; digit < NARROW_DIGITS; digit = digit + 1) begin : digits
      // A digit shows the end of its own cell and the beginning of the next.
      wire [10:0] columns = {cells[5*digit+5+:5], 1'b0, cells[5*digit+:5]};

      assign narrow_dots[5*digit+:5] = columns[{1'b0, left_column}+:5];
      assign narrow_on[5*digit+:5]   = {5{digits_on[digit]}};

      if (digit < WIDE_DIGITS) begin : wide
        assign wide_dots[6*digit+:6] = columns[{1'b0, left_column}+:6];
        assign wide_on[6*digit+:6]   = {6{digits_on[digit]}};
      end
    end
  endgenerate

  assign dots    = six_dots ? {2'b00, wide_dots} : narrow_dots;
  assign pins_on = six_dots ? {2'b00, wide_on} : narrow_on;

endmodule

`default_nettype wire
