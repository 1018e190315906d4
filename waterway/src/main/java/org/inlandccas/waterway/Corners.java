package org.inlandccas.waterway;

import java.util.ArrayList;
import java.util.List;

/** Rounds the corners of a route to arcs. */
final class Corners {
  /** Detail finer than this is a GIS's noise; it would only leave the legs too short for arcs. */
  private static final double DETAIL_M = 0.25;

  /** An arc is drawn as chords that each turn by at most this much. */
  private static final double CHORD_TURN_RAD = Math.toRadians(1.5);

  /** Arcs leave this share of the first and last leg straight, so the end headings are exact. */
  private static final double STRAIGHT_END_SHARE = 0.05;

  /** A corner is sharp from this angle on, and one beside it is slight up to this share of that. */
  private static final double SHARP_RAD = Math.toRadians(30);

  private static final double SLIGHT_SHARE = 0.15;

  private Corners() {}

  static Route rounded(Route route, double radiusM) {
    Route line = withoutKinks(route.thinned(DETAIL_M), radiusM);
    int legs = line.legs();
    double[] turns = new double[legs + 1];
    double[] wanted = new double[legs + 1];
    for (int i = 1; i < legs; i++) {
      turns[i] = turnRad(line, i);
      wanted[i] = radiusM * Math.tan(Math.abs(turns[i]) / 2);
    }
    List<Waypoint> track = new ArrayList<>();
    track.add(line.waypoints().get(0));
    for (int i = 1; i < legs; i++) {
      double tangentM = wanted[i] * Math.min(share(line, wanted, i - 1), share(line, wanted, i));
      if (tangentM < 10 * Route.SAME_POINT_M) {
        track.add(line.waypoints().get(i));
      } else {
        addArc(track, line, i, turns[i], tangentM);
      }
    }
    track.add(line.waypoints().get(legs));
    return new Route(track);
  }

  /**
   * Leaves out each slight corner that lies within the arc of a sharp one, and would cramp it. A
   * short leg with a speed of its own stays.
   */
  private static Route withoutKinks(Route line, double radiusM) {
    List<Waypoint> all = line.waypoints();
    List<Waypoint> kept = new ArrayList<>(List.of(all.get(0)));
    for (int i = 1; i < line.legs(); i++) {
      if (cramps(line, i, i - 1, radiusM) && sharesSpeed(all, i - 1)) {
        kept.set(kept.size() - 1, new Waypoint(line.point(i - 1), all.get(i).speedMps()));
      } else if (!cramps(line, i, i + 1, radiusM) || !sharesSpeed(all, i)) {
        kept.add(all.get(i));
      }
    }
    kept.add(all.get(line.legs()));
    return kept.size() == all.size() ? line : withoutKinks(new Route(kept), radiusM);
  }

  private static boolean sharesSpeed(List<Waypoint> waypoints, int leg) {
    double speedMps = waypoints.get(leg).speedMps();
    return speedMps == waypoints.get(leg - 1).speedMps()
        || speedMps == waypoints.get(leg + 1).speedMps();
  }

  private static boolean cramps(Route line, int slight, int sharp, double radiusM) {
    double sharpRad = sharp > 0 && sharp < line.legs() ? Math.abs(turnRad(line, sharp)) : 0;
    return sharpRad > SHARP_RAD
        && Math.abs(turnRad(line, slight)) < SLIGHT_SHARE * sharpRad
        && Math.abs(line.alongM(slight) - line.alongM(sharp))
            < radiusM * Math.tan(Math.min(sharpRad, Math.PI / 2) / 2);
  }

  private static double turnRad(Route line, int corner) {
    return Angles.wrap(heading(line, corner) - heading(line, corner - 1));
  }

  private static double heading(Route line, int leg) {
    return line.point(leg).bearingTo(line.point(leg + 1));
  }

  /** How much of what they want the two arcs at the ends of a leg can have. */
  private static double share(Route line, double[] wanted, int leg) {
    double room = line.alongM(leg + 1) - line.alongM(leg);
    if (leg == 0 || leg == line.legs() - 1) {
      room *= 1 - STRAIGHT_END_SHARE;
    }
    return Math.min(1, room / (wanted[leg] + wanted[leg + 1]));
  }

  private static void addArc(
      List<Waypoint> track, Route line, int corner, double turnRad, double tangentM) {
    double heading = heading(line, corner - 1);
    Point at = line.point(corner);
    Pose incoming = new Pose(at.northM(), at.eastM(), heading);
    double signedRadius = tangentM / Math.tan(turnRad / 2);
    int chords = 2 * (int) Math.ceil(Math.abs(turnRad) / CHORD_TURN_RAD / 2);
    for (int k = 0; k <= chords; k++) {
      double turned = turnRad * k / chords;
      Point point =
          incoming.pointAt(
              signedRadius * Math.sin(turned) - tangentM, signedRadius * (1 - Math.cos(turned)));
      int leg = 2 * k < chords ? corner - 1 : corner;
      track.add(new Waypoint(point, line.waypoints().get(leg).speedMps()));
    }
  }
}
