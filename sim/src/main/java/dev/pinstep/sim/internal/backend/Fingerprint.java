package dev.pinstep.sim.internal.backend;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;

/** A hash of everything that a cached result depends on. */
final class Fingerprint {
  private static final int KEPT_BYTES = 12;

  private final MessageDigest digest;

  Fingerprint() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }

  Fingerprint add(String text) {
    return add(text.getBytes(UTF_8));
  }

  Fingerprint add(Collection<String> texts) {
    add(Integer.toString(texts.size()));
    texts.forEach(this::add);
    return this;
  }

  private Fingerprint add(byte[] bytes) {
    digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
    digest.update(bytes);
    return this;
  }

  /** Adds a file's content, or the fact that there is none. */
  Fingerprint addContent(Path file) throws IOException {
    return Files.isRegularFile(file) ? add("file").add(Files.readAllBytes(file)) : add("none");
  }

  /** Ends the hash. */
  String finish() {
    return HexFormat.of().formatHex(digest.digest(), 0, KEPT_BYTES);
  }
}
