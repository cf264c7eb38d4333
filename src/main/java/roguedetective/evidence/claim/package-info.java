/**
 * What the entries of a case with a trick can say. Each kind of claim states its one meaning in its own comment,
 * and each might be said of anyone, in any case.
 */
@NullMarked
package roguedetective.evidence.claim;

import org.jspecify.annotations.NullMarked;
