// Says where a transfer goes in a RAM that is written a word at a time.
//
// The 24-bit write instruction brings its own address. If its IM bit is set, each 8-bit transfer
// after it goes to the next address, and so does the 16-bit one that ends the mode.
`default_nettype none

module increment_mode #(
    parameter WORDS = 64  // the size of the RAM, at which addresses wrap
) (
    input  wire                     clk,           // system clock
    input  wire                     rst,           // synchronous reset, or RES
    input  wire                     write,         // a transfer to this chip has just ended
    input  wire [              7:0] length,        // how many bits it had
    input  wire                     instruction,   // it is this RAM's 24-bit write instruction
    input  wire                     im,            // that instruction's IM bit
    input  wire [$clog2(WORDS)-1:0] given,         // and its address
    output reg                      incrementing,  // increment mode is on
    output wire                     store,         // the transfer's first byte goes to the RAM
    output wire [$clog2(WORDS)-1:0] address        // at this address
);

  localparam BITS = $clog2(WORDS);
  localparam LAST = WORDS - 1;

  reg [BITS-1:0] following;

  assign store   = incrementing ? write : instruction;
  assign address = incrementing ? following : given;

  always @(posedge clk) begin
    if (rst) begin
      incrementing <= 1'b0;
    end else if (store) begin
      incrementing <= incrementing ? length == 8'd8 : im;
      following    <= address == LAST[BITS-1:0] ? {BITS{1'b0}} : address + 1'b1;
    end
  end

endmodule

`default_nettype wire
