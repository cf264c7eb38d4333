package roguedetective.casefile.stored;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The fields of a stored record, or the members of a sealed family of them. Reflection is slow, so each is looked up once. */
final class Shape {
    private static final ClassValue<Shape> KNOWN = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            return new Shape(type);
        }
    };

    /** One field of a record. */
    record Part(String name, Type type, Method accessor) {
        Object of(Object record) {
            try {
                return accessor.invoke(record);
            } catch (ReflectiveOperationException fault) {
                throw new LinkageError(name, fault);
            }
        }
    }

    final List<Part> parts = new ArrayList<>();
    final Map<String, Class<?>> members = new LinkedHashMap<>();
    private final Class<?> type;
    private final Class<?>[] signature;

    private Shape(Class<?> type) {
        this.type = type;
        if (type.isSealed()) {
            for (Class<?> member : type.getPermittedSubclasses()) {
                members.putAll(member.isSealed() ? new Shape(member).members : Map.of(member.getSimpleName(), member));
            }
        }
        RecordComponent[] components = type.isSealed() ? new RecordComponent[0] : type.getRecordComponents();
        signature = new Class<?>[components.length];
        for (RecordComponent component : components) {
            signature[parts.size()] = component.getType();
            Method accessor = component.getAccessor();
            accessor.setAccessible(true);
            parts.add(new Part(component.getName(), component.getGenericType(), accessor));
        }
    }

    static Shape of(Class<?> type) {
        return KNOWN.get(type);
    }

    static Class<?> raw(Type type) {
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }

    /** Of a list, a map or an optional. */
    static Type argument(Type type, int position) {
        return ((ParameterizedType) type).getActualTypeArguments()[position];
    }

    Object make(List<Object> values) {
        try {
            Constructor<?> constructor = type.getDeclaredConstructor(signature);
            constructor.setAccessible(true);
            return constructor.newInstance(values.toArray());
        } catch (ReflectiveOperationException fault) {
            throw new LinkageError(type.getName(), fault);
        }
    }
}
