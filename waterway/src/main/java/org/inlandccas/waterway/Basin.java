package org.inlandccas.waterway;

import java.util.ArrayList;
import java.util.List;

/** The water inside an odd number of closed rings: banks, and the islands and piers in them. */
final class Basin implements Water {
  /** A ray is followed in steps of this length, so that each looks at nearby edges only. */
  private static final double STRIDE_M = 200;

  final List<List<Point>> rings;
  private final Point[] starts;
  private final Point[] ends;
  private final boolean[] opensRing;
  private final BoxTree index;

  Basin(List<List<Point>> rings) {
    this.rings = rings;
    int edges = rings.stream().mapToInt(List::size).sum();
    starts = new Point[edges];
    ends = new Point[edges];
    opensRing = new boolean[edges];
    int edge = 0;
    for (List<Point> ring : rings) {
      opensRing[edge] = true;
      for (int i = 0; i < ring.size(); i++) {
        starts[edge] = ring.get(i);
        ends[edge++] = ring.get((i + 1) % ring.size());
      }
    }
    index = new BoxTree(edges, i -> Box.around(starts[i], ends[i], SEAM_M));
  }

  @Override
  public Box bounds() {
    return index.bounds();
  }

  @Override
  public boolean contains(Point point) {
    // A ray across the river crosses fewer edges than one along it.
    Box all = bounds();
    boolean tall = all.northM() - all.southM() > all.eastM() - all.westM();
    Ray ray = tall ? new Ray(point, 0, 1) : new Ray(point, 1, 0);
    Point beyond =
        tall ? new Point(point.northM(), all.eastM()) : new Point(all.northM(), point.eastM());
    boolean[] inside = {false};
    index.each(
        Box.around(point, beyond, 0),
        edge -> inside[0] ^= ray.crossing(starts[edge], ends[edge]) > 0);
    return inside[0];
  }

  @Override
  public double advance(Ray ray, double fromM, double maxM) {
    double justPast = fromM + 10 * SEAM_M;
    if (!contains(ray.at(justPast))) {
      return fromM;
    }
    double[] first = {Math.min(maxM, fromM + STRIDE_M)};
    index.each(
        Box.around(ray.at(fromM), ray.at(first[0]), 0),
        edge -> {
          double crossing = ray.crossing(starts[edge], ends[edge]);
          if (crossing > justPast && crossing < first[0]) {
            first[0] = crossing;
          }
        });
    return first[0];
  }

  @Override
  public List<Point> islandsIn(Box box) {
    List<Point> found = new ArrayList<>();
    index.each(
        box,
        edge -> {
          if (opensRing[edge]) {
            found.add(starts[edge]);
          }
        });
    return found;
  }
}
