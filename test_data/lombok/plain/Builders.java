package plain;

import java.io.IOException;
import java.util.List;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.Builder;
import lombok.Builder.Default;
import lombok.Data;
import lombok.Getter;
import lombok.NoArgsConstructor;
import lombok.RequiredArgsConstructor;
import lombok.Singular;
import lombok.Value;
import lombok.experimental.Accessors;
import lombok.experimental.Tolerate;

class Builders {
    @Builder(toBuilder = true)
    static class Box<T extends Number> {
        T content;
        final String label;
        final int fixed = 1;
        int preset = 2;
        @Builder.Default final long limit = 3;
        @Default List<T> rest = List.of();
        static int shared;
    }

    @Value
    @Builder(builderClassName = "Maker", builderMethodName = "maker", buildMethodName = "make", setterPrefix = "with")
    static class Named {
        int size;
        int fixed = 1;
        boolean isOn;
        @Singular List<String> tags;
    }

    @Data
    @Builder
    static class Bean {
        int size;
    }

    @Builder(access = AccessLevel.PROTECTED, toBuilder = true)
    static class Protected {
        int size;
    }

    @Builder(access = AccessLevel.PACKAGE, builderMethodName = "")
    @Accessors(prefix = "m")
    static class Prefixed {
        @Default int mSize = 1;
    }

    @Builder
    @NoArgsConstructor
    @AllArgsConstructor
    @RequiredArgsConstructor(staticName = "of")
    static class Defaults {
        @Default final int size = 1;
        int weight;
    }

    @Builder
    static class Assigned {
        @Default final int size = 1;

        Assigned(int size) { this.size = size; }
    }

    @Builder(toBuilder = true)
    record Range<T>(T from, @Singular List<T> steps) {}

    record Checked(int size) {
        @Builder
        Checked {}
    }

    static class Calls<T> {
        T value;

        @Builder
        Calls(T value, @Singular List<String> names, int... more) throws IOException {}

        Calls() {}

        @Builder(builderMethodName = "copier", builderClassName = "Copier", toBuilder = true)
        static <T> Calls<T> copy(T value) { return new Calls<>(); }

        @Builder(builderMethodName = "runner", buildMethodName = "run")
        static void run(int times) {}

        @Builder(builderMethodName = "counter")
        static int count(String text) { return 0; }

        @Builder(builderMethodName = "lister")
        java.util.List<T> list(T first) { return List.of(first); }
    }

    interface Factory {
        @Builder
        static Factory of(int size) { return null; }
    }

    @Builder
    static class Partial {
        String name;
        int size, weight;
        @Default int limit = 1;

        static PartialBuilder builder(String name) { return new PartialBuilder().name(name); }

        static class PartialBuilder implements Cloneable {
            @Getter private String name = "none";

            PartialBuilder size(String text) {
                size = text.length() + limit$value;
                return this;
            }

            @Tolerate PartialBuilder weight(String text) { return weight(text.length()); }
            Partial build(int times) { return null; }
            String toString(int indent) { return ""; }
        }
    }

    @Builder
    static class OwnBuild {
        int size;

        public static class OwnBuildBuilder {
            private OwnBuildBuilder() {}
            OwnBuild build() { return new OwnBuild(size); }
        }
    }

    int use() throws IOException {
        @Builder
        record Local(String name) {}
        @Data
        class Counter {
            final int start;
        }
        Box.BoxBuilder<Integer> builder = Box.<Integer>builder().content(1).limit(2);
        plain.Builders.Named.Maker maker = Named.maker().withTag("a").clearTags();
        builder.fixed(1); // error: unknown-method
        builder.content("a"); // error: no-applicable-method
        return builder.build().toBuilder().build().content
                + Calls.<String>builder().name("a").build().toBuilder().value("b").build().value.length()
                + new Calls<String>().lister().first("a").build().get(0).length()
                + Local.builder().name("a").build().name().length()
                + new Counter(1).getStart();
    }
}
