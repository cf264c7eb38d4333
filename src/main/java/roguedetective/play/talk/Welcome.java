package roguedetective.play.talk;

import java.util.List;
import java.util.Optional;
import roguedetective.casefile.Argument;
import roguedetective.casefile.truth.Ensemble;
import roguedetective.casefile.truth.Saying;
import roguedetective.content.English;
import roguedetective.content.Slots;
import roguedetective.evidence.Casebook;
import roguedetective.evidence.Topic;
import roguedetective.grid.Lists;
import roguedetective.play.state.Notebook;
import roguedetective.play.values.Regard;
import roguedetective.play.world.World;
import roguedetective.village.Person;
import roguedetective.village.PersonId;

/** What someone says as the detective comes up: who they are, the first time, and after that whatever has happened since. */
record Welcome(World world, Voice voice, Ensemble people) {
    /** False if they had nothing in particular to say. */
    boolean offer() {
        boolean arrived = world.rapport.turnTo(who());
        if (isFirst("met")) {
            introduce();
            underSuspicion();
            return true;
        }
        return gossip() || theory() || (arrived && (secondThought() || mood() || reminder()));
    }

    private void introduce() {
        if (voice.person().role() == Person.Role.CONSTABLE) {
            voice.narrate(world.serial().episode("arrival"));
            voice.say(world.serial().recollection());
        }
        voice.narrate(world.repartee.take(who(), Saying.Cue.INTRODUCTION));
        voice.say(Saying.Cue.GREETING);
    }

    private void underSuspicion() {
        if (world.notebook.casebook().fallen().isEmpty()) {
            if (people.suspected().equals(who())) {
                voice.say("suspected");
            } else if (people.dearTo(who()).contains(people.suspected())) {
                voice.say("suspected.kin", Slots.of("who", voice.called(people.suspected())));
            }
        }
    }

    private boolean gossip() {
        return world.feelings
                .spread(who())
                .filter(any -> isFirst("gossiped"))
                .map(thing -> voice.say("gossiped", Slots.of("thing", thing)))
                .orElse(false);
    }

    private boolean theory() {
        Casebook casebook = world.notebook.casebook();
        if (casebook.fallen().isEmpty() || !isFirst("fallen")) {
            return false;
        }
        Argument argument = world.view.handbook().argument().orElseThrow();
        boolean own = voice.person().isSuspect()
                && Lists.any(
                        casebook.entries(),
                        entry -> argument.isDiscredited(entry, casebook)
                                && entry.fact().about().contains(who()));
        return voice.say(own ? "fallen.own" : people.suspected().equals(who()) ? "relieved" : "fallen");
    }

    /** Someone's stake has come out, and it puts something that they knew in a new light. */
    private boolean secondThought() {
        Optional<Saying> thought = voice.regard() == Regard.COOL
                ? Optional.empty()
                : world.repartee.take(
                        who(),
                        saying -> saying.of().isPresent() && !saying.after().isEmpty());
        thought.ifPresent(saying -> voice.narrate(
                "thinking", Slots.of("other", voice.named(saying.of().orElseThrow()))));
        return voice.say(thought.map(Saying::words));
    }

    private boolean mood() {
        String key = world.villagers.of(who()).temper().isBroken() && voice.regard() != Regard.WARM
                ? "greet.broken"
                : "greet." + English.key(voice.regard());
        return isFirst(key) && voice.say(key);
    }

    private boolean reminder() {
        List<Notebook.Asked> asked =
                Lists.where(world.notebook.asked(), each -> each.who().equals(who()));
        return !asked.isEmpty()
                && Topic.of(asked.get(asked.size() - 1).topic()) instanceof Topic.What last
                && isFirst("reminded")
                && voice.say("greet.again", Slots.of("thing", last.thing()));
    }

    private boolean isFirst(String occasion) {
        return world.rapport.spend(occasion + " " + who().index());
    }

    private PersonId who() {
        return voice.person().id();
    }
}
