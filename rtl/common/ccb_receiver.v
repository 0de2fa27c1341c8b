// The input pins of a chip that only listens to the CCB bus, and the transfers addressed to it.
//
//   ce, cl, di -> synchroniser -> ccb_port -> write, data, length
//   off_n ------> synchroniser -------------> off_n_sync
//
// INH or RES passes the same two register stages as the bus, so that it keeps its place among the
// transfers. What it does is up to the chip.
`default_nettype none

module ccb_receiver #(
    parameter [7:0] ADDRESS = 8'h4B,  // the chip's CCB address
    parameter       BITS    = 160     // the longest transfer that the chip takes; at most 254
) (
    input  wire            clk,         // system clock
    input  wire            rst,         // synchronous reset
    input  wire            ce,          // the pin CE: chip enable
    input  wire            cl,          // the pin CL: bus clock
    input  wire            di,          // the pin DI: bus data
    input  wire            off_n,       // the pin INH or RES
    output wire            off_n_sync,  // that pin, synchronised
    output wire            write,       // a transfer to this chip has just ended
    output wire [BITS-1:0] data,        // its bits, the last one on top
    output wire [     7:0] length       // how many there were; stops at 255
);

  wire ce_sync, cl_sync, di_sync;

  synchroniser #(
      .WIDTH(4)
  ) inputs (
      .clk(clk),
      .d  ({ce, cl, di, off_n}),
      .q  ({ce_sync, cl_sync, di_sync, off_n_sync})
  );

  wire [7:0] address;
  wire done;

  ccb_port #(
      .BITS(BITS)
  ) port (
      .clk    (clk),
      .rst    (rst),
      .ce     (ce_sync),
      .cl     (cl_sync),
      .di     (di_sync),
      .address(address),
      .data   (data),
      .length (length),
      .done   (done)
  );

  assign write = done && address == ADDRESS;

endmodule

`default_nettype wire
