/**
 * What any village is built with: a level being laid out, a house, the cellars,
 * and the survey that turns sites into places.
 */
@NullMarked
package roguedetective.village.ground;

import org.jspecify.annotations.NullMarked;
