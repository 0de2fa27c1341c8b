  // The end of the module pinstep_mutants: +mutant=N switches on one of its faults.
  reg [31:0] pinstep_selected;
  initial if (!$value$plusargs("mutant=%d", pinstep_selected)) pinstep_selected = 0;
  assign pinstep_mutant = pinstep_selected;
endmodule
