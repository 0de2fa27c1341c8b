`define OFFSET 2
