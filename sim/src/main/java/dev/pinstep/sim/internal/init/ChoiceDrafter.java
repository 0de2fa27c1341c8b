package dev.pinstep.sim.internal.init;

import dev.pinstep.model.Assumption;
import dev.pinstep.sim.internal.bench.Tuning;
import dev.pinstep.sim.internal.run.ChoiceSearch;
import java.util.ArrayList;
import java.util.List;

/** Writes a clone's reading of the datasheet's open points into a draft. */
final class ChoiceDrafter {
  private ChoiceDrafter() {}

  /**
   * Searches under some terms, and returns them as the draft now has them. A waiver is written only
   * where the model knows one reading, and the clone has another. Where it knows several and none
   * fits, a fault is likelier.
   */
  static Tuning draft(ChoiceSearch search, Tuning given, Draft draft) {
    Tuning found = search.settle(given, search.probed());
    List<String> waived = new ArrayList<>();
    for (Assumption each : search.probed()) {
      String reading = found.choices().get(each.id());
      if (reading != null) {
        write(each, reading, draft);
      } else if (found.waived().contains(each.id()) && !given.waived().contains(each.id())) {
        boolean differs = !search.passes(each, found.holding(each)) && search.passes(each, found);
        if (differs && each.alternatives().isEmpty()) {
          waived.add(each.id());
          continue;
        } else if (differs) {
          draft.open(
              "choices",
              each.key(),
              "",
              "the clone follows none of "
                  + TomlText.list(each.alternatives())
                  + "; mend it, or waive "
                  + each.id());
        }
        found = found.holding(each);
      }
    }
    if (!waived.isEmpty()) {
      draft.guess(
          Draft.TOP,
          "waive",
          TomlText.list(waived),
          "the datasheet is silent here, and the clone differs from the model");
    }
    return found;
  }

  private static void write(Assumption choice, String reading, Draft draft) {
    String value = TomlText.string(reading);
    if (reading.equals(choice.alternatives().get(0))) {
      draft.set("choices", choice.key(), value, "");
    } else if (choice.standing() == Assumption.Standing.DATASHEET) {
      draft.guess(
          "choices",
          choice.key(),
          value,
          "the datasheet's text asks for " + TomlText.string(choice.alternatives().get(0)));
    } else {
      draft.set("choices", choice.key(), value, "as the clone showed it");
    }
  }
}
