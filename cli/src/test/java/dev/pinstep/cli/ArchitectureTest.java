package dev.pinstep.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String MODEL = "dev.pinstep.model..";
  private static final String BRIDGE = "dev.pinstep.bridge..";
  private static final String SCOREBOARDS = "dev.pinstep.scoreboards..";
  private static final String SIM = "dev.pinstep.sim..";
  private static final String CLI = "dev.pinstep.cli..";
  private static final String[] CHIPS = {
    "dev.pinstep.model.lc*..", "dev.pinstep.scoreboards.internal.lc*.."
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
