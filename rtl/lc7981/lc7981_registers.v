// The instruction register, and the mode, dot and start address registers that it names.
//
// A register write takes one cycle, so it never raises the busy flag. Instructions that use the
// cursor address are only decoded here; lc7981_ram_port carries them out.
`default_nettype none

module lc7981_registers (
    input  wire        clk,                 // the FPGA's clock
    input  wire        rst,                 // the FPGA's reset
    input  wire        reset,               // rst or RES
    input  wire        instruction_write,   // command: write the instruction register
    input  wire        data_write,          // command: write the register that it names
    input  wire        data_read,           // command: the host has read the data output register
    input  wire [ 7:0] data,                // the byte of a write
    // Mode control
    output reg         display_on,          // 0 blanks D1 and D2
    output reg         master,              // 0 = slave
    output reg         blink,               // blink the cursor, or without one its character
    output reg         cursor_on,           // show the cursor
    output reg         graphic,             // 0 = character mode
    output reg         external_cg,         // take characters' dots from RD
    // Geometry
    output reg  [ 2:0] last_dot,            // Hp - 1
    output reg  [ 3:0] last_row,            // Vp - 1
    output reg  [ 7:0] last_column,         // HN - 1
    output reg  [ 7:0] last_line,           // Nx - 1
    output reg  [ 3:0] cursor_row,          // Cp - 1
    output reg  [15:0] start_address,       // of the top left byte
    output wire        geometry_write,      // Hp, Vp, HN or Nx is written in this cycle
    output wire        geometry_known,      // HN and Nx have both been written
    // Instructions for the RAM port
    output wire        set_cursor_lower,    // 0AH
    output wire        set_cursor_upper,    // 0BH
    output wire        write_display_data,  // 0CH
    output wire        read_display_data,   // 0DH
    output wire        clear_bit,           // 0EH
    output wire        set_bit              // 0FH
);

  localparam [3:0] MODE_CONTROL = 4'h0;
  localparam [3:0] CHARACTER_PITCH = 4'h1;
  localparam [3:0] CHARACTER_NUMBER = 4'h2;
  localparam [3:0] TIME_DIVISION = 4'h3;
  localparam [3:0] CURSOR_POSITION = 4'h4;
  localparam [3:0] START_LOWER = 4'h8;
  localparam [3:0] START_UPPER = 4'h9;
  localparam [3:0] CURSOR_LOWER = 4'hA;
  localparam [3:0] CURSOR_UPPER = 4'hB;
  localparam [3:0] WRITE_DATA = 4'hC;
  localparam [3:0] READ_DATA = 4'hD;
  localparam [3:0] BIT_CLEAR = 4'hE;
  localparam [3:0] BIT_SET = 4'hF;

  localparam [2:0] HP_6 = 3'd5;
  localparam [2:0] HP_7 = 3'd6;
  localparam [2:0] HP_8 = 3'd7;

  reg [3:0] instruction;
  reg columns_known, lines_known;

  assign set_cursor_lower = data_write && instruction == CURSOR_LOWER;
  assign set_cursor_upper = data_write && instruction == CURSOR_UPPER;
  assign write_display_data = data_write && instruction == WRITE_DATA;
  assign read_display_data = data_read && instruction == READ_DATA;
  assign clear_bit = data_write && instruction == BIT_CLEAR;
  assign set_bit = data_write && instruction == BIT_SET;

  assign geometry_known = columns_known && lines_known;
  assign geometry_write = data_write && (instruction == CHARACTER_PITCH
      || instruction == CHARACTER_NUMBER || instruction == TIME_DIVISION);

  // The datasheet allows only codes 5 to 7, but real programs send 0 to 3 too.
  function [2:0] horizontal_pitch(input [2:0] code);
    case (code)
      3'd3, HP_8: horizontal_pitch = HP_8;
      3'd2, HP_7: horizontal_pitch = HP_7;
      default:    horizontal_pitch = HP_6;
    endcase
  endfunction

  always @(posedge clk)
    if (reset) begin
      display_on <= 1'b0;
      master     <= 1'b0;
      last_dot   <= HP_6;
      // RES leaves the rest alone. On the chip they power up undefined.
      if (rst) begin
        instruction   <= MODE_CONTROL;
        blink         <= 1'b0;
        cursor_on     <= 1'b0;
        graphic       <= 1'b0;
        external_cg   <= 1'b0;
        last_row      <= 4'd0;
        last_column   <= 8'd1;
        last_line     <= 8'd0;
        cursor_row    <= 4'd0;
        start_address <= 16'd0;
        columns_known <= 1'b0;
        lines_known   <= 1'b0;
      end
    end else if (instruction_write) begin
      instruction <= data[3:0];
    end else if (data_write) begin
      case (instruction)
        MODE_CONTROL: {display_on, master, blink, cursor_on, graphic, external_cg} <= data[5:0];
        CHARACTER_PITCH: begin
          last_row <= data[7:4];
          last_dot <= horizontal_pitch(data[2:0]);
        end
        CHARACTER_NUMBER: begin
          last_column   <= {data[7:1], 1'b1};  // an odd HN rounds up
          columns_known <= 1'b1;
        end
        TIME_DIVISION: begin
          last_line   <= data;
          lines_known <= 1'b1;
        end
        CURSOR_POSITION: cursor_row <= data[3:0];
        START_LOWER: start_address[7:0] <= data;
        START_UPPER: start_address[15:8] <= data;
        default: ;
      endcase
    end

endmodule

`default_nettype wire
