package dev.pinstep.sim.internal.bench;

import dev.pinstep.model.InputException;
import dev.pinstep.model.internal.Units;
import dev.pinstep.scoreboards.internal.text.Frequencies;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/**
 * A value in a bench file, which refuses to be read as what it is not.
 *
 * @param key its own key
 * @param name its dotted path, for messages
 * @param raw what the TOML parser made of it
 */
record Value(String key, String name, Object raw, Place place) {
  InputException refuse(String problem) {
    return place.refuse(name + " " + problem);
  }

  InputException expected(String what) {
    return refuse("must be " + what + ", not " + shown());
  }

  String text() {
    if (raw instanceof String text) {
      return text;
    }
    throw expected("a string in quotes");
  }

  boolean flag() {
    if (raw instanceof Boolean flag) {
      return flag;
    }
    throw expected("true or false");
  }

  int number(int least, int most) {
    if (raw instanceof Long number && number >= least && number <= most) {
      return number.intValue();
    }
    throw expected("a whole number from " + least + " to " + Units.count(most));
  }

  long hertz() {
    try {
      return Frequencies.hertz(text());
    } catch (InputException e) {
      throw expected("a frequency such as \"50 kHz\"");
    }
  }

  String oneOf(Collection<String> words) {
    if (!words.contains(text())) {
      throw place.unknown(name + " cannot be", text(), words);
    }
    return text();
  }

  /** Returns the elements of an array. Any other value stands for an array of one. */
  List<Value> list() {
    if (raw instanceof TomlArray array) {
      return IntStream.range(0, array.size())
          .mapToObj(
              i ->
                  new Value(
                      key,
                      name,
                      array.get(i),
                      new Place(place.file(), array.inputPositionOf(i).line())))
          .toList();
    }
    return List.of(this);
  }

  Table table() {
    if (raw instanceof TomlTable table) {
      return new Table(name, table, place);
    }
    throw expected("a table");
  }

  /** Returns a path, taken from the bench file's folder. */
  Path path() {
    try {
      return place.file().toAbsolutePath().resolveSibling(text());
    } catch (InvalidPathException e) {
      throw expected("a path");
    }
  }

  Path file() {
    if (!Files.isRegularFile(path())) {
      throw missing("file");
    }
    return path();
  }

  Path folder() {
    if (!Files.isDirectory(path())) {
      throw missing("folder");
    }
    return path();
  }

  InputException missing(String what) {
    return refuse(
        "names %s, but there is no such %s; paths start from the bench file's folder"
            .formatted(shown(), what));
  }

  private String shown() {
    if (raw instanceof TomlTable) {
      return "a table";
    } else if (raw instanceof TomlArray) {
      return "a list";
    }
    return raw instanceof String ? "\"" + raw + "\"" : raw.toString();
  }
}
