// What Pinstep's board puts around any LC7981 clone: 64 KiB of display RAM, and an external
// character ROM whose pattern is that of Lc7981Host.externalRom. Not part of the clone.
`default_nettype none

module lc7981_parts #(
    parameter RAM_LATENCY = 0  // cycles from an address to its data
) (
    input  wire        clk,        // the bench clock
    input  wire        cs_n,       // the host's bus, from which the board learns the mode
    input  wire        e,          // enable
    input  wire        rs,         // register select
    input  wire        rw,         // 1 = read
    input  wire        res_n,      // the chip's reset, in which writes do not count
    input  wire [ 7:0] db,         // the host's data
    input  wire [15:0] ma,         // RAM address; its top four bits are also the ROM's row
    input  wire        we_n,       // RAM write enable
    input  wire [ 7:0] md,         // the data bus: what the RAM stores, and the ROM's code
    output wire [ 7:0] md_out,     // what the RAM reads
    output wire        md_enable,  // offers md_out; the board lets a clone that drives MD win
    output wire [ 7:0] rd          // ROM data
);

  reg [7:0] ram[0:65535];  // undefined at power-on, like the real one

  // In character mode MA12 to MA15 carry the row, so reads must not pass them to the RAM. A real
  // board is wired for one mode or has a latch that the host sets. This one follows the host's writes.
  reg       characters = 1'b0;
  reg       mode_selected = 1'b0;
  reg       writing = 1'b0;
  reg       to_instruction;
  reg [3:0] low_bits;

  always @(posedge clk)
    if (e) begin
      {writing, to_instruction, low_bits} <= {!cs_n && !rw, rs, db[3:0]};
    end else if (writing) begin
      writing <= 1'b0;
      if (res_n && to_instruction) mode_selected <= low_bits == 4'h0;
      if (res_n && !to_instruction && mode_selected) characters <= !low_bits[1];
    end

  wire [15:0] read_address = {characters ? 4'h0 : ma[15:12], ma[11:0]};
  wire unused = &db[7:4];

  always @(posedge clk) if (!we_n) ram[ma] <= md;

  generate
    if (RAM_LATENCY == 0) begin : at_once
      assign md_out = ram[read_address];
    end else begin : delayed
      reg  [8*RAM_LATENCY-1:0] stages;
      wire [8*RAM_LATENCY+7:0] line = {stages, ram[read_address]};

      always @(posedge clk) stages <= line[8*RAM_LATENCY-1:0];
      assign md_out = line[8*RAM_LATENCY+:8];
    end
  endgenerate

  assign md_enable = we_n;
  assign rd = 8'd29 * md + 8'd71 * {4'd0, ma[15:12]} + 8'h5A;

endmodule

`default_nettype wire
