/**
 * Nobody was with the victim at the death.
 * The poison or the trap had been waiting since early in the evening.
 */
@NullMarked
package roguedetective.scheme.laidinadvance;

import org.jspecify.annotations.NullMarked;
