/**
 * The victim was dead before the last sign of life.
 * The killer gave it, and went straight into company.
 */
@NullMarked
package roguedetective.scheme.deadalready;

import org.jspecify.annotations.NullMarked;
