package org.inlandccas.ccas.mpc;

import java.util.List;
import org.inlandccas.ccas.rulebook.Role;
import org.inlandccas.ccas.settings.Profile;
import org.inlandccas.ccas.settings.Setting;
import org.inlandccas.ccas.traffic.Encounter;
import org.inlandccas.ccas.traffic.Sighting;
import org.inlandccas.ccas.voyage.Fix;
import org.inlandccas.ccas.voyage.Voyage;
import org.inlandccas.waterway.Hull;
import org.inlandccas.waterway.PathPoint;
import org.inlandccas.waterway.Point;

/** Puts the risk function of Tran et al. for each neighbour into a local problem. */
public final class Risks {
  /** Beyond this many widths of its Gaussian, a risk is below a millionth of its height. */
  private static final double REACH = 3.8;

  private Risks() {}

  /** Returns whether any risk is within the own ship's reach. */
  public static boolean add(LocalProblem problem, Voyage voyage, Fix fix, List<Sighting> others) {
    return add(problem, voyage, fix, others, new double[problem.stages()]);
  }

  /**
   * The same, for ships that are not sure of their tracks.
   *
   * @param doubtM at each stage, by how much that widens the risk across the track
   */
  public static boolean add(
      LocalProblem problem, Voyage voyage, Fix fix, List<Sighting> others, double[] doubtM) {
    boolean any = false;
    for (Sighting other : others) {
      any |= add(problem, voyage, fix, other, doubtM);
    }
    return any;
  }

  private static boolean add(
      LocalProblem problem, Voyage voyage, Fix fix, Sighting other, double[] doubtM) {
    boolean robust = voyage.profile() != Profile.PAPER;
    Hull own = voyage.hull();
    Hull hull = other.vessel().hull();
    double stepS = voyage.get(Setting.HORIZON_STEP);
    double ownMps = Math.max(fix.speedMps(), voyage.corridor().speedMps(fix.alongM()));
    double ownX = voyage.get(Setting.ALPHA_X);
    double ownY = voyage.get(Setting.ALPHA_Y);
    double otherX = ownX * Math.pow(hull.lengthM() / own.lengthM(), 2);
    double otherY = ownY * Math.pow(hull.beamM() / own.beamM(), 2);
    // The stand-on ship halves α, or it would react to the risk that the other has accepted.
    Encounter encounter = other.encounter();
    double share = robust && encounter != null && encounter.role() == Role.STAND_ON ? 0.25 : 0.5;
    double reachM = REACH * Math.sqrt(Math.max(ownX, otherX));
    double sideM = Math.abs(fix.offsetM()) + voyage.get(Setting.MAX_OFFSET) + reachM;
    boolean any = false;
    for (int k = 0; k < problem.stages(); k++) {
      double timeS = (k + 1) * stepS;
      double alongM = other.alongM(fix.timeS() - other.timeS + timeS);
      Point point = other.sweep.pointAt(alongM);
      if (alongM > other.sweep.lengthM()
          || point.distanceTo(fix.pose().point()) > ownMps * timeS + sideM) {
        continue;
      }
      PathPoint at = voyage.track().project(point);
      if (Math.abs(at.offsetM()) > sideM || at.alongM() < fix.alongM() - reachM) {
        continue;
      }
      double weight = voyage.get(Setting.K_CA) / Math.sqrt(1 + voyage.get(Setting.K_D) * (k + 1));
      double xx = otherX;
      double xy = 0;
      double yy = otherY;
      if (robust) {
        // The axes follow both hulls: a ship lying across the track is as wide as it is long.
        double heading = other.sweep.pose(other.sweep.indexAt(alongM)).headingRad();
        double angle = heading - voyage.track().poseAt(at.alongM()).headingRad();
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        xx = share * (ownX + otherX * cos * cos + otherY * sin * sin);
        xy = share * (otherX - otherY) * cos * sin;
        yy = share * (ownY + otherX * sin * sin + otherY * cos * cos);
        yy += doubtM[k] * (2 * Math.sqrt(yy) + doubtM[k]);
      }
      double det = xx * yy - xy * xy;
      problem.addRisk(k, weight, at.alongM(), at.offsetM(), yy / det, -xy / det, xx / det);
      any = true;
    }
    return any;
  }
}
