// An LC75878 for an FPGA that drives the glass through resistors.

`include "lcd_defs.vh"

module lcd_top #(
    parameter CLK_HZ = 2_000_000  // a multiple of 50 kHz
) (
    input              i_clk,
    input              i_arst_n,
    input              i_ce,
    input              i_cl,
    input              i_di,
    input              nINH,
    output reg [145:0] o_seg,     // S1 to S73, two bits each
    output reg [  7:0] o_shared,  // {S75/COM9, S74/COM10}, coded like commons
    output reg [ 31:0] o_com,     // COM1 to COM8, four bits each
    output reg [  3:0] o_p,
    output reg [  6:0] o_vlcd0    // per cent of VLCD, for a DAC
);

  // ---- From the bus into the system clock's domain

  wire [159:0] bits;
  wire [  7:0] length;

  spi_rx u_rx (
      .i_arst_n(i_arst_n),
      .i_ce    (i_ce),
      .i_cl    (i_cl),
      .i_di    (i_di),
      .o_bits  (bits),
      .o_length(length)
  );

  reg [2:0] ce_sync, inh_sync;

  always @(posedge i_clk or negedge i_arst_n)
    if (!i_arst_n) begin
      ce_sync  <= 0;
      inh_sync <= 0;
    end else begin
      ce_sync  <= {ce_sync[1:0], i_ce};
      inh_sync <= {inh_sync[1:0], nINH};
    end

  wire received = ce_sync[2:1] == 2'b10;
  wire inhibited = !inh_sync[2];

  // ---- The control word

  reg [3:0] pc, ct;
  reg ctc, sc, bu, dt1, dt2;

  always @(posedge i_clk or negedge i_arst_n)
    if (!i_arst_n) begin
      {pc, ct, ctc, sc, dt1, dt2} <= 0;
      bu <= 1;  // asleep until the host says otherwise
    end else if (received && length == 16 && bits[2:0] == 3'b101) begin
      {pc[0], pc[1], pc[2], pc[3]} <= bits[15:12];
      {ct[0], ct[1], ct[2], ct[3]} <= bits[11:8];
      {ctc, sc, bu, dt1, dt2} <= bits[7:3];
    end

  // ---- Scanning

  wire run = !inhibited && !bu;
  wire [3:0] row;
  wire second_half;
  wire [74:0] dots;

  scan_timer #(
      .CLK_HZ(CLK_HZ)
  ) u_timer (
      .i_clk        (i_clk),
      .i_arst_n     (i_arst_n),
      .i_run        (run),
      .i_last_row   (dt2 ? 4'd9 : dt1 ? 4'd8 : 4'd7),
      .o_row        (row),
      .o_second_half(second_half)
  );

  dot_store u_dots (
      .i_clk   (i_clk),
      .i_write (received),
      .i_bits  (bits),
      .i_length(length),
      .i_row   (row),
      .o_dots  (dots)
  );

  // ---- The pins, all registered

  wire [74:0] lit = sc ? 75'd0 : dots;
  wire [ 1:0] seg_on = second_half ? `SEG_HIGH : `SEG_LOW;
  wire [ 3:0] shared_on = second_half ? `COM_4 : `COM_0;
  wire [ 3:0] selected = second_half ? `COM_0 : `COM_4;
  wire [ 3:0] unselected = second_half ? `COM_3 : `COM_1;

  wire [145:0] seg;
  wire [ 39:0] com;

  genvar i;
  generate
    for (i = 0; i < 73; i = i + 1) begin : g_seg
      assign seg[2*i+:2] = lit[i] ? seg_on : `SEG_MID;
    end
    for (i = 0; i < 10; i = i + 1) begin : g_com
      assign com[4*i+:4] = row == i ? selected : unselected;
    end
  endgenerate

  wire [3:0] s74 = dt2 ? com[39:36] : lit[73] ? shared_on : `COM_2;
  wire [3:0] s75 = dt1 || dt2 ? com[35:32] : lit[74] ? shared_on : `COM_2;

  always @(posedge i_clk) begin
    o_seg    <= run ? seg : {73{`SEG_LOW}};
    o_shared <= run ? {s75, s74} : {2{`COM_0}};
    o_com    <= run ? com[31:0] : {8{`COM_0}};
    o_p      <= inhibited ? 4'd0 : pc;
    o_vlcd0  <= ctc ? 7'd94 - 7'd3 * ct : 7'd100;
  end

endmodule
