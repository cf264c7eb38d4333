/**
 * The five kinds of village that named cases are set in, each one class,
 * and the lanes, plots, fields and short cuts that they share.
 */
@NullMarked
package roguedetective.village.kinds;

import org.jspecify.annotations.NullMarked;
