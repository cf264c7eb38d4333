package roguedetective.content;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Values for the {@code {slots}} of a template. */
public final class Slots {
    private final Map<String, Named> values = new HashMap<>();

    public static Slots of(String slot, Named value) {
        return new Slots().and(slot, value);
    }

    public static Slots of(String slot, String text) {
        return new Slots().and(slot, text);
    }

    public static Slots of(String slot, int number) {
        return new Slots().and(slot, number);
    }

    public Slots and(String slot, Named value) {
        values.put(slot, value);
        return this;
    }

    public Slots and(String slot, String text) {
        return and(slot, form -> form.isEmpty() ? text : null);
    }

    public Slots and(String slot, int number) {
        return and(slot, Integer.toString(number));
    }

    /** With all of another's as well. */
    public Slots and(Slots others) {
        values.putAll(others.values);
        return this;
    }

    /** A copy that has none but these. */
    public Slots only(String... slots) {
        Slots kept = new Slots().and(this);
        kept.values.keySet().retainAll(List.of(slots));
        return kept;
    }

    /** Fills a sentence, with a capital for any slot that begins one. */
    public String fill(String template) {
        return fill(template, true);
    }

    public String fillPart(String template) {
        return fill(template, false);
    }

    private String fill(String template, boolean sentence) {
        StringBuilder text = new StringBuilder();
        int done = 0;
        for (int open = template.indexOf('{'); open >= 0; open = template.indexOf('{', done)) {
            int close = template.indexOf('}', open);
            if (close < 0) {
                throw new BadInput("A { is never closed in: " + template);
            }
            text.append(template, done, open);
            String value = value(template.substring(open + 1, close), template);
            text.append((text.isEmpty() ? sentence : endsSentence(text)) ? English.capital(value) : value);
            done = close + 1;
        }
        return text.append(template, done, template.length()).toString();
    }

    private String value(String slot, String template) {
        int dot = slot.indexOf('.');
        Named named = values.get(dot < 0 ? slot : slot.substring(0, dot));
        String value = named == null ? null : named.form(dot < 0 ? "" : slot.substring(dot + 1));
        if (value == null) {
            throw new BadInput("Nothing can fill {" + slot + "} in: " + template);
        }
        return value;
    }

    private static boolean endsSentence(StringBuilder text) {
        int last = text.length() - 1;
        if (text.charAt(last) == '"') {
            return last == 0 || text.charAt(last - 1) == ' ';
        }
        if (last > 1 && text.substring(last - 2).equals(".' ")) {
            return true;
        }
        return last > 0 && text.charAt(last) == ' ' && ".?!".indexOf(text.charAt(last - 1)) >= 0;
    }
}
