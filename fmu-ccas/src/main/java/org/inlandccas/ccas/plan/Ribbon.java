package org.inlandccas.ccas.plan;

import java.io.Serializable;
import org.inlandccas.waterway.Angles;
import org.inlandccas.waterway.Point;
import org.inlandccas.waterway.Pose;

/** A path in the plane at even steps, with the room that a hull needs on it, but no times. */
public final class Ribbon implements Serializable {
  /** The part of the slack along the path that is there for the rounding of a {@link Sketch}. */
  public static final double ROUNDING_M = 3;

  final double firstM;
  final double stepM;
  final double lengthM;
  final double[] north;
  final double[] east;
  final double[] courseRad;
  final double[] halfWidthM;

  /** How far the ship may be ahead of its schedule or behind it. */
  final double[] slackM;

  /**
   * Makes one whose points are still to be set.
   *
   * @param firstM the first point's distance, as a schedule counts it
   * @param lengthM of the hull
   */
  public Ribbon(double firstM, double stepM, int count, double lengthM) {
    this.firstM = firstM;
    this.stepM = stepM;
    this.lengthM = lengthM;
    north = new double[count];
    east = new double[count];
    courseRad = new double[count];
    halfWidthM = new double[count];
    slackM = new double[count];
  }

  public void set(int i, double northM, double eastM, double course, double half, double slack) {
    north[i] = northM;
    east[i] = eastM;
    courseRad[i] = course;
    halfWidthM[i] = half;
    slackM[i] = slack;
  }

  public int size() {
    return north.length;
  }

  public double stepM() {
    return stepM;
  }

  /** Between the points, and no further than the ends. */
  public Point point(double alongM) {
    return new Point(at(north, alongM), at(east, alongM));
  }

  /** The same, with the path's direction. */
  public Pose pose(double alongM) {
    Point at = point(alongM);
    return new Pose(at.northM(), at.eastM(), point(alongM - 1).bearingTo(point(alongM + 1)));
  }

  Ribbon copy() {
    Ribbon copy = new Ribbon(firstM, stepM, size(), lengthM);
    for (int i = 0; i < size(); i++) {
      copy.set(i, north[i], east[i], courseRad[i], halfWidthM[i], slackM[i]);
    }
    return copy;
  }

  /** Gives the points from one to another at least so much room. */
  void widen(int from, int to, double leastHalfWidthM, double leastSlackM) {
    for (int i = from; i < to; i++) {
      halfWidthM[i] = Math.max(halfWidthM[i], leastHalfWidthM);
      slackM[i] = Math.max(slackM[i], leastSlackM);
    }
  }

  private double at(double[] values, double alongM) {
    double index = Math.max(0, Math.min(size() - 1, (alongM - firstM) / stepM));
    int i = (int) index;
    return values[i] + (index - i) * (values[Math.min(size() - 1, i + 1)] - values[i]);
  }

  public double halfWidthM(double alongM) {
    return at(halfWidthM, alongM);
  }

  /** Without the share that is there for rounding. */
  public double slackM(double alongM) {
    return at(slackM, alongM) - ROUNDING_M;
  }

  /** The water that a ship takes if it keeps to a schedule on this ribbon, from a time on. */
  public Tube tube(Schedule schedule, double fromS) {
    // A long step is halved, so that a place is not much longer than the hull.
    int parts = stepM > lengthM / 8 ? 2 : 1;
    double partM = stepM / parts;
    Tube.Builder tube = new Tube.Builder(parts * size(), lengthM / 2 + 0.55 * partM);
    for (int k = 0; k <= parts * (size() - 1); k++) {
      int i = k / parts;
      int j = (k + parts - 1) / parts;
      double alongM = firstM + k * partM;
      double reachM = Math.max(slackM[i], slackM[j]) + partM / 2;
      double inS = schedule.passesS(alongM - reachM);
      double outS = schedule.passesS(alongM + reachM);
      if (inS < Double.POSITIVE_INFINITY && outS > fromS) {
        double turnRad = Angles.wrap(courseRad[j] - courseRad[i]);
        // The middle of an arc lies outside its chord.
        double bulge = turnRad / 8;
        tube.add(
            (north[i] + north[j]) / 2 + bulge * (east[j] - east[i]),
            (east[i] + east[j]) / 2 - bulge * (north[j] - north[i]),
            courseRad[i] + turnRad / 2,
            Math.max(halfWidthM[i], halfWidthM[j]),
            Math.max(inS, fromS),
            outS);
      }
    }
    return tube.build();
  }
}
