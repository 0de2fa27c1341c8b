package dev.pinstep.model.lc75808.internal;

import dev.pinstep.model.Bits;
import dev.pinstep.model.Origin;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.ccb.internal.drive.Contrast;
import dev.pinstep.model.ccb.internal.drive.Drive;
import dev.pinstep.model.ccb.internal.segment.Control;
import dev.pinstep.model.ccb.internal.segment.SegmentModel;
import dev.pinstep.model.lc75808.Lc75808Host;
import dev.pinstep.model.lc75808.internal.KeyScanner.State;
import java.util.Optional;

/** A segment driver with a supply detector, a key scanner and the pin DO. */
final class Lc75808Model extends SegmentModel {
  private static final int ALL_BLOCKS = 0b1111;
  private static final int KEY_BITS = 30;

  private final KeyScanner scanner;
  private final KeyCoverage coverage;
  private final KeyReadRules readRules;

  /** Whether the scan's timing is the model's to say. */
  private final boolean timed;

  private final long slack;

  // What has come since the supply detector's reset.
  private int blocksSeen;
  private boolean controlSeen;
  private boolean supplyLow;

  /** A transfer that broke a rule may have stood in for any of them. */
  private boolean exitInDoubt;

  /** The scanner may be in any state, until it is next turned off. */
  private boolean scanInDoubt;

  private boolean keysUnseen;
  private int scanLines;
  private long keysBefore;
  private boolean sleepAcknowledge;
  private boolean sleepChanged;

  private boolean reading;
  private boolean readIsValid;
  private boolean readEnded;
  private int fallsOfCl;
  private int risesOfCl;

  Lc75808Model(Setup setup) {
    super(setup, Lc75808.CHIP);
    scanner = new KeyScanner(oscillator, setup.roundTrip());
    coverage = new KeyCoverage(setup.observer(), scanner);
    readRules = new KeyReadRules(setup);
    timed =
        setup.phase() == Setup.Phase.FIXED
            && !setup.waives(Lc75808.SCAN_TIMING)
            && !setup.waives(Lc75808.SCAN_ORDER);
    slack = timed ? 0 : setup.timebase().cyclesOfTicks(KeyScanner.PULSE_TICKS);
  }

  @Override
  public void join() {
    spoil();
    keysUnseen = true;
  }

  boolean requestsRead() {
    return scanner.state() == State.REQUEST;
  }

  @Override
  protected void blockLatched(int block) {
    blocksSeen |= 1 << block;
    exitInDoubt |= setup.waives(Lc75808.RESET_EXIT) && !isOutOfReset();
  }

  @Override
  protected void controlLatched(Bits head) {
    controlSeen = true;
    exitInDoubt |= setup.waives(Lc75808.RESET_EXIT) && !isOutOfReset();
    scanInDoubt |= !timed && isScanBusy() && head.number(0, head.length()) != scanLines;
    scanLines = head.number(0, head.length());
  }

  @Override
  protected void spoil() {
    super.spoil();
    exitInDoubt = true;
    scanInDoubt = true;
  }

  private boolean isOutOfReset() {
    return controlSeen && blocksSeen == ALL_BLOCKS;
  }

  @Override
  protected Optional<String> driveHeldOff() {
    return isOutOfReset() || exitInDoubt
        ? super.driveHeldOff()
        : Optional.of("not all data have come since the supply detector's reset");
  }

  @Override
  protected boolean portsHeldLow() {
    return super.portsHeldLow() || (!controlSeen && !(exitInDoubt && control() == null));
  }

  @Override
  protected void drawContrast(Outputs outputs) {
    if (controlSeen) {
      super.drawContrast(outputs);
    } else if (!exitInDoubt) {
      Contrast.OFF.draw(Lc75808.VLCD0, outputs);
    }
  }

  @Override
  protected void busChanged(long before) {
    boolean wasEnabled = pins.ce().isHigh(before);
    if (!isHigh(pins.ce())) {
      readEnded = reading;
      int clocks = risesOfCl;
      if (reading) {
        readRules.ended(cycle());
        echo(Lc75808Host.class, lcd -> lcd.readKeys(clocks));
      }
    } else if (!wasEnabled) {
      reading = isAddressed(Lc75808Host.READ_ADDRESS);
      readIsValid = requestsRead();
      scanInDoubt |= reading && !timed && isScanBusy();
      scanInDoubt |= reading && !readIsValid && setup.waives(Lc75808.STRAY_READ);
      fallsOfCl = 0;
      risesOfCl = 0;
      coverage.readBegan(isHigh(pins.cl()));
      if (reading) {
        readRules.began(cycle(), readIsValid);
      }
    } else if (reading && isHigh(pins.cl())) {
      readRules.clockRose(cycle());
      risesOfCl = Math.min(risesOfCl + 1, 64);
      setup.observer().hostRead(cycle() - 1, Lc75808.DOUT);
      dataOut().filter(any -> readIsValid).ifPresent(level -> coverage.bitRead(fallsOfCl, level));
    } else if (reading) {
      readRules.clockFell(cycle());
      fallsOfCl = Math.min(fallsOfCl + 1, KEY_BITS + 2);
      redraw();
    }
  }

  @Override
  protected void echoControl(Bits head, Control word, Duty duty) {
    Contrast contrast = word.contrast();
    int lines = scanLines;
    echo(
        Lc75808Host.class,
        lcd ->
            lcd.control(
                duty,
                word.ports(),
                contrast.step(),
                contrast.circuit(),
                !word.segmentsOff(),
                word.asleep(),
                lines));
  }

  @Override
  protected boolean isRead() {
    return reading;
  }

  @Override
  protected long update() {
    if (supplyLow == isHigh(Lc75808.VDET_N)) {
      supplyLow = !supplyLow;
      echoLevel(Lc75808.VDET_N);
    }
    if (supplyLow) {
      if (isOutOfReset() || exitInDoubt) {
        disturb(0);
      }
      blocksSeen = 0;
      controlSeen = false;
      exitInDoubt = false;
    }
    super.update();
    if (exitInDoubt && !isOutOfReset() && isHigh(pins.reset())) {
      timer.lose();
    }
    long due = updateScanner();
    long settled = scanner.endedAt() + slack;
    return settled > cycle() ? Math.min(due, settled) : due;
  }

  private long updateScanner() {
    long keys = inputs() & (Lc75808.KEYS.inputMask() | Lc75808.NO_DIODES.inputMask());
    scanInDoubt |= !timed && isScanBusy() && keys != keysBefore && scanner.state() != State.READ;
    keysBefore = keys;
    Control word = control();
    boolean asleep = word != null && word.asleep();
    boolean began = scanner.tick(cycle(), inputs());
    if (began) {
      // The tick still saw the control word from before this cycle.
      sleepChanged = false;
    }

    sleepChanged |= asleep != sleepAcknowledge;
    sleepAcknowledge = asleep;
    if (readEnded && readIsValid) {
      scanner.acknowledge();
    }
    reading &= !readEnded;
    readEnded = false;
    boolean enabled = controlSeen && isHigh(pins.reset());
    coverage.scannerRan(began, inputs(), enabled);
    if (!enabled) {
      readIsValid = false;
      scanInDoubt = isHigh(pins.reset()) && exitInDoubt;
    }
    scanInDoubt |= enabled && (word == null || keysUnseen);
    return scanner.settle(cycle(), inputs(), enabled, scanLines);
  }

  /** Tells whether a clone with a scan timing of its own may be scanning. */
  private boolean isScanBusy() {
    return scanner.state() == State.SCANNING
        || scanner.state() == State.READ
        || cycle() < scanner.endedAt() + slack;
  }

  @Override
  protected Drive drive() {
    return exitInDoubt && !isOutOfReset() && isHigh(pins.reset()) ? Drive.UNKNOWN : super.drive();
  }

  @Override
  protected void draw(Outputs outputs) {
    super.draw(outputs);
    if (!scanInDoubt && (timed || scanner.state() == State.OFF)) {
      outputs.set(Lc75808.KS, scanner.levels());
    }
    dataOut().ifPresent(level -> outputs.set(Lc75808.DOUT, level ? 1 : 0));
  }

  private Optional<Boolean> dataOut() {
    if (isHigh(pins.ce()) && !reading) {
      return Optional.of(true);
    } else if (scanInDoubt) {
      return Optional.empty();
    } else if (!controlSeen) {
      return Optional.of(true);
    } else if (!reading) {
      return !timed && isScanBusy() ? Optional.empty() : Optional.of(!requestsRead());
    } else if (!readIsValid || fallsOfCl == 0 || setup.waives(Lc75808.KEY_READ)) {
      return Optional.empty();
    } else if (fallsOfCl <= KEY_BITS) {
      return Optional.of((scanner.keyData() >> (fallsOfCl - 1) & 1) != 0);
    }
    return fallsOfCl == KEY_BITS + 1 && !sleepChanged
        ? Optional.of(sleepAcknowledge)
        : Optional.empty();
  }

  @Override
  protected Origin explainOther(Origin moment, Pin pin, int index) {
    if (pin.equals(Lc75808.DOUT) && reading && readIsValid) {
      String bit = fallsOfCl <= KEY_BITS ? "KD" + fallsOfCl : "SA";
      return Origin.at("a key read").from("the bit is " + bit, null).assuming(Lc75808.KEY_READ);
    } else if (pin.equals(Lc75808.DOUT) || pin.equals(Lc75808.KS)) {
      return Origin.at(scanner.toString())
          .from(isHigh(pins.ce()) ? "CE is high" : "CE is low", null);
    }
    return super.explainOther(moment, pin, index);
  }

  @Override
  protected void sampleCoverage(Drive drawn, boolean lit) {
    super.sampleCoverage(drawn, lit);
    if (!exitInDoubt && isHigh(pins.reset())) {
      coverage.sampleReset(blocksSeen, controlSeen);
    }
    // Only a comparison of every cycle sees KS, or DO outside a read.
    if (timed && !scanInDoubt) {
      coverage.sampleLines(scanLines, sleepAcknowledge);
      if (!reading) {
        coverage.sampleRequest(isHigh(pins.ce()));
      }
    }
  }
}
