package org.inlandccas.ccas.search;

import java.util.Arrays;
import org.inlandccas.ccas.handling.TrackingBound.Strain;
import org.inlandccas.ccas.plan.Leeway;
import org.inlandccas.ccas.plan.Passage;
import org.inlandccas.ccas.plan.Stations;

/**
 * What a way is expected to feel at each station, of the stops and turns that lie behind it. A node
 * of the {@link Search} keeps no such past, yet a tube stays wide for long after a stop.
 */
final class Aftermath {
  private final Stations stations;
  private final int first;
  private final Strain[] strains;

  private Aftermath(Stations stations, int first, int count) {
    this.stations = stations;
    this.first = first;
    strains = new Strain[count];
  }

  /** Of the stops up to a turn's fork, which every way has. */
  static Aftermath of(Turn turn, Passages passages) {
    Stations stations = passages.stations();
    int first = Math.min(turn.last(), stations.before(turn.from().alongM(turn.forkS())));
    Aftermath known = new Aftermath(stations, first, turn.last() - first + 1);
    Leeway onward = passages.fastest(turn.from(), turn.forkS()).leeway();
    Arrays.setAll(known.strains, k -> new Strain(0, onward.strain(known.alongM(k)).stop()));
    return known;
  }

  /** The same, and what a way that was tried has turned out to feel. */
  Aftermath and(Passage way) {
    Aftermath more = new Aftermath(stations, first, strains.length);
    Leeway leeway = way.leeway();
    Arrays.setAll(more.strains, k -> strains[k].max(leeway.strain(alongM(k))));
    return more;
  }

  Strain at(int station) {
    return strains[Math.max(0, station - first)];
  }

  private double alongM(int index) {
    return (first + index) * stations.stepM;
  }
}
