// The host's bus: turns each fall of E into a command, and answers reads.
`default_nettype none

module lc7981_host_port (
    input  wire       clk,                // the FPGA's clock
    input  wire       rst,                // the FPGA's reset
    input  wire       reset,              // rst or RES
    input  wire       cs_n,               // chip select
    input  wire       e,                  // enable
    input  wire       rs,                 // 1 = instruction register or busy flag, 0 = data
    input  wire       rw,                 // 1 = read, 0 = write
    input  wire [7:0] db_in,              // what is on DB
    output wire [7:0] db_out,             // what to put on DB
    output wire       db_drive,           // drive DB
    input  wire       busy,               // the busy flag
    input  wire       ready,              // a command in this cycle can be taken
    input  wire [7:0] data_output,        // the data output register
    output wire       instruction_write,  // command: write the instruction register
    output wire       data_write,         // command: write the register that it names
    output wire       data_read,          // command: the host has read the data output register
    output reg  [7:0] data                // the byte of a write
);

  // The bus of the cycle before, since a host may let go of it as soon as E falls.
  reg enabled, is_instruction, is_read;

  always @(posedge clk) begin
    enabled        <= !rst && !cs_n && e;
    is_instruction <= rs;
    is_read        <= rw;
    data           <= db_in;
  end

  wire command = enabled && !e && ready && !reset;

  assign instruction_write = command && !is_read && is_instruction;
  assign data_write        = command && !is_read && !is_instruction;
  assign data_read         = command && is_read && !is_instruction;

  assign db_drive          = enabled && is_read;
  assign db_out            = is_instruction ? {busy, 7'b0} : data_output;

endmodule

`default_nettype wire
