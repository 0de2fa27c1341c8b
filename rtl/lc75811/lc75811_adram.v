// The LC75811's ADRAM: five accessory segments for each of 12 digits, undefined until written.
`default_nettype none

module lc75811_adram (
    input  wire        clk,      // system clock
    input  wire        store,    // write a word
    input  wire [ 3:0] address,  // RA3 to RA0
    input  wire [ 4:0] data,     // AD5 to AD1
    input  wire [ 3:0] first,    // the address that digit 1 shows
    output wire [59:0] dots      // ADATA, S1 in bit 0
);

  localparam WORDS = 12;

  reg [5*WORDS-1:0] words;
  integer w;

  always @(posedge clk)
    if (store) for (w = 0; w < WORDS; w = w + 1) if (address == w[3:0]) words[5*w+:5] <= data;

  wire [10*WORDS-1:0] twice = {words, words};

  assign dots = twice[5*first+:5*WORDS];

endmodule

`default_nettype wire
