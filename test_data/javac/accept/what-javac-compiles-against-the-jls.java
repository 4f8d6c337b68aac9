// release: 25
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

class Lenient {
    @Target(ElementType.TYPE_USE)
    @interface A {}

    record Box(Object content) {}

    void f(Object o, int a, int[] array) {
        o = (Comparable<Integer>) -a;
        o = (Integer & Comparable<Integer>) -a;
        if (o instanceof Box(final _)) {}
        switch (o) {
            case Box(@A _) -> {}
            default -> {}
        }
        int _ @A [] = {};
        var copy @A [] = array;
    }
}
