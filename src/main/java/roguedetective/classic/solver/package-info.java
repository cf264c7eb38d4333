/**
 * The solver and the court.
 * They reason from entries and common knowledge, and never see the truth.
 */
@NullMarked
package roguedetective.classic.solver;

import org.jspecify.annotations.NullMarked;
