// Carries out a DCRAM write in super-increment mode: 2 to 16 characters, one a cycle.
//
// It works from a copy, since the next transfer may already be shifting in. Instructions are
// aligned to their last bit, so it starts with the last character and counts down.
`default_nettype none

module lc75810_super_increment (
    input  wire         clk,      // system clock
    input  wire         rst,      // synchronous reset
    input  wire         start,    // the instruction has just arrived
    input  wire [  4:0] bytes,    // its length in bytes: the characters, and two more
    input  wire [127:0] codes,    // its characters, the last one on top
    input  wire [  5:0] first,    // the address of the first one
    output wire         store,    // a character goes to the DCRAM
    output reg  [  5:0] address,  // at this address
    output wire [  7:0] code      // with this code
);

  reg [127:0] queue;
  reg [4:0] waiting;

  wire [4:0] characters = bytes - 5'd2;

  assign store = waiting != 5'd0;
  assign code  = queue[127:120];

  always @(posedge clk) begin
    if (rst) begin
      waiting <= 5'd0;
    end else if (start) begin
      waiting <= characters;
      address <= first + {1'b0, characters} - 6'd1;
      queue   <= codes;
    end else if (store) begin
      waiting <= waiting - 5'd1;
      address <= address - 6'd1;
      queue   <= queue << 8;
    end
  end

endmodule

`default_nettype wire
