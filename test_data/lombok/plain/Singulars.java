package plain;

import com.google.common.collect.ImmutableBiMap;
import com.google.common.collect.ImmutableCollection;
import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.ImmutableTable;
import java.util.*;
import lombok.Builder;
import lombok.Singular;

class Singulars {
    @Builder
    static class Kinds<T> {
        @Singular Iterable<T> items;
        @Singular Collection<? extends Number> numbers;
        @Singular List<? super Integer> sinks;
        @Singular Set raws;
        @Singular SortedSet<String> words;
        @Singular("datum") java.util.NavigableSet<String> data;
        @Singular Map<String, ?> headers;
        @Singular SortedMap<String, List<T>> groups;
        @Singular ImmutableCollection<T> parts;
        @Singular ImmutableSortedSet<String> keys;
        @Singular ImmutableBiMap<String, T> codes;
        @Singular ImmutableTable<String, Long, T> cells;
    }

    @Builder
    static class Plurals {
        @Singular
        List<String> entries, boxes, matches, dishes, addresses, heroes, shelves, scarves, taxes,
                aliases, analyses, buses, children, diagnoses, indices, matrices, minutiae, movies,
                octopodes, prognoses, quizzes, shoes, statuses, synopses, hypotheses, vertices,
                zombies, crises, leaves, lice, men, mice, testes, women, databases, archives,
                objectives, moves, saves, sexes, soliloquies, oldMen, grandChildren, httpStatuses,
                userIDs, slices, URLS;
    }

    Kinds<Long> use() {
        return Kinds.<Long>builder().item(1L).numbers(List.of(1)).header("a", 1).clearData().build();
    }
}
