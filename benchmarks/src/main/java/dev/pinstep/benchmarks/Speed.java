package dev.pinstep.benchmarks;

import dev.pinstep.model.Timebase;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Cycles a second, for each way of running each clone. */
final class Speed implements Measurement {
  /** A contender, whose runs are so many times shorter than the longest to take about as long. */
  private record Entry(Contender contender, int shorter, Figures speeds) {
    Entry(Contender contender, int shorter) {
      this(contender, shorter, new Figures());
    }
  }

  private final Plan plan;
  private final MarkdownTable stimulus =
      new MarkdownTable(
          "The workloads",
          "clone",
          "workload",
          "cycles a tick",
          "input changes in 1,000 cycles",
          "output bits compared");
  private final MarkdownTable verilator =
      new MarkdownTable(
          "Verilator, million cycles a second",
          "clone",
          "workload",
          "alone",
          "socket",
          "JNA",
          "socket, JNA of alone",
          "alone, socket, JNA to cocotb");
  private final MarkdownTable icarus =
      new MarkdownTable(
          "Icarus, thousand cycles a second", "clone", "workload", "alone", "Pinstep", "of alone");
  private final MarkdownTable steps =
      new MarkdownTable(
          "Single steps, thousand cycles a second",
          "clone",
          "workload",
          "cocotb, Verilator",
          "cocotb, packed",
          "cocotb, Icarus",
          "Icarus",
          "socket",
          "JNA",
          "JNA to cocotb, to packed");

  Speed(Plan plan) {
    this.plan = plan;
  }

  @Override
  public void measure(MeasuredClone clone) throws IOException, InterruptedException {
    for (Workload workload : plan.workloads(clone)) {
      measure(clone, workload);
    }
  }

  private void measure(MeasuredClone clone, Workload workload)
      throws IOException, InterruptedException {
    Checked overSocket = new Checked(clone, clone.board("verilator", "socket"));
    Checked overJna = new Checked(clone, clone.board("verilator", "jna"));
    Checked onIcarus = new Checked(clone, clone.board("icarus", "socket"));
    Entry bare = new Entry(Baseline.bareLoop(clone), 1);
    Entry socket = new Entry(overSocket::batched, 1);
    Entry jna = new Entry(overJna::batched, 1);
    Entry jnaSteps = new Entry(overJna::stepped, 20);
    Entry plain = new Entry(Baseline.plainBench(clone), 50);
    Entry vpi = new Entry(onIcarus::batched, 50);
    Entry socketSteps = new Entry(overSocket::stepped, 1000);
    Entry vpiSteps = new Entry(onIcarus::stepped, 1000);
    Entry cocotb = new Entry(Baseline.cocotb(clone, "verilator", "ports"), 1000);
    Entry cocotbPacked = new Entry(Baseline.cocotb(clone, "verilator", "packed"), 1000);
    Entry cocotbIcarus = new Entry(Baseline.cocotb(clone, "icarus", "ports"), 1000);

    for (Entry warmUp : List.of(jna, jnaSteps)) {
      run(warmUp, workload);
    }
    // The contenders take turns, so that a change in the machine's load falls on all of them.
    for (int i = 0; i < plan.runs(); i++) {
      for (Entry entry :
          List.of(
              bare,
              socket,
              jna,
              jnaSteps,
              plain,
              vpi,
              socketSteps,
              vpiSteps,
              cocotb,
              cocotbPacked,
              cocotbIcarus)) {
        entry.speeds.add(run(entry, workload));
      }
    }

    RecordedRun recorded = workload.first(plan.cycles());
    Timebase timebase = recorded.conditions().timebase();
    Comparator<Figures> bySpeed = Comparator.comparing(Figures::median);
    Figures rival = Collections.max(List.of(cocotb.speeds, cocotbIcarus.speeds), bySpeed);

    String name = clone.name();
    stimulus.row(
        name,
        workload.name(),
        Figures.round((double) timebase.clock() / timebase.oscillator()),
        Figures.round(1000.0 * recorded.sequence().size() / recorded.cycles()),
        Figures.percent(recorded.compared()));
    verilator.row(
        name,
        workload.name(),
        bare.speeds.in(1e6),
        socket.speeds.in(1e6),
        jna.speeds.in(1e6),
        socket.speeds.shareOf(bare.speeds) + ", " + jna.speeds.shareOf(bare.speeds),
        Stream.of(bare, socket, jna)
            .map(entry -> entry.speeds.times(rival))
            .collect(Collectors.joining(", ")));
    icarus.row(
        name,
        workload.name(),
        plain.speeds.in(1e3),
        vpi.speeds.in(1e3),
        vpi.speeds.shareOf(plain.speeds));
    steps.row(
        name,
        workload.name(),
        cocotb.speeds.in(1e3),
        cocotbPacked.speeds.in(1e3),
        cocotbIcarus.speeds.in(1e3),
        vpiSteps.speeds.in(1e3),
        socketSteps.speeds.in(1e3),
        jnaSteps.speeds.in(1e3),
        jnaSteps.speeds.times(rival) + ", " + jnaSteps.speeds.times(cocotbPacked.speeds));
  }

  private double run(Entry entry, Workload workload) throws IOException, InterruptedException {
    RecordedRun recorded = workload.first(Math.max(1, plan.cycles() / entry.shorter));
    return recorded.cycles() / entry.contender.seconds(recorded);
  }

  @Override
  public List<MarkdownTable> tables() {
    return List.of(stimulus, verilator, icarus, steps);
  }
}
