// The LC75808's key scanner, and the read that fetches its result.
//
//   STANDBY -> FIRST_PASS -> SECOND_PASS -> VERDICT -> REQUEST -> READ -> RESCAN -> FIRST_PASS
//                 384T          384T          32T
//
// A pass pulses KS1 to KS6 for 64T each. If the two passes differ or find no key, the verdict is
// another scan while a key is down, and otherwise standby.
`default_nettype none

module lc75808_key_scanner (
    input  wire       clk,        // system clock
    input  wire       off,        // ground KS, release DO and drop the key data; also the reset
    input  wire       osc_tick,   // high for one cycle in each oscillator period, T
    input  wire [5:0] kc,         // KC6 to KC1: the lines in use
    input  wire       sleep,      // SP, which a read returns as SA
    input  wire       ce,         // chip enable, synchronised
    input  wire       cl,         // bus clock, synchronised; DO moves on as it falls
    input  wire       addressed,  // the bus address is the one for reading
    input  wire [4:0] ki,         // key scan inputs, synchronised
    output reg  [5:0] ks,         // key scan outputs
    output reg        dout        // 0 pulls DO low, 1 releases it
);

  localparam [2:0] STANDBY = 3'd0;
  localparam [2:0] FIRST_PASS = 3'd1;
  localparam [2:0] SECOND_PASS = 3'd2;
  localparam [2:0] VERDICT = 3'd3;
  localparam [2:0] REQUEST = 3'd4;
  localparam [2:0] READ = 3'd5;
  localparam [2:0] RESCAN = 3'd6;

  reg [2:0] state;
  reg [5:0] ticks;  // since this pulse, or the verdict, began
  reg [5:0] line;  // the line being pulsed, one bit each
  reg agreed;  // the second pass has matched the first so far

  // A scan shifts in five keys at a time, which leaves KDn in bit n. A read shifts them out through
  // bit 0, so its first bit is a meaningless one.
  reg [30:0] key_data;

  // The scan

  wire pulsing = state == FIRST_PASS || state == SECOND_PASS;
  wire [5:0] pulse = line & kc;
  wire [4:0] line_keys = pulse != 6'd0 ? ki : 5'd0;
  wire key_down = ki != 5'd0;

  wire pulse_ends = osc_tick && pulsing && ticks == 6'd63;
  wire pass_ends = pulse_ends && line[5];
  wire scan_ends = osc_tick && ticks == 6'd31;
  wire confirmed = agreed && key_data[30:1] != 30'd0;

  // The read

  reg ce_before;
  reg cl_before;

  wire read_begins = state == REQUEST && addressed && ce && !ce_before;
  wire next_bit = (read_begins || state == READ) && cl_before && !cl;

  always @(posedge clk) begin
    ce_before <= ce;
    cl_before <= cl;

    if (off) state <= STANDBY;
    else
      case (state)
        STANDBY:     if (osc_tick && key_down) state <= FIRST_PASS;
        FIRST_PASS:  if (pass_ends) state <= SECOND_PASS;
        SECOND_PASS: if (pass_ends) state <= VERDICT;
        VERDICT:     if (scan_ends) state <= confirmed ? REQUEST : key_down ? FIRST_PASS : STANDBY;
        REQUEST:     if (read_begins) state <= READ;
        READ:        if (!ce) state <= RESCAN;
        default:     if (osc_tick) state <= FIRST_PASS;
      endcase

    if (osc_tick) begin
      ticks <= pulsing || state == VERDICT && !scan_ends ? ticks + 6'd1 : 6'd0;
      if (!pulsing) line <= 6'b000001;
    end

    if (pulse_ends) begin
      line     <= line << 1 | line >> 5;
      key_data <= {line_keys, key_data[30:5]};
      agreed   <= state == FIRST_PASS || agreed && line_keys == key_data[5:1];
    end else if (next_bit) begin
      key_data <= {sleep, key_data[30:1]};
    end
  end

  // The pins. Any transfer hides the request, and only a read that answers it drives DO.

  always @(posedge clk) begin
    if (off) begin
      ks   <= 6'd0;
      dout <= 1'b1;
    end else begin
      ks   <= pulsing ? pulse : kc;
      dout <= state == READ ? key_data[0] : state != REQUEST || ce_before;
    end
  end

endmodule

`default_nettype wire
