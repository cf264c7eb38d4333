package roguedetective.deduction;

import java.util.List;
import roguedetective.evidence.Background;
import roguedetective.evidence.Finding;
import roguedetective.evidence.Noted;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;

/** Rules out everyone who could not get at the thing that did the murder. */
final class CouldNotGetTheWeapon implements Deduction {
    @Override
    public void apply(Reasoning reasoning) {
        for (Noted<Finding.WeaponFound> weapon : reasoning.all(Finding.WeaponFound.class)) {
            for (Noted<Background.Access> access : reasoning.all(Background.Access.class)) {
                if (weapon.fact().used()
                        && access.fact().thing().equals(weapon.fact().thing())) {
                    List<PersonId> others = Lists.where(
                            reasoning.remaining(),
                            person -> !access.fact().about().contains(person));
                    reasoning.ruleOut(others, -1, "noAccess", List.of(weapon.entry(), access.entry()));
                }
            }
        }
    }
}
