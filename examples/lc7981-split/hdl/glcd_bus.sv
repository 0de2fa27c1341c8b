// Brings the host's bus into the clock's domain, and reports each access once E has fallen.

module glcd_bus (
    input  logic       clk,
    input  logic       cs_n,
    input  logic       en,
    input  logic       rs,
    input  logic       rnw,
    input  logic [7:0] din,
    output logic       wr_index,  // one cycle each
    output logic       wr_data,
    output logic       rd_data,
    output logic [7:0] value,
    output logic       in_flight  // a data access is still in the synchroniser
);

  typedef struct packed {
    logic       strobe;
    logic       rs;
    logic       rnw;
    logic [7:0] data;
  } sample_t;

  sample_t meta, now, last;
  logic [1:0] en_sync = '0;

  initial {meta, now, last} = '0;

  always @(posedge clk) begin
    meta    <= {en && !cs_n, rs, rnw, din};
    now     <= meta;
    last    <= now;
    en_sync <= {en_sync[0], en};
  end

  wire ended = last.strobe && !en_sync[1];

  assign wr_index = ended && last.rs && !last.rnw;
  assign wr_data = ended && !last.rs && !last.rnw;
  assign rd_data = ended && !last.rs && last.rnw;
  assign value = last.data;
  assign in_flight = meta.strobe && !meta.rs || now.strobe && !now.rs || last.strobe && !last.rs;

endmodule
