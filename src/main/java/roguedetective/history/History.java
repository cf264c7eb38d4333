package roguedetective.history;

import java.util.List;
import roguedetective.content.Assets;
import roguedetective.content.Node;
import roguedetective.content.Slots;
import roguedetective.evidence.Thing;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.village.Guest;
import roguedetective.village.PersonId;
import roguedetective.village.ShortCut;
import roguedetective.village.Village;
import roguedetective.village.Vistas;
import roguedetective.village.build.VillageMaker;
import roguedetective.village.kinds.VillageKind;

/**
 * A heart as it is played in one village.
 *
 * @param roles in the order of the suspects, as are the interests
 * @param second the victim's helper in the matter
 * @param warned whether the killer foretold the murder in writing, and so let slip that they knew the news
 * @param ownWarning whether that was in the heart's own words, and not by some device from stock
 */
public record History(
        Heart heart,
        Village village,
        List<Role> roles,
        PersonId second,
        List<Interest> interests,
        boolean warned,
        boolean ownWarning,
        List<ShortCut> shortCuts,
        Vistas vistas) {
    private static final int WARNED = 80;
    private static final int OWN_WARNING = 30;
    private static final int KNEW = 60;

    public static History deal(
            Assets assets, Heart heart, VillageKind kind, int suspects, List<Guest> cast, Dice dice) {
        List<Node> parts = heart.parts(suspects, dice);
        VillageMaker.Peopled peopled =
                VillageMaker.generate(assets, heart.lines().get("victim"), parts, cast, kind, dice.fork());
        Village village = peopled.village();
        PersonId second = peopled.players().get(0);
        boolean warned = dice.percent(WARNED);

        List<Role> roles = Lists.map(
                village.suspects(),
                person -> new Role(
                        person.id(),
                        parts.get(peopled.players().indexOf(person.id())),
                        !warned || person.id().equals(second) || dice.percent(KNEW)));
        List<Interest> interests = Lists.map(roles, role -> {
            Node row = role.lines().get("stake");
            return new Interest(
                    role.who(),
                    new Thing(row.text("thing")),
                    Lists.first(
                                    roles,
                                    teller -> row.has("teller")
                                            && row.text("teller").equals(teller.id()))
                            .map(Role::who),
                    row);
        });
        return new History(
                heart,
                village,
                roles,
                second,
                interests,
                warned,
                dice.percent(OWN_WARNING),
                peopled.shortCuts(),
                new Vistas(village));
    }

    public Interest of(PersonId suspect) {
        return interests.get(suspect.index());
    }

    public Role role(PersonId suspect) {
        return roles.get(suspect.index());
    }

    /** Those who might kill this person to stop the news. Some would go for the second instead, and none who had not heard it. */
    public List<PersonId> enemiesOf(PersonId target) {
        return Lists.map(
                Lists.where(
                        roles,
                        role -> role.knew()
                                && (!target.equals(second) || role.lines().has("instead"))),
                Role::who);
    }

    /** The same, less the second as often as anyone else has not heard, or the second would be the likeliest killer. */
    public List<PersonId> likelyEnemiesOf(PersonId target, Dice dice) {
        boolean spared = warned && !dice.percent(KNEW);
        return Lists.where(enemiesOf(target), who -> !(spared && who.equals(second)));
    }

    /** Why this person would kill that one, and how they would confess it. */
    public Node motive(PersonId who, PersonId target) {
        return role(who).lines().get(target.equals(second) ? "instead" : "stake");
    }

    /** Whether the village knows that these two would stand by each other. */
    public boolean areClose(PersonId one, PersonId other) {
        return role(one).claims(role(other)) || role(other).claims(role(one));
    }

    /** The victim, and each part by its id. */
    public Slots slots() {
        Slots slots = Slots.of("victim", village.victim().familiar());
        roles.forEach(role -> slots.and(role.id(), village.person(role.who()).familiar()));
        return slots;
    }
}
