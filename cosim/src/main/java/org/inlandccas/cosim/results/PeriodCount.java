package org.inlandccas.cosim.results;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.inlandccas.ccas.messages.Notice;
import org.inlandccas.ccas.settings.Setting;
import org.inlandccas.cosim.scenario.Ship;

/** Counts the controllers' periods with an encounter, and those in which the MPC did not steer. */
final class PeriodCount {
  // By ship number: the ships that it has an encounter with, and for how long it has had any.
  private final Map<Integer, Set<Integer>> open = new HashMap<>();
  private final Map<Integer, Double> spansS = new HashMap<>();

  private int unoptimised;

  void note(int ship, Notice event) {
    switch (event.kind()) {
      case "encounter" -> open.computeIfAbsent(ship, none -> new HashSet<>()).add(event.other());
      case "clear" -> open.computeIfAbsent(ship, none -> new HashSet<>()).remove(event.other());
      case Event.UNOPTIMISED -> unoptimised++;
      default -> {}
    }
  }

  /** Takes the time that a ship has sailed since the last sample. */
  void sailed(int ship, double spanS) {
    if (!open.getOrDefault(ship, Set.of()).isEmpty()) {
      spansS.merge(ship, spanS, Double::sum);
    }
  }

  int withEncounter(List<Ship> byNumber) {
    int count = 0;
    for (Map.Entry<Integer, Double> span : spansS.entrySet()) {
      double periodS = byNumber.get(span.getKey() - 1).settings().get(Setting.PERIOD);
      count += (int) Math.ceil(span.getValue() / periodS - 1e-6);
    }
    return count;
  }

  int unoptimised() {
    return unoptimised;
  }
}
