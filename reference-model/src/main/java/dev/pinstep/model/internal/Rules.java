package dev.pinstep.model.internal;

/** The names of rules that those who gather findings have to tell apart. */
public final class Rules {
  /**
   * The advice to read only while the chip asks for it, by a low level on its answering pin. A
   * model that does not see the chip's surroundings cannot know whether it does.
   */
  public static final String READ_WITHOUT_REQUEST = "key read";

  private Rules() {}
}
