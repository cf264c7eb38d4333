package roguedetective.bot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import roguedetective.casefile.Argument;
import roguedetective.casefile.Contradiction;
import roguedetective.casefile.Exhibit;
import roguedetective.casefile.Lead;
import roguedetective.evidence.Thing;
import roguedetective.evidence.Topic;
import roguedetective.grid.Lists;
import roguedetective.play.Investigation;
import roguedetective.play.action.Wait;
import roguedetective.play.argue.Challenge;
import roguedetective.play.errand.Errand;
import roguedetective.play.errand.Journey;
import roguedetective.play.errand.Sleuthing;
import roguedetective.play.known.View;
import roguedetective.play.talk.Ask;
import roguedetective.play.talk.Show;
import roguedetective.play.values.Event;
import roguedetective.village.Person;
import roguedetective.village.Place;
import roguedetective.village.PlaceId;

/** Ignores every cue. It hears everyone, and then searches each place and puts each topic to each person, in turn, until it has a proof. */
public final class Plodder {
    private final Investigation game;
    private final View view;
    private final boolean looks;
    private final Set<PlaceId> searched = new HashSet<>();
    private final Set<Show> shown = new HashSet<>();

    /** @param looks whether it also examines all that it has seen wherever it has searched, and not just what lies with the body */
    public Plodder(Investigation game, boolean looks) {
        this.looks = looks;
        this.game = game;
        view = game.view();
    }

    /** Whether the casebook left one suspect before the inquest. */
    public boolean play() {
        Argument argument = view.handbook().argument().orElseThrow();
        for (int entries = -1; !view.isOver(); ) {
            // Reasoning is slow, and nothing new can follow from an old casebook.
            while (view.casebook().entries().size() + view.casebook().fallen().size() != entries && !view.isOver()) {
                entries = view.casebook().entries().size()
                        + view.casebook().fallen().size();
                if (argument.culprit(view.casebook()).isPresent()) {
                    return true;
                }
                argue(argument);
            }
            Optional<Errand> next = next();
            if (next.isEmpty()) {
                return false;
            }
            run(next.get());
        }
        return false;
    }

    private void argue(Argument argument) {
        argument.openChallenge(view.casebook())
                .ifPresent(open -> game.perform(new Challenge(open.assumption(), open.cited())));
        for (Contradiction lie : view.handbook().contradictions(view.casebook())) {
            Show show = new Show(lie.speaker(), lie.evidence().number());
            if (shown.add(show) && !run(new Errand.Call(lie.speaker(), show))) {
                shown.remove(show);
            }
        }
    }

    private Optional<Errand> next() {
        Optional<Lead> plain = Lists.first(
                view.legwork().leadsByDistance(), lead -> !lead.id().kind().equals("referral"));
        Optional<Exhibit> seen = Lists.first(
                view.field().thingsFound(),
                exhibit -> (looks || exhibit.shape().isEmpty())
                        && view.legwork().hasSearched(view.village().place(exhibit.place()))
                        && !view.legwork().hasLookedAt(exhibit.thing()));
        return Bicycle.fetch(view)
                .or(() -> seen.map(exhibit -> new Sleuthing.Inspect(exhibit.thing())))
                .or(() -> plain.map(lead -> Errand.following(lead.aim())))
                .or(this::search)
                .or(this::question);
    }

    /** Nobody's home, which would cost it the case. */
    private Optional<Errand> search() {
        List<Place> left =
                Lists.where(view.village().places(), place -> place.isPublic() && !searched.contains(place.id()));
        Optional<Place> nearest = left.isEmpty()
                ? Optional.empty()
                : Optional.of(Lists.least(left, place -> place.anchor().stepsTo(view.at())));
        nearest.ifPresent(place -> searched.add(place.id()));
        return nearest.map(place -> new Errand.Comb(place.id()));
    }

    /** Things first, since they are likeliest, and everything to one person before going on to the next. */
    private Optional<Errand> question() {
        List<Topic> topics = Stream.of(
                        Lists.<Thing, Topic>map(view.casebook().things(), Topic.What::new),
                        Lists.<Person, Topic>map(view.village().suspects(), person -> new Topic.Who(person.id())),
                        Lists.<Place, Topic>map(view.village().places(), place -> new Topic.Where(place.id())))
                .flatMap(List::stream)
                .toList();
        List<Person> people = new ArrayList<>(view.village().living());
        people.sort(Comparator.comparing(person -> !view.senses().canTalkTo(person.id())));
        return people.stream()
                .flatMap(person -> Lists.first(topics, topic -> !view.legwork().hasAsked(person.id(), topic))
                        .<Errand>map(topic -> new Errand.Call(person.id(), new Ask(person.id(), topic)))
                        .stream())
                .findFirst();
    }

    /** False if it was refused, in which case it has waited for that to mend. */
    private boolean run(Errand errand) {
        boolean refused = Lists.any(game.run(new Journey(view, errand)), event -> event.kind() == Event.Kind.REFUSAL);
        if (refused) {
            game.perform(Wait.minutes(view.time().isBedtime() ? view.time().minutesUntil(7 * 60) : 10));
        }
        return !refused;
    }
}
