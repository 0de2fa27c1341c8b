package dev.pinstep.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String ROOT = "dev.pinstep.";
  private static final String MODEL = "dev.pinstep.model..";
  private static final String BRIDGE = "dev.pinstep.bridge..";
  private static final String SCOREBOARDS = "dev.pinstep.scoreboards..";
  private static final String SIM = "dev.pinstep.sim..";
  private static final String CLI = "dev.pinstep.cli..";
  private static final String[] CHIPS = {
    "dev.pinstep.model.lc*..", "dev.pinstep.scoreboards.internal.chips.lc*.."
  };

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.pinstep");

  @Test
  void importsRunDownwards() {
    neverImports(MODEL, BRIDGE, SCOREBOARDS, SIM, CLI);
    neverImports(BRIDGE, MODEL, SCOREBOARDS, SIM, CLI);
    neverImports(SCOREBOARDS, BRIDGE, SIM, CLI);
    neverImports(SIM, CLI);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("dev.pinstep.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theStagesOfATestBenchKnowOnlyThoseBeforeThem() {
    inOrder(
        "scoreboards.internal",
        "conditions",
        "rules",
        "drive",
        "predict",
        "check",
        "explain",
        "run");
  }

  @Test
  void theMachineryKnowsNoChipsTests() {
    knownOnlyTo("scoreboards.internal.chips..", "scoreboards.internal.chips..");
  }

  @Test
  void theCcbFamiliesStandOnTheBusAndTheDrive() {
    apart("model.ccb.internal", "bus", "drive");
    apart("model.ccb.internal", "bus", "follow");
    apart("model.ccb.internal", "segment", "character");
    inOrder("model.ccb.internal", "bus", "drive", "follow", "base", "segment", "character");
  }

  @Test
  void theTransportsShareOnlyTheProtocol() {
    inOrder("bridge.internal", "protocol", "socket", "jna");
    apart("bridge.internal", "socket", "jna");
    neverImports("dev.pinstep.bridge.internal.protocol", "io.netty..", "com.sun.jna..");
  }

  @Test
  void onlyTheListOfFormatsNamesAReader() {
    apart("scoreboards.internal.wave", "vcd", "csv", "sigrok", "saleae");
    for (String format : List.of("csv", "sigrok", "saleae")) {
      String reader = "scoreboards.internal.wave." + format;
      knownOnlyTo(reader, reader, "scoreboards.internal.wave.formats");
    }
  }

  @Test
  void onlyTheListOfSimulatorsNamesABackEnd() {
    apart("sim.internal.backend", "verilator", "icarus");
    for (String name : List.of("verilator", "icarus", "cocotb")) {
      String backEnd = "sim.internal.backend." + name;
      knownOnlyTo(backEnd, backEnd, "sim.internal.backend.cocotb", "sim.internal.simulators");
    }
  }

  @Test
  void theBoardAndTheMonitorShareOnlyThePortMap() {
    inOrder("sim.internal", "bench", "portmap", "board", "check");
    apart("sim.internal", "board", "check");
  }

  @Test
  void onlyMainNamesACommand() {
    knownOnlyTo("cli.internal.command", "cli.internal.command", "cli");
  }

  @Test
  void outsideTheChipsNoTwoClassesShareAName() {
    assertThat(
            PRODUCT.that(resideOutsideOfPackages(CHIPS)).stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void modelsKnowNoSimulatorSocketOrFile() {
    neverImports(MODEL, "io.netty..", "com.sun.jna..", "java.nio.file..", "java.nio.channels..");
    neverUses(
        MODEL, "java\\.lang\\.Process.*|java\\.net\\..*Socket.*|java\\.io\\.(RandomAccess)?File.*");
  }

  @Test
  void scoreboardsKnowNoTransportOrSimulator() {
    neverImports(SCOREBOARDS, "io.netty..", "com.sun.jna..");
    neverUses(SCOREBOARDS, "java\\.lang\\.Process.*|java\\.net\\..*Socket.*");
  }

  @Test
  void onlyTheCommandLineKnowsTheConsole() {
    noClasses()
        .that()
        .resideOutsideOfPackage(CLI)
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .accessField(System.class, "in")
        .orShould()
        .callMethod(System.class, "console")
        .orShould()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(PRODUCT);
  }

  @Test
  void sharedCodeNamesNoChip() {
    noClasses()
        .that()
        .resideOutsideOfPackages(CHIPS)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(CHIPS)
        .check(PRODUCT);
  }

  /** No package imports one that is named after it. */
  private static void inOrder(String parent, String... packages) {
    for (int i = 0; i < packages.length; i++) {
      for (int later = i + 1; later < packages.length; later++) {
        neverImports(ROOT + parent + "." + packages[i], ROOT + parent + "." + packages[later]);
      }
    }
  }

  /** None of the packages imports another of them. */
  private static void apart(String parent, String... packages) {
    inOrder(parent, packages);
    ArrayUtils.reverse(packages);
    inOrder(parent, packages);
  }

  private static void knownOnlyTo(String known, String... users) {
    noClasses()
        .that()
        .resideOutsideOfPackages(Stream.of(users).map(user -> ROOT + user).toArray(String[]::new))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(ROOT + known)
        .check(PRODUCT);
  }

  private static void neverImports(String module, String... packages) {
    noClasses()
        .that()
        .resideInAPackage(module)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages)
        .check(PRODUCT);
  }

  private static void neverUses(String module, String classNames) {
    noClasses()
        .that()
        .resideInAPackage(module)
        .should()
        .dependOnClassesThat()
        .haveNameMatching(classNames)
        .check(PRODUCT);
  }
}
