package dev.pinstep.model;

import java.util.Optional;
import java.util.function.Predicate;

/** The panel of a chip that drives none. */
final class NoGlass implements Glass {
  @Override
  public void watch(Trace pins, int from, Listener listener) {}

  @Override
  public Picture lastFrame() {
    return Picture.blank(1, 1);
  }

  @Override
  public Activity activity(long cycle) {
    return Activity.IDLE;
  }

  @Override
  public Optional<String> directCurrent(Predicate<Pin> wired) {
    return Optional.empty();
  }

  @Override
  public boolean lights(Outputs outputs) {
    return false;
  }
}
