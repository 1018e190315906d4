package org.inlandccas.waterway;

import java.util.ArrayList;
import java.util.List;

/** The union of one or more stretches of water. */
final class Confluence implements Water {
  final List<Water> parts;
  private final BoxTree index;

  Confluence(List<Water> parts) {
    this.parts = List.copyOf(parts);
    index = new BoxTree(parts.size(), i -> parts.get(i).bounds());
  }

  @Override
  public Box bounds() {
    return index.bounds();
  }

  @Override
  public boolean contains(Point point) {
    return index.any(Box.around(point, 0), i -> parts.get(i).contains(point));
  }

  @Override
  public double advance(Ray ray, double fromM, double maxM) {
    Box at = Box.around(ray.at(fromM), 0);
    double[] furthest = {fromM};
    index.each(
        at,
        i -> {
          if (furthest[0] < maxM && parts.get(i).bounds().meets(at)) {
            furthest[0] = Math.max(furthest[0], parts.get(i).advance(ray, fromM, maxM));
          }
        });
    return furthest[0];
  }

  /** An island of one part counts only where no other part covers it. */
  @Override
  public List<Point> islandsIn(Box box) {
    List<Point> found = new ArrayList<>();
    index.each(
        box,
        i -> {
          for (Point point : parts.get(i).islandsIn(box)) {
            if (!index.any(Box.around(point, 0), k -> k != i && parts.get(k).contains(point))) {
              found.add(point);
            }
          }
        });
    return found;
  }
}
