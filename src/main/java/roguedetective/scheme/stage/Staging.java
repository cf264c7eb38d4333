package roguedetective.scheme.stage;

import java.util.List;
import java.util.Optional;
import roguedetective.casefile.Tread;
import roguedetective.casefile.truth.Stage;
import roguedetective.content.Assets;
import roguedetective.content.Node;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.evening.Happening;
import roguedetective.evening.sense.Percept;
import roguedetective.evidence.claim.Claim;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.grid.Paths;
import roguedetective.grid.Point;
import roguedetective.scheme.stock.Prop;
import roguedetective.scheme.stock.Sketch;
import roguedetective.village.PersonId;
import roguedetective.village.Place;

/**
 * Dresses the village for the morning after.
 *
 * @param common the slots that any wording may use
 */
public record Staging(Sketch sketch, Assets assets, Slots common, Dice dice) {
    /** So many slip out once they have been questioned, whether or not they have lied. */
    private static final int RESTLESS = 3;

    public Stage set(List<Percept> percepts, Point body) {
        Paths paths = sketch.village.terrain().paths();
        Spots spots = new Spots(sketch.village, paths, body, dice);
        Phrases words = assets.phrases("cases/fieldwork");
        Node table = assets.file("cases/fixtures");
        Fixtures fixtures = new Fixtures(sketch, spots, common, dice);
        fixtures.ofTheCase(percepts, body, words);
        Tracks marks = new Tracks(sketch, fixtures, spots, paths, dice);
        List<Stage.Track> tracks = marks.lay(percepts, table.get("trails").items(), words);
        fixtures.innocent(table.get("fixtures").items());
        List<PersonId> restless = dice.some(sketch.log.suspects(), RESTLESS);
        List<Stage.Outing> outings = sketch.log.suspects().stream()
                .flatMap(who -> outing(who, restless.contains(who), spots).stream())
                .toList();
        tracks.addAll(marks.ofLiars(outings, words));
        // The order in which they were set out would tell which matter.
        return new Stage(dice.shuffled(fixtures.all), dice.shuffled(tracks), sketch.history.shortCuts(), outings);
    }

    /** Throws if a row of the table of fixtures has a wrong value. */
    public static void check(Assets assets) {
        Node table = assets.file("cases/fixtures");
        for (Node row :
                Claim.both(table.get("fixtures").items(), table.get("trails").items())) {
            row.text("thing");
            row.texts("look");
            Fixtures.shape(row);
        }
        table.get("fixtures").items().forEach(row -> row.texts("for"));
        table.get("trails").items().forEach(row -> row.get("sort").choice(Tread.class));
    }

    /** A liar goes back to where the secret was, and anyone else may go to talk to a neighbour. */
    private Optional<Stage.Outing> outing(PersonId who, boolean restless, Spots spots) {
        Node part = sketch.history.role(who).lines();
        Slots slots = sketch.history
                .slots()
                .and(Slots.of("who", sketch.village.person(who).familiar()));
        Optional<Happening.Slipped> slip = Lists.first(
                sketch.log.all(Happening.Slipped.class), each -> each.who().equals(who));
        if (slip.isPresent()) {
            Place place = sketch.village.place(slip.get().place());
            Node row = sketch.props.of(slip.get().secret()).map(Prop::lines).orElse(part.get("errand"));
            return Optional.of(new Stage.Outing(
                    who, Optional.empty(), place.id(), spots.secluded(place), slots.fill(row.text("cover")), restless));
        }
        List<PersonId> others = Lists.where(sketch.log.suspects(), other -> !other.equals(who));
        Optional<Place> place = dice.pickAny(
                sketch.village.outdoors(),
                each -> !each.kind().equals("lane")
                        && !each.id().equals(sketch.found)
                        && sketch.village.quartersBetween(
                                        each.id(), sketch.village.person(who).home())
                                < 3);
        PersonId friend = dice.pickAny(others, other -> sketch.history.areClose(who, other))
                .orElseGet(() -> dice.pick(others));
        return place.filter(any -> restless)
                .map(each -> new Stage.Outing(
                        who,
                        Optional.of(friend),
                        each.id(),
                        spots.secluded(each),
                        slots.fill(part.get("stake").text("aside")),
                        true));
    }
}
