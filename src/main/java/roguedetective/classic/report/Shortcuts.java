package roguedetective.classic.report;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import roguedetective.classic.fact.Background;
import roguedetective.classic.fact.Finding;
import roguedetective.classic.fact.Noted;
import roguedetective.classic.fact.Testimony;
import roguedetective.classic.truth.Mystery;
import roguedetective.evidence.Casebook;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Fact;
import roguedetective.grid.Lists;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.Village;

/** Lazy ways of picking a suspect, and how often each names the killer. */
final class Shortcuts {
    private final Mystery mystery;
    private final Village village;
    private final List<Entry> entries;

    Shortcuts(Mystery mystery) {
        this.mystery = mystery;
        Casebook book = new Casebook();
        mystery.everyEntry()
                .forEach(entry ->
                        book.note(entry.fact(), entry.speaker(), entry.heldBack(), entry.note(), entry.words()));
        entries = book.entries();
        village = mystery.village();
    }

    /** Like {@link #chances}, for the strategies that are known to work, which cannot be mended without changing what seeds deal. */
    Map<String, Double> tells() {
        List<PersonId> loneLiars = Lists.map(
                Lists.where(
                        facts(Testimony.Admission.class),
                        owned -> owned.partners().isEmpty()),
                Testimony.Admission::witness);
        List<PersonId> motives = Lists.map(facts(Background.Motive.class), Background.Motive::who);
        loneLiars.retainAll(motives);
        loneLiars.retainAll(access());
        return Map.of("lone_liar_with_means_and_motive", any(person -> loneLiars.contains(person.id())));
    }

    private List<PersonId> access() {
        return Lists.first(
                        facts(Background.Access.class),
                        each -> each.thing().equals(mystery.crime().weapon()))
                .orElseThrow()
                .about();
    }

    /** For each strategy, the chance that it names the killer in this case when its ties are broken at random. */
    Map<String, Double> chances(List<Entry> asLearned) {
        Mystery.Crime crime = mystery.crime();
        List<PersonId> access = access();
        List<PersonId> motives = Lists.map(Noted.facts(asLearned, Background.Motive.class), Background.Motive::who);
        List<PersonId> questioned = Lists.map(Noted.facts(asLearned, Testimony.Story.class), Testimony.Story::witness);
        Map<String, Double> chances = new LinkedHashMap<>();
        chances.put(
                "lied",
                any(person -> Lists.any(mystery.lies(), lie -> lie.witness().equals(person.id()))));
        chances.put(
                "lied_about_time_of_death",
                any(person -> Lists.any(
                        Noted.only(mystery.lies(), Testimony.Story.class),
                        story -> story.witness().equals(person.id())
                                && !story.path()
                                        .get(crime.quarter())
                                        .equals(mystery.evening()
                                                .get(person.id().index())
                                                .get(crime.quarter())))));
        chances.put(
                "liar_with_least_to_add",
                most(person -> Lists.any(
                                facts(Testimony.Admission.class),
                                owned -> owned.witness().equals(person.id()))
                        ? -Lists.where(
                                        entries,
                                        entry -> entry.heldBack() && person.id().equals(entry.speaker()))
                                .size()
                        : Integer.MIN_VALUE));
        chances.put(
                "missed_at_time_of_death",
                any(person -> Lists.any(
                        facts(Testimony.Absence.class),
                        gone -> gone.who().equals(person.id()) && gone.span().contains(crime.quarter()))));
        chances.put(
                "has_motive",
                any(person -> Lists.any(
                        facts(Background.Motive.class), motive -> motive.who().equals(person.id()))));
        chances.put(
                "no_confirmed_alibi",
                any(person -> !Lists.any(
                        facts(Testimony.Sighting.class),
                        seen -> seen.span().contains(crime.quarter()) && seen.locates(person.id()))));
        chances.put("could_get_weapon", any(person -> access.contains(person.id())));
        chances.put("motive_and_weapon", any(person -> access.contains(person.id()) && motives.contains(person.id())));
        chances.put(
                "lives_nearest",
                most(person -> -village.place(person.home())
                        .anchor()
                        .stepsTo(mystery.marks().body())));
        chances.put(
                "found_the_body",
                any(person -> facts(Finding.Body.class).get(0).finder().equals(person.id())));
        extremes(
                chances,
                "mentioned_most",
                "mentioned_least",
                person -> Lists.where(entries, entry -> entry.fact().about().contains(person.id()))
                        .size());
        extremes(
                chances,
                "says_most",
                "says_least",
                person -> Lists.where(entries, entry -> person.id().equals(entry.speaker()) && !entry.heldBack())
                        .size());
        order(chances, "suspect_list", Lists.map(village.suspects(), Person::id));
        order(chances, "weapon_list", access);
        order(chances, "motives_found", motives);
        order(chances, "questioned", questioned);
        village.suspects().stream()
                .map(Person::voice)
                .distinct()
                .forEach(voice -> chances.put(
                        "voice_" + voice, any(person -> person.voice().equals(voice))));
        return chances;
    }

    private void extremes(Map<String, Double> chances, String high, String low, ToIntFunction<Person> score) {
        chances.put(high, most(score));
        chances.put(low, most(person -> -score.applyAsInt(person)));
    }

    private void order(Map<String, Double> chances, String name, List<PersonId> list) {
        chances.put("first_in_" + name, any(person -> list.indexOf(person.id()) == 0));
        chances.put(
                "last_in_" + name,
                any(person -> !list.isEmpty() && list.get(list.size() - 1).equals(person.id())));
    }

    private double any(Predicate<Person> fits) {
        return most(person -> fits.test(person) ? 1 : 0);
    }

    private double most(ToIntFunction<Person> score) {
        int[] scores = village.suspects().stream().mapToInt(score).toArray();
        int best = Arrays.stream(scores).max().orElseThrow();
        return scores[mystery.crime().killer().index()] == best
                ? 1.0 / Arrays.stream(scores).filter(each -> each == best).count()
                : 0;
    }

    private <F extends Fact> List<F> facts(Class<F> kind) {
        return Noted.facts(entries, kind);
    }
}
