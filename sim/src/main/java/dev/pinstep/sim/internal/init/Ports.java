package dev.pinstep.sim.internal.init;

import dev.pinstep.sim.internal.backend.Port;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;

/** A clone's ports, each of which is handed out once, the best-fitting name first. */
final class Ports {
  /**
   * A port that is looked for.
   *
   * @param id tells it from others with the same names
   * @param names what it is likely to be called
   * @param otherNames what else it might be called
   */
  record Query(
      String id,
      Port.Direction direction,
      IntPredicate width,
      List<String> names,
      List<String> otherNames) {
    boolean fits(Port port) {
      return port.direction() == direction && width.test(port.width());
    }
  }

  /**
   * A port that was found.
   *
   * @param why the reason to believe in it
   */
  record Match(Port port, boolean activeLow, String why) {
    /** Returns the port as a bench file names it, for a signal of the given polarity. */
    String expression(boolean wantedLow) {
      return (activeLow == wantedLow ? "" : "~") + Ports.expression(port);
    }
  }

  private record Offer(Query query, Port port, int cost, boolean activeLow) {}

  private static final int OTHER_NAME_COST = 3;

  private final List<Port> free;
  private final Map<String, Match> matches = new HashMap<>();

  Ports(List<Port> ports) {
    free = new ArrayList<>(ports);
  }

  static String expression(Port port) {
    return port.name().matches("[A-Za-z_][\\w$]*") ? port.name() : "\\" + port.name() + " ";
  }

  /** Answers a query with a port that is active high. */
  void give(String id, Port port, String why) {
    free.remove(port);
    matches.put(id, new Match(port, false, why));
  }

  /** Answers queries by name. */
  void byName(List<Query> queries) {
    List<Offer> offers = new ArrayList<>();
    for (Query query : queries) {
      for (Port port : free.stream().filter(query::fits).toList()) {
        offer(query, port, query.names(), 0, offers);
        offer(query, port, query.otherNames(), OTHER_NAME_COST, offers);
      }
    }
    offers.sort(Comparator.comparingInt(Offer::cost));
    for (Offer offer : offers) {
      if (!matches.containsKey(offer.query().id()) && free.remove(offer.port())) {
        matches.put(offer.query().id(), new Match(offer.port(), offer.activeLow(), "by its name"));
      }
    }
  }

  /** Answers each query for which one port is left, if no other query could have that port. */
  void byShape(List<Query> queries) {
    List<Query> open = queries.stream().filter(query -> find(query.id()).isEmpty()).toList();
    for (Query query : open) {
      List<Port> fitting = free.stream().filter(query::fits).toList();
      if (fitting.size() == 1 && open.stream().filter(w -> w.fits(fitting.get(0))).count() == 1) {
        Port port = fitting.get(0);
        boolean low = new PortName(port.name()).isMarkedLow();
        matches.put(query.id(), new Match(port, low, "the only port left that fits"));
        free.remove(port);
      }
    }
  }

  Optional<Match> find(String id) {
    return Optional.ofNullable(matches.get(id));
  }

  boolean hasAll(List<Query> queries) {
    return queries.stream().allMatch(query -> find(query.id()).isPresent());
  }

  /** Takes a query's port back. */
  void release(String id) {
    Optional.ofNullable(matches.remove(id)).ifPresent(match -> free.add(match.port()));
  }

  List<Port> free() {
    return List.copyOf(free);
  }

  private static void offer(Query query, Port port, List<String> names, int cost, List<Offer> to) {
    PortName name = new PortName(port.name());
    for (String wanted : names) {
      name.as(wanted)
          .ifPresent(as -> to.add(new Offer(query, port, cost + as.cost(), as.activeLow())));
    }
  }
}
