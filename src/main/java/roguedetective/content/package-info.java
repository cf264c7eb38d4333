/**
 * The files under assets, their phrase templates, and the reading of files that players write.
 * The only package below the players of the game that does I/O.
 */
@NullMarked
package roguedetective.content;

import org.jspecify.annotations.NullMarked;
