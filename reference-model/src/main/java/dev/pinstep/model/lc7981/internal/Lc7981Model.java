package dev.pinstep.model.lc7981.internal;

import dev.pinstep.model.Model;
import dev.pinstep.model.Origin;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Trace;
import dev.pinstep.model.internal.Units;
import dev.pinstep.model.lc7981.Lc7981Host;

/** Joins the parts of the chip, and keeps track of which pins the model can vouch for. */
final class Lc7981Model implements Model, HostPort.Commands {
  /** A skip runs this many characters tick by tick after its jump, to fill the pipeline. */
  private static final int REFILL = 3;

  private final Setup setup;
  private final Levels pins = new Levels();
  private final Registers registers;
  private final DisplayRam ram = new DisplayRam();
  private final RamPort port;
  private final Scanner scanner;
  private final HostPort host;
  private final TickClock clock;
  private final Certainty certainty;
  private final boolean waits;
  private final boolean scansInTheDark;
  private final Lc7981Coverage coverage;
  private final DotCoverage dotCoverage;

  private long cycle;
  private long inputs = Pins.ALL.idle();
  private boolean syncFell;
  private boolean seenSync;
  private long ownSyncAt = Long.MIN_VALUE;

  /** The outputs that are unknown, whatever the parts put on them. */
  private long veil;

  Lc7981Model(Setup setup) {
    this.setup = setup;
    registers = new Registers(setup);
    port = new RamPort(registers, ram, pins, setup.observer());
    DotGenerator generator = new DotGenerator(setup, registers, ram, port);
    coverage = new Lc7981Coverage(setup.observer(), registers);
    dotCoverage = new DotCoverage(setup.observer(), registers, generator);
    scanner = new Scanner(setup, registers, generator, pins, dotCoverage);
    host = new HostPort(setup, registers, this, coverage);
    clock = new TickClock(setup.timebase());
    certainty = new Certainty(setup, registers);
    waits = setup.reading(Assumed.SCAN_START).equals("waits");
    scansInTheDark = setup.reading(Assumed.DISPLAY_OFF).equals("scan-runs");
  }

  /** Returns the cycles that a host has to wait before its next command. */
  long busyCycles() {
    return Math.max(0, host.readyAt() - cycle);
  }

  boolean isReadingData() {
    return host.holds(Instruction.READ_DATA);
  }

  int horizontalPitch() {
    return registers.longestPitch();
  }

  int verticalPitch() {
    return Math.max(1, registers.verticalPitch);
  }

  @Override
  public long cycle() {
    return cycle;
  }

  @Override
  public void run(long newInputs, long until, Trace outputs) {
    while (cycle < until) {
      long stop = step(newInputs, until);
      outputs.add(cycle, pins.value & ~veil, pins.unknown | veil);
      for (long edge = clock.nextEdge(); edge < stop; edge = clock.nextEdge()) {
        edge();
        outputs.add(edge, pins.value & ~veil, pins.unknown | veil);
      }
      dotCoverage.report((veil & Levels.D1) == 0);
      cycle = stop;
    }
  }

  @Override
  public void skip(long newInputs, long until) {
    while (cycle < until) {
      long stop = step(newInputs, until);
      if (!Pins.RES_N.isHigh(inputs) && clock.ticksBefore(stop) > 1) {
        clock.jump(clock.ticksBefore(stop) - 1);
      }
      while (clock.nextEdge() < stop && !(port.isIdle() && scanner.atCharacterStart())) {
        edge();
      }
      int pitch = registers.longestPitch();
      long characters = clock.nextEdge() < stop ? clock.ticksBefore(stop) / pitch - REFILL : 0;
      if (characters > 0) {
        scanner.jump(characters);
        clock.jump(characters * pitch);
      }
      while (clock.nextEdge() < stop) {
        edge();
      }
      cycle = stop;
    }
  }

  /** Runs the present cycle, and returns the next in which more than the oscillator moves. */
  private long step(long newInputs, long until) {
    long before = inputs;
    inputs = newInputs;
    if (Pins.RES_N.isHigh(before ^ inputs)) {
      int level = (int) Pins.RES_N.in(inputs);
      setup.observer().decoded(cycle, lcd -> lcd.pin(Pins.RES_N.name(), level));
    }
    if (!Pins.RES_N.isHigh(inputs)) {
      host.followInReset(before, inputs, cycle);
      reset(Pins.RES_N.isHigh(before));
      if (clock.nextEdge() == cycle) {
        edge();
      }
      veil =
          Levels.MA
              | Levels.CPO
              | Levels.SYNC
              | Levels.DB
              | (Pins.isRead(inputs) ? Levels.DB_DRIVEN : 0);
      return until;
    }
    if (!Pins.RES_N.isHigh(before) && shouldScan()) {
      restart();
    }
    boolean half = clock.nextEdge() == cycle && !edge();
    followSync(before, half);
    host.follow(before, inputs, cycle);
    host.draw(pins, inputs, cycle, port.isIdle() ? port.dataOutput : Data.UNKNOWN);
    veil = certainty.veil(cycle);
    long next = Math.min(later(host.readyAt()), later(certainty.blindUntil()));
    return Math.min(until, syncFell ? Math.min(next, clock.nextEdge()) : next);
  }

  private long later(long event) {
    return event > cycle ? event : Long.MAX_VALUE;
  }

  /** Passes the oscillator's next edge, and tells whether it was a tick. */
  private boolean edge() {
    long at = clock.nextEdge();
    boolean tick = clock.pass();
    pins.set(Levels.CL2, tick);
    pins.set(Levels.CPO, !tick);
    if ((pins.value & Levels.SYNC) == 0) {
      ownSyncAt = at;
    }
    if (!Pins.RES_N.isHigh(inputs)) {
      return tick;
    } else if (tick) {
      port.tick(scanner.tick());
    } else {
      scanner.half();
      port.half();
    }
    return tick;
  }

  private void reset(boolean begins) {
    coverage.resetting(scanner.isRunning());
    registers.reset(begins);
    if (begins) {
      host.reset();
    }
    port.drop(host.busySince(cycle));
    seenSync = false;
    scanner.setRunning(false);
    scanner.stop();
    syncFell = false;
    scanner.restart();
    certainty.restarted();
    pins.forget(Levels.MA | Levels.DB);
    pins.set(Levels.SYNC_DRIVEN | Levels.DB_DRIVEN, false);
  }

  /** A slave acts on a fall of SYNC at the next half, where its master's pulse ends. */
  private void followSync(long before, boolean half) {
    syncFell &= registers.master == 0;
    if (syncFell && half) {
      syncFell = false;
      synchronise();
    }
    if (registers.master == 0 && Pins.SYNC_N.isHigh(before) && !Pins.SYNC_N.isHigh(inputs)) {
      syncFell = true;
      setup.observer().decoded(cycle, lcd -> ((Lc7981Host) lcd).sync());
    }
  }

  private void synchronise() {
    if (scanner.isRunning() && (veil & Levels.CL2) == 0) {
      coverage.synchronising(scanner.atFrameStart());
    }
    seenSync = true;
    if (!scanner.atFrameStart()) {
      restart();
    }
  }

  @Override
  public void execute(Instruction instruction, int operand) {
    if (instruction.isRegister()) {
      writeRegister(instruction, operand);
      return;
    }
    if (certainty.knowsSlots()) {
      coverage.accessing(instruction, operand, scanner.isRunning());
    }
    port.request(instruction, operand, cycle);
    if (!certainty.knowsSlots()) {
      hurryAccesses();
    }
  }

  private void writeRegister(Instruction register, int value) {
    int wasGraphic = registers.graphic();
    int wasMaster = registers.master;
    registers.write(register, value, cycle);
    switch (register) {
      case MODE_CONTROL -> modeChanged(wasGraphic, wasMaster);
      case CHARACTER_PITCH, CHARACTER_COUNT, TIME_DIVISION -> restart();
      default -> {}
    }

    port.cursorChanged();
  }

  private void modeChanged(int wasGraphic, int wasMaster) {
    if (registers.graphic() != wasGraphic) {
      scanner.forgetAddresses();
    }
    seenSync &= registers.master == 0;
    pins.set(Levels.SYNC_DRIVEN, registers.master == 1);
    if (registers.master != wasMaster) {
      certainty.blind(Levels.CPO, clock.nextTick());
    }
    // A chip that has just become a slave may still see its own last pulse.
    boolean ownPulse =
        wasMaster > registers.master
            && ((pins.value & Levels.SYNC) == 0 || ownSyncAt >= cycle - setup.roundTrip());
    if (!registers.timingKnown() || ownPulse) {
      lose();
    } else if (certainty.isLost() && !setup.phase().isExact()) {
      restart();
    }
    if (shouldScan() && !scanner.isRunning()) {
      boolean wasLost = certainty.isLost();
      restart();
      if (wasLost && wasMaster < 0) {
        lose();
      }
    }
    scanner.setRunning(shouldScan());
  }

  private boolean shouldScan() {
    return registers.characters > 0
        && registers.lines > 0
        && (registers.master == 1 || seenSync || !waits)
        && (registers.displayOn == 1 || scansInTheDark);
  }

  private void restart() {
    if (!port.isIdle()) {
      host.busyUntil(cycle + host.longestBusy());
      hurryAccesses();
    }
    if (certainty.isLost()) {
      certainty.blind(Levels.PANEL | Levels.SYNC | Levels.RAM_BUS, clock.nextTick());
    }

    scanner.setRunning(shouldScan());
    scanner.restart();
    certainty.restarted();
  }

  private void lose() {
    certainty.lose();
    hurryAccesses();
  }

  /** Does the waiting accesses now, and vouches for nothing that their real time would show on. */
  private void hurryAccesses() {
    port.hurry();
    long shiftedOut = setup.timebase().cyclesOfTicks(2L * registers.longestPitch() + 1);
    certainty.blind(Levels.RAM_BUS | Levels.D1 | Levels.D2, host.readyAt() + shiftedOut);
  }

  @Override
  public void doubt(Instruction instruction) {
    hurryAccesses();
    if (instruction.isRegister()) {
      writeRegister(instruction, Registers.UNKNOWN);
      port.dataOutput = Data.UNKNOWN;
    } else {
      port.doubt(instruction, cycle);
    }
  }

  @Override
  public void instructed(boolean anew) {
    port.dataOutput = setup.waives(Assumed.NO_PREFETCH) ? Data.UNKNOWN : port.dataOutput;
  }

  @Override
  public long frameTicks() {
    return lineTicks() * (registers.lines > 0 ? registers.lines : 1);
  }

  @Override
  public long lineTicks() {
    return (long) registers.longestPitch() * Math.max(2, registers.characters);
  }

  @Override
  public Origin explain(Pin pin, int index) {
    if (!Pins.RES_N.isHigh(inputs)) {
      return Origin.at("RES is low").assuming(Assumed.SCAN_START);
    }
    Origin origin = scanner.explain(pin);
    RamPort.Access access = port.current();
    if (pin.equals(Pins.DB)) {
      return host.explain(Origin.at(origin.moment()), inputs);
    } else if (!pin.role().isMemory()) {
      return pin.equals(Pins.SYNC_N) && registers.master == 1
          ? origin.assuming(Assumed.SYNC)
          : origin;
    }
    origin = origin.assuming(Assumed.RAM_SCHEDULE);
    if (access == null) {
      return origin.from("no access of the host has the RAM", null);
    }
    return origin.from(
        "the host's access has the RAM",
        new Origin.Write(
            access.cycle(), access.instruction() + " at " + Units.hex(access.address(), 4)));
  }
}
