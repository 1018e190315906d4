package org.inlandccas.waterway;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.buffer.OffsetCurve;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * The geometry that JTS does for us: unions for drawing, and parallel lines. Its x is east. No
 * other class here refers to this one, which keeps JTS out of the FMUs.
 */
public final class Outlines {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  /** A disc of 128 sides lies within 0.03 % of its radius. */
  private static final int SIDES_PER_QUADRANT = 32;

  /** Holes smaller than this are slivers that rounding left between pieces. */
  private static final double SLIVER_M2 = 0.01;

  private Outlines() {}

  /**
   * The shore as closed rings for drawing, to be filled by the even-odd rule. It includes the water
   * past open ends. This forms the union, and costs far more than any other query.
   */
  public static List<List<Point>> of(Waterway waterway) {
    return waterway.water == null ? List.of() : rings(shape(waterway.water));
  }

  /** One fairway's own banks, in the same form. */
  public static List<List<Point>> of(Fairway fairway) {
    return rings(shape(fairway.water()));
  }

  private static Geometry shape(Water water) {
    if (water instanceof Confluence confluence) {
      return union(confluence.parts.stream().map(Outlines::shape).toList());
    }
    return water instanceof Basin basin ? evenOdd(basin.rings) : shape((Channel) water);
  }

  private static Geometry shape(Channel channel) {
    List<Geometry> pieces = new ArrayList<>();
    double[] halfWidths = channel.halfWidths;
    for (int leg = 0; leg + 1 < channel.points.length; leg++) {
      Point from = channel.points[leg];
      Point to = channel.points[leg + 1];
      Pose start = new Pose(from.northM(), from.eastM(), from.bearingTo(to));
      pieces.add(
          polygon(
              List.of(
                  start.pointAt(0, -halfWidths[leg]),
                  start.pointAt(0, halfWidths[leg]),
                  start.pointAt(from.distanceTo(to), halfWidths[leg + 1]),
                  start.pointAt(from.distanceTo(to), -halfWidths[leg + 1]))));
      if (leg > 0) {
        pieces.add(disc(from, halfWidths[leg]));
      }
    }
    return union(pieces);
  }

  private static Geometry polygon(List<Point> ring) {
    List<Point> closed = new ArrayList<>(ring);
    closed.add(ring.get(0));
    return FACTORY.createPolygon(coordinates(closed));
  }

  private static Geometry disc(Point centre, double radiusM) {
    return FACTORY.createPoint(coordinate(centre)).buffer(radiusM, SIDES_PER_QUADRANT);
  }

  private static Geometry union(List<Geometry> pieces) {
    return OverlayNGRobust.union(pieces, FACTORY);
  }

  private static Geometry evenOdd(List<List<Point>> rings) {
    if (rings.size() == 1) {
      return GeometryFixer.fix(polygon(rings.get(0)));
    }
    int middle = rings.size() / 2;
    return OverlayNGRobust.overlay(
        evenOdd(rings.subList(0, middle)),
        evenOdd(rings.subList(middle, rings.size())),
        OverlayNG.SYMDIFFERENCE);
  }

  private static List<List<Point>> rings(Geometry area) {
    List<List<Point>> rings = new ArrayList<>();
    Geometry boundary = area.getBoundary();
    for (int i = 0; i < boundary.getNumGeometries(); i++) {
      Coordinate[] ring = boundary.getGeometryN(i).getCoordinates();
      if (Area.ofRing(ring) > SLIVER_M2) {
        rings.add(points(ring));
      }
    }
    return rings;
  }

  /** The line at an offset to starboard, with the loops inside tight bends cut away. */
  public static Route parallel(Route route, double offsetM) {
    if (offsetM == 0) {
      return route;
    }
    if (route.legs() == 1) {
      return Route.of(
          route.pointAt(new PathPoint(0, offsetM)),
          route.pointAt(new PathPoint(route.lengthM(), offsetM)));
    }
    BufferParameters mitred = new BufferParameters();
    mitred.setJoinStyle(BufferParameters.JOIN_MITRE);
    OffsetCurve curve =
        new OffsetCurve(FACTORY.createLineString(coordinates(route.points())), -offsetM, mitred);
    curve.setJoined(true);
    return Route.of(points(curve.getCurve().getCoordinates()));
  }

  private static Coordinate coordinate(Point point) {
    return new Coordinate(point.eastM(), point.northM());
  }

  private static Coordinate[] coordinates(List<Point> points) {
    return points.stream().map(Outlines::coordinate).toArray(Coordinate[]::new);
  }

  private static List<Point> points(Coordinate[] coordinates) {
    return Arrays.stream(coordinates).map(c -> new Point(c.y, c.x)).toList();
  }
}
