package dev.pinstep.scoreboards.internal.wave.sigrok;

import static dev.pinstep.scoreboards.internal.wave.Excerpts.quote;

import dev.pinstep.scoreboards.internal.wave.AnalyserReader;
import dev.pinstep.scoreboards.internal.wave.Archive;
import dev.pinstep.scoreboards.internal.wave.ChangeListener;
import dev.pinstep.scoreboards.internal.wave.SampleRate;
import dev.pinstep.scoreboards.internal.wave.Tap;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;

/** Reads a sigrok session, version 1 or 2: a zip archive of metadata and raw samples. */
public final class SigrokReader extends AnalyserReader {
  private static final int BUFFER = 1 << 16;

  private final Archive archive;
  private final List<String> chunks = new ArrayList<>();

  /** The place in a sample of each channel's bit. */
  private final List<Integer> bits = new ArrayList<>();

  private final int unitSize;
  private final Optional<SampleRate> rate;

  /** Reads the session's metadata. The given rate is the user's, for a session that has none. */
  public SigrokReader(Archive archive, Optional<SampleRate> given) {
    super(archive.path());
    this.archive = archive;
    String version = archive.text("version").strip();
    if (!version.equals("1") && !version.equals("2")) {
      throw archive.refuse(
          "this is a sigrok session of version %s, and only 1 and 2 are known; export it as VCD"
              .formatted(quote(version)));
    }
    Map<String, String> device = device(archive.text("metadata"));
    String data = device.get("capturefile");
    if (data == null) {
      throw archive.refuse(
          "the session has no logic channels; convert the analog ones to logic, and save it again");
    }
    unitSize = NumberUtils.toInt(device.get("unitsize"));
    if (unitSize < 1 || unitSize > MAX_CHANNELS / Byte.SIZE) {
      throw archive.refuse("the metadata give no unitsize from 1 to 512; save the session again");
    }
    declareProbes(device);
    findChunks(data);
    rate = choose(Optional.ofNullable(device.get("samplerate")).flatMap(SampleRate::parse), given);
  }

  /** Returns the keys of the first device in a GLib key file. */
  private static Map<String, String> device(String metadata) {
    Map<String, String> keys = new HashMap<>();
    boolean inDevice = false;
    for (String line : metadata.lines().map(String::strip).toList()) {
      if (line.startsWith("[")) {
        inDevice = line.equals("[device 1]");
      } else if (inDevice) {
        keys.put(
            StringUtils.substringBefore(line, '=').strip(),
            StringUtils.replaceEach(
                StringUtils.substringAfter(line, '=').strip(),
                new String[] {"\\\\", "\\s", "\\t", "\\n", "\\r"},
                new String[] {"\\", " ", " ", " ", " "}));
      }
    }
    return keys;
  }

  /** A probe without a name is switched off, but keeps its bit. */
  private void declareProbes(Map<String, String> device) {
    for (int bit = 0; bit < unitSize * Byte.SIZE; bit++) {
      String name = device.get("probe" + (bit + 1));
      if (name != null) {
        declare(name);
        bits.add(bit);
      }
    }
    if (bits.isEmpty()) {
      throw archive.refuse("the session has no logic channels; switch some on, and save it again");
    }
  }

  private void findChunks(String data) {
    if (archive.has(data)) {
      chunks.add(data);
      return;
    }
    while (archive.has(data + "-" + (chunks.size() + 1))) {
      chunks.add(data + "-" + (chunks.size() + 1));
    }
    if (chunks.isEmpty()) {
      throw archive.refuse("the session holds no samples; capture again before saving it");
    } else if (archive.count(data + "-") > chunks.size()) {
      warn("%s lacks chunk %d; it is read up to there".formatted(path(), chunks.size() + 1));
    }
  }

  @Override
  public boolean hasTimeBase() {
    return rate.isPresent();
  }

  @Override
  public long samplePeriod() {
    return rate.orElse(SampleRate.UNKNOWN).period();
  }

  @Override
  protected long scan(Tap[] taps, ChangeListener listener) {
    Samples samples = new Samples(taps, listener);
    for (String chunk : chunks) {
      try (InputStream in = archive.stream(chunk)) {
        samples.take(in);
      } catch (IOException e) {
        throw archive.damaged(e);
      }
    }
    if (samples.filled > unitSize) {
      warn(path() + " is cut off; it is read up to the last whole sample");
    }
    return samples.time(0);
  }

  @Override
  public void close() {
    archive.close();
  }

  /** A buffer of samples, headed by the one before them. */
  private final class Samples {
    private final byte[] buffer = new byte[BUFFER];
    private final Tap[] taps;
    private final int[] tapped;
    private final ChangeListener listener;
    private int filled = unitSize;
    private long passed;

    Samples(Tap[] taps, ChangeListener listener) {
      this.taps = taps;
      this.listener = listener;
      tapped = Arrays.stream(taps).mapToInt(tap -> bits.get(tap.signal.channel())).toArray();
    }

    void take(InputStream in) throws IOException {
      for (int count; (count = in.read(buffer, filled, BUFFER - filled)) >= 0; ) {
        filled += count;
        int end = filled - filled % unitSize;
        int at = passed == 0 ? unitSize : nextChange(unitSize, end);
        for (; at < end; at = nextChange(at + unitSize, end)) {
          report(at);
        }
        passed += end / unitSize - 1;
        filled -= end - unitSize;
        System.arraycopy(buffer, end - unitSize, buffer, 0, filled);
      }
    }

    /** Compares the buffer with itself, one sample apart, which passes idle time in bulk. */
    private int nextChange(int from, int end) {
      int offset = Arrays.mismatch(buffer, from, end, buffer, from - unitSize, end - unitSize);
      return offset < 0 ? end : from + offset - offset % unitSize;
    }

    private void report(int at) {
      long time = time(at / unitSize - 1);
      for (int i = 0; i < taps.length; i++) {
        taps[i].setLevel((buffer[at + tapped[i] / Byte.SIZE] >> (tapped[i] % Byte.SIZE)) & 1);
        taps[i].report(time, listener);
      }
    }

    long time(int sample) {
      return rate.orElse(SampleRate.UNKNOWN).time(passed + sample, path());
    }
  }
}
