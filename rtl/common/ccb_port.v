// The receiving end of Sanyo's CCB bus.
//
// Bits clocked in while CE is low are the address; those clocked in while it is high are data.
// Both shift in from the top, so a field sent least significant bit first reads as a number, and
// a transfer of n bits lies in the top n bits of `data`.
`default_nettype none

module ccb_port #(
    parameter BITS = 160  // the longest transfer that the chip takes; at most 254
) (
    input  wire            clk,      // system clock
    input  wire            rst,      // synchronous reset
    input  wire            ce,       // chip enable, synchronised
    input  wire            cl,       // bus clock, synchronised; may idle low or high
    input  wire            di,       // bus data, synchronised; taken as CL rises
    output reg  [     7:0] address,  // the last eight bits taken while CE was low
    output reg  [BITS-1:0] data,     // the data bits, the last one on top
    output reg  [     7:0] length,   // how many there were; stops at 255
    output wire            done      // CE has just fallen: the three above describe the transfer
);

  reg ce_before;
  reg cl_before;

  wire cl_rises = cl && !cl_before;

  assign done = ce_before && !ce;

  always @(posedge clk) begin
    ce_before <= ce;
    cl_before <= cl;

    if (rst) address <= 8'h00;
    else if (cl_rises && !ce) address <= {di, address[7:1]};

    if (!ce) begin
      length <= 8'd0;
    end else if (cl_rises) begin
      data <= {di, data[BITS-1:1]};
      if (length != 8'd255) length <= length + 8'd1;
    end
  end

endmodule

`default_nettype wire
