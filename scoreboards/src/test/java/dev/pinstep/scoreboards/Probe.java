package dev.pinstep.scoreboards;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.model.Host;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Pinout;
import dev.pinstep.model.Wires;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.predict.ModelDevice;
import dev.pinstep.scoreboards.internal.run.Cosim;
import java.util.Arrays;
import java.util.List;

/** Drives a model through its typed host, and looks at its pins. */
public final class Probe<H extends Host> {
  public final H lcd;
  private final Cosim cosim;
  private final Pinout pins;
  private Wires wires;

  /** Powers a model on under some conditions. */
  public Probe(Conditions conditions, Class<H> host) {
    cosim = new Cosim(conditions, new ModelDevice(conditions));
    pins = conditions.chip().pins();
    cosim.play(sequencer -> wires = sequencer.wires());
    lcd = host.cast(conditions.chip().host(wires));
  }

  /** Returns a pin's levels in the last cycle, lowest-numbered first: digits, z or ?. */
  public String levels(String name) {
    Pin pin = pins.find(name).orElseThrow();
    Outputs outputs = wires.sample();
    StringBuilder levels = new StringBuilder();
    for (int i = 0; i < pin.count(); i++) {
      boolean released =
          pin.direction() == Pin.Direction.BOTH
              && outputs.value(pin.enableBit() + i, 1) == 0
              && outputs.unknown(pin.enableBit() + i, 1) == 0;
      levels.append(released ? "z" : outputs.level(pin, i) < 0 ? "?" : outputs.level(pin, i));
    }
    return levels.toString();
  }

  /** Runs cycles, and returns each single pin's levels in them. */
  public List<String> waves(int cycles, String... names) {
    String[] waves = new String[names.length];
    Arrays.fill(waves, "");
    for (int cycle = 0; cycle < cycles; cycle++) {
      wires.hold(1);
      for (int i = 0; i < names.length; i++) {
        waves[i] += levels(names[i]).charAt(0);
      }
    }
    return List.of(waves);
  }

  /** Runs until a pin has some levels. */
  public void runUntil(String name, String levels) {
    for (int cycle = 0; !levels(name).equals(levels); cycle++) {
      assertThat(cycle).as("cycles waited for %s = %s", name, levels).isLessThan(100_000);
      wires.hold(1);
    }
  }

  /** Shows a whole frame, and returns it. */
  public Picture shown() {
    lcd.show();
    return wires.picture();
  }

  /** Ends the run, and returns the rules that were broken and the advice that was ignored. */
  public List<String> findings() {
    return cosim.finish(false).findings().stream().map(found -> found.first().rule()).toList();
  }
}
