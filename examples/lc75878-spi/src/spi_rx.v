// The CCB receiver, built like an SPI slave: CL is its clock, so the bus may outrun the system clock.
// The outputs stand still from the fall of CE until the data of the next transfer begin.

`include "lcd_defs.vh"

module spi_rx (
    input              i_arst_n,
    input              i_ce,
    input              i_cl,
    input              i_di,
    output reg [159:0] o_bits,   // the last bit received is bit 0
    output reg [  7:0] o_length  // 0 if the transfer was for another chip
);

  reg [7:0] address;
  reg [7:0] count;

  always @(posedge i_cl) if (i_ce) o_bits <= {o_bits[158:0], i_di};

  always @(posedge i_cl or negedge i_arst_n)
    if (!i_arst_n) begin
      address <= 0;
      count   <= 0;
    end else if (!i_ce) begin
      address <= {i_di, address[7:1]};
      count   <= 0;
    end else if (count != 255) begin
      count <= count + 1;
    end

  always @(negedge i_ce or negedge i_arst_n)
    if (!i_arst_n) o_length <= 0;
    else o_length <= address == `CCB_ADDRESS ? count : 0;

endmodule
