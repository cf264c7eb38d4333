/**
 * The rules that find an assumption cannot stand.
 * Each concludes nothing but that.
 */
@NullMarked
package roguedetective.reasoning.rule.against;

import org.jspecify.annotations.NullMarked;
