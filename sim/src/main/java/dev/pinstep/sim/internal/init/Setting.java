package dev.pinstep.sim.internal.init;

/**
 * One line of a bench file.
 *
 * @param table the table that it stands in; empty above the first
 * @param key the key, as TOML
 * @param value the value, as TOML; empty if the user has to supply it
 * @param remark a comment of one line, which may be empty
 */
public record Setting(String table, String key, String value, String remark) {
  static final String GUESS = "guess: ";
  static final String OPEN = "TODO: ";

  /** Keeps the remark to one line, so that it stays a comment whatever it quotes. */
  public Setting {
    remark = remark.replaceAll("[\\p{Cc}\\s]+", " ").strip();
  }

  /** Tells whether the user has to settle this. */
  public boolean isOpen() {
    return remark.startsWith(OPEN);
  }

  /** Returns the line as it stands in the file. */
  public String line() {
    String assignment = value.isEmpty() ? "# " + key + " =" : key + " = " + value;
    return remark.isEmpty() ? assignment : assignment + "  # " + remark;
  }
}
