package dev.pinstep.scoreboards.internal.check;

import dev.pinstep.model.Outputs;
import dev.pinstep.model.Pin;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * One pin that the clone has wrong.
 *
 * @param index which pin of the row
 * @param modelCycle the model's cycle that the clone's was compared with
 * @param expected a level, or one of the negative constants
 * @param actual a level, or one of the negative constants
 */
public record Difference(Pin pin, int index, long modelCycle, int expected, int actual) {
  /** The pin is not driven. */
  public static final int RELEASED = -1;

  /** The pin is driven, to a level that the model does not know. */
  public static final int DRIVEN = -2;

  /** The simulator shows an X. */
  public static final int X = -3;

  /** Returns the pins of a row on which the clone contradicts the model. */
  static List<Difference> between(Pin pin, long modelCycle, Outputs model, Outputs clone) {
    List<Difference> differences = new ArrayList<>();
    for (int index = 0; index < pin.count(); index++) {
      boolean enableWrong =
          pin.direction() == Pin.Direction.BOTH
              && differs(model, clone, pin.enableBit() + index, 1);
      if (enableWrong
          || differs(model, clone, pin.outputBit() + index * pin.bitsEach(), pin.bitsEach())) {
        int expected = state(model, pin, index);
        differences.add(
            new Difference(
                pin,
                index,
                modelCycle,
                expected == X ? DRIVEN : expected,
                state(clone, pin, index)));
      }
    }
    return differences;
  }

  private static boolean differs(Outputs model, Outputs clone, int from, int width) {
    long wrong = (model.value(from, width) ^ clone.value(from, width)) | clone.unknown(from, width);
    return (wrong & ~model.unknown(from, width)) != 0;
  }

  /** Returns what one pin of a row does: a level, {@link #RELEASED} or {@link #X}. */
  static int state(Outputs outputs, Pin pin, int index) {
    if (pin.direction() == Pin.Direction.BOTH) {
      if (outputs.unknown(pin.enableBit() + index, 1) != 0) {
        return X;
      } else if (outputs.value(pin.enableBit() + index, 1) == 0) {
        return RELEASED;
      }
    }
    int level = outputs.level(pin, index);
    return level >= 0 ? level : X;
  }

  /** Returns the datasheet's name for the pin. */
  public String label() {
    return pin.label(index);
  }

  /** Puts the difference into words, such as "S73: expected level 0 (dot on), got 2 (dot off)". */
  public String describe(Map<Integer, String> meanings) {
    String kind = pin.bitsEach() > 1 && expected >= 0 ? "level " : "";
    return "%s: expected %s%s, got %s"
        .formatted(label(), kind, words(expected, meanings), words(actual, meanings));
  }

  private static String words(int state, Map<Integer, String> meanings) {
    return switch (state) {
      case RELEASED -> "released";
      case DRIVEN -> "driven";
      case X -> "X or Z";
      default -> state + (meanings.containsKey(state) ? " (" + meanings.get(state) + ")" : "");
    };
  }
}
