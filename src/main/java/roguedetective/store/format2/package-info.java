/**
 * The state of a case as format 2 stores it, which is the format that is written.
 * Its field names are the format: see docs/saves.md.
 */
@NullMarked
package roguedetective.store.format2;

import org.jspecify.annotations.NullMarked;
