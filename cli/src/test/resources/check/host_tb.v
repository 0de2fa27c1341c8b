// A test bench for the LC7981 clone that shares nothing with Pinstep's board. It has its own RAM,
// changes inputs as the clock rises, starts its reset late, ticks every 3 1/3 cycles and polls the
// busy flag. With +uneven the ticks keep that mean, in a pattern that no accumulator makes.
`timescale 1ns / 1ps

module host_tb;
  reg clk = 0, rst = 0, res_n = 0, cs_n = 1, e = 0, rs = 0, rw = 0, drive = 0;
  reg [7:0] written, seen;
  always #150 clk = !clk;

  reg uneven;
  reg [2:0] age = 0;
  reg [1:0] turn = 1;
  wire [2:0] length = turn == 0 ? (uneven ? 2 : 3) : turn == 1 ? 4 : (uneven ? 4 : 3);
  always @(posedge clk) begin
    age <= rst || age == length - 1 ? 0 : age + 1;
    if (!rst && age == length - 1) turn <= (turn + 1) % 3;
  end

  reg [7:0] ram[0:255];
  wire [15:0] ma;
  wire we_n;
  wire [7:0] db = drive ? written : 8'bz;
  wire [7:0] md;
  assign (weak0, weak1) md = ram[ma[7:0]];
  always @(posedge clk) if (!we_n) ram[ma[7:0]] <= md;
  tri1 sync_n;

  lc7981 lcd (
      .clk(clk), .rst(rst), .osc_tick(age == 0), .osc_half(age == length / 2),
      .cs_n(cs_n), .e(e), .rs(rs), .rw(rw), .res_n(res_n), .db(db),
      .ma(ma), .md(md), .rd(8'h00), .we_n(we_n), .sync_n(sync_n)
  );

  task access(input register, input read, input [7:0] data);
    begin
      @(posedge clk) {cs_n, rs, rw, drive, written} <= {1'b0, register, read, !read, data};
      @(posedge clk) e <= 1;
      repeat (4) @(posedge clk);
      seen = db;
      e <= 0;
      repeat (2) @(posedge clk);
      {cs_n, drive} <= 2'b10;
    end
  endtask

  task wait_until_ready;
    begin
      access(1, 1, 0);
      while (seen[7] !== 1'b0) access(1, 1, 0);
    end
  endtask

  task command(input [7:0] code, input read, input [7:0] data);
    begin
      access(1, 0, code);
      access(0, read, data);
      wait_until_ready;
    end
  endtask

  integer i;
  initial begin
    uneven = $test$plusargs("uneven");
    $dumpfile("host.vcd");
    $dumpvars(1, host_tb, lcd);
    repeat (3) @(posedge clk);
    rst <= 1;
    repeat (5) @(posedge clk);
    rst <= 0;
    repeat (7) @(posedge clk);
    res_n <= 1;
    command(0, 0, 8'h32);  // on, master, graphic
    command(1, 0, 8'h07);  // 8 dots a byte
    command(2, 0, 1);  // 2 bytes a line
    command(3, 0, 3);  // 4 lines
    for (i = 8; i < 12; i = i + 1) command(i, 0, 0);  // start and cursor address
    for (i = 0; i < 8; i = i + 1) command(12, 0, 1 << i);
    for (i = 10; i < 12; i = i + 1) command(i, 0, 0);
    repeat (3) command(13, 1, 0);
    repeat (1500) @(posedge clk);
    $finish;
  end
endmodule
