package roguedetective.plain;

import java.util.Optional;
import roguedetective.evidence.Thing;
import roguedetective.grid.Lists;
import roguedetective.play.Accuse;
import roguedetective.play.Errand;
import roguedetective.village.Person;

/** Reads an accusation. Since there is only the one, it guesses at nothing. */
final class Charge {
    private Charge() {}

    /** The person, the weapon and the motive in that order, with the numbers of entries anywhere. */
    static Errand of(Words words, Nouns nouns) {
        Words named = new Words(Lists.where(words.withoutNumbers().all(), word -> !word.equals("nothing"))).meant();
        String usage = "Say: accuse PERSON with WEAPON for MOTIVE citing 3 7 12. ";
        Unclear complaint =
                nouns.suspects().complaint(named.upTo(Math.min(1, named.all().size())));
        for (int first = 1; first <= Math.min(6, named.all().size()); first++) {
            Optional<Person> who = nouns.suspects().find(named.upTo(first));
            Words rest = named.from(first);
            complaint = who.isPresent()
                    ? nouns.weapons().complaint(rest.upTo(Math.min(1, rest.all().size())))
                    : complaint;
            for (int second = 1;
                    who.isPresent() && second <= Math.min(4, rest.all().size());
                    second++) {
                Optional<Thing> weapon = nouns.weapons().find(rest.upTo(second));
                Optional<String> motive = nouns.motives().find(rest.from(second));
                complaint = weapon.isPresent() ? nouns.motives().complaint(rest.from(second)) : complaint;
                if (weapon.isPresent() && motive.isPresent()) {
                    if (words.numbers().isEmpty() && !words.has("nothing")) {
                        throw new Unclear(
                                usage + "You have cited no entries; if you mean that, end with: citing nothing.");
                    }
                    return new Errand.Do(new Accuse(
                            who.get().id(),
                            weapon.get(),
                            motive.get(),
                            Lists.map(
                                    words.numbers(),
                                    number -> nouns.entry(number).number())));
                }
            }
        }
        throw new Unclear(usage + complaint.getMessage());
    }
}
