package dev.pinstep.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The dots of a panel, immutable. Column 0 is at the left and row 0 on top. */
public final class Picture {
  /** The state of one dot. */
  public enum Dot {
    OFF,
    ON,
    UNKNOWN
  }

  /** Gives the dot at a place. */
  @FunctionalInterface
  public interface Painter {
    /** Returns the dot in column {@code x} of row {@code y}. */
    Dot at(int x, int y);
  }

  private static final String SYMBOLS = ".#?";
  private static final Dot[] DOTS = Dot.values();

  private final int width;
  private final int height;
  private final byte[] dots;

  private Picture(int width, int height, byte[] dots) {
    this.width = width;
    this.height = height;
    this.dots = dots;
  }

  /** Paints a picture dot by dot. */
  public static Picture of(int width, int height, Painter painter) {
    byte[] dots = new byte[width * height];
    for (int i = 0; i < dots.length; i++) {
      dots[i] = (byte) SYMBOLS.indexOf(symbol(painter.at(i % width, i / width)));
    }
    return new Picture(width, height, dots);
  }

  /** Reads rows of {@code #} (on), {@code .} (off) and {@code ?} (unknown). */
  public static Picture of(List<String> rows) {
    int width = rows.isEmpty() ? 0 : rows.get(0).length();
    for (String row : rows) {
      if (row.length() != width || !row.matches("[.#?]+")) {
        throw new InputException(
            "a picture's rows are equally long and hold only # . and ?, but one is \"" + row + '"');
      }
    }
    return of(width, rows.size(), (x, y) -> DOTS[SYMBOLS.indexOf(rows.get(y).charAt(x))]);
  }

  /** Returns a picture with every dot off. */
  public static Picture blank(int width, int height) {
    return new Picture(width, height, new byte[width * height]);
  }

  /** Returns the number of columns. */
  public int width() {
    return width;
  }

  /** Returns the number of rows. */
  public int height() {
    return height;
  }

  /** Returns the dot in column {@code x} of row {@code y}. */
  public Dot dot(int x, int y) {
    if (x < 0 || x >= width || y < 0 || y >= height) {
      throw new IndexOutOfBoundsException(
          "dot (" + x + ", " + y + ") is outside a picture of " + width + " x " + height);
    }
    return DOTS[dots[y * width + x]];
  }

  /** Returns how many dots are in the given state. */
  public int count(Dot state) {
    return (int) IntStream.range(0, dots.length).filter(i -> DOTS[dots[i]] == state).count();
  }

  /** Returns a part of this picture. */
  public Picture crop(int left, int top, int columns, int rows) {
    return of(columns, rows, (x, y) -> dot(left + x, top + y));
  }

  /** Returns the rows in the notation of {@link #of(List)}. */
  public List<String> rows() {
    return IntStream.range(0, height).mapToObj(this::row).toList();
  }

  private String row(int y) {
    StringBuilder row = new StringBuilder(width);
    for (int x = 0; x < width; x++) {
      row.append(symbol(dot(x, y)));
    }
    return row.toString();
  }

  private static char symbol(Dot dot) {
    return switch (dot) {
      case OFF -> '.';
      case ON -> '#';
      case UNKNOWN -> '?';
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Picture that && width == that.width && Arrays.equals(dots, that.dots);
  }

  @Override
  public int hashCode() {
    return 31 * width + Arrays.hashCode(dots);
  }

  @Override
  public String toString() {
    return String.join("\n", rows());
  }
}
