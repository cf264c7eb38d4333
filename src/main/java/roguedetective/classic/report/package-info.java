/**
 * What the measuring commands print of a classic case.
 * The field names are a contract with scripts.
 */
@NullMarked
package roguedetective.classic.report;

import org.jspecify.annotations.NullMarked;
