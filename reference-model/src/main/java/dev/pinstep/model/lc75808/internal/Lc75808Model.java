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
import java.util.Optional;

/** A segment driver with a supply detector, a key scanner and the pin DO. */
final class Lc75808Model extends SegmentModel {
  private static final int ALL_BLOCKS = 0b1111;
  private static final int MOST_CLOCKS = 64;

  private final boolean follows;
  private final KeyScan scanner;
  private final ReadFormat format;
  private final SleepAcknowledge sleep;
  private final KeyCoverage coverage;
  private final KeyReadRules readRules;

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

  private boolean reading;
  private boolean readIsValid;
  private boolean clockRestsHigh;
  private KeyData keyData = KeyData.NONE;
  private int fallsOfCl;
  private int risesOfCl;

  Lc75808Model(Setup setup, boolean follows) {
    super(setup, Lc75808.CHIP);
    this.follows = follows;
    scanner = follows ? new KeyFollower(setup) : new KeyScanner(setup, oscillator);
    format = ReadFormat.of(setup);
    sleep = new SleepAcknowledge(setup);
    coverage = new KeyCoverage(setup.observer(), scanner);
    readRules = new KeyReadRules(setup);
  }

  @Override
  protected boolean minds(Outputs clone) {
    return scanner.minds(clone);
  }

  @Override
  public void join() {
    spoil();
    keysUnseen = true;
  }

  boolean requestsRead() {
    return scanner.requests();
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
    if (!isHigh(pins.ce())) {
      if (reading) {
        endRead();
      }
    } else if (!pins.ce().isHigh(before)) {
      if (isAddressed(Lc75808Host.READ_ADDRESS)) {
        beginRead();
      }
    } else if (reading && isHigh(pins.cl())) {
      readRules.clockRose(cycle());
      risesOfCl = Math.min(risesOfCl + 1, MOST_CLOCKS);
      setup.observer().hostRead(cycle() - 1, Lc75808.DOUT);
      dataOut()
          .filter(any -> readIsValid)
          .ifPresent(level -> coverage.bitRead(bitNumber(), level, keyData));
    } else if (reading) {
      readRules.clockFell(cycle());
      fallsOfCl = Math.min(fallsOfCl + 1, MOST_CLOCKS);
      redraw();
    }
  }

  private void beginRead() {
    reading = true;
    readIsValid = scanner.requests();
    keyData = scanner.data();
    clockRestsHigh = isHigh(pins.cl());
    fallsOfCl = 0;
    risesOfCl = 0;
    scanner.readBegan(cycle());
    readRules.began(cycle(), readIsValid);
    coverage.readBegan(clockRestsHigh);
  }

  private void endRead() {
    int clocks = risesOfCl;
    scanner.readEnded(clocks > KeyReadRules.DATA_BITS);
    readRules.ended(cycle());
    echo(Lc75808Host.class, lcd -> lcd.readKeys(clocks));
  }

  private int bitNumber() {
    return format.bit(fallsOfCl, clockRestsHigh);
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
    return updateScanner();
  }

  private long updateScanner() {
    Control word = control();
    boolean enabled = controlSeen && isHigh(pins.reset());
    reading &= isHigh(pins.ce());
    if (!enabled) {
      readIsValid = false;
      scanInDoubt = isHigh(pins.reset()) && exitInDoubt;
    }
    scanInDoubt |= enabled && (word == null || keysUnseen);
    coverage.scannerRuns(inputs(), enabled);
    long due = scanner.update(cycle(), inputs(), enabled && !(scanInDoubt && follows), scanLines);
    sleep.update(word != null && word.asleep(), scanner);
    return due;
  }

  @Override
  protected Drive drive() {
    return exitInDoubt && !isOutOfReset() && isHigh(pins.reset()) ? Drive.UNKNOWN : super.drive();
  }

  @Override
  protected void draw(Outputs outputs) {
    super.draw(outputs);
    if (!scanInDoubt) {
      scanner.drawLines(outputs);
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
      return scanner.requests() || scanner.isSilent()
          ? Optional.of(scanner.isSilent())
          : Optional.empty();
    }
    int bit = bitNumber();
    if (!readIsValid
        || bit < 1
        || bit > KeyReadRules.DATA_BITS
        || setup.waives(KeyAssumptions.KEY_READ)) {
      return Optional.empty();
    }
    return bit <= KeyMatrix.KEYS ? keyData.bit(bit) : sleep.level();
  }

  @Override
  protected Origin explainOther(Origin moment, Pin pin, int index) {
    if (pin.equals(Lc75808.DOUT) && reading && readIsValid) {
      boolean key = bitNumber() <= KeyMatrix.KEYS;
      Origin origin =
          Origin.at("a key read")
              .from("the bit is " + (key ? "KD" + bitNumber() : "SA"), null)
              .assuming(KeyAssumptions.KEY_READ);
      return !key && sleep.hasChanged()
          ? origin.assuming(KeyAssumptions.SLEEP_ACKNOWLEDGE)
          : origin;
    } else if (pin.equals(Lc75808.DOUT) || pin.equals(Lc75808.KS)) {
      Origin origin =
          Origin.at(scanner.toString()).from(isHigh(pins.ce()) ? "CE is high" : "CE is low", null);
      if (pin.equals(Lc75808.DOUT) || scanner.isIdle()) {
        return origin;
      }
      return origin.assuming(
          scanner.requests() ? KeyAssumptions.REQUEST : KeyAssumptions.SCAN_ORDER);
    }
    return super.explainOther(moment, pin, index);
  }

  @Override
  protected void sampleCoverage(Drive drawn, boolean lit) {
    super.sampleCoverage(drawn, lit);
    if (!exitInDoubt && isHigh(pins.reset())) {
      coverage.sampleReset(blocksSeen, controlSeen);
    }
    // Without a clone's timing or the model's, nothing but a read is compared.
    if ((follows || setup.phase().isExact()) && !scanInDoubt) {
      coverage.sampleLines(scanLines, sleep.isAsleep());
      if (!reading && (scanner.requests() || scanner.isSilent())) {
        coverage.sampleRequest(isHigh(pins.ce()));
      }
    }
  }
}
