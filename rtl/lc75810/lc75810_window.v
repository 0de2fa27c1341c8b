// The LC75810's AC and SC: where the displayed window lies on the DCRAM.
//
// The DCRAM is a sheet of 1, 2 or 4 lines of cells, each 6 columns wide and `height` rows high.
// The window wraps within a line, and from the last line to the first. Its top left corner is
// undefined until set.
`default_nettype none

module lc75810_window (
    input  wire        clk,           // system clock
    input  wire [ 5:0] line_mask,     // cells in a line, less one: 63, 31 or 15
    input  wire [ 3:0] height,        // rows in a cell: as many as there are commons
    input  wire        load,          // "set AC and SC addresses"
    input  wire [ 5:0] da,            // its DCRAM address
    input  wire [ 2:0] ha,            // its horizontal dot address
    input  wire [ 3:0] va,            // its vertical dot address
    input  wire        scroll,        // "display scroll"
    input  wire [ 2:0] hs,            // its horizontal amount
    input  wire [ 3:0] vs,            // its vertical amount
    input  wire        right,         // its R/L bit
    input  wire        down,          // its D/U bit
    input  wire [ 4:0] position,      // a cell of the window, 0 at the left
    input  wire [ 7:0] window_rows,   // two rows of the window
    output wire [11:0] addresses,     // that cell's DCRAM address on each of them
    output wire [ 7:0] pattern_rows,  // and its row
    output reg  [ 2:0] left_column    // the column of cell 0 at which the window begins
);

  localparam [3:0] WIDTH = 4'd6;

  reg [5:0] corner;
  reg [3:0] top_row;

  wire [5:0] line_length = line_mask + 6'd1;

  // The cell on the line of one address, at the place in its line of another.
  function [5:0] cell_at(input [5:0] line_of, input [5:0] place_of, input [5:0] mask);
    cell_at = line_of & ~mask | place_of & mask;
  endfunction

  // Scrolling left or up moves the corner right or down. A step back past 0 reads as a large
  // number, so one comparison finds that the corner leaves its cell on either side.
  wire [3:0] column = right ? {1'b0, left_column} - {1'b0, hs} : {1'b0, left_column} + {1'b0, hs};
  wire [4:0] row = down ? {1'b0, top_row} - {1'b0, vs} : {1'b0, top_row} + {1'b0, vs};
  wire leaves_sideways = column >= WIDTH;
  wire leaves_line = row >= {1'b0, height};

  wire [2:0] wrapped_column = right ? column[2:0] + WIDTH[2:0] : column[2:0] - WIDTH[2:0];
  wire [3:0] wrapped_row = down ? row[3:0] + height : row[3:0] - height;
  wire [5:0] above = corner - line_length;
  wire [5:0] below = corner + line_length;
  wire [5:0] new_place = !leaves_sideways ? corner : right ? corner - 6'd1 : corner + 6'd1;
  wire [5:0] new_line = !leaves_line ? corner : down ? above : below;

  always @(posedge clk) begin
    if (load) begin
      corner      <= da;
      left_column <= ha;
      top_row     <= va;
    end else if (scroll) begin
      corner      <= cell_at(new_line, new_place, line_mask);
      left_column <= leaves_sideways ? wrapped_column : column[2:0];
      top_row     <= leaves_line ? wrapped_row : row[3:0];
    end
  end

  wire [5:0] along = corner + {1'b0, position};

  genvar l;
  generate
    for (l = 0; l < 2; l = l + 1) begin : lanes
      wire [4:0] depth = {1'b0, top_row} + {1'b0, window_rows[4*l+:4]};

      // With `top_row` at 0 a higher duty shows at once, so the rows that it would add are
      // fetched from the same line beforehand.
      wire next_line = top_row != 4'd0 && depth >= {1'b0, height};

      assign addresses[6*l+:6] = cell_at(next_line ? below : corner, along, line_mask);
      assign pattern_rows[4*l+:4] = next_line ? depth[3:0] - height : depth[3:0];
    end
  endgenerate

endmodule

`default_nettype wire
