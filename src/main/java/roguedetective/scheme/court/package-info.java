/**
 * What a case with a trick offers its detective: leads, cues, hints, the judging of challenges, and the gathering.
 * It has the theory and the casebook, and cannot see the truth.
 */
@NullMarked
package roguedetective.scheme.court;

import org.jspecify.annotations.NullMarked;
