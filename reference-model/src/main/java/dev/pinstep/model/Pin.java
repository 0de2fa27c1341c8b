package dev.pinstep.model;

/**
 * One pin of a chip, or a numbered row of like pins such as S1 to S75.
 *
 * <p>All inputs of a chip are packed into one {@code long} and all outputs into a few. A pin that
 * goes both ways has a place in each: among the inputs its value and one bit that says whether the
 * host drives it, among the outputs its value and an enable for each bit.
 */
public final class Pin {
  /** Who drives a pin. */
  public enum Direction {
    INPUT,
    OUTPUT,
    BOTH
  }

  /** What a pin is for, as far as boards and scoreboards need to know. */
  public enum Role {
    /** An input whose level counts. */
    LEVEL,
    /** An input both of whose edges count, such as a chip enable. */
    SELECT,
    /** A bus clock that takes data as it rises. */
    RISING_STROBE,
    /** A bus clock that takes data as it falls. */
    FALLING_STROBE,
    /** A reset or inhibit, low at power-on. */
    RESET,
    /** No pin of the chip, but something around it that stimulus works, such as a key. */
    SURROUNDINGS,
    /** An input that the board's parts drive, such as the data of a ROM. */
    FROM_BOARD,
    /** An output to the panel. */
    PANEL,
    /** An output that stands still until the host changes it, such as a port. */
    SETTING,
    /** An output that the host reads. */
    ANSWER,
    /** The address bus of a memory on the board. */
    MEMORY_ADDRESS,
    /** The data bus of that memory. */
    MEMORY_DATA,
    /** The write strobe of that memory, active low. */
    MEMORY_WRITE,
    /** Any other output: one that only shows the chip's inner timing. */
    TIMING;

    /** Tells whether this is a pin of the memory bus. */
    public boolean isMemory() {
      return this == MEMORY_ADDRESS || this == MEMORY_DATA || this == MEMORY_WRITE;
    }
  }

  /** How many pins a row has, how many bits each takes, and what the datasheet calls them. */
  record Row(String label, int first, int count, int bitsEach) {}

  private final String name;
  private final Direction direction;
  private final Role role;
  private final Row row;
  private final int inputBit;
  private final int outputBit;

  Pin(String name, Direction direction, Role role, Row row, int inputBit, int outputBit) {
    this.name = name;
    this.direction = direction;
    this.role = role;
    this.row = row;
    this.inputBit = inputBit;
    this.outputBit = outputBit;
  }

  /** Returns the name used in bench files, scripts and waveforms. */
  public String name() {
    return name;
  }

  /** Returns who drives the pin. */
  public Direction direction() {
    return direction;
  }

  /** Returns what the pin is for. */
  public Role role() {
    return role;
  }

  /** Returns the number of pins in the row. */
  public int count() {
    return row.count;
  }

  /** Returns the bits of each pin in the row: 1, or more for a level. */
  public int bitsEach() {
    return row.bitsEach;
  }

  /** Returns the bits of the whole row. */
  public int width() {
    return row.count * row.bitsEach;
  }

  /** Returns the datasheet's name for a pin of the row, counted from 0. */
  public String label(int index) {
    return row.count == 1 ? row.label : row.label + (row.first + index);
  }

  /** Tells whether stimulus can drive the pin. */
  public boolean isInput() {
    return inputBit >= 0;
  }

  /** Tells whether the chip can drive the pin. */
  public boolean isOutput() {
    return outputBit >= 0;
  }

  /** Returns the place of the pin's lowest bit among the inputs. */
  public int inputBit() {
    return inputBit;
  }

  /** Returns the place of the pin's lowest bit among the outputs. */
  public int outputBit() {
    return outputBit;
  }

  /** Returns the place of the lowest enable among the outputs, for a pin that goes both ways. */
  public int enableBit() {
    return outputBit + width();
  }

  /** Returns the pin's value in packed inputs. A released pin is pulled high. */
  public long in(long inputs) {
    return inputs >>> inputBit & ones();
  }

  /** Tells whether a one-bit input is high. */
  public boolean isHigh(long inputs) {
    return (inputs >>> inputBit & 1) != 0;
  }

  /** Returns the packed inputs with this pin driven to a value. */
  public long driven(long inputs, long value) {
    return (inputs & ~inputMask()) | (value & ones()) << inputBit | hostDrives();
  }

  /** Returns the packed inputs with this pin let go by the host. */
  public long released(long inputs) {
    return (inputs | inputMask()) & ~hostDrives();
  }

  /** Returns the bits of the pin's value among the inputs. */
  public long inputMask() {
    return ones() << inputBit;
  }

  private long hostDrives() {
    return direction == Direction.BOTH ? 1L << (inputBit + width()) : 0;
  }

  private long ones() {
    return -1L >>> (Long.SIZE - width());
  }

  @Override
  public String toString() {
    return name;
  }
}
