// The level of VLCD0 for a contrast setting: eleven steps of 3 %, down from 94 % of VLCD.
`default_nettype none

module contrast_table (
    input  wire       ctc,     // CTC: the adjustment circuit is on
    input  wire [3:0] ct,      // CT3 to CT0: the step, 0 to 10
    output wire [6:0] percent  // VLCD0 in per cent of VLCD
);

  assign percent = ctc ? 7'd94 - 7'd3 * ct : 7'd100;

endmodule

`default_nettype wire
