package roguedetective.play.values;

import java.util.List;
import roguedetective.village.Village;

/** Game time, in steps since Monday midnight. */
public record GameTime(int tick) {
    public static final int MINUTE = Village.STEPS_PER_MINUTE;
    public static final int HOUR = 60 * MINUTE;
    public static final GameTime START = new GameTime(8 * HOUR);

    private static final List<String> DAYS = List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");

    /** How light it is out of doors. */
    public enum Light {
        DAY,
        DUSK,
        NIGHT
    }

    public int minuteOfDay() {
        return tick / MINUTE % (24 * 60);
    }

    public int minutesSince(GameTime earlier) {
        return (tick - earlier.tick) / MINUTE;
    }

    public Light light() {
        int hour = minuteOfDay() / 60;
        return hour < 5 || hour >= 20 ? Light.NIGHT : hour < 7 || hour >= 18 ? Light.DUSK : Light.DAY;
    }

    public boolean isBedtime() {
        return minuteOfDay() >= 23 * 60 || minuteOfDay() < 7 * 60;
    }

    /** Minutes since the case opened, leaving out the nights, when nobody can be asked anything. */
    public int wakingMinutes() {
        int minutes = 0;
        for (int at = START.tick; at + MINUTE <= tick; at += MINUTE) {
            minutes += new GameTime(at).isBedtime() ? 0 : 1;
        }
        return minutes;
    }

    /** Minutes until the clock next shows this time. */
    public int minutesUntil(int minuteOfDay) {
        return Math.floorMod(minuteOfDay - minuteOfDay(), 24 * 60);
    }

    public String clock() {
        return twoDigits(minuteOfDay() / 60) + ":" + twoDigits(minuteOfDay() % 60);
    }

    public String dayAndTime() {
        return DAYS.get(tick / (24 * HOUR) % DAYS.size()) + " " + clock();
    }

    public static String duration(int minutes) {
        return minutes / 60 + "h " + twoDigits(minutes % 60) + "m";
    }

    private static String twoDigits(int number) {
        return (number < 10 ? "0" : "") + number;
    }

    public static GameTime ofHour(int hour) {
        return new GameTime(hour * HOUR);
    }
}
