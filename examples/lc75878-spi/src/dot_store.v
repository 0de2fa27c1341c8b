// Ten dots for each of 75 segment pins. A transfer fills a block of 15 pins, and its length tells
// how many dots it holds for each.

module dot_store (
    input          i_clk,
    input          i_write,
    input  [159:0] i_bits,
    input  [  7:0] i_length,
    input  [  3:0] i_row,
    output [ 74:0] o_dots
);

  wire [2:0] block = i_bits[2:0];

  genvar pin;
  generate
    for (pin = 0; pin < 75; pin = pin + 1) begin : g_pin
      localparam PLACE = pin % 15;

      reg [9:0] column;  // COM1 is bit 9

      always @(posedge i_clk)
        if (i_write && block == pin / 15)
          case (i_length)
            128: column <= {i_bits[127-8*PLACE-:8], 2'b00};
            144: column <= {i_bits[143-9*PLACE-:9], 1'b0};
            160: column <= i_bits[159-10*PLACE-:10];
            default: ;
          endcase

      assign o_dots[pin] = column[9-i_row];
    end
  endgenerate

endmodule
