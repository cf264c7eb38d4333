package roguedetective.scheme.tell;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import roguedetective.casefile.truth.Ensemble;
import roguedetective.casefile.truth.Saying;
import roguedetective.content.Node;
import roguedetective.content.Slots;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Tidings;
import roguedetective.evidence.claim.Ways;
import roguedetective.grid.Lists;
import roguedetective.history.History;
import roguedetective.history.Interest;
import roguedetective.history.Role;
import roguedetective.village.Person;
import roguedetective.village.PersonId;

/** Gives each person the lines that the heart has for them. It is not told who the killer is. */
record Portraits(History history, HeartLines lines, List<Claim> told) {
    private static final Map<Saying.Cue, String> PLAIN = new EnumMap<>(Map.of(
            Saying.Cue.INTRODUCTION, "intro",
            Saying.Cue.GREETING, "greet",
            Saying.Cue.VICTIM, "victim",
            Saying.Cue.WANT, "want",
            Saying.Cue.FEAR, "fear",
            Saying.Cue.CORNERED, "cornered",
            Saying.Cue.ACCUSED, "accused",
            Saying.Cue.CLEARED, "cleared"));

    List<Saying> sayings() {
        List<Saying> all = new ArrayList<>();
        for (Role role : history.roles()) {
            all.addAll(own(role));
            all.addAll(ofOthers(role));
        }
        for (Person official :
                List.of(history.village().constable(), history.village().doctor())) {
            String key = official.role() == Person.Role.DOCTOR ? "doctor" : "dunn";
            all.add(Saying.of(official.id(), Saying.Cue.VICTIM, lines.fill(lines.whole(), key)));
            all.add(matter(official.id(), lines.fill(lines.whole().get("matter"), key)));
            all.add(news(official.id(), lines.fill(lines.whole().get("news"), key)));
        }
        for (Node topic : lines.whole().get("topics").items()) {
            topic.texts("said")
                    .forEach(said -> all.add(Saying.anyones(Saying.Cue.THING, lines.fill(said, new Slots()))
                            .about(new Thing(topic.text("thing")))));
        }
        return all;
    }

    List<Thing> topics() {
        return Claim.both(
                List.of(history.heart().matter()),
                Lists.map(lines.whole().get("topics").items(), topic -> new Thing(topic.text("thing"))));
    }

    List<Ensemble.Bond> bonds() {
        List<Ensemble.Bond> bonds = new ArrayList<>();
        for (Role one : history.roles()) {
            Lists.where(
                            history.roles().subList(0, one.who().index()),
                            other -> history.areClose(one.who(), other.who()))
                    .forEach(other -> bonds.add(new Ensemble.Bond(one.who(), other.who())));
        }
        return bonds;
    }

    private List<Saying> own(Role role) {
        PersonId who = role.who();
        Node part = role.lines();
        List<Saying> all = new ArrayList<>();
        PLAIN.forEach((cue, key) -> all.add(Saying.of(who, cue, lines.fill(part, key))));
        all.add(matter(who, lines.fill(part, "matter")));
        all.add(news(who, lines.fill(part, "news")));
        part.texts("idle")
                .forEach(idle ->
                        all.add(Saying.of(who, Saying.Cue.IDLE, lines.fill(idle, Slots.of("thing", Saying.WHATEVER)))));
        Interest interest = history.of(who);
        all.add(Saying.of(who, Saying.Cue.THING, lines.fill(interest.lines(), "own"))
                .about(interest.stake()));
        Node fate = part.get("fate");
        all.add(Saying.of(who, Saying.Cue.KEPT, lines.fill(fate, "kept")));
        all.add(Saying.of(who, Saying.Cue.EXPOSED, lines.fill(fate, "exposed")));
        all.add(Saying.anyones(Saying.Cue.PERSON, lines.fill(part, "repute")).about(who));
        return all;
    }

    private List<Saying> ofOthers(Role role) {
        List<Saying> all = new ArrayList<>();
        Node views = role.lines().get("views");
        Node recast = role.lines().get("recast");
        for (Role other : history.roles()) {
            if (views.has(other.id())) {
                all.add(Saying.of(role.who(), Saying.Cue.PERSON, lines.fill(views, other.id()))
                        .about(other.who()));
            }
            if (recast.has(other.id())) {
                all.add(Saying.of(role.who(), Saying.Cue.PERSON, lines.fill(recast, other.id()))
                        .about(other.who())
                        .once(Lists.positions(
                                told,
                                claim -> claim instanceof Ways.Stake stake
                                        && stake.who().equals(other.who()))));
            }
        }
        return all;
    }

    private Saying matter(PersonId who, String words) {
        return Saying.of(who, Saying.Cue.MATTER, words).about(history.heart().matter());
    }

    private Saying news(PersonId who, String words) {
        return Saying.of(who, Saying.Cue.THING, words)
                .about(history.heart().news())
                .once(Lists.positions(told, Tidings.News.class::isInstance));
    }
}
