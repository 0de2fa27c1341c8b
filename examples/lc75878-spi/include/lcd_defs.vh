`ifndef LCD_DEFS_VH
`define LCD_DEFS_VH

`define CCB_ADDRESS 8'h4B

// A segment pin is a push-pull pair into a resistor divider: {pull up, pull down}.
`define SEG_LOW  2'b01
`define SEG_MID  2'b00
`define SEG_HIGH 2'b10

// A common pin is a 4-bit thermometer code, one resistor for each quarter of the drive voltage.
`define COM_0 4'b0000
`define COM_1 4'b0001
`define COM_2 4'b0011
`define COM_3 4'b0111
`define COM_4 4'b1111

`endif
