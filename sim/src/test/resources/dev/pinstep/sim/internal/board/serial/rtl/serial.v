// No LC75878, but something on its pins that shows what the board does with them.
`include "offset.vh"
module serial #(
    parameter NUMBER = 0,
    parameter FLAG = 0,
    parameter [7:0] SIZED = 0,
    parameter TEXT = "",
    parameter TABLE = "none"
) (
    input osc,
    input [8:1] ui,  // 1: CE, 2: CL, 3: DI, 4: INH, inverted, 8 to 5: tied
    input \odd.name ,
    output [145:0] codes,
    output [4:0] one_hot,
    output [2:0] plain,
    output [23:0] com,
    output [1:0] low,
    output reg [3:0] shifted = 0,
    output [1:0] unused
);
  reg [2:0] rises = 0;
  reg [3:0] beside[0:0];
  reg [3:0] renamed[0:0];
  initial $readmemh("beside.hex", beside);
  initial $readmemh(TABLE, renamed);

  reg di = 0;  // a delta late on Icarus, so it would lose a race with CL
  always @(ui) di <= ui[3];
  always @(posedge ui[2]) shifted <= {shifted[2:0], di};
  always @(posedge osc) rises <= rises + 1;

  wire [3:0] sum = `BASE + `OFFSET;
  wire told = NUMBER == -5 && FLAG == 1 && SIZED == 8'hA5 && TEXT == "a\"), \\ b";
  assign codes = {2'b10, 140'b0, ui[4], ui[1], 2'b01};
  assign one_hot = 5'b01000;
  assign plain = 3'd1;
  assign com = {told, \odd.name , sum, ui[8:5], beside[0], renamed[0], 3'b0, rises};
  assign low = {osc, 1'b0};
  assign unused = 0;
endmodule
