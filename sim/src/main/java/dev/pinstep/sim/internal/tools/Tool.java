package dev.pinstep.sim.internal.tools;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A program that Pinstep runs. A simulator's own programs are declared in its package.
 *
 * @param program its name on the PATH
 * @param versionOption what makes it print its version
 * @param debianPackage the package that installs it
 * @param purpose what it does for Pinstep, worded to follow "It"
 * @param optional whether {@code pinstep doctor} passes without it
 */
public record Tool(
    String program, String versionOption, String debianPackage, String purpose, boolean optional) {
  /** The C++ compiler. */
  public static final Tool CXX =
      new Tool(
          "g++",
          "--version",
          "g++",
          "compiles Verilator's output and the agent for both simulators",
          false);

  /** Yosys, which only one command needs. */
  public static final Tool YOSYS =
      new Tool("yosys", "-V", "yosys", "plants and judges faults for pinstep mutate", true);

  private static final Pattern VERSION = Pattern.compile("(?<= )v?(\\d+(?:\\.\\d+)+)(?=\\s|$)");

  String howToGet() {
    return "on Debian or Ubuntu, run `sudo apt-get install " + debianPackage + "`";
  }

  /** Picks the version out of what a program says about itself. */
  public static String versionIn(String banner) {
    Matcher number = VERSION.matcher(banner);
    return number.find() ? number.group(1) : banner.strip().lines().findFirst().orElse("unknown");
  }
}
