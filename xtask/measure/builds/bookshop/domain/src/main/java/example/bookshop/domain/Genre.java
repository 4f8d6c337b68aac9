package example.bookshop.domain;

import java.util.Arrays;
import java.util.Optional;
import lombok.Getter;
import lombok.RequiredArgsConstructor;

@Getter
@RequiredArgsConstructor
public enum Genre {
    FICTION("Fiction", false),
    SCIENCE("Science", true),
    HISTORY("History", true),
    CHILDREN("For children", false);

    private final String label;
    private final boolean educational;

    public static Optional<Genre> ofLabel(String label) {
        return Arrays.stream(values()).filter(genre -> genre.getLabel().equalsIgnoreCase(label)).findAny();
    }
}
