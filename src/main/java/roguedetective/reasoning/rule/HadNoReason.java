package roguedetective.reasoning.rule;

import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Part;
import roguedetective.evidence.claim.Tidings;
import roguedetective.grid.Lists;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;

/** The killer's warning quotes the news, so whoever had not heard it is not the killer. */
final class HadNoReason implements Rule {
    @Override
    public void apply(Slate slate) {
        for (Cited<Tidings.Warning> warning : slate.noted(Tidings.Warning.class)) {
            Thing paper = warning.claim().news();
            for (Cited<Tidings.News> news : Lists.where(
                    slate.noted(Tidings.News.class),
                    each -> each.claim().paper().equals(paper))) {
                Lists.where(
                                slate.noted(Tidings.Inkling.class),
                                act -> act.claim().news().equals(paper)
                                        && !act.claim().knew())
                        .forEach(act -> slate.draw(
                                new Conclusion.DidNot(Part.DEED, act.claim().who()), this, act, warning, news));
            }
        }
    }
}
