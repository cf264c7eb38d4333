package roguedetective.play.known;

import java.util.List;
import java.util.Optional;
import roguedetective.casefile.Exhibit;
import roguedetective.evidence.Thing;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.play.values.Spoor;
import roguedetective.play.values.Tip;
import roguedetective.play.values.Tryst;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;
import roguedetective.village.ShortCut;
import roguedetective.village.Vistas;

/** What the detective has made of the village by looking at it. In a case with no fieldwork it is all empty. */
public interface Fieldcraft {
    boolean isOffered();

    /** The things that are drawn and can be made out from here, nearest first. */
    List<Exhibit> thingsInSight();

    /** All that can be gone to: what has been seen, and what the casebook says lies with the body. */
    List<Exhibit> thingsFound();

    default Optional<Exhibit> exhibit(Thing thing) {
        return Lists.first(thingsFound(), exhibit -> exhibit.thing().equals(thing));
    }

    /** In the order that they were come across. */
    List<Spoor> trails();

    /** Those that have not been followed up. */
    List<Tip> tips();

    default Optional<Tip> tip(Tip.Kind kind, Thing thing) {
        return Lists.first(tips(), tip -> tip.kind() == kind && tip.thing().equals(thing));
    }

    boolean hasStoodAt(PlaceId place);

    boolean knowsHabitsOf(PersonId person);

    /** The tunnel is among them once a way down has been seen. */
    List<ShortCut> shortCuts();

    Optional<Tryst> tryst();

    boolean isCrouched();

    /** Whether someone crouching on this cell would have something to be behind. */
    boolean isCover(Point cell);

    /** What could be seen from where last night, which follows from the map. */
    Vistas vistas();
}
