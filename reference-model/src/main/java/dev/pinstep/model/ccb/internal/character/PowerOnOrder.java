package dev.pinstep.model.ccb.internal.character;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * The instructions that the datasheets' "Reset Function" asks for, in any order, between a reset
 * and turning the display on.
 */
final class PowerOnOrder {
  private final Set<Opcode> executed = EnumSet.noneOf(Opcode.class);

  void reset() {
    executed.clear();
  }

  void executed(Opcode opcode) {
    executed.add(opcode);
  }

  /** After a transfer that broke a rule, nobody knows what the chip has executed. */
  void doubt() {
    executed.addAll(EnumSet.allOf(Opcode.class));
  }

  /**
   * Says what is missing, if a "display on/off control" comes too soon.
   *
   * @param showsCgram whether a digit that it turns on has a code of the CGRAM
   */
  Optional<String> missingFor(Display display, BooleanSupplier showsCgram) {
    if (!display.isOn()) {
      return Optional.empty();
    }
    List<String> missing = new ArrayList<>();
    if (lacks(Opcode.SET_DISPLAY_TECHNIQUE)) {
      missing.add("the technique is set");
    }
    if (lacks(Opcode.DCRAM_WRITE)) {
      missing.add("the DCRAM is written");
    }
    if (lacks(Opcode.ACCESSORY_WRITE) && display.accessories()) {
      missing.add("the ADATA that A = 1 shows are written");
    }
    if (lacks(Opcode.CGRAM_WRITE) && display.characters() && showsCgram.getAsBoolean()) {
      missing.add("the CGRAM that it shows is written");
    }
    if (lacks(Opcode.SET_ADDRESS)) {
      missing.add("the address is set");
    }
    return missing.isEmpty()
        ? Optional.empty()
        : Optional.of("the display is turned on before " + String.join(", and before ", missing));
  }

  private boolean lacks(Opcode opcode) {
    return !executed.contains(opcode);
  }
}
