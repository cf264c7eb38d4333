package roguedetective.scheme.tell;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import roguedetective.content.Assets;
import roguedetective.content.Slots;
import roguedetective.evidence.claim.Part;
import roguedetective.grid.Lists;
import roguedetective.history.History;
import roguedetective.history.Role;
import roguedetective.scheme.stock.Sketch;
import roguedetective.village.PersonId;

/** The end of a gathering that has gone right: the killer breaks and says why, and those who are most hurt answer. */
record Downfall(Sketch sketch, Wording wording, Assets assets) {
    List<String> scene() {
        History history = sketch.history;
        HeartLines lines = wording.heart();

        List<String> speeches = Lists.map(
                history.motive(sketch.killer, sketch.target).texts("confess"), line -> lines.fill(line, new Slots()));
        List<String> scene = new ArrayList<>();
        scene.add(lines.fill(history.role(sketch.killer).lines(), "breaks"));
        scene.add('"' + speeches.get(0) + '"');
        speeches.stream().skip(1).forEach(speech -> scene.add(say("confession.pause", sketch.killer, speech)));
        if (!sketch.target.equals(sketch.victim)) {
            String regret = wording.common()
                    .and("other", wording.noted().person(sketch.target))
                    .fill(wording.next(
                            assets.manner(sketch.village.person(sketch.killer).voice())
                                    .all("mistaken")));
            scene.add(say("speaks", sketch.killer, regret));
        }
        for (Role role : mostHurt()) {
            scene.add(say(
                    "speaks.after",
                    role.who(),
                    lines.fill(
                            role.lines().text("shock"),
                            Slots.of("killer", sketch.village.calledBy(role.who(), sketch.killer)))));
        }
        scene.add(say("taken", sketch.killer, ""));
        return scene;
    }

    /** Whoever was dear to the killer, then the mourner, then whoever was meant or was to have been arrested. One who struck the corpse keeps quiet. */
    private List<Role> mostHurt() {
        List<Role> others = Lists.where(
                sketch.history.roles(),
                role -> !role.who().equals(sketch.killer)
                        && !role.who().equals(sketch.players().get(Part.BLOW)));
        others.sort(Comparator.comparingInt(role -> sketch.history.areClose(role.who(), sketch.killer)
                ? 0
                : role.lines().flag("mourner")
                        ? 1
                        : role.who().equals(sketch.target) ? 2 : role.who().equals(sketch.scapegoat) ? 3 : 4));
        return others.subList(0, 2);
    }

    private String say(String key, PersonId who, String text) {
        return wording.common()
                .and("who", wording.noted().person(who))
                .and("text", text)
                .fill(wording.next(assets.phrases("cases/gathering").all(key)));
    }
}
