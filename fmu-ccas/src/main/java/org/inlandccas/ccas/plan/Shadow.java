package org.inlandccas.ccas.plan;

import java.io.Serializable;
import java.util.Arrays;

/**
 * Another ship's tube as it falls on the own track. For each step from one station to the next it
 * has patches: the offsets at which the own hull would touch the tube, and when.
 */
public final class Shadow implements Serializable {
  // The row of a patch.
  public static final int LOW = 0;
  public static final int HIGH = 1;
  public static final int IN = 2;
  public static final int OUT = 3;

  /** The cosine between the two courses. */
  public static final int ALIGNMENT = 4;

  /** The slope of its path against the own track, if the two are nearly parallel; else 0. */
  public static final int TILT = 5;

  public static final int ROW = 6;

  /** Patches that differ by less are one. */
  private static final double ALIKE_M = 0.6;

  private static final double CROSSING_COS = 0.8;
  private static final double CROSSING_ALIKE_M = 22;

  private static final double[] NONE = {};

  private final Tube tube;
  private final Stations stations;
  private final double widestM;
  private final int first;
  private double[][] patches = new double[0][];

  /** Takes the first station that will be asked for, and the largest offset. */
  public Shadow(Tube tube, Stations stations, int first, double widestM) {
    this.tube = tube;
    this.stations = stations;
    this.first = first;
    this.widestM = widestM;
  }

  /** For a ship that stops, the patches of so many further steps ahead and astern count too. */
  public static int stoppingSteps(Stations stations) {
    Margins margins = stations.margins;
    return (int) ((margins.bound(0, 1).alongM() - margins.bound(0, 0).alongM()) / stations.stepM);
  }

  /** The own tube's slack that the patches allow for: that of a stop, less those steps. */
  public static double slackM(Stations stations) {
    return stations.margins.bound(0, 1).alongM() - stoppingSteps(stations) * stations.stepM;
  }

  /** By how much the patches may overstate the own hull, ahead and astern. */
  public static double roughM(Stations stations) {
    return stations.stepM + 2 * Ribbon.ROUNDING_M;
  }

  public Tube tube() {
    return tube;
  }

  /** The patches of the step after a station, worked out when they are first needed. */
  public double[] patches(int station) {
    int index = station - first;
    if (index < 0) {
      return cast(station);
    }
    if (index >= patches.length) {
      patches = Arrays.copyOf(patches, 2 * index + 64);
    }
    if (patches[index] == null) {
      patches[index] = cast(station);
    }
    return patches[index];
  }

  private double[] cast(int station) {
    double northM = (stations.north[station] + stations.north[station + 1]) / 2;
    double eastM = (stations.east[station] + stations.east[station + 1]) / 2;
    if (!tube.mayNear(
        northM, eastM, widestM + stations.margins.hull().lengthM() + 3 * stations.stepM)) {
      return NONE;
    }
    double cos = stations.cos[station] + stations.cos[station + 1];
    double sin = stations.sin[station] + stations.sin[station + 1];
    double norm = Math.max(1e-9, Math.sqrt(cos * cos + sin * sin));
    cos /= norm;
    sin /= norm;
    double halfLengthM =
        stations.margins.hull().lengthM() / 2 + roughM(stations) + slackM(stations);
    double[] rows = NONE;
    int end = 0;
    double firstLowM = 0;
    double firstHighM = 0;
    for (int bunch = 0; bunch * Tube.BUNCH < tube.size(); bunch++) {
      if (!tube.nears(bunch, northM, eastM, halfLengthM + widestM)) {
        continue;
      }
      int to = Math.min(tube.size(), (bunch + 1) * Tube.BUNCH);
      for (int place = bunch * Tube.BUNCH; place < to; place++) {
        double north = tube.northM(place) - northM;
        double east = tube.eastM(place) - eastM;
        double c = tube.cos(place) * cos + tube.sin(place) * sin;
        double s = tube.sin(place) * cos - tube.cos(place) * sin;
        double aheadM = north * cos + east * sin;
        double lengthM = tube.halfLengthM();
        double widthM = tube.halfWidthM(place);
        if (Math.abs(aheadM) > halfLengthM + lengthM * Math.abs(c) + widthM * Math.abs(s)) {
          continue;
        }
        if (Math.abs(east * cos - north * sin) > widestM + lengthM + widthM) {
          continue;
        }
        if (end == rows.length) {
          rows = Arrays.copyOf(rows, 2 * end + 4 * ROW);
        }
        double abeamM = east * cos - north * sin;
        double reachM = lengthM * Math.abs(s) + widthM * Math.abs(c);
        rows[end + LOW] = abeamM - reachM;
        rows[end + HIGH] = abeamM + reachM;
        // The place's own two axes cut off what lies beyond the ends of the own hull.
        narrow(rows, end, abeamM, s, aheadM * c, lengthM + halfLengthM * Math.abs(c));
        narrow(rows, end, abeamM, c, -aheadM * s, widthM + halfLengthM * Math.abs(s));
        rows[end + IN] = tube.inS(place);
        rows[end + OUT] = tube.outS(place);
        rows[end + ALIGNMENT] = c;
        rows[end + TILT] = Math.abs(c) < CROSSING_COS ? 0 : s / c;
        if (!merged(rows, end, firstLowM, firstHighM)) {
          firstLowM = rows[end + LOW];
          firstHighM = rows[end + HIGH];
          end += ROW;
        }
      }
    }
    return end == rows.length ? rows : Arrays.copyOf(rows, end);
  }

  /** Keeps the offsets y with |rest + slope (abeam − y)| ≤ reach. */
  private static void narrow(
      double[] rows, int row, double abeamM, double slope, double restM, double reachM) {
    if (Math.abs(slope) > 0.05) {
      double middleM = abeamM + restM / slope;
      rows[row + LOW] = Math.max(rows[row + LOW], middleM - reachM / Math.abs(slope));
      rows[row + HIGH] = Math.min(rows[row + HIGH], middleM + reachM / Math.abs(slope));
    }
  }

  private static boolean merged(double[] rows, int row, double firstLowM, double firstHighM) {
    int old = row - ROW;
    // A ship that crosses moves on by metres in a second, so those count for little.
    double alikeM = Math.abs(rows[row + ALIGNMENT]) < CROSSING_COS ? CROSSING_ALIKE_M : ALIKE_M;
    if (old < 0
        || Math.abs(rows[row + LOW] - firstLowM) > alikeM
        || Math.abs(rows[row + HIGH] - firstHighM) > alikeM
        || rows[row + IN] > rows[old + OUT]) {
      return false;
    }
    rows[old + LOW] = Math.min(rows[old + LOW], rows[row + LOW]);
    rows[old + HIGH] = Math.max(rows[old + HIGH], rows[row + HIGH]);
    rows[old + IN] = Math.min(rows[old + IN], rows[row + IN]);
    rows[old + OUT] = Math.max(rows[old + OUT], rows[row + OUT]);
    return true;
  }
}
