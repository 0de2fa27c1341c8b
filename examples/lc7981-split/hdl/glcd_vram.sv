// Shares a block RAM between the scan and the host. Each period of the oscillator is one slot of at
// least three cycles: the address goes out, the RAM registers it, and the data come back.

module glcd_vram (
    input  logic        clk,
    input  logic        reset,
    input  logic        tick,
    input  logic        scan_req,   // the scan takes this slot; the host gets all others
    input  logic [15:0] scan_addr,
    output logic        scan_ack,   // its byte is on the RAM's output
    input  logic        host_req,
    input  logic        host_write,
    input  logic [15:0] host_addr,
    input  logic [ 7:0] host_wdata,
    output logic        host_ack,
    output logic [15:0] addr = '0,
    output logic [ 7:0] wdata = '0,
    output logic        wdata_oe = 1'b0,
    output logic        we = 1'b0
);

  logic [1:0] scan_slot = '0, host_slot = '0;  // one-hot: the slot's second and third cycle

  wire host_starts = tick && !scan_req && host_req;

  always_ff @(posedge clk) begin
    scan_slot <= {scan_slot[0], tick && scan_req};
    host_slot <= {host_slot[0], host_starts};
    we <= host_slot[0] && wdata_oe;
    if (tick) wdata_oe <= host_starts && host_write;
    if (tick && scan_req) addr <= scan_addr;
    if (host_starts) begin
      addr  <= host_addr;
      wdata <= host_wdata;
    end
    if (reset) {host_slot, we, wdata_oe} <= '0;
  end

  assign scan_ack = scan_slot[1];
  assign host_ack = host_slot[1];

endmodule
