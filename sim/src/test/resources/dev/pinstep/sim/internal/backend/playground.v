// A clone that does a little of everything, and misbehaves on request. It has no `timescale.
module playground (
    input clk,
    input [7:0] data,
    input strobe,  // a clock of its own
    input count,
    input [7:0] drive,  // the bits of bus on which to put 8'h33
    input [7:0] fault,
    inout [7:0] bus,
    output reg [7:0] registered,
    output reg [7:0] strobed,
    output reg [7:0] counter,
    output reg [7:0] heard,
    output [7:0] looked_up,
    output reg [31:0] never_reset,
    output reg [3:0] strobe_rises,
    output reg [3:0] strobe_falls
);
  reg [7:0] rom[0:3];
  reg [8*32-1:0] rom_file;
  reg [31:0] spin;
  wire ring;

  initial begin
    {strobed, counter, strobe_rises, strobe_falls} = 0;
    {rom[0], rom[1], rom[2], rom[3]} = 0;
    if ($value$plusargs("rom=%s", rom_file)) $readmemh(rom_file, rom);
    if ($test$plusargs("stillborn")) $finish;
  end

  genvar i;
  generate
    for (i = 0; i < 8; i = i + 1) begin : pad
      assign bus[i] = drive[i] ? i % 4 < 2 : 1'bz;
    end
  endgenerate

  assign looked_up = rom[data[1:0]];
  assign ring = fault == 7 ? ~ring : 1'b0;

  always @(posedge strobe) strobed <= data;
  always @(posedge strobe) strobe_rises <= strobe_rises + 1;
  always @(negedge strobe) strobe_falls <= strobe_falls + 1;

  always @(posedge clk) begin
    registered <= #1 {4'b0, data};  // too wide on purpose
    heard <= bus;
    if (count) counter <= counter + 1;
    if (fault == 255) never_reset <= {32{ring}};
    case (fault)
      1: $finish;
      2: begin
        $finish;
        $finish;
      end
      3: $stop;
      4: $error("the counter is %0d", counter);
      5: $fatal(1, "the counter is %0d", counter);
      6: $fdisplay(32'h8000_0002, "on every clock, a long and tiresome line: %0d", counter);
      8: begin
        $display("spinning");
        for (spin = 0; !spin[0]; spin = spin + 2) if (spin[0]) $display("never");
      end
      9: $display("ERROR: only words");
      default: ;
    endcase
  end
endmodule
