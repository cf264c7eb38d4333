/**
 * Makes classic cases.
 * Every clue is derived from a simulated evening, and no case leaves here unproved.
 */
@NullMarked
package roguedetective.classic.generator;

import org.jspecify.annotations.NullMarked;
