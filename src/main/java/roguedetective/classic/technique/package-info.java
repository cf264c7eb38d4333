/**
 * The ways of getting from entries to a conclusion, a class for each.
 * They never see the truth.
 */
@NullMarked
package roguedetective.classic.technique;

import org.jspecify.annotations.NullMarked;
