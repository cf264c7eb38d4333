/**
 * Plain values that the rules, the saves and the players all speak in.
 * None can be changed once made.
 */
@NullMarked
package roguedetective.play.values;

import org.jspecify.annotations.NullMarked;
