// What Pinstep's board puts around any LC7981 clone: 64 KiB of display RAM, and an external
// character ROM whose pattern is that of Lc7981Host.externalRom. Not part of the clone.
`default_nettype none

module lc7981_parts #(
    parameter RAM_LATENCY = 0  // cycles from an address to its data
) (
    input  wire        clk,        // the bench clock
    input  wire [15:0] ma,         // RAM address; its top four bits are also the ROM's row
    input  wire        we_n,       // RAM write enable
    input  wire [ 7:0] md,         // the data bus: what the RAM stores, and the ROM's code
    output wire [ 7:0] md_out,     // what the RAM reads
    output wire        md_enable,  // offers md_out; the board lets a clone that drives MD win
    output wire [ 7:0] rd          // ROM data
);

  reg [7:0] ram[0:65535];  // undefined at power-on, like the real one

  always @(posedge clk) if (!we_n) ram[ma] <= md;

  generate
    if (RAM_LATENCY == 0) begin : at_once
      assign md_out = ram[ma];
    end else begin : delayed
      reg  [8*RAM_LATENCY-1:0] stages;
      wire [8*RAM_LATENCY+7:0] line = {stages, ram[ma]};

      always @(posedge clk) stages <= line[8*RAM_LATENCY-1:0];
      assign md_out = line[8*RAM_LATENCY+:8];
    end
  endgenerate

  assign md_enable = we_n;
  assign rd = 8'd29 * md + 8'd71 * {4'd0, ma[15:12]} + 8'h5A;

endmodule

`default_nettype wire
