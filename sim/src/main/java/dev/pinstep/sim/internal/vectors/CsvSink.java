package dev.pinstep.sim.internal.vectors;

import dev.pinstep.model.Pinout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes a line for each change: the cycle in decimal, and each column in hexadecimal. */
final class CsvSink implements Sink {
  static final String FILE = "vectors.csv";

  private final List<Column> columns;
  private final CSVPrinter out;
  private final StringBuilder cell = new StringBuilder();

  CsvSink(Path folder, Pinout pins) throws IOException {
    columns = Column.of(pins);
    out = printer(folder.resolve(FILE));
    out.print("cycle");
    out.printRecord(columns.stream().map(Column::name).toList());
  }

  static CSVPrinter printer(Path file) throws IOException {
    CSVFormat format = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    return new CSVPrinter(Files.newBufferedWriter(file), format);
  }

  @Override
  public void change(long cycle, Row row) throws IOException {
    out.print(cycle);
    for (Column column : columns) {
      column.read(row);
      cell.setLength(0);
      // The prefix keeps a spreadsheet from reading 1e10 as a number.
      cell.append(column.width() == 1 ? "" : "0x");
      out.print(Row.hex(cell, column.bits(), Row.digits(column.width())).toString());
    }
    out.println();
  }

  @Override
  public void finish(long cycles) {}

  @Override
  public void close() throws IOException {
    out.close();
  }
}
