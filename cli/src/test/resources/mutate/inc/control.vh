localparam CONTROL_BITS = 16;
