package example.bookshop.domain;

import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.Index;
import jakarta.persistence.Table;
import java.util.Set;
import lombok.*;
import lombok.experimental.FieldDefaults;
import lombok.experimental.SuperBuilder;

@Entity
@Table(name = "books", indexes = @Index(columnList = "isbn", unique = true))
@Getter
@Setter
@ToString(callSuper = true)
@SuperBuilder(toBuilder = true)
@NoArgsConstructor(access = AccessLevel.PROTECTED)
@FieldDefaults(level = AccessLevel.PRIVATE)
public class Book extends BaseEntity {
    public static final int ISBN_LENGTH = 13;

    @Column(nullable = false, length = ISBN_LENGTH)
    String isbn;

    String title;

    @Singular
    @ElementCollection(fetch = FetchType.EAGER)
    @ToString.Exclude
    Set<String> authors;

    @Builder.Default
    @Enumerated(EnumType.STRING)
    Genre genre = Genre.FICTION;

    @Embedded Money price;

    @Setter(AccessLevel.NONE)
    int stock;

    boolean outOfPrint;

    public boolean take(int count) {
        if (count > stock) {
            return false;
        }
        stock -= count;
        return true;
    }
}
