package dev.pinstep.benchmarks;

import dev.pinstep.scoreboards.internal.catalogue.TestCase;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** How long the command takes over a chip's directed tests, from its start. */
final class Start implements Measurement {
  private final Plan plan;
  private final MarkdownTable table =
      new MarkdownTable(
          "The directed tests on Verilator, seconds",
          "clone",
          "tests",
          "cold: first result",
          "warm: first result",
          "warm: all",
          "empty cocotb test",
          "warm less cocotb");

  Start(Plan plan) {
    this.plan = plan;
  }

  @Override
  public void measure(MeasuredClone clone) throws IOException, InterruptedException {
    List<String> names =
        clone.tests().stream().map(TestCase::name).filter(name -> !name.equals("random")).toList();
    Object[] options = names.stream().map(name -> "--test=" + name).toArray();
    Path cache = clone.folder().resolve("cache");
    List<String> variables = List.of("PINSTEP_CACHE=" + cache);
    Baseline nothing = Baseline.cocotb(clone, "verilator", "nothing");
    Figures cold = new Figures();
    Figures first = new Figures();
    Figures all = new Figures();
    Figures cocotb = new Figures();
    for (int i = 0; i < plan.runs(); i++) {
      Program.run(clone.folder(), List.of("rm", "-rf", cache.toString()));
      cold.add(Verify.run(clone, variables, options).line("PASS").seconds());
    }
    for (int i = 0; i < plan.runs(); i++) {
      Program.Output warm = Verify.run(clone, variables, options);
      first.add(warm.line("PASS").seconds());
      all.add(warm.seconds());
      cocotb.add(Program.run(nothing.folder(), nothing.command()).seconds());
    }
    table.row(
        clone.name(),
        Integer.toString(names.size()),
        cold.in(1),
        first.in(1),
        all.in(1),
        cocotb.in(1),
        Figures.round(all.median() - cocotb.median()));
  }

  @Override
  public List<MarkdownTable> tables() {
    return List.of(table);
  }
}
