package org.inlandccas.waterway;

import java.io.Serializable;
import java.util.List;

/** A stretch of water, with the few questions from which all others are answered. */
interface Water extends Serializable {
  /** A point this close to a bank is afloat, so that pieces which touch leave no crack. */
  double SEAM_M = 1e-6;

  Box bounds();

  boolean contains(Point point);

  /**
   * A distance up to which a ray is known to stay in this water after {@code fromM}. It may stop
   * short of the bank, and is {@code fromM} only when the ray is on land or leaves there.
   */
  double advance(Ray ray, double fromM, double maxM);

  /** The points of islands inside a box, at least one for each island that lies wholly in it. */
  List<Point> islandsIn(Box box);

  /** How far a ray runs before it first meets land, up to {@code maxM}. */
  default double reach(Ray ray, double maxM) {
    double reached = 0;
    while (reached < maxM) {
      double next = advance(ray, reached, maxM);
      if (!(next > reached + SEAM_M)) {
        return reached;
      }
      reached = next;
    }
    return maxM;
  }

  default Span span(Pose pose, double maxM) {
    Ray starboard =
        new Ray(pose.point(), -Math.sin(pose.headingRad()), Math.cos(pose.headingRad()));
    return new Span(reach(starboard.reversed(), maxM), reach(starboard, maxM));
  }
}
