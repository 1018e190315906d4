package org.inlandccas.ccas.search;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.inlandccas.ccas.handling.Handling;
import org.inlandccas.ccas.handling.Numbers;
import org.inlandccas.ccas.plan.Margins;
import org.inlandccas.ccas.plan.Room;
import org.inlandccas.ccas.plan.Stations;
import org.inlandccas.waterway.PathPoint;

/** The moves that a ship can make from rest: astern, and sideways or ahead if it has the means. */
public record Shifts(Stations stations, Room room) implements Serializable {
  private static final double SIDEWAYS_MPS = 0.085;

  /** A shorter move is not worth its trouble. */
  private static final double LEAST_S = 30;

  /** Of the nominal speed. */
  private static final double ASTERN_SHARE = 0.15;

  /** The helm's top speeds are so many times those means. */
  private static final double BRISKER = 1.5;

  /** In lengths. */
  private static final double SWING = 0.07;

  /** To starboard. */
  private static final double[] SIDEWAYS_BEAMS = {0.5, 1, 1.5, 2, 3, 4.5, 6, -1, -2, -4};

  /** In runs of the course lag. */
  private static final double[] ASTERN_LAGS = {0, 2, 4, 7};

  /** The furthest that it goes ahead, in the same runs. */
  private static final double AHEAD_LAGS = 2;

  /** The places that it can get to, the quickest first. */
  public List<PathPoint> from(PathPoint at) {
    Margins margins = stations.margins;
    Handling handling = margins.handling();
    if (!handling.sidles() && !handling.backsAndFills()) {
      return List.of();
    }
    List<Double> offsetsM = new ArrayList<>(List.of(at.offsetM()));
    double stepM = margins.hull().beamM();
    // To back and fill sideways in short runs would swing the ends out further than there is room
    // for.
    for (double beams : margins.shiftsAbeam() ? SIDEWAYS_BEAMS : new double[0]) {
      double offsetM = at.offsetM() + beams * stepM;
      if (offsetsM.stream().allMatch(other -> Math.abs(other - offsetM) > 1.5)) {
        offsetsM.add(offsetM);
      }
    }
    // A ship too near a tight place to sail back to its route can still shift to that.
    if (margins.shiftsAbeam()) {
      offsetsM.add(0.0);
    }
    // No claim reaches back beyond the start of the track, so long runs must end there.
    double leastM = Math.min(at.alongM(), margins.runM());
    List<PathPoint> places = new ArrayList<>();
    for (double lags : ASTERN_LAGS) {
      for (double offsetM : offsetsM) {
        double alongM = Math.max(leastM, at.alongM() - lags * margins.lagM());
        PathPoint to = new PathPoint(alongM, reachedM(alongM, at, offsetM));
        if (spanS(at, to) > LEAST_S && !places.contains(to) && afloat(at, to)) {

          places.add(to);
        }
      }
    }
    if (places.isEmpty() && handling.sidles()) {
      ahead(at).ifPresent(places::add);
    }
    places.sort(Comparator.comparingDouble(to -> spanS(at, to)));
    return places;
  }

  /** Those of them that are abeam, and last the nearest to its own bank that it can hold. */
  List<PathPoint> abeam(PathPoint at) {
    List<PathPoint> places = new ArrayList<>(from(at));
    places.removeIf(to -> to.alongM() != at.alongM());
    Margins margins = stations.margins;
    double lyingM = margins.hull().beamM() / 2 + margins.bound(0, 1).acrossM();
    double spareM = -room.ashoreM(stations.before(at.alongM()), at.offsetM(), lyingM);
    PathPoint bank = new PathPoint(at.alongM(), at.offsetM() + spareM);
    if (margins.handling().sidles() && spareM > 0 && !berth(bank)) {
      places.add(bank);
    }
    return places;
  }

  /** Whether a place leaves the usual clearance to the bank. */
  boolean berth(PathPoint at) {
    return room.berths().nearestM(stations.before(at.alongM()), at.offsetM()) == at.offsetM();
  }

  /** The helm moves sideways first, so an offset must have room all the way astern. */
  public double reachedM(double alongM, PathPoint from, double offsetM) {
    int first = stations.before(alongM);
    int last = stations.before(from.alongM());
    if (offsetM == from.offsetM() && (first == last || !stations.margins.shiftsAbeam())) {
      return offsetM;
    }
    double reachedM = offsetM;
    for (int i = first; i <= last; i++) {
      double thereM =
          i < last
              ? swingingM(i, room.berths().nearestM(i, offsetM))
              : room.berths().nearestM(i, offsetM);
      reachedM = Math.abs(thereM - offsetM) > Math.abs(reachedM - offsetM) ? thereM : reachedM;
    }
    return reachedM;
  }

  /** A hull that goes astern yaws. This is the nearest offset that has room for its ends. */
  private double swingingM(int station, double offsetM) {
    double alongM = station * stations.stepM;
    double portM = swingM() - room.afloatM(alongM, -1);
    double starboardM = room.afloatM(alongM, 1) - swingM();
    return portM < starboardM ? Numbers.clamp(offsetM, portM, starboardM) : offsetM;
  }

  private double swingM() {
    return SWING * stations.margins.hull().lengthM();
  }

  /** For a ship that can make no other move: the next place ahead with room to starboard. */
  private Optional<PathPoint> ahead(PathPoint at) {
    int here = stations.before(at.alongM());
    int last = Math.min(stations.last, here + stations.steps(AHEAD_LAGS * stations.margins.lagM()));
    double asideM = at.offsetM() + stations.margins.hull().beamM() / 2;
    for (int i = here; i < last && room.berths().holds(i, at.offsetM()); i++) {
      if (i > here && room.berths().nearestM(i, asideM) >= asideM) {
        return Optional.of(new PathPoint((i + 0.5) * stations.stepM, at.offsetM()));
      }
    }
    return Optional.empty();
  }

  private boolean afloat(PathPoint at, PathPoint to) {
    for (int i = stations.before(to.alongM()); i <= stations.before(at.alongM()); i++) {
      if (!room.berths().holds(i, to.offsetM())
          || (i < stations.before(at.alongM()) && !swings(i, to))) {
        return false;
      }
    }
    return true;
  }

  private boolean swings(int station, PathPoint at) {
    return room.ashoreM(station, at.offsetM(), stations.margins.hull().beamM() / 2 + swingM())
        < 1e-6;
  }

  /** The furthest that a ship gets in some time on its way to a place. */
  public PathPoint reached(PathPoint from, PathPoint to, double spanS) {
    double alongM = BRISKER * ASTERN_SHARE * stations.margins.handling().speedMps() * spanS;
    double acrossM = BRISKER * SIDEWAYS_MPS * spanS;
    return new PathPoint(
        from.alongM() + Numbers.clamp(to.alongM() - from.alongM(), alongM),
        from.offsetM() + Numbers.clamp(to.offsetM() - from.offsetM(), acrossM));
  }

  /** About how long a move takes. */
  public double spanS(PathPoint from, PathPoint to) {
    return Math.abs(to.offsetM() - from.offsetM()) / SIDEWAYS_MPS
        + Math.abs(from.alongM() - to.alongM())
            / (ASTERN_SHARE * stations.margins.handling().speedMps());
  }
}
