// The LC75878's control word. In the order sent:
//
//   PC1-PC4  CT0-CT3  CTC  SC  BU  DT1  DT2  1 0 1
`default_nettype none

module lc75878_control (
    input  wire        clk,           // system clock
    input  wire        rst,           // synchronous reset
    input  wire        write,         // a transfer to this chip has just ended
    input  wire [15:0] data,          // its last 16 bits, the last one on top
    input  wire [ 7:0] length,        // how many bits it had
    output wire [ 3:0] pc,            // PC4 to PC1: the states of the ports
    output wire [ 3:0] ct,            // CT3 to CT0: the contrast step
    output wire        ctc,           // CTC: the contrast circuit is on
    output wire        segments_off,  // SC
    output wire        power_saving,  // BU
    output wire [ 3:0] commons        // from DT1 and DT2: 8, 9 or 10
);

  localparam [2:0] CONTROL_DD = 3'b101;

  // Only BU is set, which keeps the panel dark and the frame held until the first control word.
  localparam [12:0] AFTER_RESET = 13'b0_0_1_0_0_0000_0000;

  reg [12:0] settings;
  wire dt1, dt2;

  always @(posedge clk) begin
    if (rst) settings <= AFTER_RESET;
    else if (write && length == 8'd16 && data[15:13] == CONTROL_DD) settings <= data[12:0];
  end

  assign {dt2, dt1, power_saving, segments_off, ctc, ct, pc} = settings;
  assign commons = dt2 ? 4'd10 : dt1 ? 4'd9 : 4'd8;

endmodule

`default_nettype wire
