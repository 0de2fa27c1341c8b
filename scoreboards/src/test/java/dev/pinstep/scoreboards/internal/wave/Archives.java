package dev.pinstep.scoreboards.internal.wave;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes small sigrok and Saleae captures. */
public final class Archives {
  public static final String META =
      """
      {"version": 15, "binData": [{"type": "Digital", "index": 0}], "data": {"rowsSettings":
        [{"name": "CE", "channel": {"type": "Digital", "deviceChannel": 0}}]}}
      """;

  private Archives() {}

  public static byte[] sigrok(String version, String keys, byte[]... chunks) throws IOException {
    Map<String, byte[]> members = new LinkedHashMap<>();
    for (int i = chunks.length; i > 0; i--) {
      members.put("logic-1-" + i, chunks[i - 1]);
    }
    members.put("metadata", ("[device 1]\ncapturefile=logic-1\n" + keys).getBytes(UTF_8));
    members.put("version", version.getBytes(UTF_8));
    return zip(members);
  }

  public static byte[] saleae(String meta, byte[] channel) throws IOException {
    return zip(Map.of("meta.json", meta.getBytes(UTF_8), "digital-0.bin", channel));
  }

  /** Returns a channel of one chunk at 1 MHz that starts high. */
  public static byte[] channel(int version, long samples, String hexRuns) {
    byte[] runs = HexFormat.of().parseHex(hexRuns);
    ByteBuffer file = ByteBuffer.allocate(127 + runs.length).order(ByteOrder.LITTLE_ENDIAN);
    file.put("<SALEAE>".getBytes(UTF_8)).putInt(version).putInt(100).put((byte) 1).putDouble(1e6);
    file.put(new byte[18]).putLong(1);
    file.putLong(0).putLong(samples).putLong(samples).putLong(1_000_000).putLong(1);
    return file.putLong(runs.length).put(runs).putLong(1).put(new byte[16]).putInt(1).array();
  }

  public static byte[] zip(Map<String, byte[]> members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> member : members.entrySet()) {
        ZipEntry entry = new ZipEntry(member.getKey());
        entry.setTime(1L << 40);
        zip.putNextEntry(entry);
        zip.write(member.getValue());
      }
    }
    return bytes.toByteArray();
  }

  public static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream gzip = new GZIPOutputStream(bytes)) {
      gzip.write(content);
    }
    return bytes.toByteArray();
  }
}
