package roguedetective.classic.fact;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import roguedetective.content.Slots;
import roguedetective.evidence.Chart;
import roguedetective.evidence.Fact;
import roguedetective.evidence.Matter;
import roguedetective.evidence.Quarters;
import roguedetective.evidence.Span;
import roguedetective.evidence.Terms;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;
import roguedetective.village.Trait;
import roguedetective.village.Village;

/** What someone says of last evening. */
public sealed interface Testimony extends ClassicFact {
    PersonId witness();

    @Override
    default Optional<PersonId> speaker() {
        return Optional.of(witness());
    }

    /** What it claims of anyone's whereabouts that could be a lie. */
    default List<Alibi> alibis() {
        return List.of();
    }

    /** Whether the evidence really conflicts with it. */
    default boolean isRefutedBy(Fact evidence, Village village) {
        for (Alibi alibi : alibis()) {
            if (ClassicFact.of(evidence).refutes(alibi, village)) {
                return true;
            }
        }
        return false;
    }

    /** What someone says of one place for some time. */
    sealed interface Observation extends Testimony {
        PlaceId place();

        Span span();

        @Override
        default List<PlaceId> places() {
            return List.of(place());
        }

        @Override
        default Optional<Span> when() {
            return Optional.of(span());
        }
    }

    /** A person's own account of the evening: a place for each quarter-hour. It may be a lie. */
    record Story(PersonId witness, List<PlaceId> path, boolean revised) implements Testimony {
        @Override
        public String key() {
            return revised ? "revised" : "story";
        }

        @Override
        public Matter matter() {
            return Matter.ACCOUNT;
        }

        @Override
        public Bearing bearing() {
            return Bearing.NONE;
        }

        @Override
        public List<?> particulars() {
            return path;
        }

        @Override
        public void chart(Chart chart) {
            chart.claims(witness, path);
        }

        @Override
        public boolean speaksOf(int quarter) {
            return true;
        }

        @Override
        public boolean speaksOf(PlaceId place, int quarter) {
            return path.get(quarter).equals(place);
        }

        @Override
        public List<Alibi> alibis() {
            return List.of(new Alibi(witness, path, ClassicHours.ALL, true));
        }

        @Override
        public boolean refutes(Alibi alibi, Village village) {
            return revised
                    && witness.equals(alibi.person())
                    && !alibi.claimed().equals(ClassicHours.ALL)
                    && Lists.any(places(), place -> alibi.isBrokenByPresence(place, Quarters.at(place, path)));
        }

        @Override
        public Optional<String> afterthought(Village village) {
            boolean loiters = !revised
                    && IntStream.range(2, path.size())
                            .anyMatch(quarter ->
                                    village.place(path.get(quarter)).isOutdoors()
                                            && new HashSet<>(path.subList(quarter - 2, quarter + 1)).size() == 1);
            return loiters ? Optional.of("pastime") : Optional.empty();
        }

        @Override
        public Slots slots(Terms terms) {
            return Slots.of("account", terms.account(witness, path));
        }

        @Override
        public List<PersonId> about() {
            return List.of(witness);
        }

        @Override
        public List<PlaceId> places() {
            return List.copyOf(new LinkedHashSet<>(path));
        }
    }

    /** People known by their faces. If they were together with the witness, the witness was there too. */
    record Sighting(PersonId witness, List<PersonId> about, PlaceId place, Span span, boolean together)
            implements Observation {
        @Override
        public String key() {
            return together ? "company" : "saw";
        }

        @Override
        public Matter matter() {
            return Matter.MEETING;
        }

        @Override
        public Bearing bearing() {
            return Bearing.SIGHTING;
        }

        @Override
        public void chart(Chart chart) {
            chart.places(witness, about, place, span, together);
        }

        @Override
        public List<Alibi> alibis() {
            return Lists.map(
                    about,
                    person -> new Alibi(
                            person, Collections.nCopies(ClassicHours.QUARTERS, place), span.quarters(), false));
        }

        @Override
        public boolean refutes(Alibi alibi, Village village) {
            return locates(alibi.person()) && alibi.isBrokenByPresence(place, span.quarters());
        }

        @Override
        public Slots slots(Terms terms) {
            return Slots.of("people", terms.people(about));
        }

        public boolean locates(PersonId person) {
            return about.contains(person) || (together && witness.equals(person));
        }
    }

    /** The victim, still living at the end of the span. */
    record SeenAlive(PersonId witness, PersonId victim, PlaceId place, Span span) implements Observation {
        @Override
        public String key() {
            return "alive";
        }

        @Override
        public Matter matter() {
            return Matter.MEETING;
        }

        @Override
        public Bearing bearing() {
            return Bearing.LAST_SEEN;
        }

        @Override
        public void chart(Chart chart) {
            chart.places(witness, about(), place, span, false);
        }

        @Override
        public List<PersonId> about() {
            return List.of(victim);
        }
    }

    /** One of the suspects, face unseen. */
    record Glimpse(PersonId witness, List<Trait> traits, PlaceId place, Span span) implements Observation {
        @Override
        public String key() {
            return "glimpse";
        }

        @Override
        public Matter matter() {
            return Matter.OBSERVATION;
        }

        @Override
        public Bearing bearing() {
            return Bearing.FIGURE;
        }

        @Override
        public List<?> particulars() {
            return traits;
        }

        @Override
        public void chart(Chart chart) {
            chart.notices(span);
        }

        @Override
        public boolean refutes(Alibi alibi, Village village) {
            return village.person(alibi.person()).traits().containsAll(traits)
                    && fitsOnlyOne(village)
                    && alibi.isBrokenByPresence(place, span.quarters());
        }

        @Override
        public Slots slots(Terms terms) {
            return Slots.of("figure", terms.figure(traits));
        }

        public boolean fitsOnlyOne(Village village) {
            return Lists.where(village.suspects(), suspect -> suspect.traits().containsAll(traits))
                            .size()
                    == 1;
        }
    }

    /** Nobody came in all that time but the witness and these. */
    record NobodyElse(PersonId witness, List<PersonId> about, PlaceId place, Span span) implements Observation {
        @Override
        public String key() {
            return about.isEmpty() ? "alone" : "nobodyElse";
        }

        @Override
        public Matter matter() {
            return Matter.OBSERVATION;
        }

        @Override
        public Bearing bearing() {
            return Bearing.NONE;
        }

        @Override
        public void chart(Chart chart) {
            chart.watches(place, span);
        }

        @Override
        public boolean refutes(Alibi alibi, Village village) {
            return !about.contains(alibi.person())
                    && !witness.equals(alibi.person())
                    && alibi.isBrokenByAbsence(place, span.quarters());
        }

        @Override
        public Slots slots(Terms terms) {
            return Slots.of("people", terms.people(about));
        }
    }

    /** Someone who might have been expected there was not. */
    record Absence(PersonId witness, PersonId who, PlaceId place, Span span) implements Observation {
        @Override
        public String key() {
            return "absence";
        }

        @Override
        public Matter matter() {
            return Matter.OBSERVATION;
        }

        @Override
        public Bearing bearing() {
            return Bearing.NONE;
        }

        @Override
        public void chart(Chart chart) {
            chart.misses(who, span);
        }

        @Override
        public boolean refutes(Alibi alibi, Village village) {
            return who.equals(alibi.person()) && alibi.isBrokenByAbsence(place, span.quarters());
        }

        @Override
        public Slots slots(Terms terms) {
            return Slots.of("who", terms.person(who));
        }

        @Override
        public List<PersonId> about() {
            return List.of(who);
        }
    }

    /** Whoever was inside at the start of the span was inside at the end, if the door is the only way out. */
    record DoorWatched(PersonId witness, PlaceId place, Span span) implements Observation {
        @Override
        public String key() {
            return "doorWatched";
        }

        @Override
        public Matter matter() {
            return Matter.OBSERVATION;
        }

        @Override
        public Bearing bearing() {
            return Bearing.DOOR;
        }

        @Override
        public void chart(Chart chart) {
            chart.watches(place, span);
        }

        @Override
        public boolean refutes(Alibi alibi, Village village) {
            Quarters inside = alibi.at(place);
            return alibi.own()
                    && inside.overlaps(span.quarters())
                    && !inside.containsAll(span.quarters())
                    && village.cellars().stairIn(place).isEmpty();
        }
    }

    /** A cry, a crash or a shot: the sound of the murder. */
    record Noise(PersonId witness, String sound, PlaceId place, Span span) implements Observation {
        @Override
        public String key() {
            return "noise";
        }

        @Override
        public Matter matter() {
            return Matter.OBSERVATION;
        }

        @Override
        public Bearing bearing() {
            return Bearing.NOISE;
        }

        @Override
        public List<?> particulars() {
            return List.of(sound);
        }

        @Override
        public void chart(Chart chart) {
            chart.notices(span);
        }

        @Override
        public Optional<String> afterthought(Village village) {
            return Optional.of("excuse." + sound);
        }

        @Override
        public Slots slots(Terms terms) {
            return Slots.of("sound", terms.part("sound." + sound));
        }
    }

    /** What a liar says they were hiding. The killer's is another lie. */
    record Admission(PersonId witness, String secret, List<PersonId> partners) implements Testimony {
        @Override
        public String key() {
            return partners.isEmpty() ? "admission" : "admission.shared";
        }

        @Override
        public Matter matter() {
            return Matter.SECRET;
        }

        @Override
        public Bearing bearing() {
            return Bearing.NONE;
        }

        @Override
        public List<?> particulars() {
            return List.of(secret);
        }

        @Override
        public void chart(Chart chart) {}

        @Override
        public String spokenKey() {
            return "confess";
        }

        @Override
        public Slots slots(Terms terms) {
            return Slots.of("secret", secret).and("people", terms.people(partners));
        }

        @Override
        public List<PersonId> about() {
            return Stream.concat(Stream.of(witness), partners.stream()).toList();
        }
    }

    /** The alibi that the witness gave this person was false. */
    record Retraction(PersonId witness, PersonId who) implements Testimony {
        @Override
        public String key() {
            return "retract";
        }

        @Override
        public Matter matter() {
            return Matter.RETRACTION;
        }

        @Override
        public Bearing bearing() {
            return Bearing.TIE;
        }

        @Override
        public void chart(Chart chart) {
            chart.withdraws(witness, who);
        }

        @Override
        public List<PersonId> couple() {
            return List.of(witness, who);
        }

        @Override
        public Slots slots(Terms terms) {
            return Slots.of("who", terms.person(who));
        }

        @Override
        public List<PersonId> about() {
            return List.of(who);
        }
    }
}
