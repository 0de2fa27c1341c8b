package dev.pinstep.model;

import dev.pinstep.model.Picture.Dot;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * The contents of a character ROM: 256 glyphs of 5 by 16 dots, any of which may be unknown.
 *
 * <p>The text form is what Verilog's {@code $readmemb} reads, so a model and a clone can load the
 * same file. A glyph starts at the address {@code @CC0}, where CC is its code in hexadecimal, and
 * has up to 16 rows of five binary digits.
 */
public final class Font {
  /** The dots across a glyph. */
  public static final int WIDTH = 5;

  private static final int HEIGHT = 16;

  private static final int CODES = 256;

  /** A font of which no glyph is known. */
  public static final Font UNKNOWN = new Font(new byte[CODES * HEIGHT], new BitSet());

  private static final String HEADER = "// pinstep font 1";
  private static final Pattern VERSION = Pattern.compile("(?i)\\s*//\\s*pinstep font (\\S+)");

  /** Bit 0 is the left dot. */
  private final byte[] rows;

  private final BitSet known;

  private Font(byte[] rows, BitSet known) {
    this.rows = rows;
    this.known = known;
  }

  /** Reads a font. Glyphs that it leaves out are unknown; rows left out of a glyph are blank. */
  public static Font parse(String text) {
    Matcher version = VERSION.matcher(text);
    if (version.lookingAt() && !version.group(1).equals("1")) {
      throw new InputException(
          "line 1: font format " + version.group(1) + " needs a newer Pinstep");
    }
    byte[] rows = new byte[CODES * HEIGHT];
    BitSet given = new BitSet();
    int address = 0;
    int number = 0;
    for (String line : text.lines().toList()) {
      number++;
      for (String word : StringUtils.split(StringUtils.substringBefore(line, "//"))) {
        if (word.startsWith("@") && word.matches("@0*\\p{XDigit}{1,3}")) {
          address = Integer.parseInt(word.substring(1), 16);
        } else if (word.length() != WIDTH || !StringUtils.containsOnly(word, "01")) {
          throw new InputException(
              "line %d: expected a row such as 01110 or an address such as @410, but found \"%s\""
                  .formatted(number, StringUtils.abbreviate(word, 20)));
        } else if (address >= rows.length || given.get(address)) {
          throw new InputException(
              "line %d: this row %s; a glyph has at most %d rows"
                  .formatted(
                      number,
                      address >= rows.length ? "lies past code FFH" : "was given before",
                      HEIGHT));
        } else {
          given.set(address);
          rows[address++] = (byte) Integer.parseInt(StringUtils.reverse(word), 2);
        }
      }
    }
    if (given.isEmpty()) {
      throw new InputException("the font holds no glyph");
    }
    BitSet known = new BitSet();
    given.stream().forEach(row -> known.set(row / HEIGHT));
    return new Font(rows, known);
  }

  /** Returns a row of a glyph with the left dot in bit 0, or -1 if the glyph is unknown. */
  public int row(int code, int row) {
    return known.get(code) ? rows[code * HEIGHT + row] : -1;
  }

  /** Returns one dot of a glyph. Columns past the fifth are off. */
  public Dot dot(int code, int column, int row) {
    int dots = row(code, row);
    if (dots < 0) {
      return Dot.UNKNOWN;
    }
    return column < WIDTH && (dots >> column & 1) != 0 ? Dot.ON : Dot.OFF;
  }

  /** Tells whether every glyph is known. */
  public boolean isComplete() {
    return known.cardinality() == CODES;
  }

  /** Writes the font with all its rows, unknown ones blank, for a clone to load. */
  public String toMemoryFile() {
    StringBuilder text = new StringBuilder(HEADER).append('\n');
    for (int address = 0; address < rows.length; address++) {
      for (int column = 0; column < WIDTH; column++) {
        text.append(rows[address] >> column & 1);
      }
      text.append((address + 1) % HEIGHT == 0 ? '\n' : ' ');
    }
    return text.toString();
  }
}
