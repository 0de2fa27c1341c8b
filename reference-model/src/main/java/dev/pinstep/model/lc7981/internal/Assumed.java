package dev.pinstep.model.lc7981.internal;

import static dev.pinstep.model.Assumption.Standing.ASSUMED;
import static dev.pinstep.model.Assumption.Standing.DATASHEET;
import static dev.pinstep.model.Assumption.Standing.DRIVER;
import static dev.pinstep.model.Assumption.Standing.SIBLING;

import dev.pinstep.model.Assumption;
import dev.pinstep.model.Pin;
import java.util.List;

/** Each behaviour of the chip, by what a clone may do about it. */
final class Assumed {
  private static final Pin[] PANEL = {
    Pins.CL1, Pins.CL2, Pins.FLM, Pins.D1, Pins.D2, Pins.M_A, Pins.M_B
  };

  static final Assumption DOT_ORDER =
      DATASHEET.of("lc7981.dot-order", "Bit 0 of a byte is the left dot, and 1 is on (page 15).");
  static final Assumption LOW_BITS =
      DATASHEET.of(
          "lc7981.low-bits",
          "With Hp = 6 or 7 the low bits of a graphic byte are shown (page 15).");
  static final Assumption LIVE_BUSY =
      DRIVER
          .of(
              "lc7981.live-busy",
              "DB7 follows the busy flag for as long as E stays high, or is latched as E rises.")
          .among("live", "latched");
  static final Assumption BUSY_IGNORED =
      DATASHEET.of(
          "lc7981.busy-ignored",
          "A command sent while the chip is busy is not taken (page 14). Within the longest busy"
              + " time it breaks a rule, and what it could have changed is unknown.");
  static final Assumption TOLERATED =
      SIBLING.of(
          "lc7981.tolerated-values",
          "An odd HN rounds up to even, and Hp codes 0 to 3 give 6, 6, 7 and 8. Both get a"
              + " warning.");
  static final Assumption NO_PREFETCH =
      SIBLING.of(
          "lc7981.no-prefetch",
          "Writing 0DH to the instruction register fetches nothing, so a dummy read gives the byte"
              + " that the last read fetched.");
  static final Assumption UPPER_ALONE =
      SIBLING.of(
          "lc7981.upper-address-alone",
          "The upper cursor address can be written alone, and the lower keeps its value.");
  static final Assumption LOWER_SCREEN =
      SIBLING
          .of(
              "lc7981.lower-screen",
              "The lower screen starts HN x Nx bytes after the upper in graphic mode. If Nx cuts a row"
                  + " of characters, it starts with that row, with the next, or with that row's next line.",
              Pins.D2,
              Pins.MA)
          .among("cut-row", "next-row", "next-line");
  static final Assumption CURSOR_12_BITS =
      ASSUMED.of(
          "lc7981.cursor-12-bits",
          "In character mode the host's accesses drive all 16 address bits, and the cursor is"
              + " matched on 12.");
  static final Assumption FONT_CODES =
      SIBLING.of("lc7981.font-codes", "Built-in codes outside 20H-7FH and A0H-FFH are blank.");
  static final Assumption BLINK_PERIOD =
      SIBLING
          .of(
              "lc7981.blink-period",
              "Blinking is 32 frames off and 32 on, counted from the last restart. Only an emulator"
                  + " shows the period. A clone's may be up to 600,000T or 256 frames each way.",
              Pins.D1,
              Pins.D2)
          .asFreeTiming();
  static final Assumption BLINK_BLOCK =
      ASSUMED
          .of(
              "lc7981.blink-block",
              "A blinking character alternates with a solid block, a blank, or its inverse.",
              Pins.D1,
              Pins.D2)
          .among("block", "blank", "inverse");
  static final Assumption SCAN_START =
      ASSUMED
          .of(
              "lc7981.scan-start",
              "Scanning waits until HN and Nx have been written and the chip is a master or has seen"
                  + " SYNC; or it runs without waiting for either.",
              PANEL)
          .among("waits", "runs");
  static final Assumption FRAME_START =
      ASSUMED
          .of(
              "lc7981.frame-start",
              "A write to registers 1 to 3 restarts the frame, and a change of mode shows at once.",
              PANEL)
          .asFreeTiming();
  static final Assumption DOT_CLOCK =
      DATASHEET
          .of(
              "lc7981.dot-clock",
              "CL2 and CPO come straight from the oscillator (page 7). CL2 rises at a tick and falls"
                  + " half-way to the next, and CPO is its inverse.",
              Pins.CL2,
              Pins.CPO)
          .asFreeTiming();
  static final Assumption DOT_RATE =
      ASSUMED
          .of(
              "lc7981.dot-rate",
              "One dot goes out each T, with no blanking.",
              Pins.D1,
              Pins.D2,
              Pins.CL2)
          .asFreeTiming();
  static final Assumption LINE_SIGNALS =
      ASSUMED
          .of(
              "lc7981.line-signals",
              "FLM covers the first line's pulse of CL1 by 1.5T before its fall and 2.5T after, and MB"
                  + " turns once a frame.",
              Pins.CL1,
              Pins.FLM,
              Pins.M_A,
              Pins.M_B)
          .asFreeTiming();
  static final Assumption MA_PERIOD =
      ASSUMED
          .of(
              "lc7981.ma-period",
              "MA turns with each line, an odd number of times a frame; or twice a line. A clone with"
                  + " its own timing may have any period.",
              Pins.M_A)
          .among("line", "half-line");
  static final Assumption MA_DIRECT_CURRENT =
      DATASHEET
          .of(
              "lc7981.ma-direct-current",
              "MA is an AC signal (page 9), and leaves no direct current. One that turns with every line, as the"
                  + " figures can be read, leaves some when Nx is even. That fails under \"pins\" or if the bench says \"none\", and is otherwise reported.",
              Pins.M_A)
          .among("none", "even-nx");
  static final Assumption DISPLAY_OFF =
      ASSUMED
          .of(
              "lc7981.display-off",
              "With the display off D1 and D2 are 0, and the scan runs on or stops.",
              PANEL)
          .among("scan-runs", "scan-stops");
  static final Assumption START_NEXT_FRAME =
      ASSUMED
          .of(
              "lc7981.start-next-frame",
              "A new start address takes effect at the next frame.",
              Pins.D1,
              Pins.D2,
              Pins.MA)
          .asFreeTiming();
  static final Assumption SYNC =
      SIBLING
          .of(
              "lc7981.sync",
              "A master's pulse on SYNC ends half a T before the first fetch of each frame. A slave"
                  + " restarts its frame at the first tick after a half that follows a fall.",
              Pins.SYNC_N)
          .asFreeTiming();
  static final Assumption RAM_SCHEDULE =
      SIBLING
          .of(
              "lc7981.ram-schedule",
              "In each character time the upper screen gets the RAM for Hp - 4 periods, the lower screen"
                  + " for 2 and the host for 2.",
              Pins.MA,
              Pins.MD,
              Pins.WE_N)
          .asFreeTiming();
  static final Assumption WRITE_CYCLE =
      DATASHEET
          .of(
              "lc7981.write-cycle",
              "WE is low for most of a T, and MA and MD stand still around its edges (page 5). A clone that was made for"
                  + " a block RAM may have a cycle of its own. That fails if the bench says \"timed\", and is otherwise reported.")
          .among("timed", "own");
  static final Assumption RESET_KEEPS =
      ASSUMED
          .of(
              "lc7981.reset-keeps",
              "Reset keeps the registers that the datasheet does not name, or leaves them unknown.")
          .among("keeps", "forgets");
  static final Assumption RESET_WRITES =
      ASSUMED
          .of(
              "lc7981.reset-writes",
              "While RES is low, writes to the other registers are ignored, or taken.")
          .among("ignored", "taken");

  static final List<Assumption> ALL =
      List.of(
          DOT_ORDER,
          LOW_BITS,
          BUSY_IGNORED,
          DOT_CLOCK,
          DOT_RATE,
          FRAME_START,
          LINE_SIGNALS,
          START_NEXT_FRAME,
          BLINK_PERIOD,
          SYNC,
          RAM_SCHEDULE,
          LIVE_BUSY,
          TOLERATED,
          NO_PREFETCH,
          UPPER_ALONE,
          LOWER_SCREEN,
          CURSOR_12_BITS,
          FONT_CODES,
          BLINK_BLOCK,
          SCAN_START,
          MA_PERIOD,
          MA_DIRECT_CURRENT,
          WRITE_CYCLE,
          DISPLAY_OFF,
          RESET_KEEPS,
          RESET_WRITES);

  /** What the datasheet's text and figures demand, with their pages. */
  static final List<String> REQUIRED =
      List.of(
          "DB is driven only in a read, with the busy flag on DB7 or the data output register (3, 13).",
          "The busy flag is 0 after at most 2T, (Hp+2)T or (2Hp+2)T, and a command is then taken (4).",
          "Writes and bit operations reach the RAM in order, and count the cursor address up (12, 13).",
          "The cursor address carries when bit 7 of its lower byte goes from 1 to 0 (12).",
          "A line has Hp x HN dots and a frame Nx lines, from the start address on (11, 12, 14).",
          "D1 shows the upper screen and D2 the lower, and both are 0 with the display off (9, 10).",
          "Built-in glyphs are 5 x 7, or 5 x 11 from E0H on; the external ROM gives Hp dots (8, 19).",
          "The cursor is Hp dots wide on line Cp of its cell, unless Cp is greater than Vp (11).",
          "A blinking cursor or character blinks, at a steady rate, and nothing else does (10).",
          "CL1 is high only while CL2 is low. D1 and D2 stand still as CL2 falls (6).",
          "FLM changes while CL2 is low, MB as CL1 falls, and MA never while CL1 is high (6).",
          "MA and MB leave no direct current on any line (9).",
          "A master gives its clock on CPO, and pulses SYNC low as CPO rises (4). A slave aligns to it (9).",
          "RES gives display off, slave mode and Hp = 6 (9).");

  private Assumed() {}
}
