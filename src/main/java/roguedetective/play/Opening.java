package roguedetective.play;

import java.util.List;
import roguedetective.casefile.Brief;
import roguedetective.casefile.Exhibit;
import roguedetective.casefile.truth.Source;
import roguedetective.content.Slots;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.play.actor.Actors;
import roguedetective.play.actor.Detective;
import roguedetective.play.actor.Foe;
import roguedetective.play.actor.FoeKind;
import roguedetective.play.actor.Foes;
import roguedetective.play.actor.Offstage;
import roguedetective.play.actor.Villager;
import roguedetective.play.values.Event;
import roguedetective.play.values.Item;
import roguedetective.play.world.World;
import roguedetective.village.Building;
import roguedetective.village.Person;
import roguedetective.village.Place;
import roguedetective.village.ShortCut;
import roguedetective.village.Tile;
import roguedetective.village.Village;

/** Sets the village as it is at eight on Monday morning. */
final class Opening {
    private final World world;
    private final Village village;

    Opening(World world) {
        this.world = world;
        village = world.village;
    }

    /** Everyone is at the body until {@link #set} seats them. */
    static Actors actors(Brief brief) {
        return new Actors(
                new Detective(StartingPoint.of(brief)),
                Lists.map(brief.village().people(), person -> Villager.at(person.id(), brief.body())),
                new Foes(List.of()),
                new Offstage(List.of()));
    }

    void set() {
        for (Person person : village.living()) {
            Villager villager = world.villagers.of(person.id());
            villager.keepToRoutine(world);
            villager.moveTo(villager.goal().seat());
        }
        scatterKit(world.dice());
        if (world.setup.danger()) {
            postFoes(world.dice());
        }
        world.clues.where(clue -> clue.source() instanceof Source.Given).forEach(world.clues::enter);
        Brief brief = world.file.brief();
        world.tell.report(
                Event.Kind.NARRATION,
                brief.opening().isEmpty()
                        ? world.tell.words(
                                "opening",
                                Slots.of("village", village.name())
                                        .and("trade", village.victim().trade())
                                        .and("place", village.place(brief.bodyFound()))
                                        .and("inquest", world.view.inquest().dayAndTime()))
                        : String.join(" ", brief.opening()));
        world.eyes.remember();
        world.fieldbook.spotted.addAll(Lists.map(world.sights.thingsInSight(), Exhibit::thing));
        world.sights.takeIn();
        world.tell.collect();
    }

    /** The best things are in the vaults, where the danger is. */
    private void scatterKit(Dice dice) {
        List<Item> all = Lists.where(
                world.hasFieldwork() ? Item.forFieldwork(world.assets) : Item.all(world.assets),
                item -> (item.slot() == Item.Slot.NONE && item.bonuses().isEmpty()) || !world.kit.has(item));
        List<Point> shelves =
                dice.shuffled(village.place(village.constable().home()).seats());
        for (Item item :
                dice.some(Lists.where(all, each -> each.found() == Item.Found.STATION), Math.min(3, shelves.size()))) {
            lay(item, shelves.remove(0));
        }
        for (Item item : dice.some(Lists.where(all, each -> each.found() == Item.Found.VILLAGE), 5)) {
            lay(
                    item,
                    dice.pick(dice.pick(Lists.where(village.places(), place -> place.isPublic() && !place.isOutdoors()))
                            .seats()));
        }
        List<Item> loot = dice.shuffled(Lists.where(all, each -> each.found() == Item.Found.VAULT));
        for (Rect vault : village.cellars().vaults()) {
            if (!loot.isEmpty()) {
                lay(loot.remove(0), dice.pick(vault.points()));
            }
        }
    }

    private void lay(Item item, Point at) {
        if (!at.equals(world.body())) {
            world.kit.lay(item, at);
        }
    }

    /** Dogs in a yard or in the back rooms of some homes, rats and smugglers in the vaults: nowhere that a proof has to go. */
    private void postFoes(Dice dice) {
        int rank = world.file.brief().rank().grade() - 1;
        for (Place place : village.places()) {
            Building building = place.building();
            if (!world.hasFieldwork()
                    && building != null
                    && !place.isPublic()
                    && !place.id().equals(village.victim().home())
                    && dice.percent(22 + 5 * rank)) {
                post("dog", building.rooms().get(building.rooms().size() - 1).floor(), dice);
            }
        }
        for (ShortCut cut :
                Lists.where(world.sights.stage().shortCuts(), each -> each.obstacle() == ShortCut.Obstacle.DOG)) {
            List<Point> yard = Lists.where(
                    cut.passage().points(), point -> village.terrain().at(point) == Tile.YARD);
            yard.stream()
                    .skip(yard.size() / 2)
                    .findFirst()
                    .ifPresent(kennel -> world.foes.add(Foe.posted(FoeKind.of(world.assets, "dog"), kennel)));
        }
        for (Rect vault : village.cellars().vaults()) {
            boolean smugglers = dice.percent(18 + 6 * rank);
            for (int count = smugglers ? 1 : dice.between(1, 2); count > 0; count--) {
                post(smugglers ? "smuggler" : "rat", vault, dice);
            }
        }
    }

    private void post(String kind, Rect room, Dice dice) {
        dice.pickAny(room.points(), point -> village.terrain().at(point) == Tile.FLOOR && !world.isOccupied(point))
                .ifPresent(point -> world.foes.add(Foe.posted(FoeKind.of(world.assets, kind), point)));
    }
}
