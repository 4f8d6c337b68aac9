package plain;

import java.util.List;
import lombok.Builder;
import lombok.Data;
import lombok.Getter;
import lombok.RequiredArgsConstructor;
import lombok.Singular;
import lombok.experimental.SuperBuilder;

class SuperBuilders {
    @Getter
    @SuperBuilder(toBuilder = true)
    abstract static class Animal<T> {
        final T tag;
        @Builder.Default int legs = 4;
        @Singular List<String> names;
    }

    @Getter
    @SuperBuilder(toBuilder = true)
    static class Dog extends SuperBuilders.Animal<String> {
        boolean barks;
    }

    @Data
    @SuperBuilder(builderMethodName = "with", buildMethodName = "make", setterPrefix = "set")
    static class Clash<B> {
        B first;
        C second;
    }

    static class C {}

    @SuperBuilder
    @RequiredArgsConstructor
    static class Partial {
        final int size;
        int weight;

        abstract static class PartialBuilder<C extends Partial, B extends PartialBuilder<C, B>> {
            B size(String text) {
                size = text.length();
                return self();
            }

            B self(int times) { return self(); }
            C build(int times) { return build(); }
        }
    }

    @SuperBuilder
    static class OwnConstructor {
        final int size;

        OwnConstructor(OwnConstructorBuilder<?, ?> builder) { size = builder.size; }

        static final class OwnConstructorBuilderImpl
                extends OwnConstructorBuilder<OwnConstructor, OwnConstructorBuilderImpl> {
            @Override public OwnConstructor build() { return new OwnConstructor(this); }
        }
    }

    int use() {
        Dog dog = Dog.builder().tag("a").name("b").barks(true).legs(3).build();
        Dog.DogBuilder<?, ?> again = dog.toBuilder().clearNames();
        again.tag(1); // error: no-applicable-method
        Animal.builder(); // error: unknown-method
        return again.build().getTag().length() + Partial.builder().weight(1).size("a").build().size;
    }
}
