/**
 * Whoever takes turns: the detective, the villagers, the foes, and the killer off stage.
 * One loop asks each for an action, and they share those that any of them could take.
 */
@NullMarked
package roguedetective.play.actor;

import org.jspecify.annotations.NullMarked;
