package org.inlandccas.ccas.plan;

import java.util.Optional;
import org.inlandccas.waterway.Fairway;
import org.inlandccas.waterway.Pose;
import org.inlandccas.waterway.Route;
import org.inlandccas.waterway.Span;
import org.inlandccas.waterway.Waterway;

/**
 * What the chart shows at each of the {@link Stations}.
 *
 * @param reachM how far to either side the water is sounded
 */
record Soundings(Route track, Waterway chart, Stations stations, double reachM) {
  /** The banks are sounded at least this often, so that no pier slips between two stations. */
  private static final double SOUNDING_M = 8;

  /** The least water to either side, over the step round a station. */
  Span water(int station) {
    int soundings = (int) Math.ceil(stations.stepM / SOUNDING_M);
    double portM = reachM;
    double starboardM = reachM;
    // A ship that arrives has its bow beyond the end of its track.
    int steps =
        station < stations.last ? 1 : stations.steps(stations.margins.hull().lengthM() / 2) + 1;
    double bowM = track.lengthM() + stations.margins.hull().lengthM() / 2;
    for (int k = 0; k < steps * soundings && !chart.fairways().isEmpty(); k++) {
      double alongM = (station + (k + 0.5) / soundings - 0.5) * stations.stepM;
      Pose pose = track.poseAt(Math.max(0, Math.min(bowM, alongM)));
      if (alongM > track.lengthM() && !chart.contains(pose.point())) {
        pose = track.poseAt(track.lengthM());
      }
      Span span = chart.span(pose, reachM);
      portM = Math.min(portM, span.portM());
      starboardM = Math.min(starboardM, span.starboardM());
    }
    return new Span(portM, starboardM);
  }

  /** Those of the fairway that the track follows; nothing if it crosses one, or is in none. */
  Optional<Span> ownBanks(int station) {
    Pose pose = stations.pose(station);
    return chart.fairwayAt(pose).filter(own -> follows(own, pose)).map(own -> own.span(pose));
  }

  private static boolean follows(Fairway fairway, Pose pose) {
    Route line = fairway.centreline();
    double lineRad = line.poseAt(line.project(pose.point()).alongM()).headingRad();
    return Math.abs(Math.cos(lineRad - pose.headingRad())) > Math.cos(Math.toRadians(20));
  }

  /** Whether a station is also in another fairway than its own. */
  boolean inJunction(int station) {
    Pose pose = stations.pose(station);
    return chart.fairwayAt(pose).filter(own -> inAnother(own, pose)).isPresent();
  }

  private boolean inAnother(Fairway own, Pose pose) {
    return chart.fairways().stream()
        .anyMatch(other -> !other.name().equals(own.name()) && other.contains(pose.point()));
  }
}
