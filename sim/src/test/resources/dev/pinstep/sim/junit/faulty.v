// The bundled LC75878, with two faults: ports set to 1110 show 0110, and 1010 ends the simulation.
module faulty (
    input clk, rst, osc_tick, ce, cl, di, inh_n,
    output [224:0] seg,
    output [23:0] com,
    output [3:0] p,
    output [6:0] vlcd0
);
  wire [3:0] ports;
  lc75878 chip (clk, rst, osc_tick, ce, cl, di, inh_n, seg, com, ports, vlcd0);

  assign p = ports == 4'b1110 ? 4'b0110 : ports;
  always @(posedge clk) if (ports == 4'b1010) $finish;
endmodule
