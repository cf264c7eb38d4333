package roguedetective.classic.advice;

import java.util.List;
import roguedetective.classic.fact.Background;
import roguedetective.classic.fact.Bearing;
import roguedetective.classic.fact.ClassicFact;
import roguedetective.classic.fact.Finding;
import roguedetective.classic.fact.Noted;
import roguedetective.evidence.Casebook;
import roguedetective.evidence.Thing;
import roguedetective.grid.Lists;

/** What a casebook says of which thing did the murder. */
public record Weapons(Casebook casebook) {
    /** The things that might be named as the weapon. */
    List<Thing> named() {
        return casebook.entries().stream()
                .filter(entry -> ClassicFact.bearing(entry).namesAWeapon())
                .flatMap(entry -> entry.fact().object().stream())
                .distinct()
                .toList();
    }

    /** Those of them that no find has ruled out: all but the one used are, once it is found. */
    List<Thing> possible() {
        List<Finding.WeaponFound> found = Noted.facts(casebook, Finding.WeaponFound.class);
        return Lists.where(
                named(),
                thing -> !Lists.any(found, each -> each.used() != each.thing().equals(thing)));
    }

    public boolean isFound() {
        return Lists.any(casebook.entries(), entry -> ClassicFact.bearing(entry) == Bearing.WEAPON_USED);
    }

    boolean knowsWhoCouldGet(Thing thing) {
        return Lists.any(
                Noted.facts(casebook, Background.Access.class),
                access -> access.thing().equals(thing));
    }
}
