/**
 * What a classic case offers its detective: leads, hints, the charge sheet and the guide.
 * It goes by the brief and the casebook, and may not import the truth.
 */
@NullMarked
package roguedetective.classic.advice;

import org.jspecify.annotations.NullMarked;
