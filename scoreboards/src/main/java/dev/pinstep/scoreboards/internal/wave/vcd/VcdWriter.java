package dev.pinstep.scoreboards.internal.wave.vcd;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.internal.files.FileErrors;
import dev.pinstep.scoreboards.internal.wave.ChangeListener;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.Validate;

/**
 * Writes a VCD file as a stream, in picoseconds: first scopes and signals, then changes. In a name,
 * whatever a Verilog identifier cannot hold becomes an underscore. A file that cannot be written is
 * an {@link InputException}.
 */
public final class VcdWriter implements ChangeListener, AutoCloseable {
  private static final String DIGITS = "01zx";
  private static final int CODE_LETTERS = 26;

  private record Variable(String code, int width) {}

  private final Path file;
  private final Writer out;
  private final List<Variable> variables = new ArrayList<>();
  private final List<String> scopes = new ArrayList<>();
  private final Set<String> paths = new HashSet<>();
  private final StringBuilder line = new StringBuilder();
  private boolean declaring = true;
  private long now = -1;

  private VcdWriter(Path file, Writer out) {
    this.file = file;
    this.out = out;
    write("$version Pinstep $end\n$timescale 1ps $end\n");
  }

  /** Starts a file, replacing any of that name. */
  public static VcdWriter create(Path file) {
    try {
      return new VcdWriter(file, Files.newBufferedWriter(file, US_ASCII));
    } catch (IOException e) {
      throw FileErrors.cannotWrite(file, e);
    }
  }

  /** Opens a scope inside the current one. */
  public void scope(String name) {
    String identifier = identifier(name);
    declare("$scope module " + identifier);
    scopes.add(identifier);
  }

  /** Closes the current scope. Those still open at the first change are closed then. */
  public void upScope() {
    Validate.validState(!scopes.isEmpty(), "no scope is open");
    declare("$upscope");
    scopes.remove(scopes.size() - 1);
  }

  /** Declares a signal in the current scope, and returns its index: 0 for the first, and so on. */
  public int signal(String name, int width) {
    Validate.inclusiveBetween(1, VcdHeader.MAX_WIDTH, width);
    String code = code(variables.size());
    String range = width == 1 ? "" : " [" + (width - 1) + ":0]";
    declare("$var wire " + width + " " + code + " " + identifier(name) + range);
    variables.add(new Variable(code, width));
    return variables.size() - 1;
  }

  @Override
  public void change(long picoseconds, int index, long[] value, long[] unknown) {
    advanceTo(picoseconds);
    Variable variable = variables.get(index);
    boolean vector = variable.width() > 1;
    line.setLength(0);
    line.append(vector ? "b" : "");
    for (int bit = variable.width() - 1; bit >= 0; bit--) {
      line.append(DIGITS.charAt(2 * bit(unknown, bit) + bit(value, bit)));
    }
    write(line.append(vector ? " " : "").append(variable.code()).append('\n'));
  }

  /** Lets time pass without a change, as at the end of a run. */
  public void advanceTo(long picoseconds) {
    if (picoseconds < Math.max(now, 0)) {
      throw new IllegalArgumentException("time goes backwards, to " + picoseconds + " ps");
    }
    endDeclarations();
    if (picoseconds > now) {
      now = picoseconds;
      write("#" + picoseconds + "\n");
    }
  }

  @Override
  public void close() {
    try (out) {
      endDeclarations();
    } catch (IOException e) {
      throw FileErrors.cannotWrite(file, e);
    }
  }

  private static int bit(long[] words, int bit) {
    return (int) (words[bit / Long.SIZE] >>> bit) & 1;
  }

  private static String code(int index) {
    String last = Character.toString('A' + index % CODE_LETTERS);
    return index < CODE_LETTERS ? last : code(index / CODE_LETTERS) + last;
  }

  /** Returns a valid identifier that is new in the current scope. */
  private String identifier(String name) {
    String valid = name.replaceAll("\\W", "_").replaceFirst("^(?![A-Za-z_])", "_");
    String unique = valid;
    for (int n = 2; !paths.add(String.join(".", scopes) + "." + unique); n++) {
      unique = valid + "_" + n;
    }
    return unique;
  }

  private void declare(String declaration) {
    Validate.validState(declaring, "declarations come before the first change");
    write(declaration + " $end\n");
  }

  private void endDeclarations() {
    if (declaring) {
      while (!scopes.isEmpty()) {
        upScope();
      }
      declare("$enddefinitions");
      declaring = false;
    }
  }

  private void write(CharSequence text) {
    try {
      out.append(text);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(file, e);
    }
  }
}
