package org.inlandccas.ccas.plan;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.Stream;
import org.inlandccas.waterway.Hull;
import org.inlandccas.waterway.Route;
import org.inlandccas.waterway.Span;
import org.inlandccas.waterway.Waterway;

/** The water beside each of the {@link Stations}, and where in it the ship may sail. */
public final class Room implements Serializable {
  // In runs of the course lag: when a brisk side-step is all but made, and a gentle one.
  private static final double LATE_LAGS = 2.5;
  private static final double SETTLING_LAGS = 6;

  /** A ship comes back from an offset at this share of its steepest course. */
  private static final double RETURNING = 0.5;

  /** The largest command, for each metre of room that the stern has. */
  private static final double STEP_PER_STERN_ROOM = 4;

  /** A ship cuts a bend by at most this share of its radius. */
  private static final double INSIDE = 0.15;

  /** A route that leaves the hull this much water is sailed as drawn. */
  static final double TRUSTED_M = 0.5;

  /** One that cannot lie still sails this share of its bound for stops from the bank. */
  private static final double BRAKING_SHARE = 0.8;

  /** Offsets are told apart to this much, even where the ship has no room to spare. */
  private static final double FINEST_M = 1;

  /** The lane nearest to the starboard bank, which leaves no room to swing in braking. */
  public static final double BANK_LANE_M = Double.POSITIVE_INFINITY;

  private final Stations stations;
  private final Sidestep sidestep;

  /** From the track to the shore, over the length of the hull; to port and then to starboard. */
  private final double[][] shore;

  /** The furthest offset commands, likewise. */
  private final double[][] limit;

  /** To starboard, for a ship that counts on not having to brake. */
  private final double[] utmost;

  private final double widestM;

  /** How far to either side the water is sounded. */
  private final double reachM;

  private final double[] boundM;
  private final double[] grainM;

  /** {@link Margins#skid} at full speed. */
  private final double[] skid;

  /** {@link Stations#insideM}. */
  private final double[] insideM;

  private final double[] routeAshoreM;
  private final double[] widthM;
  private final Berths berths;

  /**
   * Sounds the water.
   *
   * @param widestM the largest offset
   * @param clearanceM the gap that an offset leaves to the bank
   */
  public Room(Route track, Waterway chart, Stations stations, double widestM, double clearanceM) {
    this.stations = stations;
    sidestep = new Sidestep(stations);
    int count = stations.last + 1;
    Hull hull = stations.margins.hull();
    reachM = widestM + hull.lengthM();
    shore = new double[2][count];
    limit = new double[2][count];
    widthM = new double[count];
    Soundings soundings = new Soundings(track, chart, stations, reachM);
    for (int i = 0; i < count; i++) {
      Span water = soundings.water(i);
      // The mouth of another fairway is no room for an ordinary manoeuvre.
      Span banks = soundings.ownBanks(i).orElse(water);
      shore[0][i] = water.portM();
      shore[1][i] = water.starboardM();
      limit[0][i] = Math.min(banks.portM(), water.portM());
      limit[1][i] = Math.min(banks.starboardM(), water.starboardM());
      widthM[i] = limit[0][i] + limit[1][i];
    }
    int half = stations.steps(hull.lengthM() / 2);
    erode(widthM, half, half);
    for (int side = 0; side < 2; side++) {
      erode(shore[side], half, half);
      erode(limit[side], half, half);
    }
    double[][] bank = limit.clone();
    skid = new double[count];
    Arrays.setAll(skid, i -> stations.margins.skid(stations.currentAlong[i], stations.cruise[i]));
    insideM = new double[count];
    Arrays.setAll(insideM, stations::insideM);
    // Any claim may end in its stop, and a hull that cannot lie still swings as soon as it brakes.
    double brakingM =
        stations.margins.liesStill() ? 0 : BRAKING_SHARE * stations.margins.bound(0, 1).acrossM();
    utmost = limit(1, widestM, clearanceM);
    limit[0] = limit(0, widestM, Math.max(clearanceM, brakingM));
    limit[1] = brakingM > clearanceM ? limit(1, widestM, brakingM) : utmost;
    this.widestM =
        Stream.of(limit[0], utmost).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElse(0);
    boundM = new double[count];
    routeAshoreM = new double[count];
    grainM = new double[count];
    Arrays.setAll(
        grainM,
        i -> Math.min(hull.beamM() / 2, FINEST_M + Math.max(0, limit[0][i] + limit[1][i]) / 4));
    erode(grainM, 0, stations.steps(LATE_LAGS * stations.margins.lagM()));
    for (int i = 0; i < count; i++) {
      boundM[i] = stations.margins.bound(stations.turn[i], 0).acrossM();
      double offsetM = commandM(i, 0);
      Sidestep.Stand stand = new Sidestep.Stand(offsetM, offsetM, 0, 0, 0);
      routeAshoreM[i] = Math.max(0, sweptAshoreM(i, stand));
    }
    berths = new Berths(this, soundings, bank, widestM, clearanceM);
  }

  private double[] limit(int side, double widestM, double leastM) {
    double[] room = limit[side].clone();
    Margins margins = stations.margins;
    for (int i = 0; i < room.length; i++) {
      double hullM = margins.hull().beamM() / 2 + cornerM(i, side);
      double turn = stations.turn[i] * skid[i];
      // A stream that crosses at a slant is met sooner at one bank, and the ship may be slow there.
      double besideM = room[i] < reachM ? Math.max(0, Math.min(widestM, room[i] - hullM)) : 0;
      double bankM = (2 * side - 1) * besideM;
      double acrossMps =
          Math.max(stations.currents.acrossMps(i, 0), stations.currents.acrossMps(i, bankM));
      double driftM = Math.max(0, margins.swingM(turn) - Math.max(0, (2 * side - 1) * insideM[i]));
      double sweptM = driftM + margins.crabM(acrossMps, margins.steerageMps());
      double spareM = Math.max(leastM, margins.bound(turn, 0).acrossM() + TRUSTED_M);
      double inwards = (2 * side - 1) * stations.curvature[i];
      double mostM =
          Math.min(
              inwards * widestM > INSIDE ? INSIDE / inwards : widestM,
              room[i] - hullM - sweptM - spareM);
      room[i] = shore[side][i] - hullM >= TRUSTED_M ? Math.max(0, mostM) : mostM;
    }
    // An offset follows its command late. Where the route itself must be left, it is to have
    // settled.
    double[] forced = room.clone();
    erode(room, 0, stations.steps(LATE_LAGS * margins.lagM()));
    erode(forced, 0, stations.steps(SETTLING_LAGS * margins.lagM()));
    for (int i = 0; i < room.length; i++) {
      room[i] = forced[i] < 0 ? forced[i] : room[i];
    }
    // A wide offset takes a long run to mend.
    double gainM = RETURNING * margins.handling().maxCourseRad() * stations.stepM;
    for (int i = room.length - 2; i >= 0; i--) {
      room[i] = Math.min(room[i], Math.max(0, room[i + 1]) + gainM);
    }
    return room;
  }

  /** On the outside of a bend, the ends of a straight hull stand out from its curved path. */
  double cornerM(int station, int side) {
    double lengthM = stations.margins.hull().lengthM();
    return Math.max(0, (side == 0 ? 1 : -1) * stations.curvature[station]) * lengthM * lengthM / 8;
  }

  /** Each value becomes the least of those within so many stations. */
  static void erode(double[] values, int astern, int ahead) {
    double[] local = values.clone();
    for (int i = 0; i < values.length; i++) {
      for (int j = Math.max(0, i - astern); j <= Math.min(values.length - 1, i + ahead); j++) {
        values[i] = Math.min(values[i], local[j]);
      }
    }
  }

  /** The furthest offset command to port (-1) or to starboard (1), as a distance to that side. */
  public double limitM(int station, int side) {
    return limit[(side + 1) / 2][station];
  }

  public Berths berths() {
    return berths;
  }

  public Stations stations() {
    return stations;
  }

  /** Offsets that differ by less are much the same, except before a tight place. */
  public double grainM(int station) {
    return grainM[station];
  }

  /** The largest offset anywhere. */
  public double widestM() {
    return widestM;
  }

  /** The offset command for a lane, as far as the banks allow it. */
  public double commandM(int station, double laneM) {
    double lowM = -limit[0][station];
    double highM = laneM == BANK_LANE_M ? utmost[station] : limit[1][station];
    return lowM > highM ? (lowM + highM) / 2 : Math.max(lowM, Math.min(highM, laneM));
  }

  /** The order that makes for a lane. */
  public Path.Order order(int station, Sidestep.Stand stand, double laneM, boolean brisk) {
    double commandM = commandM(station, laneM);
    commandM = brisk ? sidestep.briskM(stand, commandM) : commandM;
    // The stern first swings the other way.
    double offsetM = stand.offsetM();
    int side = commandM > offsetM ? 0 : 1;
    double roomM =
        shore[side][station]
            - (2 * side - 1) * offsetM
            - stations.margins.hull().beamM() / 2
            - cornerM(station, side);
    // A current from astern quickens the step, and the hull must drift the more for that.
    double mostM = STEP_PER_STERN_ROOM * Math.max(1, roomM - 1) / (skid[station] * skid[station]);
    return new Path.Order(
        laneM, brisk, Math.max(offsetM - mostM, Math.min(offsetM + mostM, commandM)));
  }

  /** Half the width of the water that a hull takes across the track, without its tracking bound. */
  public double hullM(int station, Sidestep.Stand stand) {
    Margins margins = stations.margins;
    // It heads up into a stream from abeam, which puts its stern out.
    double acrossMps = stations.currents.acrossMps(station, stand.offsetM());
    return margins.hull().beamM() / 2
        + margins.swingM(stations.turn(station, stand, stand.turn(), stations.cruise[station]))
        + margins.crabM(acrossMps > Currents.HOLDING_MPS ? acrossMps : 0, stations.cruise[station])
        + skid[station] * Math.abs(stand.slope()) * margins.hull().lengthM() / 2;
  }

  /**
   * How far a hull and its tracking bound reach onto the shore, beyond what they do on the route.
   */
  public double ashoreM(int station, Sidestep.Stand stand) {
    if (Math.abs(stand.offsetM()) + Math.abs(stand.aimM()) < 0.1) {
      return 0;
    }
    return Math.max(0, sweptAshoreM(station, stand) - routeAshoreM[station]);
  }

  private double sweptAshoreM(int station, Sidestep.Stand stand) {
    double halfM = hullM(station, stand) + boundM[station] - Math.abs(insideM[station]) / 2;
    return ashoreM(station, stand.offsetM() - insideM[station] / 2, halfM);
  }

  /** Whether the hull itself would be ashore at an offset, where on the route it is not. */
  public boolean aground(int station, double offsetM) {
    double halfM = stations.margins.hull().beamM() / 2;
    return ashoreM(station, offsetM, halfM) > Math.max(0, ashoreM(station, 0, halfM));
  }

  /** The most of that on a path, from a station on. */
  public double ashoreM(Path path, int first) {
    double mostM = 0;
    for (int i = first; i < path.last(); i++) {
      mostM = Math.max(mostM, ashoreM(i, path.stand(i)));
    }
    return mostM;
  }

  /** How far a hull of this half width would reach onto the shore; below 0 if it is afloat. */
  public double ashoreM(int station, double offsetM, double halfWidthM) {
    return halfWidthM
        + Math.max(
            cornerM(station, 0) - offsetM - shore[0][station],
            cornerM(station, 1) + offsetM - shore[1][station]);
  }

  /** How far to port (-1) or to starboard (1) the hull's ends can be before they touch. */
  public double afloatM(double alongM, int side) {
    int index = (side + 1) / 2;
    return stations.at(shore[index], alongM)
        - cornerM(stations.before(alongM), index)
        - stations.margins.hull().beamM() / 2;
  }

  /**
   * The width that nine in ten of the stations between two have; infinite if no bank is in reach.
   */
  public double commonWidthM(int first, int last) {
    double[] sorted = Arrays.copyOfRange(widthM, first, last + 1);
    Arrays.sort(sorted);
    return sorted[sorted.length / 10] < 2 * reachM ? sorted[sorted.length / 10] : Tube.NEVER;
  }
}
