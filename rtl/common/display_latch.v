// The display data of a segment driver that is written in blocks of 15 segment pins.
//
// A transfer holds the dots pin by pin, COM1 first, then zeros, then the block number in three DD
// bits. Its length tells how many dots a pin has:
//
//   duty   length   dots
//   1/8     128     15 x 8
//   1/9     144     15 x 9
//   1/10    160     15 x 10
//
// Any other length, or a block that does not exist, is ignored. Dots are stored common by common,
// the way they are scanned. As on the chip, they are undefined until written.
`default_nettype none

module display_latch #(
    parameter BLOCKS = 5  // blocks of 15 segment pins
) (
    input  wire                 clk,     // system clock
    input  wire                 write,   // a transfer to this chip has just ended
    input  wire [        159:0] data,    // its bits, the last one on top
    input  wire [          7:0] length,  // how many there were
    input  wire [          3:0] slot,    // the selected common; 0 is COM1
    output wire [   BLOCKS-1:0] stored,  // a bit for each block: this transfer writes it
    output wire [15*BLOCKS-1:0] dots     // the dots on that common, S1 in bit 0
);

  localparam PINS = 15;
  localparam MAX_COMMONS = 10;
  localparam ROW = 16;  // the stride of a common's dots: a power of two spares a multiplier

  // The block that `data` holds, if it has `commons` dots to a pin, turned into rows.
  function [ROW*MAX_COMMONS-1:0] rows_of(input integer commons);
    integer first, common, pin;
    begin
      first   = 160 - 16 * commons;
      rows_of = 0;
      for (common = 0; common < commons; common = common + 1)
        for (pin = 0; pin < PINS; pin = pin + 1)
          rows_of[ROW*common+pin] = data[first+commons*pin+common];
    end
  endfunction

  // Unlike every other field, DD is sent most significant bit first.
  wire [2:0] dd = {data[157], data[158], data[159]};
  wire [$clog2(BLOCKS)-1:0] block = dd[$clog2(BLOCKS)-1:0];
  wire is_block = length == 8'd128 || length == 8'd144 || length == 8'd160;

  // A block number past the last shifts the bit out.
  assign stored = write && is_block ? 1 << dd : 0;

  reg [ROW*MAX_COMMONS-1:0] rows[0:BLOCKS-1];

  always @(posedge clk) begin
    if (stored != 0) begin
      case (length)
        8'd128:  rows[block] <= rows_of(8);
        8'd144:  rows[block] <= rows_of(9);
        default: rows[block] <= rows_of(10);
      endcase
    end
  end

  genvar b;
  generate
    for (b = 0; b < BLOCKS; b = b + 1) begin : scan
      assign dots[PINS*b+:PINS] = rows[b][ROW*slot+:PINS];
    end
  endgenerate

endmodule

`default_nettype wire
