package dev.pinstep.scoreboards.internal.wave.csv;

import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.internal.wave.AnalyserReader;
import dev.pinstep.scoreboards.internal.wave.SampleRate;
import dev.pinstep.scoreboards.internal.wave.csv.CsvRows.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** What the columns of a CSV file hold, as its comments, headings and first rows show. */
final class CsvLayout {
  /** How a column gives a channel. */
  enum Kind {
    LEVEL,
    /** X in all the first rows, as an idle bus is in WaveForms: what is no level counts as X. */
    UNDECIDED,
    /** One bit of a number. */
    BIT
  }

  /** One channel, and where it stands in a row. */
  record Channel(String name, int column, Kind kind, int bit) {}

  static final int NONE = -1;
  static final int WORD_BITS = 32;

  private static final Pattern RATE =
      Pattern.compile("(?i)sample ?rate: *(\\d[\\d.,e+]{0,30} ?[kmgt]?hz)");
  private static final Pattern NAMES = Pattern.compile("(?i)Channels \\(\\d+/\\d+\\):(.*)");
  private static final Pattern UNIT =
      Pattern.compile("logic|[munk]?[VA]|[\\[(]?[mun]?s[\\])]?|-+|");

  final List<Channel> channels = new ArrayList<>();
  final List<String> skipped = new ArrayList<>();
  final List<String> headings;
  final int width;
  final int timeColumn;

  private final List<String> comments;
  private final List<Row> sample;

  CsvLayout(CsvRows rows) {
    comments = rows.comments().stream().map(text -> text.replace('\u00a0', ' ')).toList();
    sample = rows.sample();
    Row first = sample.get(0);
    List<List<String>> above = rows.headings();
    checkNoValuesAmong(above, rows);
    headings = headings(above, first.cells().size());
    width = first.cells().size();
    if (headings.size() != width && !above.isEmpty() && CsvClock.isHeading(above.get(0).get(0))) {
      throw rows.refuse(
          first.line(),
          "the row has %d cells, but there are %d headings; if the comma is the decimal mark, separate cells with semicolons"
              .formatted(width, above.get(0).size()));
    }
    timeColumn = findTimeColumn();
    for (int column = 0;
        column < width && channels.size() <= AnalyserReader.MAX_CHANNELS;
        column++) {
      if (column != timeColumn) {
        classify(column);
      }
    }
    if (channels.isEmpty()) {
      throw rows.refuse(
          first.line(), "no column holds levels, 0 and 1; export the raw digital data");
    }
  }

  /** A first row with a bad time would otherwise pass for the headings. */
  private static void checkNoValuesAmong(List<List<String>> above, CsvRows rows) {
    for (int i = 0; i + 1 < above.size() && !CsvClock.isHeading(above.get(i).get(0)); i++) {
      List<String> line = above.get(i);
      if (line.size() > 1
          && line.stream().skip(1).allMatch(CsvCells::isLevel)
          && above.stream().skip(i + 1L).anyMatch(higher -> CsvClock.isHeading(higher.get(0)))) {
        throw new InputException(
            rows.path() + ": in the first rows, " + CsvClock.noTime(line.get(0)));
      }
    }
  }

  /** Takes the lowest line that fits and gives more than units, or else sigrok's comment. */
  private List<String> headings(List<List<String>> above, int cells) {
    for (List<String> line : above) {
      boolean fits = line.size() == cells;
      if (fits
          && !line.stream()
              .skip(line.contains("logic") ? 1 : 0)
              .allMatch(UNIT.asMatchPredicate())) {
        return line;
      }
    }
    List<String> names =
        comment(NAMES).stream()
            .flatMap(list -> Stream.of(StringUtils.split(list, ",;\t\"")))
            .map(String::strip)
            .filter(name -> !name.isEmpty())
            .toList();
    if (!names.isEmpty() && names.size() == cells - 1) {
      return Stream.concat(Stream.of(timeHeading(above)), names.stream()).toList();
    }
    return names.size() == cells ? names : List.of();
  }

  private static String timeHeading(List<List<String>> above) {
    return above.stream()
        .map(line -> line.get(0))
        .filter(CsvClock::isHeading)
        .findFirst()
        .orElse("Time");
  }

  private int findTimeColumn() {
    return IntStream.range(0, headings.size())
        .filter(column -> CsvClock.isHeading(headings.get(column)))
        .filter(column -> column == 0 || !holdsLevels(column))
        .findFirst()
        .orElse(heading(0).isEmpty() && !cells(0).stream().allMatch(CsvCells::isLevel) ? 0 : NONE);
  }

  private void classify(int column) {
    String heading = heading(column);
    List<String> cells = cells(column);
    boolean raw = comments.stream().anyMatch(comment -> comment.contains("Raw Data"));
    boolean combined = heading.matches("(?i)data\\b.*") && !holdsLevels(column);
    if (width == 2 && (raw || combined) && CsvCells.word(cells.get(0)) >= 0) {
      for (int bit = 0; bit < WORD_BITS; bit++) {
        channels.add(new Channel((raw ? "DIO " : "Channel ") + bit, column, Kind.BIT, bit));
      }
    } else if (holdsLevels(column)) {
      Kind kind = cells.stream().allMatch("X"::equalsIgnoreCase) ? Kind.UNDECIDED : Kind.LEVEL;
      channels.add(new Channel(heading.isEmpty() ? "col" + column : heading, column, kind, 0));
    } else {
      skipped.add(heading.isEmpty() ? "col" + column : heading);
    }
  }

  /** A bad cell among good ones is refused when it is read; a bus's values are not levels. */
  private boolean holdsLevels(int column) {
    List<String> cells = cells(column);
    List<String> defined = cells.stream().filter(cell -> !cell.equalsIgnoreCase("X")).toList();
    return defined.isEmpty()
        || 2 * defined.stream().filter(CsvCells::isLevel).count() >= defined.size();
  }

  String heading(int column) {
    return column < headings.size() ? headings.get(column) : "";
  }

  /** Returns the first few cells of a column. */
  List<String> cells(int column) {
    return sample.stream()
        .filter(row -> row.cells().size() == width)
        .map(row -> row.cells().get(column))
        .toList();
  }

  Optional<SampleRate> rate() {
    return comment(RATE).flatMap(SampleRate::parse);
  }

  private Optional<String> comment(Pattern pattern) {
    return comments.stream()
        .map(pattern::matcher)
        .filter(Matcher::find)
        .map(found -> found.group(1))
        .findFirst();
  }
}
