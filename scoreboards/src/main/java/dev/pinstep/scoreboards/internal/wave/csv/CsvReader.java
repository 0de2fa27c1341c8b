package dev.pinstep.scoreboards.internal.wave.csv;

import static dev.pinstep.scoreboards.internal.wave.Excerpts.quote;

import dev.pinstep.scoreboards.internal.files.TextFile;
import dev.pinstep.scoreboards.internal.files.TextLines;
import dev.pinstep.scoreboards.internal.wave.AnalyserReader;
import dev.pinstep.scoreboards.internal.wave.ChangeListener;
import dev.pinstep.scoreboards.internal.wave.SampleRate;
import dev.pinstep.scoreboards.internal.wave.Tap;
import dev.pinstep.scoreboards.internal.wave.csv.CsvLayout.Channel;
import dev.pinstep.scoreboards.internal.wave.csv.CsvLayout.Kind;
import dev.pinstep.scoreboards.internal.wave.csv.CsvRows.Row;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Reads the CSV that logic analysers export: a row for each change, or for each sample. */
public final class CsvReader extends AnalyserReader {
  private final CsvRows rows;
  private final CsvLayout layout;
  private final Optional<SampleRate> rate;
  private final CsvClock clock;
  private final long firstTime;
  private final byte[] levels;

  private long count;
  private long time;
  private long commonStep;

  /**
   * Reads the headings and the first rows.
   *
   * @param given the user's sample rate, for a file that gives neither a rate nor times
   * @param advice ends the message for a file without rows of levels, which may be no CSV at all
   */
  public CsvReader(TextFile file, Optional<SampleRate> given, String advice) {
    super(file.path());
    rows = new CsvRows(new TextLines(file), advice);
    layout = new CsvLayout(rows);
    layout.channels.forEach(channel -> declare(channel.name()));
    levels = new byte[layout.channels.size()];
    if (!layout.skipped.isEmpty()) {
      warn(
          "%s: columns that hold no levels are left out: %s"
              .formatted(path(), quote(String.join(", ", layout.skipped))));
    }
    rate = choose(layout.rate(), given);
    int column = layout.timeColumn;
    if (column == CsvLayout.NONE) {
      clock = new CsvClock.Counts(path(), rate);
      firstTime = 0;
    } else {
      List<String> cells = layout.cells(column);
      clock = CsvClock.of(path(), layout.heading(column), cells, rate);
      firstTime =
          clock
              .time(cells.get(0))
              .orElseThrow(
                  () -> rows.refuse(rows.sample().get(0).line(), CsvClock.noTime(cells.get(0))));
    }
    time = firstTime;
  }

  @Override
  public boolean hasTimeBase() {
    return clock.isKnown();
  }

  @Override
  public long origin() {
    return Math.min(firstTime, 0);
  }

  @Override
  public long samplePeriod() {
    return rate.map(SampleRate::period).orElse(commonStep);
  }

  @Override
  protected long scan(Tap[] taps, ChangeListener listener) {
    byte[] digit = new byte[1];
    boolean cutOff = false;
    for (Row row = rows.next(); row != null; row = rows.next()) {
      String fault = take(row);
      if (fault == null) {
        for (Tap tap : taps) {
          digit[0] = levels[tap.signal.channel()];
          tap.setDigits(digit, 1);
          // The first row gives the levels that hold from the start.
          tap.report(count == 1 ? 0 : time - origin(), listener);
        }
      } else if (row.unfinished()) {
        cutOff = true;
      } else if (!row.cells().equals(layout.headings)) {
        throw rows.refuse(row.line(), fault);
      }
    }
    if (cutOff || rows.isCutOff()) {
      warn(path() + ": the file is cut off; it is read up to the last whole row");
    }
    return time - origin();
  }

  /** Takes a row's time and levels, or returns what is wrong with it. */
  private @Nullable String take(Row row) {
    List<String> cells = row.cells();
    if (cells.size() != layout.width) {
      return "the row has %d cells, but the first has %d; mend or remove it"
          .formatted(cells.size(), layout.width);
    }
    for (int i = 0; i < levels.length; i++) {
      Channel channel = layout.channels.get(i);
      levels[i] = level(channel, cells.get(channel.column()));
      if (levels[i] == CsvCells.NO_LEVEL) {
        return "%s is not a level for %s; write 0, 1 or X"
            .formatted(quote(cells.get(channel.column())), quote(channel.name()));
      }
    }
    String stamp =
        layout.timeColumn == CsvLayout.NONE ? Long.toString(count) : cells.get(layout.timeColumn);
    OptionalLong next = clock.time(stamp);
    if (next.isEmpty()) {
      return CsvClock.noTime(stamp);
    } else if (next.getAsLong() < time) {
      return "time goes backwards at " + quote(stamp) + "; put the rows in order";
    }
    commonStep = greatestCommonDivisor(next.getAsLong() - time, commonStep);
    time = next.getAsLong();
    count++;
    return null;
  }

  private static byte level(Channel channel, String cell) {
    if (channel.kind() == Kind.BIT) {
      long word = CsvCells.word(cell);
      return word < 0 ? CsvCells.NO_LEVEL : (byte) ('0' + ((word >> channel.bit()) & 1));
    }
    byte level = CsvCells.level(cell);
    return level == CsvCells.NO_LEVEL && channel.kind() == Kind.UNDECIDED ? (byte) 'x' : level;
  }

  private static long greatestCommonDivisor(long one, long other) {
    return other == 0 ? one : greatestCommonDivisor(other, one % other);
  }

  @Override
  public void close() {
    rows.close();
  }
}
