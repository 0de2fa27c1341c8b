package dev.pinstep.scoreboards.internal.picture;

import dev.pinstep.model.Picture.Dot;

/** The colours of a drawn panel. */
enum Shade {
  GLASS(0xb4c88c),
  OFF(0xa8bd80),
  ON(0x16241c),
  UNKNOWN(0xe0a030),
  MISSING(0xe01818),
  EXTRA(0x1850f0),
  ABSENT(0xc030d0);

  final int rgb;

  Shade(int rgb) {
    this.rgb = rgb;
  }

  static Shade of(Dot dot) {
    return switch (dot) {
      case OFF -> OFF;
      case ON -> ON;
      case UNKNOWN -> UNKNOWN;
    };
  }
}
