package org.inlandccas.ccas.handling;

import java.io.Serializable;

/**
 * What a burst ahead does to a ship whose rudder lies in the propeller's race, and how its hull
 * then slides and swings. The predictive helm plans with it.
 *
 * @param gainPerS2 yaw acceleration for a small rudder angle, at rest and at full throttle; 0 for a
 *     ship that has the plain helm
 * @param lagS of the race behind the throttle
 * @param rudderRadPerS how fast the rudder moves
 * @param skid the sway acceleration outwards, over surge times rate of turn
 * @param munk the yaw acceleration away from a slide, over surge times sway, for a length of 1
 * @param turnDrag by how many factors of e a turn dies out in the run of a length
 * @param slideDrag by how many more in the run of a beam, over the square of its drift angle
 */
public record Kick(
    double gainPerS2,
    double lagS,
    double rudderRadPerS,
    double skid,
    double munk,
    double turnDrag,
    double slideDrag)
    implements Serializable {}
