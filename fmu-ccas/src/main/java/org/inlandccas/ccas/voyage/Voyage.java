package org.inlandccas.ccas.voyage;

import java.io.Serializable;
import org.inlandccas.ccas.handling.Handling;
import org.inlandccas.ccas.handling.Numbers;
import org.inlandccas.ccas.settings.Profile;
import org.inlandccas.ccas.settings.Setting;
import org.inlandccas.ccas.settings.Settings;
import org.inlandccas.waterway.Hull;
import org.inlandccas.waterway.Route;
import org.inlandccas.waterway.Waterway;

/** All that is fixed about the own ship. The track is its route with the corners rounded. */
public record Voyage(
    Vessel vessel,
    Profile profile,
    Settings settings,
    Handling handling,
    Route track,
    Waterway chart,
    Corridor corridor)
    implements Serializable {

  /** How far ahead paths are drawn: through a long narrows, and past any stopping distance. */
  public static final double PATH_M = 1500;

  /**
   * The rules read so much of a sketch. Its ship looks as far, so that both find the same facts.
   */
  public static final double SKETCHED_M = 1.2 * PATH_M;

  /** Tracking errors must not turn the least lane into a conflict. */
  public static final double TRACKING_M = 2;

  /** How far ahead the own path is drawn: further for a ship that is very slow to stop. */
  public double pathM() {
    double leastM = profile == Profile.CLAIMS ? SKETCHED_M : PATH_M;
    return Numbers.clamp(2 * vessel.stoppingM(corridor.speedMps(0)), leastM, 3 * PATH_M);
  }

  /** The time to get under way from rest and step aside, which takes some lengths. */
  public double stepAsideS() {
    // A side-step with a tube round it takes twice the run.
    double lengths = profile == Profile.CLAIMS ? 4 : 2;
    return Math.sqrt(2 * lengths * hull().lengthM() / handling.acceleratingMps2());
  }

  /** The gap between two lanes. */
  public double leastGapM() {
    return get(Setting.MIN_CLEARANCE) + TRACKING_M;
  }

  public Hull hull() {
    return vessel.hull();
  }

  public double get(Setting setting) {
    return settings.get(setting);
  }
}
