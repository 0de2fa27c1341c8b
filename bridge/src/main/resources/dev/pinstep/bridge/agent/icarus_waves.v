// A second root module, which dumps the board when +pinstep_waves names a file.
module pinstep_waves;
  reg [8*64-1:0] file;

  initial begin
    if ($value$plusargs("pinstep_waves=%s", file)) begin
      $dumpfile(file);
      $dumpvars(0, pinstep_board);
    end
  end
endmodule
