// Keeps the dots of two rows of the displayed window ready: the one on the selected common and
// the one after it. Row 0 is shown on COM2.
//
// Lane 0 has the even one of the two rows and lane 1 the odd one, so nothing moves when a slot
// begins. Each lane reads a copy of the memories, a cell a cycle, because an instruction may
// change both rows and takes only 8.1T: 33 cycles if T is 4. Both are right CELLS + 2 cycles
// after `stale`.
//
// Where a cell lies in the DCRAM is up to the chip, which answers `position` and `window_rows`
// with `addresses` and `pattern_rows` in the same cycle. Each of those has lane 0 in its low half.
`default_nettype none

module row_fetch #(
    parameter FONT_FILE   = "font.txt",  // 4096 words of 5 bits, at code * 16 + row
    parameter DCRAM_WORDS = 64,          // characters that the DCRAM holds
    parameter CELLS       = 17           // characters that the window can touch
) (
    input  wire               clk,            // system clock
    input  wire               rst,            // synchronous reset
    input  wire               dcram_store,    // write a character code
    input  wire [        5:0] dcram_address,  // DA5 to DA0
    input  wire [        7:0] dcram_data,     // AC7 to AC0
    input  wire               cgram_store,    // write a pattern
    input  wire [        3:0] cgram_address,  // CA3 to CA0
    input  wire [       44:0] cgram_data,     // CD45 to CD1
    input  wire               stale,          // the window moves, or a half of a slot ends
    input  wire [        3:0] slot,           // the selected common; 0 is COM1
    output reg  [        4:0] position,       // the cell being read, 0 at the left
    output wire [        7:0] window_rows,    // the row of the window that each lane has
    input  wire [       11:0] addresses,      // that cell's DCRAM address on those rows
    input  wire [        7:0] pattern_rows,   // and the row of its pattern
    output wire [5*CELLS-1:0] dots,           // the selected row, bit 0 at the left
    output wire               fetching        // they may change at the next clock edge
);

  localparam [4:0] LAST = CELLS - 1;
  localparam [4:0] STEPS = CELLS + 2;  // every cell, through the memories' two stages

  wire [3:0] shown_row = slot - 4'd1;

  assign window_rows = {shown_row | 4'd1, slot & ~4'd1};

  // A fetch carries on round the window from wherever the last one stood, so a second cause
  // does not delay the cells that the first is still waiting for.
  reg [4:0] steps_left;
  reg [4:0] coded;  // the cell whose code has been read
  reg [4:0] drawn;  // the cell whose dots have been read

  assign fetching = steps_left != 5'd0;

  always @(posedge clk) begin
    if (rst) begin
      steps_left <= 5'd0;
      position   <= 5'd0;
    end else begin
      if (stale || dcram_store || cgram_store) steps_left <= STEPS;
      else if (fetching) steps_left <= steps_left - 5'd1;

      if (fetching) begin
        position <= position == LAST ? 5'd0 : position + 5'd1;
        coded    <= position;
        drawn    <= coded;
      end
    end
  end

  // The pipeline stands still between fetches, and what it holds then is of an earlier row.
  reg [1:0] filled;
  always @(posedge clk) filled <= fetching ? {filled[0], 1'b1} : 2'b00;

  genvar l;
  generate
    for (l = 0; l < 2; l = l + 1) begin : lanes
      wire [4:0] cell_dots;

      character_memory #(
          .FONT_FILE  (FONT_FILE),
          .DCRAM_WORDS(DCRAM_WORDS)
      ) memory (
          .clk          (clk),
          .dcram_store  (dcram_store),
          .dcram_address(dcram_address),
          .dcram_data   (dcram_data),
          .cgram_store  (cgram_store),
          .cgram_address(cgram_address),
          .cgram_data   (cgram_data),
          .advance      (fetching),
          .address      (addresses[6*l+:6]),
          .row          (pattern_rows[4*l+:4]),
          .dots         (cell_dots)
      );

      reg [5*CELLS-1:0] row_dots;
      integer c;

      always @(posedge clk)
        if (fetching && filled[1])
          for (c = 0; c < CELLS; c = c + 1) if (drawn == c[4:0]) row_dots[5*c+:5] <= cell_dots;
    end
  endgenerate

  assign dots = shown_row[0] ? lanes[1].row_dots : lanes[0].row_dots;

endmodule

`default_nettype wire
