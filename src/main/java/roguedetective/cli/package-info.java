/**
 * The program's flags and subcommands.
 * It wires the rest together, and is the only package that may show a case's truth before its end.
 */
@NullMarked
package roguedetective.cli;

import org.jspecify.annotations.NullMarked;
