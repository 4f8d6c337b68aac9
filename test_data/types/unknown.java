// The class path is incomplete. What may come from the gap is unknown, and causes no error.
import org.example.Base;
import org.example.Order;

class Unknown extends Base {
    @Override
    public int size(Order order) {
        int total = order.lines().stream().map(line -> line.price()).sum() + inherited;
        try {
            close(total);
        } catch (java.io.IOException e) {
            return Helpers.fallback();
        }
        // What is known is still checked.
        return "none";
        //     ^^^^^^ error: mismatched-types
    }
}
