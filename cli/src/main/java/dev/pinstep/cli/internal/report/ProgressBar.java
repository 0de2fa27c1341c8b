package dev.pinstep.cli.internal.report;

import dev.pinstep.model.internal.Units;
import java.io.Console;
import java.io.PrintWriter;
import java.util.ArrayDeque;
import java.util.Deque;

/** One line at the foot of a terminal that says how far a run is. Anywhere else it is silent. */
public final class ProgressBar {
  private static final int WIDTH = 24;
  private static final int SAMPLES = 20;
  private static final String ERASE = "\r\033[K";
  // A line that wrapped in a narrow window could not be erased.
  private static final String WRAP_OFF = "\033[?7l";
  private static final String WRAP_ON = "\033[?7h";

  private record Sample(long nanos, long cycles) {}

  private final PrintWriter out;
  private final boolean visible;
  private final Deque<Sample> recent = new ArrayDeque<>();

  /** Makes a bar that shows if a person is watching. */
  public ProgressBar(PrintWriter out) {
    this(
        out,
        isTerminal()
            && !Environment.isOn("CI")
            && !Environment.get("TERM").orElse("dumb").equals("dumb"));
  }

  ProgressBar(PrintWriter out, boolean visible) {
    this.out = out;
    this.visible = visible;
  }

  @SuppressWarnings("SystemConsoleNull") // It is null for a pipe, except on Java 22 to 24.
  private static boolean isTerminal() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  /** Draws the bar. The speed is that over the last few calls. */
  public void show(int done, int total, long cycles, long nanos) {
    if (!visible || total == 0) {
      return;
    }
    recent.addLast(new Sample(nanos, cycles));
    Sample then = recent.size() > SAMPLES ? recent.removeFirst() : recent.getFirst();
    long speed = Math.round(1e9 * (cycles - then.cycles()) / Math.max(1, nanos - then.nanos()));
    int filled = WIDTH * done / total;
    String figures =
        cycles == 0
            ? "building"
            : Units.count(cycles) + " cycles, " + Units.count(speed) + " a second";
    String line =
        "[%s%s] %d/%d  %s"
            .formatted("#".repeat(filled), ".".repeat(WIDTH - filled), done, total, figures);
    out.print(ERASE + WRAP_OFF + line + WRAP_ON);
    out.flush();
  }

  /** Makes room for other output. */
  public void hide() {
    if (visible) {
      out.print(ERASE);
      out.flush();
    }
  }
}
