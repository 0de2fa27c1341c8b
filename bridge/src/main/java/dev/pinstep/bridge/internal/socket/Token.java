package dev.pinstep.bridge.internal.socket;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.pinstep.bridge.internal.protocol.Protocol;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;

/** The secret that a peer shows in its HELLO. */
public final class Token {
  private static final SecureRandom RANDOM = new SecureRandom();

  private final String text;

  private Token(String text) {
    this.text = text;
  }

  /** Makes a token that nobody can guess. */
  public static Token random() {
    byte[] secret = new byte[Protocol.TOKEN_BYTES / 2];
    RANDOM.nextBytes(secret);
    return new Token(HexFormat.of().formatHex(secret));
  }

  /** Reads a token, if the text is 32 hexadecimal digits. */
  public static Optional<Token> parse(String text) {
    boolean fits =
        text.length() == Protocol.TOKEN_BYTES && text.chars().allMatch(HexFormat::isHexDigit);
    return fits ? Optional.of(new Token(text)) : Optional.empty();
  }

  /** Returns the token's digits. */
  public String text() {
    return text;
  }

  boolean matches(byte[] shown) {
    return MessageDigest.isEqual(text.getBytes(US_ASCII), shown);
  }
}
