/**
 * The rules, one to a class, each named as a detective would say it.
 * No rule belongs to a trick: the one that breaks a theory in one case clears a suspect in another.
 */
@NullMarked
package roguedetective.reasoning.rule;

import org.jspecify.annotations.NullMarked;
