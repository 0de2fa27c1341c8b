// The LC7981 without its pads: every input is in clk's domain, and each bus is an input, an output
// and a drive enable. Use this in place of lc7981 when the host and the RAM are inside the FPGA
// too.
//
//   host port > registers > dot counter > refresh > RAM port > character generator > panel port
`default_nettype none

module lc7981_core #(
    parameter FONT_FILE = "font.txt"  // the built-in character generator, for $readmemb
) (
    input  wire        clk,         // the FPGA's clock
    input  wire        rst,         // the FPGA's synchronous reset; hold it for 3 cycles or more
    input  wire        osc_tick,    // high for one cycle as each T begins
    input  wire        osc_half,    // high for one cycle half-way through each T
    // Host
    input  wire        cs_n,        // chip select
    input  wire        e,           // enable
    input  wire        rs,          // 1 = instruction register or busy flag, 0 = data
    input  wire        rw,          // 1 = read, 0 = write
    input  wire        res_n,       // the chip's reset
    input  wire [ 7:0] db_in,       // what is on DB
    output wire [ 7:0] db_out,      // what to put on DB
    output wire        db_drive,    // drive DB
    // Display RAM and external character ROM
    output wire [15:0] ma,          // address
    input  wire [ 7:0] md_in,       // what is on MD
    output wire [ 7:0] md_out,      // what to put on MD
    output wire        md_drive,    // drive MD
    input  wire [ 7:0] rd,          // ROM data
    output wire        we_n,        // RAM write enable
    // Panel
    output wire        cl1,         // latches a line as it falls
    output wire        cl2,         // shifts a dot as it falls
    output wire        flm,         // marks the first line
    output wire        d1,          // the upper screen's dots
    output wire        d2,          // the lower screen's dots
    output wire        m_a,         // AC drive, A system
    output wire        m_b,         // AC drive, B system
    // Parallel operation
    output wire        cpo,         // the oscillator, for slaves
    input  wire        sync_n_in,   // what was on SYNC two cycles ago
    output wire        sync_n_out,  // what to put on SYNC
    output wire        sync_drive   // drive SYNC
);

  wire reset = rst || !res_n;

  // From the host port
  wire instruction_write, data_write, data_read;
  wire [7:0] data;

  // From the registers
  wire display_on, master, blink, cursor_on, graphic, external_cg;
  wire [2:0] last_dot;
  wire [3:0] last_row, cursor_row;
  wire [7:0] last_column, last_line;
  wire [15:0] start_address;
  wire geometry_write, geometry_known;
  wire set_cursor_lower, set_cursor_upper;
  wire write_display_data, read_display_data, clear_bit, set_bit;

  // From the dot counter
  wire [2:0] dot;
  wire ends_character, next_to_last, scan, restart;

  // From the refresh address counters
  wire [15:0] upper_address, lower_address;
  wire in_first_line, ends_line, ends_frame, blink_phase;

  // From the RAM port
  wire take_upper, take_lower, busy, ready;
  wire [11:0] cursor_cell;
  wire [7:0] data_output;

  // From the character generator
  wire [7:0] dots;

  assign sync_drive = master;

  lc7981_host_port host_port (
      .clk              (clk),
      .rst              (rst),
      .reset            (reset),
      .cs_n             (cs_n),
      .e                (e),
      .rs               (rs),
      .rw               (rw),
      .db_in            (db_in),
      .db_out           (db_out),
      .db_drive         (db_drive),
      .busy             (busy),
      .ready            (ready),
      .data_output      (data_output),
      .instruction_write(instruction_write),
      .data_write       (data_write),
      .data_read        (data_read),
      .data             (data)
  );

  lc7981_registers registers (
      .clk               (clk),
      .rst               (rst),
      .reset             (reset),
      .instruction_write (instruction_write),
      .data_write        (data_write),
      .data_read         (data_read),
      .data              (data),
      .display_on        (display_on),
      .master            (master),
      .blink             (blink),
      .cursor_on         (cursor_on),
      .graphic           (graphic),
      .external_cg       (external_cg),
      .last_dot          (last_dot),
      .last_row          (last_row),
      .last_column       (last_column),
      .last_line         (last_line),
      .cursor_row        (cursor_row),
      .start_address     (start_address),
      .geometry_write    (geometry_write),
      .geometry_known    (geometry_known),
      .set_cursor_lower  (set_cursor_lower),
      .set_cursor_upper  (set_cursor_upper),
      .write_display_data(write_display_data),
      .read_display_data (read_display_data),
      .clear_bit         (clear_bit),
      .set_bit           (set_bit)
  );

  lc7981_dot_counter dot_counter (
      .clk           (clk),
      .rst           (rst),
      .reset         (reset),
      .osc_tick      (osc_tick),
      .osc_half      (osc_half),
      .master        (master),
      .last_dot      (last_dot),
      .geometry_write(geometry_write),
      .geometry_known(geometry_known),
      .ends_frame    (ends_frame),
      .sync_n_in     (sync_n_in),
      .sync_n_out    (sync_n_out),
      .cpo           (cpo),
      .dot           (dot),
      .ends_character(ends_character),
      .next_to_last  (next_to_last),
      .scan          (scan),
      .restart       (restart)
  );

  lc7981_refresh refresh (
      .clk          (clk),
      .rst          (rst),
      .osc_tick     (osc_tick),
      .dot          (dot),
      .restart      (restart),
      .graphic      (graphic),
      .last_row     (last_row),
      .last_column  (last_column),
      .last_line    (last_line),
      .start_address(start_address),
      .upper_address(upper_address),
      .lower_address(lower_address),
      .in_first_line(in_first_line),
      .ends_line    (ends_line),
      .ends_frame   (ends_frame),
      .blink_phase  (blink_phase)
  );

  lc7981_ram_port ram_port (
      .clk               (clk),
      .rst               (rst),
      .reset             (reset),
      .osc_tick          (osc_tick),
      .osc_half          (osc_half),
      .dot               (dot),
      .last_dot          (last_dot),
      .upper_address     (upper_address),
      .lower_address     (lower_address),
      .take_upper        (take_upper),
      .take_lower        (take_lower),
      .set_cursor_lower  (set_cursor_lower),
      .set_cursor_upper  (set_cursor_upper),
      .write_display_data(write_display_data),
      .read_display_data (read_display_data),
      .clear_bit         (clear_bit),
      .set_bit           (set_bit),
      .data              (data),
      .cursor_cell       (cursor_cell),
      .data_output       (data_output),
      .busy              (busy),
      .ready             (ready),
      .ma                (ma),
      .md_in             (md_in),
      .md_out            (md_out),
      .md_drive          (md_drive),
      .we_n              (we_n)
  );

  lc7981_character_generator #(
      .FONT_FILE(FONT_FILE)
  ) character_generator (
      .clk        (clk),
      .take       (take_upper || take_lower),
      .ma         (ma),
      .md         (md_in),
      .rd         (rd),
      .graphic    (graphic),
      .external_cg(external_cg),
      .cursor_on  (cursor_on),
      .blink      (blink),
      .blink_phase(blink_phase),
      .cursor_row (cursor_row),
      .cursor_cell(cursor_cell),
      .dots       (dots)
  );

  lc7981_panel_port panel_port (
      .clk           (clk),
      .rst           (rst),
      .reset         (reset),
      .osc_tick      (osc_tick),
      .osc_half      (osc_half),
      .dot           (dot),
      .ends_character(ends_character),
      .next_to_last  (next_to_last),
      .scan          (scan),
      .restart       (restart),
      .display_on    (display_on),
      .even_lines    (last_line[0]),
      .in_first_line (in_first_line),
      .ends_line     (ends_line),
      .take_lower    (take_lower),
      .dots          (dots),
      .cl1           (cl1),
      .cl2           (cl2),
      .flm           (flm),
      .d1            (d1),
      .d2            (d2),
      .m_a           (m_a),
      .m_b           (m_b)
  );

endmodule

`default_nettype wire
