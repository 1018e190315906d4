package org.inlandccas.waterway;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All the water of a scenario: the union of its fairways, or open water if there are none. */
public final class Waterway implements Serializable {
  /** Water with no banks, no current and no bottom. */
  public static final Waterway OPEN = new Waterway(List.of());

  private final List<Fairway> fairways;
  private final List<Reach> reaches;
  private final List<Box> influences;
  private final List<Junction> junctions;
  private final boolean still;
  final @Nullable Water water;

  /**
   * Joins fairways where they meet.
   *
   * @throws IllegalArgumentException if two have the same name
   */
  public Waterway(List<Fairway> fairways) {
    if (fairways.stream().map(Fairway::name).distinct().count() < fairways.size()) {
      throw new IllegalArgumentException("two fairways have the same name");
    }
    this.fairways = List.copyOf(fairways);
    reaches = fairways.stream().map(fairway -> Reach.of(fairway, fairways)).toList();
    influences = reaches.stream().map(Reach::influence).toList();
    junctions = Junctions.of(reaches);
    still = fairways.stream().allMatch(fairway -> fairway.currentMps() == 0);
    water = fairways.isEmpty() ? null : new Confluence(reaches.stream().map(Reach::water).toList());
  }

  public List<Fairway> fairways() {
    return fairways;
  }

  /** The places where fairways meet, one for each pair that meets there. */
  public List<Junction> junctions() {
    return junctions;
  }

  /** Whether a point is afloat. */
  public boolean contains(Point point) {
    return water == null || water.contains(point);
  }

  /** Whether a whole hull is afloat: no part of its outline on land, and no island under it. */
  public boolean contains(Hull hull, Pose pose) {
    if (water == null) {
      return true;
    }
    double cos = Math.cos(pose.headingRad());
    double sin = Math.sin(pose.headingRad());
    Ray side = new Ray(pose.pointAt(-hull.lengthM() / 2, -hull.beamM() / 2), cos, sin);
    for (int i = 0; i < 4; i++) {
      double length = i % 2 == 0 ? hull.lengthM() : hull.beamM();
      if (water.reach(side, length) < length - 100 * Water.SEAM_M) {
        return false;
      }
      side = new Ray(side.at(length), -side.sin(), side.cos());
    }
    for (Point island : water.islandsIn(Box.around(pose.point(), hull.radiusM()))) {
      PathPoint at = pose.locate(island);
      if (Math.abs(at.alongM()) < hull.lengthM() / 2 && Math.abs(at.offsetM()) < hull.beamM() / 2) {
        return false;
      }
    }
    return true;
  }

  /** The distances to the first bank on either beam, each at most {@code maxM}; 0 on land. */
  public Span span(Pose pose, double maxM) {
    return water == null ? new Span(maxM, maxM) : water.span(pose, maxM);
  }

  /** The distance to the first bank straight ahead, at most {@code maxM}; 0 on land. */
  public double clearAhead(Pose pose, double maxM) {
    return water == null ? maxM : water.reach(Ray.of(pose.point(), pose.headingRad()), maxM);
  }

  /** Of the fairways that hold a pose, the one that runs most nearly along or against it. */
  public Optional<Fairway> fairwayAt(Pose pose) {
    Fairway best = null;
    double bestAlignment = -1;
    for (Fairway fairway : holding(pose.point())) {
      Route line = fairway.centreline();
      double heading = line.poseAt(line.project(pose.point()).alongM()).headingRad();
      double alignment = Math.abs(Math.cos(heading - pose.headingRad()));
      if (alignment > bestAlignment) {
        bestAlignment = alignment;
        best = fairway;
      }
    }
    return Optional.ofNullable(best);
  }

  /** The depth of the deepest fairway that holds a point; infinite where none does. */
  public double depthAt(Point point) {
    double deepest = 0;
    for (Fairway fairway : holding(point)) {
      deepest = Math.max(deepest, fairway.depthM());
    }
    return deepest > 0 ? deepest : Double.POSITIVE_INFINITY;
  }

  private List<Fairway> holding(Point point) {
    List<Fairway> found = new ArrayList<>(2);
    for (Reach reach : reaches) {
      if (reach.water().contains(point)) {
        found.add(reach.fairway());
      }
    }
    return found;
  }

  /** The current at a point: a fairway's own, and a smooth blend where fairways meet. */
  public Velocity currentAt(Point point) {
    double north = 0;
    double east = 0;
    double total = 0;
    for (int i = 0; i < reaches.size() && !still; i++) {
      if (influences.get(i).squaredDistanceTo(point) > 0) {
        continue;
      }
      Reach reach = reaches.get(i);
      PathPoint at = reach.fairway().centreline().project(point);
      double width = reach.fairway().widthAt(at.alongM());
      double weight = reach.weight(point, at, width);
      if (weight > 0) {
        Velocity current = reach.current(at.alongM(), width);
        north += weight * current.northMps();
        east += weight * current.eastMps();
        total += weight;
      }
    }
    return total > 0 ? new Velocity(north / total, east / total) : Velocity.ZERO;
  }

  /** The waterway as parameter text, which is empty for open water. */
  public String encode() {
    return ParameterText.ofFairways(fairways);
  }

  /**
   * Reads what {@link #encode} writes.
   *
   * @throws IllegalArgumentException if the text is not a waterway
   */
  public static Waterway decode(String text) {
    return text.isBlank() ? OPEN : new Waterway(ParameterText.fairways(text));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Waterway that && fairways.equals(that.fairways);
  }

  @Override
  public int hashCode() {
    return fairways.hashCode();
  }

  @Override
  public String toString() {
    return fairways.toString();
  }
}
