package dev.pinstep.sim.internal.serve;

import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.lang3.StringUtils;

/** Gives the tests that are attached at one time names that make distinct, harmless folders. */
final class Folders {
  private static final int LONGEST_NAME = 100;

  private final Path root;
  private final Set<String> taken = ConcurrentHashMap.newKeySet();

  Folders(Path root) {
    this.root = root.toAbsolutePath();
  }

  Path root() {
    return root;
  }

  /** Returns a name like the wanted one, which nobody else gets until it is released. */
  String claim(String wanted) {
    String plain = StringUtils.left(wanted, LONGEST_NAME).replaceAll("[^\\w=.-]|^\\.|^$", "_");
    String name = plain;
    for (int number = 2; !taken.add(name); number++) {
      name = plain + "-" + number;
    }
    return name;
  }

  void release(String name) {
    taken.remove(name);
  }
}
