package dev.pinstep.scoreboards.internal.wave.saleae;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import dev.pinstep.scoreboards.internal.wave.AnalyserReader;
import dev.pinstep.scoreboards.internal.wave.Archive;
import dev.pinstep.scoreboards.internal.wave.ChangeListener;
import dev.pinstep.scoreboards.internal.wave.Excerpts;
import dev.pinstep.scoreboards.internal.wave.SampleRate;
import dev.pinstep.scoreboards.internal.wave.Tap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Reads a capture of Saleae Logic 2: a zip archive of meta.json and a file for each channel. */
public final class SaleaeReader extends AnalyserReader {
  static final String EXPORT = "; in Logic 2, export the raw data as CSV";

  private static final String VERSION = "15";

  private record Cursor(Tap tap, int order, SaleaeChannel channel) {}

  private final Archive archive;
  private final List<String> members = new ArrayList<>();
  private final long samplePeriod;

  /** Reads the capture's description. Its own rate overrides the one that the user has given. */
  public SaleaeReader(Archive archive, Optional<SampleRate> given) {
    super(archive.path());
    this.archive = archive;
    JsonElement meta = meta();
    String version = text(meta, "version");
    if (!version.equals(VERSION)) {
      throw archive.refuse(
          "this is a Saleae capture of version %s, and only %s is known%s"
              .formatted(Excerpts.quote(version), VERSION, EXPORT));
    }
    Map<String, String> names = new HashMap<>();
    for (JsonElement row : list(member(meta, "data"), "rowsSettings")) {
      JsonElement channel = member(row, "channel");
      if (text(channel, "type").equals("Digital")) {
        names.put(text(channel, "deviceChannel"), text(row, "name"));
      }
    }
    for (JsonElement data : list(meta, "binData")) {
      if (text(data, "type").equals("Digital")) {
        String index = text(data, "index");
        declare(names.getOrDefault(index, "Channel " + index));
        members.add("digital-" + index + ".bin");
      }
    }
    if (members.isEmpty()) {
      throw archive.refuse("the capture has no digital channels; record some");
    }
    try {
      SampleRate rate = new SaleaeChannel(archive, members.get(0)).rate();
      samplePeriod = choose(Optional.of(rate), given).orElse(rate).period();
    } catch (IOException e) {
      throw archive.damaged(e);
    }
  }

  private JsonElement meta() {
    try {
      JsonElement meta = new Gson().fromJson(archive.text("meta.json"), JsonElement.class);
      return meta == null ? new JsonObject() : meta;
    } catch (JsonParseException e) {
      throw archive.refuse("its meta.json is not JSON; save the capture again");
    }
  }

  private static @Nullable JsonElement member(@Nullable JsonElement parent, String key) {
    return parent instanceof JsonObject object ? object.get(key) : null;
  }

  private static String text(@Nullable JsonElement parent, String key) {
    JsonElement value = member(parent, key);
    return value != null && value.isJsonPrimitive() ? value.getAsString() : "";
  }

  private static List<JsonElement> list(@Nullable JsonElement parent, String key) {
    JsonElement value = member(parent, key);
    return value != null && value.isJsonArray() ? value.getAsJsonArray().asList() : List.of();
  }

  @Override
  public long samplePeriod() {
    return samplePeriod;
  }

  @Override
  protected long scan(Tap[] taps, ChangeListener listener) {
    try {
      return merge(taps, listener);
    } catch (IOException e) {
      throw archive.damaged(e);
    }
  }

  private long merge(Tap[] taps, ChangeListener listener) throws IOException {
    PriorityQueue<Cursor> next =
        new PriorityQueue<>(
            Comparator.<Cursor>comparingLong(cursor -> cursor.channel().time())
                .thenComparingInt(Cursor::order));
    for (Tap tap : taps) {
      SaleaeChannel channel = new SaleaeChannel(archive, members.get(tap.signal.channel()));
      if (channel.next()) {
        next.add(new Cursor(tap, next.size(), channel));
      }
    }
    long end = taps.length == 0 ? new SaleaeChannel(archive, members.get(0)).skipToEnd() : 0;
    for (Cursor cursor = next.poll(); cursor != null; cursor = next.poll()) {
      cursor.tap().setLevel(cursor.channel().level());
      cursor.tap().report(cursor.channel().time(), listener);
      if (cursor.channel().next()) {
        next.add(cursor);
      }
      end = Math.max(end, cursor.channel().time());
    }
    return end;
  }

  @Override
  public void close() {
    archive.close();
  }
}
