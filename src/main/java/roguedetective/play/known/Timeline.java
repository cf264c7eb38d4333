package roguedetective.play.known;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import roguedetective.casefile.Argument;
import roguedetective.evidence.Chart;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Fact;
import roguedetective.evidence.Span;
import roguedetective.grid.Lists;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;
import roguedetective.village.Village;

/** Claims against sightings, quarter-hour by quarter-hour, as the casebook stands when this is made. */
public final class Timeline {
    public static final String HOME = "Ho";
    private static final String NOTHING = ". ";

    /** Someone's latest story. */
    private record Account(Entry entry, Map<Integer, PlaceId> path) {}

    /** What an entry says of a stretch of the evening. With no place, someone was missed or something was noticed. */
    private record Report(Entry entry, Span span, Optional<PlaceId> place) {}

    private final Village village;
    private final Map<PersonId, Account> claims = new HashMap<>();
    private final Map<PersonId, List<Report>> reports = new HashMap<>();
    private final Map<PersonId, Report> admissions = new HashMap<>();
    private final Map<PersonId, List<Report>> absences = new HashMap<>();
    private final List<Report> watches = new ArrayList<>();
    private final List<Report> noticed = new ArrayList<>();

    /** Each is a witness, and the one for whom they gave a false alibi. */
    private final Set<List<PersonId>> withdrawn = new HashSet<>();

    public Timeline(View view) {
        village = view.village();
        Optional<Argument> argument = view.handbook().argument();
        Lists.where(
                        view.casebook().entries(),
                        entry -> argument.filter(each -> each.isDiscredited(entry, view.casebook()))
                                .isEmpty())
                .forEach(entry -> entry.fact().chart(new Plotter(entry)));
    }

    /** Puts one entry on the timeline. */
    private final class Plotter implements Chart {
        private final Entry entry;

        Plotter(Entry entry) {
            this.entry = entry;
        }

        @Override
        public void claims(PersonId who, Map<Integer, PlaceId> path) {
            claims.put(who, new Account(entry, path));
        }

        @Override
        public void places(PersonId witness, List<PersonId> people, PlaceId place, Span span, boolean together) {
            Report report = new Report(entry, span, Optional.of(place));
            people.forEach(person -> of(person).add(report));
            if (together) {
                of(witness).add(report);
            }
        }

        @Override
        public void misses(PersonId who, Span span) {
            of(who).add(new Report(entry, span, Optional.empty()));
        }

        @Override
        public void misses(PersonId who, PlaceId place, Span span) {
            absences.computeIfAbsent(who, key -> new ArrayList<>()).add(new Report(entry, span, Optional.of(place)));
        }

        @Override
        public void admits(PersonId who, PlaceId place, Span span) {
            admissions.put(who, new Report(entry, span, Optional.of(place)));
        }

        @Override
        public void watches(PlaceId place, Span span) {
            watches.add(new Report(entry, span, Optional.of(place)));
        }

        @Override
        public void notices(Span span) {
            noticed.add(new Report(entry, span, Optional.empty()));
        }

        @Override
        public void withdraws(PersonId witness, PersonId who) {
            withdrawn.add(List.of(witness, who));
        }
    }

    private List<Report> of(PersonId person) {
        return reports.computeIfAbsent(person, key -> new ArrayList<>());
    }

    /** Two letters for where the person's latest story has them. */
    public String says(Person person, int quarter) {
        return claimed(person, quarter).map(place -> code(person, place)).orElse("  ");
    }

    private Optional<PlaceId> claimed(Person person, int quarter) {
        return account(person, quarter).map(claim -> claim.path.get(quarter));
    }

    private Optional<Account> account(Person person, int quarter) {
        Report admitted = admissions.get(person.id());
        return admitted != null && admitted.span.contains(quarter)
                ? Optional.of(new Account(admitted.entry, Map.of(quarter, admitted.place.orElseThrow())))
                : Optional.ofNullable(claims.get(person.id()));
    }

    /** Two letters for where others put them: {@code --} for missed from somewhere, {@code ??} for two places at once. */
    public String seen(Person person, int quarter) {
        List<Report> all = covering(person, quarter);
        List<PlaceId> places =
                all.stream().flatMap(report -> report.place.stream()).distinct().toList();
        return all.isEmpty()
                ? NOTHING
                : places.isEmpty() ? "--" : places.size() > 1 ? "??" : code(person, places.get(0));
    }

    public String claim(Person person, int quarter) {
        Account claim = account(person, quarter).orElse(null);
        if (claim == null) {
            return person.isSuspect()
                    ? person.first() + " has not been asked."
                    : person.name() + ", the victim, and any figures and noises:";
        }
        PlaceId place = claim.path.get(quarter);
        if (place == null) {
            return person.first() + "'s story [" + claim.entry.number() + "] leaves that time out.";
        }
        return person.first() + " says: " + (place.equals(person.home()) ? "at home " : "")
                + village.place(place).form("at") + " [" + claim.entry.number() + "].";
    }

    /** What others say of the person then, and of the place that they claim. For the victim, it is every figure and noise. */
    public List<Entry> evidence(Person person, int quarter) {
        Optional<PlaceId> claimed = claimed(person, quarter);
        List<Report> impersonal = person.isSuspect()
                ? Lists.where(
                        watches,
                        watch -> watch.place.equals(claimed)
                                && !watch.entry.fact().speaker().equals(Optional.of(person.id())))
                : noticed;
        List<Entry> evidence = Lists.map(covering(person, quarter), Report::entry);
        evidence.addAll(Lists.map(Lists.where(impersonal, report -> report.span.contains(quarter)), Report::entry));
        return evidence;
    }

    private List<Report> covering(Person person, int quarter) {
        List<Report> all =
                Lists.where(of(person.id()), report -> report.span.contains(quarter) && !isWithdrawn(report));
        for (Report absence : absences.getOrDefault(person.id(), List.of())) {
            if (absence.span.contains(quarter) && absence.place.equals(claimed(person, quarter))) {
                all.add(new Report(absence.entry, absence.span, Optional.empty()));
            }
        }
        return all;
    }

    /** What a witness said of that one person, before owning to a false alibi for them. */
    private boolean isWithdrawn(Report report) {
        Fact fact = report.entry.fact();
        return !withdrawn.isEmpty()
                && report.place.isPresent()
                && !report.entry.heldBack()
                && fact.about().size() == 1
                && fact.speaker()
                        .filter(witness ->
                                withdrawn.contains(List.of(witness, fact.about().get(0))))
                        .isPresent();
    }

    private String code(Person person, PlaceId place) {
        return place.equals(person.home()) && !village.place(place).kind().equals("inn")
                ? HOME
                : village.place(place).code();
    }
}
