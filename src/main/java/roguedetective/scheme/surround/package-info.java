/**
 * The rest of the village, put round a killer's plan: alibis, secrets, company and red herrings.
 * Nothing here knows which trick it is surrounding.
 */
@NullMarked
package roguedetective.scheme.surround;

import org.jspecify.annotations.NullMarked;
