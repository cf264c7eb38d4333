package org.jline.fakes;

/** Stands in for JLine's own, since the fake {@link Kernel32} needs no library. */
public final class JLineNativeLoader {
    private JLineNativeLoader() {}

    public static boolean initialize() {
        return true;
    }
}
