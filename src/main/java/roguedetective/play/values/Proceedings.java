package roguedetective.play.values;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import roguedetective.casefile.Gathering;
import roguedetective.village.PersonId;

/**
 * How far a gathering has got.
 *
 * @param chosen the choice made for each blank so far
 * @param met how many objections have been answered
 * @param wrong how many answers have missed
 * @param said all that has passed
 */
public record Proceedings(PersonId accused, List<Integer> chosen, int met, int wrong, List<String> said) {
    public Proceedings choosing(int choice) {
        return new Proceedings(
                accused, Stream.concat(chosen.stream(), Stream.of(choice)).toList(), met, wrong, said);
    }

    public Proceedings answering(boolean rightly) {
        return new Proceedings(accused, chosen, met + (rightly ? 1 : 0), wrong + (rightly ? 0 : 1), said);
    }

    public Proceedings saying(String words) {
        return new Proceedings(
                accused,
                chosen,
                met,
                wrong,
                Stream.concat(said.stream(), Stream.of(words)).toList());
    }

    /** The blank to be filled next, if any is left. */
    public Optional<Gathering.Gap> gap(Gathering gathering) {
        return gathering.gaps().stream().skip(chosen.size()).findFirst();
    }

    /** The objection that is waiting for an answer, once the blanks are filled. */
    public Optional<Gathering.Objection> objection(Gathering gathering) {
        return gathering.objections().stream()
                .skip(met)
                .findFirst()
                .filter(next -> gap(gathering).isEmpty());
    }
}
