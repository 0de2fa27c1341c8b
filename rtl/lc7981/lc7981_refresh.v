// The refresh address counters: which two bytes a character time fetches, and where in the frame
// they lie. The counters step at tick 0.
`default_nettype none

module lc7981_refresh (
    input  wire        clk,            // the FPGA's clock
    input  wire        rst,            // the FPGA's reset
    input  wire        osc_tick,       // a T begins
    input  wire [ 2:0] dot,            // the tick's number
    input  wire        restart,        // the tick begins a frame out of turn
    input  wire        graphic,        // 0 = character mode
    input  wire [ 3:0] last_row,       // Vp - 1
    input  wire [ 7:0] last_column,    // HN - 1
    input  wire [ 7:0] last_line,      // Nx - 1
    input  wire [15:0] start_address,  // of the top left byte
    output wire [15:0] upper_address,  // MA for the upper screen, good from tick 0
    output wire [15:0] lower_address,  // MA for the lower screen, good from tick 2
    output wire        in_first_line,  // the fetch under way is in the frame's first line
    output wire        ends_line,      // it is the last of its line
    output wire        ends_frame,     // it is the last of the frame
    output wire        blink_phase     // it is in frames 32 to 63 of 64
);

  // The fetch under way.
  reg [7:0] column, line;
  reg [3:0] row;  // within the character; 0 in graphic mode
  reg [5:0] frame;
  reg [15:0] address, line_address;

  assign in_first_line = line == 8'd0;
  assign ends_line     = column == last_column;
  assign ends_frame    = ends_line && line == last_line;
  assign blink_phase   = frame[5];

  // The fetch after it. A line of characters is fetched again for each of its Vp rows.
  wire new_frame = restart || ends_frame;
  wire new_line = restart || ends_line;
  wire same_characters = !new_frame && ends_line && !graphic && row != last_row;

  wire [3:0] next_row = same_characters ? row + 4'd1 : new_line ? 4'd0 : row;
  wire [15:0] next_address =
      new_frame ? start_address : same_characters ? line_address : address + 16'd1;

  // The lower screen begins where the upper one ends. The division and the multiplication get a
  // cycle each: a write that changes them restarts the frame, so the lower screen's slot is
  // five cycles away or more.
  wire [8:0] hn = last_column + 9'd1;
  wire [8:0] nx = last_line + 9'd1;
  wire [4:0] vp = last_row + 5'd1;
  wire [8:0] lines_of_bytes = graphic ? nx : nx / {4'd0, vp};
  reg [8:0] screen_height;
  reg [15:0] screen_bytes;
  wire [15:0] screen_area = hn * screen_height;

  always @(posedge clk) begin
    screen_height <= lines_of_bytes;
    screen_bytes  <= screen_area;

    if (rst) begin
      column       <= 8'd0;
      line         <= 8'd0;
      row          <= 4'd0;
      frame        <= 6'd0;
      address      <= 16'd0;
      line_address <= 16'd0;
    end else if (osc_tick && dot == 3'd0) begin
      column  <= new_line ? 8'd0 : column + 8'd1;
      row     <= next_row;
      address <= next_address;
      if (new_line) begin
        line         <= new_frame ? 8'd0 : line + 8'd1;
        line_address <= next_address;
      end
      if (new_frame) frame <= restart ? 6'd0 : frame + 6'd1;
    end
  end

  // In character mode the row takes the place of the top four address bits.
  wire [15:0] upper = dot == 3'd0 ? next_address : address;
  wire [ 3:0] upper_row = dot == 3'd0 ? next_row : row;
  wire [15:0] lower = address + screen_bytes;

  assign upper_address = graphic ? upper : {upper_row, upper[11:0]};
  assign lower_address = graphic ? lower : {row, lower[11:0]};

endmodule

`default_nettype wire
