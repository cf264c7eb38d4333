package roguedetective.deduction;

import java.util.List;
import roguedetective.evidence.Background;
import roguedetective.evidence.Finding;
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
                                -1,
                                "noAccess",
                                List.of(weapon.entry(), access.entry()))));
    }
}
