// Numbers the ticks of a character time, and decides when the panel is scanned and when the frame
// restarts. SYNC and CPO are here too, since they keep a slave's counter in step with its master's.
//
//   tick     Hp-2    Hp-1    0, of a frame's first fetch
//   CPO    --\___/---\___/---\___/--
//   SYNC   ------\_______/----------
//
// SYNC changes as CPO rises (Sanyo, page 4). The RAM's slots begin as CPO falls, the first of them
// half a T after the pulse (Hitachi, page 31).
`default_nettype none

module lc7981_dot_counter (
    input  wire       clk,             // the FPGA's clock
    input  wire       rst,             // the FPGA's reset
    input  wire       reset,           // rst or RES
    input  wire       osc_tick,        // a T begins
    input  wire       osc_half,        // a T is half over
    input  wire       master,          // 0 = slave
    input  wire [2:0] last_dot,        // Hp - 1
    input  wire       geometry_write,  // Hp, Vp, HN or Nx is written in this cycle
    input  wire       geometry_known,  // HN and Nx have both been written
    input  wire       ends_frame,      // the fetch under way is the frame's last
    input  wire       sync_n_in,       // what was on SYNC two cycles ago
    output reg        sync_n_out,      // what a master puts on SYNC
    output reg        cpo,             // the oscillator, for slaves
    // These describe the coming tick, and are for use with osc_tick.
    output wire [2:0] dot,             // its number, 0 to Hp - 1
    output wire       ends_character,  // it is number Hp - 1
    output wire       next_to_last,    // it is number Hp - 2
    output wire       scan,            // the panel is scanned
    output wire       restart          // it begins a frame out of turn
);

  reg [2:0] next_dot;  // unless there is a restart
  reg scanning;  // scan has held since the last tick
  reg geometry_changed;  // since the last tick
  reg sync_due;  // a master's SYNC is low from the coming half
  reg sync_waits;  // SYNC has fallen since the last half
  reg sync_fell;  // a half has taken that fall since the last tick
  reg sync_seen;  // since the chip was last a master or in reset

  // A master that turns slave just after its own pulse would meet that pulse in the synchroniser.
  reg [1:0] own_pulse;
  reg sync_n_before;
  wire sync_falls = sync_n_before && !sync_n_in && !own_pulse[1];

  wire frame_due = scanning && ends_frame && next_dot == 3'd0;

  assign scan           = geometry_known && (master || sync_seen);
  assign restart        = geometry_changed || (scan && !scanning) || (sync_fell && !frame_due);
  assign dot            = restart ? 3'd0 : next_dot;
  assign ends_character = dot == last_dot;
  assign next_to_last   = dot == last_dot - 3'd1;

  always @(posedge clk) begin
    sync_n_before <= sync_n_in;
    own_pulse     <= {own_pulse[0], master && !sync_n_out};

    if (reset) begin
      next_dot         <= 3'd0;
      scanning         <= 1'b0;
      geometry_changed <= 1'b0;
      sync_due         <= 1'b0;
      sync_waits       <= 1'b0;
      sync_fell        <= 1'b0;
      sync_seen        <= 1'b0;
      sync_n_out       <= 1'b1;
    end else begin
      if (osc_tick) begin
        next_dot         <= ends_character ? 3'd0 : dot + 3'd1;
        scanning         <= 1'b1;
        geometry_changed <= 1'b0;
        sync_fell        <= 1'b0;
        sync_due         <= scan && ends_frame && next_to_last;
        if (!scan) sync_n_out <= 1'b1;
      end

      if (osc_half) sync_n_out <= !sync_due;

      // What happens in the cycle of a tick is kept for the next one.
      if (!scan) scanning <= 1'b0;
      if (geometry_write) geometry_changed <= 1'b1;

      // A slave acts on a fall at the next half, where its master's pulse ends. So the time that
      // the fall spends in the synchroniser does not put the two out of step.
      sync_waits <= !master && (sync_falls || sync_waits && !osc_half);
      if (master) begin
        sync_seen <= 1'b0;
      end else if (sync_waits && osc_half) begin
        sync_seen <= 1'b1;
        sync_fell <= 1'b1;
      end
    end

    if (rst || osc_tick) cpo <= 1'b0;
    else if (osc_half) cpo <= 1'b1;
  end

endmodule

`default_nettype wire
