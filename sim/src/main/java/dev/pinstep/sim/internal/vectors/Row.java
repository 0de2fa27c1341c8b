package dev.pinstep.sim.internal.vectors;

/** The packed inputs, expected outputs and care mask of a cycle. */
final class Row {
  private final long[] inputs = new long[1];
  private final long[] value;
  private final long[] care;

  Row(int outputWords) {
    value = new long[outputWords];
    care = new long[outputWords];
  }

  long[] inputs() {
    return inputs;
  }

  long[] value() {
    return value;
  }

  long[] care() {
    return care;
  }

  void set(long newInputs, long[] newValue, long[] newCare) {
    inputs[0] = newInputs;
    System.arraycopy(newValue, 0, value, 0, value.length);
    System.arraycopy(newCare, 0, care, 0, care.length);
  }

  /** Appends the lowest digits of a number that lies in words, the lowest word first. */
  static StringBuilder hex(StringBuilder text, long[] words, int digits) {
    for (int bit = 4 * (digits - 1); bit >= 0; bit -= 4) {
      text.append(Character.forDigit((int) (words[bit / Long.SIZE] >>> bit) & 0xF, 16));
    }
    return text;
  }

  /** Returns the hexadecimal digits that so many bits need. */
  static int digits(int bits) {
    return (bits + 3) / 4;
  }
}
