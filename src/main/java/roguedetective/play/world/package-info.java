/**
 * A case and its state together, as actions work on them, and the rules that span several owners.
 * It sees the truth, and shows the view only what the senses would.
 */
@NullMarked
package roguedetective.play.world;

import org.jspecify.annotations.NullMarked;
