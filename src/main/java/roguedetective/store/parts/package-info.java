/**
 * The stored types that format 1 and format 2 spell alike.
 * A format that needs one changed gets a type of its own.
 */
@NullMarked
package roguedetective.store.parts;

import org.jspecify.annotations.NullMarked;
