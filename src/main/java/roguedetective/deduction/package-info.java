/**
 * The solver, the hints and the court.
 * It reasons from casebook entries and common knowledge, and never sees the truth.
 */
@NullMarked
package roguedetective.deduction;

import org.jspecify.annotations.NullMarked;
