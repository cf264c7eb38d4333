/**
 * What anyone may know of a case: its brief, and what its handbook offers a detective.
 * Nothing here gives the case away, and nothing here knows how it was made.
 */
@NullMarked
package roguedetective.casefile;

import org.jspecify.annotations.NullMarked;
