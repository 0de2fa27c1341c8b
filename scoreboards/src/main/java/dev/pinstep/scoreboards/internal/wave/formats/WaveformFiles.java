package dev.pinstep.scoreboards.internal.wave.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.internal.files.TextFile;
import dev.pinstep.scoreboards.internal.wave.Archive;
import dev.pinstep.scoreboards.internal.wave.SampleRate;
import dev.pinstep.scoreboards.internal.wave.Waveform;
import dev.pinstep.scoreboards.internal.wave.csv.CsvReader;
import dev.pinstep.scoreboards.internal.wave.saleae.SaleaeReader;
import dev.pinstep.scoreboards.internal.wave.sigrok.SigrokReader;
import dev.pinstep.scoreboards.internal.wave.vcd.VcdReader;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;

/** Chooses a reader by a file's content. */
public final class WaveformFiles {

  private static final String KNOWN_FORMATS = "Pinstep reads VCD, sigrok .sr, Saleae .sal and CSV";
  private static final Pattern VCD =
      Pattern.compile(
          "\\A\\s*(\\$|\\z)|^\\s*\\$(date|version|timescale|scope|var)\\s", Pattern.MULTILINE);

  private WaveformFiles() {}

  /**
   * Opens a VCD, sigrok, Saleae or CSV file, which may be gzipped, and reads its declarations. The
   * content tells the format; the name plays no part.
   *
   * @throws InputException if the file cannot be read, is malformed or is of another format
   */
  public static Waveform open(Path path) {
    return open(path, OptionalLong.empty());
  }

  /** Opens a file, with a sample rate in hertz for the case that it gives none. */
  public static Waveform open(Path path, OptionalLong hertz) {
    Optional<SampleRate> rate = hertz.stream().mapToObj(WaveformFiles::rate).findFirst();
    TextFile file = TextFile.open(path);
    try {
      String head = new String(file.peek(), ISO_8859_1);
      if (head.startsWith("PK\3\4")) {
        try (file) {
          return archive(Archive.open(file), rate);
        }
      } else if (head.startsWith("<SALEAE>")) {
        throw new InputException(
            path + " is one channel of a Saleae binary export; save the capture as .sal or CSV");
      } else if (VCD.matcher(head).find()) {
        return new VcdReader(file, rate);
      } else if (head.indexOf(0) >= 0) {
        throw new InputException(path + " is a binary file of another format; " + KNOWN_FORMATS);
      }
      return new CsvReader(file, rate, KNOWN_FORMATS);
    } catch (RuntimeException e) {
      file.close();
      throw e;
    }
  }

  private static SampleRate rate(long hertz) {
    return SampleRate.of((double) hertz)
        .orElseThrow(() -> new InputException("--rate must be between 1 Hz and 1000 GHz"));
  }

  private static Waveform archive(Archive archive, Optional<SampleRate> rate) {
    try {
      if (archive.has("metadata") && archive.has("version")) {
        return new SigrokReader(archive, rate);
      } else if (archive.has("meta.json")) {
        return new SaleaeReader(archive, rate);
      }
      throw archive.refuse(
          "this zip archive is no capture; unpack it, or export it. " + KNOWN_FORMATS);
    } catch (RuntimeException e) {
      archive.close();
      throw e;
    }
  }
}
