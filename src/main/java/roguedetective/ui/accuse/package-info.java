/**
 * The screen of the accusation.
 * Its blanks and their answers come from the case's charge sheet.
 */
@NullMarked
package roguedetective.ui.accuse;

import org.jspecify.annotations.NullMarked;
