package dev.pinstep.sim.internal.board;

import dev.pinstep.model.Pin;
import dev.pinstep.model.Pinout;
import dev.pinstep.scoreboards.internal.files.FileErrors;
import dev.pinstep.sim.internal.backend.Sources;
import dev.pinstep.sim.internal.portmap.Connection;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes the Verilog that tells a two-state simulator which of a clone's outputs are Z. */
final class Floats {
  /** A Z digit, or a gate or net that can give one. */
  private static final Pattern THIRD_STATE =
      Pattern.compile(
          "'(s?[bodh]\\s*[\\p{XDigit}x_]*)?[z?]|\\b(bufif|notif|r?[npc]mos|r?tran|tri|highz)|`include",
          Pattern.CASE_INSENSITIVE);

  private final Map<Pin, List<List<Bit>>> sources = new HashMap<>();

  /**
   * Tells whether some sources may leave an output floating. Those that cannot are spared the work.
   */
  static boolean mayOccur(Sources clone) {
    return !clone.extraArguments().isEmpty()
        || clone.defines().values().stream().anyMatch(THIRD_STATE.asPredicate())
        || clone.files().stream().map(Floats::read).anyMatch(THIRD_STATE.asPredicate());
  }

  private static String read(Path file) {
    try {
      return Files.readString(file, StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    }
  }

  /** Takes the bits of the ports from which some pins of a row come. */
  void add(Connection.ToPins pins, List<Bit> ports) {
    List<List<Bit>> row =
        sources.computeIfAbsent(
            pins.pin(), pin -> new ArrayList<>(Collections.nCopies(pin.count(), List.of())));
    int each = pins.portBitsEach();
    for (int i = 0; i < pins.indices().size(); i++) {
      row.set(
          pins.indices().get(i),
          ports.subList(i * each, (i + 1) * each).stream()
              .filter(bit -> !bit.isConstant())
              .map(bit -> bit.net().bit(bit.index()))
              .toList());
    }
  }

  /** Returns the nets that are watched. */
  List<Bit.Net> nets() {
    return sources.values().stream()
        .flatMap(List::stream)
        .flatMap(List::stream)
        .map(Bit::net)
        .distinct()
        .sorted(Comparator.comparing(Bit.Net::name))
        .toList();
  }

  /** Returns the pieces of a mask for all of a chip's outputs, the most significant first. */
  List<String> mask(Pinout pins) {
    List<String> pieces = new ArrayList<>();
    for (Pin pin : pins.outputs()) {
      if (sources.containsKey(pin)) {
        sources
            .get(pin)
            .forEach(bits -> pieces.add(0, "{%d{%s}}".formatted(pin.bitsEach(), anyFloats(bits))));
      } else {
        pieces.add(0, pin.width() * (pin.direction() == Pin.Direction.BOTH ? 2 : 1) + "'b0");
      }
    }
    return pieces;
  }

  private static String anyFloats(List<Bit> bits) {
    return bits.isEmpty()
        ? "1'b0"
        : bits.stream()
            .map(bit -> Bit.verilog(List.of(bit)) + " === 1'bz")
            .collect(Collectors.joining(" || "));
  }
}
