class Greeter {
    int size(String name) {
        return name.lenght();
    }
}
