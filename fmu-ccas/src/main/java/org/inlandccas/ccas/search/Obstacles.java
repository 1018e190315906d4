package org.inlandccas.ccas.search;

import static org.inlandccas.ccas.plan.Shadow.ALIGNMENT;
import static org.inlandccas.ccas.plan.Shadow.HIGH;
import static org.inlandccas.ccas.plan.Shadow.IN;
import static org.inlandccas.ccas.plan.Shadow.LOW;
import static org.inlandccas.ccas.plan.Shadow.OUT;
import static org.inlandccas.ccas.plan.Shadow.ROW;
import static org.inlandccas.ccas.plan.Shadow.TILT;

import java.util.Arrays;
import java.util.List;
import org.inlandccas.ccas.plan.Obstacle;

/** All obstacles together, for each step of the track in the order of time. */
public final class Obstacles {
  /** Ships whose courses are closer than this to parallel pass side by side. */
  private static final double PARALLEL_COS = 0.9;

  // Where a shadow has its alignment, a row here has the side to pass on.
  private static final int SIDE = ALIGNMENT;

  private final List<Obstacle> all;
  private final int first;
  private final int spread;
  private final double fromS;
  private final double[][] steps;
  private double[] sorted = new double[32 * ROW];

  /** For the steps between two stations, from a time on. */
  public Obstacles(List<Obstacle> all, int first, int last, double fromS) {
    this(all, first, last, fromS, 0);
  }

  private Obstacles(List<Obstacle> all, int first, int last, double fromS, int spread) {
    this.spread = spread;
    this.all = all;
    this.first = first;
    this.fromS = fromS;
    steps = new double[Math.max(0, last - first)][];
  }

  /** The same, with each step taking in so many more to either side. */
  Obstacles spread(int more) {
    return more == 0 ? this : new Obstacles(all, first, first + steps.length, fromS, more);
  }

  private double[] rows(int station) {
    double[] rows = steps[station - first];
    if (rows == null) {
      int end = 0;
      for (Obstacle obstacle : all) {
        int to = Math.min(first + steps.length - 1, station + spread);
        for (int near = Math.max(0, station - spread); near <= to; near++) {
          double[] patches = obstacle.shadow().patches(near);
          for (int p = 0; p < patches.length; p += ROW) {
            if (patches[p + OUT] >= fromS && patches[p + IN] <= obstacle.untilS()) {
              insert(end, patches, p, obstacle);
              end += ROW;
            }
          }
        }
      }
      rows = Arrays.copyOf(sorted, end);
      steps[station - first] = rows;
    }
    return rows;
  }

  private void insert(int end, double[] patches, int p, Obstacle obstacle) {
    sorted = end < sorted.length ? sorted : Arrays.copyOf(sorted, 2 * end);
    int at = end;
    while (at > 0 && sorted[at - ROW + IN] > patches[p + IN]) {
      at -= ROW;
    }
    System.arraycopy(sorted, at, sorted, at + ROW, end - at);
    System.arraycopy(patches, p, sorted, at, ROW);
    sorted[at + OUT] = Math.min(patches[p + OUT], obstacle.untilS());
    sorted[at + SIDE] = Math.abs(patches[p + ALIGNMENT]) > PARALLEL_COS ? obstacle.side() : 0;
  }

  /**
   * The spans of time in which a band of offsets is free on a step, as pairs of start and end.
   *
   * @param slope of the own hull against the track, which turns it from some obstacles and to
   *     others
   * @param leverM half its length
   * @param spareS kept clear before and after each obstacle
   * @return how many numbers were written
   */
  int free(
      int station,
      double lowM,
      double highM,
      double slope,
      double leverM,
      double spareS,
      double[] spans) {
    double[] rows = rows(station);
    int end = 0;
    double startS = Double.NEGATIVE_INFINITY;
    for (int r = 0; r < rows.length; r += ROW) {
      double askewM = leverM * (Math.abs(rows[r + TILT] - slope) - Math.abs(rows[r + TILT]));
      if (rows[r + LOW] < highM + askewM && rows[r + HIGH] > lowM - askewM) {
        // Spans that overlapped would double the search's nodes at every step.
        double keptS = Math.max(spareS, (rows[r + IN] - rows[r + OUT]) / 2);
        if (rows[r + IN] - keptS > startS && end + 2 < spans.length) {
          spans[end++] = startS;
          spans[end++] = rows[r + IN] - keptS;
        }
        startS = rows[r + OUT] + keptS > startS ? rows[r + OUT] + keptS : startS;
      }
    }
    if (startS < Double.POSITIVE_INFINITY) {
      spans[end++] = startS;
      spans[end++] = Double.POSITIVE_INFINITY;
    }
    return end;
  }

  /** Whether any step between two stations has an obstacle. */
  boolean any(int from, int to) {
    for (int station = from; station < Math.min(to, first + steps.length); station++) {
      if (rows(station).length > 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether a ship at an offset is then beside another, on the side that the rules do not name. */
  boolean wrongSide(int station, double offsetM, double timeS) {
    double[] rows = rows(station);
    for (int r = 0; r < rows.length && rows[r + IN] <= timeS; r += ROW) {
      if (rows[r + OUT] >= timeS && rows[r + SIDE] * (offsetM - rows[r + LOW]) < 0) {
        return true;
      }
    }
    return false;
  }

  /** The distance from an offset to the nearest obstacle on one side, in a span of time. */
  public double roomM(int station, double offsetM, int side, double inS, double outS) {
    double[] rows = rows(station);
    double roomM = Double.POSITIVE_INFINITY;
    for (int r = 0; r < rows.length && rows[r + IN] <= outS; r += ROW) {
      if (rows[r + OUT] >= inS && side * (rows[r + LOW] + rows[r + HIGH] - 2 * offsetM) > 0) {
        roomM = Math.min(roomM, side * (rows[r + (side > 0 ? LOW : HIGH)] - offsetM));
      }
    }
    return roomM;
  }
}
