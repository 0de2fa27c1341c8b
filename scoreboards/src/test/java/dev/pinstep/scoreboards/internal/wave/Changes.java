package dev.pinstep.scoreboards.internal.wave;

import dev.pinstep.scoreboards.internal.wave.formats.WaveformFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** All that a file holds, with each change written as "time signal=digits". */
public record Changes(List<Signal> signals, List<String> lines, long end, List<String> warnings) {
  public static Changes of(Path file) {
    try (Waveform waveform = WaveformFiles.open(file)) {
      List<Signal> signals = waveform.signals();
      List<String> lines = new ArrayList<>();
      long end =
          waveform.read(
              signals,
              (time, index, value, unknown) -> {
                Signal signal = signals.get(index);
                lines.add(
                    time + " " + signal.name() + "=" + digits(signal.width(), value, unknown));
              });
      return new Changes(signals, lines, end, waveform.warnings());
    }
  }

  public static String digits(int width, long[] value, long[] unknown) {
    StringBuilder digits = new StringBuilder();
    for (int bit = width - 1; bit >= 0; bit--) {
      boolean set = (value[bit / 64] >> bit & 1) != 0;
      digits.append((unknown[bit / 64] >> bit & 1) != 0 ? (set ? 'x' : 'z') : (set ? '1' : '0'));
    }
    return digits.toString();
  }
}
