// What the LC75811 and LC75810 make of a transfer's last 24 bits: its instruction code, its data
// byte, and the "display on/off control" instruction. In the order sent, that one is:
//
//   DG1-DG16  M  A  SC  BU  0 0 1 0
`default_nettype none

module character_control #(
    parameter DIGITS = 16  // DG bits in use
) (
    input  wire              clk,           // system clock
    input  wire              rst,           // synchronous reset, or RES
    input  wire              write,         // a transfer to this chip has just ended
    input  wire              incrementing,  // increment mode is on, so that transfer is data
    input  wire [      23:0] data,          // its last 24 bits, the last one on top
    input  wire [       7:0] length,        // how many bits it had
    output wire [       3:0] instruction,   // the code to execute, first bit on top; 0 for none
    output wire [       7:0] first_byte,    // of a transfer of 8, 16 or 24 bits
    output reg  [DIGITS-1:0] digits_on,     // DG, digit 1 in bit 0
    output reg               mdata_on,      // M
    output reg               adata_on,      // A
    output reg               held,          // the frame stands at the start of COM1
    output wire              grounded       // the drive pins are at level 0
);

  localparam [3:0] NONE = 4'b0000;
  localparam [3:0] DISPLAY_ON_OFF = 4'b0010;
  localparam [3:0] SET_DISPLAY_CONTRAST = 4'b1000;  // only the LC75810 has it

  wire m, a, sc, bu;
  assign {bu, sc, a, m} = data[19:16];

  reg segments_off;
  reg power_saving;

  wire [3:0] code = {data[20], data[21], data[22], data[23]};
  wire allowed = !power_saving || code == DISPLAY_ON_OFF || code == SET_DISPLAY_CONTRAST;

  assign instruction = write && !incrementing && allowed ? code : NONE;
  assign first_byte = length == 8'd8 ? data[23:16] : length == 8'd16 ? data[15:8] : data[7:0];
  assign grounded = held || segments_off;

  always @(posedge clk) begin
    if (rst) begin
      held         <= 1'b1;
      power_saving <= 1'b0;
    end else if (instruction == DISPLAY_ON_OFF) begin
      digits_on    <= data[DIGITS-1:0];
      mdata_on     <= m;
      adata_on     <= a;
      segments_off <= sc;
      held         <= bu;
      power_saving <= bu;
    end
  end

endmodule

`default_nettype wire
