package dev.pinstep.scoreboards.internal.wave.csv;

import dev.pinstep.scoreboards.internal.wave.Excerpts;
import dev.pinstep.scoreboards.internal.wave.SampleRate;
import dev.pinstep.scoreboards.internal.wave.Times;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** What the cells in the time column of a CSV file mean. */
sealed interface CsvClock {
  Pattern HEADING = Pattern.compile("(?:time ?stamp|times?|t)(?:[ _/]?[\\[(]?(\\p{L}+)[\\])]?)??");
  Pattern SAMPLES = Pattern.compile("samples?(?: ?(?:number|index|#))?");
  Pattern COUNT = Pattern.compile("\\d{1,18}|[1-9]\\d{0,2}(?:[,.' ]\\d{3}){1,5}");

  /** Returns the time in a cell, in picoseconds on the file's own scale, if it holds one. */
  OptionalLong time(String cell);

  /** Tells whether the times are real ones, and not mere counts. */
  default boolean isKnown() {
    return true;
  }

  static boolean isHeading(String cell) {
    String heading = cell.toLowerCase(Locale.ROOT);
    return unit(heading).isPresent()
        || heading.matches("time ?stamp|times?|t")
        || SAMPLES.matcher(heading).matches();
  }

  static String noTime(String cell) {
    return Excerpts.quote(cell) + " is not a time within 53 days; write one such as 0.001";
  }

  static boolean looksLikeTime(String cell) {
    return Dates.instant(cell).isPresent() || new Decimals(0).time(cell).isPresent();
  }

  private static OptionalInt unit(String heading) {
    Matcher parts = HEADING.matcher(heading);
    if (parts.matches()) {
      return parts.group(1) == null ? OptionalInt.empty() : Times.unit(parts.group(1));
    }
    return heading.endsWith("seconds") ? Times.unit(heading) : OptionalInt.empty();
  }

  /** Works out the meaning from a column's heading, its first cells and the sample rate. */
  static CsvClock of(Path file, String title, List<String> cells, Optional<SampleRate> rate) {
    String heading = title.toLowerCase(Locale.ROOT);
    Optional<Instant> date = Dates.instant(cells.get(0));
    if (date.isPresent()) {
      return new Dates(date.get());
    } else if (SAMPLES.matcher(heading).matches()) {
      return new Counts(file, rate);
    } else if (unit(heading).isPresent()) {
      return new Decimals(unit(heading).getAsInt());
    } else if (!cells.stream().allMatch(StringUtils::isNumeric)) {
      return new Decimals(Times.SECONDS);
    }
    // sigrok counts in the largest unit that is no longer than a sample, and does not say so.
    return new Counts(file, rate.map(CsvClock::sigrokUnit));
  }

  private static SampleRate sigrokUnit(SampleRate rate) {
    long perSecond = 1;
    while (perSecond < rate.hertz()) {
      perSecond *= 1000;
    }
    return new SampleRate(perSecond);
  }

  /** Whole steps at some rate, which may be unknown. */
  record Counts(Path file, Optional<SampleRate> rate) implements CsvClock {
    @Override
    public OptionalLong time(String cell) {
      return COUNT.matcher(cell).matches()
          ? OptionalLong.of(time(Long.parseLong(StringUtils.getDigits(cell))))
          : OptionalLong.empty();
    }

    long time(long count) {
      return rate.orElse(SampleRate.UNKNOWN).time(count, file);
    }

    @Override
    public boolean isKnown() {
      return rate.isPresent();
    }
  }

  /** Numbers with a point or a comma, in their own unit or in ten to a power of picoseconds. */
  record Decimals(int unit) implements CsvClock {
    @Override
    public OptionalLong time(String cell) {
      String number = StringUtils.replaceChars(cell, "\u2212' \u00a0\u202f", "-");
      boolean commaIsMark = number.lastIndexOf(',') > number.lastIndexOf('.');
      return Times.parse(
          commaIsMark ? StringUtils.replaceChars(number, ",.", ".") : number.replace(",", ""),
          OptionalInt.of(unit));
    }
  }

  /** ISO 8601 dates, counted from the first. */
  record Dates(Instant first) implements CsvClock {
    private static final Pattern ZONED = Pattern.compile(".*T.*[-+Z].*");
    private static final Pattern BARE_OFFSET = Pattern.compile("([-+]\\d\\d)(\\d\\d)$");
    private static final Duration LONGEST = Duration.ofDays(53);

    @Override
    public OptionalLong time(String cell) {
      return instant(cell).map(date -> Duration.between(first, date)).stream()
          .filter(since -> since.abs().compareTo(LONGEST) < 0)
          .mapToLong(since -> since.toNanos() * 1000)
          .findFirst();
    }

    static Optional<Instant> instant(String cell) {
      if (cell.indexOf(':') < 0 || cell.length() > 40) {
        return Optional.empty();
      }
      String iso =
          BARE_OFFSET.matcher(StringUtils.replaceChars(cell, " ,", "T.")).replaceFirst("$1:$2");
      try {
        return Optional.of(
            OffsetDateTime.parse(ZONED.matcher(iso).matches() ? iso : iso + "Z").toInstant());
      } catch (DateTimeException e) {
        return Optional.empty();
      }
    }
  }
}
