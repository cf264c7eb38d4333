package roguedetective.support;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import roguedetective.casefile.truth.Clue;
import roguedetective.casefile.truth.Source;
import roguedetective.classic.fact.Background;
import roguedetective.classic.fact.Finding;
import roguedetective.classic.fact.Testimony;
import roguedetective.classic.truth.Mystery;
import roguedetective.content.English;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Fact;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;
import roguedetective.village.Village;

/**
 * Spells out what was dealt, with none of its prose and no name of a class or field. The release's
 * fixtures were recorded in this spelling, so the code may change but what it prints may not.
 */
public final class Facts {
    private static final List<String> SECRETS =
            Lists.map(Cases.ASSETS.file("secrets").items(), secret -> secret.text("name"));

    private Facts() {}

    /** A checksum each for the map, the people, the murder, the evening and the clues. */
    public static String digest(Mystery mystery) {
        return Stream.of(
                        map(mystery.village()),
                        people(mystery.village()),
                        murder(mystery),
                        each(mystery.evening(), Facts::places),
                        each(mystery.clues(), Facts::clue) + each(mystery.lies(), Facts::of))
                .map(Facts::checksum)
                .collect(Collectors.joining(" "));
    }

    public static String of(Entry entry) {
        return entry.number() + " " + of(entry.fact()) + (entry.heldBack() ? " held" : "");
    }

    private static String of(Fact fact) {
        return fact.key()
                + (fact instanceof Testimony told ? " by" + told.witness().index() : "")
                + (fact.about().isEmpty() ? "" : " of" + each(fact.about(), PersonId::index))
                + (fact.places().isEmpty() ? "" : " at" + places(fact.places()))
                + fact.when().map(span -> " " + span.from() + "-" + span.to()).orElse("")
                + fact.object().map(thing -> " " + thing.name()).orElse("")
                + particulars(fact);
    }

    private static String particulars(Fact fact) {
        if (fact instanceof Testimony.Story story) {
            return " " + places(story.path());
        }
        if (fact instanceof Testimony.Glimpse glimpse) {
            return " " + each(glimpse.traits(), English::key);
        }
        if (fact instanceof Testimony.Noise noise) {
            return " " + noise.sound();
        }
        if (fact instanceof Testimony.Admission owned) {
            return " secret" + SECRETS.indexOf(owned.secret());
        }
        if (fact instanceof Finding.Dropped dropped) {
            return " " + dropped.thing().name();
        }
        return fact instanceof Background.Motive motive ? " " + motive.name() : "";
    }

    private static String clue(Clue clue) {
        Source source = clue.source();
        return of(clue.fact())
                + (clue.heldBack() ? " held " : " ")
                + (source instanceof Source.Told told
                        ? "told " + told.by().index() + " " + English.key(told.prompt())
                        : source instanceof Source.Found found
                                ? "found " + point(found.at())
                                : source instanceof Source.Later later ? "later " + point(later.at()) : "plaster");
    }

    private static String map(Village village) {
        return village.name()
                + village.terrain().rows()
                + village.walks()
                + each(village.lamps(), Facts::point)
                + each(village.places(), place -> place.name() + place.code() + point(place.anchor()));
    }

    private static String people(Village village) {
        return each(
                        village.people(),
                        person -> String.join(
                                " ",
                                person.name(),
                                English.key(person.pronoun()),
                                person.age() + person.trade(),
                                person.voice() + person.home().index(),
                                each(person.traits(), English::key),
                                each(
                                        person.routine(),
                                        stop -> stop.minute() + ":"
                                                + stop.place().index())))
                + each(
                        village.kin(),
                        tie -> tie.one().index()
                                + English.key(tie.kind())
                                + tie.other().index());
    }

    private static String murder(Mystery mystery) {
        Mystery.Crime crime = mystery.crime();
        return each(
                List.of(
                        crime.plot(),
                        crime.killer().index(),
                        crime.quarter(),
                        crime.scene().index(),
                        crime.bodyFound().index(),
                        crime.weapon().name(),
                        crime.motive(),
                        crime.byTunnel(),
                        mystery.inquestHour(),
                        point(mystery.marks().body()),
                        each(mystery.marks().prints(), Facts::point)),
                part -> part);
    }

    private static String places(List<PlaceId> places) {
        return each(places, PlaceId::index);
    }

    private static String point(Point point) {
        return point.x() + "," + point.y();
    }

    private static <T> String each(Collection<T> things, Function<T, Object> spell) {
        return things.stream().map(spell).map(String::valueOf).collect(Collectors.joining(",", "(", ")"));
    }

    private static String checksum(String text) {
        CRC32 sum = new CRC32();
        sum.update(text.getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().toHexDigits((int) sum.getValue());
    }
}
