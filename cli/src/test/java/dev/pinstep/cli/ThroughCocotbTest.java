package dev.pinstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code verify --sim cocotb:icarus} beside {@code verify --sim icarus}. */
class ThroughCocotbTest {
  private static final String PYTHON = Pinstep.ROOT.resolve("target/venv/bin/python").toString();

  private final Fault fault =
      Fault.all()
          .filter(each -> each.name().equals("DB not released after a read"))
          .findFirst()
          .orElseThrow();

  @TempDir Path folder;

  @Test
  void aGoodClonePassesWithTheSameCyclesAndPicture() throws Exception {
    assertSameBothWays(fault.chip(), 0);
  }

  @Test
  void aPlantedFaultIsCaughtInTheSameCycle() throws Exception {
    List<String> verdicts = assertSameBothWays(fault.plant(folder), 1);

    assertThat(verdicts).singleElement().asString().contains(" at cycle ");
  }

  @Test
  void aMissingPythonIsWrongInputThatNamesTheMend() throws Exception {
    Map<String, String> variables = Map.of("PINSTEP_PYTHON", "absent/python");
    Pinstep run = Pinstep.fork(folder, List.of(), variables, "verify", "--sim", "cocotb:icarus");

    assertThat(run.expect(2).err()).contains("absent/python", "pip install").hasLineCount(1);
  }

  /** Returns the lines that report a failure. */
  private List<String> assertSameBothWays(Object bench, int status) throws Exception {
    Path direct = folder.resolve("direct");
    Path through = folder.resolve("through");
    List<Object> common =
        List.of("verify", bench, "--test", fault.test(), "--seed=7", "--shrink=0");
    Pinstep expected = Pinstep.run(common, "--sim", "icarus", "--out", direct).expect(status);
    // A filter that is meant for the user's own cocotb tests would leave out the agent.
    Map<String, String> variables = Map.of("PINSTEP_PYTHON", PYTHON, "COCOTB_TEST_FILTER", "mine");
    Object[] arguments = {
      "verify",
      bench,
      "--test",
      fault.test(),
      "--seed=7",
      "--shrink=0",
      "--sim",
      "cocotb:icarus",
      "--out",
      through
    };
    Pinstep actual = Pinstep.fork(folder, List.of(), variables, arguments).expect(status);

    assertThat(Pinstep.results(through).get("simulator").getAsString()).contains("cocotb 2.");
    JsonObject test = Pinstep.firstTest(direct);
    for (String key : List.of("status", "cycles", "compared_bits")) {
      assertThat(Pinstep.firstTest(through).get(key)).as(key).isNotNull().isEqualTo(test.get(key));
    }
    String picture = test.get("dir").getAsString() + "/picture.pbm";
    assertThat(through.resolve(picture)).hasContent(Files.readString(direct.resolve(picture)));
    assertThat(failures(actual)).isEqualTo(failures(expected));
    return failures(actual);
  }

  private static List<String> failures(Pinstep run) {
    return run.out().lines().filter(line -> line.startsWith("FAIL ")).toList();
  }
}
