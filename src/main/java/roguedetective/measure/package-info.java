/**
 * Measures the game: the survey, the benchmark, and the truth of a case as JSON.
 * It may see the truth, and takes no part in play.
 */
@NullMarked
package roguedetective.measure;

import org.jspecify.annotations.NullMarked;
