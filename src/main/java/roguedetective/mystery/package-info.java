/**
 * The truth: the evening, the crime, and who will say what.
 * Every clue is derived from a simulated evening, and no case leaves here unproved.
 */
@NullMarked
package roguedetective.mystery;

import org.jspecify.annotations.NullMarked;
