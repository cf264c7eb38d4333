/**
 * What people do on the map when they think themselves unwatched, and how they come to notice the detective.
 * Nothing here but the killer's own plan asks who the killer is.
 */
@NullMarked
package roguedetective.play.intrigue;

import org.jspecify.annotations.NullMarked;
