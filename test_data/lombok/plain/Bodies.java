package plain;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import lombok.Cleanup;
import lombok.Getter;
import lombok.RequiredArgsConstructor;
import lombok.Setter;
import lombok.SneakyThrows;
import lombok.experimental.ExtensionMethod;
import lombok.experimental.Helper;
import lombok.val;

/** What Lombok allows in code that javac alone would reject. */
class Bodies {
    int inferred(List<String> names) throws IOException {
        val first = names.get(0);
        lombok.val one = 1;
        for (val name : names) {
            name.length();
        }
        try (val reader = new StringReader(first)) {
            reader.read();
        }
        first.size(); // error: unknown-method
        return one;
    }

    void reassigned() {
        val size = 1;
        size = 2; // error: final-assignment
    }

    @SneakyThrows
    void anything() {
        throw new Exception();
    }

    @SneakyThrows({IOException.class, InterruptedException.class})
    void listed(Reader reader) {
        reader.read();
        Thread.sleep(1);
        Class.forName("a"); // error: unhandled-exception
    }

    void cleaned(Reader given) {
        try {
            @Cleanup Reader reader = given;
            @Cleanup("clear") val list = new java.util.ArrayList<String>();
        } catch (IOException fromClose) {
        }
    }

    int helped() {
        @Helper
        class Steps {
            int step() { return 1; }
        }
        return step();
    }

    @interface Marker {}

    @RequiredArgsConstructor(onConstructor_ = @Marker)
    static class Annotated {
        @Getter(onMethod_ = {@Marker, @Deprecated}) final int size;
        @Setter(onMethod = @__(@Marker), onParam = @__({@Marker})) int weight;
    }

    @ExtensionMethod({Arrays.class, Objects.class})
    static class Extended {
        String use(int[] numbers, String text) {
            numbers.sort();
            text.shout(); // error: unknown-method
            return text.requireNonNullElse("a");
        }
    }
}
