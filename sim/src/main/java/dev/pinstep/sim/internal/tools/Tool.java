package dev.pinstep.sim.internal.tools;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A program that the back ends run. */
public enum Tool {
  VERILATOR("verilator", "--version", "verilator", "builds clones for --sim verilator"),
  IVERILOG("iverilog", "-V", "iverilog", "builds clones for --sim icarus"),
  VVP("vvp", "-V", "iverilog", "runs clones for --sim icarus"),
  CXX("g++", "--version", "g++", "compiles Verilator's output and the agent for both simulators"),
  YOSYS("yosys", "-V", "yosys", "plants and judges faults for pinstep mutate");

  private static final Pattern VERSION = Pattern.compile("(?<= )v?(\\d+(?:\\.\\d+)+)(?=\\s|$)");

  private final String program;
  private final String versionOption;
  private final String debianPackage;
  private final String purpose;

  Tool(String program, String versionOption, String debianPackage, String purpose) {
    this.program = program;
    this.versionOption = versionOption;
    this.debianPackage = debianPackage;
    this.purpose = purpose;
  }

  public String program() {
    return program;
  }

  public String versionOption() {
    return versionOption;
  }

  public String purpose() {
    return purpose;
  }

  /** Tells whether only one command needs it. */
  public boolean optional() {
    return this == YOSYS;
  }

  public String howToGet() {
    return "on Debian or Ubuntu, run `sudo apt-get install " + debianPackage + "`";
  }

  /** Picks the version out of what a program says about itself. */
  public static String versionIn(String banner) {
    Matcher number = VERSION.matcher(banner);
    return number.find() ? number.group(1) : banner.strip().lines().findFirst().orElse("unknown");
  }
}
