// Only an enum extends `Enum` (JLS 8.1.4).
class Shapes {
    Object point = new Enum("", 0) {};
}
