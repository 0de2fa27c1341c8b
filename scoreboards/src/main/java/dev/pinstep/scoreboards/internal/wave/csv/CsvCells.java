package dev.pinstep.scoreboards.internal.wave.csv;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.StringUtils;

/** Splits lines of CSV one at a time, so that a stray quote cannot swallow the rest of a file. */
final class CsvCells {
  /** What {@link #level} returns for a cell that is none. */
  static final byte NO_LEVEL = '?';

  private static final String PADDING = " \t\u00a0\u202f\u200b\ufeff\u001a";
  private static final Pattern DECIMAL_LEVEL = Pattern.compile("[01](?:[.,]0+)?(?:[eE][-+]?0+)?");
  private static final Pattern WORD = Pattern.compile("\\d{1,10}|0x\\p{XDigit}{1,8}|0b[01]{1,32}");

  private final CSVFormat format;
  private final OneLine line = new OneLine();
  private Iterator<CSVRecord> records;

  CsvCells(char delimiter) {
    format =
        CSVFormat.RFC4180.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true).get();
    records = start();
  }

  private Iterator<CSVRecord> start() {
    try {
      return format.parse(line).iterator();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a line's cells up to the last that is filled. With bad quotes, it is one cell. */
  List<String> split(String text) {
    line.text = text + "\n";
    line.position = 0;
    List<String> cells = new ArrayList<>();
    try {
      records.next().forEach(cell -> cells.add(StringUtils.strip(cell, PADDING)));
    } catch (UncheckedIOException e) {
      records = start();
      return List.of(text);
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /** Returns the VCD digit that a cell stands for. */
  static byte level(String cell) {
    return switch (cell.toLowerCase(Locale.ROOT)) {
      case "0", "l", "low", "false" -> '0';
      case "1", "h", "high", "true" -> '1';
      case "x" -> 'x';
      case "z" -> 'z';
      default -> DECIMAL_LEVEL.matcher(cell).matches() ? (byte) cell.charAt(0) : NO_LEVEL;
    };
  }

  static boolean isLevel(String cell) {
    return level(cell) != NO_LEVEL;
  }

  /** Returns the decimal, hexadecimal or binary number in a cell, or -1. */
  static long word(String cell) {
    if (!WORD.matcher(cell).matches()) {
      return -1;
    }
    int radix = cell.startsWith("0x") ? 16 : cell.startsWith("0b") ? 2 : 10;
    return Long.parseLong(cell.substring(radix == 10 ? 0 : 2), radix);
  }

  private static final class OneLine extends Reader {
    String text = "";
    int position;

    @Override
    public int read(char[] buffer, int from, int length) throws IOException {
      if (position == text.length()) {
        throw new IOException("a quote is not closed");
      }
      int count = Math.min(length, text.length() - position);
      text.getChars(position, position + count, buffer, from);
      position += count;
      return count;
    }

    @Override
    public void close() {}
  }
}
