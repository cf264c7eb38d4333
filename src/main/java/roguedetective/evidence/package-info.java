/**
 * What a fact is, the topics that bring one out, and the casebook that holds those learned.
 * A fact says nothing of whether it is true.
 */
@NullMarked
package roguedetective.evidence;

import org.jspecify.annotations.NullMarked;
