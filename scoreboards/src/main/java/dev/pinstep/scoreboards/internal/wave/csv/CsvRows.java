package dev.pinstep.scoreboards.internal.wave.csv;

import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.internal.files.TextLines;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The rows of values in a CSV file, and the comments, titles and headings above them. */
final class CsvRows {
  /** A row of values. Only the last line of a file can be unfinished. */
  record Row(long line, List<String> cells, boolean unfinished) {}

  static final int MAX_PREAMBLE = 1000;

  /** The comma comes last, since it may be the decimal mark beside any of the others. */
  private static final List<Character> DELIMITERS = List.of('\t', ';', '|', ',');

  private static final int LOOK_AHEAD = 64;
  private static final Pattern COMMENT = Pattern.compile("[\\s\"]*(?:[;#]|//)");
  private static final Pattern DECODED =
      Pattern.compile("(?i)analy[sz]er name|decoded protocol|packet id|start_time|framing error");

  private final TextLines lines;
  private final List<String> preamble = new ArrayList<>();
  private final Deque<Row> ahead = new ArrayDeque<>();
  private final CsvCells splitter;
  private String lastText = "";
  private List<String> lastCells = List.of();

  CsvRows(TextLines lines, String advice) {
    this.lines = lines;
    splitter = findFirstRow(advice);
    while (ahead.size() < LOOK_AHEAD) {
      Row row = read();
      if (row == null) {
        break;
      }
      ahead.add(row);
    }
  }

  private CsvCells findFirstRow(String advice) {
    for (String text = lines.next(); text != null; text = lines.next()) {
      if (!isComment(text)) {
        for (char delimiter : DELIMITERS) {
          CsvCells trial = new CsvCells(delimiter);
          List<String> cells = trial.split(text);
          if ((cells.size() > 1 || delimiter == ',') && areValues(cells)) {
            ahead.add(new Row(lines.number(), cells, lines.isUnfinished()));
            return trial;
          }
        }
        if (DECODED.matcher(text).find()) {
          throw refuse(
              lines.number(),
              "this is a table of decoded protocol data, not of levels; export the raw data");
        }
      }
      if (preamble.size() == MAX_PREAMBLE) {
        break;
      }
      preamble.add(StringUtils.left(text, 1 << 16));
    }
    throw new InputException(
        "%s: found no row of times and levels, such as 0.001,0,1, in the first %d lines. %s"
            .formatted(path(), preamble.size(), advice));
  }

  /** Values begin with a number. Channels that are named 0, 1, 2 and so on are not values. */
  private static boolean areValues(List<String> cells) {
    boolean counting = cells.size() > 2;
    for (int i = 0; i < cells.size(); i++) {
      counting &= cells.get(i).equals(Integer.toString(i));
    }
    String first = cells.stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
    return !counting
        && (CsvCells.isLevel(first) || (cells.size() > 1 && CsvClock.looksLikeTime(first)))
        && cells.stream()
            .skip(Math.min(1, cells.size() - 1))
            .anyMatch(cell -> CsvCells.isLevel(cell) || CsvCells.word(cell) >= 0);
  }

  private static boolean isComment(String text) {
    return COMMENT.matcher(text).lookingAt();
  }

  private @Nullable Row read() {
    for (String text = lines.next(); text != null; text = lines.next()) {
      // With a row for each sample, most are the same as the one before.
      if (!text.equals(lastText)) {
        lastText = text;
        lastCells = isComment(text) ? List.of() : splitter.split(text);
      }
      if (!lastCells.isEmpty()) {
        return new Row(lines.number(), lastCells, lines.isUnfinished());
      }
    }
    return null;
  }

  /** Returns the next row, or null after the last. */
  @Nullable Row next() {
    return ahead.isEmpty() ? read() : ahead.remove();
  }

  /** Returns the first few rows, at least one, before any is taken. */
  List<Row> sample() {
    return List.copyOf(ahead);
  }

  List<String> comments() {
    return preamble.stream().filter(CsvRows::isComment).toList();
  }

  /** Returns the cells of the other lines above the values, the lowest line first. */
  List<List<String>> headings() {
    List<List<String>> headings = new ArrayList<>();
    for (String text : preamble) {
      List<String> cells = isComment(text) ? List.of() : splitter.split(text);
      if (!cells.isEmpty()) {
        headings.add(0, cells);
      }
    }
    return headings;
  }

  boolean isCutOff() {
    return lines.isCutOff();
  }

  Path path() {
    return lines.path();
  }

  InputException refuse(long line, String message) {
    return new InputException(path() + ":" + line + ": " + message);
  }

  void close() {
    lines.close();
  }
}
