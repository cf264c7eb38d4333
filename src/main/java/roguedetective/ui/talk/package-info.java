/**
 * The screen of a conversation.
 * It offers whatever the detective knows of to ask about.
 */
@NullMarked
package roguedetective.ui.talk;

import org.jspecify.annotations.NullMarked;
