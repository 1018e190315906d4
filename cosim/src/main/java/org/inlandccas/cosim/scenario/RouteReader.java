package org.inlandccas.cosim.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.inlandccas.cosim.geo.Speeds;
import org.inlandccas.cosim.input.Limits;
import org.inlandccas.cosim.input.Node;
import org.inlandccas.cosim.input.Problems;
import org.inlandccas.cosim.input.Range;
import org.inlandccas.cosim.input.Spelling;
import org.inlandccas.waterway.Angles;
import org.inlandccas.waterway.Fairway;
import org.inlandccas.waterway.Junction;
import org.inlandccas.waterway.Outlines;
import org.inlandccas.waterway.Point;
import org.inlandccas.waterway.Pose;
import org.inlandccas.waterway.Route;
import org.inlandccas.waterway.Waterway;
import org.inlandccas.waterway.Waypoint;

/** Reads a ship's {@code route}: waypoints, a file, or stretches of one or more fairways. */
final class RouteReader {
  static final List<String> STRETCH_KEYS = List.of("fairway", "from", "to", "offset", "speed");

  /** Lanes that meet at less than this cross too far from their junction to turn there. */
  private static final double LEAST_TURN_RAD = Math.toRadians(15);

  /** A change of lane runs this many metres ahead for each metre aside, before and after. */
  private static final double LANE_CHANGE = 5;

  private final Waterway waterway;
  private final Reading reading;

  RouteReader(Waterway waterway, Reading reading) {
    this.waterway = waterway;
    this.reading = reading;
  }

  /** Whether a route follows fairways, and so cannot be read without them. */
  static boolean followsFairways(Node node) {
    Node first = node.isList() && !node.items().isEmpty() ? node.items().get(0) : node;
    return first.isMap()
        && List.of("fairway", "from", "to", "offset").stream()
            .anyMatch(key -> first.get(key).isPresent());
  }

  Route read(Node node, double nominalMps) {
    Route route;
    if (followsFairways(node)) {
      route = stretches(node.isList() ? node.items() : List.of(node), node);
    } else {
      route = Reading.line(reading.drawings.line(node, nominalMps), node);
      route = node.isList() ? route : route.thinned(Reading.detailM(route));
    }
    reading.keep(route.waypoints().size(), node);
    return route;
  }

  /** A distance along a centreline. Its length may be given rounded up to the next metre. */
  static double along(Node node, Route centreline) {
    return Math.min(
        centreline.lengthM(), node.number(Range.between(0, Math.ceil(centreline.lengthM()), "m")));
  }

  private Route stretches(List<Node> nodes, Node whole) {
    nodes.forEach(node -> reading.problems.checkKeys(node, STRETCH_KEYS));
    List<Fairway> fairways = nodes.stream().map(node -> fairway(node.get("fairway"))).toList();
    List<Waypoint> waypoints = new ArrayList<>();
    Route previous = null;
    double previousSpeed = 0;
    double enteredM = 0;
    Point handover = null;
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      Route centreline = fairways.get(i).centreline();
      Problems own = new Problems();
      double from =
          own.optional(
              node.get("from"),
              () -> along(node.get("from"), centreline),
              handover == null ? 0 : nearest(centreline, handover));
      double to =
          own.optional(
              node.get("to"), () -> along(node.get("to"), centreline), centreline.lengthM());
      double offset = own.number(node.get("offset"), Range.between(-50_000, 50_000, "m"), 0);
      double speed = own.number(node.get("speed"), Speeds.RANGE, 0);
      own.throwIfAny();
      if (i + 1 < nodes.size() && !node.get("to").isPresent()) {
        to = nearest(centreline, junction(fairways.get(i), fairways.get(i + 1), node));
      }
      handover = centreline.poseAt(to).point();
      Route lane = lane(centreline, from, to, offset, node);
      if (previous != null) {
        Turn turn = turn(previous, lane);
        add(waypoints, previous, enteredM, turn.leaveM(), previousSpeed, node);
        enteredM = turn.enterM();
      }
      previous = lane;
      previousSpeed = speed;
      if (i + 1 == nodes.size()) {
        add(waypoints, lane, enteredM, lane.lengthM(), speed, node);
      }
    }
    // A lane that was run on to meet the next keeps its old end as a point on a straight.
    return Reading.line(waypoints, whole).thinned(1e-6);
  }

  private Fairway fairway(Node name) {
    List<String> names = waterway.fairways().stream().map(Fairway::name).toList();
    int index = names.indexOf(name.text());
    if (index < 0) {
      String hint =
          names.isEmpty() ? "the scenario has no fairways" : Spelling.hint(name.text(), names);
      throw name.bad("is " + Spelling.quote(name.text()) + "; " + hint);
    }
    return waterway.fairways().get(index);
  }

  private static double nearest(Route centreline, Point point) {
    return Math.max(0, Math.min(centreline.lengthM(), centreline.project(point).alongM()));
  }

  private Point junction(Fairway first, Fairway second, Node stretch) {
    List<Point> points =
        waterway.junctions().stream()
            .filter(j -> joins(j, first, second) || joins(j, second, first))
            .map(Junction::point)
            .toList();
    if (points.size() != 1) {
      String both = Spelling.quote(first.name()) + " and " + Spelling.quote(second.name());
      throw stretch
          .get("to")
          .bad("is needed, since " + both + " have " + points.size() + " junctions");
    }
    return points.get(0);
  }

  private static boolean joins(Junction junction, Fairway first, Fairway second) {
    return junction.first().name().equals(first.name())
        && junction.second().name().equals(second.name());
  }

  private static Route lane(Route centreline, double fromM, double toM, double offsetM, Node node) {
    if (Math.abs(toM - fromM) < 1) {
      throw node.bad(
          String.format(
              Locale.ROOT, "runs from %.0f m to %.0f m, and so has no length", fromM, toM));
    }
    try {
      return Outlines.parallel(centreline.stretch(fromM, toM), offsetM);
    } catch (IllegalArgumentException e) {
      throw node.get("offset").bad("is more than the bends of the fairway leave room for");
    }
  }

  /** Where a ship leaves one lane and where it enters the next, along each. */
  private record Turn(double leaveM, double enterM) {}

  /** At the point where the lanes cross; lanes that nearly line up are joined by a slant. */
  private static Turn turn(Route before, Route after) {
    double gap = before.poseAt(before.lengthM()).point().distanceTo(after.poseAt(0).point());
    Turn turn = new Turn(before.lengthM(), 0);
    // Newton's method, which is exact once both distances lie on the right legs.
    for (int i = 0; i < 8; i++) {
      Pose leave = before.poseAt(turn.leaveM());
      Pose enter = after.poseAt(turn.enterM());
      double angle = Angles.wrap(leave.headingRad() - enter.headingRad());
      if (Math.abs(Math.sin(angle)) < Math.sin(LEAST_TURN_RAD)) {
        break;
      }
      double run = -enter.locate(leave.point()).offsetM() / Math.sin(angle);
      turn =
          new Turn(
              turn.leaveM() + run, turn.enterM() + enter.locate(leave.pointAt(run, 0)).alongM());
      if (Math.abs(run) < 1e-6) {
        return turn;
      }
    }
    double slant = Math.min(LANE_CHANGE * gap, Math.min(before.lengthM(), after.lengthM()) / 3);
    return new Turn(before.lengthM() - slant, slant);
  }

  private static void add(
      List<Waypoint> to, Route lane, double fromM, double toM, double speedMps, Node node) {
    if (toM - fromM < Reading.DETAIL_M) {
      throw node.bad("leaves no room to turn from one stretch into the next");
    }
    boolean whole = fromM == 0 && toM == lane.lengthM();
    (whole ? lane : lane.stretch(fromM, toM))
        .points()
        .forEach(p -> to.add(new Waypoint(p, speedMps)));
    if (to.size() > Limits.POINTS) {
      throw Limits.exceeded(node.place(), Limits.POINTS, "points");
    }
  }
}
