package roguedetective.evidence;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import roguedetective.content.Assets;
import roguedetective.content.English;
import roguedetective.content.Named;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.grid.Lists;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.Place;
import roguedetective.village.PlaceId;
import roguedetective.village.Trait;
import roguedetective.village.Village;

/** Turns the parts of a fact into words: in full for speech and narration, or briefly for the casebook. */
public final class Terms {
    private final Village village;
    private final Evening evening;
    private final Phrases notes;
    private final boolean brief;
    private final @Nullable PersonId speaker;

    private Terms(Village village, Evening evening, Assets assets, boolean brief, @Nullable PersonId speaker) {
        this.village = village;
        this.evening = evening;
        this.notes = assets.phrases("notes");
        this.brief = brief;
        this.speaker = speaker;
    }

    public static Terms brief(Village village, Evening evening, Assets assets) {
        return new Terms(village, evening, assets, true, null);
    }

    public static Terms spoken(Village village, Evening evening, Assets assets, @Nullable PersonId speaker) {
        return new Terms(village, evening, assets, false, speaker);
    }

    /** Every slot that a wording of this fact may use. */
    public Slots of(Fact fact) {
        Slots slots = fact.slots(this).and("victim", village.victim());
        fact.speaker().ifPresent(witness -> slots.and("witness", person(witness)));
        if (fact.places().size() == 1) {
            slots.and("place", village.place(fact.places().get(0)));
        }
        fact.object().ifPresent(thing -> slots.and("thing", thing));
        fact.when()
                .ifPresent(span -> slots.and("when", evening.words(span))
                        .and("time", evening.clock(span.from()))
                        .and("from", evening.clock(span.from()))
                        .and("to", evening.clock(span.to())));
        return slots;
    }

    public Named person(PersonId id) {
        Person person = village.person(id);
        boolean familiar =
                brief || (speaker != null && village.kinship(speaker, id).isPresent());
        return form -> person.form(familiar && form.isEmpty() ? "first" : form);
    }

    public String people(List<PersonId> ids) {
        List<String> names = Lists.map(
                Lists.where(ids, id -> !id.equals(speaker)),
                id -> Objects.requireNonNull((brief || ids.size() == 1 ? person(id) : village.person(id)).form("")));
        if (names.size() < ids.size()) {
            names.add("myself");
        }
        return English.and(names);
    }

    public String places(List<PlaceId> ids) {
        return English.and(Lists.map(ids, id -> village.place(id).name()));
    }

    public String figure(List<Trait> traits) {
        return "someone " + English.and(Lists.map(traits, trait -> part("figure." + English.key(trait))));
    }

    public String part(String key) {
        return notes.part(key);
    }

    /** An evening leg by leg, with every quarter-hour accounted for. */
    public String account(PersonId who, List<PlaceId> path) {
        List<String> legs = new ArrayList<>();
        for (int from = 0, to = 0; from < path.size(); from = ++to) {
            while (to + 1 < path.size() && path.get(to + 1).equals(path.get(from))) {
                to++;
            }
            Place place = village.place(path.get(from));
            // Home is named the first time, since other people will speak of it by name.
            boolean home = place.id().equals(village.person(who).home());
            String where = (home ? "at home" : "")
                    + (home && path.indexOf(place.id()) < from ? "" : (home ? " " : "") + place.form("at"));
            String when = to < path.size() - 1
                    ? evening.words(new Span(from, to))
                    : from == 0 ? "all evening" : "from " + evening.clock(from) + " on";
            legs.add(where + " " + when);
        }
        int last = legs.size() - 1;
        return last < 2 ? English.and(legs) : String.join(", ", legs.subList(0, last)) + ", and " + legs.get(last);
    }
}
