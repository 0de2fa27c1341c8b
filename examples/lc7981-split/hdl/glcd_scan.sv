// Walks the screen and drives the panel. The last two periods of a character time fetch the next
// character, the lower screen's first. Scanning begins with a frame's last line, and a new geometry
// takes over without a restart.

module glcd_scan (
    input  logic        clk,
    input  logic        tick,
    input  logic        run,
    input  logic        display_on,
    input  logic        graphic,
    input  logic        external_cg,
    input  logic        cursor_on,
    input  logic        blink_on,
    input  logic [ 2:0] last_dot,     // Hp - 1
    input  logic [ 3:0] last_row,     // Vp - 1
    input  logic [ 7:0] last_column,  // HN - 1
    input  logic [ 7:0] last_line,    // Nx - 1
    input  logic [ 3:0] cursor_row,   // Cp - 1
    input  logic [15:0] start,
    input  logic [11:0] cursor,
    output logic        fetch,
    output logic [15:0] fetch_addr,
    input  logic        fetched,
    input  logic [ 7:0] ram_byte,
    input  logic [ 7:0] rom_byte,
    output logic        cl1 = 1'b0,
    output logic        cl2 = 1'b0,
    output logic        flm = 1'b0,
    output logic [ 1:0] data = '0,    // {lower, upper}
    output logic        ac_line = 1'b0,
    output logic        ac_frame = 1'b0,
    output logic        frame_ends
);

  // ---- The position of the fetch, one character ahead of the panel

  logic [2:0] dot = '0;
  logic [7:0] column = '0, line = '1;
  logic [3:0] row = '0;
  logic [15:0] line_start = '0;
  logic [5:0] frames = '1;

  wire character_ends = dot >= last_dot;
  wire line_ends = character_ends && column >= last_column;
  assign frame_ends = line_ends && line >= last_line;

  wire [ 8:0] columns = last_column + 9'd1;
  wire [ 8:0] lines = last_line + 9'd1;
  wire [ 8:0] text_lines = lines / (last_row + 9'd1);
  wire [15:0] upper_addr = line_start + column;
  wire [15:0] lower_addr = upper_addr + columns * (graphic ? lines : text_lines);
  wire [15:0] address = character_ends ? upper_addr : lower_addr;

  assign fetch = run && dot >= last_dot - 3'd1;
  assign fetch_addr = graphic ? address : {row, address[11:0]};

  always_ff @(posedge clk)
    if (!run) begin
      {dot, column, row} <= '0;
      {line, frames} <= '1;
    end else if (tick) begin
      dot <= character_ends ? '0 : dot + 3'd1;
      if (character_ends) column <= line_ends ? '0 : column + 8'd1;
      if (frame_ends) begin
        {line, row} <= '0;
        line_start <= start;
        frames <= frames + 6'd1;
      end else if (line_ends) begin
        line <= line + 8'd1;
        row  <= row >= last_row ? '0 : row + 4'd1;
        if (graphic || row >= last_row) line_start <= line_start + columns;
      end
    end

  // ---- From a fetched byte to dots

  logic for_upper = 1'b0, at_cursor = 1'b0;
  logic [3:0] fetched_row = '0;
  logic [7:0] glyph;

  glcd_font font (
      .code(ram_byte),
      .row (fetched_row),
      .dots(glyph)
  );

  wire blink_phase = frames[5];
  wire underline = cursor_on && fetched_row == cursor_row && (!blink_on || blink_phase);
  wire block = blink_on && !cursor_on && blink_phase;
  wire [7:0] character = at_cursor && (underline || block) ? '1 : external_cg ? rom_byte : glyph;
  wire [7:0] pattern = graphic ? ram_byte : character;

  logic [7:0] lower_next = '0, upper_dots = '0, lower_dots = '0;

  always_ff @(posedge clk) begin
    if (tick) begin
      for_upper   <= character_ends;
      at_cursor   <= address[11:0] == cursor;
      fetched_row <= row;
    end
    if (fetched && !for_upper) lower_next <= pattern;
    if (fetched && for_upper) {lower_dots, upper_dots} <= {lower_next, pattern};
  end

  // ---- The panel: CL2 is high in a period's first cycle, and CL1 in the second

  logic showing_last = 1'b0, showing_top = 1'b0, latch_due = 1'b0, flm_due = 1'b0;

  always_ff @(posedge clk) begin
    cl2 <= tick;
    latch_due <= tick && character_ends && showing_last;
    cl1 <= latch_due;
    // An odd number of turns a frame leaves no direct current.
    if (cl1 && !(flm && last_line[0])) ac_line <= !ac_line;
    if (cl2) flm <= flm_due;
    if (cl1 && flm) ac_frame <= !ac_frame;
    if (tick) begin
      data <= display_on ? {lower_dots[dot], upper_dots[dot]} : '0;
      flm_due <= showing_top;
      if (character_ends) {showing_last, showing_top} <= {line_ends, line == 0};
    end
    if (!run) {cl1, cl2, flm, flm_due, data, ac_line, ac_frame, showing_last, showing_top, latch_due} <= '0;
  end

endmodule
