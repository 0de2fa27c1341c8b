package dev.pinstep.sim.internal.bench;

import dev.pinstep.model.InputException;
import dev.pinstep.sim.internal.bench.Expression.Constant;
import dev.pinstep.sim.internal.bench.Expression.Range;
import dev.pinstep.sim.internal.bench.Expression.Slice;
import dev.pinstep.sim.internal.bench.Expression.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Reads the little of Verilog that a port map may use.
 *
 * <pre>
 * term = ["~"] (name ["[" index [":" index] "]"] | constant | "{" term {"," term} "}")
 * </pre>
 */
final class ExpressionParser {
  private static final int MAX_DEPTH = 16;
  private static final Pattern NAME = Pattern.compile(Literals.NAME + "|\\\\\\p{Graph}+");
  private static final Pattern BIT = Pattern.compile("[01]");
  private static final Pattern INDEX = Pattern.compile("\\d{1,5}");

  private final String text;
  private final Place place;
  private final List<Term> terms = new ArrayList<>();
  private int at;

  private ExpressionParser(String text, Place place) {
    this.text = text;
    this.place = place;
  }

  static Expression parse(Value value) {
    return parse(value.text(), value.place());
  }

  static Expression parse(String text, Place place) {
    ExpressionParser parser = new ExpressionParser(text, place);
    parser.term(false, 0);
    if (!text.substring(parser.at).isBlank()) {
      throw parser.expected("the end");
    }
    return new Expression(text, List.copyOf(parser.terms), place);
  }

  private void term(boolean outerInverted, int depth) {
    boolean inverted = outerInverted ^ take('~');
    if (depth < MAX_DEPTH && take('{')) {
      do {
        term(inverted, depth + 1);
      } while (take(','));
      require('}');
      return;
    }
    String name = take(NAME);
    if (name != null) {
      terms.add(new Slice(name.startsWith("\\") ? name.substring(1) : name, range(), inverted));
    } else {
      String digits = constant();
      terms.add(new Constant(inverted ? StringUtils.replaceChars(digits, "01", "10") : digits));
    }
  }

  private String constant() {
    String sized = take(Literals.SIZED);
    if (sized != null) {
      return Literals.digits(sized)
          .orElseThrow(
              () -> place.refuse("the digits of " + sized + " must fit its base and size"));
    }
    String bit = take(BIT);
    if (bit == null) {
      throw expected("a port or a constant");
    }
    return bit;
  }

  private @Nullable Range range() {
    if (!take('[')) {
      return null;
    }
    int left = index();
    int right = take(':') ? index() : left;
    require(']');
    return new Range(left, right);
  }

  private int index() {
    String digits = take(INDEX);
    if (digits == null) {
      throw expected("an index");
    }
    return Integer.parseInt(digits);
  }

  private void require(char symbol) {
    if (!take(symbol)) {
      throw expected(String.valueOf(symbol));
    }
  }

  private boolean take(char symbol) {
    return take(Pattern.compile(String.valueOf(symbol), Pattern.LITERAL)) != null;
  }

  private @Nullable String take(Pattern token) {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    Matcher match = token.matcher(text).region(at, text.length());
    if (!match.lookingAt()) {
      return null;
    }
    at = match.end();
    return match.group();
  }

  private InputException expected(String what) {
    return place.refuse(
        "expected %s at character %d of \"%s\"; write ports as in a, ~a, a[3:0] or {a, b[1], 2'b00}"
            .formatted(what, at + 1, text));
  }
}
