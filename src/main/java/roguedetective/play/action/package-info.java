/**
 * The detective's other actions, a class for each verb.
 * They see the truth, and report only what is found.
 */
@NullMarked
package roguedetective.play.action;

import org.jspecify.annotations.NullMarked;
