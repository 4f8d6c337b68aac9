package configured;

import java.util.List;
import java.util.Map;
import java.util.Set;
import lombok.*;
import lombok.experimental.*;

public class Settings {
    @Data
    @FieldNameConstants
    @CustomLog
    static class Bean {
        final int mSize;
        int _count, xAxis, homeURL;
        boolean isOn;
        @Accessors(fluent = true, chain = false) int own;
    }

    @Value
    @lombok.Builder(setterPrefix = "set")
    public static class Order {
        @Singular List<String> mItems;
        @Singular Set<String> eTags;
        @Singular Map<String, Long> prices;
        int xAxis;
    }

    @SuperBuilder
    static class Parent {
        int size;
    }

    @SuperBuilder
    static class Child extends Parent {
        int weight;
    }

    Child use() {
        return Child.builder().size(1).weight(2).build();
    }
}
