package dev.pinstep.sim.internal.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;

/** A hash of everything that a result depends on. */
public final class Fingerprint {
  private static final int KEPT_BYTES = 12;

  private final MessageDigest digest;

  /** Starts a hash. */
  public Fingerprint() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }

  /** Adds a text. */
  public Fingerprint add(String text) {
    return add(text.getBytes(UTF_8));
  }

  /** Adds some texts, in their order. */
  public Fingerprint add(Collection<String> texts) {
    add(Integer.toString(texts.size()));
    texts.forEach(this::add);
    return this;
  }

  /** Adds some bytes. */
  public Fingerprint add(byte[] bytes) {
    digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
    digest.update(bytes);
    return this;
  }

  /** Adds a file's content, or the fact that there is none. */
  public Fingerprint addContent(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return add("none");
    }
    add("file of " + Files.size(file));
    try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
      in.transferTo(OutputStream.nullOutputStream());
    }
    return this;
  }

  /** Ends the hash. */
  public String finish() {
    return HexFormat.of().formatHex(digest.digest(), 0, KEPT_BYTES);
  }
}
