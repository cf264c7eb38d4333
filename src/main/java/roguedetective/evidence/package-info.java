/**
 * Typed facts, and the casebook that holds the ones the detective has learned.
 * A fact says nothing of whether it is true.
 */
@NullMarked
package roguedetective.evidence;

import org.jspecify.annotations.NullMarked;
