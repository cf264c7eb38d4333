package roguedetective.content;

import java.util.LinkedHashMap;
import java.util.Map;

/** Builds the objects of printed JSON. */
public final class Fields {
    private Fields() {}

    /** An object with its keys in the order given: key, value, key, value. */
    public static Map<String, Object> of(Object... pairs) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            object.put((String) pairs[i], pairs[i + 1]);
        }
        return object;
    }
}
