package dev.pinstep.cli;

import dev.pinstep.model.Bits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Writes what a host puts on the CCB bus as a waveform, with times in nanoseconds. */
final class CcbWave {
  private final StringBuilder text = new StringBuilder("$timescale 1ns $end\n");
  private final boolean idlesHigh;
  private long now;
  private long low = 200;
  private long wait = 200;
  private long setUp = 200;
  private long hold = 200;

  /** Begins with the bus at rest, and any further pins high. */
  CcbWave(boolean idlesHigh, String... pins) {
    this.idlesHigh = idlesHigh;
    Stream.concat(Stream.of("ce", "cl", "di"), Stream.of(pins))
        .forEach(pin -> text.append("$var wire 1 %s %s $end\n".formatted(pin, pin)));
    text.append("$enddefinitions $end\n#0\n");
    Stream.of(pins).forEach(pin -> set(pin, true));
    set("ce", false).set("cl", idlesHigh).set("di", false).pause(1_001);
  }

  CcbWave set(String pin, boolean high) {
    text.append(high ? '1' : '0').append(pin).append('\n');
    return this;
  }

  CcbWave pause(long nanos) {
    now += nanos;
    text.append('#').append(now).append('\n');
    return this;
  }

  /** Sets tcp, tcs and tch. */
  CcbWave aroundCe(long waitNanos, long setUpNanos, long holdNanos) {
    wait = waitNanos;
    setUp = setUpNanos;
    hold = holdNanos;
    return this;
  }

  CcbWave clockLow(long nanos) {
    low = nanos;
    return this;
  }

  /** Sends as the CCB specification draws it: with CL idle low, CL's last fall is CE's. */
  CcbWave send(int address, Bits data) {
    clock(Bits.EMPTY.then(address, 8), true);
    if (idlesHigh) {
      pause(wait).set("ce", true).pause(setUp);
    } else {
      pause(200).set("cl", false).set("di", data.get(0)).pause(wait).set("ce", true).pause(setUp);
    }
    clock(data, idlesHigh);
    return pause(hold).set("ce", false).set("cl", idlesHigh).pause(1_000);
  }

  /** Ends at the last rise. */
  private void clock(Bits bits, boolean beginsWithFall) {
    for (int i = 0; i < bits.length(); i++) {
      if (i > 0) {
        pause(200);
      }
      if (i > 0 || beginsWithFall) {
        set("cl", false).set("di", bits.get(i)).pause(low);
      }
      set("cl", true);
    }
  }

  Path write(Path folder) throws IOException {
    return Files.writeString(folder.resolve("bus.vcd"), text);
  }
}
