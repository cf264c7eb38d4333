/**
 * Makes a village: the census, the lanes, the houses and the cellars.
 * Any dealer may use it, and a change here changes what every seed deals.
 */
@NullMarked
package roguedetective.village.build;

import org.jspecify.annotations.NullMarked;
