// Rules for Yosys's techmap that prepare a clone for a proof of equivalence.
//
// Clone and mutant get the same arbitrary value on each `pinstep_free` wire, and must agree on
// each `pinstep_watched` one.

// A register that powers on with any value.
(* techmap_celltype = "$dff" *)
module pinstep_register (CLK, D, Q);
  parameter WIDTH = 1, CLK_POLARITY = 1;
  input CLK;
  input [WIDTH-1:0] D;
  output [WIDTH-1:0] Q;

  (* pinstep_free *) wire [WIDTH-1:0] noise;
  (* pinstep_watched *) wire clock = CLK;
  wire [WIDTH-1:0] held;
  wire started;
  \$ff #(.WIDTH(WIDTH + 1)) step (.D({1'b1, D}), .Q({started, held}));
  assign Q = started ? held : noise;
endmodule

// A bus driver, whose value matters only while it is on.
(* techmap_celltype = "$tribuf" *)
module pinstep_driver (A, EN, Y);
  parameter WIDTH = 1;
  input [WIDTH-1:0] A;
  input EN;
  output [WIDTH-1:0] Y;

  (* pinstep_free *) wire [WIDTH-1:0] bus;
  (* pinstep_watched *) wire [WIDTH:0] drive = {EN, A & {WIDTH{EN}}};
  assign Y = bus;
endmodule

// A memory's write port, likewise.
(* techmap_celltype = "$memwr_v2" *)
module pinstep_write (CLK, EN, ADDR, DATA);
  parameter MEMID = "", ABITS = 1, WIDTH = 1, PORTID = 0, PRIORITY_MASK = 0;
  parameter CLK_ENABLE = 1, CLK_POLARITY = 1;
  input CLK;
  input [WIDTH-1:0] EN, DATA;
  input [ABITS-1:0] ADDR;

  (* pinstep_watched *) wire [2*WIDTH+ABITS:0] write = {CLK, EN, DATA & EN, ADDR & {ABITS{|EN}}};
endmodule
