/**
 * Things that take many steps, turned into one action at a time.
 * They go by the view alone, as a player would.
 */
@NullMarked
package roguedetective.play.errand;

import org.jspecify.annotations.NullMarked;
