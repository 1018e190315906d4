package org.inlandccas.ccas.search;

import java.util.List;
import org.inlandccas.ccas.plan.Obstacle;
import org.inlandccas.ccas.plan.Passage;

/**
 * What is asked of a way.
 *
 * @param from the passage that it leaves
 * @param keepS that passage is kept from this time until {@code forkS}
 * @param last the station to reach
 * @param gapM between the own tube and an obstacle
 * @param spareS kept clear before and after each obstacle
 * @param otherBeamM of the ship for which a place to wait must leave a way past
 * @param careful whether it keeps steerage way wherever a wait could set it ashore
 * @param toPort whether it may take a lane to port of its route
 */
record Task(
    Passage from,
    double keepS,
    double forkS,
    int last,
    Aftermath aftermath,
    List<Obstacle> obstacles,
    double gapM,
    double spareS,
    double otherBeamM,
    boolean careful,
    Waiting waiting,
    Breadth breadth,
    boolean toPort,
    Budget budget) {}
