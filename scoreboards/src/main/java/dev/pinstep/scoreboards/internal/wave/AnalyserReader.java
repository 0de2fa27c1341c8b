package dev.pinstep.scoreboards.internal.wave;

import dev.pinstep.model.InputException;
import dev.pinstep.model.internal.Units;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Validate;

/** What the files of logic analysers have in common: a flat list of one-bit channels. */
public abstract class AnalyserReader implements Waveform {
  /** The most channels in a file. */
  public static final int MAX_CHANNELS = 4096;

  private final Path path;

  private final List<Signal> signals = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private boolean started;

  /** Starts with no channels. */
  protected AnalyserReader(Path path) {
    this.path = path;
  }

  /** Returns the file, for messages. */
  protected final Path path() {
    return path;
  }

  /** Declares the next channel. */
  protected final void declare(String name) {
    if (signals.size() == MAX_CHANNELS) {
      throw new InputException(
          path + " has more channels than the limit of " + MAX_CHANNELS + "; save fewer");
    }
    String shown = StringUtils.abbreviate(name, Signal.MAX_NAME).replaceAll("\\p{Cc}", "?");
    signals.add(new Signal("", shown, 1, Optional.empty(), Signal.Kind.LOGIC, signals.size()));
  }

  /** Adds a message to the {@link #warnings()}. */
  protected final void warn(String message) {
    warnings.add(message);
  }

  /** Returns the file's own rate, or else the user's. */
  protected final Optional<SampleRate> choose(
      Optional<SampleRate> own, Optional<SampleRate> given) {
    if (own.isPresent() && given.isPresent() && !own.equals(given)) {
      warn(
          "%s gives its own rate, %s; --rate is ignored"
              .formatted(path, Units.frequency(own.get().hertz())));
    }
    return own.or(() -> given);
  }

  @Override
  public final List<Signal> signals() {
    return List.copyOf(signals);
  }

  @Override
  public final List<String> warnings() {
    return List.copyOf(warnings);
  }

  @Override
  public final long read(List<Signal> wanted, ChangeListener listener) {
    Validate.validState(!started, "a waveform is read once; open the file again");
    started = true;
    Tap[] taps = new Tap[wanted.size()];
    for (int i = 0; i < taps.length; i++) {
      taps[i] = new Tap(wanted.get(i), i, null);
    }
    return scan(taps, listener);
  }

  /** Reports the changes of some channels, and returns the time at which the file ends. */
  protected abstract long scan(Tap[] taps, ChangeListener listener);
}
