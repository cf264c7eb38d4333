/**
 * The map, its buildings and its people.
 * All of it is common knowledge: nothing here gives away the murder.
 */
@NullMarked
package roguedetective.village;

import org.jspecify.annotations.NullMarked;
