package org.inlandccas.ccas.voyage;

import java.io.Serializable;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.inlandccas.ccas.handling.Numbers;
import org.inlandccas.ccas.plan.Currents;
import org.inlandccas.ccas.settings.Setting;
import org.inlandccas.ccas.settings.Settings;
import org.inlandccas.waterway.Angles;
import org.inlandccas.waterway.Fairway;
import org.inlandccas.waterway.Hull;
import org.inlandccas.waterway.Point;
import org.inlandccas.waterway.Pose;
import org.inlandccas.waterway.Route;
import org.inlandccas.waterway.Span;
import org.inlandccas.waterway.Velocity;
import org.inlandccas.waterway.Waterway;

/**
 * The water along the own track, sampled at stations: banks, usable offsets and nominal speed. A
 * side is 1 for starboard and -1 for port.
 */
public final class Corridor implements Serializable {
  public static final double STATION_M = 10;

  /** A track further off a fairway's direction than this is leaving it or crossing it. */
  private static final double ALIGNED_COS = Math.cos(Math.toRadians(20));

  /** A ship that has waited crosses a current at this speed, and so at a steep angle. */
  private static final double SLOW_CROSSING_MPS = 2;

  /** It is also set sideways for about this long before its helm has caught the current. */
  private static final double SET_S = 8;

  /** A hull whose ends swing out by more than this is not simply following its fairway. */
  private static final double SWING_M = 2;

  /** In lengths, for each radian by which the turn ahead differs from that astern. */
  private static final double STRAY = 0.035;

  private final Shore port;
  private final Shore starboard;
  private final double[] speed;
  private final double[] current;
  private final double[] across;
  private final boolean[] junction;
  private final boolean[] turns;
  private final double[] doubt;
  private final double widestM;
  private final double marginM;

  public Corridor(
      Route track, Waterway chart, Hull hull, Settings settings, DoubleUnaryOperator speedAt) {
    // At the end of the voyage the bow is beyond the track.
    int count = (int) ((track.lengthM() + hull.lengthM() / 2) / STATION_M) + 2;
    port = new Shore(count);
    starboard = new Shore(count);
    speed = new double[count];
    current = new double[count];
    across = new double[count];
    junction = new boolean[count];
    turns = new boolean[count];
    doubt = new double[count];
    widestM = settings.get(Setting.MAX_OFFSET);
    marginM = settings.get(Setting.BANK_CLEARANCE);
    double length = hull.lengthM();
    for (int i = 0; i < count; i++) {
      double along = i * STATION_M;
      Pose pose = track.poseAt(along);
      Optional<Fairway> fairway = followed(chart, pose);
      Span water = chart.span(pose, widestM + length);
      // The mouth of another fairway is no room for an ordinary manoeuvre.
      Span banks = fairway.map(own -> own.span(pose)).orElse(water);
      speed[i] = speedAt.applyAsDouble(along);
      current[i] = chart.currentAt(pose.point()).along(pose.headingRad());
      across[i] = acrossMps(chart, pose.point(), pose.headingRad());
      double crabM = crabM(chart, pose.point(), pose.headingRad(), hull);
      turns[i] = fairway.isEmpty() && !chart.fairways().isEmpty();
      junction[i] = turns[i] || (!holds(chart, pose) && JunctionRoom.near(chart, pose.point()));
      // A hull in a turn pivots near its bow. With the pivot at 0.45 L, its stern runs
      // 0.35 L²/R outside the centre's track, and its side 0.1 L²/R inside.
      double turn = turnRad(track, along, length / 2);
      doubt[i] =
          Math.max(
              doubt[Math.max(0, i - 1)] - Swath.DOUBT_FADING * STATION_M,
              Swath.TURN_DOUBT * length * Math.abs(turnRad(track, along, length)));
      double halfM = hull.beamM() / 2 + crabM;
      double strayM = strayM(track, along, length);
      port.set(
          i,
          banks.portM(),
          water.portM(),
          halfM + length * (turn > 0 ? 0.35 : -0.1) * turn,
          strayM);
      starboard.set(
          i,
          banks.starboardM(),
          water.starboardM(),
          halfM + length * (turn > 0 ? 0.1 : -0.35) * turn,
          strayM);
    }
    // A junction takes in the whole of the turn that leads through it.
    for (int i = 1; i < count; i++) {
      int back = count - 1 - i;
      junction[i] |= junction[i - 1] && swings(i, hull);
      junction[back] |= junction[back + 1] && swings(back, hull);
    }
    // An offset follows its command one look-ahead distance late, and settles in half as much
    // again.
    double lagM = 1.5 / (settings.get(Setting.K_E) * settings.get(Setting.CHI_MAX));
    port.finish(length, lagM);
    starboard.finish(length, lagM);
  }

  private static double turnRad(Route track, double alongM, double eitherWayM) {
    return Angles.wrap(
        track.poseAt(alongM + eitherWayM).headingRad()
            - track.poseAt(alongM - eitherWayM).headingRad());
  }

  /** How far the helm strays from its offset where a turn has just begun or ended. */
  private static double strayM(Route track, double alongM, double lengthM) {
    double asternRad = turnRad(track, alongM - 2 * lengthM, 1.25 * lengthM);
    double aheadRad = turnRad(track, alongM + lengthM / 2, 1.25 * lengthM);
    return STRAY * lengthM * Math.abs(aheadRad - asternRad);
  }

  private boolean swings(int station, Hull hull) {
    return port.extent[station] + starboard.extent[station] > hull.beamM() + SWING_M;
  }

  /** How far a current across the course may put the hull's ends out of line. */
  static double crabM(Waterway chart, Point point, double courseRad, Hull hull) {
    double acrossMps = acrossMps(chart, point, courseRad);
    return hull.lengthM() / 2 * Math.min(1, acrossMps / SLOW_CROSSING_MPS) + SET_S * acrossMps;
  }

  /** Whether a ship at rest can hold its place. */
  public static boolean holds(Waterway chart, Pose pose) {
    return acrossMps(chart, pose.point(), pose.headingRad()) <= Currents.HOLDING_MPS;
  }

  public static double acrossMps(Waterway chart, Point point, double courseRad) {
    Velocity current = chart.currentAt(point);
    return current.northMps() == 0 && current.eastMps() == 0
        ? 0
        : Math.abs(current.along(courseRad + Math.PI / 2));
  }

  /** The fairway along which a pose lies, if any. */
  public static Optional<Fairway> followed(Waterway chart, Pose pose) {
    return chart.fairwayAt(pose).filter(fairway -> aligned(fairway, pose));
  }

  public static boolean aligned(Fairway fairway, Pose pose) {
    return Math.abs(alignment(fairway, pose)) > ALIGNED_COS;
  }

  /** The cosine between a pose and the centreline as drawn. */
  public static double alignment(Fairway fairway, Pose pose) {
    Route line = fairway.centreline();
    return Math.cos(
        line.poseAt(line.project(pose.point()).alongM()).headingRad() - pose.headingRad());
  }

  private int station(double alongM) {
    return Math.max(0, Math.min(speed.length - 1, (int) (alongM / STATION_M + 0.5)));
  }

  private Shore shore(int side) {
    return side > 0 ? starboard : port;
  }

  /** The furthest u^y that keeps the whole hull in its fairway. The route is always allowed. */
  public double limitM(double alongM, int side) {
    return side * Numbers.clamp(shore(side).usual[station(alongM)] - marginM, 0, widestM);
  }

  /** The furthest u^y in an emergency: in any water, such as the mouth of another fairway. */
  public double extremeM(double alongM, int side) {
    return side * Numbers.clamp(shore(side).utmost[station(alongM)] - marginM, 0, widestM);
  }

  /** How far from the track the ship can be before its stern all but touches the shore. */
  public double sternRoomM(double alongM, int side) {
    return shore(side).stern[station(alongM)] - marginM / 5;
  }

  /** The distance from the track to the bank of its fairway. */
  public double bankM(double alongM, int side) {
    return shore(side).bank[station(alongM)];
  }

  /** How far the hull may reach from its centre's track, as its sweep has it. */
  public double extentM(double alongM, int side) {
    return shore(side).extent[station(alongM)] + doubt[station(alongM)];
  }

  /** Whether the track is between two fairways here, and follows neither. */
  public boolean turnsAt(double alongM) {
    return turns[station(alongM)];
  }

  /** Whether the track turns into another fairway here, or crosses a current. */
  public boolean inJunction(double alongM) {
    return junction[station(alongM)];
  }

  /** The current across the track. */
  public double acrossMps(double alongM) {
    return across[station(alongM)];
  }

  /** The current along the track. */
  public double currentMps(double alongM) {
    return current[station(alongM)];
  }

  /** The speed over ground at a speed factor of 1. */
  public double speedMps(double alongM) {
    return speed[station(alongM)];
  }
}
