package plain;

import java.util.List;
import java.util.Map;
import lombok.AccessLevel;
import lombok.Data;
import lombok.Getter;
import lombok.Setter;
import lombok.With;
import lombok.AllArgsConstructor;
import lombok.experimental.Accessors;
import lombok.experimental.Tolerate;

/** Getters, setters and withers. */
class Properties {
    @Getter
    @Setter
    static class Names<T> {
        boolean active, isOpen, island, is, is2;
        Boolean isBoxed;
        int xAxis, URL, _under, $hidden, élan, ßeta;
        int[] counts, grid[];
        Map<String, ? extends List<T>> index;
        final String fixed = "a";
        transient int passing;
        static int shared;
        @Getter @Setter static String chosen;
        @Getter(AccessLevel.NONE) @Setter(AccessLevel.PROTECTED) long secret;
        @Getter(value = lombok.AccessLevel.PACKAGE) @Setter(AccessLevel.PRIVATE) char grade;
    }

    @Data
    static class Written {
        int byCase, byCount, byVarargs, tolerated;
        boolean byOtherPrefix, isByFullName;

        int GETBYCASE() { return 0; }
        int getByCount(int index) { return 0; }
        void setByCount(String text) {}
        int getByVarargs(String... any) { return 0; }
        @Tolerate void setTolerated(String text) { setTolerated(text.length()); }
        boolean getByOtherPrefix() { return true; }
        void setIsByFullName(boolean value) {}
    }

    @Getter
    @Setter
    static class Twins {
        boolean isOn;
        boolean on;
    }

    @Data
    @Getter(AccessLevel.PROTECTED)
    @Setter(AccessLevel.NONE)
    static class Narrowed {
        int size;
        @Setter int weight;
    }

    @Getter
    @Setter
    @Accessors(fluent = true)
    static class Fluent<T> {
        T value;
        boolean isOn;
        @Accessors(chain = false) int unchained;
        @Accessors(fluent = false, makeFinal = true) int classic;
        @Setter static int shared;

        @Setter
        static class Within {
            int depth;
        }
    }

    @Data
    @With
    @AllArgsConstructor
    @Accessors(prefix = {"m", "f_"}, chain = true)
    static class Prefixed {
        int mSize, f_count;
        boolean mIsOn;
    }

    @Getter
    @Accessors(prefix = "m")
    static class Unprefixed {
        int mask, m2;
        @Accessors(prefix = {}) int plain;
    }

    @With
    @AllArgsConstructor
    static class Point<T> {
        final T x;
        final boolean isVisible;
        final int fixed = 1;
        @With(AccessLevel.PROTECTED) int y;
    }

    @With
    abstract static class Shape {
        int sides;
    }

    @With
    record Range(int from, @Getter int to) {}

    @Getter
    @AllArgsConstructor
    enum Planet {
        EARTH(1);

        final int moons;
    }

    static class Cached {
        @Getter(lazy = true) private final String lazyTitle = this.name + suffix;
        @Getter(lazy = true) private final boolean lazyEmpty = name().isEmpty();
        private final String name;
        static String suffix = "";

        Cached(String name) { this.name = name; }
        String name() { return name; }
    }

    int use(Names<Integer> names, Fluent<String> fluent) {
        names.setOpen(names.isActive());
        new Fluent.Within().depth(1).depth(2);
        names.setFixed("b"); // error: unknown-method
        names.setGrade("b"); // error: no-applicable-method
        return fluent.value("a").value().length()
                + names.getIndex().get("a").get(0)
                + new Point<>("a", true, 1).withX("b").x.length()
                + new Cached("a").getLazyTitle().length();
    }
}
