/**
 * The program's flags and subcommands.
 * It wires the rest together, and alone knows which dealers there are.
 */
@NullMarked
package roguedetective.cli;

import org.jspecify.annotations.NullMarked;
