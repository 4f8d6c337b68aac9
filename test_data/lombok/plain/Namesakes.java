package plain;

import lombok.*;
import plain.Namesakes.Data;

/** An annotation that is imported by name hides Lombok's. */
@Data
@Getter
class Namesakes {
    @interface Data {}

    int size;
}
