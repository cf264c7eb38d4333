package roguedetective.scheme.court;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import roguedetective.casefile.Gathering;
import roguedetective.content.English;
import roguedetective.content.Node;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.evidence.Casebook;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Evening;
import roguedetective.evidence.Matter;
import roguedetective.evidence.Quarters;
import roguedetective.evidence.Span;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Evidence;
import roguedetective.evidence.claim.Part;
import roguedetective.evidence.claim.Traces;
import roguedetective.evidence.claim.Whereabouts;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.reasoning.Absence;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Slate;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;
import roguedetective.village.Village;

/** The blanks of a charge. Each has one choice that the casebook bears out, among others that look as good. */
record Gaps(Casework work, Slate slate, Casebook casebook, Phrases words) {
    private static final int CHOICES = 4;

    List<Gathering.Gap> against(PersonId accused) {
        List<Gathering.Gap> gaps = new ArrayList<>(List.of(when()));
        Village village = work.brief().village();
        slate.fallen(Assumption.UNMOVED)
                .or(() -> slate.fallen(Assumption.INSIDE))
                .flatMap(fallen -> slate.stand())
                .ifPresent(stand -> gaps.add(gap(
                        "where",
                        Optional.ofNullable(village.place(stand).form("at")),
                        Lists.map(
                                Lists.where(
                                        village.places(),
                                        place -> place.isPublic()
                                                && !place.kind().equals("lane")
                                                && !place.id()
                                                        .equals(work.brief().bodyFound())),
                                place -> String.valueOf(place.form("at"))))));
        slate.fallen(Assumption.MEANT)
                .or(() -> slate.fallen(Assumption.ESCAPED))
                .flatMap(fallen -> slate.playerOf(Part.TARGET))
                .ifPresent(target -> gaps.add(gap(
                        "whom",
                        Optional.of(village.person(target).name()),
                        Lists.map(
                                Lists.where(
                                        village.suspects(),
                                        person -> !person.id().equals(accused)),
                                Person::name))));
        slate.first(
                        Conclusion.Uses.class,
                        uses -> uses.part() != Part.BLOW
                                && slate.has(new Conclusion.Guilty(uses.part()))
                                && !isToken(uses.thing())
                                && !slate.hasClaim(claim -> claim instanceof Traces.Locked room
                                        && room.keys().equals(uses.thing())))
                .ifPresent(uses -> gaps.add(gap(
                        "what." + English.key(uses.conclusion().part()),
                        Optional.ofNullable(uses.conclusion().thing().form("")),
                        props(uses.conclusion().thing()))));
        gaps.add(gap(
                "why",
                Objections.motive(accused, slate)
                        .map(stake -> String.valueOf(stake.claim().stake().form(""))),
                Claim.both(things(entry -> entry.is(Matter.GRUDGE)), things(entry -> true))));
        return gaps;
    }

    private boolean isMeddledWith(Entry entry) {
        Claim claim = Evidence.of(entry.fact()).claim();
        return (claim instanceof Whereabouts.Clocked
                        && slate.fallen(Assumption.CLOCK).isPresent())
                || (claim instanceof Whereabouts.Glimpse glimpse
                        && slate.fallen(glimpse.taken()).isPresent());
    }

    /** It was lost in the murder, and played no part in it. */
    private boolean isToken(Thing thing) {
        return Lists.any(
                work.assets().file("cases/alibis").get("ties").items(),
                row -> row.text("thing").equals(thing.name()));
    }

    /** Things that could have served, those that the casebook mentions first. What only gave the same trick away is no fair choice. */
    private List<String> props(Thing used) {
        List<String> known = things(entry -> true);
        List<String> props = new ArrayList<>();
        for (String shelf : List.of(
                "crimes/signs",
                "crimes/figures",
                "crimes/clocks",
                "crimes/conveyances",
                "crimes/tools",
                "alibis/voices",
                "telltales/telltales")) {
            int cut = shelf.indexOf('/');
            List<Node> rows = Lists.where(
                    work.assets()
                            .file("cases/" + shelf.substring(0, cut))
                            .get(shelf.substring(cut + 1))
                            .items(),
                    row -> !row.has("doubts")
                            || slate.fallen(row.get("doubts").choice(Assumption.class))
                                    .isEmpty());
            List<Thing> things = Lists.map(rows, row -> new Thing(row.text("thing")));
            props.addAll(
                    things.contains(used) ? 0 : props.size(),
                    Dice.of(work.brief().seed()).shuffled(Lists.map(things, thing -> String.valueOf(thing.form("")))));
        }
        // Whatever an innocent meddled with was made use of too, and nothing need show by whom.
        Lists.where(casebook.entries(), this::isMeddledWith)
                .forEach(entry -> entry.fact().things().forEach(thing -> props.remove(thing.form(""))));
        props.sort(Comparator.comparing(prop -> !known.contains(prop)));
        return props;
    }

    private List<String> things(Predicate<Entry> fits) {
        return Lists.where(casebook.entries(), fits).stream()
                .flatMap(entry -> entry.fact().things().stream())
                .map(thing -> String.valueOf(thing.form("")))
                .toList();
    }

    /** The choices are in alphabetical order, which says nothing. */
    private Gathering.Gap gap(String key, Optional<String> borne, List<String> others) {
        Set<String> choices = new TreeSet<>(borne.stream().toList());
        Lists.first(others, other -> choices.add(other) && choices.size() > CHOICES);
        List<String> sorted = List.copyOf(choices);
        return new Gathering.Gap(
                words.part(key),
                words.part(key + ".question"),
                sorted,
                borne.map(right -> OptionalInt.of(sorted.indexOf(right))).orElse(OptionalInt.empty()));
    }

    /** The time that the entries leave, and stretches of about its length from the rest of the evening. */
    private Gathering.Gap when() {
        Span whole = slate.evening();
        Span open =
                new Span(limit(Conclusion.Limit.DONE_FROM, whole.from()), limit(Conclusion.Limit.DONE_BY, whole.to()));
        Quarters possible =
                open.quarters().without(slate.stand().map(this::shutToAll).orElse(Quarters.NONE));
        Span right = possible.isEmpty() ? open : possible.runs().get(0);
        List<Span> others = List.of();
        for (int length = right.length(); others.size() < CHOICES - 1 && length > 0; length--) {
            others = stretches(whole.quarters().without(right.quarters()), length);
        }
        List<Span> near = new ArrayList<>(others);
        near.sort(Comparator.comparingInt(span -> Math.abs(span.from() - right.from())));
        return gap(
                slate.fallen(Assumption.PRESENT).isPresent() ? "when.laid" : "when",
                Optional.of(words(right)),
                Lists.map(near.subList(0, Math.min(CHOICES - 1, near.size())), this::words));
    }

    private int limit(Conclusion.Limit limit, int otherwise) {
        return slate.bound(limit).map(bound -> bound.conclusion().quarter()).orElse(otherwise);
    }

    private Quarters shutToAll(PlaceId scene) {
        Quarters shut = Quarters.ALL;
        for (PersonId who : slate.suspects()) {
            shut = shut.and(Absence.of(who, scene, slate).stream()
                    .map(Absence::quarters)
                    .reduce(Quarters.NONE, Quarters::or));
        }
        return shut;
    }

    private static List<Span> stretches(Quarters within, int length) {
        List<Span> stretches = new ArrayList<>();
        for (Span run : within.runs()) {
            for (int from = run.from(); from + length - 1 <= run.to(); from += length) {
                stretches.add(new Span(from, from + length - 1));
            }
        }
        return stretches;
    }

    private String words(Span span) {
        Evening evening = work.brief().evening();
        return words.part(
                span.length() == 1 ? "moment" : "span",
                Slots.of("from", evening.clock(span.from())).and("to", evening.clock(span.to())));
    }
}
