package dev.pinstep.sim.internal.run;

import dev.pinstep.model.Outputs;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Pinout;
import dev.pinstep.scoreboards.internal.check.Difference;
import dev.pinstep.scoreboards.internal.check.Failure;
import dev.pinstep.scoreboards.internal.check.FailureWindow;
import dev.pinstep.scoreboards.internal.wave.vcd.VcdWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;

/**
 * Writes the cycles around a failure as a VCD, with each output's expected and actual side by side.
 */
final class MismatchWaves {
  private final VcdWriter vcd;
  private final Pinout pins;
  private final Map<String, Integer> signals = new HashMap<>();
  private final Map<String, String> last = new HashMap<>();
  private long time;

  private MismatchWaves(VcdWriter vcd, Pinout pins) {
    this.vcd = vcd;
    this.pins = pins;
  }

  static void write(Path file, Job job, FailureWindow failureWindow, Failure failure) {
    try (VcdWriter vcd = VcdWriter.create(file)) {
      MismatchWaves waves = new MismatchWaves(vcd, job.bench().chip().pins());
      List<Difference> singled =
          failure.differences().stream().filter(each -> each.pin().count() > 1).limit(8).toList();
      waves.declare(singled);
      for (int i = 0; i < failureWindow.actual().size(); i++) {
        long cycle = failureWindow.from() + i;
        waves.time = job.timebase().picoseconds(cycle);
        waves.put("cycle", StringUtils.leftPad(Long.toBinaryString(cycle), Long.SIZE, '0'));
        waves.put("failure", cycle == failure.cycle() ? "1" : "0");
        waves.putInputs(failureWindow.inputs().get(i));
        waves.putOutputs("_expected", failureWindow.expected().get(i), singled);
        waves.putOutputs("_actual", failureWindow.actual().get(i), singled);
      }
      vcd.advanceTo(
          job.timebase().picoseconds(failureWindow.from() + failureWindow.actual().size()));
    }
  }

  private void declare(List<Difference> singled) {
    vcd.scope("pinstep");
    declare("cycle", Long.SIZE);
    declare("failure", 1);
    pins.inputs().forEach(pin -> declare(inputName(pin), pin.width()));
    singled.forEach(each -> declareBoth(each.label(), each.pin().bitsEach()));
    pins.outputs().forEach(pin -> declareBoth(pin.name(), pin.width()));
    vcd.upScope();
  }

  private void declareBoth(String name, int width) {
    declare(name + "_expected", width);
    declare(name + "_actual", width);
  }

  private void declare(String name, int width) {
    signals.put(name, vcd.signal(name, width));
  }

  private static String inputName(Pin pin) {
    return pin.isOutput() ? pin + "_host" : pin.name();
  }

  private void putInputs(long inputs) {
    for (Pin pin : pins.inputs()) {
      boolean released = pin.isOutput() && pin.released(inputs) == inputs;
      String digits = StringUtils.leftPad(Long.toBinaryString(pin.in(inputs)), pin.width(), '0');
      put(inputName(pin), released ? "z".repeat(pin.width()) : digits);
    }
  }

  private void putOutputs(String suffix, Outputs outputs, List<Difference> singled) {
    for (Pin pin : pins.outputs()) {
      put(pin + suffix, outputs.digits(pin, 0, pin.count()));
    }
    singled.forEach(
        each -> put(each.label() + suffix, outputs.digits(each.pin(), each.index(), 1)));
  }

  /** Gives a signal a value of 0, 1, x and z, most significant first. */
  private void put(String name, String digits) {
    if (digits.equals(last.put(name, digits))) {
      return;
    }
    long[] value = new long[(digits.length() + Long.SIZE - 1) / Long.SIZE];
    long[] unknown = new long[value.length];
    for (int bit = 0; bit < digits.length(); bit++) {
      char digit = digits.charAt(digits.length() - 1 - bit);
      value[bit / Long.SIZE] |= digit == '1' || digit == 'x' ? 1L << bit : 0;
      unknown[bit / Long.SIZE] |= digit == 'x' || digit == 'z' ? 1L << bit : 0;
    }
    vcd.change(time, Objects.requireNonNull(signals.get(name)), value, unknown);
  }
}
