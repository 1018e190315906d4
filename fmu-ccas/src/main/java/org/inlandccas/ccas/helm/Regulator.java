package org.inlandccas.ccas.helm;

import static org.inlandccas.ccas.handling.Numbers.clamp;

import java.io.Serializable;
import java.util.Arrays;

/**
 * An iterative linear-quadratic regulator with bounded inputs. It improves a row of steps by Gauss
 * and Newton's method, and knows no ships. A row holds the states, and then the inputs.
 */
final class Regulator implements Serializable {
  // The compiler unrolls loops of a fixed length, so a smaller plant is padded to these.
  private static final int MOST_STATES = 9;
  private static final int MOST_SIZE = 12;

  private static final double DIFFERENCE = 1e-6;
  private static final double ROUNDING = 1e-9;
  private static final int BOUND_SWEEPS = 4;
  private static final double[] STRIDES = {1, 0.35, 0.12, 0.04};

  // Levenberg's damping, as a share of a step's mean cost.
  private static final double LEAST_DAMPING = 1e-4;
  private static final double MOST_DAMPING = 10;

  /** Near an optimum steps fail and the damping climbs, which says nothing of the next start. */
  private static final double RESUMED_DAMPING = 0.003;

  /** Takes the terms of a cost. */
  interface Terms {
    /** The square of a value, which has these slopes against two places of the row. */
    void add(double value, int one, double oneSlope, int two, double twoSlope);
  }

  /** What is to be steered. */
  interface Plant {
    void step(int k, double[] row, double[] next);

    /** The cost of a row. The last has no inputs. */
    void cost(int k, double[] row, Terms terms);

    /** The most that an input may be to one side, as a size. */
    double limit(double[] row, int input, int side);

    /** Whether a step only adds to this state, and depends on it in no other way. */
    default boolean sums(int place) {
      return false;
    }
  }

  /** Changes the inputs of a row. */
  interface Change {
    Change NONE = (k, row) -> {};

    void apply(int k, double[] row);
  }

  private final int states;
  private final int size;
  private final int steps;
  private final Plant plant;
  private double[][] rows;
  private double[][] tried;

  /** By step and input: the move that is wanted, and the gains on all before it in the row. */
  private final double[][] moves;

  private final double[][][] gains;

  /** By step: the slope and the curvature of the cost to come, against each state. */
  private final double[][] slopes;

  private final double[][] curvatures;
  private final double[][] jacobian;
  private final double[] work;
  private final double[] curved = new double[MOST_STATES];
  private final Sum sum = new Sum();
  private Quadratic later = new Quadratic();
  private Quadratic here = new Quadratic();
  private double cost;
  private double promised;
  private double damping = LEAST_DAMPING;

  private static final class Sum implements Terms, Serializable {
    double value;

    @Override
    public void add(double term, int one, double oneSlope, int two, double twoSlope) {
      value += term * term;
    }
  }

  /** Half a cost, by its gradient and its second derivatives. */
  private static final class Quadratic implements Terms, Serializable {
    final double[] first = new double[MOST_SIZE];
    final double[][] second = new double[MOST_SIZE][MOST_SIZE];

    @Override
    public void add(double value, int one, double oneSlope, int two, double twoSlope) {
      first[one] += value * oneSlope;
      first[two] += value * twoSlope;
      second[one][one] += oneSlope * oneSlope;
      second[two][two] += twoSlope * twoSlope;
      second[one][two] += oneSlope * twoSlope;
      second[two][one] += oneSlope * twoSlope;
    }
  }

  Regulator(Plant plant, int states, int size, int steps) {
    this.plant = plant;
    this.states = states;
    this.size = size;
    this.steps = steps;
    rows = new double[steps + 1][size];
    tried = new double[steps + 1][size];
    moves = new double[steps][size];
    gains = new double[steps][size][size];
    slopes = new double[steps + 1][states];
    curvatures = new double[steps + 1][states];
    jacobian = new double[size][MOST_STATES];
    work = new double[size];
  }

  double[] row(int k) {
    return rows[k];
  }

  /** By how much a state would best differ at a step, by the last improvement. */
  double wanted(int k, int state) {
    return -slopes[k][state] / curvatures[k][state];
  }

  /** Starts afresh from a state, with the inputs that a rule gives. */
  void reset(double[] start, Change guess) {
    for (int k = 0; k < steps; k++) {
      Arrays.fill(rows[k], 0);
      Arrays.stream(gains[k]).forEach(gain -> Arrays.fill(gain, 0));
    }
    damping = LEAST_DAMPING;
    keep(sail(start, 0, guess));
  }

  /** Drops the first step. */
  void advance() {
    for (int k = 0; k < steps - 1; k++) {
      System.arraycopy(rows[k + 1], 0, rows[k], 0, size);
      for (int j = states; j < size; j++) {
        System.arraycopy(gains[k + 1][j], 0, gains[k][j], 0, j);
      }
    }
  }

  /** Goes on from a state. Returns whether the cost is still finite. */
  boolean resume(double[] start) {
    damping = Math.min(damping, RESUMED_DAMPING);
    keep(sail(start, 0, Change.NONE));
    return Double.isFinite(cost);
  }

  /** Keeps a change if it lowers the cost, with the other inputs answering it. */
  boolean attempt(Change change) {
    return keepIfBetter(sail(rows[0], 0, change));
  }

  double cost() {
    return cost;
  }

  /**
   * What the last iteration would have gained if the plant were linear. Where that is much more
   * than it did gain, it was too bold, and is no sign of an optimum.
   */
  double promised() {
    return promised;
  }

  /** One iteration. */
  void improve() {
    promised = 0;
    backwards();
    for (double stride : STRIDES) {
      double triedCost = sail(rows[0], stride, Change.NONE);
      // At an optimum a step gains nothing, and that is no reason to damp the gains.
      if (keepIfBetter(triedCost) || triedCost <= (1 + ROUNDING) * cost) {
        damping = Math.max(LEAST_DAMPING, stride == 1 ? damping / 3 : 1.5 * damping);
        return;
      }
    }
    damping = Math.min(MOST_DAMPING, 8 * damping);
  }

  private boolean keepIfBetter(double triedCost) {
    boolean better = triedCost < cost;
    if (better) {
      keep(triedCost);
    }
    return better;
  }

  private void keep(double triedCost) {
    double[][] old = rows;
    rows = tried;
    tried = old;
    cost = triedCost;
  }

  private double sail(double[] start, double stride, Change change) {
    System.arraycopy(start, 0, tried[0], 0, states);
    sum.value = 0;
    for (int k = 0; k < steps; k++) {
      double[] row = tried[k];
      double[] old = rows[k];
      for (int i = 0; i < states; i++) {
        work[i] = row[i] - old[i];
      }
      for (int j = states; j < size; j++) {
        work[j] = dot(gains[k][j], work, j);
        row[j] = old[j] + work[j] + (stride > 0 ? stride * moves[k][j] : 0);
      }
      change.apply(k, row);
      for (int j = states; j < size; j++) {
        row[j] = clamp(row[j], -plant.limit(row, j, -1), plant.limit(row, j, 1));
      }
      plant.cost(k, row, sum);
      plant.step(k, row, tried[k + 1]);
    }
    plant.cost(steps, tried[steps], sum);
    return sum.value;
  }

  private static double dot(double[] one, double[] two, int count) {
    double total = 0;
    for (int i = 0; i < count; i++) {
      total += one[i] * two[i];
    }
    return total;
  }

  private static double dot(double[] one, double[] two) {
    double total = 0;
    for (int i = 0; i < MOST_STATES; i++) {
      total += one[i] * two[i];
    }
    return total;
  }

  private static void add(double[] to, double times, double[] line) {
    for (int i = 0; i < MOST_SIZE; i++) {
      to[i] += times * line[i];
    }
  }

  private void backwards() {
    Arrays.fill(here.first, 0);
    Arrays.stream(here.second).forEach(line -> Arrays.fill(line, 0));
    plant.cost(steps, rows[steps], here);
    for (int k = steps - 1; k >= 0; k--) {
      Quadratic done = here;
      here = later;
      later = done;
      for (int i = 0; i < states; i++) {
        slopes[k + 1][i] = later.first[i];
        curvatures[k + 1][i] = later.second[i][i];
      }
      linearise(k);
      for (int j = 0; j < size; j++) {
        carryBack(j);
      }
      plant.cost(k, rows[k], here);
      minimise(k);
    }
  }

  /** The cost to come, against one place of the row before. */
  private void carryBack(int j) {
    double[] column = jacobian[j];
    here.first[j] = dot(later.first, column);
    for (int i = 0; i < MOST_STATES; i++) {
      curved[i] = plant.sums(j) ? later.second[j][i] : dot(later.second[i], column);
    }
    for (int i = 0; i <= j; i++) {
      here.second[i][j] = plant.sums(i) ? curved[i] : dot(curved, jacobian[i]);
      here.second[j][i] = here.second[i][j];
    }
  }

  private void linearise(int k) {
    System.arraycopy(rows[k], 0, work, 0, size);
    for (int j = 0; j < size; j++) {
      if (plant.sums(j)) {
        jacobian[j][j] = 1;
        continue;
      }
      work[j] += DIFFERENCE;
      plant.step(k, work, jacobian[j]);
      work[j] = rows[k][j];
      for (int i = 0; i < states; i++) {
        jacobian[j][i] = (jacobian[j][i] - rows[k + 1][i]) * (1 / DIFFERENCE);
      }
    }
  }

  /** Moves the inputs within their bounds, and then eliminates those that are not at one. */
  private void minimise(int k) {
    double[] row = rows[k];
    double[] first = here.first;
    double[][] second = here.second;
    double[] move = moves[k];
    for (int j = states; j < size; j++) {
      move[j] = 0;
      second[j][j] += damping * cost / steps;
    }
    for (int n = 0; n < BOUND_SWEEPS * (size - states); n++) {
      int j = states + n % (size - states);
      double free = row[j] + move[j] - first[j] / second[j][j];
      double bounded = clamp(free, -plant.limit(row, j, -1), plant.limit(row, j, 1));
      double more = bounded - row[j] - move[j];
      move[j] += more;
      work[j] = free - bounded;
      promised -= more * (2 * first[j] + more * second[j][j]);
      add(first, more, second[j]);
    }
    for (int j = size - 1; j >= states; j--) {
      double[] gain = gains[k][j];
      double pivot = work[j] == 0 ? -1 / second[j][j] : 0;
      for (int i = 0; i < j; i++) {
        gain[i] = pivot * second[j][i];
        first[i] += gain[i] * first[j];
        if (gain[i] != 0) {
          add(second[i], gain[i], second[j]);
        }
      }
    }
  }
}
