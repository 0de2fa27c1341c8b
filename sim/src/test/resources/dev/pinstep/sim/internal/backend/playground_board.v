// Each field of in and out is a byte; Playground.java names them.
module pinstep_board (
    input clk,
    input probe,
    input [47:0] in,
    output [111:0] out
);
  wire [7:0] data = in[7:0];
  wire host_drives = in[24];
  wire pull_up = in[25];

  wire [7:0] bus;
  assign bus = host_drives && !probe ? data : 8'bz;
  assign (weak0, weak1) bus = pull_up && !probe ? 8'hff : 8'bz;

  genvar i;
  generate
    for (i = 0; i < 8; i = i + 1) begin : pin
      assign out[8+i] = bus[i] !== 1'bz;
    end
  endgenerate
  assign out[7:0] = bus;

  reg [7:0] at_fall = 8'hee;
  always @(negedge clk) at_fall <= data;
  assign out[103:96] = at_fall;
  assign out[111:104] = probe ? 8'hff : 8'h00;

  playground clone (
      .clk(clk),
      .data(data),
      .strobe(in[8]),
      .count(in[16]),
      .drive(in[39:32]),
      .fault(in[47:40]),
      .bus(bus),
      .registered(out[23:16]),
      .strobed(out[31:24]),
      .counter(out[39:32]),
      .heard(out[47:40]),
      .looked_up(out[55:48]),
      .strobe_rises(out[59:56]),
      .strobe_falls(out[63:60]),
      .never_reset(out[95:64])
  );
endmodule
