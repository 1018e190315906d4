package org.inlandccas.waterway;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The water within half a width of a centreline, cut square at both ends: a trapezium on each leg
 * and a disc on each corner. Their union is never formed, so building takes linear time.
 */
final class Channel implements Water {
  /** Thinning a dense centreline moves a bank by no more than this. */
  private static final double DETAIL_M = 0.02;

  final Point[] points;
  final double[] halfWidths;
  private final double[] lengths;
  private final BoxTree index;

  private Channel(Point[] points, double[] halfWidths) {
    this.points = points;
    this.halfWidths = halfWidths;
    lengths = new double[points.length - 1];
    Arrays.setAll(lengths, i -> Math.max(SEAM_M, points[i].distanceTo(points[i + 1])));
    index =
        new BoxTree(
            lengths.length,
            i ->
                Box.around(
                    points[i], points[i + 1], Math.max(halfWidths[i], halfWidths[i + 1]) + SEAM_M));
  }

  /** Takes one width for each of the centreline's waypoints. */
  static Channel along(Route centreline, double[] widthsM) {
    int[] kept = Thinning.keep(centreline, i -> widthsM[i] / 2, DETAIL_M, new BitSet());
    return new Channel(
        Arrays.stream(kept).mapToObj(centreline::point).toArray(Point[]::new),
        Arrays.stream(kept).mapToDouble(i -> widthsM[i] / 2).toArray());
  }

  static Channel straight(Point from, Point to, double widthM) {
    return new Channel(new Point[] {from, to}, new double[] {widthM / 2, widthM / 2});
  }

  /** A round pool: one corner between two legs that taper to nothing inside it. */
  static Channel disc(Point centre, double widthM) {
    Point north = new Point(centre.northM() + widthM / 4, centre.eastM());
    Point south = new Point(centre.northM() - widthM / 4, centre.eastM());
    return new Channel(new Point[] {south, centre, north}, new double[] {0, widthM / 2, 0});
  }

  @Override
  public Box bounds() {
    return index.bounds();
  }

  @Override
  public boolean contains(Point point) {
    return index.any(Box.around(point, 0), leg -> onLeg(leg, point) || onCorner(leg, point));
  }

  @Override
  public double advance(Ray ray, double fromM, double maxM) {
    Ray rest = new Ray(ray.at(fromM), ray.cos(), ray.sin());
    Point point = rest.origin();
    double[] furthest = {0};
    index.each(
        Box.around(point, 0),
        leg -> {
          if (onLeg(leg, point)) {
            furthest[0] = Math.max(furthest[0], leaveLeg(leg, rest));
          }
          if (onCorner(leg, point)) {
            furthest[0] = Math.max(furthest[0], leaveCorner(leg, rest));
          }
        });
    return fromM + furthest[0];
  }

  private Ray axis(int leg) {
    return new Ray(
        points[leg],
        (points[leg + 1].northM() - points[leg].northM()) / lengths[leg],
        (points[leg + 1].eastM() - points[leg].eastM()) / lengths[leg]);
  }

  private double flare(int leg) {
    return (halfWidths[leg + 1] - halfWidths[leg]) / lengths[leg];
  }

  private boolean onLeg(int leg, Point point) {
    Ray axis = axis(leg);
    double along = axis.along(point);
    return along >= -SEAM_M
        && along <= lengths[leg] + SEAM_M
        && Math.abs(axis.offset(point)) <= halfWidths[leg] + flare(leg) * along + SEAM_M;
  }

  private boolean onCorner(int corner, Point point) {
    return corner > 0 && point.distanceTo(points[corner]) <= halfWidths[corner] + SEAM_M;
  }

  private double leaveLeg(int leg, Ray ray) {
    Ray axis = axis(leg);
    double along = axis.along(ray.origin());
    double offset = axis.offset(ray.origin());
    double alongRate = ray.cos() * axis.cos() + ray.sin() * axis.sin();
    double offsetRate = ray.sin() * axis.cos() - ray.cos() * axis.sin();
    double half = halfWidths[leg] + flare(leg) * along;
    double halfRate = flare(leg) * alongRate;
    return Math.min(
        Math.min(until(along, -alongRate), until(lengths[leg] - along, alongRate)),
        Math.min(
            until(half - offset, offsetRate - halfRate),
            until(half + offset, -offsetRate - halfRate)));
  }

  /** When a margin that shrinks at a rate is used up. A ray along an edge never leaves by it. */
  private static double until(double marginM, double rate) {
    return rate > 1e-9 ? marginM / rate : Double.POSITIVE_INFINITY;
  }

  private double leaveCorner(int corner, Ray ray) {
    double miss = ray.offset(points[corner]);
    double radius = halfWidths[corner];
    return ray.along(points[corner]) + Math.sqrt(Math.max(0, radius * radius - miss * miss));
  }

  @Override
  public List<Point> islandsIn(Box box) {
    return List.of();
  }
}
