package roguedetective.plain;

import java.util.List;
import java.util.Optional;
import roguedetective.content.English;
import roguedetective.evidence.Entry;
import roguedetective.grid.Lists;
import roguedetective.plain.typed.Unclear;
import roguedetective.plain.typed.Words;
import roguedetective.play.errand.Errand;
import roguedetective.play.errand.Sleuthing;
import roguedetective.play.known.FieldReport;
import roguedetective.play.known.View;
import roguedetective.play.talk.Bait;
import roguedetective.play.talk.Warn;
import roguedetective.play.values.Figure;
import roguedetective.play.values.Spoor;
import roguedetective.play.values.Tryst;
import roguedetective.village.Person;
import roguedetective.village.Place;
import roguedetective.village.PlaceId;
import roguedetective.village.ShortCut;

/** The commands of a case with fieldwork: standing, pacing, trails, hiding, bait and short cuts. */
final class Outdoors {
    private final View view;
    private final Nouns nouns;
    private final Questions questions;
    private final Orders orders;

    Outdoors(View view, Nouns nouns) {
        this.view = view;
        this.nouns = nouns;
        questions = new Questions(view, nouns);
        orders = new Orders(view, nouns, questions);
    }

    /** These words mean nothing in any other case, or what they always did. */
    void learn(Verbs verbs) {
        if (view.field().isOffered()) {
            verbs.errand("stand view sight", this::stand);
            verbs.errand("pace measure", this::pace);
            verbs.errand("follow tail trail track trace shadow cast", this::follow);
            verbs.errand(
                    "hide lurk crouch creep watch eavesdrop lie",
                    words -> words.isFiller() || !nouns.people().knowsExactly(words)
                            ? new Sleuthing.Hide()
                            : follow(words));
            verbs.errand("bait let", this::bait);
            verbs.errand("warn", this::warn);
            verbs.errand("cut", this::cut);
            verbs.errand("explore", words -> new Sleuthing.Explore());
            verbs.errand("ride cycle dismount", words -> questions.offer(Words.of("bicycle")));
            verbs.report("shortcuts short", words -> shortCuts());
            verbs.report(
                    "habits",
                    words -> Lists.map(
                            words.isFiller()
                                    ? view.village().suspects()
                                    : List.of(nouns.suspects().require(words)),
                            person -> person.first() + ". " + new FieldReport(view).habits(person)));
        }
    }

    /** At a place; or where a witness stood, by their name or the number of their entry. */
    private Errand stand(Words typed) {
        Words words = typed.without("where", "stood", "window", "windows", "out", "here", "sat", "chair", "lay");
        if (words.has("body", "victim")
                || (!words.isFiller()
                        && nouns.everyone()
                                .find(words)
                                .filter(view.village().victim()::equals)
                                .isPresent())) {
            return new Sleuthing.Stand(view.brief().bodyFound());
        }
        if (words.isFiller()) {
            return new Sleuthing.Stand(view.around().place().id());
        }
        Optional<Person> witness = nouns.people().find(words).filter(any -> typed.has("stood", "sat", "where"));
        List<Entry> entries = !words.numbers().isEmpty()
                ? List.of(nouns.entry(words.numbers().get(0)))
                : Lists.where(
                        view.casebook().entries(),
                        entry -> witness.isPresent() && witness.get().id().equals(entry.speaker()));
        if (witness.isEmpty() && entries.isEmpty()) {
            return new Sleuthing.Stand(nouns.places().require(words).id());
        }
        return new Sleuthing.Stand(entries.stream()
                .flatMap(entry -> entry.fact().vantage().stream())
                .findFirst()
                .orElseThrow(
                        () -> new Unclear("That does not say where they were looking from. Say: stand at PLACE.")));
    }

    private Errand pace(Words typed) {
        Words words = typed.without("route", "way", "between");
        int join = words.find("to") < words.all().size() ? words.find("to") : words.find("and");
        if (words.isFiller()) {
            throw new Unclear("Say: pace PLACE to PLACE, or from here: pace to PLACE.");
        }
        boolean both =
                join < words.all().size() && !words.upTo(join).without("here").isFiller();
        Place from =
                both ? nouns.places().require(words.upTo(join)) : view.around().place();
        Place to = nouns.places().require(join < words.all().size() ? words.from(join) : words);
        if (from.equals(to)) {
            throw new Unclear("It takes two different places to make a route. Say: pace PLACE to PLACE.");
        }
        return new Sleuthing.Pace(from.id(), to.id());
    }

    /** With no name, it is someone who is being furtive, or else the trail underfoot. */
    private Errand follow(Words words) {
        List<Spoor> all = view.field().trails();
        Lexicon<String> trails = nouns.lexicon("trail");
        all.forEach(spoor -> trails.add(spoor.name(), spoor.name(), ""));
        boolean marks = words.has("prints", "trail", "tracks", "footprints", "marks", "drops", "about");
        Optional<Figure> furtive = Lists.first(view.senses().peopleInSight(), Figure::isFurtive);
        if (words.isFiller() && !marks && furtive.isPresent()) {
            return new Errand.Follow(furtive.get().person().id());
        }
        if (trails.find(words).isPresent()
                && (marks || nouns.people().find(words).isEmpty())) {
            return new Sleuthing.Trace(trails.require(words));
        }
        List<Spoor> near = Lists.where(
                all,
                spoor -> !spoor.finished()
                        && (!spoor.inSight().isEmpty() || spoor.furthest().equals(view.at())));
        if (!marks && (!words.isEmpty() || near.isEmpty())) {
            return orders.follow(words);
        }
        if (all.isEmpty()) {
            throw new Unclear("You have come across no trail yet.");
        }
        List<Spoor> lost = Lists.where(near, spoor -> spoor.furthest().equals(view.at()));
        return new Sleuthing.Trace(
                lost.size() == 1
                        ? lost.get(0).name()
                        : near.size() == 1 ? near.get(0).name() : trails.require(Words.of("")));
    }

    /** "Bait Ada with the weir", "bait Ada with 12", or "let slip the weir to Ada". */
    private Errand bait(Words typed) {
        Words words = typed.without("slip");
        int with = words.find("with", "about");
        int to = words.find("to");
        if (with == words.all().size() && to == words.all().size()) {
            throw new Unclear("Say: bait PERSON with PLACE, or with the number of an entry that names one.");
        }
        Person person = questions.someone(with < words.all().size() ? words.upTo(with) : words.from(to));
        Words what = with < words.all().size() ? words.from(with) : words.upTo(to);
        PlaceId place = what.numbers().isEmpty()
                ? nouns.places().require(what).id()
                : Lists.first(nouns.entry(what.numbers().get(0)).fact().places(), any -> true)
                        .orElseThrow(() -> new Unclear("That entry names no place for them to go to."));
        return questions.call(person, new Bait(person.id(), place));
    }

    private Errand warn(Words words) {
        Tryst tryst = view.field().tryst().orElseThrow(() -> new Unclear("Nobody is in danger, that you know of."));
        Person person = words.isFiller()
                ? view.village().person(tryst.witness())
                : nouns.people().require(words);
        return questions.call(person, new Warn(person.id()));
    }

    private Errand cut(Words words) {
        Lexicon<ShortCut> cuts = nouns.lexicon("short cut");
        view.field().shortCuts().forEach(cut -> cuts.add(cut, cut.name(), ""));
        return new Sleuthing.Cut(cuts.require(words.without("through", "across")));
    }

    private List<String> shortCuts() {
        List<ShortCut> cuts = view.field().shortCuts();
        return cuts.isEmpty()
                ? List.of("You know of no short cut.")
                : Lists.map(cuts, cut -> English.capital(cut.name()) + ", from " + new FieldReport(view).of(cut) + ".");
    }
}
