// Sanyo LC7981, a graphic and character LCD controller: its pins, around lc7981_core.
//
// Everything runs on clk. The chip's oscillator is a pair of enables, so a period T is at least two
// cycles. The host's pins and SYNC pass through a synchroniser. MD and RD do not: the memories
// answer an address that has stood on MA for 2T or more. Outputs have no register stage of their
// own.
`default_nettype none

module lc7981 #(
    parameter FONT_FILE = "font.txt"  // the built-in character generator, for $readmemb
) (
    input  wire        clk,       // the FPGA's clock
    input  wire        rst,       // the FPGA's synchronous reset; hold it for 3 cycles or more
    input  wire        osc_tick,  // high for one cycle as each T begins
    input  wire        osc_half,  // high for one cycle half-way through each T
    // Host
    input  wire        cs_n,      // chip select
    input  wire        e,         // enable: the host reads while it is high, and writes as it falls
    input  wire        rs,        // 1 = instruction register or busy flag, 0 = data
    input  wire        rw,        // 1 = read, 0 = write
    input  wire        res_n,     // the chip's reset: display off, slave, Hp = 6
    inout  wire [ 7:0] db,        // data bus
    // Display RAM and external character ROM
    output wire [15:0] ma,        // address; in character mode MA12 to MA15 are the ROM's row
    inout  wire [ 7:0] md,        // RAM data
    input  wire [ 7:0] rd,        // ROM data
    output wire        we_n,      // RAM write enable
    // Panel
    output wire        cl1,       // latches a line as it falls
    output wire        cl2,       // shifts a dot as it falls
    output wire        flm,       // marks the first line
    output wire        d1,        // the upper screen's dots
    output wire        d2,        // the lower screen's dots
    output wire        m_a,       // AC drive, A system: turns from line to line
    output wire        m_b,       // AC drive, B system: turns every frame
    // Parallel operation
    output wire        cpo,       // the oscillator, for slaves
    inout  wire        sync_n     // frame pulse: out of a master, into a slave
);

  wire cs_n_in, e_in, rs_in, rw_in, res_n_in, sync_n_in;
  wire [7:0] db_in, db_out, md_out;
  wire db_drive, md_drive, sync_n_out, sync_drive;

  assign db     = db_drive ? db_out : 8'bz;
  assign md     = md_drive ? md_out : 8'bz;
  assign sync_n = sync_drive ? sync_n_out : 1'bz;

  synchroniser #(
      .WIDTH(14)
  ) inputs (
      .clk(clk),
      .d  ({cs_n, e, rs, rw, res_n, sync_n, db}),
      .q  ({cs_n_in, e_in, rs_in, rw_in, res_n_in, sync_n_in, db_in})
  );

  lc7981_core #(
      .FONT_FILE(FONT_FILE)
  ) core (
      .clk       (clk),
      .rst       (rst),
      .osc_tick  (osc_tick),
      .osc_half  (osc_half),
      .cs_n      (cs_n_in),
      .e         (e_in),
      .rs        (rs_in),
      .rw        (rw_in),
      .res_n     (res_n_in),
      .db_in     (db_in),
      .db_out    (db_out),
      .db_drive  (db_drive),
      .ma        (ma),
      .md_in     (md),
      .md_out    (md_out),
      .md_drive  (md_drive),
      .rd        (rd),
      .we_n      (we_n),
      .cl1       (cl1),
      .cl2       (cl2),
      .flm       (flm),
      .d1        (d1),
      .d2        (d2),
      .m_a       (m_a),
      .m_b       (m_b),
      .cpo       (cpo),
      .sync_n_in (sync_n_in),
      .sync_n_out(sync_n_out),
      .sync_drive(sync_drive)
  );

endmodule

`default_nettype wire
