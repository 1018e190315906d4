package org.inlandccas.ccas.lanes;

import java.util.List;
import org.inlandccas.ccas.plan.Currents;
import org.inlandccas.ccas.settings.Setting;
import org.inlandccas.ccas.traffic.Conflict;
import org.inlandccas.ccas.traffic.Sighting;
import org.inlandccas.ccas.voyage.Corridor;
import org.inlandccas.ccas.voyage.Fix;
import org.inlandccas.ccas.voyage.Swath;
import org.inlandccas.ccas.voyage.Voyage;
import org.inlandccas.waterway.Hull;
import org.inlandccas.waterway.Point;
import org.inlandccas.waterway.Pose;

/** Where across the fairway a ship at rest should lie. It gets there sideways, by its thruster. */
final class Berth {
  /** A little under what the helm achieves. */
  private static final double SIDEWAYS_MPS = 0.05;

  /** A place must stay free of hulls for this long after the ship has got there. */
  private static final double FREE_S = 60;

  private static final double STEP_M = 1;
  private static final double FURTHEST_M = 30;

  // Costs per metre, against 1 for each metre of room that another ship's path lacks.
  private static final double MOVING = 0.1;
  private static final double OFF_LANE = 0.3;
  private static final double PASSIVE = 3;

  private final Voyage voyage;
  private final Fix fix;
  private final Swath own;
  private final Lanes lanes;
  private final List<Sighting> others;

  Berth(Voyage voyage, Fix fix, Swath own, Lanes lanes, List<Sighting> others) {
    this.voyage = voyage;
    this.fix = fix;
    this.own = own;
    this.lanes = lanes;
    this.others = others;
  }

  /** How far to starboard to move: out of the others' paths first, and then into the own lane. */
  double shiftM() {
    double bestM = 0;
    double bestCost = cost(0);
    for (int side = 1; side >= -1; side -= 2) {
      for (double m = STEP_M; MOVING * m < bestCost && m <= FURTHEST_M; m += STEP_M) {
        if (!free(side * m) || !inWater(side * m)) {
          break;
        }
        double cost = cost(side * m);
        if (cost < bestCost) {
          bestCost = cost;
          bestM = side * m;
        }
      }
    }
    return bestM;
  }

  private double cost(double shiftM) {
    double offsetM = fix.offsetM() + shiftM;
    double cost =
        MOVING * Math.abs(shiftM)
            + OFF_LANE * Math.abs(offsetM - lanes.nearest(fix.alongM(), offsetM));
    for (Sighting other : others) {
      if (other.encounter() != null) {
        cost += (other.negotiates() ? 1 : PASSIVE) * lackingM(shiftM, other);
      }
    }
    return cost;
  }

  /** The room that a ship's path lacks. One that follows the own ship will queue behind it. */
  private double lackingM(double shiftM, Sighting other) {
    double lackingM = 0;
    int j = other.sweep.indexAt(other.leastAlongM(0));
    while (j < other.sweep.size()) {
      double slackM =
          own.separationBeside(shiftM, other.sweep, j)
              - voyage.get(Setting.CLEARANCE)
              - other.sweep.spareM(j);
      if (!other.negotiates() || own.alignment(0, other.sweep, j) < Conflict.PARALLEL_COS) {
        lackingM = Math.max(lackingM, -slackM);
      }
      j += 1 + (int) Math.max(0, slackM / (2 * Swath.STEP_M));
    }
    return lackingM;
  }

  /** Whether the move leaves each hull its least gap, or no less than it has already. */
  private boolean free(double shiftM) {
    double untilS = Math.abs(shiftM) / SIDEWAYS_MPS + FREE_S;
    for (Sighting other : others) {
      double gapM = gapM(shiftM, other, untilS);
      if (gapM < voyage.leastGapM() && gapM < gapM(0, other, untilS) - STEP_M / 2) {
        return false;
      }
    }
    return true;
  }

  private double gapM(double shiftM, Sighting other, double untilS) {
    double leastM = Double.POSITIVE_INFINITY;
    int last = other.sweep.indexAt(other.mostAlongM(untilS));
    int j = other.sweep.indexAt(other.leastAlongM(0));
    while (j <= last) {
      double gapM = own.separationBeside(shiftM, other.sweep, j);
      leastM = Math.min(leastM, gapM);
      j += Math.max(1, (int) (gapM / (2 * Swath.STEP_M)));
    }
    return leastM;
  }

  /** Whether the hull keeps off the bank on that side, and out of a current from abeam. */
  private boolean inWater(double shiftM) {
    int side = shiftM > 0 ? 1 : -1;
    double marginM = voyage.get(Setting.BANK_CLEARANCE);
    Hull hull = new Hull(voyage.hull().lengthM() + 2 * marginM, voyage.hull().beamM());
    double outM = side * (fix.offsetM() + shiftM);
    double bankM = voyage.corridor().bankM(fix.alongM(), side) - hull.beamM() / 2 - marginM;
    Pose pose = fix.pose();
    Point probe = pose.pointAt(0, shiftM + side * marginM);
    return outM <= Math.min(bankM, voyage.get(Setting.MAX_OFFSET))
        && voyage.chart().contains(hull, new Pose(probe.northM(), probe.eastM(), pose.headingRad()))
        && Corridor.acrossMps(voyage.chart(), pose.pointAt(0, shiftM), pose.headingRad())
            <= Math.max(
                Currents.HOLDING_MPS / 2,
                Corridor.acrossMps(voyage.chart(), pose.point(), pose.headingRad()));
  }
}
