package dev.pinstep.sim.internal.check;

import dev.pinstep.sim.internal.bench.Wiring.Control;
import dev.pinstep.sim.internal.portmap.Connection.ToControl;
import dev.pinstep.sim.internal.portmap.PortMap;
import java.util.EnumMap;
import java.util.Map;

/** Follows a clone's reset and oscillator from one edge of the clock to the next. */
final class Controls {
  /** Where a run stands. Only a clone with a reset port ever waits, or is reset again. */
  enum State {
    WAITING,
    IN_RESET,
    RUNNING,
    RESET_AGAIN
  }

  private final PortLevels levels;
  private final Map<Control, PortLevels.Tap> taps = new EnumMap<>(Control.class);
  private State state;
  private boolean oscillatorWasHigh;
  private boolean tick;

  Controls(PortMap portMap, PortLevels levels) {
    this.levels = levels;
    for (ToControl connection : portMap.connections(ToControl.class)) {
      taps.put(connection.control(), levels.taps(connection).get(0));
    }
    state = has(Control.RESET) ? State.WAITING : State.RUNNING;
  }

  boolean has(Control control) {
    return taps.containsKey(control);
  }

  /** Returns a control's present level. One that the clone lacks is low. */
  int level(Control control) {
    PortLevels.Tap tap = taps.get(control);
    return tap == null ? 0 : levels.level(tap);
  }

  /** Takes the levels from just before a rising edge. */
  State rise() {
    boolean high = level(Control.OSCILLATOR) == PortLevels.HIGH;
    tick = level(Control.TICK) == PortLevels.HIGH || (high && !oscillatorWasHigh);
    oscillatorWasHigh = high;
    int reset = level(Control.RESET);
    state =
        switch (state) {
          case WAITING -> reset == PortLevels.HIGH ? State.IN_RESET : state;
          case IN_RESET -> reset == 0 ? State.RUNNING : state;
          case RUNNING -> reset == PortLevels.HIGH ? State.RESET_AGAIN : state;
          case RESET_AGAIN -> state;
        };
    return state;
  }

  State state() {
    return state;
  }

  /** Tells whether the last edge was that of a tick. */
  boolean ticked() {
    return tick;
  }
}
