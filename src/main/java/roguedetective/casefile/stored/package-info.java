/**
 * The strict reading and writing of stored types, and those that every dealer shares.
 * A stored type is a file format: once released it never changes, and a new shape is a new type.
 */
@NullMarked
package roguedetective.casefile.stored;

import org.jspecify.annotations.NullMarked;
