package dev.pinstep.scoreboards.internal.wave.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinstep.model.Chip;
import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.internal.catalogue.Chips;
import dev.pinstep.scoreboards.internal.recording.Capture;
import dev.pinstep.scoreboards.internal.wave.Archives;
import dev.pinstep.scoreboards.internal.wave.Waveform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalLong;

/** A target for {@code make fuzz}: any bytes are read in time order, or refused. */
public final class ReadersFuzzer {
  private static final Chip CHIP = Chips.load().get("lc75808");
  private static final Capture.Options OPTIONS =
      new Capture.Options(
          Map.of(), OptionalLong.of(3_000_000), OptionalLong.of(5), OptionalLong.empty(), 1000);

  private ReadersFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    Path file = Files.write(Files.createTempFile("fuzz", null), data);
    try {
      long[] last = {0};
      try (Waveform waveform = WaveformFiles.open(file)) {
        advance(
            last, waveform.read(waveform.signals(), (time, i, value, x) -> advance(last, time)));
      }
      last[0] = 0;
      advance(last, new Capture(file, CHIP, OPTIONS).read((time, in, out) -> advance(last, time)));
    } catch (InputException refusal) {
      if (!String.valueOf(refusal.getMessage()).contains(file.toString())) {
        throw new AssertionError("the refusal does not name the file", refusal);
      }
    } finally {
      Files.delete(file);
    }
  }

  private static void advance(long[] last, long time) {
    if (time < last[0]) {
      throw new AssertionError("time goes from " + last[0] + " back to " + time);
    }
    last[0] = time;
  }

  /** Damages the parts of sound archives, since random bytes would never pass the checksums. */
  public static final class InArchives {
    private InArchives() {}

    public static void fuzzerTestOneInput(byte[] data) throws IOException {
      String keys = "unitsize=2\nsamplerate=2.4 MHz\nprobe1=CE\nprobe2=CL\nprobe9=DI\n";
      byte[] channel = Archives.channel(1, 136, "0400410000");
      byte[] meta = Archives.META.getBytes(UTF_8);
      ReadersFuzzer.fuzzerTestOneInput(
          switch (data.length % 5) {
            case 0 -> Archives.sigrok("2", keys + new String(data, UTF_8), data, data);
            case 1 -> damaged(Archives.sigrok("2", keys, channel), data);
            case 2 -> Archives.gzip(damaged(Archives.saleae(Archives.META, channel), data));
            case 3 -> Archives.saleae(new String(damaged(meta, data), UTF_8), channel);
            default -> Archives.saleae(Archives.META, damaged(channel, data));
          });
    }
  }

  /** Returns bytes with some replaced: each three bytes of the edits are a place and a value. */
  static byte[] damaged(byte[] sound, byte[] edits) {
    byte[] bytes = sound.clone();
    for (int i = 0; i + 2 < edits.length; i += 3) {
      bytes[((edits[i] & 0xff) * 256 + (edits[i + 1] & 0xff)) % bytes.length] = edits[i + 2];
    }
    return bytes;
  }
}
