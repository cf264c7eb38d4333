package roguedetective.classic.technique;

import java.util.List;
import roguedetective.classic.fact.Background;
import roguedetective.classic.fact.Finding;
import roguedetective.evidence.Quarters;
import roguedetective.grid.Lists;

/** Rules out everyone who could not get at the thing that did the murder. */
final class CouldNotGetTheWeapon implements Deduction {
    @Override
    public void apply(Reasoning reasoning) {
        Lists.first(
                        reasoning.all(Finding.WeaponFound.class),
                        found -> found.fact().used())
                .ifPresent(weapon -> Lists.first(
                                reasoning.all(Background.Access.class),
                                each -> each.fact().thing().equals(weapon.fact().thing()))
                        .ifPresent(access -> reasoning.ruleOut(
                                Lists.where(
                                        reasoning.remaining(),
                                        person -> !access.fact().about().contains(person)),
                                Quarters.ALL,
                                "noAccess",
                                List.of(weapon.entry(), access.entry()))));
    }
}
