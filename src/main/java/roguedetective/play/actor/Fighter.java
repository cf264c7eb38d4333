package roguedetective.play.actor;

import roguedetective.content.Slots;
import roguedetective.play.world.World;

/** An actor who can give a blow and take one. */
public interface Fighter {
    /** How hard this blow is. */
    int swing(World world);

    int defence(World world);

    void suffer(int damage, Fighter from, World world);

    /** For telling of a blow that it gave or took. */
    Slots slots();
}
