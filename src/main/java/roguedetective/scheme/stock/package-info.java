/**
 * The stock that every trick draws on: a sketch of an evening, and the ways of furnishing it with props and errands.
 * Whatever a killer's plan uses, the innocent use too.
 */
@NullMarked
package roguedetective.scheme.stock;

import org.jspecify.annotations.NullMarked;
