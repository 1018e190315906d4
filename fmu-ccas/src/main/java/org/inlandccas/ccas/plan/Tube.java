package org.inlandccas.ccas.plan;

import java.io.Serializable;
import java.util.Arrays;
import org.inlandccas.waterway.Point;

/** Water in space and time: a row of rectangles, each taken for a span of time. Immutable. */
public final class Tube implements Serializable {
  /** The time of an overlap that there is not. */
  public static final double NEVER = Double.POSITIVE_INFINITY;

  /** Places are looked at in bunches, each within a circle. */
  public static final int BUNCH = 8;

  // A row for each place, and one for each bunch that has its radius for a half width.
  private static final int NORTH = 0;
  private static final int EAST = 1;
  private static final int COS = 2;
  private static final int SIN = 3;
  private static final int HALF_WIDTH = 4;
  private static final int IN = 5;
  private static final int OUT = 6;
  private static final int ROW = 7;

  private final double halfLengthM;
  private final double[] places;
  private final double[] bunches;

  /** The least north and east of it all, and the most. */
  private final double[] box = {NEVER, NEVER, -NEVER, -NEVER};

  /** Collects the places in their order. */
  public static final class Builder {
    private final double halfLengthM;
    private final double[] rows;
    private int end;

    public Builder(int most, double halfLengthM) {
      this.halfLengthM = halfLengthM;
      rows = new double[ROW * most];
    }

    public void add(
        double northM, double eastM, double courseRad, double halfWidthM, double inS, double outS) {
      rows[end + NORTH] = northM;
      rows[end + EAST] = eastM;
      rows[end + COS] = Math.cos(courseRad);
      rows[end + SIN] = Math.sin(courseRad);
      rows[end + HALF_WIDTH] = halfWidthM;
      rows[end + IN] = inS;
      rows[end + OUT] = outS;
      end += ROW;
    }

    public Tube build() {
      return new Tube(halfLengthM, Arrays.copyOf(rows, end));
    }
  }

  /**
   * Which meetings of two places count.
   *
   * @param gapM places that are closer than this overlap
   * @param mostCos places that are more nearly parallel, and run the same way, do not
   */
  public record Test(double fromS, double toS, double gapM, double mostCos) {
    /** Lets no place off. */
    public static final double ANY_COS = 2;

    /** Any overlap from a time on. */
    public static Test from(double timeS, double gapM) {
      return new Test(timeS, NEVER, gapM, ANY_COS);
    }
  }

  private Tube(double halfLengthM, double[] places) {
    this.halfLengthM = halfLengthM;
    this.places = places;
    bunches = new double[ROW * ((size() + BUNCH - 1) / BUNCH)];
    for (int b = 0; b < bunches.length; b += ROW) {
      int to = Math.min(places.length, (b + ROW) * BUNCH);
      double northM = (places[b * BUNCH + NORTH] + places[to - ROW + NORTH]) / 2;
      double eastM = (places[b * BUNCH + EAST] + places[to - ROW + EAST]) / 2;
      bunches[b + NORTH] = northM;
      bunches[b + EAST] = eastM;
      bunches[b + IN] = NEVER;
      bunches[b + OUT] = -NEVER;
      for (int p = b * BUNCH; p < to; p += ROW) {
        double radiusM =
            norm(places[p + NORTH] - northM, places[p + EAST] - eastM)
                + norm(halfLengthM, places[p + HALF_WIDTH]);
        bunches[b + HALF_WIDTH] = Math.max(bunches[b + HALF_WIDTH], radiusM);
        bunches[b + IN] = Math.min(bunches[b + IN], places[p + IN]);
        bunches[b + OUT] = Math.max(bunches[b + OUT], places[p + OUT]);
      }
      box[0] = Math.min(box[0], northM - bunches[b + HALF_WIDTH]);
      box[1] = Math.min(box[1], eastM - bunches[b + HALF_WIDTH]);
      box[2] = Math.max(box[2], northM + bunches[b + HALF_WIDTH]);
      box[3] = Math.max(box[3], eastM + bunches[b + HALF_WIDTH]);
    }
    // The bunches' times are widened until they rise steadily, so that two rows can be merged.
    for (int b = ROW; b < bunches.length; b += ROW) {
      int back = bunches.length - ROW - b;
      bunches[b + OUT] = Math.max(bunches[b + OUT], bunches[b - ROW + OUT]);
      bunches[back + IN] = Math.min(bunches[back + IN], bunches[back + ROW + IN]);
    }
  }

  private boolean boxesMeet(Tube other, double gapM) {
    return box[0] - gapM <= other.box[2]
        && box[1] - gapM <= other.box[3]
        && other.box[0] - gapM <= box[2]
        && other.box[1] - gapM <= box[3];
  }

  private static double norm(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }

  /** What is left of it from a time on. */
  public Tube from(double timeS) {
    double[] later = new double[places.length];
    int end = 0;
    for (int p = 0; p < places.length; p += ROW) {
      if (places[p + OUT] > timeS) {
        System.arraycopy(places, p, later, end, ROW);
        later[end + IN] = Math.max(places[p + IN], timeS);
        end += ROW;
      }
    }
    return new Tube(halfLengthM, Arrays.copyOf(later, end));
  }

  /** Whether the two share any water from a time on. */
  public boolean overlaps(Tube other, double fromS) {
    return overlapS(other, Test.from(fromS, 0)) < NEVER;
  }

  /**
   * The first time at which the two overlap, or {@link #NEVER}. It is the same either way round.
   */
  public double overlapS(Tube other, Test test) {
    double firstS = NEVER;
    int from = 0;
    for (int a = 0;
        a < bunches.length && bunches[a + IN] < firstS && boxesMeet(other, test.gapM);
        a += ROW) {
      while (from < other.bunches.length && other.bunches[from + OUT] < bunches[a + IN]) {
        from += ROW;
      }
      for (int b = from;
          b < other.bunches.length && other.bunches[b + IN] <= bunches[a + OUT];
          b += ROW) {
        if (sharedS(bunches, a, other.bunches, b, test) < firstS
            && near(a, other, b, test.gapM())) {
          firstS = overlapS(a * BUNCH, other, b * BUNCH, test, firstS);
        }
      }
    }
    return firstS;
  }

  private double overlapS(int from, Tube other, int otherFrom, Test test, double foundS) {
    double firstS = foundS;
    int otherTo = Math.min(other.places.length, otherFrom + BUNCH * ROW);
    for (int p = from; p < Math.min(places.length, from + BUNCH * ROW); p += ROW) {
      double reachM = halfLengthM + places[p + HALF_WIDTH] + test.gapM;
      boolean near =
          other.nears(otherFrom / ROW / BUNCH, places[p + NORTH], places[p + EAST], reachM);
      for (int q = otherFrom; near && q < otherTo; q += ROW) {
        double timeS = sharedS(places, p, other.places, q, test);
        if (timeS < firstS && touches(p, other, q, test)) {
          firstS = timeS;
        }
      }
    }
    return firstS;
  }

  private static double sharedS(double[] one, int p, double[] two, int q, Test test) {
    double inS = one[p + IN] > two[q + IN] ? one[p + IN] : two[q + IN];
    inS = inS > test.fromS ? inS : test.fromS;
    return inS <= one[p + OUT] && inS <= two[q + OUT] && inS <= test.toS ? inS : NEVER;
  }

  private boolean near(int a, Tube other, int b, double gapM) {
    double north = bunches[a + NORTH] - other.bunches[b + NORTH];
    double east = bunches[a + EAST] - other.bunches[b + EAST];
    double reachM = bunches[a + HALF_WIDTH] + other.bunches[b + HALF_WIDTH] + gapM;
    return north * north + east * east <= reachM * reachM;
  }

  /** By the four axes of the two rectangles. */
  private boolean touches(int p, Tube other, int q, Test test) {
    double[] its = other.places;
    double cos = places[p + COS] * its[q + COS] + places[p + SIN] * its[q + SIN];
    double sin = Math.abs(places[p + COS] * its[q + SIN] - places[p + SIN] * its[q + COS]);
    return cos <= test.mostCos
        && gapM(p, other, q, Math.abs(cos), sin) < test.gapM
        && other.gapM(q, this, p, Math.abs(cos), sin) < test.gapM;
  }

  private double gapM(int p, Tube other, int q, double cos, double sin) {
    double north = other.places[q + NORTH] - places[p + NORTH];
    double east = other.places[q + EAST] - places[p + EAST];
    double widthM = other.places[q + HALF_WIDTH];
    double aheadM = Math.abs(north * places[p + COS] + east * places[p + SIN]) - halfLengthM;
    double abeamM =
        Math.abs(east * places[p + COS] - north * places[p + SIN]) - places[p + HALF_WIDTH];
    return Math.max(
        aheadM - other.halfLengthM * cos - widthM * sin,
        abeamM - other.halfLengthM * sin - widthM * cos);
  }

  /** Whether a point is in the water that it takes at a time. */
  public boolean holds(Point point, double timeS) {
    for (int p = 0; p < places.length; p += ROW) {
      double north = point.northM() - places[p + NORTH];
      double east = point.eastM() - places[p + EAST];
      if (places[p + IN] <= timeS
          && timeS <= places[p + OUT]
          && Math.abs(north * places[p + COS] + east * places[p + SIN]) <= halfLengthM
          && Math.abs(east * places[p + COS] - north * places[p + SIN]) <= places[p + HALF_WIDTH]) {
        return true;
      }
    }
    return false;
  }

  /** Whether the two may come within a distance of each other, at whatever times. */
  public boolean nears(Tube other, double gapM) {
    for (int a = 0; a < bunches.length && boxesMeet(other, gapM); a += ROW) {
      for (int b = 0; b < other.bunches.length; b += ROW) {
        if (near(a, other, b, gapM)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether it may come within a distance of a point, by its box alone. */
  public boolean mayNear(double northM, double eastM, double gapM) {
    return northM >= box[0] - gapM
        && northM <= box[2] + gapM
        && eastM >= box[1] - gapM
        && eastM <= box[3] + gapM;
  }

  /** Whether it may come within a distance of a point. */
  public boolean nears(Point point, double gapM) {
    for (int bunch = 0; bunch * BUNCH < size(); bunch++) {
      if (nears(bunch, point.northM(), point.eastM(), gapM)) {
        return true;
      }
    }
    return false;
  }

  /** The same for one bunch. */
  public boolean nears(int bunch, double northM, double eastM, double gapM) {
    int b = bunch * ROW;
    double north = bunches[b + NORTH] - northM;
    double east = bunches[b + EAST] - eastM;
    double reachM = bunches[b + HALF_WIDTH] + gapM;
    return north * north + east * east <= reachM * reachM;
  }

  public int size() {
    return places.length / ROW;
  }

  public double halfLengthM() {
    return halfLengthM;
  }

  public Point point(int place) {
    return new Point(northM(place), eastM(place));
  }

  public double northM(int place) {
    return places[place * ROW + NORTH];
  }

  public double eastM(int place) {
    return places[place * ROW + EAST];
  }

  public double cos(int place) {
    return places[place * ROW + COS];
  }

  public double sin(int place) {
    return places[place * ROW + SIN];
  }

  public double halfWidthM(int place) {
    return places[place * ROW + HALF_WIDTH];
  }

  public double inS(int place) {
    return places[place * ROW + IN];
  }

  public double outS(int place) {
    return places[place * ROW + OUT];
  }

  /** When the last place is given up; infinite if the tube ends in a stop. */
  public double endS() {
    return size() == 0 ? -NEVER : outS(size() - 1);
  }
}
