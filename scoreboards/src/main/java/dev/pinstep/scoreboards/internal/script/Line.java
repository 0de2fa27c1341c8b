package dev.pinstep.scoreboards.internal.script;

import dev.pinstep.scoreboards.internal.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** A line of a script, cut into words. It remembers how far any attempt to read it got. */
final class Line {
  /** A text in quotes, the start of a comment, or a bare word. A lone quote is a word too. */
  private static final Pattern WORD =
      Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|#|[^\\s\\h\"#]+|\"");

  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:x(\\p{XDigit}{2})|(.))");

  private final String text;
  private final List<MatchResult> words;
  private final Set<String> expected = new TreeSet<>();
  private int position;
  private int furthest;

  Line(String text) {
    this.text = text;
    words = WORD.matcher(text).results().takeWhile(word -> !word.group().equals("#")).toList();
  }

  /** Writes a text so that {@link #nextText} reads it back. */
  static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || (c >= 0x7F && c <= 0xFF)) {
        quoted.append("\\x%02X".formatted((int) c));
      } else {
        quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return quoted.append('"').toString();
  }

  static String unquote(String word) {
    return ESCAPE
        .matcher(word.substring(1, word.length() - 1))
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    escape.group(1) == null
                        ? escape.group(2)
                        : Character.toString(Integer.parseInt(escape.group(1), 16))));
  }

  boolean isEmpty() {
    return words.isEmpty();
  }

  int position() {
    return position;
  }

  void rewind() {
    position = 0;
  }

  private String peek() {
    return position < words.size() ? words.get(position).group() : "";
  }

  /** Takes the next word, which is empty at the end of the line. */
  String nextWord() {
    String word = peek();
    position += word.isEmpty() ? 0 : 1;
    return word;
  }

  /** Takes words for as long as they match. */
  List<String> nextWords(String regex) {
    Pattern pattern = Pattern.compile(regex);
    List<String> taken = new ArrayList<>();
    while (pattern.matcher(peek()).matches()) {
      taken.add(nextWord());
    }
    return taken;
  }

  /** Takes a text in quotes, or a single bare word. */
  @Nullable String nextText() {
    String word = nextWord();
    if (word.isEmpty() || word.equals("\"")) {
      return null;
    }
    return word.startsWith("\"") ? unquote(word) : word;
  }

  /** Takes the next word if it is this one. */
  boolean take(String word) {
    if (!peek().equalsIgnoreCase(word)) {
      expected(position, word);
      return false;
    }
    position++;
    return true;
  }

  boolean takeEnd() {
    if (position < words.size()) {
      expected(position, "the end of the line");
    }
    return position == words.size();
  }

  /** Notes that an attempt failed at a word. */
  void expected(int at, String what) {
    if (at > furthest) {
      furthest = at;
      expected.clear();
    }
    if (at == furthest) {
      expected.add(what);
    }
  }

  /** Says where the attempt that got furthest failed, starting with the column. */
  String complaint() {
    boolean atEnd = furthest >= words.size();
    String found = atEnd ? "" : words.get(furthest).group();
    Optional<String> meant =
        expected.size() > 1 && !atEnd ? Spelling.nearest(found, expected) : Optional.empty();
    return "%d: expected %s, but %s%s"
        .formatted(
            1 + (atEnd ? text.stripTrailing().length() : words.get(furthest).start()),
            (expected.size() > 1 ? "one of " : "") + String.join(", ", expected),
            atEnd ? "the line ends" : "found " + StringUtils.abbreviate(found, 40),
            meant.map(word -> "; did you mean " + word + "?").orElse(""));
  }
}
