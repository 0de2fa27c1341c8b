// The two parallel-serial converters and the drivers' clocks, one character time behind the
// fetches.
//
//              end of line 1   | line 2
//   tick       Hp-2    Hp-1    0       1       2
//   CL2      __/---\___/---\___/---\___/---\___/---\___
//   CL1      ______________/---\_______________________
//   FLM      ______/-------------------------------\___
//   MA, MB   ==================X=======================
//
// The edges are Sanyo's (page 6). FLM's width is the least that gives Hitachi's 400 ns of set-up
// and 1000 ns of hold around the fall of CL1 (pages 41 and 42) at the fastest clock, 2.5 MHz.
`default_nettype none

module lc7981_panel_port (
    input  wire       clk,             // the FPGA's clock
    input  wire       rst,             // the FPGA's reset
    input  wire       reset,           // rst or RES
    input  wire       osc_tick,        // a T begins
    input  wire       osc_half,        // a T is half over
    input  wire [2:0] dot,             // the tick's number
    input  wire       ends_character,  // it is number Hp - 1
    input  wire       next_to_last,    // it is number Hp - 2
    input  wire       scan,            // the panel is scanned
    input  wire       restart,         // the tick begins a frame out of turn
    input  wire       display_on,      // 0 blanks D1 and D2
    input  wire       even_lines,      // Nx is even
    input  wire       in_first_line,   // the fetch under way is in the frame's first line
    input  wire       ends_line,       // it is the last of its line
    input  wire       take_lower,      // dots is about to turn from the upper screen to the lower
    input  wire [7:0] dots,            // of the last byte taken, bit 0 at the left
    output reg        cl1,             // latches a line as it falls
    output reg        cl2,             // shifts a dot as it falls
    output reg        flm,             // marks the first line
    output reg        d1,              // the upper screen's dots
    output reg        d2,              // the lower screen's dots
    output reg        m_a,             // AC drive, A system: turns from line to line
    output reg        m_b              // AC drive, B system: turns every frame
);

  localparam [2:0] FLM_FALLS = 3'd2;  // at the half of this tick

  reg [7:0] upper_dots;  // waits for tick 0; the lower screen's wait in the character generator

  // The character being shifted out. There is none during the first fetch after a restart.
  reg shifting, shifting_first_line, shifting_line_end;
  reg [6:0] upper_rest, lower_rest;
  reg last_dot_of_line;
  reg flm_due;  // what FLM becomes as CL2 falls

  wire       load = dot == 3'd0;
  wire [7:0] upper = load ? upper_dots : {1'b0, upper_rest};
  wire [7:0] lower = load ? dots : {1'b0, lower_rest};
  wire       line_ends = ends_character && shifting_line_end;
  wire       stop = reset || osc_tick && (restart || !scan);

  // CL2 comes straight from the oscillator (Sanyo, page 7), so neither RES nor a restart stops it.
  always @(posedge clk)
    if (rst || osc_half) cl2 <= 1'b0;
    else if (osc_tick) cl2 <= 1'b1;

  always @(posedge clk) begin
    if (take_lower) upper_dots <= dots;

    if (stop) begin
      {cl1, flm, d1, d2, m_a, m_b} <= 6'b0;
      shifting <= 1'b0;
      last_dot_of_line <= 1'b0;
      flm_due <= 1'b0;
    end else if (osc_tick && (load || shifting)) begin
      if (load) begin
        shifting            <= 1'b1;
        shifting_first_line <= in_first_line;
        shifting_line_end   <= ends_line;
      end

      d1               <= display_on && upper[0];
      d2               <= display_on && lower[0];
      upper_rest       <= upper[7:1];
      lower_rest       <= lower[7:1];

      last_dot_of_line <= line_ends;
      if (next_to_last && shifting_line_end && shifting_first_line) flm_due <= 1'b1;
      else if (dot == FLM_FALLS) flm_due <= 1'b0;

      if (cl1) begin
        cl1 <= 1'b0;
        // MA turns an odd number of times a frame, so that no line carries direct current.
        if (!(flm && even_lines)) m_a <= !m_a;
        if (flm) m_b <= !m_b;
      end
    end else if (osc_half) begin
      if (last_dot_of_line) cl1 <= 1'b1;
      flm <= flm_due;
    end
  end

endmodule

`default_nettype wire
