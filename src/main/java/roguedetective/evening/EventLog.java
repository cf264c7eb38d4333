package roguedetective.evening;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import roguedetective.evidence.Evening;
import roguedetective.evidence.Quarters;
import roguedetective.evidence.Span;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Claim;
import roguedetective.grid.Lists;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;
import roguedetective.village.Village;

/** Everyone's diary, and all that happened. The constable was away, and has no part in it. */
public final class EventLog {
    private final Village village;
    private final Evening evening;
    private final List<Diary> diaries;
    private final List<Happening> happenings = new ArrayList<>();
    private final Map<Class<?>, List<Happening>> byKind = new HashMap<>();
    private final Stay gathering;

    /** The gathering is the evening's occasion, at which most of the village is expected. */
    public EventLog(Village village, Evening evening, Stay gathering) {
        this.village = village;
        this.evening = evening;
        this.gathering = gathering;
        diaries = Lists.map(village.people(), person -> new Diary(village, person.home(), evening.length()));
    }

    public Village village() {
        return village;
    }

    public Evening evening() {
        return evening;
    }

    public Stay gathering() {
        return gathering;
    }

    public Diary diary(PersonId person) {
        return diaries.get(person.index());
    }

    public List<PersonId> suspects() {
        return Lists.map(village.suspects(), Person::id);
    }

    public PersonId victim() {
        return village.victim().id();
    }

    /** The suspects and the doctor. */
    public List<PersonId> witnesses() {
        return Claim.both(suspects(), List.of(village.doctor().id()));
    }

    /** The suspects and the victim. */
    public List<PersonId> principals() {
        return Claim.both(suspects(), List.of(victim()));
    }

    public void add(Happening happening) {
        happenings.add(happening);
        byKind.computeIfAbsent(happening.getClass(), kind -> new ArrayList<>()).add(happening);
    }

    public List<Happening> happenings() {
        return Collections.unmodifiableList(happenings);
    }

    public <H extends Happening> List<H> all(Class<H> kind) {
        return Lists.map(byKind.getOrDefault(kind, List.of()), kind::cast);
    }

    public Happening.Death death() {
        return all(Happening.Death.class).get(0);
    }

    public List<PersonId> handlers(Thing thing) {
        return Lists.map(
                Lists.where(all(Happening.Handled.class), each -> each.thing().equals(thing)), Happening.Handled::who);
    }

    /** Whether the alarm was raised before the murder had been done. */
    public boolean wasFoundTooSoon() {
        return Lists.any(all(Happening.Discovered.class), alarm -> alarm.quarter() < death().done());
    }

    public boolean isAt(PersonId person, PlaceId place, int quarter) {
        return diary(person).quartersAt(place).contains(quarter);
    }

    /** Whether someone could stay on there with no business to keep them. */
    public boolean isHospitable(PlaceId place) {
        return place.equals(gathering.place())
                || Lists.any(village.suspects(), person -> person.home().equals(place));
    }

    public void fillDiaries() {
        Claim.both(witnesses(), List.of(victim()))
                .forEach(person -> diary(person).fill(this::isHospitable));
    }

    /** Whether the errand is only a cover for being there unseen. */
    public boolean isPretext(Happening.Slipped slip) {
        return diary(slip.who()).at(slip.span().from()).filter(Stay::isVisible).isEmpty();
    }

    public boolean hasPretextFor(PersonId who, Stay stay) {
        return Lists.any(
                all(Happening.Slipped.class),
                slip -> slip.who().equals(who) && slip.span().equals(stay.span()));
    }

    public boolean isCounted(PlaceId place) {
        return Lists.any(
                all(Happening.Counted.class), counted -> counted.place().equals(place));
    }

    /** The times for which a clock, a companion, a barred road, a coat or a sound has answered for someone, truly or not. */
    public Quarters sworn(PersonId who) {
        List<Span> spans = new ArrayList<>();
        for (Happening.Hosted call : Lists.where(
                all(Happening.Hosted.class),
                each -> each.host().equals(who) || each.guest().equals(who))) {
            spans.addAll(List.of(
                    call.span(),
                    new Span(call.span().from() + call.fast(), call.span().to() + call.fast())));
        }
        Lists.where(
                        all(Happening.Paired.class),
                        pair -> pair.speaker().equals(who) || pair.other().equals(who))
                .forEach(pair -> spans.add(pair.span()));
        Lists.where(all(Happening.Barred.class), road -> road.who().equals(who))
                .forEach(road -> spans.add(road.span()));
        Lists.where(
                        all(Happening.Appeared.class),
                        seen -> seen.takenFor().equals(who) && seen.span().length() > 1)
                .forEach(seen -> spans.add(seen.span()));
        return spans.stream().map(Span::quarters).reduce(Quarters.NONE, Quarters::or);
    }
}
