/**
 * What the evening leaves behind and what people perceive of it, by the same rules for everyone.
 * It makes every claim that could be made; which of them a case keeps is not decided here.
 */
@NullMarked
package roguedetective.evening.sense;

import org.jspecify.annotations.NullMarked;
