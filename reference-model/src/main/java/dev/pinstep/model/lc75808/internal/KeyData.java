package dev.pinstep.model.lc75808.internal;

import java.util.Optional;

/**
 * KD1 to KD30, from bit 0 up, as far as they are known.
 *
 * @param sure the bits that are 1
 * @param maybe those and the bits that may be
 */
record KeyData(int sure, int maybe) {
  static final KeyData NONE = of(0);
  static final KeyData UNKNOWN = new KeyData(0, (1 << KeyMatrix.KEYS) - 1);

  static KeyData of(int keys) {
    return new KeyData(keys, keys);
  }

  boolean isKnown() {
    return sure == maybe;
  }

  /** Returns KDn. */
  Optional<Boolean> bit(int number) {
    boolean one = (sure >> (number - 1) & 1) != 0;
    return one || (maybe >> (number - 1) & 1) == 0 ? Optional.of(one) : Optional.empty();
  }

  /** Returns data that may be these or others. */
  KeyData or(KeyData other) {
    return new KeyData(sure & other.sure, maybe | other.maybe);
  }

  /** Returns these data with those of some lines taken from others. */
  KeyData with(int bits, KeyData other) {
    return new KeyData(
        (sure & ~bits) | (other.sure & bits), (maybe & ~bits) | (other.maybe & bits));
  }

  /** Returns what two passes hold if they agree, or no keys if they cannot. */
  KeyData agreeing(KeyData other) {
    KeyData both = new KeyData(sure | other.sure, maybe & other.maybe);
    return (both.sure & ~both.maybe) == 0 ? both : NONE;
  }
}
