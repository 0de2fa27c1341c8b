// The RAM bus, and the host's use of it: the cursor address counter, the data output register and
// the busy flag.
//
//   tick   0       ...     Hp-4    Hp-3    Hp-2    Hp-1    0
//   MA     | upper screen  | lower screen  | cursor address|
//   MD                                     |< write data  >|
//   WE     ------------------------------------\_______/------
//
// The edges are Sanyo's (page 5), who draws three slots of 2T. Hitachi gives the spare periods of
// Hp = 7 and 8 to the upper screen (page 40). MA holds through a slot that the host does not need.
`default_nettype none

module lc7981_ram_port (
    input  wire        clk,                 // the FPGA's clock
    input  wire        rst,                 // the FPGA's reset
    input  wire        reset,               // rst or RES
    input  wire        osc_tick,            // a T begins
    input  wire        osc_half,            // a T is half over
    input  wire [ 2:0] dot,                 // the tick's number
    input  wire [ 2:0] last_dot,            // Hp - 1
    // Refresh
    input  wire [15:0] upper_address,       // of the upper screen's byte
    input  wire [15:0] lower_address,       // of the lower screen's byte
    output wire        take_upper,          // MA has been upper_address for its slot
    output wire        take_lower,          // MA has been lower_address for its slot
    // Host
    input  wire        set_cursor_lower,    // instruction 0AH
    input  wire        set_cursor_upper,    // instruction 0BH
    input  wire        write_display_data,  // instruction 0CH
    input  wire        read_display_data,   // instruction 0DH
    input  wire        clear_bit,           // instruction 0EH
    input  wire        set_bit,             // instruction 0FH
    input  wire [ 7:0] data,                // the instruction's byte
    output wire [11:0] cursor_cell,         // where the cursor is shown
    output reg  [ 7:0] data_output,         // the data output register
    output wire        busy,                // the busy flag
    output wire        ready,               // not busy, or busy for the last cycle
    // RAM
    output reg  [15:0] ma,                  // address
    input  wire [ 7:0] md_in,               // what is on MD
    output reg  [ 7:0] md_out,              // what to put on MD
    output reg         md_drive,            // drive MD
    output reg         we_n                 // write enable
);

  localparam [2:0] UPPER_SLOT = 3'd0;
  wire [2:0] lower_slot = last_dot - 3'd3;
  wire [2:0] host_slot = last_dot - 3'd1;

  // What the host is waiting for. CLEAR and SET keep their mask in md_out, read, then become WRITE.
  localparam [2:0] NOTHING = 3'd0;
  localparam [2:0] READ = 3'd1;
  localparam [2:0] WRITE = 3'd2;
  localparam [2:0] CLEAR = 3'd3;
  localparam [2:0] SET = 3'd4;
  reg [2:0] request;

  reg [15:0] cursor_address;
  assign cursor_cell = cursor_address[11:0];

  // An access times its own 2T, so that SYNC cannot cut a slave's write short.
  reg first_t, second_t;

  wire done = osc_tick && second_t && (request == READ || request == WRITE);

  assign busy       = request != NOTHING;
  assign ready      = !busy || done;
  assign take_upper = osc_tick && dot == lower_slot;
  assign take_lower = osc_tick && dot == host_slot;

  wire access_begins = busy && dot == host_slot;
  wire ram_instruction = write_display_data || read_display_data || clear_bit || set_bit;

  always @(posedge clk)
    if (reset) begin
      request  <= NOTHING;
      first_t  <= 1'b0;
      second_t <= 1'b0;
      md_drive <= 1'b0;
      we_n     <= 1'b1;
      if (rst) begin
        ma          <= 16'd0;
        md_out      <= 8'd0;
        data_output <= 8'd0;
      end
    end else begin
      if (osc_tick) begin
        first_t  <= access_begins;
        second_t <= first_t;

        // An access that a restart has overtaken ends at tick 1, still in time for the upper
        // screen.
        if (access_begins) ma <= cursor_address;
        else if (dot == lower_slot) ma <= lower_address;
        else if (dot == UPPER_SLOT ? !first_t : second_t && dot < lower_slot) ma <= upper_address;

        if (access_begins) md_drive <= request == WRITE;

        if (second_t) begin
          md_drive <= 1'b0;
          request  <= done ? NOTHING : WRITE;
          case (request)
            READ:    data_output <= md_in;
            CLEAR:   md_out <= md_in & ~md_out;
            SET:     md_out <= md_in | md_out;
            default: ;
          endcase
        end
      end

      if (osc_half) we_n <= !(md_drive && first_t);

      if (ram_instruction) begin
        request <= write_display_data ? WRITE : read_display_data ? READ : set_bit ? SET : CLEAR;
        if (write_display_data) md_out <= data;
        else if (!read_display_data) md_out <= 8'd1 << data[2:0];
      end
    end

  // The counter ripples, so presetting bit 7 from 1 to 0 carries into the upper byte. A preset in
  // the cycle in which an access ends comes after that access's count.
  wire counts = done && !reset;
  wire [15:0] counted = cursor_address + {15'd0, counts};
  wire carry = counted[7] && !data[7];

  always @(posedge clk)
    if (rst) cursor_address <= 16'd0;
    else if (set_cursor_lower) cursor_address <= {counted[15:8] + {7'd0, carry}, data};
    else if (set_cursor_upper) cursor_address <= {data, counted[7:0]};
    else if (counts) cursor_address <= counted;

endmodule

`default_nettype wire
