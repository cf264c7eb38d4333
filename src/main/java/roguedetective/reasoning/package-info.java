/**
 * The reasoner: what follows from some entries and some assumptions, and what each conclusion rests on.
 * It is given nothing else, and so cannot know the truth.
 */
@NullMarked
package roguedetective.reasoning;

import org.jspecify.annotations.NullMarked;
