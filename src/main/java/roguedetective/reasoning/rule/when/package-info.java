/**
 * The rules that settle when and where things happened.
 * Those that go on to say who are in the package above.
 */
@NullMarked
package roguedetective.reasoning.rule.when;

import org.jspecify.annotations.NullMarked;
