package dev.pinstep.model.lc75808.internal;

import static dev.pinstep.model.Assumption.Standing.ASSUMED;
import static dev.pinstep.model.Assumption.Standing.DATASHEET;
import static dev.pinstep.model.Assumption.Standing.SIBLING;

import dev.pinstep.model.Assumption;
import dev.pinstep.model.Setup;
import java.util.List;

/** What the datasheet leaves open about the keys. */
final class KeyAssumptions {
  static final String SCAN_WAITS = "scan-waits";
  static final String SCAN_RUNS_ON = "scan-runs-on";
  static final String COUNTS = "counts";
  static final String IGNORED = "ignored";
  static final String LATEST = "latest";

  static final Assumption KEY_READ =
      SIBLING
          .of(
              "lc75808.key-read",
              "When CE rises DO shows one meaningless bit, and each fall of CL moves it on: KD1 to KD30,"
                  + " then SA. Or the first clock takes KD1; or KD1 comes with CE; or the second clock takes KD1.")
          .among(ReadFormat.readings());
  static final Assumption SCAN_ORDER =
      SIBLING.of(
          "lc75808.scan-order",
          "A pass of the key scan pulses KS1 to KS6 high in turn, for 64T each.",
          Lc75808.KS);
  static final Assumption SCAN_TIMING =
      ASSUMED
          .of(
              "lc75808.scan-timing",
              "A scan starts at the first tick with a KI line high, also in sleep. KI is taken at the end of"
                  + " each pulse, and KS is back at KC from 768T on. A clone may start up to 64T later, and take"
                  + " KI anywhere in the pulse.",
              Lc75808.KS)
          .asFreeTiming();
  static final Assumption REQUEST =
      SIBLING
          .of(
              "lc75808.request",
              "While a request is pending no scan runs; or scans go on while a key is down.",
              Lc75808.KS,
              Lc75808.DOUT)
          .among(SCAN_WAITS, SCAN_RUNS_ON);
  static final Assumption RESCAN =
      DATASHEET
          .of(
              "lc75808.rescan",
              "Another scan follows each read, as the text says. A figure of the LC75854 draws none once all keys are up.",
              Lc75808.KS)
          .among("always", "if-pressed");

  static final Assumption KEY_DATA =
      SIBLING
          .of(
              "lc75808.key-data",
              "The key data hold until they are read; or each later scan that finds keys replaces them.",
              Lc75808.DOUT)
          .among("held", LATEST);
  static final Assumption SHORT_PRESS =
      ASSUMED
          .of(
              "lc75808.short-press",
              "A press that both passes saw raises a request, though it has ended by 800T; or it is ignored.",
              Lc75808.DOUT)
          .among(COUNTS, IGNORED);
  static final Assumption SLEEP_ACKNOWLEDGE =
      ASSUMED
          .of(
              "lc75808.sleep-acknowledge",
              "If SP changes while a request is pending, SA shows the latest mode, or that at the press. It"
                  + " is unknown unless the bench says which.")
          .among(LATEST, "at-press");
  static final Assumption STRAY_READ =
      ASSUMED
          .of(
              "lc75808.stray-read",
              "A read that begins without a request leaves the scanner alone, and one that is cut short ends"
                  + " the request. A clone may start a scan after either, and keep the request.",
              Lc75808.KS)
          .asFreeTiming();

  static final List<Assumption> ALL =
      List.of(
          KEY_READ,
          SCAN_ORDER,
          SCAN_TIMING,
          REQUEST,
          RESCAN,
          KEY_DATA,
          SHORT_PRESS,
          SLEEP_ACKNOWLEDGE,
          STRAY_READ);

  private KeyAssumptions() {}

  /** Tells whether a scan has to follow a read though no key is down. */
  static boolean alwaysRescans(Setup setup) {
    return !setup.waives(RESCAN) && setup.reading(RESCAN).equals("always");
  }
}
