package dev.pinstep.model.ccb.internal.drive;

import dev.pinstep.model.Picture;
import dev.pinstep.model.ccb.Duty;

/** What a chip asks of its common and segment pins. */
public sealed interface Drive {
  /** Every drive pin is unknown. */
  Drive UNKNOWN = new Unknown();

  /** The model cannot tell. */
  record Unknown() implements Drive {}

  /** Every drive pin is at level 0, for a reason such as "INH is low". */
  record Grounded(String reason) implements Drive {}

  /** The pins show dots. */
  record Scanning(Duty duty, Picture.Painter dots) implements Drive {}
}
