package roguedetective.play;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Noted;
import roguedetective.evidence.Testimony;
import roguedetective.grid.Lists;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;
import roguedetective.village.Village;

/** Claims against sightings, quarter-hour by quarter-hour, as the casebook stands when this is made. */
public final class Timeline {
    private static final String NOTHING = ". ";

    private final Village village;
    private final Map<PersonId, Noted<Testimony.Story>> stories = new HashMap<>();
    private final Map<PersonId, List<Noted<Testimony.Observation>>> observations = new HashMap<>();

    private final List<Noted<Testimony.Observation>> impersonal = new ArrayList<>();

    public Timeline(View view) {
        village = view.village();
        List<Entry> entries = view.casebook().entries();
        Noted.among(entries, Testimony.Story.class)
                .forEach(story -> stories.put(story.fact().witness(), story));
        List<Testimony.Retraction> withdrawn = view.casebook().facts(Testimony.Retraction.class);
        for (Noted<Testimony.Observation> noted : Noted.among(entries, Testimony.Observation.class)) {
            Testimony.Observation seen = noted.fact();
            if (seen.about().isEmpty() || seen instanceof Testimony.NobodyElse) {
                impersonal.add(noted);
            }
            boolean retracted = !noted.entry().heldBack()
                    && seen instanceof Testimony.Sighting
                    && Lists.any(
                            withdrawn,
                            each -> each.witness().equals(seen.witness())
                                    && seen.about().equals(List.of(each.who())));
            List<PersonId> placed =
                    new ArrayList<>(retracted || seen instanceof Testimony.NobodyElse ? List.of() : seen.about());
            if (!retracted && seen instanceof Testimony.Sighting sighting && sighting.together()) {
                placed.add(seen.witness());
            }
            placed.forEach(person -> observations
                    .computeIfAbsent(person, key -> new ArrayList<>())
                    .add(noted));
        }
    }

    /** Two letters for where the person's latest story has them. */
    public String says(Person person, int quarter) {
        Noted<Testimony.Story> story = stories.get(person.id());
        return story == null ? "  " : code(person, story.fact().path().get(quarter));
    }

    /** Two letters for where others put them: {@code --} for missed from somewhere, {@code ??} for two places at once. */
    public String seen(Person person, int quarter) {
        List<Noted<Testimony.Observation>> all = covering(person, quarter);
        List<PlaceId> places = all.stream()
                .map(Noted::fact)
                .filter(fact -> !(fact instanceof Testimony.Absence))
                .map(Testimony.Observation::place)
                .distinct()
                .toList();
        return all.isEmpty()
                ? NOTHING
                : places.isEmpty() ? "--" : places.size() > 1 ? "??" : code(person, places.get(0));
    }

    public String claim(Person person, int quarter) {
        Noted<Testimony.Story> story = stories.get(person.id());
        if (story == null) {
            return person.isSuspect()
                    ? person.first() + " has not been asked."
                    : person.name() + ", the victim, and any figures and noises:";
        }
        PlaceId place = story.fact().path().get(quarter);
        return person.first() + " says: "
                + (place.equals(person.home()) ? "at home " : "")
                + village.place(place).form("at") + " ["
                + story.entry().number() + "].";
    }

    /** What others say of the person then, and of the place that they claim. For the victim, it is every figure and noise. */
    public List<Entry> evidence(Person person, int quarter) {
        Noted<Testimony.Story> story = stories.get(person.id());
        List<Entry> evidence = Lists.map(covering(person, quarter), Noted::entry);
        for (Noted<Testimony.Observation> noted : impersonal) {
            Testimony.Observation seen = noted.fact();
            boolean ofAPlace = seen instanceof Testimony.DoorWatched || seen instanceof Testimony.NobodyElse;
            boolean bears = person.isSuspect()
                    ? ofAPlace
                            && story != null
                            && story.fact().path().get(quarter).equals(seen.place())
                            && !seen.witness().equals(person.id())
                    : !ofAPlace;
            if (bears && seen.span().contains(quarter)) {
                evidence.add(noted.entry());
            }
        }
        return evidence;
    }

    private List<Noted<Testimony.Observation>> covering(Person person, int quarter) {
        return Lists.where(
                observations.getOrDefault(person.id(), List.of()),
                noted -> noted.fact().span().contains(quarter));
    }

    private String code(Person person, PlaceId place) {
        return place.equals(person.home()) && !village.place(place).kind().equals("inn")
                ? "Ho"
                : village.place(place).code();
    }
}
