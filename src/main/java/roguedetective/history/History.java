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
import roguedetective.village.Village;
import roguedetective.village.build.VillageMaker;

/**
 * A heart as it is played in one village.
 *
 * @param roles in the order of the suspects, as are the interests
 * @param second the victim's helper in the matter
 * @param warned whether the killer sent a warning, and so let slip that they knew the news
 */
public record History(
        Heart heart, Village village, List<Role> roles, PersonId second, List<Interest> interests, boolean warned) {
    private static final int WARNED = 75;
    private static final int KNEW = 60;

    /** With {@code rivalries}, some have their reason against the second, since it is an open question who was meant. */
    public static History deal(
            Assets assets, Heart heart, int suspects, List<Guest> cast, boolean rivalries, Dice dice) {
        List<Node> parts = heart.parts(suspects, dice);
        VillageMaker.Peopled peopled =
                VillageMaker.generate(assets, heart.lines().get("victim"), parts, cast, dice.fork());
        Village village = peopled.village();
        PersonId second = peopled.players().get(0);
        boolean warned = dice.percent(WARNED);
        List<Node> rivals =
                dice.some(Lists.where(parts, part -> rivalries && part.has("rivalry")), suspects > 6 ? 3 : 2);
        List<Role> roles = Lists.map(
                village.suspects(),
                person -> new Role(
                        person.id(),
                        parts.get(peopled.players().indexOf(person.id())),
                        !warned || person.id().equals(second) || dice.percent(KNEW)));
        List<Interest> interests = Lists.map(roles, role -> {
            boolean rival = rivals.contains(role.lines());
            Node row = role.lines().get(rival ? "rivalry" : "stake");
            return new Interest(
                    role.who(),
                    rival ? second : village.victim().id(),
                    new Thing(row.text("thing")),
                    Lists.first(
                                    roles,
                                    teller -> row.has("teller")
                                            && row.text("teller").equals(teller.id()))
                            .map(Role::who),
                    row);
        });
        return new History(heart, village, roles, second, interests, warned);
    }

    public Interest of(PersonId suspect) {
        return interests.get(suspect.index());
    }

    public Role role(PersonId suspect) {
        return roles.get(suspect.index());
    }

    /** Those with a reason to kill this person. What they had not heard of is no reason. */
    public List<PersonId> enemiesOf(PersonId target) {
        return Lists.map(
                Lists.where(
                        interests,
                        interest -> interest.against().equals(target)
                                && role(interest.who()).knew()),
                Interest::who);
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
