package org.inlandccas.ccas.plan;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.inlandccas.waterway.Point;
import org.inlandccas.waterway.Velocity;
import org.inlandccas.waterway.Waterway;

/**
 * The current beside the {@link Stations}. Off the track, a stream that crosses it at a slant is
 * met sooner or later than on it.
 */
public final class Currents implements Serializable {
  /** A ship at rest cannot hold its place against more current than this from abeam. */
  public static final double HOLDING_MPS = 0.07;

  /** It is looked up at offsets this far apart. */
  private static final double BAND_M = 20;

  /** By station, at one offset. */
  private static final class Band implements Serializable {
    final double[] along;
    final double[] across;

    Band(double[] along, double[] across) {
      this.along = along;
      this.across = across;
    }
  }

  private final Stations stations;
  private final Waterway chart;
  private final Map<Integer, Band> bands = new HashMap<>();

  // The two that the last offset lay between.
  private int portNumber = Integer.MIN_VALUE;
  private Band port = new Band(new double[0], new double[0]);
  private Band starboard = port;

  Currents(Stations stations, Waterway chart) {
    this.stations = stations;
    this.chart = chart;
  }

  /** The size of the current from abeam: the most that any part of the hull is in. */
  public double acrossMps(int station, double offsetM) {
    double share = between(offsetM);
    return (1 - share) * port.across[station] + share * starboard.across[station];
  }

  /** The same for a ship that comes to rest at a place, and so heads up for no stream beyond it. */
  double reachedMps(int station, double offsetM, double restM) {
    int last = stations.before(restM + stations.margins.hull().lengthM() - warningM());
    return Math.min(acrossMps(station, offsetM), acrossMps(Math.min(station, last), offsetM));
  }

  /** The helm heads up as the bow nears a current. */
  private double warningM() {
    return stations.margins.lagM() + stations.margins.handling().yaw().pivotM();
  }

  /** Whether that would set a ship aside that has no steerage way. */
  boolean sets(int station, double offsetM) {
    return acrossMps(station, offsetM) > HOLDING_MPS;
  }

  /** The current along the track. */
  double alongMps(double alongM, double offsetM) {
    double share = between(offsetM);
    return (1 - share) * stations.at(port.along, alongM)
        + share * stations.at(starboard.along, alongM);
  }

  /** Picks the bands round an offset, and gives its share of the way from one to the other. */
  private double between(double offsetM) {
    int number = (int) Math.floor(offsetM / BAND_M);
    if (number != portNumber) {
      portNumber = number;
      port = band(number);
      starboard = band(number + 1);
    }
    return offsetM / BAND_M - number;
  }

  private Band band(int number) {
    Band known = bands.get(number);
    if (known != null) {
      return known;
    }
    double[] along = new double[stations.last + 1];
    double[] across = new double[along.length];
    for (int i = 0; i < along.length; i++) {
      Point point = stations.pose(i).pointAt(0, number * BAND_M);
      Velocity current = chart.currentAt(point);
      across[i] = Math.abs(current.along(stations.headingRad[i] + Math.PI / 2));
      // The bank has no current, but the water before it has as much as that further out.
      along[i] =
          number == 0 || chart.contains(point)
              ? current.along(stations.headingRad[i])
              : band(number - Integer.signum(number)).along[i];
    }
    Band band = new Band(along, stations.felt(across, warningM()));
    bands.put(number, band);
    return band;
  }
}
