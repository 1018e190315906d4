package org.inlandccas.ccas.plan;

import java.io.Serializable;
import java.util.function.IntToDoubleFunction;
import org.inlandccas.ccas.plan.Sidestep.Stand;

/** The offsets at a run of stations, whatever the speed. Immutable. */
public final class Path implements Serializable {
  /**
   * What the search chose for a step.
   *
   * @param laneM the offset to make for, as far as the banks allow
   * @param brisk whether by overshooting at first
   * @param commandM the command that does so
   */
  public record Order(double laneM, boolean brisk, double commandM) implements Serializable {}

  /** Gives the order for a step, from the state at its start. */
  public interface Pilotage {
    Order order(int station, Stand stand);
  }

  private final Stations stations;
  private final Sidestep model;
  private final int first;
  private final Stand[] stands;

  /** For the step from each station to the next. */
  private final Order[] orders;

  private final double[] commandsM;

  private Path(Stations stations, Sidestep model, int first, int last) {
    this.stations = stations;
    this.model = model;
    this.first = first;
    stands = new Stand[last - first + 1];
    orders = new Order[stands.length];
    commandsM = new double[stands.length];
  }

  /** A path of one station, from which others {@link #then go on}. */
  public static Path at(Stations stations, int station, double offsetM, double slope) {
    Path path = new Path(stations, new Sidestep(stations), station, station);
    path.stands[0] = new Stand(offsetM, offsetM, slope, 0, 0);
    path.orders[0] = new Order(0, false, offsetM);
    return path;
  }

  /**
   * This path from one station to a second, and then under new commands up to a third. Astern of
   * its own start it keeps the offset that it has there.
   *
   * @param changeM by station: what the MPC adds to the order's command
   */
  public Path then(int from, int fork, int last, Pilotage pilotage, IntToDoubleFunction changeM) {
    int start = Math.max(0, Math.min(from, fork));
    Path next = new Path(stations, model, start, Math.max(fork, last));
    for (int i = 0; i < next.stands.length; i++) {
      int station = start + i;
      next.stands[i] =
          i == 0 || station <= Math.min(fork, last())
              ? stand(station)
              : model.next(station - 1, next.stands[i - 1], next.commandsM[i - 1]);
      boolean old = station < Math.min(fork, last());
      next.orders[i] = old ? order(station) : pilotage.order(station, next.stands[i]);
      next.commandsM[i] =
          old ? commandM(station) : next.orders[i].commandM + changeM.applyAsDouble(station);
    }
    return next;
  }

  /** The same with no changes by the MPC. */
  public Path then(int from, int fork, int last, Pilotage pilotage) {
    return then(from, fork, last, pilotage, station -> 0);
  }

  /** The same from a station on, if that is further astern. */
  public Path from(int station) {
    return station < first ? then(station, last(), last(), (i, stand) -> order(i)) : this;
  }

  public int first() {
    return first;
  }

  public int last() {
    return first + stands.length - 1;
  }

  private int index(int station) {
    return Math.max(0, Math.min(stands.length - 1, station - first));
  }

  /** At a station, or at the nearer end. */
  public Stand stand(int station) {
    return stands[index(station)];
  }

  /** The size of the curvature that the side-steps give the step after a station. */
  double bend(int station) {
    return Math.abs(stand(station + 1).slope() - stand(station).slope()) / stations.stepM;
  }

  public Order order(int station) {
    return orders[index(station)];
  }

  /** The command u^y. */
  public double commandM(int station) {
    return commandsM[index(station)];
  }

  public double offsetM(double alongM) {
    int station = Math.max(first, Math.min(last(), stations.before(alongM)));
    double runM = Math.max(0, Math.min(stations.stepM, alongM - station * stations.stepM));
    return stand(station).offsetM() + runM * (stand(station).slope() + slope(alongM)) / 2;
  }

  public double slope(double alongM) {
    int station = stations.before(alongM);
    double share = Math.max(0, Math.min(1, alongM / stations.stepM - station));
    return (1 - share) * stand(station).slope() + share * stand(station + 1).slope();
  }
}
