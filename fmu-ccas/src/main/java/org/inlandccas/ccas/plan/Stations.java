package org.inlandccas.ccas.plan;

import java.io.Serializable;
import java.util.Arrays;
import org.inlandccas.ccas.handling.Handling;
import org.inlandccas.waterway.Angles;
import org.inlandccas.waterway.Point;
import org.inlandccas.waterway.Pose;
import org.inlandccas.waterway.Route;
import org.inlandccas.waterway.Waterway;

/** The own track at even steps: where it runs, how it turns, and how fast the ship can sail it. */
public final class Stations implements Serializable {
  /** A stop or a start takes at most so many steps, which bounds the speeds that are searched. */
  private static final int MOST_STEPS = 20;

  /** Unless a step would then be longer than so many runs of the course lag. */
  private static final double MOST_LAGS = 0.75;

  /** A timetable leaves the helm the rest of the engine. */
  private static final double USED_SHAFT = 0.96;

  /** A turn brakes a hull by so many times its drift angle times its centripetal acceleration. */
  private static final double TURN_DRAG = 3;

  /** A ship without way can be counted on to make good this much sideways. */
  private static final double ADRIFT_MPS = 0.02;

  public final Margins margins;
  public final double stepM;

  /** The first station beyond the end of the voyage. */
  public final int last;

  public final double[] north;
  public final double[] east;
  public final double[] headingRad;
  public final double[] cos;
  public final double[] sin;

  /** To starboard. */
  public final double[] curvature;

  /** The size of the curvature over the length of the hull. */
  private final double[] bend;

  /** The size of the curvature that the hull feels, which comes early and fades slowly. */
  public final double[] turn;

  /** The strain of the track's own bends at full speed, which fades more slowly still. */
  public final double[] strain;

  /** On the track. */
  public final double[] currentAlong;

  public final Currents currents;

  /** The speed over ground of a ship that nothing hinders. */
  public final double[] cruise;

  /** The time at which such a ship passes, counted from the first station. */
  public final double[] cruiseS;

  public Stations(Route track, Waterway chart, Margins margins) {
    this.margins = margins;
    currents = new Currents(this, chart);
    Handling handling = margins.handling();
    double speedMps = handling.speedMps();
    double changeM =
        Math.max(
            handling.braking().distanceM(speedMps),
            speedMps * speedMps / (2 * handling.acceleratingMps2()));
    // A chord of the first length is within 0.2 m of the tightest turn. However far a ship coasts,
    // its side-steps must still show.
    stepM =
        Math.ceil(
            Math.max(
                Math.sqrt(1.5 * handling.turnRadiusM()),
                Math.min(changeM / MOST_STEPS, MOST_LAGS * margins.lagM())));
    last = (int) (track.lengthM() / stepM) + 1;
    int count = last + 1;
    north = new double[count];
    east = new double[count];
    headingRad = new double[count];
    cos = new double[count];
    sin = new double[count];
    curvature = new double[count];
    currentAlong = new double[count];
    cruise = new double[count];
    cruiseS = new double[count];

    for (int i = 0; i < count; i++) {
      Point here = track.poseAt(i * stepM).point();
      double beforeRad = track.poseAt((i - 1) * stepM).point().bearingTo(here);
      double turnRad =
          Angles.wrap(here.bearingTo(track.poseAt((i + 1) * stepM).point()) - beforeRad);
      north[i] = here.northM();
      east[i] = here.eastM();
      headingRad[i] = beforeRad + turnRad / 2;
      cos[i] = Math.cos(headingRad[i]);
      sin[i] = Math.sin(headingRad[i]);
      curvature[i] = turnRad / stepM;
      currentAlong[i] = chart.currentAt(here).along(headingRad[i]);
    }
    bend = new double[count];

    Arrays.setAll(bend, i -> Math.max(Math.abs(meanCurvature(i)), endingCurvature(i)));
    turn = felt(bend, margins.lagM());

    pace(track, handling);
    strain = new double[count];
    for (int i = 0; i < count; i++) {
      double fadedTo = i == 0 ? 0 : strain[i - 1] - stepM / (Leeway.BEND_LAGS * margins.lagM());
      strain[i] =
          Math.max(fadedTo, margins.bend(turn[i] * margins.skid(currentAlong[i], cruise[i])));
    }
  }

  /**
   * The helm has no room to ease a bend at either end of the route, so it takes that as it comes.
   */
  private double endingCurvature(int station) {
    boolean near = Math.min(station, last - station) <= steps(margins.hull().lengthM());
    return near ? Math.abs(curvature[station]) : 0;
  }

  /** Over a length, so that a slight kink is no tight turn. */
  private double meanCurvature(int station) {
    int half = steps(margins.hull().lengthM() / 2);
    double sum = 0;
    for (int i = station - half; i <= station + half; i++) {
      // Where a route ends, the bend that it is in does not.
      sum += curvature[Math.max(0, Math.min(last - 2, i))];
    }
    return sum / (2 * half + 1);
  }

  /** A helm begins early, and a hull takes time to get over what it has been through. */
  double[] felt(double[] values, double aheadM) {
    double[] felt = new double[values.length];
    double kept = margins.turnKept(stepM);
    int ahead = steps(aheadM);
    for (int i = 0; i <= last; i++) {
      felt[i] = i == 0 ? 0 : kept * felt[i - 1];
      for (int j = i; j <= Math.min(last, i + ahead); j++) {
        felt[i] = Math.max(felt[i], values[j]);
      }
    }
    return felt;
  }

  private void pace(Route track, Handling handling) {
    for (int i = 0; i <= last; i++) {
      double legMps = track.speedAt(i * stepM, handling.speedMps());
      double waterMps = legMps;
      if (i > 0) {
        double beforeMps = cruise[i - 1] - currentAlong[i - 1];
        double spanS = stepM / cruise[i - 1];
        // Half of each limit is left for manoeuvres.
        double risingMps2 =
            Math.min(handling.acceleratingMps2() / 2, spareMps2(beforeMps, cruise[i - 1], bend[i]));
        waterMps =
            Math.max(
                beforeMps - spanS * handling.braking().at(beforeMps) / 2,
                Math.min(beforeMps + spanS * risingMps2, legMps));
      }
      cruise[i] = Math.max(0.1 * legMps, waterMps + currentAlong[i]);
      cruiseS[i] = i == 0 ? 0 : cruiseS[i - 1] + 2 * stepM / (cruise[i - 1] + cruise[i]);
    }
  }

  /** The acceleration that the engine has left at a speed, in a turn. */
  private double spareMps2(double waterMps, double groundMps, double turnPerM) {
    Handling handling = margins.handling();
    double radPerS = groundMps * turnPerM;
    return handling.surge().rateMps2(waterMps, USED_SHAFT)
        - TURN_DRAG * handling.yaw().pivotM() * radPerS * radPerS;
  }

  /** The acceleration to count on, on a straight. */
  public double acceleratingMps2(double waterMps) {
    double mostMps2 = margins.handling().acceleratingMps2();
    return Math.max(mostMps2 / 4, Math.min(mostMps2, spareMps2(waterMps, 0, 0)));
  }

  /**
   * The same in a turn, where it may be negative.
   *
   * @param sideBend the size of the curvature that side-steps add to the track's
   */
  double acceleratingMps2(double alongM, double waterMps, double sideBend) {
    double groundMps = waterMps + at(currentAlong, alongM);
    double straightMps2 = spareMps2(waterMps, 0, 0);
    double dragMps2 = straightMps2 - spareMps2(waterMps, groundMps, at(bend, alongM) + sideBend);
    double mostMps2 = acceleratingMps2(waterMps);
    return Math.min(mostMps2, Math.max(mostMps2, straightMps2) - dragMps2);
  }

  /**
   * Whether a ship must keep steerage way at a place. With a current from astern, only its way
   * through the water could carry it along a side-step.
   */
  public boolean needsWay(int station, Sidestep.Stand stand) {
    return Math.abs(stand.slope()) * currentAlong[station] > ADRIFT_MPS;
  }

  /** The speed over ground below which a ship counts as stopping. */
  public double steerageMps(int station) {
    double currentMps = currentAlong[station];
    return Math.min(
        0.9 * cruise[station],
        Math.max(margins.steerageMps() / 2, margins.steerageMps() + currentMps));
  }

  /** The distance sailed for each metre of the track: more outside a bend or askew, less inside. */
  public double stretch(int station, Sidestep.Stand stand) {
    return Math.max(0.5, 1 - curvature[station] * stand.offsetM())
        + stand.slope() * stand.slope() / 2;
  }

  /**
   * The curvature that a hull feels at an offset and a speed over ground.
   *
   * @param sideTurn what it feels of its side-steps
   */
  public double turn(int station, Sidestep.Stand stand, double sideTurn, double groundMps) {
    double inside = Math.max(0.5, Math.min(1, 1 - curvature[station] * stand.offsetM()));
    return (turn[station] / inside + sideTurn) * margins.skid(currentAlong[station], groundMps);
  }

  /**
   * How far drift and a current along the track put a hull's ends out of line. A squeeze takes only
   * a portion of that, but no hull takes a bend without its drift.
   *
   * @param turn the curvature that it feels
   */
  public double sweepM(int station, double turn, double slope, double groundMps, Portion portion) {
    double sweptM = margins.swingM(turn) + margins.askewM(slope, currentAlong[station], groundMps);
    double leastM = Math.min(sweptM, margins.swingM(bend[station]));
    return Math.max(portion.share() * sweptM, leastM);
  }

  /**
   * How much of its drift a hull under way does not take on the inside of a bend, to starboard if
   * positive. Its bow points inwards, but the bend has moved on by then.
   */
  double insideM(int station) {
    double lengthM = margins.hull().lengthM();
    double pivotM = Math.min(lengthM / 2, margins.handling().yaw().pivotM());
    double side = Math.signum(curvature[station]);
    double leastPerM = Tube.NEVER;
    for (int i = station - steps(lengthM / 2); i <= station + steps(lengthM / 2); i++) {
      leastPerM = Math.min(leastPerM, side * curvature[Math.max(0, Math.min(last, i))]);
    }
    return side * Math.max(0, leastPerM) * pivotM * (lengthM - pivotM) / 2;
  }

  /** The number of steps that cover a distance. */
  public int steps(double distanceM) {
    return (int) Math.ceil(distanceM / stepM - 1e-9);
  }

  /** The station at or before a distance along the track. */
  public int before(double alongM) {
    return Math.max(0, Math.min(last, (int) (alongM / stepM + 1e-9)));
  }

  /** The station from which a path must begin, to hold a ship that is due at a place but late. */
  public int astern(double alongM) {
    return before(alongM - margins.bound(0, 1).alongM() - stepM);
  }

  /** The first station at which a ship at a place can still change its orders. */
  public int next(double alongM) {
    return Math.min(last, before(alongM + stepM / 4) + 1);
  }

  /** One of the tables, between its stations. */
  public double at(double[] table, double alongM) {
    int i = Math.min(last - 1, before(alongM));
    return table[i] + Math.max(0, Math.min(1, alongM / stepM - i)) * (table[i + 1] - table[i]);
  }

  /** The track at a station. */
  public Pose pose(int station) {
    return new Pose(north[station], east[station], headingRad[station]);
  }
}
