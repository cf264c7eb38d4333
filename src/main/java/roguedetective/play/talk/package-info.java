/**
 * The actions that are an exchange with a villager.
 * They see the truth, and report only what is said.
 */
@NullMarked
package roguedetective.play.talk;

import org.jspecify.annotations.NullMarked;
