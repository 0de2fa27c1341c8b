package dev.pinstep.model.lc7981.internal;

import static dev.pinstep.model.Assumption.Standing.ASSUMED;
import static dev.pinstep.model.Assumption.Standing.DATASHEET;
import static dev.pinstep.model.Assumption.Standing.DRIVER;
import static dev.pinstep.model.Assumption.Standing.SIBLING;

import dev.pinstep.model.Assumption;
import dev.pinstep.model.Pin;
import java.util.ArrayList;
import java.util.List;

/** Every behaviour of the model that is not plain datasheet text. */
final class Assumed {
  private static final List<Assumption> ALL = new ArrayList<>();

  static final Assumption DOT_ORDER =
      add(
          DATASHEET,
          "dot-order",
          "Bit 0 of a byte is the left dot, and 1 is on.",
          Pins.D1,
          Pins.D2);
  static final Assumption LOW_BITS =
      add(DATASHEET, "low-bits", "With Hp = 6 or 7 the low bits of a graphic byte are shown.");
  static final Assumption LIVE_BUSY =
      add(DRIVER, "live-busy", "DB7 follows the busy flag for as long as E stays high.");
  static final Assumption BUSY_IGNORED =
      add(
          SIBLING,
          "busy-ignored",
          "A command sent while the chip is busy is ignored. Within the datasheet's longest busy"
              + " time it breaks a rule, and what it could have changed is unknown.");
  static final Assumption TOLERATED =
      add(
          SIBLING,
          "tolerated-values",
          "An odd HN rounds up to even, and Hp codes 0 to 3 give 6, 6, 7 and 8. Both get a"
              + " warning.");
  static final Assumption NO_PREFETCH =
      add(
          ASSUMED,
          "no-prefetch",
          "Writing 0DH to the instruction register fetches nothing, so a dummy read gives the byte"
              + " that the last read fetched.");
  static final Assumption UPPER_ALONE =
      add(
          ASSUMED,
          "upper-address-alone",
          "The upper cursor address can be written alone, and the lower keeps its value.");
  static final Assumption LOWER_SCREEN =
      add(
          SIBLING,
          "lower-screen",
          "The lower screen starts HN x Nx bytes after the upper in graphic mode, and HN x"
              + " floor(Nx / Vp) in character mode.",
          Pins.D2,
          Pins.MA);
  static final Assumption CURSOR_12_BITS =
      add(
          ASSUMED,
          "cursor-12-bits",
          "In character mode the host's accesses drive all 16 address bits, and the cursor is"
              + " matched on 12.");
  static final Assumption FONT_CODES =
      add(
          SIBLING,
          "font-codes",
          "Built-in codes outside 20H-7FH and A0H-FFH are blank, and E0H-FFH are the 5 x 11"
              + " glyphs.");
  static final Assumption BLINK_PERIOD =
      add(
          SIBLING,
          "blink-period",
          "Blinking is 32 frames off and 32 on, counted from the last restart. Only an emulator"
              + " shows the period.");
  static final Assumption BLINK_BLOCK =
      add(ASSUMED, "blink-block", "A blinking character alternates with a solid block.");
  static final Assumption SCAN_START =
      add(
          ASSUMED,
          "scan-start",
          "Scanning waits, with the panel pins low, until HN and Nx have been written and the chip"
              + " is a master or has seen SYNC. A write to registers 1 to 3 restarts the frame.");
  static final Assumption DOT_CLOCK =
      add(
          ASSUMED,
          "dot-clock",
          "CL2 and CPO rise at a tick and fall half-way to the next.",
          Pins.CL2,
          Pins.CPO);
  static final Assumption DOT_RATE =
      add(
          ASSUMED,
          "dot-rate",
          "One dot goes out each T, with no idle clocks. D1 and D2 change as CL2 rises.",
          Pins.D1,
          Pins.D2,
          Pins.CL2);
  static final Assumption LINE_SIGNALS =
      add(
          ASSUMED,
          "line-signals",
          "CL1 pulses after each line's last dot, and FLM covers the first line's pulse. MA turns"
              + " once a line and MB once a frame.",
          Pins.CL1,
          Pins.FLM,
          Pins.M_A,
          Pins.M_B);
  static final Assumption DISPLAY_OFF =
      add(ASSUMED, "display-off", "With the display off the clocks run on, and D1 and D2 are 0.");
  static final Assumption START_NEXT_FRAME =
      add(ASSUMED, "start-next-frame", "A new start address takes effect at the next frame.");
  static final Assumption SYNC =
      add(
          ASSUMED,
          "sync",
          "A master pulses SYNC low for one T a frame, and a slave restarts its frame on it.",
          Pins.SYNC_N);
  static final Assumption RAM_SCHEDULE =
      add(
          ASSUMED,
          "ram-schedule",
          "In each character time the upper screen, the lower screen and the host get the RAM for"
              + " 2T each, in that order.",
          Pins.MA,
          Pins.MD,
          Pins.WE_N);
  static final Assumption RESET_KEEPS =
      add(
          ASSUMED,
          "reset-keeps",
          "Reset leaves alone the registers that the datasheet does not name.");

  private Assumed() {}

  static List<Assumption> all() {
    return List.copyOf(ALL);
  }

  private static Assumption add(
      Assumption.Standing standing, String name, String statement, Pin... pins) {
    Assumption assumption = standing.of("lc7981." + name, statement, pins);
    ALL.add(assumption);
    return assumption;
  }
}
