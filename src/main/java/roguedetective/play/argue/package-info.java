/**
 * The actions of a case that comes with a theory: challenging it, and the gathering.
 * The case's argument decides each of them from the casebook; only the word for a failure needs the truth.
 */
@NullMarked
package roguedetective.play.argue;

import org.jspecify.annotations.NullMarked;
