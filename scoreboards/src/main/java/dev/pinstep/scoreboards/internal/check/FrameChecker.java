package dev.pinstep.scoreboards.internal.check;

import dev.pinstep.model.CoverGroup;
import dev.pinstep.model.Glass.Activity;
import dev.pinstep.model.Model;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Picture.Dot;
import dev.pinstep.model.Pin;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.drive.PowerOn;
import dev.pinstep.scoreboards.internal.predict.OutputMonitor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Judges a clone's frames whatever their timing. While the data stand still, each of them has to
 * equal the model's, and each pair has to be free of direct current.
 */
final class FrameChecker {
  /**
   * A whole frame; or with no monitor, something that may change the picture from then until then.
   */
  private record Event(
      long from,
      long until,
      @Nullable OutputMonitor monitor,
      Picture picture,
      Optional<String> directCurrent,
      CoverPoints shown) {
    /** A frame counts when it ends, a disturbance when it begins. */
    long time() {
      return monitor == null ? from : until;
    }
  }

  private static final Picture NO_PICTURE = Picture.blank(0, 0);

  /** The frames of a much faster clone that are kept until the model has shown one. */
  private static final int MAX_WAITING = 64;

  private final Conditions conditions;
  private final OutputMonitor expected;
  private final OutputMonitor actual;
  private final ComparedBits comparedBits;
  private final boolean seesPanel;
  private final List<Event> events = new ArrayList<>();
  private final List<Event> waiting = new ArrayList<>();

  /**
   * The points that the model has shown since its last disturbance, and since the one being judged.
   */
  private CoverPoints latest = new CoverPoints();

  private CoverPoints still = latest;
  private long countedUntil;
  private long busyUntil;
  private long stillSince;
  private @Nullable Picture reference;
  private int framesJudged;
  private boolean seenEnough;
  private boolean litDot;

  FrameChecker(
      Conditions conditions,
      OutputMonitor expected,
      OutputMonitor actual,
      ComparedBits comparedBits) {
    this.conditions = conditions;
    this.expected = expected;
    this.actual = actual;
    this.comparedBits = comparedBits;
    seesPanel = conditions.seesPanel();
    stillSince = PowerOn.length(conditions);
  }

  void disturbed(long from, long until) {
    latest = new CoverPoints();
    events.add(new Event(from, until, null, NO_PICTURE, Optional.empty(), latest));
  }

  void covered(CoverGroup group, long points) {
    latest.add(group, points);
  }

  void marked(OutputMonitor monitor, long cycle, long wholeSince) {
    if (wholeSince >= 0) {
      events.add(
          new Event(
              wholeSince,
              cycle,
              monitor,
              monitor.glass.lastFrame(),
              monitor.glass.directCurrent(pin -> !conditions.ignoresAny(List.of(pin))),
              latest));
    }
  }

  @Nullable Failure check(long end, Model model) {
    if (!seesPanel) {
      events.clear();
      seenEnough = true;
      return null;
    }
    // A clone may fetch a line or two ahead of what it shows.
    long margin = cycles(2 * model.lineTicks()) + conditions.timing().longest();
    events.sort(Comparator.comparingLong(Event::time));
    Failure failure = null;
    for (Event event : events) {
      if (event.monitor == null) {
        busyUntil = Math.max(busyUntil, event.until);
        stillSince = busyUntil + margin;
        still = event.shown;
        reference = null;
        framesJudged = 0;
        waiting.clear();
      } else if (event.from >= stillSince && failure == null) {
        failure = take(event);
      }
    }
    events.clear();
    return failure == null ? checkActivity(end, cycles(2 * model.frameTicks())) : failure;
  }

  private @Nullable Failure take(Event frame) {
    if (expected.equals(frame.monitor)) {
      reference = frame.picture;
    } else if (waiting.size() < MAX_WAITING) {
      waiting.add(frame);
    }
    while (reference != null && !waiting.isEmpty()) {
      Event shown = waiting.remove(0);
      Optional<String> complaint = compare(reference, shown);
      if (complaint.isPresent()) {
        expected.keep(reference);
        actual.keep(shown.picture);
        return Failure.of(shown.until, "in the frame that ends here, " + complaint.get());
      }
      takePoints();
    }
    return null;
  }

  private Optional<String> compare(Picture wanted, Event frame) {
    Picture shown = frame.picture;
    if (wanted.width() != shown.width() || wanted.height() != shown.height()) {
      return Optional.of(
          "the panel has %d x %d dots, but should have %d x %d"
              .formatted(shown.width(), shown.height(), wanted.width(), wanted.height()));
    }
    int dots = wanted.width() * wanted.height();
    double known = 1 - (double) wanted.count(Dot.UNKNOWN) / dots;
    // A frame may begin before the one before it has been marked.
    long from = Math.max(frame.from, countedUntil);
    countedUntil = frame.until;
    for (Pin pin : conditions.chip().pins().with(Pin.Role.PANEL)) {
      if (!conditions.ignored().contains(pin.name()) && actual.glass.shows(pin)) {
        comparedBits.add(
            pin, Math.round(known * pin.width() * (frame.until - from)), from, frame.until);
      }
    }
    litDot |= wanted.count(Dot.ON) > 0;
    boolean judgesCurrent = ++framesJudged >= 2;
    return ExpectationChecker.complaint("the model", wanted, shown, 0, 0)
        .or(
            () ->
                frame
                    .directCurrent
                    .filter(fault -> judgesCurrent)
                    .map(fault -> "the panel gets direct current: " + fault));
  }

  private @Nullable Failure checkActivity(long end, long twoFrames) {
    Activity wanted = expected.glass.activity(end);
    Activity shown = actual.glass.activity(end);
    boolean settled = end >= stillSince + twoFrames;
    seenEnough = wanted == Activity.SCANNED ? framesJudged >= 2 : settled;
    if (settled && wanted == Activity.IDLE && shown == wanted) {
      takePoints();
    }
    if (!settled || wanted == Activity.UNKNOWN || wanted == shown) {
      return null;
    }
    return Failure.of(
        end - 1,
        wanted == Activity.SCANNED
            ? "the panel should be scanned, but is not"
            : "the panel should rest, but "
                + (shown == Activity.SCANNED ? "is being scanned" : "its pins are X"));
  }

  /** Only the upper screen of a panel that has no lower one is seen. */
  private void takePoints() {
    comparedBits.covered.takeFrom(still, actual.glass::shows);
  }

  private long cycles(long ticks) {
    return conditions.timebase().cyclesOfTicks(ticks);
  }

  boolean hasSeenEnough() {
    return seenEnough;
  }

  boolean comparedLitDot() {
    return litDot;
  }
}
