package org.inlandccas.waterway;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** A directed line of straight legs, which continues straight on past both of its ends. */
public final class Route implements Serializable {
  /** Points closer than this are one point: the direction between them would be rounding noise. */
  static final double SAME_POINT_M = 1e-3;

  private final List<Waypoint> waypoints;

  // One entry for each waypoint; a direction is that of the leg which starts there.
  private final double[] norths;
  private final double[] easts;
  private final double[] alongs;
  private final double[] cosines;
  private final double[] sines;
  private final double[] headings;

  private final int legs;
  private final BoxTree index;

  /**
   * A route through waypoints. Repeated points are dropped.
   *
   * @throws IllegalArgumentException unless there are two distinct points and all is finite
   */
  public Route(List<Waypoint> given) {
    waypoints = distinct(given);
    legs = waypoints.size() - 1;
    norths = new double[legs + 1];
    easts = new double[legs + 1];
    alongs = new double[legs + 1];
    cosines = new double[legs];
    sines = new double[legs];
    headings = new double[legs];
    for (int i = 0; i <= legs; i++) {
      norths[i] = point(i).northM();
      easts[i] = point(i).eastM();
    }
    for (int i = 0; i < legs; i++) {
      double length = point(i).distanceTo(point(i + 1));
      alongs[i + 1] = alongs[i] + length;
      cosines[i] = (norths[i + 1] - norths[i]) / length;
      sines[i] = (easts[i + 1] - easts[i]) / length;
      headings[i] = point(i).bearingTo(point(i + 1));
    }
    index = new BoxTree(legs, i -> Box.around(point(i), point(i + 1), 0));
  }

  /** A route through points, with no speeds of its own. */
  public static Route of(List<Point> points) {
    return new Route(points.stream().map(Waypoint::new).toList());
  }

  /** A route through points, with no speeds of its own. */
  public static Route of(Point... points) {
    return of(List.of(points));
  }

  private static List<Waypoint> distinct(List<Waypoint> given) {
    List<Waypoint> kept = new ArrayList<>(given.size());
    for (Waypoint next : given) {
      Point point = next.point();
      if (!Double.isFinite(point.northM() + point.eastM() + next.speedMps())
          || next.speedMps() < 0) {
        throw new IllegalArgumentException("a waypoint must be finite, with no negative speed");
      }
      int last = kept.size() - 1;
      if (last < 0 || kept.get(last).point().distanceTo(point) >= SAME_POINT_M) {
        kept.add(next);
      } else if (next.speedMps() > 0) {
        kept.set(last, new Waypoint(kept.get(last).point(), next.speedMps()));
      }
    }
    if (kept.size() < 2) {
      throw new IllegalArgumentException("a route needs at least two distinct points");
    }
    kept.set(kept.size() - 1, new Waypoint(kept.get(kept.size() - 1).point()));
    return List.copyOf(kept);
  }

  /** The waypoints, each with the speed of the leg that starts there. */
  public List<Waypoint> waypoints() {
    return waypoints;
  }

  /** The waypoints' positions. */
  public List<Point> points() {
    return waypoints.stream().map(Waypoint::point).toList();
  }

  /** The distance from the first waypoint to the last, along the legs. */
  public double lengthM() {
    return alongs[legs];
  }

  /** The distance along the route of the waypoint with this index. */
  public double alongM(int waypoint) {
    return alongs[waypoint];
  }

  /** The position and direction at a distance along the route. */
  public Pose poseAt(double alongM) {
    int leg = legAt(alongM);
    double run = alongM - alongs[leg];
    return new Pose(norths[leg] + run * cosines[leg], easts[leg] + run * sines[leg], headings[leg]);
  }

  /** A point of the route's frame in the north-east plane. */
  public Point pointAt(PathPoint at) {
    int leg = legAt(at.alongM());
    double run = at.alongM() - alongs[leg];
    return new Point(
        norths[leg] + run * cosines[leg] - at.offsetM() * sines[leg],
        easts[leg] + run * sines[leg] + at.offsetM() * cosines[leg]);
  }

  /** The speed of the leg at a distance along the route, or the nominal one if it has none. */
  public double speedAt(double alongM, double nominalMps) {
    double speed = waypoints.get(legAt(alongM)).speedMps();
    return speed > 0 ? speed : nominalMps;
  }

  /** A point in the frame of the nearest leg, in logarithmic time. */
  public PathPoint project(Point point) {
    return onLeg(index.nearest(point, leg -> squaredDistance(leg, point)), point);
  }

  /**
   * A point in the frame of the nearest leg that is reached from {@code nearAlongM} by coming ever
   * closer. It thus stays on the same stretch where a route crosses itself or doubles back.
   */
  public PathPoint project(Point point, double nearAlongM) {
    int start = legAt(nearAlongM);
    int leg = start;
    double least = squaredDistance(leg, point);
    for (int step = 1; step >= -1 && leg == start; step -= 2) {
      for (int next = leg + step; next >= 0 && next < legs; next += step) {
        double distance = squaredDistance(next, point);
        if (!(distance < least)) {
          break;
        }
        least = distance;
        leg = next;
      }
    }
    return onLeg(leg, point);
  }

  /**
   * The track that a ship can sail: corners become arcs of this radius, or of a smaller one where
   * the legs are too short for it. The ends stay, and a leg's speed starts in the middle of its
   * arc.
   */
  public Route smoothed(double radiusM) {
    return Corners.rounded(this, radiusM);
  }

  /** The same route without the points that lie within a tolerance of the line through the rest. */
  public Route thinned(double toleranceM) {
    BitSet speedChanges = new BitSet();
    for (int i = 1; i < legs; i++) {
      speedChanges.set(i, waypoints.get(i).speedMps() != waypoints.get(i - 1).speedMps());
    }
    return only(Thinning.keep(this, i -> 0, toleranceM, speedChanges));
  }

  Route only(int[] kept) {
    return new Route(Arrays.stream(kept).mapToObj(waypoints::get).toList());
  }

  /**
   * The stretch between two distances, with no leg speeds. It runs against this route when {@code
   * toM} is the smaller.
   *
   * @throws IllegalArgumentException if the stretch has no length
   */
  public Route stretch(double fromM, double toM) {
    List<Point> points = new ArrayList<>();
    points.add(poseAt(fromM).point());
    for (int k = 0; k <= legs; k++) {
      int i = fromM < toM ? k : legs - k;
      if (alongs[i] > Math.min(fromM, toM) && alongs[i] < Math.max(fromM, toM)) {
        points.add(point(i));
      }
    }
    points.add(poseAt(toM).point());
    return of(points);
  }

  /** The route as parameter text: {@code "north east[ speed];..."}. */
  public String encode() {
    return ParameterText.ofWaypoints(waypoints);
  }

  /**
   * Reads what {@link #encode} writes.
   *
   * @throws IllegalArgumentException if the text is not a route
   */
  public static Route decode(String text) {
    return new Route(ParameterText.waypoints(text));
  }

  Point point(int waypoint) {
    return waypoints.get(waypoint).point();
  }

  int legs() {
    return legs;
  }

  BoxTree index() {
    return index;
  }

  int legAt(double alongM) {
    int found = Arrays.binarySearch(alongs, 1, legs, alongM);
    return found >= 0 ? found : -found - 2;
  }

  private double squaredDistance(int leg, Point point) {
    double north = point.northM() - norths[leg];
    double east = point.eastM() - easts[leg];
    double run = north * cosines[leg] + east * sines[leg];
    double offset = east * cosines[leg] - north * sines[leg];
    double length = alongs[leg + 1] - alongs[leg];
    double beyond = run < 0 ? run : run > length ? run - length : 0;
    return beyond * beyond + offset * offset;
  }

  private PathPoint onLeg(int leg, Point point) {
    double north = point.northM() - norths[leg];
    double east = point.eastM() - easts[leg];
    double along = alongs[leg] + north * cosines[leg] + east * sines[leg];
    if (along < alongs[leg] && leg > 0) {
      return atCorner(leg, point);
    }
    if (along > alongs[leg + 1] && leg < legs - 1) {
      return atCorner(leg + 1, point);
    }
    return new PathPoint(along, east * cosines[leg] - north * sines[leg]);
  }

  /** In the wedge outside a corner, the side is that of the mean of the two legs' directions. */
  private PathPoint atCorner(int corner, Point point) {
    double north = point.northM() - norths[corner];
    double east = point.eastM() - easts[corner];
    double side =
        east * (cosines[corner - 1] + cosines[corner])
            - north * (sines[corner - 1] + sines[corner]);
    return new PathPoint(
        alongs[corner], Math.copySign(Math.sqrt(north * north + east * east), side));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Route route && waypoints.equals(route.waypoints);
  }

  @Override
  public int hashCode() {
    return waypoints.hashCode();
  }

  @Override
  public String toString() {
    return encode();
  }
}
