// A syntax error in one body hides no error elsewhere, and causes none.
class Broken {
    int broken(String text) {
        int size = text.;
        //              ^ error: missing-syntax
        if (size > 0) return missing;
    }

    int sound() {
        return "one";
        //     ^^^^^ error: mismatched-types
    }
}
