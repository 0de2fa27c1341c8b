package dev.pinstep.model.lc7981.internal;

import dev.pinstep.model.Follower;
import dev.pinstep.model.Origin;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import org.jspecify.annotations.Nullable;

/**
 * The chip beside a clone with a timing of its own. Commands are done at once, and the parts that
 * watch the clone's pins are told what has become unsettled.
 */
final class Lc7981Follower implements Follower, HostPort.Commands {
  private final Setup setup;
  private final Levels pins = new Levels();
  private final Registers registers;
  private final RamPort port;
  private final HostPort host;
  private final Lc7981Coverage coverage;
  private final ScanFollower scan;
  private final DotFollower dots;
  private final SyncFollower sync;
  private final WriteCycle writeCycle;
  private final PanelPins clone = new PanelPins();

  private boolean joined;

  /** The last cycle in which RES was low. */
  private long resetAt;

  private long cycle;
  private long inputs = Pins.ALL.idle();
  private @Nullable Instruction last;

  Lc7981Follower(Setup setup) {
    this.setup = setup;
    registers = new Registers(setup);
    DisplayRam ram = new DisplayRam();
    port = new RamPort(registers, ram, pins, setup.observer());
    coverage = new Lc7981Coverage(setup.observer(), registers);
    host = new HostPort(setup, registers, this, coverage);
    dots = new DotFollower(setup, registers, ram, port);
    writeCycle = new WriteCycle(setup);
    sync = new SyncFollower(setup, registers, coverage);
    scan = new ScanFollower(setup, registers, dots, sync);
  }

  @Override
  public void join() {
    registers.characters = Registers.UNKNOWN;
    registers.lines = Registers.UNKNOWN;
    registers.mayBeInCharacterMode = true;
    joined = true;
    setup.observer().memoryInDoubt(0);
    scan.join();
    sync.join();
  }

  @Override
  public void see(long at, Outputs outputs) {
    clone.see(outputs);
  }

  @Override
  public long step(long at, long newInputs, Outputs expected) {
    cycle = at;
    long before = inputs;
    inputs = newInputs;
    resetAt = Pins.RES_N.isHigh(before & inputs) ? resetAt : cycle;
    if (inputs != before || cycle == host.readyAt() || cycle == host.flagShownAt() || cycle == 0) {
      followHost(before);
    }
    long next = Math.min(scan.follow(cycle, clone, pins), sync.follow(cycle, clone, pins));
    if (!joined && cycle > resetAt + setup.grace()) {
      writeCycle.check(cycle, clone);
    }
    clone.settle();
    expected.set(0, Pins.ALL.outputBits(), pins.value, pins.unknown);
    long ready = cycle < host.readyAt() ? host.readyAt() : host.flagShownAt();
    return ready > cycle ? Math.min(next, ready) : next;
  }

  private void followHost(long before) {
    if (!Pins.RES_N.isHigh(inputs)) {
      host.followInReset(before, inputs, cycle);
      reset(Pins.RES_N.isHigh(before));
      return;
    }
    if (!Pins.RES_N.isHigh(before)) {
      scan.reshaped(cycle);
    } else if (joined && cycle == 0) {
      // A command may have come just before.
      host.busyUntil(host.longestBusy());
    }
    boolean syncFell = Pins.SYNC_N.isHigh(before) && !Pins.SYNC_N.isHigh(inputs);
    if (syncFell && registers.master == 0 && setup.sees(Pins.SYNC_N)) {
      scan.synchronised(cycle);
    }
    host.follow(before, inputs, cycle);
    host.draw(pins, inputs, cycle, port.dataOutput);
  }

  private void reset(boolean begins) {
    if (begins) {
      coverage.resetting(scan.isInStep());
      if (last != null && last.isRegister() && host.busySince(cycle) >= 0) {
        doubt(last);
      }
      host.reset();
    }
    registers.reset(begins);
    port.drop(host.busySince(cycle));
    scan.reshaped(cycle);
    scan.forgetSync();
    sync.roleChanged(cycle);
    pins.forget(Levels.DB | Levels.DB_DRIVEN);
    if (!Pins.isRead(inputs)) {
      pins.set(Levels.DB_DRIVEN, false);
    }
  }

  @Override
  public void execute(Instruction instruction, int operand) {
    last = instruction;
    if (instruction.isRegister()) {
      writeRegister(instruction, operand);
      return;
    }
    coverage.accessing(instruction, operand, scan.isInStep() || registers.master == 1);

    port.request(instruction, operand, cycle);
    port.hurry();
    dots.cursorMoved(host.readyAt());
  }

  private void writeRegister(Instruction register, int value) {
    int wasMaster = registers.master;
    int wasOn = registers.displayOn;
    int wasGraphic = registers.graphic();
    registers.write(register, value, cycle);
    port.cursorChanged();

    if (registers.master != wasMaster) {
      scan.forgetSync();
      sync.roleChanged(host.readyAt());
    }
    boolean modeChanged =
        registers.master != wasMaster
            || registers.displayOn != wasOn
            || registers.graphic() != wasGraphic;
    switch (register) {
      case CHARACTER_PITCH, CHARACTER_COUNT, TIME_DIVISION -> scan.reshaped(host.readyAt());
      case CURSOR_LOWER, CURSOR_UPPER -> dots.cursorMoved(host.readyAt());
      case START_LOWER, START_UPPER -> dots.layoutChanged(host.readyAt());
      default -> {
        if (modeChanged) {
          scan.reshaped(host.readyAt());
        }
        dots.styleChanged(host.readyAt());
      }
    }
  }

  @Override
  public void doubt(Instruction instruction) {
    if (instruction.isRegister()) {
      writeRegister(instruction, Registers.UNKNOWN);
    } else {
      port.doubt(instruction, cycle);
      dots.cursorMoved(host.readyAt());
    }
  }

  /** The first read under an instruction is a dummy read, to which the datasheet gives no value. */
  @Override
  public void instructed(boolean anew) {
    if (anew || setup.waives(Assumed.NO_PREFETCH)) {
      port.dataOutput = Data.UNKNOWN;
    }
  }

  @Override
  public boolean hasShownFrame() {
    return scan.hasShown(cycle, dots.hasShownFrame());
  }

  @Override
  public boolean hasShownPeriod() {
    return scan.hasShown(cycle, dots.hasShownPeriod() && scan.hasBalanced());
  }

  @Override
  public Origin explain(Pin pin, int index) {
    Origin moment = Origin.at(Pins.RES_N.isHigh(inputs) ? scan.toString() : "RES is low");
    if (pin.equals(Pins.DB)) {
      return host.explain(moment, inputs);
    } else if (pin.equals(Pins.SYNC_N) && registers.master == 0) {
      return moment.from("the chip is a slave", null);
    }
    return pin.equals(Pins.D1) || pin.equals(Pins.D2) ? dots.explain(moment, pin) : moment;
  }
}
