// An LC7981 for a system on an FPGA: no tri-states, a block RAM, and master mode only.

module glcd (
    input  logic        clk,
    input  logic        cen_n,         // low once a period, with at least two cycles between
    input  logic        reset,         // the chip's RES, active high
    input  logic        cpu_cs_n,
    input  logic        cpu_en,
    input  logic        cpu_rs,
    input  logic        cpu_rnw,
    input  logic [ 7:0] cpu_din,
    output logic [ 7:0] cpu_dout,
    output logic        cpu_doe,
    output logic [15:0] vram_addr,
    input  logic [ 7:0] vram_q,
    output logic [ 7:0] vram_d,
    output logic        vram_doe,
    output logic        vram_we,
    input  logic [ 7:0] cgrom_q,
    output logic        lcd_cl1,
    output logic        lcd_cl2,
    output logic        lcd_flm,
    output logic [ 1:0] lcd_d,         // {lower, upper}
    output logic        lcd_ma,
    output logic        lcd_mb,
    output logic        cpo = 1'b0,
    output logic        sync_n = 1'b1,
    output logic        sync_oe
);

  localparam logic [3:0] MODE = 4'h0, PITCH = 4'h1, COLUMNS = 4'h2, LINES = 4'h3, CURSOR_ROW = 4'h4;
  localparam logic [3:0] START_LOW = 4'h8, START_HIGH = 4'h9, CURSOR_LOW = 4'hA, CURSOR_HIGH = 4'hB;
  localparam logic [3:0] WRITE = 4'hC, READ = 4'hD, CLEAR_BIT = 4'hE, SET_BIT = 4'hF;

  wire tick = !cen_n;

  logic [1:0] reset_sync = '1;
  always_ff @(posedge clk) reset_sync <= {reset_sync[0], reset};
  wire in_reset = reset_sync[1];

  // ---- The host's side

  logic wr_index, wr_data, rd_data, in_flight;
  logic [7:0] value;

  glcd_bus bus (
      .cs_n(cpu_cs_n),
      .en  (cpu_en),
      .rs  (cpu_rs),
      .rnw (cpu_rnw),
      .din (cpu_din),
      .*
  );

  logic [3:0] index = '0;
  logic display_on, master, blink_on, cursor_on, graphic = 1'b0, external_cg;
  logic [2:0] last_dot;
  logic [3:0] last_row = '0, cursor_row = '0;
  logic [7:0] last_column = '0, last_line = '0;
  logic have_columns = 1'b0, have_lines = 1'b0;
  logic [15:0] start = '0, cursor = '0;

  typedef enum logic [1:0] {
    IDLE,
    READING,
    MODIFYING,
    WRITING
  } job_t;

  job_t job;
  logic [7:0] operand = '0, read_byte = '0;
  logic bit_value = 1'b0, host_ack;

  wire working = job != IDLE;
  wire writing = job == WRITING;
  wire [7:0] bit_mask = 8'd1 << operand[2:0];

  always_ff @(posedge clk)
    if (in_reset) begin
      {display_on, master} <= '0;
      last_dot <= 3'd5;
      job <= IDLE;
    end else begin
      if (wr_index) index <= value[3:0];

      if (job == IDLE && rd_data && index == READ) job <= READING;

      if (job == IDLE && wr_data) begin
        operand   <= value;
        bit_value <= index == SET_BIT;
        case (index)
          MODE: {display_on, master, blink_on, cursor_on, graphic, external_cg} <= value[5:0];
          PITCH: {last_row, last_dot} <= {value[7:4], value[1] ? {2'b11, value[0]} : 3'd5};
          COLUMNS: {have_columns, last_column} <= {1'b1, value | 8'd1};
          LINES: {have_lines, last_line} <= {1'b1, value};
          CURSOR_ROW: cursor_row <= value[3:0];
          START_LOW: start[7:0] <= value;
          START_HIGH: start[15:8] <= value;
          CURSOR_LOW: cursor <= {cursor[15:8] + 8'(cursor[7] && !value[7]), value};
          CURSOR_HIGH: cursor[15:8] <= value;
          WRITE: job <= WRITING;
          CLEAR_BIT, SET_BIT: job <= MODIFYING;
          default: ;
        endcase
      end

      if (host_ack && job == MODIFYING) begin
        operand <= bit_value ? vram_q | bit_mask : vram_q & ~bit_mask;
        job <= WRITING;
      end else if (host_ack) begin
        if (job == READING) read_byte <= vram_q;
        cursor <= cursor + 16'd1;
        job <= IDLE;
      end
    end

  // Reads bypass the synchroniser, so that the bus is free as soon as E falls.
  wire busy = in_flight || working;
  assign cpu_dout = cpu_rs ? {busy, 7'd0} : read_byte;
  assign cpu_doe  = !cpu_cs_n && cpu_en && cpu_rnw;

  // ---- The RAM and the panel

  logic fetch, fetched, frame_ends;
  logic [15:0] fetch_addr;

  glcd_vram vram (
      .clk,
      .tick,
      .reset     (in_reset),
      .scan_req  (fetch),
      .scan_addr (fetch_addr),
      .scan_ack  (fetched),
      .host_req  (working),
      .host_write(writing),
      .host_addr (cursor),
      .host_wdata(operand),
      .host_ack,
      .addr      (vram_addr),
      .wdata     (vram_d),
      .wdata_oe  (vram_doe),
      .we        (vram_we)
  );

  glcd_scan scan (
      .run     (master && have_columns && have_lines),
      .cursor  (cursor[11:0]),
      .ram_byte(vram_q),
      .rom_byte(cgrom_q),
      .cl1     (lcd_cl1),
      .cl2     (lcd_cl2),
      .flm     (lcd_flm),
      .data    (lcd_d),
      .ac_line (lcd_ma),
      .ac_frame(lcd_mb),
      .*
  );

  always_ff @(posedge clk) begin
    cpo <= tick && master;
    if (tick) sync_n <= !frame_ends;
  end

  assign sync_oe = master;

endmodule
