import java.io.IOException;

class Greeter {
    void greet() {
        try {
            System.out.println("hello");
        } catch (IOException e) {
            throw new IllegalStateException(e);
        }
    }
}
