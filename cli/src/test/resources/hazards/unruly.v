// The bundled LC75878, which misbehaves once its ports are set to 1110. Of the directed tests, only
// "ports" does that. How it misbehaves is read from a file, so that one build serves for all.
module unruly #(
    parameter MOTTO = "none"
) (
    input clk, rst, osc_tick, ce, cl, inh_n,
    input \di$(id);// ,
    output [224:0] seg,
    output [23:0] com,
    output [3:0] p,
    output [6:0] vlcd0
);
  localparam FINISH = 1, ERROR = 2, FATAL = 3, SPIN = 4, FLOOD = 5, NO_RESET = 6;

  reg [3:0] vice[0:0];
  reg [23:0] never_reset;
  reg [31:0] spin;
  wire [23:0] commons;

  initial begin
    $readmemh("vice.hex", vice);
    $display("motto: %0s", MOTTO);
  end

  lc75878 chip (clk, rst, osc_tick, ce, cl, \di$(id);// , inh_n, seg, commons, p, vlcd0);

  assign com = vice[0] == NO_RESET ? never_reset : commons;

  always @(posedge clk) begin
    if (ce) never_reset <= ~never_reset;
    if (!rst && p == 4'b1110)
      case (vice[0])
        FINISH: $finish;
        ERROR: $error("the ports are %b", p);
        FATAL: $fatal(1, "the ports are %b", p);
        SPIN, FLOOD: begin
          $display("spinning");
          $fflush;
          for (spin = 0; !spin[0]; spin = spin + 2)
            if (vice[0] == FLOOD) $fdisplay(32'h8000_0002, "a long and tiresome line: %0d", spin);
        end
        default: ;
      endcase
  end
endmodule
