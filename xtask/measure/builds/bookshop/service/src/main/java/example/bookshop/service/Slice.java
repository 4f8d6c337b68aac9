package example.bookshop.service;

import java.util.List;
import java.util.function.Function;
import lombok.Builder;
import lombok.Singular;
import lombok.Value;
import org.springframework.data.domain.Page;

@Value
@Builder
public class Slice<T> {
    @Singular List<T> entries;
    long total;
    boolean last;

    static <T> Slice<T> of(Page<T> page) {
        return Slice.<T>builder().entries(page.getContent()).total(page.getTotalElements()).last(page.isLast()).build();
    }

    public <R> Slice<R> map(Function<? super T, ? extends R> function) {
        SliceBuilder<R> builder = Slice.<R>builder().total(getTotal()).last(isLast());
        entries.stream().map(function).forEach(builder::entry);
        return builder.build();
    }
}
