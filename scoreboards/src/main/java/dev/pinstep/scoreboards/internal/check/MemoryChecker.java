package dev.pinstep.scoreboards.internal.check;

import dev.pinstep.model.Outputs;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Trace;
import dev.pinstep.model.internal.Units;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.drive.PowerOn;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Judges a clone's writes to the board's memory by their order, addresses and data, not their time.
 */
final class MemoryChecker {
  /** Far longer than any chip stays busy. */
  private static final int DEADLINE_TICKS = 64;

  /** A character time: a clone that drives the data bus for longer than this spoils a fetch. */
  private static final int DRIVE_TICKS = 8;

  private record Write(long cycle, long address, long data, long unknownBits) {
    @Override
    public String toString() {
      return (unknownBits == 0 ? Units.hex(data, 2) : "a partly unknown byte")
          + " to "
          + Units.hex(address, 4);
    }
  }

  private final Pin address;
  private final Pin data;
  private final Pin strobe;
  private final ComparedBits comparedBits;
  private final long deadline;
  private final long early;
  private final long longestDrive;
  private final Outputs scratch;
  private final Deque<Write> expected = new ArrayDeque<>();

  /** The stretches of cycles in which the model cannot tell which writes there are. */
  private final Deque<long[]> doubts = new ArrayDeque<>();

  private long done;
  private long drivenSince = -1;
  private @Nullable Write underWay;

  private MemoryChecker(Conditions conditions, List<Pin> bus, ComparedBits comparedBits) {
    address = bus.get(0);
    data = bus.get(1);
    strobe = bus.get(2);
    this.comparedBits = comparedBits;
    deadline = conditions.timebase().cyclesOfTicks(DEADLINE_TICKS) + conditions.timing().longest();
    longestDrive = conditions.timebase().cyclesOfTicks(DRIVE_TICKS);
    early = conditions.follows() ? 0 : conditions.timing().usual().input();
    scratch = new Outputs(conditions.chip().pins().outputWords());
    done = PowerOn.firstComparedCycle(conditions);
  }

  /** Returns a check if the chip has a memory bus, and the bench ignores none of it. */
  static Optional<MemoryChecker> of(Conditions conditions, ComparedBits comparedBits) {
    List<Pin> bus =
        Stream.of(Pin.Role.MEMORY_ADDRESS, Pin.Role.MEMORY_DATA, Pin.Role.MEMORY_WRITE)
            .flatMap(role -> conditions.chip().pins().with(role).stream())
            .toList();
    return bus.size() == 3 && !conditions.ignoresAny(bus)
        ? Optional.of(new MemoryChecker(conditions, bus, comparedBits))
        : Optional.empty();
  }

  void expect(long cycle, int to, int value, int unknownBits) {
    if (!doubts.isEmpty() && cycle <= doubts.getLast()[1]) {
      doubt(cycle);
    } else {
      expected.add(new Write(cycle, to, value, unknownBits));
    }
  }

  /** The writes still to come from just before are in doubt too, as they cannot be told apart. */
  void doubt(long cycle) {
    long from = cycle - early;
    while (!expected.isEmpty() && expected.getLast().cycle + deadline >= from) {
      from = expected.removeLast().cycle - early;
    }
    doubts.add(new long[] {from, cycle + deadline});
  }

  @Nullable Failure check(Trace actual, long end) {
    for (int i = Math.max(0, actual.at(done)); i < actual.size() && done < end; i++) {
      long cycle = Math.max(done, actual.cycle(i));
      actual.read(i, scratch);
      Optional<String> busFault = checkBus(cycle);
      if (busFault.isPresent()) {
        return Failure.of(cycle, busFault.get());
      }
      if (scratch.level(strobe, 0) == 0) {
        if (underWay != null
            && underWay.address != scratch.value(address.outputBit(), address.width())
            && !isInDoubt(cycle)) {
          return Failure.of(
              cycle,
              address + " changed while " + strobe + " was low, in the write of " + underWay);
        }
        long unknown =
            scratch.unknown(data.outputBit(), data.width())
                | ~scratch.value(data.enableBit(), data.width());
        underWay =
            new Write(
                cycle,
                scratch.value(address.outputBit(), address.width()),
                scratch.value(data.outputBit(), data.width()),
                unknown & ((1L << data.width()) - 1));
      } else if (underWay != null) {
        Optional<String> complaint = take(underWay);
        underWay = null;
        if (complaint.isPresent()) {
          return Failure.of(cycle, complaint.get());
        }
      }
    }
    done = Math.max(done, end);
    doubts.removeIf(stretch -> stretch[1] < end - deadline);
    Write oldest = expected.peek();
    return oldest != null && oldest.cycle + deadline < end
        ? Failure.of(oldest.cycle + deadline, "the RAM write of " + oldest + " never came")
        : null;
  }

  private Optional<String> checkBus(long cycle) {
    if (scratch.level(strobe, 0) < 0) {
      return Optional.of(strobe + " is X or Z");
    }
    boolean overdue = drivenSince >= 0 && cycle - drivenSince > longestDrive;
    boolean idlyDriven =
        scratch.level(strobe, 0) == 1 && scratch.value(data.enableBit(), data.width()) != 0;
    drivenSince = !idlyDriven ? -1 : drivenSince < 0 ? cycle : drivenSince;
    return overdue
        ? Optional.of(
            data + " was driven for more than " + DRIVE_TICKS + "T with no write, against the RAM")
        : Optional.empty();
  }

  private boolean isInDoubt(long cycle) {
    return doubts.stream().anyMatch(stretch -> cycle >= stretch[0] && cycle <= stretch[1]);
  }

  private Optional<String> take(Write seen) {
    if (isInDoubt(seen.cycle)) {
      return Optional.empty();
    }
    Write wanted = expected.peek();
    if (wanted == null || wanted.cycle - early > seen.cycle) {
      return Optional.of("the clone wrote " + seen + " in the RAM, which no command asked for");
    }
    expected.remove();
    comparedBits.add(address, address.width(), seen.cycle, seen.cycle + 1);
    comparedBits.add(
        data, data.width() - Long.bitCount(wanted.unknownBits), seen.cycle, seen.cycle + 1);
    comparedBits.add(strobe, 1, seen.cycle, seen.cycle + 1);
    long wrong = ((wanted.data ^ seen.data) | seen.unknownBits) & ~wanted.unknownBits;
    return wrong == 0 && wanted.address == seen.address
        ? Optional.empty()
        : Optional.of("the next RAM write should be of " + wanted + ", but was of " + seen);
  }
}
