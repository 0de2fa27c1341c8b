package dev.pinstep.scoreboards.internal.chips.lc7981;

import static dev.pinstep.scoreboards.Scenario.Trait.UNEVEN_CLOCK;
import static dev.pinstep.scoreboards.internal.chips.lc7981.Lc7981Regression.test;

import dev.pinstep.model.Span;
import dev.pinstep.model.lc7981.Lc7981Host;
import dev.pinstep.scoreboards.Scenario;
import java.util.Arrays;
import java.util.List;

/** The host's way to the RAM: reads, bit operations, the cursor address and the busy flag. */
final class HostBusTests {
  private static final Screen SCREEN = Screen.SMALL;
  private static final int WRITE_DATA = 0xC;
  private static final int READ_DATA = 0xD;
  private static final int BIT_CLEAR = 0xE;
  private static final int BIT_SET = 0xF;

  private HostBusTests() {}

  static List<Scenario> all() {
    // A clone with a RAM of its own shows its writes only on the panel.
    String shown = "frame: graphic mode with Hp = 8";
    return List.of(
        test("read", "the dummy read, and the bytes after it", HostBusTests::read)
            .covering("host bus: the read after", "host bus: a later read"),
        test("read-again", "the instruction is written before each read", HostBusTests::readAgain)
            .covering("host bus: the read after", "host bus: a later read")
            .probing("no-prefetch"),
        test("bit-operations", "each bit is set and cleared", HostBusTests::bitOperations)
            .covering("RAM: a clear of", "RAM: a set of", shown)
            .with(UNEVEN_CLOCK),
        test("cursor-carry", "the carry out of the lower cursor address", HostBusTests::carry)
            .covering("RAM: a write after", shown),
        test("upper-address", "the upper cursor address is written alone", HostBusTests::upperAlone)
            .covering(shown)
            .probing("upper-address-alone"),
        test("ram-slots", "accesses at each tick of a character time", HostBusTests::ramSlots)
            .covering("RAM: a data write with", "RAM: a bit", "host bus: a later read")
            .with(UNEVEN_CLOCK),
        test("chip-select", "with CS high the bus belongs to others", HostBusTests::chipSelect)
            .covering("host bus: a read with CS high", shown),
        test(
                "busy-flag",
                "the flag is 0 after the longest busy time of each instruction",
                HostBusTests::busyFlag)
            .covering("host bus: the busy flag is 0")
            .probing("live-busy", "write-cycle")
            .with(Scenario.Trait.FINE_CLOCK),
        test("busy-polling", "a command at the flag's first 0 is taken", HostBusTests::polling)
            .covering(shown)
            .with(Scenario.Trait.REACTIVE));
  }

  private static void read(Lc7981Host lcd) {
    // The RAM can be reached before anything is scanned.
    lcd.address(0x8000);
    lcd.write(0x00, 0xFF, 0x55, 0xAA);
    lcd.address(0x8000);
    lcd.read(1);
    lcd.expectRead(new byte[] {0x00, (byte) 0xFF, 0x55, (byte) 0xAA});
    byte[] bytes = SCREEN.show(lcd, 0, 1);
    lcd.address(0);
    lcd.read(1);
    lcd.expectRead(Arrays.copyOf(bytes, 20));
    // 21 reads have moved the cursor address to 21.
    lcd.write(0x81);
    bytes[21] = (byte) 0x81;
    lcd.expectShown(SCREEN.picture(bytes, 0));
  }

  private static void readAgain(Lc7981Host lcd) {
    byte[] bytes = SCREEN.show(lcd, 0, 9);
    lcd.address(0);
    lcd.read(1);
    for (int i = 0; i < 4; i++) {
      lcd.instruction(READ_DATA);
      lcd.expectRead(new byte[] {bytes[i]});
    }
    lcd.address(0);
    lcd.read(3);
  }

  private static void bitOperations(Lc7981Host lcd) {
    byte[] bytes = SCREEN.fill(lcd, 0, 2);
    for (int round = 0; round < 4; round++) {
      lcd.address(0);
      for (int i = 0; i < 24; i++) {
        if (round % 2 == 0) {
          lcd.setBit((i + round) % 8);
          bytes[i] = (byte) (bytes[i] | 1 << (i + round) % 8);
        } else {
          lcd.clearBit((i + round / 2) % 8);
          bytes[i] = (byte) (bytes[i] & ~(1 << (i + round / 2) % 8));
        }
      }
      lcd.expectShown(SCREEN.picture(bytes, 0));
    }
  }

  private static void carry(Lc7981Host lcd) {
    byte[] bytes = SCREEN.fill(lcd, 0x12F0, 3);
    // Bit 7 goes from 1 to 0, which carries: 12F5H becomes 1302H.
    lcd.address(0x12F5);
    lcd.register(0xA, 0x02);
    lcd.write(0xA1);
    bytes[0x12] = (byte) 0xA1;
    // From 0 to 0, it does not.
    lcd.register(0xA, 0x05);
    lcd.write(0xA2);
    bytes[0x15] = (byte) 0xA2;
    // Nor from 0 to 1, nor from 1 to 1.
    lcd.address(0x1200);
    lcd.register(0xA, 0xF1);
    lcd.write(0xA3);
    lcd.register(0xA, 0xF7);
    lcd.write(0xA4);
    bytes[0x01] = (byte) 0xA3;
    bytes[0x07] = (byte) 0xA4;
    lcd.expectShown(SCREEN.picture(bytes, 0));
  }

  private static void ramSlots(Lc7981Host lcd) {
    for (int hp = 6; hp <= 8; hp++) {
      Screen screen = Screen.graphic(hp, 4, 6);
      byte[] bytes = screen.fill(lcd, 0, hp);
      for (int delay = 0; delay < hp; delay++) {
        bytes[2 * delay] = (byte) (0x11 * delay);
        bytes[2 * delay + 1] |= 4;
        lcd.address(2 * delay);
        lcd.pause(Span.ticks(delay));
        lcd.write(bytes[2 * delay] & 0xFF);
        lcd.setBit(2);
        lcd.clearBit(delay);
        bytes[2 * delay + 2] &= (byte) ~(1 << delay);
        lcd.address(2 * delay);
        lcd.read(1);
        lcd.expectRead(Arrays.copyOfRange(bytes, 2 * delay, 2 * delay + 2));
      }
      lcd.expectShown(screen.picture(bytes, 0));
    }
  }

  private static void chipSelect(Lc7981Host lcd) {
    byte[] bytes = SCREEN.fill(lcd, 0, 4);
    lcd.address(3);
    // Only the low four bits of an instruction count.
    lcd.instruction(0xA0 | WRITE_DATA);
    lcd.select(false);
    lcd.data(0xFF);
    lcd.read(2);
    lcd.readBusy();
    lcd.register(0x0, 0x00);
    lcd.select(true);
    lcd.data(0x3C);
    bytes[3] = 0x3C;
    int next = 4;
    // Under no instruction does an access to another chip do anything, or move the cursor address.
    for (int instruction : new int[] {READ_DATA, BIT_CLEAR, BIT_SET, 0xA, 0x8, 0x0}) {
      lcd.instruction(instruction);
      passOver(lcd);
      lcd.write(0xC0 | instruction);
      bytes[next++] = (byte) (0xC0 | instruction);
    }
    lcd.address(0);
    lcd.read(1);
    for (int i = 0; i < 3; i++) {
      passOver(lcd);
      lcd.expectRead(new byte[] {bytes[i]});
    }
    lcd.expectShown(SCREEN.picture(bytes, 0));
  }

  /** Makes each kind of access with CS high. */
  private static void passOver(Lc7981Host lcd) {
    lcd.select(false);
    lcd.data(0x05);
    lcd.read(1);
    lcd.readBusy();
    lcd.instruction(0x4);
    lcd.select(true);
  }

  private static void busyFlag(Lc7981Host lcd) {
    for (int hp = 6; hp <= 8; hp++) {
      Screen screen = Screen.graphic(hp, 4, 6);
      byte[] bytes = screen.fill(lcd, 0, 5);
      // Each command comes at each tick of a character time, which may decide how long it waits.
      for (int i = 0; i < hp; i++) {
        lcd.address(2 * i);
        lcd.instruction(WRITE_DATA);
        lcd.expectReady();
        Span offset = Span.ticks(i);
        lcd.pause(offset);
        lcd.data(i);
        lcd.readBusy();
        expectReady(lcd, offset);
        lcd.setBit(5);
        expectReady(lcd, offset);
        lcd.address(2 * i);
        lcd.clearBit(5);
        expectReady(lcd, offset);
        lcd.read(1);
        lcd.expectReady();
        bytes[2 * i] = (byte) i;
        bytes[2 * i + 1] |= (byte) 0x20;
      }
      int[][] registers = {
        {0, 0x32}, {1, hp - 1}, {2, 3}, {3, 5}, {4, 0}, {8, 0}, {9, 0}, {10, 0}, {11, 0}
      };
      for (int[] register : registers) {
        lcd.register(register[0], register[1]);
        expectReady(lcd, Span.cycles(register[0]));
      }
      lcd.expectShown(screen.picture(bytes, 0));
    }
  }

  /** The second read is for a clone that latches its flag as E rises. */
  private static void expectReady(Lc7981Host lcd, Span thenWait) {
    lcd.expectReady();
    lcd.readBusy();
    lcd.pause(thenWait);
  }

  private static void upperAlone(Lc7981Host lcd) {
    byte[] bytes = SCREEN.show(lcd, 0x12F0, 3);
    lcd.address(0x77FA);
    lcd.write(0);
    lcd.register(0xB, 0x12);
    lcd.write(0xA5);
    bytes[0x0B] = (byte) 0xA5;
    lcd.expectShown(SCREEN.picture(bytes, 0));
  }

  private static void polling(Lc7981Host lcd) {
    byte[] bytes = SCREEN.fill(lcd, 0, 6);
    lcd.address(0);
    lcd.instruction(BIT_SET);
    for (int i = 0; i < 24; i++) {
      if (i == 8) {
        lcd.instruction(WRITE_DATA);
      }
      bytes[i] = (byte) (i < 8 ? bytes[i] | 1 << i : ~bytes[i]);
      lcd.data(i < 8 ? i : bytes[i] & 0xFF);
      lcd.pollBusy();
      lcd.pause(Span.cycles(i % 5));
    }
    lcd.address(0);
    lcd.pollBusy();
    lcd.read(1);
    for (int i = 0; i < 8; i++) {
      lcd.pollBusy();
      lcd.expectRead(new byte[] {bytes[i]});
    }
    lcd.expectShown(SCREEN.picture(bytes, 0));
  }
}
